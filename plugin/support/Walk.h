// Visits all that is below a statement, without recursion, so that any depth is safe.
#ifndef DATAUSE_PLUGIN_SUPPORT_WALK_H
#define DATAUSE_PLUGIN_SUPPORT_WALK_H

#include "clang/AST/Expr.h"
#include "llvm/ADT/STLFunctionalExtras.h"

namespace clang {
class OMPClause;
} // namespace clang

namespace datause {

enum class Step { Into, Over, Stop };

/// Goes in source order, and also into blocks, default arguments and OpenMP clauses. False if
/// the visitor stopped it.
bool walk(const clang::Stmt *Root, llvm::function_ref<Step(const clang::Stmt *)> Visit);
void forEachNode(const clang::Stmt *Root, llvm::function_ref<void(const clang::Stmt *)> Visit);

/// Visits the roots of a function's code: its member initialisers, and its body.
void forEachPart(const clang::FunctionDecl *Definition,
                 llvm::function_ref<void(const clang::Stmt *)> Visit);

/// Some may be null.
llvm::SmallVector<const clang::Stmt *> operandsOf(clang::OMPClause *Clause);

/// The variable, function, enumerator or field that this node itself names, or null.
const clang::ValueDecl *namedBy(const clang::Stmt *S);

/// Visits the types among template arguments, and in their packs.
void forEachType(llvm::ArrayRef<clang::TemplateArgument> Arguments,
                 llvm::function_ref<void(clang::QualType)> Visit);

/// Visits each run of identifier characters in text that is not C, such as assembly.
void forEachWord(llvm::StringRef Text, llvm::function_ref<void(llvm::StringRef)> Visit);

} // namespace datause

#endif
