// The life of an object of C++: how it is made, copied, moved and destroyed.
#include "library/Library.h"
#include "lower/FunctionLowering.h"
#include "support/Compat.h"
#include "support/Walk.h"

#include "llvm/Support/SaveAndRestore.h"

using namespace clang;
using namespace datause;

Place FunctionLowering::materialise(const Expr *E, const MaterializeTemporaryExpr *Lasting) {
  const du_range Range = range(E);
  const Place Made = temporary(E->getType(), Range);
  initialise(Made, E, Range, isAggregate(E->getType()) ? DU_IMPLICIT : 0);
  const StorageDuration Duration = Lasting ? Lasting->getStorageDuration() : SD_FullExpression;
  if (Duration == SD_Static || Duration == SD_Thread) {
    U.Unseen.object(Made.Type);
    unknownCall({{Made.Address, Range}}, Context.VoidTy, Range);
    return Made;
  }
  const CleanupId Outer = Cleanups.top();
  destroyLater(Made, Range);
  if (Duration == SD_Automatic && Cleanups.top() != Outer)
    Extended.push_back(Cleanups.pop());
  return Made;
}

bool FunctionLowering::makeObject(const Place &To, const Expr *E, du_range Range, uint32_t Flags) {
  auto Take = [&](const Expr *Part) { initialise(To, Part, Range, Flags); };
  const auto *Cast = dyn_cast<CastExpr>(E);
  const auto *Binary = dyn_cast<BinaryOperator>(E);
  if (const auto *Construct = dyn_cast<CXXConstructExpr>(E)) {
    construct(To, Construct, Range, Flags);
  } else if (const auto *Call = dyn_cast<CallExpr>(E)) {
    makeByCall(To, Call, Range, Flags);
  } else if (Cast && compat::isAmong({CK_NoOp, CK_ConstructorConversion, CK_UserDefinedConversion},
                                     Cast->getCastKind())) {
    Take(Cast->getSubExpr());
  } else if (const auto *Choice = dyn_cast<AbstractConditionalOperator>(E)) {
    conditional(Choice, Take);
  } else if (Binary && Binary->isCommaOp()) {
    Take(lastOperand(Binary));
  } else if (Binary && Binary->getOpcode() == BO_Cmp) {
    const ExprId Left = sense(value(Binary->getLHS()));
    storeBits(To, B.binary(DU_MIX, To.Access, Left, sense(value(Binary->getRHS()))), Range, Flags);
  } else if (const auto *Block = dyn_cast<StmtExpr>(E)) {
    statementExpression(Block, Take);
  } else if (const auto *Literal = dyn_cast<CompoundLiteralExpr>(E)) {
    Take(Literal->getInitializer());
  } else if (const auto *Lambda = dyn_cast<LambdaExpr>(E)) {
    makeClosure(To, Lambda);
  } else if (const auto *List = dyn_cast<CXXStdInitializerListExpr>(E)) {
    makeList(To, List, Range);
  } else if (const auto *Loop = dyn_cast<ArrayInitLoopExpr>(E)) {
    const ExprId Source = place(Loop->getCommonExpr()->getSourceExpr()).Address;
    BoundValues[Loop->getCommonExpr()] = Source;
    forEachElement(To, Range, [&](const Place &Element, ExprId Index) {
      const llvm::SaveAndRestore Outer(ArrayIndex, Index);
      initialise(Element, Loop->getSubExpr(), Range, Flags);
    });
  } else if (const auto *Inherited = dyn_cast<CXXInheritedCtorInitExpr>(E)) {
    Operands Given;
    for (const auto &[Each, Parameter] : llvm::zip(ownArguments(), Function->parameters())) {
      const QualType Type = Parameter->getType();
      Given.push_back(
          {Each.value, Type.getNonReferenceType(), isAggregate(Type) || Type->isReferenceType()});
    }
    callConstructor(To, Inherited->getConstructor(), Given, /*IsWhole=*/false, Range);
  } else if (isa<CXXScalarValueInitExpr>(E)) {
    fillWithZeros(To, Range, Flags);
  } else if (const auto *Bound = dyn_cast<OpaqueValueExpr>(E); Bound && BoundValues.count(Bound)) {
    copy(To, placeAt(BoundValues[Bound], E->getType()), Range, Range, Flags);
  } else {
    return false;
  }
  return true;
}

void FunctionLowering::makeByCall(const Place &To, const CallExpr *Call, du_range Range,
                                  uint32_t Flags) {
  // A handle stays out of memory if no callee is given its address.
  const ExprId Made = call(Call, 0, U.Std.of(To.Type).isHandle() ? nullptr : &To);
  if (Made != To.Address && !Failure)
    copy(To, placeAt(Made, To.Type), Range, range(Call), Flags);
}

void FunctionLowering::makeClosure(const Place &To, const LambdaExpr *E) {
  U.addLocalClass(E->getLambdaClass());
  if (llvm::is_contained(E->capture_inits(), nullptr)) {
    unknownCall({{To.Address, {}}}, Context.VoidTy, range(E));
    fallback(E, Context.VoidTy);
  }
  for (const auto &[Field, Init, Capture] :
       llvm::zip(E->getLambdaClass()->fields(), E->capture_inits(), E->captures())) {
    if (Capture.capturesVariable())
      Captured.insert(Capture.getCapturedVar());
    if (Init)
      initialise(fieldOf(To, Field), Init, range(Capture.getLocation()));
  }
}

/// Its fields are the start, and then the length or the end.
void FunctionLowering::makeList(const Place &To, const CXXStdInitializerListExpr *E,
                                du_range Range) {
  const Place Items = place(E->getSubExpr());
  const ConstantArrayType *Array = Context.getAsConstantArrayType(Items.Type);
  const ExprId Count = B.integer(SizeType, Array->getSize().getSExtValue());
  const auto Parts = partsAt(To);
  store(Parts[0], Items.Address, Range, DU_IMPLICIT);
  store(Parts[1],
        Parts[1].Type->isPointerType() ? advance(Items.Address, Array->getElementType(), Count, 1)
                                       : Count,
        Range, DU_IMPLICIT);
}

/// `Do` gets each element and its index.
void FunctionLowering::forEachElement(const Place &Array, du_range Range,
                                      llvm::function_ref<void(const Place &, ExprId)> Do) {
  const QualType Element = Context.getAsArrayType(Array.Type)->getElementType();
  repeat(B.binary(DU_DIVIDE, SizeType, sizeOf(Array.Type), sizeOf(Element)), Range,
         [&](ExprId Index) {
           Place Each = placeAt(advance(Array.Address, Element, Index, 1), Element);
           Each.Flags |= Array.Flags;
           Do(Each, Index);
         });
}

/// The temporary that a compiler before C++17 makes in the place of its copy, or null.
static const Expr *elidedTemporary(const CXXConstructExpr *E, const ASTContext &Context) {
  if (!E->isElidable() || !Context.getLangOpts().ElideConstructors)
    return nullptr;
  const auto *Temporary = dyn_cast<MaterializeTemporaryExpr>(E->getArg(0)->IgnoreParens());
  return Temporary && Context.hasSameUnqualifiedType(Temporary->getType(), E->getType())
             ? Temporary->getSubExpr()
             : nullptr;
}

void FunctionLowering::construct(const Place &To, const CXXConstructExpr *E, du_range Range,
                                 uint32_t Flags) {
  const CXXConstructorDecl *Constructor = E->getConstructor();
  if (const Expr *Temporary = elidedTemporary(E, Context))
    return initialise(To, Temporary, Range, Flags);
  if (E->requiresZeroInitialization())
    fillWithZeros(To, Range, Flags);
  if (Constructor->isDefaultConstructor() &&
      (Constructor->isTrivial() || stdName(To.Type) == "allocator"))
    return;
  if (To.Type->isArrayType()) {
    destroyOnThrow(To, Range);
    return forEachElement(
        To, Range, [&](const Place &Element, ExprId) { construct(Element, E, Range, Flags); });
  }
  const bool IsWhole = compat::makesWholeObject(E);
  if (Constructor->isCopyOrMoveConstructor() && E->getNumArgs() == 1 &&
      (Constructor->isTrivial() || U.Std.isPlain(To.Type))) {
    const Place From = place(E->getArg(0));
    if (Failure)
      return;
    if (Constructor->isTrivial())
      return copy(To, From, Range, range(E->getArg(0)), Flags);
    return transfer(
        To, From,
        {Constructor->isMoveConstructor() ? Transfer::Move : Transfer::Copy, false, IsWhole},
        Range);
  }
  if (!E->isListInitialization())
    unsequenced({E->getArgs(), E->getNumArgs()});
  Operands Given;
  for (const Expr *Each : E->arguments()) {
    U.Callbacks.insert(Each->getType()->getAsCXXRecordDecl());
    Given.push_back(operand(Each, U.Symbols.isSystem(Constructor)));
  }
  if (!Failure)
    callConstructor(To, Constructor, std::move(Given), IsWhole, Range);
}

void FunctionLowering::callConstructor(const Place &To, const CXXConstructorDecl *Constructor,
                                       Operands Given, bool IsWhole, du_range Range) {
  // The library's own code sets the tables of an object that it makes unseen.
  if (IsWhole && (!U.Symbols.isSystem(Constructor) || U.Symbols.hasKnownBody(Constructor)))
    setTables(To, /*IsLasting=*/true, Range);
  Given.insert(Given.begin(), {To.Address, To.Type, true, false, false, nullptr, Range});
  callFunction(Constructor, Given, {Range});
}

/// A class without one is copied where it would be moved.
static bool hasMove(const CXXRecordDecl *Class, bool Assigns) {
  return Assigns ? Class->hasMoveAssignment() : Class->hasMoveConstructor();
}

/// The type must be plain.
void FunctionLowering::transfer(const Place &To, const Place &From, Transfer Way, du_range Range) {
  if (Way.How == Transfer::Move && From.Type.isConstQualified())
    Way.How = Transfer::Copy;
  if (To.Type.isTriviallyCopyableType(Context) || To.Type->isReferenceType() ||
      (Way.How != Transfer::Move && U.Std.isFlat(To.Type) && !U.Std.of(To.Type)))
    return copy(To, From, Range, Range);
  if (U.Std.of(To.Type))
    return Library(*this, Range).transfer(To, From, Way);
  if (To.Type->isArrayType())
    return forEachElement(To, Range, [&](const Place &Element, ExprId Index) {
      transfer(Element, placeAt(advance(From.Address, Element.Type, Index, 1), Element.Type), Way,
               Range);
    });
  const CXXRecordDecl *Class = To.Type->getAsCXXRecordDecl();
  if (Way.How == Transfer::Move && !hasMove(Class, Way.Assigns))
    Way.How = Transfer::Copy;
  if (Way.IsWhole && !Way.Assigns)
    setTables(To, /*IsLasting=*/true, Range);
  unsigned Index = 0;
  for (const auto &[Target, Source] : llvm::zip(partsAt(To), partsAt(From)))
    transfer(Target, Source, {Way.How, Way.Assigns, Index++ >= Class->getNumBases(), true}, Range);
}

void FunctionLowering::destroy(const Place &Object, du_range Range) {
  if (!U.Std.needsDestruction(Object.Type))
    return;
  if (Object.Type->isArrayType())
    return forEachElement(Object, Range,
                          [&](const Place &Element, ExprId) { destroy(Element, Range); });
  if (Library(*this, Range).destroy(Object))
    return;
  const CXXDestructorDecl *Destructor = Object.Type->getAsCXXRecordDecl()->getDestructor();
  if (Destructor) {
    callFunction(Destructor, {{Object.Address, Object.Type, true}}, {Range, DU_IMPLICIT});
  } else {
    U.Unseen.object(Object.Type);
    unknownCall({{Object.Address, {}}}, Context.VoidTy, Range);
  }
}
