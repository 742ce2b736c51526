"""What EPA has retired from Subpart D."""

from ghgrp._schemas.retired import Retired

_FROM_2013 = "its name from 2013: Subpart D instructions, Table 7, and Table C-1"

RETIRED = Retired(
    renamed={
        ("FuelType", "coke"): ("Coal Coke", _FROM_2013),
        ("FuelType", "biodiesel"): ("Biodiesel (100%)", _FROM_2013),
    },
    # Subpart D instructions, Table 7.
    replaced={
        ("FuelType", "wood and wood residuals"): (
            "Wood and Wood Residuals (dry basis)",
        ),
        ("FuelType", "biogas (captured methane)"): (
            "Landfill Gas",
            "Other Biomass Gases",
        ),
    },
)
