"""Constants that several subparts share."""

from decimal import Decimal

from ghgrp_calc._errors import CalculationError
from ghgrp_calc._figure import Term
from ghgrp_calc._inputs import Number, number

KG_PER_TON = 1000
# In t/scm, generously: at standard conditions methane has 0.0007 and butane 0.0025.
LIGHTEST_CO2_STREAM, HEAVIEST_CO2_STREAM = Decimal("0.0005"), Decimal("0.005")
_MOLAR_VOLUMES = {Decimal(68): Decimal("849.5"), Decimal(60): Decimal("836.6")}


def molar_volume(
    standard_temperature_f: Number | None, name: str = "standard_temperature_f"
) -> Term[Decimal]:
    """The rule's MVC, for gas volumes stated at 68 or at 60 degrees Fahrenheit."""
    degrees = None
    if standard_temperature_f is not None:
        degrees = number(name, standard_temperature_f)
    if degrees is None or degrees not in _MOLAR_VOLUMES:
        raise CalculationError(
            f"{name}: expected 60 or 68, the temperature in degrees Fahrenheit at which"
            f" the volumes are stated, got {standard_temperature_f!r}"
        )
    source = f"at {int(degrees)} F and 14.7 psia"
    return Term("MVC", _MOLAR_VOLUMES[degrees], "scf/kg-mole", source)


def co2_of_carbon(carbon_kg: Decimal) -> Decimal:
    """44/12 x carbon x 0.001: the metric tons of CO2 that kilograms of carbon make."""
    return 44 * carbon_kg / (12 * KG_PER_TON)
