"""Runs each libFuzzer target briefly, from seeds that are made of the repository's own files."""
from __future__ import annotations

import re
import shutil
import subprocess
import tempfile
from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import Path

TESTS = Path(__file__).resolve().parent
ROOT = TESTS.parent
LONGEST_INPUT = 4096

# Comparisons of addresses would steer the mutations differently in each run.
OPTIONS = ["-seed=1", "-use_cmp=0", "-reload=0", "-timeout=60", f"-max_len={LONGEST_INPUT}"]


def sil_seeds(datause: Path) -> Iterator[bytes]:
    for source in sorted(TESTS.glob("*/*.sil")):
        yield source.read_bytes()
    for folder in ("core", "heap", "arrays"):
        for source in sorted(TESTS.glob(f"{folder}/*.c")):
            command: list[str | Path] = [datause, "dump", "sil", source.name]
            unit = subprocess.run(command, cwd=source.parent, capture_output=True).stdout
            yield unit
            yield unit + unit.replace(source.name.encode(), b"other.c")


def model_seeds(_datause: Path) -> Iterator[bytes]:
    for source in sorted(ROOT.glob("lib/models/*.models")):
        yield from source.read_bytes().split(b"\n\n")


def config_seeds(_datause: Path) -> Iterator[bytes]:
    manual = (ROOT / "docs" / "configuration.md").read_bytes()
    for example in re.findall(rb"```yaml\n(.*?)```", manual, re.DOTALL):
        yield example
        yield from re.split(rb"\n(?=\S)", example)


def unit_seeds(datause: Path) -> Iterator[bytes]:
    with tempfile.TemporaryDirectory() as folder:
        sources = ["fields.c", "jumps.c", "missing.c"]
        command: list[str | Path] = [datause, "capture", "--no-cache", "-o", folder, *sources]
        subprocess.run(command, cwd=TESTS / "core", capture_output=True)
        for unit in sorted(Path(folder).glob("*.du")):
            yield unit.read_bytes()


# By target: its seeds, and a number of runs that takes about five seconds.
TARGETS: dict[str, tuple[Callable[[Path], Iterator[bytes]], int]] = {
    "sil": (sil_seeds, 4000),
    "models": (model_seeds, 40000),
    "config": (config_seeds, 20000),
    "unit": (unit_seeds, 200000),
}


def run_fuzzer(name: str, build: Path, datause: Path) -> bool:
    make_seeds, runs = TARGETS[name]
    seeds = [seed for seed in make_seeds(datause) if 0 < len(seed) <= LONGEST_INPUT]
    if not seeds:
        print(f"{name}_fuzzer: no seed could be made", flush=True)
        return False
    corpus = build / "corpus" / name
    shutil.rmtree(corpus, ignore_errors=True)
    corpus.mkdir(parents=True)
    for number, seed in enumerate(seeds):
        (corpus / f"seed-{number}").write_bytes(seed)
    program = build / "bin" / f"{name}_fuzzer"
    options = [*OPTIONS, f"-runs={runs}", "-verbosity=0", f"-artifact_prefix={build}/{name}-"]
    command: list[str | Path] = [program, *options, corpus]
    done = subprocess.run(command, capture_output=True, errors="replace", check=False)
    print(done.stderr if done.returncode else f"{program.name}: {runs} runs ok", flush=True)
    return done.returncode == 0


def run_fuzzers(build: Path, datause: Path) -> Counter[str]:
    print(f"== libFuzzer in {build}", flush=True)
    names = [path.stem.removesuffix("_fuzzer") for path in sorted(TESTS.glob("fuzz/*_fuzzer.c"))]
    return Counter("passed" if run_fuzzer(name, build, datause) else "failed" for name in names)
