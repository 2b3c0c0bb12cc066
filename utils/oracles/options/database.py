"""Reads and writes compilation databases."""
from __future__ import annotations

import json
import os
import re
import shlex
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from real_code import fail

DATABASE = "compile_commands.json"
FLAGS_WITH_OUTPUT = ("-o", "-MF", "-MT", "-MQ")
FLAGS_WITH_PATH = ("-I", "-iquote", "-include")
NOT_FOR_PARSING = re.compile(r"-c|-M.*|[^-].*\.(o|a|so)")


class Command(NamedTuple):
    """The paths of the source and of the program's own headers are absolute."""

    directory: str
    file: str
    compiler: str
    flags: tuple[str, ...]

    @property
    def language_flags(self) -> list[str]:
        """A C++ compiler takes a `.c` file for C++."""
        return ["-xc++"] if "++" in Path(self.compiler).name else []


def resolved(directory: str, path: str) -> str:
    return os.path.realpath(os.path.join(directory, path))


def command_of(directory: str, file: str, words: list[str]) -> Command:
    file = resolved(directory, file)
    flags: list[str] = []
    rest = iter(words[1:])
    for word in rest:
        if word in FLAGS_WITH_OUTPUT:
            next(rest, None)
        elif word in FLAGS_WITH_PATH:
            path = next(rest, "")
            here = resolved(directory, path)
            flags += [word, here if os.path.exists(here) else path]
        elif word.startswith("-I"):
            flags += ["-I", resolved(directory, word[2:])]
        elif not NOT_FOR_PARSING.fullmatch(word) and resolved(directory, word) != file:
            flags.append(word)
    return Command(directory, file, words[0], tuple(flags))


def read_database(folder: Path) -> list[Command]:
    path = folder / DATABASE
    try:
        commands = [
            command_of(
                resolved(str(folder), entry["directory"]), entry["file"],
                entry.get("arguments") or shlex.split(entry["command"]),
            )
            for entry in json.loads(path.read_text())
        ]
    except OSError as error:
        fail(f"cannot read {path}: {error.strerror}")
    except (ValueError, LookupError, TypeError):
        fail(f"{path} is not a compilation database")
    if not commands:
        fail(f"{path} lists no file")
    return commands


def write_database(folder: Path, commands: Iterable[Command]) -> None:
    entries = [
        {
            "directory": command.directory,
            "file": command.file,
            "arguments": [command.compiler, *command.flags, "-c", command.file],
        }
        for command in commands
    ]
    folder.mkdir(parents=True, exist_ok=True)
    (folder / DATABASE).write_text(json.dumps(entries, indent=1) + "\n")
