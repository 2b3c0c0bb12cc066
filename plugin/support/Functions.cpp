#include "support/Functions.h"

#include "support/StdTypes.h"

#include "clang/AST/ASTLambda.h"
#include "clang/AST/Attr.h"
#include "clang/AST/DeclCXX.h"

using namespace clang;
using namespace datause;

bool datause::isNamed(const FunctionDecl *Callee, std::initializer_list<StringRef> Names) {
  return Callee && Callee->getIdentifier() && llvm::is_contained(Names, Callee->getName()) &&
         (!Callee->getLangOpts().CPlusPlus || Callee->isExternC());
}

bool datause::neverReturns(const CallExpr *Call) {
  // An override of a virtual function may return.
  const FunctionDecl *Callee = Call->getDirectCallee();
  if (const auto *Method = dyn_cast_or_null<CXXMethodDecl>(Callee); Method && Method->isVirtual())
    return false;
  if (Callee && Callee->isNoReturn())
    return true;
  const QualType Pointee = Call->getCallee()->getType()->getPointeeType();
  const auto *Type = Pointee.isNull() ? nullptr : Pointee->getAs<FunctionType>();
  return Type && Type->getNoReturnAttr();
}

bool datause::mayThrow(const FunctionDecl *Function) {
  if (!Function->getLangOpts().Exceptions || Function->hasAttr<NoThrowAttr>())
    return false;
  const auto *Type = Function->getType()->getAs<FunctionProtoType>();
  return !Type || isUnresolvedExceptionSpec(Type->getExceptionSpecType()) || !Type->isNothrow();
}

bool datause::isMadeByCompiler(const FunctionDecl *Function) {
  return isa<CXXMethodDecl>(Function) && Function->isImplicit() ? !isLambdaCallOperator(Function)
                                                                : Function->isDefaulted();
}

const Expr *datause::castOperand(const CallExpr *Call) {
  const FunctionDecl *Callee = Call->getDirectCallee();
  const StringRef Names[] = {"move", "forward", "as_const", "move_if_noexcept"};
  return Callee && Call->getNumArgs() == 1 && llvm::is_contained(Names, stdName(Callee))
             ? Call->getArg(0)
             : nullptr;
}

const ParmVarDecl *datause::writtenParameter(const FunctionDecl *Definition,
                                             const ParmVarDecl *Parameter) {
  const FunctionDecl *Pattern = Definition->getTemplateInstantiationPattern();
  if (!Pattern)
    return Parameter;
  for (const auto &[Written, Each] : llvm::zip(Pattern->parameters(), Definition->parameters())) {
    if (Written->isParameterPack())
      break;
    if (Each == Parameter)
      return Written;
  }
  return nullptr;
}

bool datause::isLibraryAllocator(const FunctionDecl *Function) {
  return Function->isReplaceableGlobalAllocationFunction() && !Function->isDefined();
}
