#include "intent/Intent.h"
#include "support/Compat.h"

#include "support/Functions.h"
#include "support/StdTypes.h"
#include "support/Walk.h"

#include "clang/AST/ASTContext.h"
#include "clang/AST/Attr.h"
#include "clang/AST/ExprCXX.h"
#include "llvm/ADT/StringSwitch.h"

using namespace clang;
using namespace datause;

static bool nameSaysUnused(StringRef Spelling, bool IsParameter) {
  if (Spelling.ltrim('_').empty())
    return true;
  const std::string Lower = Spelling.trim("_0123456789").lower();
  const StringRef Name = Lower;
  if (compat::startsWith(Name, "unused") || compat::endsWith(Name, "_unused") ||
      compat::endsWith(Spelling, "Unused") || compat::startsWith(Name, "dummy") ||
      compat::endsWith(Name, "_dummy") || Name == "ignored" || Name == "reserved")
    return true;
  // As a parameter, each of these is as likely to be a count or a switch.
  const StringRef Ambiguous[] = {"ignore",  "junk",  "skip",    "skipped",
                                 "discard", "trash", "garbage", "padding"};
  return !IsParameter && llvm::is_contained(Ambiguous, Name);
}

static bool isMarked(const ValueDecl *D) {
  if (llvm::any_of(D->redecls(), [](const Decl *Each) { return Each->hasAttr<UnusedAttr>(); }))
    return true;
  // An anonymous struct has no name because its members do.
  const auto *Field = dyn_cast<FieldDecl>(D);
  if (Field && Field->isAnonymousStructOrUnion())
    return false;
  return !D->getIdentifier() || nameSaysUnused(D->getName(), isa<ParmVarDecl>(D));
}

static bool isTag(QualType Type) {
  const RecordDecl *Record = Type.getNonReferenceType()->getAsRecordDecl();
  const auto *Class = dyn_cast_or_null<CXXRecordDecl>(Record);
  return Class ? Class->hasDefinition() && Class->isEmpty() : Record && Record->field_empty();
}

/// A lock, a timer or a helper with no state is not there for its value.
static bool hasBehaviour(QualType Type) {
  const CXXRecordDecl *Class = Type->getBaseElementTypeUnsafe()->getAsCXXRecordDecl();
  const StringRef Values[] = {"basic_string",
                              "vector",
                              "deque",
                              "list",
                              "array",
                              "pair",
                              "tuple",
                              "optional",
                              "map",
                              "set",
                              "unordered_map",
                              "unordered_set",
                              "basic_ostringstream",
                              "basic_stringstream"};
  if (!Class || !Class->hasDefinition() || llvm::is_contained(Values, stdName(Class)))
    return false;
  return Class->isEmpty() || Class->getNumBases() ||
         llvm::any_of(Class->decls(), [](const Decl *Member) {
           return Member->getAsFunction() && !Member->isImplicit();
         });
}

/// As in `auto old = std::move(items)`, or `int each[] = {(print(pack), 0)...}`.
static bool isThereForItsInit(const ValueDecl *D) {
  const auto *Variable = dyn_cast<VarDecl>(D);
  if (!Variable || Variable->isReferenced() || isa<ParmVarDecl>(D) || !Variable->getInit())
    return false;
  const Expr *Init = Variable->getInit()->IgnoreImplicit();
  if (const auto *List = dyn_cast<InitListExpr>(Init))
    return llvm::any_of(List->inits(), [](const Expr *Each) {
      const auto *Binary = dyn_cast<BinaryOperator>(Each->IgnoreParenImpCasts());
      return Binary && Binary->isCommaOp();
    });
  const auto *Construct = dyn_cast<CXXConstructExpr>(Init);
  return Construct && Construct->getConstructor()->isMoveConstructor() &&
         !Construct->isElidable() && !Construct->getConstructor()->isTrivial();
}

uint32_t datause::annotatedFlags(const ValueDecl *D) {
  uint32_t Flags = 0;
  for (const Decl *Each : D->redecls())
    for (const auto *Attribute : Each->specific_attrs<AnnotateAttr>())
      Flags |= llvm::StringSwitch<uint32_t>(Attribute->getAnnotation())
                   .Case("datause_input", DU_INPUT)
                   .Case("datause_output", isa<FunctionDecl>(D) ? DU_REPLACEABLE : DU_EXPOSED)
                   .Case("datause_log", DU_LOGS)
                   .Default(0);
  return Flags;
}

uint32_t datause::declaredIntent(const ValueDecl *D, const Locations &Locs) {
  uint32_t Flags = annotatedFlags(D) | (isMarked(D) ? DU_MARKED : 0);
  const bool IsParameter = isa<ParmVarDecl>(D);
  if (Locs.isInMacroBody(D->getLocation()))
    Flags |= IsParameter ? DU_IMPOSED : DU_IDIOM;
  if (IsParameter ? isTag(D->getType()) : hasBehaviour(D->getType()) || isThereForItsInit(D))
    Flags |= IsParameter ? DU_IMPOSED : DU_ACTS;
  return Flags;
}

bool datause::hasImposedSignature(const FunctionDecl *Function) {
  const auto *Method = dyn_cast<CXXMethodDecl>(Function);
  if (Method && Method->getParent()->isLambda())
    return false;
  if ((Method && Method->isVirtual()) || Function->getLiteralIdentifier() ||
      Function->getTemplateSpecializationKind() == TSK_ExplicitSpecialization ||
      compat::isAmong({OO_Call, OO_New, OO_Array_New, OO_Delete, OO_Array_Delete},
                      Function->getOverloadedOperator()))
    return true;
  // A specialisation of a class must offer what the template does.
  const auto *Instance =
      Method ? dyn_cast<ClassTemplateSpecializationDecl>(Method->getParent()) : nullptr;
  return Instance && (Instance->isExplicitSpecialization() ||
                      Instance->getSpecializedTemplateOrPartial()
                          .dyn_cast<ClassTemplatePartialSpecializationDecl *>());
}

bool datause::isSyntax(const VarDecl *Variable) {
  return (Variable->isImplicit() && !isa<ParmVarDecl>(Variable)) ||
         isa<DecompositionDecl>(Variable) || Variable->isExceptionVariable();
}

static bool acts(const Stmt *S) {
  if (const auto *Binary = dyn_cast<BinaryOperator>(S))
    return Binary->isAssignmentOp();
  if (const auto *Unary = dyn_cast<UnaryOperator>(S))
    return Unary->isIncrementDecrementOp();
  if (const auto *Construct = dyn_cast<CXXConstructExpr>(S))
    return !Construct->getConstructor()->isTrivial();
  return isa<CallExpr, StmtExpr, VAArgExpr, AtomicExpr, CXXNewExpr, CXXDeleteExpr, CXXThrowExpr,
             LambdaExpr>(S);
}

bool datause::isInert(const Expr *E) {
  return walk(E, [](const Stmt *S) {
    if (isa<UnaryExprOrTypeTraitExpr>(S))
      return Step::Over;
    return acts(S) ? Step::Stop : Step::Into;
  });
}

static bool isVoidCast(const Stmt *S) {
  const auto *E = dyn_cast<Expr>(S);
  const auto *Cast = E ? dyn_cast<ExplicitCastExpr>(E->IgnoreParens()) : nullptr;
  return Cast && Cast->getCastKind() == CK_ToVoid && isInert(Cast);
}

/// Whether the statement is made only of void casts, braces, semicolons and `do ... while (0)`.
static bool isFiller(const Stmt *Root) {
  return walk(Root, [](const Stmt *S) {
    if (isa<CompoundStmt, DoStmt>(S))
      return Step::Into;
    return isa<NullStmt, IntegerLiteral>(S) || isVoidCast(S) ? Step::Over : Step::Stop;
  });
}

bool datause::isDeliberatelyEmpty(const Stmt *S) { return !isa<NullStmt>(S) && isFiller(S); }

static bool isConstant(const Expr *E) {
  return walk(E, [](const Stmt *S) {
    const ValueDecl *Named = namedBy(S);
    const bool Acts = acts(S) && !isa<CXXConstructExpr>(S);
    return Acts || (Named && !isa<EnumConstantDecl>(Named)) ? Step::Stop : Step::Into;
  });
}

static bool setsErrno(const Expr *E) {
  const auto *Assignment = dyn_cast<BinaryOperator>(E);
  if (!Assignment || Assignment->getOpcode() != BO_Assign || !isConstant(Assignment->getRHS()))
    return false;
  const Expr *Target = Assignment->getLHS()->IgnoreParens();
  if (const auto *Dereference = dyn_cast<UnaryOperator>(Target))
    if (const auto *Call = dyn_cast<CallExpr>(Dereference->getSubExpr()->IgnoreParens()))
      Target = Call->getCallee()->IgnoreParenImpCasts();
  const auto *Reference = dyn_cast<DeclRefExpr>(Target);
  const StringRef Names[] = {"errno", "__errno_location", "__errno", "_errno", "__error"};
  return Reference && llvm::is_contained(Names, Reference->getDecl()->getName());
}

bool datause::isStub(const FunctionDecl *Definition) {
  const auto *Constructor = dyn_cast<CXXConstructorDecl>(Definition);
  if (!Definition->getBody() ||
      (Constructor && llvm::any_of(Constructor->inits(), [](const CXXCtorInitializer *Init) {
         return Init->isWritten() || Init->isMemberInitializer();
       })))
    return false;
  return llvm::all_of(Definition->getBody()->children(), [](const Stmt *S) {
    if (const auto *Return = dyn_cast<ReturnStmt>(S))
      return isConstant(Return->getRetValue());
    if (isFiller(S))
      return true;
    const auto *E = dyn_cast<Expr>(S);
    if (!E)
      return false;
    E = E->IgnoreImplicit()->IgnoreParens();
    const auto *Call = dyn_cast<CallExpr>(E);
    return Call ? neverReturns(Call) : isa<CXXThrowExpr>(E) || setsErrno(E);
  });
}

bool datause::discardsArguments(const FunctionDecl *Function) {
  const FunctionTemplateDecl *Template = Function->getPrimaryTemplate();
  const FunctionDecl *Pattern = Template ? Template->getTemplatedDecl()->getDefinition() : nullptr;
  return Pattern && Pattern->getBody() && isFiller(Pattern->getBody()) &&
         Function->getTemplateSpecializationKind() != TSK_ExplicitSpecialization &&
         !compat::withThis(Function) && llvm::all_of(Pattern->parameters(), [](const auto *Each) {
           const QualType Type = Each->getType().getNonPackExpansionType().getNonReferenceType();
           return Type->isTemplateTypeParmType();
         });
}

const VarDecl *datause::selfAssigned(const BinaryOperator *Assignment) {
  const auto *Left = dyn_cast<DeclRefExpr>(Assignment->getLHS()->IgnoreParens());
  const auto *Right = dyn_cast<DeclRefExpr>(Assignment->getRHS()->IgnoreParenImpCasts());
  if (!Left || !Right || Left->getDecl() != Right->getDecl())
    return nullptr;
  const auto *Variable = dyn_cast<VarDecl>(Left->getDecl());
  if (!Variable)
    return nullptr;
  auto HasNamesake = [&](const DeclContext *Scope) {
    return llvm::any_of(Scope->lookup(Variable->getDeclName()),
                        [](const Decl *D) { return isa<VarDecl, FieldDecl>(D); });
  };
  for (const DeclContext *Scope = Variable->getDeclContext(); Scope; Scope = Scope->getParent())
    if ((Scope->isFileContext() || Scope->isRecord()) && HasNamesake(Scope->getPrimaryContext()))
      return nullptr;
  return Variable;
}
