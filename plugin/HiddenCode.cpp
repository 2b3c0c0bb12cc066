#include "HiddenCode.h"
#include "Compat.h"

#include "Walk.h"

#include "clang/Lex/Lexer.h"
#include "clang/Lex/MacroArgs.h"
#include "clang/Lex/Preprocessor.h"

using namespace clang;
using namespace datause;

HiddenCode::HiddenCode(const Preprocessor &PP) : PP(PP), SM(PP.getSourceManager()) {}

static StringRef nameOf(const Token &Tok) {
  if (Tok.is(tok::raw_identifier))
    return Tok.getRawIdentifier();
  return Tok.is(tok::identifier) ? Tok.getIdentifierInfo()->getName() : StringRef();
}

void HiddenCode::noteNames(ArrayRef<Token> Tokens, SourceLocation Loc) {
  const size_t First = Names.size();
  bool IsMember = false;
  for (const Token &Tok : Tokens) {
    const StringRef Name = nameOf(Tok);
    if (!Name.empty() && IsMember)
      MemberNames.insert(Name);
    else if (!Name.empty())
      Names.push_back(Name);
    IsMember = Tok.isOneOf(tok::period, tok::arrow);
  }
  Passages.push_back({Loc, First, Names.size() - First});
}

static bool isControl(StringRef Word) {
  return Word == "if" || Word == "for" || Word == "while" || Word == "switch" || Word == "defined";
}

/// Finds `name(...) {`, and `name(...) #else` where only the heading differs between builds.
void HiddenCode::noteDefinitions(ArrayRef<Token> Tokens) {
  SmallVector<size_t> Open;
  for (size_t I = 1; I + 1 < Tokens.size(); ++I) {
    if (Tokens[I].is(tok::l_paren))
      Open.push_back(I);
    if (Tokens[I].isNot(tok::r_paren) || Open.empty())
      continue;
    const size_t First = Open.pop_back_val();
    const StringRef Function = nameOf(Tokens[First - 1]);
    if (!Open.empty() || !Tokens[I + 1].isOneOf(tok::l_brace, tok::hash) || isControl(Function))
      continue;
    for (const Token &Tok : Tokens.slice(First, I - First))
      if (Tok.is(tok::raw_identifier))
        Parameters.insert({Function, nameOf(Tok)});
  }
}

void HiddenCode::noteSkipped(SourceRange Range) {
  if (SM.isInSystemHeader(Range.getBegin()))
    return;
  const auto [File, Offset] = SM.getDecomposedLoc(Range.getBegin());
  const StringRef Text = SM.getBufferData(File);
  Lexer Raw(SM.getLocForStartOfFile(File), PP.getLangOpts(), Text.begin(), Text.begin() + Offset,
            Text.end());
  SmallVector<Token, 64> Tokens;
  Token Tok;
  for (Raw.LexFromRawLexer(Tok); Tok.isNot(tok::eof) && Tok.getLocation() < Range.getEnd();
       Raw.LexFromRawLexer(Tok))
    Tokens.push_back(Tok);
  Gaps.push_back(Range.getBegin());
  noteNames(Tokens, Range.getBegin());
  noteDefinitions(Tokens);
}

/// Whether the body is empty, or one of the ways to spell a statement that does nothing.
static bool doesNothing(const MacroInfo &Macro) {
  const ArrayRef<Token> Body = Macro.tokens();
  auto IsFiller = [](const Token &Tok) {
    return Tok.isOneOf(tok::kw_do, tok::kw_while, tok::kw_void, tok::l_paren, tok::r_paren,
                       tok::l_brace, tok::r_brace, tok::semi, tok::numeric_constant);
  };
  auto IsStatement = [](const Token &Tok) { return Tok.isOneOf(tok::kw_do, tok::kw_void); };
  return Body.empty() ||
         (Body.size() > 1 && llvm::all_of(Body, IsFiller) && llvm::any_of(Body, IsStatement));
}

const HiddenCode::MacroShape &HiddenCode::shapeOf(const MacroInfo &Macro) {
  auto [Entry, IsNew] = Shapes.try_emplace(&Macro);
  MacroShape &Shape = Entry->second;
  if (!IsNew)
    return Shape;
  Shape.Dropped.resize(Macro.getNumParams(), true);
  bool Stringified = false;
  for (const Token &Tok : Macro.tokens()) {
    const int Parameter = Macro.getParameterNum(Tok.getIdentifierInfo());
    if (Parameter >= 0 && !Stringified)
      Shape.Dropped.reset(Parameter);
    Stringified = Tok.is(tok::hash);
  }
  Shape.LeavesGap = Shape.Dropped.any() || (!Macro.isBuiltinMacro() && doesNothing(Macro));
  return Shape;
}

void HiddenCode::noteExpansion(SourceLocation Loc, const MacroInfo &Macro,
                               const MacroArgs *Arguments) {
  const MacroShape &Shape = shapeOf(Macro);
  if (!Shape.LeavesGap)
    return;
  Loc = SM.getFileLoc(Loc);
  if (SM.isInSystemHeader(Loc))
    return;
  Gaps.push_back(Loc);
  if (!Arguments)
    return;
  for (const unsigned Parameter : Shape.Dropped.set_bits()) {
    const Token *First = Arguments->getUnexpArgument(Parameter);
    noteNames({First, MacroArgs::getArgLength(First)}, Loc);
  }
}

static StringRef firstLogicalLine(StringRef Text) {
  size_t End = Text.find('\n');
  while (End != StringRef::npos && compat::endsWith(Text.take_front(End).rtrim('\r'), "\\"))
    End = Text.find('\n', End + 1);
  return Text.take_front(End);
}

void HiddenCode::notePragma(SourceLocation Loc) {
  Loc = SM.getFileLoc(Loc);
  // Lexer is the only kind of PreprocessorLexer. For _Pragma it reads the unquoted text.
  const auto *Current = static_cast<const Lexer *>(PP.getCurrentLexer());
  if (!Current || SM.isInSystemHeader(Loc))
    return;
  const char *Begin = Current->getBufferLocation();
  const StringRef Text = firstLogicalLine(StringRef(Begin, Current->getBuffer().end() - Begin));
  if (PP.getLangOpts().OpenMP && compat::startsWith(Text.ltrim(), "omp"))
    return;
  const size_t First = Names.size();
  forEachWord(Text, [&](StringRef Word) { Names.push_back(Word); });
  Passages.push_back({Loc, First, Names.size() - First});
}

void HiddenCode::finish() {
  llvm::sort(Gaps);
  llvm::sort(Passages, [](const Passage &A, const Passage &B) { return A.Loc < B.Loc; });
  PlainNames.insert(Names.begin(), Names.end());
}

bool HiddenCode::hasGap(SourceRange Range) const {
  const CharSourceRange Text = SM.getExpansionRange(Range);
  const auto First = llvm::lower_bound(Gaps, Text.getBegin());
  return First != Gaps.end() && *First <= Text.getEnd();
}

llvm::DenseSet<StringRef> HiddenCode::namesIn(SourceRange Range) const {
  const CharSourceRange Text = SM.getExpansionRange(Range);
  llvm::DenseSet<StringRef> Found;
  auto Each =
      llvm::partition_point(Passages, [&](const Passage &P) { return P.Loc < Text.getBegin(); });
  for (; Each != Passages.end() && Each->Loc <= Text.getEnd(); ++Each)
    for (const StringRef Name : ArrayRef(Names).slice(Each->First, Each->Count))
      Found.insert(Name);
  return Found;
}
