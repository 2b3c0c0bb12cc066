"""Decides, without datause, which input a slip leaves with no effect.

parameter  LLVM finds a use of it before the slip, and none after.
result     The slip takes the last read of a local that holds the result of a call.
field      The same for a field or a global that is assigned to, and that no other file can name.
element    An array parameter is read only as `a[i]`, in the loop whose bound has moved.
"""
from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from llvm_usage import Parameter
from slips.sites import Slip
from slips.syntax import Node, Syntax, parameters_of

INPUTS = ("parameter", "result", "field", "element")
# A local that is no input, but lost its last read. A warning about it shows the slip just as well.
CARRIER = "carrier"
# Where the half of a single-header library starts that its users do not see.
IMPLEMENTATION = re.compile(r"^#if(def \w+_IMPLEMENTATION|ndef \w+_HEADER_ONLY)\b", re.M)


class Loss(NamedTuple):
    sort: str
    name: str
    line: int


def may_read(mention: Node) -> bool:
    parent = mention.parent
    if not parent or parent.children[0] is not mention:
        return True
    updates = parent.kind == "CompoundAssignOperator" or parent.operator in ("++", "--")
    return not mention.assignment() and not (updates and parent.is_statement())


def loses_last_read(syntax: Syntax, declaration: Node, site: Node) -> bool:
    reads = [mention for mention in syntax.mentions_of(declaration) if may_read(mention)]
    return bool(reads) and all(read.is_within(site) for read in reads)


def is_private(syntax: Syntax, declaration: Node) -> bool:
    if any(function.name == "main" for function in syntax.functions):
        return True
    if declaration.kind == "VarDecl":
        return declaration.facts.get("storageClass") == "static"
    starts = IMPLEMENTATION.finditer(syntax.text)
    return all(syntax.line_at(start.start()) < syntax.line_of(declaration) for start in starts)


def sort_of(syntax: Syntax, declaration: Node, slip: Slip) -> str | None:
    # The value of `(fd = open(path)) < 0` has an effect, whatever becomes of `fd`.
    stores = [
        store
        for mention in syntax.mentions_of(declaration)
        if (store := mention.assignment()) and store.is_statement() and store is not slip.site
    ]
    if "volatile" in declaration.type or declaration.kind == "ParmVarDecl":
        return None
    if declaration.is_within(slip.function):
        values = declaration.children + [store.children[1] for store in stores]
        called = any(node.kind == "CallExpr" for value in values for node in value.walk())
        return "result" if called else CARRIER
    in_union = declaration.parent and declaration.parent.facts.get("tagUsed") == "union"
    return "field" if stores and is_private(syntax, declaration) and not in_union else None


def unread_variables(syntax: Syntax, slip: Slip) -> Iterator[Loss]:
    for declaration in syntax.named_in(slip.site):
        if loses_last_read(syntax, declaration, slip.site):
            if sort := sort_of(syntax, declaration, slip):
                yield Loss(sort, declaration.name, syntax.line_of(declaration))


def reads_element(mention: Node, counter: str | None) -> bool:
    """As `a[i]` and `a[i].x` do, and `&a[i]` does not."""
    access = mention.parent.parent if mention.parent else None
    if not access or access.kind != "ArraySubscriptExpr":
        return False
    if access.children[1].bare.target != counter:
        return False
    while access.parent and access.parent.kind == "MemberExpr":
        access = access.parent
    return access.is_load()


def is_fixed(syntax: Syntax, bound: Node) -> bool:
    """Whether it is the same each time that its loop is run."""
    return all(
        node.kind not in ("CallExpr", "MemberExpr", "ArraySubscriptExpr", "UnaryOperator")
        for node in bound.walk()
    ) and all(
        variable.kind == "ParmVarDecl" and all(map(Node.is_load, syntax.mentions_of(variable)))
        for variable in syntax.named_in(bound)
    )


def unread_elements(syntax: Syntax, slip: Slip) -> Iterator[Loss]:
    _, _, test, step, body = slip.site.children
    counter = step.children[0].target
    if any(node.target == counter and not node.is_load() for node in body.walk()):
        return
    if slip.span == test.children[1].span and not is_fixed(syntax, test.children[1]):
        return
    for array in parameters_of(slip.function):
        mentions = syntax.mentions_of(array)
        if mentions and all(m.is_within(body) and reads_element(m, counter) for m in mentions):
            yield Loss("element", array.name, syntax.line_of(array))


def losses_of(syntax: Syntax, slip: Slip, newly_unused: set[Parameter]) -> list[Loss]:
    """Inputs come first. It is empty if no input is known to be lost."""
    losses = [
        Loss("parameter", parameter.name, syntax.line_of(parameter))
        for parameter in parameters_of(slip.function)
        if Parameter(slip.function.name, parameter.name) in newly_unused
    ]
    if slip.kind == "bound":
        losses += unread_elements(syntax, slip)
    elif slip.kind != "overwrite":
        losses += unread_variables(syntax, slip)
    losses.sort(key=lambda loss: loss.sort == CARRIER)
    return losses if losses and losses[0].sort != CARRIER else []
