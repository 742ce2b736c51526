"""Subpart X: a unit's CO2 by mass balance."""

from collections import defaultdict
from decimal import Decimal

from ghgrp._subparts.common.inputs import check_material, convert, has_months
from ghgrp._subparts.x import input_doubts
from ghgrp._subparts.x.input_doubts import ANNUAL, SIDE
from ghgrp._workbook.table import Record
from ghgrp._workbook.worksheet import (
    FLAG,
    Samples,
    Worksheet,
    has_any,
    in_use,
    round_to,
)
from ghgrp_calc import petrochemicals
from ghgrp_calc._surface import molar_volume
from ghgrp_calc.petrochemicals import Stream

# A stream's physical state, and the unit of its monthly quantities.
MEASURES = {
    "Gas in scf": ("Gaseous", "scf"),
    "Gas in kg": ("Gaseous", "kg"),
    "Liquid in gallons": ("Liquid", "gallons"),
    "Liquid in kg": ("Liquid", "kg"),
    "Solid in kg": ("Solid", "kg"),
}
_CO2 = "AnnualCO2Emissions/CalculatedValue"
_MONTH = "OtherProductFeedStockDetails"
_BASIS = f"{_MONTH}/VolumeTemperatureBasis"
_CARBON = "AverageCarbonContentValue"


def fahrenheit(basis: object) -> int:
    """60 or 68, from a value such as '68 degrees Fahrenheit'."""
    return int(str(basis)[:2])


def units_co2(form: Record, work: Worksheet) -> None:
    for unit in form.rows("X Mass balance units"):
        _unit_co2(unit, work)


def _unit_co2(unit: Record, work: Worksheet) -> None:
    rows = unit.rows("X Streams")
    months = [month for row in rows for month in row.rows("X Stream months")]
    if not has_months(unit, months, _CO2, work):
        return
    streams: dict[tuple[str, str], list[Stream]] = defaultdict(list)
    for row in rows:
        with work.computing(row):
            state, measure = MEASURES[work.need(row, "Measured as")]
            side = str(work.need(row, SIDE))
            streams[state, side].append(_stream(unit, row, state, measure, work))
    with work.computing(unit):
        work.require(sum(map(len, streams.values())) == len(rows))
        input_doubts.of_streams(unit, work)
        gaseous, liquid, solid = (
            net(
                feedstocks=streams[state, "Feedstock"],
                products=streams[state, "Product"],
            )
            for state, net in (
                ("Gaseous", petrochemicals.gaseous_net_carbon),
                ("Liquid", petrochemicals.liquid_net_carbon),
                ("Solid", petrochemicals.solid_net_carbon),
            )
        )
        figure = petrochemicals.mass_balance_co2(
            gaseous_carbon_kg=gaseous, liquid_carbon_kg=liquid, solid_carbon_kg=solid
        )
        # Its caution is of a negative result, which a rule reports.
        work.put(unit, _CO2, figure.rounded, figure.equation)
        work.keep(unit, figure)


def _stream(
    unit: Record, row: Record, state: str, measure: str, work: Worksheet
) -> Stream:
    averages = _averages(unit, row, state, work)
    if row.get("PhysicalState") not in (None, state):
        raise work.stop(row, "Measured as", "This is not the stream's physical state")
    row.fill("PhysicalState", state)
    months = work.months(row, row.rows("X Stream months"))
    if measure == "kg" and state == "Gaseous" and has_any(months, _BASIS):
        message = (
            "The months have a temperature basis, which only a volume has. Make this "
            "'Gas in scf', or leave the basis blank"
        )
        raise work.stop(row, "Measured as", message)
    convert(months, "Quantity", measure, work)
    amounts = work.amounts(months, "Quantity")
    check_material(months, measure, work, **input_doubts.of_material(row.get("Type")))
    flags = {
        name: f"{_MONTH}/{name}/{FLAG}" for name in ("VolumeorMass", "CarbonContent")
    }
    if state == "Gaseous":
        flags["MolecularWeight"] = f"{_MONTH}/MolecularWeight/{FLAG}"
    carbon, _ = work.sampled(
        months, "Carbon content", amounts, "X", flags["CarbonContent"]
    )
    weights: Samples = []
    temperatures: Samples = []
    if measure == "scf":
        weights, _ = work.sampled(
            months, "Molecular weight", amounts, "X", flags["MolecularWeight"]
        )
        bases = work.measured(months, _BASIS, amounts)
        temperatures = [basis and Decimal(fahrenheit(basis)) for basis in bases]
    for month in months:
        for flag in flags.values():
            month.fill(flag, "N")
    if measure != "gallons":  # which would take a density
        tons = _kilograms(amounts, weights, temperatures) / 1000
        work.put(row, ANNUAL, round_to(tons, 1), "the sum of the months")
    if averages is not None:
        per = "kgC/gallon" if measure == "gallons" else "kgC/kg"
        averages.fill(f"{_CARBON}/carboncontentUOM", per)
        work.average(averages, f"{_CARBON}/CalculatedValue", in_use(carbon, amounts))
        if weights:
            key = "AverageMolecularWeightValue/CalculatedValue"
            work.average(averages, key, in_use(weights, amounts))
    return Stream(
        name=row.name or "an unnamed stream",
        unit=measure,
        quantity=amounts,
        carbon_content=carbon,
        molecular_weight=weights or None,
        standard_temperature_f=temperatures or None,
    )


def _kilograms(
    amounts: list[Decimal], weights: Samples, temperatures: Samples
) -> Decimal:
    if not weights:
        return sum(amounts, Decimal(0))
    months = zip(amounts, weights, temperatures, strict=True)
    masses = (scf * w / molar_volume(t).value for scf, w, t in months if w and t)
    return sum(masses, Decimal(0))


def _averages(
    unit: Record, stream: Record, state: str, work: Worksheet
) -> Record | None:
    """The row of a stream's annual averages, in the years that have them."""
    table = unit.table.child("X Stream averages")
    if table is None or table.by_key[SIDE].is_omitted:
        return None
    name = stream.get("Name") or stream.get("OtherType") or stream.get("Type")
    identity = {
        SIDE: stream.get(SIDE),
        "Name": stream.get("Type"),
        "UnqiueIdentifier": name and str(name),
    }
    averages = work.row_for(unit, table, identity)
    averages.fill("PhysicalState", state)
    if averages.get("PhysicalState") != state:
        message = "This is not the physical state on X Stream averages"
        raise work.stop(stream, "Measured as", message)
    return averages
