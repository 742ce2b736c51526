"""Choose the built-in bindings for a document by its reporting year."""

import re
from contextlib import suppress
from functools import cache
from typing import Any

from lxml import etree

from ghgrp._base.findings import Finding, refusal
from ghgrp._schemas.bindings import (
    Bindings,
    built_in_year,
    built_in_years,
    load_bindings,
)
from ghgrp._schemas.model import describe
from ghgrp._xml.diagnosis import Fault
from ghgrp._xml.syntax import SETTINGS

_CHUNK = 4096
_PLAIN_YEAR = re.compile(rb"<(?:\w+:)?ReportingYear>([0-9]{4})</")
_HIDING = ((b"<!--", b"-->"), (b"<![", b"]]>"), (b"<?", b"?>"))

_built_in = cache(load_bindings)


def built_in_for(xml: bytes) -> tuple[Bindings[Any], list[Finding]]:
    """The bindings, and a warning if they are older than the report."""
    years = built_in_years()
    # Without a readable year, any bundle will find that fault.
    year, line = _reporting_year(xml) or (years[-1], None)
    if year < years[0]:
        message = f"Reporting began with {years[0]}, not {year}. Correct ReportingYear."
        raise refusal("schema-year", message, line)
    if year in years:
        return _built_in(year), []
    known = max(built_in for built_in in years if built_in <= year)
    message = f"{newer_than_built_in(year, known)}."
    return _built_in(known), [
        Finding("schema-newer-year", message, "warning", line=line)
    ]


def newer_than_built_in(year: int, known: int) -> str:
    return (
        f"There is no built-in schema for {year}, so that of {known} is used, and "
        f"e-GGRT may ask for more or other elements. If EPA has published a schema for "
        f"{year}, pass it with --schema (in Python, ghgrp.load_bindings)"
    )


def from_other_years(fault: Fault, bindings: Bindings[Any]) -> Fault:
    """Say so if an unknown element belongs to the built-in schema of other years."""
    if not fault.stranger or not built_in_year(bindings):
        return fault
    steps = tuple(step for step in fault.address if isinstance(step, str))
    years = _years_with(steps, fault.stranger)
    if not years or _has(bindings.GHG, steps, fault.stranger):
        return fault
    ongoing = years[-1] == built_in_years()[-1]
    span = f"from {years[0]}" if ongoing else f"{years[0]} to {years[-1]}"
    message = (
        f"{fault.stranger} is reported only for reporting years {span}. "
        "Remove it, or correct ReportingYear."
    )
    return fault._replace(message=message)


def _years_with(steps: tuple[str, ...], name: str) -> list[int]:
    return [y for y in built_in_years() if _has(load_bindings(y).GHG, steps, name)]


def _has(cls: type[Any], steps: tuple[str, ...], name: str) -> bool:
    for step in steps:
        field = describe(cls).by_name.get(step)
        if field is None or field.target is None:
            return False
        cls = field.target
    return any(field.xml_name == name for field in describe(cls).elements)


def _reporting_year(xml: bytes) -> tuple[int, int | None] | None:
    # Parsing for it would add half to the time of reading a small report.
    at = xml.rfind(b"<", 0, max(xml.find(b"ReportingYear"), 0))
    is_hidden = any(xml.rfind(a, 0, at) > xml.rfind(b, 0, at) for a, b in _HIDING)
    if (plain := _PLAIN_YEAR.match(xml, at)) and not is_hidden:
        return int(plain[1]), xml.count(b"\n", 0, at) + 1
    parser: Any = etree.XMLPullParser(tag="{*}ReportingYear", **SETTINGS)
    for start in range(0, len(xml), _CHUNK):
        broken = True
        with suppress(etree.XMLSyntaxError):
            parser.feed(xml[start : start + _CHUNK])
            broken = False
        for _, element in parser.read_events():
            parent = element.getparent()
            if parent is not None and parent.tag.endswith("FacilitySiteInformation"):
                digits = re.match(r"\s*([0-9]{4})(?![0-9])", element.text or "")
                return (int(digits[1]), element.sourceline) if digits else None
        if broken:
            break
    return None
