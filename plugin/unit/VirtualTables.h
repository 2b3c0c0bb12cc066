// Tables of virtual functions, as constant symbols that refer to the function in each slot.
#ifndef DATAUSE_PLUGIN_UNIT_VIRTUALTABLES_H
#define DATAUSE_PLUGIN_UNIT_VIRTUALTABLES_H

#include "datause/sil.h"

#include "clang/AST/DeclCXX.h"

#include <map>
#include <vector>

namespace clang {
struct ThunkInfo;
} // namespace clang

namespace datause {

class Unit;

class VirtualTables {
public:
  /// The table that the subobject at `Offset` bytes points to.
  struct Table {
    int64_t Offset;
    du_id Symbol;
  };

  explicit VirtualTables(Unit &U) : U(U) {}

  /// Those of a whole object, or those that it has only while a constructor or destructor runs.
  llvm::ArrayRef<Table> tablesOf(const clang::CXXRecordDecl *Class, bool IsLasting);
  int64_t slotOf(const clang::CXXMethodDecl *Method);

private:
  du_id targetOf(const clang::CXXMethodDecl *Method, const clang::ThunkInfo *Adjustment);

  Unit &U;
  std::map<std::pair<const clang::CXXRecordDecl *, bool>, std::vector<Table>> Tables;
};

} // namespace datause

#endif
