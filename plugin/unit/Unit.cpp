#include "unit/Unit.h"

#include "support/Definitions.h"
#include "support/Functions.h"

#include "clang/AST/DeclOpenMP.h"

using namespace clang;
using namespace datause;

void Unit::addLocalClass(const CXXRecordDecl *Class) {
  if (Locs.isSystem(Class->getLocation()))
    return;
  forEachDeclaration(SmallVector<const Decl *>(Class->decls()), Locs, [&](const Decl *D) {
    if (const auto *Function = dyn_cast<FunctionDecl>(D);
        Function && !isMadeByCompiler(Function) && Function->hasBody())
      Symbols.symbol(Function);
  });
}

void Unit::exposeReduction(const Decl *D) {
  if (const auto *Reduction = dyn_cast<OMPDeclareReductionDecl>(D)) {
    Unseen.mentions(Reduction->getCombiner());
    Unseen.mentions(Reduction->getInitializer());
    if (const auto *Private = cast_or_null<DeclRefExpr>(Reduction->getInitPriv()))
      Unseen.mentions(cast<VarDecl>(Private->getDecl())->getInit());
  }
}

const std::optional<llvm::APSInt> &Unit::constantValue(const VarDecl *Variable) {
  auto [Entry, IsNew] = Constants.try_emplace(Variable->getCanonicalDecl());
  if (!IsNew)
    return Entry->second;
  const Expr *Init = Variable->getAnyInitializer();
  Expr::EvalResult Result;
  if (Init && !Init->isValueDependent() && !Variable->isWeak() &&
      Init->EvaluateAsInt(Result, Context))
    Entry->second = Result.Val.getInt();
  return Entry->second;
}
