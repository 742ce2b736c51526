"""Subpart S: process CO2 from the lime and byproducts and their oxide contents."""

from decimal import Decimal
from typing import NamedTuple

from ghgrp._rules.wording import series
from ghgrp._subparts.common.inputs import AVERAGES_FROM, convert
from ghgrp._subparts.s import input_doubts
from ghgrp._workbook.table import Record
from ghgrp._workbook.worksheet import FLAG, Samples, Worksheet, has_any, in_use
from ghgrp_calc import Figure, lime, round_emissions

NOT_OPERATED = "Did not operate"
_DIRECT = "Process CO2"
_TOTAL = "GHGasQuantity/CalculatedValue"
_SOLD = "isByProductSoldIndicator"
_UNSOLD = ("Unsold: quantity", "Unsold: CaO", "Unsold: MgO")
_NEW_TEST = "40 CFR 98.195(b) asks for a new composition test, not a substitute"
_TESTS = tuple(
    f"{oxide}MethodUsedtoDetermineChemicalComposition" for oxide in ("CaO", "MgO")
)


class _Kind(NamedTuple):
    """What has months: how its elements start, and the keys of its quantity."""

    element: str
    sheet: str
    amount: str
    method: str


_LIME = _Kind(
    "Product", "S Product months", "Lime produced", "MethodUsedtoDetermineMassProduced"
)
_BYPRODUCT = _Kind(
    "ByProduct", "S Byproduct months", "Amount sold", "MethodUsedtoDetermineAmountSold"
)


def process_co2(form: Record, work: Worksheet) -> None:
    rows = list(form.walk())
    has_inputs = any(row.has_inputs for row in rows[1:])
    if has_inputs:
        with work.computing(form):
            work.settle(form, _DIRECT, _from_inputs(form, work))
    table = form.table.child("S Gas totals")
    if table and form.get(_DIRECT) is not None:
        total = work.row_for(form, table, {"GHGasName": "Carbon Dioxide"})
        work.put(total, _TOTAL, round_emissions(form.get(_DIRECT), "CO2"), _DIRECT)
    elif not (has_inputs or form.rows("S Gas totals")):
        message = "Enter the monthly quantities and oxide contents, or else this figure"
        work.stop(form, _DIRECT, message)
        work.excuse(form)


def _from_inputs(form: Record, work: Worksheet) -> Figure:
    for table in form.children:
        if not table.in_template:
            message = f"Equation S-4 would leave out {table.name}. Move its rows to the usual sheets"
            raise work.stop(form.children[table][0], None, message)
    products = [_product(form, row, _LIME, work) for row in form.rows("S Products")]
    sold, unsold = [], []
    for row in form.rows("S Byproducts"):
        months = row.rows("S Byproduct months")
        is_sold = work.need(row, _SOLD) == "Y"
        if has_any([row], *_UNSOLD) if is_sold else months:
            message = (
                "A byproduct has either monthly sales or unsold figures, as this cell "
                "says. If only a part is sold, give each part a row"
            )
            raise work.stop(row, _SOLD, message)
        if is_sold:
            sold.append(_product(form, row, _BYPRODUCT, work))
        else:
            unsold.append(_unsold(row, work))
    input_doubts.of_quantities(form, work)
    _doubt_other_averages(form, work)
    return lime.facility_co2(
        lime=products, sold_byproducts=sold, unsold_metric_tons=unsold
    )


def _product(form: Record, owner: Record, kind: _Kind, work: Worksheet) -> lime.Product:
    rows = work.months(owner, owner.rows(kind.sheet))
    convert(rows, kind.amount, "short tons", work)
    tons = work.amounts(rows, kind.amount)
    for row in rows:
        _mark_as_measured(row, "")
        _settle_operation(row, kind, work)
    cao, mgo = _oxides(rows, ("CaO", "MgO"), tons, work)
    input_doubts.of_months(rows, kind.amount, owner.get("ProductType"), work)
    _add_averages(form, owner, kind, work)
    return lime.Product(
        name=owner.name or "an unnamed product",
        mass_short_tons=tons,
        cao_fraction=cao,
        mgo_fraction=mgo,
    )


def _settle_operation(row: Record, kind: _Kind, work: Worksheet) -> None:
    """An idle month needs no methods, and a month with a quantity needs them all."""
    tons = row.get(kind.amount)
    columns = [row.table.by_key[key] for key in (kind.method, *_TESTS)]
    idle = [column for column in columns if row.get(column.key) == NOT_OPERATED]
    if tons and idle:
        labels = series(column.label for column in idle)
        message = (
            f"{kind.amount} is {tons:f} short tons, but {NOT_OPERATED!r} stands under "
            f"{labels}. Give the method that was used"
        )
        work.stop(row, idle[0].key, message)
    elif not (tons or row.get("CaO")):
        for column in columns:
            if column not in row.raw and NOT_OPERATED in column.choices:
                row.values[column] = column.value.parse(NOT_OPERATED)
                row.values.pop(row.table.by_key[f"Other{column.key}"], None)


def _oxides(
    rows: list[Record], keys: tuple[str, str], tons: list[Decimal], work: Worksheet
) -> tuple[Samples, Samples]:
    cao, mgo = (work.measured(rows, key, tons, _NEW_TEST) for key in keys)
    message = "CaO and MgO add up to more than 1. Both are fractions: 0.8% is 0.008"
    excesses = [
        work.stop(row, keys[1], message)
        for row, calcium, magnesium in zip(rows, cao, mgo, strict=True)
        if (calcium or 0) + (magnesium or 0) > 1
    ]
    work.require(not excesses)
    return cao, mgo


def _unsold(row: Record, work: Worksheet) -> Figure:
    convert([row], _UNSOLD[0], "short tons", work)
    (tons,) = work.amounts([row], _UNSOLD[0])
    (cao,), (mgo,) = _oxides([row], _UNSOLD[1:], [tons], work)
    input_doubts.of_unsold(row, work)
    _mark_as_measured(row, "ByProductNotSoldDetails/")
    return lime.unsold_byproduct_co2(
        mass_short_tons=tons, cao_fraction=cao or 0, mgo_fraction=mgo or 0
    )


def _mark_as_measured(row: Record, within: str) -> None:
    for key in row.table.by_key:
        if key.startswith(within) and key.endswith(FLAG):
            row.fill(key, "N")


def _add_averages(form: Record, row: Record, kind: _Kind, work: Worksheet) -> None:
    """40 CFR 98.196(b)(19) to (21): plain means over the months with a quantity."""
    months = row.rows(kind.sheet)
    tons: list[Decimal] = [month.get(kind.amount) for month in months]
    cao, mgo = (in_use([m.get(key) for m in months], tons) for key in ("CaO", "MgO"))
    table = form.table.child("S Averages")
    if table is None or work.year < AVERAGES_FROM or not cao:
        return
    factors = [
        lime.lime_emission_factor(cao_fraction=c or 0, mgo_fraction=m or 0).unrounded
        for c, m in zip(cao, mgo, strict=True)
    ]
    name, lime_type = (row.get(f"{kind.element}{end}") for end in ("Name", "Type"))
    identity = {"ProductName": name, "ProductType": lime_type and str(lime_type)}
    averages = work.row_for(form, table, identity)
    for element, values in (
        ("AverageCalciumOxideContentValue", cao),
        ("AverageMagnesiumOxideContentValue", mgo),
        ("AverageEmissionFactorValue", factors),
    ):
        work.average(averages, f"{element}/CalculatedValue", values)


def _doubt_other_averages(form: Record, work: Worksheet) -> None:
    table = form.table.child("S Averages")
    if table is not None and work.year >= AVERAGES_FROM:
        for row in work.unclaimed(form, table):
            message = (
                "No product or sold byproduct with monthly figures has this name and "
                "type, so these averages are unchecked. Make the names agree"
            )
            work.doubt(row, "ProductName", message)
