#include "Symbols.h"

#include "Intent.h"
#include "Walk.h"

#include "clang/AST/Attr.h"
#include "clang/Basic/Builtins.h"

using namespace clang;
using namespace datause;

bool datause::isLowered(const LangOptions &Language) {
  return !Language.CPlusPlus && !Language.ObjC && !Language.OpenCL;
}

bool datause::isSymbol(const Decl *D) {
  const auto *Variable = dyn_cast<VarDecl>(D);
  return Variable ? Variable->hasGlobalStorage() : isa<FunctionDecl>(D);
}

template <typename Attribute> static const Attribute *findAttribute(const Decl *D) {
  for (const Decl *Each : D->redecls())
    if (const auto *Found = Each->getAttr<Attribute>())
      return Found;
  return nullptr;
}

static const ValueDecl *definitionOf(const ValueDecl *D) {
  if (const auto *Function = dyn_cast<FunctionDecl>(D))
    return Function->getDefinition();
  for (const VarDecl *Each : cast<VarDecl>(D)->redecls()) {
    if (const VarDecl *Definition = Each->getDefinition())
      return Definition;
    if (const VarDecl *Tentative = Each->getActingDefinition())
      return Tentative;
  }
  return nullptr;
}

bool SymbolTable::isSystem(const ValueDecl *D) const {
  const auto *Function = dyn_cast<FunctionDecl>(D);
  return (Function && Function->getBuiltinID()) ||
         llvm::any_of(D->redecls(),
                      [&](const Decl *Each) { return Locs.isSystem(Each->getLocation()); });
}

/// Whether the linker sees another name than the source does.
static bool isMangled(const ValueDecl *D) {
  if (const auto *Function = dyn_cast<FunctionDecl>(D))
    return Function->hasAttr<OverloadableAttr>() ||
           (D->getLangOpts().CPlusPlus && !Function->isExternC() && !Function->isMain());
  const auto *Variable = cast<VarDecl>(D);
  return !Variable->isExternC() && !Variable->isStaticLocal() &&
         !Variable->getDeclContext()->getRedeclContext()->isTranslationUnit();
}

std::string SymbolTable::linkName(const ValueDecl *D) const {
  // The labels in system headers pick a variant, such as __isoc99_scanf, that models do not name.
  if (const auto *Label = findAttribute<AsmLabelAttr>(D); Label && !isSystem(D))
    return Label->getLabel().str();
  if (isMangled(D))
    return D->getQualifiedNameAsString() + " " + D->getType().getCanonicalType().getAsString();
  return D->getNameAsString();
}

static bool exposes(const Attr *Attribute) {
  if (const auto *Visibility = dyn_cast<VisibilityAttr>(Attribute))
    return Visibility->getVisibility() != VisibilityAttr::Hidden;
  return isa<UsedAttr, RetainAttr, SectionAttr, AliasAttr, IFuncAttr, WeakRefAttr, ConstructorAttr,
             DestructorAttr, DLLExportAttr, AnyX86InterruptAttr, ARMInterruptAttr, AVRInterruptAttr,
             AVRSignalAttr, M68kInterruptAttr, MipsInterruptAttr, MSP430InterruptAttr,
             RISCVInterruptAttr, WebAssemblyExportNameAttr, OMPThreadPrivateDeclAttr,
             OMPDeclareTargetDeclAttr>(Attribute);
}

uint32_t SymbolTable::attributeFlags(const ValueDecl *D) {
  uint32_t Flags = 0;
  for (const Decl *Each : D->redecls()) {
    for (const Attr *Attribute : Each->attrs()) {
      if (exposes(Attribute))
        Flags |= DU_EXPOSED;
      if (isa<WeakAttr, WeakImportAttr, SelectAnyAttr, OMPDeclareVariantAttr>(Attribute))
        Flags |= DU_REPLACEABLE;
      if (const auto *Alias = dyn_cast<AliasAttr>(Attribute))
        ExposedNames.insert(Alias->getAliasee());
      if (const auto *Indirect = dyn_cast<IFuncAttr>(Attribute))
        ExposedNames.insert(Indirect->getResolver());
    }
  }
  return Flags;
}

/// Clang adds `const` to maths functions by itself when it may ignore errno; that is not a promise.
template <typename Attribute> static bool isWritten(const FunctionDecl *Function) {
  const auto *Found = findAttribute<Attribute>(Function);
  return Found && !Found->isImplicit();
}

static uint32_t purity(const FunctionDecl *Function) {
  const QualType Result = Function->getReturnType();
  if (Result->isVoidType() || isAggregate(Result) || Function->isNoReturn())
    return 0;
  const Builtin::Context &Builtins = Function->getASTContext().BuiltinInfo;
  const unsigned Id = Function->getBuiltinID();
  if (isWritten<ConstAttr>(Function) || (Id && Builtins.isConst(Id))) {
    // An aggregate arrives by address, and may do so wherever no parameter says otherwise.
    const bool ReadsMemory = (!Id && (!Function->hasPrototype() || Function->isVariadic())) ||
                             llvm::any_of(Function->parameters(), [](const ParmVarDecl *Each) {
                               return isAggregate(Each->getType());
                             });
    return ReadsMemory ? DU_PURE_CALL : DU_CONST_CALL;
  }
  return isWritten<PureAttr>(Function) || (Id && Builtins.isPure(Id)) ? DU_PURE_CALL : 0;
}

/// C17 6.7.4p7: a call may use an inline definition or the external one.
static bool isInlineOnly(const FunctionDecl *Definition) {
  return Definition->doesThisDeclarationHaveABody() && Definition->isInlined() &&
         Definition->isExternallyVisible() && !Definition->isInlineDefinitionExternallyVisible();
}

uint32_t SymbolTable::functionFlags(const FunctionDecl *Function) const {
  uint32_t Flags = purity(Function);
  if (Function->isMultiVersion())
    Flags |= DU_REPLACEABLE | DU_EXPOSED;
  if (!Locs.isSystem(Function->getLocation()) && isInlineOnly(Function))
    Flags |= DU_REPLACEABLE;
  return Flags;
}

uint32_t SymbolTable::variableFlags(const VarDecl *Variable) const {
  uint32_t Flags = declaredIntent(Variable, Locs);
  const QualType Element = Context.getBaseElementType(Variable->getType());
  if (Element.isVolatileQualified() || Variable->getStorageClass() == SC_Register)
    Flags |= DU_EXPOSED;
  else if (Element.isConstQualified())
    Flags |= DU_CONSTANT;
  if (Variable->isThisDeclarationADefinition() != VarDecl::DeclarationOnly)
    Flags |= DU_DEFINED;
  if (Variable->isReferenced() && !Variable->isUsed(/*CheckUsedAttr=*/false))
    Flags |= DU_IDIOM;
  if (!Variable->isStaticLocal() && Hidden.mentionsGlobal(Variable->getName()))
    Flags |= DU_CONFIGURED;
  return Flags;
}

du_id SymbolTable::symbol(const ValueDecl *D) {
  const auto *Key = cast<ValueDecl>(D->getCanonicalDecl());
  if (auto *Known = Ids.find(Key); Known != Ids.end())
    return Known->second;

  const ValueDecl *Definition = definitionOf(D);
  D = Definition ? Definition : cast<ValueDecl>(D->getMostRecentDecl());
  const auto *Variable = dyn_cast<VarDecl>(D);
  const std::string Link = linkName(D);
  const std::string Name =
      Context.getLangOpts().CPlusPlus ? D->getQualifiedNameAsString() : D->getNameAsString();
  du_symbol Symbol{Variable ? DU_GLOBAL : DU_FUNCTION,
                   Link.c_str(),
                   Name.c_str(),
                   attributeFlags(D),
                   DU_NONE,
                   DU_NONE,
                   Locs.range(D->getLocation())};
  if (!D->isExternallyVisible() || (Variable && Variable->isStaticLocal()))
    Symbol.flags |= DU_INTERNAL;
  if (isSystem(D))
    Symbol.flags |= DU_SYSTEM;
  if (Definition && !Locs.isInMainFile(D->getLocation()))
    Symbol.flags |= DU_IN_HEADER;

  if (!isLowered(Context.getLangOpts())) {
    Symbol.flags |= DU_EXPOSED;
  } else if (Variable) {
    Symbol.flags |= variableFlags(Variable);
    Symbol.record = Types.record(Variable->getType());
    const auto *Owner = dyn_cast<FunctionDecl>(Variable->getDeclContext());
    if (Owner && Variable->isStaticLocal())
      Symbol.owner = symbol(Owner);
  } else {
    Symbol.flags |= functionFlags(cast<FunctionDecl>(D));
  }
  return Ids[Key] = du_add_symbol(Program, &Symbol);
}

du_id SymbolTable::literal(const CompoundLiteralExpr *Literal) {
  const du_symbol Symbol{DU_GLOBAL,
                         "literal",
                         "(compound literal)",
                         DU_INTERNAL | DU_DEFINED | DU_IDIOM,
                         Types.record(Literal->getType()),
                         DU_NONE,
                         Locs.range(Literal->getSourceRange())};
  return du_add_symbol(Program, &Symbol);
}

bool SymbolTable::hasKnownBody(const FunctionDecl *Function) const {
  const FunctionDecl *Definition = nullptr;
  if (!Function->hasBody(Definition) || Definition->isWeak() || Definition->isMultiVersion() ||
      isInlineOnly(Definition))
    return false;
  return !Definition->isExternallyVisible() || !Locs.isSystem(Definition->getLocation());
}

void SymbolTable::exposeMentions(const Stmt *Code) {
  const bool HasRecords = isLowered(Context.getLangOpts());
  auto Expose = [&](const ValueDecl *D) {
    // The library's own symbols are open to unseen code as it is.
    if (isSymbol(D) && !D->isTemplated() && !(isSystem(D) && D->isExternallyVisible()))
      flag(D, DU_EXPOSED);
  };
  forEachNode(Code, [&](const Stmt *S) {
    if (const ValueDecl *Named = namedBy(S))
      Expose(Named);
    if (const auto *E = dyn_cast<Expr>(S); E && HasRecords && !E->getType().isNull())
      Types.expose(E->getType());
    if (const auto *Assembly = dyn_cast<AsmStmt>(S))
      exposeNamesIn(Assembly->generateAsmString(Context));
    if (const auto *Declarations = dyn_cast<DeclStmt>(S))
      for (const Decl *Each : Declarations->decls())
        if (const auto *Cleanup = Each->getAttr<CleanupAttr>())
          Expose(Cleanup->getFunctionDecl());
  });
}

void SymbolTable::exposeNamesIn(StringRef Text) {
  forEachWord(Text, [&](StringRef Word) {
    ExposedNames.insert(Word);
    // Some targets put an underscore before each C name.
    if (Word.consume_front("_"))
      ExposedNames.insert(Word);
  });
}

const ValueDecl *SymbolTable::nextReached() {
  return Handled < Ids.size() ? (Ids.begin() + static_cast<ptrdiff_t>(Handled++))->first : nullptr;
}

void SymbolTable::finish() {
  if (ExposedNames.empty())
    return;
  for (const auto &[D, Id] : Ids)
    if (ExposedNames.contains(linkName(D)))
      du_flag_symbol(Program, Id, DU_EXPOSED);
}
