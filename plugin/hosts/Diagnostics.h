// Prints findings as the host's own diagnostics.
#ifndef DATAUSE_PLUGIN_HOSTS_DIAGNOSTICS_H
#define DATAUSE_PLUGIN_HOSTS_DIAGNOSTICS_H

#include "datause/analysis.h"

#include "clang/Basic/Diagnostic.h"
#include "llvm/ADT/Twine.h"

namespace datause {

class Locations;

struct ReportOptions {
  bool All = false;
  bool AsErrors = false;
};

class Diagnostics {
public:
  Diagnostics(ReportOptions Opts, bool NamesRule) : Opts(Opts), NamesRule(NamesRule) {}
  virtual ~Diagnostics() = default;

  void finding(const du_finding &Finding, const Locations &Locs);
  void skipped(const du_skipped &Skipped, clang::SourceLocation Loc);
  /// Something that went wrong in the plugin itself.
  void problem(const llvm::Twine &Message, bool IsError);
  /// Why the file was not checked. It stands at the start of the file, where an editor shows it.
  void failure(const llvm::Twine &Message, const clang::SourceManager &SM);

private:
  virtual void report(clang::DiagnosticIDs::Level Level, clang::SourceRange Range,
                      const llvm::Twine &Message) = 0;

  ReportOptions Opts;
  bool NamesRule;
};

} // namespace datause

#endif
