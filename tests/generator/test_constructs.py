"""What a schema may use beyond EPA's v15.1: its fields, and that nothing is lost."""

import copy
import datetime
import pickle
import warnings
from decimal import Decimal

import pytest
import xmlschema
from hypothesis import given, settings
from lxml import etree

import ghgrp
from ghgrp._xml.writer import render
from ghgrp.testing import instances
from tests.generator.constructs import FILES, NIL, VALID, XSI, complex_type, sequence
from tests.generator.same_content import changes
from tests.properties import stock
from tests.small_bundles import bind, document, element, root, write_folder, xsd


@pytest.fixture(scope="module")
def package(tmp_path_factory, private_cache):
    return ghgrp.load_bindings(write_folder(tmp_path_factory.mktemp("bundle"), FILES))


@pytest.fixture
def read(package):
    return lambda case: ghgrp.loads(document(VALID[case]), package)


def children(report):
    (only,) = etree.fromstring(ghgrp.dumps(report))
    return [f"{etree.QName(child).localname}={child.text}" for child in only]


@pytest.mark.parametrize("case", VALID)
def test_it_comes_back_the_same(package, read, case):
    report = read(case)
    for one in (report, copy.deepcopy(report), pickle.loads(pickle.dumps(report))):
        written = ghgrp.dumps(one)
        assert changes(package.SCHEMA_PATH, document(VALID[case]), written) == []
        assert ghgrp.loads(written, package) == report


@pytest.mark.parametrize("case", VALID)
def test_a_fault_beside_it_is_the_only_finding(package, case):
    with pytest.raises(ghgrp.ReportError) as caught:
        ghgrp.loads(document(VALID[case] + "<Stranger/>"), package)
    assert [finding.path for finding in caught.value.findings] == ["GHG/Stranger"]


@pytest.mark.parametrize(
    "case",
    ["choice", "sequence", "two places", "substitutes", "any attribute", "namespaces"],
)
def test_stock_xsdata_reads_the_same(package, read, case):
    assert stock.loads(document(VALID[case]), package) == read(case)


def test_each_name_keeps_a_typed_field(package, read):
    plant = read("choice").plant
    assert (plant.kiln, plant.dryer, plant.note) == (["1", "3"], ["2"], "n")
    assert plant.element_order == ["kiln", "dryer", "kiln", "note"]
    assert read("two places").either == package.Either(b="b")
    assert read("substitutes").fuels == package.Fuels(gas=[1, 3], coal=[Decimal(2)])
    lists = read("lists")
    assert (lists.colours, lists.readings) == (list(package.Colour), [])
    assert read("any attribute").open.other_attributes == {
        "note": "a",
        "{urn:p}note": "b",
    }
    assert read("overlap").overlap.mass is None
    assert read("extension").source == package.Boiler(mass=Decimal(1))
    assert read("simple type").amount + 1 == 2135
    assert read("untyped text").comment == "x"
    assert read("untyped XML").comment.attributes["by"] == "me"
    assert read("mixed").prose.content[0] == "a "


def test_nil_is_none(package, read):
    nils = read("nil").nils
    assert (nils.needed, nils.spare, nils.some) == (None, None, [1, None])
    assert (nils.nil_elements, nils.meter.nil, nils.meter.unit) == (
        ["spare"],
        True,
        "t",
    )
    assert children(package.GHG(nils=package.Nils(needed=None))) == ["Needed=None"]


def test_children_are_put_where_they_fit(package, read):
    report = read("choice")
    report.plant.name = "p"
    report.plant.dryer.append("4")
    assert children(report) == [
        "Name=p",
        "Kiln=1",
        "Dryer=2",
        "Kiln=3",
        "Dryer=4",
        "Note=n",
    ]
    months = package.Months(month=[1, 2], mass=[Decimal(5), Decimal(6)])
    assert children(package.GHG(months=months)) == [
        "Month=1",
        "Mass=5",
        "Month=2",
        "Mass=6",
    ]


def test_a_removal_that_could_shift_a_figure_to_another_month_is_refused(read):
    report = read("sequence")
    del report.months.month[0]
    with pytest.raises(
        ghgrp.ReportError, match="unclear which elements belong together"
    ):
        ghgrp.dumps(report)
    del report.months.element_order[0]
    assert children(report) == ["Month=2", "Mass=5.0"]


def test_a_plain_value_is_spelt_as_its_pattern_asks(package):
    moment = datetime.datetime(2019, 1, 10, 15, 30, tzinfo=datetime.UTC)
    report = package.GHG(zip=2134, cents=Decimal("7.5"), bit=False, stamp=moment)
    texts = [child.text for child in etree.fromstring(ghgrp.dumps(report))]
    assert texts == ["02134", "7.50", "0", "2019-01-10T15:30:00.000Z"]
    with pytest.raises(ghgrp.ReportError, match="of the form"):
        ghgrp.dumps(package.GHG(cents=Decimal("7.125")))


@pytest.mark.parametrize(
    ("invalid", "message"),
    [
        ("<Months><Mass>1</Mass><Month>1</Month></Months>", "not expected"),
        (f"<Nils><Needed {NIL}>1</Needed></Nils>", "must be empty"),
        (f"<Amount {NIL}>1</Amount>", "no attribute xsi:nil"),
        ("<Colours>red blue</Colours>", "'blue'"),
        ("<Source/>", "abstract"),
        (f'<Source {XSI} xsi:type="Boiler"/>', "Mass is required"),
        (f'<Stack {XSI} xsi:type="Nowhere"/>', "Nowhere"),
        ("<Prose>no emphasis</Prose>", "Missing child"),
        ("<Code>p:x</Code>", "QName"),
    ],
)
def test_it_is_still_validated(package, invalid, message):
    with pytest.raises(ghgrp.ReportError, match=message):
        ghgrp.loads(document(invalid), package)


def test_drawn_reports_are_valid_and_come_back(package):
    judge = xmlschema.XMLSchema(str(package.SCHEMA_PATH))
    seen = set()

    @settings(max_examples=40)
    @given(instances(package.GHG))
    def check(report):
        tree = etree.fromstring(render(report))
        judge.validate(tree)
        assert ghgrp.dumps(ghgrp.loads(render(report), package)) == render(report)
        seen.update(child.tag for child in tree)

    check()
    assert seen == {child.name for child in judge.elements["GHG"]}


def test_generate_says_which_elements_are_generic(tmp_path, run_cli):
    bundle = write_folder(tmp_path / "bundle", FILES)
    result = run_cli("generate", bundle, "--out", tmp_path, "--package", "small")
    assert result.exit_code == 0
    assert "warning: GHG/Prose uses mixed content" in result.stderr
    assert "warning: GHG/Code uses xs:QName" in result.stderr
    assert result.stderr.count("generic content") == 2


def test_only_the_smallest_enclosing_element_loses_its_fields(tmp_path):
    old = xsd(complex_type("Part", sequence(element("A"))))
    more = f'<xs:extension base="Part">{sequence(element("B"))}</xs:extension>'
    part = complex_type("Part", f"<xs:complexContent>{more}</xs:complexContent>")
    body = f'<xs:redefine schemaLocation="old.xsd">{part}</xs:redefine>' + root(
        element("Part", "Part") + element("Mass", "xs:decimal")
    )
    with warnings.catch_warnings(record=True) as said:
        warnings.simplefilter("always")
        package = bind(tmp_path, body, {"old.xsd": old})
    assert "GHG/Part uses xs:redefine" in str(said[0].message)
    xml = document("<Part><A>1</A><B>2</B></Part><Mass>1.0</Mass>")
    report = ghgrp.loads(xml, package)
    assert ([child.text for child in report.part.content], report.mass) == (
        ["1", "2"],
        1,
    )
    report.part.content.pop()
    with pytest.raises(ghgrp.ReportError, match="Missing child"):
        ghgrp.dumps(report)
