"""The one way from bytes to objects and back, with the faults met on it."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

from lxml import etree

from ghgrp._base.collector import collector_paused
from ghgrp._base.files import too_large
from ghgrp._base.findings import Finding
from ghgrp._base.limits import MAX_FILE_BYTES
from ghgrp._schemas.bindings import Bindings, bindings_of, checked
from ghgrp._schemas.model import describe
from ghgrp._xml.carried import has_stand_ins
from ghgrp._xml.container import unpack
from ghgrp._xml.diagnosis import Fault
from ghgrp._xml.objects import unwritable
from ghgrp._xml.places import Address, Places
from ghgrp._xml.reader import reader
from ghgrp._xml.syntax import parse, prepare
from ghgrp._xml.validation import faults_of, is_valid, valid_tree
from ghgrp._xml.writer import render
from ghgrp._xml.xsi import may_use_xsi
from ghgrp._xml.year import built_in_for, from_other_years

# Gives a better message for the text that the schema refused at a place, or None.
Reword = Callable[[Places, Address, str], str | None]


class Document(NamedTuple):
    """With errors among the findings, `report` is only what could be salvaged."""

    report: Any
    places: Places
    findings: list[Finding]
    attachments: tuple[str, ...] | None


@collector_paused()
def load(
    data: bytes, bindings: Bindings[Any] | None, reword: Reword | None = None
) -> Document:
    """Raises ReportError if nothing at all can be read."""
    upload = unpack(data)
    xml = prepare(upload.xml)
    chosen, warnings = (checked(bindings, True), []) if bindings else built_in_for(xml)
    xsi = may_use_xsi(xml)
    # Where the classes have no place for xsi:type or xsi:nil, the diagnosis says so.
    is_held = not xsi or describe(chosen.GHG).namespaces.takes_xsi
    if is_held and (root := valid_tree(xml, chosen)) is not None:
        with suppress(ValueError):  # valid, yet not safe to read
            report = reader(chosen.GHG, xsi)(root)
            return Document(report, Places(report, root), warnings, upload.attachments)
    report, places, findings, _ = load_tree(parse(xml), chosen, reword)
    return Document(report, places, warnings + findings, upload.attachments)


def load_tree(
    root: etree._Element, bindings: Bindings[Any], reword: Reword | None = None
) -> Document:
    """Find the faults of a tree that is not known to be valid, and read the rest."""
    faults = [from_other_years(fault, bindings) for fault in faults_of(root, bindings)]
    report = reader(bindings.GHG, describe(bindings.GHG).namespaces.takes_xsi)(root)
    places = Places(report, root)
    findings = sorted(
        _findings(faults, places, reword), key=lambda found: found.line or 0
    )
    return Document(report, places, findings, None)


@collector_paused()
def dump(report: Any, places: Places) -> tuple[bytes | None, list[Finding]]:
    """The XML and its faults. There is no XML if a value cannot be written."""
    bindings = bindings_of(report, any_root=True)
    try:
        xml = render(report)
    except (TypeError, ValueError, RecursionError):
        if faults := list(unwritable(report)):
            return None, _findings(faults, places)
        raise
    if len(xml) > MAX_FILE_BYTES:
        raise too_large("The report", MAX_FILE_BYTES)
    if is_valid(xml, bindings):
        return xml, []
    if has_stand_ins(report):  # the faults have no place among its objects
        findings = load_tree(parse(xml), bindings).findings
        return xml, [replace(finding, line=None) for finding in findings]
    faults = faults_of(parse(xml), bindings)
    return xml, _findings([fault._replace(line=None) for fault in faults], places)


def _findings(
    faults: list[Fault], places: Places, reword: Reword | None = None
) -> list[Finding]:
    places.mark_damaged(fault.lost for fault in faults if fault.lost is not None)
    findings = []
    for fault in faults:
        place = places.at(fault.address)
        path = f"{place.path}/{fault.stranger}" if fault.stranger else place.path
        line = fault.line or place.line
        better = (
            reword(places, fault.address, fault.refused)
            if reword and fault.refused is not None
            else None
        )
        findings.append(
            Finding(fault.code, better or fault.message, line=line, path=path)
        )
    return findings
