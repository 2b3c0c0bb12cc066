// RUN: %check-marks %s
// Three functions of one family ignore `host` by convention. Two that ignore `mask` are no family.
int field_read(int host, int bits) { return bits; }       // quiet(signature): host
int field_raise(int host, int bits) { return bits + 1; }  // quiet(signature): host
int field_lower(int host, int bits) { return bits - 1; }  // quiet(signature): host
int record_read(int host, int bits) { return bits * 2; }  // unused: host
int field_left(int mask, int bits) { return bits << 1; }  // unused: mask
int field_right(int mask, int bits) { return bits >> 1; } // unused: mask
