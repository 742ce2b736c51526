"""Subpart C, stationary fuel combustion: Equations C-1 to C-17, 40 CFR 98.33 and 34."""

from ghgrp_calc.combustion._biogenic import (
    biogenic_co2,
    biogenic_fraction,
    biomass_from_steam,
    cems_co2_volume,
    fossil_co2_volume,
    heat_input_co2,
)
from ghgrp_calc.combustion._blends import blend_co2_factor, blend_heat_value
from ghgrp_calc.combustion._carbon import (
    cems_co2,
    cems_co2_rate,
    gaseous_fuel_co2,
    liquid_fuel_co2,
    moisture_corrected_rate,
    solid_fuel_co2,
    sorbent_co2,
)
from ghgrp_calc.combustion._heat import (
    billed_gas_ch4_or_n2o,
    billed_gas_co2,
    default_heat_ch4_or_n2o,
    default_heat_co2,
    heat_input_ch4_or_n2o,
    measured_heat_ch4_or_n2o,
    measured_heat_co2,
    steam_ch4_or_n2o,
    steam_co2,
)
from ghgrp_calc.combustion._means import (
    arithmetic_mean,
    mean_carbon_content,
    mean_molecular_weight,
    weighted_mean,
)

__all__ = [
    "arithmetic_mean",
    "billed_gas_ch4_or_n2o",
    "billed_gas_co2",
    "biogenic_co2",
    "biogenic_fraction",
    "biomass_from_steam",
    "blend_co2_factor",
    "blend_heat_value",
    "cems_co2",
    "cems_co2_rate",
    "cems_co2_volume",
    "default_heat_ch4_or_n2o",
    "default_heat_co2",
    "fossil_co2_volume",
    "gaseous_fuel_co2",
    "heat_input_ch4_or_n2o",
    "heat_input_co2",
    "liquid_fuel_co2",
    "mean_carbon_content",
    "mean_molecular_weight",
    "measured_heat_ch4_or_n2o",
    "measured_heat_co2",
    "moisture_corrected_rate",
    "solid_fuel_co2",
    "sorbent_co2",
    "steam_ch4_or_n2o",
    "steam_co2",
    "weighted_mean",
]
