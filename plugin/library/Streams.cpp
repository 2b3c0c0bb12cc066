// A stream is one cell that every operation reads and changes. The standard streams and files are
// memory that unseen code can read, so that changing them is an output; a string stream is not.
#include "library/Library.h"
#include "support/Compat.h"

#include "support/Walk.h"

using namespace clang;
using namespace datause;

/// Returns the state that the stream then has.
ExprId Library::touch(const Place &Stream, ExprId Data) {
  const Place Cell = part(Stream, StdPart::Contents);
  const ExprId State = combine(load(Cell), Data);
  store(Cell, State, DU_IMPLICIT | DU_PARTIAL);
  // Its buffer may be the user's own, and it may have been told to throw.
  L.callModel("__datause_format", {{State, {}}}, Context.VoidTy, Range);
  L.leaveAbnormally(/*MayThrow=*/true);
  return State;
}

/// `Size` is DU_NONE for one whole object.
void Library::extract(const Operand &Target, ExprId Size, ExprId State) {
  ExprId Address = Target.Value;
  if (Std.of(Target.Type).Kind == StdKind::String) {
    Address = part(placeOf(Target), StdPart::Contents).Address;
    Size = number(SizeType.bits / 8);
  } else if (Size == DU_NONE) {
    Size = Target.IsAddress ? L.sizeOf(Target.Type) : B.opaque(SizeType);
  }
  L.callModel("__datause_extract", {{Address, Target.Range}, {Size, {}}, {State, {}}},
              Context.VoidTy, Range);
  L.leaveAbnormally(/*MayThrow=*/true);
}

/// One of `std::endl` and its like, or what `std::setw` and its like return.
static bool isManipulator(const Operand &Each, const SymbolTable &Symbols) {
  const StringRef Class = stdName(Each.Type);
  if (compat::startsWith(Class, "_Set") || Class == "_Resetiosflags" ||
      (Class.size() == 8 && compat::startsWith(Class, "__iom_t") && Class.back() <= '6'))
    return true;
  const ValueDecl *Named = Each.Source ? namedBy(Each.Source->IgnoreParenImpCasts()) : nullptr;
  return isa_and_nonnull<FunctionDecl>(Named) && Symbols.isSystem(Named) && !stdName(Named).empty();
}

Library::Outcome Library::shift() {
  if (!is({"<<", ">>"}) || Args.size() != 1)
    return std::nullopt;
  const Operand &Item = Args.front();
  const QualType Pointee = Item.Type->getPointeeType();
  const bool IsText = Std.of(Item.Type).Kind == StdKind::String ||
                      (!Pointee.isNull() && Pointee->isIntegerType()) ||
                      (Item.Type->isArrayType() && isDigestible(Item.Type));
  if (isManipulator(Item, L.U.Symbols)) {
    touch(Self, Item.Type->isRecordType() ? digest(Item) : number(0));
  } else if (is({">>"}) && (IsText || (Item.Type->isBuiltinType() && Item.IsAddress))) {
    extract(Item, DU_NONE, touch(Self, number(0)));
  } else if (is({"<<"}) &&
             (IsText || Item.Type->isBuiltinType() || Item.Type->isVoidPointerType() ||
              stdName(Item.Type) == "basic_string_view")) {
    // An address that has been printed can be read back.
    touch(Self, Item.Type->isVoidPointerType() ? valueOf(Item) : digest(Item));
  } else {
    return std::nullopt;
  }
  return Self.Address;
}

Library::Outcome Library::readLine() {
  if (Std.of(Args[0].Type).Kind != StdKind::String)
    return std::nullopt;
  extract(Args[0], DU_NONE, touch(Self, digest(Args.drop_front())));
  return Self.Address;
}

Library::Outcome Library::streamMethod() {
  if (is({"<<", ">>"}))
    return shift();
  if (!areDigestible(Args) || !canProduce())
    return std::nullopt;
  const Place Cell = part(Self, StdPart::Contents);
  if (Class.Kind == StdKind::StringStream && (is({"make"}) || (is({"str"}) && !Args.empty()))) {
    store(Cell, digest(Args), DU_PARTIAL);
    return DU_NONE;
  }
  if (is({"str", "good", "eof", "fail", "bad", "!", "rdstate", "gcount"}) ||
      (is({"convert"}) && Callee->getReturnType()->isBooleanType()))
    return produce(DU_NONE, load(Cell));
  if (is({"get", "peek"}) && Args.empty())
    return L.callModel("__datause_next", {{touch(Self, number(0)), {}}}, Callee->getReturnType(),
                       Range);
  if (is({"get", "getline", "read"})) {
    const ExprId State = touch(Self, digest(Args.drop_front()));
    const bool CountsBytes = Args.size() > 1 && Args[0].Type->getPointeeType()->isCharType();
    extract(Args[0], CountsBytes ? Args[1].Value : DU_NONE, State);
    return Self.Address;
  }
  if (is({"write"}) && Args.size() == 2 && !Args[0].IsAddress &&
      Args[0].Type->getPointeeType()->isCharType()) {
    touch(Self,
          L.callModel("__builtin_strnlen", {{Args[0].Value, Args[0].Range}, {Args[1].Value, {}}},
                      Context.getSizeType(), Range));
    return Self.Address;
  }
  if (!is({"put", "write", "flush", "ignore", "unget", "putback", "clear", "setstate", "setf",
           "unsetf", "flags", "precision", "width", "fill", "seekg", "seekp", "tellg", "tellp"}))
    return std::nullopt;
  return produce(Self.Address, touch(Self, digest(Args)));
}
