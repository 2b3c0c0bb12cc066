// A string is one cell. A pointer to any of its characters points somewhere into that cell.
#include "library/Library.h"

using namespace clang;
using namespace datause;

ExprId Library::characters(const Place &String, ExprId Cause) {
  return B.index(part(String, StdPart::Contents).Address, B.mix(SizeType, Cause), 1);
}

void Library::transferString(const Place &To, const Place &From, Transfer Way) {
  const Place Source = part(From, StdPart::Contents);
  const uint32_t Flags = Way.IsPart || Way.How == Transfer::Receive ? DU_IMPLICIT : 0;
  const ExprId Text = B.load(Source.Address, Source.Access, Flags, Range);
  if (Way.How == Transfer::Move)
    store(Source, number(0), DU_IMPLICIT | DU_PARTIAL);
  store(part(To, StdPart::Contents), Text, Flags);
}

/// A position past the end throws, whether it is in this string or in another.
void Library::checkPositions(ExprId Text) {
  auto IsPosition = [&](size_t Index) {
    return Index < Args.size() && Args[Index].Type->isIntegerType() && !Args[Index].IsAddress &&
           (B.constant(Args[Index].Value) != 0 || is({"at"}));
  };
  bool MayThrow = is({"at", "substr", "erase", "insert", "replace", "compare"}) && IsPosition(0);
  auto IsNumber = [&](size_t Index) {
    return Index < Args.size() && Args[Index].Type->isIntegerType();
  };
  // Plain text has a length after it. With two numbers it stands for a view, as a class does.
  for (size_t I = 0; I < Args.size(); ++I)
    MayThrow |= !IsNumber(I) && !Std.of(Args[I].Type).IsContiguous && IsPosition(I + 1) &&
                (Args[I].Type->isRecordType() || IsNumber(I + 2)) && !Name.contains("find");
  if (MayThrow)
    throwIf(combine(Text, digest(Args)));
  else if (is({"make", "assign", "append", "resize"}) && !Args.empty() && IsPosition(0))
    checkLength(Args[0].Value);
  else if (is({"insert", "replace"}) && Args.size() > 2 && IsNumber(Args.size() - 1) &&
           IsPosition(Args.size() - 2))
    checkLength(Args[Args.size() - 2].Value);
}

void Library::emptyExpiring() {
  for (const Operand &Each : Args)
    if (Each.IsExpiring && Std.of(Each.Type).Kind == StdKind::String && Each.Source &&
        Each.Source->IgnoreImplicit()->isXValue())
      store(part(placeOf(Each), StdPart::Contents), number(0), DU_IMPLICIT | DU_PARTIAL);
}

Library::Outcome Library::stringMethod() {
  auto ConvertsElements = [](const Operand &Each) {
    return Each.Type->isPointerType() && !Each.Type->getPointeeType()->isIntegerType();
  };
  if (!areDigestible(Args) || llvm::any_of(Args, ConvertsElements))
    return std::nullopt;
  const Place Cell = part(Self, StdPart::Contents);
  if (is({"make", "=", "assign", "clear"})) {
    checkPositions(number(0));
    const ExprId Text = digest(Args);
    emptyExpiring();
    store(Cell, Text, 0);
    return is({"make", "clear"}) ? DU_NONE : Self.Address;
  }
  if (is({"reserve", "shrink_to_fit"}))
    return reserve();
  const bool Changes =
      is({"append", "+=", "push_back", "pop_back", "insert", "erase", "replace", "resize"});
  const bool Points = is({"[]", "at", "front", "back", "data", "c_str", "begin", "cbegin", "end",
                          "cend", "rbegin", "crbegin", "rend", "crend", "convert"});
  if (!Changes && !Points && !Name.contains("find") &&
      !is({"size", "length", "empty", "compare", "substr", "starts_with", "ends_with", "contains"}))
    return std::nullopt;
  const ExprId Text = L.load(Cell, Range);
  checkPositions(Text);
  const ExprId Value = Args.empty() ? Text : combine(Text, digest(Args));
  if (Changes)
    store(Cell, Value, 0);
  if (Changes && Callee->getReturnType()->isReferenceType())
    return Self.Address;
  return produce(characters(Self, Value), Value);
}

/// `stoi` and its like throw on what they cannot read, and may say how much they have read.
Library::Outcome Library::parseNumber() {
  const ExprId Value = combine(digest(Args[0]), digest(Args.drop_front(2)));
  throwIf(Value);
  if (B.constant(Args[1].Value) != 0)
    store(L.placeAt(Args[1].Value, Args[1].Type->getPointeeType()), Value, DU_PARTIAL);
  return produce(DU_NONE, Value);
}

Library::Outcome Library::stringFunction() {
  auto IsString = [&](QualType Type) { return Std.of(Type).Kind == StdKind::String; };
  const bool TakesString =
      llvm::any_of(Args, [&](const Operand &Each) { return IsString(Each.Type); });
  if (TakesString && Args.size() >= 2 &&
      is({"stoi", "stol", "stoll", "stoul", "stoull", "stof", "stod", "stold"}))
    return parseNumber();
  const bool Applies = TakesString ? is({"+", "==", "!=", "<", "<=", ">", ">=", "<=>"})
                                   : is({"to_string", "to_wstring"});
  if (!Applies || !areDigestible(Args) || !canProduce() ||
      Callee->getReturnType()->isReferenceType())
    return std::nullopt;
  const ExprId Value = digest(Args);
  emptyExpiring();
  return produce(DU_NONE, Value);
}
