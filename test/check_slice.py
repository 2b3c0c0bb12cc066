"""Usage: check_slice.py DATAUSE FILE LETTER [ARGUMENT...]

Slices from the line whose comment has `from: LETTER`. The slice must be that line and those whose
comment has LETTER after `in:`.
"""
import json
import re
import subprocess
import sys
from pathlib import Path


def marked(lines: list[str], key: str, letter: str) -> set[int]:
    matches = ((n, re.search(rf"//.*\b{key}: ([A-Z ]+)", line)) for n, line in enumerate(lines, 1))
    return {n for n, match in matches if match and letter in match[1].split()}


def main(datause: str, path: str, letter: str, *arguments: str) -> bool:
    lines = Path(path).read_text().split("\n")
    (start,) = marked(lines, "from", letter)
    command = [datause, "slice", "--format", "json", f"{path}:{start}", *arguments]
    answer = json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)
    found = {entry["line"] for entry in answer["lines"]}
    expected = marked(lines, "in", letter) | {start}
    for n in sorted(found ^ expected):
        print(f"{path}:{n}: {'not expected' if n in found else 'missing'}: {lines[n - 1]}")
    return found != expected


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
