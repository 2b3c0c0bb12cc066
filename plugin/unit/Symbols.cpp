#include "unit/Symbols.h"

#include "intent/Intent.h"
#include "support/Borrowed.h"
#include "support/Compat.h"
#include "support/Functions.h"
#include "support/Walk.h"

#include "clang/AST/ASTLambda.h"
#include "clang/AST/Attr.h"
#include "clang/Basic/Builtins.h"
#include "clang/Basic/TargetInfo.h"

using namespace clang;
using namespace datause;

bool datause::isLowered(const ASTContext &Context) {
  const LangOptions &Language = Context.getLangOpts();
  if (Language.CPlusPlus && !Context.getTargetInfo().getCXXABI().isItaniumFamily())
    return false;
  return !Language.ObjC && !Language.OpenCL && !Language.CUDA;
}

bool datause::isSymbol(const Decl *D) {
  const auto *Variable = dyn_cast<VarDecl>(D);
  return Variable ? Variable->hasGlobalStorage() : isa<FunctionDecl>(D);
}

bool datause::hasDynamicInit(const VarDecl *Variable) {
  const VarDecl *Initialised = nullptr;
  const Expr *Init = Variable->getAnyInitializer(Initialised);
  if (!Init || !Variable->getLangOpts().CPlusPlus)
    return false;
  const auto *Construct = dyn_cast<CXXConstructExpr>(Init);
  if (Construct && !Construct->getNumArgs() && Construct->getConstructor()->isTrivial())
    return false;
  if (!Initialised->hasConstantInitialization())
    return true;
  // What the compiler works out by calls may hold any address, so those calls are lowered too.
  return !Variable->getType().isConstant(Variable->getASTContext()) && !isInert(Init);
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
  return (Function && Function->getBuiltinID()) || isBorrowed(D) ||
         llvm::any_of(D->redecls(),
                      [&](const Decl *Each) { return Locs.isSystem(Each->getLocation()); });
}

std::string SymbolTable::linkName(const ValueDecl *D) {
  // The labels in system headers pick a variant, such as __isoc99_scanf, that models do not name.
  if (const auto *Label = findAttribute<AsmLabelAttr>(D); Label && !isSystem(D))
    return Label->getLabel().str();
  if (!isMangled(D) || !D->isExternallyVisible())
    return sourceName(D);
  if (D->isTemplated() || !isLowered(Context))
    return D->getQualifiedNameAsString() + " " + D->getType().getCanonicalType().getAsString();
  return Linker.name(D);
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
  // Nothing stops such a function of C++ from throwing.
  if (Result->isVoidType() || isAggregate(Result) || Function->isNoReturn() ||
      (isMangled(Function) && mayThrow(Function)))
    return 0;
  const Builtin::Context &Builtins = Function->getASTContext().BuiltinInfo;
  const unsigned Id = Function->getBuiltinID();
  if (isWritten<ConstAttr>(Function) || (Id && Builtins.isConst(Id))) {
    // An aggregate arrives by address, and may do so wherever no parameter says otherwise.
    const bool ReadsMemory =
        (!Id && (!Function->hasPrototype() || Function->isVariadic())) ||
        compat::withThis(Function) ||
        llvm::any_of(Function->parameters(), [](const ParmVarDecl *Each) {
          return isAggregate(Each->getType()) || Each->getType()->isReferenceType();
        });
    return ReadsMemory ? DU_PURE_CALL : DU_CONST_CALL;
  }
  return isWritten<PureAttr>(Function) || (Id && Builtins.isPure(Id)) ? DU_PURE_CALL : 0;
}

/// C17 6.7.4p7: a call may use an inline definition or the external one.
static bool isInlineOnly(const FunctionDecl *Definition) {
  if (Definition->getLangOpts().CPlusPlus && !Definition->hasAttr<GNUInlineAttr>())
    return false;
  return Definition->doesThisDeclarationHaveABody() && Definition->isInlined() &&
         Definition->isExternallyVisible() && !Definition->isInlineDefinitionExternallyVisible();
}

/// A constant expression is not lowered, and may call the function with arguments of its own.
static bool runsWhileCompiling(const FunctionDecl *Function) {
  return (Function->isConstexprSpecified() || Function->isConsteval()) &&
         !Function->isDefaulted() && !isLambdaCallOperator(Function) &&
         (compat::withThis(Function) || Function->getNumParams());
}

uint32_t SymbolTable::functionFlags(const FunctionDecl *Function) {
  uint32_t Flags = purity(Function) | annotatedFlags(Function);
  if (Function->isMultiVersion())
    Flags |= DU_REPLACEABLE | DU_EXPOSED;
  const bool IsUser = !Locs.isSystem(Function->getLocation());
  if (IsUser && !Context.getLangOpts().isSignedOverflowDefined())
    Flags |= DU_NEVER_WRAPS;
  if (IsUser && isInlineOnly(Function))
    Flags |= DU_REPLACEABLE;
  if (!Context.getLangOpts().CPlusPlus || !bodyToLower(Function))
    return Flags;
  if (Function->isInlined() ||
      Function->getTemplateSpecializationKind() == TSK_ImplicitInstantiation)
    Flags |= DU_INLINE;
  if (isMadeByCompiler(Function))
    return Flags | DU_SYSTEM | DU_IN_HEADER;
  // The library may find what the user adds to its namespace, whatever types it is given.
  if (IsUser && (runsWhileCompiling(Function) || Function->isInStdNamespace()))
    Flags |= DU_EXPOSED;
  return Flags;
}

uint32_t SymbolTable::variableFlags(const VarDecl *Variable) const {
  const QualType Type = Variable->getType();
  uint32_t Flags = declaredIntent(Variable, Locs) | (Type->isReferenceType() ? DU_BY_ADDRESS : 0);
  const QualType Element = Context.getBaseElementType(Type);
  const CXXRecordDecl *Class = Element->getAsCXXRecordDecl();
  const bool IsDynamic = hasDynamicInit(Variable);
  const bool Changes =
      IsDynamic || (Class && (!Class->hasDefinition() || Class->hasMutableFields() ||
                              !Class->hasTrivialDestructor()));
  if (Element.isVolatileQualified() || Variable->getStorageClass() == SC_Register)
    Flags |= DU_EXPOSED;
  else if (Element.isConstQualified() && !Changes)
    Flags |= DU_CONSTANT;
  if (Variable->isThisDeclarationADefinition() != VarDecl::DeclarationOnly ||
      Variable->getAnyInitializer())
    Flags |= DU_DEFINED;
  const Expr *Init = Variable->getAnyInitializer();
  const auto *Literal = Init ? dyn_cast<IntegerLiteral>(Init->IgnoreParenImpCasts()) : nullptr;
  if (Flags & DU_DEFINED && Variable->getType()->isIntegerType() &&
      (!Init || (Literal && Literal->getValue() == 0)))
    Flags |= DU_ZEROED;
  // A variable is the only way to run code before main.
  if (Variable->isReferenced() ? !Variable->isUsed(/*CheckUsedAttr=*/false) : IsDynamic)
    Flags |= DU_IDIOM;
  if (!Variable->isStaticLocal())
    Flags |= Hidden.globalFlags(Variable);
  return Flags;
}

/// The models go by name, and are for the C library alone.
static bool mayHaveModel(const FunctionDecl *Function) {
  return !Function->getLangOpts().CPlusPlus || Function->isExternC() || Function->getBuiltinID() ||
         findAttribute<AsmLabelAttr>(Function);
}

du_id SymbolTable::symbol(const ValueDecl *D) {
  const auto *Key = cast<ValueDecl>(D->getCanonicalDecl());
  if (const auto Known = Ids.find(Key); Known != Ids.end())
    return Known->second;

  const ValueDecl *Definition = definitionOf(D);
  D = Definition ? Definition : cast<ValueDecl>(D->getMostRecentDecl());
  const auto *Variable = dyn_cast<VarDecl>(D);
  std::string Name = sourceName(D);
  if (!Variable && !mayHaveModel(cast<FunctionDecl>(D)) && isSystem(D) && !Definition &&
      Name.find("::") == std::string::npos)
    Name.insert(0, "::");
  const std::string Link =
      WillBeLinked || !isMangled(D) ? linkName(D) : Name + " " + std::to_string(Ids.size());
  du_symbol Symbol{Variable ? DU_GLOBAL : DU_FUNCTION,
                   Link.c_str(),
                   Name.c_str(),
                   attributeFlags(D),
                   DU_NONE,
                   DU_NONE,
                   Locs.range(D->getLocation()),
                   Variable ? Types.elements(Variable->getType()) : du_elements{}};
  if (!D->isExternallyVisible() || (Variable && Variable->isStaticLocal() && !isMangled(D)))
    Symbol.flags |= DU_INTERNAL;
  if (isSystem(D))
    Symbol.flags |= DU_SYSTEM;
  if (Definition && !Locs.isInMainFile(D->getLocation()))
    Symbol.flags |= DU_IN_HEADER;

  if (!isLowered(Context)) {
    Symbol.flags |= DU_EXPOSED;
  } else if (Variable) {
    Symbol.flags |= variableFlags(Variable);
    Symbol.record = Types.record(Variable->getType());
    const auto *Owner = dyn_cast<FunctionDecl>(Variable->getDeclContext());
    if (Owner && Variable->isStaticLocal())
      Symbol.owner = symbol(Owner);
  } else {
    Symbol.flags |= functionFlags(cast<FunctionDecl>(D));
    // The library knows the fields of these records, though no system header declares them.
    if (isBorrowed(D))
      for (const ParmVarDecl *Parameter : cast<FunctionDecl>(D)->parameters())
        Types.pun(Parameter->getType());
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
                         Locs.range(Literal->getSourceRange()),
                         {}};
  return du_add_symbol(Program, &Symbol);
}

du_id SymbolTable::invent(du_symbol_kind Kind, const std::string &Name, uint32_t Flags,
                          du_range Range) {
  const du_symbol Symbol{Kind,    Name.c_str(), Name.c_str(), Flags | DU_INTERNAL,
                         DU_NONE, DU_NONE,      Range,        {}};
  return du_add_symbol(Program, &Symbol);
}

du_id SymbolTable::modelled(StringRef Name) {
  auto [Entry, IsNew] = Modelled.try_emplace(Name);
  const du_symbol Symbol{
      DU_FUNCTION, Entry->getKeyData(), Entry->getKeyData(), DU_SYSTEM, DU_NONE, DU_NONE, {}, {}};
  if (IsNew)
    Entry->second = du_add_symbol(Program, &Symbol);
  return Entry->second;
}

void SymbolTable::noteUnspeltText(const Stmt *S) {
  const auto *Literal = dyn_cast<StringLiteral>(S);
  std::string Narrow;
  if (Literal && Literal->getBytes().contains('%'))
    for (unsigned I = 0; I < Literal->getLength(); ++I)
      Narrow.push_back(static_cast<char>(Literal->getCodeUnit(I)));
  for (StringRef Text = Narrow; !(Text = Text.split('%').second).empty();) {
    const StringRef Conversion = Text.ltrim("0123456789$-+ #'.*IhlLjqtzZ").take_front();
    if (Conversion == "n" || Conversion == "p")
      modelled("__datause_unspelt_format");
    else if (Conversion == "m")
      modelled("__datause_unspelt_errno");
  }
}

const FunctionDecl *SymbolTable::bodyToLower(const FunctionDecl *Function) {
  const FunctionDecl *Definition = nullptr;
  if (!Function->getBody(Definition)) {
    if (!isa<CXXDestructorDecl>(Function) || Function->isUserProvided())
      return nullptr;
    Definition = Function;
  }
  if (!Locs.isSystem(Definition->getLocation()))
    return Definition;
  if (const auto *Method = dyn_cast<CXXMethodDecl>(Definition);
      Method && Std.of(Method->getParent()))
    return nullptr;
  if (!Definition->isExternallyVisible())
    return Definition;
  const bool IsOwnCopy = Definition->isInlined() || Definition->isTemplateInstantiation();
  return IsOwnCopy && !mayHaveModel(Definition) && !isInlineOnly(Definition) ? Definition : nullptr;
}

bool SymbolTable::hasKnownBody(const FunctionDecl *Function) {
  const FunctionDecl *Definition = bodyToLower(Function);
  return Definition && !Definition->isWeak() && !Definition->isMultiVersion() &&
         !isInlineOnly(Definition);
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
