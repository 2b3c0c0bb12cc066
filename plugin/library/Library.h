// The C++ library by meaning: lowers one call as the loads and stores that it stands for.
//
// A model sees its operands evaluated, and may turn the call down until it has written something.
// The call is then lowered like any other. StdTypes.h has the layout of each class.
#ifndef DATAUSE_PLUGIN_LIBRARY_LIBRARY_H
#define DATAUSE_PLUGIN_LIBRARY_LIBRARY_H

#include "library/Emitter.h"

namespace datause {

class Library {
public:
  /// The value of a call, or the address of its result; nothing if there is no model.
  using Outcome = std::optional<ExprId>;

  Library(Emitter &L, du_range Range)
      : L(L), B(L.B), Std(L.U.Std), Context(L.Context), SizeType(L.SizeType), Range(Range) {}

  /// The object of a method or constructor is the first operand.
  Outcome call(const clang::FunctionDecl *Function, llvm::ArrayRef<Operand> Operands,
               const Place *Result);
  void transfer(const Place &To, const Place &From, Transfer Way);
  /// False if the class has no model.
  bool destroy(const Place &Object);
  llvm::SmallVector<Place, 8> partsAt(const Place &Object);

private:
  using Operands = llvm::ArrayRef<Operand>;
  using Names = std::initializer_list<llvm::StringRef>;

  /// The words of the block that shared owners have in common.
  enum OwnerWord { CountWord, DisposerWord, ObjectWord, InvokerWord };

  /// How to make an element from some operands.
  struct Recipe {
    enum Kinds { None, Empty, Same, Scalar, Text, Call } Kind = None;
    const clang::FunctionDecl *Builder = nullptr; // takes its address, and the operands
    explicit operator bool() const { return Kind != None; }
  };
  /// Elements that are given as two iterators, or as a list.
  struct Run {
    ExprId First, Count;
    clang::QualType Element;
    StdType Iterator;
    const clang::InitListExpr *Spelt = nullptr;
  };

  // Library.cpp
  bool is(Names Any) const { return llvm::is_contained(Any, Name); }
  Outcome swap();
  Outcome reserve();
  Outcome method();
  Outcome function();
  Place placeOf(const Operand &Each) { return L.placeAt(Each.Value, Each.Type); }
  Operand operandAt(const Place &Object, bool IsExpiring = false);
  ExprId valueOf(const Operand &Each);
  ExprId load(const Place &From) { return B.load(From.Address, From.Access, DU_IMPLICIT, Range); }
  void store(const Place &To, ExprId Value, uint32_t Flags = DU_IMPLICIT);
  Place part(const Place &Object, StdPart Part);
  ExprId number(int64_t Value) { return B.integer(SizeType, Value); }
  ExprId combine(ExprId Left, ExprId Right) { return B.binary(DU_MIX, SizeType, Left, Right); }
  bool isDigestible(clang::QualType Type);
  bool areDigestible(Operands All);
  /// A number that depends on all of a value, and on the text that it points to.
  ExprId digest(const Operand &Each);
  ExprId digest(Operands All);
  bool canProduce();
  /// The result, with `Address` for each pointer in it and `Value` for all else.
  ExprId produce(ExprId Address, ExprId Value);
  Place result();
  void throwIf(ExprId Condition);
  /// A count that is too large throws.
  void checkLength(ExprId Count);
  void use(ExprId Value);

  // Strings.cpp
  ExprId characters(const Place &String, ExprId Cause);
  Outcome stringMethod();
  Outcome stringFunction();
  Outcome parseNumber();
  void checkPositions(ExprId Text);
  void emptyExpiring();
  void transferString(const Place &To, const Place &From, Transfer Way);

  // Streams.cpp
  ExprId touch(const Place &Stream, ExprId Data);
  void extract(const Operand &Target, ExprId Size, ExprId State);
  Outcome shift();
  Outcome streamMethod();
  Outcome readLine();

  // Iterators.cpp
  ExprId node(ExprId Address, clang::QualType Element, ExprId Count);
  Place linkOf(ExprId Address, clang::QualType Element);
  ExprId distance(ExprId First, ExprId Last, StdType Iterator);
  ExprId step(ExprId Address, StdType Iterator, ExprId Count, int64_t Direction);
  Outcome iteratorMethod();
  Outcome iteratorFunction();

  // Elements.cpp
  Recipe plan(clang::QualType Type, Operands Given);
  void build(const Place &To, Recipe How, Operands Given);
  void makeEmpty(const Place &To);
  std::optional<Run> runOf(Operands Given);
  Operand elementOf(const Run &Source, ExprId Index);
  void forEachOf(const Run &Source, llvm::function_ref<void(const Operand &, ExprId)> Do);

  // Containers.cpp
  Place at(const Place &Container, ExprId Index);
  Place any(const Place &Container, ExprId Cause);
  ExprId count(const Place &Container) { return load(part(Container, StdPart::Count)); }
  void setCount(const Place &Container, ExprId Count);
  void allocateElements(const Place &Container);
  void destroyElements(const Place &Container, ExprId Cause);
  void transferContainer(const Place &To, const Place &From, Transfer Way);
  Outcome containerMethod();
  Outcome bound();
  void erase(ExprId Cause);

  // Sequences.cpp
  Outcome sequenceMethod();
  Outcome access();
  Outcome fill();
  Outcome insertOne(Operands Given, ExprId Position);
  Outcome insertMany();
  Outcome resize();
  void shiftElements(ExprId Cause);

  // Keyed.cpp
  Outcome keyedMethod();
  Place slotFor(const Operand &Key, ExprId Digest);
  Outcome lookUp();
  Outcome insertEntry(const Operand &Key, Operands Value, bool Overwrites);
  Outcome insertElement(const Operand &Element);
  Outcome insertRun(Operands Given);
  bool canInsert(const Operand &Element);
  std::pair<Operand, Operand> halvesOf(const Operand &Pair);

  // Algorithms.cpp
  Outcome algorithm();
  bool isMovedPlainly(clang::QualType Element);
  Outcome sort();
  Outcome permute();
  Outcome copyRun();
  Operand passElement(const Operand &Element, clang::QualType Parameter);
  ExprId compare(const clang::FunctionDecl *Comparison, const Operand *Comparator,
                 const Operand &Element);

  // Arrays.cpp
  Outcome arrayMethod();

  // Callables.cpp
  bool takeTarget(const Operand &Target, bool Assigns);
  Outcome invoke();
  Outcome callableMethod();

  // Threads.cpp
  Outcome threadMethod();

  // Pointers.cpp
  Place pointer(const Place &Owner);
  Place inOwner(ExprId Block, OwnerWord Word, clang::QualType Type);
  std::optional<ExprId> converted(ExprId Address, clang::QualType From, clang::QualType To);
  du_id disposerOf(clang::QualType Type);
  ExprId share(ExprId Address, clang::QualType Type);
  void retain(ExprId Block);
  void release(ExprId Block);
  void destroyOwned(ExprId Address, clang::QualType Type);
  void setOwner(const Place &Owner, ExprId Address, ExprId Block, bool Assigns);
  bool takeOwner(const Place &To, const Operand &From, bool Assigns);
  Outcome pointerMethod();
  Outcome pointerFunction();

  Emitter &L;
  FunctionBuilder &B;
  StdTypes &Std;
  const clang::ASTContext &Context;
  const du_type SizeType;
  const du_range Range;

  // Of the call at hand.
  const clang::FunctionDecl *Callee = nullptr;
  llvm::StringRef Name; // or the spelling of an operator, or "make" for a constructor
  Operands Args;        // without the object, and without allocators and the like at the end
  Place Self{};
  StdType Class;
  const Place *Into = nullptr;
};

} // namespace datause

#endif
