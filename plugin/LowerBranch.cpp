// Conditions, and the statements and operators that branch on them. Chains of &&, ||, ?: and
// else-if are followed in loops, since generated code makes them as long as it likes.
#include "FunctionLowering.h"
#include "Intent.h"

#include "clang/AST/ExprCXX.h"
#include "clang/Basic/Builtins.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace clang;
using namespace datause;

/// The operand of a wrapper that is true exactly when its operand is, or null.
static const Expr *sameTruth(const Expr *E, const ASTContext &Context) {
  if (const auto *Cast = dyn_cast<ImplicitCastExpr>(E)) {
    const Expr *Operand = Cast->getSubExpr();
    const bool Widens =
        Cast->getCastKind() == CK_IntegralCast &&
        Context.getIntWidth(E->getType()) >= Context.getIntWidth(Operand->getType());
    return Widens || Cast->getCastKind() == CK_IntegralToBoolean ? Operand : nullptr;
  }
  const auto *Call = dyn_cast<CallExpr>(E);
  if (Call && Call->getBuiltinCallee() == Builtin::BI__builtin_expect && isInert(Call->getArg(1)))
    return Call->getArg(0);
  return nullptr;
}

FunctionLowering::Guard FunctionLowering::condition(const Expr *E, BlockId IfTrue,
                                                    BlockId IfFalse) {
  struct Test {
    const Expr *E;
    BlockId Start, IfTrue, IfFalse;
  };
  Guard Result{ConstantConditions, {}};
  SmallVector<Test> Pending;
  Test Next{E, DU_NONE, IfTrue, IfFalse};
  const Expr *Spelt = E; // the test with the negations and wrappers around it
  while (!Failure) {
    E = unwrap(Next.E);
    const auto *Not = dyn_cast<UnaryOperator>(E);
    const auto *Logical = dyn_cast<BinaryOperator>(E);
    if (const Expr *Operand = sameTruth(E, Context)) {
      Next.E = Operand;
    } else if (Not && Not->getOpcode() == UO_LNot) {
      Next = {Not->getSubExpr(), DU_NONE, Next.IfFalse, Next.IfTrue};
    } else if (Logical && Logical->isLogicalOp()) {
      const BlockId Second = B.newBlock();
      Pending.push_back({Logical->getRHS(), Second, Next.IfTrue, Next.IfFalse});
      (Logical->getOpcode() == BO_LAnd ? Next.IfTrue : Next.IfFalse) = Second;
      Spelt = Next.E = Logical->getLHS();
    } else {
      ExprId Value = value(E);
      if (const du_type_kind Kind = B.typeOf(Value).kind; Kind != DU_SIGNED && Kind != DU_UNSIGNED)
        Value = truth(Value, type(Context.IntTy));
      ConstantConditions += B.constant(Value) ? 1 : 0;
      const du_range Range = range(Spelt->IgnoreParens());
      const BlockId Head = B.stop();
      Result.Prunes.push_back(B.prune(Head, Value, true, Next.IfTrue, Range));
      Result.Prunes.push_back(B.prune(Head, Value, false, Next.IfFalse, Range));
      if (Pending.empty())
        break;
      Next = Pending.pop_back_val();
      Spelt = Next.E;
      B.start(Next.Start);
    }
  }
  return Result;
}

void FunctionLowering::closeGuard(const Guard &Closed, SourceRange Statement, bool IsIdiom) {
  if (Closed.Prunes.empty())
    return;
  const bool IsConfigured =
      ConstantConditions != Closed.ConstantsBefore || U.Hidden.hasGap(Statement);
  for (const du_id Prune : Closed.Prunes)
    B.flagInstruction(Prune, (IsConfigured ? DU_CONFIGURED : 0) | (IsIdiom ? DU_IDIOM : 0));
}

void FunctionLowering::ifStatement(const IfStmt *If) {
  SmallVector<std::pair<const IfStmt *, Guard>, 2> Chain;
  const BlockId Done = B.newBlock();
  for (; If; If = dyn_cast_or_null<IfStmt>(If->getElse())) {
    const BlockId Then = B.newBlock(), Else = B.newBlock();
    Chain.emplace_back(If, condition(If->getCond(), Then, Else));
    B.start(Then);
    statement(If->getThen());
    B.jump(Done);
    B.start(Else);
  }
  const IfStmt *Last = Chain.back().first;
  statement(Last->getElse());
  B.start(Done);
  if (Failure)
    return;

  const SourceLocation End = Last->getEndLoc();
  bool IsEmpty = !Last->getElse() || isDeliberatelyEmpty(Last->getElse());
  for (const auto &[Each, Tests] : llvm::reverse(Chain)) {
    IsEmpty = IsEmpty && isDeliberatelyEmpty(Each->getThen());
    closeGuard(Tests, {Each->getIfLoc(), End}, IsEmpty);
  }
}

/// `while (1)` and `do ... while (0)` are ways to write a jump, not configuration.
FunctionLowering::Guard FunctionLowering::loopCondition(const Expr *E, BlockId Body, BlockId Done,
                                                        bool TestsFirst) {
  bool Holds = true;
  const bool IsLiteral = !E || (isa<IntegerLiteral, CXXBoolLiteralExpr>(E->IgnoreParenImpCasts()) &&
                                E->EvaluateAsBooleanCondition(Holds, Context));
  if (!IsLiteral || (TestsFirst && !Holds))
    return condition(E, Body, Done);
  B.jump(Holds ? Body : Done);
  return {ConstantConditions, {}};
}

void FunctionLowering::loop(const Stmt *Loop, const Expr *Condition, const Expr *Step,
                            const Stmt *Body) {
  const bool TestsFirst = !isa<DoStmt>(Loop);
  const BlockId Head = B.newBlock(), Next = B.newBlock(), Done = B.newBlock();
  const BlockId First = TestsFirst ? B.newBlock() : Head;
  // Compilers disagree on which loop a `break` in a statement expression in the header leaves.
  const llvm::SaveAndRestore OuterBreak(Break, Target{}), OuterContinue(Continue, Target{});
  Guard Tests{ConstantConditions, {}};
  B.start(Head);
  if (TestsFirst) {
    Tests.Prunes = loopCondition(Condition, First, Done, TestsFirst).Prunes;
    B.start(First);
  }
  {
    const llvm::SaveAndRestore InnerBreak(Break, Target{Done, Cleanups}),
        InnerContinue(Continue, Target{Next, Cleanups});
    statement(Body);
  }
  B.start(Next);
  if (Step)
    discard(Step);
  if (TestsFirst)
    B.jump(Head);
  else
    Tests.Prunes = loopCondition(Condition, Head, Done, TestsFirst).Prunes;
  B.start(Done);
  if (!Failure && !Tests.Prunes.empty())
    closeGuard(Tests, Loop->getSourceRange(), isDeliberatelyEmpty(Body));
}

void FunctionLowering::switchStatement(const SwitchStmt *S) {
  const unsigned ConstantsBefore = ConstantConditions;
  const ExprId Value = B.shallow(value(S->getCond()));
  ConstantConditions += B.constant(Value) ? 1 : 0;
  Switch Cases{B.stop(), Value, range(S->getCond()), {ConstantsBefore, {}}};
  const BlockId Done = B.newBlock();
  const llvm::SaveAndRestore OuterSwitch(CurrentSwitch, &Cases);
  const llvm::SaveAndRestore OuterBreak(Break, Target{Done, Cleanups});
  statement(S->getBody());
  if (!Cases.HasDefault)
    B.edge(Cases.Head, Done);
  B.start(Done);
  if (!Failure)
    closeGuard(Cases.Cases, S->getSourceRange(), false);
}

void FunctionLowering::switchCase(const SwitchCase *Label) {
  Switch &In = *CurrentSwitch;
  const BlockId Body = B.newBlock();
  B.jump(Body);
  if (const auto *Case = dyn_cast<CaseStmt>(Label)) {
    const du_type Int = type(Context.IntTy);
    const ExprId Matches =
        Case->caseStmtIsGNURange()
            ? B.mix(Int, In.Value)
            : B.binary(DU_EQUAL, Int, In.Value,
                       B.cast(B.typeOf(In.Value), compilerConstant(Case->getLHS())));
    In.Cases.Prunes.push_back(B.prune(In.Head, Matches, true, Body, In.Range));
  } else {
    In.HasDefault = true;
    B.edge(In.Head, Body);
  }
  B.start(Body);
}

ExprId FunctionLowering::logical(const BinaryOperator *E) {
  const du_range Range = range(E);
  const Place Outcome = temporary(E->getType(), Range);
  const BlockId IfTrue = B.newBlock(), IfFalse = B.newBlock(), Done = B.newBlock();
  const Guard Tests = condition(E, IfTrue, IfFalse);
  for (const BlockId Side : {IfTrue, IfFalse}) {
    B.start(Side);
    store(Outcome, B.integer(Outcome.Access, Side == IfTrue ? 1 : 0), Range);
    B.jump(Done);
  }
  B.start(Done);
  closeGuard(Tests, E->getSourceRange(), false);
  return load(Outcome, Range);
}

void FunctionLowering::conditional(const AbstractConditionalOperator *E,
                                   llvm::function_ref<void(const Expr *)> Arm) {
  SmallVector<std::pair<SourceLocation, Guard>, 2> Chain;
  const BlockId Done = B.newBlock();
  const Expr *Rest = nullptr;
  for (; E; E = dyn_cast<AbstractConditionalOperator>(Rest->IgnoreParens())) {
    if (const auto *Short = dyn_cast<BinaryConditionalOperator>(E)) {
      const ExprId Common = value(Short->getCommon());
      BoundValues[Short->getOpaqueValue()] = Common;
    }
    const BlockId Then = B.newBlock(), Else = B.newBlock();
    Chain.emplace_back(E->getBeginLoc(), condition(E->getCond(), Then, Else));
    B.start(Then);
    Arm(E->getTrueExpr());
    B.jump(Done);
    B.start(Else);
    Rest = E->getFalseExpr();
  }
  Arm(Rest);
  B.start(Done);
  for (const auto &[Begin, Tests] : Chain)
    closeGuard(Tests, {Begin, Rest->getEndLoc()}, false);
}
