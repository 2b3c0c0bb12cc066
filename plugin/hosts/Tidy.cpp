// The check for `clang-tidy --load`.
#include "hosts/Checker.h"
#include "hosts/Host.h"

#include "clang-tidy/ClangTidyCheck.h"
#include "clang-tidy/ClangTidyModule.h"
#include "clang/ASTMatchers/ASTMatchFinder.h"
#include "clang/Basic/Version.h"
#if CLANG_VERSION_MAJOR < 22
#include "clang-tidy/ClangTidyModuleRegistry.h"
#endif

using namespace clang;
using namespace clang::tidy;
using namespace datause;

namespace {

/// clang-tidy adds the name of the check to each warning itself.
class TidyDiagnostics : public Diagnostics {
public:
  TidyDiagnostics(ClangTidyCheck &Check, bool All)
      : Diagnostics({All, false}, /*NamesRule=*/false), Check(Check) {}

private:
  void report(DiagnosticIDs::Level Level, SourceRange Range, const Twine &Message) override {
    if (Range.isValid())
      Check.diag(Range.getBegin(), "%0", Level) << Message.str() << Range;
    else
      Check.diag("%0", Level) << Message.str();
  }

  ClangTidyCheck &Check;
};

class VariableUnusedCheck : public ClangTidyCheck {
public:
  VariableUnusedCheck(StringRef Name, ClangTidyContext *Context)
      : ClangTidyCheck(Name, Context), All(Options.get("All", "false") == "true") {}

  void storeOptions(ClangTidyOptions::OptionMap &Stored) override {
    Options.store(Stored, "All", StringRef(All ? "true" : "false"));
  }
  void registerPPCallbacks(const SourceManager &, Preprocessor *PP, Preprocessor *) override {
    // A check cannot see whether -fno-strict-aliasing was given.
    Unit.emplace(*PP, /*HasStrictAliasing=*/false);
  }
  void registerMatchers(ast_matchers::MatchFinder *Finder) override {
    Finder->addMatcher(ast_matchers::translationUnitDecl(), this);
  }
  void check(const ast_matchers::MatchFinder::MatchResult &Result) override {
    TidyDiagnostics Diags(*this, All);
    if (Unit)
      Unit->check(*Result.Context, Diags);
  }

private:
  // It is read as text, because GCC and Clang mangle the names of the typed readers differently.
  const bool All;
  std::optional<Checker> Unit;
};

class DatauseModule : public ClangTidyModule {
public:
  void addCheckFactories(ClangTidyCheckFactories &Factories) override {
    Factories.registerCheck<VariableUnusedCheck>("datause-variable-unused");
  }
};

} // namespace

[[gnu::constructor]] static void registerModule() {
  if (isMatchingHost())
    static const ClangTidyModuleRegistry::Add<DatauseModule> Entry(
        "datause", "find inputs that have no effect on any output");
}
