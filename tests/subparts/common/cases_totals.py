"""Totals that cannot be formed, and figures that follow the wrong one of EPA's texts."""

from tests.rules.case import case
from tests.rules.editing import put

BIOGENIC = "TotalBiogenicCO2FacilitySubpartsCtoJJ"

CASES = [
    case(
        "total-blocked",
        "x",
        "CH4 of",
        put("CH4Emissions", 10**30),
    ),
    case(
        "texts-conflict",
        "d",
        "FAQ 322",
        put(BIOGENIC, "38593"),
        put(BIOGENIC, "38595"),
    ),
]
