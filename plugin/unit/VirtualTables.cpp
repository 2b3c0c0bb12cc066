#include "unit/VirtualTables.h"

#include "support/Compat.h"
#include "support/FunctionBuilder.h"
#include "unit/Unit.h"

#include "clang/AST/VTableBuilder.h"

using namespace clang;
using namespace datause;

static ItaniumVTableContext &layouts(ASTContext &Context) {
  return *static_cast<ItaniumVTableContext *>(Context.getVTableContext());
}

int64_t VirtualTables::slotOf(const CXXMethodDecl *Method) {
  const auto *Destructor = dyn_cast<CXXDestructorDecl>(Method);
  return static_cast<int64_t>(layouts(U.Context).getMethodVTableIndex(
      Destructor ? GlobalDecl(Destructor, Dtor_Complete) : GlobalDecl(Method)));
}

/// Declares the parameters of the method, and returns their values with `this` adjusted.
static SmallVector<du_argument> forwardParameters(Unit &U, FunctionBuilder &B,
                                                  const CXXMethodDecl *Method,
                                                  const ThisAdjustment &Adjustment,
                                                  du_range Range) {
  const du_type Pointer = U.Types.type(U.Context.VoidPtrTy);
  SmallVector<du_argument> Given;
  auto Forward = [&](du_variable_kind Kind, du_type Type) {
    Given.push_back(
        {B.load(B.variable(B.addVariable(Kind, "", Type, DU_NONE, {})), Type, 0, Range), {}});
  };
  if (isAggregate(Method->getReturnType()))
    Forward(DU_RESULT_SLOT, Pointer);
  Forward(DU_PARAMETER, Pointer);
  ExprId &This = Given.back().value;
  This = Adjustment.Virtual.isEmpty()
             ? B.index(This, B.integer({DU_SIGNED, Pointer.bits}, Adjustment.NonVirtual), 1)
             : B.anywhere(This);
  for (const ParmVarDecl *Each : Method->parameters())
    Forward(DU_PARAMETER, isAggregate(Each->getType()) ? Pointer : U.Types.type(Each->getType()));
  if (Method->isVariadic())
    Forward(DU_VARARGS, U.Types.type(U.Context.getSizeType()));
  return Given;
}

/// The method, or a function that adjusts `this` and the result around it. A slot that no correct
/// program calls gets a function that does nothing.
du_id VirtualTables::targetOf(const CXXMethodDecl *Method, const ThunkInfo *Adjustment) {
  const bool IsAbsent = compat::isPureVirtual(Method) || Method->isDeleted();
  const du_range Range = U.Locs.range(Method->getLocation());
  if (!IsAbsent && !Adjustment)
    return U.Symbols.symbol(Method);
  if (!Range.line) {
    U.Unseen.function(Method);
    return U.Symbols.modelled("(unknown)");
  }
  const du_id Symbol =
      U.Symbols.invent(DU_FUNCTION, sourceName(Method), DU_SYSTEM | DU_IN_HEADER, Range);
  FunctionBuilder B(Symbol, Range, U.Types.type(U.Context.VoidPtrTy));
  const auto Given =
      forwardParameters(U, B, Method, Adjustment ? Adjustment->This : ThisAdjustment(), Range);
  const QualType Returned = Method->getReturnType();
  const du_type Type = U.Types.type(isAggregate(Returned) ? U.Context.VoidTy : Returned);
  const VariableId Result =
      Type.kind == DU_VOID ? DU_NONE : B.addVariable(DU_RESULT, "return", Type, DU_NONE, Range);
  if (!IsAbsent) {
    const ExprId Value = B.call(B.symbol(U.Symbols.symbol(Method)), Given, Type, 0, Range);
    if (Result != DU_NONE)
      B.store(B.variable(Result), Type, Adjustment->Return.isEmpty() ? Value : B.anywhere(Value), 0,
              Range);
  }
  B.jump(DU_EXIT_BLOCK);
  B.addTo(U.Program);
  return Symbol;
}

/// One that is in the global locale sees all that any stream formats.
static bool isFacet(const CXXRecordDecl *Class) {
  return !Class->forallBases([](const CXXRecordDecl *Base) { return Base->getName() != "facet"; });
}

ArrayRef<VirtualTables::Table> VirtualTables::tablesOf(const CXXRecordDecl *Class, bool IsLasting) {
  Class = Class->getDefinition();
  auto [Entry, IsNew] = Tables.try_emplace({Class, IsLasting});
  if (!IsNew)
    return Entry->second;
  if (!U.Locs.isSystem(Class->getLocation()) && isFacet(Class))
    U.Symbols.modelled("__datause_own_facet");
  const VTableLayout &Layout = layouts(U.Context).getVTableLayout(Class);
  std::map<int64_t, VTableLayout::AddressPointLocation> Points;
  for (const auto &[Subobject, Point] : Layout.getAddressPoints())
    Points[Subobject.getBaseOffset().getQuantity()] = Point;
  llvm::DenseMap<uint64_t, const ThunkInfo *> Adjustments;
  for (const auto &[Index, Adjustment] : Layout.vtable_thunks())
    Adjustments[Index] = &Adjustment;
  const auto Word = static_cast<int64_t>(U.Context.getTypeSize(U.Context.VoidPtrTy));

  for (const auto &[Offset, Point] : Points) {
    const du_id Symbol =
        U.Symbols.invent(DU_GLOBAL, "vtable for " + Class->getNameAsString(),
                         DU_DEFINED | DU_CONSTANT | (IsLasting ? DU_TYPE_TAG : 0), {});
    Entry->second.push_back({Offset, Symbol});
    const size_t Start = Layout.getVTableOffset(Point.VTableIndex);
    const size_t First = Start + Point.AddressPointIndex;
    for (size_t I = First; I < Start + Layout.getVTableSize(Point.VTableIndex); ++I) {
      const VTableComponent &Slot = Layout.vtable_components()[I];
      if (Slot.getKind() == VTableComponent::CK_DeletingDtorPointer)
        U.Unseen.function(Slot.getDestructorDecl()->getOperatorDelete());
      else if (Slot.isUsedFunctionPointerKind())
        du_add_reference(U.Program,
                         {Symbol, targetOf(Slot.getFunctionDecl(), Adjustments.lookup(I)),
                          static_cast<int64_t>(I - First) * Word});
    }
  }
  return Entry->second;
}
