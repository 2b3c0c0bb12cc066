"""The places where a test program can be made to change a value, and which of them a claim names.

A program's text marks each site as `«number|expression»`. datause is given the text without the
marks. The copy that is run passes the value at each claimed site through `nudge`, which changes it
only in the runs that ask for that.
"""
from __future__ import annotations

import re
from dataclasses import dataclass, field
from enum import Enum, auto

MARK = re.compile(r"«(\d+)\||»")
STEP = re.compile(r"\[([^][]*)\]|(?:\.|->)(\w+)")
SUBJECT = re.compile(rf"(\w+)((?:{STEP.pattern})*)")


class Role(Enum):
    READ = auto()
    WRITE = auto()
    FILL = auto()  # after a statement that may have written to the place
    ENTRY = auto()


@dataclass(frozen=True)
class Place:
    """An integer in memory, which is reached from the variable `root`."""
    text: str
    root: str
    type: str = "int"
    fields: tuple[str, ...] = ()
    index: str | None = None
    has_address: bool = True


@dataclass(frozen=True)
class Site:
    """A mark around nothing stands between statements, and changes what the place holds."""
    role: Role
    place: Place


@dataclass(frozen=True)
class Claim:
    kind: str
    subject: str
    file: str
    line: int

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {self.kind} '{self.subject}'"


@dataclass
class Program:
    """No two of its variables or fields share a name, unless a claim's line tells them apart."""
    seed: int
    family: str
    dialect: str
    files: dict[str, str] = field(default_factory=dict)
    unseen: set[str] = field(default_factory=set)
    sites: list[Site] = field(default_factory=list)

    def mark(self, role: Role, place: Place, expression: str = "") -> str:
        self.sites.append(Site(role, place))
        return f"«{len(self.sites) - 1}|{expression}»"

    def sites_on_line(self, file: str, line: int) -> list[int]:
        text = self.files[file].split("\n")[line - 1]
        return [int(number) for number in MARK.findall(text) if number]


def unmarked(text: str) -> str:
    return MARK.sub("", text)


def guard_of(subscripts: list[str], index: str | None) -> str | None:
    """The test in C of whether an element is among those named, or None if that is not known."""
    if not any(subscripts) or subscripts == [index]:
        return "1"
    if index is None or len(subscripts) > 1:
        return None
    if ends := re.fullmatch(r"(\d+)(?:\.\.(\d+))?", subscripts[0]):
        return f"({index}) >= {ends[1]} && ({index}) <= {ends[2] or ends[1]}"
    if periodic := re.fullmatch(r"(\d+)\*i(?:\+(\d+))?", subscripts[0]):
        return f"({index}) % {periodic[1]} == {periodic[2] or 0}"
    return None


def sites_of(program: Program, claim: Claim) -> dict[int, str]:
    """Each site whose value the claim says has no effect, with its guard."""
    sites = dict(enumerate(program.sites))
    if claim.kind == "field":
        return {number: "1" for number, site in sites.items()
                if claim.subject in site.place.fields and site.role in (Role.READ, Role.WRITE)}
    parsed = SUBJECT.fullmatch(re.sub(r"^[*(]*(this->)?|\)", "", claim.subject))
    if not parsed:
        return {}
    steps = STEP.findall(parsed[2])
    fields = tuple(name for _, name in steps if name)
    subscripts = [subscript for subscript, name in steps if not name]
    if claim.kind == "input":
        sites = {number: sites[number] for number in program.sites_on_line(claim.file, claim.line)
                 if sites[number].role in (Role.WRITE, Role.FILL)}
    else:
        sites = {number: site for number, site in sites.items() if site.role != Role.FILL}
    sites = {number: site for number, site in sites.items() if site.place.root == parsed[1]}
    if claim.kind == "parameter" and any(site.role == Role.ENTRY for site in sites.values()):
        sites = {number: site for number, site in sites.items() if site.role == Role.ENTRY}
    return {
        number: guard for number, site in sites.items()
        if site.place.fields[:len(fields)] == fields
        and (guard := guard_of(subscripts, site.place.index))
    }


def instrumented(program: Program, claims: list[Claim]) -> str:
    """All of the program's files as one text. Switch n changes what claim n names."""
    switches: dict[int, list[tuple[int, str]]] = {}
    for switch, claim in enumerate(claims):
        for number, guard in sites_of(program, claim).items():
            switches.setdefault(number, []).append((switch, guard))
    closers: list[str] = []

    def replace(mark: re.Match[str]) -> str:
        if not mark[1]:
            return closers.pop()
        wanted = switches.get(int(mark[1]))
        if not wanted:
            closers.append("")
            return ""
        place = program.sites[int(mark[1])].place
        opener = f"({place.type})" + "".join(f"nudge({n}, {guard}, " for n, guard in wanted)
        if mark.string[mark.end()] == "»":
            closers.append("")
            return f" {place.text} = {opener}{place.text}{')' * len(wanted)};"
        closers.append(")" * (len(wanted) + 1))
        return f"({opener}"

    return re.sub(r"(?m)^#include .*", "", MARK.sub(replace, "".join(program.files.values())))
