// Scalar values. Clang evaluates only leaves: asking it at each level would take quadratic time.
#include "intent/Intent.h"
#include "lower/FunctionLowering.h"
#include "support/Compat.h"
#include "support/Walk.h"

#include "clang/AST/ExprCXX.h"

using namespace clang;
using namespace datause;

/// Takes off all that only wraps or selects another expression.
const Expr *FunctionLowering::unwrap(const Expr *E) {
  for (;;) {
    switch (E->getStmtClass()) {
    case Stmt::ParenExprClass:
      E = cast<ParenExpr>(E)->getSubExpr();
      break;
    case Stmt::ConstantExprClass:
      if (cast<ConstantExpr>(E)->getResultAPValueKind() == APValue::Int && E->isPRValue())
        return E;
      // The value of a template argument need not be spelt by any expression.
      if (isa<OpaqueValueExpr>(cast<ConstantExpr>(E)->getSubExpr()))
        U.Unseen.mentions(E);
      [[fallthrough]];
    case Stmt::ExprWithCleanupsClass:
      E = cast<FullExpr>(E)->getSubExpr();
      break;
    case Stmt::CXXBindTemporaryExprClass:
      E = cast<CXXBindTemporaryExpr>(E)->getSubExpr();
      break;
    case Stmt::CXXDefaultArgExprClass:
      E = cast<CXXDefaultArgExpr>(E)->getExpr();
      break;
    case Stmt::CXXDefaultInitExprClass:
      E = cast<CXXDefaultInitExpr>(E)->getExpr();
      break;
    case Stmt::SubstNonTypeTemplateParmExprClass:
      E = cast<SubstNonTypeTemplateParmExpr>(E)->getReplacement();
      break;
    case Stmt::CXXRewrittenBinaryOperatorClass:
      E = cast<CXXRewrittenBinaryOperator>(E)->getSemanticForm();
      break;
    case Stmt::InitListExprClass:
      if (!E->isGLValue())
        return E;
      E = cast<InitListExpr>(E)->getInit(0);
      break;
    case Stmt::UnaryOperatorClass:
      if (cast<UnaryOperator>(E)->getOpcode() != UO_Extension)
        return E;
      E = cast<UnaryOperator>(E)->getSubExpr();
      break;
    case Stmt::ChooseExprClass: {
      const auto *Choice = cast<ChooseExpr>(E);
      flagMentions(Choice->isConditionTrue() ? Choice->getRHS() : Choice->getLHS(), DU_CONFIGURED);
      E = Choice->getChosenSubExpr();
      break;
    }
    case Stmt::GenericSelectionExprClass: {
      const auto *Selection = cast<GenericSelectionExpr>(E);
      E = Selection->getResultExpr();
      for (const Expr *Arm : Selection->getAssocExprs())
        if (Arm != E)
          flagMentions(Arm, DU_CONFIGURED);
      break;
    }
    default:
      return E;
    }
  }
}

/// Evaluates all operands of a chain of commas but the last, and returns that one.
const Expr *FunctionLowering::lastOperand(const BinaryOperator *Comma) {
  SmallVector<const Expr *> Operands;
  const Expr *First = nullptr;
  for (; Comma && Comma->isCommaOp(); Comma = dyn_cast<BinaryOperator>(First->IgnoreParens())) {
    Operands.push_back(Comma->getRHS());
    First = Comma->getLHS();
  }
  discard(First);
  while (Operands.size() > 1)
    discard(Operands.pop_back_val());
  return Operands.front();
}

/// C++ makes lvalues of these, but their values need no address.
static bool yieldsOperand(const Expr *E) {
  if (const auto *Unary = dyn_cast<UnaryOperator>(E))
    return Unary->isIncrementDecrementOp();
  const auto *Binary = dyn_cast<BinaryOperator>(E);
  return Binary ? !Binary->isPtrMemOp() : isa<AbstractConditionalOperator>(E);
}

ExprId FunctionLowering::value(const Expr *E) {
  const Nesting Level(*this);
  if (!Level)
    return B.opaque(type(E->getType()));
  if (const auto Known = evaluatedValue(E))
    return *Known;
  E = unwrap(E);
  if (!E->isGLValue() || E->getType()->isVoidType() || yieldsOperand(E))
    return scalar(E);
  if (const auto Folded = foldedVariable(E))
    return *Folded;
  return load(place(E), range(E));
}

ExprId FunctionLowering::scalar(const Expr *E) {
  switch (E->getStmtClass()) {
  case Stmt::IntegerLiteralClass:
    return integer(E->getType(), llvm::APSInt(cast<IntegerLiteral>(E)->getValue(), true));
  case Stmt::FloatingLiteralClass:
  case Stmt::ImaginaryLiteralClass:
  case Stmt::FixedPointLiteralClass:
  case Stmt::AddrLabelExprClass:
    return B.opaque(type(E->getType()));
  case Stmt::ImplicitValueInitExprClass:
  case Stmt::CXXScalarValueInitExprClass:
  case Stmt::CXXNullPtrLiteralExprClass:
  case Stmt::GNUNullExprClass:
    return E->getType()->isVoidType() ? DU_NONE : zero(type(E->getType()));
  case Stmt::ConstantExprClass:
    return integer(E->getType(), cast<ConstantExpr>(E)->getResultAsAPSInt());
  case Stmt::CXXThisExprClass:
    return thisValue(range(E));
  case Stmt::ArrayInitIndexExprClass:
    return ArrayIndex;
  case Stmt::CXXNewExprClass:
    return newExpression(cast<CXXNewExpr>(E));
  case Stmt::CXXDeleteExprClass:
    deleteExpression(cast<CXXDeleteExpr>(E));
    return DU_NONE;
  case Stmt::CXXThrowExprClass:
    throwExpression(cast<CXXThrowExpr>(E));
    return DU_NONE;
  case Stmt::ArrayTypeTraitExprClass:
  case Stmt::ExpressionTraitExprClass:
  case Stmt::CXXNoexceptExprClass:
  case Stmt::SizeOfPackExprClass:
  case Stmt::ConceptSpecializationExprClass:
  case Stmt::RequiresExprClass:
  case Stmt::CharacterLiteralClass:
  case Stmt::CXXBoolLiteralExprClass:
  case Stmt::TypeTraitExprClass:
  case Stmt::SourceLocExprClass:
    return compilerConstant(E);
  case Stmt::DeclRefExprClass:
    if (const auto *Enumerator = dyn_cast<EnumConstantDecl>(cast<DeclRefExpr>(E)->getDecl()))
      return integer(E->getType(), Enumerator->getInitVal());
    break;
  case Stmt::OffsetOfExprClass: {
    U.Types.noteOffsetOf(cast<OffsetOfExpr>(E));
    const ExprId Offset = compilerConstant(E);
    return B.constant(Offset) ? Offset : mixOperands(E);
  }
  case Stmt::UnaryExprOrTypeTraitExprClass:
    return sizeOfOperand(cast<UnaryExprOrTypeTraitExpr>(E));
  case Stmt::UnaryOperatorClass:
    return unaryValue(cast<UnaryOperator>(E));
  case Stmt::BinaryOperatorClass:
  case Stmt::CompoundAssignOperatorClass:
    return binaryValue(cast<BinaryOperator>(E));
  case Stmt::ConditionalOperatorClass:
  case Stmt::BinaryConditionalOperatorClass:
    return chosenValue(cast<AbstractConditionalOperator>(E));
  case Stmt::OpaqueValueExprClass:
    if (const auto Bound = BoundValues.find(cast<OpaqueValueExpr>(E)); Bound != BoundValues.end())
      return Bound->second;
    break;
  case Stmt::VAArgExprClass:
    return nextArgument(cast<VAArgExpr>(E));
  case Stmt::AtomicExprClass: {
    const auto *Atomic = cast<AtomicExpr>(E);
    return callOnOperands(E, {Atomic->getSubExprs(), Atomic->getNumSubExprs()});
  }
  case Stmt::StmtExprClass: {
    ExprId Last = DU_NONE;
    statementExpression(cast<StmtExpr>(E), [&](const Expr *Result) { Last = value(Result); });
    return Last;
  }
  case Stmt::MemberExprClass:
    if (const auto *Enumerator = dyn_cast<EnumConstantDecl>(namedBy(E))) {
      discard(cast<MemberExpr>(E)->getBase());
      return integer(E->getType(), Enumerator->getInitVal());
    }
    return load(memberPlace(cast<MemberExpr>(E)), range(E));
  case Stmt::CompoundLiteralExprClass:
    return value(cast<CompoundLiteralExpr>(E)->getInitializer());
  case Stmt::InitListExprClass:
    if (const auto *List = cast<InitListExpr>(E);
        List->getNumInits() == 1 && !E->getType()->isVectorType())
      return convert(value(List->getInit(0)), E->getType());
    return mixOperands(E);
  case Stmt::ArraySubscriptExprClass:
  case Stmt::ExtVectorElementExprClass:
  case Stmt::ShuffleVectorExprClass:
  case Stmt::ConvertVectorExprClass:
    return mixOperands(E);
  default:
    if (const auto *Cast = dyn_cast<CastExpr>(E))
      return castValue(Cast);
    if (const auto *Call = dyn_cast<CallExpr>(E))
      return call(Call);
  }
  return fallback(E, E->getType());
}

void FunctionLowering::discard(const Expr *E) {
  // The address of a reference that a call returns is not followed.
  const bool IsPlace = isAggregate(E->getType()) || E->getType()->isFunctionType() ||
                       (E->isGLValue() && isa<CallExpr>(unwrap(E)));
  if (!IsPlace) {
    value(E);
    return;
  }
  const Place Dropped = place(E);
  if ((Dropped.Flags & DU_VOLATILE) && E->isPRValue())
    B.load(Dropped.Address, Dropped.Access, DU_VOLATILE, range(E));
}

void FunctionLowering::discardByCast(const CastExpr *Cast) {
  const Expr *Operand = unwrap(Cast->getSubExpr());
  if (!isa<ExplicitCastExpr>(Cast))
    return discard(Operand);
  if (const auto *Call = dyn_cast<CallExpr>(Operand);
      Call && !(Call->isPRValue() && U.Std.needsDestruction(Call->getType()))) {
    call(Call, DU_MARKED);
    return;
  }
  // glibc's assert casts the size of its condition to void, which is no word of the author's.
  const bool IsAssertion = isa<UnaryExprOrTypeTraitExpr>(Operand) &&
                           Context.getSourceManager().isInSystemMacro(Operand->getBeginLoc());
  if (!IsAssertion && isInert(Operand))
    flagMentions(Operand, DU_MARKED);
  discard(Operand);
}

ExprId FunctionLowering::integer(QualType Type, const llvm::APSInt &Value) {
  const du_type Lowered = type(Type);
  if (Lowered.kind != DU_SIGNED && Lowered.kind != DU_UNSIGNED)
    return B.opaque(Lowered);
  if (Lowered.bits > 64 && !compat::fitsInt64(Value))
    return B.opaque(Lowered);
  return B.integer(Lowered, static_cast<int64_t>(Value.extOrTrunc(64).getZExtValue()));
}

ExprId FunctionLowering::zero(du_type Type) {
  return Type.kind == DU_FLOAT || Type.kind == DU_BYTES ? B.opaque(Type) : B.integer(Type, 0);
}

ExprId FunctionLowering::compilerConstant(const Expr *E) {
  Expr::EvalResult Known;
  if (E->getType()->isIntegralOrEnumerationType() && E->EvaluateAsInt(Known, Context))
    return integer(E->getType(), Known.Val.getInt());
  return E->getType()->isPointerType() ? B.string(std::nullopt) : B.opaque(type(E->getType()));
}

std::optional<ExprId> FunctionLowering::foldedVariable(const Expr *E) {
  const QualType Type = E->getType();
  const auto *Reference = dyn_cast<DeclRefExpr>(E);
  if (!Reference || !Type.isConstQualified() || Type.isVolatileQualified() ||
      !Type->isIntegralOrEnumerationType())
    return std::nullopt;
  const auto *Variable = dyn_cast<VarDecl>(Reference->getDecl());
  if (!Variable || Variable->getType()->isReferenceType() || Captures.count(Variable))
    return std::nullopt;
  if (isSymbol(Variable) || !Locals.find(Variable)) {
    const auto &Value = U.constantValue(Variable);
    return Value ? std::optional(integer(Type, *Value)) : std::nullopt;
  }
  Local &Entry = local(Variable);
  Entry.Evaluated = true;
  return Entry.Constant ? std::optional(B.integer(type(Type), *Entry.Constant)) : std::nullopt;
}

ExprId FunctionLowering::truth(ExprId Value, du_type Type, du_expr_kind Comparison) {
  const du_type From = B.typeOf(Value);
  return From.kind == DU_BYTES ? B.mix(Type, Value) : B.binary(Comparison, Type, Value, zero(From));
}

ExprId FunctionLowering::sense(ExprId Value) {
  const du_type Type = B.typeOf(Value);
  return Type.kind == DU_SIGNED || Type.kind == DU_UNSIGNED
             ? Value
             : B.binary(DU_NOT_EQUAL, SizeType, Value, B.opaque(Type));
}

ExprId FunctionLowering::convert(ExprId Value, QualType To) {
  const du_type From = B.typeOf(Value), Type = type(To);
  if (withoutAtomic(To)->isBooleanType())
    return truth(Value, Type);
  if (!(From == Type) && (From.kind == DU_BYTES || Type.kind == DU_BYTES))
    return B.mix(Type, Value);
  return B.cast(Type, Value);
}

ExprId FunctionLowering::castValue(const CastExpr *Cast) {
  const Expr *Operand = Cast->getSubExpr();
  if (const auto *Explicit = dyn_cast<ExplicitCastExpr>(Cast))
    saveBounds(Explicit->getTypeAsWritten());
  switch (Cast->getCastKind()) {
  case CK_LValueToRValue:
  case CK_UserDefinedConversion:
  case CK_NoOp:
  case CK_AtomicToNonAtomic:
  case CK_NonAtomicToAtomic:
    return value(Operand);
  case CK_ArrayToPointerDecay:
  case CK_FunctionToPointerDecay:
  case CK_BuiltinFnToFnPtr:
    return place(Operand).Address;
  case CK_DerivedToBase:
  case CK_UncheckedDerivedToBase:
    return upcast(placeAt(value(Operand), Operand->getType()->getPointeeType()), Cast).Address;
  case CK_BaseToDerived:
    return downcast(value(Operand), Cast);
  case CK_Dynamic:
    return dynamicCast(value(Operand), cast<CXXDynamicCastExpr>(Cast));
  case CK_LValueToRValueBitCast:
    U.Types.noteCast(Cast);
    return load(placeAt(place(Operand).Address, Cast->getType()), range(Cast));
  case CK_BaseToDerivedMemberPointer:
  case CK_DerivedToBaseMemberPointer:
  case CK_ReinterpretMemberPointer:
    return B.mix(type(Cast->getType()), value(Operand));
  case CK_NullToMemberPointer:
  case CK_NullToPointer:
    discard(Operand);
    return zero(type(Cast->getType()));
  case CK_ToVoid:
    discardByCast(Cast);
    return DU_NONE;
  default:
    if (isAggregate(Operand->getType()))
      return fallback(Cast, Cast->getType());
    U.Types.noteCast(Cast);
    flagRecast(Cast);
    if (Cast->getCastKind() == CK_BitCast && Cast->getType()->isPointerType() &&
        isa<CallExpr>(unwrap(Operand)))
      return B.pointsTo(convert(value(Operand), Cast->getType()),
                        U.Types.record(Cast->getType()->getPointeeType()));
    return convert(value(Operand), Cast->getType());
  }
}

/// Whether SIL's operators mean on this type what C's do.
static bool isPlain(QualType Type, du_type Lowered) {
  return Lowered.kind != DU_BYTES && !withoutAtomic(Type)->isAnyComplexType();
}

/// Under -ftrapv, a signed result that overflows aborts the program.
ExprId FunctionLowering::trapped(ExprId Value) {
  if (Context.getLangOpts().getSignedOverflowBehavior() == LangOptions::SOB_Trapping &&
      B.typeOf(Value).kind == DU_SIGNED && !B.constant(Value))
    callModel("__datause_use", {{Value, {}}}, Context.VoidTy, Statement);
  return Value;
}

ExprId FunctionLowering::unaryValue(const UnaryOperator *E) {
  const du_type Type = type(E->getType());
  if (E->isIncrementDecrementOp())
    return increment(E);
  if (E->getOpcode() == UO_AddrOf && E->getType()->isMemberPointerType())
    return memberPointer(namedBy(E->getSubExpr()->IgnoreParens()), E->getType());
  if (E->getOpcode() == UO_AddrOf)
    return place(E->getSubExpr()).Address;
  const ExprId Operand = value(E->getSubExpr());
  if (Type.kind == DU_VOID)
    return DU_NONE;
  if (!isPlain(E->getSubExpr()->getType(), B.typeOf(Operand)))
    return B.mix(Type, Operand);
  switch (E->getOpcode()) {
  case UO_Plus:
    return Operand;
  case UO_Minus:
    return trapped(B.unary(DU_NEGATE, Type, Operand));
  case UO_Not:
    return B.unary(DU_COMPLEMENT, Type, Operand);
  case UO_LNot:
    return truth(Operand, Type, DU_EQUAL);
  default:
    return B.mix(Type, Operand);
  }
}

ExprId FunctionLowering::increment(const UnaryOperator *E, Place *Changed) {
  const Expr *Operand = E->getSubExpr()->IgnoreParens();
  const Place Target = place(Operand);
  if (Changed)
    *Changed = Target;
  const du_range Range = range(Operand);
  const QualType Type = withoutAtomic(Target.Type);
  const ExprId Old = load(Target, Range);
  const du_type Step = Type->isPointerType() ? type(Context.IntTy) : type(Type);
  const ExprId One =
      Step.kind == DU_FLOAT || Step.kind == DU_BYTES ? B.opaque(Step) : B.integer(Step, 1);
  ExprId New = operate(E->isIncrementOp() ? BO_Add : BO_Sub, Type, Old, Type, One, Context.IntTy);
  if (Type->isBooleanType())
    New = convert(New, Type);
  New = store(Target, New, Range, macroFlag(E->getOperatorLoc()));
  return E->isPrefix() ? New : Old;
}

static du_expr_kind kindOf(BinaryOperatorKind Operator) {
  switch (Operator) {
  case BO_Add:
    return DU_ADD;
  case BO_Sub:
    return DU_SUBTRACT;
  case BO_Mul:
    return DU_MULTIPLY;
  case BO_Div:
    return DU_DIVIDE;
  case BO_Rem:
    return DU_REMAINDER;
  case BO_Shl:
    return DU_SHIFT_LEFT;
  case BO_Shr:
    return DU_SHIFT_RIGHT;
  case BO_And:
    return DU_AND;
  case BO_Or:
    return DU_OR;
  case BO_Xor:
    return DU_XOR;
  case BO_EQ:
    return DU_EQUAL;
  case BO_NE:
    return DU_NOT_EQUAL;
  case BO_LT:
  case BO_GT:
    return DU_LESS;
  case BO_LE:
  case BO_GE:
    return DU_LESS_EQUAL;
  default:
    return DU_MIX;
  }
}

ExprId FunctionLowering::operate(BinaryOperatorKind Operator, QualType Result, ExprId Left,
                                 QualType LeftType, ExprId Right, QualType RightType) {
  const du_type Type = type(Result);
  if (BinaryOperator::isAdditiveOp(Operator) && Type.kind == DU_POINTER) {
    if (RightType->isPointerType())
      std::swap(Left, Right);
    return advance(Left, withoutAtomic(Result)->getPointeeType(), Right,
                   Operator == BO_Add ? 1 : -1);
  }
  if (!isPlain(LeftType, B.typeOf(Left)) || !isPlain(RightType, B.typeOf(Right)))
    return B.binary(DU_MIX, Type, Left, Right);
  if (Operator == BO_Sub && LeftType->isPointerType()) {
    const ExprId Size = B.cast(Type, sizeOf(LeftType->getPointeeType()));
    const ExprId Bytes = B.binary(DU_SUBTRACT, Type, Left, Right);
    return B.constant(Size) == 1 ? Bytes : B.binary(DU_DIVIDE, Type, Bytes, Size);
  }
  if (Operator == BO_GT || Operator == BO_GE)
    std::swap(Left, Right);
  const ExprId Value = B.binary(kindOf(Operator), Type, Left, Right);
  return compat::isAmong({BO_Add, BO_Sub, BO_Mul}, Operator) ? trapped(Value) : Value;
}

static bool shortCircuits(const BinaryOperator *E) {
  return E->isLogicalOp() && !E->getType()->isVectorType();
}

/// Whether it may lead from a member array to its record, though it looks like no step back: the
/// offset is that of an array which comes first, or a signed one is added to plain bytes.
static bool mayLeaveMember(const BinaryOperator *E, std::optional<int64_t> Offset) {
  if (!E->isAdditiveOp() || !E->getType()->isPointerType() ||
      !E->getLHS()->getType()->isPointerType())
    return false;
  if (!Offset)
    return E->getOpcode() == BO_Add && E->getRHS()->getType()->isSignedIntegerType() &&
           E->getType()->getPointeeType()->isCharType() &&
           isa<ExplicitCastExpr>(E->getLHS()->IgnoreParens());
  const auto *Member = dyn_cast<OffsetOfExpr>(E->getRHS()->IgnoreParenCasts());
  if (*Offset || !Member)
    return false;
  const OffsetOfNode &Last = Member->getComponent(Member->getNumComponents() - 1);
  return Last.getKind() != OffsetOfNode::Field || Last.getField()->getType()->isArrayType();
}

ExprId FunctionLowering::binaryValue(const BinaryOperator *E) {
  if (E->isAssignmentOp())
    return assignment(E);
  if (E->isCommaOp())
    return value(lastOperand(E));
  if (shortCircuits(E))
    return logical(E);

  if (E->isPtrMemOp())
    return load(binaryPlace(E), range(E));
  SmallVector<const BinaryOperator *> Chain;
  for (; E && !E->isAssignmentOp() && !E->isPtrMemOp() && !E->isCommaOp() && !shortCircuits(E);
       E = dyn_cast<BinaryOperator>(E->getLHS()))
    Chain.push_back(E);
  SmallVector<const Expr *, 8> Terms{Chain.back()->getLHS()};
  for (const BinaryOperator *Each : llvm::reverse(Chain))
    Terms.push_back(Each->getRHS());
  unsequenced(Terms);
  ExprId Left = value(Terms.front());
  for (const BinaryOperator *Each : llvm::reverse(Chain)) {
    const ExprId Right = value(Each->getRHS());
    if (mayLeaveMember(Each, B.constant(Right)))
      Left = B.given(B.anywhere(Left), Right);
    else
      Left = operate(Each->getOpcode(), Each->getType(), Left, Each->getLHS()->getType(), Right,
                     Each->getRHS()->getType());
  }
  return Left;
}

ExprId FunctionLowering::assignment(const BinaryOperator *E, Place *Changed) {
  const Expr *Left = E->getLHS()->IgnoreParens();
  if (!Context.getLangOpts().CPlusPlus17)
    unsequenced({Left, E->getRHS()});
  ExprId Value = value(E->getRHS());
  const Place Target = place(Left);
  if (Changed)
    *Changed = Target;
  if (Failure)
    return Value;
  if (const auto *Compound = dyn_cast<CompoundAssignOperator>(E)) {
    if (compat::isAmong({BO_OrAssign, BO_AndAssign}, E->getOpcode()) && B.constant(Value))
      nameBits(E->getRHS(), range({Left->getBeginLoc(), E->getEndLoc()}));
    const QualType Common = Compound->getComputationLHSType();
    const ExprId Old = convert(load(Target, range(Left)), Common);
    Value =
        operate(BinaryOperator::getOpForCompoundAssignment(E->getOpcode()),
                Compound->getComputationResultType(), Old, Common, Value, E->getRHS()->getType());
    Value = convert(Value, Target.Type);
  } else if (const VarDecl *Variable = selfAssigned(E)) {
    flag(Variable, DU_MARKED);
  }
  return store(Target, Value, range({Left->getBeginLoc(), E->getEndLoc()}),
               macroFlag(E->getOperatorLoc()));
}

/// A value that depends on each operand, and on nothing else.
ExprId FunctionLowering::mixOperands(const Expr *E) {
  const du_type Type = type(E->getType());
  ExprId Mixed = zero(Type);
  for (const Stmt *Operand : E->children())
    Mixed = B.binary(DU_MIX, Type, Mixed, value(cast<Expr>(Operand)));
  return Type.kind == DU_VOID ? DU_NONE : Mixed;
}

ExprId FunctionLowering::chosenValue(const AbstractConditionalOperator *E) {
  if (E->getCond()->getType()->isVectorType())
    return fallback(E, E->getType());
  if (E->getType()->isVoidType()) {
    conditional(E, [&](const Expr *Arm) { discard(Arm); });
    return DU_NONE;
  }
  const du_range Range = range(E);
  const Place Chosen = temporary(E->getType(), Range);
  conditional(E, [&](const Expr *Arm) { initialise(Chosen, Arm, range(Arm)); });
  return load(Chosen, Range);
}
