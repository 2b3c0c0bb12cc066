#include "intent/Suppressions.h"

#include "clang/Basic/CharInfo.h"
#include "llvm/ADT/StringExtras.h"

using namespace clang;
using namespace datause;

/// `Rest` is what follows the marker: perhaps a list of checks in parentheses.
static bool appliesToUs(StringRef Rest) {
  if (!Rest.consume_front("("))
    return Rest.empty() || !isAsciiIdentifierContinue(Rest.front());
  const size_t Close = Rest.find(')');
  if (Close == StringRef::npos)
    return false;
  return llvm::any_of(llvm::split(Rest.take_front(Close), ','), [](StringRef Check) {
    Check = Check.trim();
    return Check == "datause" || Check == "datause-*" || Check == "datause-variable-unused" ||
           Check == "*";
  });
}

void Suppressions::noteComment(SourceRange Comment) {
  const SourceLocation Begin = Comment.getBegin();
  if (!Begin.isFileID() || SM.isInSystemHeader(Begin))
    return;
  const StringRef Text(SM.getCharacterData(Begin),
                       Comment.getEnd().getRawEncoding() - Begin.getRawEncoding());
  const StringRef Word = "NOLINT";
  for (size_t At = Text.find(Word); At != StringRef::npos; At = Text.find(Word, At + 1)) {
    StringRef Rest = Text.drop_front(At + Word.size());
    Scope Kind = Scope::Line;
    if (Rest.consume_front("NEXTLINE"))
      Kind = Scope::NextLine;
    else if (Rest.consume_front("BEGIN"))
      Kind = Scope::Begin;
    else if (Rest.consume_front("END"))
      Kind = Scope::End;
    const Marker Found{Kind, Begin.getLocWithOffset(static_cast<int>(At))};
    if (appliesToUs(Rest) && (At == 0 || !isAsciiIdentifierContinue(Text[At - 1])))
      Markers.insert(
          llvm::partition_point(Markers, [&](const Marker &Each) { return Each.Loc < Found.Loc; }),
          Found);
  }
}

void Suppressions::addTo(du_program *Program, Locations &Locs) const {
  llvm::DenseMap<FileID, SmallVector<uint32_t>> OpenLines;
  for (const Marker &Each : Markers) {
    const du_range At = Locs.range(Each.Loc);
    if (!At.line)
      continue;
    SmallVector<uint32_t> &Open = OpenLines[SM.getFileID(Each.Loc)];
    const uint32_t Last = At.line + (Each.Kind == Scope::NextLine ? 1 : 0);
    if (Each.Kind == Scope::Begin)
      Open.push_back(At.line);
    else if (Each.Kind != Scope::End)
      du_add_suppression(Program, {At.file, Last, 1, Last, 1});
    else if (!Open.empty())
      du_add_suppression(Program, {At.file, Open.pop_back_val(), 1, Last, 1});
  }
}
