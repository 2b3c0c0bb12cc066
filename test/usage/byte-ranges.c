// RUN: %check-marks %s
// Memory is told apart by bits, whatever the types say.
#include <stddef.h>
#include <string.h>

struct flags { unsigned verbose : 1, quiet : 1; }; // may: quiet
int bit_fields(int verbose,
               int quiet) { // unused: quiet
  struct flags flags = {0};
  flags.verbose = verbose;
  flags.quiet = quiet;
  return flags.verbose;
}

struct row { double value, weight; };
double column(int n, double value,
              double weight) { // unused: weight
  struct row rows[8];
  double sum = 0;
  for (int i = 0; i < n; i++)
    rows[i] = (struct row){value, weight};
  for (int i = 0; i < n; i++)
    sum += rows[i].value;
  return sum;
}

struct person { char name[8]; int age; };
int member_array(int i, char letter,
                 int age) { // unused: age
  struct person person = {"", age};
  person.name[i] = letter;
  return (int)strlen(person.name);
}

struct outer { int key; char name[8]; };
static int key_of(char *name) { return ((struct outer *)(name - offsetof(struct outer, name)))->key; }
int container_of(int key) { // used: key
  struct outer outer = {key, ""};
  return key_of(outer.name);
}

int half_overwritten(unsigned word) { // used: word
  unsigned copy = word;
  *(unsigned char *)&copy = 0;
  return (int)copy;
}

int one_element_overwritten(int i, int value) { // used: value
  int table[4] = {value, value, value, value};
  table[i] = 0;
  return table[1];
}

int wiped(int value) { // unused: value
  struct person person = {"", value};
  memset(&person, 0, sizeof person);
  return person.age;
}

int wiped_in_part(int value, size_t n) { // used: value
  struct person person = {"", value};
  memset(&person, 0, n);
  return person.age;
}

struct pair { int left, right; };
static struct pair swap(struct pair pair) { return (struct pair){pair.right, pair.left}; }
int by_value(int left, // unused: left
             int right) {
  struct pair pair = {left, right};
  return swap(pair).left;
}

struct counted { int before; char text[8]; int after; };
static int beyond(char *text, int back) { return *text + *(int *)(text - back + 12); }
int leaves_the_array(int after, int back) { // used: after
  struct counted counted = {0, "", after};
  return beyond(counted.text, back);
}
