"""No finding means that the figures were checked, and one slip gives one finding."""

import io
from decimal import Decimal

import pytest

import ghgrp
import ghgrp_calc as calc
from ghgrp._operations.check import Options, check_bytes
from ghgrp._operations.common.coverage import coverage
from tests.calc import documents as d
from tests.rules.editing import after, drop, edited, gas, put, swap, tag

DIRECT = "TotalNonBiogenicCO2eFacilitySubpartsCtoJJ"
METRIC = "AnnualCO2EmissionsMonitoredLocationMetricTons"
MEASURED = "AnnualCO2EmissionsMeasuredByCEMS"
COAL = "ElectricityFuelDetails[FuelType='Subbituminous']"
BLANK_COAL = swap(COAL, tag("ElectricityFuelDetails", tag("FuelType", "Subbituminous")))


def found(example, *edits, bindings=None, **options):
    return ghgrp.check(io.BytesIO(edited(example, *edits)), bindings, **options)


def codes(findings):
    return [(finding.code, finding.severity) for finding in findings]


def totals_of(example, *edits):
    return calc.totals(ghgrp.loads(edited(example, *edits)))


def covered(data):
    return coverage(check_bytes(data, None, Options()).totals)


def test_coverage_divides_the_total_among_three_bases():
    report = d.site(
        # 1000 t of CO2 from short tons, and 28 + 26.5 from the heat input.
        d.subpart("D", d.generator("1", d.fuel(d.GAS, 10**6), short="1102.3")),
        d.subpart("G", d.ammonia_units(one="200.5")),
        d.subpart("H", d.gas("Methane", 1), co2=30),
        d.supplier(d.EXTRACT, "Streams", d.meter("M", None, [(10, "0.5")] * 4)),
    )
    assert covered(d.xml(report)) == (
        "1,313.0 t of CO2e emitted: 1,054.5 t recomputed from the report's own data, "
        "200.5 t as stated (the report holds no inputs), 58.0 t unchecked. "
        "20.0 t of CO2e supplied, all recomputed from the report's own data."
    )


def test_lime_stands_as_stated_which_is_no_finding():
    assert covered(edited("s")).startswith("305,884.5 t of CO2e emitted, all as stated")
    assert found("s") == []


def test_a_total_that_lost_an_unreadable_figure_is_unknown_and_never_short():
    data = edited("g", put("AnnualCO2Emission", "331,368.1"))
    assert covered(data).startswith("The CO2e emitted cannot be computed")


def test_a_subpart_without_a_roll_up_is_a_finding_under_any_schema(bindings):
    cement = after("SubPartD", tag("SubPartH", gas("Carbon Dioxide", 0)))
    (finding,) = found("d", cement, bindings=bindings)
    assert finding.code == "schema-passed-through"
    assert finding.message.startswith("Subpart H only passed through")
    assert "Check the figures yourself" in finding.message


def test_the_breakdown_keeps_known_figures_beside_a_missing_one():
    subpart = totals_of("d", BLANK_COAL).subparts["D"]
    rows = {(r.unit, r.fuel, r.gas): r.metric_tons for r in subpart.breakdown}
    assert rows["Boiler 1", "Subbituminous", "CH4"] is None
    assert rows["Boiler 1", None, "biogenic CO2"] == Decimal("38592.7")
    assert rows["Boiler 1", None, "CO2"] == Decimal("2206183.8") - Decimal("38592.7")
    # 2.4 t of CO2e / 28
    assert rows["Boiler 1", "Distillate Fuel Oil No. 2", "CH4"] == Decimal("0.09")
    assert subpart.contributions == ()


@pytest.mark.parametrize(
    ("example", "edits", "says"),
    [
        ("d", [BLANK_COAL], "CH4 as CO2e of Subbituminous in Boiler 1 is missing"),
        ("d", [drop("UnitDDetails[4]/ElectricityFuelDetails", every=True)], "no fuel"),
        ("c", [drop("UnitsCDetails[CommonStackDetails]/TierFuelDetails")], "no fuel"),
        (
            "s",
            [put("GHGasName", "Methane"), put("GHGasQuantity", 0)],
            "the total of CO2 is missing",
        ),
    ],
)
def test_a_missing_figure_is_never_counted_as_0(example, edits, says):
    totals = totals_of(example, *edits)
    assert totals.non_biogenic_co2e.value is None
    assert says in totals.problems[0]
    findings = found(example, *edits)
    assert any(finding.severity == "error" for finding in findings)
    assert not [f for f in findings if f.code == "facility-total"]


def test_an_importer_must_state_its_imports():
    kind = d.tag("ImporterExporterType", "Importer and Exporter")
    report = d.report(d.supplier(d.TRADE, "Containers", kind, d.containers(None, 40)))
    total = calc.totals(report).supplier_co2e
    assert (total.value, total.at_least) == (None, None)
    assert "CO2 imported in containers is missing" in total.problems[0]


def test_a_stated_total_below_its_known_part_is_an_error():
    findings = found("d", BLANK_COAL, put(DIRECT, "3000000.0"))
    (low,) = [f for f in findings if f.code == "facility-total"]
    # 3,020,819.6 less the coal's 7,011.7 and 9,652.5, within the gases' rounding.
    assert "even without the figures that are lacking it comes to 300415" in low.message
    assert (low.severity, low.expected) == ("error", None)


def test_a_missing_mass_balance_may_be_negative_so_it_sets_no_floor():
    findings = found("x", drop("AnnualCO2Emissions"), put(DIRECT, "300000.0"))
    assert codes(findings) == [("missing-element", "error")]


def test_an_ignored_error_leaves_a_warning_that_the_total_is_unchecked():
    findings = found("d", BLANK_COAL, ignore=["d-fuel-figures", "figures-disagree"])
    assert codes(findings) == [("total-unchecked", "warning")]


@pytest.mark.parametrize(
    ("example", "edit", "code"),
    [
        ("pp", put("MeterDetails/AnnualMassofCO2", "344484.4"), "pp-meter-total"),
        ("d", put(METRIC, "2206813.8"), "d-metric-tons"),
        ("d", put("CH4EmissionsCO2Equivalent", "7101.7"), "d-fuel-co2e"),
        ("g", put(MEASURED, "653454.2"), "location-quarters"),
        ("x", put(MEASURED, "165892.0"), "location-quarters"),
        ("c", put("TotalCO2CombustionEmissions", "9980.4"), "c-fuel-emissions"),
    ],
)
def test_a_typo_in_a_units_figure_is_the_only_finding(example, edit, code):
    assert codes(found(example, edit)) == [(code, "error")]


def test_a_total_that_is_wrong_either_way_is_given_both_figures():
    findings = found("d", put(METRIC, "2206283.8"), put(DIRECT, "3120819.6"))
    assert sorted(f.code for f in findings) == ["d-metric-tons", "facility-total"]
    assert "give 3020919.6" in findings[0].message
    assert "corrected, that is 3020819.6" in findings[0].message


def test_whole_tons_are_one_warning_that_names_the_texts():
    # 318,421 / 1.1023 is 288,869.6, and 587,412 / 1.1023 is 532,896.7.
    short = "AnnualCO2EmissionsMonitoredLocationShortTons"
    edits = [
        put(f"UnitDDetails[{unit}]/{element}", tons)
        for unit, figures in {2: (318421, 288870), 3: (587412, 532897)}.items()
        for element, tons in zip((short, METRIC), figures, strict=True)
    ]
    (finding,) = found("d", *edits)
    assert (finding.code, finding.severity) == ("texts-conflict", "warning")
    assert "FAQ 322" in finding.message
    assert "one more figure" in finding.message


def test_section_6_of_subpart_x_is_told_from_a_wrong_total():
    def conflict(total):
        units = (
            d.balance("A", "100.4"),
            d.balance("B", "200.4"),
            d.flare("F", 7, "0.01", 0),
        )
        stated = calc.totals(d.report(d.subpart("X", *units), total=total))
        return stated.non_biogenic_co2e.conflict

    assert "section 6.0" in conflict("307.3")  # 100 + 200 + 7 + 0.01 x 28
    assert conflict("305.3") == ""


def test_a_total_with_subpart_rr_names_the_conflict():
    injected = after("SubPartD", tag("SubPartRR", gas("Carbon Dioxide", 5000)))
    finding, _ = found("d", injected, put(DIRECT, "3025819.6"))
    assert (finding.code, finding.severity) == ("texts-conflict", "warning")
    assert "left out on purpose" in finding.message


def test_fuel_gas_to_2012_is_not_counted_as_no_methane_in_silence():
    fuel_gas = tag("ElectricityFuelDetails", tag("FuelType", "Fuel Gas"))
    report = d.report(d.subpart("D", d.generator("1", fuel_gas, metric=9)), year=2012)
    assert (
        "Fuel Gas adds no CH4 or N2O" in calc.totals(report).subparts["D"].unchecked[0]
    )
