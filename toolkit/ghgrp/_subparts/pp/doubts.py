"""Subpart PP: end uses and transfers against supply, and quarters against each other."""

from collections.abc import Iterator
from decimal import Decimal

from ghgrp._rules.conditions import not_zero
from ghgrp._rules.doubts import (
    DISAGREE,
    against,
    entered_once,
    first_of,
    one_block,
    steady,
    total,
)
from ghgrp._rules.node import Node
from ghgrp._rules.plausible import POUNDS_FOR_METRIC_TONS, PROPERTIES, USUAL, Ratio
from ghgrp._rules.rule import Fault, Rule, Years
from ghgrp._rules.wording import figure
from ghgrp._subparts.common.gases import stated_co2
from ghgrp._subparts.common.names import repeats
from ghgrp._subparts.pp.end_uses import GENERATORS, RR_FACILITIES, SEQUESTRATION, USES
from ghgrp._subparts.pp.meters import idle_quarter
from ghgrp._subparts.pp.rules import TRADES

_SLIPS = USUAL + POUNDS_FOR_METRIC_TONS
# Stocks, losses and the customers' own meters keep the two a little apart.
_ALL_OF_SUPPLY = Ratio("0.8", "1.25", slack="10", slips=_SLIPS)


_OUTLIERS = (
    steady("MeterDetails", "MassDetails", "QuarterName", "MassofCO2"),
    steady("MeterDetails", "VolumeDetails", "QuarterName", "VolumetricFlowofCO2"),
    *(
        steady("MeterDetails", quarters, "QuarterName", element, PROPERTIES)
        for quarters, element in (
            ("MassDetails", "ConcentrationofCO2"),
            ("VolumeDetails", "ConcentrationofCO2WeightPercent"),
            ("VolumeDetails", "ConcentrationofCO2VolumePercent"),
        )
    ),
)


def _used(subpart: Node) -> Decimal | None:
    keys = ("ApplicationName", "ImportExport", "OtherApplicationName")
    if subpart.has_lost(USES) or any(repeats(subpart.each(USES), *keys)):
        return None
    return total(subpart.each(USES), "QuantityofCO2")


def _supplied(subpart: Node) -> Decimal | None:
    """Imports and exports both have end uses, so here they do not offset each other."""
    is_trader = TRADES.holds(subpart)
    if is_trader is None or subpart.has_lost("MeterDetails"):
        return None
    if subpart.has("PP4CO2Details"):
        return _in_containers(subpart)
    metered = Decimal(0)
    for meter in subpart.each("MeterDetails"):
        if (mass := meter.number("AnnualMassofCO2")) is None or mass < 0:
            return None
        metered += (
            -mass if meter.get("MeterSegregationLocation") == "DownStream" else mass
        )
    # Where the stated total fits, a meter is at fault, and its arithmetic says so.
    stated, used = stated_co2(subpart), subpart.once(_used)
    if stated and used and _ALL_OF_SUPPLY.holds(used, abs(stated)):
        return None
    return metered if subpart.has("MeterDetails") else None


def _in_containers(subpart: Node) -> Decimal | None:
    block, *others = subpart.each("PP4CO2Details")
    kind = subpart.text("ImporterExporterType")
    masses = [
        block.number(f"AnnualMassofCO2{way}ed")
        for way in ("Import", "Export")
        if way in (kind or "")
    ]
    if others or not masses or None in masses:
        return None
    return sum(filter(None, masses), Decimal(0))


def _has_odd_quarter(meter: Node) -> bool:
    """That is the likelier cause of a wrong supply, and is told itself."""
    quarters = meter.each_of(("MassDetails", "VolumeDetails"))
    return any(any(check.test(meter)) for check in _OUTLIERS) or any(
        any(idle_quarter.test(quarter)) for quarter in quarters
    )


def _uses_against_supply(subpart: Node) -> Iterator[Fault]:
    used = subpart.once(_used)
    if used is None or (supplied := _supplied(subpart)) is None or supplied < 0:
        return
    name, origin = "The sum of the end uses", "the CO2 supplied is"
    doubt = _ALL_OF_SUPPLY.doubt(name, used, origin, supplied)
    if doubt and not any(map(_has_odd_quarter, subpart.each("MeterDetails"))):
        largest = max(subpart.each(USES), key=lambda u: u.number("QuantityofCO2") or 0)
        yield Fault(largest, f"{doubt}.", element="QuantityofCO2")


def _sequestered(subpart: Node) -> Decimal | None:
    uses = (u for u in subpart.each(USES) if u.get("ApplicationName") == SEQUESTRATION)
    return total(uses, "QuantityofCO2")


def _transferred(subpart: Node) -> Decimal | None:
    if any(repeats(subpart.each(RR_FACILITIES), "Ghgrpid")):
        return None
    return total(subpart.each(RR_FACILITIES), "Co2Quantity")


CHECKS = (
    first_of(
        DISAGREE.at("SubPartPP")(_uses_against_supply),
        # A supplier may also sequester some CO2 itself.
        against(
            "SubPartPP",
            f"{RR_FACILITIES}/Co2Quantity",
            "the end use of sequestration under Subpart RR has",
            _sequestered,
            Ratio("0.15", "1.05", slips=_SLIPS),
            ("The CO2 transferred to Subpart RR facilities", _transferred),
        ),
    ),
    entered_once(
        "SubPartPP",
        "MeterDetails",
        *("AnnualMassofCO2", "MassDetails", "VolumeDetails"),
        when=not_zero("AnnualMassofCO2"),
    ),
    entered_once("SubPartPP", RR_FACILITIES, "Ghgrpid"),
    entered_once("SubPartPP", GENERATORS, "Ghgrpid"),
    one_block("SubPartPP", "PP4CO2Details", "the whole company (PP section 4.0)"),
)


@Rule(
    "pp-sequestration-site",
    "CO2 sequestered under Subpart RR names its facility, wherever it was captured.",
    "PP section 8.0",
    "warning",
    Years(2016),
).at("SubPartPP")
def sequestration_site(subpart: Node) -> Iterator[Fault]:
    # With a generating unit, both texts ask for it, and it is an error.
    if any(
        subpart.has(e) or subpart.is_damaged(e) for e in (RR_FACILITIES, GENERATORS)
    ):
        return
    mass = _sequestered(subpart)
    if mass and not subpart.above("SubPartInformation").has("SubPartRR"):
        yield Fault(
            subpart,
            f"{figure(mass)} t go to sequestration under Subpart RR, but there is no "
            f"{RR_FACILITIES}. PP section 8.0 asks for it with any transfer, and Table 15 "
            "only for CO2 from a generating unit. It is safest to name the facilities.",
            element=RR_FACILITIES,
        )
