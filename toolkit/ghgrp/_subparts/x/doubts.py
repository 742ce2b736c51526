"""Subpart X: a unit's CO2 and its product against its streams."""

from collections.abc import Iterator
from decimal import Decimal
from functools import cache, partial

from ghgrp._rules.conditions import not_zero
from ghgrp._rules.doubts import (
    DISAGREE,
    IMPLAUSIBLE,
    against,
    entered_once,
    first_of,
    total,
)
from ghgrp._rules.node import Node
from ghgrp._rules.plausible import POUNDS_FOR_METRIC_TONS, USUAL, Ratio
from ghgrp._rules.rule import Check, Fault
from ghgrp._subparts.common.ranges import CARBON_PER_GALLON
from ghgrp._subparts.x.materials import CARBON, usual_carbon
from ghgrp._subparts.x.stream_rules import SIDE, STREAMS_OF, petrochemical_streams
from ghgrp._subparts.x.streams import AVERAGES, STREAMS, counterparts

_CARBON = "AverageCarbonContentValue"
_QUANTITY = "XProductDetails/ProductQuantity"
_ETHYLENE_UNIT = "StationaryCombustEthyleneUnitDetails"
_SAME_STREAM = ("Type", SIDE, "Name", "OtherType", "AnnualQuantity")
_SLIPS = USUAL + POUNDS_FOR_METRIC_TONS
_CO2_PER_CARBON = Decimal(44) / 12
# A balance is a small difference of large figures, and the averages are not weighted.
_SHARE_OF_FEED = Decimal("0.03")
# Carbon black keeps least of its feedstock's carbon: by estimate, a third or more.
_YIELD = Ratio("0", "6", "100", _SLIPS)


def _carbon_content(averages: Node) -> Iterator[Fault]:
    carbon, unit = averages.number(_CARBON), averages.get(f"{_CARBON}/carboncontentUOM")
    material = averages.text("Name")
    if carbon is not None and unit == "kgC/kg" and carbon <= 1:
        doubt = usual_carbon(material).doubt(_CARBON, carbon)
    elif carbon is not None and unit == "kgC/gallon" and usual_carbon(material).low:
        doubt = CARBON_PER_GALLON.doubt(_CARBON, carbon)
    else:
        return
    if doubt:
        yield Fault(averages, f"{doubt}.", element=_CARBON)


def _carbon_by_mass(stream: Node) -> Decimal | None:
    """The average or, where that is not by mass, the pure substance's."""
    found = counterparts(stream)
    if len(found) > 1 or (found and any(_carbon_content(found[0]))):
        return None
    if found and found[0].get(f"{_CARBON}/carboncontentUOM") == "kgC/kg":
        carbon = found[0].number(_CARBON)
        return carbon if carbon is not None and 0 <= carbon <= 1 else None
    return CARBON.get(stream.text("Type") or "")


def _balance(unit: Node) -> Iterator[Fault]:
    stated = unit.number("AnnualCO2Emissions")
    if stated is None or unit.is_damaged(STREAMS) or unit.is_damaged(AVERAGES):
        return
    co2: dict[str | None, Decimal] = {}
    for stream in unit.each(STREAMS):
        tons = stream.number("AnnualQuantity")
        carbon = tons and _carbon_by_mass(stream)
        if tons is None or tons < 0 or carbon is None:
            return
        side = stream.text(SIDE)
        co2[side] = co2.get(side, 0) + tons * carbon * _CO2_PER_CARBON
    if co2.keys() != {"Feedstock", "Product"} or any(
        _streams_once(unit.name).test(unit)
    ):
        return
    implied = co2["Feedstock"] - co2["Product"]
    ratio = Ratio("0.75", "1.33", str(co2["Feedstock"] * _SHARE_OF_FEED + 100), _SLIPS)
    origin = "the streams' annual quantities and carbon contents give about"
    doubt = ratio.doubt("AnnualCO2Emissions", stated, origin, implied) or _YIELD.doubt(
        "The feedstocks' carbon, as CO2,",
        co2["Feedstock"].to_integral_value(),
        "the products' is only",
        co2["Product"],
    )
    if doubt:
        yield Fault(unit, f"{doubt}.", element="AnnualCO2Emissions")


@cache
def _streams_once(unit: str) -> Check:
    return entered_once(unit, STREAMS_OF[unit], *_SAME_STREAM)


def _in_streams(unit: Node) -> Decimal | None:
    streams = petrochemical_streams(unit)
    # A solution's quantity is mostly water.
    if unit.is_damaged(STREAMS_OF[unit.name]) or any(
        s.get("Type") not in CARBON for s in streams
    ):
        return None
    return (
        None
        if any(_streams_once(unit.name).test(unit))
        else total(streams, "AnnualQuantity")
    )


def _product_quantity(unit: str) -> Check:
    """A crude product weighs more than the petrochemical in it."""
    origin = "the unit's product streams of it come to"
    return against(
        unit, _QUANTITY, origin, _in_streams, Ratio("0.5", "2", "100", _SLIPS)
    )


def _tons_of(side: str, unit: Node) -> Decimal | None:
    element = STREAMS_OF[unit.name]
    streams = (stream for stream in unit.each(element) if stream.get(SIDE) == side)
    return None if unit.is_damaged(element) else total(streams, "AnnualQuantity")


def _ethylene_of_feedstocks(unit: Node) -> Decimal | None:
    element = "FeedStockNameQuantityDetails"
    fed = (
        None
        if unit.has_lost(element)
        else total(unit.each(element), "FeedstockQuantity")
    )
    return None if fed is None else fed / 2


CHECKS = (
    IMPLAUSIBLE.at(AVERAGES)(_carbon_content),
    first_of(
        _product_quantity("MassBalanceDetails"),
        DISAGREE.at("MassBalanceDetails")(_balance),
    ),
    first_of(
        _product_quantity("CEMSUnitDetails"),
        # From carbon black, about a third, to ethylene dichloride, 3.5 times.
        against(
            "CEMSUnitDetails",
            "CEMSProductFeedStockDetails/AnnualQuantity",
            "its feedstocks come to",
            partial(_tons_of, "Feedstock"),
            Ratio("0.15", "4.5", "100", _SLIPS),
            ("The sum of the unit's products", partial(_tons_of, "Product")),
        ),
    ),
    # Cracking yields from a quarter (gas oil) to four fifths (ethane) as ethylene.
    against(
        _ETHYLENE_UNIT,
        _QUANTITY,
        "the unit's feedstocks yield about",
        _ethylene_of_feedstocks,
        Ratio("0.25", "2", "100", _SLIPS),
    ),
    *map(_streams_once, STREAMS_OF),
    entered_once("MassBalanceDetails", AVERAGES, "UnqiueIdentifier", SIDE, "Name"),
    entered_once(
        "SubPartX",
        "MassBalanceDetails",
        "AnnualCO2Emissions",
        when=not_zero("AnnualCO2Emissions"),
    ),
    entered_once(_ETHYLENE_UNIT, "OffGasCombustionUnitDetails", "CombustionUnitID"),
    entered_once(
        _ETHYLENE_UNIT,
        "FeedStockNameQuantityDetails",
        "FeedstockName",
        "OtherFeedStockName",
    ),
)
