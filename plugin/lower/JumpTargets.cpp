#include "lower/JumpTargets.h"

#include "support/Walk.h"

#include "llvm/ADT/SetVector.h"

using namespace clang;
using namespace datause;

Target &JumpTargets::label(const LabelDecl *Label) {
  Target &Entry = Labels[Label];
  if (Entry.Block == DU_NONE)
    Entry.Block = B.newBlock();
  return Entry;
}

void JumpTargets::startLabel(const LabelDecl *Label, CleanupId Cleanups) {
  Target &Here = label(Label);
  Here.Cleanups = Cleanups;
  B.start(Here.Block);
}

BlockId JumpTargets::pathTo(const LabelDecl *Label, CleanupId Cleanups) {
  if (Cleanups == DU_NONE)
    return label(Label).Block;
  Gotos.push_back({{B.newBlock(), Cleanups}, Label});
  return Gotos.back().From.Block;
}

void JumpTargets::jumpComputed(du_type Pointer, du_range Range,
                               llvm::function_ref<ExprId()> Address) {
  if (Dispatch == DU_NONE) {
    Dispatch = B.newBlock();
    Chosen = B.addTemporary(Pointer, DU_NONE, Range);
    DispatchRange = Range;
  }
  B.store(B.variable(Chosen), Pointer, Address(), 0, Range);
  B.jump(Dispatch);
}

void JumpTargets::finishComputed(const Stmt *Body, du_type Pointer, du_type Truth) {
  if (Dispatch == DU_NONE)
    return;
  llvm::SetVector<const LabelDecl *> Taken;
  forEachNode(Body, [&](const Stmt *S) {
    if (const auto *Address = dyn_cast<AddrLabelExpr>(S);
        Address && Labels.count(Address->getLabel()))
      Taken.insert(Address->getLabel());
  });
  B.start(Dispatch);
  const ExprId Matches = B.mix(Truth, B.load(B.variable(Chosen), Pointer, 0, DispatchRange));
  const BlockId Head = B.stop();
  for (const LabelDecl *Label : Taken)
    B.prune(Head, Matches, true, label(Label).Block, DispatchRange);
}
