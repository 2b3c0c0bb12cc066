"""Configures lit. Run it on the test folder of a build, whose lit.site.cfg.py loads this file."""
from __future__ import annotations

import importlib
import os
import re
import shlex
import shutil
import sys
from pathlib import Path
from typing import Any

# lit runs this file with `config` among its globals.
suite: Any = globals()["config"]
tests = Path(__file__).resolve().parent
build = Path(suite.build_dir)

suite.name = "datause"
suite.test_format = importlib.import_module("lit.formats").ShTest(execute_external=True)
suite.suffixes = [".c", ".cpp", ".sil", ".test"]
suite.excludes = ["Inputs", "fuzz", "unit"]
suite.test_source_root = str(tests)
suite.test_exec_root = str(build / "test")

suite.environment["PATH"] = suite.llvm_tools_dir + os.pathsep + os.environ["PATH"]
suite.environment["PYTHONDONTWRITEBYTECODE"] = "1"
# No cache can be made there, so no test sees the user's, or depends on which ran before it.
suite.environment["XDG_CACHE_HOME"] = os.devnull
# A sanitizer's default status is 1, which would pass for a warning.
suite.environment["ASAN_OPTIONS"] = "exitcode=99"
suite.environment["UBSAN_OPTIONS"] = "exitcode=99:print_stacktrace=1"


def substitute(name: str, *words: str | Path) -> None:
    suite.substitutions.append((name, shlex.join(map(str, words))))


def other_clang() -> Path | None:
    """The newest installed Clang of a major version that the plugin is not built for."""
    found = {
        int(match[1]): path
        for folder in os.get_exec_path()
        for path in Path(folder).glob("clang-*")
        if (match := re.fullmatch(r"clang-(\d+)", path.name)) and match[1] != suite.llvm_major
    }
    return found[max(found)] if found else None


datause = build / "bin" / "datause"
utils = tests.parent / "utils"
substitute("%browse", sys.executable, tests / "html" / "Inputs" / "browser.py")
substitute("%build", build)
# A sanitized build has no plugin of its own to test.
only = ["--command-only"] if suite.is_sanitized else []
substitute("%check-marks", sys.executable, tests / "check_marks.py", *only, datause)
substitute("%check-slice", sys.executable, tests / "check_slice.py", datause)
substitute("%clang-tidy", f"{suite.clang}-tidy")
substitute("%clangd", f"{suite.clang}d")
substitute("%clang", suite.clang)
substitute("%datause", datause)
substitute("%exits", tests / "exits")
substitute("%plugin", build / "lib" / "datause.so")
substitute("%python", sys.executable)
substitute("%tidy-module", build / "lib" / "datause-tidy.so")
substitute("%type", sys.executable, tests / "editor" / "Inputs" / "type.py", utils / "bench")
substitute("%utils", utils)
substitute("%version", suite.datause_version)

for tool, suffix in (("clangd", "d"), ("clang-tidy", "-tidy")):
    if Path(suite.clang + suffix).exists():
        suite.available_features.add(tool)

if shutil.which("chromium"):
    suite.available_features.add("chromium")

# Debian cannot install libc++ for two versions of LLVM at once, so only one build tests with it.
substitute("%if-libcxx", "true" if globals()["lit_config"].params.get("libcxx") == "off" else "env")

if mismatched := other_clang():
    suite.available_features.add("other-clang")
    substitute("%other-clang", mismatched)

# lit does not quote its own paths, so with a space in one, `rm -rf %t` would hit another folder.
folders = f"{tests}{build}"
if "'" in folders:
    sys.exit("The tests cannot run under a path that holds a single quote.")
if shlex.quote(folders) != folders:
    suite.substitutions.append((r"%[sSptT]", r"'\g<0>'"))
