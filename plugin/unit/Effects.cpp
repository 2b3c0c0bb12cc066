#include "unit/Effects.h"

#include "support/Compat.h"
#include "support/Walk.h"

#include "clang/AST/Attr.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace clang;
using namespace datause;

/// Past so many calls down, a function is taken to write.
static constexpr unsigned MaxCallDepth = 8;

/// The variable that an lvalue is, or is a part of. Null if a pointer or a reference leads to it.
static const VarDecl *variableAround(const Expr *E) {
  for (;;) {
    E = E->IgnoreParenImpCasts();
    const auto *Member = dyn_cast<MemberExpr>(E);
    const auto *Element = dyn_cast<ArraySubscriptExpr>(E);
    if (Member && !Member->isArrow() && isa<FieldDecl>(Member->getMemberDecl()) &&
        !Member->getMemberDecl()->getType()->isReferenceType())
      E = Member->getBase();
    else if (Element && Element->getBase()->IgnoreParenImpCasts()->getType()->isArrayType())
      E = Element->getBase();
    else
      break;
  }
  const auto *Name = dyn_cast<DeclRefExpr>(E);
  const auto *Variable = Name ? dyn_cast<VarDecl>(Name->getDecl()) : nullptr;
  return Variable && !Variable->getType()->isReferenceType() &&
                 !Name->refersToEnclosingVariableOrCapture()
             ? Variable
             : nullptr;
}

/// What the node itself assigns, or null.
static const Expr *assignedBy(const Stmt *S) {
  if (const auto *Binary = dyn_cast<BinaryOperator>(S))
    return Binary->isAssignmentOp() ? Binary->getLHS() : nullptr;
  const auto *Unary = dyn_cast<UnaryOperator>(S);
  return Unary && Unary->isIncrementDecrementOp() ? Unary->getSubExpr() : nullptr;
}

static const Expr *loadedBy(const Stmt *S) {
  const auto *Cast = dyn_cast<ImplicitCastExpr>(S);
  return Cast && Cast->getCastKind() == CK_LValueToRValue ? Cast->getSubExpr() : nullptr;
}

/// Whether the library may write through the argument to more than a stream or a local.
static bool isWritable(const Expr *Argument) {
  const QualType Target =
      Argument->isGLValue() ? Argument->getType() : Argument->getType()->getPointeeType();
  if (Target.isNull() || Target.isConstQualified() || Target.getAsString() == "FILE")
    return false;
  const Expr *Bare = Argument->IgnoreParenCasts();
  const auto *Address = dyn_cast<UnaryOperator>(Bare);
  if (Address && Address->getOpcode() == UO_AddrOf) {
    const VarDecl *Variable = variableAround(Address->getSubExpr());
    return !Variable || !Variable->hasLocalStorage();
  }
  return !isa<IntegerLiteral, StringLiteral, GNUNullExpr, CXXNullPtrLiteralExpr>(Bare);
}

static bool libraryWrites(const CallExpr *Call) {
  const FunctionDecl *Callee = Call->getDirectCallee();
  if (Callee->isOverloadedOperator())
    return !compat::isAmong({OO_Subscript, OO_Star, OO_Arrow, OO_Plus, OO_Minus, OO_EqualEqual,
                             OO_ExclaimEqual, OO_Less, OO_Greater, OO_LessEqual, OO_GreaterEqual,
                             OO_Exclaim},
                            Callee->getOverloadedOperator());
  if (const CXXMethodDecl *Method = compat::withThis(Callee))
    return !Method->isConst() &&
           !compat::isAmong({"at", "front", "back", "data", "begin", "end", "find"},
                            Method->getIdentifier() ? Method->getName() : "");
  // What follows a printf format is only read.
  const auto *Format = Callee->getAttr<FormatAttr>();
  const unsigned Count =
      Format && Format->getType()->isStr("printf") ? Callee->getNumParams() : Call->getNumArgs();
  return llvm::any_of(ArrayRef<const Expr *>(Call->getArgs(), std::min(Count, Call->getNumArgs())),
                      isWritable);
}

bool Effects::isLibrary(const FunctionDecl *Callee) const {
  return Callee && (Locs.isSystem(Callee->getLocation()) || Callee->getBuiltinID());
}

bool Effects::writes(const FunctionDecl *Callee) {
  if (!Callee)
    return true;
  if (Callee->isTrivial() && isa<CXXConstructorDecl>(Callee))
    return false;
  if (Callee->hasAttr<ConstAttr>() || Callee->hasAttr<PureAttr>())
    return false;
  const FunctionDecl *Definition = nullptr;
  const auto *Method = dyn_cast<CXXMethodDecl>(Callee);
  if (!Callee->hasBody(Definition) || Callee->isWeak() || (Method && Method->isVirtual()) ||
      Depth == MaxCallDepth)
    return true;
  // A function that calls itself writes only what the rest of it does.
  if (Definition == Innermost)
    return false;
  if (auto [Entry, IsNew] = Writers.try_emplace(Definition, true); !IsNew)
    return Entry->second;
  const llvm::SaveAndRestore Deeper(Depth, Depth + 1);
  const llvm::SaveAndRestore Outer(Innermost, Definition);
  auto Visit = [&](const Stmt *S) {
    const Expr *Target = assignedBy(S);
    const VarDecl *Variable = Target ? variableAround(Target) : nullptr;
    const bool Assigns = Target && !(Variable && Variable->hasLocalStorage());
    return Assigns || isWriter(S) ? Step::Stop : Step::Into;
  };
  bool Found = false;
  forEachPart(Definition, [&](const Stmt *Part) { Found = Found || !walk(Part, Visit); });
  return Writers[Definition] = Found;
}

bool Effects::isWriter(const Stmt *S) {
  if (const auto *Call = dyn_cast<CallExpr>(S))
    return isLibrary(Call->getDirectCallee()) ? libraryWrites(Call)
                                              : writes(Call->getDirectCallee());
  if (const auto *Construct = dyn_cast<CXXConstructExpr>(S))
    return !isLibrary(Construct->getConstructor()) && writes(Construct->getConstructor());
  return isa<AsmStmt, AtomicExpr, CXXDeleteExpr>(S);
}

bool Effects::callsWriter(const Stmt *Code) {
  return !walk(Code, [&](const Stmt *S) {
    if (isa<UnaryExprOrTypeTraitExpr>(S))
      return Step::Over;
    return isWriter(S) ? Step::Stop : Step::Into;
  });
}

bool Effects::isReachable(const VarDecl *Local, const FunctionDecl *Function) {
  if (Function != Searched) {
    Searched = Function;
    Reachable.clear();
    // A parent comes before its children, so a name that is only loaded or assigned is known by
    // then.
    llvm::DenseSet<const Stmt *> Plain;
    auto Visit = [&](const Stmt *S) {
      if (const Expr *Accessed = loadedBy(S) ? loadedBy(S) : assignedBy(S))
        Plain.insert(Accessed->IgnoreParens());
      if (const auto *Member = dyn_cast<MemberExpr>(S); Member && Plain.erase(S))
        Plain.insert(Member->getBase()->IgnoreParens());
      if (const auto *Name = dyn_cast<DeclRefExpr>(S);
          Name && (!Plain.erase(S) || Name->refersToEnclosingVariableOrCapture()))
        Reachable.insert(Name->getDecl());
    };
    forEachPart(Function, [&](const Stmt *Part) { forEachNode(Part, Visit); });
  }
  return Reachable.contains(Local);
}

bool Effects::reads(const Expr *E, const FunctionDecl *Function) {
  return !walk(E, [&](const Stmt *S) {
    if (isa<UnaryExprOrTypeTraitExpr>(S))
      return Step::Over;
    if (isa<CallExpr, CXXConstructExpr>(S))
      return Step::Stop;
    const Expr *Accessed = loadedBy(S) ? loadedBy(S) : assignedBy(S);
    if (!Accessed)
      return Step::Into;
    const VarDecl *Variable = variableAround(Accessed);
    const bool IsSafe =
        Variable && (Variable->getType().isConstant(Variable->getASTContext()) ||
                     (Variable->hasLocalStorage() && Function && !isReachable(Variable, Function)));
    return IsSafe ? Step::Into : Step::Stop;
  });
}
