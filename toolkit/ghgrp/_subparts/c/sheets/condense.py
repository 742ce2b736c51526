"""A report's Subpart C as rows of the short sheets, as far as they can say it."""

from decimal import Decimal

from ghgrp._subparts.c.sheets import columns as c
from ghgrp._subparts.c.sheets.equations import (
    ELEMENTS,
    EQUATIONS,
    FOSSIL_VOLUME,
    INPUTS,
    Equation,
    places,
)
from ghgrp._subparts.c.sheets.fuel_inputs import BTU_PER_MMBTU, HHV_MONTHS
from ghgrp._subparts.c.sheets.fuel_row import measured_in, whole_year
from ghgrp._subparts.c.sheets.sources import CEMS_QUARTERS, PLACES, SAMPLES
from ghgrp._subparts.common.quantity_units import UNIT, convert
from ghgrp._subparts.fuels.coal_option import COAL_OPTION
from ghgrp._workbook.cells.dates import MONTHS
from ghgrp._workbook.layout.short import enter, gather, table_of
from ghgrp._workbook.table import Record
from ghgrp._workbook.worksheet import FLAG
from ghgrp_calc import CalculationError
from ghgrp_calc._surface import FuelUse, fuel_figures, molar_volume

_TEMPERATURES = {str(molar_volume(int(f)).value): f for f in ("60", "68")}


def condense(long: Record, form: Record, year: int) -> None:
    for unit in _rows(long, "UnitsCDetails"):
        _source(unit, _add(form, c.SOURCES), year)
    for unit in _rows(long, "NonOperationalUnitsCDetails"):
        source = _add(form, c.SOURCES)
        gather(source, unit, ["UnitIdentification"])
        enter(source, c.CONFIGURATION, c.NOT_OPERATED)


def outdate(form: Record) -> None:
    """Keep only the methods that the year ended with, and no unit that was converted to."""
    for source in form.rows(c.SOURCES):
        fuels = source.rows(c.FUELS)
        ended = [m for s in (c.CEMS, c.PART_75) for m in source.rows(s) if m.get(c.END)]
        tiered = [row for row in fuels if row.get(c.TIER) in ("1", "2", "3")]
        if ended and not all(row.get(c.END) for row in tiered):
            fuels[:] = tiered
            for sheet in (c.CEMS, c.PART_75, c.QUARTERS):
                source.rows(sheet).clear()
            del source.values[source.table.by_key[c.CONFIGURATION]]
        elif len(tiered) < len(fuels) and not ended:
            fuels[:] = [r for r in fuels if r not in tiered or not r.get(c.END)]
        lasting = {row.name for row in fuels if not row.get(c.END)}
        fuels[:] = [r for r in fuels if not (r.get(c.END) and r.name in lasting)]
        for row in (*fuels, *source.rows(c.SORBENT)):
            if row.get(UNIT) not in ("therms", "mmBtu"):
                row.values.pop(row.table.by_key[UNIT], None)
            if months := row.rows(c.MONTHS):
                months.clear()
                for name in MONTHS:
                    _row_for(row, c.MONTHS, "Month", name)


def _rows(row: Record, path: str) -> list[Record]:
    table = table_of(row.table, path)
    return row.children.get(table, []) if table else []


def _add(row: Record, sheet: str) -> Record:
    table = row.table.child(sheet)
    assert table is not None
    return row.add(table)


def _has(row: Record, element: str) -> bool:
    return any(column.key.startswith(element) for column in row.values)


def _row_for(owner: Record, sheet: str, key: str, period: object) -> Record:
    row = next((r for r in owner.rows(sheet) if r.get(key) == period), None)
    row = row or _add(owner, sheet)
    enter(row, key, period)
    return row


def _drop_usual_dates(row: Record, year: int) -> None:
    for key, day in whole_year(year).items():
        if str(row.get(key)) == str(day):
            del row.values[row.table.by_key[key]]


def _source(unit: Record, source: Record, year: int) -> None:
    found = (item for item in c.CONFIGURATIONS.items() if _has(unit, item[1]))
    name, details = next(found, ("Single unit", "IndividualUnitDetails"))
    has_cems = _has(unit, "Tier4Details") or bool(_rows(unit, CEMS_QUARTERS))
    is_single = name == "Single unit"
    enter(source, c.CONFIGURATION, c.WITH_CEMS if is_single and has_cems else name)
    gather(source, unit, ["", "UnitIdentification", details], but=[c.INPUTS_GO_TO])
    flag = "N" if name == c.UNDER_PART_75 else unit.get(f"{details}/UseIvtIndicator")
    choices = {value: choice for choice, value in c.DESTINATIONS.items()}
    enter(source, c.INPUTS_GO_TO, choices.get(flag))
    for sheet, is_there in (
        (c.CEMS, has_cems),
        (c.PART_75, name == c.UNDER_PART_75),
        (c.SORBENT, _has(unit, PLACES[c.SORBENT][1]) or _has(unit, "SorbentCO2")),
    ):
        if is_there:
            row = _add(source, sheet)
            gather(row, unit, [*PLACES[sheet], details])
            row.fill(UNIT, "short tons")
            _drop_usual_dates(row, year)
    for path in (CEMS_QUARTERS, SAMPLES.format(""), SAMPLES.format("Non")):
        for quarter in _rows(unit, path):
            period = quarter.get("QuarterName") or quarter.get("Quarter")
            gather(_row_for(source, c.QUARTERS, "Quarter", period), quarter, [""])
    for fuel in _rows(unit, "TierFuelDetails"):
        _fuel(fuel, _add(source, c.FUELS), year)


def _equation(fuel: Record) -> Equation | None:
    found = [e for e in EQUATIONS if _has(fuel, c.TIERS[e.tier])]
    named = (e for e in found if fuel.get(f"{c.TIERS[e.tier]}/TierName") == e.tier_name)
    return next(named, found[-1] if found else None)


def _fuel(fuel: Record, row: Record, year: int) -> None:
    kind = fuel.get("FuelType") or fuel.get("OtherBlendFuelType")
    enter(row, c.FUEL, kind)
    row.fill(c.NAME, fuel.get("OtherFuelName") or fuel.get("BlendFuelName"))
    equation = _equation(fuel)
    if equation is None:
        return
    enter(row, c.TIER, equation.tier)
    own = measured_in(str(kind), year)
    unit = equation.unit or ("mmBtu" if equation.is_monitored else own)
    special = (c.FUEL, c.TIER, c.TEMPERATURE, COAL_OPTION)
    gather(row, fuel, places(equation.tier), but=(*special, *INPUTS))
    if own and _has(fuel, FOSSIL_VOLUME):
        unit = _fossil_volume(fuel, row, own)
    gather(row, fuel, [equation.path], but=special)
    row.fill(UNIT, unit)
    is_default = fuel.get(f"{equation.path}/UseDefaultCh4Ef")
    enter(row, COAL_OPTION, {True: "N", False: "Y", None: None}[is_default])
    if equation.tier == c.UNDER_PART_75 and _takes_coal_option(row, year):
        enter(row, COAL_OPTION, "Y")
    volume = fuel.get("Tier3FuelDetails/MolarVolumeConstantValue")
    enter(row, c.TEMPERATURE, _TEMPERATURES.get(str(volume)))
    _drop_usual_dates(row, year)
    for key in c.SAMPLING:
        if row.get(f"{c.WEIGHT}: {key.lower()}") == row.get(key):
            row.values.pop(row.table.by_key[f"{c.WEIGHT}: {key.lower()}"], None)
    _months(fuel, row, equation)


def _takes_coal_option(row: Record, year: int) -> bool:
    """A fuel under Part 75 has no element for it, so only its CH4 tells."""
    fuel, heat = str(row.get(c.FUEL)), row.get(c.QUANTITY)
    uses = (
        FuelUse(equation="C-10", fuel=fuel, quantity=heat, coal_option=option)
        for option in (False, True)
    )
    try:
        found = [fuel_figures(use, year).ch4_co2e for use in uses]
    except CalculationError:
        return False
    fits = [ch4 is not None and ch4.rounded == row.get("CH4 as CO2e") for ch4 in found]
    return fits == [False, True]


def _fossil_volume(fuel: Record, row: Record, own: str) -> str:
    unit = "pounds" if own == "short tons" else own
    if (hhv := fuel.get(f"{FOSSIL_VOLUME}/HighHeatValue")) is not None:
        row.fill(c.HHV, convert(hhv / BTU_PER_MMBTU, own, unit))
    gather(row, fuel, [FOSSIL_VOLUME])
    return unit


def _months(fuel: Record, row: Record, equation: Equation) -> None:
    for month in _rows(fuel, equation.months):
        short = _row_for(row, c.MONTHS, "Month", month.get("Month"))
        gather(short, month, ["Values"])
        short.fill(c.QUANTITY, Decimal(0))
    for month in _rows(fuel, HHV_MONTHS):
        short = _row_for(row, c.MONTHS, "Month", month.get("MonthName"))
        enter(short, c.FLAGS[c.HHV], month.get(f"HighHeatValue/{FLAG}"))
    # What the months give is not typed as well.
    for key in (c.QUANTITY, *ELEMENTS):
        if any(month.get(key) is not None for month in row.rows(c.MONTHS)):
            row.values.pop(row.table.by_key[key], None)
