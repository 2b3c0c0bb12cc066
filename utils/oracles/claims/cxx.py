"""Random statements that only C++ has: objects, exceptions, lambdas and containers."""
from __future__ import annotations

from claims.scopes import LENGTH, Function, Scope
from claims.sites import Place, Role
from claims.statements import Maker, Statements


class CxxStatements(Statements):
    """A vector never has fewer than LENGTH elements."""

    classes: tuple[str, ...] = ()
    methods: tuple[str, ...] = ()

    def makers(self, scope: Scope) -> list[tuple[str, int, Maker]]:
        return super().makers(scope) + [
            ("classes", 5, self.declare_object), ("classes", 8, self.call_method),
            ("exceptions", 3, self.throw), ("exceptions", 5, self.try_block),
            ("lambdas", 3, self.declare_lambda), ("references", 2, self.declare_reference),
            ("containers", 5, self.declare_container), ("containers", 6, self.change_vector),
            ("containers", 4, self.change_map), ("containers", 3, self.change_string),
            ("containers", 2, self.stream),
        ]

    def declare_object(self, scope: Scope, depth: int) -> str:
        if not self.classes:
            return ""
        name = self.name("o")
        made = [f"{self.random.choice(self.classes)}({self.atom(scope)}, {self.atom(scope)})"
                for _ in range(2)]
        base = self.classes[0]
        if scope.objects and self.chance(0.4):
            first, second = (f"({base} *)&{self.random.choice(scope.objects)}" for _ in range(2))
            text = f"{base} &{name} = *({self.choice(name, scope, first, second)});"
        elif self.chance(0.5):
            text = f"auto {name} = {made[0]};"
        else:
            text = (f"{base} *{name} = {self.condition(scope, 0)} ? ({base} *)new {made[0]} "
                    f": new {made[1]};")
            if self.chance(0.3):
                call = f"{name}->{self.random.choice(self.methods)}({self.atom(scope)})"
                return f"{text}\n{self.define(scope, call)}\ndelete {name};"
            name = f"(*{name})"
        scope.objects.append(name)
        return text

    def call_method(self, scope: Scope, depth: int) -> str:
        if not scope.objects:
            return ""
        method = f"{self.random.choice(scope.objects)}.{self.random.choice(self.methods)}"
        return self.call_of(Function(method, ("int",)), scope)

    def throw(self, scope: Scope, depth: int) -> str:
        if not scope.may_leave:
            return ""
        thrown = self.random.choice(["int", "int", "long"])
        return f"if ({self.condition(scope)})\nthrow ({thrown}){self.atom(scope)};"

    def try_block(self, scope: Scope, depth: int) -> str:
        if depth <= 0:
            return ""
        inner, handler, name = scope.inner(), scope.inner(), self.name("e")
        inner.pointers, inner.in_main = [], False
        body = [self.random.choice([self.assign, self.call, self.call, self.throw, self.input,
                                    self.call_method])(inner, 0) for _ in range(4)]
        caught = self.random.choice([f"int {name}", f"int {name}", "..."])
        handler.variables += [Place(name, name)] * (caught != "...")
        return "try {\n" + "\n".join(body) + f"\n}} catch ({caught}) {self.block(handler, depth)}"

    def declare_lambda(self, scope: Scope, depth: int) -> str:
        if depth <= 0:
            return ""
        name, parameter = self.name("fn"), self.name("v")
        inner = scope.inner()
        inner.in_loop, inner.in_main, inner.pointers = False, False, []
        inner.variables.append(Place(parameter, parameter))
        entry = self.program.mark(Role.ENTRY, inner.variables[-1])
        body = self.statements(inner, depth - 1, 2)
        scope.functions += [Function(name, ("int",))] * 2
        return (f"auto {name} = [&](int {parameter}) -> int {{{entry}\n"
                f"{body}return {self.value(inner)};\n}};")

    def declare_reference(self, scope: Scope, depth: int) -> str:
        name = self.name("ref")
        text = f"int &{name} = {self.address(scope).text};"
        scope.variables.append(Place(name, name))
        return text

    def declare_container(self, scope: Scope, depth: int) -> str:
        name = self.name("c")
        value = self.written(Place(name, name), f"(int){self.atom(scope)}")
        kind = self.random.randrange(6)
        if kind < 3:
            scope.vectors.append(name)
            return f"std::vector<int> {name}({LENGTH}, {value});"
        if kind == 3:
            scope.maps.append(name)
            return f"std::map<int, int> {name};"
        if kind == 4:
            scope.strings.append(name)
            return f"std::string {name} = std::to_string({value});"
        scope.variables.append(Place(f"*{name}", name, has_address=False))
        maker = self.random.choice(["make_unique", "make_shared", "make_optional"])
        return f"auto {name} = std::{maker}<int>({value});"

    def change_vector(self, scope: Scope, depth: int) -> str:
        if not scope.vectors:
            return ""
        name, other = self.random.choice(scope.vectors), self.random.choice(scope.vectors)
        value = self.written(Place(name, name), self.value(scope, 1))
        item, total = self.name("item"), self.random.choice(scope.variables).text
        return self.random.choice([
            f"@.push_back({value});", f"@.push_back({value});", f"@.insert(@.begin(), {value});",
            f"@.assign({LENGTH}, {value});", f"@.resize({LENGTH} + ({self.atom(scope)} & 3));",
            f"if (@.size() > {LENGTH})\n@.pop_back();", f"@ = {other};", f"@.swap({other});",
            f"if (@.size() > {LENGTH})\n@.erase(@.begin());",
            "std::sort(@.begin(), @.end());", "std::reverse(@.begin(), @.end());",
            f"std::fill(@.begin(), @.begin() + 2, {value});",
            f"std::swap(@[0], {self.address(scope).text});",
            f"for (int {item} : @)\n{total} ^= {self.read(Place(item, item))};",
            f"for (int &{item} : @)\nstd::cin >> {item};",
        ]).replace("@", name)

    def change_map(self, scope: Scope, depth: int) -> str:
        if not scope.maps:
            return ""
        name, item = self.random.choice(scope.maps), self.name("item")
        key = self.written(Place(name, name, fields=("first",)), f"(int){self.atom(scope)}")
        value = self.written(Place(name, name, fields=("second",)), f"(int){self.atom(scope)}")
        part = self.random.choice(["first", "second"])
        return self.random.choice([
            f"@[{key}] = {value};", f"@[{key}] ^= {value};", f"@.emplace({key}, {value});",
            f"@.insert({{{key}, {value}}});", f"@.erase({self.atom(scope)});",
            f'for (auto &{item} : @)\nprintf("%d\\n", {item}.{part});',
        ]).replace("@", name)

    def change_string(self, scope: Scope, depth: int) -> str:
        if not scope.strings:
            return ""
        name = self.random.choice(scope.strings)
        value = self.written(Place(name, name), f"(int){self.atom(scope)}")
        return self.random.choice([
            f"@ += std::to_string({value});", f"@ = std::to_string({value});", "std::cin >> @;",
            f"@.push_back('0' + ({value} & 7));", f"@ = {self.random.choice(scope.strings)} + @;"
            "\n@.resize(3, '1');", "std::cout << @;", "puts(@.c_str());",
        ]).replace("@", name)

    def stream(self, scope: Scope, depth: int) -> str:
        place = self.address(scope)
        return self.random.choice([
            f"std::cout << {self.value(scope, 1)} << '\\n';",
            f"if (std::cin >> {place.text}) {{{self.hooks([place])}}}",
        ])
