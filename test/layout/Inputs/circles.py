"""Lists the groups of source files that call each other in a circle, from their object files.

Usage: circles.py ROOT BUILD [FOLDER...]
The files of each FOLDER count as one.
"""
import json
import shlex
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path


def symbols_in(objects: list[Path]) -> Iterator[tuple[Path, str, str]]:
    listing = subprocess.check_output(["nm", "--portability", "-A", *objects], text=True)
    for line in listing.splitlines():
        made, _, entry = line.rpartition(": ")
        symbol, kind = entry.split()[:2]
        yield Path(made), symbol, kind


def objects_in(root: Path, build: Path) -> Iterator[tuple[str, Path]]:
    for entry in json.loads((build / "compile_commands.json").read_text(encoding="utf-8")):
        words = shlex.split(entry["command"])
        source, made = Path(entry["file"]), Path(entry["directory"], words[words.index("-o") + 1])
        is_product = source.is_relative_to(root) and not made.is_relative_to(build / "test")
        if is_product and not source.is_relative_to(build):
            yield str(source.relative_to(root)), made


def reached_from(start: str, calls: dict[str, set[str]]) -> set[str]:
    reached, pending = set[str](), [start]
    while pending:
        news = calls[pending.pop()] - reached
        reached |= news
        pending += news
    return reached


def main() -> int:
    root, build = (Path(each).resolve() for each in sys.argv[1:3])
    defined: dict[str, str] = {}
    needed: dict[str, set[str]] = {}
    names = {made: next((each for each in sys.argv[3:] if source.startswith(each)), source)
             for source, made in objects_in(root, build)}
    for made, symbol, kind in symbols_in(list(names)):
        wanted = needed.setdefault(names[made], set())
        if kind == "U":
            wanted.add(symbol)
        elif kind == "T" and symbol != "main":
            defined[symbol] = names[made]
    calls = {
        name: {defined[each] for each in wanted if each in defined} - {name}
        for name, wanted in needed.items()
    }
    reached = {name: reached_from(name, calls) for name in calls}
    circles = {" ".join(sorted(o for o in reached[name] if name in reached[o])) for name in calls}
    for circle in sorted(filter(None, circles)):
        print("circle:", circle)
    print(f"{len(calls)} files")
    return int(any(circles))


sys.exit(main())
