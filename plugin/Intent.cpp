#include "Intent.h"

#include "Walk.h"

#include "clang/AST/ASTContext.h"
#include "clang/AST/Attr.h"
#include "llvm/ADT/StringSwitch.h"

using namespace clang;
using namespace datause;

static bool nameSaysUnused(StringRef Spelling, bool IsParameter) {
  if (Spelling.ltrim('_').empty())
    return true;
  const std::string Lower = Spelling.trim("_0123456789").lower();
  const StringRef Name = Lower;
  if (Name.starts_with("unused") || Name.ends_with("_unused") || Spelling.ends_with("Unused") ||
      Name.starts_with("dummy") || Name.ends_with("_dummy") || Name == "ignored" ||
      Name == "reserved")
    return true;
  // As a parameter, each of these is as likely to be a count or a switch.
  const StringRef Ambiguous[] = {"ignore",  "junk",  "skip",    "skipped",
                                 "discard", "trash", "garbage", "padding"};
  return !IsParameter && llvm::is_contained(Ambiguous, Name);
}

static bool isMarked(const ValueDecl *D) {
  if (llvm::any_of(D->redecls(), [](const Decl *Each) { return Each->hasAttr<UnusedAttr>(); }))
    return true;
  // An anonymous struct has no name because its members do.
  const auto *Field = dyn_cast<FieldDecl>(D);
  if (Field && Field->isAnonymousStructOrUnion())
    return false;
  return !D->getIdentifier() || nameSaysUnused(D->getName(), isa<ParmVarDecl>(D));
}

uint32_t datause::declaredIntent(const ValueDecl *D, const Locations &Locs) {
  uint32_t Flags = isMarked(D) ? DU_MARKED : 0;
  const bool IsParameter = isa<ParmVarDecl>(D);
  if (Locs.isInMacroBody(D->getLocation()))
    Flags |= IsParameter ? DU_IMPOSED : DU_IDIOM;
  const RecordDecl *Record = D->getType()->getAsRecordDecl();
  if (IsParameter && Record && Record->field_empty())
    Flags |= DU_IMPOSED;
  return Flags;
}

static bool acts(const Stmt *S) {
  if (const auto *Binary = dyn_cast<BinaryOperator>(S))
    return Binary->isAssignmentOp();
  if (const auto *Unary = dyn_cast<UnaryOperator>(S))
    return Unary->isIncrementDecrementOp();
  return isa<CallExpr, StmtExpr, VAArgExpr, AtomicExpr>(S);
}

bool datause::isInert(const Expr *E) {
  return walk(E, [](const Stmt *S) {
    if (isa<UnaryExprOrTypeTraitExpr>(S))
      return Step::Over;
    return acts(S) ? Step::Stop : Step::Into;
  });
}

static bool isVoidCast(const Stmt *S) {
  const auto *E = dyn_cast<Expr>(S);
  const auto *Cast = E ? dyn_cast<CStyleCastExpr>(E->IgnoreParens()) : nullptr;
  return Cast && Cast->getCastKind() == CK_ToVoid && isInert(Cast);
}

/// Whether the statement is made only of void casts, braces, semicolons and `do ... while (0)`.
static bool isFiller(const Stmt *Root) {
  return walk(Root, [](const Stmt *S) {
    if (isa<CompoundStmt, DoStmt>(S))
      return Step::Into;
    return isa<NullStmt, IntegerLiteral>(S) || isVoidCast(S) ? Step::Over : Step::Stop;
  });
}

bool datause::isDeliberatelyEmpty(const Stmt *S) { return !isa<NullStmt>(S) && isFiller(S); }

static bool isConstant(const Expr *E) {
  return walk(E, [](const Stmt *S) {
    const ValueDecl *Named = namedBy(S);
    return acts(S) || (Named && !isa<EnumConstantDecl>(Named)) ? Step::Stop : Step::Into;
  });
}

static bool setsErrno(const Expr *E) {
  const auto *Assignment = dyn_cast<BinaryOperator>(E);
  if (!Assignment || Assignment->getOpcode() != BO_Assign || !isConstant(Assignment->getRHS()))
    return false;
  const Expr *Target = Assignment->getLHS()->IgnoreParens();
  if (const auto *Dereference = dyn_cast<UnaryOperator>(Target))
    if (const auto *Call = dyn_cast<CallExpr>(Dereference->getSubExpr()->IgnoreParens()))
      Target = Call->getCallee()->IgnoreParenImpCasts();
  const auto *Reference = dyn_cast<DeclRefExpr>(Target);
  const StringRef Names[] = {"errno", "__errno_location", "__errno", "_errno", "__error"};
  return Reference && llvm::is_contained(Names, Reference->getDecl()->getName());
}

bool datause::neverReturns(const CallExpr *Call) {
  if (const FunctionDecl *Callee = Call->getDirectCallee(); Callee && Callee->isNoReturn())
    return true;
  const QualType Pointee = Call->getCallee()->getType()->getPointeeType();
  const auto *Type = Pointee.isNull() ? nullptr : Pointee->getAs<FunctionType>();
  return Type && Type->getNoReturnAttr();
}

bool datause::isStub(const Stmt *Body) {
  return llvm::all_of(Body->children(), [](const Stmt *S) {
    if (const auto *Return = dyn_cast<ReturnStmt>(S))
      return isConstant(Return->getRetValue());
    if (isFiller(S))
      return true;
    const auto *E = dyn_cast<Expr>(S);
    if (!E)
      return false;
    const auto *Call = dyn_cast<CallExpr>(E->IgnoreParens());
    return Call ? neverReturns(Call) : setsErrno(E->IgnoreParens());
  });
}

const VarDecl *datause::selfAssigned(const BinaryOperator *Assignment) {
  const auto *Left = dyn_cast<DeclRefExpr>(Assignment->getLHS()->IgnoreParens());
  const auto *Right = dyn_cast<DeclRefExpr>(Assignment->getRHS()->IgnoreParenImpCasts());
  if (!Left || !Right || Left->getDecl() != Right->getDecl())
    return nullptr;
  const auto *Variable = dyn_cast<VarDecl>(Left->getDecl());
  if (!Variable)
    return nullptr;
  const auto Namesakes = Variable->getTranslationUnitDecl()->lookup(Variable->getDeclName());
  const bool HasGlobal = llvm::any_of(Namesakes, [](const Decl *D) { return isa<VarDecl>(D); });
  return HasGlobal ? nullptr : Variable;
}
