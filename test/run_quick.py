"""Runs cmocka and the marked cases on one build, or else the tests at the given paths."""
from __future__ import annotations

import argparse
import os
import sys
from collections import Counter
from pathlib import Path
from typing import NoReturn

from run_all import TESTS, conclude, lit_tests, marked_cases, run_lit, run_unit_tests, unit_tests


def reject(name: str, fault: str) -> NoReturn:
    print(f"test: error: '{name}' {fault}", file=sys.stderr)
    sys.exit(2)


def tests_at(name: str) -> list[Path]:
    if not os.path.exists(name):
        reject(name, "does not exist")
    path = Path(name).resolve()
    if not path.is_relative_to(TESTS):
        reject(name, f"is not under {TESTS}")
    tests = [test for test in unit_tests() + lit_tests() if (TESTS / test).is_relative_to(path)]
    if not tests:
        reject(name, f"{'holds no' if path.is_dir() else 'is not a'} lit test or unit test")
    return tests


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check-paths", action="store_true", help="and run nothing")
    parser.add_argument("build", type=Path)
    parser.add_argument("paths", nargs="*")
    arguments = parser.parse_args()
    named = {test for name in arguments.paths for test in tests_at(name)}
    if arguments.check_paths:
        return 0
    selection = named or {*unit_tests(), *marked_cases()}
    counts: Counter[str] = Counter()
    if units := selection.intersection(unit_tests()):
        counts += run_unit_tests(arguments.build, sorted(units))
    if others := selection - units:
        counts += run_lit(arguments.build, sorted(others))
    return conclude(counts)


if __name__ == "__main__":
    sys.exit(main())
