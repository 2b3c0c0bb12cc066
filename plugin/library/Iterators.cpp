// An iterator is the address of its element. Only in a vector or a string is the next one beside
// it.
#include "library/Library.h"

using namespace clang;
using namespace datause;

ExprId Library::step(ExprId Address, StdType Iterator, ExprId Count, int64_t Direction) {
  return Iterator.IsContiguous ? L.advance(Address, Iterator.Element, Count, Direction)
                               : L.advance(Address, Iterator.Element, B.mix(SizeType, Count), 1);
}

Library::Outcome Library::iteratorMethod() {
  const Place Own = pointer(Self);
  if (is({"make"})) {
    if (Args.size() > 1 || (Args.size() == 1 && Std.of(Args[0].Type).Kind != StdKind::Iterator &&
                            !(Class.IsContiguous && Args[0].Type->isPointerType())))
      return std::nullopt;
    store(Own, Args.empty() ? L.zero(Own.Access) : valueOf(Args[0]), 0);
    return DU_NONE;
  }
  if (is({"base"}) && Class.IsContiguous)
    return Callee->getReturnType()->isReferenceType() ? Own.Address : L.load(Own, Range);
  if (is({"*", "->"}))
    return L.load(Own, Range);
  if (!is({"++", "--", "+=", "-=", "+", "-", "[]"}) ||
      (!Args.empty() && !Args[0].Type->isIntegerType()))
    return std::nullopt;
  const ExprId Old = L.load(Own, Range);
  const ExprId Count =
      is({"++", "--"}) ? B.integer({DU_SIGNED, SizeType.bits}, 1) : valueOf(Args[0]);
  const ExprId New = step(Old, Class, Count, Name.front() == '-' ? -1 : 1);
  if (is({"+", "-", "[]"}))
    return produce(New, DU_NONE);
  store(Own, New, 0);
  return Callee->getReturnType()->isReferenceType() ? Self.Address : produce(Old, DU_NONE);
}

Library::Outcome Library::iteratorFunction() {
  if (Args.size() != 2 || !Callee->isOverloadedOperator() || !canProduce())
    return std::nullopt;
  const StdType Left = Std.of(Args[0].Type), Right = Std.of(Args[1].Type);
  if (is({"+"}) && Right.Kind == StdKind::Iterator && Args[0].Type->isIntegerType())
    return produce(step(valueOf(Args[1]), Right, valueOf(Args[0]), 1), DU_NONE);
  if (Left.Kind != StdKind::Iterator)
    return std::nullopt;
  if (is({"+", "-"}) && Args[1].Type->isIntegerType())
    return produce(step(valueOf(Args[0]), Left, valueOf(Args[1]), is({"+"}) ? 1 : -1), DU_NONE);
  if (Right.Kind != StdKind::Iterator || !is({"==", "!=", "<", "<=", ">", ">=", "<=>", "-"}))
    return std::nullopt;
  const ExprId First = valueOf(Args[0]), Second = valueOf(Args[1]);
  if (!Left.IsContiguous || is({"<=>"}))
    return produce(DU_NONE, combine(L.sense(First), L.sense(Second)));
  const QualType Pointer = Context.getPointerType(Left.Element);
  return L.operate(BinaryOperator::getOverloadedOpcode(Callee->getOverloadedOperator()),
                   Callee->getReturnType(), First, Pointer, Second, Pointer);
}
