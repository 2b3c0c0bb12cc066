/* Runs the programs of utils/oracles/refute-claims, each run in a process of its own. A line of input is
 * "PROGRAM INPUT SWITCH", and is answered by "STATUS HASH" and the switches that changed a value.
 */
#define _GNU_SOURCE
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

enum { ALL_SWITCHES = -2, MAX_SWITCHES = 4096, MICROSECONDS_OF_RUN = 50000, FAILED = 2 };

extern int (*const programs[])(void);
long long nudge(int number, int applies, long long value);

static int chosen;
static char *has_changed;
static uint64_t state;

static uint32_t random_below(uint32_t end) {
  state = state * 6364136223846793005U + 1442695040888963407U;
  return (uint32_t)(state >> 33) % end;
}

static int random_number(void) {
  static const int edges[] = {-129, -128, -50, 20, 127, 128, 255, 256, 32768, 65536, -1000000};
  return random_below(6) ? (int)random_below(12) - 3
                         : edges[random_below(sizeof edges / sizeof *edges)];
}

long long nudge(int number, int applies, long long value) {
  if (!applies || (chosen != number && chosen != ALL_SWITCHES))
    return value;
  long long other = random_below(5) ? random_number() : 0;
  has_changed[number % MAX_SWITCHES] = 1;
  return other == value ? !value : other;
}

/* Some inputs end early, so that reads fail. */
static void write_input(int file) {
  char text[1024] = "";
  size_t size = 0;
  for (uint32_t count = random_below(6) ? 60 : random_below(6); count > 0; count--)
    size += (size_t)snprintf(text + size, sizeof text - size, "%d ", random_number());
  dprintf(file, "%s", text);
  lseek(file, 0, SEEK_SET);
}

static void run(int program, int output) {
  const struct itimerval limit = {.it_value.tv_usec = MICROSECONDS_OF_RUN};
  char level[16];
  snprintf(level, sizeof level, "%d", random_number());
  setenv("LEVEL", level, 1);
  dup2(output, STDOUT_FILENO);
  close(STDERR_FILENO);
  setitimer(ITIMER_VIRTUAL, &limit, NULL);
  exit(programs[program]());
}

static uint64_t hash_of(int file) {
  uint64_t hash = 0;
  unsigned char bytes[4096];
  lseek(file, 0, SEEK_SET);
  for (ssize_t count; (count = read(file, bytes, sizeof bytes)) > 0;)
    for (ssize_t i = 0; i < count; i++)
      hash = (hash ^ bytes[i]) * 1099511628211U + 1;
  return hash;
}

static void answer(int program, int seed) {
  int input = memfd_create("input", 0), output = memfd_create("output", 0), status = 0;
  state = (uint64_t)seed;
  write_input(input);
  dup2(input, STDIN_FILENO);
  memset(has_changed, 0, MAX_SWITCHES);
  pid_t child = fork();
  if (child == 0)
    run(program, output);
  if (input < 0 || output < 0 || child < 0 || waitpid(child, &status, 0) < 0)
    exit(FAILED);
  printf("%d %llu", WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status),
         (unsigned long long)hash_of(output));
  for (int i = 0; i < MAX_SWITCHES; i++)
    if (has_changed[i])
      printf(" %d", i);
  printf("\n");
  fflush(stdout);
  close(input);
  close(output);
}

int main(void) {
  static char orders[1 << 22];
  size_t size = 0;
  for (ssize_t count; (count = read(STDIN_FILENO, orders + size, sizeof orders - 1 - size)) > 0;)
    size += (size_t)count;
  has_changed = mmap(NULL, MAX_SWITCHES, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (has_changed == MAP_FAILED)
    return FAILED;
  for (char *next = orders; *next; next++) {
    int program = (int)strtol(next, &next, 10);
    int seed = (int)strtol(next, &next, 10);
    chosen = (int)strtol(next, &next, 10);
    answer(program, seed);
  }
  return 0;
}
