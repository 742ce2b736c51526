"""Subpart S: process CO2 from the lime and byproducts and their oxide contents."""

from decimal import Decimal

from ghgrp._subparts.common.inputs import AVERAGES_FROM
from ghgrp._workbook.table import Record
from ghgrp._workbook.worksheet import FLAG, Samples, Worksheet, has_any, in_use
from ghgrp_calc import Figure, lime, round_emissions

_DIRECT = "Process CO2"
_TOTAL = "GHGasQuantity/CalculatedValue"
_SOLD = "isByProductSoldIndicator"
_UNSOLD = ("Unsold: quantity", "Unsold: CaO", "Unsold: MgO")
_NEW_TEST = "40 CFR 98.195(b) asks for a new composition test, not a substitute"


def process_co2(form: Record, work: Worksheet) -> None:
    rows = list(form.walk())
    has_inputs = any(column.role == "input" for row in rows[1:] for column in row.raw)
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
    products = []
    for row in form.rows("S Products"):
        products.append(
            _product(row, row.rows("S Product months"), "Lime produced", work)
        )
        if work.year >= AVERAGES_FROM:
            _add_averages(form, row, work)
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
            sold.append(_product(row, months, "Amount sold", work))
        else:
            unsold.append(_unsold(row, work))
    return lime.facility_co2(
        lime=products, sold_byproducts=sold, unsold_metric_tons=unsold
    )


def _product(
    owner: Record, rows: list[Record], amount: str, work: Worksheet
) -> lime.Product:
    rows = work.months(owner, rows)
    tons = work.amounts(rows, amount)
    for row in rows:
        _mark_as_measured(row, "")
    cao, mgo = _oxides(rows, ("CaO", "MgO"), tons, work)
    return lime.Product(
        name=owner.name or "an unnamed product",
        mass_short_tons=tons,
        cao_fraction=cao,
        mgo_fraction=mgo,
    )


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
    (tons,) = work.amounts([row], _UNSOLD[0])
    (cao,), (mgo,) = _oxides([row], _UNSOLD[1:], [tons], work)
    _mark_as_measured(row, "ByProductNotSoldDetails/")
    return lime.unsold_byproduct_co2(
        mass_short_tons=tons, cao_fraction=cao or 0, mgo_fraction=mgo or 0
    )


def _mark_as_measured(row: Record, within: str) -> None:
    for key in row.table.by_key:
        if key.startswith(within) and key.endswith(FLAG):
            row.fill(key, "N")


def _add_averages(form: Record, row: Record, work: Worksheet) -> None:
    """40 CFR 98.193(b)(2): plain means over the months of production."""
    months = row.rows("S Product months")
    tons: list[Decimal] = [month.get("Lime produced") for month in months]
    cao, mgo = (in_use([m.get(key) for m in months], tons) for key in ("CaO", "MgO"))
    table = form.table.child("S Averages")
    if table is None or not cao:
        return
    factors = [
        lime.lime_emission_factor(cao_fraction=c or 0, mgo_fraction=m or 0).unrounded
        for c, m in zip(cao, mgo, strict=True)
    ]
    kind = row.get("ProductType")
    identity = {
        "ProductName": row.get("ProductName"),
        "ProductType": kind and str(kind),
    }
    averages = work.row_for(form, table, identity)
    for element, values in (
        ("AverageCalciumOxideContentValue", cao),
        ("AverageMagnesiumOxideContentValue", mgo),
        ("AverageEmissionFactorValue", factors),
    ):
        work.average(averages, f"{element}/CalculatedValue", values)
