"""The slips that can be planted in a file. None of them moves a line."""
from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from slips.syntax import Node, Span, Syntax, body_of, parameters_of

KINDS = {
    "argument": "argument made constant",
    "store": "store to a field dropped",
    "overwrite": "parameter overwritten",
    "bound": "loop bound moved by one",
}
NUMBER = re.compile(r"((unsigned|signed|char|short|int|long|float|double|_Bool) ?)+|enum [\w ]+")
STRING = re.compile(r"const char \*")


@dataclass(frozen=True, eq=False)
class Slip:
    kind: str
    function: Node
    site: Node  # the argument, the store, the parameter or the loop
    span: Span
    replacement: str


def constant_for(node: Node) -> str | None:
    """Not zero, which would draw warnings of division and of null pointers."""
    if NUMBER.fullmatch(node.type):
        return "1"
    return '"a"' if STRING.fullmatch(node.type) else None


def has_side_effect(node: Node) -> bool:
    return any(
        inner.kind in ("CallExpr", "CompoundAssignOperator") or inner.operator in ("=", "++", "--")
        for inner in node.walk()
    )


def constant_arguments(syntax: Syntax, function: Node, call: Node) -> Iterator[Slip]:
    for argument in call.children[1:]:
        constant = constant_for(argument)
        if constant and argument.span and syntax.named_in(argument):
            if not has_side_effect(argument):
                yield Slip("argument", function, argument, argument.span, constant)


def dropped_store(function: Node, store: Node) -> Iterator[Slip]:
    if store.children[0].kind == "MemberExpr" and store.is_statement() and store.span:
        # An empty statement would draw warnings of its own after an `if`.
        yield Slip("store", function, store, store.span, "(void)0")


def overwritten_parameters(function: Node, body: Span) -> Iterator[Slip]:
    start = Span(body.begin + 1, body.begin + 1)
    for parameter in parameters_of(function):
        if constant := constant_for(parameter):
            yield Slip("overwrite", function, parameter, start, f" {parameter.name} = {constant};")


def moved_bounds(syntax: Syntax, function: Node, loop: Node) -> Iterator[Slip]:
    """Of `for (i = 0; i < n; i++)`."""
    start, _, test, step, _ = loop.children
    if test.operator != "<" or step.operator != "++":
        return
    counter = step.children[0].target
    if start.kind == "DeclStmt" and start.children[0].children:
        started, first = start.children[0].facts["id"], start.children[0].children[0].bare
    elif start.operator == "=":
        started, first = start.children[0].target, start.children[1].bare
    else:
        return
    if not counter or {started, test.children[0].bare.target} != {counter}:
        return
    if first.facts.get("value") == "0" and first.span:
        yield Slip("bound", function, loop, first.span, "1")
        if span := test.children[1].span:
            bound = syntax.text[span.begin:span.end]
            bound = f"({bound})" if test.children[1].bare.operator else bound
            yield Slip("bound", function, loop, span, f"{bound} - 1")


def slips_in(syntax: Syntax) -> Iterator[Slip]:
    for function in syntax.functions:
        body = body_of(function)
        if not body or not body.span:
            continue
        yield from overwritten_parameters(function, body.span)
        for node in body.walk():
            if node.kind == "CallExpr":
                yield from constant_arguments(syntax, function, node)
            elif node.operator == "=":
                yield from dropped_store(function, node)
            elif node.kind == "ForStmt":
                yield from moved_bounds(syntax, function, node)


def planted(text: str, slips: Iterable[Slip]) -> str:
    for slip in sorted(slips, key=lambda slip: slip.span, reverse=True):
        begin, end = slip.span
        lines = text.count("\n", begin, end) - slip.replacement.count("\n")
        text = text[:begin] + slip.replacement + "\n" * lines + text[end:]
    return text


def batches(slips: Iterable[Slip]) -> list[list[Slip]]:
    """Each has at most one slip for a function, so that they can share a copy of the file."""
    result: list[list[Slip]] = []
    counts: dict[Node, int] = {}
    for slip in slips:
        index = counts[slip.function] = counts.get(slip.function, -1) + 1
        if index == len(result):
            result.append([])
        result[index].append(slip)
    return result
