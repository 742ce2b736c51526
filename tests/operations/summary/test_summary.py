"""The page for the person who signs."""

import decimal
import hashlib
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import given, settings
from lxml import html

import ghgrp
from ghgrp.testing import reports
from ghgrp_bindings import ry2024
from tests.calc import documents as d
from tests.calc.documents import GAS, fuel, gas, generator, subpart

EXAMPLES = sorted((Path(__file__).parents[3] / "examples").glob("subpart_*.xml"))


def parse(path):
    return html.fromstring(path.read_bytes())


def text(element):
    return " ".join(element.text_content().split())


def rows(element):
    return [[text(cell) for cell in row] for row in element.iter("tr")]


def chart(page, title, panel="Direct"):
    """Each bar's label, value, share, and its rectangles' gas, start and width."""
    path = f"//section[starts-with(h2, '{panel}')]/table[caption='{title}']/tr"
    return [
        (
            *(text(row[column]) for column in (0, 2, 3)),
            [(r.get("class"), r.get("x"), r.get("width")) for r in row.iter("rect")],
        )
        for row in page.xpath(path)
    ]


@pytest.fixture
def page_of(tmp_path):
    def make(report, **options):
        ghgrp.summary(report, tmp_path / "page.html", **options)
        return parse(tmp_path / "page.html")

    return make


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_a_clean_report(run_cli, tmp_path, path):
    output = tmp_path / "summary.html"
    result = run_cli("summary", path, "-o", output)
    assert result.exit_code == 0
    assert "no errors and no warnings" in result.stdout
    page = parse(output)
    details = ghgrp.read(path).facility_site_information[0].facility_site_details
    assert text(page.find(".//h1")) == details.facility_site.facility_site_name
    assert details.location_address.locality_name in text(page.find(".//dl"))
    assert hashlib.sha256(path.read_bytes()).hexdigest() in text(page)
    assert text(page.get_element_by_id("totals")).count("As the report states") == 3
    assert not page.xpath("//script | //link | //img | //*[@src]")
    assert page.xpath("//@href") == ["#findings"]
    assert "url(" not in page.findtext(".//style")


def test_faults_are_shown_with_the_right_figures(shared, page_of):
    path = shared / "samples" / "v15.1" / "d.xml"
    page = page_of(path)
    assert text(page.find_class("status")[0]).startswith("Not ready to sign.")
    assert "22,683.0 metric tons The report states 10,100.2: differs" in text(page)
    assert ["CH4", "229.60", "47.62", "differs"] in rows(page)
    listed = [text(item) for item in page.find_class("findings")[0]]
    findings = ghgrp.check(path)
    assert len(listed) == len(findings) > 10
    assert all(any(f.message in item for item in listed) for f in findings)


def test_the_charts(page_of):
    units = [
        generator("Small", fuel(GAS, ch4=0, n2o=0), metric=100),
        generator("Large", fuel(GAS, ch4=100, n2o=50), metric=400, biogenic=50),
    ]
    trade = d.supplier(d.TRADE, "Containers", d.containers(300, 100))
    page = page_of(d.report(subpart("C", co2=400), subpart("D", *units), trade))
    assert chart(page, "By unit") == [
        (
            *("Large (D)", "500.0", "50.0%"),
            [
                ("CO2", "0.000%", "70.000%"),
                ("CH4", "70.000%", "20.000%"),
                ("N2O", "90.000%", "10.000%"),
            ],
        ),
        (
            "Subpart C, not given by unit",
            "400.0",
            "40.0%",
            [("CO2", "0.000%", "80.000%")],
        ),
        ("Small (D)", "100.0", "10.0%", [("CO2", "0.000%", "20.000%")]),
    ]
    assert [bar[:2] for bar in chart(page, "By subpart")] == [
        ("Subpart D", "600.0"),
        ("Subpart C", "400.0"),
    ]
    assert [bar[1] for bar in chart(page, "By gas")] == ["850.0", "100.0", "50.0"]
    assert chart(page, "By unit", "Supplied") == [
        ("Containers imported (PP)", "300.0", "", [("CO2", "25.000%", "75.000%")]),
        ("Containers exported (PP)", "−100.0", "", [("CO2", "0.000%", "25.000%")]),
    ]


def test_a_long_tail_of_units_is_one_bar(page_of):
    units = [d.balance(f"Unit {tons}", tons) for tons in range(1, 21)]
    bars = chart(page_of(d.report(subpart("X", *units))), "By unit")
    assert len(bars) == 15
    assert bars[-1][:2] == ("6 others", "21.0")


def test_a_total_that_cannot_be_computed_is_never_shown_as_a_number(page_of):
    report = d.report(subpart("C", co2=400), subpart("O", gas("HFE-71DA", 2)))
    page = page_of(report)
    assert text(page.find_class("figure")[0]) == "– metric tons"
    assert "Without Subpart O" in text(page.find_class("legend")[0])
    assert chart(page, "By subpart")[0][:3] == ("Subpart C", "400.0", "")
    page = page_of(report, potentials={"HFE-71DA": 12400})
    assert text(page.find_class("figure")[0]) == "25,200.0 metric tons"


def test_the_derivation(page_of):
    unit = generator("1", fuel(GAS, 1234567, ch4=99), short=100)
    trail = text(page_of(d.report(subpart("D", unit))).get_element_by_id("derivation"))
    for part in (
        "= 34.6 t rounded half up from 34.567876",
        "Equation C-10: 0.001 x heat_input_mmbtu x EF (40 CFR 98.33(c)(4))",
        "heat_input_mmbtu = 1234567 mmBtu",
        "GWP of CH4 = 28 (Table A-1, reporting years 2024 on)",
        "The report states 99: differs.",
    ):
        assert part in trail


def test_the_change_from_last_year(page_of):
    before = d.report(
        subpart("C", gas("Methane", 10), co2=750),
        subpart("X", d.balance("Old", 50), d.balance("Kept", 200)),
        year=2023,
    )
    now = d.report(
        subpart("C", gas("Methane", 10), co2=750),
        subpart("X", d.balance("Kept", 150), d.balance("New", 5)),
    )
    section = page_of(now, compare=before).get_element_by_id("change")
    for row in (
        ["Facility CO2e without biogenic CO2", "1,250.0", "1,185.0", "−65.0", "−5.2%"],
        ["CO2e", "1,000.0", "1,030.0", "+30.0", "+3.0%"],
        ["CH4", "10.00", "10.00", "0.00", "0.0%"],
        ["Kept (X)", "200.0", "150.0", "−50.0", "−25.0%"],
        ["New (X)", "–", "5.0", "+5.0", "new"],
        ["Old (X)", "50.0", "–", "−50.0", "no longer reported"],
    ):
        assert row in rows(section)
    (caution,) = section.find_class("warning")
    assert "25 for CH4 and 298 for N2O in 2023" in text(caution)


def test_a_doubtful_comparison_says_so(page_of):
    other = d.report(
        subpart("C", co2=1), year=2020, total=9, name="Elsewhere", identifier=1
    )
    now = d.report(subpart("X", d.balance("A", None)), year=2023)
    section = page_of(now, compare=other).get_element_by_id("change")
    for part in ("another facility: Elsewhere", "not for 2022", "own data do not give"):
        assert part in text(section)
    assert rows(section)[2][-2:] == ["–", "cannot be computed"]


def test_an_old_report_need_not_fit_this_years_schema(shared, page_of, epa):
    old = shared / "samples" / "as-published" / "d.xml"
    page = page_of(EXAMPLES[0], compare=old, bindings=epa)
    assert "22,683.0" in text(page.get_element_by_id("change"))


def test_users_text_stays_text(page_of):
    name = '</title><script>"é"</script> & {{7*7}}'
    report = d.report(subpart("X", d.balance(name, 1)), name=name)
    page = page_of(report, compare=report)
    assert not page.xpath("//script")
    assert page.findtext(".//title").startswith(name)
    assert text(page.find(".//h1")) == name
    assert chart(page, "By unit")[0][0] == f"{name} (X)"
    assert name in text(page.get_element_by_id("derivation"))


def test_the_page_depends_on_the_report_alone(tmp_path):
    ghgrp.summary(EXAMPLES[0], tmp_path / "a.html")
    with decimal.localcontext(prec=3):
        ghgrp.summary(EXAMPLES[0], tmp_path / "b.html")
    assert (tmp_path / "a.html").read_bytes() == (tmp_path / "b.html").read_bytes()


@pytest.mark.parametrize("output", ["now.html", "link.html", "last.html", "other.xml"])
def test_no_report_is_overwritten(run_cli, tmp_path, output):
    xml = EXAMPLES[0].read_bytes()
    for name in ("now.html", "last.html", "other.xml"):
        (tmp_path / name).write_bytes(xml)
    (tmp_path / "link.html").symlink_to("now.html")
    now, last = tmp_path / "now.html", tmp_path / "last.html"
    result = run_cli("summary", now, "-o", tmp_path / output, "--compare", last)
    assert result.exit_code == 2
    assert "another name" in result.stderr
    assert (tmp_path / output).read_bytes() == xml


@pytest.mark.parametrize(
    "xml", [b"", d.xml(d.site(subpart("C", co2="1,5"))), d.xml(d.site() * 2)]
)
def test_a_report_that_cannot_be_read_leaves_the_old_page(run_cli, tmp_path, xml):
    bad, output = tmp_path / "bad.xml", tmp_path / "page.html"
    bad.write_bytes(xml)
    output.write_text("old")
    for arguments in ([bad], [EXAMPLES[0], "--compare", bad]):
        result = run_cli("summary", *arguments, "-o", output)
        assert result.exit_code == 1
        assert "bad.xml" in result.stderr
    assert output.read_text() == "old"


@settings(max_examples=15)
@given(report=reports(ry2024), other=reports(ry2024))
def test_any_valid_report_makes_a_page(tmp_path_factory, report, other):
    output = tmp_path_factory.mktemp("summary") / "page.html"
    findings = ghgrp.summary(report, output, compare=other)
    assert len(parse(output).xpath("//ol/li")) == len(findings)


def test_the_banner_says_how_much_was_recomputed(page_of):
    page = page_of(EXAMPLES[0].with_name("subpart_s.xml"))
    assert "305,884.5 t of CO2e emitted, all as stated" in text(
        page.find_class("status")[0]
    )


def test_subpart_c_is_shown_by_unit_and_fuel(page_of, run_cli):
    report = EXAMPLES[0].with_name("subpart_c.xml")
    page = page_of(report)
    oil = ["", "Distillate Fuel Oil No. 2", "219.4", "", "0.01", "0.002", "recomputed"]
    assert oil in rows(page.get_element_by_id("units"))
    assert "sorbent" in [bar[0] for bar in chart(page, "By fuel")]
    lines = run_cli("totals", report, "--explain").stdout.splitlines()
    assert f"Boiler 1, {' '.join(oil[1:])}".split() in [line.split() for line in lines]


def test_a_workbook_shows_its_working(page_of, tmp_path):
    plant = EXAMPLES[0].with_name("plant")
    page = page_of(plant)
    working = text(page.get_element_by_id("derivation")).split("Subpart C, from the")[1]
    for equation in ("C-1", "G-1", "X-1"):
        assert f"Equation {equation}" in working
    ghgrp.build(plant, tmp_path / "built.xml")
    built = hashlib.sha256((tmp_path / "built.xml").read_bytes()).hexdigest()
    assert built in text(page)


def test_a_workbook_with_an_unusable_cell_gets_no_page(tmp_path):
    plant = shutil.copytree(EXAMPLES[0].with_name("plant"), tmp_path / "plant")
    fuels = plant / "D_Fuels.csv"
    head, row, *rest = fuels.read_text("utf-8").splitlines()
    fuels.write_text("\n".join([head, re.sub(r"\d{6,}", "lots", row), *rest]), "utf-8")
    with pytest.raises(ghgrp.ReportError, match="lots"):
        ghgrp.summary(plant, tmp_path / "page.html")
    assert not (tmp_path / "page.html").exists()


@pytest.mark.skipif(sys.platform == "win32", reason="no /dev/stdin")
def test_a_piped_report_gives_the_page_alone_on_standard_output():
    data = EXAMPLES[0].read_bytes()
    command = [sys.executable, "-m", "ghgrp", "summary", "/dev/stdin", "-o", "-"]
    done = subprocess.run(command, input=data, capture_output=True, check=True)
    assert done.stdout.strip().endswith(b"</html>")
    assert hashlib.sha256(data).hexdigest().encode() in done.stdout
    assert b"no errors and no warnings" in done.stderr
