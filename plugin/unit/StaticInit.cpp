// A constant initialiser runs no code. All that matters is which addresses it puts where.
#include "support/Compat.h"
#include "support/Walk.h"
#include "unit/Unit.h"

using namespace clang;
using namespace datause;

namespace {

constexpr int64_t Anywhere = -1;

class ReferenceFinder {
public:
  explicit ReferenceFinder(Unit &U) : U(U) {}

  void run(du_id Holder, const Expr *Init) {
    Pending.push_back({Holder, Init, 0});
    // Parts are added while the list is walked.
    for (size_t I = 0; I < Pending.size(); ++I) { // NOLINT(modernize-loop-convert)
      const Part Next = Pending[I];
      if (const auto *List = dyn_cast<InitListExpr>(Next.Init->IgnoreParens()))
        split(Next, List);
      else
        walk(Next.Init, [&](const Stmt *S) { return visit(Next, S); });
    }
  }

private:
  struct Part {
    du_id Holder;
    const Expr *Init;
    int64_t Offset;
  };

  void add(const Part &Whole, const Expr *Init, uint64_t Offset) {
    if (Init &&
        !isa<IntegerLiteral, FloatingLiteral, ImplicitValueInitExpr>(Init->IgnoreImpCasts()))
      Pending.push_back(
          {Whole.Holder, Init,
           Whole.Offset < 0 ? Anywhere : Whole.Offset + static_cast<int64_t>(Offset)});
  }

  void split(const Part &Whole, const InitListExpr *List) {
    const ArrayType *Array = U.Context.getAsArrayType(List->getType());
    const RecordDecl *Record = List->getType()->getAsRecordDecl();
    const bool IsPlain = llvm::none_of(List->inits(), compat::isEmbed);
    unsigned Index = 0;
    if (IsPlain && Array) {
      const uint64_t Stride = U.Context.getTypeSize(Array->getElementType());
      for (const Expr *Init : List->inits())
        add(Whole, Init, Index++ * Stride);
    } else if (IsPlain && Record && !Record->isUnion()) {
      for (const FieldDecl *Field : Record->fields())
        if (!compat::isUnnamedBitField(Field) && Index < List->getNumInits())
          add(Whole, List->getInit(Index++), U.Context.getFieldOffset(Field));
    } else {
      for (const Expr *Init : List->inits())
        add(IsPlain ? Whole : Part{Whole.Holder, nullptr, Anywhere}, Init, 0);
    }
  }

  /// Gives up on where the holder points, and on who has the addresses below `S`.
  Step expose(const Part &In, const Stmt *S) {
    du_flag_symbol(U.Program, In.Holder, DU_EXPOSED);
    U.Unseen.mentions(S);
    return Step::Into;
  }

  Step visitCast(const Part &In, const CastExpr *Cast) {
    U.Types.noteCast(Cast);
    switch (Cast->getCastKind()) {
    case CK_LValueToRValue:
      if (const auto *Literal = dyn_cast<CompoundLiteralExpr>(Cast->getSubExpr()->IgnoreParens())) {
        add(In, Literal->getInitializer(), 0);
        return Step::Over;
      }
      // Clang lets an initialiser read a constant, which may itself hold addresses.
      return Cast->getType()->isArithmeticType() ? Step::Over : expose(In, Cast);
    case CK_IntegralToPointer:
      return expose(In, Cast);
    case CK_PointerToIntegral:
      U.Unseen.mentions(Cast);
      return Step::Into;
    default:
      return Step::Into;
    }
  }

  void addReference(const Part &In, const ValueDecl *Target) {
    const du_reference Found{In.Holder, U.Symbols.symbol(Target), In.Offset};
    Expr::EvalResult Known;
    const bool IsExact =
        isa<VarDecl>(Target) && In.Init->getType()->isPointerType() &&
        !In.Init->isValueDependent() && In.Init->EvaluateAsRValue(Known, U.Context) &&
        Known.Val.isLValue() &&
        declaresSameEntity(Known.Val.getLValueBase().dyn_cast<const ValueDecl *>(), Target);
    const int64_t Into = IsExact ? U.Context.toBits(Known.Val.getLValueOffset()) : -1;
    if (Into >= 0 && Into < DU_NONE)
      du_add_exact_reference(U.Program, Found, Into);
    else
      du_add_reference(U.Program, Found);
  }

  Step visit(const Part &In, const Stmt *S) {
    U.Symbols.noteUnspeltText(S);
    if (isa<UnaryExprOrTypeTraitExpr>(S))
      return Step::Over;
    if (isa<BlockExpr>(S))
      return expose(In, S);
    if (const auto *Cast = dyn_cast<CastExpr>(S))
      return visitCast(In, Cast);
    if (const auto *Offset = dyn_cast<OffsetOfExpr>(S))
      U.Types.noteOffsetOf(Offset);
    if (const auto *Literal = dyn_cast<CompoundLiteralExpr>(S)) {
      const du_id Target = U.Symbols.literal(Literal);
      du_add_reference(U.Program, {In.Holder, Target, In.Offset});
      Pending.push_back({Target, Literal->getInitializer(), 0});
      return Step::Over;
    }
    if (isa<InitListExpr>(S)) {
      add({In.Holder, nullptr, Anywhere}, cast<Expr>(S), 0);
      return Step::Over;
    }
    const ValueDecl *Named = namedBy(S);
    // No instruction will name the field whose address this takes.
    if (const auto *Field = dyn_cast_or_null<FieldDecl>(Named))
      U.Types.takeOffset(Field);
    else if (Named && isSymbol(Named))
      addReference(In, Named);
    return Step::Into;
  }

  Unit &U;
  std::vector<Part> Pending;
};

} // namespace

/// Whether C could spell it. Only then is it plain which address goes where.
static bool isLikeC(const Expr *Init) {
  return walk(Init, [](const Stmt *S) {
    const auto *E = dyn_cast<Expr>(S);
    if (!E || isa<CallExpr, LambdaExpr, MaterializeTemporaryExpr>(E) || compat::asParenList(E) ||
        E->getType()->isMemberPointerType())
      return Step::Stop;
    if (const auto *Construct = dyn_cast<CXXConstructExpr>(E))
      return Construct->getNumArgs() || !Construct->getConstructor()->isTrivial() ? Step::Stop
                                                                                  : Step::Over;
    const CXXRecordDecl *Class =
        isa<InitListExpr>(E) ? E->getType()->getAsCXXRecordDecl() : nullptr;
    const ValueDecl *Named = namedBy(E);
    return (Class && Class->getNumBases()) || (Named && Named->getType()->isReferenceType())
               ? Step::Stop
               : Step::Into;
  });
}

void datause::addReferences(Unit &U, du_id Holder, const Expr *Init) {
  if (!U.Context.getLangOpts().CPlusPlus || isLikeC(Init)) {
    ReferenceFinder(U).run(Holder, Init);
  } else if (Init->isGLValue() || !Init->getType()->isArithmeticType()) {
    du_flag_symbol(U.Program, Holder, DU_UNLISTED);
    U.Unseen.mentions(Init);
  }
}
