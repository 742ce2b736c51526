"""What EPA has retired from Subpart G."""

from ghgrp._schemas.retired import Retired

_TABLE_5 = "Subpart G instructions, Table 5"

RETIRED = Retired(
    # These attributes stood on substitution flags: no number loses its unit.
    elements={
        ("SubPartG", "Quantity", "@massUOM"): _TABLE_5,
        ("SubPartG", "Quantity", "@volUOM"): _TABLE_5,
        ("SubPartG", "CarbonContent", "@carboncontentUOM"): _TABLE_5,
        ("SubPartG", "MolecularWeight", "@molewtUOM"): _TABLE_5,
    },
)
