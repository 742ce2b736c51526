"""Subparts that are not on sheets: passed through as XML, or merged from a report."""

import re
from typing import Any

from lxml import etree

from ghgrp._base.files import StrPath
from ghgrp._base.findings import Finding, ReportError
from ghgrp._base.sources import naming, read_file
from ghgrp._schemas.model import describe
from ghgrp._schemas.model.lexical import XML_SPACE
from ghgrp._workbook.grid import Spot
from ghgrp._workbook.layout.derive import Layout
from ghgrp._workbook.layout.inputs import PASSED_THROUGH
from ghgrp._workbook.objects.assembly import holder_of, subparts_of
from ghgrp._workbook.objects.fitting import misfit
from ghgrp._workbook.rows.reading import Book, blank
from ghgrp._workbook.table import Record
from ghgrp._xml.document import load
from ghgrp._xml.escape import PREFIX, escape_attribute
from ghgrp._xml.syntax import parse
from ghgrp._xml.writer import render

_XML = PASSED_THROUGH.columns[0]
# The least report that can hold subparts, so that they are read like any others.
_ENVELOPE = (
    '<ghg:GHG xmlns:ghg="{namespace}"><ghg:FacilitySiteInformation>'
    "<ghg:ReportingYear>{year}</ghg:ReportingYear><ghg:FacilitySiteDetails>"
    "<ghg:FacilitySite><ghg:FacilitySiteIdentifier>1</ghg:FacilitySiteIdentifier>"
    "<ghg:FacilitySiteName>-</ghg:FacilitySiteName></ghg:FacilitySite>"
    "<ghg:SubPartInformation>{subparts}</ghg:SubPartInformation>"
    "</ghg:FacilitySiteDetails><ghg:StartDate>{year}-01-01</ghg:StartDate>"
    "<ghg:EndDate>{year}-12-31</ghg:EndDate></ghg:FacilitySiteInformation></ghg:GHG>"
).replace("ghg", PREFIX)


def without_sheets(report: Any, layout: Layout) -> list[str]:
    """The subparts that pass through, and those with something that no cell can say."""

    def fits(letters: str, subpart: Any) -> bool:
        part = None if layout.passes_through(letters) else layout.subpart(letters).part
        return part is not None and misfit(subpart, part) is None

    return [item[0] for item in subparts_of(report, layout) if not fits(*item)]


def as_rows(report: Any, layout: Layout, subparts: list[str]) -> list[Record]:
    """The XML of these subparts, an element to a row."""
    names = [layout.subparts[letters].tag for letters in subparts]
    if not names:
        return []
    holder = parse(render(report)).find("*/*/{*}SubPartInformation")
    assert holder is not None
    rows = []
    for subpart in holder.iterchildren(*names):
        for element in subpart.iter():
            around = [element.text, *(child.tail for child in element)]
            if len(element) and not "".join(filter(None, around)).strip(XML_SPACE):
                element.text = None
                for child in element:
                    child.tail = None
        xml = etree.tostring(subpart, encoding="unicode", with_tail=False)
        for line in re.split("(?<=>)(?=<)", xml):
            rows.append(blank(PASSED_THROUGH))
            rows[-1].values[_XML] = line
    return rows


def restore(report: Any, book: Book, findings: list[Finding]) -> dict[str, Spot]:
    """Add the subparts that `as_rows` wrote. Returns where each came from."""
    rows, layout = book.passed_through, book.layout
    if not rows:
        return {}
    spot = rows[0].source.sheet.spot()
    xml = _ENVELOPE.format(
        namespace=escape_attribute(describe(layout.bindings.GHG).namespace),
        year=layout.year,
        subparts="".join(row.get(_XML.key) or "" for row in rows),
    )
    try:
        document = load(xml.encode(), layout.bindings)
        faults = document.findings
    except ReportError as error:
        faults = error.findings
    if faults:
        for fault in faults:
            where = f"{fault.path}: " if fault.path else ""
            findings.append(spot.error(fault.code, where + fault.message))
        return {}
    taken, doubled = _take(report, document.report, layout)
    for letters in doubled:
        message = f"Subpart {letters} is on its own sheets as well. Keep one"
        findings.append(spot.error("workbook-subpart", message))
    return dict.fromkeys(taken, spot)


def merge(
    report: Any, path: StrPath, layout: Layout, findings: list[Finding]
) -> dict[str, Spot]:
    """Add the subparts of another report of the same facility and year."""
    with naming(path):
        document = load(read_file(path), layout.bindings)
        if document.findings:
            raise ReportError(document.findings)
    other, spot = document.report, Spot(str(path))
    theirs = [_identity(site) for site in other.facility_site_information]
    ours = _identity(report.facility_site_information[0])
    if theirs != [ours]:
        message = (
            f"This report is for {' and '.join(theirs)}, and the workbook for {ours}. "
            "Merge a report of the same facility and year"
        )
        findings.append(spot.error("workbook-merge", message))
        return {}
    taken, doubled = _take(report, other, layout)
    for letters in doubled:
        message = f"Subpart {letters} is taken from the workbook, not from this report"
        findings.append(spot.warning("workbook-merge", message))
    if not taken:
        findings.append(spot.warning("workbook-merge", "It has no further subpart"))
    return dict.fromkeys(taken, spot)


def _identity(site: Any) -> str:
    facility = getattr(site.facility_site_details, "facility_site", None)
    number = (getattr(facility, "facility_site_identifier", None) or "?").strip()
    return f"facility {number} in {site.reporting_year.year}"


def _take(report: Any, other: Any, layout: Layout) -> tuple[list[str], list[str]]:
    """Move subparts over. Returns those taken, and those that were there already."""
    own = {letters for letters, _ in subparts_of(report, layout)}
    offered = dict(subparts_of(other, layout))
    taken = [letters for letters in offered if letters not in own]
    for letters in taken:
        setattr(
            holder_of(report, layout), layout.subparts[letters].name, offered[letters]
        )
    return taken, [letters for letters in offered if letters in own]
