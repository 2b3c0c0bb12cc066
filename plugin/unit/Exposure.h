// Tells the program what code that is not lowered can reach: a skipped function, a construct that
// is not understood, or a template of the library that is called as unseen code.
#ifndef DATAUSE_PLUGIN_UNIT_EXPOSURE_H
#define DATAUSE_PLUGIN_UNIT_EXPOSURE_H

#include "unit/Symbols.h"

#include "llvm/ADT/DenseSet.h"

namespace datause {

class Exposure {
public:
  Exposure(const clang::ASTContext &Context, du_program *Program, const Locations &Locs,
           TypeTable &Types, SymbolTable &Symbols)
      : Context(Context), Program(Program), Locs(Locs), Types(Types), Symbols(Symbols) {}

  /// Exposes the symbols and records that the code mentions.
  void mentions(const clang::Stmt *Code);
  /// As mentions(), for all that a function does.
  void body(const clang::FunctionDecl *Function);
  /// Unseen code may call the function. If it is the library's, that stands for what it calls.
  void function(const clang::FunctionDecl *Function);
  /// As function(), and its parameters are imposed, as those of any whose address is taken.
  void address(const clang::FunctionDecl *Function);
  /// Unseen code may destroy an object of the type, and call its virtual functions.
  void object(clang::QualType Type);

private:
  void visit(const clang::Stmt *S);
  void visitBody(const clang::FunctionDecl *Function);
  void addFunction(const clang::FunctionDecl *Function);
  void addAddress(const clang::FunctionDecl *Function);
  void addVariable(const clang::VarDecl *Variable);
  void addValue(const clang::APValue &Value);
  void addClass(clang::QualType Type);
  void addField(const clang::FieldDecl *Field);
  void pun(clang::QualType Type);
  void drain();
  bool involvesUser(const clang::Decl *D);
  bool involvesUser(clang::QualType Type);
  bool involvesUser(llvm::ArrayRef<clang::TemplateArgument> Arguments);

  const clang::ASTContext &Context;
  du_program *Program;
  const Locations &Locs;
  TypeTable &Types;
  SymbolTable &Symbols;
  llvm::DenseSet<const clang::Decl *> Seen;
  llvm::DenseMap<const clang::Decl *, bool> Involved;
  llvm::SmallVector<const clang::ValueDecl *> Pending;
  bool OnlyMoves = false;  // it is a copy, a move or a destructor that the compiler makes
  bool InLibrary = false;  // of the code that is being visited
  du_id Outside = DU_NONE; // holds the addresses that no instruction shows
};

} // namespace datause

#endif
