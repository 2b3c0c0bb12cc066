/* The files of one run, on their way from a name to SIL. */
#ifndef DU_CLI_UNIT_H
#define DU_CLI_UNIT_H

#include "base/memory.h"
#include "units/spool.h"

/* One compile of one file. With neither SIL nor a failure it is yet to be captured. It owns its
 * strings. */
struct unit {
  char *name;      /* in messages and findings */
  char *path;      /* to open it by */
  char *directory; /* where its build compiles it; null if the user gave the flags */
  struct strings flags;
  size_t build_flag_count; /* the first flags, which may be meant for another compiler */
  struct spooled sil;
  bool is_cached;
  char *failure;
  struct buffer compiler_output;
};

/* It starts zeroed. Once it is sorted, the units of one file are adjacent. */
struct units {
  struct unit *items;
  size_t count, capacity;
  struct spool spool;
  bool has_unseen_code; /* that could not be a unit */
  bool is_selection;    /* of a database that has other sources too */
  uint64_t whole;       /* the sum of the weights of all that database's sources */
  struct strings roots; /* of units that were read from files; it owns these */
};

/* The result moves when the next is added. */
struct unit *add_unit(struct units *units, const char *name, const char *path);
/* Also drops each unit that repeats the compile of another. */
void sort_units(struct units *units);
/* The index after the last unit of the file whose first unit is `first`. */
size_t end_of_file(const struct units *units, size_t first);
void units_free(struct units *units);

/* Sums of these tell sets of files apart. */
uint64_t weight_of_name(const char *name);

/* Names each file that has failed, with the cause, and returns how many there are. */
size_t print_failures(const struct units *units);
/* One line about `count` files that are left out without an error. */
void print_unseen_files(const char *first, size_t count, const char *why);

#endif
