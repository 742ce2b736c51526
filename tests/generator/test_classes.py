"""The classes that come out, for constructs and texts of every kind."""

import dataclasses
import pickle
import typing
from decimal import Decimal
from xml.sax.saxutils import escape

import pytest
import xmlschema
from xsdata.formats.dataclass.parsers import XmlParser

import ghgrp
from ghgrp._schemas.model import describe
from ghgrp_bindings import ry2024
from tests.small_bundles import bind, document, element, enumeration, root, xsd

AWKWARD = [
    'say "so"',
    '"""; raise SystemExit; """',
    "C:\\new\\table\\",
    "\\N{BAD} \\u12 {{ 7*7 }} {x} %s",
    "it's <é> & § \u202e\u2028😀",
]


def in_xml(text):
    return escape(text, {'"': "&quot;", "\n": "&#10;"})


def round_trip(package, children):
    report = ghgrp.loads(document(children), package)
    assert ghgrp.loads(ghgrp.dumps(report), package) == report
    return report


@pytest.mark.parametrize("text", AWKWARD)
def test_a_schemas_text_stays_text(tmp_path, text):
    note = f"<xs:annotation><xs:documentation>{in_xml(text)}</xs:documentation></xs:annotation>"
    package = bind(
        tmp_path,
        root(element("Part", "Part") + element("Fixed", more=f'fixed="{in_xml(text)}"'))
        + f'<xs:complexType name="Part">{note}<xs:sequence>'
        + f'<xs:element name="Word" type="Word">{note}</xs:element>'
        + "</xs:sequence></xs:complexType>"
        + enumeration("Word", in_xml(text)),
    )
    spaced = " ".join(text.split())
    assert package.Part.__doc__.startswith(spaced)
    assert describe(package.Part).by_name["word"].doc == spaced
    report = round_trip(package, f"<Part><Word>{in_xml(text)}</Word></Part><Fixed/>")
    assert report.part.word.value == report.fixed == text


def test_values_are_kept_exactly_as_the_schema_spells_them(tmp_path):
    values = ["ALASKA", "ALASKA ", "a  b", "", "µg/m³", "x\ny", "ALASKA"]
    package = bind(
        tmp_path,
        root(element("State", "State", 'maxOccurs="9"'))
        + enumeration("State", *map(in_xml, values)),
    )
    assert [member.value for member in package.State] == values[:-1]
    children = "".join(f"<State>{in_xml(value)}</State>" for value in values)
    assert round_trip(package, children).state == values


def test_a_file_without_a_namespace_keeps_its_types(tmp_path):
    part = (
        '<xs:simpleType name="Mass"><xs:restriction base="xs:decimal"/></xs:simpleType>'
        f'<xs:complexType name="Unit"><xs:sequence>{element("Mass", "Mass")}'
        "</xs:sequence></xs:complexType>"
    )
    package = bind(
        tmp_path,
        '<xs:include schemaLocation="part.xsd"/>' + root(element("Unit", "Unit")),
        {"part.xsd": xsd(part, namespace=False)},
    )
    assert typing.get_type_hints(package.Unit)["mass"] is Decimal
    assert round_trip(package, "<Unit><Mass>1.50</Mass></Unit>").unit.mass == 1.5


def test_files_and_types_may_refer_to_each_other(tmp_path):
    def half(name, other, file):
        return (
            f'<xs:include schemaLocation="{file}"/><xs:complexType name="{name}">'
            f"""<xs:sequence>{element(other, other, 'minOccurs="0"')}</xs:sequence>"""
            "</xs:complexType>"
        )

    package = bind(
        tmp_path,
        '<xs:include schemaLocation="a.xsd"/>' + root(element("A", "A")),
        {"a.xsd": xsd(half("A", "B", "b.xsd")), "b.xsd": xsd(half("B", "A", "a.xsd"))},
    )
    assert round_trip(package, "<A><B><A/></B></A>").a.b.a == package.A()


def test_names_that_could_hide_each_other(tmp_path):
    package = bind(
        tmp_path,
        root(
            '<xs:element name="Unit"><xs:complexType><xs:complexContent>'
            '<xs:extension base="Unit"><xs:attribute name="list"/></xs:extension>'
            "</xs:complexContent></xs:complexType></xs:element>"
            + element("Spare", "Unit")
            + element("Field", more='maxOccurs="2"')
            + element("Str")
            + element("CO2Mass")
            + element("Co2Mass")
        )
        + f'<xs:complexType name="Unit"><xs:sequence>{element("List")}</xs:sequence>'
        + "</xs:complexType>",
    )
    children = (
        '<Unit list="1"><List>2</List></Unit><Spare><List>3</List></Spare>'
        "<Field>4</Field><Str>5</Str><CO2Mass>6</CO2Mass><Co2Mass>7</Co2Mass>"
    )
    report = round_trip(package, children)
    assert type(report.spare) is package.Unit
    assert type(report.unit) is package.GHG.Unit
    assert XmlParser().from_bytes(document(children), package.GHG) == report
    assert b'list="1"' in ghgrp.dumps(report)


def test_groups_all_restriction_and_unqualified_names(tmp_path):
    package = bind(
        tmp_path,
        root(
            '<xs:group ref="Pair" minOccurs="0"/>'
            f'<xs:sequence maxOccurs="3">{element("N", "xs:short")}</xs:sequence>'
            + element("Any", "Narrow")
            + element("Local", "xs:double", 'form="unqualified"')
        )
        + f'<xs:group name="Pair"><xs:sequence>{element("A")}{element("B")}</xs:sequence></xs:group>'
        + '<xs:attributeGroup name="Units"><xs:attribute name="unit" use="required"/></xs:attributeGroup>'
        + f"""<xs:complexType name="Wide"><xs:all>{element("X")}{element("Y")}
              {element("Z", more='minOccurs="0"')}</xs:all>
              <xs:attributeGroup ref="Units"/></xs:complexType>"""
        + f"""<xs:complexType name="Narrow"><xs:complexContent><xs:restriction base="Wide">
              <xs:all>{element("X")}{element("Y")}</xs:all>
              </xs:restriction></xs:complexContent></xs:complexType>""",
    )
    rest = '<N>1</N><N>2</N><Any unit="t"><Y>y</Y><X>x</X></Any><Local xmlns="">1E3</Local>'
    report = round_trip(package, rest)
    assert (report.a, report.n, report.local) == (None, [1, 2], Decimal(1000))
    assert report.any == package.Narrow(x="x", y="y", unit="t")
    with pytest.raises(ghgrp.ReportError, match="B is required"):
        ghgrp.loads(document(f"<A/>{rest}"), package)
    with pytest.raises(ghgrp.ReportError, match="at most 32767"):
        ghgrp.loads(document(f"<N>40000</N>{rest}"), package)


def test_classes_are_slotted_and_keyword_only():
    assert not hasattr(ry2024.SubPartD(), "__dict__")
    assert all(field.kw_only for field in dataclasses.fields(ry2024.UnitDDetails))
    with pytest.raises(AttributeError):
        ry2024.SubPartD().unit_details = []


def test_the_repr_is_short_and_reports_pickle():
    report = ghgrp.read("examples/subpart_x.xml")
    assert repr(report) == "GHG(facility_site_information=[<1 item>])"
    assert len(repr(report.facility_site_information[0])) < 400
    assert pickle.loads(pickle.dumps(report)) == report


def test_every_class_imports_from_the_top():
    assert {"GHG", "SubPartD", "subpart_d"} <= set(dir(ry2024))
    assert all(isinstance(getattr(ry2024, name), type) for name in ry2024.__all__)
    with pytest.raises(ImportError):
        from ghgrp_bindings.ry2024 import SubpartD  # noqa: F401


def test_defaults_and_fixed_values(tmp_path):
    package = bind(
        tmp_path,
        root(
            element("Note", more='default="none"')
            + element("Share", "xs:decimal", 'fixed="0.5"')
        ),
    )
    report = round_trip(package, "<Note/><Share>0.50</Share>")
    assert (report.note, report.share) == ("none", Decimal("0.5"))
    with pytest.raises(ghgrp.ReportError, match=r"fixes this at '0\.5'"):
        ghgrp.loads(document("<Note/><Share>0.6</Share>"), package)
    report.note = ""
    with pytest.raises(ghgrp.ReportError, match="would stand for 'none'"):
        ghgrp.dumps(report)


def test_every_built_in_number_type_is_a_number(tmp_path):
    types = xmlschema.XMLSchema.builtin_types()
    numeric = {
        name: "-1" if "egative" in name or name == "nonPositiveInteger" else "1"
        for name, kind in types.items()
        if getattr(kind, "python_type", None) in (int, float, Decimal)
    } | {"nonNegativeInteger": "1"}
    assert len(numeric) == 16
    package = bind(tmp_path, root("".join(element(n, f"xs:{n}") for n in numeric)))
    report = round_trip(package, "".join(f"<{n}>{v}</{n}>" for n, v in numeric.items()))
    assert dataclasses.astuple(report) == tuple(map(int, numeric.values()))
