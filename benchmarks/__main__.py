"""Print every table of docs/performance.md, in one run."""

import argparse
import os
import platform
from pathlib import Path

import ghgrp
from benchmarks import compare, plants, scaling
from benchmarks.inputs import grown

SIZES = {"typical": 50_000, "large": 3_000_000, "tenfold": 30_000_000}
PARTS = ["starting", "speed", "scaling", "many", "plants", "archive"]

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("bundle", type=Path, help="EPA's zip, folder or master XSD")
parser.add_argument(
    "reported", type=Path, nargs="?", help="the folder of real plants' figures"
)
parser.add_argument("--only", choices=PARTS, action="append", help="after a full run")
options = parser.parse_args()
parts = options.only or PARTS

home = Path("build", "benchmark").resolve()
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # time imports as users meet them
os.environ["GHGRP_CACHE_DIR"] = str(home / "cache")
bindings = ghgrp.load_bindings(options.bundle)
work = home / bindings.SCHEMA_DIGEST[:12]
work.mkdir(exist_ok=True)
reports = {name: work / f"{name}.xml" for name in SIZES}
for name, path in reports.items():
    path.write_bytes(grown(SIZES[name], bindings))

print(f"Schema {bindings.SCHEMA_VERSION}, Python {platform.python_version()},", end=" ")
print(f"{os.cpu_count()} cores, {platform.machine()}")
if "starting" in parts:
    compare.starting(bindings.SCHEMA_PATH, work)
if "plants" in parts and options.reported:
    plants.one_by_one(work, options.reported)
if "archive" in parts and options.reported:
    plants.archive(work, options.reported)
if "many" in parts:
    scaling.many_files(work, bindings.SCHEMA_PATH, reports["typical"])
if "scaling" in parts:
    scaling.tenfold(work, reports)
if "speed" in parts:
    compare.speeds(work, reports)
