// SIL's view of Clang's types: scalars, and records with their fields.
#ifndef DATAUSE_PLUGIN_UNIT_TYPES_H
#define DATAUSE_PLUGIN_UNIT_TYPES_H

#include "intent/HiddenCode.h"
#include "support/Locations.h"
#include "support/StdTypes.h"

#include "clang/AST/ASTContext.h"
#include "llvm/ADT/MapVector.h"
#include "llvm/ADT/SetVector.h"
#include "llvm/Support/StringSaver.h"

namespace datause {

/// Records and arrays live in memory and are never values.
bool isAggregate(clang::QualType Type);
/// The type that an _Atomic type holds, or else the type itself.
clang::QualType withoutAtomic(clang::QualType Type);

/// Whether it is a class with no data, which may lie on top of another object.
bool isEmptyClass(clang::QualType Type);

/// The parts that a class of the library has in SIL, in place of its fields.
enum class StdPart { Contents, Count, Owner = Count };

class TypeTable {
public:
  TypeTable(const clang::ASTContext &Context, du_program *Program, Locations &Locs,
            const HiddenCode &Hidden, StdTypes &Std, bool HasStrictAliasing)
      : Context(Context), Program(Program), Locs(Locs), Hidden(Hidden), Std(Std),
        HasStrictAliasing(HasStrictAliasing) {}

  du_type type(clang::QualType Type);
  /// As type(), but a bit-field has its own width.
  du_type type(const clang::FieldDecl *Field);
  /// The record of a type or of its array elements, or DU_NONE.
  du_id record(clang::QualType Type);
  /// What a subscript of the type gives, or of what it refers to.
  du_elements elements(clang::QualType Type);
  du_id field(const clang::FieldDecl *Field);
  /// The field that stands for a direct, non-virtual base.
  du_id base(const clang::CXXRecordDecl *Class, const clang::CXXRecordDecl *Base);
  du_id part(clang::QualType Type, StdPart Part);
  void flagField(const clang::FieldDecl *Field, uint32_t Flags);

  /// Says that the records in, or behind, this type may be read other than by their fields.
  void expose(clang::QualType Type);
  void expose(const clang::RecordDecl *Record);
  /// As expose(), where the program itself may be the reader, so that privacy does not help.
  void pun(clang::QualType Type);
  void pun(const clang::RecordDecl *Record);
  /// As pun(), for code that only moves whole records, or keeps their addresses as `void *`.
  void punInPassing(clang::QualType Type);
  /// Says that the address of the record in, or behind, this type becomes another type.
  void convert(clang::QualType Type);
  /// Says that a field is named for its offset or its address, where no instruction shows that.
  void takeOffset(const clang::FieldDecl *Field);
  /// Puns the records that a cast lets one see as something else.
  void noteCast(const clang::CastExpr *Cast);
  void noteConversion(clang::QualType From, clang::QualType To);
  void noteOffsetOf(const clang::OffsetOfExpr *E);

  /// Hands the program the flags that were found after a record was declared.
  void finish();

private:
  struct Record {
    du_id Id = DU_NONE;
    du_record Declared{};
    std::vector<du_field> Fields;
    bool FieldsChanged = false;
  };

  du_type classify(clang::QualType Type);
  uint64_t bitsOf(clang::QualType Type) const;
  du_id record(const clang::RecordDecl *Definition);
  du_field describe(const clang::FieldDecl *Field, bool IsLast);
  void describeClass(const clang::CXXRecordDecl *Class, std::vector<du_field> &Fields);
  std::vector<du_field> describeStd(StdType Type) const;
  enum class Reach { ByValue, ThroughPointers };
  void flagAll(llvm::SetVector<const clang::RecordDecl *> &Set, uint32_t Flags, Reach How);
  du_id declare(Record &Each);

  const clang::ASTContext &Context;
  du_program *Program;
  Locations &Locs;
  const HiddenCode &Hidden;
  StdTypes &Std;
  const bool HasStrictAliasing;
  llvm::BumpPtrAllocator Allocator;
  llvm::StringSaver Names{Allocator};
  llvm::DenseMap<const clang::Type *, du_type> Scalars;
  llvm::MapVector<const clang::RecordDecl *, Record> Records;
  llvm::SetVector<const clang::RecordDecl *> Exposed, Punned, Converted, Recast;
};

} // namespace datause

#endif
