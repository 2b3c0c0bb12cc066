// Lowers one translation unit: its own definitions, and what they reach in system headers.
#ifndef DATAUSE_PLUGIN_LOWER_UNITLOWERING_H
#define DATAUSE_PLUGIN_LOWER_UNITLOWERING_H

#include "unit/Unit.h"

namespace datause {

using FunctionLocations = llvm::StringMap<clang::SourceLocation>;

/// What is in a preamble is only read as far as the rest reaches it.
FunctionLocations lowerUnit(Unit &U, bool HasPreamble);

} // namespace datause

#endif
