// Initialisers and copies. An aggregate is moved a field at a time, so that fields stay apart.
#include "Compat.h"
#include "FunctionLowering.h"
#include "Intent.h"
#include "Walk.h"

using namespace clang;
using namespace datause;

/// Past this many parts, a copy or a constant table is one store.
static constexpr unsigned MaxParts = 64;

void FunctionLowering::initialise(const Place &To, const Expr *E, du_range Range, uint32_t Flags,
                                  Prior Before) {
  const Nesting Level(*this);
  if (!Level)
    return;
  E = unwrap(E);
  if (isa<NoInitExpr>(E))
    return;
  if (isa<ImplicitValueInitExpr>(E)) {
    if (Before != Prior::Zero)
      storeBits(To, B.integer(type(Context.IntTy), 0), Range, Flags | DU_IMPLICIT);
  } else if (!isAggregate(To.Type)) {
    store(To, value(E), Range, Flags);
  } else if (const auto *List = dyn_cast<InitListExpr>(E)) {
    initialiseByList(To, List, Range, Flags, Before);
  } else if (const auto *Update = dyn_cast<DesignatedInitUpdateExpr>(E)) {
    initialise(To, Update->getBase(), Range, Flags, Before);
    initialise(To, Update->getUpdater(), Range, Flags, Prior::Value);
  } else if (isa<StringLiteral, PredefinedExpr>(E)) {
    storeBits(To, B.opaque(To.Access), Range, Flags);
  } else if (const auto *Cast = dyn_cast<CastExpr>(E);
             Cast && Cast->getCastKind() == CK_NonAtomicToAtomic) {
    initialise(To, Cast->getSubExpr(), Range, Flags, Before);
  } else {
    const Place From = place(E);
    if (!Failure)
      copy(To, From, Range, range(E), Flags);
  }
}

static bool holdsPointer(QualType Type) {
  const clang::Type *Element =
      withoutAtomic(QualType(Type->getBaseElementTypeUnsafe(), 0)).getTypePtr();
  const RecordDecl *Record = Element->getAsRecordDecl();
  if (!Record)
    return Element->hasPointerRepresentation();
  return llvm::any_of(Record->fields(),
                      [](const FieldDecl *Field) { return holdsPointer(Field->getType()); });
}

/// Whether the elements are computed from literals and enumerators alone.
static bool isLiteralTable(const InitListExpr *List) {
  return walk(List, [](const Stmt *S) {
    if (const auto *Size = dyn_cast<UnaryExprOrTypeTraitExpr>(S))
      return Size->getTypeOfArgument()->isVariableArrayType() ? Step::Stop : Step::Over;
    const ValueDecl *Named = namedBy(S);
    const auto *E = dyn_cast<Expr>(S);
    const bool Reads = !E || (E->isGLValue() && !isa<StringLiteral>(E));
    return Reads || (Named && !isa<EnumConstantDecl>(Named)) ? Step::Stop : Step::Into;
  });
}

static bool leavesOut(const InitListExpr *List) {
  const RecordDecl *Record = List->getType()->getAsRecordDecl();
  return List->hasArrayFiller() || List->getNumInits() == 0 || (Record && Record->isUnion()) ||
         llvm::any_of(List->inits(), [](const Expr *E) { return isa<ImplicitValueInitExpr>(E); });
}

void FunctionLowering::initialiseByList(const Place &To, const InitListExpr *List, du_range Range,
                                        uint32_t Flags, Prior Before) {
  if (List->isStringLiteralInit() || List->isTransparent())
    return initialise(To, List->getInit(0), Range, Flags, Before);
  const ArrayType *Array = Context.getAsArrayType(To.Type);
  const bool HasEmbed = llvm::any_of(List->inits(), compat::isEmbed);
  if (Array && (List->getNumInits() > MaxParts || HasEmbed) && Before != Prior::Value &&
      !holdsPointer(To.Type) && isLiteralTable(List))
    return storeBits(To, B.opaque(To.Access), Range, Flags);
  if (HasEmbed)
    return copy(To, placeAt(fallback(List, To.Type), To.Type), Range, Range, Flags);

  if (Before == Prior::Nothing && leavesOut(List)) {
    storeBits(To, B.integer(type(Context.IntTy), 0), Range, Flags | DU_IMPLICIT);
    Before = Prior::Zero;
  }
  unsigned Index = 0;
  if (Array) {
    const QualType Element = Array->getElementType();
    for (const Expr *Init : List->inits()) {
      Place Part = placeAt(advance(To.Address, Element, B.integer(SizeType, Index++), 1), Element);
      Part.Flags |= To.Flags;
      initialise(Part, Init, Range, Flags, Before);
    }
    return;
  }
  const RecordDecl *Record = withoutAtomic(To.Type)->getAsRecordDecl();
  for (const FieldDecl *Field : Record->fields()) {
    const bool IsGiven = Record->isUnion() ? Field == List->getInitializedFieldInUnion()
                                           : !compat::isUnnamedBitField(Field);
    if (IsGiven && Index < List->getNumInits() && !Field->getType()->isIncompleteArrayType())
      initialise(fieldOf(To, Field), List->getInit(Index++), Range, Flags, Before);
  }
}

/// Arrays and unions are not taken apart. False if there are too many leaves.
bool FunctionLowering::collectLeaves(const Place &Whole, SmallVectorImpl<Place> &Leaves) {
  const RecordDecl *Record = withoutAtomic(Whole.Type)->getAsRecordDecl();
  if (!Record || Record->isUnion()) {
    Leaves.push_back(Whole);
    return Leaves.size() <= MaxParts;
  }
  return llvm::all_of(Record->fields(), [&](const FieldDecl *Field) {
    const bool IsEmpty = compat::isUnnamedBitField(Field) || Field->getType()->isIncompleteType() ||
                         Context.getTypeSize(Field->getType()) == 0;
    return IsEmpty || collectLeaves(fieldOf(Whole, Field), Leaves);
  });
}

void FunctionLowering::copy(const Place &To, const Place &From, du_range ToRange,
                            du_range FromRange, uint32_t Flags) {
  SmallVector<Place, 8> Sources, Targets;
  if (!collectLeaves(From, Sources) || !collectLeaves(To, Targets) ||
      Sources.size() != Targets.size()) {
    Sources = {From};
    Targets = {To};
  }
  // The two may overlap, so everything is read before anything is written.
  SmallVector<ExprId, 8> Values;
  for (const Place &Source : Sources) {
    if (isAggregate(Source.Type))
      U.Types.expose(Source.Type);
    Values.push_back(B.load(Source.Address, Source.Access, Source.Flags | DU_IMPLICIT, FromRange));
  }
  for (const auto &[Target, Value] : llvm::zip(Targets, Values))
    storeBits(Target, Value, ToRange, Flags | DU_IMPLICIT);
}

Place FunctionLowering::aggregateAssignment(const BinaryOperator *E) {
  const Expr *Left = E->getLHS()->IgnoreParens();
  const Place From = place(E->getRHS());
  const Place To = place(Left);
  if (const VarDecl *Variable = selfAssigned(E))
    flag(Variable, DU_MARKED);
  if (!Failure)
    copy(To, From, range({Left->getBeginLoc(), E->getEndLoc()}), range(E->getRHS()),
         macroFlag(E->getOperatorLoc()));
  return To;
}

Place FunctionLowering::aggregateCast(const CastExpr *Cast) {
  const Expr *Operand = Cast->getSubExpr();
  switch (Cast->getCastKind()) {
  case CK_LValueToRValue:
  case CK_NoOp:
  case CK_AtomicToNonAtomic:
  case CK_NonAtomicToAtomic:
    return place(Operand);
  case CK_ToUnion: {
    const du_range Range = range(Cast);
    const Place Union = temporary(Cast->getType(), Range);
    initialise(fieldOf(Union, Cast->getTargetUnionField()), Operand, Range);
    return Union;
  }
  default:
    return placeAt(fallback(Cast, Cast->getType()), Cast->getType());
  }
}
