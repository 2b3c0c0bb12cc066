"""Writes random statements that read some of the elements of an array.

They fold what they read into the unsigned variables `s` and `t`, and may mention `k`, a small
number that is not negative. Each comes with the lengths for which its behaviour is defined.
"""
from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from random import Random

LONGEST = 300  # enough to wrap a byte
SIGNED = ("int", "long", "short", "signed char")
COUNTERS = ("int", "int", "int", "int", "long", "short", "signed char", "unsigned", "size_t",
            "size_t", "unsigned char")


@dataclass(frozen=True)
class Item:
    """The type of an element: a number, a record of ints or a row of ints."""

    name: str
    fields: tuple[str, ...] = ()
    columns: str = ""

    @property
    def is_number(self) -> bool:
        return not self.fields and not self.columns


@dataclass(frozen=True)
class Array:
    name: str
    item: Item
    length: str
    length_is_signed: bool
    is_container: bool = False
    is_writable: bool = False

    @property
    def pointer(self) -> str:
        return f"{self.name}.data()" if self.is_container else self.name


@dataclass(frozen=True)
class Code:
    text: str
    shortest: int = 0
    longest: int = LONGEST


def plus(text: str, amount: int) -> str:
    return f"{text} {'+' if amount > 0 else '-'} {abs(amount)}" if amount else text


def margin(random: Random) -> int:
    return random.choice((0, 0, 0, 1, 1, 1, 2, 3))


class Reader:
    """Most of its methods leave out `low` elements at the start and `cut` at the end."""

    def __init__(self, random: Random, array: Array) -> None:
        self.random = random
        self.array = array
        self.low = margin(random)
        self.cut = margin(random)
        self.counter = random.choice(COUNTERS)
        self.end = plus(array.length, -self.cut)

    def fold(self, value: str) -> str:
        mix = f"s = s * 31 + (unsigned){value};"
        return self.random.choice((
            mix, mix, mix, mix,
            f"s += (unsigned){value};",
            f"t = (unsigned){value};",
            f"t = (unsigned){value} * 2 + 1;",
            f"if ({value} > 500) s++;",
            f"if ({value} > t) t = (unsigned){value};",
            f"if ({value} > 500) t = (unsigned){value};",
            f'printf("%d ", (int){value});',
        ))

    def use(self, element: str) -> str:
        item, choice = self.array.item, self.random.choice
        if item.is_number:
            return self.fold(element)
        if item.fields:
            fields = self.random.sample(item.fields, choice((1, 2, 2)))
            return " ".join(self.fold(f"{element}.{field}") for field in fields)
        last = f"{item.columns} - 1"
        head = choice((
            f"int j = 0; j < {item.columns}; j++",
            f"int j = 0; j < {item.columns}; j++",
            f"int j = 1; j < {item.columns}; j++",
            f"int j = 0; j < {last}; j++",
            f"int j = {last}; j > 0; j--",
            f"int j = 0; j < {item.columns}; j += 2",
            "",
        ))
        if not head:
            return self.fold(f"{element}[{choice(('0', '1', last))}]")
        return f"for ({head}) {{ {self.fold(f'{element}[j]')} }}"

    def at(self, index: str) -> str:
        return self.use(f"{self.array.name}[{index}]")

    def counted(self, text: str, shortest: int) -> Code:
        return Code(text, shortest, 100 if "char" in self.counter else LONGEST)

    def rising(self, step: int = 1) -> tuple[str, int]:
        """The head of a loop over `i`, and the shortest length that it allows."""
        signed = self.array.length_is_signed and self.counter in SIGNED
        test, shortest = self.random.choice((
            (f"i < {self.end}", 0 if signed else self.cut),
            (f"i < {self.end}", 0 if signed else self.cut),
            (f"{self.end} > i", 0 if signed else self.cut),
            (f"{plus('i', self.cut)} < {self.array.length}", 0),
            (f"i <= {plus(self.array.length, -self.cut - 1)}", 0 if signed else self.cut + 1),
            (f"i {'!=' if step == 1 else '<'} {self.end}", self.low + self.cut),
        ))
        advance = "i++" if step == 1 else f"i += {step}"
        return f"for ({self.counter} i = {self.low}; {test}; {advance})", shortest

    def up(self) -> Code:
        head, shortest = self.rising()
        return self.counted(f"{head} {{ {self.at('i')} }}", shortest)

    def offset(self) -> Code:
        head, shortest = self.rising()
        count = self.random.randint(1, 2)
        shifts = [self.random.randint(-self.low, self.cut) for _ in range(count)]
        body = " ".join(self.at(plus("i", shift)) for shift in shifts)
        return self.counted(f"{head} {{ {body} }}", shortest)

    def stride(self) -> Code:
        head, shortest = self.rising(self.random.choice((2, 2, 3, 4)))
        shifts = sorted({0, self.random.randint(-self.low, self.cut)})
        body = " ".join(self.at(plus("i", shift)) for shift in shifts)
        return self.counted(f"{head} {{ {body} }}", shortest)

    def jumps(self) -> Code:
        head, shortest = self.rising()
        test = self.random.choice((
            "i == 0", "i == 1", "i == k", "i > k", "i % 2", "i % 2 == 0", "i >= 4", "i < 2",
            "s % 5 == 1", f"i == {self.array.length} - 1", f"i + 2 >= {self.array.length}",
        ))
        jump = f"if ({test}) {self.random.choice(('break', 'continue', 'continue'))};"
        body = [jump, self.at("i")]
        self.random.shuffle(body)
        return self.counted(f"{head} {{ {' '.join(body)} }}", shortest)

    def computed(self) -> Code:
        head, shortest = self.rising()
        n = self.array.length
        index = self.random.choice((
            f"{n} - 1 - i", f"{n} - i - 1", f"(i + 1) % {n}", f"(i + k) % {n}", "i / 2", "i >> 1",
            "i % 3", "i & 3", "i & ~1", "i ? i - 1 : 0", "i > k ? i : 0", "i < k ? i : k",
            f"i + 1 < {n} ? i + 1 : i", f"i + 1 == {n} ? 0 : i + 1", "(unsigned char)i",
            f"s % 2 ? i : {n} - 1 - i", "s % (i + 1)",
        ))
        return self.counted(f"{head} {{ {self.at(index)} }}", shortest)

    def down(self) -> Code:
        low, end, counter = self.low, self.end, self.counter
        head, index, shortest = self.random.choice((
            (f"{counter} i = {end}; i > {low}; i--", "i - 1", self.cut),
            (f"{counter} i = {end}; i-- > {low};", "i", self.cut),
            (f"{counter} i = {end}; i != {low}; --i", "i - 1", self.cut + low),
            (f"{counter} i = {end} - 1; i > {low}; i--", "i", self.cut + 1),
            (f"{counter} i = {end}; i > {low + 1}; i -= 2", "i - 1", self.cut),
            (f"int i = (int){end} - 1; i >= {low}; i--", "i", 0),
            (f"int i = (int){end} - 1; i >= {low}; i -= 2", "i", 0),
            (f"size_t i = (size_t){end} - 1; i < {self.array.length}; i--", "i", 0),
        ))
        return self.counted(f"for ({head}) {{ {self.at(index)} }}", shortest)

    def whiles(self) -> Code:
        start = f"{self.counter} i = {self.low};"
        body, once = self.at("i"), self.low + self.cut + 1
        text, shortest = self.random.choice((
            (f"{start} while (i < {self.end}) {{ {body} i++; }}", self.cut),
            (f"{start} while (++i < {self.end}) {{ {body} }}", self.cut),
            (f"{start} while (i++ < {self.end}) {{ {self.at('i - 1')} }}", self.cut),
            (f"{start} do {{ {body} }} while (++i < {self.end});", max(self.low + 1, self.cut)),
            (f"{start} do {{ {body} i++; }} while (i != {self.end});", once),
            (f"{start} for (;;) {{ {body} if (++i >= {self.end}) break; }}", once),
            (f"{self.counter} i = {self.end}; do {{ i--; {body} }} while (i > {self.low});",
             self.cut + 1),
            (f"{start} while (i + 1 < {self.end}) i++; {body}", max(self.low + 1, self.cut)),
        ))
        return self.counted(f"{{ {text} }}", shortest)

    def fraction(self) -> Code:
        n, low = self.array.length, self.low
        each = f"for (int i = {low};"
        return self.random.choice((
            Code(f"{each} i < {n} / 2; i++) {{ {self.at('i')} }}"),
            Code(f"{each} i < {n} / 2; i++) {{ {self.at('i')} {self.at(f'{n} - 1 - i')} }}"),
            Code(f"{each} i < {n} / 2; i++) {{ {self.at('2 * i')} }}"),
            Code(f"{each} i < {n} / 2; i++) {{ {self.at('2 * i + 1')} }}"),
            Code(f"{each} 3 * i + 2 < {n}; i++) {{ {self.at('3 * i')} {self.at('3 * i + 2')} }}"),
            Code(f"for (int i = {n} / 2; i < {self.end}; i++) {{ {self.at('i')} }}", self.cut),
            Code(f"{each} i < 5; i++) {{ {self.at('i')} }}", 5),
            Code(f"{each} i < 5 && i < {n}; i++) {{ {self.at('i')} }}"),
            Code(f"{each} i < k && i < {self.end}; i++) {{ {self.at('i')} }}", self.cut),
            Code(f"for (int i = {plus('k', low)}; i < {n}; i++) {{ {self.at('i')} }}"),
            Code(f"for (int i = 1; i < {self.end}; i *= 2) {{ {self.at('i')} }}", self.cut),
            Code(f"{each} i + 1 < {n}; i++) {{ {self.at('(unsigned char)(i + 1)')} }}"),
        ))

    def two_counters(self) -> Code:
        body = self.random.choice((self.at("h"), f"{self.at('i')} {self.at('h')}"))
        head = self.random.choice((
            f"for (int i = {self.low}, h = (int){self.end} - 1; i < h; i++, h--)",
            f"for (int i = {self.low}, h = (int){self.end} - 1; i <= h; i++, h--)",
            f"for (int i = {self.low}, h = 0; i < (int){self.end}; i++, h++)",
            f"for (int i = {self.low}, h = 0; i < (int){self.end}; i += 2, h++)",
            f"for (int i = {self.low}, h = i; i < (int){self.end}; i++, h += s % 2)",
            f"for (int i = {self.low}; i < (int){self.end}; i++) for (int h = 0; h < i; h++)",
            f"for (int i = {self.low}; i < (int){self.end}; i++)"
            f" for (int h = i + 1; h < (int){self.end}; h++)",
        ))
        return Code(f"{head} {{ {body} }}")

    def pointers(self) -> Code:
        first = plus(self.array.pointer, self.low)
        end = f"{self.array.pointer} + {self.end}"
        p, body = f"const {self.array.item.name} *p", self.use("(*p)")
        both = self.low + self.cut
        return self.random.choice((
            Code(f"for ({p} = {first}; p < {end}; p++) {{ {body} }}", max(self.low, self.cut)),
            Code(f"for ({p} = {first}; p != {end}; ++p) {{ {body} }}", both),
            Code(f"for ({p} = {end}; p > {first};) {{ --p; {body} }}", both),
            Code(f"for ({p} = {end}; p != {first}; p--) {{ {self.use('p[-1]')} }}", both),
            Code(f"for ({p} = {first}; {end} - p >= 2; p += 2) {{ {body} }}", both),
            Code(f"{{ {p} = {first}; for (long left = {plus(self.end, -self.low)}; left--; p++)"
                 f" {{ {body} }} }}", both),
            Code(f"{{ {p} = {end}; for (int i = 1; i <= {plus(self.end, -self.low)}; i++)"
                 f" {{ {self.use('p[-i]')} }} }}", both),
        ))

    def slot(self) -> Code:
        n = self.array.length
        index, shortest = self.random.choice((
            ("0", 1), (str(self.low), self.low + 1), (f"{n} - 1", 1),
            (f"{n} - {self.cut + 1}", self.cut + 1), (f"{n} / 2", 1), (f"k % {n}", 1),
        ))
        if self.random.random() < 0.5:
            return Code(self.at(index), shortest)
        return Code(f"if ({n} >= {shortest}) {{ {self.at(index)} }}")

    def bulk(self) -> Code:
        first = plus(self.array.pointer, self.low)
        count, size = f"({plus(self.end, -self.low)})", f"sizeof({self.array.item.name})"
        if self.random.random() < 0.5:
            text = f"fwrite({first}, {size}, {count}, stdout);"
        else:
            text = f"fwrite({first}, 1, {count} * {size}, stdout);"
        return Code(text, max(self.low + self.cut, 1))

    def in_place(self) -> Code:
        if not self.array.is_writable or not self.array.item.is_number:
            return self.up()
        a, n, pointer = self.array.name, self.array.length, self.array.pointer
        return self.random.choice((
            Code(f"for (int i = 1; i < {n}; i++) {a}[i] = ({a}[i] + {a}[i - 1]) / 2;"),
            Code(f"for (int i = 1; i < {n}; i++) {a}[i - 1] = {a}[i];"),
            Code(f"for (int i = (int){n} - 1; i > 0; i--) {a}[i] = {a}[i - 1];"),
            Code(f"for (int i = 0; i < {n}; i++) {a}[i] = {a}[i] * 2 + 1;"),
            Code(f"for (int i = 0; i < {n}; i++) {a}[i] = {a}[{n} - 1 - i];"),
            Code(f"{a}[{n} - 1] = {a}[0];", 1),
            Code(f"memmove({pointer} + 1, {pointer}, ({n} - 1) * sizeof {a}[0]);", 1),
        ))

    def iterators(self) -> Code:
        if not self.array.is_container:
            return self.pointers()
        a, both = self.array.name, self.low + self.cut
        first, end = plus(f"{a}.begin()", self.low), plus(f"{a}.end()", -self.cut)
        view = f"std::span({a}).subspan({self.low}, {plus(self.end, -self.low)})"
        codes = [
            Code(f"for (auto p = {first}; p != {end}; ++p) {{ {self.use('(*p)')} }}", both),
            Code(f"for (auto p = {plus(f'{a}.rbegin()', self.cut)}; p != {a}.rend(); ++p)"
                 f" {{ {self.use('(*p)')} }}", self.cut),
            Code(f"for (const auto &e : {view}) {{ {self.use('e')} }}", both),
            Code(self.use(f"{a}.{self.random.choice(('front', 'back'))}()"), 1),
        ]
        # A row would make the lambda's parameter an array, and the driver cannot call a lambda.
        if not self.array.item.columns:
            each = f"[&](const auto &e) {{ {self.use('e')} }}"
            codes.append(Code(f"std::for_each({first}, {end}, {each});", both))
        if self.array.item.is_number:
            codes += [Code(f"s += (unsigned)std::accumulate({first}, {end}, 0L);", both)] * 2
        return self.random.choice(codes)


STYLES: dict[Callable[[Reader], Code], int] = {
    Reader.up: 5,
    Reader.offset: 3,
    Reader.stride: 2,
    Reader.jumps: 3,
    Reader.computed: 2,
    Reader.down: 4,
    Reader.whiles: 3,
    Reader.fraction: 2,
    Reader.two_counters: 2,
    Reader.pointers: 2,
    Reader.slot: 2,
    Reader.bulk: 1,
    Reader.in_place: 1,
    Reader.iterators: 3,
}


def random_reader(random: Random, array: Array) -> Code:
    style = random.choices(list(STYLES), list(STYLES.values()))[0]
    return style(Reader(random, array))
