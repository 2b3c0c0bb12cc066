"""The programs that refute-ranges generates, and the elements that a warning names."""
