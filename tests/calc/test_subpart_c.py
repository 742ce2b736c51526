"""Subpart C's roll-up. Each expected figure is the arithmetic in the comment beside it."""

from decimal import Decimal

import pytest

import ghgrp
import ghgrp_calc as calc
from ghgrp._xml.places import Places
from tests.calc import combustion_documents as c
from tests.calc import documents as doc
from tests.calc.cases import GAS, OIL, WOOD
from tests.calc.documents import mass, tag

COAL, WASTE = "Bituminous", "Municipal Solid Waste"
DEFAULT_CH4, OPTION = (tag("UseDefaultCh4Ef", flag) for flag in ("true", "false"))
# 1,000,000 mmBtu: 53,060 t CO2, 1 t CH4, 0.1 t N2O
BILLED = c.inputs("C1bC8b", c.value("NaturalGasUsage", 10**6, "mmBtu/year"))
GAS_FUEL = c.fuel(GAS, 1, BILLED)
# 87,400 mmBtu: 8198.12 t CO2, 0.62928 t CH4, 0.31464 t N2O
WOOD_FUEL = c.fuel(
    WOOD,
    1,
    c.inputs("C1C8", c.quantity(10**4, "short tons"), tag("MoistureContent", 50)),
)
# 28,000 mmBtu: 2407.16 t CO2, 0.896 t CH4, 0.1176 t N2O
TIRES = c.fuel("Tires", 1, c.inputs("C1C8", c.quantity(1000, "short tons")))
QUARTERS = (10_000, 20_000, 30_000, 40_000)
AFTER_THE_SCHEMA = pytest.mark.filterwarnings("ignore:There is no built-in schema")


def coal(*flags, **stated):
    """249,300 mmBtu: 23,254.704 t CO2, 2.7423 or 0.2493 t CH4, 0.39888 t N2O."""
    amount = c.quantity(10**4, "short tons")
    return c.fuel(COAL, 1, c.inputs("C1C8", amount, *flags), **stated)


def gases(report):
    found = calc.totals(report).subparts["C"].gases
    return " ".join(str(found[g].value) for g in ("CO2", "biogenic CO2", "CH4", "N2O"))


def wrong(report):
    """The figures of units that are stated and do not agree, by label."""
    return {
        value.label: value
        for value in calc.derived_values(report)
        if not value.kind.endswith("_total")
        and value.stated is not None
        and not value.agrees
    }


def first_unit(report):
    details = report.facility_site_information[0].facility_site_details
    return details.sub_part_information.sub_part_c.units_c_details[0]


C13 = c.inputs(
    "C13",
    c.quantity(2_000_000, "pounds"),
    c.value("HighHeatValue", 12000, "Btu/pound"),
    c.value("CarbonFFactor", 1800),
    c.value("Vff", 43_200_000, "scf"),
)
# fmt: off
UNITS = {
    "billed gas": (c.unit("U", GAS_FUEL), "53060.0 0.0 1.00 0.100"),
    "therms in a pipe": (
        c.unit("CP", c.fuel(GAS, 1, c.inputs("C1aC8a", tag("NaturalGasUsage", 10**7))),
               kind=c.PIPE),
        "53060.0 0.0 1.00 0.100"),
    "wood in a group": (
        c.unit("GP", GAS_FUEL, WOOD_FUEL, kind=c.GROUP), "53060.0 8198.1 1.63 0.415"),
    "the coal option": (c.unit("U", coal(OPTION)), "23254.7 0.0 0.25 0.399"),
    # 0.91 x 5000 x 44/100 = 2002
    "sorbent": (c.unit("U", c.sorbent(5000), coal()), "25256.7 0.0 2.74 0.399"),
    # 1000 x 20 + 3000 x 24 = 92,000 mmBtu
    "monthly heat values": (
        c.unit("U", c.fuel(COAL, 2, c.inputs(
            "C2aC9a", c.quantity(4000, "short tons"), tag("UseUserHHV", "false"),
            c.months("C2b", FuelCombusted=[1000, 0, 3000], HighHeatValue=[20, None, 24])
        ))),
        "8581.8 0.0 1.01 0.147"),
    # 300,000 mmBtu give 27,210 t, of which the samples make 0.65 biogenic
    "steam from waste": (
        c.unit("U", c.fuel(WASTE, 2, c.inputs(
            "C2cC9b", c.months("C2c", MassOfSteam=[10**8] * 2), tag("BoilerHeat", "0.0015")
        )), c.samples("0.6", "0.7")),
        "9523.5 17686.5 9.60 1.260"),
    # 44/12 x 400 x 0.72 x 0.91, with February substituted; 400 x 30 mmBtu
    "solid carbon": (
        c.unit("U", c.fuel(COAL, 3, c.inputs(
            "C3C8", c.quantity(400, "short tons"), tag("UseDefaultHHV", "false"),
            tag("HighHeatValue", 30),
            c.months("C2b", FuelCombusted=[100, 200, 100],
                     CarbonContent=["0.70", None, "0.74"]),
        ))),
        "961.0 0.0 0.13 0.019"),
    # 44/12 x 3000 x 2.8 x 0.001, and no CH4 or N2O is asked of an unlisted fuel
    "another liquid": (
        c.unit("U", c.fuel("Slop", 3, c.inputs(
            "C4C8", c.quantity(3000, "gallons"), tag("CarbonContent", "2.8")
        ), element="OtherFuelName")),
        "30.8 0.0 0.00 0.000"),
    # 100,000 kg-mole x 18 x 0.7 x 44/12; 83.66e6 x 0.001388 = 116,120 mmBtu
    "gaseous carbon": (
        c.unit("U", c.fuel("Fuel Gas", 3, c.inputs(
            "C5C8", c.quantity(83_660_000, "scf"), tag("CarbonContent", "0.7"),
            tag("MolecularWeight", 18),
        ), tag("MolarVolumeConstantValue", "836.6"))),
        "4620.0 0.0 0.35 0.070"),
    "a blend as stated": (
        c.unit("U", c.biogenic(200), c.fuel(
            "B20", 1, element="BlendFuelName", co2=1000, ch4="0.04", n2o="0.007")),
        "800.0 200.0 0.04 0.007"),
    "tires, not told apart": (c.unit("U", TIRES), "2407.2 0.0 0.90 0.118"),
    "tires, a fifth biogenic": (
        c.unit("U", c.biogenic("481.4"), TIRES), "1925.8 481.4 0.90 0.118"),
    "a CEMS": (
        c.unit("U", c.by_heat(COAL, 10**6), c.cems(QUARTERS)),
        "100000.0 0.0 11.00 1.600"),
    "a stack with sampled waste": (
        c.unit("CS", c.by_heat(WASTE, 10**6), c.samples("0.6", "0.62", "0.65", "0.61"),
               c.cems(QUARTERS), kind=c.STACK),
        "38000.0 62000.0 32.00 4.200"),
    # 43.2e6 of 172.8e6 scf is fossil
    "volumes under a CEMS": (
        c.unit("U", c.by_heat(COAL, 24000, C13), c.by_heat(WOOD, 10**5),
               c.cems(QUARTERS, total_scf=172_800_000)),
        "25000.0 75000.0 0.98 0.398"),
    "wood under a CEMS, as stated": (
        c.unit("U", c.biogenic(9000), c.by_heat(WOOD, 10**5), c.cems(QUARTERS)),
        "91000.0 9000.0 0.72 0.360"),
    "wood under a CEMS, by difference": (
        c.unit("U", c.by_heat(WOOD, 10**5), c.cems(QUARTERS, non_biogenic=91000)),
        "91000.0 9000.0 0.72 0.360"),
    # Half a year of 30,000 t under the CEMS, 9000 of them biogenic, then Tier 1
    "a CEMS for half a year": (
        c.unit("U", c.biogenic("17198.1"), c.by_heat(WOOD, 10**5), WOOD_FUEL, GAS_FUEL,
               c.cems(QUARTERS[:2], end="2024-06-30", non_biogenic=21000)),
        "74060.0 17198.1 2.35 0.775"),
    "a change of tier": (
        c.unit("U", GAS_FUEL, c.fuel(GAS, 2, co2=1000, ch4="0.02", n2o="0.002")),
        "54060.0 0.0 1.02 0.102"),
    # Equation C-15a gives 9380 t of the wood
    "Part 75": (
        c.unit("1", c.part75_fuel(GAS, 10**6), c.part75_fuel(WOOD, 10**5),
               kind=c.part75(63000)),
        "53620.0 9380.0 1.72 0.460"),
    "Part 75, all heat on one fuel": (
        c.unit("1", c.part75_fuel(COAL, 10**6), c.part75_fuel(OIL, None),
               kind=c.part75(93000, "CEMS")),
        "93000.0 0.0 11.00 1.600"),
    "idle": (tag("NonOperationalUnitsCDetails", doc.named("U")), "0.0 0.0 0.00 0.000"),
}
# fmt: on


@pytest.mark.parametrize("name", UNITS)
def test_totals_before_and_after_filling(name, bindings):
    unit, expected = UNITS[name]
    report = c.report(unit, bindings=bindings)
    assert gases(report) == expected
    filled = ghgrp.loads(ghgrp.dumps(calc.fill_totals(report)), bindings)
    assert gases(filled) == expected
    assert all(value.agrees for value in calc.derived_values(filled))
    assert calc.fill_totals(filled) == filled
    subpart = calc.totals(filled).subparts["C"]
    for gas, total in subpart.gases.items():
        rows = [row.metric_tons for row in subpart.breakdown if row.gas == gas]
        assert sum(rows) == total.value
        assert min(rows, default=0) >= 0


def test_the_table_of_derived_fields_has_every_element_of_subpart_c():
    found = set()
    for unit, _ in UNITS.values():
        report = calc.fill_totals(c.report(unit))
        places = Places(report)
        for value in calc.derived_values(report):
            address = places.of(value.owner, value.field).address
            found.add(tuple(step for step in address if isinstance(step, str))[2:])
    assert {path for path in found if "units_c_details" in path} == {
        path for path in calc.DERIVED_FIELDS if "units_c_details" in path
    }


def test_the_breakdown_goes_by_unit_and_fuel_and_says_what_was_recomputed():
    in_ivt = c.fuel(OIL, 1, co2=1000, ch4="0.04", n2o="0.008")
    waste = c.fuel(WASTE, 1, co2=100, ch4="0.04", n2o="0.005")
    report = c.report(
        c.unit("A", c.sorbent(5000), GAS_FUEL, WOOD_FUEL),
        c.unit("B", in_ivt, waste),
        c.unit(
            "1", c.part75_fuel(GAS, None, ch4_co2e=28, n2o_co2e=53), kind=c.part75(9)
        ),
    )
    rows = calc.totals(calc.fill_totals(report)).subparts["C"].breakdown
    found = [(r.unit, r.fuel, r.gas, str(r.metric_tons), r.basis) for r in rows]
    assert [row for row in found if row[2].endswith("CO2")] == [
        ("A", GAS, "CO2", "53060.0", "recomputed"),
        ("A", WOOD, "CO2", "0.0", "recomputed"),
        ("A", "sorbent", "CO2", "2002.0", "recomputed"),
        ("B", OIL, "CO2", "1000.0", "stated"),
        ("B", WASTE, "CO2", "40.0", "stated"),
        ("1", None, "CO2", "9.0", "stated"),
        ("A", WOOD, "biogenic CO2", "8198.1", "recomputed"),
        ("B", WASTE, "biogenic CO2", "60.0", "stated"),
    ]
    assert ("1", GAS, "N2O", "0.200", "stated") in found


def test_the_subparts_co2e_weighs_its_gas_totals():
    totals = calc.totals(c.report(c.unit("U", GAS_FUEL, WOOD_FUEL)))
    # 53,060 + 1.63 x 28 + 0.415 x 265
    assert str(totals.non_biogenic_co2e.value) == "53215.6"
    assert str(totals.biogenic_co2.value) == "8198.1"
    assert "Equation C-1b" in totals.non_biogenic_co2e.figure.explain()


# fmt: off
@pytest.mark.parametrize(("unit", "label", "expected"), [
    (c.unit("U", coal(co2="23254.8")), "CO2 of Bituminous in U", "23254.7"),
    (c.unit("U", coal(DEFAULT_CH4, ch4="0.25")), "CH4 of Bituminous in U", "2.74"),
    (c.unit("U", coal(OPTION, ch4="2.74")), "CH4 of Bituminous in U", "0.25"),
    (c.unit("U", c.fuel(OIL, 1, co2=1, ch4="2.00", n2o=0, ch4_co2e=65)),
     f"CH4 as CO2e of {OIL} in U", "56.0"),
    (c.unit("U", c.sorbent(5000), mass("SorbentCO2EmissionsQuantity", 2200), coal()),
     "CO2 from the sorbent of U", "2002.0"),
    (c.unit("U", c.biogenic(0), WOOD_FUEL), "biogenic CO2 of U", "8198.1"),
    (c.unit("U", c.biogenic("0.5"), GAS_FUEL), "biogenic CO2 of U", "0.0"),
    (c.unit("U", c.biogenic("48.1"), TIRES), "biogenic CO2 of U", "481.4"),
    (c.unit("U", c.biogenic(50), c.by_heat(COAL, 1), c.cems(QUARTERS)),
     "biogenic CO2 of U", "0.0"),
    (c.unit("GP", mass("CO2EmissionsAllFossilFuelsCombined", "61258.1"), GAS_FUEL,
            WOOD_FUEL, kind=c.GROUP), "CO2 from the fossil fuels of GP", "53060.0"),
    (c.unit("U", c.by_heat(COAL, 1), c.cems(QUARTERS, annual=40_000)),
     "measured CO2 of U", "100000.0"),
    (c.unit("U", c.biogenic(9000), c.by_heat(WOOD, 1),
            c.cems(QUARTERS, non_biogenic=100_000)), "non-biogenic CO2 of U", "91000.0"),
    (c.unit("U", c.by_heat(COAL, 1, C13.replace("43200000", "4320000")),
            c.cems(QUARTERS)), "CO2 volume of Bituminous in U", "43200000"),
    (c.unit("1", c.part75_fuel(GAS, 10**6, n2o_co2e="2.7"), kind=c.part75(1)),
     f"N2O as CO2e of {GAS} in 1", "26.5"),
])
def test_a_wrong_figure_is_the_only_one(unit, label, expected):
    found = wrong(c.report(unit))
    assert {name: value.value for name, value in found.items()} == {
        label: Decimal(expected)
    }


@pytest.mark.parametrize(("unit", "gas", "problem"), [
    (c.unit("U"), "CO2", "U lists no fuel"),
    (c.unit("U", c.fuel(GAS, 1, ch4=1, n2o=1)), "CO2", f"CO2 of {GAS} in U is missing"),
    (c.unit("U", c.fuel(OIL, 2, co2=1, n2o=1)), "CH4", f"CH4 of {OIL} in U is missing"),
    (c.unit("U", c.fuel("B", 1, element="BlendFuelName", co2=1)), "N2O", "N2O of B in"),
    (c.unit("U", c.by_heat(COAL, 1)), "CO2", "measured CO2 of U is missing"),
    (c.unit("U", c.cems(QUARTERS)), "CH4", "U lists no fuel"),
    (c.unit("U", c.fuel(WASTE, 2, c.inputs(
        "C2cC9b", c.months("C2c", MassOfSteam=[1, None]), tag("BoilerHeat", 1)))),
     "CO2", "mass of steam of February is missing"),
    (c.unit("CS", kind=c.STACK), "CO2", "measured CO2 of CS is missing"),
    (c.unit("U", c.by_heat(COAL, 1), c.cems(QUARTERS[:2])), "CO2", "four quarters"),
    (c.unit("U", c.by_heat(WOOD, 1), c.cems(QUARTERS)), "biogenic CO2", "which burns Wo"),
    (c.unit("1", c.part75_fuel(GAS, 1), kind=c.part75(None)), "CO2", "Part 75 CO2 of 1"),
    (c.unit("1", c.part75_fuel(GAS, None), kind=c.part75(1, "CEMS")), "CH4", "missing"),
    (c.unit("U", c.biogenic(9), c.fuel("Bark", 3, element="OtherFuelName", co2=7)),
     "CO2", "of which it is a part"),
    (c.unit("U", c.sorbent(5000, None), coal()), "CO2", "state all three"),
    (c.unit("U", c.fuel(WOOD, 1, c.inputs("C1C8", c.quantity(1, "short tons")))),
     "CO2", "moisture content is missing"),
    (c.unit("U", c.fuel(OIL, 1, c.inputs("C1C8", c.quantity(1, "scf")))),
     "CO2", "is in 'scf/year'; state it in 'gallons/year'"),
    (c.unit("U", c.fuel(OIL, 1, BILLED)), "CO2", "C-1b is for natural gas"),
    (c.unit("U", c.fuel(COAL, 2, c.inputs(
        "C2aC9a", c.quantity(1, "short tons"),
        c.months("C2b", FuelCombusted=[1, None], HighHeatValue=[20, 24])))),
     "CO2", "fuel combusted of February is missing"),
])
def test_what_is_missing_never_counts_as_zero(unit, gas, problem):
    report = c.report(unit)
    total = calc.totals(report).subparts["C"].gases[gas]
    assert total.value is None
    assert problem in total.problems[0]
    with pytest.raises(calc.CalculationError) as raised:
        calc.fill_totals(report)
    assert problem in str(raised.value)
# fmt: on


def test_without_the_indicator_the_coal_option_is_taken_on_evidence_or_request():
    assert not wrong(c.report(c.unit("U", coal(ch4="0.25", ch4_co2e="7.0"))))
    blank = c.report(c.unit("U", coal()))
    assert gases(calc.fill_totals(blank)).split()[2] == "2.74"
    assert gases(calc.fill_totals(blank, coal_option=True)).split()[2] == "0.25"
    [value] = wrong(c.report(c.unit("U", coal(DEFAULT_CH4, ch4="0.25")))).values()
    assert "set UseDefaultCh4Ef to false" in value.hint


@pytest.mark.parametrize("inputs", [BILLED, ""])
def test_another_years_potentials_are_named(inputs):
    stated = {"co2": 53060, "ch4": 1, "n2o": "0.1", "ch4_co2e": 25, "n2o_co2e": "29.8"}
    found = wrong(c.report(c.unit("U", c.fuel(GAS, 1, inputs, **stated))))
    assert [str(value.value) for value in found.values()] == ["28.0", "26.5"]
    assert all("2013 to 2023" in value.hint for value in found.values())


def test_a_co2e_from_the_unrounded_mass_is_kept():
    # 12.306 t x 28, though the stated 12.31 t give 344.7
    kiln = c.fuel(COAL, 3, co2=107185, ch4="12.31", n2o="1.790", ch4_co2e="344.6")
    unit = first_unit(calc.fill_totals(c.report(c.unit("Kiln", kiln))))
    node = unit.tier_fuel_details[0].tier3_fuel_details.emissions_details_node
    assert str(node.ch4_emissions_co2_equivalent.calculated_value) == "344.6"
    assert str(node.n2o_emissions_co2_equivalent.calculated_value) == "474.4"


@AFTER_THE_SCHEMA
def test_from_2025_tires_are_told_apart():
    assert gases(c.report(c.unit("U", TIRES), year=2025)) == "1829.5 577.7 0.90 0.118"
    assert wrong(c.report(c.unit("U", c.biogenic(0), TIRES), year=2025))


@AFTER_THE_SCHEMA
def test_from_2025_an_engine_may_have_its_own_ch4_factor():
    def engines(year, **stated):
        gas = c.fuel(GAS, 1, BILLED, ch4=522, **stated)
        return c.report(c.unit("GP", gas, kind=c.GROUP), year=year)

    filled = calc.fill_totals(engines(2025))
    assert gases(filled).split()[2] == "522.00"
    assert "98.233(z)(4)" in calc.totals(filled).subparts["C"].unchecked[0]
    assert wrong(engines(2024))
    assert gases(calc.fill_totals(engines(2025, co2=1))).split()[2] == "1.00"


def test_up_to_2018_the_stated_totals_stand():
    report = doc.report(doc.subpart("C", c.unit("U", GAS_FUEL), co2=7), year=2018)
    subpart = calc.totals(report).subparts["C"]
    assert (subpart.from_units, subpart.co2e.value) == (False, 7)
