"""Downloads a program's source from Debian, and lists the compiles that its executable links."""
from __future__ import annotations

import os
import re
import shutil
import subprocess
from pathlib import Path

from options.database import Command, read_database, resolved, write_database
from options.programs import Recipe
from real_code import output_of

# The build only has to link, and to name its sources. The database gets a release's flag back.
QUICK_FLAGS = ("-O0", "-g1")
RELEASE_FLAG = "-O2"
VALUE = r"\s*:(?: \(.*?\):)* (.*)"
UNIT = re.compile(rf"DW_AT_name{VALUE}\n.*DW_AT_comp_dir{VALUE}")


class Unavailable(Exception):
    """The program cannot be had on this machine. The others are still measured."""


def run_step(what: str, command: list[str], folder: Path, log: Path) -> None:
    flags = " ".join(QUICK_FLAGS)
    environment = os.environ | {"CFLAGS": flags, "CXXFLAGS": flags}
    with log.open("a") as output:
        done = subprocess.run(
            command, cwd=folder, env=environment, check=False,
            stdin=subprocess.DEVNULL, stdout=output, stderr=output,
        )
    if done.returncode:
        raise Unavailable(f"{what} failed; see {log}")


def private_apt(folder: Path, log: Path) -> list[str]:
    """An apt-get that knows the sources of the machine's own archives, and changes no setting."""
    places = {"Etc::SourceList": "sources.list", "Etc::SourceParts": "parts",
              "State::Lists": "lists", "Cache": "cache"}
    command = ["apt-get", "-q", *(f"-oDir::{key}={folder / name}" for key, name in places.items())]
    if not any(folder.glob("lists/*Sources*")):
        for name in ("parts", "lists/partial", "cache"):
            (folder / name).mkdir(parents=True, exist_ok=True)
        entries = output_of(
            "apt-get", "indextargets", "--no-release-info", "--format",
            "deb-src $(REPO_URI) $(RELEASE) $(COMPONENT)", "Created-By: Packages",
        )
        (folder / "sources.list").write_text("\n".join(sorted(set(entries.splitlines()))) + "\n")
        run_step("apt-get update", [*command, "update"], folder, log)
    return command


def unpack(package: str, downloads: Path, source: Path, log: Path) -> None:
    apt = private_apt(downloads, log)
    run_step("the download", [*apt, "source", "--download-only", package], downloads, log)
    description = max(downloads.glob(f"{package}_*.dsc"))
    command = ["dpkg-source", "--no-copy", "--extract", str(description), str(source)]
    run_step("dpkg-source", command, downloads, log)


def linked_sources(executable: Path) -> set[str]:
    """From its debug information, so only the members of an archive that the linker took."""
    units = output_of("readelf", "--debug-dump=info", "--dwarf-depth=1", executable)
    return {resolved(directory, name) for name, directory in UNIT.findall(units)}


def as_released(command: Command) -> Command:
    flags = [flag for flag in command.flags if flag not in QUICK_FLAGS]
    return command._replace(flags=(RELEASE_FLAG, *flags))


def require_packages(packages: list[str]) -> None:
    listing = output_of(
        "dpkg-query", "--show", "--showformat", "${Package} ${db:Status-Status}\n", *packages,
        worst_status=1,
    )
    if missing := [name for name in packages if f"{name} installed" not in listing.splitlines()]:
        raise Unavailable(f"it needs: apt-get install {' '.join(missing)}")


def prepare(recipe: Recipe, folder: Path, downloads: Path) -> None:
    """Leaves the source and its database in `folder`."""
    require_packages(["bear", "dpkg-dev", "g++", "make", *recipe.needs])
    source, log = folder / "source", folder / "build.log"
    shutil.rmtree(source, ignore_errors=True)
    folder.mkdir(parents=True, exist_ok=True)
    log.unlink(missing_ok=True)
    unpack(recipe.package, downloads, source, log)
    run_step("configuring", ["sh", "-c", recipe.configure], source, log)
    run_step("the build", ["bear", "--", "sh", "-c", recipe.build], source, log)
    linked = linked_sources(source / recipe.executable)
    commands = {each.file: each for each in read_database(source) if each.file in linked}
    if unseen := linked - set(commands):
        raise Unavailable(f"the build did not show how {min(unseen)} is compiled")
    write_database(folder, (as_released(commands[file]) for file in sorted(commands)))
