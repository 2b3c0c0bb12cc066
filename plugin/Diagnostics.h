// Prints findings as the compiler's own diagnostics.
#ifndef DATAUSE_PLUGIN_DIAGNOSTICS_H
#define DATAUSE_PLUGIN_DIAGNOSTICS_H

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
  Diagnostics(clang::DiagnosticsEngine &Engine, ReportOptions Opts) : Engine(Engine), Opts(Opts) {}

  void finding(const du_finding &Finding, const Locations &Locs);
  void skipped(const du_skipped &Skipped, clang::SourceLocation Loc);
  /// Something that went wrong in the plugin itself.
  void problem(const llvm::Twine &Message, bool IsError);

private:
  void report(clang::DiagnosticsEngine::Level Level, clang::SourceRange Range,
              const llvm::Twine &Message);

  clang::DiagnosticsEngine &Engine;
  ReportOptions Opts;
};

} // namespace datause

#endif
