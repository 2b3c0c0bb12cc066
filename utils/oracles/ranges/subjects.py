"""Works out which cells of an array a subject such as `a[0..n-2].x` stands for."""
from __future__ import annotations

import re
from collections.abc import Mapping

# The subscripts and field names that lead to one number.
Cell = tuple[int | str, ...]

SUBJECT = re.compile(r"(\w+)((?:\[[^][]*\]|\.\w+)+)")
STEP = re.compile(r"\[([^][]*)\]|\.(\w+)")
PERIODIC = re.compile(r"(\d+)\*i(?:\+(\d+))?")
TERM = r"(?:(\d+)\*)?(end-a|\w+(?:\.size\(\))?)"


class BadSubject(Exception):
    pass


def evaluate(formula: str, names: Mapping[str, int]) -> int:
    if not re.fullmatch(f"-?{TERM}(?:[-+]{TERM})*", formula):
        raise BadSubject(f"'{formula}' is no formula")
    total = 0
    for sign, factor, name in re.findall(f"([-+]?){TERM}", formula):
        if not name.isdigit() and name not in names:
            raise BadSubject(f"'{name}' has no one value")
        total += int(sign + (factor or "1")) * (int(name) if name.isdigit() else names[name])
    return total


def indexes_of(subscript: str, names: Mapping[str, int], count: int) -> range:
    if not subscript:
        return range(count)
    if periodic := PERIODIC.fullmatch(subscript):
        return range(int(periodic[2] or 0), count, int(periodic[1]))
    first, dots, last = subscript.partition("..")
    return range(evaluate(first, names), evaluate(last if dots else first, names) + 1)


def cells_of(subject: str, array: str, cells: list[Cell], names: Mapping[str, int]) -> list[Cell]:
    """A range may be empty, or reach beyond a short array."""
    parsed = SUBJECT.fullmatch(subject)
    if not parsed or parsed[1] != array:
        raise BadSubject(f"it is no part of '{array}'")
    chosen = cells
    for depth, (subscript, field) in enumerate(STEP.findall(parsed[2])):
        steps = {cell[depth] if depth < len(cell) else None for cell in cells}
        if cells and (field or 0) not in steps:
            raise BadSubject(f"it does not fit the type of '{array}'")
        wanted: range | list[str] = [field] if field else indexes_of(subscript, names, len(cells))
        chosen = [cell for cell in chosen if cell[depth] in wanted]
    return chosen
