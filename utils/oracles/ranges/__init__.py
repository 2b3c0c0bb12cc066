"""The programs that utils/oracles/refute-ranges generates, and the elements that a warning names."""
