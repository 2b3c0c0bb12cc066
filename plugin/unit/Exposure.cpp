#include "unit/Exposure.h"

#include "support/Compat.h"
#include "support/Functions.h"
#include "support/Walk.h"

#include "clang/AST/Attr.h"
#include "clang/AST/ExprCXX.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace clang;
using namespace datause;

bool Exposure::involvesUser(ArrayRef<TemplateArgument> Arguments) {
  return llvm::any_of(Arguments, [&](const TemplateArgument &Each) {
    switch (Each.getKind()) {
    case TemplateArgument::Type:
      return involvesUser(Each.getAsType());
    case TemplateArgument::Pack:
      return involvesUser(Each.pack_elements());
    case TemplateArgument::Integral:
      return involvesUser(Each.getIntegralType());
    default:
      return true;
    }
  });
}

bool Exposure::involvesUser(QualType Type) {
  Type = QualType(Type->getBaseElementTypeUnsafe(), 0);
  if (const TagDecl *Tag = Type->getAsTagDecl())
    return involvesUser(Tag);
  if (Type->isPointerType() || Type->isReferenceType())
    return involvesUser(Type->getPointeeType());
  return !Type->isBuiltinType();
}

/// The library's code can call the user's only if it was instantiated for something of theirs.
bool Exposure::involvesUser(const Decl *D) {
  if (auto Known = Involved.find(D); Known != Involved.end())
    return Known->second;
  const TemplateArgumentList *Arguments = nullptr;
  if (const auto *Function = dyn_cast<FunctionDecl>(D))
    Arguments = Function->getTemplateSpecializationArgs();
  else if (const auto *Class = dyn_cast<ClassTemplateSpecializationDecl>(D))
    Arguments = &Class->getTemplateArgs();
  else if (const auto *Variable = dyn_cast<VarTemplateSpecializationDecl>(D))
    Arguments = &Variable->getTemplateArgs();
  const DeclContext *Scope = D->getLexicalDeclContext();
  if (!Scope->isRecord())
    Scope = D->getDeclContext();
  const bool Found =
      !Locs.isSystem(D->getLocation()) || (Arguments && involvesUser(Arguments->asArray())) ||
      ((Scope->isRecord() || Scope->isFunctionOrMethod()) && involvesUser(cast<Decl>(Scope)));
  return Involved[D] = Found;
}

void Exposure::addFunction(const FunctionDecl *Function) {
  if (!Function || Function->isTemplated() || Function->isTrivial() || Function->isDeleted() ||
      !Seen.insert(Function->getCanonicalDecl()).second)
    return;
  const FunctionDecl *Definition = Function->getDefinition();
  const bool IsLibrary =
      Definition ? Locs.isSystem(Definition->getLocation()) : Symbols.isSystem(Function);
  if (Context.getLangOpts().CPlusPlus && (IsLibrary || isMadeByCompiler(Function))) {
    if (involvesUser(Function))
      Pending.push_back(Definition ? Definition : Function);
    return;
  }
  // The C library's own symbols are open to unseen code as it is.
  if (IsLibrary && Function->isExternallyVisible()) {
    if (isNamed(Function, {"dlopen", "dlmopen", "dlsym", "dlvsym"}))
      du_add_unseen_code(Program);
    return;
  }
  Symbols.flag(Function,
               DU_EXPOSED | (InLibrary && !isa<CXXConstructorDecl>(Function) ? DU_IMPOSED : 0));
  // A program that calls it is not closed.
  if (!Definition && !compat::isPureVirtual(Function))
    addAddress(Function);
}

void Exposure::addAddress(const FunctionDecl *Function) {
  if (Outside == DU_NONE)
    Outside = Symbols.invent(DU_GLOBAL, "(unseen calls)", DU_DEFINED | DU_EXPOSED, {});
  du_add_reference(Program, {Outside, Symbols.symbol(Function), -1});
}

void Exposure::addVariable(const VarDecl *Variable) {
  if (!isSymbol(Variable) || Variable->isTemplated())
    return;
  if (!Symbols.isSystem(Variable) || !Variable->isExternallyVisible())
    Symbols.flag(Variable, DU_EXPOSED);
  else if (involvesUser(Variable) && Seen.insert(Variable).second)
    Pending.push_back(Variable);
}

/// Exposes what a constant points to.
void Exposure::addValue(const APValue &Value) {
  if (Value.isLValue() || Value.isMemberPointer()) {
    const ValueDecl *Target = Value.isLValue() ? Value.getLValueBase().dyn_cast<const ValueDecl *>()
                                               : Value.getMemberPointerDecl();
    if (const auto *Variable = dyn_cast_or_null<VarDecl>(Target)) {
      addVariable(Variable);
      pun(Variable->getType());
    } else if (const auto *Field = dyn_cast_or_null<FieldDecl>(Target)) {
      addField(Field);
    } else {
      addFunction(dyn_cast_or_null<FunctionDecl>(Target));
    }
  } else if (Value.isStruct()) {
    for (unsigned I = 0; I < Value.getStructNumBases(); ++I)
      addValue(Value.getStructBase(I));
    for (unsigned I = 0; I < Value.getStructNumFields(); ++I)
      addValue(Value.getStructField(I));
  } else if (Value.isUnion()) {
    addValue(Value.getUnionValue());
  } else if (Value.isArray()) {
    for (unsigned I = 0; I < Value.getArrayInitializedElts(); ++I)
      addValue(Value.getArrayInitializedElt(I));
  }
}

void Exposure::addClass(QualType Type) {
  const CXXRecordDecl *Class = Type->getBaseElementTypeUnsafe()->getAsCXXRecordDecl();
  if (!Class || !Class->hasDefinition() || Class->isDependentType() ||
      (Class->hasTrivialDestructor() && !Class->isDynamicClass()) || !Seen.insert(Class).second)
    return;
  addFunction(Class->getDestructor());
  for (const CXXMethodDecl *Method : Class->methods())
    if (Method->isVirtual())
      addFunction(Method);
  for (const CXXBaseSpecifier &Base : Class->bases())
    addClass(Base.getType());
  for (const FieldDecl *Field : Class->fields())
    addClass(Field->getType());
}

void Exposure::addField(const FieldDecl *Field) {
  pun(compat::typeOf(Field->getParent()));
  if (!OnlyMoves)
    Types.flagField(Field, DU_NAMED_UNSEEN);
}

void Exposure::pun(QualType Type) {
  if (OnlyMoves)
    Types.punInPassing(Type);
  else
    Types.pun(Type);
}

static bool onlyMoves(const FunctionDecl *Function) {
  const auto *Constructor = dyn_cast<CXXConstructorDecl>(Function);
  return isMadeByCompiler(Function) &&
         (Constructor
              ? Constructor->isCopyOrMoveConstructor() || Constructor->isDefaultConstructor()
              : isa<CXXDestructorDecl>(Function) || Function->getOverloadedOperator() == OO_Equal);
}

void Exposure::visit(const Stmt *S) {
  // What the user wrote for a member's first value may read anything.
  if (const auto *Default = dyn_cast<CXXDefaultInitExpr>(S)) {
    const llvm::SaveAndRestore Outer(OnlyMoves, false);
    forEachNode(Default->getExpr(), [&](const Stmt *Inner) { visit(Inner); });
  }
  if (const auto *Constant = dyn_cast<ConstantExpr>(S); Constant && Constant->hasAPValueResult())
    addValue(Constant->getAPValueResult());
  const ValueDecl *Named = namedBy(S);
  if (const auto *Argument = dyn_cast_or_null<TemplateParamObjectDecl>(Named))
    addValue(Argument->getValue());
  else if (const auto *Variable = dyn_cast_or_null<VarDecl>(Named))
    addVariable(Variable);
  else if (const auto *Field = dyn_cast_or_null<FieldDecl>(Named);
           Field && !Locs.isSystem(Field->getLocation()))
    addField(Field);
  else
    addFunction(dyn_cast_or_null<FunctionDecl>(Named));

  if (const auto *Construct = dyn_cast<CXXConstructExpr>(S)) {
    addFunction(Construct->getConstructor());
  } else if (const auto *Inherited = dyn_cast<CXXInheritedCtorInitExpr>(S)) {
    addFunction(Inherited->getConstructor());
  } else if (const auto *Unary = dyn_cast<UnaryOperator>(S);
             Unary && !InLibrary && Unary->getOpcode() == UO_AddrOf) {
    if (const auto *Member = dyn_cast_or_null<FieldDecl>(namedBy(Unary->getSubExpr())))
      Types.takeOffset(Member);
    const auto *Taken = dyn_cast_or_null<CXXMethodDecl>(namedBy(Unary->getSubExpr()));
    if (Taken && Taken->isDefined() && !Taken->isTemplated())
      addAddress(Taken);
  } else if (const auto *New = dyn_cast<CXXNewExpr>(S)) {
    addFunction(New->getOperatorNew());
    addFunction(New->getOperatorDelete());
  } else if (const auto *Delete = dyn_cast<CXXDeleteExpr>(S);
             Delete && !Delete->isValueDependent()) {
    addFunction(Delete->getOperatorDelete());
    addClass(Delete->getDestroyedType());
  } else if (const auto *Assembly = dyn_cast<AsmStmt>(S)) {
    Symbols.exposeNamesIn(Assembly->generateAsmString(Context));
  } else if (const auto *Declarations = dyn_cast<DeclStmt>(S)) {
    for (const Decl *Each : Declarations->decls())
      if (const auto *Cleanup = Each->getAttr<CleanupAttr>())
        addFunction(Cleanup->getFunctionDecl());
  }

  const auto *E = dyn_cast<Expr>(S);
  if (!E || E->getType().isNull() || E->isTypeDependent() || !isLowered(Context))
    return;
  if (!InLibrary)
    pun(E->getType());
  if (E->isPRValue())
    addClass(E->getType());
}

void Exposure::visitBody(const FunctionDecl *Function) {
  const llvm::SaveAndRestore Outer(InLibrary,
                                   Locs.isSystem(Function->getLocation()) && isMangled(Function));
  const llvm::SaveAndRestore Around(OnlyMoves, onlyMoves(Function));
  forEachPart(Function,
              [&](const Stmt *Part) { forEachNode(Part, [&](const Stmt *S) { visit(S); }); });
  if (const auto *Method = dyn_cast<CXXMethodDecl>(Function);
      Method && isa<CXXConstructorDecl, CXXDestructorDecl>(Method))
    addClass(compat::typeOf(Method->getParent()));
}

void Exposure::drain() {
  while (!Pending.empty()) {
    const ValueDecl *Next = Pending.pop_back_val();
    if (const auto *Variable = dyn_cast<VarDecl>(Next))
      forEachNode(Variable->getAnyInitializer(), [&](const Stmt *S) { visit(S); });
    else
      visitBody(cast<FunctionDecl>(Next));
  }
}

void Exposure::mentions(const Stmt *Code) {
  forEachNode(Code, [&](const Stmt *S) { visit(S); });
  drain();
}

void Exposure::body(const FunctionDecl *Function) {
  visitBody(Function);
  drain();
}

void Exposure::function(const FunctionDecl *Function) {
  addFunction(Function);
  drain();
}

void Exposure::address(const FunctionDecl *Function) {
  function(Function);
  if (Function->isDefined() && !Symbols.isSystem(Function))
    addAddress(Function);
}

void Exposure::object(QualType Type) {
  Types.expose(Type);
  addClass(Type);
  drain();
}
