// Which classes of the C++ library are known by meaning, and which types can be copied and
// destroyed without running code of the user's.
//
// A class that is known has a layout of its own in SIL, and none of its members is ever lowered: a
// call of one has a model, or is unseen code. Code that looks at its real fields or bases makes the
// object escape, so the two layouts never meet.
#ifndef DATAUSE_PLUGIN_SUPPORT_STDTYPES_H
#define DATAUSE_PLUGIN_SUPPORT_STDTYPES_H

#include "support/Locations.h"

#include "clang/AST/ASTContext.h"
#include "clang/AST/DeclTemplate.h"

namespace datause {

enum class StdKind {
  None,
  Opaque,    // a container or string that would call code of the user's
  String,    // one cell, for both its length and its text
  Vector,    // the address of its elements, and their number
  List,      // the same, for list and deque, where an element has no fixed index
  Set,       // the same; the number stands for all the keys too
  Map,       // as Set, with pairs for elements
  Iterator,  // the address of an element
  UniquePtr, // the address of its object
  SharedPtr, // that, and the address of a block with a count and a way to destroy the object
  Function,  // as SharedPtr, for its target
  Stream,    // one cell, for its text, position and format
  StringStream,
};

struct StdType {
  StdKind Kind = StdKind::None;
  clang::QualType Element;
  bool IsContiguous = false;  // of an iterator
  bool HasUniqueKeys = false; // of a set or map

  explicit operator bool() const { return Kind != StdKind::None; }
  bool isContainer() const { return Kind >= StdKind::Vector && Kind <= StdKind::Map; }
  bool isKeyed() const { return Kind == StdKind::Set || Kind == StdKind::Map; }
  bool isShared() const { return Kind == StdKind::SharedPtr || Kind == StdKind::Function; }
  bool isStream() const { return Kind >= StdKind::Stream; }
  /// Whether it is just one pointer, and so can stay out of memory.
  bool isHandle() const { return Kind == StdKind::Iterator || Kind == StdKind::UniquePtr; }
};

/// The name of a declaration in namespace std or in a namespace of its implementation. Else empty.
llvm::StringRef stdName(const clang::NamedDecl *D);
llvm::StringRef stdName(clang::QualType Type);

/// The non-virtual bases and then the fields, as types.
llvm::SmallVector<clang::QualType, 8> partsOf(const clang::CXXRecordDecl *Class);

/// Whether it, or a base, has an `operator delete`.
bool hasOwnDelete(const clang::CXXRecordDecl *Class);

class StdTypes {
public:
  explicit StdTypes(const Locations &Locs) : Locs(Locs) {}

  StdType of(clang::QualType Type);
  StdType of(const clang::RecordDecl *Record);

  /// Whether copying, moving and assigning it do just that to each of its parts.
  bool isPlain(clang::QualType Type);
  /// Whether it is plain and owns no memory, so that a copy of its parts' bits will do.
  bool isFlat(clang::QualType Type);
  /// Whether the library alone compares and hashes it.
  bool isKey(clang::QualType Type);
  /// Whether destroying it may do more than free memory.
  bool needsDestruction(clang::QualType Type);

private:
  using Answers = llvm::DenseMap<const clang::CXXRecordDecl *, bool>;

  StdType classify(const clang::CXXRecordDecl *Class);
  StdType container(const clang::ClassTemplateSpecializationDecl *Class, StdKind Kind);
  bool isUntouched(const clang::CXXRecordDecl *Class) const;
  bool hasOwnComparison(clang::QualType Compared, clang::QualType Part) const;
  bool isStandardPolicy(const clang::TemplateArgument &Argument, clang::QualType Key) const;
  bool hasPlainParts(const clang::CXXRecordDecl *Class);
  bool hasPartToDestroy(const clang::CXXRecordDecl *Class);

  const Locations &Locs;
  llvm::DenseMap<const clang::CXXRecordDecl *, StdType> Known;
  Answers Plain, Destroyed;
};

} // namespace datause

#endif
