"""What EPA has retired from Subpart PP."""

from ghgrp._schemas.retired import Retired
from ghgrp._subparts.pp.end_uses import OTHER_USE, USES_OF_2013

RETIRED = Retired(
    renamed={
        ("ApplicationName", "other"): (
            OTHER_USE,
            "Subpart PP instructions, section 5.0 and Table 12",
        ),
    },
    # Subpart PP instructions, section 5.0.
    replaced={
        ("ApplicationName", old.lower()): successors
        for old, successors in USES_OF_2013.successors.items()
    },
)
