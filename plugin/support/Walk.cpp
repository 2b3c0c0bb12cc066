#include "support/Walk.h"

#include "clang/AST/DeclOpenMP.h"
#include "clang/AST/ExprCXX.h"
#include "clang/AST/StmtOpenMP.h"
#include "clang/Basic/CharInfo.h"

using namespace clang;
using namespace datause;

SmallVector<const Stmt *> datause::operandsOf(OMPClause *Clause) {
  SmallVector<const Stmt *> Operands(Clause->children());
  if (auto *Linear = dyn_cast<OMPLinearClause>(Clause))
    Operands.push_back(Linear->getStep());
  else if (auto *Allocate = dyn_cast<OMPAllocateClause>(Clause))
    Operands.push_back(Allocate->getAllocator());
  return Operands;
}

/// Adds what belongs to a node but is not among its children.
static void addHiddenParts(const Stmt *S, SmallVectorImpl<const Stmt *> &Parts) {
  if (const auto *Block = dyn_cast<BlockExpr>(S)) {
    Parts.push_back(Block->getBody());
  } else if (const auto *Captured = dyn_cast<CapturedStmt>(S)) {
    Parts.push_back(Captured->getCapturedStmt());
  } else if (const auto *Directive = dyn_cast<OMPExecutableDirective>(S)) {
    for (OMPClause *Clause : Directive->clauses())
      llvm::append_range(Parts, operandsOf(Clause));
  } else if (const auto *Reference = dyn_cast<DeclRefExpr>(S)) {
    if (const auto *Operand = dyn_cast<OMPCapturedExprDecl>(Reference->getDecl()))
      Parts.push_back(Operand->getInit());
    else if (const auto *Binding = dyn_cast<BindingDecl>(Reference->getDecl()))
      Parts.push_back(Binding->getBinding());
  } else if (const auto *Argument = dyn_cast<CXXDefaultArgExpr>(S)) {
    Parts.push_back(Argument->getExpr());
  } else if (const auto *Default = dyn_cast<CXXDefaultInitExpr>(S)) {
    Parts.push_back(Default->getExpr());
  } else if (const auto *List = dyn_cast<InitListExpr>(S)) {
    Parts.push_back(List->getArrayFiller());
  } else if (const auto *Loop = dyn_cast<ArrayInitLoopExpr>(S)) {
    Parts.push_back(Loop->getCommonExpr()->getSourceExpr());
  } else if (const auto *Declarations = dyn_cast<DeclStmt>(S)) {
    for (const Decl *Each : Declarations->decls())
      if (const auto *Parted = dyn_cast<DecompositionDecl>(Each))
        for (const BindingDecl *Binding : Parted->bindings())
          if (const VarDecl *Holder = Binding->getBinding() ? Binding->getHoldingVar() : nullptr)
            Parts.push_back(Holder->getInit());
  } else if (const auto *Pseudo = dyn_cast<PseudoObjectExpr>(S)) {
    for (const Expr *Part : Pseudo->semantics())
      if (const auto *Bound = dyn_cast<OpaqueValueExpr>(Part))
        Parts.push_back(Bound->getSourceExpr());
  }
}

bool datause::walk(const Stmt *Root, llvm::function_ref<Step(const Stmt *)> Visit) {
  SmallVector<const Stmt *, 32> Pending{Root};
  while (!Pending.empty()) {
    const Stmt *S = Pending.pop_back_val();
    const Step Next = S ? Visit(S) : Step::Over;
    if (Next == Step::Stop)
      return false;
    if (Next == Step::Over)
      continue;
    const size_t First = Pending.size();
    addHiddenParts(S, Pending);
    for (const Stmt *Child : S->children())
      Pending.push_back(Child);
    std::reverse(Pending.begin() + First, Pending.end());
  }
  return true;
}

void datause::forEachNode(const Stmt *Root, llvm::function_ref<void(const Stmt *)> Visit) {
  walk(Root, [&](const Stmt *S) {
    Visit(S);
    return Step::Into;
  });
}

void datause::forEachPart(const FunctionDecl *Definition,
                          llvm::function_ref<void(const Stmt *)> Visit) {
  if (const auto *Constructor = dyn_cast<CXXConstructorDecl>(Definition))
    for (const CXXCtorInitializer *Init : Constructor->inits())
      Visit(Init->getInit());
  Visit(Definition->getBody());
}

const ValueDecl *datause::namedBy(const Stmt *S) {
  if (const auto *Reference = dyn_cast<DeclRefExpr>(S))
    return Reference->getDecl();
  const auto *Member = dyn_cast<MemberExpr>(S);
  return Member ? Member->getMemberDecl() : nullptr;
}

void datause::forEachType(ArrayRef<TemplateArgument> Arguments,
                          llvm::function_ref<void(QualType)> Visit) {
  for (const TemplateArgument &Each : Arguments) {
    if (Each.getKind() == TemplateArgument::Type)
      Visit(Each.getAsType());
    else if (Each.getKind() == TemplateArgument::Pack)
      forEachType(Each.pack_elements(), Visit);
  }
}

void datause::forEachWord(StringRef Text, llvm::function_ref<void(StringRef)> Visit) {
  auto InWord = [](char C) { return isAsciiIdentifierContinue(C) || !isASCII(C); };
  while (!(Text = Text.drop_until(InWord)).empty()) {
    const StringRef Word = Text.take_while(InWord);
    Visit(Word);
    Text = Text.drop_front(Word.size());
  }
}
