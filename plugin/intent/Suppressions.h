// NOLINT comments, in clang-tidy's syntax.
#ifndef DATAUSE_PLUGIN_INTENT_SUPPRESSIONS_H
#define DATAUSE_PLUGIN_INTENT_SUPPRESSIONS_H

#include "support/Locations.h"

#include <vector>

namespace datause {

class Suppressions {
public:
  explicit Suppressions(const clang::SourceManager &SM) : SM(SM) {}

  void noteComment(clang::SourceRange Comment);
  void addTo(du_program *Program, Locations &Locs) const;

private:
  enum class Scope { Line, NextLine, Begin, End };
  struct Marker {
    Scope Kind;
    clang::SourceLocation Loc;
  };

  const clang::SourceManager &SM;
  std::vector<Marker> Markers;
};

} // namespace datause

#endif
