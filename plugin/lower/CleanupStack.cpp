#include "lower/CleanupStack.h"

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
