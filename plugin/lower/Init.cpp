// Initialisers and copies. An aggregate is moved a field at a time, so that fields stay apart.
#include "intent/Intent.h"
#include "library/Library.h"
#include "lower/FunctionLowering.h"
#include "support/Compat.h"
#include "support/Walk.h"

#include "llvm/Support/SaveAndRestore.h"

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
      fillWithZeros(To, Range, Flags);
  } else if (To.Type->isReferenceType()) {
    store(To, place(E).Address, Range, Flags);
  } else if (!isAggregate(To.Type)) {
    store(To, value(E), Range, Flags);
  } else if (const auto *List = dyn_cast<InitListExpr>(E)) {
    initialiseByList(To, List, Range, Flags, Before);
  } else if (const auto *Update = dyn_cast<DesignatedInitUpdateExpr>(E)) {
    initialise(To, Update->getBase(), Range, Flags, Before);
    initialise(To, Update->getUpdater(), Range, Flags, Prior::Value);
  } else if (isa<StringLiteral, PredefinedExpr>(E)) {
    U.Symbols.noteUnspeltText(E);
    storeBits(To, B.opaque(To.Access), Range, Flags);
  } else if (const auto *Cast = dyn_cast<CastExpr>(E);
             Cast && Cast->getCastKind() == CK_NonAtomicToAtomic) {
    initialise(To, Cast->getSubExpr(), Range, Flags, Before);
  } else if (const auto Parts = compat::asParenList(E); Parts && To.Type->isRecordType()) {
    initialiseRecord(To, Parts->Inits, Parts->UnionField, Range, Flags, Before);
  } else if (const bool InPlace = Context.getLangOpts().CPlusPlus && E->isPRValue();
             !InPlace || !makeObject(To, E, Range, Flags)) {
    const Place From = InPlace ? evaluatedPlace(E) : place(E);
    if (!Failure)
      copy(To, From, Range, range(E), Flags);
  }
}

void FunctionLowering::fillWithZeros(const Place &To, du_range Range, uint32_t Flags) {
  if (!isEmptyClass(To.Type))
    storeBits(To, B.integer(type(Context.IntTy), 0), Range, Flags | DU_IMPLICIT);
}

static bool holdsPointer(QualType Type) {
  const clang::Type *Element =
      withoutAtomic(QualType(Type->getBaseElementTypeUnsafe(), 0)).getTypePtr();
  const RecordDecl *Record = Element->getAsRecordDecl();
  if (!Record)
    return Element->hasPointerRepresentation();
  const auto *Class = dyn_cast<CXXRecordDecl>(Record);
  return (Class && !Class->isCLike()) || llvm::any_of(Record->fields(), [](const FieldDecl *Field) {
           return holdsPointer(Field->getType());
         });
}

/// Whether the elements are computed from literals and enumerators alone.
static bool isLiteralTable(const InitListExpr *List) {
  return walk(List, [](const Stmt *S) {
    if (const auto *Size = dyn_cast<UnaryExprOrTypeTraitExpr>(S))
      return Size->getTypeOfArgument()->isVariableArrayType() ? Step::Stop : Step::Over;
    const ValueDecl *Named = namedBy(S);
    const auto *E = dyn_cast<Expr>(S);
    const bool Reads = !E || isa<CXXNewExpr, CXXConstructExpr, CXXThrowExpr, CXXThisExpr>(E) ||
                       (E->isGLValue() && !isa<StringLiteral>(E));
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
    fillWithZeros(To, Range, Flags);
    Before = Prior::Zero;
  }
  if (!Array)
    return initialiseRecord(To, List->inits(), List->getInitializedFieldInUnion(), Range, Flags,
                            Before);
  Place First = placeAt(To.Address, Array->getElementType());
  First.Flags |= To.Flags;
  const auto *Fixed = dyn_cast<ConstantArrayType>(Array);
  initialiseArray(First, List,
                  Fixed ? B.integer(SizeType, Fixed->getSize().getSExtValue()) : B.opaque(SizeType),
                  Range, Flags, Before);
}

/// `To` is the first of `Count` elements.
void FunctionLowering::initialiseArray(const Place &To, const InitListExpr *List, ExprId Count,
                                       du_range Range, uint32_t Flags, Prior Before) {
  auto Initialise = [&](ExprId Index, const Expr *Init) {
    Place Part = To;
    Part.Address = advance(To.Address, To.Type, Index, 1);
    initialise(Part, Init, Range, Flags, Before);
  };
  if (U.Std.needsDestruction(To.Type))
    destroyOnThrow(placeAt(advance(To.Address, To.Type, B.mix(SizeType, Count), 1), To.Type),
                   Range);
  int64_t Given = 0;
  for (const Expr *Init : List->inits())
    Initialise(B.integer(SizeType, Given++), Init);
  const Expr *Filler = List->getArrayFiller();
  if (!Filler || isa<ImplicitValueInitExpr, NoInitExpr>(Filler))
    return;
  const ExprId Start = B.integer(SizeType, Given);
  repeat(B.binary(DU_SUBTRACT, SizeType, Count, Start), Range,
         [&](ExprId Index) { Initialise(B.binary(DU_ADD, SizeType, Start, Index), Filler); });
}

void FunctionLowering::initialiseRecord(const Place &To, ArrayRef<const Expr *> Inits,
                                        const FieldDecl *InUnion, du_range Range, uint32_t Flags,
                                        Prior Before) {
  auto Initialise = [&](const Place &Part) {
    if (Inits.empty())
      return;
    const llvm::SaveAndRestore Outer(
        ListedObject, isa<CXXDefaultInitExpr>(Inits.front()) ? To.Address : ListedObject);
    initialise(Part, Inits.front(), Range, Flags, Before);
    Inits = Inits.drop_front();
    if (!Inits.empty())
      destroyOnThrow(Part, Range);
  };
  const RecordDecl *Record = withoutAtomic(To.Type)->getAsRecordDecl();
  if (const auto *Class = dyn_cast<CXXRecordDecl>(Record))
    for (const CXXBaseSpecifier &Base : Class->bases())
      Initialise(baseOf(To, Base.getType()->getAsCXXRecordDecl(), /*IsVirtual=*/false));
  for (const FieldDecl *Field : Record->fields()) {
    const bool IsGiven = Record->isUnion() ? Field == InUnion : !compat::isUnnamedBitField(Field);
    if (IsGiven && !Field->getType()->isIncompleteArrayType())
      Initialise(fieldOf(To, Field));
  }
}

/// The bases that are not virtual, and the fields that take up room.
SmallVector<Place, 8> FunctionLowering::partsAt(const Place &Whole) {
  if (U.Std.of(Whole.Type))
    return Library(*this, Statement).partsAt(Whole);
  SmallVector<Place, 8> Parts;
  const RecordDecl *Record = withoutAtomic(Whole.Type)->getAsRecordDecl();
  if (const auto *Class = dyn_cast<CXXRecordDecl>(Record))
    for (const CXXBaseSpecifier &Base : Class->bases())
      if (!Base.isVirtual())
        Parts.push_back(baseOf(Whole, Base.getType()->getAsCXXRecordDecl(), false));
  for (const FieldDecl *Field : Record->fields())
    if (!compat::isUnnamedBitField(Field) && !Field->getType()->isIncompleteType() &&
        Context.getTypeSize(Field->getType()) != 0)
      Parts.push_back(fieldOf(Whole, Field));
  return Parts;
}

/// Arrays and unions are not taken apart. False if there are too many leaves.
bool FunctionLowering::collectLeaves(const Place &Whole, SmallVectorImpl<Place> &Leaves) {
  const RecordDecl *Record = withoutAtomic(Whole.Type)->getAsRecordDecl();
  if (!Record || Record->isUnion()) {
    Leaves.push_back(Whole);
    return Leaves.size() <= MaxParts;
  }
  return isEmptyClass(Whole.Type) || llvm::all_of(partsAt(Whole), [&](const Place &Part) {
           return collectLeaves(Part, Leaves);
         });
}

void FunctionLowering::copy(const Place &To, const Place &From, du_range ToRange,
                            du_range FromRange, uint32_t Flags) {
  SmallVector<Place, 8> Sources, Targets;
  if (!collectLeaves(From, Sources) || !collectLeaves(To, Targets) ||
      Sources.size() != Targets.size()) {
    U.Types.convert(From.Type);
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
  case CK_LValueToRValueBitCast:
    U.Types.noteCast(Cast);
    return placeAt(place(Operand).Address, Cast->getType());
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
