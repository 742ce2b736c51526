"""A report that fails, and a like one that passes, for each of Subpart S's rules."""

from tests.rules.case import case
from tests.rules.editing import (
    after,
    drop,
    every,
    put,
    swap,
    twice,
)

UNSOLD = "isByProductSoldIndicator[.='N']"

CAO, MGO = "AverageCalciumOxideContentValue", "AverageMagnesiumOxideContentValue"
DOLOMITIC = "AnnualAverageSIvtDetails[2]"
SOLD, MADE = "AnnualQuantityLimeProductSold", "MethodUsedtoDetermineMassProduced"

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
    case(
        "missing-element",
        "s",
        "no LimeProductDataDetails",
        (),
        put("GHGasQuantity", 0),
        drop("LimeProductDataDetails", every=True),
    ),
    case(
        "figures-disagree",
        "s",
        "pounds and short tons",
        put("GHGasQuantity", 611769000),
        put("GHGasQuantity", 430000),
    ),
    case(
        "figures-disagree",
        "s",
        "AnnualLimeProductionCapacity is 520,000",
        put(SOLD, 3171500),
        put(SOLD, 0),
    ),
    case(
        "figures-disagree",
        "s",
        "is 30,588.5, but the lime sold",
        put("GHGasQuantity", "30588.5"),
    ),
    case(
        "figures-disagree",
        "s",
        "in every month",
        every(MADE, "Did not operate"),
        put(MADE, "Did not operate"),
    ),
    case(
        "figures-disagree",
        "s",
        "is 4,150,000",
        put("AnnualAmountofCO2CapturedforUse", 4150000),
    ),
    # (0.7848 x 0.951 + 1.0918 x 0.012) x 2000/2205
    case(
        "figures-disagree",
        "s",
        "give 0.6888",
        put("AverageEmissionFactorValue", "0.8688"),
    ),
    case(
        "implausible-value", "s", "look swapped", [put(CAO, "0.012"), put(MGO, "0.951")]
    ),
    case(
        "implausible-value",
        "s",
        "look swapped",
        [put(f"{DOLOMITIC}/{CAO}", "0.401"), put(f"{DOLOMITIC}/{MGO}", "0.572")],
    ),
    case(
        "implausible-value",
        "s",
        "more than the whole",
        put(MGO, "0.06"),
        put(MGO, "0.04"),
    ),
    case(
        "implausible-value",
        "s",
        "is 0.412",
        put("AnnualAverageSIvtDetails[3]/ProductName", "Fines"),
        (),
        put("AnnualAverageSIvtDetails[3]/ProductType", "High calcium lime"),
    ),
    case(
        "figures-disagree",
        "s",
        "about 780,000,000",
        put("AnnualLimeProductionCapacity", 1040000000),
        put("AnnualLimeProductionCapacity", 5200000),
    ),
    case(
        "figures-disagree",
        "s",
        "The sum of BeginYearInventory is 12,84",
        put("BeginYearInventory", 12840000),
        put("BeginYearInventory", 64200),
    ),
    case(
        "figures-disagree",
        "s",
        "The lime sold is 3",
        every(SOLD, 150),
        every(SOLD, 0),
    ),
    case("entered-twice", "s", "entire facility", twice("NoCemsLimeUnitDetails")),
]
