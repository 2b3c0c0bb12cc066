// Finds the declarations of a unit that are not local to a function.
#ifndef DATAUSE_PLUGIN_SUPPORT_DEFINITIONS_H
#define DATAUSE_PLUGIN_SUPPORT_DEFINITIONS_H

#include "support/Locations.h"

#include "clang/AST/DeclBase.h"

namespace datause {

/// Visits the declarations in a scope, and those in the user's namespaces and classes below it.
/// A template is not visited, but each of its instantiations is.
void forEachDeclaration(llvm::ArrayRef<const clang::Decl *> Scope, const Locations &Locs,
                        llvm::function_ref<void(const clang::Decl *)> Visit);

} // namespace datause

#endif
