// Lowers one function by walking its syntax tree. Each group of methods has a file of its own.
//
// An expression is lowered in one of four ways: for its scalar value, for its place, into a place
// that it initialises, or as a condition that picks one of two blocks.
#ifndef DATAUSE_PLUGIN_LOWER_FUNCTIONLOWERING_H
#define DATAUSE_PLUGIN_LOWER_FUNCTIONLOWERING_H

#include "library/Emitter.h"
#include "lower/JumpTargets.h"
#include "lower/LocalTable.h"

namespace clang {
class CXXForRangeStmt;
class CXXTryStmt;
class CXXCatchStmt;
class OMPExecutableDirective;
} // namespace clang

namespace datause {

class FunctionLowering final : public Emitter {
public:
  /// Adds the function to the program, or returns why it cannot.
  static const char *lower(Unit &U, const clang::FunctionDecl *Function);
  /// Adds a function that initialises a static variable. False if it cannot.
  static bool lowerStartUp(Unit &U, const clang::VarDecl *Variable);
  /// Adds a function that destroys one.
  static void lowerShutDown(Unit &U, const clang::VarDecl *Variable);

private:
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
  /// Any but `Whole` and `Body` may be null.
  struct Loop {
    const clang::Stmt *Whole, *Body;
    const clang::Expr *Condition, *Step = nullptr;
    const clang::Stmt *BeforeCondition = nullptr, *BeforeBody = nullptr;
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

  // Function.cpp
  /// `Function` is null for one that the source does not declare.
  FunctionLowering(Unit &U, const clang::FunctionDecl *Function, du_id Symbol,
                   clang::SourceLocation Loc, bool ReturnsTwice = false);
  void lowerBody();
  void finishBody();
  void addHelper(du_id Symbol, du_range Range,
                 llvm::function_ref<void(Emitter &, ExprId)> Body) override;
  void declareParameters();
  void receiveParameter(const clang::ParmVarDecl *Parameter);
  void receiveParameters();
  Local &local(const clang::VarDecl *Variable);
  du_range range(clang::SourceRange Range);
  du_range range(const clang::Expr *E) { return range(E->getSourceRange()); }
  uint32_t macroFlag(clang::SourceLocation Loc) const;

  // Signs.cpp
  void flag(const clang::ValueDecl *D, uint32_t Flags);
  void nameBits(const clang::Expr *Mask, du_range Store);
  void flagRecast(const clang::CastExpr *Cast);
  void flagMentions(const clang::Stmt *Code, uint32_t Flags) override;
  void flagDiscarded(const clang::CallExpr *Call);
  void flagLocals();

  // Stmt.cpp
  void statement(const clang::Stmt *S);
  const clang::Stmt *labels(const clang::Stmt *S);
  void expressionStatement(const clang::Expr *E);
  void declaration(const clang::Decl *D);
  void localVariable(const clang::VarDecl *Variable);
  void staticLocal(const clang::VarDecl *Variable);
  void initialiseVariable(const Place &To, const clang::VarDecl *Variable);
  void declareBindings(const clang::VarDecl *Variable);
  void returnStatement(const clang::ReturnStmt *Return);
  void statementExpression(const clang::StmtExpr *E,
                           llvm::function_ref<void(const clang::Expr *)> Result);
  void jumpTo(Target To);
  void computedGoto(const clang::IndirectGotoStmt *Goto);
  void finishGotos();

  // Scope.cpp
  void destroyLater(const Place &Object, du_range Range) override;
  /// For a part of an object that an exception may leave half made.
  void destroyOnThrow(const Place &Part, du_range Range);
  void runCleanup(const Cleanup &Each);
  void unwindTo(CleanupId Outer);
  void leaveScope(CleanupId Outer);
  void scoped(Action Do) override;
  void leaveAbnormally(bool MayThrow) override;
  void tryStatement(const clang::CXXTryStmt *Try, Action Body, bool Rethrows);
  void handler(const clang::CXXCatchStmt *Handler);
  void throwExpression(const clang::CXXThrowExpr *E);
  void raise(llvm::ArrayRef<du_argument> Thrown, du_range Range) override;

  // Branch.cpp
  Guard condition(const clang::Expr *E, BlockId IfTrue, BlockId IfFalse);
  Guard fullCondition(const clang::Expr *E, BlockId IfTrue, Target IfFalse);
  Guard ifCondition(const clang::IfStmt *If, BlockId Then, BlockId Else);
  Guard loopCondition(const clang::Expr *E, BlockId Body, Target Done, bool TestsFirst);
  void closeGuard(const Guard &Closed, clang::SourceRange Statement, bool IsIdiom);
  void ifStatement(const clang::IfStmt *If);
  void loop(const Loop &Parts);
  void rangeLoop(const clang::CXXForRangeStmt *For);
  void switchStatement(const clang::SwitchStmt *S);
  void switchCase(const clang::SwitchCase *Label);
  ExprId logical(const clang::BinaryOperator *E);
  void conditional(const clang::AbstractConditionalOperator *E,
                   llvm::function_ref<void(const clang::Expr *)> Arm);
  void when(ExprId Condition, du_range Range, Action Do) override;
  void repeat(ExprId Count, du_range Range, llvm::function_ref<void(ExprId)> Do) override;

  // Expr.cpp
  const clang::Expr *unwrap(const clang::Expr *E);
  const clang::Expr *lastOperand(const clang::BinaryOperator *Comma);
  /// DU_NONE if the type is void.
  ExprId value(const clang::Expr *E);
  ExprId scalar(const clang::Expr *E);
  void discard(const clang::Expr *E);
  void discardByCast(const clang::CastExpr *Cast);
  ExprId integer(clang::QualType Type, const llvm::APSInt &Value);
  ExprId zero(du_type Type) override;
  ExprId compilerConstant(const clang::Expr *E);
  std::optional<ExprId> foldedVariable(const clang::Expr *E);
  ExprId truth(ExprId Value, du_type Type, du_expr_kind Comparison = DU_NOT_EQUAL);
  ExprId convert(ExprId Value, clang::QualType To) override;
  ExprId castValue(const clang::CastExpr *Cast);
  ExprId trapped(ExprId Value);
  ExprId unaryValue(const clang::UnaryOperator *E);
  ExprId increment(const clang::UnaryOperator *E, Place *Changed = nullptr);
  ExprId binaryValue(const clang::BinaryOperator *E);
  ExprId operate(clang::BinaryOperatorKind Operator, clang::QualType Result, ExprId Left,
                 clang::QualType LeftType, ExprId Right, clang::QualType RightType) override;
  ExprId assignment(const clang::BinaryOperator *E, Place *Changed = nullptr);
  ExprId sense(ExprId Value) override;
  ExprId mixOperands(const clang::Expr *E);
  ExprId chosenValue(const clang::AbstractConditionalOperator *E);

  // Order.cpp
  /// Comes before the operands are lowered in their written order.
  void unsequenced(llvm::ArrayRef<const clang::Expr *> Given);
  std::optional<ExprId> evaluatedValue(const clang::Expr *E);

  // Place.cpp
  /// For an aggregate that is no lvalue, a place that holds its value for now.
  Place place(const clang::Expr *E);
  Place placeAt(ExprId Address, clang::QualType Type) override;
  Place temporary(clang::QualType Type, du_range Range) override;
  Place namedPlace(const clang::DeclRefExpr *E);
  Place variablePlace(const clang::ValueDecl *D, du_range Range);
  Place referent(const Place &Slot, du_range Range);
  Place memberPlace(const clang::MemberExpr *E);
  Place fieldOf(const Place &Whole, const clang::FieldDecl *Field);
  Place subscriptPlace(const clang::ArraySubscriptExpr *E);
  Place unaryPlace(const clang::UnaryOperator *E);
  Place lanesOf(const clang::Expr *Vector, const clang::Expr *Index, clang::QualType Type);
  Place binaryPlace(const clang::BinaryOperator *E);
  Place castPlace(const clang::CastExpr *Cast);
  Place chosenPlace(const clang::AbstractConditionalOperator *E);
  Place evaluatedPlace(const clang::Expr *E);
  ExprId load(const Place &From, du_range Range) override;
  ExprId store(const Place &To, ExprId Value, du_range Range, uint32_t Flags = 0) override;
  void storeBits(const Place &To, ExprId Value, du_range Range, uint32_t Flags) override;
  ExprId advance(ExprId Pointer, clang::QualType Element, ExprId Count, int64_t Direction) override;
  ExprId sizeOf(clang::QualType Type) override;
  ExprId sizeOfOperand(const clang::UnaryExprOrTypeTraitExpr *E);
  void saveBound(const clang::Expr *Bound);
  void saveBounds(clang::QualType Type);

  // Init.cpp
  void initialise(const Place &To, const clang::Expr *E, du_range Range, uint32_t Flags = 0,
                  Prior Before = Prior::Nothing);
  void initialiseByList(const Place &To, const clang::InitListExpr *List, du_range Range,
                        uint32_t Flags, Prior Before);
  void initialiseArray(const Place &To, const clang::InitListExpr *List, ExprId Count,
                       du_range Range, uint32_t Flags, Prior Before);
  void initialiseRecord(const Place &To, llvm::ArrayRef<const clang::Expr *> Inits,
                        const clang::FieldDecl *InUnion, du_range Range, uint32_t Flags,
                        Prior Before);
  void fillWithZeros(const Place &To, du_range Range, uint32_t Flags) override;
  void copy(const Place &To, const Place &From, du_range ToRange, du_range FromRange,
            uint32_t Flags = 0) override;
  bool collectLeaves(const Place &Whole, llvm::SmallVectorImpl<Place> &Leaves) override;
  Place aggregateAssignment(const clang::BinaryOperator *E);
  Place aggregateCast(const clang::CastExpr *Cast);

  // Call.cpp
  /// The value of the call, or the address of its result if that is an aggregate or a reference.
  ExprId call(const clang::CallExpr *Call, uint32_t Flags = 0, const Place *Into = nullptr);
  Operand operand(const clang::Expr *E, bool ForLibrary);
  du_argument argument(const clang::Expr *E);
  Operands callOperands(const clang::CallExpr *Call, bool ForLibrary);
  Arguments pass(const clang::FunctionDecl *Callee, llvm::ArrayRef<Operand> Given) override;
  ExprId callFunction(const clang::FunctionDecl *Callee, llvm::ArrayRef<Operand> Given,
                      CallSite Site) override;
  ExprId callMethod(const clang::CallExpr *Call, llvm::ArrayRef<Operand> Given, CallSite Site);
  ExprId callThroughMember(const clang::CallExpr *Call, const clang::BinaryOperator *Callee,
                           const CallSite &Site);
  ExprId emitCall(ExprId Callee, Arguments Given, clang::QualType Result,
                  const CallSite &Site) override;
  ExprId callModel(llvm::StringRef Name, llvm::ArrayRef<du_argument> Given, clang::QualType Result,
                   du_range Range) override;
  void callCleanup(const clang::VarDecl *Variable);

  // Builtin.cpp
  std::optional<ExprId> builtin(const clang::CallExpr *Call, const clang::FunctionDecl *Callee);
  std::optional<ExprId> standardBuiltin(const clang::CallExpr *Call,
                                        const clang::FunctionDecl *Callee);
  Place argumentList(const clang::Expr *E);
  void startArguments(const clang::CallExpr *Call);
  ExprId nextArgument(const clang::VAArgExpr *E);

  // Sorting.cpp
  /// The result of qsort, qsort_r or bsearch on elements of a known type.
  std::optional<ExprId> sortOrSearch(const clang::CallExpr *Call,
                                     const clang::FunctionDecl *Callee);

  // Object.cpp
  /// False if the expression does not make its object in place.
  bool makeObject(const Place &To, const clang::Expr *E, du_range Range, uint32_t Flags);
  void makeByCall(const Place &To, const clang::CallExpr *Call, du_range Range, uint32_t Flags);
  void makeClosure(const Place &To, const clang::LambdaExpr *E);
  void makeList(const Place &To, const clang::CXXStdInitializerListExpr *E, du_range Range);
  Place materialise(const clang::Expr *E, const clang::MaterializeTemporaryExpr *Lasting = nullptr);
  void construct(const Place &To, const clang::CXXConstructExpr *E, du_range Range, uint32_t Flags);
  void callConstructor(const Place &To, const clang::CXXConstructorDecl *Constructor,
                       Operands Given, bool IsWhole, du_range Range) override;
  void transfer(const Place &To, const Place &From, Transfer Way, du_range Range) override;
  void destroy(const Place &Object, du_range Range) override;
  void forEachElement(const Place &Array, du_range Range,
                      llvm::function_ref<void(const Place &, ExprId)> Do);
  llvm::SmallVector<Place, 8> partsAt(const Place &Whole) override;

  // Class.cpp
  ExprId thisValue(du_range Range);
  Place thisObject(du_range Range);
  Place baseOf(const Place &Whole, const clang::CXXRecordDecl *Base, bool IsVirtual) override;
  /// With `Lacks`, it stops at a class of the library that has its own layout, and says so.
  Place upcast(Place Object, const clang::CastExpr *Cast, bool *Lacks = nullptr);
  ExprId downcast(ExprId Address, const clang::CastExpr *Cast);
  ExprId dynamicCast(ExprId Address, const clang::CXXDynamicCastExpr *Cast);
  ExprId typeId(const clang::CXXTypeidExpr *E);
  ExprId memberPointer(const clang::ValueDecl *Member, clang::QualType Type);
  void setTables(const Place &Object, bool IsLasting, du_range Range);
  ExprId virtualCallee(ExprId Object, const clang::CXXMethodDecl *Method, du_range Range) override;
  void enterConstructor(const clang::CXXConstructorDecl *Constructor);
  void initialiseMember(const clang::CXXCtorInitializer *Init);
  void enterDestructor(const clang::CXXDestructorDecl *Destructor);
  Arguments ownArguments();
  void forwardToLambda();

  // Heap.cpp
  ExprId allocate(ExprId Bytes, du_range Range, clang::QualType Type = {}) override;
  ExprId newExpression(const clang::CXXNewExpr *E);
  void initialiseNewArray(const Place &First, ExprId Count, const clang::Expr *Init,
                          du_range Range);
  void deleteExpression(const clang::CXXDeleteExpr *E);
  void destroyThrough(ExprId Pointer, clang::QualType Type, bool IsArray, du_range Range) override;

  // Opaque.cpp
  ExprId unknownCall(Arguments Given, clang::QualType Result, du_range Range) override;
  ExprId callOnOperands(const clang::Expr *E, llvm::ArrayRef<const clang::Expr *> Operands);
  ExprId useParameters(clang::QualType Result, du_range Range);
  Arguments mentionedAddresses(const clang::Stmt *S);
  ExprId fallback(const clang::Stmt *S, clang::QualType Result);
  void assembly(const clang::GCCAsmStmt *S);

  // OpenMP.cpp
  void directive(const clang::OMPExecutableDirective *Directive);
  void synchronise(du_range Range);

  const clang::FunctionDecl *const Function;
  const uint32_t StoreFlags; // that all its stores have
  du_range Statement;        // stands in for a range that is not the user's
  const char *Failure = nullptr;
  unsigned Depth = 0;

  LocalTable Locals{U, B};
  llvm::MapVector<const clang::Expr *, VariableId> Bounds;
  llvm::DenseMap<const clang::OpaqueValueExpr *, ExprId> BoundValues;
  llvm::SmallDenseMap<const clang::Expr *, Place> Evaluated; // ahead of their turn
  llvm::DenseMap<const clang::ValueDecl *, clang::FieldDecl *> Captures;
  llvm::DenseSet<const clang::ValueDecl *> Captured; // by the lambdas in it
  clang::FieldDecl *CapturedThis = nullptr;
  ExprId ListedObject = DU_NONE; // `this`, for the default members of an aggregate
  ExprId ArrayIndex = DU_NONE;   // of the element that is being copied
  VariableId Result = DU_NONE, Varargs = DU_NONE, This = DU_NONE;
  VariableId ParameterCount = 0;

  CleanupStack Cleanups{B};
  std::vector<Cleanup> Extended; // temporaries that live as long as the variable at hand
  bool MayBeSkipped = false;     // within its full-expression
  JumpTargets Jumps{B};
  Switch *CurrentSwitch = nullptr;
  Region CurrentRegion;
  unsigned ConstantConditions = 0;

  // Any call may come back, through one block, to just after a call such as setjmp.
  BlockId SecondReturn = DU_NONE;
  bool CallsReturnsTwice = false;
};

} // namespace datause

#endif
