// Sets and maps. The count depends on every key, so a search needs only that and its own key. A
// constant key has an element of its own, whose index stands for the key.
#include "library/Library.h"
#include "support/Compat.h"

#include "llvm/Support/xxhash.h"

using namespace clang;
using namespace datause;

/// Takes off conversions that keep a key what it is.
static const Expr *bare(const Expr *E) {
  for (;;) {
    E = E->IgnoreImplicit()->IgnoreParens();
    const auto *Cast = dyn_cast<CXXFunctionalCastExpr>(E);
    if (!Cast || Cast->getCastKind() != CK_ConstructorConversion)
      return E;
    E = Cast->getSubExpr();
  }
}

static std::optional<int64_t> indexOfText(const Expr *E) {
  E = bare(E);
  if (const auto *Construct = dyn_cast<CXXConstructExpr>(E)) {
    const bool IsWhole =
        Construct->getNumArgs() && stdName(E->getType()) == "basic_string" &&
        llvm::all_of(llvm::drop_begin(Construct->arguments()),
                     [](const Expr *Each) { return isa<CXXDefaultArgExpr>(Each); });
    return IsWhole ? indexOfText(Construct->getArg(0)) : std::nullopt;
  }
  const auto *Literal = dyn_cast<StringLiteral>(E);
  if (!Literal || Literal->getCharByteWidth() != 1 || Literal->getString().contains('\0'))
    return std::nullopt;
  // Two texts share an index about once in 2^44 pairs, and every unit agrees on it.
  return static_cast<int64_t>(llvm::xxHash64(Literal->getString()) >> 20);
}

static std::optional<int64_t> indexOfNumber(const Expr *E, QualType Key,
                                            const ASTContext &Context) {
  if (const auto *Temporary = dyn_cast<MaterializeTemporaryExpr>(E->IgnoreParenNoopCasts(Context)))
    E = Temporary->getSubExpr();
  Expr::EvalResult Known;
  if (!Context.hasSameUnqualifiedType(E->getType(), Key) || !E->EvaluateAsInt(Known, Context) ||
      !compat::fitsInt64(Known.Val.getInt()))
    return std::nullopt;
  const int64_t Value = Known.Val.getInt().getExtValue();
  return llvm::isInt<32>(Value) ? std::optional(Value - INT32_MIN) : std::nullopt;
}

static QualType keyOf(const Place &Container) {
  return cast<ClassTemplateSpecializationDecl>(Container.Type->getAsCXXRecordDecl())
      ->getTemplateArgs()[0]
      .getAsType();
}

Place Library::slotFor(const Operand &Key, ExprId Digest) {
  const QualType Type = keyOf(Self);
  std::optional<int64_t> Index;
  if (Key.Source && Class.Kind == StdKind::Map && Class.HasUniqueKeys) {
    if (Std.of(Type).Kind == StdKind::String)
      Index = indexOfText(Key.Source);
    else if (Type->isIntegralOrEnumerationType() && Context.hasSameUnqualifiedType(Type, Key.Type))
      Index = indexOfNumber(Key.Source, Type, Context);
  }
  return Index ? at(Self, number(*Index)) : any(Self, combine(count(Self), Digest));
}

Library::Outcome Library::lookUp() {
  const ExprId Key = digest(Args[0]), Found = combine(count(Self), Key);
  if (is({"erase"})) {
    erase(Key);
    return produce(DU_NONE, Found);
  }
  if (!is({"at", "find"}))
    return produce(any(Self, Found).Address, Found);
  const Place Slot = slotFor(Args[0], Key);
  if (is({"find"}))
    return produce(B.given(Slot.Address, Found), DU_NONE);
  throwIf(Found);
  return halvesOf(operandAt(Slot)).second.Value;
}

std::pair<Operand, Operand> Library::halvesOf(const Operand &Pair) {
  const auto Parts = L.partsAt(placeOf(Pair));
  auto Half = [&](const Place &Part) {
    return operandAt(Part, Pair.IsExpiring && !Pair.Type.isConstQualified());
  };
  std::pair Halves(Half(Parts[Parts.size() - 2]), Half(Parts.back()));
  const auto *Construct = Pair.Source ? dyn_cast<CXXConstructExpr>(bare(Pair.Source)) : nullptr;
  if (Construct && Construct->getNumArgs() == 2)
    Halves.first.Source = Construct->getArg(0);
  return Halves;
}

/// `Value` is what a map makes its value from.
Library::Outcome Library::insertEntry(const Operand &Key, Operands Value, bool Overwrites) {
  const bool IsMap = Class.Kind == StdKind::Map;
  const Recipe ForKey = isDigestible(Key.Type) ? plan(keyOf(Self), Key) : Recipe{};
  const Recipe ForValue =
      IsMap ? plan(partsOf(Class.Element->getAsCXXRecordDecl()).back(), Value) : ForKey;
  if (!ForKey || ForKey.Kind == Recipe::Call || !ForValue)
    return std::nullopt;
  const ExprId Digest = digest(Key), IsNew = combine(count(Self), Digest);
  const Place Slot = slotFor(Key, Digest);
  Place KeyPart = Slot, ValuePart = Slot;
  if (IsMap) {
    const auto [First, Second] = halvesOf(operandAt(Slot));
    KeyPart = placeOf(First);
    ValuePart = placeOf(Second);
  }
  // These may make the value before they find that its key is there, and then destroy it.
  if (IsMap && !Overwrites && !is({"[]", "try_emplace"}) &&
      (ForValue.Kind == Recipe::Call || Std.needsDestruction(ValuePart.Type)))
    L.when(IsNew, Range, [&] {
      const Place Spare = L.temporary(ValuePart.Type, Range);
      build(Spare, ForValue, Value);
      L.destroy(Spare, Range);
    });
  if (Overwrites)
    L.when(IsNew, Range, [&] { L.destroy(ValuePart, Range); });
  L.when(IsNew, Range, [&] {
    build(KeyPart, ForKey, Key);
    if (IsMap)
      build(ValuePart, ForValue, Value);
  });
  setCount(Self, IsNew);
  if (is({"make"}))
    return DU_NONE;
  return is({"[]"}) ? ValuePart.Address : produce(B.given(Slot.Address, IsNew), IsNew);
}

bool Library::canInsert(const Operand &Element) {
  if (Class.Kind == StdKind::Set)
    return isDigestible(Element.Type) && plan(Class.Element, Element);
  if (stdName(Element.Type) != "pair")
    return false;
  const auto [Key, Value] = halvesOf(Element);
  return isDigestible(Key.Type) && plan(keyOf(Self), Key) &&
         plan(partsOf(Class.Element->getAsCXXRecordDecl()).back(), Value);
}

Library::Outcome Library::insertElement(const Operand &Element) {
  if (!canInsert(Element))
    return std::nullopt;
  if (Class.Kind == StdKind::Set)
    return insertEntry(Element, {}, false);
  const auto [Key, Value] = halvesOf(Element);
  return insertEntry(Key, Value, false);
}

Library::Outcome Library::insertRun(Operands Given) {
  // A hash table takes a number of buckets after its elements.
  if (is({"make"}) && !Given.empty() && isa_and_nonnull<CXXDefaultArgExpr>(Given.back().Source))
    Given = Given.drop_back();
  const std::optional<Run> Source = runOf(Given);
  if (!Given.empty() && (!Source || !canInsert(elementOf(*Source, B.opaque(SizeType)))))
    return std::nullopt;
  if (is({"make"}))
    makeEmpty(Self);
  if (Source)
    forEachOf(*Source, [&](const Operand &Each, ExprId) { insertElement(Each); });
  return DU_NONE;
}

Library::Outcome Library::keyedMethod() {
  if (is({"make"}) || (is({"insert"}) && Callee->getReturnType()->isVoidType()))
    return insertRun(Args);
  if (Args.empty())
    return std::nullopt;
  if (is({"find", "at", "count", "contains", "lower_bound", "upper_bound", "equal_range", "erase"}))
    return isDigestible(Args[0].Type) ? lookUp() : std::nullopt;
  if (is({"insert", "emplace"}) && Args.size() == 1)
    return insertElement(Args[0]);
  if (Class.Kind == StdKind::Map && Std.of(Args[0].Type).Kind != StdKind::Iterator &&
      (is({"[]", "try_emplace", "insert_or_assign"}) || (is({"emplace"}) && Args.size() == 2)))
    return insertEntry(Args[0], Args.drop_front(), is({"insert_or_assign"}));
  return std::nullopt;
}
