"""Workbooks as plain data, and ways to save them that do not use the code under test."""

import csv
import re
import zipfile
from pathlib import Path

import pytest
from lxml import etree
from openpyxl import Workbook

import ghgrp

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
PLANT = EXAMPLES / "plant"
MONTHS = [
    *("January", "February", "March", "April", "May", "June", "July"),
    *("August", "September", "October", "November", "December"),
]


def plant(*subparts):
    """The example plant with only these subparts; headings are without their units."""
    book = {}
    for path in sorted(PLANT.glob("*.csv")):
        name = path.stem.replace("_", " ")
        with path.open(newline="") as stream:
            header, *rows = csv.reader(stream)
        if header == ["Item", "Value"]:
            book[name] = {_bare(item): value for item, value in rows}
        else:
            book[name] = [dict(zip(map(_bare, header), r, strict=True)) for r in rows]
    del book["About"]
    others = {"C", "D", "G", "X", "PP"} - set(subparts)
    return {name: rows for name, rows in book.items() if not others & {*name.split()}}


def _bare(heading):
    return heading.partition(" (")[0]


def grids(book):
    """Each sheet as rows of cells, headings first."""
    found = {}
    for name, rows in book.items():
        if isinstance(rows, dict):
            found[name] = [["Item", "Value"], *map(list, rows.items())]
        else:
            headings = list({heading: None for row in rows for heading in row})
            found[name] = [headings, *([r.get(h) for h in headings] for r in rows)]
    return found


def save_csv(sheets, folder, delimiter=",", encoding="utf-8"):
    folder.mkdir(exist_ok=True)
    for name, rows in sheets.items():
        with (folder / f"{name}.csv").open("w", newline="", encoding=encoding) as out:
            csv.writer(out, delimiter=delimiter).writerows(rows)
    return folder


def save_xlsx(sheets, path, edit=None):
    workbook = Workbook()
    workbook.remove(workbook.active)
    for name, rows in sheets.items():
        sheet = workbook.create_sheet(name)
        for row in rows:
            sheet.append(row)
    if edit:
        edit(workbook)
    workbook.save(path)
    return path


def patch(path, pattern, replacement):
    """Edit the XML inside a workbook."""
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    edited = {name: re.sub(pattern, replacement, data) for name, data in parts.items()}
    assert edited != parts
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in edited.items():
            archive.writestr(name, data)
    return path


def xml_of(source, **options):
    built = ghgrp.build(source, **options)
    # Figures that are made up for one purpose need not fit the others.
    assert [f for f in built.findings if f.code != "figures-disagree"] == []
    return ghgrp.dumps(built.report)


def texts(xml, path):
    """The text of each element at a path of names, anywhere in a report."""
    steps = "/".join(f"{{*}}{name}" for name in path.split("/"))
    return [element.text for element in etree.fromstring(xml).iterfind(f".//{steps}")]


def errors_of(source, **options):
    with pytest.raises(ghgrp.ReportError) as caught:
        ghgrp.build(source, **options)
    return [f for f in caught.value.findings if f.severity == "error"]


def error_of(source, **options):
    """The one error: a fault is not to be reported again through its consequences."""
    errors = errors_of(source, **options)
    assert len(errors) == 1, "\n".join(map(str, errors))
    return errors[0]


def gases(xml):
    """Those of the last subpart that has each."""
    return dict(
        zip(
            texts(xml, "GHGasName"),
            texts(xml, "GHGasQuantity/CalculatedValue"),
            strict=True,
        )
    )
