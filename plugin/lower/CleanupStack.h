// What has to run on the way out of the scopes that are open. Stacks share their lower parts and
// are never changed, so the id of a top stands for a whole stack until the function is done.
#ifndef DATAUSE_PLUGIN_LOWER_CLEANUPSTACK_H
#define DATAUSE_PLUGIN_LOWER_CLEANUPSTACK_H

#include "library/Operands.h"

#include <vector>

namespace datause {

using CleanupId = du_id;

struct Cleanup {
  enum Kinds { Attribute, Destroy, DestroyOnThrow, Catch, EndHandler } Kind;
  du_range Range;
  const clang::VarDecl *Variable = nullptr; // with the cleanup attribute
  Place Object{};
  VariableId Armed = DU_NONE; // says whether the object exists, if it may not
  CleanupId Outer = DU_NONE;
  BlockId Landing = DU_NONE; // where an exception starts to unwind this stack

  bool runsWithoutException() const { return Kind != DestroyOnThrow && Kind != Catch; }
};

class CleanupStack {
public:
  explicit CleanupStack(FunctionBuilder &B) : B(B) {}

  CleanupId top() const { return Top; }
  void setTop(CleanupId Stack) { Top = Stack; }
  bool empty() const { return Top == DU_NONE; }
  Cleanup &innermost() { return All[Top]; }
  void push(Cleanup Added);
  Cleanup pop();
  /// Whether a destructor that is due may throw.
  bool mayThrow() const;

  BlockId landing(CleanupId Stack);
  /// Fills each landing that was asked for, other than those of handlers.
  void finishLandings(llvm::function_ref<void(const Cleanup &)> Run);

private:
  FunctionBuilder &B;
  std::vector<Cleanup> All;
  CleanupId Top = DU_NONE;
};

} // namespace datause

#endif
