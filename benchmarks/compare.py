"""Ours beside stock xsdata, generateDS, xmlschema and lxml alone."""

import gc
import io
from collections.abc import Callable
from pathlib import Path
from typing import Any

import xmlschema
from lxml import etree
from xsdata.formats.dataclass.parsers import XmlParser
from xsdata.formats.dataclass.serializers import XmlSerializer

import ghgrp
from benchmarks import rivals
from benchmarks.inputs import EXAMPLES
from benchmarks.timing import milliseconds, python, table, timed

# Rounds, and the seconds of a turn.
REPEATS = {"typical": (15, 0.1), "large": (9, 0.5), "tenfold": (3, 3)}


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
    check = ("-m", "ghgrp", "check", EXAMPLES / "subpart_d.xml")
    checking = timed(
        {
            "own": lambda: python(*check),
            "EPA's": lambda: python(*check, "--schema", master),
        },
        rounds=15,
        turn=0,
    )
    own, epas = checking.values()
    table(
        "A new process's check (seconds)",
        ["Built-in", "With a warm `--schema`", "Ratio (aim 1.5)"],
        [[f"{x:.2f}" for x in (own, epas, epas / own)]],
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


def speeds(work: Path, reports: dict[str, Path]) -> None:
    ours = rivals.load("ours", work)
    stock = rivals.load("stock", work / "by-xsdata")
    generate_ds = rivals.load("generate_ds", work / "generateDS")
    floor = etree.XMLSchema(file=str(ours.SCHEMA_PATH))
    second = xmlschema.XMLSchema(ours.SCHEMA_PATH)
    parser, serializer = XmlParser(), XmlSerializer()

    def jobs(path: Path) -> dict[str, Callable[[], Any]]:
        xml = path.read_bytes()
        readers: dict[str, Callable[[], Any]] = {
            "lxml parse and validate": lambda: floor.assertValid(etree.fromstring(xml)),
            "ghgrp read": lambda: ghgrp.loads(xml, ours),
            "xsdata read": lambda: parser.from_bytes(xml, stock.Ghg),
            "generateDS read": lambda: generate_ds.parseString(xml, True, False),
            "xmlschema read": lambda: second.to_dict(io.BytesIO(xml)),
        }
        read = {name: job() for name, job in readers.items()}
        # Or each job's collections would search the other libraries' objects too.
        gc.collect()
        gc.freeze()
        return readers | {
            "ghgrp write": lambda: ghgrp.dumps(read["ghgrp read"]),
            "xsdata write": lambda: serializer.render(read["xsdata read"]).encode(),
            "generateDS write": lambda: read["generateDS read"].export(
                io.StringIO(), 0
            ),
            "ghgrp check": lambda: ghgrp.check(path, ours),
        }

    times = {size: timed(jobs(path), *REPEATS[size]) for size, path in reports.items()}
    sizes = [f"{path.stat().st_size / 1000:,.0f} kB" for path in reports.values()]
    table(
        "Speed (milliseconds)",
        ["", *sizes],
        [
            [job, *(milliseconds(t[job]) for t in times.values())]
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
            [f"{a} / {b}", *(f"{t[a] / t[b]:.1f}" for t in times.values()), aim]
            for a, b, aim in ratios
        ],
    )
