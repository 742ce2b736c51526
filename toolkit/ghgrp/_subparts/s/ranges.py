"""The oxide contents that each type of lime can have, as fractions of its mass.

Pure dolomite calcines to 0.58 of CaO and 0.42 of MgO, and slaking adds up to a quarter
of water. The ranges leave room for impurities and unburnt stone besides.
"""

from functools import lru_cache

from ghgrp._rules.plausible import DIGIT, PERCENTAGE, Bounds

_RANGES = {
    "High calcium lime": (("0.7", "1"), ("0.002", "0.07")),
    "High-Calcium, Hydrated": (("0.55", "1"), ("0.002", "0.07")),
    "Magnesian lime": (("0.5", "0.96"), ("0.03", "0.38")),
    "Dolomitic lime": (("0.45", "0.7"), ("0.25", "0.45")),
    "Dolomitic, Hydrated": (("0.36", "0.7"), ("0.2", "0.45")),
    "Dead-Burned Dolomite/Refractory Lime": (("0.44", "0.7"), ("0.25", "0.45")),
    "Hydraulic lime": (("0.3", "0.95"), ("0", "0.25")),
}


@lru_cache(maxsize=32)
def oxides(lime_type: str | None) -> tuple[Bounds, Bounds]:
    """Of CaO and of MgO. A byproduct, or another type, may have any."""
    ranges = _RANGES.get(lime_type or "", (("0", "1"), ("0", "1")))
    cao, mgo = (
        Bounds(
            f"the usual {oxide} content of '{lime_type}'",
            *span,
            slips=DIGIT + PERCENTAGE,
        )
        for oxide, span in zip(("CaO", "MgO"), ranges, strict=True)
    )
    return cao, mgo
