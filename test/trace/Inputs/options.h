struct options {
  int width, depth;
};
void parse(struct options *options);
static inline int doubled(int value) { return 2 * value; }
