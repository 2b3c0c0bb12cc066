// Builtins and variable arguments.
#include "intent/Intent.h"
#include "lower/FunctionLowering.h"
#include "support/Compat.h"
#include "support/Functions.h"
#include "support/Walk.h"

#include "clang/Basic/Builtins.h"

using namespace clang;
using namespace datause;

/// As builtin(), for what C++ adds.
std::optional<ExprId> FunctionLowering::standardBuiltin(const CallExpr *Call,
                                                        const FunctionDecl *Callee) {
  const StringRef Name = Callee->getBuiltinID() ? Callee->getName() : stdName(Callee);
  if (castOperand(Call) || Name == "addressof" || Name == "__addressof" ||
      Name == "__builtin_addressof")
    return place(Call->getArg(0)).Address;
  if (Name == "__builtin_launder")
    return value(Call->getArg(0));
  // The library does the same either way, and the user's code may not.
  if (compat::endsWith(Name, "is_constant_evaluated"))
    return InSystemHeader ? zero(type(Call->getType())) : B.opaque(type(Call->getType()));
  if (Name != "__builtin_operator_new" && Name != "__builtin_operator_delete" &&
      !isLibraryAllocator(Callee))
    return std::nullopt;
  ExprId Given = value(Call->getArg(0));
  for (const Expr *Each : llvm::drop_begin(Call->arguments()))
    Given = B.given(Given, sense(argument(Each).value));
  return Call->getType()->isVoidType()
             ? callModel("__builtin_free", {{Given, {}}}, Context.VoidTy, range(Call))
             : allocate(Given, range(Call));
}

/// The result of a builtin that is not a call of a function of that name.
std::optional<ExprId> FunctionLowering::builtin(const CallExpr *Call, const FunctionDecl *Callee) {
  if (Context.getLangOpts().CPlusPlus)
    if (const auto Value = standardBuiltin(Call, Callee))
      return Value;
  if (const auto Value = sortOrSearch(Call, Callee))
    return Value;
  const StringRef Name = Callee->getName();
  if (compat::startsWith(Name, "__builtin_") &&
      isNamed(Callee, {"__builtin_apply_args", "__builtin_va_arg_pack", "__builtin_va_arg_pack_len",
                       "__builtin_frame_address", "__builtin_dwarf_cfa"}))
    return useParameters(Call->getType(), range(Call));
  const unsigned Id = Callee->getBuiltinID();
  if (compat::isVaStart(Id)) {
    startArguments(Call);
    return DU_NONE;
  }
  const ArrayRef<const Expr *> Given(Call->getArgs(), Call->getNumArgs());
  switch (Id) {
  case Builtin::NotBuiltin:
    return std::nullopt;
  case Builtin::BI__builtin_expect:
  case Builtin::BI__builtin_expect_with_probability:
  case Builtin::BI__builtin_unpredictable:
  case Builtin::BI__builtin_assume_aligned: {
    const ExprId Value = value(Given.front());
    for (const Expr *Hint : Given.drop_front())
      discard(Hint);
    U.Types.noteConversion(Given.front()->getType(), Call->getType());
    return convert(Value, Call->getType());
  }
  case Builtin::BI__builtin_classify_type:
    return compilerConstant(Call);
  case Builtin::BI__builtin_dynamic_object_size:
    return isInert(Given.front()) ? callOnOperands(Call, Given) : B.opaque(SizeType);
  case Builtin::BI__builtin_assume:
  case Builtin::BI__assume:
    return DU_NONE;
  case Builtin::BI__builtin_va_end:
  case Builtin::BI__builtin_ms_va_end:
  case Builtin::BIva_end:
    argumentList(Given.front());
    return DU_NONE;
  case Builtin::BI__builtin_va_copy:
  case Builtin::BI__builtin_ms_va_copy:
  case Builtin::BIva_copy: {
    const Place To = argumentList(Given[0]);
    store(To, load(argumentList(Given[1]), range(Given[1])), range(Call), DU_IMPLICIT);
    return DU_NONE;
  }
  default:
    break;
  }
  // What __builtin_constant_p and __builtin_object_size say depends on the optimiser.
  if (Context.BuiltinInfo.isUnevaluated(Id))
    return Call->getType()->isVoidType() ? DU_NONE : B.opaque(type(Call->getType()));
  if (compat::startsWith(Name, "__sync_") || compat::startsWith(Name, "__atomic_") ||
      compat::startsWith(Name, "__c11_atomic_"))
    return callOnOperands(Call, Given);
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
  U.Types.convert(Type);
  const Place List = argumentList(E->getSubExpr());
  const ExprId All = load(List, Range);
  store(List, B.mix(SizeType, All), Range, DU_PARTIAL | DU_IMPLICIT);
  return convert(All, isAggregate(Type) ? Context.VoidPtrTy : Type);
}
