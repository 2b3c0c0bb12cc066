struct limits {
  int depth; // used: depth
  int width; // unused: width
} limits;
int depth(void);
int main(void) {
  limits.depth = limits.width = 3;
  return depth();
}
