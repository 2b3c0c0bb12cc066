int first(int kept, int spare) {
  (void)spare;
  return kept;
}
