"""What the benchmarks share: the cost of one command, and their options."""
from __future__ import annotations

import argparse
import os
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

from real_code import argument_parser, fail


@dataclass(frozen=True)
class Cost:
    seconds: float
    mebibytes: float


def cost_of(*command: str | Path, worst_status: int = 0) -> Cost:
    """With that of the processes that it waits for."""
    with tempfile.TemporaryFile("w+", errors="replace") as log:
        child = subprocess.Popen(command, stdout=log, stderr=log)
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
        if not 0 <= child.returncode <= worst_status:
            log.seek(0)
            fail(f"{command[0]} ended with status {child.returncode}:\n{log.read()}")
    return Cost(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)


def parse_with_rounds(description: str | None, default: int) -> argparse.Namespace:
    parser = argument_parser(description)
    parser.add_argument("--rounds", type=int, default=default, help=f"default: {default}")
    arguments = parser.parse_args()
    if arguments.rounds < 1:
        parser.error("--rounds must be positive")
    return arguments
