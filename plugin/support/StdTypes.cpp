#include "support/StdTypes.h"
#include "support/Compat.h"

using namespace clang;
using namespace datause;

StringRef datause::stdName(const NamedDecl *D) {
  const auto *Scope = dyn_cast<NamespaceDecl>(D->getDeclContext()->getRedeclContext());
  if (!Scope || !D->getIdentifier())
    return {};
  const bool IsInner = Scope->getName() == "__detail" && Scope->isInStdNamespace();
  return Scope->isStdNamespace() || IsInner || Scope->getName() == "__gnu_cxx" ? D->getName() : "";
}

StringRef datause::stdName(QualType Type) {
  const CXXRecordDecl *Class = Type->getAsCXXRecordDecl();
  return Class ? stdName(Class) : "";
}

SmallVector<QualType, 8> datause::partsOf(const CXXRecordDecl *Class) {
  SmallVector<QualType, 8> Parts;
  for (const CXXBaseSpecifier &Base : Class->bases())
    if (!Base.isVirtual())
      Parts.push_back(Base.getType());
  for (const FieldDecl *Field : Class->fields())
    Parts.push_back(Field->getType());
  return Parts;
}

static const CXXRecordDecl *classOf(QualType Type) {
  return Type->getBaseElementTypeUnsafe()->getAsCXXRecordDecl();
}

static StdKind kindNamed(StringRef Name) {
  static const struct {
    StdKind Kind;
    std::initializer_list<StringRef> Names;
  } Kinds[] = {
      {StdKind::String, {"basic_string"}},
      {StdKind::Vector, {"vector"}},
      {StdKind::List, {"list", "deque"}},
      {StdKind::Set, {"set", "multiset", "unordered_set", "unordered_multiset"}},
      {StdKind::Map, {"map", "multimap", "unordered_map", "unordered_multimap"}},
      {StdKind::Iterator,
       {"__normal_iterator", "_Deque_iterator", "_List_iterator", "_List_const_iterator",
        "_Rb_tree_iterator", "_Rb_tree_const_iterator", "_Node_iterator", "_Node_const_iterator",
        "__wrap_iter", "__deque_iterator", "__list_iterator", "__list_const_iterator",
        "__map_iterator", "__map_const_iterator", "__tree_const_iterator", "__hash_const_iterator",
        "__hash_map_iterator", "__hash_map_const_iterator"}},
      {StdKind::UniquePtr, {"unique_ptr"}},
      {StdKind::Function, {"function"}},
      {StdKind::SharedPtr, {"shared_ptr"}},
      {StdKind::Stream,
       {"ios_base", "basic_ios", "basic_istream", "basic_ostream", "basic_iostream",
        "basic_ifstream", "basic_ofstream", "basic_fstream"}},
      {StdKind::StringStream, {"basic_istringstream", "basic_ostringstream", "basic_stringstream"}},
  };
  for (const auto &[Kind, Names] : Kinds)
    if (compat::isAmong(Names, Name))
      return Kind;
  return StdKind::None;
}

static QualType valueTypeOf(const CXXRecordDecl *Class) {
  for (const Decl *Each : Class->lookup(&Class->getASTContext().Idents.get("value_type")))
    if (const auto *Alias = dyn_cast<TypedefNameDecl>(Each))
      return Alias->getUnderlyingType().getCanonicalType();
  return {};
}

/// Whether the class is the library's, and the user has specialised none of its members.
bool StdTypes::isUntouched(const CXXRecordDecl *Class) const {
  auto IsLibrarys = [&](const Decl *D) { return Locs.isSystem(D->getLocation()); };
  return IsLibrarys(Class) && llvm::all_of(Class->methods(), [&](const CXXMethodDecl *Method) {
           return Method->getTemplateSpecializationKind() != TSK_ExplicitSpecialization ||
                  llvm::all_of(Method->redecls(), IsLibrarys);
         });
}

/// Whether a template argument after the element types is the library's own, and calls nothing.
bool StdTypes::isStandardPolicy(const TemplateArgument &Argument, QualType Key) const {
  const CXXRecordDecl *Class = Argument.getKind() == TemplateArgument::Type
                                   ? Argument.getAsType()->getAsCXXRecordDecl()
                                   : nullptr;
  if (!Class || !isUntouched(Class))
    return false;
  if (!compat::isAmong({"less", "greater", "hash", "equal_to"}, stdName(Class)))
    return compat::isAmong({"allocator", "char_traits", "default_delete"}, stdName(Class));
  const QualType Compared =
      cast<ClassTemplateSpecializationDecl>(Class)->getTemplateArgs()[0].getAsType();
  return Compared->isVoidType() || Class->getASTContext().hasSameUnqualifiedType(Compared, Key);
}

/// Whether a comparison of the user's for `Compared` may be found by way of a part of its type.
bool StdTypes::hasOwnComparison(QualType Compared, QualType Part) const {
  while (Part->isPointerType())
    Part = Part->getPointeeType();
  const TagDecl *Tag = Part->getAsTagDecl();
  if (!Tag)
    return false;
  ASTContext &Context = Tag->getASTContext();
  auto MayApply = [&](const NamedDecl *Each) {
    const FunctionDecl *Operator = Each->getAsFunction();
    if (!Operator || !Operator->getNumParams() || Locs.isSystem(Operator->getLocation()))
      return false;
    const QualType First = Operator->getParamDecl(0)->getType().getNonReferenceType();
    if (!First->isDependentType())
      return Context.hasSameUnqualifiedType(First, Compared);
    const auto *Instance = First->getAs<TemplateSpecializationType>();
    const TemplateDecl *Template =
        Instance ? Instance->getTemplateName().getAsTemplateDecl() : nullptr;
    return !Template || Template->isInStdNamespace() || !isa<ClassTemplateDecl>(Template);
  };
  for (const auto Kind : {OO_Less, OO_Greater, OO_EqualEqual, OO_Spaceship})
    if (llvm::any_of(Tag->getEnclosingNamespaceContext()->lookup(
                         Context.DeclarationNames.getCXXOperatorName(Kind)),
                     MayApply))
      return true;
  bool Found = false;
  if (const auto *Instance = dyn_cast<ClassTemplateSpecializationDecl>(Tag);
      Instance && stdName(Instance) == "pair")
    for (const TemplateArgument &Each : Instance->getTemplateArgs().asArray())
      Found = Found || hasOwnComparison(Compared, Each.getAsType());
  if (const auto *Class = dyn_cast<CXXRecordDecl>(Tag); Class && Class->hasDefinition())
    for (const CXXBaseSpecifier &Base : Class->bases())
      Found = Found || hasOwnComparison(Compared, Base.getType());
  return Found;
}

bool StdTypes::isKey(QualType Type) {
  if (Type->isEnumeralType())
    return !hasOwnComparison(Type, Type);
  if (Type->isScalarType() || of(Type).Kind == StdKind::String)
    return true;
  const CXXRecordDecl *Class = Type->getAsCXXRecordDecl();
  return stdName(Type) == "pair" && Class->hasDefinition() && !hasOwnComparison(Type, Type) &&
         llvm::all_of(Class->fields(),
                      [&](const FieldDecl *Each) { return isKey(Each->getType()); });
}

StdType StdTypes::container(const ClassTemplateSpecializationDecl *Class, StdKind Kind) {
  const ArrayRef<TemplateArgument> Arguments = Class->getTemplateArgs().asArray();
  StdType Result{Kind, valueTypeOf(Class), false, !Class->getName().contains("multi")};
  const bool IsStandard =
      !Result.Element.isNull() &&
      llvm::all_of(Arguments.drop_front(Kind == StdKind::Map ? 2 : 1),
                   [&](const TemplateArgument &Each) {
                     return isStandardPolicy(Each, Arguments.front().getAsType());
                   });
  if (Kind == StdKind::Vector && IsStandard && Result.Element->isBooleanType())
    return {};
  if (!IsStandard || !isPlain(Result.Element) ||
      (Kind == StdKind::String && !Result.Element->isIntegerType()) ||
      (Result.isKeyed() && !isKey(Arguments.front().getAsType())))
    return {StdKind::Opaque, {}};
  return Result;
}

StdType StdTypes::classify(const CXXRecordDecl *Class) {
  const StdKind Kind = kindNamed(stdName(Class));
  if (Kind == StdKind::None || !Class->hasDefinition() || !Locs.isSystem(Class->getLocation()))
    return {};
  const auto *Instance = dyn_cast<ClassTemplateSpecializationDecl>(Class);
  if (!Instance)
    return Kind == StdKind::Stream ? StdType{Kind, {}} : StdType{};
  const ArrayRef<TemplateArgument> Arguments = Instance->getTemplateArgs().asArray();
  const QualType First = Arguments.front().getAsType();
  switch (Kind) {
  case StdKind::Iterator: {
    const bool Wraps = Class->getName() == "__normal_iterator" || Class->getName() == "__wrap_iter";
    const QualType Element = Wraps ? First->getPointeeType() : valueTypeOf(Class);
    return Element.isNull() ? StdType{} : StdType{Kind, Element, Wraps};
  }
  case StdKind::UniquePtr:
    return isStandardPolicy(Arguments[1], First) ? StdType{Kind, First} : StdType{};
  case StdKind::SharedPtr:
    return {First->isArrayType() ? StdKind::Opaque : Kind, First};
  case StdKind::Function:
    // That of libc++ is made of virtual functions, which the analysis follows as they are.
    return Class->getNumBases() &&
                   stdName(std::prev(Class->bases_end())->getType()) == "_Function_base"
               ? StdType{Kind, First}
               : StdType{};
  case StdKind::Stream:
  case StdKind::StringStream:
    return {isStandardPolicy(Arguments[1], First) ? Kind : StdKind::Opaque, First};
  default:
    return container(Instance, Kind);
  }
}

StdType StdTypes::of(const RecordDecl *Record) {
  const auto *Class = dyn_cast_or_null<CXXRecordDecl>(Record);
  if (!Class)
    return {};
  Class = Class->hasDefinition() ? Class->getDefinition() : Class;
  // A container whose elements hold its own type finds this answer while it is being classified.
  if (auto [Entry, IsNew] = Known.try_emplace(Class, StdType{StdKind::Opaque, {}}); !IsNew)
    return Entry->second;
  const StdType Found = classify(Class);
  return Known[Class] = Found;
}

StdType StdTypes::of(QualType Type) { return of(Type->getAsCXXRecordDecl()); }

static bool runsOwnCode(const CXXMethodDecl *Method) {
  const FunctionDecl *Definition = nullptr;
  if (!Method->isUserProvided())
    return false;
  return !isa<CXXDestructorDecl>(Method) || !Method->isInlined() ||
         !Method->isDefined(Definition) || !Definition->hasTrivialBody();
}

static bool hasOwnCopying(const CXXRecordDecl *Class) {
  return llvm::any_of(Class->decls(), [](const Decl *Member) {
    const auto *Method = dyn_cast_or_null<CXXMethodDecl>(Member->getAsFunction());
    if (!Method)
      return false;
    const auto *Constructor = dyn_cast<CXXConstructorDecl>(Method);
    // A template may be a better match than the copy constructor or assignment.
    if (isa<FunctionTemplateDecl>(Member))
      return (Constructor || Method->getOverloadedOperator() == OO_Equal) &&
             Method->getMinRequiredArguments() <= 1;
    return runsOwnCode(Method) &&
           ((Constructor && Constructor->isCopyOrMoveConstructor()) ||
            isa<CXXDestructorDecl>(Method) || Method->isCopyAssignmentOperator() ||
            Method->isMoveAssignmentOperator());
  });
}

bool StdTypes::hasPlainParts(const CXXRecordDecl *Class) {
  const StringRef Tuples[] = {"pair",       "tuple",        "_Tuple_impl",
                              "_Head_base", "__tuple_impl", "__tuple_leaf"};
  const bool IsTuple = llvm::is_contained(Tuples, stdName(Class));
  if (!IsTuple && Class->isTriviallyCopyable())
    return true;
  if (Class->isUnion() || Class->getNumVBases() || (!IsTuple && hasOwnCopying(Class)))
    return false;
  return llvm::all_of(partsOf(Class), [&](QualType Part) {
    // Assigning a tuple of references assigns what they refer to.
    return !(IsTuple && Part->isReferenceType()) && isPlain(Part);
  });
}

bool StdTypes::isPlain(QualType Type) {
  const CXXRecordDecl *Class = classOf(Type);
  if (!Class)
    return true;
  if (const StdType Std = of(Class))
    return Std.Kind != StdKind::Opaque && !Std.isStream();
  if (!Class->hasDefinition())
    return false;
  Class = Class->getDefinition();
  if (auto [Entry, IsNew] = Plain.try_emplace(Class, false); !IsNew)
    return Entry->second;
  const bool Found = hasPlainParts(Class);
  return Plain[Class] = Found;
}

bool StdTypes::isFlat(QualType Type) {
  const CXXRecordDecl *Class = classOf(Type);
  if (!Class)
    return true;
  if (const StdType Std = of(Class))
    return Std.Kind == StdKind::String || Std.Kind == StdKind::Iterator;
  return isPlain(Type) && !Class->isDynamicClass() &&
         (Class->isTriviallyCopyable() ||
          llvm::all_of(partsOf(Class), [&](QualType Part) { return isFlat(Part); }));
}

bool datause::hasOwnDelete(const CXXRecordDecl *Class) {
  DeclarationNameTable &Names = Class->getASTContext().DeclarationNames;
  auto Lacks = [&](const CXXRecordDecl *Each) {
    return Each->lookup(Names.getCXXOperatorName(OO_Delete)).empty() &&
           Each->lookup(Names.getCXXOperatorName(OO_Array_Delete)).empty();
  };
  return !Lacks(Class) || !Class->forallBases(Lacks);
}

bool StdTypes::hasPartToDestroy(const CXXRecordDecl *Class) {
  const StdType Std = of(Class);
  if (Std.Kind == StdKind::UniquePtr) {
    const CXXRecordDecl *Owned = classOf(Std.Element);
    return Owned && (!Owned->hasDefinition() || Owned->isPolymorphic() || hasOwnDelete(Owned) ||
                     needsDestruction(Std.Element));
  }
  if (Std.isContainer())
    return needsDestruction(Std.Element);
  if (Std)
    return Std.Kind == StdKind::Opaque || Std.isShared() || Std.Kind == StdKind::Stream;
  const CXXDestructorDecl *Destructor = Class->getDestructor();
  return (Destructor && runsOwnCode(Destructor)) || Class->getNumVBases() ||
         llvm::any_of(partsOf(Class), [&](QualType Part) { return needsDestruction(Part); });
}

bool StdTypes::needsDestruction(QualType Type) {
  const CXXRecordDecl *Class = classOf(Type);
  if (!Class || !Class->hasDefinition() || Class->hasTrivialDestructor())
    return false;
  Class = Class->getDefinition();
  if (auto [Entry, IsNew] = Destroyed.try_emplace(Class, true); !IsNew)
    return Entry->second;
  const bool Found = hasPartToDestroy(Class);
  return Destroyed[Class] = Found;
}
