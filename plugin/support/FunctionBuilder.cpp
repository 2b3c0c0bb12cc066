#include "support/FunctionBuilder.h"

#include "support/Compat.h"

#include "llvm/ADT/STLExtras.h"
#include "llvm/Support/MathExtras.h"

using namespace llvm;
using namespace datause;

FunctionBuilder::FunctionBuilder(du_id Symbol, du_range Range, du_type Pointer)
    : Symbol(Symbol), Range(Range), Pointer(Pointer), Blocks(DU_EXIT_BLOCK + 1),
      Started{DU_ENTRY_BLOCK, DU_EXIT_BLOCK}, Current(DU_ENTRY_BLOCK) {}

VariableId FunctionBuilder::addVariable(du_variable_kind Kind, StringRef Name, du_type Type,
                                        du_id Record, du_range Range) {
  Addresses.push_back(named(DU_VARIABLE, Pointer, Variables.size()));
  // NOLINTNEXTLINE(bugprone-suspicious-stringview-data-usage): a saved text ends in a null.
  Variables.push_back({Kind, Texts.save(Name).data(), Type, Record, 0, Range, {}});
  return Variables.size() - 1;
}

VariableId FunctionBuilder::addTemporary(du_type Type, du_id Record, du_range Range) {
  return addVariable(DU_TEMPORARY, "tmp", Type, Record, Range);
}

static du_expr makeExpr(du_expr_kind Kind, du_type Type, ExprId Left = DU_NONE,
                        ExprId Right = DU_NONE) {
  return {Kind, Type, Left, Right, {0}};
}

ExprId FunctionBuilder::shallow(ExprId E) {
  if (Depths[E] < DU_MAX_EXPR_DEPTH)
    return E;
  const du_range Here = Instrs.empty() ? Range : Instrs.back().range;
  const du_type Type = typeOf(E);
  const ExprId Address = variable(addTemporary(Type, DU_NONE, Here));
  store(Address, Type, E, 0, Here);
  return load(Address, Type, 0, Here);
}

ExprId FunctionBuilder::add(du_expr E) {
  uint8_t Depth = 0;
  for (du_id *Operand : {&E.left, &E.right}) {
    if (*Operand == DU_NONE)
      continue;
    *Operand = shallow(*Operand);
    Depth = std::max<uint8_t>(Depth, Depths[*Operand] + 1);
  }
  Exprs.push_back(E);
  Depths.push_back(Depth);
  return Exprs.size() - 1;
}

ExprId FunctionBuilder::named(du_expr_kind Kind, du_type Type, du_id Id, ExprId Left) {
  du_expr E = makeExpr(Kind, Type, Left);
  E.id = Id;
  return add(E);
}

static bool isInteger(du_type Type) { return Type.kind == DU_SIGNED || Type.kind == DU_UNSIGNED; }
static bool isFoldable(du_type Type) { return isInteger(Type) && Type.bits && Type.bits <= 64; }

ExprId FunctionBuilder::integer(du_type Type, int64_t Value) {
  du_expr E = makeExpr(DU_INTEGER, Type);
  if (!isFoldable(Type))
    E.value = Value;
  else if (Type.kind == DU_SIGNED)
    E.value = SignExtend64(Value, Type.bits);
  else
    E.value = static_cast<int64_t>(Value & maskTrailingOnes<uint64_t>(Type.bits));
  return add(E);
}

ExprId FunctionBuilder::opaque(du_type Type) { return add(makeExpr(DU_OPAQUE, Type)); }

ExprId FunctionBuilder::string(std::optional<StringRef> Text) {
  du_expr E = makeExpr(DU_STRING, Pointer);
  E.text = Text ? Texts.save(*Text).data() : nullptr;
  return add(E);
}

ExprId FunctionBuilder::variable(VariableId Variable) { return Addresses[Variable]; }
ExprId FunctionBuilder::symbol(du_id Symbol) { return named(DU_SYMBOL, Pointer, Symbol); }

ExprId FunctionBuilder::field(ExprId Base, du_id Field) {
  return named(DU_FIELD, Pointer, Field, Base);
}

ExprId FunctionBuilder::index(ExprId Base, ExprId Index, int64_t Scale) {
  du_expr E = makeExpr(DU_INDEX, Pointer, Base, Index);
  E.value = Scale;
  return add(E);
}

std::optional<int64_t> FunctionBuilder::constant(ExprId E) const {
  return Exprs[E].kind == DU_INTEGER ? std::optional(Exprs[E].value) : std::nullopt;
}

VariableId FunctionBuilder::baseVariable(ExprId Address) const {
  while (Exprs[Address].kind == DU_FIELD || Exprs[Address].kind == DU_INDEX)
    Address = Exprs[Address].left;
  return Exprs[Address].kind == DU_VARIABLE ? Exprs[Address].id : DU_NONE;
}

ExprId FunctionBuilder::cast(du_type Type, ExprId Operand) {
  const du_type From = typeOf(Operand);
  if (From == Type || (From.kind == DU_POINTER && Type.kind == DU_POINTER))
    return Operand;
  if (const auto Value = constant(Operand); Value && isFoldable(From) && isFoldable(Type))
    return integer(Type, *Value);
  return add(makeExpr(DU_CAST, Type, Operand));
}

ExprId FunctionBuilder::unary(du_expr_kind Kind, du_type Type, ExprId Operand) {
  const auto Value = constant(Operand);
  if (!Value || !isFoldable(Type))
    return add(makeExpr(Kind, Type, Operand));
  const auto Bits = static_cast<uint64_t>(*Value);
  return integer(Type, static_cast<int64_t>(Kind == DU_NEGATE ? 0 - Bits : ~Bits));
}

/// `Type` is that of the left operand. There is no result where C leaves it undefined.
static std::optional<uint64_t> fold(du_expr_kind Kind, du_type Type, int64_t Left, int64_t Right) {
  const bool Signed = Type.kind == DU_SIGNED;
  const auto A = static_cast<uint64_t>(Left), B = static_cast<uint64_t>(Right);
  if ((Kind == DU_DIVIDE || Kind == DU_REMAINDER) &&
      (B == 0 || (Signed && Left == INT64_MIN && Right == -1)))
    return std::nullopt;
  if ((Kind == DU_SHIFT_LEFT || Kind == DU_SHIFT_RIGHT) && B >= Type.bits)
    return std::nullopt;
  switch (Kind) {
  case DU_ADD:
    return A + B;
  case DU_SUBTRACT:
    return A - B;
  case DU_MULTIPLY:
    return A * B;
  case DU_DIVIDE:
    return Signed ? static_cast<uint64_t>(Left / Right) : A / B;
  case DU_REMAINDER:
    return Signed ? static_cast<uint64_t>(Left % Right) : A % B;
  case DU_SHIFT_LEFT:
    return A << B;
  case DU_SHIFT_RIGHT:
    return Signed ? static_cast<uint64_t>(Left >> B) : A >> B;
  case DU_AND:
    return A & B;
  case DU_OR:
    return A | B;
  case DU_XOR:
    return A ^ B;
  case DU_EQUAL:
    return A == B;
  case DU_NOT_EQUAL:
    return A != B;
  case DU_LESS:
    return Signed ? Left < Right : A < B;
  case DU_LESS_EQUAL:
    return Signed ? Left <= Right : A <= B;
  default:
    return std::nullopt;
  }
}

ExprId FunctionBuilder::binary(du_expr_kind Kind, du_type Type, ExprId Left, ExprId Right) {
  const auto A = constant(Left), B = constant(Right);
  const du_type Operands = typeOf(Left);
  if (A && B && isFoldable(Type) && (isFoldable(Operands) || Operands.kind == DU_POINTER))
    if (const auto Result = fold(Kind, Operands, *A, *B))
      return integer(Type, static_cast<int64_t>(*Result));
  return add(makeExpr(Kind, Type, Left, Right));
}

static du_instr makeInstr(du_instr_kind Kind, ExprId Operand, du_type Type, uint32_t Flags,
                          du_range Range) {
  return {Kind, Flags, Type, DU_NONE, Operand, DU_NONE, 0, 0, Range};
}

void FunctionBuilder::open() {
  if (Current == DU_NONE)
    start(newBlock());
}

ExprId FunctionBuilder::emit(du_instr Instr, bool HasResult) {
  open();
  if (HasResult)
    Instr.result = PureCount++;
  Instrs.push_back(Instr);
  ++Blocks[Current].Count;
  return HasResult ? named(DU_PURE, Instr.type, Instr.result) : DU_NONE;
}

ExprId FunctionBuilder::load(ExprId Address, du_type Type, uint32_t Flags, du_range Range) {
  return emit(makeInstr(DU_LOAD, Address, Type, Flags, Range), true);
}

void FunctionBuilder::store(ExprId Address, du_type Type, ExprId Value, uint32_t Flags,
                            du_range Range) {
  du_instr Instr = makeInstr(DU_STORE, Address, Type, Flags, Range);
  Instr.value = Value;
  emit(Instr, false);
}

ExprId FunctionBuilder::call(ExprId Callee, ArrayRef<du_argument> Given, du_type Type,
                             uint32_t Flags, du_range Range) {
  du_instr Instr = makeInstr(DU_CALL, Callee, Type, Flags, Range);
  Instr.first_argument = Arguments.size();
  Instr.argument_count = Given.size();
  append_range(Arguments, Given);
  return emit(Instr, Type.kind != DU_VOID);
}

ExprId FunctionBuilder::pointsTo(ExprId Value, du_id Record) {
  if (Record == DU_NONE || Exprs[Value].kind != DU_PURE)
    return Value;
  const du_id Pure = Exprs[Value].id;
  const auto Last =
      find_if(reverse(Instrs), [](const du_instr &Each) { return Each.result != DU_NONE; });
  if (Last->kind == DU_CALL && Last->result == Pure &&
      (TypedResults.empty() || TypedResults.back().pure != Pure))
    TypedResults.push_back({Pure, Record});
  return Value;
}

void FunctionBuilder::enter(VariableId Variable, du_range Range) {
  emit(makeInstr(DU_ENTER, variable(Variable), {}, 0, Range), false);
}

BlockId FunctionBuilder::newBlock() {
  Blocks.emplace_back();
  return Blocks.size() - 1;
}

void FunctionBuilder::start(BlockId Block) {
  jump(Block);
  Current = Block;
  Blocks[Block].First = Instrs.size();
  Blocks[Block].Order = Started.size();
  Started.push_back(Block);
}

void FunctionBuilder::startLanding(BlockId Block, du_range Range) {
  start(Block);
  emit(makeInstr(DU_LANDING, DU_NONE, {}, 0, Range), false);
}

void FunctionBuilder::edge(BlockId From, BlockId Target) {
  Blocks[From].Successors.push_back(Target);
  ++Blocks[Target].Predecessors;
}

void FunctionBuilder::edge(BlockId Target) {
  if (Current != DU_NONE)
    edge(Current, Target);
}

void FunctionBuilder::jump(BlockId Target) {
  edge(Target);
  Current = DU_NONE;
}

void FunctionBuilder::mayJump(BlockId Target) {
  edge(Target);
  start(newBlock());
}

BlockId FunctionBuilder::stop() {
  open();
  return std::exchange(Current, DU_NONE);
}

du_id FunctionBuilder::prune(BlockId From, ExprId Condition, bool Taken, BlockId Target,
                             du_range Range) {
  open();
  edge(From, Current);
  emit(makeInstr(DU_PRUNE, Condition, {}, Taken ? DU_TAKEN : 0, Range), false);
  jump(Target);
  return Instrs.size() - 1;
}

void FunctionBuilder::dropEmptyOrphans() {
  for (const BlockId Id : drop_begin(Started, DU_EXIT_BLOCK + 1)) {
    Block &Each = Blocks[Id];
    Each.Dropped = !Each.Predecessors && !Each.Count;
    if (Each.Dropped)
      for (const BlockId Successor : Each.Successors)
        --Blocks[Successor].Predecessors;
  }
}

/// The block that can be appended to `From`, or DU_NONE.
BlockId FunctionBuilder::continuation(BlockId From) const {
  if (Blocks[From].Dropped || Blocks[From].Successors.size() != 1)
    return DU_NONE;
  const BlockId Id = Blocks[From].Successors.front();
  const Block &Next = Blocks[Id];
  const bool MustLead =
      Next.Count && compat::isAmong({DU_PRUNE, DU_LANDING}, Instrs[Next.First].kind);
  // Appending only forwards keeps a loop that nothing enters from swallowing itself.
  return Next.Order > Blocks[From].Order && Next.Predecessors == 1 && !MustLead ? Id : DU_NONE;
}

/// The blocks that are left when each continuation has been appended, in source order.
std::vector<BlockId> FunctionBuilder::leaders() const {
  std::vector<bool> Appended(Blocks.size());
  std::vector<BlockId> Result;
  for (const BlockId Id : Started)
    if (const BlockId Next = continuation(Id); Next != DU_NONE)
      Appended[Next] = true;
  copy_if(Started, std::back_inserter(Result),
          [&](BlockId Id) { return !Blocks[Id].Dropped && !Appended[Id]; });
  return Result;
}

/// Folding leaves expressions behind, and the analysis must not take those for mentions.
void FunctionBuilder::dropUnusedExprs(MutableArrayRef<du_instr> Kept) {
  auto ForEachRoot = [&](auto Visit) {
    for (du_instr &Instr : Kept) {
      Visit(Instr.operand);
      Visit(Instr.value);
    }
    for (du_argument &Argument : Arguments)
      Visit(Argument.value);
  };
  std::vector<ExprId> NewIds(Exprs.size(), DU_NONE);
  auto Keep = [&](ExprId E) {
    if (E != DU_NONE)
      NewIds[E] = 0;
  };
  auto Rename = [&](ExprId &E) {
    if (E != DU_NONE)
      E = NewIds[E];
  };
  ForEachRoot(Keep);
  for (ExprId E = Exprs.size(); E-- > 0;) {
    if (NewIds[E] != DU_NONE) {
      Keep(Exprs[E].left);
      Keep(Exprs[E].right);
    }
  }
  ExprId Count = 0;
  for (ExprId E = 0; E < Exprs.size(); ++E) {
    if (NewIds[E] == DU_NONE)
      continue;
    Rename(Exprs[E].left);
    Rename(Exprs[E].right);
    Exprs[Count] = Exprs[E];
    NewIds[E] = Count++;
  }
  Exprs.resize(Count);
  ForEachRoot(Rename);
}

void FunctionBuilder::addTo(du_program *Program) {
  dropEmptyOrphans();
  const std::vector<BlockId> Leaders = leaders();
  std::vector<BlockId> NewIds(Blocks.size(), DU_NONE);
  for (BlockId Id = 0; Id < Leaders.size(); ++Id)
    NewIds[Leaders[Id]] = Id;

  std::vector<du_block> Joined;
  std::vector<du_instr> Ordered;
  std::vector<du_id> Successors;
  Ordered.reserve(Instrs.size());
  for (const BlockId Leader : Leaders) {
    du_block Added{static_cast<uint32_t>(Ordered.size()), 0,
                   static_cast<uint32_t>(Successors.size()), 0, Blocks[Leader].Opening};
    BlockId Last = Leader;
    for (BlockId Id = Leader; Id != DU_NONE; Id = continuation(Id)) {
      append_range(Ordered, ArrayRef(Instrs).slice(Blocks[Id].First, Blocks[Id].Count));
      Last = Id;
    }
    for (const BlockId Successor : Blocks[Last].Successors)
      Successors.push_back(NewIds[Successor]);
    Added.instr_count = Ordered.size() - Added.first_instr;
    Added.successor_count = Successors.size() - Added.first_successor;
    Joined.push_back(Added);
  }
  dropUnusedExprs(Ordered);

  auto Size = [](const auto &Items) { return static_cast<uint32_t>(Items.size()); };
  const du_function Function{
      Symbol,           Range,           Variables.data(),  Exprs.data(),     Ordered.data(),
      Arguments.data(), Joined.data(),   Successors.data(), Size(Variables),  Size(Exprs),
      Size(Ordered),    Size(Arguments), Size(Joined),      Size(Successors), PureCount};
  du_add_typed_function(Program, &Function, TypedResults.data(), Size(TypedResults));
}
