"""Finds the real code that Debian ships as source, and stages it for tests and measurements.

It is copied because the originals are system headers, in which datause reports nothing.
As a program: real_code.py FOLDER stages all of it there.
"""
from __future__ import annotations

import argparse
import gzip
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import NoReturn

DEFAULT_DATAUSE = Path(__file__).resolve().parent.parent / "build" / "bin" / "datause"

STB_SWITCHES = {
    "stb_image": "STB_IMAGE_IMPLEMENTATION",
    "stb_image_resize": "STB_IMAGE_RESIZE_IMPLEMENTATION",
    "stb_image_write": "STB_IMAGE_WRITE_IMPLEMENTATION",
    "stb_truetype": "STB_TRUETYPE_IMPLEMENTATION",
    "stb_vorbis": None,
}
LIBRARIES = ["duktape", *STB_SWITCHES]
# It needs private headers of zlib, which Debian does not ship.
UNBUILDABLE_EXAMPLE = "infcover.c"


def fail(message: str) -> NoReturn:
    print(f"{Path(sys.argv[0]).name}: error: {message}", file=sys.stderr)
    sys.exit(2)


def output_of(*command: str | Path, worst_status: int = 0) -> str:
    try:
        done = subprocess.run(command, capture_output=True, errors="replace", check=False)
    except OSError as error:
        fail(f"cannot run {command[0]}: {error.strerror}")
    if not 0 <= done.returncode <= worst_status:
        fail(f"{command[0]} ended with status {done.returncode}:\n{done.stderr}")
    return done.stdout


@dataclass(frozen=True)
class Toolchain:
    datause: Path
    clang: Path
    plugin: Path

    @staticmethod
    def of(datause: Path) -> Toolchain:
        clang = output_of(datause, "config", "--clang").rstrip("\n")
        plugin = output_of(datause, "config", "--plugin").rstrip("\n")
        return Toolchain(datause, Path(clang), Path(plugin))


def argument_parser(description: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        description=description, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument(
        "--datause", type=Path, default=DEFAULT_DATAUSE, help="default: build/bin/datause"
    )
    return parser


def copy_from_package(package: str, pattern: str, folder: Path) -> None:
    listed = map(Path, output_of("dpkg-query", "--listfiles", package).splitlines())
    paths = [p for p in listed if (p.match(pattern) or p.match(f"{pattern}.gz")) and p.is_file()]
    if not paths:
        fail(f"{package} has not installed {pattern}; utils/test sets it up")
    folder.mkdir(parents=True, exist_ok=True)
    for path in paths:
        text = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
        (folder / path.name.removesuffix(".gz")).write_bytes(text)


def googletest_folder() -> Path:
    """The one that holds `src` and `include`."""
    listed = map(Path, output_of("dpkg-query", "--listfiles", "googletest").splitlines())
    whole = next((path for path in listed if path.name == "gtest-all.cc"), None)
    if not whole:
        fail("googletest has not installed gtest-all.cc; utils/test sets it up")
    return whole.parent.parent


def stage_googletest(folder: Path) -> Path:
    """Its source is no system header, and only needs its folders on the include path."""
    source = googletest_folder()
    shutil.copytree(source / "src", folder / "src", dirs_exist_ok=True)
    shutil.copytree(source / "include" / "gtest", folder / "gtest", dirs_exist_ok=True)
    return Path(shutil.copy(source / "src" / "gtest-all.cc", folder))


def stage_library(name: str, folder: Path) -> Path:
    """Returns the one source file of googletest, or of a library in LIBRARIES. It compiles with
    `folder` on the include path."""
    if name == "googletest":
        return stage_googletest(folder)
    source = folder / f"{name}.c"
    if name == "duktape":
        copy_from_package("duktape-dev", "share/duktape/*.[ch]", folder)
    else:
        copy_from_package("libstb-dev", f"{name}.h", folder)
        switch = f"#define {STB_SWITCHES[name]}\n" if STB_SWITCHES[name] else ""
        source.write_text(f'{switch}#include "{name}.h"\n')
    return source


def stage_zlib_examples(folder: Path) -> None:
    copy_from_package("zlib1g-dev", "examples/*.[ch]", folder)
    (folder / UNBUILDABLE_EXAMPLE).unlink(missing_ok=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    folder = parser.parse_args().folder
    for name in [*LIBRARIES, "googletest"]:
        stage_library(name, folder)
    stage_zlib_examples(folder / "zlib")


if __name__ == "__main__":
    main()
