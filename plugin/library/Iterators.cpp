// An iterator is the address of its element. Outside a vector or a string, each element is followed
// by a link. Every change to the container writes the links, and every step reads them.
#include "library/Library.h"

using namespace clang;
using namespace datause;

ExprId Library::node(ExprId Address, QualType Element, ExprId Count) {
  return B.index(Address, Count, Context.getTypeSizeInChars(Element).getQuantity() + 1);
}

Place Library::linkOf(ExprId Address, QualType Element) {
  return L.placeAt(B.index(Address, L.sizeOf(Element), 1), Context.UnsignedCharTy);
}

ExprId Library::step(ExprId Address, StdType Iterator, ExprId Count, int64_t Direction) {
  if (Iterator.IsContiguous)
    return L.advance(Address, Iterator.Element, Count, Direction);
  return node(Address, Iterator.Element, combine(Count, load(linkOf(Address, Iterator.Element))));
}

ExprId Library::distance(ExprId First, ExprId Last, StdType Iterator) {
  const QualType Pointer = Context.getPointerType(Iterator.Element);
  if (Iterator.IsContiguous)
    return L.operate(BO_Sub, Context.getPointerDiffType(), Last, Pointer, First, Pointer);
  return combine(L.sense(step(First, Iterator, number(0), 1)), L.sense(Last));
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
