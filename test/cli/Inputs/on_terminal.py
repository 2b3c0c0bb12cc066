"""Runs a command on a pseudo-terminal, and prints its output with each escape byte as <ESC>."""
import os
import pty
import sys


def show(terminal: int) -> bytes:
    return os.read(terminal, 4096).replace(b"\x1b", b"<ESC>").replace(b"\r", b"")


with open(os.devnull) as nothing:
    os.dup2(nothing.fileno(), 0)
sys.exit(os.waitstatus_to_exitcode(pty.spawn(sys.argv[1:], show)))
