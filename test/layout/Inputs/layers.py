"""Lists the includes that run against the tables of folders in docs/architecture.md.

Usage: layers.py ROOT
"""
import re
import sys
from collections.abc import Iterator
from pathlib import Path

TABLE = re.compile(r"^\| folder in `(.+)/` .*\n.*\n((?:\|.*\n)+)", re.MULTILINE)
ROW = re.compile(r"^\| `(\w+)`", re.MULTILINE)
INCLUDE = re.compile(r'^#include "(?!datause/|clang/|llvm/)(\w+)/', re.MULTILINE)


def faults_in(tree: Path, layers: list[str]) -> Iterator[str]:
    for source in sorted([*tree.glob("*/*.[ch]"), *tree.glob("*/*.cpp")]):
        layer = source.parent.name
        if layer not in layers:
            yield f"{layer} has no row"
            continue
        for included in INCLUDE.findall(source.read_text(encoding="utf-8")):
            if included not in layers[:layers.index(layer) + 1]:
                yield f"{layer}/{source.name} includes {included}"


def main() -> int:
    root = Path(sys.argv[1])
    status = 0
    for name, rows in TABLE.findall((root / "docs/architecture.md").read_text(encoding="utf-8")):
        faults = list(faults_in(root / name, ROW.findall(rows)))
        print(f"{name}: {'; '.join(faults) or 'in order'}")
        status |= bool(faults)
    return status


sys.exit(main())
