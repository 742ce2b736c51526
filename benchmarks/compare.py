"""Ours beside stock xsdata, generateDS, xmlschema and lxml alone."""

import gc
import io
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import median
from typing import Any

import xmlschema
from lxml import etree
from xsdata.formats.dataclass.parsers import XmlParser
from xsdata.formats.dataclass.serializers import XmlSerializer

import ghgrp
from benchmarks import rivals
from benchmarks.inputs import EXAMPLES
from benchmarks.timing import by_round, milliseconds, python, ratio, table, timed

Jobs = dict[str, Callable[[], Any]]

# Rounds, and the seconds of a turn.
REPEATS = {"typical": (41, 0.1), "large": (11, 0.5), "tenfold": (5, 3)}


def starting(master: Path, work: Path) -> None:
    """Generate every set of bindings, and time a new process's first read."""
    generating = timed(
        {
            "ours": lambda: python(
                *("-m", "ghgrp", "generate", master),
                *("--out", work, "--package", "ours"),
            ),
            "stock": lambda: rivals.generate_stock(master, work / "by-xsdata"),
        },
        rounds=1,
        turn=0,
    )
    rivals.generate_ds(master, work / "generateDS")
    read = f"import ghgrp, ours; ghgrp.read({str(EXAMPLES / 'subpart_d.xml')!r}, ours)"
    first = timed(
        {
            "ours": lambda: python("-c", read, cwd=work),
            "stock": lambda: python("-c", "import stock", cwd=work / "by-xsdata"),
        },
        rounds=7,
        turn=0,
    )
    table(
        "A new process's check (seconds)",
        ["", "Built-in", "With a warm `--schema`", "Ratio (aim 1.5)"],
        [_checking(name, master) for name in ("subpart_d.xml", "subpart_x.xml")],
    )
    rows = {
        "Generate": generating,
        "New process: import and read Subpart D (xsdata: import only)": first,
    }
    table(
        "Starting (seconds)",
        ["", "ghgrp", "stock xsdata", "ratio"],
        [
            [
                name,
                *(f"{x:.2f}" for x in (t["ours"], t["stock"], t["ours"] / t["stock"])),
            ]
            for name, t in rows.items()
        ],
    )


def _checking(example: str, master: Path) -> list[str]:
    check = partial(python, "-m", "ghgrp", "check", EXAMPLES / example)
    jobs: Jobs = {"own": check, "EPA's": partial(check, "--schema", master)}
    own, epas = by_round(jobs, rounds=21, turn=0).values()
    return [example, f"{median(own):.2f}", f"{median(epas):.2f}", ratio(epas, own, 2)]


def speeds(work: Path, reports: dict[str, Path]) -> None:
    ours = rivals.load("ours", work)
    stock = rivals.load("stock", work / "by-xsdata")
    generate_ds = rivals.load("generate_ds", work / "generateDS")
    floor = etree.XMLSchema(file=str(ours.SCHEMA_PATH))
    second = xmlschema.XMLSchema(ours.SCHEMA_PATH)
    parser, serializer = XmlParser(), XmlSerializer()

    def jobs(path: Path) -> Jobs:
        """Those that are compared stand side by side."""
        xml = path.read_bytes()
        readers: Jobs = {
            "xsdata read": lambda: parser.from_bytes(xml, stock.Ghg),
            "ghgrp read": lambda: ghgrp.loads(xml, ours),
            "generateDS read": lambda: generate_ds.parseString(xml, True, False),
            "xmlschema read": lambda: second.to_dict(io.BytesIO(xml)),
        }
        read = {name: job() for name, job in readers.items()}
        # Or each job's collections would search the other libraries' objects too.
        gc.collect()
        gc.freeze()
        return readers | {
            "xsdata write": lambda: serializer.render(read["xsdata read"]).encode(),
            "ghgrp write": lambda: ghgrp.dumps(read["ghgrp read"]),
            "generateDS write": lambda: read["generateDS read"].export(
                io.StringIO(), 0
            ),
            "lxml parse and validate": lambda: floor.assertValid(etree.fromstring(xml)),
            "ghgrp check": lambda: ghgrp.check(path, ours),
        }

    times = {
        size: by_round(jobs(path), *REPEATS[size]) for size, path in reports.items()
    }
    sizes = [f"{path.stat().st_size / 1000:,.0f} kB" for path in reports.values()]
    table(
        "Speed (milliseconds)",
        ["", *sizes],
        [
            [job, *(milliseconds(median(t[job])) for t in times.values())]
            for job in times["large"]
        ],
    )
    ratios = [
        ("xsdata read", "ghgrp read", "at least 7"),
        ("generateDS read", "ghgrp read", "above 1"),
        ("xsdata write", "ghgrp write", "at least 8"),
        ("ghgrp check", "lxml parse and validate", "at most 6"),
    ]
    table(
        "Ratios",
        ["", *sizes, "aim"],
        [
            [f"{a} / {b}", *(ratio(t[a], t[b]) for t in times.values()), aim]
            for a, b, aim in ratios
        ],
    )
