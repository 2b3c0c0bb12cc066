"""The programs that utils/oracles/refute-claims generates, and how it runs them."""
