#include "Action.h"

#include "HiddenCode.h"
#include "Locations.h"
#include "Suppressions.h"
#include "Unit.h"

#include "clang/AST/ASTConsumer.h"
#include "clang/Frontend/CompilerInstance.h"
#include "clang/Lex/Preprocessor.h"

#include <cerrno>
#include <system_error>

using namespace clang;
using namespace datause;

namespace {

/// Owned by the preprocessor, so that it is there for as long as it can be called.
class Listener : public PPCallbacks, public CommentHandler {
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

class Consumer : public ASTConsumer {
public:
  Consumer(Options Opts, Listener &Heard) : Opts(std::move(Opts)), Heard(Heard) {}

  void HandleTranslationUnit(ASTContext &Context) override {
    DiagnosticsEngine &Engine = Context.getDiagnostics();
    if (Engine.hasErrorOccurred())
      return;
    Diagnostics Diags(Engine, Opts.Report);
    const std::unique_ptr<du_program, decltype(&du_program_free)> Program(du_program_new(),
                                                                          du_program_free);
    if (!Program)
      return fail(Diags, "out of memory");

    Locations Locs(Context.getSourceManager(), Program.get());
    Heard.Hidden.finish();
    Unit Lowered(Context, Program.get(), Locs, Heard.Hidden, Opts.EmitPath.has_value());
    Lowered.lower();
    Heard.Suppressed.addTo(Program.get(), Locs);
    du_set_target(Program.get(), Context.getTypeSize(Context.VoidPtrTy),
                  Context.getTypeSize(Context.LongTy));
    du_end_unit(Program.get());

    if (const char *Error = du_program_error(Program.get()))
      fail(Diags, Error);
    else if (Opts.EmitPath)
      emit(Diags, Program.get(), *Opts.EmitPath);
    else
      configure(Diags, Program.get(), Lowered);
  }

private:
  void fail(Diagnostics &Diags, const Twine &Reason) const {
    Diags.problem(Reason, Opts.EmitPath || Opts.Report.AsErrors);
  }

  void emit(Diagnostics &Diags, const du_program *Program, const std::string &Path) const {
    FILE *Out = std::fopen(Path.c_str(), "w");
    const bool Printed = Out && du_print_sil(Program, Out);
    if (Out && std::fclose(Out) == 0 && Printed)
      return;
    const std::string Cause = std::generic_category().message(errno);
    fail(Diags, "cannot write '" + Path + "': " + Cause);
  }

  void configure(Diagnostics &Diags, const du_program *Program, const Unit &Lowered) const {
    const std::unique_ptr<du_config, decltype(&du_config_free)> Config(du_config_new(),
                                                                       du_config_free);
    const SourceManager &SM = Lowered.Context.getSourceManager();
    SmallString<256> Source(SM.getBufferOrFake(SM.getMainFileID()).getBufferIdentifier());
    SM.getFileManager().makeAbsolutePath(Source);
    if (Config && du_config_find(Config.get(), Source.c_str()))
      analyse(Diags, Program, Config.get(), Lowered);
    else
      fail(Diags, Config ? du_config_error(Config.get()) : "out of memory");
  }

  void analyse(Diagnostics &Diags, const du_program *Program, const du_config *Config,
               const Unit &Lowered) const {
    const std::unique_ptr<du_analysis, decltype(&du_analysis_free)> Analysis(
        du_analyse_with(Program, Config), du_analysis_free);
    if (!Analysis)
      return fail(Diags, "out of memory");
    const du_report *Report = du_analysis_report(Analysis.get());
    for (const du_finding &Finding : ArrayRef(Report->findings, Report->finding_count))
      Diags.finding(Finding, Lowered.Locs);
    for (const du_skipped &Skipped : ArrayRef(Report->skipped, Report->skipped_count))
      Diags.skipped(Skipped, Lowered.locationOfFunction(Skipped.function));
  }

  Options Opts;
  Listener &Heard;
};

} // namespace

std::unique_ptr<ASTConsumer> Action::CreateASTConsumer(CompilerInstance &Compiler, StringRef) {
  Preprocessor &PP = Compiler.getPreprocessor();
  // A precompiled header is only the start of a unit: the uses are still to come.
  const bool Silent = Compiler.getDiagnostics().getIgnoreAllWarnings() || PP.TUKind != TU_Complete;
  if (Silent && !Opts.EmitPath)
    return std::make_unique<ASTConsumer>();
  auto Heard = std::make_unique<Listener>(PP);
  auto Result = std::make_unique<Consumer>(Opts, *Heard);
  PP.addCommentHandler(Heard.get());
  PP.addPPCallbacks(std::move(Heard));
  return Result;
}

bool Action::ParseArgs(const CompilerInstance &Compiler,
                       const std::vector<std::string> &Arguments) {
  for (StringRef Argument : Arguments) {
    if (Argument == "all")
      Opts.Report.All = true;
    else if (Argument == "werror")
      Opts.Report.AsErrors = true;
    else if (Argument.consume_front("emit="))
      Opts.EmitPath = Argument.str();
    else
      Diagnostics(Compiler.getDiagnostics(), {})
          .problem("unknown argument '" + Argument + "'; expected 'all', 'werror' or 'emit=FILE'",
                   /*IsError=*/false);
  }
  return true;
}
