"""Runs lit and cmocka on a plain build and a sanitized one, then the fuzzers, and counts them."""
from __future__ import annotations

import argparse
import json
import re
import subprocess
import sys
from collections import Counter
from pathlib import Path

from run_fuzzers import run_fuzzers

TESTS = Path(__file__).resolve().parent


def find_lit(build: Path) -> Path:
    tools = Path((build / "test" / "llvm-tools.txt").read_text())
    for lit in (tools / "lit", tools.parent / "build" / "utils" / "lit" / "lit.py"):
        if lit.exists():
            return lit
    sys.exit(f"lit was not found under {tools.parent}")


def run_lit(build: Path, selection: list[Path]) -> Counter[str]:
    print(f"== lit in {build}", flush=True)
    results = build / "test" / "results.json"
    results.unlink(missing_ok=True)
    paths = [build / "test" / path for path in selection]
    options = ["--succinct", "--verbose", "--show-unsupported", "--output", str(results)]
    command: list[str | Path] = [sys.executable, find_lit(build), *options, *paths]
    status = subprocess.run(command, check=False).returncode
    tests = json.loads(results.read_text())["tests"] if results.exists() else []
    codes = [test["code"] for test in tests if test["code"] != "UNSUPPORTED"]
    return tally(codes.count("PASS"), len(codes), status)


def run_cmocka(program: Path) -> Counter[str]:
    done = subprocess.run(
        [program], stdout=subprocess.PIPE, stderr=subprocess.STDOUT, errors="replace", check=False
    )
    verdicts = re.findall(r"^\[ +(RUN|OK) +\]", done.stdout, re.MULTILINE)
    counts = tally(verdicts.count("OK"), verdicts.count("RUN"), done.returncode)
    print(done.stdout if counts["failed"] else f"{program.name}: {counts['passed']} ok", flush=True)
    return counts


def tally(passed: int, started: int, status: int) -> Counter[str]:
    """A runner that fails, or runs nothing, is a failure even if it names no test."""
    return Counter(passed=passed, failed=max(started - passed, int(status != 0 or not started)))


def run_unit_tests(build: Path) -> Counter[str]:
    print(f"== cmocka in {build}", flush=True)
    counts: Counter[str] = Counter()
    for source in sorted(TESTS.glob("unit/*_test.c")):
        counts += run_cmocka(build / "test" / "bin" / source.stem)
    return counts


def worth_sanitizing() -> list[Path]:
    """The tests of the command, and the marked cases and SIL files, which exercise the core."""
    cases = [
        path.relative_to(TESTS)
        for path in sorted(TESTS.glob("*/**/*"))
        if path.suffix == ".sil"
        or (path.suffix in (".c", ".cpp", ".test") and b"%check-marks" in path.read_bytes())
    ]
    whole = ["cli", "html", "trace"]
    others = (case for case in cases if not {*whole, "Inputs"} & set(case.parts))
    return [*map(Path, whole), *others]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("plain", type=Path)
    parser.add_argument("sanitized", type=Path)
    parser.add_argument("fuzzing", type=Path)
    builds = parser.parse_args()
    counts = run_unit_tests(builds.plain) + run_lit(builds.plain, [Path()])
    counts += run_unit_tests(builds.sanitized) + run_lit(builds.sanitized, worth_sanitizing())
    counts += run_fuzzers(builds.fuzzing.resolve(), builds.plain.resolve() / "bin" / "datause")
    print(f"{counts['passed']} passed, {counts['failed']} failed")
    return 1 if counts["failed"] else 0


if __name__ == "__main__":
    sys.exit(main())
