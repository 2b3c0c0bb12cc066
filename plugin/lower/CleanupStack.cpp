#include "lower/CleanupStack.h"

#include "support/Functions.h"

using namespace clang;
using namespace datause;

void CleanupStack::push(Cleanup Added) {
  Added.Outer = Top;
  All.push_back(Added);
  Top = All.size() - 1;
}

Cleanup CleanupStack::pop() {
  const Cleanup Taken = All[Top];
  Top = Taken.Outer;
  return Taken;
}

bool CleanupStack::mayThrow() const {
  for (CleanupId Id = Top; Id != DU_NONE; Id = All[Id].Outer) {
    if (All[Id].Kind != Cleanup::Destroy)
      continue;
    const auto *Class = All[Id].Object.Type->getBaseElementTypeUnsafe()->getAsCXXRecordDecl();
    if (Class->getDestructor() && datause::mayThrow(Class->getDestructor()))
      return true;
  }
  return false;
}

BlockId CleanupStack::landing(CleanupId Stack) {
  if (All[Stack].Landing == DU_NONE)
    All[Stack].Landing = B.newBlock();
  return All[Stack].Landing;
}

void CleanupStack::finishLandings(llvm::function_ref<void(const Cleanup &)> Run) {
  // Inner cleanups come later in the list, and ask for the landings of outer ones.
  for (CleanupId Id = All.size(); Id-- > 0;) {
    const Cleanup Each = All[Id];
    if (Each.Landing == DU_NONE || Each.Kind == Cleanup::Catch)
      continue;
    B.startLanding(Each.Landing, Each.Range);
    Top = Each.Outer;
    Run(Each);
    if (Each.Outer != DU_NONE)
      B.jump(landing(Each.Outer));
    else
      B.stop();
  }
}
