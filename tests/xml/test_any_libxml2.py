"""What releases of libxml2 judge differently. `nox -s old_libxml2` runs an older one."""

from decimal import Decimal, localcontext

import pytest

import ghgrp
from tests.small_bundles import bind, document, element, root
from tests.xml.documents import edited, faults, line_of, unit

THIRD = "3000.000000000000000000000333"


def restricted(name, base, **facets):
    inner = "".join(f'<xs:{facet} value="{limit}"/>' for facet, limit in facets.items())
    return (
        f'<xs:simpleType name="{name}"><xs:restriction base="xs:{base}">{inner}'
        "</xs:restriction></xs:simpleType>"
    )


@pytest.fixture(scope="module")
def numbers(tmp_path_factory):
    types = {
        "Share": restricted("Share", "decimal", minExclusive=0, maxInclusive=1),
        "Digits": restricted("Digits", "decimal", totalDigits=28),
        "Places": restricted("Places", "decimal", fractionDigits=2),
        "Point": restricted("Point", "decimal", pattern=r"0\.\d+"),
        "Count": restricted("Count", "unsignedInt"),
        "Whole": restricted("Whole", "integer"),
        "Either": '<xs:simpleType name="Either">'
        '<xs:union memberTypes="Share xs:date"/></xs:simpleType>',
    }
    optional = (element(name, name).replace("/>", ' minOccurs="0"/>') for name in types)
    body = root("".join(optional)) + "".join(types.values())
    return bind(tmp_path_factory.mktemp("numbers"), body)


def test_a_quotient_is_written_and_read_back(bindings):
    report = ghgrp.read("examples/subpart_d.xml", bindings)
    quotient = Decimal(10_000) / 3
    unit(report).electricity_fuel_details[0].total_heat_combustion_input = quotient
    again = unit(ghgrp.loads(ghgrp.dumps(report), bindings))
    assert again.electricity_fuel_details[0].total_heat_combustion_input == quotient


def test_a_long_number_hides_no_fault():
    (fault,) = faults(edited("9000", THIRD, "2024-12-30", "soon"))
    assert fault.line == line_of("2024-12-30")


@pytest.mark.parametrize(
    ("name", "text", "is_valid"),
    [
        ("Share", "0." + "3" * 28, True),
        ("Share", "1." + "0" * 28, True),
        ("Share", "1." + "0" * 27 + "1", False),
        ("Share", "0." + "0" * 28, False),
        ("Digits", "0." + "3" * 28 + "000", True),
        ("Digits", "1." + "3" * 28, False),
        ("Places", "1" * 30 + ".250", True),
        ("Places", "1" * 30 + ".125", False),
        ("Point", " 0." + "3" * 28, True),
        ("Point", "1." + "3" * 28, False),
        ("Whole", "1" * 30, True),
        ("Whole", "1" * 30 + ".0", False),
        ("Count", "+1", True),
        ("Count", " 1 ", True),
        ("Count", "-1", False),
        ("Count", "1" * 30, False),
        ("Either", "0." + "3" * 28, True),
        ("Either", "2." + "3" * 28, False),
    ],
)
def test_facets_hold_for_any_spelling(numbers, name, text, is_valid):
    xml = document(f"<{name}>{text}</{name}>")
    if is_valid:
        report = ghgrp.loads(xml, numbers)
        assert Decimal(getattr(report, name.lower())) == Decimal(text)
        assert ghgrp.loads(ghgrp.dumps(report), numbers) == report
    else:
        assert [fault.code for fault in faults(xml, numbers)] == ["schema-value"]


@pytest.mark.parametrize(
    "text", [" - ", "+\n", "&#45; ", "-&#32;", "<![CDATA[- ]]>", "-<!-- --> "]
)
def test_a_sign_alone_is_no_number(text):
    with localcontext(traps=[]):  # where Decimal would make NaN of it
        (fault,) = faults(edited("9000", text))
    assert (fault.code, fault.line) == ("schema-value", line_of("9000"))


@pytest.mark.parametrize(
    "text",
    ["a" * 11_000_000, "é" * 5_500_000, "<!-- -->".join(["a" * 4_000_000] * 3)],
    ids=["plain", "accented", "in pieces"],
)
def test_a_huge_text_cuts_nothing_off(text):
    (fault,) = faults(edited("Boiler 1", text))
    assert "longer than the limit of 10 MB" in fault.message


def test_a_zero_byte_hides_nothing():
    (fault,) = faults(edited("</GHG>", "</GHG>\0<GHG/>"))
    assert (fault.code, fault.line) == ("xml-syntax", line_of("</GHG>"))


@pytest.mark.parametrize(
    "edits",
    [
        (),
        ("9000", "\n\n9,000\n\n"),
        ("<CEMSDetails/>", "<Stranger\n a='>'>\n\n<b/></Stranger><CEMSDetails/>"),
        ("<UnitDDetails>", "<!-- <a>\n --><?b <c> ?><UnitDDetails>\n\n"),
        ("Boiler 1", "<![CDATA[<Boiler>\n1]]>"),
        ("<CEMSDetails/>", "<p:CEMSDetails xmlns:p='urn:other'/><b xmlns=''/>"),
    ],
    ids=["valid", "value", "stranger", "comment", "CDATA", "namespace"],
)
def test_lines_past_65535(check, edits):
    def lines_with(added):
        found = check(edited(*edits, "<SubPartD>", "\n" * added + "<SubPartD>"))
        return [(f.code, f.line - added) for f in found if "SubPartD" in f.path]

    assert len(lines_with(0)) > 2
    assert lines_with(70_000) == lines_with(65_520) == lines_with(0)
