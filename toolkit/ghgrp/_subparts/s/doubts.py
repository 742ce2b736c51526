"""Subpart S: CO2 against capacity and sales, and the oxides against the lime."""

from collections.abc import Iterator
from decimal import Decimal

from ghgrp._rules.doubts import (
    DISAGREE,
    IMPLAUSIBLE,
    against,
    entered_once,
    first_of,
    one_block,
    total,
)
from ghgrp._rules.node import Node
from ghgrp._rules.plausible import (
    POUNDS_FOR_SHORT_TONS,
    THOUSANDS,
    USUAL,
    Ratio,
    out_of_bounds,
)
from ghgrp._rules.rule import Check, Fault
from ghgrp._rules.wording import figure
from ghgrp._subparts.common.gases import stated_co2
from ghgrp._subparts.s.ranges import oxides
from ghgrp_calc import lime

_PLANT = "NoCemsLimeUnitDetails"
_PRODUCTS = f"{_PLANT}/LimeProductDataDetails"
_SOLD_BYPRODUCTS = f"{_PLANT}/ByProductDataDetails/ByProductSoldDetails"
_CAPACITY = f"{_PLANT}/AnnualLimeProductionCapacity"
_TOTAL = "GHGasInfoDetails/GHGasQuantity"
_CAO, _MGO = "AverageCalciumOxideContentValue", "AverageMagnesiumOxideContentValue"
_SLIPS = USUAL + POUNDS_FOR_SHORT_TONS
# By Equation S-1, in metric tons a short ton: 0.68 for high calcium lime and 0.81 for
# dolomitic. Kiln dust adds to it, and a plant may run above its rated capacity.
_CO2_PER_TON = Decimal("0.75")
_WITHIN_CAPACITY = Ratio("0", "1.6", slips=_SLIPS)
# Equation S-1 is linear, so its two terms are worked out once.
_PER_CAO, _PER_MGO = (
    lime.lime_emission_factor(cao_fraction=cao, mgo_fraction=1 - cao).unrounded
    for cao in (1, 0)
)
_CO2 = ("The total of Carbon Dioxide", stated_co2)


def _capacity(subpart: Node) -> Decimal | None:
    if subpart.has_lost(_PLANT):
        return None
    return total(subpart.each(_PLANT), "AnnualLimeProductionCapacity")


def _co2_at_capacity(subpart: Node) -> Decimal | None:
    capacity = _capacity(subpart)
    return None if capacity is None else capacity * _CO2_PER_TON


def _sold(subpart: Node) -> Decimal | None:
    return total(subpart.each(_PRODUCTS), "AnnualQuantityLimeProductSold")


def _least_produced(subpart: Node) -> Decimal | None:
    """What was sold or went into stock. A plant may use more itself."""
    sold = _sold(subpart)
    before, after = (
        total(subpart.each(_PRODUCTS), f"{at}YearInventory") for at in ("Begin", "End")
    )
    if sold is None or before is None or after is None:
        return None
    return sold + after - before


def _least_co2(subpart: Node) -> Decimal | None:
    tons, co2 = subpart.once(_least_produced), stated_co2(subpart)
    if tons is None or co2 is None or co2 > tons * _CO2_PER_TON:
        return None
    return tons * _CO2_PER_TON


def _stock_against_capacity(holder: str, element: str) -> Check:
    """No plant keeps years of output, though an idle one may state no capacity."""
    return against(
        "SubPartS",
        f"{holder}/{element}",
        "AnnualLimeProductionCapacity is",
        lambda subpart: _capacity(subpart) or None,
        Ratio("0", "3", slips=POUNDS_FOR_SHORT_TONS + THOUSANDS),
        (f"The sum of {element}", lambda s: total(s.each(holder), element)),
    )


def _never_operated(subpart: Node) -> Iterator[Fault]:
    months = f"{_PRODUCTS}/MonthlyLimeProductDetails"
    co2, first = stated_co2(subpart), next(subpart.each(months), None)
    method = "MethodUsedtoDetermineMassProduced"
    if (
        co2
        and first
        and all(m.get(method) == "Did not operate" for m in subpart.each(months))
    ):
        yield Fault(
            first,
            f"{method} is 'Did not operate' in every month, but the total of Carbon "
            f"Dioxide is {figure(co2)}. Give the method for each month of production.",
            element=method,
        )


def _oxide_faults(averages: Node) -> list[Fault]:
    cao, mgo = averages.number(_CAO), averages.number(_MGO)
    if cao is None or mgo is None or not (0 <= cao <= 1 and 0 <= mgo <= 1):
        return []
    # A byproduct may bear the type of the lime that it comes from.
    byproducts = averages.above(_PLANT).each("ByProductDataDetails")
    is_byproduct = averages.text("ProductName") in [
        b.text("ByProductName") for b in byproducts
    ]
    usual_cao, usual_mgo = oxides(
        None if is_byproduct else averages.text("ProductType")
    )
    doubts = dict(out_of_bounds((_CAO, cao, usual_cao), (_MGO, mgo, usual_mgo)))
    if not doubts and cao + mgo > 1:
        doubts[_MGO] = (
            f"{_CAO} and {_MGO} add up to {figure(cao + mgo)}, more than the whole. Check both"
        )
    return [Fault(averages, f"{doubt}.", element=e) for e, doubt in doubts.items()]


def _factor_of_oxides(averages: Node) -> Decimal | None:
    cao, mgo = averages.number(_CAO), averages.number(_MGO)
    if cao is None or mgo is None or not (0 <= cao <= 1 and 0 <= mgo <= 1):
        return None
    if averages.once(_oxide_faults):
        return None
    return cao * _PER_CAO + mgo * _PER_MGO


CHECKS = (
    first_of(
        DISAGREE.at("SubPartS")(_never_operated),
        against(
            "SubPartS",
            _TOTAL,
            "the AnnualLimeProductionCapacity, fully used, gives about",
            _co2_at_capacity,
            _WITHIN_CAPACITY,
            _CO2,
        ),
        against(
            "SubPartS",
            _CAPACITY,
            "AnnualLimeProductionCapacity is",
            _capacity,
            _WITHIN_CAPACITY,
            ("The lime sold or added to stock", lambda s: s.once(_least_produced)),
        ),
        # Hydrate weighs more than its lime, and some lime may be bought for resale.
        against(
            "SubPartS",
            _TOTAL,
            "the lime sold or added to stock gives about",
            _least_co2,
            Ratio("0.4", "2.5", slack="10", slips=_SLIPS),
            _CO2,
        ),
        # Under a 200th of capacity is two days' work, so more likely another unit.
        against(
            "SubPartS",
            _CAPACITY,
            "the AnnualLimeProductionCapacity, fully used, gives about",
            lambda subpart: _co2_at_capacity(subpart) if stated_co2(subpart) else None,
            Ratio("0.005", "200", slips=_SLIPS),
            _CO2,
        ),
        _stock_against_capacity(_PRODUCTS, "BeginYearInventory"),
        _stock_against_capacity(_SOLD_BYPRODUCTS, "BeginYearInventory"),
        _stock_against_capacity(_SOLD_BYPRODUCTS, "EndYearInventory"),
        # A plant may use most of its lime itself, but hardly sells a 500th of it.
        against(
            "SubPartS",
            f"{_PRODUCTS}/AnnualQuantityLimeProductSold",
            "the total of Carbon Dioxide goes with about",
            lambda subpart: (co2 := stated_co2(subpart)) and co2 / _CO2_PER_TON,
            Ratio("0.002", "500", slips=_SLIPS),
            ("The lime sold", lambda subpart: _sold(subpart) or None),
        ),
        against(
            "SubPartS",
            f"{_PLANT}/CO2UseDetails/AnnualAmountofCO2CapturedforUse",
            "the kilns give, with their fuel, about",
            lambda subpart: (co2 := stated_co2(subpart)) and co2 * 2,
            Ratio("0", "1.5"),
            (
                "AnnualAmountofCO2CapturedforUse",
                lambda s: total(
                    s.each(f"{_PLANT}/CO2UseDetails"), "AnnualAmountofCO2CapturedforUse"
                ),
            ),
        ),
    ),
    IMPLAUSIBLE.at("AnnualAverageSIvtDetails")(lambda node: node.once(_oxide_faults)),
    against(
        "AnnualAverageSIvtDetails",
        "AverageEmissionFactorValue",
        "the average oxide contents give",
        _factor_of_oxides,
        Ratio("0.95", "1.05", slack="0.005"),
    ),
    one_block("SubPartS", _PLANT, "the entire facility (S section 2.0)"),
    entered_once(_PLANT, "AnnualAverageSIvtDetails", "ProductName", "ProductType"),
)
