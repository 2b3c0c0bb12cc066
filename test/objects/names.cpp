// RUN: %check-marks %s
// RUN: %exits 1 %datause check %s | FileCheck %s --implicit-check-not 'note: {{.*}}this->'
// Places are spelt as in the source, and a template is judged over all its instantiations.
#include <cstdio>
#include <numeric>
#include <vector>

namespace {
struct Row {
  int mark, credits;
};
struct Base {
  int seed = 0;
};
struct Job : Base {
  int size = 0; // may: seed, credits
  void read() {
    std::scanf("%d", &size);
    std::scanf("%d", &seed); // unused: seed
  }
};
} // namespace

int member_of_a_base() {
  Job job;
  job.read();
  return job.size;
}

int through_a_reference() {
  Row storage = {};
  Row &row = storage;
  std::scanf("%d", &row.mark);
  std::scanf("%d", &row.credits); // unused: row.credits
  return storage.mark;
}

int element_of_a_container(int count) {
  std::vector<Row> table(count);
  for (int i = 0; i < count; i++) {
    std::scanf("%d", &table[i].mark);
    std::scanf("%d", &table[i].credits); // unused: table[].credits
  }
  return table[0].mark;
}

// Its size is read to no effect, but that is not all that the name stands for.
int size_of_a_container(const std::vector<int> &values) { // used: values
  values.size();
  return values[0];
}

// CHECK: parameter 'start' has no effect
// CHECK: note: 'start' is passed to '{{.*}}accumulate'{{$}}
void ends_in_the_library(const int *values, int start) { // unused: start // may: values
  std::accumulate(values, values + 4, start);
}

template <class T> int lost_in_all(T value, int spare) { // unused: spare
  return value + 1;
}
template <class T> int used_in_one(T value, int extra) { // used: extra // may: value
  if constexpr (sizeof(T) == 1)
    return extra;
  else
    return value;
}
int instantiate() {
  return lost_in_all('a', 1) + lost_in_all(1, 1) + used_in_one('a', 1) + used_in_one(1, 1);
}
