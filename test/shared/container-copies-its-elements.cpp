// The library copies and assigns records by their implicit members, and the copy is read.
#include <deque>
#include <list>
#include <stdio.h>
#include <stdlib.h>
#include <string>
#include <unistd.h>

struct Rule {
  std::string name;
  int weight = 0;
};
struct Plain {
  int rank;
};

int main(int argc, char **argv) {
  auto *rule = new Rule;
  auto *plain = new Plain();
  for (int letter; (letter = getopt(argc, argv, "n:w:r:")) != -1;) {
    if (letter == 'n')
      rule->name = optarg; // used: rule->name
    else if (letter == 'w')
      rule->weight = atoi(optarg); // used: rule->weight
    else if (letter == 'r')
      plain->rank = atoi(optarg); // used: plain->rank
  }
  std::list<Rule> rules(2, *rule);
  std::deque<Plain> plains(1);
  plains.assign(2, *plain);
  printf("%s %d %d\n", rules.back().name.c_str(), rules.back().weight, plains[1].rank);
}

// RUN: %check-marks %s
