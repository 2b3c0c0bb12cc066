// RUN: %check-marks %s
// An empty template that takes anything is a cast to void. One with work to do, or with a type of
// its own, is not.
template <class T> void ignore_one(const T &) {}
template <class... T> void ignore_all(T const &...) {}
template <class T> struct Box { T item; };
template <class T> void send(const Box<T> &) {}

int one(int context, int count) { // quiet(marked): context
  ignore_one(context);
  return count;
}

int several(int *cells, int size, int count) { // quiet(marked): cells, size
  ignore_all(cells, size);
  return count;
}

int boxed(int item, int count) { // unused: item
  Box<int> box{item};
  send(box);
  return count;
}
