// The third coordinate is stored, and the second is squared twice.
#include <math.h>

struct point { double x, y, z; };  // may: *z

double length(double east, double north,
              double up) {  // unused: up
  struct point p = {east, north, up};  // may: p.z
  return sqrt(p.x * p.x + p.y * p.y + p.y * p.y);
}

// Reading only some fields of a parameter is ordinary.
double easting(const struct point *p) { return p->x; }

// RUN: %check-marks %s
