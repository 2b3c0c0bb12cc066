#include "support/Borrowed.h"

#include "llvm/ADT/StringSwitch.h"

using namespace clang;

/// A program's own function of the same name, such as `error`, seldom has as many parameters.
static unsigned parameterCount(StringRef Name) {
  return llvm::StringSwitch<unsigned>(Name)
      .Case("re_set_syntax", 1)
      .Case("regfree", 1)
      .Case("error", 3)
      .Case("fnmatch", 3)
      .Case("getopt", 3)
      .Case("re_compile_pattern", 3)
      .Case("regcomp", 3)
      .Case("regerror", 4)
      .Case("error_at_line", 5)
      .Case("getopt_long", 5)
      .Case("getopt_long_only", 5)
      .Case("re_match", 5)
      .Case("regexec", 5)
      .Case("re_search", 6)
      .Default(0);
}

bool datause::isBorrowed(const ValueDecl *D) {
  if (!D->getIdentifier())
    return false;
  const StringRef Name = D->getName();
  if (const auto *Variable = dyn_cast<VarDecl>(D))
    return (Name == "optarg" || Name == "optind" || Name == "opterr" || Name == "optopt") &&
           Variable->isExternC() && Variable->hasDefinition() == VarDecl::DeclarationOnly;
  const auto *Function = dyn_cast<FunctionDecl>(D);
  const unsigned Count = Function ? parameterCount(Name) : 0;
  if (!Count || Function->getNumParams() != Count || !Function->isExternC() ||
      Function->isDefined())
    return false;
  return Name.take_front(5) != "error" ||
         (Function->isVariadic() && Function->getParamDecl(0)->getType()->isIntegerType() &&
          Function->getParamDecl(1)->getType()->isIntegerType());
}
