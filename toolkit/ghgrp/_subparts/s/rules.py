"""Subpart S, lime manufacturing."""

from ghgrp._rules.conditions import Condition, equals
from ghgrp._rules.node import Node
from ghgrp._rules.requirements import Forbidden, Row
from ghgrp._rules.rule import Rule
from ghgrp._rules.table import Table
from ghgrp._rules.vocabulary import (
    FRACTION,
    METRIC_TONS,
    NOT_NEGATIVE,
    OTHER,
    QUANTITY,
    REQUIRED,
    SHORT_TONS,
    SUBSTITUTION_FLAG,
    amount,
    describes,
    exactly_if,
    only_if,
    required,
    unit,
)
from ghgrp._schemas.model import Field
from ghgrp._subparts.common.gases import CO2, reports_gases, stated_co2
from ghgrp._subparts.common.names import (
    own_names,
)
from ghgrp._subparts.common.periods import (
    each_period_once,
)

_CEMS_ELEMENTS = (
    "CemsLimeUnitDetails",
    "Tier4CEMSDetails",
    "SubPartSReportingFormsDetails",
)

_NLA = "NLA Protocol method"
_IDLE = "give its methods as 'Did not operate', and each IsSubstitutedIndicator as N"

NO_CEMS = Rule("s-cems", "Kilns with CEMS are not reported in XML.", "S section III")
BYPRODUCT = Rule(
    "s-byproduct-details",
    "A byproduct has the details for sold or for unsold, as its indicator says.",
    "S Tables 10 to 13",
)
CO2_USE = Rule(
    "s-co2-use",
    "CO2 used on site, and only that, has its amount and method.",
    "S Table 14",
)


def _lacks_cems(subpart: Node) -> bool:
    return not any(subpart.has(e) or subpart.is_damaged(e) for e in _CEMS_ELEMENTS)


class _WebFormsOnly(Forbidden):
    """Told once, at the first of the elements."""

    def complaint(self, node: Node, field: Field, value: object) -> str | None:
        is_first = next(node.each_of(_CEMS_ELEMENTS)).obj is value
        return super().complaint(node, field, value) if is_first else None


def _has_emissions(details: Node) -> bool | None:
    co2 = stated_co2(details.above("SubPartS"))
    return None if co2 is None else co2 != 0


def _method(element: str, *described: str) -> dict[str, Row]:
    return {element: REQUIRED, f"Other{element}": describes(element, *described)}


def _analysis(oxide: str) -> dict[str, Row]:
    method = f"{oxide}MethodUsedtoDetermineChemicalComposition"
    return {
        f"{oxide}ChemicalCompositionAnalysis": _FLAG,
        method: REQUIRED,
        f"Other{method}": only_if(equals(method, _NLA, "Other"))
        + required(equals(method, _NLA), OTHER),
    }


_FLAG = REQUIRED + SUBSTITUTION_FLAG
_WEB_FORMS_ONLY = (
    _WebFormsOnly(
        rule=NO_CEMS,
        reason="EPA takes no XML from a lime plant with CEMS",
        hint="File the whole report, with all these emissions, through e-GGRT's web forms",
    ),
)
_INVENTORY = dict.fromkeys(
    ("BeginYearInventory", "EndYearInventory"), REQUIRED + SHORT_TONS
)
_EACH_MONTH = {
    "MonthName": REQUIRED,
    **_analysis("CaO"),
    **_analysis("MgO"),
    **_method("MethodUsedtoDetermineAmountSold", "Other"),
}
# With CEMS the subpart has all four gases.
_NO_KILN_HAS_CEMS = Condition("", lambda gas: _lacks_cems(gas.above("SubPartS")))
_IF_USED = exactly_if(equals("isCO2UsedOnSiteIndicator", "Y"), CO2_USE)

COMMON = (
    *reports_gases("SubPartS", "S Table 6", (CO2,), _NO_KILN_HAS_CEMS),
    own_names(
        "SubPartS",
        "S sections 3.0 and 4.0",
        ("product", "ProductName", ("NoCemsLimeUnitDetails/LimeProductDataDetails",)),
        ("byproduct", "ByProductName", ("NoCemsLimeUnitDetails/ByProductDataDetails",)),
    ),
    *each_period_once(
        "LimeProductDataDetails",
        "S Table 9",
        "MonthName",
        "MonthlyLimeProductDetails",
        idle=_IDLE,
    ),
    *each_period_once(
        "ByProductSoldDetails",
        "S Table 12",
        "MonthName",
        "MonthlyByProductDetails",
        idle=_IDLE,
    ),
)

TABLES = (
    # Other totals are checked against their units; this one has none.
    Table("SubPartS/GHGasInfoDetails", "S Table 6", GHGasQuantity=amount(NOT_NEGATIVE)),
    Table(
        "SubPartS",
        "S section III, Table 7",
        NoCemsLimeUnitDetails=required(Condition("there is no CEMS", _lacks_cems)),
        **dict.fromkeys(_CEMS_ELEMENTS, _WEB_FORMS_ONLY),
    ),
    Table(
        "NoCemsLimeUnitDetails",
        "S Tables 7, 8 and 14",
        AnnualLimeProductionCapacity=REQUIRED + SHORT_TONS,
        LimeProductDataDetails=required(Condition("the CO2 is not 0", _has_emissions)),
        CO2UseDetails=REQUIRED,
    ),
    Table(
        "NoCemsLimeUnitDetails/LimeProductDataDetails",
        "S Table 8, 98.196(b)(18)",
        ProductType=REQUIRED,
        ProductName=REQUIRED,
        OtherProductType=describes("ProductType", "Other"),
        AnnualQuantityLimeProductSold=SHORT_TONS,
        **_INVENTORY,
        MonthlyLimeProductDetails=REQUIRED,
    ),
    Table(
        "MonthlyLimeProductDetails",
        "S Table 9",
        **_EACH_MONTH,
        MassProduced=_FLAG,
        **_method("MethodUsedtoDetermineMassProduced", "Other"),
        MassSoldAnalysis=_FLAG,
    ),
    Table(
        "NoCemsLimeUnitDetails/ByProductDataDetails",
        "S Table 10",
        OtherByProductType=describes("ByProductType", "Other"),
        ByProductName=REQUIRED,
        isByProductSoldIndicator=REQUIRED,
        ByProductSoldDetails=exactly_if(
            equals("isByProductSoldIndicator", "Y"), BYPRODUCT
        ),
        ByProductNotSoldDetails=exactly_if(
            equals("isByProductSoldIndicator", "N"), BYPRODUCT
        ),
    ),
    Table(
        "NoCemsLimeUnitDetails/ByProductSoldDetails",
        "S Table 11",
        **_INVENTORY,
        MonthlyByProductDetails=REQUIRED,
    ),
    Table("MonthlyByProductDetails", "S Table 12", **_EACH_MONTH, AmountSold=_FLAG),
    Table(
        "NoCemsLimeUnitDetails/ByProductNotSoldDetails",
        "S Table 13",
        ByProductQuantity=_FLAG,
        AnnualCaOChemicalCompositionAnalysis=_FLAG,
        AnnualMgOChemicalCompositionAnalysis=_FLAG,
    ),
    Table(
        "CO2UseDetails",
        "S Table 14",
        isCO2UsedOnSiteIndicator=REQUIRED,
        AnnualAmountofCO2CapturedforUse=_IF_USED + METRIC_TONS,
        MethodUsedtoDetermineAmountofCO2=_IF_USED,
        OtherMethodUsedtoDetermineAmountofCO2=describes(
            "MethodUsedtoDetermineAmountofCO2", "Other method"
        ),
    ),
    Table(
        "AnnualAverageSIvtDetails",
        "the notes in EPA's v15.1 schema",
        AverageCalciumOxideContentValue=FRACTION
        + unit("calciumOxideContentUOM", "metric ton CaO/metric ton lime"),
        AverageMagnesiumOxideContentValue=FRACTION
        + unit("magnesiumOxideContentUOM", "metric ton MgO/metric ton lime"),
        AverageEmissionFactorValue=QUANTITY
        + unit("emissionFactorUOM", "metric tons CO2/ton lime"),
    ),
)
