"""database.py 'DIRECTORY|FILE|COMMAND'...

Prints a compilation database.
"""
import json
import os
import sys

rows = [argument.split("|", 2) for argument in sys.argv[1:]]
entries = [{"directory": os.path.abspath(d), "file": f, "command": c} for d, f, c in rows]
print(json.dumps(entries, indent=1))
