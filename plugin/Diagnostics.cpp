#include "Diagnostics.h"

#include "Locations.h"

using namespace clang;
using namespace datause;

void Diagnostics::report(DiagnosticsEngine::Level Level, SourceRange Range, const Twine &Message) {
  // -Werror is about the compiler's warnings, and must not fail a build over ours.
  const bool WereErrors = Engine.getWarningsAsErrors();
  Engine.setWarningsAsErrors(false);
  Engine.Report(Range.getBegin(), Engine.getCustomDiagID(Level, "%0")) << Message.str() << Range;
  Engine.setWarningsAsErrors(WereErrors);
}

void Diagnostics::finding(const du_finding &Finding, const Locations &Locs) {
  const bool Loud = Finding.quiet == DU_LOUD;
  if (!Loud && !Opts.All)
    return;
  const std::string Reason =
      Loud ? "" : std::string(" (quiet: ") + du_quiet_name(Finding.quiet) + ")";
  report(Loud && Opts.AsErrors ? DiagnosticsEngine::Error : DiagnosticsEngine::Warning,
         Locs.source(Finding.range), Finding.message + Reason + " [" DU_RULE "]");
  for (const du_note &Note : ArrayRef(Finding.notes, Finding.note_count))
    report(DiagnosticsEngine::Note, Locs.source(Note.range), Note.message);
}

void Diagnostics::skipped(const du_skipped &Skipped, SourceLocation Loc) {
  if (Opts.All)
    report(DiagnosticsEngine::Remark, Loc,
           Twine("datause skipped '") + Skipped.function + "': " + Skipped.reason);
}

void Diagnostics::problem(const Twine &Message, bool IsError) {
  report(IsError ? DiagnosticsEngine::Error : DiagnosticsEngine::Warning, {},
         "datause: " + Message);
}
