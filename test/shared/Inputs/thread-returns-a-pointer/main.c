// A pointer comes back through pthread_join and pthread_exit.
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct plan {
  int rounds, spare;
};
struct result {
  const struct plan *plan;
};

static void *work(void *plan) {
  struct result *result = malloc(sizeof *result);
  result->plan = plan;
  pthread_exit(result);
}

int main(int argc, char **argv) {
  static struct plan plan;
  pthread_t thread;
  void *result;
  pthread_create(&thread, NULL, work, &plan);
  pthread_join(thread, &result);
  for (int letter; (letter = getopt(argc, argv, "r:s:")) != -1;) {
    if (letter == 'r')
      plan.rounds = atoi(optarg); // used: plan.rounds
    else if (letter == 's')
      plan.spare = atoi(optarg); // unused: plan.spare
  }
  printf("%d\n", ((struct result *)result)->plan->rounds);
}
