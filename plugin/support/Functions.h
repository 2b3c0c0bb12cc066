// What the declaration of a function says about calling it.
#ifndef DATAUSE_PLUGIN_SUPPORT_FUNCTIONS_H
#define DATAUSE_PLUGIN_SUPPORT_FUNCTIONS_H

#include "clang/AST/Expr.h"

namespace datause {

/// Whether it is a function of C with one of the names. `Callee` may be null.
bool isNamed(const clang::FunctionDecl *Callee, std::initializer_list<llvm::StringRef> Names);

bool neverReturns(const clang::CallExpr *Call);

bool mayThrow(const clang::FunctionDecl *Function);

/// Whether the source has no body for it, although it has one: a defaulted member, for example.
bool isMadeByCompiler(const clang::FunctionDecl *Function);

/// The operand of `std::move` and its like, or null.
const clang::Expr *castOperand(const clang::CallExpr *Call);

/// The parameter as it stands in the definition, or that of the template. Null if it is one of a
/// pack, or follows one.
const clang::ParmVarDecl *writtenParameter(const clang::FunctionDecl *Definition,
                                           const clang::ParmVarDecl *Parameter);

/// Whether it is one of the library's global `operator new` and `operator delete`.
bool isLibraryAllocator(const clang::FunctionDecl *Function);

} // namespace datause

#endif
