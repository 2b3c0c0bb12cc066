"""Writes a planted copy of a program: the edited files, and a database that shares the rest."""
from __future__ import annotations

import os
import shutil
from collections.abc import Iterable
from pathlib import Path

from options.database import FLAGS_WITH_PATH, Command, write_database
from options.rewrite import DEFAULTS_HEADER, Edit
from options.syntax import Program, parse, text_of
from slips.syntax import ENCODING

TREE = "tree"


def root_of(program: Program) -> str:
    return os.path.commonpath([os.path.dirname(file) for file in program.files])


def edited(file: str, edits: Iterable[Edit]) -> str:
    """An edit inside a replaced expression is dropped."""
    text, done = "", 0
    for edit in sorted((each for each in edits if each.file == file), key=lambda each: each[1:3]):
        if edit.begin >= done:
            text += text_of(file)[done:edit.begin] + edit.text
            done = edit.end
    return text + text_of(file)[done:]


def write_copy(program: Program, edits: list[Edit], folder: Path) -> None:
    """Raises CompileError. An edited header is only found from a whole tree, made of links."""
    root, changed = root_of(program), {edit.file for edit in edits}
    whole = any(changed & headers for headers in program.headers.values())

    def moved(path: str) -> str:
        inside = Path(path).is_relative_to(root)
        return str(folder / TREE / os.path.relpath(path, root)) if inside else path

    shutil.rmtree(folder, ignore_errors=True)
    for file in program.files if whole else changed:
        copy = Path(moved(file))
        copy.parent.mkdir(parents=True, exist_ok=True)
        if file in changed:
            copy.write_bytes(edited(file, edits).encode(ENCODING))
        else:
            copy.symlink_to(file)
    defaults = folder / "planted.h"
    defaults.write_text(DEFAULTS_HEADER)

    def planted(command: Command) -> Command:
        touched = changed & {command.file, *program.headers[command]}
        if whole:
            pairs = zip(("", *command.flags), command.flags)
            flags = [moved(flag) if before in FLAGS_WITH_PATH else flag for before, flag in pairs]
        elif touched:
            flags = ["-iquote", os.path.dirname(command.file), *command.flags]
        else:
            return command
        flags += ["-include", str(defaults)] if touched else []
        command = command._replace(file=moved(command.file), flags=tuple(flags))
        if touched:
            parse(command)
        return command

    write_database(folder, [planted(command) for command in program.commands])
