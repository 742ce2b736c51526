"""Subpart G: a unit's CO2 from its monthly feedstocks."""

from collections import defaultdict
from decimal import Decimal

from ghgrp._rules.doubts import IMPLAUSIBLE
from ghgrp._rules.plausible import Bounds
from ghgrp._rules.wording import grouped
from ghgrp._subparts.common.inputs import (
    AVERAGES_FROM,
    CARBON,
    WEIGHT,
    check_material,
    convert,
    has_months,
)
from ghgrp._workbook import doubts
from ghgrp._workbook.cells.dates import MONTHS
from ghgrp._workbook.table import Record
from ghgrp._workbook.worksheet import FLAG, Worksheet, in_use
from ghgrp_calc import Figure, ammonia

_CO2 = "AnnualCO2Emission/CalculatedValue"
_TYPE = "NoCEMSFeedStockDetails/FeedStockType"
_QUANTITY_FLAG = f"NoCEMSFeedStockDetails/Quantity/{FLAG}"
_CARBON_FLAG = f"NoCEMSFeedStockDetails/CarbonContent/{FLAG}"
_WEIGHT_FLAG = f"NoCEMSFeedStockDetails/GaseousFeedStockDetails/MolecularWeight/{FLAG}"
_AVERAGES = "AnnualAverageGIvtDetails"
_UNITS = {"Gas": "scf", "Liquid": "gallons", "Solid": "kg"}
# Olefins have 0.857. A higher figure is more likely the gas's share of methane.
_GAS_CARBON = Bounds("a feed gas's carbon content", "0.1", "0.86", "kg C per kg")
# With the carbon content of natural gas. Air has 28.96 and CO2 44.
_LIKE_NATURAL_GAS = Decimal("0.65"), Decimal("0.78")
_ITS_WEIGHT = Bounds(
    "the weight of a gas with this much carbon", "2", "28", "kg/kg-mole"
)
# In scf a month. The least unit in EPA's data for 2015 took 12 million, and the largest
# 1.9 million Mscf.
_LEAST_GAS = 3_000_000


def units_co2(form: Record, work: Worksheet) -> None:
    for unit in form.rows("G Units"):
        _unit_co2(unit, work)
    doubts.entered_once(work, form.rows("G Units"), "G Months", "Quantity")
    for unit in form.rows("G CEMS units"):
        with work.computing(unit):
            if wanted := _UNITS.get(unit.get("FeedStockDetails/FeedStockType")):
                convert([unit], "FeedStockDetails/Quantity/MeasureValue", wanted, work)


def _unit_co2(unit: Record, work: Worksheet) -> None:
    rows = unit.rows("G Months")
    if not has_months(unit, rows, _CO2, work):
        return
    with work.computing(unit):
        by_state: dict[str, list[Record]] = defaultdict(list)
        names = work.each(rows, "MonthName")
        for row, state in zip(rows, work.each(rows, _TYPE), strict=True):
            by_state[str(state)].append(row)
        by_state = {
            state: _in_order(unit, own, work) for state, own in by_state.items()
        }
        work.months(unit, list(dict(zip(names, rows, strict=True)).values()))
        figures = {
            state: _feedstock_co2(unit, own, state, work, alone=len(by_state) == 1)
            for state, own in by_state.items()
        }
        total = ammonia.unit_co2(
            gaseous_metric_tons=figures.get("Gas"),
            liquid_metric_tons=figures.get("Liquid"),
            solid_metric_tons=figures.get("Solid"),
        )
        work.settle(unit, _CO2, total)


def _in_order(unit: Record, rows: list[Record], work: Worksheet) -> list[Record]:
    """Among several feedstocks, one has rows only for the months of its use."""
    named = {row.get("MonthName") for row in rows}
    return work.in_order(unit, rows, "MonthName", [m for m in MONTHS if m in named])


def _check_gas(
    unit: Record, rows: list[Record], work: Worksheet, *, alone: bool
) -> None:
    known = {"carbon": _GAS_CARBON}
    low, high = _LIKE_NATURAL_GAS
    if all(low <= (row.get(CARBON.key) or low) <= high for row in rows):
        known["weight"] = _ITS_WEIGHT
    check_material(rows, "scf", work, **known)
    running = [row for row in rows if row.get("Quantity")]
    # A plant's only unit is held against the ammonia produced, which says more.
    has_others = len(unit.lineage()[0].rows("G Units")) > 1
    if alone and has_others and len(running) > 6 and unit not in work.doubted:
        most = max(row.get("Quantity") for row in running)
        if most < _LEAST_GAS:
            message = (
                f"The unit ran in most months, but on at most {grouped(most)} scf, too "
                "little to make ammonia. If these are Mscf or MMscf, say so under "
                "'Quantity unit'"
            )
            work.doubt(running[0], "Quantity", message, IMPLAUSIBLE)


def _feedstock_co2(
    unit: Record, rows: list[Record], state: str, work: Worksheet, *, alone: bool
) -> Figure:
    months = [row.get("MonthName") for row in rows]
    convert(rows, "Quantity", _UNITS[state], work)
    amounts = work.amounts(rows, "Quantity")
    for row in rows:
        if state != "Gas" and row.get(WEIGHT) and row.get("Quantity"):
            message = (
                f"The feedstock is {state}, so its {grouped(row.get('Quantity'))} count as "
                f"{_UNITS[state]}, but only a gas has a molecular weight. Make it Gas, "
                "or leave the weight blank"
            )
            work.doubt(row, _TYPE, message)
    if state == "Gas":
        _check_gas(unit, rows, work, alone=alone)
    else:
        check_material(rows, _UNITS[state], work)
    if alone:
        doubts.idle_but_sampled(work, rows, "Quantity", CARBON.key)
    carbon, _ = work.sampled(rows, "Carbon content", amounts, "G", _CARBON_FLAG)
    for row in rows:
        row.fill(_QUANTITY_FLAG, "N")
        row.fill(_CARBON_FLAG, "N")
        if state == "Gas":
            row.fill(_WEIGHT_FLAG, "N")
    # The report has room for the averages of one feedstock only.
    if alone and work.year >= AVERAGES_FROM and any(amounts):
        unit.fill(f"{_AVERAGES}/FeedStockType", state)
        total = sum(amounts, Decimal(0))
        work.put(
            unit,
            f"{_AVERAGES}/SumVolumeOrMassValue/CalculatedValue",
            total,
            "the sum of the months",
        )
        carbon_key = f"{_AVERAGES}/AverageCarbonContentValue/CalculatedValue"
        work.average(unit, carbon_key, in_use(carbon, amounts))

    def year_of(values: list[Decimal] | list[Decimal | None]) -> list[Decimal | None]:
        by_month = dict(zip(months, values, strict=True))
        return [by_month.get(month, Decimal(0)) for month in MONTHS]

    if state == "Liquid":
        return ammonia.liquid_feedstock_co2(
            volume_gallons=year_of(amounts), carbon_kg_per_gallon=year_of(carbon)
        )
    if state == "Solid":
        return ammonia.solid_feedstock_co2(
            mass_kg=year_of(amounts), carbon_fraction=year_of(carbon)
        )
    fix = "40 CFR 98.75 gives no formula for a missing molecular weight; enter it"
    weights = work.measured(rows, WEIGHT, amounts, fix)
    return ammonia.gaseous_feedstock_co2(
        volume_scf=year_of(amounts),
        carbon_fraction=year_of(carbon),
        molecular_weight=year_of(weights),
    )
