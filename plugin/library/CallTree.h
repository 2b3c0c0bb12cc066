// Looks through the code that the compiler has instantiated below a call into the library. That
// shows which constructor or operator the call ends in, without resolving overloads again.
#ifndef DATAUSE_PLUGIN_LIBRARY_CALLTREE_H
#define DATAUSE_PLUGIN_LIBRARY_CALLTREE_H

#include "clang/AST/Decl.h"

namespace datause {

/// Visits each node of the root, and of the instantiations that `Follows` lets it reach, nearest
/// first. False if there are too many to see them all.
bool searchCalls(const clang::FunctionDecl *Root,
                 llvm::function_ref<bool(const clang::FunctionDecl *)> Follows,
                 llvm::function_ref<void(const clang::FunctionDecl *, const clang::Stmt *)> Visit);

} // namespace datause

#endif
