#include "Unit.h"

#include "Compat.h"
#include "Definitions.h"
#include "FunctionLowering.h"
#include "Functions.h"

#include "clang/AST/Attr.h"
#include "clang/AST/DeclFriend.h"
#include "clang/AST/DeclOpenMP.h"
#include "clang/AST/DeclTemplate.h"

using namespace clang;
using namespace datause;

void Unit::lower(bool HasPreamble) {
  if (!isLowered(Context)) {
    du_add_unseen_code(Program);
    skipAll();
  } else {
    const TranslationUnitDecl *Whole = Context.getTranslationUnitDecl();
    // Lowering can load more declarations, which must not join the list while it is walked.
    const SmallVector<const Decl *, 0> Top(HasPreamble ? Whole->noload_decls() : Whole->decls());
    if (Hidden.hasPassages())
      forEachDeclaration(Top, Locs, [&](const Decl *D) {
        if (const auto *Function = dyn_cast<FunctionDecl>(D);
            Function && Function->doesThisDeclarationHaveABody())
          Hidden.noteFunction(Function);
      });
    forEachDeclaration(Top, Locs, [&](const Decl *D) {
      lowerDeclaration(D);
      // A body that the preamble skipped may use what was declared there.
      if (HasPreamble && isSymbol(D) && D->getCanonicalDecl()->isFromASTFile() &&
          !cast<ValueDecl>(D)->isExternallyVisible())
        Symbols.flag(cast<ValueDecl>(D), DU_EXPOSED);
    });
    while (const ValueDecl *D = Symbols.nextReached())
      lowerReached(D);
  }
  Symbols.finish();
  Types.finish();
}

void Unit::addLocalClass(const CXXRecordDecl *Class) {
  if (Locs.isSystem(Class->getLocation()))
    return;
  forEachDeclaration(SmallVector<const Decl *>(Class->decls()), Locs, [&](const Decl *D) {
    if (const auto *Function = dyn_cast<FunctionDecl>(D);
        Function && !isMadeByCompiler(Function) && Function->hasBody())
      Symbols.symbol(Function);
  });
}

static bool hasBodyHere(const FunctionDecl *Function) {
  return Function->doesThisDeclarationHaveABody() && Function->getBody();
}

/// Whether the definition is in the object file even if nothing mentions it.
static bool isKept(const ValueDecl *D) {
  return D->isExternallyVisible() || D->hasAttr<UsedAttr>() || D->hasAttr<ConstructorAttr>() ||
         D->hasAttr<DestructorAttr>();
}

void Unit::lowerDeclaration(const Decl *D) {
  if (const auto *Assembly = dyn_cast<FileScopeAsmDecl>(D))
    return Symbols.exposeNamesIn(compat::textOf(Assembly));
  if (!isSymbol(D))
    return exposeReduction(D);
  const auto *Value = cast<ValueDecl>(D);
  const bool IsUser = !Locs.isSystem(D->getLocation());
  if (D->hasDefiningAttr())
    Symbols.symbol(Value);
  if (const auto *Variable = dyn_cast<VarDecl>(D)) {
    if (Variable->isThisDeclarationADefinition() && (IsUser || isKept(Variable)))
      Symbols.symbol(Variable);
    return;
  }
  const auto *Function = cast<FunctionDecl>(D);
  if (!hasBodyHere(Function) || (isMadeByCompiler(Function) && Function->isInlined()))
    return;
  if (IsUser)
    lowerFunction(Function);
  else if (Function->isExternallyVisible() && !Context.getLangOpts().CPlusPlus)
    Unseen.body(Function);
  else if (isKept(Function) && !Function->isExternallyVisible())
    Symbols.symbol(Function);
}

void Unit::lowerReached(const ValueDecl *D) {
  if (const auto *Variable = dyn_cast<VarDecl>(D))
    return lowerStatic(Variable);
  const auto *Function = cast<FunctionDecl>(D);
  if (const FunctionDecl *Definition = Symbols.bodyToLower(Function))
    lowerFunction(Definition);
  else if (Context.getLangOpts().CPlusPlus && Symbols.isSystem(Function))
    Unseen.function(Function);
}

/// A static local is initialised by its function. Unseen code runs the rest, in any order.
void Unit::lowerStatic(const VarDecl *Variable) {
  const VarDecl *Initialised = nullptr;
  const Expr *Init = Variable->getAnyInitializer(Initialised);
  if (!Init)
    return;
  Variable = Initialised;
  const du_range Range = Locs.userRange(Variable->getLocation());
  if (!hasDynamicInit(Variable)) {
    addReferences(*this, Symbols.symbol(Variable), Init);
  } else if (!Variable->isStaticLocal() &&
             (!Range.line || !FunctionLowering::lowerStartUp(*this, Variable))) {
    Symbols.flag(Variable, DU_UNLISTED);
    Unseen.mentions(Init);
  }
  if (!Std.needsDestruction(Variable->getType()))
    return;
  if (Range.line)
    FunctionLowering::lowerShutDown(*this, Variable);
  else
    Unseen.object(Variable->getType());
}

void Unit::lowerFunction(const FunctionDecl *Function) {
  if (!Lowered.insert(Function).second)
    return;
  if (!Locs.isSystem(Function->getLocation()))
    Functions.try_emplace(sourceName(Function), Function->getLocation());
  if (const char *Reason = FunctionLowering::lower(*this, Function))
    skip(Function, Reason);
}

void Unit::exposeReduction(const Decl *D) {
  if (const auto *Reduction = dyn_cast<OMPDeclareReductionDecl>(D)) {
    Unseen.mentions(Reduction->getCombiner());
    Unseen.mentions(Reduction->getInitializer());
    if (const auto *Private = cast_or_null<DeclRefExpr>(Reduction->getInitPriv()))
      Unseen.mentions(cast<VarDecl>(Private->getDecl())->getInit());
  }
}

void Unit::skip(const FunctionDecl *Function, const char *Reason) {
  const du_range Range = Locs.range(Function->getLocation());
  const du_id File = Range.line ? Range.file : du_add_file(Program, "<built-in>");
  du_add_skipped(Program, Symbols.symbol(Function), File, Reason);
  Unseen.body(Function);
}

void Unit::skipDeclaration(const Decl *D) {
  if (const auto *Assembly = dyn_cast<FileScopeAsmDecl>(D))
    return Symbols.exposeNamesIn(compat::textOf(Assembly));
  const auto *Function = dyn_cast<FunctionDecl>(D);
  if (Function && hasBodyHere(Function) && !Function->isImplicit() && !Function->isDefaulted()) {
    Functions.try_emplace(sourceName(Function), Function->getLocation());
    skip(Function, "this language is not analysed");
  } else if (isSymbol(D) && D->isReferenced() &&
             D->getDeclContext()->getRedeclContext()->isFileContext() && !D->isTemplated()) {
    Symbols.flag(cast<ValueDecl>(D), DU_EXPOSED);
  }
}

void Unit::skipAll() {
  SmallVector<const DeclContext *> Scopes{Context.getTranslationUnitDecl()};
  for (size_t I = 0; I < Scopes.size(); ++I) {
    for (const Decl *D : Scopes[I]->decls()) {
      if (const auto *Friend = dyn_cast<FriendDecl>(D))
        D = Friend->getFriendDecl();
      if (const auto *Template = dyn_cast_or_null<TemplateDecl>(D))
        D = Template->getTemplatedDecl();
      if (!D || Locs.isSystem(D->getLocation()))
        continue;
      skipDeclaration(D);
      if (const auto *Scope = dyn_cast<DeclContext>(D))
        Scopes.push_back(Scope);
    }
  }
}

const std::optional<llvm::APSInt> &Unit::constantValue(const VarDecl *Variable) {
  auto [Entry, IsNew] = Constants.try_emplace(Variable->getCanonicalDecl());
  if (!IsNew)
    return Entry->second;
  const Expr *Init = Variable->getAnyInitializer();
  Expr::EvalResult Result;
  if (Init && !Init->isValueDependent() && !Variable->isWeak() &&
      Init->EvaluateAsInt(Result, Context))
    Entry->second = Result.Val.getInt();
  return Entry->second;
}
