// What the preprocessor kept from the parser: skipped #if ranges, macro arguments that were
// dropped, and pragmas. A name that occurs there may be needed by another build.
#ifndef DATAUSE_PLUGIN_HIDDENCODE_H
#define DATAUSE_PLUGIN_HIDDENCODE_H

#include "clang/Basic/SourceManager.h"
#include "llvm/ADT/DenseSet.h"
#include "llvm/ADT/SmallBitVector.h"

#include <vector>

namespace clang {
class MacroArgs;
class MacroInfo;
class Preprocessor;
class Token;
} // namespace clang

namespace datause {

class HiddenCode {
public:
  explicit HiddenCode(const clang::Preprocessor &PP);

  void noteSkipped(clang::SourceRange Range);
  void noteExpansion(clang::SourceLocation Loc, const clang::MacroInfo &Macro,
                     const clang::MacroArgs *Arguments);
  /// Called when the lexer stands just before the pragma's text.
  void notePragma(clang::SourceLocation Loc);
  /// Comes between the notes and the questions.
  void finish();

  /// Whether code is left out anywhere in the range.
  bool hasGap(clang::SourceRange Range) const;
  /// The names in the range that do not follow `.` or `->`.
  llvm::DenseSet<llvm::StringRef> namesIn(clang::SourceRange Range) const;
  bool mentionsGlobal(llvm::StringRef Name) const { return PlainNames.contains(Name); }
  bool mentionsField(llvm::StringRef Name) const {
    return MemberNames.contains(Name) || PlainNames.contains(Name);
  }
  /// Whether a skipped definition of the function has this parameter.
  bool hasParameter(llvm::StringRef Function, llvm::StringRef Name) const {
    return Parameters.contains({Function, Name});
  }

private:
  /// One piece of hidden text, and its part of `Names`.
  struct Passage {
    clang::SourceLocation Loc;
    size_t First, Count;
  };
  struct MacroShape {
    llvm::SmallBitVector Dropped; // by parameter
    bool LeavesGap = false;
  };

  const MacroShape &shapeOf(const clang::MacroInfo &Macro);
  void noteNames(llvm::ArrayRef<clang::Token> Tokens, clang::SourceLocation Loc);
  void noteDefinitions(llvm::ArrayRef<clang::Token> Tokens);

  const clang::Preprocessor &PP;
  const clang::SourceManager &SM;
  llvm::DenseMap<const clang::MacroInfo *, MacroShape> Shapes;
  // Both hold file locations, which are ordered within a file as its text is.
  std::vector<clang::SourceLocation> Gaps;
  std::vector<Passage> Passages;
  std::vector<llvm::StringRef> Names;
  llvm::DenseSet<llvm::StringRef> PlainNames, MemberNames;
  llvm::DenseSet<std::pair<llvm::StringRef, llvm::StringRef>> Parameters;
};

} // namespace datause

#endif
