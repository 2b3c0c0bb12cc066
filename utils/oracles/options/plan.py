"""What was planted in one program. It is kept on disk, so that a later run only runs datause."""
from __future__ import annotations

import json
from dataclasses import asdict, dataclass
from pathlib import Path

PLAN = "plan.json"


@dataclass(frozen=True)
class Plant:
    """A place is `FILE:LINE`, with the file relative to the program's root."""

    label: str
    variable: str
    bit: str | None
    declaration: str
    stores: list[str]
    echoes: list[str]
    checks: list[str]


@dataclass(frozen=True)
class Plan:
    database: str
    root: str
    language: str
    seed: int
    count: int
    candidates: int
    rejects: dict[str, list[str]]
    plants: list[Plant]


def folder_of(plant: Plant | None, home: Path) -> Path:
    """None stands for all plants together."""
    return home / "plants" / plant.label if plant else home / "together"


def save_plan(plan: Plan, home: Path) -> None:
    home.mkdir(parents=True, exist_ok=True)
    (home / PLAN).write_text(json.dumps(asdict(plan), indent=1) + "\n")


def load_plan(home: Path) -> Plan | None:
    try:
        fields = json.loads((home / PLAN).read_text())
        return Plan(**fields | {"plants": [Plant(**plant) for plant in fields["plants"]]})
    except (OSError, ValueError, LookupError, TypeError):
        return None
