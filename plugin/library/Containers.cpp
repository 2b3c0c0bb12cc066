// What all containers share. The elements are one array that never moves, so their fields stay
// apart.
#include "library/Library.h"

using namespace clang;
using namespace datause;

Place Library::at(const Place &Container, ExprId Index) {
  const StdType Kind = Std.of(Container.Type);
  const ExprId First = load(part(Container, StdPart::Contents));
  return L.placeAt(Kind.Kind == StdKind::Vector ? L.advance(First, Kind.Element, Index, 1)
                                                : node(First, Kind.Element, Index),
                   Kind.Element);
}

/// Some element. Which one depends on `Cause`.
Place Library::any(const Place &Container, ExprId Cause) {
  return at(Container, B.mix(SizeType, Cause));
}

void Library::setCount(const Place &Container, ExprId Count) {
  store(part(Container, StdPart::Count), B.cast(SizeType, Count));
  if (Std.of(Container.Type).Kind != StdKind::Vector && B.constant(Count) != 0) {
    const Place Some = any(Container, Count);
    store(linkOf(Some.Address, Some.Type), number(0));
  }
}

void Library::allocateElements(const Place &Container) {
  // The nodes of the other containers hold a link beside each element.
  const StdType Kind = Std.of(Container.Type);
  store(part(Container, StdPart::Contents),
        L.allocate(B.opaque(SizeType), Range,
                   Kind.Kind == StdKind::Vector ? Kind.Element : QualType()));
}

void Library::destroyElements(const Place &Container, ExprId Cause) {
  if (Std.needsDestruction(Std.of(Container.Type).Element))
    L.repeat(combine(count(Container), Cause), Range,
             [&](ExprId Index) { L.destroy(at(Container, Index), Range); });
}

void Library::transferContainer(const Place &To, const Place &From, Transfer Way) {
  const ExprId Count = count(From);
  if (Way.Assigns)
    destroyElements(To, number(0));
  if (Way.How == Transfer::Move) {
    const ExprId Elements = load(part(From, StdPart::Contents));
    allocateElements(From);
    store(part(From, StdPart::Count), number(0), DU_IMPLICIT | DU_PARTIAL);
    store(part(To, StdPart::Contents), Elements);
    return setCount(To, Count);
  }
  if (!Way.Assigns)
    allocateElements(To);
  auto Copy = [&](ExprId Index) {
    L.transfer(at(To, Index), at(From, Index), {Way.How, false, true, true}, Range);
  };
  // Without a loop, what the copy of an element allocates would pass for a single object.
  if (Std.isFlat(Std.of(To.Type).Element)) {
    // It passes through a variable so that both sides are seen to have the same index.
    const Place Index = L.temporary(Context.getSizeType(), Range);
    store(Index, B.opaque(SizeType));
    Copy(load(Index));
  } else {
    L.repeat(Count, Range, Copy);
  }
  setCount(To, Count);
}

void Library::erase(ExprId Cause) {
  destroyElements(Self, Cause);
  if (Class.Kind == StdKind::Vector)
    shiftElements(Cause);
  setCount(Self, combine(count(Self), Cause));
}

Library::Outcome Library::bound() {
  const bool IsEnd = is({"end", "cend", "rbegin", "crbegin"});
  if (Class.Kind != StdKind::Vector)
    return produce(any(Self, count(Self)).Address, DU_NONE);
  // A vector that never had an element has no block.
  if (is({"data"}))
    return B.given(load(part(Self, StdPart::Contents)), count(Self));
  return produce(IsEnd ? at(Self, count(Self)).Address : load(part(Self, StdPart::Contents)),
                 DU_NONE);
}

Library::Outcome Library::containerMethod() {
  if (is({"size"}))
    return produce(DU_NONE, count(Self));
  if (is({"empty"}))
    return B.binary(DU_EQUAL, L.type(Context.BoolTy), count(Self), number(0));
  if (Args.empty() &&
      is({"begin", "cbegin", "end", "cend", "rbegin", "crbegin", "rend", "crend", "data"}))
    return bound();
  if (is({"clear"})) {
    destroyElements(Self, number(0));
    setCount(Self, number(0));
    return DU_NONE;
  }
  if (is({"reserve", "rehash", "shrink_to_fit"}))
    return reserve();
  if (is({"erase"}) && Std.of(Args[0].Type).Kind == StdKind::Iterator) {
    const ExprId Cause = combine(L.sense(valueOf(Args.front())), L.sense(valueOf(Args.back())));
    erase(Cause);
    return produce(any(Self, combine(count(Self), Cause)).Address, DU_NONE);
  }
  return Class.isKeyed() ? keyedMethod() : sequenceMethod();
}
