"""One slip gives one finding, whose advice can be followed."""

import pytest

from ghgrp._schemas.model.common_names import STATES
from ghgrp._schemas.model.suggestions import nearest_spelling, synonym, values_meant
from ghgrp_bindings import ry2012, ry2024
from tests.rules.editing import after, drop, edited, gas, in_year, put, swap, tag, twice

FLAG = tag("MolecularWeight", tag("IsSubstitutedIndicator", "N"))
GAS = "Natural Gas (Weighted U.S. Average)"


def values(enum):
    return tuple(member.value for member in enum)


def flag_on_a_liquid(root):
    for month in range(1, 13):
        path = (
            f"ProductFeedStockDetails[2]/MonthlyDetails[{month}]//CarbonContentMethod"
        )
        after(path, FLAG)(root)


@pytest.mark.parametrize(
    ("name", "edits", "advice"),
    [
        ("d", [put("FuelType", "Coke")], "For 2024 use 'Coal Coke'"),
        ("d", [put("UnitType", "Boiler")], "use 'Electricity Generator'."),
        ("d", [put("ReportingYear", 2042)], "Correct ReportingYear"),
        (
            "d",
            [
                drop(
                    "ElectricityFuelDetails[FuelType='Subbituminous']/*[position() > 1]",
                    every=True,
                )
            ],
            "all its heat input on one fuel",
        ),
        (
            "g",
            [put("CEMSMonitoringLocation/Type", "Stack")],
            "combustion units share common stack'.",
        ),
        (
            "g",
            [put("NoCEMSFeedStockDetails/QuantityDeterminationMethod", "Guess")],
            "use one of 'Flow meter', 'Other'.",
        ),
        ("g", [twice("FeedStockDetails")], "in the unit's UnitDescription"),
        ("g", [put("CO2Consumed", 3024000)], "comes out of"),
        (
            "s",
            [
                swap(
                    "NoCemsLimeUnitDetails", "<CemsLimeUnitDetails/><Tier4CEMSDetails/>"
                ),
                after("GHGasInfoDetails", gas("Methane", 0)),
            ],
            "File the whole report",
        ),
        ("s", [put("AnnualLimeProductionCapacity", 520)], "fully used"),
        ("d", [put("TierMethodologyEndDate", "2022-12-31")], "is before"),
        ("g", [put("TierMethodologyEndDate", "2022-12-31")], "is before"),
        ("d", [put("PercentOwnershipInterest", 725)], "between 0 and 100"),
        ("x", [flag_on_a_liquid], "It is so in 12 months."),
        ("x", [put("AnnualAverageMolecularWeight", 246)], "factor of 10"),
        ("x", [put("AverageCarbonContentValue", "0.0731")], "factor of 10"),
        ("x", [twice("ProductFeedStockDetails")], "entered twice"),
    ],
)
def test_one_slip_gives_one_finding(name, edits, advice, check):
    found = check(edited(name, *edits), ry2024)
    (finding,) = [f for f in found if f.code != "factor-unconfirmed"]
    assert advice in finding.message


def test_a_best_available_method_is_declared(check):
    def doubts(*edits):
        bamm = after("VolumeorMassMethod", tag("OtherVolumeorMassMethod", "BAMM"))
        found = check(edited("x", in_year(2015), bamm, *edits))
        return [f for f in found if f.code == "facility-details"]

    declared = tag("BestAvailableMonitoringMethodsUsed", "Invoices, until March")
    assert len(doubts()) == 1
    assert doubts(after("FacilitySiteDetails", declared)) == []


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("Pipeline Natural Gas", [GAS]),
        ("Natrual gas", [GAS]),
        ("Diesel", ["Distillate Fuel Oil No. 2"]),
        ("Fuel oil #6", ["Residual Fuel Oil No. 6"]),
        ("Sub-bituminous coal", ["Subbituminous"]),
        ("Biogas (Captured methane)", ["Landfill Gas", "Other Biomass Gases"]),
        ("Distillate Fuel Oil No. 3", []),
        ("Methanol", []),
        ("Natural gas liquids", []),
    ],
)
def test_a_fuels_common_name_leads_to_epas(text, meant):
    assert list(values_meant(text, values(ry2024.FuelType))) == meant


def test_names_of_other_years_gases_and_states():
    assert values_meant("Coal Coke", values(ry2012.FuelType)) == ("Coke",)
    assert synonym("CO₂", values(ry2024.GasName)) == "Carbon Dioxide"
    assert values_meant("CO2e", values(ry2024.GasName)) == ()
    assert synonym("west virginia", values(ry2024.State)) == "WV"
    assert len(set(STATES) & set(values(ry2024.State)[:51])) == 51


@pytest.mark.parametrize(
    ("text", "spelling", "is_offered"),
    [
        ("TotalNonBiogenicCO2", "TotalBiogenicCO2", False),
        ("ByProductSoldDetails", "ByProductNotSoldDetails", False),
        ("CH4EmissionsCO2Equivalent", "N2OEmissionsCO2Equivalent", False),
        ("Tier1FuelDetails", "Tier2FuelDetails", False),
        ("AnnualC02Emission", "AnnualCO2Emission", True),
        ("TotalNonBiogenciCO2", "TotalNonBiogenicCO2", True),
    ],
)
def test_a_spelling_that_means_something_else_is_not_offered(
    text, spelling, is_offered
):
    assert (nearest_spelling(text, (spelling,)) == spelling) is is_offered
