"""The enumeration of derived values, and filling them in."""

import warnings
from decimal import Decimal
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import ghgrp
import ghgrp_calc as calc
from ghgrp._xml.places import Places
from ghgrp.testing import reports
from ghgrp_bindings import ry2024
from tests.calc import documents as d
from tests.calc.documents import GAS, fuel, gas, generator, subpart

EXAMPLES = sorted((Path(__file__).parents[2] / "examples").glob("subpart_*.xml"))


def first(report, kind, **options):
    return next(v for v in calc.derived_values(report, **options) if v.kind == kind)


def bare_inputs(bindings=None):
    return d.report(
        subpart(
            "D",
            gas("Carbon Dioxide", 1),
            generator("1", fuel("Lignite", 10**6), short="1102.3", biogenic=100),
        ),
        subpart("G", d.stack("A", [1, 2, 3, 4], biogenic=1), d.ammonia_units(B=5)),
        subpart("S", d.stack("Kilns", [1, 1, 1, 1])),
        subpart(
            "X",
            d.tag("CEMSDetails", d.stack("C", [5] * 4, element="XTier4CEMSDetails")),
        ),
        d.supplier(
            d.EXTRACT,
            "Streams",
            d.meter("M", None, [(100, "0.9"), (200, "0.5"), (0, None), (0, 0)]),
            d.meter("N", "10.5"),
        ),
        bindings=bindings,
    )


def test_filling_a_report_of_bare_inputs(bindings):
    xml = ghgrp.dumps(calc.fill_totals(bare_inputs(bindings)))
    report = ghgrp.loads(xml, bindings)
    values = {v.label: v for v in calc.derived_values(report)}
    expected = {
        "CO2 of 1": "1000.0",
        "CH4 as CO2e of Lignite in 1": "308.0",
        "N2O as CO2e of Lignite in 1": "424.0",
        "Subpart D CO2": "900.0",
        "Subpart D CH4": "11.00",
        "measured CO2 of A": "10.0",
        "non-biogenic CO2 of A": "9.0",
        "Subpart G CO2": "14.0",
        "Subpart X N2O": "0.000",
        "CO2 of M": "190.0",
        "Supplier CO2e": "200.5",
        "Facility biogenic CO2": "101.0",
        # 900 + 308 + 424, and 14 + 4 + 20
        "Facility CO2e without biogenic CO2": "1670.0",
    }
    assert {label: str(values[label].stated) for label in expected} == expected
    assert "CO2 of N" not in values
    assert {getattr(v.owner, v.field).mass_uom for v in values.values()} == {
        "Metric Tons"
    }
    # Subpart D listed its CO2 twice.
    assert xml.count(b">Carbon Dioxide<") == 5


def test_the_table_of_derived_fields_matches_the_enumeration():
    report = calc.fill_totals(bare_inputs())
    places, found = Places(report), set()
    for value in calc.derived_values(report):
        address = places.of(value.owner, value.field).address
        names = tuple(step for step in address if isinstance(step, str))[2:]
        found.add(names[:-1] if value.kind == "subpart_total" else names)
    lime = ("sub_part_information", "sub_part_s", "gh_gas_info_details")
    # Subpart C has its own such test.
    assert found - {lime} == {p for p in calc.DERIVED_FIELDS if "sub_part_c" not in p}


def test_a_value_written_on_the_way_enters_the_later_ones():
    unit = generator("1", fuel(GAS, 0), short="1102.3", metric=5)
    report = d.report(subpart("D", unit))
    assert first(report, "facility_total").value == 5
    for value in calc.derived_values(report):
        value.write()
    assert first(report, "facility_total").stated == 1000


@pytest.mark.parametrize(
    ("stated", "option", "expected", "agrees"),
    [
        (None, None, 308, False),
        (308, None, 308, True),
        (28, None, 28, True),
        (99, None, 308, False),
        (25, None, 28, False),  # The option, with the potential of 2023.
        (275, None, 308, False),
        (28, False, 308, False),
        (308, True, 28, False),
        (None, lambda row: row.fuel_type == "Lignite", 28, False),
    ],
)
def test_the_coal_option(stated, option, expected, agrees):
    unit = generator("1", fuel("Lignite", 10**6, ch4=stated), metric=0)
    report = d.report(subpart("D", unit))
    value = first(report, "fuel_co2e", coal_option=option)
    assert (value.value, value.agrees) == (expected, agrees)
    filled = calc.fill_totals(report, coal_option=option)
    assert first(filled, "fuel_co2e").stated == expected


@pytest.mark.parametrize(
    ("heat", "stated", "agrees"),
    [
        # 0.014 t of CH4: 0.392 t of CO2e, or 0.28 from the rounded mass.
        (14_000, "0.4", True),
        (14_000, "0.392", True),
        (14_000, "0.3", True),
        (14_000, "0.6", False),
        (14_000, "0", False),
        # 2135.42 t
        (76_265_000, "2135", True),
        (76_265_000, "2135.1", False),
        (76_265_000, "2136", False),
    ],
)
def test_honest_rounding_of_a_fuel(heat, stated, agrees):
    report = d.report(subpart("D", generator("1", fuel(GAS, heat, ch4=stated))))
    assert first(report, "fuel_co2e").agrees == agrees


@pytest.mark.parametrize(
    ("stated", "agrees"),
    [("1008.0", True), ("1011.2", True), ("1007.0", False), ("1012.0", False)],
)
def test_subpart_d_may_add_its_fuels_or_weigh_its_gases(stated, agrees):
    # 20 x 0.2 t twice; as masses 20 x 0.01 x 28 + 20 x 0.001 x 265 = 10.9
    unit = generator("1", *[fuel(GAS, ch4="0.2", n2o="0.2")] * 20, metric=1000)
    total = calc.totals(d.report(subpart("D", unit), total=stated)).non_biogenic_co2e
    assert (total.value, total.agrees) == (1008, agrees)


@pytest.mark.parametrize(
    ("short", "stated", "agrees"),
    [
        (11023, "10000.1", True),
        (11023, "10000.2", False),
        (11023, "9" * 40, False),
        (1102300, "1000000.2", True),
        (1102300, "1000000.3", False),
    ],
)
def test_honest_rounding_of_metric_tons(short, stated, agrees):
    report = d.report(subpart("D", generator("1", short=short, metric=stated)))
    value = first(report, "metric_tons")
    assert (value.stated, value.agrees) == (Decimal(stated), agrees)


def test_a_value_that_fits_another_years_potentials_is_named():
    unit = generator("1", fuel(GAS, 10**7, ch4=250, n2o=265), metric=0)
    report = d.report(subpart("D", gas("Methane", 10), unit))
    hints = {v.label: v.hint for v in calc.derived_values(report) if v.hint}
    assert list(hints) == [f"CH4 as CO2e of {GAS} in 1", "Subpart D CH4"]
    report = d.report(subpart("C", gas("Methane", 100), co2=5), total=2505)
    assert calc.totals(report).non_biogenic_co2e.hint == (
        "It fits the warming potentials of reporting years 2013 to 2023 (25 for CH4"
        " and 298 for N2O), but 2024 takes 28 for CH4 and 265 for N2O."
    )


def test_running_totals_are_recognised():
    report = d.report(subpart("G", d.stack("A", [10, 20, 30, 40], annual=40)))
    assert "running totals" in first(report, "cems_annual").hint


def test_a_slipstream_may_add_to_the_quarters():
    for annual, expected in ((12, 12), (8, 10)):
        location = d.stack("A", [1, 2, 3, 4], annual=annual, slipstream="Y")
        filled = calc.fill_totals(d.report(subpart("G", location)))
        assert first(filled, "facility_total").stated == expected


def test_objects_built_in_python_may_hold_ints_and_plain_strings():
    report = d.report(subpart("D", generator("1", fuel(GAS, 1), short=1)))
    site = report.facility_site_information[0]
    site.reporting_year = 2012
    unit = site.facility_site_details.sub_part_information.sub_part_d.unit_d_details[0]
    unit.annual_co2_emissions_monitored_location_short_tons.calculated_value = 11023
    unit.electricity_fuel_details[0].fuel_type = "Lignite"
    unit.electricity_fuel_details[0].total_heat_combustion_input = 10**6
    # 10000 + 11 x 21 + 1.6 x 310
    assert calc.totals(report).non_biogenic_co2e.value == 10727


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_the_examples_are_already_filled(path):
    report = ghgrp.read(path)
    assert calc.fill_totals(report) == report


AMOUNTS = st.decimals(0, 10**7, places=3).map(lambda value: format(value, "f"))
FUELS = st.builds(fuel, st.sampled_from([GAS, "Lignite", "Kerosene", "Tires"]), AMOUNTS)
UNITS = st.lists(
    st.tuples(AMOUNTS, st.lists(FUELS, min_size=1, max_size=3)), min_size=1, max_size=4
)


@settings(max_examples=40)
@given(UNITS, st.lists(AMOUNTS, min_size=4, max_size=4), st.integers(2010, 2024))
def test_filled_totals_pass_a_recomputation_in_any_order(units, quarters, year):
    def filled(step):
        rows = [
            generator(str(n), *fuels[::step], short=tons)
            for n, (tons, fuels) in enumerate(units[::step])
        ]
        flows = [(tons, "0.97") for tons in quarters[::step]]
        report = d.report(
            subpart("D", *rows),
            subpart("G", d.stack("A", quarters[::step])),
            d.supplier(d.EXTRACT, "Streams", d.meter("M", None, flows)),
            year=year,
        )
        return ghgrp.loads(ghgrp.dumps(calc.fill_totals(report)))

    report = filled(1)
    assert all(v.stated == v.value and v.agrees for v in calc.derived_values(report))
    totals = calc.totals(report)
    assert [t.value for t in totals] == [t.value for t in calc.totals(filled(-1))]
    for each in totals.subparts.values():
        whole = sum((share.co2e for share in each.contributions), Decimal())
        assert calc.round_emissions(whole, "CO2e") == each.co2e.value


@settings(max_examples=60)
@given(reports(ry2024, ["C", "D", "G", "S", "X", "PP"]))
def test_any_valid_report_gives_a_value_or_a_reason(report):
    values = [*calc.derived_values(report), *calc.totals(report)]
    assert all((value.value is None) == bool(value.problems) for value in values)
    try:
        with warnings.catch_warnings(action="ignore", category=calc.CalculationWarning):
            filled = calc.fill_totals(report)
    except calc.CalculationError:
        assert any(value.problems for value in values)
    else:
        assert all(value.agrees for value in calc.derived_values(filled))
