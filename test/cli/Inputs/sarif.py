"""Prints a SARIF report as short lines. It follows each URI and region, as a viewer would."""
from __future__ import annotations

import json
import os
import re
import sys
from pathlib import Path
from typing import Any
from urllib.parse import unquote_to_bytes, urljoin, urlparse

with open(sys.argv[1], encoding="utf-8") as report:
    (RUN,) = json.load(report)["runs"]


def marked_text(artifact: dict[str, str], region: dict[str, int]) -> str:
    bases = RUN["originalUriBaseIds"]
    base = bases[artifact["uriBaseId"]]["uri"] if "uriBaseId" in artifact else ""
    uri = urlparse(urljoin(base, artifact["uri"]))
    assert uri.scheme == "file" and RUN["columnKind"] == "utf16CodeUnits"
    path = Path(os.fsdecode(unquote_to_bytes(uri.path)))
    if not path.exists():
        return "no source"
    lines = re.split("\r\n|\r|\n", path.read_bytes().decode("utf-8-sig", "replace"))
    units = [line.encode("utf-16-le") for line in lines[region["startLine"] - 1:region["endLine"]]]
    units[-1] = units[-1][:2 * (region["endColumn"] - 1)]
    units[0] = units[0][2 * (region["startColumn"] - 1):]
    return " ".join(line.decode("utf-16-le").strip() for line in units)


def describe(location: Any) -> str:
    artifact = location["physicalLocation"]["artifactLocation"]
    region = location["physicalLocation"].get("region")
    if not region:
        return str(artifact["uri"])
    place = "{startLine}:{startColumn}-{endLine}:{endColumn}".format_map(region)
    return f"{artifact['uri']}:{place} <{marked_text(artifact, region)}>"


def show(result: Any) -> None:
    print(result["level"], describe(result["locations"][0]), result["message"]["text"])
    for suppression in result.get("suppressions", []):
        print(" suppressed", suppression["kind"], suppression["justification"])
    for flow in result.get("codeFlows", []):
        for step in flow["threadFlows"][0]["locations"]:
            print(" step", describe(step["location"]), step["location"]["message"]["text"])
    for related in result.get("relatedLocations", []):
        print(" related", related["id"], describe(related), related["message"]["text"])


(INVOCATION,) = RUN["invocations"]
for item in RUN["results"] + INVOCATION["toolExecutionNotifications"]:
    show(item)
print("successful", INVOCATION["executionSuccessful"])
