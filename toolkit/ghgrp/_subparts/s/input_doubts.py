"""Subpart S: whether a workbook's quantities and oxide contents can be right."""

from collections.abc import Iterable
from decimal import Decimal

from ghgrp._rules.plausible import (
    DIGIT,
    PERCENTAGE,
    POUNDS_FOR_SHORT_TONS,
    SHORT_FOR_METRIC_TONS,
    USUAL,
    Bounds,
    Ratio,
    Spread,
)
from ghgrp._subparts.s.ranges import oxides
from ghgrp._workbook import doubts
from ghgrp._workbook.table import Record
from ghgrp._workbook.worksheet import Worksheet

_CAPACITY = "NoCemsLimeUnitDetails/AnnualLimeProductionCapacity/MeasureValue"
_SOLD = "AnnualQuantityLimeProductSold/MeasureValue"
_MADE = "Lime produced"
_SLIPS = (*USUAL, *POUNDS_FOR_SHORT_TONS)
# A kiln may beat its nameplate, and a plant may stand idle for most of a year.
_OF_CAPACITY = (
    Ratio("0.005", "1.25"),
    Ratio("0.3", "1.25", slips=(*_SLIPS, ("365", "the capacity is that of a day"))),
)
# Lime may be used on site, and hydrating it adds a third to its weight.
_OF_SUPPLY = Ratio("0", "1.5", slips=_SLIPS)
# Without hydrate, only stocktaking and scales let more leave than there was.
_OF_QUICKLIME = Ratio("0", "1.05"), Ratio("0.98", "1.02", slips=SHORT_FOR_METRIC_TONS)
# A kiln makes far less dust and waste than lime.
_OF_LIME = (Ratio("0", "0.5"), Ratio("0.01", "0.3", slips=POUNDS_FOR_SHORT_TONS))
# Dust is partly calcined stone, and dolomite, the richest in MgO, has more CaO still.
_ANY = (
    Bounds("the CaO of lime or its dust", "0.1", "1", slips=(*DIGIT, *PERCENTAGE)),
    Bounds("the MgO of lime or its dust", "0", "0.45", slips=DIGIT),
)
# A minor constituent varies more than the main one, and matters only if too high.
_MINOR = Spread(above=5, below=1000)


def of_months(
    rows: list[Record], amount: str, lime_type: object, work: Worksheet
) -> None:
    """A byproduct has no `lime_type`: it is poorer than the lime that it comes from."""
    running = [row for row in rows if row.get(amount)]
    cao, mgo = _ANY if lime_type in (None, "Other") else oxides(str(lime_type))
    doubts.in_range(work, running, {"CaO": cao, "MgO": mgo})
    doubts.steady(work, running, "CaO", doubts.SAMPLES)
    doubts.steady(work, running, "MgO", _MINOR)
    doubts.steady(work, rows, amount)
    doubts.in_one_unit(work, rows, amount)
    if amount == _MADE:
        doubts.idle_but_sampled(work, rows, amount, "CaO")


def of_unsold(row: Record, work: Worksheet) -> None:
    if row.get("Unsold: quantity"):
        doubts.in_range(work, [row], {"Unsold: CaO": _ANY[0], "Unsold: MgO": _ANY[1]})


def of_quantities(form: Record, work: Worksheet) -> None:
    products = form.rows("S Products")
    doubts.entered_once(work, products, "S Product months", _MADE)
    made = {row: _sum(row.rows("S Product months"), _MADE) for row in products}
    lime = sum(made.values(), Decimal(0))
    if not lime:
        return
    largest = max(made, key=made.__getitem__)
    stated = ("The year's lime production, in short tons,", lime)
    if form not in work.doubted and (capacity := form.number(_CAPACITY)) is not None:
        # The sales tell which of the two is off.
        sold = _sum(products, _SOLD)
        first = largest.rows("S Product months")[0]
        is_made_right = sold and lime / 2 < sold < lime * 2
        row, key = (form, _CAPACITY) if is_made_right else (first, _MADE)
        implied = ("the capacity on Subpart S is", capacity)
        doubts.against(work, row, key, stated, implied, *_OF_CAPACITY)
    if form in work.doubted:
        return
    for row, tons in made.items():
        supply = tons + (row.number("BeginYearInventory") or 0)
        implied = ("the months and the opening stock come to", supply)
        for name, key in ("Lime sold", _SOLD), ("Closing stock", "EndYearInventory"):
            doubts.against(work, row, key, (name, row.number(key)), implied, _OF_SUPPLY)
    types = [row.get("ProductType") for row in products]
    if form in work.doubted:
        return
    if not any("Hydrated" in str(t) for t in types):
        begin, end = (_sum(products, f"{at}YearInventory") for at in ("Begin", "End"))
        stated = (
            "The lime sold or added to stock",
            _sum(products, _SOLD) + end - begin,
        )
        implied = ("the months come to only", lime)
        doubts.against(work, largest, _SOLD, stated, implied, *_OF_QUICKLIME)
    for row in form.rows("S Byproducts"):
        months = row.rows("S Byproduct months")
        rows, key = (months, "Amount sold") if months else ([row], "Unsold: quantity")
        stated = ("The year's byproduct, in short tons,", _sum(rows, key))
        doubts.against(work, rows[0], key, stated, ("all the lime is", lime), *_OF_LIME)


def _sum(rows: Iterable[Record], key: str) -> Decimal:
    return sum((row.number(key) or Decimal(0) for row in rows), Decimal(0))
