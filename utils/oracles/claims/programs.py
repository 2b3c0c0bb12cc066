"""Whole random programs. Each uses a few features, so that those meet each other often."""
from __future__ import annotations

from dataclasses import dataclass, replace
from random import Random

from claims.cxx import CxxStatements
from claims.scopes import LENGTH, Function, Scope
from claims.sites import Place, Program, Role

C_FEATURES = ["clamps", "widths", "loops", "jumps", "pointers", "arrays", "records", "heap",
              "callbacks", "globals", "recursion"]
CXX_FEATURES = ["classes", "exceptions", "lambdas", "references"]
# The bodies of functions with bounded results. Some are a little off, as real ones are.
HELPERS = [
    "if ({0} < {1})\nreturn {1};\nreturn {0} > {2} ? {2} : {0};",
    "if ({0} > {2})\n{v} = {2};\nif ({0} < {1})\n{v} = {1};\nreturn {0};",
    "return {0} < {1} ? {0} : {1};",
    "return {0} > {1} ? {0} : {1} + 1;",
    "return {0} < 0 ? -{0} : {0};",
    "return ({0} > 0) - ({0} < 0);",
    "if ({1} > 0)\nreturn {0};\nreturn {2};",
    "{v} %= 5;\nreturn {0} < 0 ? {0} + 4 : {0};",
    "{v} &= 31;\nwhile ({0} > {1} && {0} > 0)\n{v} -= 3;\nreturn {0};",
    "return {0} >= {1} && {0} <= {2};",
]


@dataclass(frozen=True)
class Definition:
    head: str
    rest: str


class Author(CxxStatements):
    def __init__(self, program: Program, random: Random, features: set[str]) -> None:
        super().__init__(program, random, features)
        self.globals = Scope()
        self.types: list[str] = []
        self.class_texts: list[str] = []
        self.definitions: list[Definition] = []

    def add_record(self) -> None:
        lines = []
        for _ in range(self.random.randint(2, 3)):
            name, kind = self.name("m"), self.random.randrange(8)
            member = Place(name, name, self.integer_type(), (name,))
            if kind == 0:
                lines.append(f"int {name} : 4;")
                self.members.append(replace(member, type="int", has_address=False))
            elif kind == 1:
                lines.append(f"int {name}[2];")
                self.members += [Place(f"{name}[{i}]", name, "int", (name,), str(i))
                                 for i in range(2)]
            elif kind == 2 and "pointers" in self.features:
                lines.append(f"int *{name};")
                self.members.append(Place(f"*{name}", name, "int", (name,)))
            else:
                lines.append(f"{member.type} {name};")
                self.members.append(member)
        self.record = f"struct {self.name('Record')}"
        self.types.append(self.record + " {\n" + "\n".join(lines) + "\n};\n")

    def add_global(self, declarator: str, value: str) -> None:
        self.definitions.append(Definition(declarator, f" = {value};\n"))

    def add_globals(self) -> None:
        """The first is always there, so that every scope has an int."""
        for i in range(self.random.randint(2, 3) if "globals" in self.features else 1):
            name = self.name("g")
            self.globals.variables.append(Place(name, name, self.integer_type() if i else "int"))
            self.add_global(f"{self.globals.variables[-1].type} {name}", self.constant())
        if {"globals", "pointers"} <= self.features:
            name = self.name("gp")
            self.add_global(f"int *{name}", f"&{self.globals.variables[0].text}")
            self.globals.variables.append(Place(f"*{name}", name))
            self.globals.pointers.append(name)
        if {"globals", "arrays"} <= self.features:
            self.globals.arrays.append(self.name("ga"))
            self.add_global(f"int {self.globals.arrays[0]}[{LENGTH}]", "{1, 2}")

    def parameter(self, shape: str, scope: Scope) -> tuple[str, list[Place]]:
        """Its declaration, and what the function has a copy of."""
        name = self.name("v")
        if shape in ("pointer", "reference"):
            scope.variables.append(Place("*" * (shape == "pointer") + name, name))
            return f"int {'*' if shape == 'pointer' else '&'}{name}", []
        if shape == "array":
            scope.arrays.append(name)
            return f"int {name}[{LENGTH}]", []
        if shape == "record":
            scope.records.append(Place(f"*{name}", name))
            return f"{self.record} *{name}", []
        if shape == "copy":
            scope.records.append(Place(name, name))
            return f"{self.record} {name}", self.parts(scope.records[-1])
        if shape == "vector":
            scope.vectors.append(name)
            return f"std::vector<int> {self.random.choice(['&', ''])}{name}", []
        if shape == "object":
            scope.objects.append(name)
            return f"{self.classes[0]} &{name}", []
        if shape == "callback":
            scope.functions += [Function(name, ("int", "int"))] * 2
            return f"int (*{name})(int, int)", []
        place = Place(name, name, self.integer_type() if shape == "number" else "int")
        (scope.constants if shape == "depth" else scope.variables).append(place)
        return f"{place.type} {name}", [place]

    def parameters(self, shapes: tuple[str, ...], scope: Scope) -> tuple[str, str]:
        """The list, and the marks that the body starts with."""
        made = [self.parameter(shape, scope) for shape in shapes]
        marks = [self.program.mark(Role.ENTRY, place) for _, places in made for place in places]
        return ", ".join(text for text, _ in made), "".join(marks)

    def new_scope(self) -> Scope:
        return replace(self.globals.inner(), pointers=[])

    def add_helper(self) -> None:
        body, scope = self.random.choice(HELPERS), Scope()
        count = sum(f"{{{i}}}" in body for i in range(3))
        helper = Function(self.name("bound"), ("number",) * count)
        parameters, entry = self.parameters(helper.shapes, scope)
        body = body.format(*map(self.read, scope.variables), v=scope.variables[0].text)
        self.definitions.append(
            Definition(f"int {helper.name}({parameters})", f" {{{entry}\n{body}\n}}\n"))
        self.helpers.append(helper)

    def random_shapes(self) -> tuple[str, ...]:
        if "callbacks" in self.features and self.chance(0.6):
            return ("int", "int")
        offers = {"pointers": ["pointer"] * 2, "arrays": ["array"], "references": ["reference"],
                  "records": ["record", "record", "copy"], "containers": ["vector"] * 2,
                  "callbacks": ["callback"] * 2, "classes": ["object"] * 2 * bool(self.classes)}
        shapes = ["number"] * 3 + [shape for feature, offer in offers.items()
                                   for shape in offer if feature in self.features]
        return tuple(self.random.choices(shapes, k=self.random.randint(1, 3)))

    def add_function(self) -> None:
        scope, shapes = self.new_scope(), self.random_shapes()
        recurses = "recursion" in self.features and self.chance(0.5)
        function = Function(self.name("f"), ("depth",) * recurses + shapes)
        parameters, entry = self.parameters(function.shapes, scope)
        body = self.statements(scope, 2, self.random.randint(1, 3))
        if recurses:
            depth = scope.constants[0].text
            rest = ", ".join(self.argument(shape, scope, []) for shape in shapes)
            body += self.define(scope, f"{depth} > 0 && {depth} < 4 ? "
                                f"{function.name}({depth} - 1, {rest}) : {self.atom(scope)}")
            body += "\n" + self.statements(scope, 1, 1)
        self.definitions.append(Definition(f"int {function.name}({parameters})",
                                           f" {{{entry}\n{body}return {self.value(scope)};\n}}\n"))
        self.globals.functions.append(function)

    def method(self, head: str, members: list[Place], callees: list[str]) -> str:
        scope = self.new_scope()
        scope.variables += members
        scope.functions += [Function(callee, ("int",)) for callee in callees]
        parameters, entry = self.parameters(("int",), scope)
        body = self.statements(scope, 1, self.random.randint(0, 2))
        return f"{head}({parameters}) {{{entry}\n{body}return {self.value(scope)};\n}}\n"

    def add_class(self, base: str, methods: list[str], inherited: list[Place]) -> tuple[str, Place]:
        """Gives its name, and the member that a derived class may use."""
        name = self.name("Class")
        shared, own = (Place(text, text, fields=(text,)) for text in map(self.name, "mm"))
        parameters = [self.name("v") for _ in range(2)]
        given = [self.read(Place(parameter, parameter)) for parameter in parameters]
        starts = [f"{base}({given[1]}, {self.random.choice(given)})"] * bool(base) + [
            f"{member.text}({self.written(member, self.random.choice(given))})"
            for member in (shared, own)]
        text = (f"class {name}{f' : public {base}' * bool(base)} {{\n"
                f"protected:\nint {shared.text};\nprivate:\nint {own.text};\npublic:\n"
                f"{name}(int {', int '.join(parameters)}) :\n" + ",\n".join(starts) + " {}\n")
        members = [*inherited, shared, own]
        ending = self.new_scope()
        ending.variables += members
        farewell = self.random.choice([self.output, self.assign])(ending, 0) * self.chance(0.4)
        text += f"virtual ~{name}() {{\n{farewell}\n}}\n"
        for i, method in enumerate(methods):
            if not base or self.chance(0.7):
                callees = methods[:i] + [f"{base}::{method}"] * bool(base)
                text += self.method(f"virtual int {method}", members, callees)
        self.class_texts.append(text + "};\n")
        return name, shared

    def add_classes(self) -> None:
        methods = [self.name("act") for _ in range(2)]
        base, shared = self.add_class("", methods, [])
        derived = [self.add_class(base, methods, [shared])[0]
                   for _ in range(self.random.randint(1, 2))]
        self.classes, self.methods = (base, *derived), tuple(methods)

    def add_main(self) -> None:
        scope = replace(self.new_scope(), in_main=True)
        starts = [self.input] * 2 + [maker for feature, maker in [
            ("arrays", self.declare_array), ("records", self.declare_record),
            ("classes", self.declare_object), ("containers", self.declare_container),
        ] if feature in self.features]
        body = "".join(maker(scope, 0) + "\n" for maker in starts)
        for function in self.globals.functions:
            body += self.statements(scope, 2, self.random.randint(0, 2))
            if all(self.can_pass(shape, scope) for shape in function.shapes):
                body += self.call_of(function, scope) + "\n"
        body += self.statements(scope, 2, self.random.randint(1, 4)) + self.output(scope, 0)
        if "exceptions" in self.features:
            body = f'try {{\n{body}\n}} catch (int thrown) {{\nprintf("%d\\n", thrown);\n}}'
        self.definitions.append(Definition("int main(void)", f" {{\n{body}\nreturn 0;\n}}\n"))

    def write(self) -> None:
        self.add_globals()
        if "records" in self.features:
            self.add_record()
        for _ in range(self.random.randint(1, 2) * ("clamps" in self.features)):
            self.add_helper()
        if "classes" in self.features:
            self.add_classes()
        for _ in range(self.random.randint(1, 3)):
            self.add_function()
        self.add_main()

    def lay_out(self, file_count: int) -> None:
        """One of several files may be kept from datause, which makes the program open."""
        suffix = "c" if self.program.dialect == "c" else "cpp"
        header = "".join([
            *self.types, *(f"class {name};\n" for name in self.classes),
            *(f"extern {definition.head};\n" for definition in self.definitions[:-1]),
            *self.class_texts])
        texts = [definition.head + definition.rest for definition in self.definitions]
        if file_count == 1:
            self.program.files[f"main.{suffix}"] = header + "".join(texts)
            return
        self.program.files["shared.h"] = header
        self.random.shuffle(texts)
        for i in range(file_count):
            share = texts[i::file_count]
            self.program.files[f"part{i}.{suffix}"] = '#include "shared.h"\n' + "".join(share)
        if self.chance(0.4):
            self.program.unseen.add(f"part0.{suffix}")


def random_program(seed: int, family: str) -> Program:
    random = Random(seed)
    features = {feature for feature in C_FEATURES if random.random() < 0.4}
    if family == "numbers":
        features = {"clamps"} | features - {"arrays", "heap", "callbacks"}
    elif family in ("classes", "containers"):
        features = {feature for feature in sorted(features) if random.random() < 0.6}
        features |= {feature for feature in CXX_FEATURES if random.random() < 0.4} | {family}
    dialect = {"classes": "c++", "containers": "c++ library"}.get(family, "c")
    author = Author(Program(seed, family, dialect), random, features)
    author.write()
    author.lay_out(random.choice([2, 2, 3]) if random.random() < 0.15 else 1)
    return author.program
