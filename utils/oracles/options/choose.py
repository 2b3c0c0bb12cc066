"""Shuffles a program's options, and plants the first few that no rule rejects."""
from __future__ import annotations

import os
import random
import re
import shutil
from collections import Counter, defaultdict
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from options.copies import root_of, write_copy
from options.database import read_database
from options.plan import PLAN, Plan, Plant, folder_of, save_plan
from options.rewrite import Edit, Rejected, Rewrite, rewrite_for, sort_of
from options.stores import Store, stores_in
from options.syntax import CompileError, Node, Program

NAME = re.compile(r"[A-Za-z_]\w*")


class Candidate(NamedTuple):
    variable: Node
    bit: int
    stores: list[Store]

    @property
    def bit_name(self) -> str | None:
        spellings = [store.bit.span.text for store in self.stores if store.bit]
        names = (spelling for spelling in spellings if NAME.fullmatch(spelling))
        return next(names, hex(self.bit)) if self.bit else None

    @property
    def name(self) -> str:
        return f"{self.variable.name}.{self.bit_name}" if self.bit else self.variable.name


def candidates_in(program: Program) -> dict[str, Candidate]:
    """By label: the name, with that of its record or function where it is not the only one."""
    found: dict[tuple[str, int], Candidate] = {}
    for store in stores_in(program):
        variable = store.target.declaration
        if variable and program.declarations.get(variable.symbol) and sort_of(variable):
            bit = int(store.bit.constant or 0) if store.bit else 0
            candidate = found.setdefault((variable.symbol, bit), Candidate(variable, bit, []))
            candidate.stores.append(store)
    names = Counter(candidate.name for candidate in found.values())
    labelled: dict[str, Candidate] = {}
    for candidate in found.values():
        label = candidate.name
        if names[label] > 1:
            owner = Path(candidate.variable.cursor.semantic_parent.spelling).stem
            label = f"{owner if NAME.fullmatch(owner) else 'unnamed'}.{label}"
        while label in labelled:
            label += "+"
        labelled[label] = candidate
    return labelled


def plant_of(label: str, candidate: Candidate, rewrite: Rewrite, root: str) -> Plant:
    def places(nodes: Iterable[Node]) -> list[str]:
        lines = (f"{os.path.relpath(node.place.file, root)}:{node.place.line}" for node in nodes)
        return list(dict.fromkeys(lines))

    stores = sorted(candidate.stores, key=lambda store: not store.alone)
    return Plant(
        label, candidate.variable.name, candidate.bit_name, places([candidate.variable])[0],
        places(store.target for store in stores), places(rewrite.echoes), places(rewrite.checks),
    )


def language_of(program: Program) -> str:
    is_c = all(each.file.endswith(".c") and not each.language_flags for each in program.commands)
    return "C" if is_c else "C++"


def plant_options(database: Path, home: Path, seed: int, count: int) -> Plan:
    """Raises CompileError if the program does not compile as it is."""
    program = Program(read_database(database))
    root = root_of(program)
    candidates = candidates_in(program)
    labels = sorted(candidates)
    random.Random(f"{seed} {home.name}").shuffle(labels)
    (home / PLAN).unlink(missing_ok=True)
    shutil.rmtree(home / "plants", ignore_errors=True)
    plants: list[Plant] = []
    edits: list[Edit] = []
    rejects = defaultdict(list)
    for label in labels:
        variable, bit, stores = candidates[label]
        try:
            rewrite = rewrite_for(program, variable, stores, bit)
        except Rejected as rule:
            rejects[str(rule)].append(label)
            continue
        if len(plants) < count:
            plant = plant_of(label, candidates[label], rewrite, root)
            try:
                write_copy(program, rewrite.edits, folder_of(plant, home))
            except CompileError:
                shutil.rmtree(folder_of(plant, home))
                rejects["does not compile"].append(label)
                continue
            plants.append(plant)
            edits += rewrite.edits
    if plants:
        write_copy(program, edits, folder_of(None, home))
    plan = Plan(
        str(database), root, language_of(program), seed, count, len(labels), dict(rejects), plants
    )
    save_plan(plan, home)
    return plan
