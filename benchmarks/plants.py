"""Real plants, rebuilt from EPA's public data: one at a time, and a whole archive."""

import zipfile
from collections.abc import Callable
from functools import partial
from itertools import cycle, islice
from pathlib import Path

from lxml import etree

import ghgrp
from benchmarks.scaling import measured
from benchmarks.timing import table, timed
from tests.subparts.c import plants as c
from tests.subparts.d import plants as d

_KINDS = {"Subpart D, 2015": (d, 2015), "Subpart C, 2023": (c, 2023)}
_STATES = 50

# Each of as many processes as there are cores unzips, parses and validates its share.
_FLOOR = """
import multiprocessing, sys, zipfile
from pathlib import Path
from lxml import etree
years, schemas = sys.argv[2::2], (etree.XMLSchema(file=path) for path in sys.argv[3::2])
schemas = dict(zip(years, schemas))
def work(path):
    with zipfile.ZipFile(path) as archive:
        for name in archive.namelist():
            schemas[name[:4]].assertValid(etree.fromstring(archive.read(name)))
with multiprocessing.get_context("fork").Pool() as pool:
    pool.map(work, sorted(Path(sys.argv[1]).iterdir()), 1)
"""


def _each(job: Callable[[Path], object], files: list[Path]) -> None:
    for file in files:
        job(file)


def one_by_one(work: Path, reported: Path) -> None:
    rows = []
    for name, (plants, year) in _KINDS.items():
        folder = work / f"plants-{year}"
        folder.mkdir(exist_ok=True)
        for number, xml in plants.reports(reported).items():
            (folder / f"{number}.xml").write_bytes(xml)
        files = sorted(folder.iterdir())
        schema = etree.XMLSchema(file=str(ghgrp.load_bindings(year).SCHEMA_PATH))
        jobs = {
            "floor": lambda file, schema=schema: schema.assertValid(
                etree.fromstring(file.read_bytes())
            ),
            "read": ghgrp.read,
            "check": ghgrp.check,
        }
        # A few files at a time, or a pass over all would outlast the machine's drift.
        shares = [
            timed({k: partial(_each, job, some) for k, job in jobs.items()}, 7, 0.02)
            for some in (files[at : at + 30] for at in range(0, len(files), 30))
        ]
        floor, read, check = (sum(s[k] for s in shares) / len(files) for k in jobs)
        size = sum(file.stat().st_size for file in files) / len(files)
        rows.append(
            [
                f"{name}: {len(files)} plants of {size / 1000:.1f} kB",
                *(f"{seconds * 1000:.2f}" for seconds in (floor, read, check)),
                *(f"{seconds / floor:.1f}" for seconds in (read, check)),
            ]
        )
    header = [
        "",
        "Floor",
        "read",
        "check",
        "read / floor (aim 3)",
        "check / floor (aim 13)",
    ]
    table("Real plants (milliseconds a report)", header, rows)


def archive(work: Path, reported: Path, count: int = 100_000) -> None:
    folder = work / "archive"
    folder.mkdir(exist_ok=True)
    reports = [
        (year, xml)
        for plants, year in _KINDS.values()
        for xml in plants.reports(reported).values()
    ]
    numbered = enumerate(cycle(reports))
    for state in range(_STATES):
        with zipfile.ZipFile(folder / f"{state}.zip", "w", zipfile.ZIP_DEFLATED) as out:
            for number, (year, xml) in islice(numbered, count // _STATES):
                out.writestr(f"{year}_{number}.xml", xml)
    schemas = (
        x for _, y in _KINDS.values() for x in (y, ghgrp.load_bindings(y).SCHEMA_PATH)
    )
    command = ("-m", "ghgrp", "table", folder, "-o")
    runs = {
        "Floor: unzip, parse and validate": ("-c", _FLOOR, folder, *schemas),
        "`table`, CSV": (*command, work / "table.csv"),
        "`table`, Parquet": (*command, work / "table.parquet"),
        "`table --by unit`, CSV": (*command, work / "table.csv", "--by", "unit"),
    }
    results = {name: measured(*run) for name, run in runs.items()}
    floor = next(iter(results.values())).seconds
    table(
        f"{count:,} reports in {_STATES} zips",
        [
            "",
            "Seconds",
            "Against the floor (aim 5)",
            "Cores busy",
            "MiB, all processes",
        ],
        [
            [
                name,
                f"{r.seconds:.1f}",
                f"{r.seconds / floor:.1f}",
                f"{r.cores:.1f}",
                f"{r.mebibytes:.0f}",
            ]
            for name, r in results.items()
        ],
    )
