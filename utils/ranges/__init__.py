"""The programs that utils/refute-ranges generates, and the elements that a warning names."""
