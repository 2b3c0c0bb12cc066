"""help_gaps.py DATAUSE MAN_PAGE

Prints each command, option and choice of the --help texts that the man page or a completion lacks.
"""
from __future__ import annotations

import re
import subprocess
import sys
from pathlib import Path

from tab import complete

OPTION = r"(?<![\w-])(?:--[a-z][a-z-]*|-[a-z]\b)"
# Only the commands that `capture --print-jobs` prints have these.
NOT_TYPED = {"--job", "--next", "--directory"}


def help_of(*command: str) -> str:
    """Without the examples, which hold the options of other programs."""
    return subprocess.check_output([*command, "--help"], text=True).split("\nExamples:")[0]


def listed(text: str) -> set[str]:
    """The commands of the overview, or the stages of dump."""
    return set(re.findall(r"^  ([a-z][a-z-]*)  +[a-z]", text, re.MULTILINE))


def choices(text: str, introduction: str) -> set[str]:
    sentence = re.search(introduction + r" +(.*)", text)
    words = re.findall(r"[a-z-]+", sentence[1]) if sentence else []
    return set(words) - {"the", "default", "or"}


def promises(datause: str) -> dict[str, set[str]]:
    """What each start of a command line must complete to."""
    overview = help_of(datause)
    assert "check" in listed(overview), "the overview's list of commands has changed its form"
    wanted = {"datause ": listed(overview), "datause -": set(re.findall(OPTION, overview))}
    for command in sorted(listed(overview)):
        text = help_of(datause, command)
        wanted[f"datause {command} -"] = set(re.findall(OPTION, text))
        wanted[f"datause {command} "] = listed(text)
        wanted[f"datause {command} --format "] = choices(text, "--format FORMAT")
        wanted[f"datause {command} --mode "] = choices(text, "MODE is")
    return {line: words for line, words in wanted.items() if words}


def main(datause: str, page: str) -> int:
    wanted = promises(datause)
    plain = re.sub(r"\\f[BIRP]", "", Path(page).read_text()).replace("\\-", "-")
    documented = set(re.findall(r"[\w-]+", plain))
    gaps = [f"the man page lacks {word}" for word in set().union(*wanted.values()) - documented]
    for shell in ("bash", "zsh"):
        for (line, words), offered in zip(wanted.items(), complete(shell, list(wanted))):
            missing = words - NOT_TYPED - {word.rstrip("=") for word in offered}
            gaps += [f"{shell} lacks {word} after '{line}'" for word in missing]
    for gap in sorted(gaps):
        print(gap)
    return bool(gaps)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
