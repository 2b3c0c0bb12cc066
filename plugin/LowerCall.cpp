// Calls, builtins and variable arguments.
#include "Compat.h"
#include "FunctionLowering.h"
#include "Intent.h"
#include "Walk.h"

#include "clang/AST/Attr.h"
#include "clang/Basic/Builtins.h"

using namespace clang;
using namespace datause;

static bool isNamed(const FunctionDecl *Callee, std::initializer_list<StringRef> Names) {
  return Callee && llvm::is_contained(Names, Callee->getName());
}

/// Under -fno-builtin the names are all there is to go by.
static bool returnsTwice(const FunctionDecl *Callee) {
  return (Callee && Callee->getMostRecentDecl()->hasAttr<ReturnsTwiceAttr>()) ||
         isNamed(Callee, {"setjmp", "_setjmp", "sigsetjmp", "__sigsetjmp", "__builtin_setjmp",
                          "savectx", "vfork", "getcontext"});
}

du_argument FunctionLowering::argument(const Expr *E) {
  if (E->isGLValue())
    return {place(E).Address, range(E)};
  if (isAggregate(E->getType())) {
    const du_range Range = range(E);
    const Place Copy = temporary(E->getType(), Range);
    initialise(Copy, E, Range, DU_IMPLICIT);
    return {Copy.Address, Range};
  }
  const ExprId Value = value(E);
  if (Value == DU_NONE)
    return {B.opaque(SizeType), {}};
  return {Value, B.typeOf(Value).kind == DU_POINTER && !Failure ? range(E) : du_range{}};
}

FunctionLowering::Arguments FunctionLowering::callArguments(const CallExpr *Call) {
  const FunctionDecl *Callee = Call->getDirectCallee();
  const bool IsKnown = Callee && U.Symbols.hasKnownBody(Callee);
  const bool ReadsNothing = !IsKnown && isNamed(Callee, {"free", "memset", "__builtin_memset"});
  Arguments Given;
  for (const Expr *E : Call->arguments()) {
    if (ReadsNothing) {
      const auto *Cast = dyn_cast<CastExpr>(E->IgnoreParens());
      if (Cast && Cast->getCastKind() == CK_BitCast && Cast->getType()->isVoidPointerType())
        E = Cast->getSubExpr();
    } else if (!IsKnown || !Callee->hasPrototype() || Given.size() >= Callee->getNumParams()) {
      U.Types.expose(E->getType());
    }
    Given.push_back(argument(E));
  }
  if (!IsKnown)
    U.Types.expose(Call->getType());
  return Given;
}

ExprId FunctionLowering::call(const CallExpr *Call, uint32_t Flags) {
  const FunctionDecl *Callee = Call->getDirectCallee();
  if (Callee)
    if (const auto Value = builtin(Call, Callee))
      return *Value;
  const ExprId Address = value(Call->getCallee());
  Arguments Given = callArguments(Call);
  if (Failure)
    return B.opaque(type(Call->getType()));
  if (Call->hasUnusedResultAttr(Context))
    Flags |= DU_MUST_USE;
  const ExprId Value = emitCall(Address, std::move(Given), Call->getType(), range(Call), Flags);
  if (neverReturns(Call))
    B.stop();
  if (returnsTwice(Callee)) {
    CallsReturnsTwice = true;
    const BlockId Again = B.newBlock();
    B.start(Again);
    if (SecondReturn != DU_NONE)
      B.edge(SecondReturn, Again);
  }
  return Value;
}

/// Returns as call() does.
ExprId FunctionLowering::emitCall(ExprId Callee, Arguments Given, QualType Result, du_range Range,
                                  uint32_t Flags) {
  ExprId Slot = DU_NONE;
  if (isAggregate(Result)) {
    Slot = temporary(Result, Range).Address;
    Given.insert(Given.begin(), {Slot, Range});
    Result = Context.VoidTy;
  }
  // The callee may leave before it has written anything, or after it has written everything.
  leaveAbnormally();
  const ExprId Value = B.call(Callee, Given, type(Result), Flags, Range);
  leaveAbnormally();
  return Slot != DU_NONE ? Slot : Value;
}

/// Adds the edges that a longjmp or an exception would take from here.
void FunctionLowering::leaveAbnormally() {
  if (SecondReturn != DU_NONE)
    B.mayJump(SecondReturn);
  if (Cleanups != DU_NONE && Context.getLangOpts().Exceptions)
    B.mayJump(landing(Cleanups));
}

void FunctionLowering::callCleanup(const VarDecl *Variable) {
  const FunctionDecl *Callee = Variable->getAttr<CleanupAttr>()->getFunctionDecl();
  if (!U.Symbols.hasKnownBody(Callee))
    U.Types.expose(Variable->getType());
  U.Types.noteConversion(Context.getPointerType(Variable->getType()),
                         Callee->getParamDecl(0)->getType());
  Local &Entry = local(Variable);
  Entry.Evaluated = true;
  const du_range Name = range(Variable->getLocation());
  emitCall(B.symbol(U.Symbols.symbol(Callee)), {{B.variable(Entry.Storage), Name}},
           Callee->getReturnType(), Name, DU_IMPLICIT);
}

/// The result of a builtin that is not a call of a function of that name.
std::optional<ExprId> FunctionLowering::builtin(const CallExpr *Call, const FunctionDecl *Callee) {
  const StringRef Name = Callee->getName();
  if (Name.starts_with("__builtin_") &&
      isNamed(Callee, {"__builtin_apply_args", "__builtin_va_arg_pack", "__builtin_va_arg_pack_len",
                       "__builtin_frame_address", "__builtin_dwarf_cfa"}))
    return useParameters(Call->getType(), range(Call));
  const unsigned Id = Callee->getBuiltinID();
  if (compat::isVaStart(Id)) {
    startArguments(Call);
    return DU_NONE;
  }
  const ArrayRef<const Expr *> Operands(Call->getArgs(), Call->getNumArgs());
  switch (Id) {
  case Builtin::NotBuiltin:
    return std::nullopt;
  case Builtin::BI__builtin_expect:
  case Builtin::BI__builtin_expect_with_probability:
  case Builtin::BI__builtin_unpredictable:
  case Builtin::BI__builtin_assume_aligned: {
    const ExprId Value = value(Operands.front());
    for (const Expr *Hint : Operands.drop_front())
      discard(Hint);
    U.Types.noteConversion(Operands.front()->getType(), Call->getType());
    return convert(Value, Call->getType());
  }
  case Builtin::BI__builtin_classify_type:
    return compilerConstant(Call);
  case Builtin::BI__builtin_dynamic_object_size:
    return isInert(Operands.front()) ? callOnOperands(Call, Operands) : B.opaque(SizeType);
  case Builtin::BI__builtin_assume:
  case Builtin::BI__assume:
    return DU_NONE;
  case Builtin::BI__builtin_va_end:
  case Builtin::BI__builtin_ms_va_end:
  case Builtin::BIva_end:
    argumentList(Operands.front());
    return DU_NONE;
  case Builtin::BI__builtin_va_copy:
  case Builtin::BI__builtin_ms_va_copy:
  case Builtin::BIva_copy: {
    const Place To = argumentList(Operands[0]);
    store(To, load(argumentList(Operands[1]), range(Operands[1])), range(Call), DU_IMPLICIT);
    return DU_NONE;
  }
  default:
    break;
  }
  // What __builtin_constant_p and __builtin_object_size say depends on the optimiser.
  if (Context.BuiltinInfo.isUnevaluated(Id))
    return Call->getType()->isVoidType() ? DU_NONE : B.opaque(type(Call->getType()));
  if (Name.starts_with("__sync_") || Name.starts_with("__atomic_") ||
      Name.starts_with("__c11_atomic_"))
    return callOnOperands(Call, Operands);
  return std::nullopt;
}

/// A va_list, whatever the target makes of it, is one integer that stands for all the arguments.
Place FunctionLowering::argumentList(const Expr *E) {
  return placeAt(E->isGLValue() ? place(E).Address : value(E), Context.getSizeType());
}

void FunctionLowering::startArguments(const CallExpr *Call) {
  const du_range Range = range(Call);
  const Place List = argumentList(Call->getArg(0));
  if (Varargs != DU_NONE)
    store(List, B.load(B.variable(Varargs), SizeType, DU_IMPLICIT, Range), Range, DU_IMPLICIT);
  if (Call->getNumArgs() > 1)
    if (const auto *Anchor =
            dyn_cast_or_null<ParmVarDecl>(namedBy(Call->getArg(1)->IgnoreParenCasts()))) {
      local(Anchor).Evaluated = true;
      flag(Anchor, DU_IMPOSED);
    }
}

/// Returns as call() does.
ExprId FunctionLowering::nextArgument(const VAArgExpr *E) {
  const QualType Type = E->getType();
  const du_range Range = range(E);
  saveBounds(Type);
  U.Types.expose(Type);
  const Place List = argumentList(E->getSubExpr());
  const ExprId All = load(List, Range);
  store(List, B.mix(SizeType, All), Range, DU_PARTIAL | DU_IMPLICIT);
  return convert(All, isAggregate(Type) ? Context.VoidPtrTy : Type);
}
