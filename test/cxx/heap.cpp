// RUN: %check-marks %s
// flags: -std=c++20
// `new` makes an object with fields of its own, and `delete` runs its destructor.
#include <cstdio>
#include <new>

struct Entry { int key, weight; };

Entry *returned(int weight) { return new Entry{0, weight}; } // used: weight
int deleted(int key,      // used: key
            int weight) { // unused: weight
  Entry *entry = new Entry{key, weight};
  int result = entry->key;
  delete entry;
  return result;
}

int in_place(int key,      // used: key
             int weight) { // unused: weight
  Entry entry;
  new (&entry) Entry{key, weight};
  return entry.key;
}

struct Loud {
  int id = 0, spare = 0;
  ~Loud() { std::printf("%d", id); }
};
void destructor_reads(int id,      // used: id
                      int spare) { // unused: spare
  delete new Loud{id, spare};
}
void one_destructor_each(unsigned count) { delete[] new Loud[count]; } // used: count

struct Pooled {
  static void *operator new(std::size_t size, int pool) {
    std::printf("%d", pool);
    return ::operator new(size);
  }
};
Pooled *placement_argument(int pool) { return new (pool) Pooled; } // used: pool

struct Refuses {
  static void *operator new(std::size_t size, int) { return ::operator new(size); }
  static void operator delete(void *, int pool) { std::printf("%d", pool); }
  Refuses() { throw 1; }
};
void placement_delete_gets_it(int pool) { new (pool) Refuses; } // used: pool
