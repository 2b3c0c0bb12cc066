#include "support/Definitions.h"

#include "clang/AST/DeclFriend.h"
#include "clang/AST/DeclTemplate.h"
#include "llvm/ADT/DenseSet.h"

using namespace clang;
using namespace datause;

namespace {

class Finder {
public:
  Finder(const Locations &Locs, llvm::function_ref<void(const Decl *)> Visit)
      : Locs(Locs), Visit(Visit) {}

  void add(const Decl *D) {
    if (const auto *Friend = dyn_cast<FriendDecl>(D))
      D = Friend->getFriendDecl();
    if (!D)
      return;
    // A system header may open such a block around an include of the user's.
    if (isa<LinkageSpecDecl, ExportDecl>(D))
      return enter(cast<DeclContext>(D));
    if (isa<TemplateDecl, NamespaceDecl, CXXRecordDecl>(D) && Locs.isSystem(D->getLocation()))
      return;
    if (const auto *Function = dyn_cast<FunctionTemplateDecl>(D))
      addInstances(Function);
    else if (const auto *Class = dyn_cast<ClassTemplateDecl>(D))
      addInstances(Class);
    else if (const auto *Variable = dyn_cast<VarTemplateDecl>(D))
      addInstances(Variable);
    else if (D->isTemplated() || isa<VarTemplatePartialSpecializationDecl>(D))
      return;
    else if (isa<NamespaceDecl, CXXRecordDecl>(D))
      enter(cast<DeclContext>(D));
    else
      Visit(D);
  }

private:
  void enter(const DeclContext *Scope) {
    if (Entered.insert(Scope).second)
      for (const Decl *D : Scope->decls())
        add(D);
  }

  template <typename Template> void addInstances(const Template *Generic) {
    if (Templates.insert(Generic->getCanonicalDecl()).second)
      for (const auto *Instance : Generic->specializations())
        for (const Decl *Each : Instance->redecls())
          add(Each);
  }

  const Locations &Locs;
  llvm::function_ref<void(const Decl *)> Visit;
  llvm::DenseSet<const DeclContext *> Entered;
  llvm::DenseSet<const Decl *> Templates;
};

} // namespace

void datause::forEachDeclaration(ArrayRef<const Decl *> Scope, const Locations &Locs,
                                 llvm::function_ref<void(const Decl *)> Visit) {
  Finder Each(Locs, Visit);
  for (const Decl *D : Scope)
    Each.add(D);
}
