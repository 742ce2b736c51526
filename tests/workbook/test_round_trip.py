"""Export and build: nothing is lost, and every change is listed."""

from decimal import Decimal

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from lxml import etree

import ghgrp
from ghgrp._xml.writer import render
from ghgrp.testing import reports
from ghgrp_bindings import ry2012, ry2024
from tests.workbook.sheets import (
    EXAMPLES,
    PLANT,
    error_of,
    errors_of,
    plant,
    texts,
    xml_of,
)

# Shrinking a whole report through files takes minutes.
QUICK = settings(max_examples=15, phases=[Phase.generate])
FORMS = ("book.xlsx", "book.json", "folder")
DERIVED = {
    *("TotalNonBiogenicCO2eFacilitySubpartsCtoJJ", "TotalCO2eSupplierSubpartsKKtoPP"),
    *("TotalBiogenicCO2FacilitySubpartsCtoJJ", "AnnualMassofCO2", "GHGasInfoDetails"),
    *("AnnualCO2EmissionsMonitoredLocationMetricTons", "CO2EmissionsNonBiogenic"),
    *("CH4EmissionsCO2Equivalent", "N2OEmissionsCO2Equivalent", "N2OEmissions"),
    *("AnnualCO2EmissionsMeasuredByCEMS", "CH4Emissions"),
    *("EmissionsDetailsNode", "EmissionsNodeDetails", "SorbentCO2EmissionsQuantity"),
    *("CO2EmissionsAllBiomassFuelsCombined", "CO2EmissionsAllFossilFuelsCombined"),
    *("CO2EmissionsBiogenic", "Vff", "VBio", "AnnualBiogenicCO2Emission"),
}
ROLLED_UP = {f"SubPart{letters}" for letters in ("C", "D", "G", "S", "X", "PP")}


def stated(xml):
    """Every element but the derived ones, in order."""

    def walk(element, parent):
        name = etree.QName(element).localname
        if name in DERIVED and (name != "GHGasInfoDetails" or parent in ROLLED_UP):
            return
        text = element.text or ""
        is_empty = not len(element)
        yield parent, name, dict(element.attrib), (
            text if is_empty and not text.startswith("\n  ") else text.strip()
        )
        for child in element:
            yield from walk(child, name)

    return list(walk(etree.fromstring(xml), ""))


def round_trip(report, folder, form, bindings=None):
    ghgrp.export(report, folder / form, overwrite=True)
    return ghgrp.build(folder / form, bindings=bindings, draft=True)


def assert_nothing_is_lost(report, folder, form, bindings):
    built = round_trip(report, folder, form, bindings)
    before, after = ghgrp.dumps(report), render(built.report)
    assert stated(after) == stated(before)
    is_corrected = any(f.code == "workbook-corrected" for f in built.findings)
    assert (after != before) == is_corrected
    if is_corrected:
        assert render(round_trip(built.report, folder, form, bindings).report) == after


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("books")


@pytest.mark.parametrize(
    ("package", "form"), [(ry2024, FORMS[0]), (ry2012, FORMS[1]), (ry2024, FORMS[2])]
)
@QUICK
@given(data=st.data())
def test_any_valid_report_comes_back(folder, package, form, data):
    assert_nothing_is_lost(data.draw(reports(package)), folder, form, package)


@QUICK
@given(data=st.data())
def test_any_of_epas_subparts_comes_back(folder, epa, data):
    assert_nothing_is_lost(data.draw(reports(epa)), folder, "book.json", epa)


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("subpart", ["d", "g", "s", "x", "pp"])
def test_a_right_report_comes_back_byte_for_byte(subpart, form, tmp_path):
    path = EXAMPLES / f"subpart_{subpart}.xml"
    ghgrp.export(path, tmp_path / form)
    assert xml_of(tmp_path / form) == ghgrp.dumps(ghgrp.read(path))


def test_epas_samples_come_back(shared, epa, tmp_path):
    for path in sorted((shared / "samples" / "v15.1").glob("*.xml")):
        assert_nothing_is_lost(ghgrp.read(path, epa), tmp_path, "book.json", epa)


def test_each_correction_is_listed(shared, tmp_path):
    ghgrp.export(shared / "samples" / "v15.1" / "pp06.xml", tmp_path / "book.xlsx")
    findings = ghgrp.build(tmp_path / "book.xlsx").findings
    corrections = [
        (f.path.partition("!")[0], f.stated, f.expected) for f in findings if f.expected
    ]
    assert [c[0] for c in corrections] == ["PP Meters", "PP Gas totals", "Facility"]
    assert (
        corrections[0][1:] == corrections[2][1:] == (Decimal("700.1"), Decimal("776.8"))
    )


def power(**changes):
    book = plant("D")
    book["D Fuels"] = [{"Fuel type": "Bituminous", "Heat input": 1234567} | changes]
    book["D Units"][0]["Part 75 CO2"] = 126_667
    return ghgrp.build(book).report


def unit_of(report):
    details = report.facility_site_information[0].facility_site_details
    return details.sub_part_information.sub_part_d.unit_d_details[0]


def test_honest_rounding_stays(tmp_path):
    # 1.975 t of N2O x 265 = 523.4, where the unrounded mass gives 523.5.
    report = power(**{"N2O as CO2e": "523.4"})
    built = round_trip(report, tmp_path, "book.xlsx")
    assert built.findings == []
    assert texts(ghgrp.dumps(built.report), "N2OEmissionsCO2Equivalent/*") == ["523.4"]


def test_the_coal_option_survives_a_change_of_heat_input(tmp_path):
    ghgrp.export(power(**{"Energy-industry CH4 factor": "Y"}), tmp_path / "book")
    fuels = tmp_path / "book" / "D_Fuels.csv"
    fuels.write_bytes(fuels.read_bytes().replace(b"1234567", b"2000000"))
    xml = ghgrp.dumps(ghgrp.build(tmp_path / "book").report)
    assert texts(xml, "CH4EmissionsCO2Equivalent/*") == ["56.0"]


TEXTS = [
    *("=1+1", "+1 555", "-", "@SUM(A1)", "#N/A", " padded ", "two\nlines", "a\r\nb"),
    *("", " ", "(none)", "(empty)", 'text:"x"', "_x000D_", "007", "1e5", "a;b"),
    *("TRUE", "\u00a0", "é😀", '="12"', "Unit description", "\ufeffx", "a\u2028b"),
]
NUMBERS = [
    "100.0",
    "0.000",
    "-0.0",
    "1.2345678901234567890",
    "0.30000000000000004",
    "1" * 40,
    "0." + "0" * 30 + "1",
]


@pytest.mark.parametrize("form", FORMS)
def test_awkward_text_and_digits(form, tmp_path):
    report = power()
    unit = unit_of(report)
    unit.plant_code = TEXTS
    owners = report.facility_site_information[
        0
    ].facility_site_details.parent_company_details.parent_company
    company = type(owners[0])
    owners[:] = [company(city=text, zip=text) for text in TEXTS]
    owners += [company(percent_ownership_interest=Decimal(n)) for n in NUMBERS]
    owners += [company(), company(zip="123")]
    assert ghgrp.dumps(round_trip(report, tmp_path, form).report) == ghgrp.dumps(report)


@pytest.mark.parametrize(
    "names", [("A", "A"), ("A", "a "), ("", "B"), ("=A", "(none)"), ("a\r\n", " b")]
)
@pytest.mark.parametrize("form", FORMS[::2])
def test_rows_find_their_unit_whatever_it_is_called(names, form, tmp_path):
    report = ghgrp.read(EXAMPLES / "subpart_d.xml")
    units = report.facility_site_information[
        0
    ].facility_site_details.sub_part_information.sub_part_d.unit_d_details
    for unit, name in zip(units, names, strict=False):
        unit.unit_identification.unit_name = name
    assert render(round_trip(report, tmp_path, form).report) == render(report)


def test_a_unit_of_measure_that_is_not_prescribed_or_absent(tmp_path):
    report = ghgrp.read(EXAMPLES / "subpart_d.xml")
    unit = unit_of(report)
    unit.annual_co2_emissions_monitored_location_short_tons.mass_uom = "Pounds"
    unit.annual_co2_emissions_all_biomass_fuels_combined.mass_uom = None
    built = round_trip(report, tmp_path, "folder")
    assert ghgrp.dumps(built.report) == ghgrp.dumps(report)
    assert "Part 75 CO2 *," in (tmp_path / "folder" / "D_Units.csv").read_text()


SUBPART_E = (
    '<ghg:SubPartE><ghg:GHGasInfoDetails><ghg:GHGasName>{gas}</ghg:GHGasName><ghg:GHGasQuantity massUOM="Metric Tons">'
    "<ghg:CalculatedValue>10.00</ghg:CalculatedValue></ghg:GHGasQuantity></ghg:GHGasInfoDetails>"
    "{rest}</ghg:SubPartE>"
)


def with_subpart_e(path, gas="Methane", rest=""):
    """The Subpart D of the example plant, and a Subpart E that its total leaves out."""
    end = b"</ghg:SubPartInformation>"
    subpart = SUBPART_E.format(gas=gas, rest=rest).encode()
    path.write_bytes(xml_of(plant("D")).replace(end, subpart + end))
    return path


@pytest.mark.parametrize("form", FORMS)
def test_a_subpart_that_passes_through(form, tmp_path):
    unit = "<ghg:Unit><ghg:UnitName> Train &amp;\n 2 </ghg:UnitName></ghg:Unit>"
    report = ghgrp.read(with_subpart_e(tmp_path / "e.xml", rest=unit))
    xml = ghgrp.dumps(round_trip(report, tmp_path, form).report)
    assert texts(xml, "UnitName") == ["Cogen 1", " Train &\n 2 "]
    assert stated(xml) == stated(ghgrp.dumps(report))


def test_a_built_in_workbook_builds_under_epas_schema(epa, tmp_path):
    for path in (with_subpart_e(tmp_path / "e.xml"), *EXAMPLES.glob("subpart_*.xml")):
        ghgrp.export(path, tmp_path / "book.json", overwrite=True)
        ours, theirs = (
            ghgrp.build(tmp_path / "book.json", bindings=b).report for b in (None, epa)
        )
        assert ghgrp.dumps(theirs) == ghgrp.dumps(ours)


def test_merge_counts_further_subparts(tmp_path):
    built = ghgrp.build(plant("D", "PP"), merge=with_subpart_e(tmp_path / "e.xml"))
    # Subpart D: 198432.0 + 102.6 + 1.0 + 97.1 + 1.9; Subpart E: 10 x 28
    assert texts(
        ghgrp.dumps(built.report), "TotalNonBiogenicCO2eFacilitySubpartsCtoJJ"
    ) == ["198914.6"]
    assert [f.code for f in built.findings] == [
        "workbook-merge",
        "schema-passed-through",
    ]
    assert "Subpart D is taken from the workbook" in built.findings[0].message


@pytest.mark.parametrize(
    ("old", "new"), [(b"599110", b"599111"), (b"Year>2024", b"Year>2023")]
)
def test_merge_refuses_another_facility_or_year(old, new, tmp_path):
    other = with_subpart_e(tmp_path / "e.xml")
    other.write_bytes(other.read_bytes().replace(old, new))
    error = error_of(plant("PP"), merge=other)
    assert (error.code, error.file) == ("workbook-merge", str(other))


def test_a_merged_gas_without_a_potential_is_never_left_out(tmp_path):
    other = with_subpart_e(tmp_path / "e.xml", "HFE-71DA")
    book = plant("D")
    assert "HFE-71DA" in error_of(book, merge=other).message
    ghgrp.export(ghgrp.build(book).report, tmp_path / "book.json")
    assert "HFE-71DA" in error_of(tmp_path / "book.json", merge=other).message
    book["Facility"]["Total non-biogenic CO2e"] = "322634.6"
    assert "total-unchecked" in [
        f.code for f in ghgrp.build(book, merge=other).findings
    ]


def test_next_year_keeps_the_units_and_no_measurement(tmp_path):
    report = ghgrp.loads(xml_of(PLANT).replace(b"2024", b"2023"))
    assert ghgrp.export(report, tmp_path / "next", next_year=True) == []
    xml = render(ghgrp.build(tmp_path / "next", draft=True).report)
    assert texts(xml, "UnitName") == [
        *("Reformer 1", "CP-Reformers 2 and 3", "Auxiliary boiler", "Start-up heater"),
        "Cogen 1",
        "Ammonia 1",
        "Ammonia 2",
        "Methanol 1",
        "FM-401",
    ]
    assert texts(xml, "ReportingYear") == ["2024"]
    assert texts(xml, "TierMethodologyEndDate") == ["2024-12-31"] * 5
    assert texts(xml, "EndDate") == ["2024-12-31"]
    assert texts(xml, "PercentOwnershipInterest") == ["80", "20"]
    assert len(texts(xml, "BasisforCarbonContent")) == 24
    assert texts(xml, "MeasureValue") == ["720", "510", "690", "140"]  # ratings
    for name in (
        "FuelQuantity",
        "AnnualCO2Emission/CalculatedValue",
        "TotalHeatCombustionInput",
        "IsSubstitutedIndicator",
    ):
        assert texts(xml, name) == []
    blanks = [error.path for error in errors_of(tmp_path / "next")]
    assert "D Units!H2 (Part 75 CO2)" in blanks


def test_next_year_says_what_it_leaves_behind(tmp_path):
    warnings = ghgrp.export(
        with_subpart_e(tmp_path / "e.xml"), tmp_path / "next.xlsx", next_year=True
    )
    assert [w.code for w in warnings] == ["schema-newer-year", "workbook-not-carried"]


def test_next_year_drops_a_retired_value(tmp_path):
    book = plant("D")
    book["Facility"]["Reporting year"] = 2012
    book["D Fuels"] = [{"Fuel type": "Biogas (Captured methane)", "Heat input": 1}]
    report = ghgrp.build(book, draft=True).report
    (warning,) = ghgrp.export(report, tmp_path / "next", next_year=True)
    assert "'Biogas (Captured methane)' is left out" in warning.message


def test_a_lenient_export_leaves_out_only_what_it_names(tmp_path):
    xml, path = xml_of(EXAMPLES / "boilers"), tmp_path / "report.xml"
    path.write_bytes(xml.replace(b">72<", b">seventy-two<"))
    with pytest.raises(ghgrp.ReportError):
        ghgrp.export(path, tmp_path / "book.json")
    (fault,) = ghgrp.export(path, tmp_path / "book.json", lenient=True)
    assert (fault.severity, fault.file) == ("error", str(path))
    assert "seventy-two" in fault.message
    assert "heat input" in error_of(tmp_path / "book.json").path
    draft = render(ghgrp.build(tmp_path / "book.json", draft=True).report)
    assert texts(draft, "NaturalGasUsage") == ["3184600", "41250"]
