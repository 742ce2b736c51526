"""What EPA has retired from Subpart X."""

from ghgrp._schemas.retired import Retired

RETIRED = Retired(
    elements={
        (
            "SubPartX",
            "CEMSProductFeedStockDetails",
            "PhysicalState",
        ): "Subpart X instructions, Table 7",
    },
)
