"""Roll-ups: what counts where, and what must never pass in silence."""

import dataclasses
import decimal

import pytest

import ghgrp
import ghgrp_calc as calc
from tests.calc import documents as d
from tests.calc.documents import (
    CAPTURE,
    EXTRACT,
    GAS,
    TRADE,
    fuel,
    gas,
    generator,
    subpart,
)

WOOD = "Wood and Wood Residuals (dry basis)"
SHARED = "Process/stationary combustion units share common stack"


def facility(totals):
    three = (totals.non_biogenic_co2e, totals.biogenic_co2, totals.supplier_co2e)
    return [total.value is not None and str(total.value) for total in three]


def gases(totals, name):
    return [str(total.value) for total in totals.subparts[name].gases.values()]


def test_subpart_d(bindings):
    units = [
        generator(
            "1",
            fuel(GAS, ch4="0.4", n2o="0.4"),
            fuel("Tall oil", ch4="0.4", n2o="0.4", element="OtherFuelName"),
            metric="1000.05",
            biogenic="100.04",
        ),
        # Nothing stated but inputs: 1000 t of CO2, 1 t of CH4, 0.1 t of N2O.
        generator("2", fuel(GAS, heat=1_000_000), short="1102.3"),
    ]
    totals = calc.totals(d.report(subpart("D", *units), bindings=bindings))
    # 0.4/28 rounds to 0.01 and 0.4/265 to 0.002, each before it is added.
    assert gases(totals, "D") == ["1900.1", "100.0", "1.02", "0.104"]
    # 1900.1 + 4 x 0.4 + 28 + 26.5
    assert facility(totals) == ["1956.2", "100.0", "0.0"]
    shares = totals.subparts["D"].contributions
    assert {(s.unit, s.gas): str(s.co2e) for s in shares if s.unit == "1"} == {
        ("1", "CO2"): "900.1",
        ("1", "CH4"): "0.8",
        ("1", "N2O"): "0.8",
    }


def test_subpart_g(bindings):
    ammonia = subpart(
        "G",
        d.stack("A", annual=500, biogenic=50, non_biogenic=1, ch4="1.005", n2o="0.1"),
        d.stack("B", [1, 2, 3, 4]),
        d.stack("C", non_biogenic=7),
        d.ammonia_units(one="100.05", two="200.05"),
    )
    totals = calc.totals(d.report(ammonia, year=2023, bindings=bindings))
    assert gases(totals, "G") == ["767.2", "50.0", "1.01", "0.100"]
    # 767.2 + 1.01 x 25 + 0.1 x 298 = 822.25
    assert facility(totals) == ["822.3", "50.0", "0.0"]


def test_subpart_x_keeps_a_decimal_and_a_negative_balance(bindings):
    location = d.stack("A", element="XTier4CEMSDetails", annual="10.4", ch4=1, n2o=0)
    petrochemicals = subpart(
        "X",
        d.tag("CEMSDetails", location),
        d.balance("Methanol", "100.4"),
        d.balance("Carbon black", "-20.1"),
        d.flare("Flare", "50.4", "0.15", "0.001"),
    )
    totals = calc.totals(d.report(petrochemicals, bindings=bindings))
    assert gases(totals, "X") == ["141.1", "0.0", "1.15", "0.001"]
    # 141.1 + 1.15 x 28 + 0.265
    assert facility(totals)[0] == "173.6"
    assert "mass balance of Carbon black is negative" in totals.notes[0]


def test_ethylene_units_count_under_subpart_c():
    report = d.report(subpart("X", d.tag("StationaryCombustEthyleneDetails"), co2=999))
    totals = calc.totals(report)
    assert facility(totals)[0] == "0.0"
    assert "Subpart C" in totals.notes[0]


@pytest.mark.parametrize("letters", ["C", "D", "G", "S", "X", "PP"])
def test_without_units_the_stated_total_stands_and_that_is_said(letters):
    report = d.report(subpart(letters, co2="123.45"))
    for each in (report, calc.fill_totals(report)):
        totals = calc.totals(each)
        assert str(totals.subparts[letters].co2e.value) == "123.5"
        assert not totals.subparts[letters].from_units
        assert "stated gas totals stand, unchecked" in totals.notes[0]


def test_subpart_s_under_cems_is_rolled_up(bindings):
    lime = subpart("S", d.stack("Kilns", [1, 2, 3, 4], biogenic=1), co2=999)
    assert facility(calc.totals(d.report(lime, bindings=bindings)))[:2] == [
        "9.0",
        "1.0",
    ]


UP, DOWN = {"place": "UpStream"}, {"place": "DownStream"}
IN, OUT = {"direction": "Import"}, {"direction": "Export"}


@pytest.mark.parametrize(
    ("classification", "method", "first", "second", "expected"),
    [
        (CAPTURE, "Flow Meters 1", {"place": "NA"}, DOWN, "400.2"),
        (CAPTURE, "Flow Meters 2", UP, DOWN, "-200.0"),
        (CAPTURE, "Flow Meters 2", DOWN, UP, "200.0"),
        (CAPTURE, "Streams", {}, {}, "400.2"),
        (CAPTURE, "Flow Meters 1 and Streams", {}, {}, "400.2"),
        (EXTRACT, "Flow Meters 1", {}, {}, "400.2"),
        (EXTRACT, "Flow Meters 3", {}, {}, "400.2"),
        (EXTRACT, "Streams", {}, {}, "400.2"),
        (EXTRACT, "Flow Meters 1 and Streams", {}, {}, "400.2"),
        (TRADE, "Flow Meters 3", OUT, IN, "200.0"),
        (TRADE, "Flow Meters 3", OUT, OUT, "-400.2"),
    ],
)
def test_subpart_pp(bindings, classification, method, first, second, expected):
    meters = d.meter("A", "100.05", **first), d.meter("B", "300.05", **second)
    report = d.report(d.supplier(classification, method, *meters), bindings=bindings)
    totals = calc.totals(report)
    assert facility(totals) == ["0.0", "0.0", expected]
    assert bool(totals.notes) == (expected == "-200.0")


def test_containers():
    exporter = d.supplier(TRADE, "Containers", d.containers(exported=40))
    assert facility(calc.totals(d.report(exporter)))[2] == "-40.0"


def test_each_subpart_counts_on_its_side():
    biogenic = "Biogenic Carbon dioxide"
    report = d.report(
        subpart("C", gas(biogenic, 7), gas("Methane", 1), co2=1000),
        subpart("DD", gas("Sulfur hexafluoride", "0.01"), co2=None),
        subpart("MM", gas(biogenic, 500), co2=20000),
        subpart("OO", gas("Nitrous Oxide", -2), co2=None),
        subpart("RR", gas(biogenic, 500), co2=300000),
        subpart("TT", gas("Methane", 10), co2=None),
        subpart("UU", co2=4000000),
    )
    # 1000 + 28 + 235 + 280, and 20000 - 530
    assert facility(calc.totals(report)) == ["1543.0", "7.0", "19470.0"]


def test_another_subpart_counts_under_either_bindings(bindings):
    report = d.report(subpart("C", gas("Methane", 1), co2=1000), bindings=bindings)
    assert facility(calc.totals(report))[0] == "1028.0"


def test_every_subpart_of_epas_schema_has_a_side(epa):
    site = d.report(bindings=epa).facility_site_information[0]
    fields = dataclasses.fields(site.facility_site_details.sub_part_information)
    letters = [field.name.removeprefix("sub_part_").upper() for field in fields]
    totals = calc.totals(d.report(*(subpart(name, co2=1) for name in letters)))
    assert len(letters) == 41
    assert facility(totals) == ["33.0", "0.0", "6.0"]


def test_a_subpart_from_a_later_schema_stops_every_total():
    report = d.report(subpart("C", co2=5))
    details = report.facility_site_information[0].facility_site_details
    later = dataclasses.make_dataclass("Subparts", ["sub_part_ww"])
    details.sub_part_information = later(details.sub_part_information.sub_part_c)
    totals = calc.totals(report)
    assert facility(totals) == [False, False, False]
    assert totals.problems[0].startswith("Subpart WW: it is not known")


def without(item, name):
    """The object as a schema that lacks one of its fields would bind it."""
    values = {f.name: getattr(item, f.name) for f in dataclasses.fields(item)}
    del values[name]
    return dataclasses.make_dataclass("Changed", values, slots=True)(**values)


@pytest.mark.parametrize(
    ("field", "message"),
    [
        ("flare_gas_details", "no field 'flare_gas_details'"),
        ("cems_details", "no field 'cems_details'"),
        ("gh_gas_info_details", "no gas total is stated"),
    ],
)
def test_a_field_that_a_later_schema_lacks_is_not_read_as_empty(field, message):
    report = d.report(subpart("C"), subpart("X", d.balance("A", 1)))
    parts = report.facility_site_information[
        0
    ].facility_site_details.sub_part_information
    name = "sub_part_c" if field == "gh_gas_info_details" else "sub_part_x"
    setattr(parts, name, without(getattr(parts, name), field))
    *_, total, _, _ = calc.derived_values(report)
    assert total.value is None
    assert message in total.problems[0]


def problem(message, *subparts, **options):
    return pytest.param(message, subparts, options, id=message)


SHORT_TONS = 'massUOM="Short Tons"'
FOUR = [(1, 1)] * 4

# fmt: off
PROBLEMS = [
    problem("CO2 of 1 is missing", subpart("D", generator("1"))),
    problem("CO2 of 1 is in 'Short Tons'", subpart("D", generator("1", metric=1).replace(d.TONS, SHORT_TONS))),
    problem("CO2 of 1: expected an amount of zero or more", subpart("D", generator("1", metric=-1))),
    problem("biogenic CO2 of 1 (2.0) is more than", subpart("D", generator("1", metric=1, biogenic=2))),
    problem("which burns biomass, is missing", subpart("D", generator("1", fuel(WOOD, 1), metric=1))),
    problem("which burns biomass, is missing", subpart("D", generator("1", fuel("Municipal Solid Waste", 1), metric=1))),
    problem("expected a size from", subpart("D", generator("1", metric=10**30))),
    problem("CH4 as CO2e of Lignite in 1 is missing", subpart("D", generator("1", fuel("Lignite"), fuel(GAS, 1), metric=1))),
    problem("CH4 as CO2e of Lignite in 1 is missing", subpart("D", generator("1", fuel("Lignite"), metric=1, method="CEMS"))),
    problem("does not select one row", subpart("D", generator("1", fuel("Ethanol", 1), metric=1))),
    problem("does not select one row", subpart("D", generator("1", fuel("Petroleum Coke", 1), metric=1)), year=2016),
    problem("CO2 of one is missing", subpart("G", d.ammonia_units(one=None))),
    problem("no monitoring location", subpart("G", d.tag("CemsAmmoniaDetails"))),
    problem("measured CO2 of A is missing", subpart("G", d.stack("A"))),
    problem("four quarters once", subpart("G", d.stack("A", [1, 2, 3]))),
    problem("four quarters once", subpart("G", d.stack("A", [1, 2, 3, 4]).replace("Third", "First"))),
    problem("Third Quarter CO2 of A is missing", subpart("G", d.stack("A", [1, 2, None, 4]))),
    problem("slipstream", subpart("G", d.stack("A", [1, 2, 3, 4], slipstream="Y"))),
    problem("CH4 of A, whose stack serves", subpart("G", d.stack("A", annual=1, kind=SHARED))),
    problem("CO2 of EDC is missing", subpart("X", d.balance("EDC", None))),
    problem("N2O of F is missing", subpart("X", d.flare("F", 1, 1, None))),
    problem("state both", d.supplier(CAPTURE, None, d.meter("A", 1))),
    problem("MeterSegregationLocation", d.supplier(CAPTURE, "Flow Meters 2", d.meter("A", 1, place="NA"))),
    problem("MeterImportExport", d.supplier(TRADE, "Flow Meters 3", d.meter("A", 1))),
    problem("leave out the CO2 in MeterDetails", d.supplier(TRADE, "Containers", d.meter("A", 1), d.containers(1))),
    problem("leave out the CO2 in PP4CO2Details", d.supplier(TRADE, "Flow Meters 3", d.containers(1))),
    problem("in containers is missing", d.supplier(TRADE, "Containers", d.containers())),
    problem("(85% is 0.85), got 95", d.supplier(EXTRACT, "Streams", d.meter("A", None, [(1, 95), *FOUR[1:]]))),
    problem("First Quarter concentration of A is missing", d.supplier(EXTRACT, "Streams", d.meter("A", None, [(1, None), *FOUR[1:]]))),
    problem("no warming potential is known here for 'HFE-71DA'", subpart("O", gas("HFE-71DA", 1))),
    problem("for 'Other: Methane'", subpart("L", gas("Other", 1, other="Methane"))),
    problem("CO2 is listed 2 times", subpart("C", gas("Carbon Dioxide", 1))),
    problem("the total of CH4 is in 'Short Tons'", subpart("C", gas("Methane", 1, attribute=SHORT_TONS))),
    problem("the total of CH4 is missing", subpart("C", gas("Methane", 1).replace(d.tag("CalculatedValue", 1), ""))),
]
# fmt: on


@pytest.mark.parametrize(("message", "subparts", "options"), PROBLEMS)
def test_a_total_that_cannot_be_computed_says_why(message, subparts, options):
    report = d.report(*subparts, **options)
    totals = calc.totals(report)
    (only,) = totals.subparts.values()
    own, other = totals.non_biogenic_co2e, totals.supplier_co2e
    own, other = (other, own) if only.side == "supplier" else (own, other)
    assert (only.co2e.value, own.value, other.value) == (None, None, 0)
    assert message in own.problems[0]
    with pytest.raises(calc.CalculationError) as error:
        calc.fill_totals(report)
    assert str(error.value).count(message) in (1, 2)


def test_what_may_be_absent():
    units = [
        generator("1", fuel("Lignite", 10**6), fuel(GAS), metric=1, method="CEMS"),
        generator(
            "2", fuel("Plastics"), fuel("Mix", element="BlendFuelName"), metric=1
        ),
    ]
    totals = calc.totals(d.report(subpart("D", *units), year=2016))
    assert gases(totals, "D") == ["2.0", "0.0", "11.00", "1.600"]


def test_in_2010_biogenic_co2_may_stay_in_the_total():
    unit = generator("1", fuel("Wood and Wood Residuals", 0), metric=100)
    totals = calc.totals(d.report(subpart("D", unit), year=2010))
    assert facility(totals) == ["100.0", "0.0", "0.0"]
    assert "98.3(c)(12)" in totals.notes[0]


def test_a_gas_that_no_unit_accounts_for_is_not_left_out(epa):
    unit = generator("1", fuel(GAS, ch4=5, n2o=7), metric=100)
    report = d.report(subpart("D", gas("Sulfur hexafluoride", 1), unit), bindings=epa)
    totals = calc.totals(report)
    assert facility(totals)[0] == "23612.0"
    assert "no unit accounts for SF6" in totals.notes[0]


def test_other_potentials_may_be_supplied_and_nothing_needs_none():
    report = d.report(subpart("O", gas("HFC-23", "0.5"), gas("HFC-32", 0), co2=1))
    totals = calc.totals(report, potentials={"HFC-23": 12400})
    assert facility(totals)[0] == "6201.0"
    assert "supplied by the user" in totals.non_biogenic_co2e.figure.explain()
    with pytest.raises(calc.CalculationError, match="the reporting year decides"):
        calc.totals(report, potentials={"Methane": 21})


def test_a_fluorinated_gas_needs_no_potential_and_a_supplied_one_is_compared():
    report = d.report(subpart("T", gas("HFC-134a", 10), co2=None), year=2023)
    assert facility(calc.totals(report))[0] == "14300.0"
    totals = calc.totals(report, potentials={"HFC-134a": 1300})
    assert facility(totals)[0] == "13000.0"
    assert "but Table A-1 gives 1430 for 2023" in totals.notes[-1]


@pytest.mark.parametrize(
    ("name", "year", "expected", "is_doubted"),
    [
        ("PFC-X", 2023, "20000.0", False),
        ("PFC-X", 2024, "18400.0", False),
        ("NF3", 2024, "18400.0", True),
    ],
)
def test_an_other_gas_takes_its_groups_default(name, year, expected, is_doubted):
    group = d.tag("OtherGasGHGGroup", "Fully fluorinated GHGs")
    entry = gas("Other", 2, name).replace("<GHGasQuantity", f"{group}<GHGasQuantity")
    totals = calc.totals(d.report(subpart("L", entry), year=year))
    assert facility(totals)[0] == expected
    assert any("report it by that name" in n for n in totals.notes) == is_doubted


def test_several_facilities_are_never_added_together():
    report = ghgrp.loads(d.xml(*(d.site(subpart("C", co2=tons)) for tons in (1, 2))))
    with pytest.raises(calc.CalculationError, match="holds 2 facilities"):
        calc.totals(report)
    stated = [v.stated for v in calc.derived_values(calc.fill_totals(report))]
    assert stated == [1, 0, 0, 2, 0, 0]


def test_years_beyond_the_tables():
    bindings = ghgrp.load_bindings(2024)
    methane = subpart("C", gas("Methane", 1))
    later = d.report(methane, year=2031, bindings=bindings)
    assert facility(calc.totals(later))[0] == "28.0"
    assert "those were used for 2031" in calc.totals(later).notes[-1]
    with pytest.warns(calc.CalculationWarning, match="2031"):
        calc.fill_totals(later)
    for function in (calc.totals, calc.fill_totals):
        with pytest.raises(calc.CalculationError, match="ReportingYear is 2009"):
            function(d.report(methane, year=2009, bindings=bindings))


def test_roll_ups_ignore_the_callers_context():
    report = d.report(subpart("D", generator("1", fuel(GAS, 1234567), short=987654)))
    expected = [value.value for value in calc.derived_values(report)]
    with decimal.localcontext(prec=2, traps=[decimal.Inexact]) as own:
        assert facility(calc.totals(report))[0] == str(expected[-3])
        for value, right in zip(calc.derived_values(report), expected, strict=True):
            assert decimal.getcontext() is own
            assert value.value == right
