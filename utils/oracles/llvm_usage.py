"""The parameters that `opt -passes=sroa,adce` leaves without a use in unoptimised IR."""
from __future__ import annotations

import re
from pathlib import Path
from typing import NamedTuple

from real_code import Toolchain, output_of

DEFINITION = re.compile(r"^define [^@\n]*@([\w.$]+)\(([^\n]*)\{\n(.*?)^\}", re.M | re.S)
VALUE = re.compile(r"%([\w.$]+)")
# A named type has a % too, but no space before it, as in byval(%struct.point).
PARAMETER = re.compile(r" %([\w.$]+)[,)]")


class Parameter(NamedTuple):
    function: str
    name: str


def unused_in_ir(text: str) -> set[Parameter]:
    unused = set()
    for function, signature, body in DEFINITION.findall(text):
        mentioned = set(VALUE.findall(body))
        values = set(PARAMETER.findall(signature)) - {"agg.result"}
        # A struct may arrive in pieces, p.coerce0 and p.coerce1, all of which must be unused.
        used = {value.split(".")[0] for value in values & mentioned}
        names = {value.split(".")[0] for value in values} - used
        unused |= {Parameter(function, name) for name in names}
    return unused


def unused_for_llvm(tools: Toolchain, source: Path, folder: Path) -> set[Parameter]:
    unoptimised = folder / "unoptimised.ll"
    output_of(
        tools.clang, "-S", "-emit-llvm", "-fno-discard-value-names", "-Xclang",
        "-disable-O0-optnone", "-Xclang", "-disable-llvm-passes", source, "-o", unoptimised,
    )
    opt = tools.clang.resolve().with_name("opt")
    return unused_in_ir(output_of(opt, "-passes=sroa,adce", "-S", unoptimised))
