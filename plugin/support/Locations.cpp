#include "support/Locations.h"
#include "support/Compat.h"

using namespace clang;
using namespace datause;

Locations::File Locations::file(FileID Buffer) {
  auto [Entry, IsNew] = ByBuffer.try_emplace(Buffer);
  if (!IsNew)
    return Entry->second;
  const auto OnDisk = SM.getFileEntryRefForID(Buffer);
  if (!OnDisk && Buffer != SM.getMainFileID())
    return {};
  const StringRef Path =
      OnDisk ? OnDisk->getName() : SM.getBufferOrFake(Buffer).getBufferIdentifier();
  const StringRef Mark = "\xEF\xBB\xBF";
  File &Added = Entry->second;
  Added.Id = du_add_file(Program, Path.str().c_str());
  Added.Buffer = Buffer;
  Added.MarkSize = compat::startsWith(SM.getBufferData(Buffer), Mark) ? Mark.size() : 0;
  if (Added.Id != DU_NONE)
    ById.try_emplace(Added.Id, Added);
  return Added;
}

void Locations::locate(const File &In, unsigned Offset, uint32_t &Line, uint32_t &Column) const {
  Line = SM.getLineNumber(In.Buffer, Offset);
  Column = SM.getColumnNumber(In.Buffer, Offset);
  if (Line == 1 && Column > In.MarkSize)
    Column -= In.MarkSize;
}

/// `Begin` is the file location of the start of `Range`.
du_range Locations::rangeFrom(SourceLocation Begin, SourceRange Range) {
  if (Begin.isInvalid())
    return {};
  const auto [Buffer, Offset] = SM.getDecomposedLoc(Begin);
  const File In = file(Buffer);
  if (In.Id == DU_NONE)
    return {};
  du_range Result{In.Id, 0, 0, 0, 0};
  locate(In, Offset, Result.line, Result.column);
  Result.end_line = Result.line;
  Result.end_column = Result.column;
  // Macros can put the end before the start, or in another file.
  unsigned EndOffset = 0;
  if (Range.getEnd() != Range.getBegin() &&
      SM.isInFileID(SM.getFileLoc(Range.getEnd()), Buffer, &EndOffset) && EndOffset > Offset)
    locate(In, EndOffset, Result.end_line, Result.end_column);
  return Result;
}

du_range Locations::range(SourceRange Range) {
  return rangeFrom(SM.getFileLoc(Range.getBegin()), Range);
}

du_range Locations::userRange(SourceRange Range) {
  const SourceLocation Begin = SM.getFileLoc(Range.getBegin());
  return SM.isInSystemHeader(Begin) ? du_range{} : rangeFrom(Begin, Range);
}

SourceRange Locations::source(du_range Range) const {
  const auto Found = Range.line ? ById.find(Range.file) : ById.end();
  if (Found == ById.end())
    return {};
  const File &In = Found->second;
  auto Translate = [&](uint32_t Line, uint32_t Column) {
    return SM.translateLineCol(In.Buffer, Line, Column + (Line == 1 ? In.MarkSize : 0));
  };
  return {Translate(Range.line, Range.column), Translate(Range.end_line, Range.end_column)};
}

bool Locations::isSystem(SourceLocation Loc) const {
  return Loc.isInvalid() || SM.isInSystemHeader(Loc);
}

bool Locations::isInMainFile(SourceLocation Loc) const {
  return !IsHeader && Loc.isValid() && SM.isInMainFile(Loc);
}

bool Locations::isInMacroBody(SourceLocation Loc) const {
  while (Loc.isMacroID() && SM.isMacroArgExpansion(Loc))
    Loc = SM.getImmediateSpellingLoc(Loc);
  return Loc.isMacroID();
}
