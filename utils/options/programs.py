"""The programs that come from Debian, and how to build the one executable of each.

The held-out set is for a last measurement only: nobody reads its code or tunes datause on it. Of
bc, flac, grep, mawk, sed and xz-utils (C), and of gddrescue, gperf, kallisto, lzip, ocrad,
par2cmdline, pbzip2 and primesieve (C++), it holds the first two and three that could be downloaded,
in the order of the SHA-256 of their names.
"""
from __future__ import annotations

from typing import NamedTuple

# Debian's patches leave generated files older than their sources.
MAKE = "make ACLOCAL=: AUTOCONF=: AUTOHEADER=: AUTOMAKE=: MAKEINFO=:"
GENERATE = "--eval=.SECONDEXPANSION: --eval='generated: $$(BUILT_SOURCES)' generated"
CONFIGURE = "./configure --disable-dependency-tracking --disable-nls"


class Recipe(NamedTuple):
    """The shell commands run in the unpacked source, and run nothing that the package builds."""

    package: str
    executable: str
    configure: str
    build: str
    needs: tuple[str, ...] = ()


TUNING = {
    "fasttext": Recipe(
        "fasttext", "fasttext", "", 'make fasttext CXXFLAGS="$CXXFLAGS -std=c++11 -pthread"'
    ),
    "gifsicle": Recipe(
        "gifsicle", "src/gifsicle", f"autoreconf --install && {CONFIGURE} --disable-gifview",
        "make -C src gifsicle", ("autoconf", "automake"),
    ),
    "gzip": Recipe(
        "gzip", "gzip", f"{CONFIGURE} && {MAKE} {GENERATE}", f"{MAKE} -C lib && {MAKE} gzip"
    ),
    "jpegoptim": Recipe(
        "jpegoptim", "jpegoptim", "./configure", "make jpegoptim", ("libjpeg-dev",)
    ),
    "minimap2": Recipe(
        "minimap2", "minimap2", "", 'make minimap2 sse2only=1 CFLAGS="$CFLAGS"',
        ("libsimde-dev", "zlib1g-dev"),
    ),
    "pbzip2": Recipe("pbzip2", "pbzip2", "", "make pbzip2", ("libbz2-dev",)),
    "prodigal": Recipe("prodigal", "prodigal", "", "make prodigal", ("zlib1g-dev",)),
    "skewer": Recipe("skewer", "skewer", "", 'make skewer CXXFLAGS="$CXXFLAGS"'),
}

HELD_OUT = {
    # The real libmath.h is the output of a first build of bc, and holds only strings.
    "bc": Recipe(
        "bc", "bc/bc", f"{CONFIGURE} && echo '{{0}}' > bc/libmath.h",
        f"{MAKE} -C lib && {MAKE} -C bc --old-file=libmath.h bc", ("bison", "flex"),
    ),
    "ddrescue": Recipe(
        "gddrescue", "ddrescue", './configure CXXFLAGS="$CXXFLAGS"', "make ddrescue"
    ),
    "gperf": Recipe("gperf", "src/gperf", "./configure", f"{MAKE} -C lib && {MAKE} -C src gperf"),
    "lzip": Recipe("lzip", "lzip", './configure CXXFLAGS="$CXXFLAGS"', "make lzip"),
    "sed": Recipe("sed", "sed/sed", f"{CONFIGURE} && {MAKE} {GENERATE}", f"{MAKE} sed/sed"),
}
