/* The jobs of one capture. They may run anywhere, so each unit carries what it takes to see that
 * another is missing: how many files there are, and the names of some of them. A list of all in
 * each would grow with the square of the project. */
#ifndef DU_CLI_PLAN_H
#define DU_CLI_PLAN_H

#include "units/unit.h"

enum { MAX_NEXT = 32 };

/* What else belongs to the program, besides the plan's files. */
enum rest { REST_NOTHING, REST_OF_DATABASE, REST_UNSEEN };

struct job {
  uint64_t plan;
  size_t file, file_count;   /* from 0, in the order of their names */
  size_t build, build_count; /* of that file */
  enum rest rest;
  uint64_t whole; /* as in struct units */
};

/* The caller frees it. */
char *spell_job(const struct job *job);
bool parse_job(const char *text, struct job *job);

/* It borrows the names of the units. */
struct plan {
  struct job *jobs; /* by unit */
  struct strings files;
};

struct plan make_plan(const struct units *units);
/* The files that follow the job's, going round. The list borrows them. */
struct strings next_files(const struct plan *plan, const struct job *job);
void plan_free(struct plan *plan);

#endif
