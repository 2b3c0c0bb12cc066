// unique_ptr and shared_ptr. Each copy and each end of a shared_ptr changes the count in the block
// that its copies share, and any end may be the one that destroys the object.
#include "library/Library.h"

#include "clang/AST/CXXInheritance.h"

using namespace clang;
using namespace datause;

Place Library::pointer(const Place &Owner) {
  if (!Std.of(Owner.Type).isHandle())
    return part(Owner, StdPart::Contents);
  return {Owner.Address, Context.VoidPtrTy, L.PointerType, Owner.Flags};
}

Place Library::inOwner(ExprId Block, OwnerWord Word, QualType Type) {
  return L.placeAt(B.index(Block, number(Word), L.PointerType.bits / 8), Type);
}

std::optional<ExprId> Library::converted(ExprId Address, QualType From, QualType To) {
  if (Context.hasSameUnqualifiedType(Context.getBaseElementType(From),
                                     Context.getBaseElementType(To)))
    return Address;
  const CXXRecordDecl *Derived = From->getAsCXXRecordDecl(), *Base = To->getAsCXXRecordDecl();
  CXXBasePaths Paths;
  if (!Derived || !Base || !Derived->hasDefinition() || !Derived->isDerivedFrom(Base, Paths))
    return std::nullopt;
  Place Object = L.placeAt(Address, From);
  for (const CXXBasePathElement &Step : Paths.front())
    Object = L.baseOf(Object, Step.Base->getType()->getAsCXXRecordDecl(), Step.Base->isVirtual());
  return Object.Address;
}

void Library::destroyOwned(ExprId Address, QualType Type) {
  const QualType Element = Context.getBaseElementType(Type);
  const CXXRecordDecl *Record = Element->getAsCXXRecordDecl();
  if (!Record)
    return;
  if (Record->hasDefinition() && !hasOwnDelete(Record))
    return L.destroyThrough(Address, Element, Type->isArrayType(), Range);
  L.U.Unseen.object(Element);
  L.unknownCall({{Address, {}}}, Context.VoidTy, Range);
}

du_id Library::disposerOf(QualType Type) {
  const clang::Type *Key = Type.getCanonicalType().getTypePtr();
  if (const auto Known = L.U.Disposers.find(Key); Known != L.U.Disposers.end())
    return Known->second;
  const du_id Symbol = L.U.Symbols.invent(DU_FUNCTION, "delete", DU_SYSTEM | DU_IN_HEADER, Range);
  L.U.Disposers[Key] = Symbol;
  L.addHelper(Symbol, Range, [&](Emitter &Body, ExprId Object) {
    Library(Body, Range).destroyOwned(Object, Type);
  });
  return Symbol;
}

/// Returns the block of a new owner of the object.
ExprId Library::share(ExprId Address, QualType Type) {
  const ExprId Block = L.allocate(B.opaque(SizeType), Range);
  store(inOwner(Block, CountWord, Context.getSizeType()), number(1));
  store(inOwner(Block, DisposerWord, Context.VoidPtrTy), B.symbol(disposerOf(Type)));
  store(inOwner(Block, ObjectWord, Context.VoidPtrTy), Address);
  return Block;
}

void Library::retain(ExprId Block) {
  const Place Count = inOwner(Block, CountWord, Context.getSizeType());
  store(Count, B.mix(SizeType, load(Count)), DU_IMPLICIT | DU_PARTIAL);
}

void Library::release(ExprId Block) {
  retain(Block);
  L.when(load(inOwner(Block, CountWord, Context.getSizeType())), Range, [&] {
    L.emitCall(load(inOwner(Block, DisposerWord, Context.VoidPtrTy)),
               {{load(inOwner(Block, ObjectWord, Context.VoidPtrTy)), {}}}, Context.VoidTy,
               {Range, DU_IMPLICIT, nullptr, false});
  });
}

/// `Block` is for a shared_ptr.
void Library::setOwner(const Place &Owner, ExprId Address, ExprId Block, bool Assigns) {
  const StdType Kind = Std.of(Owner.Type);
  const bool IsShared = Kind.isShared();
  const Place Held = IsShared ? part(Owner, StdPart::Owner) : pointer(Owner);
  const ExprId Old = Assigns ? load(Held) : DU_NONE;
  store(pointer(Owner), Address, 0);
  if (IsShared)
    store(Held, Block);
  if (Assigns && IsShared)
    release(Old);
  else if (Assigns && Std.needsDestruction(Owner.Type))
    destroyOwned(Old, Kind.Element);
}

/// Making a shared_ptr to such an object also writes a hidden member of it.
static bool sharesItself(QualType Type) {
  const CXXRecordDecl *Record = Type->getAsCXXRecordDecl();
  return Record && (!Record->hasDefinition() || !Record->forallBases([](const CXXRecordDecl *Base) {
           return stdName(Base) != "enable_shared_from_this";
         }));
}

/// From another smart pointer, from a plain one, or from null. False if it is none of those.
bool Library::takeOwner(const Place &To, const Operand &From, bool Assigns) {
  const StdType Target = Std.of(To.Type), Source = Std.of(From.Type);
  const ExprId Null = L.zero(L.PointerType);
  if (From.Type->isNullPtrType()) {
    setOwner(To, Null, Null, Assigns);
    return true;
  }
  const bool IsSmart = Source.Kind == StdKind::UniquePtr || Source.isShared();
  if (!IsSmart && !From.Type->isPointerType())
    return false;
  const QualType Pointee = IsSmart ? Source.Element : From.Type->getPointeeType();
  const bool IsFirstShare = Target.isShared() && !Source.isShared();
  if (IsFirstShare && sharesItself(Pointee))
    return false;
  const ExprId Given = IsSmart ? L.load(pointer(placeOf(From)), Range) : valueOf(From);
  const std::optional<ExprId> Address = converted(Given, Pointee, Target.Element);
  if (!Address)
    return false;
  // Handing over memory to be freed is what such a pointer is given for.
  if (!IsSmart && !L.InSystemHeader && From.Source &&
      !isa<CXXNewExpr>(From.Source->IgnoreParenImpCasts()))
    use(L.sense(Given));
  ExprId Block = IsFirstShare ? share(Given, Pointee) : Null;
  if (Source.isShared()) {
    Block = load(part(placeOf(From), StdPart::Owner));
    retain(Block);
  }
  if (IsSmart && From.IsExpiring && !From.Type.isConstQualified())
    for (const Place &Part : partsAt(placeOf(From)))
      store(Part, Null);
  setOwner(To, *Address, Block, Assigns);
  return true;
}

Library::Outcome Library::pointerMethod() {
  const ExprId Null = L.zero(L.PointerType);
  if (is({"make", "reset", "="}) && Args.size() <= 1) {
    const Operand From = Args.empty() ? Operand{Null, Context.NullPtrTy} : Args[0];
    if (!takeOwner(Self, From, !is({"make"})))
      return std::nullopt;
    return is({"="}) ? Self.Address : DU_NONE;
  }
  if (is({"get", "*", "->"}))
    return L.load(pointer(Self), Range);
  if (is({"[]"}))
    return L.advance(L.load(pointer(Self), Range),
                     Context.getAsArrayType(Class.Element)->getElementType(), valueOf(Args[0]), 1);
  if (is({"convert"}))
    return produce(DU_NONE, L.load(pointer(Self), Range));
  if (is({"release"})) {
    const ExprId Address = L.load(pointer(Self), Range);
    store(pointer(Self), Null);
    return Address;
  }
  if (is({"use_count"}))
    return produce(
        DU_NONE, load(inOwner(load(part(Self, StdPart::Owner)), CountWord, Context.getSizeType())));
  return std::nullopt;
}

Library::Outcome Library::pointerFunction() {
  const StdType Made = Std.of(Callee->getReturnType());
  if (!is({"make_shared"}) || Made.Kind != StdKind::SharedPtr || sharesItself(Made.Element))
    return std::nullopt;
  const Recipe How = plan(Made.Element, Args);
  if (!How)
    return std::nullopt;
  const ExprId Address = L.allocate(L.sizeOf(Made.Element), Range, Made.Element);
  build(L.placeAt(Address, Made.Element), How, Args);
  const Place Owner = result();
  setOwner(Owner, Address, share(Address, Made.Element), /*Assigns=*/false);
  return Owner.Address;
}
