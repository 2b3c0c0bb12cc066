// Operands whose order of evaluation the language leaves open. Where one may write what another
// reads, those are evaluated first, in a loop that takes any of them in any order.
#include "lower/FunctionLowering.h"

#include "llvm/Support/SaveAndRestore.h"

using namespace clang;
using namespace datause;

/// Adds the expression, or for an lvalue the values that its address is made of.
static void addLeaves(const Expr *E, SmallVectorImpl<const Expr *> &Leaves) {
  const auto *Cast = dyn_cast<ImplicitCastExpr>(E);
  if (Cast && (Cast->getCastKind() == CK_ArrayToPointerDecay || Cast->isGLValue()))
    return addLeaves(Cast->getSubExpr(), Leaves);
  const Expr *Bare = E->IgnoreParens();
  const auto *Unary = dyn_cast<UnaryOperator>(Bare);
  if (Unary && Unary->getOpcode() == (E->isGLValue() ? UO_Deref : UO_AddrOf)) {
    addLeaves(Unary->getSubExpr(), Leaves);
  } else if (const auto *Member = dyn_cast<MemberExpr>(Bare); Member && E->isGLValue()) {
    addLeaves(Member->getBase(), Leaves);
  } else if (const auto *Element = dyn_cast<ArraySubscriptExpr>(Bare); Element && E->isGLValue()) {
    addLeaves(Element->getBase(), Leaves);
    addLeaves(Element->getIdx(), Leaves);
  } else if (!isa<DeclRefExpr, IntegerLiteral, StringLiteral, CXXThisExpr>(Bare)) {
    Leaves.push_back(E);
  }
}

static bool fitsInVariable(const Expr *E) {
  return E->isPRValue() && E->getType()->isScalarType() && !isa<CXXDefaultArgExpr>(E);
}

void FunctionLowering::unsequenced(ArrayRef<const Expr *> Given) {
  if (InSystemHeader || Failure)
    return;
  SmallVector<const Expr *, 8> Leaves;
  for (const Expr *Each : Given)
    addLeaves(Each, Leaves);
  auto Writes = [&](const Expr *Each) { return U.Touched.callsWriter(Each); };
  if (Leaves.size() < 2 || llvm::none_of(Leaves, Writes))
    return;
  llvm::erase_if(Leaves, [&](const Expr *Each) {
    return Evaluated.count(Each) || (!U.Touched.reads(Each, Function) && !Writes(Each));
  });
  if (Leaves.size() < 2 || !llvm::all_of(Leaves, fitsInVariable))
    return;
  const llvm::SaveAndRestore Uncertain(MayBeSkipped, true);
  const BlockId Head = B.newBlock();
  B.start(Head);
  for (const Expr *Each : Leaves) {
    const BlockId Next = B.newBlock();
    const Place Kept = temporary(Each->getType(), range(Each));
    B.mayJump(Next);
    storeBits(Kept, value(Each), range(Each), DU_IMPLICIT);
    B.start(Next);
    Evaluated[Each] = Kept;
  }
  B.mayJump(Head);
}

std::optional<ExprId> FunctionLowering::evaluatedValue(const Expr *E) {
  const auto Found = Evaluated.find(E);
  if (Found == Evaluated.end())
    return std::nullopt;
  const Place Kept = Found->second;
  Evaluated.erase(Found);
  return B.load(Kept.Address, Kept.Access, DU_IMPLICIT, range(E));
}
