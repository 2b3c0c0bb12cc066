"""Finds where a program stores its options.

A parser is a function that has `argv` or reads `optarg`. What it computes from them, or gets from
getopt, is an argument. An arm is what runs for one option: a case, or the branch of a test for
equality, on an argument and in a loop. A parser object, as in `command.get<int>("width")`, needs
neither arm nor loop.
"""
from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from options.reads import FAILS, is_printing
from options.syntax import FUNCTIONS, Node, Program, kind_of

ARGUMENT_VECTOR = re.compile(r"_*(argv|args|av)_*", re.I)
COMPARES_TEXT = re.compile(r"strn?(case)?cmp|compare")
LOOPS = ("FOR_STMT", "WHILE_STMT", "DO_STMT", "CXX_FOR_RANGE_STMT")
LABELS = ("CASE_STMT", "DEFAULT_STMT", "LABEL_STMT")
JUMPS = ("BREAK_STMT", "CONTINUE_STMT", "RETURN_STMT", "GOTO_STMT")
UPDATES = ("u++", "u--", "+=", "-=", "*=", "/=", "|=", "&=", "^=")


class Write(NamedTuple):
    node: Node
    target: Node
    sources: list[Node]


class Store(NamedTuple):
    """`target` names or declares the variable. A store is `alone` if the option does no more."""

    target: Node
    valued: bool
    alone: bool
    bit: Node | None = None


def is_local(mention: Node) -> bool:
    named = mention.declaration if mention.variable else None
    return named is not None and kind_of(named.cursor.semantic_parent) in FUNCTIONS


def writes_of(node: Node) -> Iterator[Write]:
    if node.operator in ("=", *UPDATES) and node.operands:
        yield Write(node, node.operands[0].bare, node.operands[1:])
    elif node.kind == "VAR_DECL" and node.operands:
        yield Write(node, node, node.operands[-1:])
    elif node.kind == "CALL_EXPR" and node.name == "assign" and node.receiver:
        yield Write(node, node.receiver.bare, node.operands)
    elif node.kind == "CALL_EXPR":
        for operand in node.operands:
            if operand.bare.operator == "u&":
                others = [other for other in node.operands if other is not operand]
                yield Write(node, operand.bare.operands[0].bare, others)


def fills_of(node: Node) -> Iterator[Write]:
    """Also the buffers and objects that a call may fill."""
    yield from writes_of(node)
    if node.kind == "CALL_EXPR":
        buffers = [each.bare for each in node.operands[:1] if each.bare.type.endswith("]")]
        for target in [*buffers, *([node.receiver.bare] if node.receiver else [])]:
            yield Write(node, target, node.operands)


def outermost_loop(node: Node) -> Node | None:
    return next((each for each in reversed([*node.ancestors()]) if each.kind in LOOPS), None)


def is_conditional_in_loop(node: Node) -> bool:
    chain = [node, *node.ancestors()]
    return any(
        outer.kind in ("IF_STMT", "SWITCH_STMT") and inner is not outer.children[0]
        and outermost_loop(outer)
        for inner, outer in zip(chain, chain[1:])
    )


def ends_in_jump(statement: Node) -> bool:
    if statement.kind in (*LABELS, "COMPOUND_STMT") and statement.children:
        return ends_in_jump(statement.children[-1])
    return statement.kind in JUMPS


def cases_of(switch: Node) -> Iterator[list[Node]]:
    statements = switch.children[-1].children
    for first, label in enumerate(statements):
        if label.kind == "CASE_STMT":
            rest = statements[first:]
            last = next((i for i, each in enumerate(rest) if ends_in_jump(each)), len(rest))
            yield rest[:last + 1]


class Parser:
    def __init__(self, program: Program, function: Node, arguments: set[str]) -> None:
        self.program = program
        self.function = function
        self.arguments = arguments
        fills = [
            fill for node in function.walk() for fill in fills_of(node)
            if fill.target.kind in ("DECL_REF_EXPR", "VAR_DECL")
            and (self.is_scratch(fill.target) or not is_conditional_in_loop(node))
        ]
        while more := {
            fill.target.variable for fill in fills
            if fill.target.variable and self.has_argument(*fill.sources)
        } - self.arguments:
            self.arguments |= more
        self.lookups = Counter(key for node in function.walk() if (key := self.lookup(node)))

    def has_argument(self, *nodes: Node) -> bool:
        return any(
            inner.variable in self.arguments or inner.kind == "CALL_EXPR" and "getopt" in inner.name
            for node in nodes for inner in node.walk()
        )

    def is_scratch(self, target: Node) -> bool:
        """A local that steers the loop around it, or that is not named after that loop."""
        loop = outermost_loop(target)
        if not loop or not target.variable:
            return False
        if any(target.variable in part.variables() for part in loop.children[:-1]):
            return loop.kind != "DO_STMT"
        mentions = self.program.mentions[target.variable]
        return is_local(target) and all(each.place.offset < loop.span.end for each in mentions)

    def lookup(self, call: Node) -> tuple[str, str] | None:
        """The method and the option's name, if it asks a parser object for an option."""
        if not call.receiver or call.receiver.bare.variable not in self.arguments:
            return None
        if "std::" in call.receiver.bare.type or not call.operands:
            return None
        key = next((n for n in call.operands[0].walk() if n.kind == "STRING_LITERAL"), None)
        return (call.name, key.name) if key else None

    def selects_option(self, condition: Node) -> bool:
        test = condition.bare
        if test.operator in ("||", "&&"):
            return any(map(self.selects_option, test.operands))
        sides = [operand.bare for operand in test.operands]
        if test.operator == "u!":
            return bool(COMPARES_TEXT.fullmatch(sides[0].name)) and self.has_argument(test)
        return test.operator == "==" and self.has_argument(test) and any(
            side.kind == "STRING_LITERAL" or side.constant is not None for side in sides
        )

    def arms(self) -> Iterator[list[Node]]:
        for node in self.function.walk():
            if node.kind == "SWITCH_STMT":
                if outermost_loop(node) and self.has_argument(node.children[0]):
                    yield from cases_of(node)
            elif node.kind == "IF_STMT":
                condition = node.children[0]
                key = self.lookup(condition.bare)
                if self.lookups[key] == 1 if key else (
                    outermost_loop(node) and self.selects_option(condition)
                ):
                    yield [node.children[1]]

    def stores_in_arm(self, arm: list[Node]) -> Iterator[Store]:
        nodes = [node for statement in arm for node in statement.walk()]
        writes = [
            write for node in nodes for write in writes_of(node)
            if not self.is_scratch(write.target) and write.target.name != "optind"
        ]
        valued = [write for write in writes if self.has_argument(*write.sources)]
        writers = {node for node in nodes if any(fills_of(node)) and not node.receiver}
        actions = [
            node for node in nodes
            if node.kind == "CALL_EXPR" and node.is_statement and not is_printing(node)
            and not FAILS.search(node.name) and node not in writers
            and all(node is not write.node for write in writes)
        ]
        for write in writes:
            if write in valued:
                if any(self.lookup(node) for node in write.node.walk()):
                    continue
                alone = are_of_one_variable(valued) and not self.has_argument(*actions)
                yield Store(write.target, True, alone and is_whole(write))
            elif write.node.kind != "CALL_EXPR" and write.node.kind != "VAR_DECL":
                alone = are_of_one_variable(writes) and not actions and is_whole(write)
                yield from switch_store(write, alone, writes)

    def stores_from_objects(self) -> Iterator[Store]:
        for write in (write for node in self.function.walk() for write in writes_of(node)):
            keys = [key for node in write.node.walk() if (key := self.lookup(node))]
            if keys:
                alone = all(self.lookups[key] == 1 for key in keys) and is_whole(write)
                yield Store(write.target, True, alone)

    def stores(self) -> Iterator[Store]:
        for arm in self.arms():
            yield from self.stores_in_arm(arm)
        yield from self.stores_from_objects()


def are_of_one_variable(writes: list[Write]) -> bool:
    return len({write.target.variable for write in writes}) == 1


def is_whole(write: Write) -> bool:
    """Not a part of `a = b = value`, nor of `if ((a = value) > limit)`."""
    chained = any(node.operator == "=" for source in write.sources for node in source.walk())
    fills = write.node.kind in ("VAR_DECL", "CALL_EXPR") and not write.node.operator
    return not chained and (fills or write.node.is_statement)


def switch_store(write: Write, alone: bool, writes: list[Write]) -> Iterator[Store]:
    value = write.sources[0].constant if write.sources else 1
    if value is None:
        return
    if write.node.operator in ("=", "u++"):
        yield Store(write.target, False, alone)
    elif write.node.operator == "|=" and isinstance(value, int) and value.bit_count() == 1:
        masks = [other.sources[0].constant if other.sources else None for other in writes]
        only = all(isinstance(mask, int) and value in (mask, ~mask) for mask in masks)
        yield Store(write.target, False, alone and only, write.sources[0])


def stores_by_table(program: Program) -> Iterator[Store]:
    """A row of getopt_long's table may hold the address of the variable that it sets."""
    for mentions in program.mentions.values():
        for mention in mentions:
            row = mention.user.user
            if row.kind == "INIT_LIST_EXPR" and mention.user.operator == "u&":
                if row.type.removeprefix("const ").removeprefix("struct ") == "option":
                    yield Store(mention, False, True)


def stores_in(program: Program) -> Iterator[Store]:
    for function in program.functions.values():
        arguments = {
            node.variable for node in function.walk()
            if node.variable and (
                node.name == "optarg"
                or node.kind == "PARM_DECL" and ARGUMENT_VECTOR.fullmatch(node.name)
                and re.search(r"char \*.*[*\]]|vector<std::", node.type)
            )
        }
        if arguments:
            yield from Parser(program, function, arguments).stores()
    yield from stores_by_table(program)
