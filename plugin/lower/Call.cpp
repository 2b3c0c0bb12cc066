// Calls: their operands, and which function they run.
#include "library/Library.h"
#include "lower/FunctionLowering.h"
#include "support/Compat.h"
#include "support/Functions.h"

#include "clang/AST/Attr.h"

using namespace clang;
using namespace datause;

/// Under -fno-builtin the names are all there is to go by.
static bool returnsTwice(const FunctionDecl *Callee) {
  return (Callee && Callee->getMostRecentDecl()->hasAttr<ReturnsTwiceAttr>()) ||
         isNamed(Callee, {"setjmp", "_setjmp", "sigsetjmp", "__sigsetjmp", "__builtin_setjmp",
                          "savectx", "vfork", "getcontext"});
}

/// The conversion to a base that the expression ends in, or null.
static const CastExpr *asUpcast(const Expr *E) {
  const auto *Cast = dyn_cast<ImplicitCastExpr>(E->IgnoreParens());
  if (Cast && Cast->getCastKind() == CK_NoOp)
    return asUpcast(Cast->getSubExpr());
  return Cast && compat::isAmong({CK_DerivedToBase, CK_UncheckedDerivedToBase}, Cast->getCastKind())
             ? Cast
             : nullptr;
}

/// The library's models want their objects as they are, and not converted to a base.
Operand FunctionLowering::operand(const Expr *E, bool ForLibrary) {
  Operand Result{DU_NONE,        E->getType(), E->isGLValue() || isAggregate(E->getType()),
                 !E->isLValue(), false,        E};
  if (const CastExpr *Cast = ForLibrary ? asUpcast(E) : nullptr) {
    const Operand Derived = operand(Cast->getSubExpr(), true);
    const Place Base = upcast(
        placeAt(Derived.Value, Derived.IsAddress ? Derived.Type : Derived.Type->getPointeeType()),
        Cast, &Result.LacksCast);
    Result.Value = Base.Address;
    Result.Type = Result.IsAddress ? Base.Type : Context.getPointerType(Base.Type);
  } else if (E->isGLValue()) {
    Result.Value = place(E).Address;
  } else if (Result.IsAddress && Context.getLangOpts().CPlusPlus) {
    Result.Value = materialise(E).Address;
  } else if (Result.IsAddress) {
    const Place Copy = temporary(E->getType(), range(E));
    initialise(Copy, E, range(E), DU_IMPLICIT);
    Result.Value = Copy.Address;
  } else if (Result.Value = value(E); Result.Value == DU_NONE) {
    Result.Value = B.opaque(SizeType);
  }
  // A note may point at an array or at its length.
  if ((B.typeOf(Result.Value).kind == DU_POINTER || Result.Type->isIntegerType()) && !Failure)
    Result.Range = range(E);
  return Result;
}

du_argument FunctionLowering::argument(const Expr *E) {
  const Operand Given = operand(E, false);
  return {Given.Value, Given.Range};
}

/// Freeing or filling memory is no way to read it.
static const Expr *withoutVoidPointer(const Expr *E) {
  const auto *Cast = dyn_cast<CastExpr>(E->IgnoreParens());
  return Cast && Cast->getCastKind() == CK_BitCast && Cast->getType()->isVoidPointerType()
             ? Cast->getSubExpr()
             : E;
}

static bool readsNothing(const FunctionDecl *Callee) {
  return isNamed(Callee, {"free", "memset", "__builtin_memset"}) && !Callee->hasBody();
}

/// How many of the arguments have a parameter that says their type.
static unsigned typedArguments(const CallExpr *Call) {
  const FunctionDecl *Callee = Call->getDirectCallee();
  const QualType Called =
      Callee ? Callee->getType() : Call->getCallee()->getType()->getPointeeType();
  const auto *Type = Called.isNull() ? nullptr : Called->getAs<FunctionProtoType>();
  if (!Type)
    return Called.isNull() ? Call->getNumArgs() : 0;
  return Type->isVariadic() ? std::min(Type->getNumParams(), Call->getNumArgs())
                            : Call->getNumArgs();
}

/// The object of a method comes first.
FunctionLowering::Operands FunctionLowering::callOperands(const CallExpr *Call, bool ForLibrary) {
  const FunctionDecl *Callee = Call->getDirectCallee();
  const auto *Operator = dyn_cast<CXXOperatorCallExpr>(Call);
  Operands Given;
  if (const auto *Member = dyn_cast<MemberExpr>(Call->getCallee()->IgnoreParenImpCasts());
      Member && isa<CXXMethodDecl>(Member->getMemberDecl())) {
    Operand Object = operand(Member->getBase(), ForLibrary);
    if (Member->isArrow()) {
      Object.Type = Object.Type->getPointeeType();
      Object.IsAddress = true;
      Object.IsExpiring = false;
    }
    if (isa<CXXConversionDecl>(Member->getMemberDecl()))
      U.Callbacks.insert(Object.Type->getAsCXXRecordDecl());
    if (compat::withThis(Callee))
      Given.push_back(Object);
    else
      flagMentions(Member->getBase(), DU_IDIOM);
  }
  // C++17 [expr.ass]: the right operand of an assignment is evaluated first.
  if (Operator && Operator->isAssignmentOp()) {
    const Operand Right = operand(Call->getArg(1), ForLibrary);
    return {operand(Call->getArg(0), ForLibrary), Right};
  }
  for (const Expr *E : llvm::drop_begin(Call->arguments(), typedArguments(Call)))
    U.Types.convert(E->getType());
  unsequenced({Call->getArgs(), Call->getNumArgs()});
  for (const Expr *E : Call->arguments()) {
    if (!Operator || !Given.empty())
      U.Callbacks.insert(E->getType()->getAsCXXRecordDecl());
    Given.push_back(operand(readsNothing(Callee) ? withoutVoidPointer(E) : E, ForLibrary));
  }
  if (const auto *Method = dyn_cast_or_null<CXXMethodDecl>(Callee);
      Operator && Method && Method->isStatic())
    Given.erase(Given.begin());
  return Given;
}

/// `Callee` is null if it is not known which function runs.
FunctionLowering::Arguments FunctionLowering::pass(const FunctionDecl *Callee,
                                                   ArrayRef<Operand> Given) {
  const bool IsKnown = Callee && Callee->hasPrototype() && U.Symbols.hasKnownBody(Callee);
  const size_t Declared = IsKnown ? Callee->getNumParams() + (compat::withThis(Callee) ? 1 : 0) : 0;
  Arguments Passed;
  for (const Operand &Each : Given) {
    if (Passed.size() >= Declared && !readsNothing(Callee))
      U.Types.expose(Each.Type);
    Passed.push_back({Each.Value, Each.Range});
  }
  return Passed;
}

ExprId FunctionLowering::callFunction(const FunctionDecl *Callee, ArrayRef<Operand> Given,
                                      CallSite Site) {
  const QualType Returned = Callee->getReturnType();
  if (Context.getLangOpts().CPlusPlus && U.Symbols.isSystem(Callee))
    if (const auto Value = Library(*this, Site.Range).call(Callee, Given, Site.Into))
      return *Value;
  if (InSystemHeader && !isa<CXXConstructorDecl>(Callee) && !U.Symbols.isSystem(Callee))
    U.Symbols.flag(Callee, DU_IMPOSED);
  const bool LacksCast = llvm::any_of(Given, [](const Operand &Each) { return Each.LacksCast; });
  if (LacksCast) {
    U.Unseen.function(Callee);
    Site.Flags |= U.Symbols.isSystem(Callee) ? DU_IN_LIBRARY : 0;
  }
  if (LacksCast || !U.Symbols.hasKnownBody(Callee))
    U.Types.expose(Returned);
  Site.MayThrow = mayThrow(Callee) && !Callee->getBuiltinID();
  return emitCall(LacksCast ? DU_NONE : B.symbol(U.Symbols.symbol(Callee)),
                  pass(LacksCast ? nullptr : Callee, Given), Returned, Site);
}

static bool isVirtualCall(const CallExpr *Call, const CXXMethodDecl *Method, const Expr *Object) {
  const auto *Member = dyn_cast<MemberExpr>(Call->getCallee()->IgnoreParens());
  return Method->isVirtual() && !(Member && Member->hasQualifier()) &&
         !declaresSameEntity(Method->getDevirtualizedMethod(Object, false), Method);
}

ExprId FunctionLowering::callMethod(const CallExpr *Call, ArrayRef<Operand> Given, CallSite Site) {
  const auto *Method = cast<CXXMethodDecl>(Call->getDirectCallee());
  const Operand &Object = Given.front();
  if (!Object.LacksCast && !U.Std.of(Object.Type) && isVirtualCall(Call, Method, Object.Source)) {
    U.Types.expose(Method->getReturnType());
    Site.MayThrow = mayThrow(Method);
    return emitCall(virtualCallee(Object.Value, Method, Site.Range), pass(nullptr, Given),
                    Method->getReturnType(), Site);
  }
  const Place Self = placeAt(Object.Value, Object.Type);
  if (isa<CXXDestructorDecl>(Method) && !Method->isVirtual()) {
    destroy(Self, Site.Range);
    return DU_NONE;
  }
  const bool Moves = Method->isMoveAssignmentOperator();
  if ((Moves || Method->isCopyAssignmentOperator()) && !Object.LacksCast &&
      (Method->isTrivial() || U.Std.isPlain(Object.Type))) {
    const Place From = placeAt(Given[1].Value, Given[1].Type);
    if (Method->isTrivial())
      copy(Self, From, Site.Range, Given[1].Range.line ? Given[1].Range : Site.Range);
    else
      transfer(Self, From, {Moves ? Transfer::Move : Transfer::Copy, true}, Site.Range);
    return Object.Value;
  }
  if (Method->getOverloadedOperator() == OO_Equal &&
      stdName(Object.Type).contains_insensitive("swallow_assign"))
    flagMentions(Given[1].Source, DU_MARKED);
  return callFunction(Method, Given, Site);
}

/// A pointer to a method is its address. One to a virtual method is a number, as is one that has
/// been converted, and all the methods that such a one may stand for are exposed.
ExprId FunctionLowering::callThroughMember(const CallExpr *Call, const BinaryOperator *Callee,
                                           const CallSite &Site) {
  Operands Given{operand(Callee->getLHS(), false)};
  const ExprId Method = value(Callee->getRHS());
  llvm::append_range(Given, callOperands(Call, false));
  U.Types.expose(Call->getType());
  return emitCall(Method, pass(nullptr, Given), Call->getCallReturnType(Context), Site);
}

ExprId FunctionLowering::call(const CallExpr *Call, uint32_t Flags, const Place *Into) {
  const FunctionDecl *Callee = Call->getDirectCallee();
  if (Callee)
    if (const auto Value = builtin(Call, Callee))
      return *Value;
  flagDiscarded(Call);
  const Expr *Called = Call->getCallee()->IgnoreParens();
  if (const auto *Scalar = dyn_cast<CXXPseudoDestructorExpr>(Called)) {
    discard(Scalar->getBase());
    return DU_NONE;
  }
  const CallSite Site{range(Call), Flags | (Call->hasUnusedResultAttr(Context) ? DU_MUST_USE : 0),
                      Into};
  if (const auto *Member = dyn_cast<BinaryOperator>(Called); Member && Member->isPtrMemOp())
    return callThroughMember(Call, Member, Site);
  // In C a call may not agree with the declaration, and in C++ a callee may be more than a name.
  const bool IsDirect = Callee && Context.getLangOpts().CPlusPlus &&
                        isa<DeclRefExpr, MemberExpr>(Called->IgnoreParenImpCasts()) &&
                        (!Callee->getBuiltinID() || Callee->isDefined());
  const ExprId Address = IsDirect ? DU_NONE : value(Called);
  const Operands Given = callOperands(Call, IsDirect && U.Symbols.isSystem(Callee));
  if (Failure)
    return B.opaque(Call->isGLValue() ? PointerType : type(Call->getType()));
  ExprId Value = DU_NONE;
  if (IsDirect) {
    Value = compat::withThis(Callee) ? callMethod(Call, Given, Site)
                                     : callFunction(Callee, Given, Site);
  } else {
    if (!Callee || !U.Symbols.hasKnownBody(Callee))
      U.Types.expose(Call->getType());
    Value = emitCall(
        Address, pass(Callee, Given), Call->isGLValue() ? Context.VoidPtrTy : Call->getType(),
        {Site.Range, Site.Flags, Into, !Callee || (mayThrow(Callee) && !Callee->getBuiltinID())});
  }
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
ExprId FunctionLowering::emitCall(ExprId Callee, Arguments Given, QualType Result,
                                  const CallSite &Site) {
  ExprId Slot = DU_NONE;
  if (isAggregate(Result)) {
    Slot = Site.Into ? Site.Into->Address : temporary(Result, Site.Range).Address;
    Given.insert(Given.begin(), {Slot, Site.Range});
    Result = Context.VoidTy;
  }
  // The callee may leave before it has written anything, or after it has written everything.
  leaveAbnormally(Site.MayThrow);
  const ExprId Value = B.call(Callee, Given, type(Result), Site.Flags, Site.Range);
  leaveAbnormally(Site.MayThrow);
  return Slot != DU_NONE ? Slot : Value;
}

ExprId FunctionLowering::callModel(StringRef Name, ArrayRef<du_argument> Given, QualType Result,
                                   du_range Range) {
  return B.call(B.symbol(U.Symbols.modelled(Name)), Given, type(Result), 0, Range);
}

void FunctionLowering::callCleanup(const VarDecl *Variable) {
  const FunctionDecl *Callee = Variable->getAttr<CleanupAttr>()->getFunctionDecl();
  if (!U.Symbols.hasKnownBody(Callee))
    U.Types.expose(Variable->getType());
  U.Types.noteConversion(Context.getPointerType(Variable->getType()),
                         Callee->getParamDecl(0)->getType());
  const du_range Name = range(Variable->getLocation());
  emitCall(B.symbol(U.Symbols.symbol(Callee)), {{variablePlace(Variable, Name).Address, Name}},
           Callee->getReturnType(), {Name, DU_IMPLICIT});
}
