"""A report that fails, and a like one that passes, for each of Subpart G's rules."""

from tests.rules.case import case
from tests.rules.editing import (
    drop,
    put,
)

SAMPLE = "CarbonContentofFeedStock"
MONTHLY = "NoCEMSFeedStockDetails"


CASES = [
    case(
        "g-feedstock-state",
        "g",
        "no GaseousFeedStockDetails",
        drop("GaseousFeedStockDetails"),
    ),
    case(
        "g-feedstock-state",
        "g",
        "only when FeedStockType is 'Gas'",
        put(f"{MONTHLY}/FeedStockType", "Liquid"),
    ),
    case(
        "g-feedstock-state",
        "g",
        "must be 'Flow meter' or 'Other'",
        put(f"{MONTHLY}/QuantityDeterminationMethod", "Company records"),
    ),
    case(
        "g-feedstock-state",
        "g",
        "must be 'Company records' or 'Other'",
        put("QuantityDeterminationMethod[.='Company records']", "Flow meter"),
    ),
    case("g-supplier-sample", "g", f"no {SAMPLE}", drop(SAMPLE)),
    case(
        "g-supplier-sample",
        "g",
        f"no {SAMPLE}",
        put("BasisforCarbonContent[.='ASTM D5373-08']", "Supplier records"),
    ),
]
