#!/usr/bin/env python3
"""Runs $REAL_DATAUSE, and spoils the ranges in its subjects in the way that $DISTORTION names."""
import json
import os
import re
import subprocess
import sys

RANGE = re.compile(r"\[([^]*]+?)(?:\.\.([^]*]+))?\]")
DISTORTIONS = {
    "earlier": "[{first}-1..{last}]",
    "later": "[{first}..{last}+1]",
    "nameless": "[{first}..nowhere]",
}


def distort(match: re.Match[str]) -> str:
    return DISTORTIONS[os.environ["DISTORTION"]].format(first=match[1], last=match[2] or match[1])


def main() -> int:
    command = [os.environ["REAL_DATAUSE"], *sys.argv[1:]]
    if sys.argv[1] != "check":
        return subprocess.call(command)
    done = subprocess.run(command, stdout=subprocess.PIPE, check=False)
    report = json.loads(done.stdout)
    for finding in report["findings"]:
        finding["subject"] = RANGE.sub(distort, finding["subject"])
    json.dump(report, sys.stdout)
    return done.returncode


if __name__ == "__main__":
    sys.exit(main())
