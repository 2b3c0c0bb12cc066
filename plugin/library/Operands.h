// What the lowering and the models of the library hand to each other.
#ifndef DATAUSE_PLUGIN_LIBRARY_OPERANDS_H
#define DATAUSE_PLUGIN_LIBRARY_OPERANDS_H

#include "support/FunctionBuilder.h"

#include "clang/AST/Expr.h"

namespace datause {

/// Where an object is, and how to read and write it.
struct Place {
  ExprId Address;
  clang::QualType Type;
  du_type Access; // narrower than the type for a bit-field
  uint32_t Flags = 0;
  /// For lanes of a vector: the value that picks them. Address and Access are then the vector's.
  ExprId Lanes = DU_NONE;
};

/// An argument that has been evaluated.
struct Operand {
  ExprId Value;         // the address, for a reference or an aggregate
  clang::QualType Type; // of the value, or of what is at the address
  bool IsAddress = false;
  bool IsExpiring = false;
  /// It stands for a base of the library's class, of which SIL knows nothing.
  bool LacksCast = false;
  const clang::Expr *Source = nullptr;
  du_range Range{};
};

/// How a value gets from one object to another.
struct Transfer {
  enum Mode {
    Copy,
    Move,
    Receive, // into the callee's own copy of a parameter; the source is left as it was
  } How;
  bool Assigns = false;
  bool IsWhole = true; // the target is no base of another object
  bool IsPart = false; // of a larger copy, so that the source does not name it
};

struct CallSite {
  du_range Range;
  uint32_t Flags = 0;
  const Place *Into = nullptr; // where an aggregate result goes, if not to a new temporary
  bool MayThrow = true;
};

} // namespace datause

#endif
