// std::array keeps its real layout. Its accessors have models so that a constant index stays one.
#include "library/Library.h"

using namespace clang;
using namespace datause;

Library::Outcome Library::arrayMethod() {
  const auto Parts = L.partsAt(Self);
  const ConstantArrayType *Array =
      Parts.size() == 1 ? Context.getAsConstantArrayType(Parts[0].Type) : nullptr;
  if (!Array || !canProduce())
    return std::nullopt;
  const int64_t Count = Array->getSize().getSExtValue();
  if (is({"size", "max_size"}))
    return number(Count);
  ExprId Index = DU_NONE;
  if (is({"[]", "at"}))
    Index = valueOf(Args[0]);
  else if (is({"begin", "cbegin", "data", "front"}))
    Index = number(0);
  else if (is({"end", "cend", "back"}))
    Index = is({"back"}) ? number(Count - 1) : number(Count);
  else
    return std::nullopt;
  const ExprId IsPast = B.binary(DU_LESS_EQUAL, SizeType, number(Count), Index);
  if (is({"at"}) && B.constant(IsPast) != 0)
    throwIf(IsPast);
  return produce(L.advance(Parts[0].Address, Array->getElementType(), Index, 1), DU_NONE);
}
