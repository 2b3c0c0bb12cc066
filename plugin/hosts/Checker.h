// Takes one translation unit from its preprocessing to its findings, for any host.
#ifndef DATAUSE_PLUGIN_HOSTS_CHECKER_H
#define DATAUSE_PLUGIN_HOSTS_CHECKER_H

#include "hosts/Diagnostics.h"

#include "clang/AST/ASTContext.h"
#include "clang/Lex/Preprocessor.h"

#include <optional>
#include <string>

namespace datause {

class Listener;

/// What an editor has parsed beforehand: the directives that the file starts with.
struct Preamble {
  unsigned Size = 0; // in bytes of the file; 0 if there is none
  bool HasUserHeaders = false;
};

class Checker {
public:
  /// The preprocessor has yet to run, and must be there until the unit has been checked.
  Checker(clang::Preprocessor &PP, bool HasStrictAliasing);

  /// Writes SIL in place of findings if there is a path. Does nothing after a compile error.
  void check(clang::ASTContext &Context, Diagnostics &Diags, Preamble Before = {},
             const std::optional<std::string> &EmitPath = std::nullopt);

private:
  Listener *Heard;
  bool HasStrictAliasing;
};

} // namespace datause

#endif
