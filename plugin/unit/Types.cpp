#include "unit/Types.h"

#include "intent/Intent.h"
#include "support/Compat.h"
#include "support/Walk.h"
#include "unit/Privacy.h"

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

bool datause::isEmptyClass(QualType Type) {
  const CXXRecordDecl *Class = Type->getAsCXXRecordDecl();
  return Class && Class->hasDefinition() && Class->isEmpty();
}

static const RecordDecl *definitionOf(const Type *Type) {
  const RecordDecl *Record = Type->getAsRecordDecl();
  return Record && !Record->isInvalidDecl() && !Record->isDependentType() ? Record->getDefinition()
                                                                          : nullptr;
}

/// What is left when all pointers, arrays and qualifiers are taken away, and how many pointers.
static std::pair<const Type *, unsigned> innermost(QualType Type) {
  for (unsigned Pointers = 0;; ++Pointers) {
    const QualType Element = withoutAtomic(QualType(Type->getBaseElementTypeUnsafe(), 0));
    if (!Element->isPointerType() && !Element->isReferenceType())
      return {Element.getCanonicalType().getTypePtr(), Pointers};
    Type = Element->getPointeeType();
  }
}

uint64_t TypeTable::bitsOf(QualType Type) const {
  if (Type->isIncompleteType() || Type->isFunctionType() || Type->isSizelessType() ||
      Type->isPlaceholderType() || Type->isDependentType() || !Type->isConstantSizeType())
    return 0;
  // Another object may live in the padding at the end of a class.
  if (const CXXRecordDecl *Class = Type->getAsCXXRecordDecl())
    return Context.toBits(Context.getASTRecordLayout(Class).getNonVirtualSize());
  return Context.getTypeSize(Type);
}

du_type TypeTable::classify(QualType Type) {
  if (Std.of(Type).isHandle())
    Type = Context.VoidPtrTy;
  if (Type->isVoidType())
    return {DU_VOID, 0};
  const uint64_t Size = bitsOf(Type);
  const uint32_t Bits = Size <= UINT32_MAX ? static_cast<uint32_t>(Size) : 0;
  if (Type->hasPointerRepresentation())
    return {DU_POINTER, Bits};
  // A _BitInt does not wrap at the size that it has in memory.
  if (Type->isIntegralOrEnumerationType() && !Type->isBitIntType())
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

static bool isText(QualType Type) {
  const clang::Type *Character = Type->getPointeeOrArrayElementType();
  return Character->isAnyCharacterType() || compat::startsWith(stdName(Type), "basic_string");
}

du_elements TypeTable::elements(QualType Type) {
  Type = Type.getNonReferenceType();
  QualType Element = Type->isPointerType() ? Type->getPointeeType() : QualType();
  uint64_t Count = 0;
  if (const ArrayType *Array = Context.getAsArrayType(Type)) {
    Element = Array->getElementType();
    if (const auto *Fixed = dyn_cast<ConstantArrayType>(Array))
      Count = Fixed->getSize().getLimitedValue();
  } else if (const StdType Kind = Std.of(Type); Kind.Kind == StdKind::Vector || Kind.IsContiguous) {
    Element = Kind.Element;
  } else if (stdName(Type) == "array" || stdName(Type) == "span") {
    const auto *Class = dyn_cast<ClassTemplateSpecializationDecl>(Type->getAsCXXRecordDecl());
    if (!Class)
      return {};
    Element = Class->getTemplateArgs()[0].getAsType();
    Count = Class->getTemplateArgs()[1].getAsIntegral().getLimitedValue();
  }
  if (Element.isNull())
    return {};
  auto BytesOf = [&](QualType Each) {
    return bitsOf(Each) && Context.getTypeSize(Each) <= UINT32_MAX
               ? static_cast<uint32_t>(Context.getTypeSizeInChars(Each).getQuantity())
               : 0;
  };
  const ArrayType *Row = Context.getAsArrayType(Element);
  return {BytesOf(Element), Count < UINT32_MAX ? static_cast<uint32_t>(Count) : 0,
          Row ? BytesOf(Row->getElementType()) : 0, isText(Element)};
}

du_field TypeTable::describe(const FieldDecl *Field, bool IsLast) {
  const QualType Type = Field->getType();
  du_field Result{};
  Result.name = Names.save(Field->getName()).data();
  Result.offset = Context.getFieldOffset(Field);
  Result.bits = Field->isBitField() ? compat::bitWidth(Field) : bitsOf(Type);
  Result.record = record(Type);
  Result.elements = elements(Type);
  Result.range = Locs.range(Field->getLocation());
  Result.flags = declaredIntent(Field, Locs) | (Type->isReferenceType() ? DU_BY_ADDRESS : 0);
  Result.flags |= Hidden.fieldFlags(Field);
  if (Type->isArrayType()) {
    const ConstantArrayType *Array = Context.getAsConstantArrayType(Type);
    const bool IsOpen =
        IsLast || Field->getParent()->isUnion() || !Array || Array->getSize().ule(1);
    Result.flags |= DU_ARRAY | (IsOpen ? DU_OPEN_ENDED : 0);
  }
  return Result;
}

static unsigned countBases(const RecordDecl *Record) {
  const auto *Class = dyn_cast<CXXRecordDecl>(Record);
  return Class ? llvm::count_if(Class->bases(), [](const auto &Base) { return !Base.isVirtual(); })
               : 0;
}

/// Adds what C++ knows of the fields, and puts the bases before them.
void TypeTable::describeClass(const CXXRecordDecl *Class, std::vector<du_field> &Fields) {
  if (Class->isLambda()) {
    expose(Class);
    for (const auto &[Capture, Field] : llvm::zip(Class->captures(), Fields)) {
      Field.flags &= ~(DU_MARKED | DU_IDIOM | DU_CONFIGURED | DU_SET_ELSEWHERE);
      if (Capture.capturesVariable())
        Field.name = Names.save(Capture.getCapturedVar()->getName()).data();
      else if (Capture.getCaptureKind() == LCK_This)
        Field.flags |= DU_BY_ADDRESS;
    }
  } else if (Locs.isSystem(Class->getLocation())) {
    // The user spells the inside of the library's objects as the objects themselves.
    for (const auto &[Declared, Field] : llvm::zip(Class->fields(), Fields)) {
      if (Class->isExternCContext() ||
          (Declared->getAccess() == AS_public && !compat::startsWith(Declared->getName(), "_")))
        continue;
      Field.name = "";
      Field.flags = (Field.flags & (DU_ARRAY | DU_OPEN_ENDED)) |
                    (Declared->getType()->hasPointerRepresentation() ? DU_BY_ADDRESS : 0);
    }
  } else if (!Class->field_empty()) {
    const Privacy Members(Class);
    for (const auto &[Declared, Field] : llvm::zip(Class->fields(), Fields))
      Field.flags |= Members.flagsOf(Declared);
  }
  const ASTRecordLayout &Layout = Context.getASTRecordLayout(Class);
  for (const CXXBaseSpecifier &Base : llvm::reverse(Class->bases())) {
    if (Base.isVirtual())
      continue;
    const QualType Type = Base.getType();
    const uint64_t Offset = Context.toBits(Layout.getBaseClassOffset(Type->getAsCXXRecordDecl()));
    Fields.insert(Fields.begin(), {"", Offset, bitsOf(Type), record(Type), 0, {}, {}});
  }
}

std::vector<du_field> TypeTable::describeStd(StdType Type) const {
  const uint64_t Word = Context.getTypeSize(Context.VoidPtrTy);
  if (Type.Kind == StdKind::String)
    return {{"", 0, Word, DU_NONE, DU_ARRAY, {}, {}}};
  // The two halves of an iostream start two words apart, and their cells must overlap.
  if (Type.isStream())
    return {{"", 0, 3 * Word, DU_NONE, 0, {}, {}}};
  return {
      {"", 0, Word, DU_NONE, Type.isContainer() ? uint32_t{DU_BY_ADDRESS | DU_OWNS} : 0, {}, {}},
      {"", Word, Word, DU_NONE, 0, {}, {}}};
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
  if (const auto Known = Records.find(Definition); Known != Records.end())
    return Known->second.Id;
  Record Added;
  if (const StdType Type = Std.of(Definition)) {
    Added.Fields = describeStd(Type);
  } else {
    for (auto Each = Definition->field_begin(), End = Definition->field_end(); Each != End; ++Each)
      Added.Fields.push_back(describe(*Each, std::next(Each) == End));
    if (const auto *Class = dyn_cast<CXXRecordDecl>(Definition))
      describeClass(Class, Added.Fields);
  }
  const SourceLocation Loc = Definition->getLocation();
  Added.Declared.name = Names.save(nameOf(Definition)).data();
  Added.Declared.bits = Context.toBits(Context.getASTRecordLayout(Definition).getSize());
  Added.Declared.range = Locs.range(Loc);
  Added.Declared.flags = (Locs.isSystem(Loc) ? DU_SYSTEM : 0) |
                         (Locs.isInMainFile(Loc) ? 0 : DU_IN_HEADER) | DU_CASTS_LISTED;
  if (!HasStrictAliasing || Definition->hasAttr<MayAliasAttr>())
    Added.Declared.flags |= DU_MAY_ALIAS;
  if (Definition->isUnion()) {
    Added.Declared.flags |= DU_UNION;
    Punned.insert(Definition);
    // The library's unions only ever read the member that they have written.
    if (!Locs.isSystem(Loc) || Definition->isExternCContext() || !Context.getLangOpts().CPlusPlus)
      Recast.insert(Definition);
  }
  Added.Id = declare(Added);
  return Records.insert({Definition, std::move(Added)}).first->second.Id;
}

du_id TypeTable::record(QualType Type) {
  const clang::Type *Element = Type->getBaseElementTypeUnsafe();
  const RecordDecl *Definition = definitionOf(withoutAtomic(QualType(Element, 0)).getTypePtr());
  return Definition ? record(Definition) : DU_NONE;
}

static unsigned indexOf(const FieldDecl *Field) {
  return countBases(Field->getParent()) + Field->getFieldIndex();
}

du_id TypeTable::field(const FieldDecl *Field) {
  return du_field_id(Program, record(Field->getParent()), indexOf(Field));
}

du_id TypeTable::base(const CXXRecordDecl *Class, const CXXRecordDecl *Base) {
  const auto Parts = partsOf(Class);
  const auto *Found = llvm::find_if(
      Parts, [&](QualType Part) { return declaresSameEntity(Part->getAsCXXRecordDecl(), Base); });
  return du_field_id(Program, record(Class->getDefinition()), Found - Parts.begin());
}

du_id TypeTable::part(QualType Type, StdPart Part) {
  return du_field_id(Program, record(Type), static_cast<uint32_t>(Part));
}

void TypeTable::flagField(const FieldDecl *Field, uint32_t Flags) {
  if (Field->getParent()->isDependentType() || Std.of(Field->getParent()))
    return;
  record(Field->getParent());
  Record &Owner = Records[Field->getParent()];
  Owner.Fields[indexOf(Field)].flags |= Flags;
  Owner.FieldsChanged = true;
}

void TypeTable::expose(const RecordDecl *Record) {
  if (Record && !Record->isDependentType())
    Exposed.insert(Record);
}

void TypeTable::expose(QualType Type) { expose(definitionOf(innermost(Type).first)); }

void TypeTable::pun(const RecordDecl *Record) {
  if (!Record || Record->isDependentType())
    return;
  Punned.insert(Record);
  Converted.insert(Record);
}

void TypeTable::pun(QualType Type) { pun(definitionOf(innermost(Type).first)); }

void TypeTable::punInPassing(QualType Type) {
  if (const RecordDecl *Record = definitionOf(innermost(Type).first))
    Punned.insert(Record);
}

void TypeTable::convert(QualType Type) {
  if (const RecordDecl *Record = definitionOf(innermost(Type).first))
    Converted.insert(Record);
}

void TypeTable::takeOffset(const FieldDecl *Field) {
  pun(Field->getParent());
  flagField(Field, DU_OFFSET_TAKEN);
}

void TypeTable::noteConversion(QualType From, QualType To) {
  if (innermost(From) == innermost(To))
    return;
  pun(From);
  pun(To);
  const RecordDecl *Source = definitionOf(innermost(From).first);
  const RecordDecl *Target = definitionOf(innermost(To).first);
  if (Source && Target) {
    Recast.insert(Source);
    Recast.insert(Target);
  }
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
  if (!compat::isAmong({CK_BitCast, CK_LValueBitCast, CK_LValueToRValueBitCast,
                        CK_IntegralToPointer, CK_PointerToIntegral, CK_AddressSpaceConversion},
                       Kind))
    return;
  const Expr *Operand = Cast->getSubExpr();
  const auto *Inner = dyn_cast<CastExpr>(Operand->IgnoreParens());
  if (isFreshMemory(Operand) || (Inner && Inner->getCastKind() == CK_NullToPointer))
    return;
  const bool KeepsAddress =
      Cast->getType()->isVoidPointerType() || Operand->getType()->isVoidPointerType();
  if (KeepsAddress && Context.getLangOpts().CPlusPlus && Locs.isSystem(Cast->getExprLoc())) {
    punInPassing(Operand->getType());
    punInPassing(Cast->getType());
  } else {
    noteConversion(Operand->getType(), Cast->getType());
  }
}

void TypeTable::noteOffsetOf(const OffsetOfExpr *E) {
  pun(E->getTypeSourceInfo()->getType());
  const OffsetOfNode &Last = E->getComponent(E->getNumComponents() - 1);
  if (Last.getKind() == OffsetOfNode::Field)
    takeOffset(Last.getField());
}

/// Whoever reads a record can follow the pointers in it, and open its containers.
void TypeTable::flagAll(llvm::SetVector<const RecordDecl *> &Set, uint32_t Flags, Reach How) {
  auto Add = [&](QualType Type) {
    const auto [Element, Pointers] = innermost(Type);
    if (const RecordDecl *Inner = definitionOf(Element);
        Inner && (!Pointers || How == Reach::ThroughPointers))
      Set.insert(Inner);
  };
  // The set grows while it is walked.
  for (size_t I = 0; I < Set.size(); ++I) { // NOLINT(modernize-loop-convert)
    const RecordDecl *Definition = Set[I];
    const bool IsSystem = Locs.isSystem(Definition->getLocation());
    for (const FieldDecl *Field : Definition->fields())
      Add(Field->getType());
    if (const auto *Class = dyn_cast<CXXRecordDecl>(Definition))
      for (const CXXBaseSpecifier &Base : Class->bases())
        Add(Base.getType());
    if (const auto *Instance = dyn_cast<ClassTemplateSpecializationDecl>(Definition);
        Instance && IsSystem)
      forEachType(Instance->getTemplateArgs().asArray(), Add);
    if (Records.count(Definition) || !IsSystem)
      du_flag_record(Program, record(Definition), Flags);
  }
}

void TypeTable::finish() {
  flagAll(Punned, DU_PUNNED | DU_HANDED_OVER, Reach::ThroughPointers);
  flagAll(Exposed, DU_HANDED_OVER, Reach::ThroughPointers);
  flagAll(Converted, DU_CONVERTED, Reach::ByValue);
  flagAll(Recast, DU_RECAST, Reach::ByValue);
  // Where two records lie on top of each other, so do their pointers.
  flagAll(Recast, DU_CONVERTED, Reach::ThroughPointers);
  // Declaring a record again merges the flags of its fields.
  for (auto &Each : Records)
    if (Each.second.FieldsChanged)
      declare(Each.second);
}
