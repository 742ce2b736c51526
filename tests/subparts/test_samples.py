"""EPA's own sample reports, whose faults are known."""

from decimal import Decimal

import pytest

import ghgrp

# Stated and right totals, as rolled up apart from this project.
FACILITY_TOTALS = {
    "d": ("10100.2", "22683.0"),
    "g": ("70667.7", "70894.1"),
    "pp01": ("3122.4", "2598.5"),
    "pp02": ("700.5", "700.3"),
    "pp05": ("700.1", "540.1"),
}
GAS_TOTALS = {
    "d": ["8999.7", "1001.5", "229.60", "28.586"],
    "g": ["49868.6", "400.82", "40.672"],
    "pp01": ["2598.5"],
    "pp02": ["700.3"],
    "pp05": ["540.1"],
}
METERS = {
    "pp01": [("1868.3", "1920.2"), ("701.4", "754.2"), ("28.8", "25.1")],
    "pp02": [("700.3", "782.5")],
    "pp03": [("2200000.3", "2271953.6")],
    "pp05": [("540.1", "12.3")],
    "pp06": [("700.1", "776.8")],
    "pp08": [("131.2", "133.3")],
}
SAMPLES = ("d", "g", "s", "x", *METERS, "pp10")


@pytest.fixture(scope="module", params=["built-in", "epa"])
def findings(request, shared):
    """Each sample's findings, under the bindings of its year or under EPA's."""
    bindings = request.getfixturevalue("epa") if request.param == "epa" else None
    folder = shared / "samples" / "v15.1"
    return {name: ghgrp.check(folder / f"{name}.xml", bindings) for name in SAMPLES}


def figures(findings, code):
    return [(str(f.stated), str(f.expected)) for f in findings if f.code == code]


@pytest.mark.parametrize("name", SAMPLES)
def test_wrong_figures_are_found_and_right_ones_left(name, findings):
    found = findings[name]
    co2e = figures(
        [f for f in found if "TotalBiogenic" not in f.path], "facility-total"
    )
    assert co2e == ([FACILITY_TOTALS[name]] if name in FACILITY_TOTALS else [])
    gases = {f.expected for f in found if f.code == "subpart-total"}
    assert gases == set(map(Decimal, GAS_TOTALS.get(name, ())))
    assert figures(found, "pp-meter-total") == METERS.get(name, [])


@pytest.mark.parametrize(
    ("name", "code", "place", "count"),
    [
        ("d", "d-metric-tons", "MetricTons", 4),
        ("d", "facility-total", "TotalBiogenicCO2", 1),
        ("pp02", "date-outside-year", "ReportingYear", 1),
        ("pp05", "unit-of-measure", "VolumetricFlowofCO2/@volUOM", 4),
        ("pp05", "missing-element", "StandardofMeasureforCO2", 4),
        ("pp05", "missing-element", "StandardForCalibration", 1),
        ("x", "methodology-start", "TierMethodologyStartDate", 2),
        ("x", "date-outside-year", "TierMethodologyEndDate", 2),
        ("x", "element-year", "PhysicalState", 6),
        ("x", "element-year", "EthyleneDichlorideProduced", 2),
        ("x", "element-year", "ProductIntermediateQuantity", 1),
        ("x", "x-ethylene-dichloride", "PetroChemicalProductType", 1),
        ("x", "x-cems-ethylene-dichloride", "CEMSUnitDetails", 2),
        ("d", "figures-disagree", "ShortTons", 4),
        ("x", "missing-element", "MonthName", 1),
        ("x", "ownership-total", "ParentCompanyDetails", 1),
    ],
)
def test_other_faults_are_found(name, code, place, count, findings):
    assert sum(f.code == code and place in f.path for f in findings[name]) == count


def test_elements_of_2016_are_refused_for_2013(findings):
    found = [f for f in findings["pp03"] if "from 2016" in f.message]
    assert [(f.severity, f.path.split("/")[1][:12]) for f in found] == [
        ("error", "ElectricityG"),
        ("error", "RRFacilities"),
    ]


def test_sound_samples_have_no_error(findings):
    assert findings["s"] == []
    assert {finding.severity for finding in findings["pp10"]} == {"warning"}


def test_the_samples_of_g_and_s_raise_no_false_doubt(findings):
    """The other samples' figures are placeholders that contradict each other."""
    doubts = (
        "figures-disagree",
        "implausible-value",
        "period-outlier",
        "entered-twice",
    )
    found = [f.message for f in findings["g"] + findings["s"] if f.code in doubts]
    # No fuel gives 400.82 t of CH4 with 11,110.1 t of CO2, as a stack of G does.
    assert [m.split(",")[0] for m in found] == ["TotalCH4CombustionEmissions is 400.82"]
