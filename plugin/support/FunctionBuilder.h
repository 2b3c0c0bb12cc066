// Builds the SIL of one function. It knows nothing of Clang. It folds integer constants, keeps
// expressions within DU_MAX_EXPR_DEPTH, and joins the blocks that need not be apart.
#ifndef DATAUSE_PLUGIN_SUPPORT_FUNCTIONBUILDER_H
#define DATAUSE_PLUGIN_SUPPORT_FUNCTIONBUILDER_H

#include "datause/sil.h"

#include "llvm/ADT/ArrayRef.h"
#include "llvm/ADT/SmallVector.h"
#include "llvm/Support/StringSaver.h"

#include <optional>
#include <vector>

namespace datause {

using BlockId = du_id;
using ExprId = du_id;
using VariableId = du_id;

inline bool operator==(du_type A, du_type B) { return A.kind == B.kind && A.bits == B.bits; }

class FunctionBuilder {
public:
  FunctionBuilder(du_id Symbol, du_range Range, du_type Pointer);

  VariableId addVariable(du_variable_kind Kind, llvm::StringRef Name, du_type Type, du_id Record,
                         du_range Range);
  VariableId addTemporary(du_type Type, du_id Record, du_range Range);
  void setElements(VariableId Variable, du_elements Elements) {
    Variables[Variable].elements = Elements;
  }
  void flagVariable(VariableId Variable, uint32_t Flags) { Variables[Variable].flags |= Flags; }
  VariableId variableCount() const { return Variables.size(); }

  ExprId integer(du_type Type, int64_t Value);
  ExprId opaque(du_type Type);
  ExprId string(std::optional<llvm::StringRef> Text);
  ExprId variable(VariableId Variable);
  ExprId symbol(du_id Symbol);
  ExprId field(ExprId Base, du_id Field);
  ExprId index(ExprId Base, ExprId Index, int64_t Scale);
  ExprId cast(du_type Type, ExprId Operand);
  ExprId unary(du_expr_kind Kind, du_type Type, ExprId Operand);
  ExprId binary(du_expr_kind Kind, du_type Type, ExprId Left, ExprId Right);
  /// Some function of the operand.
  ExprId mix(du_type Type, ExprId Operand) { return binary(DU_MIX, Type, Operand, opaque(Type)); }

  /// The value, taken to depend on `Cause` too.
  ExprId given(ExprId Value, ExprId Cause) { return binary(DU_GIVEN, typeOf(Value), Value, Cause); }
  /// Some place in the same object.
  ExprId anywhere(ExprId Address) { return index(Address, opaque({DU_SIGNED, Pointer.bits}), -1); }
  /// An equal expression that can be an operand without a spill to a temporary.
  ExprId shallow(ExprId E);
  du_type typeOf(ExprId E) const { return Exprs[E].type; }
  std::optional<int64_t> constant(ExprId E) const;
  /// The variable that an address is inside, or DU_NONE.
  VariableId baseVariable(ExprId Address) const;

  ExprId load(ExprId Address, du_type Type, uint32_t Flags, du_range Range);
  void store(ExprId Address, du_type Type, ExprId Value, uint32_t Flags, du_range Range);
  /// DU_NONE if the type is void.
  ExprId call(ExprId Callee, llvm::ArrayRef<du_argument> Given, du_type Type, uint32_t Flags,
              du_range Range);
  /// Does nothing unless the value comes straight from a call, and there is a record.
  ExprId pointsTo(ExprId Value, du_id Record);
  void enter(VariableId Variable, du_range Range);

  BlockId newBlock();
  void setOpening(BlockId Block, du_range Opening) { Blocks[Block].Opening = Opening; }
  bool isOpen() const { return Current != DU_NONE; }
  /// Falls through into a block that has not been started yet.
  void start(BlockId Block);
  /// Starts a block that only an exception enters.
  void startLanding(BlockId Block, du_range Range);
  /// Adds a successor to the current block.
  void edge(BlockId Target);
  void jump(BlockId Target);
  /// Lets control leave for `Target` here, or go on.
  void mayJump(BlockId Target);
  /// Ends the current block and returns it. What follows is unreachable until a block is started.
  BlockId stop();
  /// Adds an edge through a prune, and returns the prune. No block may be open.
  du_id prune(BlockId From, ExprId Condition, bool Taken, BlockId Target, du_range Range);
  void edge(BlockId From, BlockId Target);
  void flagInstruction(du_id Instruction, uint32_t Flags) { Instrs[Instruction].flags |= Flags; }

  void addTo(du_program *Program);

private:
  struct Block {
    uint32_t First = 0, Count = 0, Predecessors = 0;
    uint32_t Order = 0; // in which it was started; 0 for the entry and the exit
    llvm::SmallVector<BlockId, 2> Successors;
    bool Dropped = false;
    du_range Opening{};
  };

  ExprId add(du_expr E);
  ExprId named(du_expr_kind Kind, du_type Type, du_id Id, ExprId Left = DU_NONE);
  void open();
  ExprId emit(du_instr Instr, bool HasResult);
  void dropEmptyOrphans();
  BlockId continuation(BlockId From) const;
  std::vector<BlockId> leaders() const;
  void dropUnusedExprs(llvm::MutableArrayRef<du_instr> Kept);

  const du_id Symbol;
  const du_range Range;
  const du_type Pointer;
  llvm::BumpPtrAllocator Allocator;
  llvm::StringSaver Texts{Allocator};
  std::vector<du_variable> Variables;
  std::vector<ExprId> Addresses; // by variable
  std::vector<du_expr> Exprs;
  std::vector<uint8_t> Depths; // by expression
  std::vector<du_instr> Instrs;
  std::vector<du_argument> Arguments;
  std::vector<du_typed_result> TypedResults;
  std::vector<Block> Blocks;
  std::vector<BlockId> Started;
  BlockId Current = DU_NONE;
  uint32_t PureCount = 0;
};

} // namespace datause

#endif
