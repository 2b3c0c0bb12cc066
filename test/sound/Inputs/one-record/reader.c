extern struct limits { int depth, width; } limits;
int depth(void) { return limits.depth; }
