// The sum skips the slots that hold two of the three parameters.
int checksum(int head,  // unused: head
             int middle,
             int tail) {  // unused: tail
  int table[] = {4, head, 6, middle, 9, 11, tail};  // may: table[*
  return table[2] + table[0] + table[4] + table[3];
}

// RUN: %check-marks %s
