"""Subpart X, petrochemicals: the CEMS and ethylene methods, and what all three share."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from decimal import Decimal

from ghgrp._rules.conditions import equals
from ghgrp._rules.node import Node
from ghgrp._rules.requirements import Renamed
from ghgrp._rules.rule import Fault, Rule, Years
from ghgrp._rules.table import Table
from ghgrp._rules.vocabulary import (
    CH4_TONS,
    FRACTION,
    METRIC_TONS,
    N2O_TONS,
    NOT_APPLICABLE,
    REQUIRED,
    describes,
    exactly_if,
    forbidden,
    identified_as,
    inside,
    one_of,
    required,
    unit,
)
from ghgrp._rules.wording import figure, quoted, series
from ghgrp._subparts.cems.rules import (
    SHARED_WITH_COMBUSTION,
    location_checks,
    location_tables,
    monitored_units,
)
from ghgrp._subparts.common.gases import reports_gases
from ghgrp._subparts.common.names import (
    LOCATION_NAME,
    UNIT_NAME,
    own_names,
    some_unit,
)
from ghgrp._subparts.common.periods import (
    IDLE_FLAGS,
    every_period,
)

EDC = "Ethylene dichloride"
INTEGRATED_EDC = f"{EDC} (integrated EDC/VCM process)"
PROCESS_UNIT = identified_as("Petrochemical process unit")
DECIMAL_FRACTION = unit("fractionUOM", "decimal fraction") + FRACTION
# A product or feedstock, under CEMS or mass balance.
STREAM = {
    "ProductOrFeedstockIndicator": REQUIRED,
    "Type": REQUIRED,
    "OtherType": describes("Type", "Other"),
    "AnnualQuantity": required(years=Years(2014)) + METRIC_TONS,
}
_UNIT_FRACTIONS = (
    "CarbonDioxideFractionProcessAndCombustion",
    "MethaneFraction",
    "NitrousOxideFraction",
)

EDC_RULE = Rule(
    "x-ethylene-dichloride",
    "The ethylene dichloride process is a separate element up to 2019, and part of the "
    "product's name from 2020.",
    "X Tables 5 and 11",
)
ETHYLENE_ONLY = Rule(
    "x-ethylene-only",
    "The ethylene method is for units that make ethylene.",
    "X Table 15",
)

_IF_SHARED = exactly_if(
    equals(
        "CEMSMonitoringLocation/Type",
        SHARED_WITH_COMBUSTION,
        "Industrial process or process unit shares a common stack with a stationary fuel",
        text="the stack is shared with combustion units",
    )
)
_EDC_OF_2020 = Renamed(
    rule=EDC_RULE,
    since=2020,
    successors={EDC: (INTEGRATED_EDC, f"{EDC} (stand-alone EDC process)")},
)
EDC_OF_CEMS = Rule(
    "x-cems-ethylene-dichloride",
    "From 2020 a CEMS unit, too, names its ethylene dichloride process.",
    "X Tables 5 and 7",
    "warning",
    Years(2020),
)
_CEMS_EDC = (
    replace(_EDC_OF_2020, years=Years(last=2019)),
    replace(
        _EDC_OF_2020,
        rule=EDC_OF_CEMS,
        note=". So says X Table 5, though for CEMS units Table 7 and Appendix A keep the old name",
    ),
)
_PRODUCT = REQUIRED + inside("ProductQuantity", REQUIRED)

UNITS = (
    "CEMSDetails/CEMSUnitDetails",
    "MassBalanceDetails",
    "StationaryCombustEthyleneDetails/StationaryCombustEthyleneUnitDetails",
)
COMMON = (
    *reports_gases("SubPartX", "X Table 6"),
    own_names(
        "SubPartX",
        "X Tables 4 and 8",
        ("unit", UNIT_NAME, (*UNITS, "FlareGasDetails/FlareGasUnitDetails")),
        ("monitoring location", LOCATION_NAME, ("CEMSDetails/XTier4CEMSDetails",)),
    ),
    some_unit("SubPartX", "X sections 2.0 to 4.0", UNITS),
    *monitored_units(
        "SubPartX/CEMSDetails",
        "X Table 10",
        "CEMSUnitDetails",
        "XTier4CEMSDetails",
        "XProcessUnits/ProcessUnitName",
    ),
    *location_checks("XTier4CEMSDetails", "X Tables 8 and 9"),
    # The schema itself refuses a repeated month.
    every_period(
        "ProductFeedStockDetails",
        "X Table 13",
        "MonthName",
        "MonthlyDetails",
        idle=IDLE_FLAGS,
    ),
)

TABLES = (
    Table(
        "XProductDetails",
        "X Tables 5, 7, 11 and 15",
        PetroChemicalProductType=REQUIRED,
        ProductQuantity=METRIC_TONS,
    ),
    Table(
        "MassBalanceDetails/XProductDetails",
        "X Table 5",
        PetroChemicalProductType=(_EDC_OF_2020,),
    ),
    Table(
        "CEMSUnitDetails/XProductDetails",
        "X Table 5",
        PetroChemicalProductType=_CEMS_EDC,
    ),
    Table(
        "SubPartX/CEMSDetails",
        "X Tables 7 and 8",
        CEMSUnitDetails=REQUIRED,
        XTier4CEMSDetails=REQUIRED,
        CombustionUnitIDDetails=forbidden(
            "no table of the instructions has it", NOT_APPLICABLE
        ),
    ),
    Table(
        "CEMSUnitDetails",
        "X Table 7",
        UnitIdentification=PROCESS_UNIT,
        XProductDetails=_PRODUCT,
        CEMSProductFeedStockDetails=required(years=Years(2014)),
    ),
    Table("CEMSProductFeedStockDetails", "X Table 7", **STREAM),
    *location_tables(
        "XTier4CEMSDetails",
        "X Tables 8 and 9",
        TotalCH4CombustionEmissions=_IF_SHARED + CH4_TONS,
        TotalN2OCombustionEmissions=_IF_SHARED + N2O_TONS,
        CEMSFuel=_IF_SHARED,
        XProcessUnits=REQUIRED,
    ),
    Table(
        "XProcessUnits",
        "X Table 10",
        ProcessUnitName=REQUIRED + inside("UnitName", REQUIRED),
        CarbonDioxideFractionProcessAndCombustion=REQUIRED + DECIMAL_FRACTION,
        MethaneFraction=_IF_SHARED + DECIMAL_FRACTION,
        NitrousOxideFraction=_IF_SHARED + DECIMAL_FRACTION,
    ),
    Table(
        "StationaryCombustEthyleneDetails",
        "X Table 15",
        StationaryCombustEthyleneUnitDetails=REQUIRED,
    ),
    Table(
        "StationaryCombustEthyleneUnitDetails",
        "X Table 15",
        UnitIdentification=PROCESS_UNIT,
        XProductDetails=_PRODUCT
        + inside("PetroChemicalProductType", one_of("Ethylene", rule=ETHYLENE_ONLY)),
        OffGasCombustionUnitDetails=REQUIRED,
        FeedStockNameQuantityDetails=REQUIRED,
    ),
    Table(
        "OffGasCombustionUnitDetails",
        "X Table 15",
        CombustionUnitID=REQUIRED,
        ProcessOffGasFraction=REQUIRED + DECIMAL_FRACTION,
    ),
    Table(
        "FeedStockNameQuantityDetails",
        "X Table 15",
        FeedstockName=REQUIRED,
        OtherFeedStockName=describes("FeedstockName", "Other"),
        FeedstockQuantity=REQUIRED + METRIC_TONS,
    ),
)


@Rule(
    "x-fraction-total",
    "The units' fractions of one stack or combustion unit add up to at most 1.",
    "X Tables 10 and 15",
).at("SubPartX")
def fraction_total(subpart: Node) -> Iterator[Fault]:
    for location in subpart.each("CEMSDetails/XTier4CEMSDetails"):
        for element in _UNIT_FRACTIONS:
            shares = location.each("XProcessUnits")
            yield from _more_than_whole(shares, element, "this monitoring location")
    by_burner = defaultdict(list)
    for share in subpart.each(
        "StationaryCombustEthyleneDetails/StationaryCombustEthyleneUnitDetails"
        "/OffGasCombustionUnitDetails"
    ):
        if burner := share.text("CombustionUnitID"):
            by_burner[burner].append(share)
    for burner, its_shares in by_burner.items():
        yield from _more_than_whole(its_shares, "ProcessOffGasFraction", quoted(burner))


@Rule(
    "x-unit-fraction",
    "Each unit on a stack has fractions of its own.",
    "X Table 10",
    "warning",
).at("XProcessUnits")
def unit_fraction(share: Node) -> Iterator[Fault]:
    names = share.get("ProcessUnitName/UnitName") or ()
    if len(names) > 1:
        yield Fault(
            share,
            f"One XProcessUnits holds the fractions of {series(map(quoted, names))}. "
            "Give each unit its own.",
            element="ProcessUnitName",
        )


def _more_than_whole(
    shares: Iterable[Node], element: str, whole: str
) -> Iterator[Fault]:
    total = slack = Decimal(0)
    last = None
    for share in shares:
        fraction = share.number(element)
        if fraction is not None and 0 < fraction <= 1:
            last = share
            total += fraction
            # These are estimates, each of which may have been rounded up.
            slack += Decimal("0.005")
    if last is not None and total > 1 + slack:
        yield Fault(
            last,
            f"The units' {element} values for {whole} add up to {figure(total)}. "
            "Correct them so that the sum is at most 1.",
            element=element,
            stated=total,
            expected=Decimal(1),
        )
