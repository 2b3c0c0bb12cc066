// RUN: %check-marks %s
// RUN: %if-libcxx %check-marks %s -stdlib=libc++
// flags: -std=c++20
// The elements of a list or a deque have no fixed index, but keep their fields apart.
#include <deque>
#include <list>
#include <queue>

struct Job { int cost, owner; };

int listed(int cost,    // used: cost
           int owner) { // unused: owner
  std::list<Job> jobs;
  jobs.push_back({cost, owner});
  int sum = 0;
  for (const Job &job : jobs) sum += job.cost;
  return sum;
}

int queued(int cost,    // used: cost
           int owner) { // unused: owner
  std::queue<Job> jobs;
  jobs.push({cost, owner});
  return jobs.front().cost;
}

int pushed_along(int value) { // used: value
  std::deque<int> cells{value};
  cells.push_front(0);
  return cells[1];
}

int which_end(bool back) { // used: back
  std::list<int> cells{1, 2};
  if (back)
    cells.pop_back();
  else
    cells.pop_front();
  return cells.front();
}

int spliced(int value) { // used: value
  std::list<int> from{value}, to;
  to.splice(to.end(), from);
  return to.front();
}

int new_neighbour(bool inserts) { // used: inserts
  std::list<int> cells{1, 3};
  auto first = cells.begin();
  if (inserts) cells.insert(--cells.end(), 2);
  return *++first;
}

int grows_under_a_loop(bool grows) { // used: grows
  std::list<int> work{1};
  int steps = 0;
  for (int item : work) {
    if (item == 1 && grows) work.push_back(2);
    steps++;
  }
  return steps;
}
