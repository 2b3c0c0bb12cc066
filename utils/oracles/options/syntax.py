"""The syntax trees of a whole program, outside its system headers, from libclang."""
from __future__ import annotations

import ctypes
import importlib
import re
import sys
from collections import defaultdict
from collections.abc import Iterator
from functools import cache, cached_property
from pathlib import Path
from typing import Any, NamedTuple

from options.database import Command, resolved
from real_code import fail
from slips.syntax import ENCODING

# One version for every build of datause, so that all are measured on the same plants.
BINDINGS = "python3-clang-19"
LIBRARY = "libclang-19.so.19"
DEBIAN_MODULES = "/usr/lib/python3/dist-packages"

MENTIONS = ("DECL_REF_EXPR", "MEMBER_REF_EXPR")
VARIABLES = ("VAR_DECL", "PARM_DECL", "FIELD_DECL")
FUNCTIONS = (
    "FUNCTION_DECL", "CXX_METHOD", "CONSTRUCTOR", "DESTRUCTOR", "CONVERSION_FUNCTION",
    "FUNCTION_TEMPLATE",
)
SCOPES = ("NAMESPACE", "LINKAGE_SPEC")
DIRECTIVES = ("MACRO_DEFINITION", "MACRO_INSTANTIATION", "INCLUSION_DIRECTIVE")
CASTS = ("CSTYLE_CAST_EXPR", "CXX_STATIC_CAST_EXPR", "CXX_FUNCTIONAL_CAST_EXPR",
         "CXX_REINTERPRET_CAST_EXPR", "CXX_CONST_CAST_EXPR")
# In the order of CXUnaryOperatorKind.
UNARY_OPERATORS = ("", "++", "--", "++", "--", "&", "*", "+", "-", "~", "!")
EVALUATED_INTEGER, EVALUATED_FLOAT = 1, 2
# It names nothing, and can have more nodes than all the rest of a program.
TABLE_OF_NUMBERS = re.compile(r"\{[-+.,{}\d\s]*\}")


@cache
def bindings() -> Any:
    """With the few functions that they leave out."""
    sys.path.append(DEBIAN_MODULES)
    try:
        cindex = importlib.import_module("clang.cindex")
    except ImportError:
        fail(f"planting needs: apt-get install {BINDINGS}")
    cindex.Config.set_library_file(LIBRARY)
    address = ctypes.c_void_p
    for name, result, parameters in (
        ("getCursorUnaryOperatorKind", ctypes.c_int, [cindex.Cursor]),
        ("getFileLocation", None, [cindex.SourceLocation, *[address] * 4]),
        ("Cursor_Evaluate", address, [cindex.Cursor]),
        ("EvalResult_getKind", ctypes.c_int, [address]),
        ("EvalResult_getAsLongLong", ctypes.c_longlong, [address]),
        ("EvalResult_getAsDouble", ctypes.c_double, [address]),
        ("EvalResult_dispose", None, [address]),
    ):
        function = getattr(cindex.conf.lib, f"clang_{name}")
        function.restype, function.argtypes = result, parameters
    return cindex


@cache
def text_of(file: str) -> str:
    return Path(file).read_bytes().decode(ENCODING)


class Place(NamedTuple):
    file: str
    line: int
    offset: int


class Span(NamedTuple):
    file: str
    begin: int
    end: int

    @property
    def text(self) -> str:
        return text_of(self.file)[self.begin:self.end]


def place_of(location: Any, directory: str) -> Place:
    """Where a macro's argument is written, but where the rest of a macro is expanded."""
    cindex = bindings()
    file, line, offset = cindex.c_object_p(), ctypes.c_uint(), ctypes.c_uint()
    cindex.conf.lib.clang_getFileLocation(
        location, ctypes.byref(file), ctypes.byref(line), None, ctypes.byref(offset)
    )
    name = resolved(directory, cindex.File(file).name) if file else ""
    return Place(name, line.value, offset.value)


def kind_of(cursor: Any) -> str:
    try:
        return str(cursor.kind.name)
    except ValueError:
        return "UNKNOWN"


class Node:
    def __init__(self, cursor: Any, parent: Node | None, directory: str) -> None:
        self.cursor = cursor
        self.parent = parent
        self.directory = directory
        self.kind = kind_of(cursor)
        self.children: list[Node] = []

    @cached_property
    def name(self) -> str:
        return str(self.cursor.spelling)

    @cached_property
    def place(self) -> Place:
        return place_of(self.cursor.location, self.directory)

    @cached_property
    def span(self) -> Span:
        extent = self.cursor.extent
        begin, end = (place_of(side, self.directory) for side in (extent.start, extent.end))
        return Span(begin.file, begin.offset, end.offset if end.file == begin.file else 0)

    @cached_property
    def type(self) -> str:
        return str(self.cursor.type.get_canonical().spelling)

    @cached_property
    def operator(self) -> str:
        """Built in or overloaded. A unary one starts with `u`."""
        if self.kind == "UNARY_OPERATOR":
            number = bindings().conf.lib.clang_getCursorUnaryOperatorKind(self.cursor)
            return "u" + (UNARY_OPERATORS[number] if number < len(UNARY_OPERATORS) else "")
        if self.kind in ("BINARY_OPERATOR", "COMPOUND_ASSIGNMENT_OPERATOR"):
            return self.name
        overloaded = self.kind == "CALL_EXPR" and self.name.startswith("operator")
        return self.name.removeprefix("operator") if overloaded else ""

    @cached_property
    def declaration(self) -> Node | None:
        """What it declares, names or calls, without its children."""
        if self.kind not in (*MENTIONS, *VARIABLES, "CALL_EXPR"):
            return None
        cursor = self.cursor.referenced
        return Node(cursor, None, self.directory) if cursor is not None else None

    @cached_property
    def symbol(self) -> str:
        """For a declaration, a name that is the same in every file."""
        return str(self.cursor.get_usr())

    @cached_property
    def variable(self) -> str | None:
        """The symbol of the variable or field that it declares or names."""
        named = self.declaration if self.kind != "CALL_EXPR" else None
        return named.symbol if named and named.kind in VARIABLES else None

    @cached_property
    def constant(self) -> int | float | None:
        library = bindings().conf.lib
        result = library.clang_Cursor_Evaluate(self.cursor)
        if not result:
            return None
        read = {
            EVALUATED_INTEGER: library.clang_EvalResult_getAsLongLong,
            EVALUATED_FLOAT: library.clang_EvalResult_getAsDouble,
        }.get(library.clang_EvalResult_getKind(result))
        value: int | float | None = read(result) if read else None
        library.clang_EvalResult_dispose(result)
        return value

    @cached_property
    def operands(self) -> list[Node]:
        """Without the names of types, and without the function that a call names."""
        inner = [child for child in self.children if not child.kind.endswith("_REF")]
        if self.kind == "CALL_EXPR":
            return [child for child in inner if not child.bare.names_function(self.name)]
        return inner

    @property
    def receiver(self) -> Node | None:
        """The object of a call of a method, unless that is an implicit `this`."""
        method = self.children[0] if self.kind == "CALL_EXPR" and self.children else None
        if method and method.kind == "MEMBER_REF_EXPR" and method.names_function(self.name):
            return method.operands[0] if method.operands else None
        return None

    def names_function(self, name: str) -> bool:
        return self.kind in MENTIONS and self.name == name and not self.variable

    @property
    def is_wrapper(self) -> bool:
        """Parentheses, a conversion or a copy."""
        if self.kind == "CALL_EXPR":
            if not self.declaration or self.declaration.kind != "CONSTRUCTOR":
                return False
        elif self.kind not in ("UNEXPOSED_EXPR", "PAREN_EXPR", *CASTS):
            return False
        return len(self.operands) == 1

    @property
    def bare(self) -> Node:
        return self.operands[0].bare if self.is_wrapper else self

    @property
    def wrapped(self) -> Node:
        """The outermost node whose `bare` it is."""
        return self.parent.wrapped if self.parent and self.parent.is_wrapper else self

    @property
    def user(self) -> Node:
        """The expression, statement or declaration that takes its value."""
        return self.wrapped.parent or self

    @property
    def is_statement(self) -> bool:
        """Whether its value is dropped."""
        user, outer = self.user, self.wrapped
        if user.operator == ",":
            return outer is user.children[0] or user.is_statement
        if user.kind in ("IF_STMT", "WHILE_STMT", "SWITCH_STMT"):
            return outer is not user.children[0]
        if user.kind == "FOR_STMT":
            return outer is user.children[-1]
        return user.kind in ("COMPOUND_STMT", "CASE_STMT", "DEFAULT_STMT", "LABEL_STMT")

    def ancestors(self) -> Iterator[Node]:
        node = self.parent
        while node:
            yield node
            node = node.parent

    @property
    def function(self) -> Node | None:
        return next((node for node in self.ancestors() if node.kind in FUNCTIONS), None)

    def walk(self) -> Iterator[Node]:
        """It and all that is evaluated with it: not the operand of `sizeof`."""
        pending = [self]
        while pending:
            node = pending.pop()
            yield node
            if node.kind != "CXX_UNARY_EXPR":
                pending += reversed(node.children)

    def variables(self) -> set[str]:
        return {node.variable for node in self.walk() if node.variable}


def tree_of(cursor: Any, directory: str) -> Node:
    root = Node(cursor, None, directory)
    pending = [root]
    while pending:
        node = pending.pop()
        if node.kind == "INIT_LIST_EXPR" and TABLE_OF_NUMBERS.fullmatch(node.span.text):
            continue
        node.children = [Node(child, node, directory) for child in node.cursor.get_children()]
        pending += node.children
    return root


def skipped_spans(unit: Any, directory: str) -> Iterator[Span]:
    """What `#if` leaves out of the program's own files."""
    cindex = bindings()

    class Ranges(ctypes.Structure):
        _fields_ = [("count", ctypes.c_uint), ("items", ctypes.POINTER(cindex.SourceRange))]

    function = cindex.conf.lib.clang_getAllSkippedRanges
    function.restype, function.argtypes = ctypes.POINTER(Ranges), [cindex.TranslationUnit]
    ranges = function(unit).contents
    for each in ranges.items[:ranges.count]:
        if not each.start.is_in_system_header:
            begin, end = place_of(each.start, directory), place_of(each.end, directory)
            if begin.file:
                yield Span(begin.file, begin.offset, end.offset)


class CompileError(Exception):
    """Its argument is Clang's first error."""


def parse(command: Command) -> Any:
    cindex = bindings()
    flags = [
        *command.language_flags, *command.flags, "-Wno-everything",
        "-Xclang", f"-working-directory={command.directory}",
    ]
    try:
        unit = cindex.Index.create().parse(
            command.file, flags, options=cindex.TranslationUnit.PARSE_DETAILED_PROCESSING_RECORD
        )
    except cindex.TranslationUnitLoadError:
        raise CompileError(f"cannot parse {command.file}") from None
    for diagnostic in unit.diagnostics:
        # One without a place is about a flag that only GCC knows.
        if diagnostic.severity >= cindex.Diagnostic.Error and diagnostic.location.file:
            raise CompileError(str(diagnostic))
    return unit


class Program:
    def __init__(self, commands: list[Command]) -> None:
        self.commands = commands
        self.headers: dict[Command, set[str]] = {}
        self.functions: dict[str, Node] = {}
        self.mentions: dict[str, list[Node]] = defaultdict(list)
        self.declarations: dict[str, list[Node]] = defaultdict(list)
        self.calls: list[Node] = []
        # Members that a template names in an object whose type is not yet known.
        self.dependent_names: set[str] = set()
        self.seen: set[tuple[Place, str, int]] = set()
        self.skipped: set[Span] = set()
        for command in commands:
            unit = parse(command)
            self.skipped.update(skipped_spans(unit, command.directory))
            self.headers[command] = {
                resolved(command.directory, each.include.name) for each in unit.get_includes()
                if not bindings().SourceLocation.from_offset(
                    unit, each.include, 0
                ).is_in_system_header
            }
            self.add_scope(unit.cursor, command.directory)

    @property
    def files(self) -> set[str]:
        return {command.file for command in self.commands}.union(*self.headers.values())

    def add_scope(self, scope: Any, directory: str) -> None:
        for cursor in scope.get_children():
            if kind_of(cursor) in DIRECTIVES or cursor.location.is_in_system_header:
                continue
            if kind_of(cursor) in SCOPES:
                self.add_scope(cursor, directory)
                continue
            key = (place_of(cursor.location, directory), cursor.get_usr(), cursor.is_definition())
            if key not in self.seen:
                self.seen.add(key)
                self.add_tree(tree_of(cursor, directory))

    def add_tree(self, root: Node) -> None:
        for node in root.walk():
            if node.kind in FUNCTIONS and node.cursor.is_definition():
                self.functions[node.symbol] = node
            elif node.kind == "CALL_EXPR":
                self.calls.append(node)
            elif node.variable:
                table = self.mentions if node.kind in MENTIONS else self.declarations
                table[node.variable].append(node)
            elif node.kind == "MEMBER_REF_EXPR" and not node.declaration:
                self.dependent_names.add(node.span.text.replace("->", ".").rpartition(".")[2])
