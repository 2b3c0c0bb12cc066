"""Writes random functions over an array `a`, and a driver that runs them.

Every function can be run alone, helpers included, on an input of the numbers n, k and m and then
the cells of the array. Those that take the array as a parameter get it from the driver.
"""
from __future__ import annotations

from dataclasses import dataclass, field, replace
from random import Random

from ranges.readers import LONGEST, SIGNED, Array, Code, Item, margin, plus, random_reader

FORMATS = {"int": "%d", "long": "%ld", "short": "%hd", "double": "%lf", "unsigned": "%u",
           "size_t": "%zu"}
LENGTH_TYPES = ("int", "int", "int", "long", "unsigned", "size_t")
INT = Item("int")
ITEMS = (INT, INT, INT, INT, Item("double"), Item("double"), Item("long"), Item("short"),
         Item("point", fields=("x", "y")), Item("triple", columns="3"))
VARIABLE_ROW = Item("line", columns="m")
CPP_SHARE = 0.25
# The driver changes elements of the copy here, since no input reaches them alone.
COPY_MARK = "/* b is complete */"

C_PRELUDE = """\
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
typedef struct { int x, y; } point;
typedef int triple[3];
"""
CPP_PRELUDE = """\
#include <algorithm>
#include <array>
#include <iostream>
#include <numeric>
#include <span>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <vector>
struct point { int x, y; };
using triple = std::array<int, 3>;
"""
DRIVER_STATE = f"static int running, change_count, changes[{LONGEST}];\n"
DRIVER_MAIN = """
int main(void) {
  long start = 0, size;
  while (scanf("%ld %d %d", &size, &running, &change_count) == 3) {
    for (int i = 0; i < change_count; i++)
      scanf("%d", &changes[i]);
    RESET;
    entries[running]();
    fputs("\\n--end--\\n", stdout);
    fflush(stdout);
    fseek(stdin, start += size, SEEK_SET);
  }
}
"""


@dataclass
class Function:
    name: str
    item: Item
    kind: str  # of the findings about `a`
    text: str = ""
    shortest: int = 0
    longest: int = LONGEST
    is_binary: bool = False
    call: str = ""  # if the driver has to read the array
    filler: str = ""  # the helper that reads for it

    def allow(self, code: Code) -> str:
        self.shortest = max(self.shortest, code.shortest)
        self.longest = min(self.longest, code.longest)
        return code.text


@dataclass
class Case:
    seed: int
    is_cpp: bool
    functions: list[Function] = field(default_factory=list)

    @property
    def text(self) -> str:
        return "".join(function.text for function in self.functions)


def scan(item: Item, element: str, is_cpp: bool = False) -> str:
    if item.columns:
        return f"for (int j = 0; j < {item.columns}; j++) {scan(INT, f'{element}[j]', is_cpp)}"
    places = [f"{element}.{name}" for name in item.fields] or [element]
    if is_cpp:
        return f"std::cin >> {' >> '.join(places)};"
    pattern = FORMATS.get(item.name, "%d") * len(places)
    return f'scanf("{pattern}", {", ".join(f"&{place}" for place in places)});'


def definition(head: str, lines: list[str]) -> str:
    return head + " {\n" + "".join(f"  {line}\n" for line in lines if line) + "}\n"


class Author:
    def __init__(self, seed: int) -> None:
        self.random = Random(seed)
        self.case = Case(seed, self.random.random() < CPP_SHARE)
        self.names = 0

    def new_function(self, item: Item, kind: str) -> Function:
        self.names += 1
        return Function(f"case{self.case.seed}_{self.names}", item, kind)

    def fix_length(self, function: Function) -> str:
        function.shortest = function.longest = self.random.choice((8, 9, 12, 20))
        return str(function.longest)

    def call_helper(self, array: Array, depth: int) -> Code:
        low, cut = margin(self.random), margin(self.random)
        helper, arguments = self.parameter_function(array.item, depth + 1)
        first, count = plus(array.pointer, low), plus(array.length, -low - cut)
        call = f"{helper.name}({arguments.format(first=first, count=count)}, k)"
        return Code(f"s = s * 31 + {call};", max(helper.shortest + low + cut, 1), helper.longest)

    def copy(self, array: Array) -> Code:
        low, cut = margin(self.random), margin(self.random)
        count = plus(array.length, -low - cut)
        source = f"{array.name}[{plus('i', low)}]"
        copying = self.random.choice((
            f"for (int i = 0; i < {count}; i++) b[i] = {source};",
            f"for (int i = 0; i < {count}; i++) b[i] = {source} * 2 + 1;",
            f"for (int i = 0; i < {count}; i++) b[{count} - 1 - i] = {source};",
            f"for (int i = 0; i < {count}; i++) b[i] = {source} + {array.name}[i];",
            f"memcpy(b, {plus(array.pointer, low)}, ({count}) * sizeof *b);",
        ))
        copy = replace(array, name="b", length=f"({count})", is_container=False, is_writable=True)
        reader = random_reader(self.random, copy)
        text = f"{array.item.name} b[{LONGEST}];\n  {copying} {COPY_MARK}\n  {reader.text}"
        return Code(text, max(reader.shortest + low + cut, 1), reader.longest)

    def readers(self, function: Function, array: Array, depth: int) -> list[str]:
        lines = ["unsigned s = 0, t = 0;"]
        for position in range(self.random.choice((1, 1, 1, 2, 2, 3))):
            draw = self.random.random()
            if draw < 0.2 and depth < 2 and array.item != VARIABLE_ROW:
                code = self.call_helper(array, depth)
            elif draw > 0.85 and not position and array.item.is_number:
                code = self.copy(array)
            else:
                code = random_reader(self.random, array)
            if code.shortest <= function.longest:
                lines.append(function.allow(code))
        return lines

    def parameter_function(self, item: Item, depth: int) -> tuple[Function, str]:
        """Also gives its arguments, as a format over `first` and `count`."""
        function = self.new_function(item, "parameter")
        integer, name = self.random.choice(LENGTH_TYPES), item.name
        counted = Array("a", item, "n", integer in SIGNED)
        container = Array("a", item, "a.size()", False, is_container=True)
        styles = [
            (f"const {name} *a, {integer} n", "{first}, {count}", counted),
            (f"{integer} n, const {name} a[]", "{count}, {first}", counted),
            (f"const {name} *a, const {name} *end", "{first}, {first} + ({count})",
             Array("a", item, "(end - a)", True)),
        ]
        if self.case.is_cpp:
            styles += [
                (f"std::span<const {name}> a", "{{{first}, size_t({count})}}", container),
                (f"const std::vector<{name}> &a", "{{{first}, {first} + ({count})}}", container),
            ]
        if not depth and self.random.random() < 0.15:
            length = self.fix_length(function)
            styles = [(f"const {name} a[{length}]", "{first}", Array("a", item, length, True))]
        parameters, arguments, array = self.random.choice(styles)
        linkage = "static " if depth and self.random.random() < 0.5 else ""
        function.text = definition(f"{linkage}unsigned {function.name}({parameters}, int k)",
                                   [*self.readers(function, array, depth), "return s * 31 + t;"])
        function.call = f"{function.name}({arguments.format(first='a', count='n')}, k)"
        self.case.functions.append(function)
        return function, arguments

    def storage(self, function: Function, length: str) -> tuple[str, bool]:
        """The declaration of `a`, and whether it is a container."""
        name = function.item.name
        if function.item == VARIABLE_ROW:
            function.shortest = max(function.shortest, 1)
            return f"int a[{length}][m];", False
        if self.case.is_cpp:
            if length != "n" and self.random.random() < 0.6:
                return f"std::array<{name}, {length}> a;", True
            return f"std::vector<{name}> a({length});", True
        style = self.random.choice(("fixed", "static", "exact", "malloc", "calloc"))
        if style in ("fixed", "static"):
            function.longest = min(function.longest, self.random.choice((24, LONGEST)))
            return f"{'static ' * (style == 'static')}{name} a[{function.longest}];", False
        function.shortest = max(function.shortest, 1)
        if style == "exact":
            return f"{name} a[{length}];", False
        size = f"{length}{' *' if style == 'malloc' else ','} sizeof *a"
        return f"{name} *a = {style}({size}); if (!a) return;", False

    def fill(self, function: Function, array: Array, storage: str) -> list[str]:
        item, n, is_cpp = array.item, array.length, self.case.is_cpp
        each = f"for ({self.random.choice(('int', 'int', 'size_t'))} i = 0; i < {n}; i++)"
        plain = f"{each} {scan(item, 'a[i]', is_cpp)}"
        style = self.random.choice(("plain", "plain", "plain", "pointer", "bulk", "helper", "own"))
        if style == "pointer":
            head = f"for ({item.name} *p = {array.pointer}; p < {array.pointer} + {n}; p++)"
            return [storage, f"{head} {scan(item, '(*p)', is_cpp)}"]
        if style == "bulk" and item.name in ("int", "point", "triple"):
            function.is_binary = True
            function.shortest = max(function.shortest, 1)
            read = f"fread({array.pointer}, sizeof a[0], {n}, stdin)"
            return [storage, "getchar();", self.random.choice((
                f"{read};", f"if ({read} != {n}) return;"))]
        if style == "helper" and item != VARIABLE_ROW:
            function.filler = f"{function.name}_fill"
            function.text = definition(f"static void {function.filler}({item.name} *a, int n)",
                                       [f"for (int i = 0; i < n; i++) {scan(item, 'a[i]')}"])
            return [storage, f"{function.filler}({array.pointer}, {n});"]
        if style != "own" or item == VARIABLE_ROW:
            return [storage, plain]
        fresh = f"{item.name} x; {scan(item, 'x', is_cpp)}"
        if not is_cpp:
            return [storage, f"{each} {{ {fresh} a[i] = x; }}" if not item.columns else plain]
        if "vector" in storage and self.random.random() < 0.7:
            return [f"std::vector<{item.name}> a;", f"{each} {{ {fresh} a.push_back(x); }}"]
        return [storage, f"for (auto &e : a) {scan(item, 'e', is_cpp)}"]

    def input_function(self, item: Item) -> None:
        function = self.new_function(item, "input")
        integer = self.random.choice(LENGTH_TYPES)
        length = self.fix_length(function) if self.random.random() < 0.3 else "n"
        storage, is_container = self.storage(function, length)
        array = Array("a", item, length, length != "n" or integer in SIGNED, is_container, True)
        filling = self.fill(function, array, storage)
        if is_container and self.random.random() < 0.6:
            array = replace(array, length="a.size()", length_is_signed=False)
        reading = self.readers(function, array, 0)
        limits = [f" || n < {function.shortest}", f" || n > {function.longest}", " || m < 2"]
        tests = "".join(limit for limit in limits if self.random.random() < 0.6)
        function.text += definition(f"void {function.name}(void)", [
            f"{integer} n; int k, m;",
            f'if (scanf("{FORMATS[integer]}%d%d", &n, &k, &m) != 3{tests}) return;',
            "typedef int line[m];" if item == VARIABLE_ROW else "",
            *filling,
            *reading,
            'printf("%u %u", s, t);',
            "free(a);" if "alloc" in storage else "",
        ])
        self.case.functions.append(function)


def random_case(seed: int) -> Case:
    author = Author(seed)
    item, draw = author.random.choice(ITEMS), author.random.random()
    if draw < 0.3:
        author.parameter_function(item, 0)
    else:
        author.input_function(VARIABLE_ROW if draw > 0.93 and not author.case.is_cpp else item)
    return author.case


def analysed_source(cases: list[Case]) -> str:
    return (CPP_PRELUDE if cases[0].is_cpp else C_PRELUDE) + "".join(f"\n{c.text}" for c in cases)


def entry_of(function: Function) -> str:
    name = function.item.name
    return definition(f"static void run_{function.name}(void)", [
        'int n, k, m; scanf("%d%d%d", &n, &k, &m);',
        f"{name} *a = ({name} *)malloc(n * sizeof *a + !n);",
        f"for (int i = 0; i < n; i++) {scan(function.item, 'a[i]')}",
        f'printf("%u", {function.call});',
        "free(a);",
    ] if function.call else [f"{function.name}();"])


def driver_source(functions: list[Function], is_cpp: bool) -> str:
    """The program reads runs, each of which opens with its size in bytes, the position of its
    function and the elements of the copy to change."""
    parts = [CPP_PRELUDE if is_cpp else C_PRELUDE, DRIVER_STATE]
    for position, function in enumerate(functions):
        change = (f"for (int c = 0; running == {position} && c < change_count; c++)"
                  " b[changes[c]] = 77 + 700 * (k % 2);")
        parts += [function.text.replace(COPY_MARK, change), entry_of(function)]
    entries = ", ".join(f"run_{function.name}" for function in functions)
    parts.append(f"static void (*const entries[])(void) = {{{entries}}};\n")
    parts.append(DRIVER_MAIN.replace("RESET", "std::cin.clear()" if is_cpp else "clearerr(stdin)"))
    return "".join(parts)
