"""Each difference from stock xsdata on valid documents that docs/testing.md states."""

import re
from decimal import Decimal

import pytest
from lxml import etree
from xsdata.formats.dataclass.serializers import XmlSerializer
from xsdata.formats.dataclass.serializers.writers import XmlEventWriter

import ghgrp
from tests.properties import stock
from tests.properties.subjects import built_in
from tests.schemas import bundles
from tests.small_bundles import bind, document, element, enumeration, root

XSI = (
    'xmlns:xs="http://www.w3.org/2001/XMLSchema" '
    'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'
)


def valid(subject, subpart):
    xml = (
        f'<GHG xmlns="urn:example:facets" {XSI}><FacilitySiteInformation>'
        "<ReportingYear>2024</ReportingYear><FacilitySiteDetails><SubPartInformation>"
        f"{subpart}"
        "</SubPartInformation></FacilitySiteDetails></FacilitySiteInformation></GHG>"
    ).encode()
    parser = etree.XMLParser(remove_pis=True)
    subject.xmlschema.validate(etree.fromstring(xml, parser))
    return xml


def with_values(subject, content):
    return valid(subject, f'<SubPartVAL version="2">{content}</SubPartVAL>')


def subparts(report):
    return report.facility_site_information[
        0
    ].facility_site_details.sub_part_information


def both(subject, xml):
    return ghgrp.loads(xml, subject.bindings), stock.loads(xml, subject.bindings)


@pytest.mark.parametrize(
    ("content", "field", "ours", "theirs"),
    [
        ("<Money>1<?note?>2</Money>", "money", Decimal(12), Decimal(1)),
        ("<Remark/>", "remark", "none", ""),
        ("<Fixed/>", "fixed", Decimal("0.50"), ""),
    ],
)
def test_values_that_xsdata_misreads(facets, content, field, ours, theirs):
    read = both(facets, with_values(facets, content))
    assert [getattr(subparts(r).sub_part_val, field) for r in read] == [ours, theirs]


@pytest.mark.parametrize(
    ("allowed", "theirs"),
    [(["ALASKA "], "ALASKA "), (["ALASKA", "ALASKA "], "ALASKA")],
    ids=["left a str", "taken for its twin"],
)
def test_an_allowed_value_with_stray_spaces(tmp_path, allowed, theirs):
    body = root(element("State", "States")) + enumeration("States", *allowed)
    bindings = bind(tmp_path, body)
    xml = document("<State>ALASKA </State>")
    ours = bindings.States("ALASKA ")
    assert ghgrp.loads(xml, bindings).state is ours
    assert stock.loads(xml, bindings).state is not ours
    assert stock.loads(xml, bindings).state == theirs


def test_passed_through_elements_keep_their_text(facets):
    annex = '<Annex><A xmlns:p="urn:p" code="p:x"/><B>x<C/> </B></Annex>'
    content = f"<SubPartGRP>{'<Three>1</Three>' * 3}<Mass>1</Mass>{annex}</SubPartGRP>"
    found = []
    for report in both(facets, valid(facets, content)):
        first, second = subparts(report).sub_part_grp.annex.other_elements
        found.append((first.attributes["code"], second.children[0].tail))
    assert found == [("p:x", " "), ("{urn:p}x", None)]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (f"<Open>0.{'1' * 100}</Open>", "more than 100 digits"),
        ("<Reading>INF</Reading>", "'INF' is not a number"),
    ],
)
def test_what_only_we_refuse(facets, content, cause):
    xml = with_values(facets, content)
    assert subparts(stock.loads(xml, facets.bindings)).sub_part_val.version == 2
    with pytest.raises(ghgrp.ReportError, match=re.escape(cause)):
        ghgrp.loads(xml, facets.bindings)


def test_neither_reads_a_time_finer_than_a_nanosecond(facets):
    xml = with_values(facets, "<Time>01:00:00.1234567891</Time>")
    assert isinstance(
        subparts(stock.loads(xml, facets.bindings)).sub_part_val.time, str
    )
    with pytest.raises(ghgrp.ReportError, match="is not a time"):
        ghgrp.loads(xml, facets.bindings)


def test_a_misspelt_gas_total_does_not_pass_through():
    subject = built_in(2024)
    tree = bundles.report(bundles.subpart("E", "<GHGasInfoDetail/>"))
    xml = etree.tostring(tree)
    assert subject.lxml.validate(etree.fromstring(xml))
    assert (
        len(subparts(stock.loads(xml, subject.bindings)).sub_part_e.other_elements) == 1
    )
    with pytest.raises(ghgrp.ReportError, match="Did you mean GHGasInfoDetails"):
        ghgrp.loads(xml, subject.bindings)


def test_the_written_bytes_differ_in_prefix_and_layout(facets):
    report = ghgrp.loads(with_values(facets, ""), facets.bindings)
    assert b"\n    <ghg:ReportingYear>2024<" in ghgrp.dumps(report)
    assert b"><ns0:ReportingYear>2024<" in stock.dumps(report)


def test_xsdatas_writer_without_lxml_loses_a_carriage_return(facets):
    xml = with_values(facets, "<Remark>a&#13;b</Remark>")
    report = ghgrp.loads(xml, facets.bindings)
    native = XmlSerializer(writer=XmlEventWriter).render(report).encode()
    read = (ghgrp.loads(x, facets.bindings) for x in (ghgrp.dumps(report), native))
    assert [subparts(r).sub_part_val.remark for r in read] == ["a\rb", "a\nb"]
