// Picks the model for a call, and holds what all models need.
#include "library/Library.h"

#include "support/Compat.h"

using namespace clang;
using namespace datause;

static StringRef modelName(const FunctionDecl *Function) {
  if (isa<CXXConstructorDecl>(Function))
    return "make";
  if (isa<CXXConversionDecl>(Function))
    return "convert";
  if (Function->isOverloadedOperator())
    return getOperatorSpelling(Function->getOverloadedOperator());
  return Function->getIdentifier() ? Function->getName() : "";
}

static bool isPolicy(const Operand &Each) {
  return isEmptyClass(Each.Type) &&
         compat::isAmong({"allocator", "less", "greater", "hash", "equal_to"}, stdName(Each.Type));
}

Library::Outcome Library::call(const FunctionDecl *Function, ArrayRef<Operand> Operands,
                               const Place *Result) {
  Callee = Function;
  Name = modelName(Function);
  Args = Operands;
  Into = Result;
  if (!compat::withThis(Function))
    return isa<CXXMethodDecl>(Function) || !Function->getEnclosingNamespaceContext()->isNamespace()
               ? std::nullopt
               : function();
  Self = placeOf(Args.front());
  Class = Std.of(Self.Type);
  if (is({"size", "max_size"}) && stdName(Self.Type) == "array")
    L.flagMentions(Args.front().Source, DU_IDIOM);
  Args = Args.drop_front();
  const bool TakesPolicies = is({"make"}) && (Class.isContainer() || Class.Kind == StdKind::String);
  while (TakesPolicies && !Args.empty() && isPolicy(Args.back()))
    Args = Args.drop_back();
  return method();
}

Library::Outcome Library::swap() {
  const Place Other = placeOf(Args[0]), Spare = L.temporary(Self.Type, Range);
  L.copy(Spare, Self, Range, Range);
  L.copy(Self, Other, Range, Range);
  L.copy(Other, Spare, Range, Range);
  return DU_NONE;
}

/// It changes the capacity, which unseen code can ask for, and the order of a hash table. The
/// store, which overwrites nothing, makes it matter which container gets the room.
Library::Outcome Library::reserve() {
  const ExprId Count = digest(Args);
  checkLength(Count);
  use(Count);
  store(part(Self, StdPart::Contents), number(0), DU_IMPLICIT | DU_PARTIAL);
  return DU_NONE;
}

Library::Outcome Library::method() {
  if (is({"swap"}) && Class && Std.isPlain(Self.Type) && Args.size() == 1)
    return swap();
  if (Class.isContainer())
    return canProduce() ? containerMethod() : std::nullopt;
  if (Class.isStream())
    return streamMethod();
  switch (Class.Kind) {
  case StdKind::String:
    return canProduce() ? stringMethod() : std::nullopt;
  case StdKind::Iterator:
    return iteratorMethod();
  case StdKind::UniquePtr:
  case StdKind::SharedPtr:
    return pointerMethod();
  case StdKind::Function:
    return callableMethod();
  default:
    return stdName(Self.Type) == "array" ? arrayMethod() : threadMethod();
  }
}

Library::Outcome Library::function() {
  const auto *Scope = cast<NamespaceDecl>(Callee->getEnclosingNamespaceContext());
  if (!Scope->isStdNamespace() && !Scope->isInStdNamespace() && Scope->getName() != "__gnu_cxx")
    return std::nullopt;
  if (Args.size() >= 2 && Std.of(Args[0].Type).isStream() && !Args[0].IsExpiring) {
    Self = placeOf(Args.front());
    Args = Args.drop_front();
    return is({"getline"}) ? readLine() : shift();
  }
  for (const auto Model : {&Library::iteratorFunction, &Library::stringFunction,
                           &Library::pointerFunction, &Library::algorithm})
    if (const Outcome Value = (this->*Model)())
      return Value;
  return std::nullopt;
}

Operand Library::operandAt(const Place &Object, bool IsExpiring) {
  return {Object.Address, Object.Type, true, IsExpiring, false, nullptr, Range};
}

/// Of a scalar or a handle, however it was passed.
ExprId Library::valueOf(const Operand &Each) {
  if (!Each.IsAddress || Each.Type->isArrayType() || Each.Type->isFunctionType())
    return Each.Value;
  const Place From = placeOf(Each);
  return B.load(From.Address, From.Access, From.Flags, Each.Range.line ? Each.Range : Range);
}

void Library::store(const Place &To, ExprId Value, uint32_t Flags) {
  L.storeBits(To, Value, Range, Flags);
}

Place Library::part(const Place &Object, StdPart Part) {
  const StdType Kind = Std.of(Object.Type);
  const bool IsPointer = Kind.isShared() || (Kind.isContainer() && Part == StdPart::Contents);
  Place Cell = L.placeAt(B.field(Object.Address, L.U.Types.part(Object.Type, Part)),
                         IsPointer ? Context.VoidPtrTy : Context.getSizeType());
  Cell.Access.bits *= Kind.isStream() ? 3 : 1;
  Cell.Flags = Object.Flags;
  return Cell;
}

SmallVector<Place, 8> Library::partsAt(const Place &Object) {
  const StdType Kind = Std.of(Object.Type);
  if (Kind.isHandle())
    return {pointer(Object)};
  if (Kind.Kind == StdKind::String || Kind.isStream())
    return {part(Object, StdPart::Contents)};
  return {part(Object, StdPart::Contents), part(Object, StdPart::Count)};
}

void Library::transfer(const Place &To, const Place &From, Transfer Way) {
  const StdType Kind = Std.of(To.Type);
  if (Kind.Kind == StdKind::String)
    transferString(To, From, Way);
  else if (Kind.isContainer())
    transferContainer(To, From, Way);
  else if (Kind.Kind == StdKind::Iterator || Way.How == Transfer::Receive)
    L.copy(To, From, Range, Range);
  else
    takeOwner(To, operandAt(From, Way.How == Transfer::Move), Way.Assigns);
}

bool Library::destroy(const Place &Object) {
  const StdType Kind = Std.of(Object.Type);
  if (Kind.isContainer())
    destroyElements(Object, number(0));
  else if (Kind.Kind == StdKind::UniquePtr)
    destroyOwned(load(pointer(Object)), Kind.Element);
  else if (Kind.isShared())
    release(load(part(Object, StdPart::Owner)));
  else
    return false;
  return true;
}

static bool isText(QualType Element) { return !Element.isNull() && Element->isIntegerType(); }

bool Library::isDigestible(QualType Type) {
  if (Type->isScalarType() || Type->isArrayType())
    return !Type->isArrayType() || isText(Context.getAsArrayType(Type)->getElementType());
  if (const StdType Kind = Std.of(Type))
    return Kind.Kind == StdKind::String || (Kind.IsContiguous && isText(Kind.Element));
  const StringRef Record = stdName(Type);
  if (!compat::isAmong({"basic_string_view", "initializer_list", "pair"}, Record))
    return false;
  return llvm::all_of(Type->getAsRecordDecl()->fields(), [&](const FieldDecl *Field) {
    const QualType Part = Field->getType();
    return isDigestible(Part) &&
           (Record == "pair" || !Part->isPointerType() || isText(Part->getPointeeType()));
  });
}

bool Library::areDigestible(Operands All) {
  return llvm::all_of(All, [&](const Operand &Each) { return isDigestible(Each.Type); });
}

ExprId Library::digest(const Operand &Each) {
  const StdType Kind = Std.of(Each.Type);
  if (Kind.Kind == StdKind::String) {
    const Place Text = part(placeOf(Each), StdPart::Contents);
    return L.load(Text, Each.Range.line ? Each.Range : Range);
  }
  if (!Kind && Each.Type->isRecordType()) {
    SmallVector<Operand, 2> Parts;
    for (const Place &Part : L.partsAt(placeOf(Each)))
      if (!isEmptyClass(Part.Type))
        Parts.push_back(operandAt(Part));
    return digest(Parts);
  }
  const ExprId Value = valueOf(Each);
  if (!Kind && !Each.Type->isArrayType() && !isText(Each.Type->getPointeeType()))
    return L.sense(Value);
  return L.callModel("__builtin_strlen", {{Value, Each.Range}}, Context.getSizeType(), Range);
}

ExprId Library::digest(Operands All) {
  ExprId Mixed = All.empty() ? number(0) : digest(All.front());
  for (const Operand &Each : All.drop_front(All.empty() ? 0 : 1))
    Mixed = combine(Mixed, digest(Each));
  return Mixed;
}

bool Library::canProduce() {
  QualType Type = Callee->getReturnType();
  if (stdName(Type) == "reverse_iterator")
    Type = cast<ClassTemplateSpecializationDecl>(Type->getAsCXXRecordDecl())
               ->getTemplateArgs()[0]
               .getAsType();
  return Std.isFlat(Type);
}

Place Library::result() { return Into ? *Into : L.temporary(Callee->getReturnType(), Range); }

ExprId Library::produce(ExprId Address, ExprId Value) {
  const QualType Type = Callee->getReturnType();
  if (Type->isVoidType())
    return DU_NONE;
  if (Type->isReferenceType() || Type->isPointerType())
    return Address;
  if (!isAggregate(Type))
    return L.convert(Value, Type);
  const Place Made = result();
  SmallVector<Place, 4> Leaves;
  L.collectLeaves(Made, Leaves);
  for (const Place &Leaf : Leaves)
    store(Leaf, Leaf.Access.kind == DU_POINTER ? Address : Value,
          Std.of(Type).Kind == StdKind::String ? 0 : DU_IMPLICIT);
  return Made.Address;
}

void Library::throwIf(ExprId Condition) {
  L.when(Condition, Range, [&] { L.raise({}, Range); });
}

void Library::checkLength(ExprId Count) {
  if (!B.constant(Count))
    throwIf(B.binary(DU_LESS, L.type(Context.BoolTy), number(INT64_C(1) << (SizeType.bits - 2)),
                     B.cast(SizeType, Count)));
}

void Library::use(ExprId Value) {
  L.callModel("__datause_use", {{Value, {}}}, Context.VoidTy, Range);
}
