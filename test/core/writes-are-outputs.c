// A function that returns nothing still has effects through memory and streams.
#include <stdio.h>
#include <string.h>

struct account { long balance; char owner[16]; };
long fees_total;
void audit(long amount);

void deposit(struct account *to, long amount, long fee, const char *name,
             long audited, FILE *log, int code,
             long bonus) {  // unused: bonus
  struct account preview = *to;  // may: preview, preview.*
  preview.balance += bonus;
  to->balance += amount;
  fees_total += fee;
  snprintf(to->owner, sizeof to->owner, "%s", name);
  audit(audited);
  fprintf(log, "%d\n", code);
}

// RUN: %check-marks %s
