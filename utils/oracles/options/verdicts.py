"""Runs datause on a program or a planted copy, and decides whether it has found a plant."""
from __future__ import annotations

import json
import os
import re
import subprocess
from pathlib import Path
from typing import NamedTuple

from options.copies import TREE
from options.plan import Plan, Plant
from real_code import fail

# The best comes first.
PROOF, ECHO, NEVER_READ, OTHER = FOUND = ("proof", "echo", "never read", "other")
QUIET, MISSED, FAILED = NOT_FOUND = ("quiet", "missed", "failed")


class Finding(NamedTuple):
    rule: str
    place: str
    subject: str
    message: str
    quiet: str | None

    @property
    def identity(self) -> tuple[str, str, str]:
        return self.rule, self.place, self.subject

    @property
    def result(self) -> str:
        if self.rule != "VARIABLE_UNUSED":
            return NEVER_READ if self.rule == "FIELD_NEVER_READ" else OTHER
        if "on any output but" in self.message:
            return ECHO
        # The names that the user types may follow.
        return PROOF if "has no effect on any output" in self.message else OTHER

    def __str__(self) -> str:
        return f"{self.place}: {self.message} [{self.rule}]"


class Verdict(NamedTuple):
    plant: Plant
    result: str
    detail: str
    folder: Path


class CheckFailed(Exception):
    """datause ended with an error. Its argument is the last thing that it said."""


class Checker(NamedTuple):
    datause: Path
    work: Path
    flags: list[str]

    def findings(self, plan: Plan, database: Path, report: Path) -> list[Finding]:
        """Leaves datause's own output in `report`."""
        command = [
            str(self.datause), "check", "--all", "--format", "json", *self.flags,
            "-p", str(database),
        ]
        try:
            done = subprocess.run(
                command, cwd=self.work, capture_output=True, errors="replace", check=False
            )
        except OSError as error:
            fail(f"cannot run {self.datause}: {error.strerror}")
        report.write_text(done.stdout)
        if done.returncode not in (0, 1):
            last = done.stderr.strip().rpartition("\n")[2]
            raise CheckFailed(f"status {done.returncode}: {last}")

        def place(file: str, line: int) -> str:
            path = Path(os.path.normpath(self.work / file))
            root = database / TREE if path.is_relative_to(database / TREE) else Path(plan.root)
            return f"{os.path.relpath(path, root)}:{line}"

        return [
            Finding(
                each["rule"], place(each["file"], each["line"]), each["subject"], each["message"],
                each["quiet"],
            )
            for each in json.loads(done.stdout)["findings"]
        ]


def stands_on(finding: Finding, plant: Plant) -> bool:
    declared = not plant.bit and finding.place == plant.declaration
    return finding.place in plant.stores or declared and names(finding, plant)


def names(finding: Finding, plant: Plant) -> bool:
    if plant.bit:
        return plant.bit in re.findall(r"\w+", f"{finding.subject} {finding.message}")
    words = re.findall(r"\w+", re.sub(r"\[[^]]*\]", "", finding.subject))
    return words[-1:] == [plant.variable]


def shows(finding: Finding, plant: Plant, planted: list[Plant]) -> bool:
    """Two plants in one copy may have one name, so the place goes first."""
    if any(stands_on(finding, each) for each in planted):
        return stands_on(finding, plant)
    return names(finding, plant)


def verdict_on(
    plant: Plant, planted: list[Plant], before: list[Finding], after: list[Finding], folder: Path
) -> Verdict:
    old = {finding.identity for finding in before if not finding.quiet}
    listed = [finding for finding in after if shows(finding, plant, planted)]
    if new := [each for each in listed if not each.quiet and each.identity not in old]:
        best = min(new, key=lambda finding: FOUND.index(finding.result))
        return Verdict(plant, best.result, str(best), folder)
    if any(not finding.quiet for finding in listed):
        return Verdict(plant, MISSED, "warned of before the plant", folder)
    known = {finding.identity for finding in before}
    if reasons := {each.quiet for each in listed if each.quiet and each.identity not in known}:
        return Verdict(plant, QUIET, ", ".join(sorted(reasons)), folder)
    return Verdict(plant, MISSED, "", folder)
