"""Subpart X: whether a workbook's streams and flare periods can be right."""

from decimal import Decimal
from statistics import median

from ghgrp._rules.doubts import IMPLAUSIBLE
from ghgrp._rules.plausible import (
    POUNDS_FOR_METRIC_TONS,
    USUAL,
    Bounds,
    Ratio,
    Spread,
)
from ghgrp._subparts.common import ranges
from ghgrp._subparts.x.materials import usual_carbon
from ghgrp._workbook import doubts
from ghgrp._workbook.table import Record
from ghgrp._workbook.worksheet import Worksheet

ANNUAL = "AnnualQuantity/MeasureValue"
SIDE = "ProductOrFeedstockIndicator"
_MONTHS = "X Stream months"
_PRODUCT = "XProductDetails/ProductQuantity/MeasureValue"

# The molecular weight of each stream type that is one compound and may be a gas.
_WEIGHTS = {
    "Butadiene": "54.09",
    "Butane": "58.12",
    "Carbon Dioxide": "44.01",
    "Ethane": "30.07",
    "Ethyl chloride": "64.51",
    "Ethylene": "28.05",
    "Ethylene oxide": "44.05",
    "Hydrogen Cyanide": "27.03",
    "Methane": "16.04",
    "Propane": "44.10",
    "Propylene": "42.08",
    "Vinyl chloride monomer": "62.50",
}
# From methane with much nitrogen to a gas rich in ethane and propane.
_NATURAL_GAS = {
    "carbon": Bounds("the carbon content of natural gas", "0.5", "0.8", "kg C per kg"),
    "weight": Bounds("the molecular weight of natural gas", "15", "25", "kg/kg-mole"),
}

# Crude and refined product differ, but not by the 2.2 pounds of a kg.
_SAME_PRODUCT = Ratio(
    "0.6",
    "1.6",
    slips=(*USUAL, *POUNDS_FOR_METRIC_TONS, ("2.2046", "pounds and kg are mixed up")),
)
# From liquid methane, 1.6 kg a gallon, to chlorinated solvents, 6.1.
_DENSITY = Ratio("0.0013", "0.007", slips=(*USUAL, ("42", "the months are in barrels")))

_HEAT = ranges.HEATING_VALUES["scf"]
_FLARE_GAS = {
    "Molecular weight": ranges.MOLECULAR_WEIGHT,
    "Carbon content": ranges.CARBON_BY_MASS,
    **dict.fromkeys(
        ("Heating value", "Normal heating value"),
        Bounds(_HEAT.what, _HEAT.low * 10**6, _HEAT.high * 10**6, "Btu/scf"),
    ),
}
# An upset may send a hundred times the usual flow to a flare.
_FLARE_FLOW = Spread(above=300, below=300)
# In scf a year. One pilot flame burns several times as much.
_LEAST_FLOW = 100_000
_FLARE_PROPERTY = Spread(above=5, below=5)


def of_material(kind: object) -> dict[str, Bounds]:
    """A stream's ranges by its type, for `check_material`."""
    if kind == "Natural gas":
        return _NATURAL_GAS
    known = {"carbon": usual_carbon(str(kind))}
    if str(kind) in _WEIGHTS:
        # A crude stream holds other compounds.
        low, high = (Decimal(_WEIGHTS[str(kind)]) * n / 100 for n in (65, 125))
        known["weight"] = Bounds(f"the usual molecular weight of '{kind}'", low, high)
    return known


def of_streams(unit: Record, work: Worksheet) -> None:
    streams = unit.rows("X Streams")
    doubts.entered_once(work, streams, _MONTHS, "Quantity")
    for side in "Product", "Feedstock":
        _of_one_sided_months(streams, side, work)
    for row in streams:
        if row.get("Measured as") == "Liquid in gallons":
            gallons = sum((m.get("Quantity") for m in row.rows(_MONTHS)), Decimal(0))
            stated = ("Annual quantity, in metric tons,", row.get(ANNUAL))
            implied = ("the months' gallons come to", gallons)
            doubts.against(work, row, ANNUAL, stated, implied, _DENSITY)
    kind = str(unit.get("XProductDetails/PetroChemicalProductType")).partition(" (")[0]
    own = [r for r in streams if r.get(SIDE) == "Product" and r.get("Type") == kind]
    if own and unit not in work.doubted and all(r.get(ANNUAL) is not None for r in own):
        tons = sum((row.get(ANNUAL) for row in own), Decimal(0))
        stated = (f"The sum of the {kind.lower()} months, in metric tons,", tons)
        implied = (f"Product quantity on {unit.table.name} is", unit.get(_PRODUCT))
        first = own[0].rows(_MONTHS)[0]
        doubts.against(work, first, "Quantity", stated, implied, _SAME_PRODUCT)


def _of_one_sided_months(streams: list[Record], side: str, work: Worksheet) -> None:
    """A month with no product, or with no feedstock, while the other side ran."""
    own = [row for row in streams if row.get(SIDE) == side]
    rows = [month for row in own for month in row.rows(_MONTHS)]
    running = {month.get("MonthName") for month in rows if month.get("Quantity")}
    for stream in streams if len(running) > 6 else ():
        amounts = {m.get("MonthName"): m.get("Quantity") for m in stream.rows(_MONTHS)}
        usual = median(amounts.values())
        for row in own[0].rows(_MONTHS):
            month = row.get("MonthName")
            if month not in running and amounts[month] * 2 > usual > 0:
                message = (
                    f"There is no {side.lower()} in {month}, though {stream.name!r} "
                    "ran much as usual. Check both"
                )
                work.doubt(row, "Quantity", message)
                running.add(month)


def of_flare_gas(rows: list[Record], work: Worksheet) -> None:
    """The periods with a flow, the events, or the flare's own row."""
    doubts.in_range(work, rows, _FLARE_GAS)


def of_flare_periods(rows: list[Record], flow: str, work: Worksheet) -> None:
    running = [row for row in rows if row.get(flow)]
    of_flare_gas(running, work)
    for key in ("Molecular weight", "Carbon content", "Heating value"):
        doubts.steady(work, running, key, _FLARE_PROPERTY)
    doubts.steady(work, rows, flow, _FLARE_FLOW)
    scf = sum(row.get(flow) for row in running)
    if flow == "Volume" and len(running) * 2 > len(rows) and scf < _LEAST_FLOW:
        message = (
            f"The flare burned in most periods, but only {scf:f} scf in all. If these "
            "are Mscf or MMscf, say so under 'Quantity unit'"
        )
        work.doubt(running[0], flow, message, IMPLAUSIBLE)


def of_composition(flare: Record, work: Worksheet) -> None:
    compounds = flare.rows("X Flare compounds")
    rows = [row for c in compounds for row in c.rows("X Flare compound periods")]
    highest = max((row.get("Concentration") or 0 for row in rows), default=0)
    if 0 < highest <= 1:
        message = (
            f"No compound is ever above {highest} percent of the gas, which would not "
            "burn. If these are fractions, enter 0.85 as 85"
        )
        work.doubt(rows[0], "Concentration", message, IMPLAUSIBLE)
