// Lowers one translation unit: its own definitions, and what they reach in system headers.
#ifndef DATAUSE_PLUGIN_UNIT_H
#define DATAUSE_PLUGIN_UNIT_H

#include "Exposure.h"
#include "Symbols.h"
#include "VirtualTables.h"

#include <optional>

namespace datause {

using FunctionLocations = llvm::StringMap<clang::SourceLocation>;

class Unit {
public:
  Unit(clang::ASTContext &Context, du_program *Program, Locations &Locs, HiddenCode &Hidden,
       bool WillBeLinked, bool HasStrictAliasing)
      : Context(Context), Program(Program), Locs(Locs), Hidden(Hidden), Std(Locs),
        Types(Context, Program, Locs, Hidden, Std, HasStrictAliasing),
        Symbols(Context, Program, Locs, Types, Std, Hidden, WillBeLinked),
        Unseen(Context, Program, Locs, Types, Symbols), Tables(*this) {}

  /// What is in a preamble is only read as far as the rest reaches it.
  void lower(bool HasPreamble);
  /// Sees to it that the functions of a local class or a lambda are lowered, called or not.
  void addLocalClass(const clang::CXXRecordDecl *Class);
  /// Handles a declaration whose code only OpenMP's run-time library calls.
  void exposeReduction(const clang::Decl *D);
  /// The value of a const integer with static storage, if every build gives it the same one.
  const std::optional<llvm::APSInt> &constantValue(const clang::VarDecl *Variable);
  FunctionLocations takeFunctions() { return std::move(Functions); }

  clang::ASTContext &Context;
  du_program *const Program;
  Locations &Locs;
  HiddenCode &Hidden;
  StdTypes Std;
  TypeTable Types;
  SymbolTable Symbols;
  Exposure Unseen;
  VirtualTables Tables;
  /// The lambdas that are handed to other code, which then decides their parameters.
  llvm::DenseSet<const clang::CXXRecordDecl *> Callbacks;
  /// By type: the function that destroys what a shared_ptr owns.
  llvm::DenseMap<const clang::Type *, du_id> Disposers;

private:
  void lowerDeclaration(const clang::Decl *D);
  void lowerReached(const clang::ValueDecl *D);
  void lowerStatic(const clang::VarDecl *Variable);
  void lowerFunction(const clang::FunctionDecl *Function);
  void skip(const clang::FunctionDecl *Function, const char *Reason);
  void skipAll();
  void skipDeclaration(const clang::Decl *D);

  FunctionLocations Functions;
  llvm::DenseSet<const clang::FunctionDecl *> Lowered;
  llvm::DenseMap<const clang::VarDecl *, std::optional<llvm::APSInt>> Constants;
};

/// Tells the program of each address in the initialiser of a static variable.
void addReferences(Unit &U, du_id Holder, const clang::Expr *Init);

} // namespace datause

#endif
