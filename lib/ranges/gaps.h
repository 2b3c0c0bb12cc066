/* The parts of an array that hold data, and that nothing reads to any effect. That no reader
 * touches a gap is proved. That it holds data is only likely. */
#ifndef DU_RANGES_GAPS_H
#define DU_RANGES_GAPS_H

#include "ranges/fill.h"
#include "ranges/readers.h"

enum { MAX_GAPS = 4 };

struct gap {
  bool in_columns;
  struct linear first, last;
  wide period; /* if not 0, the gap is `first` plus each multiple of this */
  /* The reader that comes nearest: at which of its ends, how far it goes, and why. */
  enum side side;
  struct linear edge;
  struct blame blame;
  wide filled;             /* how many elements hold data, or 0 if that is no constant */
  struct linear extent[2]; /* by side: the ends of what holds data, each invalid if unknown */
};

struct gaps {
  struct gap items[MAX_GAPS];
  uint32_t count;
  bool is_swept; /* some reader is a loop, or has a length */
};

/* One subscript of one array. */
struct axis {
  struct function_numbers *own;
  struct span filled;
  const struct span *read;
  uint32_t read_count;
  wide capacity; /* 0 if it is not known */
};

/* False if a reader is not measured from that array. */
bool read_rows(struct axis *axis, const struct shape *shape, const struct readers *readers);
bool read_columns(struct axis *axis, const struct shape *shape, wide offset, wide column,
                  const struct readers *readers);
void find_gaps(const struct axis *axis, struct gaps *gaps);
/* Finds the elements that loops step over. `fill` is null if all of them hold data. */
void find_skipped(struct function_numbers *own, const struct shape *shape, const struct sweep *fill,
                  const struct readers *readers, struct gaps *gaps);

struct gaps gaps_of_fill(struct function_numbers *own, const struct fill *fill,
                         const struct readers *readers, wide capacity);

#endif
