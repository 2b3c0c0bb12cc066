// Where `break`, `continue` and `goto` lead, and which cleanups are still due there.
#ifndef DATAUSE_PLUGIN_LOWER_JUMPTARGETS_H
#define DATAUSE_PLUGIN_LOWER_JUMPTARGETS_H

#include "lower/CleanupStack.h"

namespace datause {

struct Target {
  BlockId Block = DU_NONE;
  CleanupId Cleanups = DU_NONE;
};

class JumpTargets {
public:
  struct PendingGoto {
    Target From;
    const clang::LabelDecl *Label;
  };

  explicit JumpTargets(FunctionBuilder &B) : B(B) {}

  Target &label(const clang::LabelDecl *Label);
  void startLabel(const clang::LabelDecl *Label, CleanupId Cleanups);
  /// A block that leads to the label. Which cleanups it runs is known only at the end, so it may
  /// join those that are pending.
  BlockId pathTo(const clang::LabelDecl *Label, CleanupId Cleanups);
  llvm::ArrayRef<PendingGoto> pending() const { return Gotos; }

  /// Every computed goto stores its address and goes to one block, which picks the label.
  void jumpComputed(du_type Pointer, du_range Range, llvm::function_ref<ExprId()> Address);
  void finishComputed(const clang::Stmt *Body, du_type Pointer, du_type Truth);

  Target Break, Continue;

private:
  FunctionBuilder &B;
  llvm::DenseMap<const clang::LabelDecl *, Target> Labels;
  std::vector<PendingGoto> Gotos;
  BlockId Dispatch = DU_NONE;
  VariableId Chosen = DU_NONE;
  du_range DispatchRange{};
};

} // namespace datause

#endif
