"""A report that fails, and a like one that passes, for each of Subpart S's rules."""

from tests.rules.case import case
from tests.rules.editing import (
    after,
    drop,
    put,
    swap,
)

UNSOLD = "isByProductSoldIndicator[.='N']"


def every(element, text):
    def edit(root):
        for found in root.iter(element):
            found.text = text

    return edit


CASES = [
    case(
        "s-cems",
        "s",
        "web forms",
        after("NoCemsLimeUnitDetails", "<Tier4CEMSDetails/>"),
    ),
    case(
        "s-cems",
        "s",
        "CemsLimeUnitDetails",
        swap("NoCemsLimeUnitDetails", "<CemsLimeUnitDetails/>"),
    ),
    case("s-byproduct-details", "s", "no ByProductSoldDetails", put(UNSOLD, "Y")),
    case(
        "s-byproduct-details",
        "s",
        "no ByProductNotSoldDetails",
        drop("ByProductNotSoldDetails"),
        drop("ByProductDataDetails", every=True),
    ),
    case(
        "s-co2-use",
        "s",
        "no MethodUsedtoDetermineAmountofCO2",
        drop("MethodUsedtoDetermineAmountofCO2"),
    ),
    case(
        "s-co2-use",
        "s",
        "is reported only when",
        (),
        drop("CO2UseDetails/*[position() > 1]", every=True),
        put("isCO2UsedOnSiteIndicator", "N"),
    ),
]
