// qsort, qsort_r and bsearch. They are lowered here, and have no models, because only the source
// says what an element is.
#include "lower/FunctionLowering.h"
#include "support/Functions.h"

using namespace clang;
using namespace datause;

/// What the argument pointed to before it became a pointer to void. Null unless that has the size
/// which the call gives, and may be moved as bytes.
static QualType elementType(const Expr *Array, const Expr *Size, const ASTContext &Context) {
  const Expr *Typed = Array->IgnoreParens();
  while (isa<CastExpr>(Typed) && Typed->getType()->isVoidPointerType())
    Typed = cast<CastExpr>(Typed)->getSubExpr()->IgnoreParens();
  const QualType Element = Typed->getType()->getPointeeType();
  Expr::EvalResult Bytes;
  if (!Typed->getType()->isPointerType() || !Element.isTriviallyCopyableType(Context) ||
      Element->isVariablyModifiedType() || Element.isVolatileQualified() ||
      !Size->EvaluateAsInt(Bytes, Context) ||
      Bytes.Val.getInt() != Context.getTypeSizeInChars(Element).getQuantity())
    return {};
  return Element;
}

/// Whether the call is of the C library's function, with the arguments that glibc takes. The BSDs
/// once had a qsort_r with the last two the other way round.
static bool isSortOrSearch(const CallExpr *Call, const FunctionDecl *Callee, Unit &U) {
  if (!isNamed(Callee, {"qsort", "qsort_r", "bsearch"}) || !U.Symbols.isSystem(Callee) ||
      Call->getNumArgs() != (Callee->getName() == "qsort" ? 4 : 5))
    return false;
  const FunctionDecl *Definition = Callee->getDefinition();
  return (!Definition || U.Locs.isSystem(Definition->getLocation())) &&
         Call->getArg(Callee->getName() == "bsearch" ? 4 : 3)->getType()->isFunctionPointerType();
}

/// Each round compares any elements, and the outcomes so far pick the next ones. The conversion to
/// `void *` puns the element as any other does, since the comparator may read it as another type.
std::optional<ExprId> FunctionLowering::sortOrSearch(const CallExpr *Call,
                                                     const FunctionDecl *Callee) {
  if (!isSortOrSearch(Call, Callee, U))
    return std::nullopt;
  const bool Searches = Callee->getName() == "bsearch";
  const unsigned First = Searches ? 1 : 0;
  const QualType Element = elementType(Call->getArg(First), Call->getArg(First + 2), Context);
  if (Element.isNull())
    return std::nullopt;
  const Operands Given = callOperands(Call, /*ForLibrary=*/false);
  if (Failure)
    return B.opaque(PointerType);

  const du_range Range = range(Call);
  auto Keep = [&](QualType Type, ExprId Value) {
    const Place Kept = temporary(Type, Range);
    store(Kept, Value, Range, DU_IMPLICIT);
    return Kept;
  };
  auto Combine = [&](ExprId Left, ExprId Right) { return B.binary(DU_MIX, SizeType, Left, Right); };
  // A function that is kept has its address taken, which says that its parameters are imposed.
  const Place Comparator = Keep(Context.VoidPtrTy, Given[First + 3].Value);
  const Place Order =
      Keep(Context.getSizeType(), Combine(Given[First + 1].Value, Given[First + 2].Value));
  const Place Found = Keep(Context.VoidPtrTy, zero(PointerType));
  auto AnyElement = [&] {
    return advance(Given[First].Value, Element, B.mix(SizeType, load(Order, Range)), 1);
  };

  const BlockId Again = B.newBlock();
  B.start(Again);
  when(load(Order, Range), Range, [&] {
    const du_range Array = Given[First].Range;
    Arguments Compared{Searches ? du_argument{Given[0].Value, Given[0].Range}
                                : du_argument{AnyElement(), Array},
                       {AnyElement(), Array}};
    if (Callee->getName() == "qsort_r")
      Compared.push_back({Given[4].Value, Given[4].Range});
    const ExprId Outcome = emitCall(load(Comparator, Range), Compared, Context.IntTy, {Range});
    store(Order, Combine(load(Order, Range), Outcome), Range, DU_IMPLICIT);
    const Place From = placeAt(AnyElement(), Element);
    if (Searches)
      store(Found, From.Address, Range, DU_IMPLICIT | DU_PARTIAL);
    else
      copy(placeAt(AnyElement(), Element), From, Range, Range);
    B.jump(Again);
  });
  return Searches ? load(Found, Range) : DU_NONE;
}
