"""tab.py bash|zsh LINE...

Types each line into a real interactive shell, presses Tab, and prints `LINE=> MATCHES`.
"""
from __future__ import annotations

import os
import pty
import re
import select
import shlex
import sys
import tempfile
from pathlib import Path

COMPLETIONS = Path(__file__).resolve().parents[3] / "utils" / "completion"
PATIENCE = 60

# Each prints `<match:WORD>` for what the completion offers, and then `<done>`.
SETUP = {
    "bash": r"""
unset HISTFILE
source {completions}/datause.bash
traced() {{
  _datause "$@"
  printf '<match:%s>' "${{COMPREPLY[@]}}"
  echo '<done>'
  COMPREPLY=()
}}
eval "$(complete -p datause | sed 's/-F _datause/-F traced/')"
""",
    "zsh": r"""
cp {completions}/datause.zsh ~/_datause
fpath=(~ $fpath)
autoload -Uz compinit && compinit -u -D
compadd() {{
  if (( ${{@[(I)-[OAD]]}} )); then builtin compadd "$@"; return; fi
  local -a found
  builtin compadd -O found "$@"
  printf '<match:%s>' $found
  builtin compadd "$@"
}}
traced() {{ _main_complete; compstate[list]=; compstate[insert]=; print '<done>' }}
zle -C traced complete-word traced
bindkey -e && bindkey '^I' traced
""",
}
OPTIONS = {"bash": ["--norc", "-i"], "zsh": ["-f", "-i"]}


def read_until_done(terminal: int) -> str:
    text = b""
    while b"<done>" not in text:
        if not select.select([terminal], [], [], PATIENCE)[0]:
            sys.exit(f"the shell stopped after: {text!r}")
        text += os.read(terminal, 65536)
    return text.decode(errors="replace")


def complete(shell: str, lines: list[str]) -> list[set[str]]:
    with tempfile.TemporaryDirectory() as home:
        setup = SETUP[shell].format(completions=shlex.quote(str(COMPLETIONS)))
        Path(home, "setup").write_text(setup + "echo '<done>'\n")
        child, terminal = pty.fork()
        if not child:
            environment = {"HOME": home, "PATH": os.environ["PATH"], "TERM": "vt100"}
            os.execvpe(shell, [shell, *OPTIONS[shell]], environment)
        try:
            os.write(terminal, b"source ~/setup\n")
            read_until_done(terminal)
            answers = []
            for line in lines:
                # Ctrl-U clears the line before.
                os.write(terminal, f"\x15{line}\t".encode())
                answers.append(set(re.findall(r"<match:([^>]+)>", read_until_done(terminal))))
            return answers
        finally:
            os.close(terminal)
            os.waitpid(child, 0)


if __name__ == "__main__":
    for typed, matches in zip(sys.argv[2:], complete(sys.argv[1], sys.argv[2:])):
        print(f"{typed}=>", *sorted(matches))
