// Places, loads and stores, and the sizes that pointer arithmetic needs.
#include "lower/FunctionLowering.h"
#include "support/Compat.h"
#include "support/Functions.h"

#include "clang/AST/Attr.h"

using namespace clang;
using namespace datause;

Place FunctionLowering::placeAt(ExprId Address, QualType Type) {
  const QualType Element = Type->isArrayType() ? Context.getBaseElementType(Type) : Type;
  const bool IsVolatile = Element.isVolatileQualified() || Element->isAtomicType();
  return {Address, Type, type(Type), IsVolatile ? uint32_t{DU_VOLATILE} : 0};
}

Place FunctionLowering::temporary(QualType Type, du_range Range) {
  const VariableId Added = B.addTemporary(type(Type), U.Types.record(Type), Range);
  return {B.variable(Added), Type, type(Type)};
}

static std::optional<StringRef> textOf(const StringLiteral *Literal) {
  if (Literal->getCharByteWidth() != 1 || Literal->getString().contains('\0'))
    return std::nullopt;
  return Literal->getString();
}

Place FunctionLowering::place(const Expr *E) {
  const Nesting Level(*this);
  if (!Level)
    return placeAt(B.string(std::nullopt), E->getType());
  E = unwrap(E);
  if (Context.getLangOpts().CPlusPlus && E->isPRValue() && !isa<DeclRefExpr, MemberExpr>(E))
    return materialise(E);
  switch (E->getStmtClass()) {
  case Stmt::DeclRefExprClass:
    return namedPlace(cast<DeclRefExpr>(E));
  case Stmt::MemberExprClass:
    return memberPlace(cast<MemberExpr>(E));
  case Stmt::ArraySubscriptExprClass:
    return subscriptPlace(cast<ArraySubscriptExpr>(E));
  case Stmt::UnaryOperatorClass:
    return unaryPlace(cast<UnaryOperator>(E));
  case Stmt::ExtVectorElementExprClass:
    return lanesOf(cast<ExtVectorElementExpr>(E)->getBase(), nullptr, E->getType());
  case Stmt::StringLiteralClass:
    if (!textOf(cast<StringLiteral>(E)))
      U.Symbols.noteUnspeltText(E);
    return placeAt(B.string(textOf(cast<StringLiteral>(E))), E->getType());
  case Stmt::PredefinedExprClass:
    return placeAt(B.string(std::nullopt), E->getType());
  case Stmt::CompoundLiteralExprClass: {
    saveBounds(E->getType());
    const du_range Range = range(E);
    const Place Literal = placeAt(temporary(E->getType(), Range).Address, E->getType());
    initialise(Literal, cast<CompoundLiteralExpr>(E)->getInitializer(), Range);
    return Literal;
  }
  case Stmt::MaterializeTemporaryExprClass:
    return materialise(cast<MaterializeTemporaryExpr>(E)->getSubExpr(),
                       cast<MaterializeTemporaryExpr>(E));
  case Stmt::CXXTypeidExprClass:
    return placeAt(typeId(cast<CXXTypeidExpr>(E)), E->getType());
  case Stmt::OpaqueValueExprClass:
    if (const auto Bound = BoundValues.find(cast<OpaqueValueExpr>(E)); Bound != BoundValues.end())
      return placeAt(Bound->second, E->getType());
    break;
  default:
    break;
  }
  if (E->isPRValue() && isAggregate(E->getType()))
    return evaluatedPlace(E);
  if (const auto *Cast = dyn_cast<CastExpr>(E); Cast && E->isGLValue())
    return castPlace(Cast);
  if (const auto *Call = dyn_cast<CallExpr>(E); Call && E->isGLValue()) {
    // Such a call is only a cast, and must not force its operand into memory.
    if (const Expr *Same = castOperand(Call))
      return place(Same);
    return placeAt(call(Call), E->getType());
  }
  if (const auto *Binary = dyn_cast<BinaryOperator>(E); Binary && E->isGLValue())
    return binaryPlace(Binary);
  if (const auto *Choice = dyn_cast<AbstractConditionalOperator>(E); Choice && E->isGLValue())
    return chosenPlace(Choice);
  return placeAt(fallback(E, Context.VoidPtrTy), E->getType());
}

Place FunctionLowering::binaryPlace(const BinaryOperator *E) {
  if (E->isCommaOp())
    return place(lastOperand(E));
  if (E->isPtrMemOp()) {
    const ExprId Object = operand(E->getLHS(), false).Value;
    return placeAt(B.given(B.anywhere(Object), sense(value(E->getRHS()))), E->getType());
  }
  if (isAggregate(E->getType()))
    return aggregateAssignment(E);
  Place Changed{};
  assignment(E, &Changed);
  return Changed;
}

Place FunctionLowering::castPlace(const CastExpr *Cast) {
  Place From = place(Cast->getSubExpr());
  switch (Cast->getCastKind()) {
  case CK_NoOp:
  case CK_UserDefinedConversion:
    From.Flags |= placeAt(From.Address, Cast->getType()).Flags;
    return From;
  case CK_DerivedToBase:
  case CK_UncheckedDerivedToBase:
    return upcast(From, Cast);
  case CK_BaseToDerived:
    return placeAt(downcast(From.Address, Cast), Cast->getType());
  case CK_Dynamic:
    return placeAt(dynamicCast(From.Address, cast<CXXDynamicCastExpr>(Cast)), Cast->getType());
  default:
    U.Types.noteConversion(From.Type, Cast->getType());
    return placeAt(From.Address, Cast->getType());
  }
}

Place FunctionLowering::chosenPlace(const AbstractConditionalOperator *E) {
  const du_range Range = range(E);
  const Place Chosen = temporary(Context.VoidPtrTy, Range);
  conditional(E, [&](const Expr *Arm) { store(Chosen, place(Arm).Address, range(Arm)); });
  Place Either = placeAt(load(Chosen, Range), E->getType());
  Either.Flags |= E->refersToBitField() ? DU_PARTIAL : 0;
  return Either;
}

/// The place of an aggregate that an operator or a call yields.
Place FunctionLowering::evaluatedPlace(const Expr *E) {
  const QualType Type = E->getType().getAtomicUnqualifiedType();
  if (const auto *Cast = dyn_cast<CastExpr>(E))
    return aggregateCast(Cast);
  if (const auto *Binary = dyn_cast<BinaryOperator>(E))
    return Binary->isCommaOp() ? place(lastOperand(Binary)) : aggregateAssignment(Binary);
  if (!isa<AbstractConditionalOperator, StmtExpr>(E))
    return placeAt(scalar(E), Type);
  const Place Chosen = temporary(Type, range(E));
  auto Take = [&](const Expr *Arm) { initialise(Chosen, Arm, range(Arm)); };
  if (const auto *Block = dyn_cast<StmtExpr>(E))
    statementExpression(Block, Take);
  else
    conditional(cast<AbstractConditionalOperator>(E), Take);
  return Chosen;
}

/// What the slot refers to if it holds a reference, or else the slot.
Place FunctionLowering::referent(const Place &Slot, du_range Range) {
  if (!Slot.Type->isReferenceType())
    return Slot;
  return placeAt(B.load(Slot.Address, PointerType, DU_IMPLICIT, Range),
                 Slot.Type.getNonReferenceType());
}

/// Whether naming it may run an initialiser or enlist a destructor, as a thread's first use of its
/// own copy does.
static bool startsAtFirstUse(const ValueDecl *D) {
  const auto *Variable = dyn_cast<VarDecl>(D);
  if (!Variable || Variable->getTLSKind() != VarDecl::TLS_Dynamic || Variable->isStaticLocal())
    return false;
  const VarDecl *Definition = Variable->getDefinition();
  return !Definition || Definition->needsDestruction(D->getASTContext()) != QualType::DK_none ||
         (Definition->hasInit() && !Definition->hasConstantInitialization());
}

Place FunctionLowering::variablePlace(const ValueDecl *D, du_range Range) {
  if (startsAtFirstUse(D))
    unknownCall({}, Context.VoidTy, Range);
  if (isSymbol(D))
    return referent(placeAt(B.symbol(U.Symbols.symbol(D)), D->getType()), Range);
  const auto *Variable = cast<VarDecl>(D);
  Local &Entry = local(Variable);
  Entry.Evaluated = true;
  ExprId Address = B.variable(Entry.Storage);
  if (Entry.IsIndirect)
    Address = B.load(Address, PointerType, DU_IMPLICIT, Range);
  Place Named = placeAt(Address, Variable->getType().getNonReferenceType());
  // Assembly can read a variable that is tied to a register without naming it.
  if (Variable->hasAttr<AsmLabelAttr>())
    Named.Flags |= DU_VOLATILE;
  return Named;
}

Place FunctionLowering::namedPlace(const DeclRefExpr *E) {
  const ValueDecl *D = E->getDecl();
  if (const FieldDecl *Capture = Captures.lookup(D)) {
    const du_range Range = range(E);
    const auto *Method = cast<CXXMethodDecl>(Function);
    const Place Self = This == DU_NONE
                           ? variablePlace(Method->getParamDecl(0), Range)
                           : placeAt(B.load(B.variable(This), PointerType, DU_IMPLICIT, Range),
                                     compat::typeOf(Method->getParent()));
    return referent(fieldOf(Self, Capture), Range);
  }
  if (const auto *Binding = dyn_cast<BindingDecl>(D))
    return place(Binding->getBinding());
  const auto *Variable = dyn_cast<VarDecl>(D);
  // A constant of the function around a lambda can be read without being captured.
  if (Variable && E->isNonOdrUse() == NOUR_Constant && !isSymbol(D) && !Locals.find(Variable))
    return place(Variable->getInit());
  if (!Variable && !isSymbol(D))
    return placeAt(fallback(E, Context.VoidPtrTy), E->getType());
  Place Named = variablePlace(
      D, D->getType()->isReferenceType() || isAggregate(D->getType()) ? range(E) : Statement);
  if (isSymbol(D) && !D->getType()->isReferenceType())
    Named = placeAt(Named.Address, E->getType());
  return Named;
}

Place FunctionLowering::fieldOf(const Place &Whole, const FieldDecl *Field) {
  // The real fields of such a class are not those that it has here.
  const bool IsForeign = static_cast<bool>(U.Std.of(Field->getParent()));
  Place Part = placeAt(IsForeign ? unknownCall({{Whole.Address, {}}}, Context.VoidPtrTy, Statement)
                                 : B.field(Whole.Address, U.Types.field(Field)),
                       Field->getType());
  Part.Access = U.Types.type(Field);
  Part.Flags |= Whole.Flags;
  return Part;
}

Place FunctionLowering::memberPlace(const MemberExpr *E) {
  const Expr *Base = E->getBase();
  if (isSymbol(E->getMemberDecl())) {
    flagMentions(Base, DU_IDIOM);
    discard(Base);
    return variablePlace(E->getMemberDecl(), range(E));
  }
  const auto *Field = dyn_cast<FieldDecl>(E->getMemberDecl());
  if (!Field)
    return placeAt(fallback(E, Context.VoidPtrTy), E->getType());
  const Place Whole =
      E->isArrow() ? placeAt(value(Base), Base->getType()->getPointeeType()) : place(Base);
  // A member of a null pointer is offsetof, written by hand.
  if (B.constant(Whole.Address))
    U.Types.takeOffset(Field);
  const Place Part = fieldOf(Whole, Field);
  return Field->getType()->isReferenceType() ? referent(Part, range(E)) : Part;
}

Place FunctionLowering::subscriptPlace(const ArraySubscriptExpr *E) {
  if (!E->getBase()->getType()->isPointerType())
    return lanesOf(E->getBase(), E->getIdx(), E->getType());
  unsequenced({E->getBase(), E->getIdx()});
  const ExprId Base = value(E->getBase());
  return placeAt(advance(Base, E->getType(), value(E->getIdx()), 1), E->getType());
}

Place FunctionLowering::unaryPlace(const UnaryOperator *E) {
  const Expr *Operand = E->getSubExpr();
  if (E->getOpcode() == UO_Deref)
    return placeAt(value(Operand), E->getType());
  if (Place Changed{}; E->isIncrementDecrementOp()) {
    increment(E, &Changed);
    return Changed;
  }
  if (E->getOpcode() != UO_Real && E->getOpcode() != UO_Imag)
    return placeAt(fallback(E, Context.VoidPtrTy), E->getType());
  const Place Whole = place(Operand);
  const ExprId Half = B.integer(SizeType, E->getOpcode() == UO_Imag ? 1 : 0);
  Place Part = placeAt(advance(Whole.Address, E->getType(), Half, 1), E->getType());
  Part.Flags |= Whole.Flags;
  return Part;
}

/// With no `Index`, the lanes are fixed.
Place FunctionLowering::lanesOf(const Expr *Vector, const Expr *Index, QualType Type) {
  const QualType VectorType = Vector->getType();
  Place Part = VectorType->isPointerType() ? placeAt(value(Vector), VectorType->getPointeeType())
               : Vector->isGLValue()       ? place(Vector)
                                           : temporary(VectorType, range(Vector));
  if (!VectorType->isPointerType() && !Vector->isGLValue())
    initialise(Part, Vector, range(Vector));
  const ExprId Chosen = Index ? value(Index) : B.opaque(SizeType);
  Part.Lanes = Part.Lanes == DU_NONE ? Chosen : B.binary(DU_MIX, SizeType, Part.Lanes, Chosen);
  Part.Type = Type;
  return Part;
}

ExprId FunctionLowering::load(const Place &From, du_range Range) {
  const ExprId Loaded = B.load(From.Address, From.Access, From.Flags, Range);
  if (From.Lanes != DU_NONE)
    return B.binary(DU_MIX, type(From.Type), Loaded, From.Lanes);
  return B.cast(type(From.Type), Loaded);
}

ExprId FunctionLowering::store(const Place &To, ExprId Value, du_range Range, uint32_t Flags) {
  if (To.Lanes != DU_NONE) {
    storeBits(To, B.binary(DU_MIX, To.Access, Value, To.Lanes), Range, Flags | DU_PARTIAL);
    return Value;
  }
  Value = B.cast(To.Access, Value);
  storeBits(To, Value, Range, Flags);
  return B.cast(type(To.Type), Value);
}

void FunctionLowering::storeBits(const Place &To, ExprId Value, du_range Range, uint32_t Flags) {
  // In a parallel region the store may be to a private copy, or lose a race.
  if (CurrentRegion.Head != DU_NONE) {
    const VariableId Base = B.baseVariable(To.Address);
    if (Base == DU_NONE || Base < CurrentRegion.FirstPrivate)
      Flags |= DU_PARTIAL;
  }
  B.store(To.Address, To.Access, Value, To.Flags | Flags | StoreFlags, Range);
}

ExprId FunctionLowering::advance(ExprId Pointer, QualType Element, ExprId Count,
                                 int64_t Direction) {
  const ExprId Size = sizeOf(Element);
  if (const auto Bytes = B.constant(Size))
    return B.index(Pointer, Count, *Bytes * Direction);
  const du_type Signed{DU_SIGNED, SizeType.bits};
  const ExprId Wide = B.cast(Signed, Count);
  return B.index(Pointer, B.binary(DU_MULTIPLY, Signed, Wide, B.cast(Signed, Size)), Direction);
}

ExprId FunctionLowering::sizeOf(QualType Type) {
  ExprId Count = B.integer(SizeType, 1);
  while (const VariableArrayType *Array = Context.getAsVariableArrayType(Type)) {
    const Expr *Bound = Array->getSizeExpr();
    if (Bound && !Bounds.count(Bound))
      saveBound(Bound);
    const ExprId Length =
        Bound ? B.load(B.variable(Bounds.lookup(Bound)), SizeType, DU_IMPLICIT, range(Bound))
              : B.opaque(SizeType);
    Count = B.constant(Count) ? Length : B.binary(DU_MULTIPLY, SizeType, Count, Length);
    Type = Array->getElementType();
  }
  // GNU C gives void and functions a size of one.
  if (Type->isIncompleteType() || Type->isFunctionType())
    return Count;
  if (Type->isSizelessType())
    return B.mix(SizeType, Count);
  const int64_t Bytes = Context.getTypeSizeInChars(Type).getQuantity();
  return B.binary(DU_MULTIPLY, SizeType, Count, B.integer(SizeType, Bytes));
}

ExprId FunctionLowering::sizeOfOperand(const UnaryExprOrTypeTraitExpr *E) {
  const QualType Type = E->getTypeOfArgument();
  if (E->getKind() != UETT_SizeOf || !Type->isVariableArrayType())
    return compilerConstant(E);
  // C17 6.5.3.4p2: an operand of variable length is evaluated.
  if (E->isArgumentType())
    saveBounds(Type);
  else
    place(E->getArgumentExpr());
  return sizeOf(Type);
}

void FunctionLowering::saveBound(const Expr *Bound) {
  const du_range Range = range(Bound);
  const ExprId Length = B.cast(SizeType, value(Bound));
  if (!Bounds.count(Bound))
    Bounds.insert({Bound, B.addTemporary(SizeType, DU_NONE, Range)});
  B.store(B.variable(Bounds.lookup(Bound)), SizeType, Length, DU_IMPLICIT, Range);
}

/// Evaluates the array bounds that are written in a type. Those behind a name were saved before.
void FunctionLowering::saveBounds(QualType Type) {
  while (!Type.isNull() && Type->isVariablyModifiedType()) {
    const clang::Type *Node = Type.getTypePtr();
    if (isa<TypedefType, DeducedType>(Node))
      return;
    if (const auto *Of = dyn_cast<TypeOfExprType>(Node))
      return discard(Of->getUnderlyingExpr());
    if (const auto *Variable = dyn_cast<VariableArrayType>(Node);
        Variable && Variable->getSizeExpr())
      saveBound(Variable->getSizeExpr());

    if (const auto *Array = dyn_cast<ArrayType>(Node))
      Type = Array->getElementType();
    else if (const auto *Signature = dyn_cast<FunctionType>(Node))
      Type = Signature->getReturnType();
    else if (const auto *Atomic = dyn_cast<AtomicType>(Node))
      Type = Atomic->getValueType();
    else if (const QualType Plain = Type.getSingleStepDesugaredType(Context); Plain != Type)
      Type = Plain;
    else
      Type = Node->getPointeeType();
  }
}
