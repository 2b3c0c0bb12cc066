// Lowers one function by walking its syntax tree. Each group of methods has a file of its own.
//
// An expression is lowered in one of four ways: for its scalar value, for its place, into a place
// that it initialises, or as a condition that picks one of two blocks.
#ifndef DATAUSE_PLUGIN_FUNCTIONLOWERING_H
#define DATAUSE_PLUGIN_FUNCTIONLOWERING_H

#include "FunctionBuilder.h"
#include "Unit.h"

#include "clang/AST/Expr.h"

namespace clang {
class OMPExecutableDirective;
} // namespace clang

namespace datause {

/// Where an object is, and how to read and write it.
struct Place {
  ExprId Address;
  clang::QualType Type;
  du_type Access; // narrower than the type for a bit-field
  uint32_t Flags = 0;
  /// For lanes of a vector: the value that picks them. Address and Access are then the vector's.
  ExprId Lanes = DU_NONE;
};

class FunctionLowering {
public:
  /// Adds the function to the program, or returns why it cannot.
  static const char *lower(Unit &U, const clang::FunctionDecl *Function);

private:
  using Arguments = llvm::SmallVector<du_argument, 8>;
  /// The top of a stack of cleanups. Stacks share their lower parts and are never changed.
  using CleanupId = du_id;

  struct Local {
    VariableId Storage = DU_NONE;
    VariableId Declared = DU_NONE; // differs for a parameter that is passed by address
    bool Evaluated = false;
    std::optional<int64_t> Constant;
  };
  struct Cleanup {
    CleanupId Outer;
    const clang::VarDecl *Variable;
    BlockId Landing = DU_NONE; // where an exception starts to unwind this stack
  };
  struct Target {
    BlockId Block = DU_NONE;
    CleanupId Cleanups = DU_NONE;
  };
  struct PendingGoto {
    Target From;
    const clang::LabelDecl *Label;
  };
  /// The prunes of one statement's condition, which get their intent when the statement ends.
  struct Guard {
    unsigned ConstantsBefore;
    llvm::SmallVector<du_id, 4> Prunes;
  };
  struct Switch {
    BlockId Head;
    ExprId Value;
    du_range Range;
    Guard Cases;
    bool HasDefault = false;
  };
  struct Region {
    BlockId Head = DU_NONE;      // of the outermost OpenMP region
    VariableId FirstPrivate = 0; // of the innermost one
  };
  /// What a place holds before a list initialises it.
  enum class Prior { Nothing, Zero, Value };

  /// Counts one level of recursion for as long as it lives. False once the function has failed.
  class Nesting {
  public:
    explicit Nesting(FunctionLowering &Owner);
    Nesting(const Nesting &) = delete;
    Nesting &operator=(const Nesting &) = delete;
    ~Nesting() { --Owner.Depth; }
    explicit operator bool() const { return !Owner.Failure; }

  private:
    FunctionLowering &Owner;
  };

  // LowerFunction.cpp
  FunctionLowering(Unit &U, const clang::FunctionDecl *Function, bool ReturnsTwice);
  void lowerBody();
  void declareParameters();
  void receiveParameters();
  Local &local(const clang::VarDecl *Variable);
  void flag(const clang::ValueDecl *D, uint32_t Flags);
  void flagMentions(const clang::Stmt *Code, uint32_t Flags);
  void flagLocals();
  du_range range(clang::SourceRange Range);
  du_range range(const clang::Expr *E) { return range(E->getSourceRange()); }
  du_type type(clang::QualType Type) { return U.Types.type(Type); }
  uint32_t macroFlag(clang::SourceLocation Loc) const;

  // LowerStmt.cpp
  void statement(const clang::Stmt *S);
  const clang::Stmt *labels(const clang::Stmt *S);
  void expressionStatement(const clang::Expr *E);
  void declaration(const clang::Decl *D);
  void localVariable(const clang::VarDecl *Variable);
  void returnStatement(const clang::ReturnStmt *Return);
  void statementExpression(const clang::StmtExpr *E,
                           llvm::function_ref<void(const clang::Expr *)> Result);
  void unwindTo(CleanupId Outer);
  void leaveScope(CleanupId Outer);
  void jumpTo(Target To);
  Target &label(const clang::LabelDecl *Label);
  BlockId pathTo(const clang::LabelDecl *Label);
  void computedGoto(const clang::IndirectGotoStmt *Goto);
  void finishGotos();
  void finishComputedGotos();
  BlockId landing(CleanupId Top);
  void finishLandings();

  // LowerBranch.cpp
  Guard condition(const clang::Expr *E, BlockId IfTrue, BlockId IfFalse);
  Guard loopCondition(const clang::Expr *E, BlockId Body, BlockId Done, bool TestsFirst);
  void closeGuard(const Guard &Closed, clang::SourceRange Statement, bool IsIdiom);
  void ifStatement(const clang::IfStmt *If);
  void loop(const clang::Stmt *Loop, const clang::Expr *Condition, const clang::Expr *Step,
            const clang::Stmt *Body);
  void switchStatement(const clang::SwitchStmt *S);
  void switchCase(const clang::SwitchCase *Case);
  ExprId logical(const clang::BinaryOperator *E);
  void conditional(const clang::AbstractConditionalOperator *E,
                   llvm::function_ref<void(const clang::Expr *)> Arm);

  // LowerExpr.cpp
  const clang::Expr *unwrap(const clang::Expr *E);
  const clang::Expr *lastOperand(const clang::BinaryOperator *Comma);
  /// DU_NONE if the type is void.
  ExprId value(const clang::Expr *E);
  ExprId scalar(const clang::Expr *E);
  void discard(const clang::Expr *E);
  void discardByCast(const clang::CastExpr *Cast);
  ExprId integer(clang::QualType Type, const llvm::APSInt &Value);
  ExprId zero(du_type Type);
  ExprId compilerConstant(const clang::Expr *E);
  std::optional<ExprId> foldedVariable(const clang::Expr *E);
  ExprId truth(ExprId Value, du_type Type, du_expr_kind Comparison = DU_NOT_EQUAL);
  ExprId convert(ExprId Value, clang::QualType To);
  ExprId castValue(const clang::CastExpr *Cast);
  ExprId unaryValue(const clang::UnaryOperator *E);
  ExprId increment(const clang::UnaryOperator *E);
  ExprId binaryValue(const clang::BinaryOperator *E);
  ExprId operate(clang::BinaryOperatorKind Operator, clang::QualType Result, ExprId Left,
                 clang::QualType LeftType, ExprId Right, clang::QualType RightType);
  ExprId assignment(const clang::BinaryOperator *E);
  ExprId mixOperands(const clang::Expr *E);
  ExprId chosenValue(const clang::AbstractConditionalOperator *E);

  // LowerPlace.cpp
  /// For an aggregate that is no lvalue, a place that holds its value for now.
  Place place(const clang::Expr *E);
  Place placeAt(ExprId Address, clang::QualType Type);
  Place temporary(clang::QualType Type, du_range Range);
  Place namedPlace(const clang::DeclRefExpr *E);
  Place memberPlace(const clang::MemberExpr *E);
  Place fieldOf(const Place &Whole, const clang::FieldDecl *Field);
  Place subscriptPlace(const clang::ArraySubscriptExpr *E);
  Place unaryPlace(const clang::UnaryOperator *E);
  Place lanesOf(const clang::Expr *Vector, const clang::Expr *Index, clang::QualType Type);
  Place evaluatedPlace(const clang::Expr *E);
  ExprId load(const Place &From, du_range Range);
  /// Returns the value that the place then has.
  ExprId store(const Place &To, ExprId Value, du_range Range, uint32_t Flags = 0);
  void storeBits(const Place &To, ExprId Value, du_range Range, uint32_t Flags);
  ExprId advance(ExprId Pointer, clang::QualType Element, ExprId Count, int64_t Direction);
  ExprId sizeOf(clang::QualType Type);
  ExprId sizeOfOperand(const clang::UnaryExprOrTypeTraitExpr *E);
  void saveBound(const clang::Expr *Bound);
  void saveBounds(clang::QualType Type);

  // LowerInit.cpp
  void initialise(const Place &To, const clang::Expr *E, du_range Range, uint32_t Flags = 0,
                  Prior Before = Prior::Nothing);
  void initialiseByList(const Place &To, const clang::InitListExpr *List, du_range Range,
                        uint32_t Flags, Prior Before);
  void copy(const Place &To, const Place &From, du_range ToRange, du_range FromRange,
            uint32_t Flags = 0);
  bool collectLeaves(const Place &Whole, llvm::SmallVectorImpl<Place> &Leaves);
  Place aggregateAssignment(const clang::BinaryOperator *E);
  Place aggregateCast(const clang::CastExpr *Cast);

  // LowerCall.cpp
  /// The value of the call, or the address of its result if that is an aggregate.
  ExprId call(const clang::CallExpr *Call, uint32_t Flags = 0);
  du_argument argument(const clang::Expr *E);
  Arguments callArguments(const clang::CallExpr *Call);
  std::optional<ExprId> builtin(const clang::CallExpr *Call, const clang::FunctionDecl *Callee);
  ExprId emitCall(ExprId Callee, Arguments Given, clang::QualType Result, du_range Range,
                  uint32_t Flags = 0);
  void leaveAbnormally();
  void callCleanup(const clang::VarDecl *Variable);
  Place argumentList(const clang::Expr *E);
  void startArguments(const clang::CallExpr *Call);
  ExprId nextArgument(const clang::VAArgExpr *E);

  // Opaque.cpp
  ExprId unknownCall(Arguments Given, clang::QualType Result, du_range Range);
  ExprId callOnOperands(const clang::Expr *E, llvm::ArrayRef<const clang::Expr *> Operands);
  ExprId useParameters(clang::QualType Result, du_range Range);
  Arguments mentionedAddresses(const clang::Stmt *S);
  ExprId fallback(const clang::Stmt *S, clang::QualType Result);
  void assembly(const clang::GCCAsmStmt *S);

  // LowerOpenMP.cpp
  void directive(const clang::OMPExecutableDirective *Directive);
  void synchronise(du_range Range);

  Unit &U;
  const clang::ASTContext &Context;
  const clang::FunctionDecl *const Function;
  const bool InSystemHeader;
  const du_range FunctionRange;
  const du_type SizeType;
  FunctionBuilder B;
  const char *Failure = nullptr;
  unsigned Depth = 0;

  llvm::MapVector<const clang::VarDecl *, Local> Locals;
  llvm::SmallVector<const clang::VarDecl *> StaticLocals;
  llvm::MapVector<const clang::Expr *, VariableId> Bounds;
  llvm::DenseMap<const clang::OpaqueValueExpr *, ExprId> BoundValues;
  VariableId Result = DU_NONE, Varargs = DU_NONE;
  VariableId ParameterCount = 0;

  std::vector<Cleanup> AllCleanups;
  CleanupId Cleanups = DU_NONE;
  Target Break, Continue;
  Switch *CurrentSwitch = nullptr;
  Region CurrentRegion;
  llvm::DenseMap<const clang::LabelDecl *, Target> Labels;
  std::vector<PendingGoto> Gotos;
  unsigned ConstantConditions = 0;

  // Every computed goto stores its address and goes to one block, which picks the label.
  BlockId GotoDispatch = DU_NONE;
  VariableId GotoAddress = DU_NONE;
  du_range GotoRange{};

  // Any call may come back, through one block, to just after a call such as setjmp.
  BlockId SecondReturn = DU_NONE;
  bool CallsReturnsTwice = false;
};

} // namespace datause

#endif
