// What the functions of one translation unit share while they are lowered.
#ifndef DATAUSE_PLUGIN_UNIT_UNIT_H
#define DATAUSE_PLUGIN_UNIT_UNIT_H

#include "unit/Effects.h"
#include "unit/Exposure.h"
#include "unit/Symbols.h"
#include "unit/VirtualTables.h"

#include <optional>

namespace datause {

class Unit {
public:
  Unit(clang::ASTContext &Context, du_program *Program, Locations &Locs, HiddenCode &Hidden,
       bool WillBeLinked, bool HasStrictAliasing)
      : Context(Context), Program(Program), Locs(Locs), Hidden(Hidden), Std(Locs),
        Types(Context, Program, Locs, Hidden, Std, HasStrictAliasing),
        Symbols(Context, Program, Locs, Types, Std, Hidden, WillBeLinked),
        Unseen(Context, Program, Locs, Types, Symbols), Tables(*this) {}

  /// Sees to it that the functions of a local class or a lambda are lowered, called or not.
  void addLocalClass(const clang::CXXRecordDecl *Class);
  /// Handles a declaration whose code only OpenMP's run-time library calls.
  void exposeReduction(const clang::Decl *D);
  /// The value of a const integer with static storage, if every build gives it the same one.
  const std::optional<llvm::APSInt> &constantValue(const clang::VarDecl *Variable);

  clang::ASTContext &Context;
  du_program *const Program;
  Locations &Locs;
  HiddenCode &Hidden;
  StdTypes Std;
  TypeTable Types;
  SymbolTable Symbols;
  Exposure Unseen;
  VirtualTables Tables;
  Effects Touched{Locs};
  /// The lambdas that are handed to other code, which then decides their parameters.
  llvm::DenseSet<const clang::CXXRecordDecl *> Callbacks;
  /// By type: the function that destroys what a shared_ptr owns.
  llvm::DenseMap<const clang::Type *, du_id> Disposers;

private:
  llvm::DenseMap<const clang::VarDecl *, std::optional<llvm::APSInt>> Constants;
};

/// Tells the program of each address in the initialiser of a static variable.
void addReferences(Unit &U, du_id Holder, const clang::Expr *Init);

} // namespace datause

#endif
