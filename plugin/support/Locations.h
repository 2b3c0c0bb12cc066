// Maps between Clang's source locations and SIL's ranges, which are physical: they ignore #line,
// count columns in bytes, and do not count a byte-order mark.
#ifndef DATAUSE_PLUGIN_SUPPORT_LOCATIONS_H
#define DATAUSE_PLUGIN_SUPPORT_LOCATIONS_H

#include "datause/sil.h"

#include "clang/Basic/SourceManager.h"
#include "llvm/ADT/DenseMap.h"

namespace datause {

class Locations {
public:
  /// A header that is compiled by itself is still one that other files include.
  Locations(const clang::SourceManager &SM, du_program *Program, bool IsHeader)
      : SM(SM), Program(Program), IsHeader(IsHeader) {}

  /// Has line 0 if the text is in no file.
  du_range range(clang::SourceRange Range);
  /// As range(), but also has line 0 in a system header.
  du_range userRange(clang::SourceRange Range);
  clang::SourceRange source(du_range Range) const;

  /// Whether the text is in a system header, or made up by the compiler.
  bool isSystem(clang::SourceLocation Loc) const;
  bool isInMainFile(clang::SourceLocation Loc) const;
  /// Whether the token was written in the body of a macro, as opposed to an argument.
  bool isInMacroBody(clang::SourceLocation Loc) const;

private:
  struct File {
    du_id Id = DU_NONE;
    clang::FileID Buffer;
    unsigned MarkSize = 0;
  };

  File file(clang::FileID Buffer);
  du_range rangeFrom(clang::SourceLocation Begin, clang::SourceRange Range);
  void locate(const File &In, unsigned Offset, uint32_t &Line, uint32_t &Column) const;

  const clang::SourceManager &SM;
  du_program *Program;
  const bool IsHeader;
  llvm::DenseMap<clang::FileID, File> ByBuffer;
  llvm::DenseMap<du_id, File> ById;
};

} // namespace datause

#endif
