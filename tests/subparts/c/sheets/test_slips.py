"""One slip gives one finding, on the user's own cell and in the sheets' words."""

import copy
import re

import pytest

import ghgrp
from tests.subparts.c.sheets.books import (
    GAS,
    OIL,
    book,
    findings_of,
    fuel,
    months,
    with_cems,
)
from tests.subparts.c.sheets.cases import CASES

SOURCE, FUEL = "C Sources[1]", "C Fuels[1]"
BIOGENIC, NAME = f"{SOURCE} (Biogenic CO2)", f"{FUEL} (Fuel name)"
SAMPLED = "CEMS with flue gas samples"
# The case, the cell, what is typed there, and a part of the message. A second cell is
# that of the finding, where it is another.
ERRORS = [
    ("scf", f"{SOURCE} (Inputs go to)", None, "IVT, which keeps them out"),
    ("scf", f"{SOURCE} (Configuration)", None, "Choose one"),
    ("scf", f"{SOURCE} (Configuration)", "Did not operate", "gives it 100"),
    ("scf", f"{SOURCE} (Configuration)", "Part 75", "needs a row on C Part 75"),
    ("scf", f"{SOURCE} (Max heat input)", None, "required"),
    ("scf", f"{SOURCE} (Max heat input)", "big", "big"),
    ("scf", f"{SOURCE} (Combined heat input)", 300, "has no such figure"),
    ("scf", f"{SOURCE} (Unit type)", None, "required"),
    ("scf", f"{SOURCE} (Unit name)", None, "required"),
    ("group", f"{SOURCE} (Unit name)", "Heaters", "GP"),
    ("group", f"{SOURCE} (Max heat input)", 260, "250"),
    ("group", f"{SOURCE} (Combined heat input)", None, "required"),
    ("scf", f"{FUEL} (Fuel type)", "Pipeline Natural Gas", GAS),
    ("scf", f"{FUEL} (Fuel type)", None, "Choose one"),
    ("scf", f"{FUEL} (Tier)", None, "Choose 1, 2 or 3"),
    ("scf", f"{FUEL} (Tier)", 5, "'5'"),
    ("scf", f"{FUEL} (Quantity)", None, "each month's on C Months"),
    ("scf", f"{FUEL} (Quantity)", -4, "negative"),
    ("scf", f"{FUEL} (Quantity unit)", None, "MMscf"),
    ("scf", f"{FUEL} (Quantity unit)", "gallons", "no unit for Natural Gas"),
    ("scf", f"{FUEL} (High heat value)", "0.00103", "Tier 1 does not use this"),
    ("scf", f"{FUEL} (Moisture)", 5, "Tier 1 does not use this"),
    ("scf", f"{FUEL} (Sampling frequency)", "Monthly", "no place"),
    ("scf", f"{FUEL} (Fuel name)", "Gas", "takes no name"),
    ("scf", f"{FUEL} (End date)", "2025-01-15", "2024"),
    ("scf", f"{FUEL} (CO2)", 544, "5444.0"),
    ("tires", f"{FUEL} (Biogenic fraction)", "0.5", "default share"),
    ("barrels", f"{FUEL} (Quantity unit)", "therms", f"no unit for {OIL}"),
    ("tires", f"{FUEL} (Quantity unit)", "tons", "short tons or metric tons"),
    ("wet wood", f"{FUEL} (Moisture)", None, "dry"),
    ("steam", f"{FUEL} (Boiler ratio)", None, "needs this value"),
    ("liquid by carbon", f"{FUEL} (Carbon content)", None, "on C Months"),
    ("liquid by carbon", f"{FUEL} (Sampling frequency)", None, "required"),
    ("gas by carbon", f"{FUEL} (Standard temperature)", None, "needs this value"),
    ("gas by carbon", f"{FUEL} (Carbon content)", "0.7", "not both"),
    ("gas by carbon", f"{FUEL} (Quantity)", 200, "240"),
    ("gas by carbon", f"{FUEL} (Average)", "Arithmetic", "weighted"),
    ("gas by carbon", "C Months[3] (Carbon content)", 60, "0.85"),
    ("gas by carbon", "C Months[3] (Quantity)", None, "Enter 0"),
    ("gas by carbon", "C Months[3] (Month)", "February", "twice"),
    ("gas by carbon", "C Months[3] (Molecular weight)", 0, "0"),
    ("gas by carbon", "C Months[3] (Quantity)", "1e30", "period 3", FUEL),
    ("weighted heat values", "C Months[3] (Carbon content)", "0.7", "does not use"),
    ("unlisted biomass", f"{FUEL} (Fuel name)", None, "Name the fuel"),
    ("blend", "C Blends[2] (Share)", "0.5", "1.3"),
    ("blend", "C Blends[2] (Component)", OIL, "twice"),
    ("blend", "C Blends[2] (Component)", "Lignite", "short tons"),
    ("scf", f"{FUEL} (Energy-industry CH4 factor)", "Y", "for coal"),
    ("scf", f"{FUEL} (End date)", "2022-12-31", "before"),
    ("change to a CEMS", "C Fuels[2] (Start date)", "2024-08-01", "2024-07-01"),
    ("sorbent", "C Sorbent[1] (Ratio)", None, "needs this value"),
    ("sorbent", "C Sorbent[1] (Quantity unit)", "gallons", "no unit for a sorbent"),
    ("CEMS", f"{SOURCE} (Configuration)", "Single unit", "C CEMS"),
    ("CEMS", "C CEMS[1] (Operating hours)", None, "required"),
    ("CEMS", "C CEMS[1] (Operating hours)", 9000, "8784"),
    ("CEMS", "C CEMS[1] (Number of units)", 2, "common stack"),
    ("CEMS", "C Quarters[2] (CO2)", None, "Second Quarter", SOURCE),
    ("common stack", "C CEMS[1] (Number of units)", None, "required"),
    ("Part 75", f"{SOURCE} (Inputs go to)", "IVT", "always reported"),
    ("Part 75", "C Part 75[1] (Part 75 CO2)", None, "needs this value"),
    ("Part 75", "C Part 75[1] (Heat input method)", "Appendix D", "CEMS"),
]
WARNINGS = [
    ("scf", f"{FUEL} (Quantity)", 100_000, "Mscf for scf"),
    ("therms", f"{FUEL} (Quantity)", 10**9, "rated capacity"),
    ("scf", f"{FUEL} (Quantity unit)", "Mscf", "Mscf for scf", "C Sources"),
    ("Tier 2 gas", f"{FUEL} (High heat value)", 1031, "Btu for mmBtu"),
    ("wet wood", f"{FUEL} (Moisture)", "0.45", "0.45"),
    ("steam", f"{FUEL} (Boiler ratio)", "0.00013", "0.00013"),
    ("liquid by carbon", f"{FUEL} (Carbon content)", "0.87", "0.87"),
    ("gas by carbon", "C Months[3] (Molecular weight)", 160, "160"),
    ("gas by carbon", "C Months[3] (Carbon content)", "0.06", "0.06"),
    ("weighted heat values", "C Months[9] (High heat value)", "2.6", "2.6"),
    ("weighted heat values", "C Months[9] (Quantity)", 300_000, "September"),
    ("monthly bills", "C Months[9] (Quantity)", 300_000, "300"),
    ("two samples a year", "C Months[12] (High heat value)", "2.6", "2.6"),
    ("two samples a year", "C Months[12] (High heat value)", None, "no sample"),
    ("CEMS", f"{FUEL} (Quantity)", 430, "", "C CEMS[1] (Annual CO2)"),
    ("CEMS", f"{FUEL} (High heat value)", "7.4", "Bituminous"),
    ("CEMS with only wood", f"{FUEL} (Quantity)", 900_000, "only biomass", BIOGENIC),
    ("change to a CEMS", "C Quarters[2] (CO2)", 23_000, "count twice"),
    (SAMPLED, "C Quarters[4] (Biogenic fraction)", "0.06", "about 0.60"),
    (SAMPLED, "C Quarters[4] (Biogenic fraction)", None, "no flue", "C Quarters[4]"),
    (SAMPLED, "C Quarters[4] (CO2)", 0, "mean", "C Quarters[4] (Biogenic fraction)"),
    ("blend", "C Blends[2] (Share)", "0.02", "0.82"),
    ("unlisted biomass", f"{FUEL} (Biogenic fraction)", None, "fossil", NAME),
    ("sorbent", "C Sorbent[1] (Quantity)", 2 * 10**6, "pounds", "C Sorbent[1] (CO2)"),
]
ELEMENT_NAME = re.compile(r"\b[A-Z][a-z]+\d?[A-Z]\w+|equation c\d|tier\d")


def slipped(case, cell, value, destination):
    source = copy.deepcopy(CASES[case][0])
    if "Part 75" not in case:
        source["C Sources"][0]["Inputs go to"] = destination
    sheet, number, heading = re.fullmatch(r"(.*)\[(\d+)\] \((.*)\)", cell).groups()
    row = source[sheet][int(number) - 1]
    row.pop(heading.replace(" ", "_"), None)
    row[heading] = value
    # A heading is spelt one way on a sheet.
    source[sheet] = [
        {key.replace("_", " "): v for key, v in r.items()} for r in source[sheet]
    ]
    return findings_of(source)


def assert_one(findings, severity, cell, text):
    assert [(f.severity, f.path) for f in findings] == [(severity, cell)], findings
    assert text in findings[0].message
    assert not ELEMENT_NAME.search(findings[0].message), findings[0].message


@pytest.mark.parametrize("slip", ERRORS, ids=str)
def test_a_slip_is_one_error(slip):
    case, cell, value, text, *other = slip
    assert_one(slipped(case, cell, value, "Report"), "error", [cell, *other][-1], text)


@pytest.mark.parametrize("destination", ["Report", "IVT"])
@pytest.mark.parametrize("slip", WARNINGS, ids=str)
def test_a_doubtful_input_is_one_warning_wherever_it_goes(slip, destination):
    case, cell, value, text, *other = slip
    findings = slipped(case, cell, value, destination)
    assert_one(findings, "warning", [cell, *other][-1], text)


def test_a_tier_that_the_unit_is_too_large_for():
    findings = slipped("barrels", f"{SOURCE} (Max heat input)", 400, "IVT")
    assert [f.path for f in findings] == [f"{FUEL} (Tier)"]


@pytest.mark.parametrize(("tier", "is_doubted"), [(1, False), (2, True)])
def test_one_units_mscf_as_scf_is_doubted_if_its_gas_is_sampled(tier, is_doubted):
    """Otherwise it may well stand by."""
    source = copy.deepcopy(CASES["scf" if tier == 1 else "Tier 2 gas"][0])
    source["C Sources"].append(source["C Sources"][0] | {"Unit name": "B2"})
    source["C Fuels"][0] |= {"Unit": "B1", "Quantity": 176_300, "Quantity unit": "scf"}
    source["C Fuels"].append(fuel(GAS, 1, 10**6, "therms", Unit="B2"))
    found = [(f.path, "Mscf for scf" in f.message) for f in findings_of(source)]
    assert found == [(f"{FUEL} (Quantity)", True)] * is_doubted


def test_running_totals_for_quarters():
    rows = (25_000, 49_000, 75_000, 100_000)
    source = with_cems(fuel("Bituminous", 4, 1_070_000, "mmBtu"), quarters=rows)
    assert_one(findings_of(source), "warning", "C Quarters[4] (CO2)", "running totals")


def test_flue_gas_samples_of_a_fossil_fuel():
    rows = [{"Quarter": "Q1", "Biogenic fraction": "0.1"}]
    findings = findings_of(CASES["scf"][0] | {"C Quarters": rows})
    assert_one(findings, "warning", BIOGENIC, "only fossil fuels")


def test_a_half_year_without_a_sample_beside_the_years_quantity():
    source = book(
        fuel(GAS, 2, 100, "MMscf", Sampling_frequency="Semiannually"),
        C_Months=[{"Month": "March", "High heat value": "0.00103"}],
    )
    assert_one(findings_of(source), "warning", f"{FUEL} (High heat value)", "no sample")


@pytest.mark.parametrize(
    ("case", "pattern", "put", "text"),
    [
        ("steam", r"<(\w+:EquationC2cMonthlyInputs)>.*?</\1>", "", "steam for January"),
        ("steam", "MonthApplicable>true", "MonthApplicable>false", "counts as 0"),
        ("blend", ">100000<", ">1000000<", "liquid blend"),
    ],
)
def test_a_report_from_other_software(case, pattern, put, text):
    xml = ghgrp.dumps(ghgrp.build(CASES[case][0]).report).decode()
    xml = re.sub(pattern, put, xml, count=1, flags=re.DOTALL)
    findings = ghgrp.check(ghgrp.loads(xml.encode()))
    assert [text in f.message for f in findings if f.severity == "warning"] == [True]


def test_a_missing_month_names_its_fuel():
    source = copy.deepcopy(CASES["steam"][0])
    del source["C Months"][4]
    assert_one(findings_of(source), "error", FUEL, "C Months for May")


def test_months_outside_a_fuels_dates():
    source = copy.deepcopy(CASES["scf"][0])
    source["C Fuels"] = [fuel(GAS, 1, None, "mmBtu", End_date="2024-11-30")]
    source["C Months"] = months(Quantity=1000)
    assert_one(findings_of(source), "error", "C Months[12] (Month)", "outside")


def test_a_unit_without_fuels_and_a_subpart_without_units():
    source = CASES["scf"][0] | {"C Fuels": []}
    assert_one(findings_of(source), "error", SOURCE, "no row on C Fuels")
    source |= {"C Sources": [], "About": {"Subparts": "C"}}
    (finding,) = findings_of(source)
    assert "C Sources" in f"{finding.path} {finding.message}"


def test_units_on_the_long_sheets_as_well_are_refused():
    source = CASES["scf"][0] | {"C Units": [{"Unit name": "B1"}]}
    assert "C Sources as well" in findings_of(source)[0].message
