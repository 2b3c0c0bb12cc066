// A function's parameters, and its own copies of those that are passed by value.
#include "intent/Intent.h"
#include "lower/FunctionLowering.h"
#include "support/Compat.h"
#include "support/Functions.h"
#include "support/Walk.h"

#include "clang/AST/ASTLambda.h"
#include "clang/AST/Attr.h"

using namespace clang;
using namespace datause;

void FunctionLowering::declareParameters() {
  const QualType Returned = Function->getReturnType();
  if (isAggregate(Returned))
    Result = B.addVariable(DU_RESULT_SLOT, "return", PointerType, U.Types.record(Returned),
                           FunctionRange);
  if (compat::withThis(Function)) {
    This = B.addVariable(DU_PARAMETER, "this", PointerType, DU_NONE, {});
    B.flagVariable(This, DU_THIS);
  }
  if (isLambdaCallOperator(Function)) {
    llvm::DenseMap<const compat::Captured *, FieldDecl *> Fields;
    cast<CXXMethodDecl>(Function)->getParent()->getCaptureFields(Fields, CapturedThis);
    Captures.insert(Fields.begin(), Fields.end());
  }
  for (const ParmVarDecl *Parameter : Function->parameters()) {
    // One name stands for a whole pack, so nothing can be said of a single member.
    const ParmVarDecl *Written = writtenParameter(Function, Parameter);
    Locals.addParameter(Parameter, Written ? range(Written->getLocation()) : du_range{},
                        InSystemHeader);
  }
  if (Function->isVariadic())
    Varargs =
        B.addVariable(DU_VARARGS, "...", SizeType, DU_NONE, range(Function->getEllipsisLoc()));
  ParameterCount = B.variableCount();
  if (Result == DU_NONE && !Returned->isVoidType())
    Result = B.addVariable(DU_RESULT, "return", type(Returned), DU_NONE, FunctionRange);
}

/// Whether the field is text that no constructor can have pointed into the object itself.
static bool isForeignText(const FieldDecl *Field) {
  const QualType Pointee = Field->getType()->getPointeeType();
  return !Pointee.isNull() && Pointee->isCharType() && Pointee.isConstQualified() &&
         cast<CXXRecordDecl>(Field->getParent())->isAggregate() &&
         walk(Field->getInClassInitializer(),
              [](const Stmt *S) { return isa<CXXThisExpr>(S) ? Step::Stop : Step::Into; });
}

/// Whether it may hold the address of an object that it does not own, such as a part of itself.
static bool holdsAddress(QualType Type, StdTypes &Std) {
  const clang::Type *Element = Type->getBaseElementTypeUnsafe();
  const CXXRecordDecl *Class = Element->getAsCXXRecordDecl();
  if (!Class)
    return !Element->getPointeeType().isNull() && !Element->getPointeeType()->isFunctionType();
  if (const StdType Kind = Std.of(Class))
    return Kind.Kind == StdKind::Iterator ||
           (Kind.isContainer() && holdsAddress(Kind.Element, Std));
  return !Class->hasDefinition() || llvm::any_of(Class->bases(), [&](const CXXBaseSpecifier &Base) {
    return holdsAddress(Base.getType(), Std);
  }) || llvm::any_of(Class->fields(), [&](const FieldDecl *Field) {
    return !isForeignText(Field) && holdsAddress(Field->getType(), Std);
  });
}

/// Whether an object of type `Inner` may lie inside one of type `Outer`, or among its elements.
static bool mayContain(QualType Outer, QualType Inner, StdTypes &Std, const ASTContext &Context) {
  const CXXRecordDecl *Class = Outer->getBaseElementTypeUnsafe()->getAsCXXRecordDecl();
  auto Holds = [&](QualType Part) {
    return Context.hasSameUnqualifiedType(Context.getBaseElementType(Part), Inner) ||
           mayContain(Part, Inner, Std, Context);
  };
  if (const StdType Kind = Std.of(Class))
    return (Kind.isContainer() || Kind.Kind == StdKind::String) && Holds(Kind.Element);
  return Class && llvm::any_of(partsOf(Class), Holds);
}

/// A caller can move a container into a parameter, and pass the address of an element as well.
static bool mayShareElements(const FunctionDecl *Function, QualType Type, StdTypes &Std) {
  const ASTContext &Context = Function->getASTContext();
  auto LeadsInside = [&](QualType Other) {
    if (!Other->isPointerType() && !Other->isReferenceType())
      return holdsAddress(Other, Std);
    const QualType Pointee = Context.getBaseElementType(Other->getPointeeType());
    return Pointee->isVoidType() || holdsAddress(Pointee, Std) ||
           mayContain(Type, Pointee, Std, Context);
  };
  const CXXMethodDecl *Method = compat::withThis(Function);
  return (Method && LeadsInside(Method->getThisType())) ||
         llvm::any_of(Function->parameters(),
                      [&](const ParmVarDecl *Each) { return LeadsInside(Each->getType()); });
}

/// Whether the function may hand on what the parameter owns.
static bool givesAway(const FunctionDecl *Function, const ParmVarDecl *Parameter) {
  auto Names = [&](const Stmt *S) { return namedBy(S) == Parameter ? Step::Stop : Step::Into; };
  bool Found = false;
  forEachPart(Function, [&](const Stmt *Part) {
    Found = Found || !walk(Part, [&](const Stmt *S) {
              const auto *Call = dyn_cast<CallExpr>(S);
              const FunctionDecl *Callee = Call ? Call->getDirectCallee() : nullptr;
              const auto *E = dyn_cast<Expr>(S);
              const bool Moves = (E && E->isXValue() && !isa<MaterializeTemporaryExpr>(E)) ||
                                 (Callee && Callee->getName() == "swap");
              if (!Moves)
                return Step::Into;
              return walk(S, Names) ? Step::Over : Step::Stop;
            });
  });
  return Found;
}

/// Whether making such an object may have left its address somewhere.
static bool mayBeKnownByAddress(QualType Type, StdTypes &Std) {
  const CXXRecordDecl *Class = Type->getBaseElementTypeUnsafe()->getAsCXXRecordDecl();
  if (!Class || Std.of(Class) || !stdName(Class).empty())
    return false;
  auto HasThis = [](const Stmt *Code) {
    return !walk(Code, [](const Stmt *S) {
      const auto *Read = dyn_cast<ImplicitCastExpr>(S);
      if (Read && Read->getCastKind() == CK_LValueToRValue && isInert(Read))
        return Step::Over;
      return isa<CXXThisExpr>(S) ? Step::Stop : Step::Into;
    });
  };
  bool Found = llvm::any_of(Class->fields(), [&](const FieldDecl *Each) {
    return HasThis(Each->getInClassInitializer());
  });
  for (const CXXConstructorDecl *Each : Class->ctors()) {
    const FunctionDecl *Definition = nullptr;
    if (Each->isUserProvided() && Each->hasBody(Definition))
      forEachPart(Definition, [&](const Stmt *Part) { Found = Found || HasThis(Part); });
    else
      Found |= Each->isUserProvided();
  }
  return Found || llvm::any_of(partsOf(Class),
                               [&](QualType Part) { return mayBeKnownByAddress(Part, Std); });
}

/// What is written to the callee's own copy is no output. Where nothing can tell, it gets one.
void FunctionLowering::receiveParameter(const ParmVarDecl *Parameter) {
  const QualType Type = Parameter->getType();
  const CXXRecordDecl *Class = Type->getAsCXXRecordDecl();
  const bool IsTrivial = !Class || (Class->isTriviallyCopyable() && Class->canPassInRegisters());
  if (!IsTrivial && (!U.Std.isPlain(Type) || U.Std.needsDestruction(Type) ||
                     holdsAddress(Type, U.Std) || mayBeKnownByAddress(Type, U.Std)))
    return;
  const bool IsFlat = IsTrivial || U.Std.isFlat(Type);
  if (!IsFlat &&
      (InSystemHeader || givesAway(Function, Parameter) || mayShareElements(Function, Type, U.Std)))
    return;
  const ParmVarDecl *Written = writtenParameter(Function, Parameter);
  const du_range Name = range((Written ? Written : Parameter)->getLocation());
  const Local &Entry = Locals.addCopy(Parameter, Name);
  const Place Own = placeAt(B.variable(Entry.Storage), Type);
  const Place Given = placeAt(B.load(B.variable(Entry.Declared), PointerType, DU_IMPLICIT, Name),
                              Type.getUnqualifiedType());
  if (IsFlat)
    copy(Own, Given, Name, Name);
  else
    transfer(Own, Given, {Transfer::Receive}, Name);
}

void FunctionLowering::receiveParameters() {
  for (const ParmVarDecl *Parameter : Function->parameters())
    if (isAggregate(Parameter->getType()))
      receiveParameter(Parameter);
  for (const ParmVarDecl *Parameter : Function->parameters()) {
    // The outermost bound is lost when the array becomes a pointer, but is still evaluated.
    const auto *Array = Context.getAsVariableArrayType(Parameter->getOriginalType());
    if (Array && Array->getSizeExpr() && !isInert(Array->getSizeExpr()))
      discard(Array->getSizeExpr());
    saveBounds(Parameter->getType());
  }
  for (auto &Each : Locals)
    Each.second.Evaluated = false;
  if (Function->hasAttr<NakedAttr>())
    useParameters(Context.VoidTy, FunctionRange);
}
