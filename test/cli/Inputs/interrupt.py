"""interrupt.py SIGNAL PIPE COMMAND...

Signals the command once its Clang is reading the named pipe, and says how the two ended.
"""
import os
import signal
import subprocess
import sys

number = signal.Signals[sys.argv[1]]
signal.signal(number, signal.SIG_DFL)
with subprocess.Popen(sys.argv[3:]) as command:
    with open(sys.argv[2], "wb", buffering=0) as pipe:
        print(f"temporary folders while running: {len(os.listdir(os.environ['TMPDIR']))}")
        command.send_signal(number)
        print(f"ended by {signal.Signals(-command.wait()).name}")
        try:
            pipe.write(b"\n")
        except BrokenPipeError:
            print("Clang has gone")
print(f"temporary folders afterwards: {len(os.listdir(os.environ['TMPDIR']))}")
