"""Works out the edits that make a program ignore one option, or why there are none."""
from __future__ import annotations

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from options.hidden import hidden_reads
from options.reads import is_echo, is_range_check, is_write
from options.stores import Store
from options.syntax import Node, Program, Span

# A default goes through a call, so that no branch around it becomes constant.
DEFAULTS_HEADER = """\
static __inline__ long long planted_integer(long long value) { return value; }
static __inline__ double planted_real(double value) { return value; }
static __inline__ void *planted_pointer(void *value) { return value; }
#ifdef __cplusplus
template <class T> T &planted_object() { static T value; return value; }
#endif
"""
INTEGERS = re.compile(r"BOOL|CHAR_[SU]|[SU]CHAR|U?(SHORT|INT|LONG|LONGLONG)|ENUM")
REALS = re.compile(r"FLOAT|(LONG)?DOUBLE")
READS_BYTES = ("fwrite", "write", "memcmp")


class Rejected(Exception):
    """Its argument is the rule that the candidate breaks."""


class Edit(NamedTuple):
    file: str
    begin: int
    end: int
    text: str


class Rewrite(NamedTuple):
    edits: list[Edit]
    echoes: list[Node]
    checks: list[Node]


def sort_of(variable: Node) -> str | None:
    """None unless it is a number or a string."""
    kind = variable.cursor.type.get_canonical().kind.name
    if "volatile" in variable.type:
        return None
    if INTEGERS.fullmatch(kind):
        return "integer"
    if REALS.fullmatch(kind):
        return "real"
    if variable.type in ("char *", "const char *"):
        return "pointer"
    return "object" if re.fullmatch(r"(const )?std::basic_string<char>", variable.type) else None


def default_of(program: Program, stores: list[Store]) -> int | float:
    """Its initialiser, or the first constant that is assigned to it by no option; else 0."""
    variable = stores[0].target.variable or ""
    targets = {store.target for store in stores}
    declarations = [each for each in program.declarations[variable] if each.operands]
    values = [each.operands[-1] for each in declarations if not each.cursor.is_bitfield()]
    values += [
        each.user.operands[1] for each in program.mentions[variable]
        if each.user.operator == "=" and is_write(each) and each not in targets
    ]
    constants = (value.constant for value in values)
    return next((each for each in constants if each is not None and math.isfinite(each)), 0)


def stand_in(variable: Node, default: int | float) -> str:
    sort = sort_of(variable)
    if sort == "object":
        return "planted_object<std::string>()"
    spelt = "int" if "(" in variable.type else variable.type.removeprefix("const ")
    if sort == "pointer":
        spelt, default = variable.type, 0
    return f"(({spelt})planted_{sort}({default}))"


def written_span(node: Node, *mentions: Node) -> Span:
    """Its text, provided that this spells out the mentions and no macro supplies a part of it."""
    span = node.span
    depth = 0
    for character in span.text:
        depth += (character in "([") - (character in ")]")
        if depth < 0 or depth == 0 and character == ",":
            raise Rejected("read in a macro")
    for mention in mentions:
        file, _, offset = mention.place
        name = Span(file, offset, offset + len(mention.name))
        inside = file == span.file and span.begin <= name.begin and name.end == mention.span.end
        if depth or not inside or name.text != mention.name:
            raise Rejected("read in a macro")
    return span


def replaced(span: Span, text: str) -> Edit:
    """Every line keeps its number."""
    return Edit(*span, text + "\n" * span.text.count("\n"))


def without_bit(span: Span, bit: int) -> list[Edit]:
    return [
        Edit(span.file, span.begin, span.begin, "("),
        Edit(span.file, span.end, span.end, f" & ~{bit:#x}{'' if bit < 1 << 31 else 'LL'})"),
    ]


def reads_of(program: Program, variable: str, stores: list[Store]) -> Iterator[Node]:
    mentions = program.mentions[variable]
    filled = {store.target for store in stores}
    writes = {each for each in mentions if each in filled or is_write(each)}
    written = {each.span for each in writes}
    for mention in mentions:
        if mention in writes:
            continue
        if mention.user.operator == "u&":
            raise Rejected("address taken")
        if mention.span in written:
            raise Rejected("read in a macro")
        yield mention


def reject_unnamed_reads(program: Program, variable: Node) -> None:
    if variable.kind != "FIELD_DECL":
        return
    if variable.name in program.dependent_names:
        raise Rejected("read in a template")
    record = variable.cursor.semantic_parent.type.get_canonical().spelling
    for call in program.calls:
        types = (operand.bare.type.removeprefix("const ") for operand in call.operands)
        if call.name in READS_BYTES and f"{record} *" in types:
            raise Rejected("record read as bytes")


def rewrite_value(program: Program, variable: Node, stores: list[Store]) -> Rewrite:
    rewrite = Rewrite([], [], [])
    text = stand_in(variable, default_of(program, stores))
    valued = any(store.valued for store in stores)
    for read in reads_of(program, variable.symbol, stores):
        if is_echo(read):
            rewrite.echoes.append(read)
        elif valued and is_range_check(read):
            rewrite.checks.append(read)
        else:
            rewrite.edits.append(replaced(written_span(read, read), text))
    return rewrite


def copy_of(program: Program, read: Node) -> str | None:
    """The variable or parameter that a whole word of bits is handed to."""
    user = read.user
    if user.kind == "VAR_DECL":
        return user.variable
    if user.operator == "=" and user.is_statement:
        return user.operands[0].bare.variable
    if user.kind == "CALL_EXPR" and not user.operator and user.declaration:
        callee = program.functions.get(user.declaration.symbol)
        if callee and not callee.cursor.is_virtual_method() and read.wrapped in user.operands:
            parameters = [child for child in callee.children if child.kind == "PARM_DECL"]
            position = user.operands.index(read.wrapped)
            return parameters[position].variable if position < len(parameters) else None
    return None


def rewrite_bit(program: Program, variable: Node, stores: list[Store], bit: int) -> Rewrite:
    """Tests of the bit fail, in the variable and its copies. Any other read loses the bit."""
    rewrite = Rewrite([], [], [])
    carriers = [variable.symbol]
    for carrier in carriers:
        for read in reads_of(program, carrier, stores):
            test = read.user
            others = [each for each in test.operands if each is not read.wrapped]
            mask = others[0].constant if test.operator == "&" else None
            if isinstance(mask, int) and not mask & bit:
                continue
            if is_echo(read if mask is None else test):
                rewrite.echoes.append(read)
            elif mask == bit:
                rewrite.edits.append(replaced(written_span(test, read), "planted_integer(0)"))
            elif mask is not None:
                written_span(test, read)
                rewrite.edits.extend(without_bit(others[0].span, bit))
            elif not (copy := copy_of(program, read)):
                rewrite.edits.extend(without_bit(written_span(read, read), bit))
            elif copy not in carriers:
                carriers.append(copy)
    return rewrite


def rewrite_for(program: Program, variable: Node, stores: list[Store], bit: int) -> Rewrite:
    """`bit` is 0 for a whole variable."""
    if not any(store.alone for store in stores):
        raise Rejected("option stored elsewhere too")
    reject_unnamed_reads(program, variable)
    if bit:
        rewrite = rewrite_bit(program, variable, stores, bit)
    else:
        rewrite = rewrite_value(program, variable, stores)
    if not rewrite.edits:
        raise Rejected("no read to replace")
    if not bit:
        hidden = sorted(set(hidden_reads(program, variable)))
        rewrite.edits.extend(Edit(*span, "planted_default") for span in hidden)
    return rewrite
