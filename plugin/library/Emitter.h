// All that a model of the library may ask of the function that is being lowered. It has no way to
// evaluate an expression or a statement, or to reach a variable.
#ifndef DATAUSE_PLUGIN_LIBRARY_EMITTER_H
#define DATAUSE_PLUGIN_LIBRARY_EMITTER_H

#include "library/Operands.h"
#include "unit/Unit.h"

#include "clang/AST/ExprCXX.h"

namespace datause {

class Emitter {
public:
  using Arguments = llvm::SmallVector<du_argument, 8>;
  using Operands = llvm::SmallVector<Operand, 4>;
  using Action = llvm::function_ref<void()>;

  Emitter(const Emitter &) = delete;
  Emitter &operator=(const Emitter &) = delete;

  du_type type(clang::QualType Type) { return U.Types.type(Type); }

  // Values
  virtual ExprId zero(du_type Type) = 0;
  virtual ExprId convert(ExprId Value, clang::QualType To) = 0;
  virtual ExprId operate(clang::BinaryOperatorKind Operator, clang::QualType Result, ExprId Left,
                         clang::QualType LeftType, ExprId Right, clang::QualType RightType) = 0;
  /// A number that depends on the value, and lets no pointer in it escape.
  virtual ExprId sense(ExprId Value) = 0;
  virtual ExprId sizeOf(clang::QualType Type) = 0;
  virtual ExprId advance(ExprId Pointer, clang::QualType Element, ExprId Count,
                         int64_t Direction) = 0;

  // Memory
  virtual Place placeAt(ExprId Address, clang::QualType Type) = 0;
  virtual Place temporary(clang::QualType Type, du_range Range) = 0;
  /// `Type` is what the block will hold, once or as an array, if that is known.
  virtual ExprId allocate(ExprId Bytes, du_range Range, clang::QualType Type = {}) = 0;
  virtual Place baseOf(const Place &Whole, const clang::CXXRecordDecl *Base, bool IsVirtual) = 0;
  virtual llvm::SmallVector<Place, 8> partsAt(const Place &Whole) = 0;
  virtual bool collectLeaves(const Place &Whole, llvm::SmallVectorImpl<Place> &Leaves) = 0;
  virtual ExprId load(const Place &From, du_range Range) = 0;
  /// Returns the value that the place then has.
  virtual ExprId store(const Place &To, ExprId Value, du_range Range, uint32_t Flags = 0) = 0;
  virtual void storeBits(const Place &To, ExprId Value, du_range Range, uint32_t Flags) = 0;
  virtual void copy(const Place &To, const Place &From, du_range ToRange, du_range FromRange,
                    uint32_t Flags = 0) = 0;
  virtual void fillWithZeros(const Place &To, du_range Range, uint32_t Flags) = 0;

  // Objects
  virtual void callConstructor(const Place &To, const clang::CXXConstructorDecl *Constructor,
                               Operands Given, bool IsWhole, du_range Range) = 0;
  virtual void transfer(const Place &To, const Place &From, Transfer Way, du_range Range) = 0;
  virtual void destroy(const Place &Object, du_range Range) = 0;
  /// Destroys what the pointer was made for, which may be of a derived class.
  virtual void destroyThrough(ExprId Pointer, clang::QualType Type, bool IsArray,
                              du_range Range) = 0;
  /// Has the object destroyed when the scope or the full-expression ends.
  virtual void destroyLater(const Place &Object, du_range Range) = 0;

  // Calls
  virtual Arguments pass(const clang::FunctionDecl *Callee, llvm::ArrayRef<Operand> Given) = 0;
  /// Calls that very function, by its model if it has one.
  virtual ExprId callFunction(const clang::FunctionDecl *Callee, llvm::ArrayRef<Operand> Given,
                              CallSite Site) = 0;
  virtual ExprId callModel(llvm::StringRef Name, llvm::ArrayRef<du_argument> Given,
                           clang::QualType Result, du_range Range) = 0;
  virtual ExprId emitCall(ExprId Callee, Arguments Given, clang::QualType Result,
                          const CallSite &Site) = 0;
  virtual ExprId virtualCallee(ExprId Object, const clang::CXXMethodDecl *Method,
                               du_range Range) = 0;
  virtual ExprId unknownCall(Arguments Given, clang::QualType Result, du_range Range) = 0;

  // Control
  /// A branch that the source does not spell.
  virtual void when(ExprId Condition, du_range Range, Action Do) = 0;
  /// A loop that it does not spell, over the numbers below `Count`.
  virtual void repeat(ExprId Count, du_range Range, llvm::function_ref<void(ExprId)> Do) = 0;
  /// Does it, and then the cleanups that it has added.
  virtual void scoped(Action Do) = 0;
  virtual void raise(llvm::ArrayRef<du_argument> Thrown, du_range Range) = 0;
  virtual void leaveAbnormally(bool MayThrow) = 0;

  virtual void flagMentions(const clang::Stmt *Code, uint32_t Flags) = 0;
  /// Adds another function to the program, which takes one pointer.
  virtual void addHelper(du_id Symbol, du_range Range,
                         llvm::function_ref<void(Emitter &, ExprId Pointer)> Body) = 0;

  Unit &U;
  const clang::ASTContext &Context;
  const bool InSystemHeader;
  const du_range FunctionRange;
  const du_type SizeType, PointerType;
  FunctionBuilder B;

protected:
  Emitter(Unit &U, du_id Symbol, clang::SourceLocation Loc)
      : U(U), Context(U.Context), InSystemHeader(U.Locs.isSystem(Loc)),
        FunctionRange(U.Locs.range(Loc)), SizeType(type(Context.getSizeType())),
        PointerType(type(Context.VoidPtrTy)), B(Symbol, FunctionRange, PointerType) {}
  ~Emitter() = default;
};

} // namespace datause

#endif
