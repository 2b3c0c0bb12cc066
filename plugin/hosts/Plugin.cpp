// The action for `clang -fplugin`, and for a clangd that has this library preloaded.
#include "hosts/Checker.h"
#include "hosts/Host.h"

#include "clang/AST/ASTConsumer.h"
#include "clang/Frontend/CompilerInstance.h"
#include "clang/Frontend/FrontendAction.h"
#include "clang/Frontend/FrontendPluginRegistry.h"
#include "clang/Lex/PreprocessorOptions.h"
#include "clang/Serialization/ASTReader.h"

#include <cstdio>
#include <cstdlib>

using namespace clang;
using namespace datause;

namespace {

struct Options {
  ReportOptions Report;
  std::optional<std::string> EmitPath;
};

class CompilerDiagnostics : public Diagnostics {
public:
  CompilerDiagnostics(DiagnosticsEngine &Engine, ReportOptions Opts)
      : Diagnostics(Opts, /*NamesRule=*/true), Engine(Engine) {}

private:
  void report(DiagnosticIDs::Level Level, SourceRange Range, const Twine &Message) override {
    // -Werror is about the compiler's warnings, and must not fail a build over ours.
    const bool WereErrors = Engine.getWarningsAsErrors();
    Engine.setWarningsAsErrors(false);
    Engine.Report(Range.getBegin(),
                  Engine.getCustomDiagID(static_cast<DiagnosticsEngine::Level>(Level), "%0"))
        << Message.str() << Range;
    Engine.setWarningsAsErrors(WereErrors);
  }

  DiagnosticsEngine &Engine;
};

class Consumer : public ASTConsumer {
public:
  Consumer(CompilerInstance &Compiler, Options Opts)
      : Compiler(Compiler), Opts(std::move(Opts)),
        Unit(Compiler.getPreprocessor(), !Compiler.getCodeGenOpts().RelaxedAliasing) {}

  void HandleTranslationUnit(ASTContext &Context) override {
    CompilerDiagnostics Diags(Context.getDiagnostics(), Opts.Report);
    Unit.check(Context, Diags, preamble(), Opts.EmitPath);
  }

private:
  /// The file itself is one of the preamble's inputs.
  Preamble preamble() const {
    const unsigned Size = Compiler.getPreprocessorOpts().PrecompiledPreambleBytes.first;
    const auto Reader = Size ? Compiler.getASTReader() : nullptr;
    unsigned UserFiles = 0;
    if (Reader)
      for (const serialization::ModuleFile &Each : Reader->getModuleManager())
        UserFiles += Each.NumUserInputFiles;
    return {Size, UserFiles > 1};
  }

  CompilerInstance &Compiler;
  Options Opts;
  Checker Unit;
};

class Action : public PluginASTAction {
protected:
  std::unique_ptr<ASTConsumer> CreateASTConsumer(CompilerInstance &Compiler, StringRef) override {
    // A precompiled header or a preamble is only the start of a unit. An editor skips bodies when
    // it indexes or completes, and shows no diagnostics then.
    const FrontendOptions &Frontend = Compiler.getFrontendOpts();
    const bool Silent = Compiler.getDiagnostics().getIgnoreAllWarnings() ||
                        Compiler.getPreprocessor().TUKind != TU_Complete ||
                        Frontend.SkipFunctionBodies || !Frontend.CodeCompletionAt.FileName.empty();
    if (Silent && !Opts.EmitPath)
      return std::make_unique<ASTConsumer>();
    return std::make_unique<Consumer>(Compiler, Opts);
  }

  bool ParseArgs(const CompilerInstance &Compiler,
                 const std::vector<std::string> &Arguments) override {
    for (StringRef Argument : Arguments) {
      if (Argument == "all")
        Opts.Report.All = true;
      else if (Argument == "werror")
        Opts.Report.AsErrors = true;
      else if (Argument.consume_front("emit="))
        Opts.EmitPath = Argument.str();
      else
        CompilerDiagnostics(Compiler.getDiagnostics(), {})
            .problem("unknown argument '" + Argument + "'; expected 'all', 'werror' or 'emit=FILE'",
                     /*IsError=*/false);
    }
    return true;
  }

  ActionType getActionType() override { return AddAfterMainAction; }

private:
  Options Opts;
};

} // namespace

/// `datause clangd` leaves here what LD_PRELOAD was, so that clangd's children get just that.
static void endPreload() {
  const char *Before = std::getenv("DATAUSE_LD_PRELOAD");
  if (!Before)
    return;
  if (*Before)
    setenv("LD_PRELOAD", Before, /*replace=*/1);
  else
    unsetenv("LD_PRELOAD");
  unsetenv("DATAUSE_LD_PRELOAD");
}

[[gnu::constructor]] static void registerPlugin() {
  endPreload();
  if (!isMatchingHost())
    return;
  static const FrontendPluginRegistry::Add<Action> Entry(
      "datause", "find inputs that have no effect on any output");
  if (std::getenv("DATAUSE_PROBE"))
    std::puts("datause: the plugin is loaded");
}
