// Conditions, and the statements and operators that branch on them. Chains of &&, ||, ?: and
// else-if are followed in loops, since generated code makes them as long as it likes.
#include "intent/Intent.h"
#include "lower/FunctionLowering.h"

#include "clang/AST/StmtCXX.h"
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
  const llvm::SaveAndRestore Outer(MayBeSkipped);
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
      MayBeSkipped = true;
      B.start(Next.Start);
    }
  }
  return Result;
}

/// Its temporaries end on both ways out.
FunctionLowering::Guard FunctionLowering::fullCondition(const Expr *E, BlockId IfTrue,
                                                        Target IfFalse) {
  if (!Context.getLangOpts().CPlusPlus)
    return condition(E, IfTrue, IfFalse.Block);
  const CleanupId Outer = Cleanups.top();
  const BlockId Holds = B.newBlock(), Fails = B.newBlock();
  Guard Tests = condition(E, Holds, Fails);
  B.start(Holds);
  jumpTo({IfTrue, Outer});
  B.start(Fails);
  jumpTo(IfFalse);
  Cleanups.setTop(Outer);
  return Tests;
}

FunctionLowering::Guard FunctionLowering::ifCondition(const IfStmt *If, BlockId Then,
                                                      BlockId Else) {
  statement(If->getInit());
  statement(If->getConditionVariableDeclStmt());
  bool Holds = false;
  const bool IsKnown =
      If->isConstexpr() && If->getCond()->EvaluateAsBooleanCondition(Holds, Context);
  if (!IsKnown && !If->isConsteval())
    return fullCondition(If->getCond(), Then, {Else, Cleanups.top()});
  flagMentions(If->getCond(), DU_CONFIGURED);
  const ExprId Value = IsKnown ? B.integer(SizeType, Holds) : B.opaque(SizeType);
  const du_range Range = range(If->getIfLoc());
  const BlockId Head = B.stop();
  return {ConstantConditions++,
          {B.prune(Head, Value, true, Then, Range), B.prune(Head, Value, false, Else, Range)}};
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
  auto Continues = [](const IfStmt *Next) {
    return Next && !Next->getInit() && !Next->getConditionVariable();
  };
  do {
    const BlockId Then = B.newBlock(), Else = B.newBlock();
    Chain.emplace_back(If, ifCondition(If, Then, Else));
    B.start(Then);
    scoped([&] { statement(If->getThen()); });
    B.jump(Done);
    B.start(Else);
    If = dyn_cast_or_null<IfStmt>(If->getElse());
  } while (Continues(If));
  const IfStmt *Last = Chain.back().first;
  scoped([&] { statement(Last->getElse()); });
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
FunctionLowering::Guard FunctionLowering::loopCondition(const Expr *E, BlockId Body, Target Done,
                                                        bool TestsFirst) {
  bool Holds = true;
  const bool IsLiteral = !E || (isa<IntegerLiteral, CXXBoolLiteralExpr>(E->IgnoreParenImpCasts()) &&
                                E->EvaluateAsBooleanCondition(Holds, Context));
  if (!IsLiteral || (TestsFirst && !Holds))
    return fullCondition(E, Body, Done);
  B.jump(Holds ? Body : Done.Block);
  return {ConstantConditions, {}};
}

void FunctionLowering::loop(const Loop &Parts) {
  const bool TestsFirst = !isa<DoStmt>(Parts.Whole);
  const BlockId Head = B.newBlock(), Next = B.newBlock();
  const Target Done{B.newBlock(), Cleanups.top()};
  const BlockId First = TestsFirst ? B.newBlock() : Head;
  // Compilers disagree on which loop a `break` in a statement expression in the header leaves.
  const llvm::SaveAndRestore OuterBreak(Jumps.Break, Target{}),
      OuterContinue(Jumps.Continue, Target{});
  Guard Tests{ConstantConditions, {}};
  if (Parts.Whole->getBeginLoc().isFileID())
    B.setOpening(Head, U.Locs.userRange({Parts.Whole->getBeginLoc(), Parts.Body->getBeginLoc()}));
  B.start(Head);
  if (TestsFirst) {
    statement(Parts.BeforeCondition);
    Tests.Prunes = loopCondition(Parts.Condition, First, Done, TestsFirst).Prunes;
    B.start(First);
  }
  {
    const llvm::SaveAndRestore InnerBreak(Jumps.Break, Done),
        InnerContinue(Jumps.Continue, Target{Next, Cleanups.top()});
    scoped([&] {
      statement(Parts.BeforeBody);
      statement(Parts.Body);
    });
  }
  B.start(Next);
  if (Parts.Step)
    scoped([&] { discard(Parts.Step); });
  leaveScope(Done.Cleanups);
  if (TestsFirst)
    B.jump(Head);
  else
    Tests.Prunes = loopCondition(Parts.Condition, Head, Done, TestsFirst).Prunes;
  B.start(Done.Block);
  for (const du_id Prune : Tests.Prunes)
    B.flagInstruction(Prune, isa<CXXForRangeStmt>(Parts.Whole) ? DU_IMPLICIT : 0);
  if (!Failure && !Tests.Prunes.empty())
    closeGuard(Tests, Parts.Whole->getSourceRange(), isDeliberatelyEmpty(Parts.Body));
}

void FunctionLowering::rangeLoop(const CXXForRangeStmt *For) {
  statement(For->getInit());
  for (const Stmt *Each : {For->getRangeStmt(), For->getBeginStmt(), For->getEndStmt()})
    statement(Each);
  loop({For, For->getBody(), For->getCond(), For->getInc(), nullptr, For->getLoopVarStmt()});
  // There is no way to go through a range without a variable.
  if (!For->getLoopVariable()->isReferenced())
    flag(For->getLoopVariable(), DU_ACTS);
}

void FunctionLowering::switchStatement(const SwitchStmt *S) {
  statement(S->getInit());
  statement(S->getConditionVariableDeclStmt());
  const unsigned ConstantsBefore = ConstantConditions;
  ExprId Value = DU_NONE;
  scoped([&] { Value = B.shallow(value(S->getCond())); });
  ConstantConditions += B.constant(Value) ? 1 : 0;
  Switch Cases{B.stop(), Value, range(S->getCond()), {ConstantsBefore, {}}};
  const BlockId Done = B.newBlock();
  const llvm::SaveAndRestore OuterSwitch(CurrentSwitch, &Cases);
  const llvm::SaveAndRestore OuterBreak(Jumps.Break, Target{Done, Cleanups.top()});
  scoped([&] { statement(S->getBody()); });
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
  const llvm::SaveAndRestore Outer(MayBeSkipped);
  auto Take = [&](const Expr *Chosen) {
    MayBeSkipped = true;
    if (const auto *Throw = dyn_cast<CXXThrowExpr>(Chosen->IgnoreParenImpCasts()))
      throwExpression(Throw);
    else
      Arm(Chosen);
  };
  do {
    if (const auto *Short = dyn_cast<BinaryConditionalOperator>(E)) {
      const ExprId Common = operand(Short->getCommon(), false).Value;
      BoundValues[Short->getOpaqueValue()] = Common;
    }
    const BlockId Then = B.newBlock(), Else = B.newBlock();
    Chain.emplace_back(E->getBeginLoc(), condition(E->getCond(), Then, Else));
    B.start(Then);
    Take(E->getTrueExpr());
    B.jump(Done);
    B.start(Else);
    Rest = E->getFalseExpr();
    E = dyn_cast<AbstractConditionalOperator>(Rest->IgnoreParens());
  } while (E);
  Take(Rest);
  B.start(Done);
  for (const auto &[Begin, Tests] : Chain)
    closeGuard(Tests, {Begin, Rest->getEndLoc()}, false);
}

void FunctionLowering::when(ExprId Condition, du_range Range, Action Do) {
  const BlockId Then = B.newBlock(), Done = B.newBlock();
  Condition = B.shallow(sense(Condition));
  const BlockId Head = B.stop();
  B.flagInstruction(B.prune(Head, Condition, true, Then, Range), DU_IMPLICIT);
  B.flagInstruction(B.prune(Head, Condition, false, Done, Range), DU_IMPLICIT);
  B.start(Then);
  scoped(Do);
  B.start(Done);
}

void FunctionLowering::repeat(ExprId Count, du_range Range, llvm::function_ref<void(ExprId)> Do) {
  const ExprId Counter = B.variable(B.addTemporary(SizeType, DU_NONE, Range));
  const BlockId Head = B.newBlock();
  Count = B.shallow(B.cast(SizeType, Count));
  B.store(Counter, SizeType, B.integer(SizeType, 0), DU_IMPLICIT, Range);
  B.start(Head);
  const ExprId Index = B.load(Counter, SizeType, DU_IMPLICIT, Range);
  when(B.binary(DU_LESS, SizeType, Index, Count), Range, [&] {
    scoped([&] { Do(Index); });
    B.store(Counter, SizeType, B.binary(DU_ADD, SizeType, Index, B.integer(SizeType, 1)),
            DU_IMPLICIT, Range);
    B.jump(Head);
  });
}
