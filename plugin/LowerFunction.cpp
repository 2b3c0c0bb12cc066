// A function as a whole: its parameters, its variables and their signs of intent.
#include "FunctionLowering.h"
#include "Intent.h"
#include "Walk.h"

#include "clang/AST/Attr.h"

using namespace clang;
using namespace datause;

/// Keeps the recursion well inside the stack that Clang itself asks for.
static constexpr unsigned MaxNesting = 1000;

FunctionLowering::Nesting::Nesting(FunctionLowering &Owner) : Owner(Owner) {
  if (++Owner.Depth > MaxNesting)
    Owner.Failure = "it is nested more than 1000 levels deep";
}

FunctionLowering::FunctionLowering(Unit &U, const FunctionDecl *Function, bool ReturnsTwice)
    : U(U), Context(U.Context), Function(Function),
      InSystemHeader(U.Locs.isSystem(Function->getLocation())),
      FunctionRange(U.Locs.range(Function->getLocation())), SizeType(type(Context.getSizeType())),
      B(U.Symbols.symbol(Function), FunctionRange, type(Context.VoidPtrTy)),
      SecondReturn(ReturnsTwice ? B.newBlock() : DU_NONE) {}

const char *FunctionLowering::lower(Unit &U, const FunctionDecl *Function) {
  if (!U.Locs.range(Function->getLocation()).line)
    return "it is not written in a file";
  // Few functions call setjmp, so starting those again is cheaper than searching each one first.
  for (bool ReturnsTwice = false;; ReturnsTwice = true) {
    FunctionLowering Lowering(U, Function, ReturnsTwice);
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

void FunctionLowering::lowerBody() {
  declareParameters();
  receiveParameters();
  statement(Function->getBody());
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
  const du_type Pointer = type(Context.VoidPtrTy);
  const QualType Returned = Function->getReturnType();
  if (isAggregate(Returned))
    Result =
        B.addVariable(DU_RESULT_SLOT, "return", Pointer, U.Types.record(Returned), FunctionRange);
  for (const ParmVarDecl *Parameter : Function->parameters()) {
    const QualType Type = Parameter->getType();
    Local &Added = Locals[Parameter];
    Added.Storage = Added.Declared =
        B.addVariable(DU_PARAMETER, Parameter->getName(), isAggregate(Type) ? Pointer : type(Type),
                      U.Types.record(Type), range(Parameter->getLocation()));
  }
  if (Function->isVariadic())
    Varargs =
        B.addVariable(DU_VARARGS, "...", SizeType, DU_NONE, range(Function->getEllipsisLoc()));
  ParameterCount = B.variableCount();
  if (Result == DU_NONE && !Returned->isVoidType())
    Result = B.addVariable(DU_RESULT, "return", type(Returned), DU_NONE, FunctionRange);
}

void FunctionLowering::receiveParameters() {
  for (const ParmVarDecl *Parameter : Function->parameters()) {
    const QualType Type = Parameter->getType();
    if (!isAggregate(Type))
      continue;
    const du_range Name = range(Parameter->getLocation());
    Local &Entry = Locals[Parameter];
    B.flagVariable(Entry.Declared, DU_BY_ADDRESS);
    Entry.Storage = B.addVariable(DU_PARAMETER_COPY, Parameter->getName(), type(Type),
                                  U.Types.record(Type), Name);
    const ExprId Given =
        B.load(B.variable(Entry.Declared), type(Context.VoidPtrTy), DU_IMPLICIT, Name);
    copy(placeAt(B.variable(Entry.Storage), Type), placeAt(Given, Type.getUnqualifiedType()), Name,
         Name);
  }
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
  if (Entry.Storage == DU_NONE)
    Entry.Storage = Entry.Declared =
        B.addVariable(DU_LOCAL, Variable->getName(), type(Variable->getType()),
                      U.Types.record(Variable->getType()), range(Variable->getLocation()));
  return Entry;
}

void FunctionLowering::flag(const ValueDecl *D, uint32_t Flags) {
  if (const auto *Field = dyn_cast<FieldDecl>(D))
    return U.Types.flagField(Field, Flags);
  const auto *Variable = dyn_cast<VarDecl>(D);
  if (!Variable)
    return;
  if (isSymbol(Variable))
    return U.Symbols.flag(Variable, Flags);
  if (auto *Found = Locals.find(Variable); Found != Locals.end()) {
    B.flagVariable(Found->second.Declared, Flags);
    B.flagVariable(Found->second.Storage, Flags);
  }
}

void FunctionLowering::flagMentions(const Stmt *Code, uint32_t Flags) {
  forEachNode(Code, [&](const Stmt *S) {
    if (const ValueDecl *Named = namedBy(S))
      flag(Named, Flags);
  });
}

void FunctionLowering::flagLocals() {
  const llvm::DenseSet<StringRef> HiddenNames = U.Hidden.namesIn(Function->getSourceRange());
  const bool Stub = isStub(Function->getBody());
  for (const auto &[Variable, Entry] : Locals) {
    const bool IsParameter = isa<ParmVarDecl>(Variable);
    uint32_t Flags = declaredIntent(Variable, U.Locs);
    if (HiddenNames.contains(Variable->getName()) ||
        (IsParameter && U.Hidden.hasParameter(Function->getName(), Variable->getName())))
      Flags |= DU_CONFIGURED;
    if ((IsParameter && Stub) || (Variable->isReferenced() && !Entry.Evaluated))
      Flags |= DU_IDIOM;
    flag(Variable, Flags);
  }
  for (const VarDecl *Variable : StaticLocals)
    if (HiddenNames.contains(Variable->getName()))
      flag(Variable, DU_CONFIGURED);
}

du_range FunctionLowering::range(SourceRange Range) {
  const du_range Found = InSystemHeader ? U.Locs.range(Range) : U.Locs.userRange(Range);
  return Found.line ? Found : FunctionRange;
}

uint32_t FunctionLowering::macroFlag(SourceLocation Loc) const {
  return U.Locs.isInMacroBody(Loc) ? DU_FROM_MACRO : 0;
}
