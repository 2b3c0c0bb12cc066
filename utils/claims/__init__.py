"""The programs that utils/refute-claims generates, and how it runs them."""
