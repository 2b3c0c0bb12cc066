#include "support/Names.h"

#include "clang/AST/ASTLambda.h"
#include "clang/AST/Attr.h"
#include "clang/AST/Mangle.h"
#include "clang/Basic/DiagnosticOptions.h"

using namespace clang;
using namespace datause;

static std::string ownName(const ValueDecl *D) {
  if (isa<CXXConstructorDecl, CXXDestructorDecl>(D))
    return (isa<CXXDestructorDecl>(D) ? "~" : "") +
           cast<CXXMethodDecl>(D)->getParent()->getNameAsString();
  return isa<CXXConversionDecl>(D) ? "operator (conversion)" : D->getNameAsString();
}

std::string datause::sourceName(const ValueDecl *D) {
  const auto *Function = dyn_cast<FunctionDecl>(D);
  if (!Function || Function->isExternC())
    return D->getNameAsString();
  if (isLambdaCallOperator(Function))
    return "lambda";
  std::string Name = ownName(D);
  for (const DeclContext *Scope = D->getDeclContext(); Scope && !Scope->isFunctionOrMethod();
       Scope = Scope->getParent()) {
    const auto *Named = dyn_cast<NamedDecl>(Scope);
    if (Named && Named->getIdentifier() && !Scope->isInlineNamespace())
      Name.insert(0, Named->getName().str() + "::");
  }
  return Name;
}

bool datause::isMangled(const ValueDecl *D) {
  const bool IsCXX = D->getLangOpts().CPlusPlus;
  if (const auto *Function = dyn_cast<FunctionDecl>(D))
    return Function->hasAttr<OverloadableAttr>() ||
           (IsCXX && !Function->isExternC() && !Function->isMain());
  const auto *Variable = cast<VarDecl>(D);
  return IsCXX && !Variable->isExternC() &&
         (!Variable->getDeclContext()->getRedeclContext()->isTranslationUnit() ||
          isa<VarTemplateSpecializationDecl, DecompositionDecl>(Variable));
}

Mangler::Mangler(ASTContext &Context)
    : Itanium(ItaniumMangleContext::create(Context, Silent.Engine)) {
  Silent.Engine.setSuppressAllDiagnostics(true);
}

Mangler::~Mangler() = default;

std::string Mangler::name(const ValueDecl *D) {
  GlobalDecl Whole;
  if (const auto *Constructor = dyn_cast<CXXConstructorDecl>(D))
    Whole = GlobalDecl(Constructor, Ctor_Complete);
  else if (const auto *Destructor = dyn_cast<CXXDestructorDecl>(D))
    Whole = GlobalDecl(Destructor, Dtor_Complete);
  else if (const auto *Function = dyn_cast<FunctionDecl>(D))
    Whole = GlobalDecl(Function);
  else
    Whole = GlobalDecl(cast<VarDecl>(D));
  std::string Name;
  llvm::raw_string_ostream Out(Name);
  Itanium->mangleCXXName(Whole, Out);
  return Name;
}
