// Lowers one translation unit: its own definitions, and what they reach in system headers.
#ifndef DATAUSE_PLUGIN_UNIT_H
#define DATAUSE_PLUGIN_UNIT_H

#include "Symbols.h"

#include <optional>

namespace datause {

class Unit {
public:
  Unit(clang::ASTContext &Context, du_program *Program, Locations &Locs, const HiddenCode &Hidden)
      : Context(Context), Program(Program), Locs(Locs), Hidden(Hidden),
        Types(Context, Program, Locs, Hidden), Symbols(Context, Program, Locs, Types, Hidden) {}

  void lower();
  /// Handles a declaration whose code only OpenMP's run-time library calls.
  void exposeReduction(const clang::Decl *D);
  /// The value of a const integer with static storage, if every build gives it the same one.
  std::optional<llvm::APSInt> constantValue(const clang::VarDecl *Variable);
  clang::SourceLocation locationOfFunction(llvm::StringRef Name) const {
    return Functions.lookup(Name);
  }

  clang::ASTContext &Context;
  du_program *const Program;
  Locations &Locs;
  const HiddenCode &Hidden;
  TypeTable Types;
  SymbolTable Symbols;

private:
  void lowerDeclaration(const clang::Decl *D);
  void lowerReached(const clang::ValueDecl *D);
  void lowerFunction(const clang::FunctionDecl *Function);
  void skip(const clang::FunctionDecl *Function, const char *Reason);
  void skipAll();
  void skipDeclaration(const clang::Decl *D);

  llvm::StringMap<clang::SourceLocation> Functions;
  llvm::DenseMap<const clang::VarDecl *, std::optional<llvm::APSInt>> Constants;
};

/// Tells the program of each address in the initialiser of a static variable.
void addReferences(Unit &U, du_id Holder, const clang::Expr *Init);

} // namespace datause

#endif
