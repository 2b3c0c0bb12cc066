// The algorithms whose own code loses track of fields. The rest are lowered from their headers.
#include "library/Library.h"

#include "library/CallTree.h"
#include "support/Compat.h"

using namespace clang;
using namespace datause;

static bool takesTwo(ArrayRef<QualType> Parameters, QualType Element, const ASTContext &Context) {
  return Parameters.size() <= 2 && llvm::all_of(Parameters, [&](QualType Each) {
           return Context.hasSameUnqualifiedType(Each.getNonReferenceType(), Element);
         });
}

static ArrayRef<QualType> parametersOf(QualType Function) {
  return Function->castAs<FunctionProtoType>()->getParamTypes();
}

/// The functions that the algorithm calls to compare two elements, or nothing if that is not plain.
/// `Comparator` is null if it uses `<`.
static SmallVector<const FunctionDecl *, 2> findComparisons(const FunctionDecl *Algorithm,
                                                            QualType Element, QualType Comparator) {
  const ASTContext &Context = Algorithm->getASTContext();
  SmallVector<const FunctionDecl *, 2> Found;
  bool IsPlain = true;
  auto Visit = [&](const FunctionDecl *, const Stmt *S) {
    const auto *Call = dyn_cast<CXXOperatorCallExpr>(S);
    if (!Call || !Call->getDirectCallee() ||
        !(Comparator.isNull()
              ? Call->getOperator() == OO_Less || Call->getOperator() == OO_Spaceship
              : Call->getOperator() == OO_Call) ||
        !Context.hasSameUnqualifiedType(Call->getArg(0)->getType(),
                                        Comparator.isNull() ? Element : Comparator))
      return;
    const FunctionDecl *Comparison = Call->getDirectCallee();
    const auto *Method = dyn_cast<CXXMethodDecl>(Comparison);
    IsPlain &= takesTwo(parametersOf(Comparison->getType()), Element, Context) &&
               !(Method && Method->isVirtual());
    if (!llvm::is_contained(Found, Comparison))
      Found.push_back(Comparison);
  };
  auto IsAlgorithm = [&](const FunctionDecl *Next) { return !llvm::is_contained(Found, Next); };
  return searchCalls(Algorithm, IsAlgorithm, Visit) && IsPlain ? Found : decltype(Found)();
}

/// The algorithms find a `swap` of the user's, which may do anything.
bool Library::isMovedPlainly(QualType Element) {
  if (!Std.isPlain(Element) || Element->isBuiltinType())
    return Element->isBuiltinType();
  bool HasOwnSwap = false;
  auto Follows = [&](const FunctionDecl *Next) {
    const bool IsUser = !L.U.Symbols.isSystem(Next) || !L.U.Locs.isSystem(Next->getLocation());
    HasOwnSwap |= IsUser && Next->getName() == "swap";
    return !IsUser && (!isa<CXXMethodDecl>(Next) || Next->getName() == "swap" ||
                       !Std.of(cast<CXXMethodDecl>(Next)->getParent()));
  };
  return searchCalls(Callee, Follows, [](const FunctionDecl *, const Stmt *) {}) && !HasOwnSwap;
}

/// An element as a parameter of that type takes it.
Operand Library::passElement(const Operand &Element, QualType Parameter) {
  if (Parameter->isReferenceType())
    return Element;
  if (!isAggregate(Parameter))
    return {valueOf(Element), Parameter};
  const Place Copy = L.temporary(Parameter, Range);
  L.transfer(Copy, placeOf(Element), {Transfer::Copy}, Range);
  L.destroyLater(Copy, Range);
  return operandAt(Copy);
}

/// Calls `Comparison`, or else what the comparator points to.
ExprId Library::compare(const FunctionDecl *Comparison, const Operand *Comparator,
                        const Operand &Element) {
  const QualType Type = Comparison ? Comparison->getType() : Comparator->Type->getPointeeType();
  Emitter::Operands Given;
  if (compat::withThis(Comparison))
    Given.push_back(Comparator ? *Comparator : Element);
  for (const QualType Parameter : parametersOf(Type))
    Given.push_back(passElement(Element, Parameter));
  const QualType Answer = Type->castAs<FunctionType>()->getReturnType();
  const ExprId Value = Comparison
                           ? L.callFunction(Comparison, Given, {Range})
                           : L.emitCall(Comparator->Value, L.pass(nullptr, Given), Answer, {Range});
  if (!isAggregate(Answer))
    return L.sense(Value);
  return load(L.placeAt(Value, Answer));
}

/// Any element may go anywhere, by the outcome of comparing any two.
Library::Outcome Library::sort() {
  const size_t Bounds = is({"partial_sort", "nth_element"}) ? 3 : 2;
  const std::optional<Run> Items =
      Args.size() >= Bounds ? runOf({Args[0], Args[Bounds - 1]}) : std::nullopt;
  if (!Items || !isMovedPlainly(Items->Element))
    return std::nullopt;
  const Operand *Comparator = Args.size() > Bounds ? &Args[Bounds] : nullptr;
  const bool IsBuiltIn = !Comparator && Std.isKey(Items->Element);
  const QualType Given = Comparator ? Comparator->Type : QualType();
  SmallVector<const FunctionDecl *, 2> Comparisons;
  if (Comparator && Comparator->Type->isFunctionPointerType()) {
    if (takesTwo(parametersOf(Comparator->Type->getPointeeType()), Items->Element, Context))
      Comparisons.push_back(nullptr);
  } else if (!IsBuiltIn) {
    Comparisons = findComparisons(Callee, Items->Element, Given);
  }
  auto GivesNumber = [&](const FunctionDecl *Each) {
    const QualType Answer = Each ? Each->getReturnType()
                                 : Given->getPointeeType()->castAs<FunctionType>()->getReturnType();
    return Answer->isScalarType() || compat::endsWith(stdName(Answer), "_ordering");
  };
  if (!IsBuiltIn && (Comparisons.empty() || !llvm::all_of(Comparisons, GivesNumber)))
    return std::nullopt;

  const Place Order = L.temporary(Context.getSizeType(), Range);
  store(Order, combine(Items->Count, L.sense(valueOf(Args[1]))));
  const BlockId Again = B.newBlock();
  B.start(Again);
  L.when(load(Order), Range, [&] {
    const Operand Element = elementOf(*Items, B.mix(SizeType, load(Order)));
    ExprId Outcome = IsBuiltIn ? digest(Element) : load(Order);
    for (const FunctionDecl *Each : Comparisons)
      L.scoped([&] { Outcome = combine(Outcome, compare(Each, Comparator, Element)); });
    store(Order, combine(load(Order), Outcome));
    const Place Moved = placeOf(elementOf(*Items, Outcome));
    L.copy(Moved, Moved, Range, Range);
    B.jump(Again);
  });
  return DU_NONE;
}

Library::Outcome Library::permute() {
  const std::optional<Run> Items = runOf({Args.front(), Args.back()});
  if (!Items || !isMovedPlainly(Items->Element))
    return std::nullopt;
  const ExprId Cause = combine(Items->Count, L.sense(valueOf(Args[1])));
  const Place Moved = placeOf(elementOf(*Items, Cause));
  L.copy(Moved, Moved, Range, Range);
  return produce(Moved.Address, DU_NONE);
}

/// For the types that the library copies as bytes.
Library::Outcome Library::copyRun() {
  const std::optional<Run> Items = runOf(Args.take_front(2));
  std::optional<Run> Target = runOf({Args[2], Args[2]});
  if (!Items || !Target || !Items->Iterator.IsContiguous || !Target->Iterator.IsContiguous ||
      !Items->Element.isTriviallyCopyableType(Context) || Items->Element->isArrayType() ||
      !Context.hasSameUnqualifiedType(Items->Element, Target->Element) ||
      (Items->Element->isRecordType() && !Items->Element->getAsCXXRecordDecl()->isAggregate()))
    return std::nullopt;
  const ExprId Other = step(Target->First, Target->Iterator, Items->Count,
                            compat::endsWith(Name, "backward") ? -1 : 1);
  if (compat::endsWith(Name, "backward"))
    Target->First = Other;
  L.repeat(Items->Count, Range, [&](ExprId Index) {
    L.copy(placeOf(elementOf(*Target, Index)), placeOf(elementOf(*Items, Index)), Range, Range);
  });
  return produce(Other, DU_NONE);
}

Library::Outcome Library::algorithm() {
  if (is({"sort", "stable_sort", "partial_sort", "nth_element", "make_heap", "push_heap",
          "pop_heap", "sort_heap"}))
    return sort();
  if (is({"reverse", "rotate"}) && Args.size() == (is({"rotate"}) ? 3 : 2))
    return permute();
  if (is({"copy", "move", "copy_backward", "move_backward"}) && Args.size() == 3)
    return copyRun();
  return std::nullopt;
}
