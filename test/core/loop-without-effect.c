// The loop halves a copy, so the number of rounds changes nothing.
int decay(int level,
          int rounds) {  // unused: rounds
  int copy = level;  // may: copy
  for (int i = 0; i < rounds; i++)  // may: i
    copy = copy / 2;
  return level;
}

// RUN: %check-marks %s
