// Places, loads and stores, and the sizes that pointer arithmetic needs.
#include "FunctionLowering.h"

#include "clang/AST/Attr.h"
#include "clang/AST/ExprCXX.h"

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
  case Stmt::MaterializeTemporaryExprClass: {
    const Place Copy = temporary(E->getType(), range(E));
    initialise(Copy, cast<MaterializeTemporaryExpr>(E)->getSubExpr(), range(E));
    return Copy;
  }
  default:
    if (E->isPRValue() && isAggregate(E->getType()))
      return evaluatedPlace(E);
    return placeAt(fallback(E, Context.VoidPtrTy), E->getType());
  }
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

Place FunctionLowering::namedPlace(const DeclRefExpr *E) {
  const ValueDecl *D = E->getDecl();
  if (isSymbol(D))
    return placeAt(B.symbol(U.Symbols.symbol(D)), E->getType());
  const auto *Variable = dyn_cast<VarDecl>(D);
  if (!Variable)
    return placeAt(fallback(E, Context.VoidPtrTy), E->getType());
  Local &Entry = local(Variable);
  Entry.Evaluated = true;
  Place Named = placeAt(B.variable(Entry.Storage), E->getType());
  // Assembly can read a variable that is tied to a register without naming it.
  if (Variable->hasAttr<AsmLabelAttr>())
    Named.Flags |= DU_VOLATILE;
  return Named;
}

Place FunctionLowering::fieldOf(const Place &Whole, const FieldDecl *Field) {
  Place Part = placeAt(B.field(Whole.Address, U.Types.field(Field)), Field->getType());
  Part.Access = U.Types.type(Field);
  Part.Flags |= Whole.Flags;
  return Part;
}

Place FunctionLowering::memberPlace(const MemberExpr *E) {
  const auto *Field = dyn_cast<FieldDecl>(E->getMemberDecl());
  if (!Field)
    return placeAt(fallback(E, Context.VoidPtrTy), E->getType());
  const Expr *Base = E->getBase();
  const Place Whole =
      E->isArrow() ? placeAt(value(Base), Base->getType()->getPointeeType()) : place(Base);
  // A member of a null pointer is offsetof, written by hand.
  if (B.constant(Whole.Address))
    U.Types.expose(Field->getParent());
  return fieldOf(Whole, Field);
}

Place FunctionLowering::subscriptPlace(const ArraySubscriptExpr *E) {
  if (!E->getBase()->getType()->isPointerType())
    return lanesOf(E->getBase(), E->getIdx(), E->getType());
  const ExprId Base = value(E->getBase());
  return placeAt(advance(Base, E->getType(), value(E->getIdx()), 1), E->getType());
}

Place FunctionLowering::unaryPlace(const UnaryOperator *E) {
  const Expr *Operand = E->getSubExpr();
  if (E->getOpcode() == UO_Deref)
    return placeAt(value(Operand), E->getType());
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
  B.store(To.Address, To.Access, Value, To.Flags | Flags, Range);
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
