"""Finds the mentions of a variable that this build does not compile.

A plant must hold in every build. While code under a skipped `#if` or in a disabled `assert` reads
the variable, another build uses the option, and datause is right to be quiet.
"""
from __future__ import annotations

import re
from collections.abc import Iterator

from options.stores import is_local
from options.syntax import Node, Program, Span, text_of

ASSERTION = re.compile(r"\bassert *\(.*?\) *;", re.S)


def hidden_spans(program: Program) -> Iterator[Span]:
    yield from program.skipped
    for file in program.files:
        yield from (Span(file, *each.span()) for each in ASSERTION.finditer(text_of(file)))


def hidden_reads(program: Program, variable: Node) -> Iterator[Span]:
    """By its name alone, but for what some file compiles and what is only assigned to."""
    compiled = {
        (node.place.file, node.place.offset)
        for table in (program.mentions, program.declarations) for nodes in table.values()
        if nodes and nodes[0].name == variable.name for node in nodes
    }
    function = program.declarations[variable.symbol][0].function if is_local(variable) else None
    name = re.compile(rf"\b{variable.name}\b(?! *=[^=])")
    for file, begin, end in set(hidden_spans(program)):
        if function and not (
            file == function.span.file and function.span.begin <= begin <= function.span.end
        ):
            continue
        for each in name.finditer(text_of(file), begin, end):
            if (file, each.start()) not in compiled:
                yield Span(file, *each.span())
