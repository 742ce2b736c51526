"""Keep the public names on record. `python -m tests.api.snapshot` adds new ones."""

import re
import sys
from itertools import groupby
from pathlib import Path

import ghgrp
from ghgrp._cli import app
from ghgrp_bindings import YEARS
from tests.api.surface import REQUIRED, of_bindings, of_commands, of_package

FOLDER = Path(__file__).parent
COMMAND = "python -m tests.api.snapshot"
SURFACES = {
    "ghgrp": lambda: of_package("ghgrp"),
    "ghgrp_calc": lambda: of_package("ghgrp_calc"),
    "commands": lambda: of_commands(app),
    "bindings": lambda: of_bindings({y: ghgrp.load_bindings(y) for y in YEARS}),
}

_SEPARATOR = "  #"


def load(path):
    recorded = {}
    for line in path.read_text("utf-8").splitlines() if path.exists() else ():
        name, _, traits = line.rpartition(_SEPARATOR)
        traits = re.sub(r"(\d{4})-(\d{4})", _each_year, traits.strip())
        recorded[name] = set(filter(None, traits.split(", ")))
    return recorded


def broken(recorded, current):
    """The promises on record that `current` does not keep."""
    faults = []
    for name, traits in recorded.items():
        if name not in current:
            faults.append(f"{name} is gone")
        elif lost := traits - current[name] - {REQUIRED}:
            faults.append(f"{name} has lost: {_in_brief(lost)}")
    for name, traits in current.items():
        owner = name.partition("(")[0].strip()
        if owner in recorded and REQUIRED in traits - recorded.get(name, set()):
            faults.append(f"{name} is now required")
    return faults


def unrecorded(recorded, current):
    return [name for name, traits in current.items() if recorded.get(name) != traits]


def record(path, current):
    """Write the snapshot, unless it would break a promise. Returns those promises."""
    if not (faults := broken(load(path), current)):
        lines = (f"{n}{_SEPARATOR} {_in_brief(current[n])}" for n in sorted(current))
        path.write_bytes("".join(f"{line.rstrip()}\n" for line in lines).encode())
    return faults


def _each_year(span):
    return ", ".join(map(str, range(int(span[1]), int(span[2]) + 1)))


def _in_brief(traits):
    """Years that follow each other become one span."""
    words = sorted(trait for trait in traits if not trait.isdigit())
    years = sorted(int(trait) for trait in traits if trait.isdigit())
    for _, run in groupby(enumerate(years), lambda entry: entry[1] - entry[0]):
        first, *rest = (year for _, year in run)
        words.append(f"{first}-{rest[-1]}" if rest else str(first))
    return ", ".join(words)


if __name__ == "__main__":
    refused = [
        f"{name}.txt: {fault}"
        for name, surface in SURFACES.items()
        for fault in record(FOLDER / f"{name}.txt", surface())
    ]
    if refused:
        sys.exit("\n".join([*refused, "Not recorded: restore these names first."]))
