#include "library/CallTree.h"

#include "support/Walk.h"

#include "clang/AST/ExprCXX.h"
#include "llvm/ADT/SetVector.h"

using namespace clang;
using namespace datause;

static constexpr size_t MaxSearched = 400;

bool datause::searchCalls(const FunctionDecl *Root,
                          llvm::function_ref<bool(const FunctionDecl *)> Follows,
                          llvm::function_ref<void(const FunctionDecl *, const Stmt *)> Visit) {
  llvm::SetVector<const FunctionDecl *> Reached;
  Reached.insert(Root);
  for (size_t I = 0; I < Reached.size() && I < MaxSearched; ++I) {
    const FunctionDecl *Function = Reached[I]->getDefinition();
    if (!Function || !Function->isTemplateInstantiation())
      continue;
    forEachPart(Function, [&](const Stmt *Part) {
      forEachNode(Part, [&](const Stmt *S) {
        Visit(Function, S);
        const auto *Construct = dyn_cast<CXXConstructExpr>(S);
        const FunctionDecl *Next =
            Construct ? Construct->getConstructor() : dyn_cast_or_null<FunctionDecl>(namedBy(S));
        if (Next && Follows(Next))
          Reached.insert(Next);
      });
    });
  }
  return Reached.size() <= MaxSearched;
}
