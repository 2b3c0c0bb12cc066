// `new` and `delete`. The library's own operators are `malloc` and `free`.
#include "lower/FunctionLowering.h"
#include "support/Functions.h"

using namespace clang;
using namespace datause;

ExprId FunctionLowering::allocate(ExprId Bytes, du_range Range, QualType Type) {
  return B.pointsTo(callModel("__builtin_malloc", {{Bytes, {}}}, Context.VoidPtrTy, Range),
                    Type.isNull() ? DU_NONE : U.Types.record(Type));
}

void FunctionLowering::initialiseNewArray(const Place &First, ExprId Count, const Expr *Init,
                                          du_range Range) {
  auto Element = [&](ExprId Index) {
    return placeAt(advance(First.Address, First.Type, Index, 1), First.Type);
  };
  Init = unwrap(Init);
  destroyOnThrow(Element(B.mix(SizeType, Count)), Range);
  if (const auto *Construct = dyn_cast<CXXConstructExpr>(Init)) {
    if (!Construct->getConstructor()->isTrivial() || Construct->requiresZeroInitialization())
      repeat(Count, Range, [&](ExprId Index) { construct(Element(Index), Construct, Range, 0); });
    return;
  }
  fillWithZeros(Element(B.mix(SizeType, Count)), Range, 0);
  if (const auto *List = dyn_cast<InitListExpr>(Init); List && !List->isStringLiteralInit())
    initialiseArray(First, List, Count, Range, 0, Prior::Nothing);
  else if (!isa<ImplicitValueInitExpr, InitListExpr, StringLiteral>(Init))
    unknownCall({{First.Address, {}}, {fallback(Init, Context.VoidPtrTy), {}}}, Context.VoidTy,
                Range);
}

ExprId FunctionLowering::newExpression(const CXXNewExpr *E) {
  const du_range Range = range(E);
  const QualType Type = E->getAllocatedType();
  const FunctionDecl *Allocator = E->getOperatorNew();
  ExprId Count = B.integer(SizeType, 1);
  if (const auto Length = E->getArraySize())
    Count = B.shallow(B.cast(SizeType, value(*Length)));
  // A length that is negative throws.
  if (!B.constant(Count))
    when(Count, Range, [&] { raise({}, Range); });
  const ExprId Bytes = B.binary(DU_MULTIPLY, SizeType, Count, sizeOf(Type));
  Operands Given{{Bytes, Context.getSizeType()}};
  if (E->passAlignment())
    Given.push_back({B.opaque(SizeType), Context.getSizeType()});
  for (const Expr *Each : E->placement_arguments()) {
    // An object that is made in place is not read as anything else.
    const auto *Cast = dyn_cast<CastExpr>(Each->IgnoreParens());
    const bool IsOwnPlace =
        Allocator->isReservedGlobalPlacementOperator() && Cast &&
        Cast->getCastKind() == CK_BitCast && Cast->getSubExpr()->getType()->isPointerType() &&
        Context.hasSameUnqualifiedType(Cast->getSubExpr()->getType()->getPointeeType(), Type);
    if (!IsOwnPlace && Cast && Cast->getCastKind() == CK_BitCast)
      U.Types.noteConversion(Cast->getSubExpr()->getType(), Context.getPointerType(Type));
    Given.push_back(operand(IsOwnPlace ? Cast->getSubExpr() : Each, false));
  }
  ExprId Address = Given.back().Value;
  if (isLibraryAllocator(Allocator)) {
    ExprId Demand = Bytes;
    for (const Operand &Each : llvm::drop_begin(Given))
      Demand = B.given(Demand, sense(Each.Value));
    Address = allocate(Demand, Range, Type);
  } else if (!Allocator->isReservedGlobalPlacementOperator()) {
    U.Unseen.function(E->getOperatorDelete());
    Address = callFunction(Allocator, Given, {Range});
    // If the constructor throws, the matching `operator delete` gets these too.
    if (E->getOperatorDelete() && E->getNumPlacementArgs())
      unknownCall(pass(nullptr, Given), Context.VoidTy, Range);
  }
  const Place Made = placeAt(Address, Type);
  auto Initialise = [&] {
    if (E->isArray())
      initialiseNewArray(Made, Count, E->getInitializer(), Range);
    else
      initialise(Made, E->getInitializer(), Range);
  };
  if (E->hasInitializer() && !isLibraryAllocator(Allocator) && E->shouldNullCheckAllocation())
    when(Address, Range, Initialise);
  else if (E->hasInitializer())
    Initialise();
  return Address;
}

void FunctionLowering::destroyThrough(ExprId Pointer, QualType Type, bool IsArray, du_range Range) {
  const CXXRecordDecl *Class = Type->getAsCXXRecordDecl();
  const CXXDestructorDecl *Destructor =
      Class && Class->hasDefinition() ? Class->getDestructor() : nullptr;
  if (!IsArray && Destructor && Destructor->isVirtual() && !Class->isEffectivelyFinal()) {
    when(Pointer, Range, [&] {
      emitCall(U.Std.of(Class) ? DU_NONE : virtualCallee(Pointer, Destructor, Range),
               {{Pointer, {}}}, Context.VoidTy,
               {Range, DU_IMPLICIT, nullptr, mayThrow(Destructor)});
    });
  } else if (U.Std.needsDestruction(Type) && IsArray) {
    repeat(sense(Pointer), Range,
           [&](ExprId Index) { destroy(placeAt(advance(Pointer, Type, Index, 1), Type), Range); });
  } else if (U.Std.needsDestruction(Type)) {
    when(Pointer, Range, [&] { destroy(placeAt(Pointer, Type), Range); });
  }
}

void FunctionLowering::deleteExpression(const CXXDeleteExpr *E) {
  const du_range Range = range(E);
  const ExprId Pointer = B.shallow(value(E->getArgument()));
  destroyThrough(Pointer, E->getDestroyedType(), E->isArrayForm(), Range);
  const FunctionDecl *Deallocator = E->getOperatorDelete();
  if (!Deallocator || isLibraryAllocator(Deallocator)) {
    callModel("__builtin_free", {{Pointer, {}}}, Context.VoidTy, Range);
    return;
  }
  U.Unseen.function(Deallocator);
  unknownCall({{Pointer, {}}}, Context.VoidTy, Range);
}
