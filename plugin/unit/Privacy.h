// Which fields of a class can be named only by code that this unit lowers.
#ifndef DATAUSE_PLUGIN_UNIT_PRIVACY_H
#define DATAUSE_PLUGIN_UNIT_PRIVACY_H

#include "clang/AST/DeclCXX.h"
#include "llvm/ADT/DenseSet.h"

namespace datause {

class Privacy {
public:
  explicit Privacy(const clang::CXXRecordDecl *Class) { visit(Class); }

  /// DU_PRIVATE, or DU_CONFIGURED if a template mentions the field, or neither.
  uint32_t flagsOf(const clang::FieldDecl *Field) const;

private:
  void visit(const clang::CXXRecordDecl *Class);
  void visitMember(const clang::Decl *Member);
  /// A default argument or a member's initialiser runs wherever it is used.
  void visitDefault(const clang::Expr *Value);
  void visitFunction(const clang::FunctionDecl *Function);

  bool HasUnseenReader = false;
  llvm::DenseSet<const clang::IdentifierInfo *> InTemplates, InDefaults;
};

} // namespace datause

#endif
