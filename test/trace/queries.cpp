// Each sink that a secret reaches has a twin that it does not.
// DEFINE: %{none} = %exits 0 %datause flows %s --expect-none
// DEFINE: %{some} = %exits 1 %datause flows %s --expect-none

// RUN: %{none} --from correlated:getenv --to system | FileCheck %s --check-prefix NONE
// RUN: %{some} --from uncorrelated:getenv --to system | FileCheck %s --check-prefix CHAIN
// RUN: %{none} --from gender --to score:return && %{some} --from age --to score:return
// RUN: %{none} --from gender --to putchar && %{some} --from age --to putchar
// RUN: %{some} --from level --to refused | FileCheck %s --check-prefix THROWN
// RUN: %{none} --from level --to before
// RUN: %{some} --from seed --to drawn && %{none} --from seed --to before
// RUN: %{none} --from getenv --to popen
#include <cstdio>
#include <cstdlib>

// NONE: no flow

// CHAIN: 'getenv' in uncorrelated ({{.*}}) may reach 'system' in uncorrelated ({{.*}}) by data
// CHAIN: is passed to 'Keeps::first' as 's'
// CHAIN: is passed to 'Blanks::second' as 's'
// CHAIN: it reaches 'system'

// THROWN: may reach 'refused' {{.*}} by control

struct Keeps {
  virtual const char *first(const char *s) { return s; }
  virtual const char *second(const char *) { return "true"; }
};
struct Blanks : Keeps {
  const char *first(const char *) override { return "true"; }
  const char *second(const char *s) override { return s; }
};

static void correlated(Keeps *one) { std::system(one->second(one->first(std::getenv("A")))); }

static void uncorrelated(Keeps *one, Keeps *other) {
  std::system(other->second(one->first(std::getenv("B"))));
}

struct Person {
  int age, gender;
};
static int same(int value) { return value; }
static int score(const Person &person) {
  same(person.gender);
  return same(person.age);
}

static void require(int level) {
  if (level < 0)
    throw 1;
}

static int catches(int level) {
  int before = 3;
  int refused = 0;
  try {
    require(level);
  } catch (int) {
    refused = 1;
  }
  return before + refused;
}

static int draws(unsigned seed) {
  std::srand(seed);
  int drawn = std::rand();
  return drawn;
}

int main(int argc, char **) {
  Person person{std::getchar(), std::getchar()};
  std::putchar(score(person));
  Keeps keeps;
  Blanks blanks;
  correlated(argc > 1 ? &keeps : &blanks);
  uncorrelated(&keeps, &blanks);
  return draws(argc) + catches(argc);
}
