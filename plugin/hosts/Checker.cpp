#include "hosts/Checker.h"

#include "intent/HiddenCode.h"
#include "intent/Suppressions.h"
#include "lower/UnitLowering.h"
#include "support/Locations.h"

#include "clang/Lex/Lexer.h"

#include <cerrno>
#include <system_error>

using namespace clang;
using namespace datause;

/// Owned by the preprocessor, so that it is there for as long as it can be called.
class datause::Listener : public PPCallbacks, public CommentHandler {
public:
  explicit Listener(const Preprocessor &PP) : Hidden(PP), Suppressed(PP.getSourceManager()) {}

  void SourceRangeSkipped(SourceRange Range, SourceLocation) override { Hidden.noteSkipped(Range); }
  void MacroExpands(const Token &Name, const MacroDefinition &Definition, SourceRange,
                    const MacroArgs *Arguments) override {
    if (const MacroInfo *Macro = Definition.getMacroInfo())
      Hidden.noteExpansion(Name.getLocation(), *Macro, Arguments);
  }
  void PragmaDirective(SourceLocation Loc, PragmaIntroducerKind Kind) override {
    if (Kind != PIK___pragma)
      Hidden.notePragma(Loc);
  }
  bool HandleComment(Preprocessor &, SourceRange Comment) override {
    Suppressed.noteComment(Comment);
    return false;
  }

  HiddenCode Hidden;
  Suppressions Suppressed;
};

Checker::Checker(Preprocessor &PP, bool HasStrictAliasing) : HasStrictAliasing(HasStrictAliasing) {
  auto Added = std::make_unique<Listener>(PP);
  Heard = Added.get();
  PP.addCommentHandler(Heard);
  PP.addPPCallbacks(std::move(Added));
}

/// The preprocessor does not go over a preamble again.
static void readPreambleComments(const ASTContext &Context, unsigned Size,
                                 Suppressions &Suppressed) {
  const SourceManager &SM = Context.getSourceManager();
  Lexer Raw(SM.getMainFileID(), SM.getBufferOrFake(SM.getMainFileID()), SM, Context.getLangOpts());
  Raw.SetCommentRetentionState(true);
  for (Token Next; !Raw.LexFromRawLexer(Next) && SM.getFileOffset(Next.getLocation()) < Size;)
    if (Next.is(tok::comment))
      Suppressed.noteComment({Next.getLocation(), Next.getEndLoc()});
}

static void emit(Diagnostics &Diags, const du_program *Program, const std::string &Path) {
  FILE *Out = std::fopen(Path.c_str(), "w");
  const bool Printed = Out && du_print_sil(Program, Out);
  if (Out && std::fclose(Out) == 0 && Printed)
    return;
  const std::string Cause = std::generic_category().message(errno);
  Diags.problem("cannot write '" + Path + "': " + Cause, /*IsError=*/true);
}

/// What only the lowering needs is freed on return, which makes room for the analysis.
static FunctionLocations lower(ASTContext &Context, du_program *Program, Locations &Locs,
                               HiddenCode Hidden, bool HasPreamble, bool WillBeLinked,
                               bool HasStrictAliasing) {
  Hidden.finish();
  Unit Lowered(Context, Program, Locs, Hidden, WillBeLinked, HasStrictAliasing);
  return lowerUnit(Lowered, HasPreamble);
}

static void analyse(Diagnostics &Diags, const du_program *Program, const SourceManager &SM,
                    const Locations &Locs, const FunctionLocations &Functions) {
  const std::unique_ptr<du_config, decltype(&du_config_free)> Config(du_config_new(),
                                                                     du_config_free);
  SmallString<256> Source(SM.getBufferOrFake(SM.getMainFileID()).getBufferIdentifier());
  SM.getFileManager().makeAbsolutePath(Source);
  if (!Config || !du_config_find(Config.get(), Source.c_str()))
    return Diags.failure(Config ? du_config_error(Config.get()) : "out of memory", SM);
  const std::unique_ptr<du_analysis, decltype(&du_analysis_free)> Analysis(
      du_analyse_with(Program, Config.get()), du_analysis_free);
  if (!Analysis)
    return Diags.failure("out of memory", SM);
  const du_report *Report = du_analysis_report(Analysis.get());
  for (const du_finding &Finding : ArrayRef<du_finding>(Report->findings, Report->finding_count))
    Diags.finding(Finding, Locs);
  for (const du_skipped &Skipped : ArrayRef<du_skipped>(Report->skipped, Report->skipped_count))
    Diags.skipped(Skipped, Functions.lookup(Skipped.function));
}

void Checker::check(ASTContext &Context, Diagnostics &Diags, Preamble Before,
                    const std::optional<std::string> &EmitPath) {
  if (Context.getDiagnostics().hasErrorOccurred())
    return;
  const std::unique_ptr<du_program, decltype(&du_program_free)> Program(du_program_new(),
                                                                        du_program_free);
  if (!Program)
    return Diags.failure("out of memory", Context.getSourceManager());

  Locations Locs(Context.getSourceManager(), Program.get(), Context.getLangOpts().IsHeaderFile);
  const FunctionLocations Functions =
      lower(Context, Program.get(), Locs, std::move(Heard->Hidden), Before.Size != 0,
            EmitPath.has_value(), HasStrictAliasing);
  if (Before.HasUserHeaders)
    du_add_unseen_code(Program.get());
  if (Before.Size)
    readPreambleComments(Context, Before.Size, Heard->Suppressed);
  Heard->Suppressed.addTo(Program.get(), Locs);
  du_set_target(Program.get(), Context.getTypeSize(Context.VoidPtrTy),
                Context.getTypeSize(Context.LongTy));
  du_end_unit(Program.get());

  const char *Error = du_program_error(Program.get());
  if (Error && EmitPath)
    Diags.problem(Error, /*IsError=*/true);
  else if (Error)
    Diags.failure(Error, Context.getSourceManager());
  else if (EmitPath)
    emit(Diags, Program.get(), *EmitPath);
  else
    analyse(Diags, Program.get(), Context.getSourceManager(), Locs, Functions);
}
