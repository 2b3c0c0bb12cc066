"""Plays an editing session against a language server, and prints the diagnostics after each step.

Usage: type.py UTILS STEP... -- COMMAND...
A step FILE opens that file, and FILE=OTHER gives it the text of another without saving. Steps that
are joined by + happen at once.
"""
import signal
import sys
from pathlib import Path

sys.path.insert(0, sys.argv[1])
from lsp import Editor, Json  # noqa: E402


def place(span: Json) -> str:
    start, end = span["start"], span["end"]
    return f"{start['line'] + 1}:{start['character'] + 1}-{end['line'] + 1}:{end['character'] + 1}"


# A server that never answers must not hang the tests.
signal.alarm(120)
split = sys.argv.index("--")
with open("server.log", "w") as log:
    editor = Editor(sys.argv[split + 1:], Path.cwd(), log)
    for step in sys.argv[2:split]:
        edits = [(edit.split("=")[0], edit.split("=")[-1]) for edit in step.split("+")]
        for name, text in edits:
            editor.show(Path(name).resolve(), Path(text).read_text())
        for name, text in edits:
            print(f"{name} as {text}")
            for each in editor.diagnostics(Path(name).resolve()):
                print(f"  {place(each['range'])} severity {each['severity']}: {each['message']}")
                for note in each.get("relatedInformation", []):
                    print(f"    {place(note['location']['range'])} {note['message']}")
    print("status", editor.close())
