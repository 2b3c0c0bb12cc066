"""Usage: keeps_bytes.py ORIGINAL ANNOTATED

Succeeds if the second file is longer, and is the first once its ACSL comments are taken out.
"""
import re
import sys
from pathlib import Path

original, annotated = (Path(path).read_bytes() for path in sys.argv[1:])
stripped = re.sub(rb"/\*@.*?\*/(\r?\n[ \t]*| )", b"", annotated, flags=re.S)
sys.exit(len(annotated) <= len(original) or stripped != original)
