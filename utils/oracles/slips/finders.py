"""Runs datause and its peers on planted copies, and decides whether each has found a slip."""
from __future__ import annotations

import json
import re
import subprocess
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from real_code import Toolchain, fail, output_of
from slips.losses import Loss
from slips.sites import Slip
from slips.syntax import Subject

PEERS = ("clang", "gcc", "analyzer", "clang-tidy", "cppcheck")
# The two that are left out speak of includes and of parameter types, on lines that slips share.
TIDY_CHECKS = "-*,bugprone-*,cert-*,misc-*,-misc-include-cleaner,-bugprone-easily-swappable-*"
QUIET = "quiet: "
WARNING = re.compile(r"^(.+?):(\d+):\d+: warning: (.*)$", re.M)
QUOTED = re.compile(r"['‘]([^'’]*)['’]")


class Diagnostic(NamedTuple):
    line: int
    message: str


@dataclass(frozen=True, eq=False)
class Plant:
    """A slip that loses an input."""

    slip: Slip
    losses: list[Loss]
    lines: range
    function_lines: range

    def is_named_by(self, diagnostic: Diagnostic) -> bool:
        names = re.findall(r"\w+", " ".join(QUOTED.findall(diagnostic.message)))
        return any(
            loss.name in names
            and (diagnostic.line == loss.line or diagnostic.line in self.function_lines)
            for loss in self.losses
        )

    def is_shown_by(self, diagnostics: Iterable[Diagnostic]) -> bool:
        return any(each.line in self.lines or self.is_named_by(each) for each in diagnostics)


def peer_command(peer: str, tools: Toolchain, source: Path, function: str) -> list[str | Path]:
    commands: dict[str, list[str | Path]] = {
        "clang": [tools.clang, "-Wall", "-Wextra", "-fsyntax-only", source],
        "gcc": ["gcc", "-Wall", "-Wextra", "-S", "-o", "-", source],
        "analyzer": [
            tools.clang, "--analyze", "--analyzer-output", "text", source,
            "-Xclang", "-analyzer-opt-analyze-headers", "-Xclang", f"-analyze-function={function}",
            "-Xclang", "-analyzer-config", "-Xclang", "mode=shallow",
        ],
        "clang-tidy": [
            tools.clang.resolve().with_name("clang-tidy"), "--quiet", "--header-filter=.*",
            f"--config={{Checks: '{TIDY_CHECKS}'}}", source, "--",
        ],
        "cppcheck": [
            "cppcheck", "--quiet", "--enable=warning,style", "--max-configs=1",
            "--template={file}:{line}:{column}: warning: {message}", source,
        ],
    }
    return commands[peer]


def peer_warnings(peer: str, tools: Toolchain, subject: Subject, function: str) -> set[Diagnostic]:
    """Only the analyzer can keep to one function."""
    command = peer_command(peer, tools, subject.source, function)
    try:
        done = subprocess.run(command, capture_output=True, errors="replace", check=False)
    except OSError as error:
        fail(f"cannot run {command[0]}: {error.strerror}")
    if done.returncode:
        fail(f"{command[0]} ended with status {done.returncode}:\n{done.stderr}")
    return {
        Diagnostic(int(line), message)
        for path, line, message in WARNING.findall(done.stdout + done.stderr)
        if Path(path).name == subject.edited.name
    }


class Finding(NamedTuple):
    warning: Diagnostic
    quiet: str | None
    notes: tuple[Diagnostic, ...]


def datause_findings(tools: Toolchain, subject: Subject) -> list[Finding]:
    def diagnostic(entry: dict[str, Any]) -> Diagnostic:
        here = Path(entry["file"]).name == subject.edited.name
        return Diagnostic(entry["line"] if here else 0, entry["message"])

    report = output_of(
        tools.datause, "check", "--no-cache", "--all", "--format", "json", subject.source,
        worst_status=1,
    )
    return [
        Finding(diagnostic(entry), entry["quiet"], tuple(map(diagnostic, entry["notes"])))
        for entry in json.loads(report)["findings"]
    ]


def cause_of_miss(plant: Plant, before: list[Finding], after: list[Finding]) -> str | None:
    """None if a new warning or one of its notes shows the slip. A warning stands where the data
    enters, which may be in a caller."""
    old = {finding.warning for finding in before if not finding.quiet}
    for finding in after:
        if not finding.quiet and finding.warning not in old:
            if plant.is_shown_by([finding.warning, *finding.notes]):
                return None
    listed = [finding for finding in after if plant.is_named_by(finding.warning)]
    if not listed:
        return "not listed"
    known = {finding.warning for finding in before}
    reasons = {str(finding.quiet) for finding in listed if finding.warning not in known}
    return QUIET + ", ".join(sorted(reasons)) if reasons else "listed before the slip"
