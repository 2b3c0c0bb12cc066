"""Opens a page from disk in headless Chromium, and takes steps in it.

Usage: browser.py PAGE STEP...

  click SELECTOR         clicks the first element that matches, with the mouse
  press KEY...           presses keys, such as `j`, `Enter` or `Tab`
  type TEXT              presses a key for each character
  choose SELECTOR TEXT   picks an entry of a menu
  scroll SELECTOR PIXELS scrolls an element
  size WIDTH HEIGHT      resizes the window
  prefer light|dark      sets the system's colour scheme
  go ADDRESS             loads the page anew, with this after its name
  show SELECTOR          prints the text of each visible element that matches
  count SELECTOR         prints how many visible elements match
  value EXPRESSION       prints the value of some JavaScript
  tour                   opens each step of each listed finding in each view, and counts them
  shoot FILE             saves a screenshot

It fails if the page throws, breaks its own security policy, opens an alert or loads anything.
"""
from __future__ import annotations

import base64
import fcntl
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

# No name resolves, so Chromium's own services reach nothing either.
FLAGS = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
         "--disable-background-networking", "--disable-component-update",
         "--host-resolver-rules=MAP * ~NOTFOUND", "--no-proxy-server", "--remote-debugging-pipe"]
KEY_CODES = {"Tab": 9, "Enter": 13, "Escape": 27, "End": 35, "Home": 36, "ArrowLeft": 37,
             "ArrowUp": 38, "ArrowRight": 39, "ArrowDown": 40, "Backspace": 8}
FAULTS = {"Runtime.exceptionThrown", "Log.entryAdded", "Page.javascriptDialogOpening"}
TWO_FRAMES = "new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))"


class Browser:
    """Speaks the DevTools protocol over the descriptors 3 and 4, so no port is opened."""

    def __init__(self, page: Path, profile: str) -> None:
        self.page = page.resolve().as_uri()
        self.calls = 0
        self.loads = 0
        self.unread = b""
        self.session: dict[str, str] = {}
        (commands, self.writer), (self.reader, replies) = os.pipe(), os.pipe()
        ends = [fcntl.fcntl(end, fcntl.F_DUPFD_CLOEXEC, 5) for end in (commands, replies)]

        def place_pipes() -> None:
            os.dup2(ends[0], 3)
            os.dup2(ends[1], 4)

        as_root = ["--no-sandbox"] if os.geteuid() == 0 else []
        homes = dict.fromkeys(("HOME", "XDG_CACHE_HOME", "XDG_CONFIG_HOME"), profile)
        self.process = subprocess.Popen(
            ["chromium", *FLAGS, *as_root, f"--user-data-dir={profile}", "about:blank"],
            env={**os.environ, **homes},
            preexec_fn=place_pipes, close_fds=False, stderr=subprocess.DEVNULL)
        for end in (commands, replies, *ends):
            os.close(end)

    def open(self) -> None:
        target = self.call("Target.createTarget", url="about:blank")
        self.session = self.call("Target.attachToTarget", **target, flatten=True)
        for domain in ("Page", "Runtime", "Log", "Network"):
            self.call(f"{domain}.enable")
        self.call("Emulation.setFocusEmulationEnabled", enabled=True)
        self.size("1280 800")
        self.prefer("light")
        self.go("")

    def close(self) -> None:
        """Chromium ends when its pipe does."""
        os.close(self.writer)
        self.process.wait()

    def receive(self) -> Any:
        while b"\0" not in self.unread:
            more = os.read(self.reader, 1 << 20)
            if not more:
                sys.exit("Chromium has ended")
            self.unread += more
        text, _, self.unread = self.unread.partition(b"\0")
        message = json.loads(text)
        method = message.get("method")
        is_fetch = (method == "Network.requestWillBeSent"
                    and message["params"]["request"]["url"] != self.page)
        if method in FAULTS or is_fetch or "error" in message:
            sys.exit(json.dumps(message, indent=2))
        self.loads += method == "Page.loadEventFired"
        return message

    def call(self, method: str, **params: Any) -> Any:
        self.calls += 1
        request = {"id": self.calls, "method": method, "params": params, **self.session}
        os.write(self.writer, json.dumps(request).encode() + b"\0")
        while (message := self.receive()).get("id") != self.calls:
            pass
        return message["result"]

    def evaluate(self, expression: str) -> Any:
        reply = self.call("Runtime.evaluate", expression=expression, returnByValue=True,
                          awaitPromise=True)
        if "exceptionDetails" in reply:
            sys.exit(f"{expression}: {reply['result']['description']}")
        return reply["result"].get("value")

    def visible(self, selector: str, then: str) -> Any:
        return self.evaluate(f"[...document.querySelectorAll({json.dumps(selector)})]"
                             f".filter(each => each.checkVisibility()){then}")

    def go(self, address: str) -> None:
        for url in ("about:blank", self.page + address):
            loads = self.loads
            self.call("Page.navigate", url=url)
            while self.loads == loads:
                self.receive()

    def click(self, selector: str) -> None:
        self.visible(selector, "[0].scrollIntoView({block: 'nearest'})")
        box = self.visible(selector, "[0].getBoundingClientRect().toJSON()")
        for kind in ("mousePressed", "mouseReleased"):
            self.call("Input.dispatchMouseEvent", type=kind, button="left", clickCount=1,
                      x=box["x"] + box["width"] / 2, y=box["y"] + box["height"] / 2)

    def press_key(self, key: str) -> None:
        text = {"Enter": "\r"}.get(key, "" if key in KEY_CODES else key)
        for kind in ("keyDown", "keyUp"):
            self.call("Input.dispatchKeyEvent", type=kind, key=key, text=text,
                      windowsVirtualKeyCode=KEY_CODES.get(key, 0))

    def press(self, keys: str) -> None:
        for key in keys.split():
            self.press_key(key)

    def type(self, text: str) -> None:
        for key in text:
            self.press_key(key)

    def choose(self, words: str) -> None:
        selector, _, text = words.partition(" ")
        self.visible(selector, "[0].focus()")
        self.type(text)
        self.visible(selector, "[0].blur()")

    def scroll(self, words: str) -> None:
        selector, pixels = words.split()
        self.visible(selector, f"[0].scrollTo(0, {pixels})")

    def size(self, words: str) -> None:
        width, height = map(int, words.split())
        self.call("Emulation.setDeviceMetricsOverride", width=width, height=height,
                  deviceScaleFactor=1, mobile=False)

    def prefer(self, scheme: str) -> None:
        self.call("Emulation.setEmulatedMedia",
                  features=[{"name": "prefers-color-scheme", "value": scheme}])

    def show(self, selector: str) -> None:
        for text in self.visible(selector, ".map(each => each.innerText ?? each.textContent)"):
            print(f"{selector}:", *text.split())

    def count(self, selector: str) -> None:
        print(f"{selector}: {self.visible(selector, '.length')}")

    def value(self, expression: str) -> None:
        print(f"value: {json.dumps(self.evaluate(expression))}")

    def tour(self, _: str) -> None:
        findings, steps = self.evaluate((Path(__file__).parent / "tour.js").read_text())
        print(f"tour: {findings} findings, {steps} steps")

    def shoot(self, path: str) -> None:
        Path(path).write_bytes(base64.b64decode(self.call("Page.captureScreenshot")["data"]))


def main() -> None:
    page, *steps = sys.argv[1:]
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        browser = Browser(Path(page), profile)
        try:
            browser.open()
            for step in steps:
                verb, _, rest = step.partition(" ")
                getattr(browser, verb)(rest)
                browser.evaluate(TWO_FRAMES)
        finally:
            browser.close()


if __name__ == "__main__":
    main()
