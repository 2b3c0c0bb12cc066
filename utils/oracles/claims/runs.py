"""Has datause judge a program by itself, and builds many programs into one driver to run them."""
from __future__ import annotations

import json
import re
import resource
import signal
import subprocess
from dataclasses import dataclass
from pathlib import Path

from claims.sites import Claim, Program, instrumented, unmarked
from real_code import Toolchain, fail, output_of

NO_SWITCH, ALL_SWITCHES = -1, -2
C_HEADERS = ["stdbool.h", "stdio.h", "stdlib.h", "string.h"]
HEADERS = {
    "c": C_HEADERS,
    "csmith": ["csmith/csmith.h"],
    "c++": C_HEADERS,
    "c++ library": [*C_HEADERS, "algorithm", "iostream", "map", "memory", "numeric", "optional",
                    "string", "vector"],
}
OWN_NAME = re.compile(r"\b([A-Za-z]+_\d+|S\d+|main)\b")
# A run that overflows proves nothing, so it is stopped.
TRAPS = ["-fsanitize=signed-integer-overflow", "-fsanitize-trap=all"]


@dataclass(frozen=True)
class Outcome:
    status: int
    digest: int
    changed: frozenset[int]

    @property
    def is_void(self) -> bool:
        """It overflowed, or ran too long."""
        return -self.status in (signal.SIGILL, signal.SIGTRAP, signal.SIGVTALRM)

    def differs_from(self, other: Outcome) -> bool:
        return (not self.is_void and not other.is_void
                and (self.status, self.digest) != (other.status, other.digest))


class Workshop:
    """The tools and the precompiled headers for one dialect."""

    def __init__(self, tools: Toolchain, dialect: str, folder: Path, sanitize: bool) -> None:
        self.tools = tools
        self.folder = folder / re.sub(r"\W", "x", dialect)
        self.folder.mkdir(parents=True, exist_ok=True)
        self.is_cpp = dialect.startswith("c++")
        self.checks = TRAPS + ["-fsanitize=address,undefined"] * sanitize
        self.flags = ["-w", *(["-std=c++17", "-Wno-c++11-narrowing"] * self.is_cpp or ["-std=c17"])]
        self.header = self.folder / "prelude.h"
        self.header.write_text("".join(f"#include <{name}>\n" for name in HEADERS[dialect]))
        self.precompiled = self.folder / "analysed.pch"
        output_of(tools.clang, *self.flags, "-x", "c++-header" if self.is_cpp else "c-header",
                  "-fpch-instantiate-templates", self.header, "-o", self.precompiled)
        output_of(tools.clang, "-O1", "-c", Path(__file__).with_name("driver.c"),
                  "-o", self.folder / "driver.o")
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))

    def claims(self, program: Program) -> list[Claim]:
        folder = self.folder / str(program.seed)
        folder.mkdir(exist_ok=True)
        for name, text in program.files.items():
            (folder / name).write_text(unmarked(text))
        sources = [folder / name for name in program.files
                   if name not in program.unseen and not name.endswith(".h")]
        report = json.loads(output_of(
            self.tools.datause, "check", "--no-cache", "--all", "--format", "json", "-j", "1",
            *sources, "--", *self.flags, "-include-pch", self.precompiled, worst_status=1))
        return [Claim(finding["kind"], finding["subject"], Path(finding["file"]).name,
                      finding["line"]) for finding in report["findings"]]

    def build(self, batch: list[tuple[Program, list[Claim]]]) -> None:
        linkage = 'extern "C" ' * self.is_cpp
        parts = [f"{linkage}long long nudge(int, int, long long);"]
        parts += [OWN_NAME.sub(rf"s{program.seed}_\1", instrumented(program, claims))
                  for program, claims in batch]
        mains = ", ".join(f"s{program.seed}_main" for program, _ in batch)
        parts.append(f"{linkage}int (*const programs[])(void) = {{{mains}}};\n")
        source = self.folder / ("batch.cpp" if self.is_cpp else "batch.c")
        source.write_text("\n".join(parts))
        output_of(self.tools.clang, "--driver-mode=" + ("g++" if self.is_cpp else "gcc"), "-O0",
                  *self.flags, *self.checks, "-include", f"{self.header}", source,
                  self.folder / "driver.o", "-o", self.folder / "driver")

    def run(self, orders: list[tuple[int, int, int]]) -> list[Outcome]:
        """An order is a position in the batch, the seed of an input, and a switch."""
        done = subprocess.run(
            [(self.folder / "driver").resolve()], capture_output=True, text=True, check=False,
            input="".join("%d %d %d\n" % order for order in orders),
            env={"ASAN_OPTIONS": "detect_leaks=0:exitcode=99"})
        answers = [[int(word) for word in line.split()] for line in done.stdout.splitlines()]
        if done.returncode or len(answers) != len(orders):
            fail(f"the driver ended with status {done.returncode}:\n{done.stderr}")
        return [Outcome(status, digest, frozenset(changed)) for status, digest, *changed in answers]
