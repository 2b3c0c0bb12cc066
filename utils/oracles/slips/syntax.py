"""The functions of one C file and its mentions of variables and fields, from Clang's JSON AST."""
from __future__ import annotations

import json
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from real_code import output_of

# Clang counts bytes, and this encoding has one character for each.
ENCODING = "latin-1"
TRANSPARENT = ("ImplicitCastExpr", "ParenExpr")


@dataclass(frozen=True)
class Subject:
    """`source` is compiled. Slips go into `edited`, which is that file or a header beside it."""

    source: Path
    edited: Path


class Span(NamedTuple):
    begin: int
    end: int


@dataclass(eq=False)
class Node:
    facts: dict[str, Any]
    parent: Node | None
    children: list[Node] = field(default_factory=list)

    @property
    def kind(self) -> str:
        return str(self.facts.get("kind", ""))

    @property
    def name(self) -> str:
        return str(self.facts.get("name", ""))

    @property
    def operator(self) -> str:
        return str(self.facts.get("opcode", ""))

    @property
    def type(self) -> str:
        spelt = self.facts.get("type", {})
        return str(spelt.get("desugaredQualType", spelt.get("qualType", "")))

    @property
    def target(self) -> str | None:
        """The id of the variable or field that it names."""
        variable: str | None = self.facts.get("referencedDecl", {}).get("id")
        return self.facts.get("referencedMemberDecl", variable)

    @property
    def span(self) -> Span | None:
        """None if either end comes from a macro."""
        begin, end = (self.facts.get("range", {}).get(side, {}) for side in ("begin", "end"))
        if "offset" not in begin or "offset" not in end:
            return None
        return Span(begin["offset"], end["offset"] + end["tokLen"])

    @property
    def bare(self) -> Node:
        return self.children[0].bare if self.kind in TRANSPARENT else self

    def walk(self) -> Iterator[Node]:
        """It and all that is evaluated with it."""
        pending = [self]
        while pending:
            node = pending.pop()
            yield node
            if node.kind != "UnaryExprOrTypeTraitExpr":
                pending += reversed(node.children)

    def is_within(self, other: Node) -> bool:
        return self is other or (self.parent is not None and self.parent.is_within(other))

    def is_statement(self) -> bool:
        if not self.parent:
            return False
        if self.parent.kind in ("IfStmt", "WhileStmt", "CaseStmt"):
            return self is not self.parent.children[0]
        if self.parent.kind == "ForStmt":
            return self is not self.parent.children[2]
        return self.parent.kind in ("CompoundStmt", "DefaultStmt", "LabelStmt")

    def is_load(self) -> bool:
        return self.parent is not None and self.parent.facts.get("castKind") == "LValueToRValue"

    def assignment(self) -> Node | None:
        """The one that it is the left side of."""
        parent = self.parent
        return parent if parent and parent.operator == "=" and parent.children[0] is self else None


def tree_of(facts: dict[str, Any], parent: Node | None) -> Node:
    node = Node(facts, parent)
    node.children = [tree_of(inner, node) for inner in facts.pop("inner", [])]
    return node


def declarations_in(clang: Path, subject: Subject) -> list[Node]:
    current = ""

    def name_file(facts: dict[str, Any]) -> dict[str, Any]:
        """Clang names the file of a location only where it differs from the one before."""
        nonlocal current
        if "offset" in facts:
            current = facts.setdefault("file", current)
        return facts

    dump = output_of(clang, "-fsyntax-only", "-w", "-Xclang", "-ast-dump=json", subject.source)
    return [
        tree_of(facts, None)
        for facts in json.loads(dump, object_hook=name_file)["inner"]
        if facts["loc"].get("expansionLoc", facts["loc"]).get("file") == str(subject.edited)
    ]


class Syntax:
    def __init__(self, clang: Path, subject: Subject) -> None:
        self.text = subject.edited.read_bytes().decode(ENCODING)
        self.functions: list[Node] = []
        self.declarations: dict[str | None, Node] = {}
        self.mentions: dict[str | None, list[Node]] = defaultdict(list)
        for declaration in declarations_in(clang, subject):
            if declaration.kind == "FunctionDecl" and body_of(declaration):
                self.functions.append(declaration)
            for node in declaration.walk():
                if node.kind in ("VarDecl", "ParmVarDecl", "FieldDecl"):
                    self.declarations[node.facts["id"]] = node
                elif node.target:
                    self.mentions[node.target].append(node)

    def line_at(self, offset: int) -> int:
        return self.text.count("\n", 0, offset) + 1

    def line_of(self, declaration: Node) -> int:
        place = declaration.facts["loc"]
        return self.line_at(place.get("expansionLoc", place)["offset"])

    def mentions_of(self, declaration: Node) -> list[Node]:
        return self.mentions[declaration.facts["id"]]

    def named_in(self, node: Node) -> list[Node]:
        """The declarations in this file that it mentions, each once."""
        targets = dict.fromkeys(inner.target for inner in node.walk())
        return [self.declarations[target] for target in targets if target in self.declarations]


def body_of(function: Node) -> Node | None:
    return next((child for child in function.children if child.kind == "CompoundStmt"), None)


def parameters_of(function: Node) -> list[Node]:
    return [child for child in function.children if child.kind == "ParmVarDecl" and child.name]
