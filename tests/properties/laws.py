"""What must hold for every valid report of every generated package."""

import re
import tempfile
from enum import Enum
from pathlib import Path

from lxml import etree

import ghgrp
from ghgrp._xml.writer import render
from tests.properties import stock
from tests.properties.sameness import content, differences

_PLAIN = etree.XMLParser(remove_comments=True, remove_pis=True)
# Valid documents that we refuse on purpose. test_known_differences.py has each.
_BEYOND_THE_SCHEMA = re.compile(
    r"more than 100 digits|no attribute xsi:|^'-?(INF|NaN)' is not a number"
    r"|:[0-9]{2}\.[0-9]{10,}.*as XML spells it"
    r"|(Did you mean GHGasInfoDetails|GHGasInfoDetails is in the wrong namespace)"
)


def is_valid_under_both_validators(subject, report):
    # `dumps` would refuse a fault before these two could judge it.
    root = etree.fromstring(render(report))
    assert subject.lxml.validate(root), subject.lxml.error_log
    assert [error.reason for error in subject.xmlschema.iter_errors(root)] == []


def survives_a_round_trip(subject, report):
    xml = ghgrp.dumps(report)
    again = ghgrp.loads(xml, subject.bindings)
    assert differences(again, report) == {}
    assert ghgrp.dumps(again) == xml


def agrees_with_stock_xsdata(subject, report):
    assert differences(ghgrp.loads(stock.dumps(report), subject.bindings), report) == {}
    read = stock.loads(ghgrp.dumps(report), subject.bindings)
    for path, (theirs, ours) in differences(read, report).items():
        # The one known difference that drawn reports meet.
        assert _has_stray_spaces(ours), (path, theirs, ours)
        assert theirs.split() == ours.split(), path


def _has_stray_spaces(value):
    return isinstance(value, Enum) and value != " ".join(value.split())


def is_read_unchanged_or_refused(subject, xml):
    """For any bytes at all."""
    findings = _checked(xml, subject.bindings)
    try:
        report = ghgrp.loads(xml, subject.bindings)
    except ghgrp.ReportError as error:
        assert any(finding.severity == "error" for finding in error.findings)
        # `check` may word one better, as it knows the rules.
        assert set(map(_key, error.findings)) <= set(map(_key, findings))
        if not any(_BEYOND_THE_SCHEMA.search(f.message) for f in error.findings):
            assert not all(_verdicts(subject, xml)), error
        return
    assert any(_verdicts(subject, xml)), "An invalid document was read."
    root = etree.fromstring(xml, _PLAIN)
    written = etree.fromstring(ghgrp.dumps(report))
    assert content(written, subject.declarations) == content(root, subject.declarations)


def _key(finding):
    return finding.code, finding.line, finding.path


def _checked(xml, bindings):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "report.xml")
        path.write_bytes(xml)
        return ghgrp.check(path, bindings)


def _verdicts(subject, xml):
    """The two may differ: libxml2 refuses a padded date, which XML Schema allows."""
    try:
        root = etree.fromstring(xml, _PLAIN)
    except etree.XMLSyntaxError:
        yield False
    else:
        yield subject.lxml.validate(root)
        yield subject.xmlschema.is_valid(root)
