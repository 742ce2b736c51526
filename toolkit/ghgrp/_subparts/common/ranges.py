"""The physical ranges of fuels, feedstocks and flare gas.

Each is as wide as the substances allow, yet narrow enough that a slip of one decimal
place leaves it. The measured figures are monthly values reported under Subpart C.
"""

from decimal import Decimal

from ghgrp._rules.conditions import equals
from ghgrp._rules.doubts import plausible
from ghgrp._rules.plausible import DIGIT, PERCENTAGE, Bounds
from ghgrp._rules.vocabulary import amount
from ghgrp_calc import Fuel

# Hydrogen is 2.016 and xylene 106. Measured: 4.2 to 47.
MOLECULAR_WEIGHT = Bounds("a gas's molecular weight", "2", "120", "kg/kg-mole")
# Blast furnace gas has 0.15 and wet wood 0.25.
CARBON_BY_MASS = Bounds(
    "a usual carbon content", "0.1", "1", "kg C per kg", (*DIGIT, *PERCENTAGE)
)
# Methanol has 1.1 and coal tar 4.2, so a mass fraction falls short. Measured: to 3.4.
CARBON_PER_GALLON = Bounds(
    "a liquid's carbon content", "0.95", "4.5", "kg C per gallon"
)

# By Table C-1's unit. From blast furnace gas to pentane, from methanol to tar, and
# from wet sludge to plastics.
HEATING_VALUES = {
    "scf": Bounds("a gas's heating value", "0.00005", "0.005", "mmBtu/scf"),
    "gallons": Bounds("a liquid's heating value", "0.04", "0.2", "mmBtu/gallon"),
    "short tons": Bounds("a solid's heating value", "4", "42", "mmBtu/short ton"),
}


def heating_value(fuel: Fuel) -> Bounds:
    """Measured, from 0.4 (wet wood) to 2.1 times Table C-1's default."""
    default = fuel.hhv_mmbtu_per_unit
    return Bounds(
        f"the usual heating value of {fuel.name}",
        default * Decimal("0.3"),
        default * Decimal("2.5"),
        HEATING_VALUES[fuel.unit].unit,
    )


# For an element whose carboncontentUOM says which of the two it is.
USUAL_CARBON = amount(
    plausible(CARBON_BY_MASS, equals("carboncontentUOM", "kgC/kg"))
    + plausible(CARBON_PER_GALLON, equals("carboncontentUOM", "kgC/gallon"))
)
