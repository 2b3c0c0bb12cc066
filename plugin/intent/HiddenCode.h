// What the preprocessor kept from the parser: skipped #if ranges, macro arguments that were
// dropped, and pragmas. A name that occurs there may be needed by another build.
#ifndef DATAUSE_PLUGIN_INTENT_HIDDENCODE_H
#define DATAUSE_PLUGIN_INTENT_HIDDENCODE_H

#include "clang/Basic/SourceManager.h"
#include "llvm/ADT/DenseSet.h"
#include "llvm/ADT/SmallBitVector.h"

#include <vector>

namespace clang {
class FieldDecl;
class FunctionDecl;
class MacroArgs;
class MacroInfo;
class Preprocessor;
class Token;
class ValueDecl;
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
  /// Comes after the notes.
  void finish();
  /// Comes after that, and before the questions: what is hidden in the function is in its scope.
  void noteFunction(const clang::FunctionDecl *Definition);

  bool hasPassages() const { return !Passages.empty(); }
  /// Whether code is left out anywhere in the range.
  bool hasGap(clang::SourceRange Range) const;
  /// Each gives DU_CONFIGURED, DU_SET_ELSEWHERE or nothing.
  uint32_t localFlags(const clang::ValueDecl *Local, clang::SourceRange Function) const;
  uint32_t globalFlags(const clang::ValueDecl *Global) const;
  uint32_t fieldFlags(const clang::FieldDecl *Field) const;
  /// Whether a skipped definition of the function has this parameter.
  bool hasParameter(llvm::StringRef Function, llvm::StringRef Name) const {
    return Parameters.contains({Function, Name});
  }

private:
  /// One piece of hidden text.
  struct Passage {
    clang::SourceLocation Loc;
    const clang::FunctionDecl *Function = nullptr; // that holds it, if that is known
  };
  struct Mention {
    size_t Passage;
    bool IsMember;   // it follows `.` or `->`
    bool IsAssigned; // and not read
  };
  struct MacroShape {
    llvm::SmallBitVector Dropped; // by parameter
    bool LeavesGap = false;
  };

  const MacroShape &shapeOf(const clang::MacroInfo &Macro);
  uint32_t flagsOf(const clang::ValueDecl *D, llvm::function_ref<bool(const Mention &)> Fits) const;
  bool mayNameMembers(size_t Index, const clang::FieldDecl *Field) const;
  void noteNames(llvm::ArrayRef<clang::Token> Tokens, clang::SourceLocation Loc);
  void noteMention(llvm::StringRef Name, bool IsMember, bool IsAssigned);
  void noteDefinitions(llvm::ArrayRef<clang::Token> Tokens);

  const clang::Preprocessor &PP;
  const clang::SourceManager &SM;
  llvm::DenseMap<const clang::MacroInfo *, MacroShape> Shapes;
  // File locations are ordered within a file as its text is.
  std::vector<clang::SourceLocation> Gaps;
  std::vector<Passage> Passages;
  std::vector<size_t> ByLocation; // indexes of the passages
  llvm::DenseMap<llvm::StringRef, llvm::SmallVector<Mention, 1>> Mentions;
  llvm::DenseSet<std::pair<llvm::StringRef, llvm::StringRef>> Parameters;
};

} // namespace datause

#endif
