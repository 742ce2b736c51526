"""The equations, factors, rounding and roll-ups of 40 CFR Part 98, in Decimal.

Each subpart's equations are in a module of their own and return a `Figure`, which can
explain itself.
"""

from ghgrp_calc import (
    ammonia,
    combustion,
    electricity,
    flares,
    lime,
    petrochemicals,
    suppliers,
)
from ghgrp_calc._errors import CalculationError, CalculationWarning
from ghgrp_calc._figure import Figure, Term
from ghgrp_calc._fuels import Fuel, fuels
from ghgrp_calc._gases import co2e, roll_up, round_emissions, warming_potential
from ghgrp_calc._missing import Substitution, substitute_missing
from ghgrp_calc._report.api import DERIVED_FIELDS, derived_values, fill_totals, totals
from ghgrp_calc._report.results import (
    Contribution,
    Derived,
    SubpartTotals,
    Total,
    Totals,
)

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
