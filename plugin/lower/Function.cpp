// A function as a whole: its body and its variables.
#include "lower/FunctionLowering.h"
#include "support/Functions.h"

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
    : Emitter(U, Symbol, Loc), Function(Function),
      StoreFlags(Function && isMadeByCompiler(Function) ? DU_IMPLICIT : 0),
      Statement(FunctionRange), SecondReturn(ReturnsTwice ? B.newBlock() : DU_NONE) {}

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

void FunctionLowering::addHelper(du_id Symbol, du_range Range,
                                 llvm::function_ref<void(Emitter &, ExprId)> Body) {
  FunctionLowering Helper(U, nullptr, Symbol, U.Locs.source(Range).getBegin());
  const VariableId Pointer = Helper.B.addVariable(DU_PARAMETER, "", PointerType, DU_NONE, {});
  Body(Helper, Helper.B.load(Helper.B.variable(Pointer), PointerType, 0, Range));
  Helper.finishBody();
  Helper.B.addTo(U.Program);
}

/// Whether the text of the definition stands for this function alone.
static bool hasOwnText(const FunctionDecl *Function) {
  const auto *Method = dyn_cast<CXXMethodDecl>(Function);
  return Function->getLocation().isFileID() && !Function->isImplicit() &&
         !Function->isTemplateInstantiation() && !(Method && Method->getParent()->isLambda());
}

void FunctionLowering::lowerBody() {
  if (hasOwnText(Function))
    B.setOpening(DU_ENTRY_BLOCK, U.Locs.userRange(Context.getSourceManager().getExpansionLoc(
                                     Function->getOuterLocStart())));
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
  Jumps.finishComputed(Function ? Function->getBody() : nullptr, PointerType, type(Context.IntTy));
  finishGotos();
  Cleanups.finishLandings([&](const Cleanup &Each) { runCleanup(Each); });
  if (SecondReturn != DU_NONE)
    B.start(SecondReturn);
}

Local &FunctionLowering::local(const VarDecl *Variable) {
  Local *Known = Locals.find(Variable);
  return Known ? *Known : Locals.add(Variable, range(Variable->getLocation()), InSystemHeader);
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
