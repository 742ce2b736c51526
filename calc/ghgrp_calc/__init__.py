"""The equations, factors, rounding and roll-ups of 40 CFR Part 98, in Decimal.

Each subpart's equations are in a module of their own and return a `Figure`, which can
explain itself.
"""

from . import ammonia, combustion, electricity, flares, lime, petrochemicals, suppliers
from ._errors import CalculationError, CalculationWarning
from ._figure import Figure, Term
from ._fuels import Fuel, fuels
from ._gases import co2e, roll_up, round_emissions, warming_potential
from ._missing import Substitution, substitute_missing
from ._report.api import DERIVED_FIELDS, derived_values, fill_totals, totals
from ._report.results import Contribution, Derived, SubpartTotals, Total, Totals

__all__ = [
    "DERIVED_FIELDS",
    "CalculationError",
    "CalculationWarning",
    "Contribution",
    "Derived",
    "Figure",
    "Fuel",
    "SubpartTotals",
    "Substitution",
    "Term",
    "Total",
    "Totals",
    "ammonia",
    "co2e",
    "combustion",
    "derived_values",
    "electricity",
    "fill_totals",
    "flares",
    "fuels",
    "lime",
    "petrochemicals",
    "roll_up",
    "round_emissions",
    "substitute_missing",
    "suppliers",
    "totals",
    "warming_potential",
]
