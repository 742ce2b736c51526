"""What EPA has retired from Subpart S."""

from ghgrp._schemas.retired import Retired

_TABLE_5 = "Subpart S instructions, Table 5"

RETIRED = Retired(
    elements={
        # These attributes stood on substitution flags: no number loses its unit.
        ("SubPartS", "MassProduced", "@massUOM"): _TABLE_5,
        ("SubPartS", "AmountSold", "@massUOM"): _TABLE_5,
        ("SubPartS", "ByProductQuantity", "@massUOM"): _TABLE_5,
        ("SubPartS", "AnnualCaOChemicalCompositionAnalysis", "@massUOM"): _TABLE_5,
        ("SubPartS", "AnnualMgOChemicalCompositionAnalysis", "@massUOM"): _TABLE_5,
        # The instructions do not say where it stood.
        (
            None,
            None,
            "Part75BiogenicEmissionsIndicator",
        ): "Subpart S instructions, section II",
    },
)
