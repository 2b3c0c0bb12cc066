// Portable programs carry their own headers for parts of the C library, as gnulib has them do.
#ifndef DATAUSE_PLUGIN_SUPPORT_BORROWED_H
#define DATAUSE_PLUGIN_SUPPORT_BORROWED_H

#include "clang/AST/Decl.h"

namespace datause {

/// Whether it is a function or a variable of the C library that this unit declares for itself.
bool isBorrowed(const clang::ValueDecl *D);

} // namespace datause

#endif
