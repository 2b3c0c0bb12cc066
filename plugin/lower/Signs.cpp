// Puts the signs of intent on a function's variables.
#include "intent/Intent.h"
#include "lower/FunctionLowering.h"
#include "support/Functions.h"
#include "support/Walk.h"

#include "clang/AST/ASTLambda.h"
#include "clang/AST/Attr.h"

#include "clang/Basic/CharInfo.h"
#include "clang/Lex/Lexer.h"

using namespace clang;
using namespace datause;

void FunctionLowering::flag(const ValueDecl *D, uint32_t Flags) {
  if (const FieldDecl *Capture = Captures.lookup(D))
    D = Capture;
  if (const auto *Field = dyn_cast<FieldDecl>(D))
    return U.Types.flagField(Field, Flags);
  const auto *Variable = dyn_cast<VarDecl>(D);
  if (!Variable)
    return;
  if (isSymbol(Variable) && !Variable->isTemplated())
    return U.Symbols.flag(Variable, Flags);
  if (const Local *Found = Locals.find(Variable)) {
    B.flagVariable(Found->Declared, Flags);
    B.flagVariable(Found->Storage, Flags);
  }
}

void FunctionLowering::flagMentions(const Stmt *Code, uint32_t Flags) {
  if (InSystemHeader)
    return;
  forEachNode(Code, [&](const Stmt *S) {
    if (const ValueDecl *Named = namedBy(S))
      flag(Named, Flags);
  });
}

void FunctionLowering::flagDiscarded(const CallExpr *Call) {
  if (InSystemHeader || !Call->getDirectCallee() || !discardsArguments(Call->getDirectCallee()))
    return;
  for (const Expr *Argument : Call->arguments())
    if (isInert(Argument))
      flagMentions(Argument, DU_MARKED);
}

/// Adds the names in the parts of a template that this instantiation leaves out: a discarded
/// `if constexpr`, or the pattern of an empty pack.
static void addLeftOutNames(const FunctionDecl *Instance, llvm::DenseSet<StringRef> &Names) {
  const FunctionDecl *Pattern = Instance->getTemplateInstantiationPattern();
  if (!Pattern)
    return;
  auto ForEachName = [](const FunctionDecl *Function, auto Visit) {
    forEachPart(Function, [&](const Stmt *Part) {
      forEachNode(Part, [&](const Stmt *S) {
        if (const auto *Reference = dyn_cast<DeclRefExpr>(S); Reference && isa<VarDecl>(namedBy(S)))
          Visit(Reference);
      });
    });
  };
  llvm::DenseSet<SourceLocation> Kept;
  ForEachName(Instance, [&](const DeclRefExpr *E) { Kept.insert(E->getLocation()); });
  ForEachName(Pattern, [&](const DeclRefExpr *E) {
    if (!Kept.contains(E->getLocation()))
      Names.insert(E->getDecl()->getName());
  });
}

/// Adds the names in the calls of a template whose callee depends on its arguments. Another unit
/// may instantiate it with types for which those calls do more.
static void addDependentNames(const FunctionDecl *Instance, llvm::DenseSet<StringRef> &Names) {
  const FunctionDecl *Pattern = Instance->getTemplateInstantiationPattern();
  if (!Pattern)
    return;
  forEachPart(Pattern, [&](const Stmt *Part) {
    walk(Part, [&](const Stmt *S) {
      if (!isa<CallExpr, CXXUnresolvedConstructExpr, ParenListExpr>(S) ||
          isa<CXXOperatorCallExpr>(S) || !cast<Expr>(S)->isInstantiationDependent())
        return Step::Into;
      forEachNode(S, [&](const Stmt *Inner) {
        if (const auto *Variable = dyn_cast_or_null<VarDecl>(namedBy(Inner)))
          Names.insert(Variable->getName());
      });
      return Step::Over;
    });
  });
}

/// Whether a lambda in the function casts the variable to void.
static bool isDiscardedInLambda(const Stmt *Body, const VarDecl *Variable) {
  return !walk(Body, [&](const Stmt *S) {
    const auto *Cast = dyn_cast<ExplicitCastExpr>(S);
    return Cast && Cast->getCastKind() == CK_ToVoid &&
                   namedBy(Cast->getSubExpr()->IgnoreParenImpCasts()) == Variable
               ? Step::Stop
               : Step::Into;
  });
}

static bool mentionsThis(const FunctionDecl *Function) {
  return isa<CXXConstructorDecl>(Function) || isLambdaCallOperator(Function) ||
         !walk(Function->getBody(),
               [](const Stmt *S) { return isa<CXXThisExpr>(S) ? Step::Stop : Step::Into; });
}

void FunctionLowering::flagLocals() {
  if (InSystemHeader)
    return;
  llvm::DenseSet<StringRef> HiddenNames;
  addLeftOutNames(Function, HiddenNames);
  if (!U.Locs.isInMainFile(Function->getLocation()))
    addDependentNames(Function, HiddenNames);
  auto HiddenFlags = [&](const VarDecl *Variable) -> uint32_t {
    return HiddenNames.contains(Variable->getName())
               ? uint32_t{DU_CONFIGURED}
               : U.Hidden.localFlags(Variable, Function->getSourceRange());
  };
  const bool Stub = isStub(Function);
  const bool IsImposed = hasImposedSignature(Function) ||
                         (isLambdaCallOperator(Function) &&
                          U.Callbacks.contains(cast<CXXMethodDecl>(Function)->getParent()));
  // A method can be called only on an object, whether or not it needs one.
  if (This != DU_NONE)
    B.flagVariable(This, (IsImposed ? DU_IMPOSED : 0) | (mentionsThis(Function) ? 0 : DU_IDIOM));
  for (const auto &[Variable, Entry] : Locals) {
    if (isSyntax(Variable))
      continue;
    const auto *Parameter = dyn_cast<ParmVarDecl>(Variable);
    const ParmVarDecl *Written = Parameter ? writtenParameter(Function, Parameter) : nullptr;
    uint32_t Flags = declaredIntent(Variable, U.Locs) | (Parameter && IsImposed ? DU_IMPOSED : 0);
    if ((Written && Written->hasAttr<UnusedAttr>()) ||
        (Captured.contains(Variable) && isDiscardedInLambda(Function->getBody(), Variable)))
      Flags |= DU_MARKED;
    Flags |= HiddenFlags(Variable);
    if (Parameter && U.Hidden.hasParameter(Function->getName(), Variable->getName()))
      Flags |= DU_CONFIGURED;
    if ((Parameter && Stub) || (Variable->isReferenced() && !Entry.Evaluated))
      Flags |= DU_IDIOM;
    flag(Variable, Flags);
  }
  for (const VarDecl *Variable : Locals.statics())
    if (const uint32_t Flags = HiddenFlags(Variable))
      flag(Variable, Flags);
}

/// A contract must not spell an access through a cast as one of the declared type.
void FunctionLowering::flagRecast(const CastExpr *Cast) {
  if (Cast->getCastKind() != CK_BitCast || Cast->getType()->isVoidPointerType() || InSystemHeader)
    return;
  llvm::SmallVector<const Stmt *, 8> Pending{Cast->getSubExpr()};
  for (unsigned Fuel = 64; Fuel > 0 && !Pending.empty(); --Fuel) {
    const Stmt *Next = Pending.pop_back_val();
    const auto *Name = dyn_cast_or_null<DeclRefExpr>(Next);
    if (Name && isa<VarDecl>(Name->getDecl()))
      flag(Name->getDecl(), DU_ADDRESS_CAST);
    else if (Next && !isa<CallExpr, UnaryExprOrTypeTraitExpr>(Next))
      llvm::append_range(Pending, Next->children());
  }
}

/// A switch that sets a bit is known by the name of the bit.
void FunctionLowering::nameBits(const Expr *Mask, du_range Store) {
  const Expr *Plain = Mask->IgnoreImpCasts();
  if (const auto *Unary = dyn_cast<UnaryOperator>(Plain); Unary && Unary->getOpcode() == UO_Not)
    Plain = Unary->getSubExpr();
  const SourceManager &SM = Context.getSourceManager();
  const CharSourceRange Spelt = Lexer::makeFileCharRange(
      CharSourceRange::getTokenRange(Plain->getSourceRange()), SM, Context.getLangOpts());
  const StringRef Text =
      Spelt.isValid() ? Lexer::getSourceText(Spelt, SM, Context.getLangOpts()) : "";
  if (!InSystemHeader && !Text.empty() &&
      llvm::all_of(Text, [](char Each) { return isAsciiIdentifierContinue(Each) || Each == ':'; }))
    B.flagVariable(B.addVariable(DU_TEMPORARY, Text, SizeType, DU_NONE, Store), DU_NAMES_BITS);
}
