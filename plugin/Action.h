// The plugin's action: lowers a translation unit, then analyses it or writes it out.
#ifndef DATAUSE_PLUGIN_ACTION_H
#define DATAUSE_PLUGIN_ACTION_H

#include "Diagnostics.h"

#include "clang/Frontend/FrontendAction.h"

#include <optional>
#include <string>

namespace datause {

struct Options {
  ReportOptions Report;
  std::optional<std::string> EmitPath;
};

class Action : public clang::PluginASTAction {
protected:
  std::unique_ptr<clang::ASTConsumer> CreateASTConsumer(clang::CompilerInstance &Compiler,
                                                        llvm::StringRef File) override;
  bool ParseArgs(const clang::CompilerInstance &Compiler,
                 const std::vector<std::string> &Arguments) override;
  ActionType getActionType() override { return AddAfterMainAction; }

private:
  Options Opts;
};

} // namespace datause

#endif
