// Making the elements of a container, or the object of a smart pointer, from a call's operands.
#include "library/Library.h"

#include "library/CallTree.h"
#include "support/Compat.h"

using namespace clang;
using namespace datause;

/// The longest list whose elements are kept apart.
static constexpr int64_t MaxUnrolled = 64;

static bool forwards(const FunctionDecl *Function, ArrayRef<ParmVarDecl *> Forwarded) {
  return Function->getNumParams() >= Forwarded.size() &&
         std::equal(Forwarded.rbegin(), Forwarded.rend(), Function->parameters().rbegin(),
                    [](const ParmVarDecl *A, const ParmVarDecl *B) {
                      return A->getASTContext().hasSameType(A->getType(), B->getType());
                    });
}

/// The function deep in the library that makes the object from the last `Count` arguments of the
/// call, and so knows which constructor they pick.
static const FunctionDecl *findBuilder(const FunctionDecl *Callee, QualType Type, size_t Count) {
  const ASTContext &Context = Callee->getASTContext();
  const ArrayRef<ParmVarDecl *> Forwarded = Callee->parameters().take_back(Count);
  if (Forwarded.size() != Count || !llvm::all_of(Forwarded, [](const ParmVarDecl *Each) {
        return Each->getType()->isReferenceType();
      }))
    return nullptr;
  const FunctionDecl *Found = nullptr;
  searchCalls(
      Callee, [&](const FunctionDecl *Next) { return !Found && forwards(Next, Forwarded); },
      [&](const FunctionDecl *In, const Stmt *S) {
        const auto *New = dyn_cast<CXXNewExpr>(S);
        if (!Found && New && Context.hasSameUnqualifiedType(New->getAllocatedType(), Type) &&
            In->getNumParams() == Count + 1 && In->getParamDecl(0)->getType()->isPointerType())
          Found = In;
      });
  return Found;
}

/// A constructor template can be a better match for a variable than the copy constructor is.
static bool mayPreferTemplate(const CXXRecordDecl *Class, const Operand &From) {
  return !From.Type.isConstQualified() && stdName(Class).empty() &&
         llvm::any_of(Class->decls(), [](const Decl *Member) {
           return isa<FunctionTemplateDecl>(Member) &&
                  isa<CXXConstructorDecl>(Member->getAsFunction());
         });
}

static const CXXConstructorDecl *defaultConstructor(const CXXRecordDecl *Class) {
  for (const CXXConstructorDecl *Each : Class->ctors())
    if (!Each->getNumParams() && !Each->isDeleted() &&
        (Each->isUserProvided() || Each->isDefined()))
      return Each;
  return nullptr;
}

Library::Recipe Library::plan(QualType Type, Operands Given) {
  const CXXRecordDecl *Record = Type->getAsCXXRecordDecl();
  const StdType Kind = Std.of(Record);
  if (Type->isArrayType() || Type->isReferenceType())
    return {};
  if (Given.empty() &&
      (Kind ? Std.isPlain(Type)
            : !Record || Record->hasTrivialDefaultConstructor() || defaultConstructor(Record)))
    return {Recipe::Empty};
  if (Given.size() == 1 && !Given[0].LacksCast) {
    const QualType From = Given[0].Type;
    if (Record && Context.hasSameUnqualifiedType(From, Type) && Std.isPlain(Type) &&
        !mayPreferTemplate(Record, Given[0]))
      return {Recipe::Same};
    if (!Record && (Context.hasSameUnqualifiedType(From, Type) ||
                    (From->isArithmeticType() && Type->isArithmeticType())))
      return {Recipe::Scalar};
    if (Kind.Kind == StdKind::String && isDigestible(From))
      return {Recipe::Text};
  }
  // Only operands that the library forwards as they are can be handed to its own function.
  const bool AreLast = Given.empty() || Given.end() == Args.end();
  const FunctionDecl *Builder = AreLast ? findBuilder(Callee, Type, Given.size()) : nullptr;
  return {Builder ? Recipe::Call : Recipe::None, Builder};
}

void Library::makeEmpty(const Place &To) {
  const CXXRecordDecl *Record = To.Type->getAsCXXRecordDecl();
  const StdType Kind = Std.of(Record);
  if (Kind.isContainer()) {
    allocateElements(To);
    return setCount(To, number(0));
  }
  if (Kind) {
    for (const Place &Part : partsAt(To))
      store(Part, L.zero(Part.Access));
    return;
  }
  const CXXConstructorDecl *Constructor = Record ? defaultConstructor(Record) : nullptr;
  if (!Constructor || !Constructor->isUserProvided())
    L.fillWithZeros(To, Range, 0);
  if (Constructor && !Constructor->isTrivial())
    L.callConstructor(To, Constructor, {}, /*IsWhole=*/true, Range);
}

void Library::build(const Place &To, Recipe How, Operands Given) {
  switch (How.Kind) {
  case Recipe::Empty:
    return makeEmpty(To);
  case Recipe::Same:
    return L.transfer(To, placeOf(Given[0]),
                      {Given[0].IsExpiring ? Transfer::Move : Transfer::Copy}, Range);
  case Recipe::Scalar:
    L.store(To, L.convert(valueOf(Given[0]), To.Type), Range);
    return;
  case Recipe::Text:
    return store(part(To, StdPart::Contents), digest(Given), 0);
  default:
    Emitter::Operands All;
    if (compat::withThis(How.Builder))
      All.push_back({L.zero(L.PointerType), Context.IntTy, true});
    All.push_back(
        {To.Address, Context.getPointerType(To.Type), false, false, false, nullptr, Range});
    llvm::append_range(All, Given);
    L.callFunction(How.Builder, All, {Range});
  }
}

static const InitListExpr *speltList(const Expr *E) {
  const auto *List = E ? dyn_cast<CXXStdInitializerListExpr>(E->IgnoreImplicit()) : nullptr;
  return List ? dyn_cast<InitListExpr>(List->getSubExpr()->IgnoreImplicit()) : nullptr;
}

std::optional<Library::Run> Library::runOf(Operands Given) {
  if (Given.size() == 1 && stdName(Given[0].Type) == "initializer_list") {
    const auto Parts = L.partsAt(placeOf(Given[0]));
    const InitListExpr *Spelt = speltList(Given[0].Source);
    const QualType Element = Parts[0].Type->getPointeeType();
    return Run{load(Parts[0]),
               Spelt ? number(Spelt->getNumInits()) : L.sense(load(Parts[1])),
               Element,
               {StdKind::Iterator, Element, true},
               Spelt};
  }
  if (Given.size() != 2 || !Context.hasSameUnqualifiedType(Given[0].Type, Given[1].Type))
    return std::nullopt;
  const QualType Type = Given[0].Type;
  const StdType Kind = Type->isPointerType()
                           ? StdType{StdKind::Iterator, Type->getPointeeType(), true}
                           : Std.of(Type);
  if (Kind.Kind != StdKind::Iterator)
    return std::nullopt;
  const ExprId First = valueOf(Given[0]);
  return Run{First, B.cast(SizeType, distance(First, valueOf(Given[1]), Kind)), Kind.Element, Kind};
}

Operand Library::elementOf(const Run &Source, ExprId Index) {
  Operand Element =
      operandAt(L.placeAt(step(Source.First, Source.Iterator, Index, 1), Source.Element));
  if (const auto Fixed = B.constant(Index);
      Fixed && Source.Spelt && *Fixed < Source.Spelt->getNumInits())
    Element.Source = Source.Spelt->getInit(*Fixed);
  return Element;
}

void Library::forEachOf(const Run &Source, llvm::function_ref<void(const Operand &, ExprId)> Do) {
  const auto Count = B.constant(Source.Count);
  if (!Count || *Count > MaxUnrolled)
    return L.repeat(Source.Count, Range,
                    [&](ExprId Index) { Do(elementOf(Source, Index), Index); });
  for (int64_t I = 0; I < *Count; ++I)
    Do(elementOf(Source, number(I)), number(I));
}
