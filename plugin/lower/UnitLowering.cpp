#include "lower/UnitLowering.h"

#include "lower/FunctionLowering.h"
#include "support/Compat.h"
#include "support/Definitions.h"
#include "support/Functions.h"

#include "clang/AST/Attr.h"
#include "clang/AST/DeclFriend.h"
#include "clang/AST/DeclTemplate.h"

using namespace clang;
using namespace datause;

namespace {

class UnitLowering {
public:
  explicit UnitLowering(Unit &U) : U(U) {}

  void lower(bool HasPreamble);

  FunctionLocations Functions;

private:
  void lowerDeclaration(const Decl *D);
  void lowerReached(const ValueDecl *D);
  void lowerStatic(const VarDecl *Variable);
  void lowerFunction(const FunctionDecl *Function);
  void skip(const FunctionDecl *Function, const char *Reason);
  void skipAll();
  void skipDeclaration(const Decl *D);

  Unit &U;
  llvm::DenseSet<const FunctionDecl *> Lowered;
};

} // namespace

void UnitLowering::lower(bool HasPreamble) {
  if (!isLowered(U.Context)) {
    du_add_unseen_code(U.Program);
    skipAll();
  } else {
    const TranslationUnitDecl *Whole = U.Context.getTranslationUnitDecl();
    // Lowering can load more declarations, which must not join the list while it is walked.
    const SmallVector<const Decl *, 0> Top(HasPreamble ? Whole->noload_decls() : Whole->decls());
    if (U.Hidden.hasPassages())
      forEachDeclaration(Top, U.Locs, [&](const Decl *D) {
        if (const auto *Function = dyn_cast<FunctionDecl>(D);
            Function && Function->doesThisDeclarationHaveABody())
          U.Hidden.noteFunction(Function);
      });
    forEachDeclaration(Top, U.Locs, [&](const Decl *D) {
      lowerDeclaration(D);
      // A body that the preamble skipped may use what was declared there.
      if (HasPreamble && isSymbol(D) && D->getCanonicalDecl()->isFromASTFile() &&
          !cast<ValueDecl>(D)->isExternallyVisible())
        U.Symbols.flag(cast<ValueDecl>(D), DU_EXPOSED);
    });
    while (const ValueDecl *D = U.Symbols.nextReached())
      lowerReached(D);
  }
  U.Symbols.finish();
  U.Types.finish();
}

static bool hasBodyHere(const FunctionDecl *Function) {
  return Function->doesThisDeclarationHaveABody() && Function->getBody();
}

/// Whether the definition is in the object file even if nothing mentions it.
static bool isKept(const ValueDecl *D) {
  return D->isExternallyVisible() || D->hasAttr<UsedAttr>() || D->hasAttr<ConstructorAttr>() ||
         D->hasAttr<DestructorAttr>();
}

void UnitLowering::lowerDeclaration(const Decl *D) {
  if (const auto *Assembly = dyn_cast<FileScopeAsmDecl>(D))
    return U.Symbols.exposeNamesIn(compat::textOf(Assembly));
  if (!isSymbol(D))
    return U.exposeReduction(D);
  const auto *Value = cast<ValueDecl>(D);
  const bool IsUser = !U.Locs.isSystem(D->getLocation());
  if (D->hasDefiningAttr())
    U.Symbols.symbol(Value);
  if (const auto *Variable = dyn_cast<VarDecl>(D)) {
    if (Variable->isThisDeclarationADefinition() && (IsUser || isKept(Variable)))
      U.Symbols.symbol(Variable);
    return;
  }
  const auto *Function = cast<FunctionDecl>(D);
  if (!hasBodyHere(Function) || (isMadeByCompiler(Function) && Function->isInlined()))
    return;
  if (IsUser)
    lowerFunction(Function);
  else if (Function->isExternallyVisible() && !U.Context.getLangOpts().CPlusPlus)
    U.Unseen.body(Function);
  else if (isKept(Function) && !Function->isExternallyVisible())
    U.Symbols.symbol(Function);
}

void UnitLowering::lowerReached(const ValueDecl *D) {
  if (const auto *Variable = dyn_cast<VarDecl>(D))
    return lowerStatic(Variable);
  const auto *Function = cast<FunctionDecl>(D);
  if (const FunctionDecl *Definition = U.Symbols.bodyToLower(Function))
    lowerFunction(Definition);
  else if (U.Context.getLangOpts().CPlusPlus && U.Symbols.isSystem(Function))
    U.Unseen.function(Function);
}

/// A static local is initialised by its function. U.Unseen code runs the rest, in any order.
void UnitLowering::lowerStatic(const VarDecl *Variable) {
  const VarDecl *Initialised = nullptr;
  const Expr *Init = Variable->getAnyInitializer(Initialised);
  if (!Init)
    return;
  Variable = Initialised;
  const du_range Range = U.Locs.userRange(Variable->getLocation());
  if (!hasDynamicInit(Variable)) {
    addReferences(U, U.Symbols.symbol(Variable), Init);
  } else if (!Variable->isStaticLocal() &&
             (!Range.line || !FunctionLowering::lowerStartUp(U, Variable))) {
    U.Symbols.flag(Variable, DU_UNLISTED);
    U.Unseen.mentions(Init);
  }
  if (!U.Std.needsDestruction(Variable->getType()))
    return;
  if (Range.line)
    FunctionLowering::lowerShutDown(U, Variable);
  else
    U.Unseen.object(Variable->getType());
}

void UnitLowering::lowerFunction(const FunctionDecl *Function) {
  if (!Lowered.insert(Function).second)
    return;
  if (!U.Locs.isSystem(Function->getLocation()))
    Functions.try_emplace(sourceName(Function), Function->getLocation());
  if (const char *Reason = FunctionLowering::lower(U, Function))
    skip(Function, Reason);
}

void UnitLowering::skip(const FunctionDecl *Function, const char *Reason) {
  const du_range Range = U.Locs.range(Function->getLocation());
  const du_id File = Range.line ? Range.file : du_add_file(U.Program, "<built-in>");
  du_add_skipped(U.Program, U.Symbols.symbol(Function), File, Reason);
  U.Unseen.body(Function);
}

void UnitLowering::skipDeclaration(const Decl *D) {
  if (const auto *Assembly = dyn_cast<FileScopeAsmDecl>(D))
    return U.Symbols.exposeNamesIn(compat::textOf(Assembly));
  const auto *Function = dyn_cast<FunctionDecl>(D);
  if (Function && hasBodyHere(Function) && !Function->isImplicit() && !Function->isDefaulted()) {
    Functions.try_emplace(sourceName(Function), Function->getLocation());
    skip(Function, "this language is not analysed");
  } else if (isSymbol(D) && D->isReferenced() &&
             D->getDeclContext()->getRedeclContext()->isFileContext() && !D->isTemplated()) {
    U.Symbols.flag(cast<ValueDecl>(D), DU_EXPOSED);
  }
}

void UnitLowering::skipAll() {
  SmallVector<const DeclContext *> Scopes{U.Context.getTranslationUnitDecl()};
  for (size_t I = 0; I < Scopes.size(); ++I) {
    for (const Decl *D : Scopes[I]->decls()) {
      if (const auto *Friend = dyn_cast<FriendDecl>(D))
        D = Friend->getFriendDecl();
      if (const auto *Template = dyn_cast_or_null<TemplateDecl>(D))
        D = Template->getTemplatedDecl();
      if (!D || U.Locs.isSystem(D->getLocation()))
        continue;
      skipDeclaration(D);
      if (const auto *Scope = dyn_cast<DeclContext>(D))
        Scopes.push_back(Scope);
    }
  }
}

FunctionLocations datause::lowerUnit(Unit &U, bool HasPreamble) {
  UnitLowering Lowering(U);
  Lowering.lower(HasPreamble);
  return std::move(Lowering.Functions);
}
