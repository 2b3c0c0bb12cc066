// The variables and parameters of one function, and the variables of SIL that hold them.
#ifndef DATAUSE_PLUGIN_LOWER_LOCALTABLE_H
#define DATAUSE_PLUGIN_LOWER_LOCALTABLE_H

#include "support/FunctionBuilder.h"
#include "unit/Unit.h"

#include "llvm/ADT/MapVector.h"

namespace datause {

struct Local {
  VariableId Storage = DU_NONE;
  VariableId Declared = DU_NONE; // differs for a parameter that is passed by address
  bool IsIndirect = false;       // `Storage` holds its address
  bool Evaluated = false;
  std::optional<int64_t> Constant;
  VariableId Armed = DU_NONE; // as in Cleanup, for a variable that lives in the result slot
};

class LocalTable {
public:
  LocalTable(Unit &U, FunctionBuilder &B) : U(U), B(B) {}

  /// Null if it is not of this function, or has not been met. An addition ends each reference.
  Local *find(const clang::VarDecl *Variable);
  Local &add(const clang::VarDecl *Variable, du_range Name, bool InSystemHeader);
  void addParameter(const clang::ParmVarDecl *Parameter, du_range Name, bool InSystemHeader);
  /// Gives a parameter that is passed by address a copy of its own, which it then stands for.
  Local &addCopy(const clang::ParmVarDecl *Parameter, du_range Name);
  void addStatic(const clang::VarDecl *Variable) { Statics.push_back(Variable); }

  auto begin() { return Entries.begin(); }
  auto end() { return Entries.end(); }
  llvm::ArrayRef<const clang::VarDecl *> statics() const { return Statics; }

private:
  Unit &U;
  FunctionBuilder &B;
  llvm::MapVector<const clang::VarDecl *, Local> Entries;
  llvm::SmallVector<const clang::VarDecl *> Statics;
};

} // namespace datause

#endif
