// Signs in the syntax tree that something is unused on purpose. They never change what is proved.
#ifndef DATAUSE_PLUGIN_INTENT_INTENT_H
#define DATAUSE_PLUGIN_INTENT_INTENT_H

#include "support/Locations.h"

#include "clang/AST/Expr.h"

namespace datause {

/// What the macros of datause/annotations.h say of it.
uint32_t annotatedFlags(const clang::ValueDecl *D);

/// The flags that a variable, parameter or field has from its declaration alone.
uint32_t declaredIntent(const clang::ValueDecl *D, const Locations &Locs);

/// Whether the syntax of a loop, a binding or a handler makes the variable, wanted or not.
bool isSyntax(const clang::VarDecl *Variable);

/// Whether evaluating the expression calls and assigns nothing.
bool isInert(const clang::Expr *E);
/// Whether the statement is `{}`, or only casts inert expressions to void.
bool isDeliberatelyEmpty(const clang::Stmt *S);
/// Whether the function does nothing but fail or return a constant.
bool isStub(const clang::FunctionDecl *Definition);
/// Whether it takes anything and does nothing, as `boost::ignore_unused` does.
bool discardsArguments(const clang::FunctionDecl *Function);

/// Whether something other than the function's own needs decides its parameters.
bool hasImposedSignature(const clang::FunctionDecl *Function);
/// The variable of `x = x`, unless a global or a member may have been meant. Else null.
const clang::VarDecl *selfAssigned(const clang::BinaryOperator *Assignment);

} // namespace datause

#endif
