// Statements, scopes and jumps.
#include "Compat.h"
#include "FunctionLowering.h"
#include "Walk.h"

#include "clang/AST/Attr.h"
#include "clang/AST/StmtOpenMP.h"

using namespace clang;
using namespace datause;

void FunctionLowering::statement(const Stmt *S) {
  const Nesting Level(*this);
  if (!S || !Level)
    return;
  S = labels(S);
  const CleanupId Outer = Cleanups;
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
    return ifStatement(cast<IfStmt>(S));
  case Stmt::SwitchStmtClass:
    return switchStatement(cast<SwitchStmt>(S));
  case Stmt::WhileStmtClass:
    return loop(S, cast<WhileStmt>(S)->getCond(), nullptr, cast<WhileStmt>(S)->getBody());
  case Stmt::DoStmtClass:
    return loop(S, cast<DoStmt>(S)->getCond(), nullptr, cast<DoStmt>(S)->getBody());
  case Stmt::ForStmtClass: {
    const auto *For = cast<ForStmt>(S);
    statement(For->getInit());
    loop(S, For->getCond(), For->getInc(), For->getBody());
    return leaveScope(Outer);
  }
  case Stmt::BreakStmtClass:
    return jumpTo(Break);
  case Stmt::ContinueStmtClass:
    return jumpTo(Continue);
  case Stmt::ReturnStmtClass:
    return returnStatement(cast<ReturnStmt>(S));
  case Stmt::GotoStmtClass:
    return B.jump(pathTo(cast<GotoStmt>(S)->getLabel()));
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
      Target &Here = label(Labelled->getDecl());
      Here.Cleanups = Cleanups;
      B.start(Here.Block);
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
  discard(E);
}

void FunctionLowering::declaration(const Decl *D) {
  if (const auto *Alias = dyn_cast<TypedefNameDecl>(D))
    return saveBounds(Alias->getUnderlyingType());
  const auto *Variable = dyn_cast<VarDecl>(D);
  if (!Variable)
    return U.exposeReduction(D);
  saveBounds(Variable->getType());
  if (Variable->isStaticLocal()) {
    U.Symbols.symbol(Variable);
    StaticLocals.push_back(Variable);
  } else if (Variable->hasLocalStorage()) {
    localVariable(Variable);
  }
}

void FunctionLowering::localVariable(const VarDecl *Variable) {
  const QualType Type = Variable->getType();
  const VariableId Id = local(Variable).Storage;
  const Place Storage = placeAt(B.variable(Id), Type);
  const du_range Name = range(Variable->getLocation());
  if (Type->isVariableArrayType())
    unknownCall({{sizeOf(Type), {}}}, Context.VoidTy, Name);

  if (const Expr *Init = Variable->getInit()) {
    const du_range Whole = range({Variable->getLocation(), Init->getEndLoc()});
    const uint32_t Flags = macroFlag(Variable->getLocation());
    const bool IsConst = Type.isConstant(Context) && !(Storage.Flags & DU_VOLATILE);
    if (IsConst && Type->isIntegerType()) {
      const auto Known = B.constant(store(Storage, value(Init), Whole, Flags));
      local(Variable).Constant = Known;
    } else {
      initialise(Storage, Init, Whole, Flags);
    }
    if (IsConst && !Failure &&
        (local(Variable).Constant || Init->isConstantInitializer(U.Context, /*ForRef=*/false)))
      B.flagVariable(Id, DU_CONSTANT);
  } else {
    B.enter(Id, Name);
  }

  if (Variable->hasAttr<CleanupAttr>()) {
    AllCleanups.push_back({Cleanups, Variable});
    Cleanups = AllCleanups.size() - 1;
  }
}

void FunctionLowering::returnStatement(const ReturnStmt *Return) {
  const Expr *Value = Return->getRetValue();
  const QualType Type = Function->getReturnType();
  if (Value && (Result == DU_NONE || Value->getType()->isVoidType())) {
    discard(Value);
  } else if (Value) {
    const du_range Range = range(Return->getSourceRange());
    ExprId Address = B.variable(Result);
    if (isAggregate(Type))
      Address = B.load(Address, type(Context.VoidPtrTy), DU_IMPLICIT, Range);
    initialise(placeAt(Address, Type.getAtomicUnqualifiedType()), Value, Range);
  }
  jumpTo({DU_EXIT_BLOCK, DU_NONE});
}

/// `Result` takes the value, if there is one, before the cleanups run.
void FunctionLowering::statementExpression(const StmtExpr *E,
                                           llvm::function_ref<void(const Expr *)> Result) {
  const CleanupId Outer = Cleanups;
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

/// Runs the cleanups above `Outer`, for a path that leaves their scopes.
void FunctionLowering::unwindTo(CleanupId Outer) {
  const CleanupId Top = Cleanups;
  while (Cleanups != Outer && Cleanups != DU_NONE) {
    const Cleanup Next = AllCleanups[Cleanups];
    Cleanups = Next.Outer;
    callCleanup(Next.Variable);
  }
  Cleanups = Top;
}

void FunctionLowering::leaveScope(CleanupId Outer) {
  if (B.isOpen())
    unwindTo(Outer);
  Cleanups = Outer;
}

void FunctionLowering::jumpTo(Target To) {
  if (To.Block == DU_NONE) {
    Failure = "a jump leaves the header of its loop";
    return;
  }
  unwindTo(To.Cleanups);
  B.jump(To.Block);
}

FunctionLowering::Target &FunctionLowering::label(const LabelDecl *Label) {
  Target &Entry = Labels[Label];
  if (Entry.Block == DU_NONE)
    Entry.Block = B.newBlock();
  return Entry;
}

/// A block that leads from here to the label. Which cleanups it runs is known only at the end.
BlockId FunctionLowering::pathTo(const LabelDecl *Label) {
  if (Cleanups == DU_NONE)
    return label(Label).Block;
  Gotos.push_back({{B.newBlock(), Cleanups}, Label});
  return Gotos.back().From.Block;
}

void FunctionLowering::finishGotos() {
  for (const PendingGoto &Goto : Gotos) {
    B.start(Goto.From.Block);
    Cleanups = Goto.From.Cleanups;
    jumpTo(label(Goto.Label));
  }
}

void FunctionLowering::computedGoto(const IndirectGotoStmt *Goto) {
  if (const LabelDecl *Label = Goto->getConstantTarget())
    return B.jump(pathTo(Label));
  // Clang rejects any other computed goto that could leave the scope of a cleanup.
  const du_type Pointer = type(Context.VoidPtrTy);
  const du_range Range = range(Goto->getTarget());
  if (GotoDispatch == DU_NONE) {
    GotoDispatch = B.newBlock();
    GotoAddress = B.addTemporary(Pointer, DU_NONE, Range);
    GotoRange = Range;
  }
  B.store(B.variable(GotoAddress), Pointer, value(Goto->getTarget()), 0, Range);
  B.jump(GotoDispatch);
}

void FunctionLowering::finishComputedGotos() {
  if (GotoDispatch == DU_NONE)
    return;
  llvm::SetVector<const LabelDecl *> Taken;
  forEachNode(Function->getBody(), [&](const Stmt *S) {
    if (const auto *Address = dyn_cast<AddrLabelExpr>(S);
        Address && Labels.count(Address->getLabel()))
      Taken.insert(Address->getLabel());
  });
  B.start(GotoDispatch);
  const ExprId Address = B.load(B.variable(GotoAddress), type(Context.VoidPtrTy), 0, GotoRange);
  const ExprId Matches = B.mix(type(Context.IntTy), Address);
  const BlockId Head = B.stop();
  for (const LabelDecl *Label : Taken)
    B.prune(Head, Matches, true, label(Label).Block, GotoRange);
}

BlockId FunctionLowering::landing(CleanupId Top) {
  if (AllCleanups[Top].Landing == DU_NONE)
    AllCleanups[Top].Landing = B.newBlock();
  return AllCleanups[Top].Landing;
}

void FunctionLowering::finishLandings() {
  // Inner cleanups come later in the list, and ask for the landings of outer ones.
  for (const Cleanup &Each : llvm::reverse(AllCleanups)) {
    if (Each.Landing == DU_NONE)
      continue;
    B.start(Each.Landing);
    Cleanups = Each.Outer;
    callCleanup(Each.Variable);
    if (Each.Outer != DU_NONE) {
      B.jump(landing(Each.Outer));
    } else {
      unknownCall({}, Context.VoidTy, range(Each.Variable->getLocation()));
      B.stop();
    }
  }
}
