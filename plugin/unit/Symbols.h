// The functions and static variables of a unit, declared to the program when first mentioned.
#ifndef DATAUSE_PLUGIN_UNIT_SYMBOLS_H
#define DATAUSE_PLUGIN_UNIT_SYMBOLS_H

#include "support/Names.h"
#include "unit/Types.h"

#include "llvm/ADT/StringSet.h"

namespace datause {

/// Whether the unit is in a language that is lowered. In any other, every function is skipped.
bool isLowered(const clang::ASTContext &Context);
/// Whether the declaration is of a function or of a variable with static storage.
bool isSymbol(const clang::Decl *D);

/// Whether a static variable gets its first value from code that runs.
bool hasDynamicInit(const clang::VarDecl *Variable);

class SymbolTable {
public:
  /// Mangling is slow, and only units that will be linked with others need it.
  SymbolTable(clang::ASTContext &Context, du_program *Program, Locations &Locs, TypeTable &Types,
              StdTypes &Std, const HiddenCode &Hidden, bool WillBeLinked)
      : Context(Context), Program(Program), Locs(Locs), Types(Types), Std(Std), Hidden(Hidden),
        Linker(Context), WillBeLinked(WillBeLinked) {}

  du_id symbol(const clang::ValueDecl *D);
  /// A new symbol for a compound literal with static storage.
  du_id literal(const clang::CompoundLiteralExpr *Literal);
  /// A new symbol of this unit for something that the source does not declare.
  du_id invent(du_symbol_kind Kind, const std::string &Name, uint32_t Flags, du_range Range);
  /// A function that is known by its model alone.
  du_id modelled(llvm::StringRef Name);
  /// Tells the analysis of a `%n`, a `%p` or a `%m` in a literal whose text the SIL leaves out.
  void noteUnspeltText(const clang::Stmt *S);
  void flag(const clang::ValueDecl *D, uint32_t Flags) {
    du_flag_symbol(Program, symbol(D), Flags);
  }

  bool isSystem(const clang::ValueDecl *D) const;
  /// The definition to lower, or null.
  const clang::FunctionDecl *bodyToLower(const clang::FunctionDecl *Function);
  /// Whether the program gets the body that a call of this function is sure to run.
  bool hasKnownBody(const clang::FunctionDecl *Function);

  /// Exposes the symbols that assembly, or an alias, may name.
  void exposeNamesIn(llvm::StringRef Text);

  /// Each symbol once, in the order of first mention; then null.
  const clang::ValueDecl *nextReached();
  void finish();

private:
  std::string linkName(const clang::ValueDecl *D);
  uint32_t attributeFlags(const clang::ValueDecl *D);
  uint32_t functionFlags(const clang::FunctionDecl *Function);
  uint32_t variableFlags(const clang::VarDecl *Variable) const;

  const clang::ASTContext &Context;
  du_program *Program;
  Locations &Locs;
  TypeTable &Types;
  StdTypes &Std;
  const HiddenCode &Hidden;
  Mangler Linker;
  const bool WillBeLinked;
  llvm::MapVector<const clang::ValueDecl *, du_id> Ids; // by canonical declaration
  llvm::StringMap<du_id> Modelled;
  size_t Handled = 0;
  llvm::StringSet<> ExposedNames;
};

} // namespace datause

#endif
