// What the reader and the linker call a function or a static variable.
#ifndef DATAUSE_PLUGIN_SUPPORT_NAMES_H
#define DATAUSE_PLUGIN_SUPPORT_NAMES_H

#include "support/Compat.h"
#include "clang/AST/Decl.h"
#include "clang/Basic/Diagnostic.h"

#include <memory>
#include <string>

namespace clang {
class MangleContext;
} // namespace clang

namespace datause {

/// Has no template arguments, so that every instantiation of a template has the same one.
std::string sourceName(const clang::ValueDecl *D);

/// Whether the linker sees another name than the source does.
bool isMangled(const clang::ValueDecl *D);

class Mangler {
public:
  explicit Mangler(clang::ASTContext &Context);
  ~Mangler();

  /// All the variants of a constructor or destructor have one name.
  std::string name(const clang::ValueDecl *D);

private:
  // Where Clang cannot mangle a name, that must not fail the user's build.
  compat::SilentEngine Silent;
  std::unique_ptr<clang::MangleContext> Itanium;
};

} // namespace datause

#endif
