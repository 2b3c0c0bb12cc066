#include "Types.h"

#include "Compat.h"
#include "Intent.h"

#include "clang/AST/Attr.h"
#include "clang/AST/RecordLayout.h"

using namespace clang;
using namespace datause;

QualType datause::withoutAtomic(QualType Type) {
  const auto *Atomic = dyn_cast<AtomicType>(Type.getCanonicalType());
  return Atomic ? Atomic->getValueType() : Type;
}

bool datause::isAggregate(QualType Type) {
  return isa<RecordType, ArrayType>(withoutAtomic(Type).getCanonicalType());
}

static const RecordDecl *definitionOf(const Type *Type) {
  const RecordDecl *Record = Type->getAsRecordDecl();
  return Record && !Record->isInvalidDecl() ? Record->getDefinition() : nullptr;
}

/// What is left when all pointers, arrays and qualifiers are taken away, and how many pointers.
static std::pair<const Type *, unsigned> innermost(QualType Type) {
  for (unsigned Pointers = 0;; ++Pointers) {
    const QualType Element = withoutAtomic(QualType(Type->getBaseElementTypeUnsafe(), 0));
    if (!Element->isPointerType())
      return {Element.getCanonicalType().getTypePtr(), Pointers};
    Type = Element->getPointeeType();
  }
}

uint64_t TypeTable::bitsOf(QualType Type) const {
  if (Type->isIncompleteType() || Type->isFunctionType() || Type->isSizelessType() ||
      Type->isPlaceholderType() || !Type->isConstantSizeType())
    return 0;
  return Context.getTypeSize(Type);
}

du_type TypeTable::classify(QualType Type) const {
  if (Type->isVoidType())
    return {DU_VOID, 0};
  const uint64_t Size = bitsOf(Type);
  const uint32_t Bits = Size <= UINT32_MAX ? static_cast<uint32_t>(Size) : 0;
  if (Type->hasPointerRepresentation())
    return {DU_POINTER, Bits};
  // A _BitInt does not wrap at the size that it has in memory.
  if (Type->isIntegerType() && !Type->isBitIntType())
    return {Type->isSignedIntegerOrEnumerationType() ? DU_SIGNED : DU_UNSIGNED, Bits};
  return {Type->isFloatingType() ? DU_FLOAT : DU_BYTES, Bits};
}

du_type TypeTable::type(QualType Type) {
  auto [Entry, IsNew] = Scalars.try_emplace(Type.getTypePtr());
  if (IsNew)
    Entry->second = classify(withoutAtomic(Type));
  return Entry->second;
}

du_type TypeTable::type(const FieldDecl *Field) {
  du_type Result = type(Field->getType());
  if (Field->isBitField())
    Result.bits = compat::bitWidth(Field);
  return Result;
}

du_field TypeTable::describe(const FieldDecl *Field, bool IsLast) {
  const QualType Type = Field->getType();
  du_field Result{};
  Result.name = Names.save(Field->getName()).data();
  Result.offset = Context.getFieldOffset(Field);
  Result.bits = Field->isBitField() ? compat::bitWidth(Field) : bitsOf(Type);
  Result.record = record(Type);
  Result.range = Locs.range(Field->getLocation());
  Result.flags = declaredIntent(Field, Locs);
  if (Hidden.mentionsField(Field->getName()))
    Result.flags |= DU_CONFIGURED;
  if (Type->isArrayType()) {
    const ConstantArrayType *Array = Context.getAsConstantArrayType(Type);
    const bool IsOpen =
        IsLast || Field->getParent()->isUnion() || !Array || Array->getSize().ule(1);
    Result.flags |= DU_ARRAY | (IsOpen ? DU_OPEN_ENDED : 0);
  }
  return Result;
}

du_id TypeTable::declare(Record &Each) {
  Each.Declared.fields = Each.Fields.data();
  Each.Declared.field_count = Each.Fields.size();
  return du_add_record(Program, &Each.Declared);
}

static StringRef nameOf(const RecordDecl *Record) {
  const TypedefNameDecl *Alias = Record->getTypedefNameForAnonDecl();
  return Alias ? Alias->getName() : Record->getName();
}

du_id TypeTable::record(const RecordDecl *Definition) {
  if (auto *Known = Records.find(Definition); Known != Records.end())
    return Known->second.Id;
  Record Added;
  for (auto Field = Definition->field_begin(), End = Definition->field_end(); Field != End; ++Field)
    Added.Fields.push_back(describe(*Field, std::next(Field) == End));
  const SourceLocation Loc = Definition->getLocation();
  Added.Declared.name = Names.save(nameOf(Definition)).data();
  Added.Declared.bits = Context.toBits(Context.getASTRecordLayout(Definition).getSize());
  Added.Declared.range = Locs.range(Loc);
  Added.Declared.flags =
      (Locs.isSystem(Loc) ? DU_SYSTEM : 0) | (Locs.isInMainFile(Loc) ? 0 : DU_IN_HEADER);
  if (Definition->isUnion())
    expose(Definition);
  Added.Id = declare(Added);
  return Records.insert({Definition, std::move(Added)}).first->second.Id;
}

du_id TypeTable::record(QualType Type) {
  const clang::Type *Element = Type->getBaseElementTypeUnsafe();
  const RecordDecl *Definition = definitionOf(withoutAtomic(QualType(Element, 0)).getTypePtr());
  return Definition ? record(Definition) : DU_NONE;
}

du_id TypeTable::field(const FieldDecl *Field) {
  return du_field_id(Program, record(Field->getParent()), Field->getFieldIndex());
}

void TypeTable::flagField(const FieldDecl *Field, uint32_t Flags) {
  record(Field->getParent());
  Record &Owner = Records[Field->getParent()];
  Owner.Fields[Field->getFieldIndex()].flags |= Flags;
  Owner.FieldsChanged = true;
}

void TypeTable::expose(const RecordDecl *Record) {
  if (Record)
    Exposed.insert(Record);
}

void TypeTable::expose(QualType Type) { expose(definitionOf(innermost(Type).first)); }

void TypeTable::noteConversion(QualType From, QualType To) {
  if (innermost(From) == innermost(To))
    return;
  expose(From);
  expose(To);
}

static bool isFreshMemory(const Expr *E) {
  const auto *Call = dyn_cast<CallExpr>(E->IgnoreParens());
  const FunctionDecl *Callee = Call ? Call->getDirectCallee() : nullptr;
  if (!Callee)
    return false;
  const StringRef Names[] = {"malloc", "calloc", "aligned_alloc", "alloca", "__builtin_alloca"};
  return Callee->hasAttr<RestrictAttr>() || llvm::is_contained(Names, Callee->getName());
}

void TypeTable::noteCast(const CastExpr *Cast) {
  const CastKind Kind = Cast->getCastKind();
  if (Kind != CK_BitCast && Kind != CK_IntegralToPointer && Kind != CK_PointerToIntegral &&
      Kind != CK_AddressSpaceConversion)
    return;
  const Expr *Operand = Cast->getSubExpr();
  const auto *Inner = dyn_cast<CastExpr>(Operand->IgnoreParens());
  if (!isFreshMemory(Operand) && !(Inner && Inner->getCastKind() == CK_NullToPointer))
    noteConversion(Operand->getType(), Cast->getType());
}

void TypeTable::noteOffsetOf(const OffsetOfExpr *E) { expose(E->getTypeSourceInfo()->getType()); }

void TypeTable::finish() {
  // The set grows while it is walked. Whoever reads a record can follow the pointers in it.
  for (size_t I = 0; I < Exposed.size(); ++I) { // NOLINT(modernize-loop-convert)
    const RecordDecl *Definition = Exposed[I];
    for (const FieldDecl *Field : Definition->fields())
      expose(Field->getType());
    if (Records.count(Definition) || !Locs.isSystem(Definition->getLocation()))
      du_flag_record(Program, record(Definition), DU_EXPOSED);
  }
  // Declaring a record again merges the flags of its fields.
  for (auto &Each : Records)
    if (Each.second.FieldsChanged)
      declare(Each.second);
}
