// vector, deque and list. Only in a vector does an index name the same element for long.
#include "library/Library.h"
#include "support/Compat.h"

using namespace clang;
using namespace datause;

void Library::shiftElements(ExprId Cause) {
  L.copy(any(Self, Cause), any(Self, Cause), Range, Range);
}

Library::Outcome Library::access() {
  ExprId Index = is({"front"}) ? number(0) : DU_NONE;
  if (is({"back"}))
    Index = B.binary(DU_SUBTRACT, SizeType, count(Self), number(1));
  else if (is({"[]", "at"}))
    Index = valueOf(Args[0]);
  if (is({"at"}))
    throwIf(B.binary(DU_LESS_EQUAL, SizeType, count(Self), Index));
  return (Class.Kind == StdKind::Vector ? at(Self, Index) : any(Self, combine(count(Self), Index)))
      .Address;
}

/// A constructor, or an assignment of a list, of a run, or of so many copies.
Library::Outcome Library::fill() {
  const bool IsCounted = !Args.empty() && Args.size() <= 2 && Args[0].Type->isIntegerType();
  const std::optional<Run> Source = IsCounted ? std::nullopt : runOf(Args);
  Recipe How{Recipe::Empty};
  if (IsCounted)
    How = plan(Class.Element, Args.drop_front());
  else if (!Args.empty())
    How = Source ? plan(Class.Element, elementOf(*Source, number(0))) : Recipe{};
  if (!How)
    return std::nullopt;
  if (IsCounted)
    checkLength(valueOf(Args[0]));
  if (is({"make"}))
    allocateElements(Self);
  else
    destroyElements(Self, number(0));
  ExprId Count = number(0);
  auto Slot = [&](ExprId Index) {
    return Class.Kind == StdKind::Vector ? at(Self, Index) : any(Self, Index);
  };
  if (IsCounted) {
    Count = valueOf(Args[0]);
    L.repeat(Count, Range, [&](ExprId Index) { build(Slot(Index), How, Args.drop_front()); });
  } else if (Source) {
    Count = Source->Count;
    forEachOf(*Source, [&](const Operand &Each, ExprId Index) { build(Slot(Index), How, Each); });
  }
  setCount(Self, Count);
  return is({"="}) ? Self.Address : DU_NONE;
}

/// `Position` is DU_NONE for the end.
Library::Outcome Library::insertOne(Operands Given, ExprId Position) {
  const Recipe How = plan(Class.Element, Given);
  if (!How)
    return std::nullopt;
  const ExprId Count = count(Self);
  if (Position != DU_NONE && Class.Kind == StdKind::Vector)
    shiftElements(Position);
  const Place Slot = Position == DU_NONE ? at(Self, Count) : any(Self, combine(Count, Position));
  build(Slot, How, Given);
  const ExprId More = B.binary(DU_ADD, SizeType, Count, number(1));
  setCount(Self,
           Position == DU_NONE || Class.Kind == StdKind::Vector ? More : B.given(More, Position));
  return produce(Slot.Address, DU_NONE);
}

Library::Outcome Library::insertMany() {
  const ExprId Position = L.sense(valueOf(Args[0]));
  const Operands Given = Args.drop_front();
  const bool IsCounted = Given.size() == 2 && Given[0].Type->isIntegerType();
  const bool IsOne =
      Given.size() == 1 && Context.hasSameUnqualifiedType(Given[0].Type, Class.Element);
  if (is({"emplace"}) || IsOne)
    return insertOne(Given, Position);
  const std::optional<Run> Source = IsCounted ? std::nullopt : runOf(Given);
  if (Source ? !plan(Class.Element, elementOf(*Source, number(0)))
             : !IsCounted || !plan(Class.Element, Given[1]))
    return std::nullopt;
  if (IsCounted)
    checkLength(valueOf(Given[0]));
  L.repeat(Source ? Source->Count : valueOf(Given[0]), Range, [&](ExprId Index) {
    const Operand Each = Source ? elementOf(*Source, Index) : Given[1];
    insertOne(Each, Position);
  });
  return produce(any(Self, combine(count(Self), Position)).Address, DU_NONE);
}

Library::Outcome Library::resize() {
  const Recipe How = plan(Class.Element, Args.drop_front());
  if (!How)
    return std::nullopt;
  const ExprId Count = valueOf(Args[0]), Change = combine(count(Self), Count);
  checkLength(Count);
  destroyElements(Self, Count);
  L.repeat(Change, Range, [&](ExprId Index) { build(any(Self, Index), How, Args.drop_front()); });
  setCount(Self, Count);
  return DU_NONE;
}

Library::Outcome Library::sequenceMethod() {
  if (is({"[]", "at", "front", "back"}))
    return access();
  if (is({"make", "assign", "="}))
    return fill();
  if (is({"push_back", "emplace_back", "push_front", "emplace_front"}))
    return insertOne(Args, compat::endsWith(Name, "back") ? DU_NONE : number(0));
  if (is({"insert", "emplace"}) && Std.of(Args[0].Type).Kind == StdKind::Iterator)
    return insertMany();
  if (is({"resize"}))
    return resize();
  if (is({"pop_back"}) && Class.Kind == StdKind::Vector) {
    destroyElements(Self, number(0));
    setCount(Self, B.binary(DU_SUBTRACT, SizeType, count(Self), number(1)));
    return DU_NONE;
  }
  if (!is({"pop_back", "pop_front"}))
    return std::nullopt;
  erase(number(0));
  return DU_NONE;
}
