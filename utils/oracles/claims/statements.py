"""Random statements of C. Each write stands on a line of its own, which is how a claim finds it."""
from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from claims.scopes import COMPARISONS, LENGTH, Expressions, Function, Scope
from claims.sites import Place, Role

Maker = Callable[[Scope, int], str]
FORMATS = {"int": "%d", "unsigned": "%u", "short": "%hd", "long": "%ld"}


class Statements(Expressions):
    """A declaration adds to its scope. A pointer is set only to what outlives it."""

    globals = Scope()
    record = ""

    def makers(self, scope: Scope) -> list[tuple[str, int, Maker]]:
        """The feature that each kind of statement belongs to, and its weight."""
        return [
            ("", 5, self.declare), ("", 6, self.assign), ("", 3, self.output), ("", 3, self.input),
            ("", 5, self.branch), ("", 6, self.call), ("clamps", 6, self.test_result),
            ("loops", 3, self.loop), ("jumps", 2, self.jump), ("jumps", 1, self.switch),
            ("pointers", 3, self.declare_pointer), ("pointers", 2, self.repoint),
            ("arrays", 3, self.declare_array), ("arrays", 3, self.array_statement),
            ("records", 3, self.declare_record), ("records", 2, self.copy_record),
            ("heap", 2, self.allocate), ("callbacks", 2, self.declare_callback),
        ]

    def statements(self, scope: Scope, depth: int, count: int) -> str:
        makers = [(weight, maker) for feature, weight, maker in self.makers(scope)
                  if not feature or feature in self.features]
        texts: list[str] = []
        while len(texts) < count:
            _, maker = self.random.choices(makers, [weight for weight, _ in makers])[0]
            if text := maker(scope, depth):
                texts.append(text + "\n")
        return "".join(texts)

    def block(self, scope: Scope, depth: int) -> str:
        inner = scope.inner()
        inner.pointers = []
        inner.in_main = False
        return "{\n" + self.statements(inner, depth - 1, self.random.randint(1, 2)) + "}"

    def hooks(self, places: list[Place]) -> str:
        """An index that is not plain may differ by the time that the hook runs."""
        return "".join(self.program.mark(Role.FILL, place) for place in places
                       if "«" not in place.text)

    def define(self, scope: Scope, value: str, qualifier: str = "") -> str:
        name = self.name("x")
        place = Place(name, name, self.integer_type())
        scope.variables.append(place)
        return f"{qualifier}{place.type} {name} = {self.written(place, value)};"

    def declare(self, scope: Scope, depth: int) -> str:
        if "globals" in self.features and self.chance(0.1):
            name = self.name("kept")
            scope.variables.append(Place(name, name))
            return f"static int {name} = {self.constant()};"
        return self.define(scope, self.value(scope))

    def assign(self, scope: Scope, depth: int) -> str:
        place = self.place(scope)
        if place.type != "bool" and self.chance(0.1):
            return f"({place.text}){self.random.choice(['++', '--'])};"
        operator = self.random.choice(["=", "=", "=", "=", "+=", "-=", "^=", "&="])
        wide = replace(place, type="long")
        return f"{place.text} {operator} {self.written(wide, self.value(scope))};"

    def output(self, scope: Scope, depth: int) -> str:
        if self.chance(0.15):
            return f'puts("{self.random.randrange(100)}");'
        return f'printf("%d\\n", (int){self.value(scope, 1)});'

    def scan(self, place: Place) -> str:
        return f'scanf("{FORMATS[place.type]}", &{place.text})'

    def input(self, scope: Scope, depth: int) -> str:
        if self.chance(0.15):
            source = self.random.choice(["getchar()", 'atoi(getenv("LEVEL"))'])
            return self.define(scope, source)
        start, place = "", self.place(scope)
        if self.chance(0.5) or place.type not in FORMATS or not place.has_address:
            name = self.name("in")
            start, place = f"int {name} = {self.constant()};\n", Place(name, name)
            scope.variables.append(place)
        if self.chance(0.25):
            failure = self.block(scope, depth) if depth > 0 else "{}"
            return f"{start}if ({self.scan(place)} == 1) {{{self.hooks([place])}\n}} else {failure}"
        return f"{start}{self.scan(place)};{self.hooks([place])}"

    def branch(self, scope: Scope, depth: int) -> str:
        return self.branch_on(self.condition(scope), scope, depth) if depth > 0 else ""

    def branch_on(self, condition: str, scope: Scope, depth: int) -> str:
        text = f"if ({condition}) {self.block(scope, depth)}"
        return f"{text} else {self.block(scope, depth)}" if self.chance(0.3) else text

    def test_result(self, scope: Scope, depth: int) -> str:
        if depth <= 0:
            return ""
        helper = self.random.choice(self.helpers)
        arguments = [self.atom(scope), *(self.constant() for _ in helper.shapes[1:])]
        start = self.define(scope, f"{helper.name}({', '.join(arguments)})") + "\n"
        result = self.read(scope.variables[-1])
        start += self.statements(scope, 0, self.random.randint(0, 1))
        bound = self.random.choice([*arguments, self.constant()])
        return start + self.branch_on(f"{result} {self.random.choice(COMPARISONS)} {bound}",
                                      scope, depth)

    def counted(self, scope: Scope) -> tuple[str, Scope]:
        """The head of a loop whose counter is a valid index, and the scope of its body."""
        i = self.name("i")
        inner = scope.inner()
        inner.counters.append(i)
        inner.constants.append(Place(i, i))
        inner.in_loop = True
        first = self.random.choice([0, 0, 0, 1])
        end = self.random.choice([LENGTH, LENGTH, LENGTH - 1, f"({self.atom(scope)} & 3)"])
        step = self.random.choice([f"{i}++"] * 5 + [f"{i} += 2"])
        if self.chance(0.15):
            return f"for (int {i} = {end} - 1; {i} >= {first}; {i}--)", inner
        return f"for (int {i} = {first}; {i} < {end}; {step})", inner

    def loop(self, scope: Scope, depth: int) -> str:
        if depth <= 0:
            return ""
        head, inner = self.counted(scope)
        if self.chance(0.6):
            return f"{head} {self.block(inner, depth)}"
        inner = replace(scope, in_loop=True)
        rounds = self.name("rounds")
        test = f"({self.condition(scope)}) && {rounds}++ < 5"
        body = self.block(inner, depth)
        return f"int {rounds} = 0;\n" + self.random.choice(
            [f"while ({test}) {body}", f"do {body} while ({test});"])

    def jump(self, scope: Scope, depth: int) -> str:
        jumps = ["break", "continue"] * 2 * scope.in_loop
        if scope.may_leave:
            jumps += [f"return {self.atom(scope)}"] * 3 + [f"exit({self.atom(scope)} & 7)"]
        return f"if ({self.condition(scope)})\n{self.random.choice(jumps)};" if jumps else ""

    def switch(self, scope: Scope, depth: int) -> str:
        if depth <= 0:
            return ""
        labels = [*(f"case {n}" for n in self.random.sample(range(-1, 6), 2)), "default"]
        self.random.shuffle(labels)
        cases = [f"{label}: {self.block(scope, depth)}{' break;' * self.chance(0.7)}\n"
                 for label in labels[:self.random.randint(2, 3)]]
        return f"switch ((int){self.value(scope, 1)}) {{\n{''.join(cases)}}}"

    def choice(self, name: str, scope: Scope, first: str, second: str) -> str:
        """A claim about a pointer also changes which of two values it gets."""
        if self.chance(0.5):
            return first
        test = self.written(Place(name, name, "bool"), self.condition(scope, 0))
        return f"({test}) ? {first} : {second}"

    def target(self, name: str, scope: Scope) -> str:
        return self.choice(name, scope, "&" + self.address(scope).text,
                           "&" + self.address(scope).text)

    def declare_pointer(self, scope: Scope, depth: int) -> str:
        name = self.name("p")
        text = f"int *{name} = {self.target(name, scope)};"
        scope.variables.append(Place(f"*{name}", name))
        scope.pointers.append(name)
        return text

    def repoint(self, scope: Scope, depth: int) -> str:
        if scope.pointers and self.chance(0.6):
            name = self.random.choice(scope.pointers)
            return f"{name} = {self.target(name, scope)};"
        lasting = self.globals.pointers + [
            self.member(record, member).text[1:] for record in scope.records
            for member in self.members if member.text[0] == "*"]
        if not lasting:
            return ""
        target = self.address(scope if scope.in_main else self.globals)
        return f"{self.random.choice(lasting)} = &{target.text};"

    def declare_array(self, scope: Scope, depth: int) -> str:
        name = self.name("a")
        values = [self.written(self.element(name, str(i)), f"(int){self.atom(scope)}")
                  for i in range(self.random.randint(1, LENGTH))]
        scope.arrays.append(name)
        return f"int {name}[{LENGTH}] = {{{', '.join(values)}}};"

    def array_statement(self, scope: Scope, depth: int) -> str:
        if not scope.arrays:
            return ""
        array, other = self.random.choice(scope.arrays), self.random.choice(scope.arrays)
        head, inner = self.counted(scope)
        place = self.element(array, inner.counters[-1])
        count = f"{self.random.randint(1, LENGTH - 1)} * sizeof(int)"
        fill = f"{head} {{\n{self.scan(place)};{self.hooks([place])}\n}}"
        return self.random.choice([
            fill, fill, fill,
            f"{head}\n{self.random.choice(scope.variables).text} ^= {self.read(place)};",
            f'{head}\nprintf("%d\\n", {self.read(place)});',
            f"{head}\n{place.text} = {self.written(place, self.value(inner))};",
            f"memmove({array}{self.random.choice(['', ' + 1'])}, {other}, {count});",
            f"memset({array}, 0, {count});",
        ])

    def record_value(self, record: Place, scope: Scope) -> str:
        values = [
            f"&{self.globals.variables[0].text}" if member.text[0] == "*" else
            self.written(self.member(record, member), f"({member.type}){self.atom(scope)}")
            for member in self.members]
        return f"{{{', '.join(values)}}}"

    def declare_record(self, scope: Scope, depth: int) -> str:
        name = self.name("r")
        if scope.records and self.chance(0.3):
            first, second = ("&" + self.random.choice(scope.records).text for _ in range(2))
            text = f"{self.record} *{name} = {self.choice(name, scope, first, second)};"
            scope.records.append(Place(f"*{name}", name))
        elif "arrays" in self.features and self.chance(0.3):
            rows = [Place(f"{name}[{i}]", name, index=str(i)) for i in range(2)]
            values = ", ".join(self.record_value(row, scope) for row in rows)
            text = f"{self.record} {name}[2] = {{{values}}};"
            scope.records += rows
        else:
            text = f"{self.record} {name} = {self.record_value(Place(name, name), scope)};"
            scope.records.append(Place(name, name))
        return text

    def parts(self, record: Place) -> list[Place]:
        return [self.member(record, member) for member in self.members if member.text[0] != "*"]

    def copy_record(self, scope: Scope, depth: int) -> str:
        if len(scope.records) < 2:
            return ""
        to, source = self.random.sample(scope.records, 2)
        return self.random.choice([
            f"{to.text} = {source.text};", f"memmove(&{to.text}, &{source.text}, sizeof {to.text});"
        ]) + self.hooks(self.parts(to))

    def allocate(self, scope: Scope, depth: int) -> str:
        name = self.name("h")
        if scope.records and self.chance(0.5):
            source = self.random.choice(scope.records)
            scope.records.append(Place(f"*{name}", name))
            return (f"{self.record} *{name} = ({self.record} *)malloc(sizeof *{name});\n"
                    f"*{name} = {source.text};{self.hooks(self.parts(scope.records[-1]))}")
        place = self.element(name, self.index(scope))
        text = (f"int *{name} = (int *)calloc({LENGTH}, sizeof(int));\n"
                f"{place.text} = {self.written(place, self.value(scope))};")
        if self.chance(0.3):
            text += f"\n{name} = (int *)realloc({name}, 64);"
        if self.chance(0.3):
            result = self.define(scope, self.read(self.element(name, self.index(scope))))
            return f"{text}\n{result}\nfree({name});"
        scope.arrays.append(name)
        return text

    def declare_callback(self, scope: Scope, depth: int) -> str:
        fitting = [function for function in scope.functions if function.shapes == ("int", "int")]
        if not fitting:
            return ""
        name = self.name("fp")
        first, second = (self.random.choice(fitting).name for _ in range(2))
        scope.functions += [Function(f"(*{name})", ("int", "int"))] * 2
        return f"int (*{name})(int, int) = {self.choice(name, scope, first, second)};"

    def argument(self, shape: str, scope: Scope, filled: list[Place]) -> str:
        if shape in ("pointer", "reference"):
            filled.append(self.address(scope))
            return "&" * (shape == "pointer") + filled[-1].text
        if shape == "array":
            array = self.random.choice(scope.arrays)
            filled += [self.element(array, str(i)) for i in range(LENGTH)]
            return array
        if shape in ("record", "copy"):
            record = self.random.choice(scope.records)
            filled += self.parts(record) * (shape == "record")
            return "&" * (shape == "record") + record.text
        if shape == "vector":
            return self.random.choice(scope.vectors)
        if shape == "object":
            return self.random.choice(scope.objects)
        if shape == "callback":
            fitting = [f.name for f in scope.functions if f.shapes == ("int", "int")]
            return self.random.choice(fitting)
        return self.constant() if self.chance(0.4) else self.value(scope, 1)

    def can_pass(self, shape: str, scope: Scope) -> bool:
        needs = {"array": scope.arrays, "record": scope.records, "copy": scope.records,
                 "vector": scope.vectors, "object": scope.objects}
        if shape == "callback":
            return any(function.shapes == ("int", "int") for function in scope.functions)
        return bool(needs.get(shape, True))

    def call(self, scope: Scope, depth: int) -> str:
        callable_ = [function for function in scope.functions
                     if all(self.can_pass(shape, scope) for shape in function.shapes)]
        return self.call_of(self.random.choice(callable_), scope) if callable_ else ""

    def call_of(self, function: Function, scope: Scope) -> str:
        filled: list[Place] = []
        arguments = [self.argument(shape, scope, filled) for shape in function.shapes]
        call = f"{function.name}({', '.join(arguments)})"
        return (self.define(scope, call) if self.chance(0.7) else f"{call};") + self.hooks(filled)
