// OpenMP. A region that has finished when its directive ends is a loop that runs any number of
// times. Each boundary leads back to the head of the outermost region, so that what one thread
// writes anywhere in it reaches what another reads anywhere in it.
#include "lower/FunctionLowering.h"
#include "support/Compat.h"
#include "support/Walk.h"

#include "clang/AST/StmtOpenMP.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace clang;
using namespace datause;

static bool isSynchronous(const OMPExecutableDirective *Directive) {
  return isa<OMPParallelDirective, OMPForDirective, OMPSimdDirective, OMPForSimdDirective,
             OMPSectionsDirective, OMPSectionDirective, OMPSingleDirective, OMPCriticalDirective,
             OMPAtomicDirective, OMPMasterDirective, OMPMaskedDirective, OMPBarrierDirective,
             OMPOrderedDirective, OMPParallelForDirective, OMPParallelForSimdDirective,
             OMPParallelSectionsDirective, OMPParallelMasterDirective>(Directive) ||
         compat::isParallelMasked(Directive);
}

static bool isBuiltInReduction(const OMPReductionClause *Reduction) {
  const DeclarationName Operator = Reduction->getNameInfo().getName();
  const std::string Name = Operator.getAsString();
  const bool IsKnown = !Operator.isIdentifier() || Name == "min" || Name == "max";
  return IsKnown && llvm::all_of(Reduction->children(), [](const Stmt *Item) {
           return isa<DeclRefExpr>(Item) && cast<Expr>(Item)->getType()->isArithmeticType();
         });
}

/// The class of a variable in a clause, if making or copying one runs code. Else null.
static const CXXRecordDecl *classWithCode(const Stmt *Item) {
  const auto *E = dyn_cast_or_null<Expr>(Item);
  const CXXRecordDecl *Class =
      E ? E->getType()->getBaseElementTypeUnsafe()->getAsCXXRecordDecl() : nullptr;
  return Class && Class->hasDefinition() && !Class->isTrivial() ? Class : nullptr;
}

/// Whether the clause only says which threads share a variable.
static bool isDataSharing(const OMPClause *Clause) {
  if (const auto *Reduction = dyn_cast<OMPReductionClause>(Clause))
    return isBuiltInReduction(Reduction);
  return isa<OMPSharedClause>(Clause) ||
         (isa<OMPPrivateClause, OMPFirstprivateClause, OMPLastprivateClause>(Clause) &&
          llvm::none_of(Clause->children(), classWithCode));
}

/// The run-time library makes, assigns and destroys the copies of an object.
static void exposeCopying(Exposure &Unseen, const Stmt *Item) {
  const CXXRecordDecl *Class = classWithCode(Item);
  if (!Class)
    return;
  Unseen.object(cast<Expr>(Item)->getType());
  for (const CXXMethodDecl *Each : Class->methods())
    if (isa<CXXConstructorDecl>(Each) || Each->isCopyAssignmentOperator())
      Unseen.function(Each);
}

void FunctionLowering::synchronise(du_range Range) {
  unknownCall({}, Context.VoidTy, Range);
  if (CurrentRegion.Head != DU_NONE)
    B.mayJump(CurrentRegion.Head);
}

void FunctionLowering::directive(const OMPExecutableDirective *Directive) {
  const du_range Range = range(Directive->getSourceRange());
  if (!isSynchronous(Directive)) {
    fallback(Directive, Context.VoidTy);
    return synchronise(Range);
  }
  for (OMPClause *Clause : Directive->clauses())
    if (!isDataSharing(Clause))
      for (const Stmt *Operand : operandsOf(Clause)) {
        exposeCopying(U.Unseen, Operand);
        if (Arguments Given = mentionedAddresses(Operand); !Given.empty())
          unknownCall(std::move(Given), Context.VoidTy, Range);
      }
  synchronise(Range);
  if (!Directive->hasAssociatedStmt())
    return;

  const BlockId Head = B.newBlock(), Done = B.newBlock();
  const BlockId Outermost = CurrentRegion.Head == DU_NONE ? Head : CurrentRegion.Head;
  const llvm::SaveAndRestore Outer(CurrentRegion, Region{Outermost, B.variableCount()});
  B.start(Head);
  // A thread's own copy starts afresh, and the copies are combined in the end.
  for (const auto *Reduction : Directive->getClausesOfKind<OMPReductionClause>()) {
    if (!isBuiltInReduction(Reduction))
      continue;
    for (const Stmt *Item : Reduction->children()) {
      const Place Total = place(cast<Expr>(Item));
      storeBits(Total, B.mix(Total.Access, B.load(Total.Address, Total.Access, DU_IMPLICIT, Range)),
                Range, DU_IMPLICIT);
    }
  }
  B.mayJump(Done);
  statement(Directive->getRawStmt());
  unknownCall({}, Context.VoidTy, Range);
  if (Outermost != Head)
    B.edge(Outermost);
  B.jump(Head);
  B.start(Done);
}
