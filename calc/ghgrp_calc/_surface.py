"""What the toolkit may use besides the public names. Nothing here is released."""

from ghgrp_calc._arithmetic import own_context, round_half_up, show
from ghgrp_calc._constants import (
    HEAVIEST_CO2_STREAM,
    KG_PER_TON,
    LIGHTEST_CO2_STREAM,
    molar_volume,
)
from ghgrp_calc._editions import FIRST_YEAR
from ghgrp_calc._figure import calculation
from ghgrp_calc._fuel_tables import BIOMASS, COAL
from ghgrp_calc._fuels import is_biomass, rows_named
from ghgrp_calc._gases import potential, potentials_in_words
from ghgrp_calc._report.api import supplied_potentials
from ghgrp_calc._report.applying import has_roll_up
from ghgrp_calc._report.elements import copy_of, passes_through
from ghgrp_calc._report.subparts import ROLL_UPS
from ghgrp_calc._report.survey import held, side_of, supplied_sides
from ghgrp_calc._report.tons import Inventory
from ghgrp_calc.combustion._annual import FuelUse
from ghgrp_calc.combustion._biogenic import default_share
from ghgrp_calc.combustion._fuel_use import FuelFigures, fuel_figures

__all__ = [
    "BIOMASS",
    "COAL",
    "FIRST_YEAR",
    "HEAVIEST_CO2_STREAM",
    "KG_PER_TON",
    "LIGHTEST_CO2_STREAM",
    "ROLL_UPS",
    "FuelFigures",
    "FuelUse",
    "Inventory",
    "calculation",
    "copy_of",
    "default_share",
    "fuel_figures",
    "has_roll_up",
    "held",
    "is_biomass",
    "molar_volume",
    "own_context",
    "passes_through",
    "potential",
    "potentials_in_words",
    "round_half_up",
    "rows_named",
    "show",
    "side_of",
    "supplied_potentials",
    "supplied_sides",
]
