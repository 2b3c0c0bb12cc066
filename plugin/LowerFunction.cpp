// A function as a whole: its parameters and its variables.
#include "Compat.h"
#include "FunctionLowering.h"
#include "Functions.h"
#include "Intent.h"
#include "Walk.h"

#include "clang/AST/ASTLambda.h"
#include "clang/AST/Attr.h"
#include "clang/AST/StmtCXX.h"

using namespace clang;
using namespace datause;

/// Keeps the recursion well inside the stack that Clang itself asks for.
static constexpr unsigned MaxNesting = 1000;

FunctionLowering::Nesting::Nesting(FunctionLowering &Owner) : Owner(Owner) {
  if (++Owner.Depth > MaxNesting)
    Owner.Failure = "it is nested more than 1000 levels deep";
}

FunctionLowering::FunctionLowering(Unit &U, const FunctionDecl *Function, du_id Symbol,
                                   SourceLocation Loc, bool ReturnsTwice)
    : U(U), Context(U.Context), Function(Function), InSystemHeader(U.Locs.isSystem(Loc)),
      FunctionRange(U.Locs.range(Loc)), SizeType(type(Context.getSizeType())),
      PointerType(type(Context.VoidPtrTy)),
      StoreFlags(Function && isMadeByCompiler(Function) ? DU_IMPLICIT : 0),
      Statement(FunctionRange), B(Symbol, FunctionRange, PointerType),
      SecondReturn(ReturnsTwice ? B.newBlock() : DU_NONE) {}

const char *FunctionLowering::lower(Unit &U, const FunctionDecl *Function) {
  if (!U.Locs.range(Function->getLocation()).line)
    return "it is not written in a file";
  // Few functions call setjmp, so starting those again is cheaper than searching each one first.
  for (bool ReturnsTwice = false;; ReturnsTwice = true) {
    FunctionLowering Lowering(U, Function, U.Symbols.symbol(Function), Function->getLocation(),
                              ReturnsTwice);
    Lowering.lowerBody();
    if (Lowering.Failure)
      return Lowering.Failure;
    if (Lowering.CallsReturnsTwice && !ReturnsTwice)
      continue;
    Lowering.flagLocals();
    Lowering.B.addTo(U.Program);
    return nullptr;
  }
}

bool FunctionLowering::lowerStartUp(Unit &U, const VarDecl *Variable) {
  const du_id Symbol = U.Symbols.invent(DU_FUNCTION, Variable->getNameAsString(), DU_EXPOSED,
                                        U.Locs.range(Variable->getLocation()));
  FunctionLowering Lowering(U, nullptr, Symbol, Variable->getLocation());
  const ExprId Address = Lowering.B.symbol(U.Symbols.symbol(Variable));
  Lowering.initialiseVariable(Lowering.placeAt(Address, Variable->getType()), Variable);
  Lowering.finishBody();
  if (Lowering.Failure) {
    U.Symbols.flag(Variable, DU_EXPOSED);
    return false;
  }
  Lowering.B.addTo(U.Program);
  return true;
}

void FunctionLowering::lowerShutDown(Unit &U, const VarDecl *Variable) {
  const du_range Range = U.Locs.range(Variable->getLocation());
  const du_id Symbol = U.Symbols.invent(DU_FUNCTION, "~" + Variable->getNameAsString(),
                                        DU_EXPOSED | DU_SYSTEM | DU_IN_HEADER, Range);
  FunctionLowering Lowering(U, nullptr, Symbol, Variable->getLocation());
  const ExprId Address = Lowering.B.symbol(U.Symbols.symbol(Variable));
  Lowering.destroy(Lowering.placeAt(Address, Variable->getType()), Range);
  Lowering.finishBody();
  Lowering.B.addTo(U.Program);
}

void FunctionLowering::lowerBody() {
  declareParameters();
  const Stmt *Body = Function->getBody();
  const auto *Method = dyn_cast<CXXMethodDecl>(Function);
  if (isa_and_nonnull<CoroutineBodyStmt>(Body)) {
    // It goes on after it has returned, whenever its owner likes.
    U.Unseen.body(Function);
    useParameters(Context.VoidTy, FunctionRange);
    if (Result != DU_NONE && !isAggregate(Function->getReturnType()))
      store(placeAt(B.variable(Result), Function->getReturnType()),
            unknownCall({}, Function->getReturnType(), FunctionRange), FunctionRange);
    return finishBody();
  }
  if (Method && Method->isLambdaStaticInvoker()) {
    forwardToLambda();
    return finishBody();
  }
  receiveParameters();
  const auto *Try = dyn_cast_or_null<CXXTryStmt>(Body);
  auto Run = [&] {
    if (const auto *Constructor = dyn_cast<CXXConstructorDecl>(Function))
      enterConstructor(Constructor);
    else if (const auto *Destructor = dyn_cast<CXXDestructorDecl>(Function))
      enterDestructor(Destructor);
    statement(Try ? Try->getTryBlock() : Body);
  };
  if (Try)
    tryStatement(Try, Run, isa<CXXConstructorDecl, CXXDestructorDecl>(Function));
  else
    scoped(Run);
  finishBody();
}

void FunctionLowering::finishBody() {
  B.jump(DU_EXIT_BLOCK);
  if (Failure)
    return;
  finishComputedGotos();
  finishGotos();
  finishLandings();
  if (SecondReturn != DU_NONE)
    B.start(SecondReturn);
}

void FunctionLowering::declareParameters() {
  const QualType Returned = Function->getReturnType();
  if (isAggregate(Returned))
    Result = B.addVariable(DU_RESULT_SLOT, "return", PointerType, U.Types.record(Returned),
                           FunctionRange);
  if (compat::withThis(Function)) {
    This = B.addVariable(DU_PARAMETER, "this", PointerType, DU_NONE, {});
    B.flagVariable(This, DU_IMPLICIT);
  }
  if (isLambdaCallOperator(Function))
    cast<CXXMethodDecl>(Function)->getParent()->getCaptureFields(Captures, CapturedThis);
  for (const ParmVarDecl *Parameter : Function->parameters()) {
    const QualType Type = Parameter->getType();
    // One name stands for a whole pack, so nothing can be said of a single member.
    const ParmVarDecl *Written = writtenParameter(Function, Parameter);
    Local &Added = Locals[Parameter];
    Added.IsIndirect = isAggregate(Type) || Type->isReferenceType();
    Added.Storage = Added.Declared = B.addVariable(
        DU_PARAMETER, Parameter->getName(), Added.IsIndirect ? PointerType : type(Type),
        U.Types.record(Type), Written ? range(Written->getLocation()) : du_range{});
    B.flagVariable(Added.Declared, Added.IsIndirect ? DU_BY_ADDRESS : 0);
  }
  if (Function->isVariadic())
    Varargs =
        B.addVariable(DU_VARARGS, "...", SizeType, DU_NONE, range(Function->getEllipsisLoc()));
  ParameterCount = B.variableCount();
  if (Result == DU_NONE && !Returned->isVoidType())
    Result = B.addVariable(DU_RESULT, "return", type(Returned), DU_NONE, FunctionRange);
}

/// Whether a constructor may have put the object's own address in it.
static bool mayPointToItself(QualType Type, StdTypes &Std) {
  const clang::Type *Element = Type->getBaseElementTypeUnsafe();
  const CXXRecordDecl *Class = Element->getAsCXXRecordDecl();
  if (!Class) {
    const QualType Pointee = Element->getPointeeType();
    return !Pointee.isNull() && !Pointee->isFunctionType() &&
           !(Pointee->isCharType() && Pointee.isConstQualified());
  }
  return !Std.of(Class) &&
         llvm::any_of(partsOf(Class), [&](QualType Part) { return mayPointToItself(Part, Std); });
}

/// Whether the function may hand on what the parameter owns, or may have pointers into that.
static bool givesAway(const FunctionDecl *Function, const ParmVarDecl *Parameter) {
  auto Names = [&](const Stmt *S) { return namedBy(S) == Parameter ? Step::Stop : Step::Into; };
  bool Found = false;
  forEachPart(Function, [&](const Stmt *Part) {
    Found = Found || !walk(Part, [&](const Stmt *S) {
              const auto *Call = dyn_cast<CallExpr>(S);
              const FunctionDecl *Callee = Call ? Call->getDirectCallee() : nullptr;
              const auto *E = dyn_cast<Expr>(S);
              const bool Moves = (E && E->isXValue() && !isa<MaterializeTemporaryExpr>(E)) ||
                                 (Callee && Callee->getName() == "swap");
              if (!Moves)
                return Step::Into;
              return walk(S, Names) ? Step::Over : Step::Stop;
            });
  });
  return Found;
}

/// What is written to the callee's own copy is no output. Where nothing can tell, it gets one.
void FunctionLowering::receiveParameter(const ParmVarDecl *Parameter) {
  const QualType Type = Parameter->getType();
  const CXXRecordDecl *Class = Type->getAsCXXRecordDecl();
  const bool IsTrivial = !Class || (Class->isTriviallyCopyable() && Class->canPassInRegisters());
  if (!IsTrivial &&
      (!U.Std.isPlain(Type) || U.Std.needsDestruction(Type) || mayPointToItself(Type, U.Std)))
    return;
  const ParmVarDecl *Written = writtenParameter(Function, Parameter);
  const du_range Name = range((Written ? Written : Parameter)->getLocation());
  Local &Entry = Locals[Parameter];
  Entry.IsIndirect = false;
  Entry.Storage = B.addVariable(DU_PARAMETER_COPY, Parameter->getName(), type(Type),
                                U.Types.record(Type), Name);
  const Place Own = placeAt(B.variable(Entry.Storage), Type);
  const Place Given = placeAt(B.load(B.variable(Entry.Declared), PointerType, DU_IMPLICIT, Name),
                              Type.getUnqualifiedType());
  if (IsTrivial || U.Std.isFlat(Type)) {
    copy(Own, Given, Name, Name);
  } else if (InSystemHeader || givesAway(Function, Parameter)) {
    Entry.IsIndirect = true;
    Entry.Storage = Entry.Declared;
  } else {
    transfer(Own, Given, {Transfer::Receive}, Name);
  }
}

void FunctionLowering::receiveParameters() {
  for (const ParmVarDecl *Parameter : Function->parameters())
    if (isAggregate(Parameter->getType()))
      receiveParameter(Parameter);
  for (const ParmVarDecl *Parameter : Function->parameters()) {
    // The outermost bound is lost when the array becomes a pointer, but is still evaluated.
    const auto *Array = Context.getAsVariableArrayType(Parameter->getOriginalType());
    if (Array && Array->getSizeExpr() && !isInert(Array->getSizeExpr()))
      discard(Array->getSizeExpr());
    saveBounds(Parameter->getType());
  }
  for (auto &Each : Locals)
    Each.second.Evaluated = false;
  if (Function->hasAttr<NakedAttr>())
    useParameters(Context.VoidTy, FunctionRange);
}

FunctionLowering::Local &FunctionLowering::local(const VarDecl *Variable) {
  Local &Entry = Locals[Variable];
  if (Entry.Storage != DU_NONE)
    return Entry;
  const QualType Type = Variable->getType();
  const bool IsResult =
      Variable->isNRVOVariable() && Context.getLangOpts().ElideConstructors && !U.Std.isPlain(Type);
  Entry.IsIndirect = IsResult || Type->isReferenceType();
  Entry.Storage = Entry.Declared = B.addVariable(
      isSyntax(Variable) ? DU_TEMPORARY : DU_LOCAL, Variable->getName(),
      IsResult ? PointerType : type(Type), U.Types.record(Type), range(Variable->getLocation()));
  B.flagVariable(Entry.Storage, Entry.IsIndirect ? DU_BY_ADDRESS : 0);
  return Entry;
}

du_range FunctionLowering::range(SourceRange Range) {
  // Nothing in the library is ever reported, and finding its lines takes time.
  if (InSystemHeader)
    return FunctionRange;
  const du_range Found = U.Locs.userRange(Range);
  return Found.line ? Found : Statement;
}

uint32_t FunctionLowering::macroFlag(SourceLocation Loc) const {
  return U.Locs.isInMacroBody(Loc) ? DU_FROM_MACRO : 0;
}
