// Classes: `this`, bases, virtual functions, and what constructors and destructors do unasked.
//
// An object gets its tables of virtual functions once, where it is made, so that its type is known
// exactly. A constructor or destructor adds its own only if a virtual call may be made meanwhile.
#include "lower/FunctionLowering.h"
#include "support/Compat.h"
#include "support/Walk.h"

#include "clang/AST/ASTLambda.h"
#include "clang/AST/RecordLayout.h"

using namespace clang;
using namespace datause;

ExprId FunctionLowering::thisValue(du_range Range) {
  if (ListedObject != DU_NONE)
    return ListedObject;
  if (This == DU_NONE)
    return useParameters(Context.VoidPtrTy, Range);
  const ExprId Own = B.load(B.variable(This), PointerType, DU_IMPLICIT, Range);
  if (!CapturedThis)
    return Own;
  const Place Captured =
      fieldOf(placeAt(Own, compat::typeOf(CapturedThis->getParent())), CapturedThis);
  return Captured.Type->isPointerType() ? B.load(Captured.Address, PointerType, DU_IMPLICIT, Range)
                                        : Captured.Address;
}

Place FunctionLowering::thisObject(du_range Range) {
  return placeAt(thisValue(Range), compat::typeOf(cast<CXXMethodDecl>(Function)->getParent()));
}

Place FunctionLowering::baseOf(const Place &Whole, const CXXRecordDecl *Base, bool IsVirtual) {
  const CXXRecordDecl *Class = Whole.Type->getAsCXXRecordDecl()->getDefinition();
  ExprId Address = DU_NONE;
  if (const StdType Std = U.Std.of(Class); Std && !Std.isStream()) {
    Address = unknownCall({{Whole.Address, {}}}, Context.VoidPtrTy, Statement);
  } else if (IsVirtual) {
    Address = B.anywhere(Whole.Address);
  } else if (Std) {
    const CharUnits Offset = Context.getASTRecordLayout(Class).getBaseClassOffset(Base);
    Address = B.index(Whole.Address, B.integer(SizeType, Offset.getQuantity()), 1);
  } else {
    Address = B.field(Whole.Address, U.Types.base(Class, Base));
  }
  Place Part = placeAt(Address, compat::typeOf(Base));
  Part.Flags |= Whole.Flags;
  return Part;
}

Place FunctionLowering::upcast(Place Object, const CastExpr *Cast, bool *Lacks) {
  for (const CXXBaseSpecifier *Base : Cast->path()) {
    if (Lacks && U.Std.of(Object.Type)) {
      *Lacks = true;
      break;
    }
    Object = baseOf(Object, Base->getType()->getAsCXXRecordDecl(), Base->isVirtual());
  }
  return Object;
}

static const CXXRecordDecl *classBehind(QualType Type) {
  const CXXRecordDecl *Pointee = Type->getPointeeCXXRecordDecl();
  return Pointee ? Pointee : Type->getAsCXXRecordDecl();
}

ExprId FunctionLowering::downcast(ExprId Address, const CastExpr *Cast) {
  const CXXRecordDecl *Class = classBehind(Cast->getType());
  int64_t Offset = 0;
  for (const CXXBaseSpecifier *Step : Cast->path()) {
    const CXXRecordDecl *Base = Step->getType()->getAsCXXRecordDecl();
    Offset -= Context.getASTRecordLayout(Class).getBaseClassOffset(Base).getQuantity();
    Class = Base;
  }
  return Offset ? B.index(Address, B.integer({DU_SIGNED, SizeType.bits}, Offset), 1) : Address;
}

/// Whether the class starts with the base, and no object of it can hold another such base.
static bool startsWith(const CXXRecordDecl *Class, const CXXRecordDecl *Base) {
  while (Class && !declaresSameEntity(Class, Base) && Class->getNumBases() == 1 &&
         !Class->getNumVBases())
    Class = Class->getASTContext().getASTRecordLayout(Class).getPrimaryBase();
  return declaresSameEntity(Class, Base);
}

ExprId FunctionLowering::dynamicCast(ExprId Address, const CXXDynamicCastExpr *Cast) {
  const du_range Range = range(Cast);
  const CXXRecordDecl *From = classBehind(Cast->getSubExpr()->getType());
  const ExprId Fits = sense(B.load(Address, PointerType, DU_IMPLICIT, Range));
  if (Cast->isGLValue())
    when(Fits, Range, [&] { raise({}, Range); });
  if (!classBehind(Cast->getType()))
    U.Types.pun(From);
  // An object with several such bases may give one that is beside the operand, and not around it.
  const CXXRecordDecl *To = classBehind(Cast->getType());
  const bool Stays = startsWith(To, From) && To->isEffectivelyFinal();
  return B.given(Stays ? Address : B.anywhere(Address), Fits);
}

ExprId FunctionLowering::typeId(const CXXTypeidExpr *E) {
  const ExprId Description = B.opaque(PointerType);
  if (!E->isPotentiallyEvaluated())
    return Description;
  const du_range Range = range(E);
  const ExprId Object = place(E->getExprOperand()).Address;
  if (isa<UnaryOperator>(E->getExprOperand()->IgnoreParens()))
    when(Object, Range, [&] { raise({}, Range); });
  return B.given(Description, sense(B.load(Object, PointerType, DU_IMPLICIT, Range)));
}

ExprId FunctionLowering::memberPointer(const ValueDecl *Member, QualType Type) {
  if (const auto *Method = dyn_cast<CXXMethodDecl>(Member)) {
    if (!Method->isVirtual())
      return B.binary(DU_GIVEN, type(Type), B.symbol(U.Symbols.symbol(Method)), B.opaque(SizeType));
    U.Unseen.address(Method);
  } else {
    U.Types.pun(cast<RecordDecl>(Member->getDeclContext()));
    if (const auto *Field = dyn_cast<FieldDecl>(Member))
      U.Types.takeOffset(Field);
  }
  return B.opaque(type(Type));
}

void FunctionLowering::setTables(const Place &Object, bool IsLasting, du_range Range) {
  const CXXRecordDecl *Class = Object.Type->getAsCXXRecordDecl();
  if (!Class->isPolymorphic() || U.Std.of(Class))
    return;
  for (const VirtualTables::Table &Each : U.Tables.tablesOf(Class, IsLasting)) {
    // Where a virtual base lies depends on the class of the whole object.
    const ExprId Slot = !IsLasting && Each.Offset && Class->getNumVBases()
                            ? B.anywhere(Object.Address)
                            : B.index(Object.Address, B.integer(SizeType, Each.Offset), 1);
    B.store(Slot, PointerType, B.symbol(Each.Symbol), DU_IMPLICIT | (IsLasting ? 0 : DU_PARTIAL),
            Range);
  }
}

ExprId FunctionLowering::virtualCallee(ExprId Object, const CXXMethodDecl *Method, du_range Range) {
  const ExprId Table = B.load(Object, PointerType, DU_LOADS_TAG | DU_IMPLICIT, Range);
  const ExprId Slot = B.integer(SizeType, U.Tables.slotOf(Method));
  return B.load(B.index(Table, Slot, PointerType.bits / 8), PointerType, DU_IMPLICIT, Range);
}

/// Whether a virtual call may be made on the object while this constructor or destructor runs. Code
/// that it calls may have got the address elsewhere.
static bool mayBeCalledOn(const FunctionDecl *Function, const Locations &Locs) {
  auto IsUsers = [&](const FunctionDecl *Callee) {
    return !Callee || (!Callee->isTrivial() && !Locs.isSystem(Callee->getLocation()));
  };
  const CXXRecordDecl *Owner = cast<CXXMethodDecl>(Function)->getParent();
  auto Visit = [&](const Stmt *S) {
    const auto *Member = dyn_cast<MemberExpr>(S);
    if (Member && isa<FieldDecl>(Member->getMemberDecl()) &&
        isa<CXXThisExpr>(Member->getBase()->IgnoreParenImpCasts()))
      return Step::Over;
    const auto *Call = dyn_cast<CallExpr>(S);
    const auto *Construct = dyn_cast<CXXConstructExpr>(S);
    const bool RunsCode =
        (Call && (IsUsers(Call->getDirectCallee()) ||
                  Call->getDirectCallee()->getOverloadedOperator() == OO_Call)) ||
        (Construct && !Owner->isDerivedFrom(Construct->getConstructor()->getParent()) &&
         IsUsers(Construct->getConstructor())) ||
        isa<CXXDeleteExpr>(S);
    return RunsCode || isa<CXXThisExpr>(S) ? Step::Stop : Step::Into;
  };
  bool Found = false;
  forEachPart(Function, [&](const Stmt *Part) { Found = Found || !walk(Part, Visit); });
  return Found;
}

void FunctionLowering::initialiseMember(const CXXCtorInitializer *Init) {
  const Expr *Value = Init->getInit();
  const du_range Range = Statement = range(Init->isInClassMemberInitializer() && !InSystemHeader
                                               ? Init->getAnyMember()->getSourceRange()
                                               : Init->getSourceRange());
  Place Part = thisObject(Range);
  if (Init->isBaseInitializer())
    Part = baseOf(Part, Init->getBaseClass()->getAsCXXRecordDecl(), Init->isBaseVirtual());
  else if (const FieldDecl *Field = Init->getMember())
    Part = fieldOf(Part, Field);
  else if (const IndirectFieldDecl *Inner = Init->getIndirectMember())
    for (const NamedDecl *Link : Inner->chain())
      Part = fieldOf(Part, cast<FieldDecl>(Link));
  const uint32_t Flags = Init->isWritten() || Init->isInClassMemberInitializer() ? 0 : DU_IMPLICIT;
  auto Initialise = [&] { initialise(Part, Value, Range, Flags); };
  // Only the constructor of the whole object makes a virtual base.
  if (Init->isBaseInitializer() && Init->isBaseVirtual())
    when(B.opaque(SizeType), Range, Initialise);
  else
    scoped(Initialise);
  destroyOnThrow(Part, Range);
}

void FunctionLowering::enterConstructor(const CXXConstructorDecl *Constructor) {
  if (Constructor->getParent()->isPolymorphic() && mayBeCalledOn(Constructor, U.Locs))
    setTables(thisObject(FunctionRange), /*IsLasting=*/false, FunctionRange);
  for (const CXXCtorInitializer *Init : Constructor->inits())
    initialiseMember(Init);
}

void FunctionLowering::enterDestructor(const CXXDestructorDecl *Destructor) {
  const CXXRecordDecl *Class = Destructor->getParent();
  const Place Self = thisObject(FunctionRange);
  auto RunsDestructor = [&](const FieldDecl *Each) {
    return U.Std.needsDestruction(Each->getType());
  };
  if (Class->isPolymorphic() &&
      (mayBeCalledOn(Destructor, U.Locs) || llvm::any_of(Class->fields(), RunsDestructor)))
    setTables(Self, /*IsLasting=*/false, FunctionRange);
  if (Class->isUnion())
    return;
  MayBeSkipped = true;
  for (const CXXBaseSpecifier &Base : Class->vbases())
    destroyLater(baseOf(Self, Base.getType()->getAsCXXRecordDecl(), true), FunctionRange);
  MayBeSkipped = false;
  for (const Place &Part : partsAt(Self))
    if (!Part.Type->isUnionType() || !Part.Type->getAsRecordDecl()->isAnonymousStructOrUnion())
      destroyLater(Part, FunctionRange);
}

/// The function's parameters, to be passed on as they came.
FunctionLowering::Arguments FunctionLowering::ownArguments() {
  Arguments Given;
  for (const ParmVarDecl *Parameter : Function->parameters()) {
    const QualType Type = Parameter->getType();
    Given.push_back({B.load(B.variable(local(Parameter).Declared),
                            isAggregate(Type) ? PointerType : type(Type), 0, FunctionRange),
                     {}});
  }
  return Given;
}

/// The body of the function that a lambda without captures converts to.
void FunctionLowering::forwardToLambda() {
  const CXXRecordDecl *Closure = cast<CXXMethodDecl>(Function)->getParent();
  const FunctionDecl *Callee = Closure->getLambdaCallOperator();
  if (const TemplateArgumentList *Instance = Function->getTemplateSpecializationArgs()) {
    void *Position = nullptr;
    Callee =
        Callee->getDescribedFunctionTemplate()->findSpecialization(Instance->asArray(), Position);
  }
  Arguments Given = ownArguments();
  if (Varargs != DU_NONE)
    Given.push_back({B.load(B.variable(Varargs), SizeType, 0, FunctionRange), {}});
  if (compat::withThis(Callee))
    Given.insert(Given.begin(), {zero(PointerType), {}});
  const QualType Type = Function->getReturnType();
  Place Returned = placeAt(Result == DU_NONE ? DU_NONE : B.variable(Result), Type);
  if (isAggregate(Type))
    Returned.Address = B.load(Returned.Address, PointerType, 0, FunctionRange);
  const ExprId Value = emitCall(Callee ? B.symbol(U.Symbols.symbol(Callee)) : DU_NONE, Given, Type,
                                {FunctionRange, 0, &Returned});
  if (Result != DU_NONE && !isAggregate(Type))
    store(Returned, Value, FunctionRange);
}
