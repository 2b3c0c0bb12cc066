// All that differs between the versions of Clang that the plugin can be built for.
#ifndef DATAUSE_PLUGIN_SUPPORT_COMPAT_H
#define DATAUSE_PLUGIN_SUPPORT_COMPAT_H

#include "clang/AST/ASTContext.h"
#include "clang/AST/ExprCXX.h"
#include "clang/Basic/Builtins.h"
#include "clang/Basic/Version.h"

#include <algorithm>
#include <optional>

namespace datause::compat {

inline bool startsWith(llvm::StringRef Text, llvm::StringRef Start) {
  return Text.consume_front(Start);
}

inline bool endsWith(llvm::StringRef Text, llvm::StringRef End) { return Text.consume_back(End); }

template <typename Item, typename Value>
bool isAmong(std::initializer_list<Item> Items, const Value &Wanted) {
  return std::find(Items.begin(), Items.end(), Wanted) != Items.end();
}

inline bool fitsInt64(const llvm::APSInt &Value) {
  return Value.isSigned() ? Value.isSignedIntN(64) : Value.isIntN(63);
}

inline clang::QualType typeOf(const clang::RecordDecl *Record) {
#if CLANG_VERSION_MAJOR >= 22
  return Record->getASTContext().getCanonicalTagType(Record);
#else
  return Record->getASTContext().getRecordType(Record);
#endif
}

/// An aggregate that is initialised from parentheses.
struct ParenList {
  llvm::ArrayRef<clang::Expr *> Inits;
  const clang::FieldDecl *UnionField;
};

inline std::optional<ParenList> asParenList([[maybe_unused]] const clang::Expr *E) {
#if CLANG_VERSION_MAJOR >= 16
  if (const auto *List = llvm::dyn_cast<clang::CXXParenListInitExpr>(E))
    return ParenList{List->getInitExprs(), List->getInitializedFieldInUnion()};
#endif
  return std::nullopt;
}

inline bool isParallelMasked([[maybe_unused]] const clang::Stmt *S) {
#if CLANG_VERSION_MAJOR >= 15
  return S->getStmtClass() == clang::Stmt::OMPParallelMaskedDirectiveClass;
#else
  return false;
#endif
}

/// What a lambda can capture.
#if CLANG_VERSION_MAJOR >= 16
using Captured = clang::ValueDecl;
#else
using Captured = clang::VarDecl;
#endif

/// An engine that nothing is said to.
struct SilentEngine {
  clang::IgnoringDiagConsumer Ignored;
#if CLANG_VERSION_MAJOR >= 21
  clang::DiagnosticOptions Options;
  clang::DiagnosticsEngine Engine{new clang::DiagnosticIDs, Options, &Ignored, false};
#else
  clang::DiagnosticsEngine Engine{new clang::DiagnosticIDs, new clang::DiagnosticOptions, &Ignored,
                                  false};
#endif
};

inline unsigned bitWidth(const clang::FieldDecl *Field) {
#if CLANG_VERSION_MAJOR >= 20
  return Field->getBitWidthValue();
#else
  return Field->getBitWidthValue(Field->getASTContext());
#endif
}

inline bool isUnnamedBitField(const clang::FieldDecl *Field) {
  return Field->isBitField() && !Field->getDeclName();
}

/// Whether one entry of an initialiser list stands for several elements, as #embed does.
inline bool isEmbed([[maybe_unused]] const clang::Expr *E) {
#if CLANG_VERSION_MAJOR >= 19
  return llvm::isa<clang::EmbedExpr>(E->IgnoreParenImpCasts());
#else
  return false;
#endif
}

/// The statement that gives a statement expression its value.
inline const clang::Stmt *resultOf(const clang::CompoundStmt *Body) {
#if CLANG_VERSION_MAJOR >= 22
  return Body->body_back();
#else
  return Body->getStmtExprResult();
#endif
}

inline std::string textOf(const clang::FileScopeAsmDecl *Assembly) {
#if CLANG_VERSION_MAJOR >= 21
  return Assembly->getAsmString();
#else
  return Assembly->getAsmString()->getString().str();
#endif
}

inline bool isPureVirtual(const clang::FunctionDecl *Function) {
#if CLANG_VERSION_MAJOR >= 18
  return Function->isPureVirtual();
#else
  return Function->isPure();
#endif
}

/// The function as a method that has a `this`, or null.
inline const clang::CXXMethodDecl *withThis(const clang::FunctionDecl *Function) {
  const auto *Method = llvm::dyn_cast_or_null<clang::CXXMethodDecl>(Function);
#if CLANG_VERSION_MAJOR >= 18
  return Method && Method->isImplicitObjectMemberFunction() ? Method : nullptr;
#else
  return Method && Method->isInstance() ? Method : nullptr;
#endif
}

/// Whether it makes neither a base, nor the object of a constructor that delegates to it.
inline bool makesWholeObject(const clang::CXXConstructExpr *E) {
#if CLANG_VERSION_MAJOR >= 18
  return E->getConstructionKind() == clang::CXXConstructionKind::Complete;
#else
  return E->getConstructionKind() == clang::CXXConstructExpr::CK_Complete;
#endif
}

inline bool isVaStart(unsigned Builtin) {
  using namespace clang::Builtin;
#if CLANG_VERSION_MAJOR >= 21
  if (Builtin == BI__builtin_c23_va_start)
    return true;
#endif
  return Builtin == BI__builtin_va_start || Builtin == BI__builtin_stdarg_start ||
         Builtin == BI__builtin_ms_va_start || Builtin == BIva_start || Builtin == BI__va_start;
}

} // namespace datause::compat

#endif
