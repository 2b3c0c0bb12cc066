"""Runs a file through the command and the plugin, and compares the findings with its marks.

A mark is a trailing comment on the line where a finding stands:

  // unused: a, b       warned of by default
  // proved: a          listed by --all, quiet or not
  // quiet(REASON): a   listed by --all, with that reason
  // used: a            not listed, even by --all
  // may: a             it, or a part of it, may be reported on any line

Any other warning is a fault. White space in a subject is ignored, and * stands for any text.
A line `// flags: ...` adds compiler flags. A case without marks needs the line `// no warning`.

The files of a folder are checked together, through the command alone.
"""
from __future__ import annotations

import argparse
import json
import re
import shlex
import subprocess
import sys
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

MARK = re.compile(r"// (unused|proved|used|may|quiet\((\w+)\)):(.*?)(?=//|$)")
FLAGS = re.compile(r"^// flags:(.*)", re.MULTILINE)
NO_WARNING = re.compile(r"^// no warning$", re.MULTILINE)
RULE = "(?:VARIABLE_UNUSED|FIELD_NEVER_READ)"
WARNING = re.compile(rf"^(.+?):(\d+):(\d+): warning: (.*) \[{RULE}\]$", re.MULTILINE)


class RunError(Exception):
    pass


@dataclass(frozen=True)
class Finding:
    path: Path
    line: int
    column: int
    subject: str
    quiet: str | None

    def __str__(self) -> str:
        loudness = f"quiet: {self.quiet}" if self.quiet else "warning"
        return f"'{self.subject}' at {self.path.name}:{self.line}:{self.column} ({loudness})"


@dataclass(frozen=True)
class Mark:
    path: Path
    line: int
    kind: str
    reason: str | None
    subject: str

    def matches(self, finding: Finding) -> bool:
        pattern = re.escape(without_space(self.subject)).replace(r"\*", ".*")
        if self.kind == "may":
            pattern += r"(?:(?:\.|->|\[).*)?"
        elif (self.path, self.line) != (finding.path, finding.line):
            return False
        return bool(re.fullmatch(pattern, without_space(finding.subject)))

    def holds(self, findings: list[Finding]) -> bool:
        reasons = [finding.quiet for finding in findings if self.matches(finding)]
        if self.kind == "used":
            return not reasons
        if self.kind == "proved":
            return bool(reasons)
        return self.kind == "may" or self.reason in reasons

    def __str__(self) -> str:
        return f"'{self.kind}: {self.subject}' at {self.path.name}:{self.line}"


def without_space(text: str) -> str:
    return "".join(text.split())


def read_marks(path: Path, text: str) -> list[Mark]:
    return [
        Mark(path, number, match[1], match[2], subject.strip())
        for number, line in enumerate(text.split("\n"), start=1)
        for match in MARK.finditer(line)
        for subject in match[3].split(",")
    ]


def run(*command: str | Path, worst_status: int = 0) -> subprocess.CompletedProcess[str]:
    done = subprocess.run(command, capture_output=True, errors="replace", check=False)
    if not 0 <= done.returncode <= worst_status:
        raise RunError(f"{command[0]} ended with status {done.returncode}:\n{done.stderr}")
    return done


def ask_command(datause: Path, sources: list[Path], flags: list[str]) -> list[Finding]:
    done = run(
        datause, "check", "--all", "--format", "json", *sources, "--", *flags, worst_status=1
    )
    report = json.loads(done.stdout)
    if report["skipped"]:
        raise RunError(f"skipped: {report['skipped']}")
    findings = [
        Finding(Path(f["file"]).resolve(), f["line"], f["column"], f["subject"], f["quiet"])
        for f in report["findings"]
    ]
    if done.returncode != any(not finding.quiet for finding in findings):
        raise RunError(f"status {done.returncode} does not fit the findings")
    return findings


def ask_plugin(datause: Path, source: Path, flags: list[str]) -> list[Finding]:
    clang = run(datause, "config", "--clang").stdout.rstrip("\n")
    plugin = run(datause, "config", "--plugin").stdout.rstrip("\n")
    options = ["-fsyntax-only", f"-fplugin={plugin}", "-fplugin-arg-datause-all"]
    text = run(clang, *options, *flags, source).stderr
    findings = []
    for path, line, column, message in WARNING.findall(text):
        quiet = re.search(r"\(quiet: (\w+)\)$", message)
        reason = quiet[1] if quiet else None
        subject = message.split("'")[1]
        findings.append(Finding(Path(path).resolve(), int(line), int(column), subject, reason))
    return findings


def mark_faults(marks: list[Mark], findings: list[Finding]) -> Iterator[str]:
    for mark in marks:
        if not mark.holds(findings):
            yield f"the mark {mark} does not hold"
    for finding in findings:
        if not finding.quiet and not any(mark.matches(finding) for mark in marks):
            yield f"no mark expects {finding}"


def disagreements(expected: list[Finding], found: list[Finding]) -> Iterator[str]:
    for finding in Counter(expected) - Counter(found):
        yield f"the plugin lacks {finding}"
    for finding in Counter(found) - Counter(expected):
        yield f"only the plugin gives {finding}"


def check_folder(datause: Path, folder: Path, flags: list[str]) -> list[str]:
    texts = {path: path.read_text(errors="replace") for path in sorted(folder.iterdir())}
    marks = [mark for path, text in texts.items() for mark in read_marks(path, text)]
    whole = "\n".join(texts.values())
    if not marks and not NO_WARNING.search(whole):
        return ["the folder has no mark"]
    flags = [flag for line in FLAGS.findall(whole) for flag in shlex.split(line)] + flags
    sources = [path for path in texts if path.suffix in (".c", ".cpp")]
    findings = ask_command(datause, sources, flags)
    faults = list(mark_faults(marks, findings))
    return faults and faults + [f"found {finding}" for finding in findings]


def check(datause: Path, source: Path, flags: list[str], with_plugin: bool) -> list[str]:
    """The faults, followed by all the findings if there is a fault."""
    if source.is_dir():
        return check_folder(datause, source, flags)
    text = source.read_text(errors="replace")
    marks = read_marks(source, text)
    if not marks and not NO_WARNING.search(text):
        return ["the file has no mark"]
    flags = [flag for line in FLAGS.findall(text) for flag in shlex.split(line)] + flags
    findings = ask_command(datause, [source], flags)
    faults = list(mark_faults(marks, findings))
    if with_plugin:
        faults += disagreements(findings, ask_plugin(datause, source, flags))
    return faults and faults + [f"found {finding}" for finding in findings]


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--command-only", action="store_true")
    parser.add_argument("datause", type=Path)
    parser.add_argument("source", type=Path)
    parser.add_argument("flags", nargs=argparse.REMAINDER)
    arguments = parser.parse_args()
    try:
        faults = check(arguments.datause, arguments.source.resolve(), arguments.flags,
                       not arguments.command_only)
    except (OSError, RunError) as error:
        faults = [str(error)]
    for fault in faults:
        print(f"check-marks: {fault}", file=sys.stderr)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
