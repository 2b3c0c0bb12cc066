// What SIL cannot spell becomes a call of unknown code, which uses all that it is given.
#include "lower/FunctionLowering.h"
#include "support/Walk.h"

#include "clang/AST/StmtOpenMP.h"
#include "llvm/ADT/SmallPtrSet.h"

using namespace clang;
using namespace datause;

/// Returns as call() does.
ExprId FunctionLowering::unknownCall(Arguments Given, QualType Result, du_range Range) {
  return emitCall(DU_NONE, std::move(Given), Result, {Range});
}

ExprId FunctionLowering::callOnOperands(const Expr *E, ArrayRef<const Expr *> Operands) {
  Arguments Given;
  for (const Expr *Operand : Operands) {
    U.Types.pun(Operand->getType());
    U.Types.convert(Operand->getType());
    Given.push_back(argument(Operand));
  }
  return emitCall(DU_NONE, std::move(Given), E->getType(), {range(E), DU_IN_LIBRARY});
}

/// For code that finds the parameters in registers or on the stack.
ExprId FunctionLowering::useParameters(QualType Result, du_range Range) {
  Arguments Given;
  for (VariableId Each = 0; Each < ParameterCount; ++Each)
    Given.push_back({B.variable(Each), Range});
  for (const ParmVarDecl *Parameter :
       Function ? Function->parameters() : ArrayRef<ParmVarDecl *>()) {
    U.Types.expose(Parameter->getType());
    U.Types.convert(Parameter->getType());
    if (const Local &Entry = local(Parameter); Entry.Storage != Entry.Declared)
      Given.push_back({B.variable(Entry.Storage), Range});
  }
  return unknownCall(std::move(Given), Result, Range);
}

FunctionLowering::Arguments FunctionLowering::mentionedAddresses(const Stmt *S) {
  U.Unseen.mentions(S);
  Arguments Given;
  llvm::SmallPtrSet<const Decl *, 16> Seen;
  forEachNode(S, [&](const Stmt *Node) {
    const ValueDecl *Named = namedBy(Node);
    if (!Named || !Seen.insert(Named).second)
      return;
    const du_range Range = range(cast<Expr>(Node)->getExprLoc());
    if (isa<VarDecl>(Named) ? isSymbol(Named) && !Named->isTemplated()
                            : isSymbol(Named) && !Context.getLangOpts().CPlusPlus) {
      Given.push_back({B.symbol(U.Symbols.symbol(Named)), Range});
    } else if (Local *Found = Locals.find(dyn_cast<VarDecl>(Named))) {
      Found->Evaluated = true;
      Given.push_back({B.variable(Found->Storage), Range});
    }
  });
  // The bounds of an array are used wherever its type is, and so may the variable arguments be.
  for (const auto &Bound : Bounds)
    Given.push_back({B.variable(Bound.second), {}});
  for (const VariableId Each : {Varargs, This})
    if (Each != DU_NONE)
      Given.push_back({B.variable(Each), {}});
  if (ListedObject != DU_NONE)
    Given.push_back({ListedObject, {}});
  return Given;
}

static bool hasJump(const Stmt *Root) {
  return !walk(Root, [](const Stmt *S) {
    // Clang lets no jump into or out of these.
    if (isa<BlockExpr, LambdaExpr, CapturedStmt, OMPExecutableDirective>(S))
      return Step::Over;
    return isa<ReturnStmt, GotoStmt, IndirectGotoStmt, LabelStmt, BreakStmt, ContinueStmt,
               SwitchCase>(S) ||
                   (isa<GCCAsmStmt>(S) && cast<GCCAsmStmt>(S)->isAsmGoto())
               ? Step::Stop
               : Step::Into;
  });
}

/// Returns as call() does.
ExprId FunctionLowering::fallback(const Stmt *S, QualType Result) {
  if (hasJump(S))
    Failure = "control may jump into or out of a construct that is not lowered";
  return unknownCall(mentionedAddresses(S), Result, range(S->getSourceRange()));
}

static bool mayBeInMemory(StringRef Constraint) {
  return !Constraint.contains('@') && Constraint.find_first_of("moVgX<>") != StringRef::npos;
}

void FunctionLowering::assembly(const GCCAsmStmt *S) {
  U.Symbols.exposeNamesIn(S->generateAsmString(Context));
  Arguments Given;
  SmallVector<std::pair<Place, du_range>> Registers;
  for (unsigned I = 0; I < S->getNumOutputs(); ++I) {
    const Expr *Output = S->getOutputExpr(I)->IgnoreParenNoopCasts(Context);
    const Place Target = place(Output);
    const du_range Range = range(Output);
    U.Types.expose(Output->getType());
    U.Types.convert(Output->getType());
    if (isAggregate(Target.Type) || mayBeInMemory(S->getOutputConstraint(I))) {
      Given.push_back({Target.Address, Range});
      if (Target.Lanes != DU_NONE)
        Given.push_back({Target.Lanes, {}});
      continue;
    }
    if (S->isOutputPlusConstraint(I))
      Given.push_back({load(Target, Range), Range});
    Registers.emplace_back(Target, Range);
  }
  for (unsigned I = 0; I < S->getNumInputs(); ++I) {
    U.Types.expose(S->getInputExpr(I)->getType());
    U.Types.convert(S->getInputExpr(I)->getType());
    Given.push_back(argument(S->getInputExpr(I)));
  }

  const QualType Written = Registers.empty() ? QualType(Context.VoidTy) : Context.getSizeType();
  const ExprId Outcome = unknownCall(std::move(Given), Written, range(S->getSourceRange()));
  for (const auto &[Target, Range] : Registers)
    store(Target, convert(Outcome, Target.Type), Range, macroFlag(S->getAsmLoc()));
  for (unsigned I = 0; I < S->getNumLabels(); ++I)
    B.mayJump(Jumps.pathTo(S->getLabelExpr(I)->getLabel(), Cleanups.top()));
}
