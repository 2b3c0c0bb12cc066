// What happens on the way out of a scope: destructors, cleanup functions, and exceptions.
//
// Throwing is a call of unknown code that is given the object, and a handler finds that object in
// escaped memory. So a thrown value is always used, and the edges to a landing only carry values.
#include "lower/FunctionLowering.h"

#include "clang/AST/StmtCXX.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace clang;
using namespace datause;

void FunctionLowering::destroyLater(const Place &Object, du_range Range) {
  if (!U.Std.needsDestruction(Object.Type))
    return;
  Cleanup Added{Cleanup::Destroy, Range, nullptr, Object};
  if (MayBeSkipped) {
    Added.Armed = B.addTemporary(SizeType, DU_NONE, Range);
    B.store(B.variable(Added.Armed), SizeType, B.integer(SizeType, 1), DU_IMPLICIT, Range);
  }
  Cleanups.push(Added);
}

void FunctionLowering::destroyOnThrow(const Place &Part, du_range Range) {
  const CleanupId Outer = Cleanups.top();
  const llvm::SaveAndRestore Uncertain(MayBeSkipped, true);
  destroyLater(Part, Range);
  if (Cleanups.top() != Outer)
    Cleanups.innermost().Kind = Cleanup::DestroyOnThrow;
}

void FunctionLowering::runCleanup(const Cleanup &Each) {
  if (Each.Kind == Cleanup::Attribute)
    callCleanup(Each.Variable);
  else if (Each.Kind == Cleanup::EndHandler)
    callModel("__datause_callback", {}, Context.VoidTy, Each.Range);
  else if (Each.Armed == DU_NONE)
    destroy(Each.Object, Each.Range);
  else
    when(B.load(B.variable(Each.Armed), SizeType, DU_IMPLICIT, Each.Range), Each.Range,
         [&] { destroy(Each.Object, Each.Range); });
}

/// Runs the cleanups above `Outer`, for a path that leaves their scopes.
void FunctionLowering::unwindTo(CleanupId Outer) {
  const CleanupId Top = Cleanups.top();
  while (Cleanups.top() != Outer && !Cleanups.empty()) {
    const Cleanup Next = Cleanups.pop();
    if (Next.runsWithoutException())
      runCleanup(Next);
  }
  Cleanups.setTop(Top);
}

void FunctionLowering::leaveScope(CleanupId Outer) {
  if (B.isOpen())
    unwindTo(Outer);
  Cleanups.setTop(Outer);
}

void FunctionLowering::scoped(Action Do) {
  const CleanupId Outer = Cleanups.top();
  Do();
  leaveScope(Outer);
}

/// Adds the edges that a longjmp or an exception would take from here.
void FunctionLowering::leaveAbnormally(bool MayThrow) {
  if (SecondReturn != DU_NONE)
    B.mayJump(SecondReturn);
  if (MayThrow && !Cleanups.empty() && Context.getLangOpts().Exceptions)
    B.mayJump(Cleanups.landing(Cleanups.top()));
}

void FunctionLowering::handler(const CXXCatchStmt *Handler) {
  // The exception is destroyed there, by a destructor that was exposed when it was thrown.
  Cleanups.push({Cleanup::EndHandler, range(Handler->getCatchLoc())});
  if (const VarDecl *Variable = Handler->getExceptionDecl()) {
    const du_range Range = range(Variable->getLocation());
    const QualType Type = Variable->getType();
    const Place Caught = placeAt(B.variable(local(Variable).Storage), Type);
    U.Types.expose(Type);
    if (isAggregate(Type)) {
      U.Unseen.mentions(Variable->getInit());
      unknownCall({{Caught.Address, Range}}, Context.VoidTy, Range);
      destroyLater(Caught, Range);
    } else {
      store(Caught, B.opaque(Caught.Access), Range, DU_IMPLICIT);
    }
  }
  statement(Handler->getHandlerBlock());
}

void FunctionLowering::tryStatement(const CXXTryStmt *Try, Action Body, bool Rethrows) {
  const CleanupId Outer = Cleanups.top();
  const du_range Range = range(Try->getTryLoc());
  const BlockId Done = B.newBlock();
  Cleanups.push({Cleanup::Catch, Range});
  const BlockId Dispatch = Cleanups.landing(Cleanups.top());
  Body();
  leaveScope(Outer);
  B.jump(Done);
  B.startLanding(Dispatch, Range);
  const BlockId Choice = B.stop();
  for (unsigned I = 0; I < Try->getNumHandlers(); ++I) {
    const BlockId Start = B.newBlock();
    B.edge(Choice, Start);
    B.startLanding(Start, Range);
    scoped([&] { handler(Try->getHandler(I)); });
    if (Rethrows)
      raise({}, Range);
    B.jump(Done);
  }
  if (Try->getHandler(Try->getNumHandlers() - 1)->getExceptionDecl()) {
    const BlockId Onward = Outer == DU_NONE ? B.newBlock() : Cleanups.landing(Outer);
    B.edge(Choice, Onward);
    if (Outer == DU_NONE) {
      B.startLanding(Onward, Range);
      B.stop();
    }
  }
  B.start(Done);
}

void FunctionLowering::raise(ArrayRef<du_argument> Thrown, du_range Range) {
  B.call(DU_NONE, Thrown, type(Context.VoidTy), 0, Range);
  if (!Cleanups.empty() && Context.getLangOpts().Exceptions)
    B.edge(Cleanups.landing(Cleanups.top()));
  B.stop();
}

void FunctionLowering::throwExpression(const CXXThrowExpr *E) {
  const du_range Range = range(E);
  const Expr *Value = E->getSubExpr();
  if (!Value)
    return raise({}, Range);
  const Place Thrown = temporary(Value->getType(), Range);
  initialise(Thrown, Value, Range);
  U.Unseen.object(Value->getType());
  raise({{Thrown.Address, Range}}, Range);
}
