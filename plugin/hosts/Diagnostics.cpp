#include "hosts/Diagnostics.h"

#include "support/Locations.h"

using namespace clang;
using namespace datause;

void Diagnostics::finding(const du_finding &Finding, const Locations &Locs) {
  const bool Loud = Finding.quiet == DU_LOUD;
  if (!Loud && !Opts.All)
    return;
  const std::string Reason =
      Loud ? "" : std::string(" (quiet: ") + du_quiet_name(Finding.quiet) + ")";
  report(Loud && Opts.AsErrors ? DiagnosticIDs::Error : DiagnosticIDs::Warning,
         Locs.source(Finding.range),
         Finding.message + Reason + (NamesRule ? std::string(" [") + Finding.rule + "]" : ""));
  for (const du_note &Note : ArrayRef<du_note>(Finding.notes, Finding.note_count))
    report(DiagnosticIDs::Note, Locs.source(Note.range), Note.message);
  if (Loud)
    return;
  const du_finding *Leader = Finding.follows;
  report(DiagnosticIDs::Remark, Locs.source((Leader ? Leader : &Finding)->range),
         std::string("quiet by the rule '") + Finding.quiet_rule + "'" +
             (Leader ? std::string(": it follows the finding about '") + Leader->subject + "' here"
                     : ""));
}

void Diagnostics::skipped(const du_skipped &Skipped, SourceLocation Loc) {
  if (Opts.All)
    report(DiagnosticIDs::Remark, Loc,
           Twine("datause skipped '") + Skipped.function + "': " + Skipped.reason);
}

void Diagnostics::problem(const Twine &Message, bool IsError) {
  report(IsError ? DiagnosticIDs::Error : DiagnosticIDs::Warning, {}, "datause: " + Message);
}

void Diagnostics::failure(const Twine &Message, const SourceManager &SM) {
  report(Opts.AsErrors ? DiagnosticIDs::Error : DiagnosticIDs::Warning,
         SM.getLocForStartOfFile(SM.getMainFileID()), "datause: " + Message);
}
