"""The programs that come from Debian, and how to build the one executable of each.

The held-out set is for a last measurement only: nobody reads its code or tunes datause on it. A
program that has been looked at moves to the other set.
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
    # The real libmath.h is the output of a first build of bc, and holds only strings.
    "bc": Recipe(
        "bc", "bc/bc", f"{CONFIGURE} && echo '{{0}}' > bc/libmath.h",
        f"{MAKE} -C lib && {MAKE} -C bc --old-file=libmath.h bc", ("bison", "flex"),
    ),
    "bonnie": Recipe(
        "bonnie++", "bonnie++", "./configure",
        'make bonnie++ CFLAGS="$CXXFLAGS -DNDEBUG" LINK="g++ $CXXFLAGS -DNDEBUG"',
    ),
    "ddrescue": Recipe(
        "gddrescue", "ddrescue", './configure CXXFLAGS="$CXXFLAGS"', "make ddrescue"
    ),
    "fasttext": Recipe(
        "fasttext", "fasttext", "", 'make fasttext CXXFLAGS="$CXXFLAGS -std=c++11 -pthread"'
    ),
    "figlet": Recipe("figlet", "figlet", "", 'make figlet CFLAGS="$CFLAGS"'),
    "gifsicle": Recipe(
        "gifsicle", "src/gifsicle", f"autoreconf --install && {CONFIGURE} --disable-gifview",
        "make -C src gifsicle", ("autoconf", "automake"),
    ),
    "gperf": Recipe("gperf", "src/gperf", "./configure", f"{MAKE} -C lib && {MAKE} -C src gperf"),
    "gzip": Recipe(
        "gzip", "gzip", f"{CONFIGURE} && {MAKE} {GENERATE}", f"{MAKE} -C lib && {MAKE} gzip"
    ),
    "jhead": Recipe("jhead", "jhead", "", 'make CFLAGS="$CFLAGS"'),
    "jpegoptim": Recipe(
        "jpegoptim", "jpegoptim", "./configure", "make jpegoptim", ("libjpeg-dev",)
    ),
    "lzip": Recipe("lzip", "lzip", './configure CXXFLAGS="$CXXFLAGS"', "make lzip"),
    "minimap2": Recipe(
        "minimap2", "minimap2", "", 'make minimap2 sse2only=1 CFLAGS="$CFLAGS"',
        ("libsimde-dev", "zlib1g-dev"),
    ),
    "patchelf": Recipe(
        "patchelf", "src/patchelf", f"autoreconf --install && {CONFIGURE}",
        "make -C src patchelf", ("autoconf", "automake"),
    ),
    "pbzip2": Recipe("pbzip2", "pbzip2", "", "make pbzip2", ("libbz2-dev",)),
    "potrace": Recipe(
        "potrace", "src/potrace", f"{CONFIGURE} CC=gcc", f"{MAKE} -C src potrace",
        ("zlib1g-dev",),
    ),
    "prodigal": Recipe("prodigal", "prodigal", "", "make prodigal", ("zlib1g-dev",)),
    "sed": Recipe("sed", "sed/sed", f"{CONFIGURE} && {MAKE} {GENERATE}", f"{MAKE} sed/sed"),
    "skewer": Recipe("skewer", "skewer", "", 'make skewer CXXFLAGS="$CXXFLAGS"'),
    "tree": Recipe("tree", "tree", "", 'make tree CFLAGS="$CFLAGS" LDFLAGS='),
    "units": Recipe("units", "units", "./configure", "make units"),
    "zpaq": Recipe("zpaq", "zpaq", "", 'make zpaq CXXFLAGS="$CXXFLAGS"'),
}

HELD_OUT = {
    "advmng": Recipe(
        "advancecomp", "advmng", f"autoreconf --install && {CONFIGURE}", "make advmng",
        ("autoconf", "automake", "zlib1g-dev"),
    ),
    "dialign-tx": Recipe("dialign-t", "source/dialign-tx", "", 'make -C source CFLAGS="$CFLAGS"'),
    "dos2unix": Recipe("dos2unix", "dos2unix", "", 'make dos2unix ENABLE_NLS= DEBUG=1'),
    "fastq-mcf": Recipe(
        "ea-utils", "fastq-mcf", "", "make fastq-mcf CPPFLAGS=-I.", ("libsparsehash-dev",)
    ),
    "gnuchess": Recipe("gnuchess", "src/gnuchess", CONFIGURE, f"{MAKE} -C src"),
    "prank": Recipe(
        "prank", "src/prank", "", 'make -C src prank CXXFLAGS="$CXXFLAGS -std=gnu++98"'
    ),
    "probcons": Recipe("probcons", "probcons", "", 'make probcons'),
    "pv": Recipe("pv", "pv", "./configure --disable-nls", "make pv"),
}
