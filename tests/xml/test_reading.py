import gc
import importlib
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal, localcontext

import pytest
from xsdata.models.datatype import XmlDate

import ghgrp
from ghgrp_bindings import ry2012, ry2024
from tests.xml.documents import NAMESPACE, REPORT, edited, faults, line_of, unit

XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'
FUEL = "SubPartD/UnitDDetails[Boiler 1]/ElectricityFuelDetails"


def test_values_are_typed(bindings):
    boiler = unit(ghgrp.loads(edited(), bindings))
    fuel = boiler.electricity_fuel_details[0]
    assert repr(fuel.total_heat_combustion_input) == "Decimal('9000')"
    assert fuel.fuel_type.name == "ANTHRACITE"
    assert boiler.tier_methodology_end_date == XmlDate(2024, 12, 30)
    assert (boiler.plant_code, boiler.part75_methodology) == ([], None)


@pytest.mark.parametrize(
    ("old", "new", "code", "message"),
    [
        (">9000<", ">9,000<", "value", "drop the thousands separators, as in 9000"),
        (">9000<", ">1,234.5<", "value", "as in 1234.5"),
        (">9000<", ">9,5<", "value", "use a point for decimals"),
        (">9000<", ">NaN<", "value", "'NaN' is not a decimal number"),
        (">9000<", ">1E3<", "value", "without an exponent"),
        (">9000<", ">1_000<", "value", "'1_000' is not a decimal number"),
        (">9000<", ">١٢<", "value", "is not a decimal number"),
        (">9000<", ">\xa09000<", "value", r"'\xa09000' is not"),
        (">9000<", "><", "value", "empty"),
        (">9000<", f">{'9' * 101}<", "value", "more than 100 digits"),
        (">9000<", "><Value>1</Value><", "value", "not the element Value"),
        (">Anthracite<", "><", "value", "fuel type is empty"),
        (
            ">Anthracite<",
            ">anthracite<",
            "value",
            "'anthracite' is not an allowed fuel type; did you mean 'Anthracite'?",
        ),
        (">Anthracite<", "> Anthracite <", "value", "because of its spaces"),
        (">Anthracite<", ">Moonshine<", "value", "in OtherFuelName"),
        (">Y<", ">Yes<", "value", "not an allowed value; use one of 'Y', 'N'"),
        ("2024-12-30", "12/30/2024", "value", "write 2024-12-30"),
        ("2024-12-30", "1/2/2024", "value", "2024-01-02 if the month came first"),
        ("2024-12-30", "2024-02-30", "value", "not a date that exists"),
        ("massUOM=", "massUom=", "attribute", "Did you mean massUOM?"),
        ("Metric Tons", "Metric Tonnes", "value", "did you mean 'Metric Tons'?"),
        ("<FuelType>", '<FuelType unit="t">', "attribute", "no attribute unit"),
        ("<CEMSDetails/>", "<CemsDetails/>", "unknown", "Did you mean CEMSDetails?"),
        ("<CEMSDetails/>", '<CEMSDetails xmlns=""/>', "unknown", "wrong namespace"),
        ("<CEMSDetails/>", "<CEMSDetails/>" * 2, "too-many", "only once"),
        ("<CEMSDetails/>", "<CEMSDetails/>12", "text", "The text '12'"),
        ("<CEMSDetails/>", "<CEMSDetails/><AppendixGEquationG1/>", "choice", "exclude"),
        (
            "<CEMSDetails/>",
            "<CEMSDetails/><PlantCode>7</PlantCode>",
            "order",
            "PlantCode is out of order. Move it right after UnitIdentification.",
        ),
        (
            "<CalculatedValue>12.0</CalculatedValue>",
            "12.0",
            "text",
            "Put it inside CalculatedValue",
        ),
    ],
)
def test_one_fault_gives_one_finding_on_its_line(bindings, old, new, code, message):
    (finding,) = faults(edited(old, new), bindings)
    assert (finding.code, finding.line) == (f"schema-{code}", line_of(old))
    assert message in finding.message
    assert "http" not in str(finding)
    assert len(finding.message) < 250


def test_built_in_bindings_refuse_xsi_type_as_epa_does_not_know_their_names():
    typed = f'<UnitDDetails {XSI} xsi:type="UnitDDetails">'
    (finding,) = faults(edited("<UnitDDetails>", typed))
    assert (finding.code, finding.line) == (
        "schema-attribute",
        line_of("<UnitDDetails>"),
    )
    assert "xsi:type" in finding.message


def test_a_missing_element_is_named_at_its_parent(bindings):
    (finding,) = faults(edited("<EndDate>2024-12-31</EndDate>", ""), bindings)
    assert finding.path == "FacilitySiteInformation/EndDate"
    assert finding.line == line_of("<FacilitySiteInformation>")
    assert finding.code == "schema-missing"


def test_every_fault_is_found_in_one_run(bindings):
    data = edited(
        *("<UnitIdentification>", "<Colour/><Size/><UnitIdentification>"),
        *(">9000<", ">9,000<"),
        *(
            "<CEMSDetails/>",
            "<CEMSDetails/><PlantCode/><Part75Methodology>CEMS</Part75Methodology>",
        ),
    )
    found = faults(data, bindings)
    assert [finding.path.rpartition("/")[2] for finding in found] == [
        "Colour",
        "Size",
        "TotalHeatCombustionInput",
        "PlantCode",
        "Part75Methodology",
    ]
    assert found[2].path == f"{FUEL}[Anthracite]/TotalHeatCombustionInput"


def test_lines_past_65535(bindings):
    data = edited("<SubPartD>", "\n" * 70000 + "<SubPartD>", ">9000<", ">x<")
    assert faults(data, bindings)[0].line == 70000 + line_of(">9000<")


@pytest.mark.parametrize(
    "root", [f'<SubPartD xmlns="{NAMESPACE}"/>', "<GHG/>", "<Report/>"]
)
def test_a_wrong_root(bindings, root):
    assert [finding.code for finding in faults(root.encode(), bindings)] == [
        "schema-root"
    ]


def test_a_valid_part_of_a_report_is_still_a_wrong_root(bindings):
    part = REPORT[REPORT.index("<GHGasInfo") : REPORT.index("<UnitDDetails>")]
    part = part.replace("<GHGasInfoDetails>", f'<GHGasInfoDetails xmlns="{NAMESPACE}">')
    assert faults(part.encode(), bindings)[0].code == "schema-root"


@pytest.mark.parametrize(
    ("spelled", "read"),
    [
        ("1<!--c-->2", "12"),
        ("1<?p?>2", "12"),
        ("1<![CDATA[2]]>&#51;", "123"),
        ("\n 12.50\t", "12.50"),
        ("+.5", "0.5"),
        ("0." + "1234567890" * 5, "0." + "1234567890" * 5),
    ],
)
def test_valid_numbers_are_read_whole_in_any_context(bindings, spelled, read):
    with localcontext(prec=2):
        report = ghgrp.loads(edited(">9000<", f">{spelled}<"), bindings)
    fuel = unit(report).electricity_fuel_details[0]
    assert fuel.total_heat_combustion_input.as_tuple() == Decimal(read).as_tuple()


def test_spaces_around_a_date_are_valid_xml_schema(bindings):
    padded = edited("2024-12-30", " 2024-12-30\n", ">2024<", "> 2024 <")
    assert ghgrp.loads(padded, bindings) == ghgrp.loads(edited(), bindings)


def test_the_year_chooses_the_bindings_whatever_was_imported_last():
    importlib.import_module("ghgrp_bindings.ry2015").GHG  # noqa: B018
    decoy = "<!-- <ReportingYear>2015</ReportingYear> --><ReportingYear>2012<"
    assert type(ghgrp.loads(edited("<ReportingYear>2024<", decoy))) is ry2012.GHG
    assert type(ghgrp.loads(edited())) is ry2024.GHG


def test_a_later_year_warns_and_an_earlier_one_is_refused():
    with pytest.warns(UserWarning, match="no built-in schema for 2099.*--schema"):
        assert type(ghgrp.loads(edited(">2024<", ">2099<"))) is ry2024.GHG
    assert faults(edited(">2024<", ">2009<"))[0].code == "schema-year"
    assert "is not a year" in faults(edited(">2024<", ">24<"))[0].message


def test_a_file_puts_its_name_on_the_findings(tmp_path):
    path = tmp_path / "report.xml"
    path.write_bytes(edited(">9000<", ">x<"))
    with pytest.raises(ghgrp.ReportError) as caught:
        ghgrp.read(path)
    assert str(caught.value).startswith(f"{path}:{line_of('>9000<')}: error: SubPartD/")


def test_wrong_arguments_say_what_to_use():
    with pytest.raises(TypeError, match=r"ghgrp\.loads"):
        ghgrp.read(REPORT)
    with pytest.raises(TypeError, match="Expected bytes"):
        ghgrp.loads(REPORT)
    with pytest.raises(TypeError, match="load_bindings"):
        ghgrp.loads(edited(), "schema.zip")


def test_threads_get_their_own_values_and_their_own_faults():
    # A year that no other test reads, so that its functions are compiled in the race.
    bindings = importlib.import_module("ghgrp_bindings.ry2022")

    def work(number):
        if number % 2:
            return faults(edited(">9000<", f">x{number}<"), bindings)[0].message
        report = ghgrp.loads(edited(">9000<", f">{number}<"), bindings)
        return ghgrp.dumps(report).decode()

    with ThreadPoolExecutor(8) as pool:
        for number, text in enumerate(pool.map(work, range(400))):
            assert (f"'x{number}'" if number % 2 else f"Input>{number}<") in text


@pytest.mark.parametrize("enabled", [True, False])
def test_the_cycle_collector_is_left_as_it_was(enabled):
    (gc.enable if enabled else gc.disable)()
    try:
        faults(b"")
        ghgrp.dumps(ghgrp.loads(edited()))
        assert gc.isenabled() == enabled
    finally:
        gc.enable()


def test_a_report_is_judged_alike_whatever_was_read_before(bindings):
    """The parser of a valid report serves the next one."""
    first = ghgrp.loads(edited(), bindings)
    for old, new in (">9000<", ">9,000<"), ("</GHG>", ""), ("<CEMSDetails/>", "<a/>"):
        for _ in range(2):
            with pytest.raises(ghgrp.ReportError):
                ghgrp.loads(edited(old, new), bindings)
        assert ghgrp.loads(edited(), bindings) == first
