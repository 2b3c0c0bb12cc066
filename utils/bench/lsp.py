"""Just enough of an editor to drive clangd over the Language Server Protocol."""
from __future__ import annotations

import json
import subprocess
from collections.abc import Sequence
from pathlib import Path
from typing import IO, Any

Json = dict[str, Any]


class Editor:
    def __init__(self, command: Sequence[str | Path], folder: Path, log: IO[str] | int) -> None:
        self.server = subprocess.Popen(
            command, cwd=folder, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=log
        )
        self.versions: dict[Path, int] = {}
        self.published: dict[tuple[str, int], list[Json]] = {}
        self.requests = 0
        shows = {"publishDiagnostics": {"relatedInformation": True, "versionSupport": True}}
        client = {"rootUri": folder.as_uri(), "capabilities": {"textDocument": shows}}
        self.ask("initialize", client)
        self.send({"method": "initialized", "params": {}})

    def send(self, message: Json) -> None:
        assert self.server.stdin
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.server.stdin.write(b"Content-Length: %d\r\n\r\n%b" % (len(body), body))
        self.server.stdin.flush()

    def receive(self) -> Json:
        assert self.server.stdout
        length = 0
        while line := self.server.stdout.readline().strip():
            if line.startswith(b"Content-Length:"):
                length = int(line.split(b":")[1])
        if not length:
            raise EOFError("clangd has ended")
        message: Json = json.loads(self.server.stdout.read(length))
        if message.get("method") == "textDocument/publishDiagnostics":
            said = message["params"]
            self.published[said["uri"], said.get("version")] = said["diagnostics"]
        return message

    def ask(self, method: str, parameters: Json) -> Any:
        self.requests += 1
        self.send({"id": self.requests, "method": method, "params": parameters})
        while "method" in (message := self.receive()) or message.get("id") != self.requests:
            continue
        return message.get("result")

    def show(self, path: Path, text: str) -> None:
        """Opens the file, or edits it without saving."""
        version = self.versions[path] = self.versions.get(path, 0) + 1
        document: Json = {"uri": path.as_uri(), "version": version}
        if version == 1:
            opened = {"textDocument": {**document, "languageId": "c", "text": text}}
            self.send({"method": "textDocument/didOpen", "params": opened})
        else:
            # Without the last key, clangd would wait to see whether more typing comes.
            edit = {"textDocument": document, "contentChanges": [{"text": text}]}
            self.send(
                {"method": "textDocument/didChange", "params": {**edit, "wantDiagnostics": True}}
            )

    def diagnostics(self, path: Path) -> list[Json]:
        """Waits for those of the text that was last shown."""
        key = path.as_uri(), self.versions[path]
        while key not in self.published:
            self.receive()
        return self.published.pop(key)

    def close(self) -> int:
        self.ask("shutdown", {})
        self.send({"method": "exit"})
        self.server.communicate()
        return self.server.returncode
