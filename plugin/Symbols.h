// The functions and static variables of a unit, declared to the program when first mentioned.
#ifndef DATAUSE_PLUGIN_SYMBOLS_H
#define DATAUSE_PLUGIN_SYMBOLS_H

#include "Types.h"

#include "llvm/ADT/StringSet.h"

namespace datause {

/// Whether the unit is in a language that is lowered. In any other, every function is skipped.
bool isLowered(const clang::LangOptions &Language);
/// Whether the declaration is of a function or of a variable with static storage.
bool isSymbol(const clang::Decl *D);

class SymbolTable {
public:
  SymbolTable(const clang::ASTContext &Context, du_program *Program, Locations &Locs,
              TypeTable &Types, const HiddenCode &Hidden)
      : Context(Context), Program(Program), Locs(Locs), Types(Types), Hidden(Hidden) {}

  du_id symbol(const clang::ValueDecl *D);
  /// A new symbol for a compound literal with static storage.
  du_id literal(const clang::CompoundLiteralExpr *Literal);
  void flag(const clang::ValueDecl *D, uint32_t Flags) {
    du_flag_symbol(Program, symbol(D), Flags);
  }

  /// Whether the program gets the body that a call of this function is sure to run.
  bool hasKnownBody(const clang::FunctionDecl *Function) const;

  /// Exposes the symbols and records of code that is not lowered.
  void exposeMentions(const clang::Stmt *Code);
  /// Exposes the symbols that assembly, or an alias, may name.
  void exposeNamesIn(llvm::StringRef Text);

  /// Each symbol once, in the order of first mention; then null.
  const clang::ValueDecl *nextReached();
  void finish();

private:
  bool isSystem(const clang::ValueDecl *D) const;
  std::string linkName(const clang::ValueDecl *D) const;
  uint32_t attributeFlags(const clang::ValueDecl *D);
  uint32_t functionFlags(const clang::FunctionDecl *Function) const;
  uint32_t variableFlags(const clang::VarDecl *Variable) const;

  const clang::ASTContext &Context;
  du_program *Program;
  Locations &Locs;
  TypeTable &Types;
  const HiddenCode &Hidden;
  llvm::MapVector<const clang::ValueDecl *, du_id> Ids; // by canonical declaration
  size_t Handled = 0;
  llvm::StringSet<> ExposedNames;
};

} // namespace datause

#endif
