// Statements, declarations and jumps.
#include "lower/FunctionLowering.h"
#include "support/Compat.h"

#include "clang/AST/Attr.h"
#include "clang/AST/StmtOpenMP.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace clang;
using namespace datause;

void FunctionLowering::statement(const Stmt *S) {
  const Nesting Level(*this);
  if (!S || !Level)
    return;
  S = labels(S);
  const llvm::SaveAndRestore Certain(MayBeSkipped, false);
  if (Context.getLangOpts().CPlusPlus && !isa<CompoundStmt>(S))
    Statement = range(S->getBeginLoc());
  const CleanupId Outer = Cleanups.top();
  switch (S->getStmtClass()) {
  case Stmt::NullStmtClass:
    return;
  case Stmt::CompoundStmtClass:
    for (const Stmt *Each : cast<CompoundStmt>(S)->body())
      statement(Each);
    return leaveScope(Outer);
  case Stmt::DeclStmtClass:
    for (const Decl *Each : cast<DeclStmt>(S)->decls())
      declaration(Each);
    return;
  case Stmt::IfStmtClass:
    ifStatement(cast<IfStmt>(S));
    return leaveScope(Outer);
  case Stmt::SwitchStmtClass:
    switchStatement(cast<SwitchStmt>(S));
    return leaveScope(Outer);
  case Stmt::WhileStmtClass: {
    const auto *While = cast<WhileStmt>(S);
    return loop(
        {S, While->getBody(), While->getCond(), nullptr, While->getConditionVariableDeclStmt()});
  }
  case Stmt::DoStmtClass:
    return loop({S, cast<DoStmt>(S)->getBody(), cast<DoStmt>(S)->getCond()});
  case Stmt::ForStmtClass: {
    const auto *For = cast<ForStmt>(S);
    statement(For->getInit());
    loop({S, For->getBody(), For->getCond(), For->getInc(), For->getConditionVariableDeclStmt()});
    return leaveScope(Outer);
  }
  case Stmt::CXXForRangeStmtClass:
    rangeLoop(cast<CXXForRangeStmt>(S));
    return leaveScope(Outer);
  case Stmt::CXXTryStmtClass: {
    const auto *Try = cast<CXXTryStmt>(S);
    return tryStatement(Try, [&] { statement(Try->getTryBlock()); }, /*Rethrows=*/false);
  }
  case Stmt::BreakStmtClass:
    return jumpTo(Jumps.Break);
  case Stmt::ContinueStmtClass:
    return jumpTo(Jumps.Continue);
  case Stmt::ReturnStmtClass:
    return returnStatement(cast<ReturnStmt>(S));
  case Stmt::GotoStmtClass:
    return B.jump(Jumps.pathTo(cast<GotoStmt>(S)->getLabel(), Cleanups.top()));
  case Stmt::IndirectGotoStmtClass:
    return computedGoto(cast<IndirectGotoStmt>(S));
  case Stmt::GCCAsmStmtClass:
    return assembly(cast<GCCAsmStmt>(S));
  default:
    if (const auto *E = dyn_cast<Expr>(S))
      expressionStatement(E);
    else if (const auto *Directive = dyn_cast<OMPExecutableDirective>(S))
      directive(Directive);
    else
      fallback(S, Context.VoidTy);
  }
}

/// Lowers the labels before a statement, and returns the statement.
const Stmt *FunctionLowering::labels(const Stmt *S) {
  for (;;) {
    if (const auto *Case = dyn_cast<SwitchCase>(S)) {
      switchCase(Case);
      S = Case->getSubStmt();
    } else if (const auto *Labelled = dyn_cast<LabelStmt>(S)) {
      Jumps.startLabel(Labelled->getDecl(), Cleanups.top());
      S = Labelled->getSubStmt();
    } else if (const auto *Attributed = dyn_cast<AttributedStmt>(S)) {
      S = Attributed->getSubStmt();
    } else {
      return S;
    }
  }
}

void FunctionLowering::expressionStatement(const Expr *E) {
  if (const auto *Bare = dyn_cast<DeclRefExpr>(E->IgnoreParenImpCasts()))
    flag(Bare->getDecl(), DU_MARKED);
  scoped([&] { discard(E); });
}

void FunctionLowering::declaration(const Decl *D) {
  if (const auto *Alias = dyn_cast<TypedefNameDecl>(D))
    return saveBounds(Alias->getUnderlyingType());
  if (const auto *Class = dyn_cast<CXXRecordDecl>(D))
    return U.addLocalClass(Class);
  const auto *Variable = dyn_cast<VarDecl>(D);
  if (!Variable)
    return U.exposeReduction(D);
  saveBounds(Variable->getType());
  // Constant expressions read its fields, and are not lowered.
  if (Variable->isConstexpr())
    U.Types.pun(Variable->getType());
  if (Variable->isStaticLocal())
    staticLocal(Variable);
  else if (Variable->hasLocalStorage())
    localVariable(Variable);
  declareBindings(Variable);
}

/// The names for the parts of a tuple are references of their own.
void FunctionLowering::declareBindings(const VarDecl *Variable) {
  if (const auto *Parted = dyn_cast<DecompositionDecl>(Variable))
    for (const BindingDecl *Binding : Parted->bindings())
      if (const VarDecl *Holder = Binding->getHoldingVar())
        declaration(Holder);
}

void FunctionLowering::staticLocal(const VarDecl *Variable) {
  const du_id Symbol = U.Symbols.symbol(Variable);
  const du_range Name = range(Variable->getLocation());
  Locals.addStatic(Variable);
  if (hasDynamicInit(Variable))
    when(B.opaque(SizeType), Name,
         [&] { initialiseVariable(placeAt(B.symbol(Symbol), Variable->getType()), Variable); });
  // Getting here is what has it destroyed at the end, and keeps its initialiser from running later.
  if (U.Std.needsDestruction(Variable->getType()) ||
      (hasDynamicInit(Variable) && Variable->getInit()->HasSideEffects(Context)))
    callModel("__datause_use", {{B.opaque(SizeType), {}}}, Context.VoidTy, Name);
}

void FunctionLowering::initialiseVariable(const Place &To, const VarDecl *Variable) {
  const Expr *Init = Variable->getInit();
  const du_range Whole = range({Variable->getLocation(), Init->getEndLoc()});
  const uint32_t Flags = macroFlag(Variable->getLocation());
  const llvm::SaveAndRestore Outer(Extended, {});
  scoped([&] {
    if (!Variable->hasLocalStorage() || !To.Type.isConstant(Context) || To.Flags & DU_VOLATILE ||
        !To.Type->isIntegerType())
      return initialise(To, Init, Whole, Flags);
    const auto Known = B.constant(store(To, value(Init), Whole, Flags));
    local(Variable).Constant = Known;
  });
  for (const Cleanup &Each : Extended)
    Cleanups.push(Each);
  if (!Extended.empty())
    flag(Variable, DU_ACTS);
}

void FunctionLowering::localVariable(const VarDecl *Variable) {
  const QualType Type = Variable->getType();
  const VariableId Id = local(Variable).Storage;
  const du_range Name = range(Variable->getLocation());
  const bool IsResult = local(Variable).IsIndirect && !Type->isReferenceType();
  Place Storage = placeAt(B.variable(Id), Type);
  if (IsResult) {
    B.store(B.variable(Id), PointerType, B.load(B.variable(Result), PointerType, DU_IMPLICIT, Name),
            DU_IMPLICIT, Name);
    Storage.Address = B.load(B.variable(Id), PointerType, DU_IMPLICIT, Name);
  }
  if (Type->isVariableArrayType())
    unknownCall({{sizeOf(Type), {}}}, Context.VoidTy, Name);
  const Expr *Init = Variable->getInit();
  if (!Init || (Context.getLangOpts().CPlusPlus && isAggregate(Type) && !IsResult))
    B.enter(Id, Name);
  if (Init)
    initialiseVariable(Storage, Variable);
  if (Init && !Failure && Type.isConstant(Context) && !(Storage.Flags & DU_VOLATILE) &&
      (local(Variable).Constant || Variable->isConstexpr() ||
       Init->isConstantInitializer(U.Context, /*ForRef=*/false)))
    B.flagVariable(Id, DU_CONSTANT);
  const auto *Construct = Init ? dyn_cast<CXXConstructExpr>(Init->IgnoreImplicit()) : nullptr;
  if (!Type->isReferenceType() &&
      (Variable->isCXXForRangeDecl() ||
       (Construct && Construct->getConstructor()->isCopyConstructor() && !Construct->isElidable())))
    B.flagVariable(Id, DU_COPIED);
  if (U.Std.needsDestruction(Type)) {
    const llvm::SaveAndRestore Uncertain(MayBeSkipped, IsResult);
    destroyLater(Storage, Name);
    flag(Variable, DU_ACTS);
    local(Variable).Armed = Cleanups.innermost().Armed;
  }
  if (Variable->hasAttr<CleanupAttr>())
    Cleanups.push({Cleanup::Attribute, Name, Variable});
}

void FunctionLowering::returnStatement(const ReturnStmt *Return) {
  const CleanupId Outer = Cleanups.top();
  const Expr *Value = Return->getRetValue();
  const QualType Type = Function->getReturnType();
  const VarDecl *Named = Return->getNRVOCandidate();
  const du_range Range = range(Return->getSourceRange());
  if (Named && Named->isNRVOVariable() && local(Named).IsIndirect) {
    local(Named).Evaluated = true;
    if (const VariableId Armed = local(Named).Armed; Armed != DU_NONE)
      B.store(B.variable(Armed), SizeType, B.integer(SizeType, 0), DU_IMPLICIT, Range);
  } else if (Value && (Result == DU_NONE || Value->getType()->isVoidType())) {
    discard(Value);
  } else if (Value) {
    ExprId Address = B.variable(Result);
    if (isAggregate(Type)) {
      Address = B.load(Address, PointerType, DU_IMPLICIT, Range);
      U.Callbacks.insert(Type->getAsCXXRecordDecl());
    }
    initialise(placeAt(Address, Type.getAtomicUnqualifiedType()), Value, Range);
  }
  // C++17 [except.ctor]: if the destructor of a local throws, the result is destroyed too.
  auto MayLoseResult = [&] {
    when(B.opaque(SizeType), Range, [&] {
      destroy(placeAt(B.load(B.variable(Result), PointerType, DU_IMPLICIT, Range), Type), Range);
      raise({}, Range);
    });
  };
  if (Result != DU_NONE && U.Std.needsDestruction(Type) && Cleanups.mayThrow()) {
    MayLoseResult();
    leaveScope(DU_NONE);
    MayLoseResult();
  }
  jumpTo({DU_EXIT_BLOCK, DU_NONE});
  Cleanups.setTop(Outer);
}

/// `Result` takes the value, if there is one, before the cleanups run.
void FunctionLowering::statementExpression(const StmtExpr *E,
                                           llvm::function_ref<void(const Expr *)> Result) {
  const CleanupId Outer = Cleanups.top();
  const CompoundStmt *Body = E->getSubStmt();
  const Stmt *Last = E->getType()->isVoidType() ? nullptr : compat::resultOf(Body);
  for (const Stmt *Each : Body->body()) {
    if (Each == Last)
      Result(cast<Expr>(labels(Each)));
    else
      statement(Each);
  }
  leaveScope(Outer);
}

void FunctionLowering::jumpTo(Target To) {
  if (To.Block == DU_NONE) {
    Failure = "a jump leaves the header of its loop";
    return;
  }
  unwindTo(To.Cleanups);
  B.jump(To.Block);
}

void FunctionLowering::finishGotos() {
  for (const JumpTargets::PendingGoto &Goto : Jumps.pending()) {
    B.start(Goto.From.Block);
    Cleanups.setTop(Goto.From.Cleanups);
    jumpTo(Jumps.label(Goto.Label));
  }
}

void FunctionLowering::computedGoto(const IndirectGotoStmt *Goto) {
  if (const LabelDecl *Label = Goto->getConstantTarget())
    return B.jump(Jumps.pathTo(Label, Cleanups.top()));
  // Clang rejects any other computed goto that could leave the scope of a cleanup.
  Jumps.jumpComputed(PointerType, range(Goto->getTarget()),
                     [&] { return value(Goto->getTarget()); });
}
