// std::thread. libstdc++ starts one in compiled code; libc++ calls pthread_create from its header.
#include "library/Library.h"

using namespace clang;
using namespace datause;

Library::Outcome Library::threadMethod() {
  const auto *Owner = cast<CXXMethodDecl>(Callee)->getParent();
  const auto *Outer = dyn_cast<CXXRecordDecl>(Owner->getDeclContext());
  // The base of a thread's work holds nothing.
  if (isa<CXXDestructorDecl>(Callee) && Outer && stdName(Outer) == "thread" &&
      Owner->getName() == "_State")
    return DU_NONE;
  if (stdName(Owner) != "thread" || !is({"_M_start_thread"}) || Args.empty() ||
      Std.of(Args[0].Type).Kind != StdKind::UniquePtr)
    return std::nullopt;
  const CXXRecordDecl *Work = Std.of(Args[0].Type).Element->getAsCXXRecordDecl();
  if (!Work || !Work->hasDefinition())
    return std::nullopt;
  for (const CXXMethodDecl *Method : Work->methods()) {
    if (!Method->isVirtual() || !Method->getIdentifier() || Method->getName() != "_M_run")
      continue;
    const ExprId State = load(pointer(placeOf(Args[0])));
    L.emitCall(L.virtualCallee(State, Method, Range), {{State, {}}}, Context.VoidTy,
               {Range, DU_DEFERRED});
    L.emitCall(DU_NONE, {{Self.Address, {}}}, Context.VoidTy, {Range, DU_IN_LIBRARY});
    return DU_NONE;
  }
  return std::nullopt;
}
