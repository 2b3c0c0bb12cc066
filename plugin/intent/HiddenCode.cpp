#include "intent/HiddenCode.h"
#include "support/Compat.h"

#include "datause/sil.h"
#include "support/Walk.h"

#include "clang/AST/DeclCXX.h"
#include "clang/Lex/Lexer.h"
#include "clang/Lex/MacroArgs.h"
#include "clang/Lex/Preprocessor.h"

#include <numeric>

using namespace clang;
using namespace datause;

HiddenCode::HiddenCode(const Preprocessor &PP) : PP(PP), SM(PP.getSourceManager()) {}

static StringRef nameOf(const Token &Tok) {
  if (Tok.is(tok::raw_identifier))
    return Tok.getRawIdentifier();
  return Tok.is(tok::identifier) ? Tok.getIdentifierInfo()->getName() : StringRef();
}

static bool followsObject(ArrayRef<Token> Tokens, size_t I) {
  return I > 0 && Tokens[I - 1].isOneOf(tok::period, tok::arrow);
}

/// As in `name = 1;` or `object.name = 1;`, and unlike `*name = 1;` or `*(int *)name = 1;`.
static bool isAssigned(ArrayRef<Token> Tokens, size_t I) {
  if (I + 1 == Tokens.size() || Tokens[I + 1].isNot(tok::equal))
    return false;
  while (I > 1 && followsObject(Tokens, I) && !nameOf(Tokens[I - 2]).empty())
    I -= 2;
  const size_t Before = I > 1 && Tokens[I - 1].is(tok::r_paren) ? I - 2 : I - 1;
  return I == 0 || !Tokens[Before].isOneOf(tok::star, tok::plusplus, tok::minusminus);
}

void HiddenCode::noteNames(ArrayRef<Token> Tokens, SourceLocation Loc) {
  for (size_t I = 0; I < Tokens.size(); ++I)
    if (const StringRef Name = nameOf(Tokens[I]); !Name.empty())
      noteMention(Name, followsObject(Tokens, I), isAssigned(Tokens, I));
  Passages.push_back({Loc});
}

/// It belongs to the passage that is added next.
void HiddenCode::noteMention(StringRef Name, bool IsMember, bool IsAssigned) {
  auto &Known = Mentions[Name];
  if (Known.empty() || Known.back().Passage != Passages.size() ||
      Known.back().IsMember != IsMember || Known.back().IsAssigned != IsAssigned)
    Known.push_back({Passages.size(), IsMember, IsAssigned});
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
  forEachWord(Text, [&](StringRef Word) { noteMention(Word, false, false); });
  Passages.push_back({Loc});
}

void HiddenCode::finish() {
  llvm::sort(Gaps);
  ByLocation.resize(Passages.size());
  std::iota(ByLocation.begin(), ByLocation.end(), 0);
  llvm::sort(ByLocation, [&](size_t A, size_t B) { return Passages[A].Loc < Passages[B].Loc; });
}

void HiddenCode::noteFunction(const FunctionDecl *Definition) {
  const CharSourceRange Text = SM.getExpansionRange(Definition->getSourceRange());
  auto Each = llvm::partition_point(ByLocation,
                                    [&](size_t I) { return Passages[I].Loc < Text.getBegin(); });
  for (; Each != ByLocation.end() && Passages[*Each].Loc <= Text.getEnd(); ++Each)
    Passages[*Each].Function = Definition;
}

bool HiddenCode::hasGap(SourceRange Range) const {
  const CharSourceRange Text = SM.getExpansionRange(Range);
  const auto First = llvm::lower_bound(Gaps, Text.getBegin());
  return First != Gaps.end() && *First <= Text.getEnd();
}

/// To assign to a reference is to use it.
uint32_t HiddenCode::flagsOf(const ValueDecl *D,
                             llvm::function_ref<bool(const Mention &)> Fits) const {
  const auto Found = D->getIdentifier() ? Mentions.find(D->getName()) : Mentions.end();
  if (Found == Mentions.end())
    return 0;
  uint32_t Flags = 0;
  for (const Mention &Each : llvm::make_filter_range(Found->second, Fits)) {
    if (!Each.IsAssigned || D->getType()->isReferenceType())
      return DU_CONFIGURED;
    Flags = DU_SET_ELSEWHERE;
  }
  return Flags;
}

uint32_t HiddenCode::localFlags(const ValueDecl *Local, SourceRange Function) const {
  return flagsOf(Local, [&](const Mention &Each) {
    const CharSourceRange Text = SM.getExpansionRange(Function);
    const SourceLocation Loc = Passages[Each.Passage].Loc;
    return !Each.IsMember && Text.getBegin() <= Loc && Loc <= Text.getEnd();
  });
}

uint32_t HiddenCode::globalFlags(const ValueDecl *Global) const {
  return flagsOf(Global, [](const Mention &Each) { return !Each.IsMember; });
}

/// Whether a name that stands alone there may be the field's: in a method, or beside the name of
/// its record, as for `offsetof`.
bool HiddenCode::mayNameMembers(size_t Index, const FieldDecl *Field) const {
  const FunctionDecl *Function = Passages[Index].Function;
  const RecordDecl *Record = Field->getParent();
  if (!Function || Record->isAnonymousStructOrUnion() || Record->getParentFunctionOrMethod())
    return true;
  const auto *Method = dyn_cast<CXXMethodDecl>(Function);
  const auto *Class = dyn_cast<CXXRecordDecl>(Record);
  if (Method && Class &&
      (declaresSameEntity(Method->getParent(), Class) || Method->getParent()->isDerivedFrom(Class)))
    return true;
  const NamedDecl *Alias = Record->getTypedefNameForAnonDecl();
  const auto Found = Mentions.find((Alias ? Alias : Record)->getName());
  return Found != Mentions.end() &&
         llvm::any_of(Found->second, [&](const Mention &Each) { return Each.Passage == Index; });
}

uint32_t HiddenCode::fieldFlags(const FieldDecl *Field) const {
  return flagsOf(Field, [&](const Mention &Each) {
    return Each.IsMember || mayNameMembers(Each.Passage, Field);
  });
}
