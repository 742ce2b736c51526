"""Subpart G: CO2 against the feedstock, the ammonia and the urea."""

from collections.abc import Iterator
from decimal import Decimal

from ghgrp._rules.conditions import not_zero
from ghgrp._rules.doubts import against, entered_once, first_of, total
from ghgrp._rules.node import Node
from ghgrp._rules.plausible import POUNDS_FOR_METRIC_TONS, USUAL, Ratio
from ghgrp._subparts.common.ranges import CARBON_BY_MASS, CARBON_PER_GALLON

_UNITS = "NoCemsAmmoniaDetails/NoCemsAmmoniaUnitDetails"
_SLIPS = USUAL + POUNDS_FOR_METRIC_TONS
# Metric tons of CO2 to the ton. Reforming methane gives 0.97 in theory and about 1.2
# in practice; methanol and urea hold one carbon atom each.
_PER_AMMONIA, _PER_METHANOL, _PER_UREA = map(Decimal, ("1.2", "1.37", "0.733"))
# The report has no molecular weight, so a gas is taken as natural gas: 17 / 849.5.
_KG_PER_SCF = Decimal("0.02")
_CO2_PER_SCF = Decimal("0.0000544")  # Table C-1
_BY_FEEDSTOCK = Ratio("0.3", "3", slack="10", slips=_SLIPS)


def _co2_of_feedstock(unit: Node) -> Decimal | None:
    for averages in unit.each("AnnualAverageGIvtDetails"):
        state = averages.text("FeedStockType")
        amount = averages.number("SumVolumeOrMassValue")
        carbon = averages.number("AverageCarbonContentValue")
        usual = CARBON_PER_GALLON if state == "Liquid" else CARBON_BY_MASS
        if state is None or amount is None or carbon is None or carbon not in usual:
            return None
        # The averages have room for one feedstock only.
        months = "MonthlyNoCEMSFeedStockDetails/NoCEMSFeedStockDetails"
        if all(month.get("FeedStockType") == state for month in unit.each(months)):
            return amount * (_KG_PER_SCF if state == "Gas" else 1) * carbon * 44 / 12000
    return None


def _co2(subpart: Node) -> Decimal | None:
    """Of all units, unless one has a finding that would upset the sum."""
    if subpart.is_damaged(_UNITS) or subpart.is_damaged("Tier4CEMSDetails"):
        return None
    masses = list(_masses(subpart))
    return (
        None if not masses or None in masses else sum(filter(None, masses), Decimal(0))
    )


def _masses(subpart: Node) -> Iterator[Decimal | None]:
    for location in subpart.each("Tier4CEMSDetails"):
        yield location.number("AnnualCO2EmissionsMeasuredByCEMS")
    for unit in subpart.each(_UNITS):
        is_doubted = any(_FEEDSTOCK.test(unit))
        yield None if is_doubted else unit.number("AnnualCO2Emission")


def _co2_of_products(subpart: Node) -> Decimal | None:
    ammonia = subpart.number("TotalAnnualAmmoniaProduced")
    if ammonia is None or ammonia < 0:
        return None
    methanol = total(
        subpart.each(f"{_UNITS}/NoCemsAnnualMethanolProduced"), "MeasureValue"
    )
    return ammonia * _PER_AMMONIA + (methanol or 0) * _PER_METHANOL


def _co2_of_reforming(subpart: Node) -> Decimal | None:
    """Only where no CEMS measures fuel's CO2 too, or misses what went to urea."""
    return None if subpart.has("Tier4CEMSDetails") else _co2_of_products(subpart)


def _co2_of_monitored_gas(subpart: Node) -> Decimal | None:
    """Of liquids and solids the report has no carbon content to go by."""
    feedstocks = list(subpart.each("CemsAmmoniaDetails/FeedStockDetails"))
    if subpart.is_damaged("CemsAmmoniaDetails") or any(
        f.get("Quantity/volUOM") != "scf" for f in feedstocks
    ):
        return None
    scf = total(feedstocks, "Quantity")
    return None if scf is None else scf * _CO2_PER_SCF


def _measured(subpart: Node) -> Decimal | None:
    if subpart.has_lost("Tier4CEMSDetails"):
        return None
    return total(subpart.each("Tier4CEMSDetails"), "AnnualCO2EmissionsMeasuredByCEMS")


def _co2_in_urea(subpart: Node) -> Decimal | None:
    urea = subpart.number("AnnualUreaProduced")
    return None if urea is None else urea * _PER_UREA


_FEEDSTOCK = against(
    "NoCemsAmmoniaUnitDetails",
    "AnnualCO2Emission",
    "the year's feedstock and its average carbon content give about",
    _co2_of_feedstock,
    _BY_FEEDSTOCK,
)
CHECKS = (
    first_of(
        # A stack may carry fuel's CO2 too, and lacks what went to urea.
        against(
            "SubPartG",
            "CemsAmmoniaDetails/FeedStockDetails/Quantity",
            "the CEMS units' feedstock, as natural gas, gives about",
            _co2_of_monitored_gas,
            Ratio("0.2", "6", slack="10", slips=_SLIPS),
            stated=("The CO2 measured by CEMS", _measured),
        ),
        # Bought hydrogen lowers it. Coke, and fuel under a CEMS, raise it to about 4 t.
        *(
            against(
                "SubPartG",
                "TotalAnnualAmmoniaProduced",
                "the TotalAnnualAmmoniaProduced would give about",
                implied,
                Ratio(least, "4.5", slack="10", slips=_SLIPS),
                stated=("The units' CO2", lambda subpart: subpart.once(_co2)),
            )
            for implied, least in (
                (_co2_of_products, "0.3"),
                (_co2_of_reforming, "0.65"),
            )
        ),
        against(
            "SubPartG",
            "CO2Consumed",
            "it comes out of the units' CO2, which is",
            lambda subpart: subpart.once(_co2),
            Ratio("0", "1.1", slips=_SLIPS),
        ),
        # Some of a urea plant's CO2 may come from elsewhere.
        against(
            "SubPartG",
            "CO2Consumed",
            "the AnnualUreaProduced takes about",
            _co2_in_urea,
            Ratio("0.2", "2", slips=_SLIPS),
        ),
    ),
    entered_once(
        "SubPartG", _UNITS, "AnnualCO2Emission", when=not_zero("AnnualCO2Emission")
    ),
)
