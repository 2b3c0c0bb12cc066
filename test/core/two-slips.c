// One test assigns the wrong variable and another repeats its neighbour.
#include <stdbool.h>

bool approve(bool employed,  // unused: employed
             bool solvent,
             bool resident,  // unused: resident
             bool guarantor) {
  bool approved = true;
  if (!employed)
    employed = false;
  if (!solvent)
    approved = guarantor;
  if (!solvent)
    approved = guarantor;
  return approved;
}

// RUN: %check-marks %s
