"""Small programs by Csmith, with sites at their integer variables.

Csmith's own main sums every global, which would leave few claims. This one reads some globals from
the input, and prints some.
"""
from __future__ import annotations

import re
import subprocess
from pathlib import Path
from random import Random

from claims.sites import Place, Program, Role
from real_code import fail

OPTIONS = """--nomain --concise --no-volatiles --no-consts --no-packed-struct --no-unions
    --max-funcs 3 --max-block-depth 3 --max-block-size 3 --max-expr-complexity 4
    --max-array-dim 1 --max-array-len-per-dim 4 --max-struct-fields 3""".split()
SIZES = range(1500, 9000)
INTEGER = r"(u?int\d+_t) +([glp]_\d+)\b(?:\[(\d+)\])?"
POINTER = re.compile(r"(u?int\d+_t) (\*+) *([glp]_\d+)\b(?!\[)")
NAME = re.compile(r"((?<=\()\*+[glp]_\d+|(?<![&*])\b[gl]_\d+)\b(?:\[\w+\])?")
WRITTEN = re.compile(r"\)* *(?:[-+*/%&|^]|<<|>>)?=(?!=)|\)*(?:\+\+|--)")


def generate(random: Random, folder: Path) -> str:
    """Csmith leaves a file in the folder where it runs."""
    while True:
        command = ["csmith", "--seed", str(random.getrandbits(31)), *OPTIONS]
        try:
            done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=True)
        except (OSError, subprocess.CalledProcessError) as error:
            fail(f"cannot run csmith: {error}")
        if len(done.stdout) in SIZES:
            return re.sub(r"#include .*|static long __undefined;", "", done.stdout)


def places_in(text: str) -> list[Place]:
    return [
        Place(f"{name}[{i}]" if length else name, name, type_)
        for type_, name, length in re.findall(INTEGER, text) for i in range(int(length or 1))
    ]


def with_reads_marked(program: Program, line: str, types: dict[str, str]) -> str:
    def replace(match: re.Match[str]) -> str:
        before, after = line[:match.start()], line[match.end():]
        if (match[1] not in types or WRITTEN.match(after) or after.startswith("[")
                or before.rstrip("(").endswith(("++", "--", "&"))):
            return match[0]
        place = Place(match[0], match[1].lstrip("*"), types[match[1]])
        return program.mark(Role.READ, place, match[0])
    return NAME.sub(replace, line)


def csmith_program(seed: int, folder: Path) -> Program:
    random = Random(seed)
    program = Program(seed, "csmith", "csmith")
    text = generate(random, folder)
    # A counter is also an index, so only its first value may be changed.
    counters = set(re.findall(r"for \((\w+) =", text))
    types = {place.root: place.type for place in places_in(text) if place.root not in counters}
    types |= {stars + name: type_ for type_, stars, name in POINTER.findall(text)}
    lines: list[str] = []
    shared: list[Place] = []
    for line in text.split("\n"):
        if re.match(f"static {INTEGER}", line):
            shared += places_in(line)
        elif line.startswith("{"):
            line += "".join(program.mark(Role.ENTRY, place) for place in places_in(lines[-1])
                            if place.root.startswith("p_"))
        elif re.match(f" +{INTEGER} =", line):
            line += "".join(program.mark(Role.WRITE, place) for place in places_in(line))
        elif line.startswith(" ") and not re.match(r" +(u?int\d*(_t)?|struct|(un)?signed) ", line):
            line = with_reads_marked(program, line, types)
        lines.append(line)
    lines.append("int main(void) {" + "".join(program.mark(Role.WRITE, p) for p in shared))
    lines += [f"{place.text} = {program.mark(Role.WRITE, place, 'getchar()')};"
              for place in shared if random.random() < 0.4]
    lines.append("func_1();")
    lines += [f'printf("%lld\\n", (long long){place.text});'
              for place in shared if random.random() < 0.3]
    program.files["main.c"] = "\n".join([*lines, "return 0;\n}\n"])
    return program
