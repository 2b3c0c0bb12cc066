"""Tells what a mention of an option's variable does with it."""
from __future__ import annotations

import re
from collections.abc import Iterator

from options.syntax import Node

PRINTS = re.compile(r"_*v?[fd]?printf(_chk)?|f?puts|f?putc(har)?")
HELPS = re.compile(r"usage|help", re.I)
LISTS_SETTINGS = re.compile(
    r"usage|help|dump|(show|print|log|report).*(opt|param|setting|arg|conf)"
    r"|(opt|param|setting|arg|conf).*(show|print|log)", re.I,
)
LOG_STREAM = re.compile(r"stderr|cerr|clog|.*log(_?(file|fp|stream))?|.*(help|usage).*", re.I)
FAILS = re.compile(r"fatal|error|die|usage|help|abort|exit|fail", re.I)
VALIDATES = re.compile(r"check|valid|parse|getopt|^main$", re.I)
FILLS = re.compile(r".*scanf|f?read")
CHANGES_TEXT = ("assign", "append", "clear", "erase", "insert", "push_back", "resize")
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
FORMATTING = ("+", "-", "*", "/", "u-", "u!", *COMPARISONS)


def is_printing(call: Node) -> bool:
    if call.kind != "CALL_EXPR":
        return False
    if call.operator == "<<":
        return "ostream" in call.type and "stringstream" not in stream_of(call).type
    return bool(PRINTS.fullmatch(call.name))


def stream_of(call: Node) -> Node:
    while call.operator == "<<":
        call = call.operands[0].bare
    if call.kind == "CALL_EXPR" and call.operands:
        return call.operands[-1 if "put" in call.name else 0].bare
    return call


def is_echo(read: Node) -> bool:
    """Whether it is only printed: in a help text, in a list of the settings, or to a log."""
    user = read.user
    if user.kind == "CALL_EXPR" and HELPS.search(user.name):
        return True
    function = user.function
    in_list = function is not None and bool(LISTS_SETTINGS.search(function.name))
    if is_printing(user):
        return in_list or bool(LOG_STREAM.fullmatch(stream_of(user).name))
    if user.kind == "CALL_EXPR" and in_list and len(user.operands) == 1:
        return is_echo(user)
    if user.kind == "MEMBER_REF_EXPR" and user.name == "c_str":
        return is_echo(user.user)
    if user.kind == "CONDITIONAL_OPERATOR":
        return all(each.kind != "CALL_EXPR" for each in user.walk()) and is_echo(user)
    return user.operator in FORMATTING and is_echo(user)


def is_error_exit(branch: Node) -> bool:
    last = branch.bare
    while last.kind == "COMPOUND_STMT" and last.children:
        last = last.children[-1].bare
    if last.kind == "CALL_EXPR":
        succeeds = last.name == "exit" and last.operands[0].constant == 0
        return bool(FAILS.search(last.name)) and not succeeds
    if last.kind == "RETURN_STMT" and last.operands:
        value, function = last.operands[0].bare, last.function
        failure = value.kind == "STRING_LITERAL" or value.constant not in (None, 0)
        validates = function is not None and VALIDATES.search(function.name)
        return failure and bool(validates or any(map(is_printing, branch.walk())))
    return last.kind == "CXX_THROW_EXPR"


def parts_of(test: Node, *operators: str) -> Iterator[Node]:
    if test.bare.operator in operators:
        for operand in test.bare.operands:
            yield from parts_of(operand, *operators)
    else:
        yield test.bare


def is_limit_on(test: Node, variable: str | None) -> bool:
    return test.operator in COMPARISONS and any(
        one.bare.variable == variable and other.constant is not None
        for one, other in (test.operands, test.operands[::-1])
    )


def is_range_check(read: Node) -> bool:
    """Whether it is compared with constants, and that alone decides on an exit with an error."""
    condition = read.user
    while condition.user.operator in ("&&", "||", "u!"):
        condition = condition.user
    guard = condition.user
    if guard.kind != "IF_STMT" or guard.children[0] is not condition.wrapped:
        return False
    own = next(part for part in parts_of(condition, "||") if read in part.walk())
    tests = parts_of(own, "&&", "||", "u!")
    return all(is_limit_on(t, read.variable) for t in tests) and is_error_exit(guard.children[1])


def is_write(mention: Node) -> bool:
    """An update such as `x += 1` counts, as the old value goes nowhere else."""
    user = mention.user
    if user.kind == "MEMBER_REF_EXPR":
        return user.name in CHANGES_TEXT and user.user.is_statement
    if user.operator == "u&":
        return user.user.kind == "CALL_EXPR" and bool(FILLS.fullmatch(user.user.name))
    if user.operator == ">>":
        return user.kind == "CALL_EXPR" and user.operands[1] is mention.wrapped
    if not user.operands or user.operands[0] is not mention.wrapped:
        return False
    updates = user.kind == "COMPOUND_ASSIGNMENT_OPERATOR" or user.operator in ("u++", "u--", "+=")
    return user.operator == "=" or updates and user.is_statement
