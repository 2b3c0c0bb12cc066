// RUN: %check-marks %s
// `release` has work to do in another build, and `forget` in none.
static void release(void *block) {
#ifdef HAVE_PAGES
  give_back(block);
#else
  (void)block;
#endif
}
static void forget(void *block) { (void)block; }

void release_large(void *block, int size) { // quiet(configuration): size
  if (size > 4096)
    release(block);
}

void forget_large(void *block, int size) { // unused: size
  if (size > 4096)
    forget(block);
}
