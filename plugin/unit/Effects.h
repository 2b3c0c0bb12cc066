// Whether code may read or write memory that other code can reach, as far as its text shows.
#ifndef DATAUSE_PLUGIN_UNIT_EFFECTS_H
#define DATAUSE_PLUGIN_UNIT_EFFECTS_H

#include "support/Locations.h"

#include "clang/AST/Expr.h"
#include "llvm/ADT/DenseSet.h"

namespace datause {

class Effects {
public:
  explicit Effects(const Locations &Locs) : Locs(Locs) {}

  /// Whether a call in the expression may write such memory.
  bool callsWriter(const clang::Stmt *Code);
  /// `Function` is the one that the expression is in, or null.
  bool reads(const clang::Expr *E, const clang::FunctionDecl *Function);

private:
  bool isLibrary(const clang::FunctionDecl *Callee) const;
  bool isWriter(const clang::Stmt *S);
  bool writes(const clang::FunctionDecl *Callee);
  bool isReachable(const clang::VarDecl *Local, const clang::FunctionDecl *Function);

  const Locations &Locs;
  llvm::DenseMap<const clang::FunctionDecl *, bool> Writers;
  unsigned Depth = 0;
  const clang::FunctionDecl *Innermost = nullptr; // that writes() is looking at
  const clang::FunctionDecl *Searched = nullptr;
  llvm::DenseSet<const clang::Decl *> Reachable; // the locals of `Searched` that have an address
};

} // namespace datause

#endif
