"""What changed from year to year, as EPA's instructions and v15.1 date it."""

import csv
from itertools import pairwise

import pytest

from tests.schemas.bundles import (
    FIRST_YEARS,
    MASTERS,
    accepts,
    components,
    gas,
    nest,
    passing_through,
    report,
    subpart,
)
from tests.schemas.comparison import excesses

UNIT_D = (
    nest("TierMethodologyStartDate", "2020-01-01")
    + nest("TierMethodologyEndDate", "2020-12-31")
    + nest("isAcidRainProgramIndicator", "Y")
)
FACILITY = nest("Ghgrpid", "500002") + nest("FacilityName", "Example Power")
SUBPART = "that is covered by 40 CFR Part 98, Subpart"


def fuel(name):
    details = nest("ElectricityFuelDetails/FuelType", name)
    return report(subpart("D", nest("UnitDDetails", UNIT_D + details)))


def end_use(name):
    return report(subpart("PP", nest("CO2EndUseDetails/ApplicationName", name)))


def gas_detail(name):
    return report(nest("SubPartD", gas(details=nest(name, "x"))))


def supplier_list(name):
    return report(subpart("PP", nest(name, FACILITY)))


def mass_balance(path, text=""):
    return report(subpart("X", nest(f"MassBalanceDetails/{path}", text)))


def petrochemical(name):
    return mass_balance("XProductDetails/PetroChemicalProductType", name)


def before_dates(name):
    return report(before_dates=nest(name, "None"))


# What builds the report, the value or element in it, and its first and last year.
SPANS = [
    (fuel, "Anthracite", 2010, None),
    (fuel, "Coal Coke", 2013, None),
    (fuel, "Wood and Wood Residuals (dry basis)", 2013, None),
    (fuel, "Landfill Gas", 2013, None),
    (fuel, "Other Biomass Gases", 2013, None),
    (fuel, "Biodiesel (100%)", 2013, None),
    (fuel, "Coke", 2010, 2018),
    (fuel, "Wood and Wood Residuals", 2010, 2018),
    (fuel, "Biogas (Captured methane)", 2010, 2018),
    (fuel, "Biodiesel", 2010, 2018),
    (end_use, "Food and beverage", 2010, None),
    (end_use, "Enhanced oil and natural gas recovery", 2010, 2018),
    (end_use, "Long-term storage (sequestration)", 2010, 2018),
    (end_use, "Other/unknown", 2010, 2018),
    (end_use, "Other", 2013, 2018),
    (
        end_use,
        "Other (if other please provide a short description of the use)",
        2013,
        None,
    ),
    (end_use, "Unknown", 2013, None),
    (end_use, f"Geologic sequestration of carbon dioxide {SUBPART} RR", 2013, None),
    (
        end_use,
        f"Injection of CO2 for enhanced oil and natural gas recovery {SUBPART} UU",
        2013,
        None,
    ),
    (
        supplier_list,
        "ElectricityGeneratingUnitsWithCapturedCo2StreamsDetails",
        2016,
        None,
    ),
    (supplier_list, "RRFacilitiesWhereCo2TransferredToDetails", 2016, None),
    (gas_detail, "OtherGHGasName", 2010, None),
    (gas_detail, "GHGasCASRegistryNumber", 2017, None),
    (gas_detail, "GHGasLinearChemicalFormula", 2017, None),
    (gas_detail, "OtherGHGasCASRegistryNumber", 2017, None),
    (gas_detail, "OtherGHGasLinearChemicalFormula", 2017, None),
    (mass_balance, "AnnualAverageXIvtDetails", 2017, None),
    (before_dates, "BestAvailableMonitoringMethodsUsed", 2010, 2018),
    (petrochemical, "Ethylene dichloride", 2010, None),
    (petrochemical, "Ethylene dichloride (integrated EDC/VCM process)", 2020, None),
    (petrochemical, "Ethylene dichloride (stand-alone EDC process)", 2020, None),
]


def years_accepting(document):
    return [year for year in sorted(MASTERS) if accepts(year, document)]


@pytest.mark.parametrize(("build", "name", "first", "last"), SPANS)
def test_accepted_in_its_years_only(build, name, first, last):
    expected = list(range(first, (last or max(MASTERS)) + 1))
    assert years_accepting(build(name)) == expected


@pytest.mark.parametrize(("before", "year"), list(pairwise(FIRST_YEARS)))
def test_nothing_else_changes_between_bundles(before, year):
    def only_in(first, second):
        bundles = components(MASTERS[first]), components(MASTERS[second])
        skip = {*passing_through(before), "CertificationStatement"}
        found = excesses(*bundles, skip=skip)
        return {excess.detail for excess in found}

    added = {name for _, name, first, _ in SPANS if first == year}
    dropped = {name for _, name, _, last in SPANS if last == year - 1}
    assert (only_in(year, before), only_in(before, year)) == (added, dropped)


def test_subpart_c_passes_through_until_2018():
    assert years_accepting(report(subpart("C", nest("Boiler")))) == [*range(2010, 2019)]
    idle = nest("NonOperationalUnitsCDetails/UnitIdentification/UnitName", "B1")
    assert years_accepting(report(subpart("C", idle))) == sorted(MASTERS)


def test_certification_text_with_single_spaces_ends_in_2018(epa_components):
    frame = epa_components.types["FacilitySiteInfoDetails"].content
    exact = next(frame.iter_elements()).fixed

    def years(text):
        return years_accepting(report(before_year=nest("CertificationStatement", text)))

    assert years(exact) == years("") == sorted(MASTERS)
    assert years(" ".join(exact.split())) == list(range(2010, 2019))
    assert years(exact.replace("must sign", "may sign")) == []
    assert years(exact.replace("i.e.", "i,e,")) == []


def test_fuels_that_plants_reported_are_allowed_in_their_year(shared):
    table = shared / "part98" / "reported" / "d_fuel_c10.csv"
    with table.open(encoding="utf-8", newline="") as rows:
        reported = {(int(row["year"]), row["fuel"]) for row in csv.DictReader(rows)}
    assert reported
    for year, name in reported:
        assert components(MASTERS[year]).types["FuelType"].is_valid(name), (year, name)
