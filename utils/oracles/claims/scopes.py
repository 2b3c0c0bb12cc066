"""What a random function can name, and the expressions that it can make of that."""
from __future__ import annotations

from dataclasses import dataclass, field, replace
from random import Random

from claims.sites import Place, Program, Role

LENGTH = 4
INTEGER_TYPES = ["int", "int", "unsigned", "unsigned char", "signed char", "short", "long", "bool"]
COMPARISONS = ["<", "<=", ">", ">=", "==", "!="]
EDGES = [-129, -128, 127, 128, 255, 256, 32767, 65535, 65536]


@dataclass(frozen=True)
class Function:
    name: str
    shapes: tuple[str, ...]


@dataclass
class Scope:
    """Everything in it lives until its function returns, and has a value."""
    variables: list[Place] = field(default_factory=list)
    constants: list[Place] = field(default_factory=list)
    pointers: list[str] = field(default_factory=list)
    arrays: list[str] = field(default_factory=list)
    records: list[Place] = field(default_factory=list)
    vectors: list[str] = field(default_factory=list)
    maps: list[str] = field(default_factory=list)
    strings: list[str] = field(default_factory=list)
    objects: list[str] = field(default_factory=list)
    functions: list[Function] = field(default_factory=list)
    counters: list[str] = field(default_factory=list)
    in_loop: bool = False
    in_main: bool = False
    may_leave: bool = True

    def inner(self) -> Scope:
        return replace(self, **{name: list(value) for name, value in vars(self).items()
                                if isinstance(value, list)})


class Expressions:
    """No expression has a side effect, so the order of evaluation never matters."""

    def __init__(self, program: Program, random: Random, features: set[str]) -> None:
        self.program = program
        self.random = random
        self.features = features
        self.helpers: list[Function] = []
        self.members: list[Place] = []
        self.name_count = 0

    def name(self, stem: str) -> str:
        self.name_count += 1
        return f"{stem}_{self.name_count}"

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def integer_type(self) -> str:
        return self.random.choice(INTEGER_TYPES) if "widths" in self.features else "int"

    def constant(self) -> str:
        is_edge = "widths" in self.features and self.chance(0.15)
        return str(self.random.choice(EDGES) if is_edge else self.random.randint(-2, 7))

    def index(self, scope: Scope) -> str:
        if scope.counters and self.chance(0.7):
            counter = self.random.choice(scope.counters)
            return counter if self.chance(0.8) else f"{LENGTH - 1} - {counter}"
        if scope.variables and self.chance(0.3):
            return f"{self.read(self.random.choice(scope.variables))} & {LENGTH - 1}"
        return str(self.random.randrange(LENGTH))

    def element(self, array: str, index: str) -> Place:
        return Place(f"{array}[{index}]", array, index=None if "«" in index else index)

    def member(self, record: Place, member: Place) -> Place:
        text = f"{record.text[1:]}->" if record.text[0] == "*" else f"{record.text}."
        text += member.text.lstrip("*")
        return replace(member, text="*" + text if member.text[0] == "*" else text, root=record.root,
                       index=record.index if member.index is None and member.text[0] != "*"
                       else None)

    def place(self, scope: Scope) -> Place:
        pick = self.random.choice
        kinds = ["variable"] * 3 + ["array"] * bool(scope.arrays + scope.vectors)
        kind = pick(kinds + ["record"] * 2 * bool(scope.records))
        if kind == "array":
            return self.element(pick(scope.arrays + scope.vectors), self.index(scope))
        if kind == "record":
            return self.member(pick(scope.records), pick(self.members))
        return pick(scope.variables[-3:] if self.chance(0.5) else scope.variables)

    def address(self, scope: Scope) -> Place:
        """An int whose address stays valid. A vector may move its elements."""
        while True:
            place = self.place(scope)
            if place.type == "int" and place.has_address and place.root not in scope.vectors:
                return place

    def read(self, place: Place) -> str:
        return self.program.mark(Role.READ, place, place.text)

    def written(self, place: Place, value: str) -> str:
        return self.program.mark(Role.WRITE, place, value)

    def atom(self, scope: Scope) -> str:
        pick = self.random.choice
        if self.chance(0.2):
            return self.constant()
        if scope.constants and self.chance(0.3):
            return self.read(pick(scope.constants))
        if scope.vectors + scope.maps + scope.strings and self.chance(0.3):
            return self.query(scope)
        return self.read(self.place(scope))

    def query(self, scope: Scope) -> str:
        name = self.random.choice(scope.vectors + scope.maps + scope.strings)
        key = self.read(self.random.choice(scope.variables))
        if name in scope.vectors:
            forms = ["@.back()", "@.front()", "@.at(1)", "*(@.end() - 2)",
                     "std::accumulate(@.begin(), @.end(), 0u)",
                     "*std::max_element(@.begin(), @.end())",
                     f"std::count(@.begin(), @.end(), {key})"]
        elif name in scope.maps:
            forms = [f"@.count({key})", f"(@.count({key}) ? @.at({key}) : 0)",
                     "(@.empty() ? 0 : @.begin()->first)", "(@.empty() ? 0 : @.rbegin()->second)"]
        else:
            forms = ["@[0]", '(@ < "3")', "@.find('1')", "atoi(@.substr(0, 3).c_str())"]
        return "(int)" + self.random.choice([*forms, "@.size()"]).replace("@", name)

    def value(self, scope: Scope, depth: int = 2) -> str:
        if depth == 0 or self.chance(0.4):
            return self.atom(scope)
        pick = self.random.choice
        if self.helpers and self.chance(0.35):
            helper = pick(self.helpers)
            rest = [self.constant() if self.chance(0.7) else self.atom(scope)
                    for _ in helper.shapes[1:]]
            return f"{helper.name}({', '.join([self.value(scope, depth - 1), *rest])})"
        left = self.value(scope, depth - 1)
        kind = self.random.randrange(10)
        if kind < 4:
            return f"({left} {pick('++--^|&')} {self.value(scope, depth - 1)})"
        if kind < 7:
            return f"({left} {pick(['*', '/', '%', '%', '&', '>>'])} {self.random.randint(1, 7)})"
        if kind == 7:
            return f"({self.condition(scope, 0)} ? {left} : {self.atom(scope)})"
        if kind == 8:
            return f"({self.condition(scope, 0)})"
        return f"({pick(['- ', '~', '!', f'({self.integer_type()})'])}{left})"

    def condition(self, scope: Scope, depth: int = 1) -> str:
        pick = self.random.choice
        if depth and self.chance(0.2):
            return f"{self.condition(scope, 0)} {pick(['&&', '||'])} {self.condition(scope, 0)}"
        left = self.value(scope, depth)
        if self.chance(0.1):
            return pick(["", "!"]) + left
        right = self.constant() if self.chance(0.7) else self.atom(scope)
        return f"{left} {pick(COMPARISONS)} {right}"
