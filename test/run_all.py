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
# These run on each version of LLVM, and not under the sanitizers, which do not cover the plugin.
FRONT_END = (TESTS / "front-end.txt").read_text(encoding="utf-8").split()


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


def unit_tests() -> list[Path]:
    return [source.relative_to(TESTS) for source in sorted(TESTS.glob("unit/*_test.c"))]


def run_unit_tests(build: Path, selection: list[Path]) -> Counter[str]:
    print(f"== cmocka in {build}", flush=True)
    counts: Counter[str] = Counter()
    for source in selection:
        counts += run_cmocka(build / "test" / "bin" / source.stem)
    return counts


def is_lit_test(path: Path) -> bool:
    """Of a path within test/. This follows `suffixes` and `excludes` in lit.cfg.py."""
    is_excluded = bool({"Inputs", "fuzz", "unit"} & set(path.parts))
    return path.suffix in (".c", ".cpp", ".sil", ".test") and not is_excluded


def lit_tests() -> list[Path]:
    paths = (path.relative_to(TESTS) for path in sorted(TESTS.rglob("*")) if path.is_file())
    return list(filter(is_lit_test, paths))


def marked_cases() -> list[Path]:
    """The marked cases and SIL files, which exercise the core."""
    return [
        test
        for test in lit_tests()
        if test.suffix == ".sil" or b"%check-marks" in (TESTS / test).read_bytes()
    ]


def worth_sanitizing() -> list[Path]:
    """The tests of the command, and the marked cases of the core."""
    whole = ["cli", "html", "trace"]
    others = (case for case in marked_cases() if case.parts[0] not in whole + FRONT_END)
    return [*map(Path, whole), *others]


def conclude(counts: Counter[str]) -> int:
    print(f"{counts['passed']} passed, {counts['failed']} failed")
    return 1 if counts["failed"] else 0


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("plain", type=Path)
    parser.add_argument("sanitized", type=Path)
    parser.add_argument("fuzzing", type=Path)
    builds = parser.parse_args()
    counts = run_unit_tests(builds.plain, unit_tests()) + run_lit(builds.plain, [Path()])
    counts += run_unit_tests(builds.sanitized, unit_tests())
    counts += run_lit(builds.sanitized, worth_sanitizing())
    counts += run_fuzzers(builds.fuzzing.resolve(), builds.plain.resolve() / "bin" / "datause")
    return conclude(counts)


if __name__ == "__main__":
    sys.exit(main())
