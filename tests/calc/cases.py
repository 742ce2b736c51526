"""One worked case or more for each equation.

Each result is the arithmetic in the comment above it, which follows the regulation's
terms and never ran through the package. `amounts` names the arguments in which the
result is proportional.
"""

from typing import NamedTuple

import ghgrp_calc as calc
from ghgrp_calc import (
    ammonia,
    combustion,
    electricity,
    flares,
    lime,
    petrochemicals,
    suppliers,
)

GAS = "Natural Gas (Weighted U.S. Average)"
OIL = "Distillate Fuel Oil No. 2"
WOOD = "Wood and Wood Residuals (dry basis)"


class Case(NamedTuple):
    label: str
    function: object
    arguments: dict
    amounts: tuple
    unrounded: str
    rounded: str | None


def case(label, function, results, amounts="", **arguments):
    unrounded, _, rounded = results.partition(" -> ")
    return Case(
        label, function, arguments, tuple(amounts.split()), unrounded, rounded or None
    )


def months(*values, rest=0):
    return [*values, *[rest] * (12 - len(values))]


def stream(name, unit, quantity, carbon, **more):
    return petrochemicals.Stream(
        name=name, unit=unit, quantity=months(*quantity), carbon_content=carbon, **more
    )


# fmt: off
CASES = [
    # 1000 + 2.5 x 28 + 0.4 x 265 + 0.001 x 23500
    case("A-1", calc.co2e, "1199.5 -> 1199.5", "metric_tons", year=2024,
         metric_tons={"CO2": 1000, "CH4": "2.5", "N2O": "0.4", "SF6": "0.001"}),
    # 0.001 x 1000 x 24.93 x 93.28
    case("C-1", combustion.default_heat_co2, "2325.4704 -> 2325.5", "quantity",
         fuel="Bituminous", quantity=1000, year=2020),
    # 0.001 x 1000 x 24.93 x 93.40
    case("C-1", combustion.default_heat_co2, "2328.462 -> 2328.5", "quantity",
         fuel="Bituminous", quantity=1000, year=2012),
    # 0.001 x 1000 x 17.48 x 0.6 x 93.80
    case("C-1", combustion.default_heat_co2, "983.7744 -> 983.8", "quantity",
         fuel=WOOD, quantity=1000, moisture_percent=40, year=2020),
    # 0.001 x 0.1 x 250000 x 53.06
    case("C-1a", combustion.billed_gas_co2, "1326.5 -> 1326.5", "therms",
         therms=250000, year=2020),
    # 0.001 x 1234 x 53.06
    case("C-1b", combustion.billed_gas_co2, "65.47604 -> 65.5", "mmbtu",
         mmbtu=1234, year=2020),
    # 0.001 x 50000 x 0.14 x 73.96
    case("C-2a", combustion.measured_heat_co2, "517.72 -> 517.7", "quantity",
         fuel=OIL, quantity=50000, hhv_mmbtu_per_unit="0.14", year=2020),
    # (24 x 100 + 26 x 300) / 400
    case("C-2b", combustion.weighted_mean, "25.5", "samples",
         samples=[24, 26], quantity=[100, 300]),
    case("Arithmetic mean", combustion.arithmetic_mean, "26", "samples",
         samples=[24, 25, 29]),
    # 0.001 x 200,000,000 x 0.0015 x 90.7
    case("C-2c", combustion.steam_co2, "27210 -> 27210.0", "steam_lb",
         fuel="Municipal Solid Waste", steam_lb=200_000_000, mmbtu_per_lb="0.0015",
         year=2020),
    # 44/12 x 1200 x 0.75 x 0.91
    case("C-3", combustion.solid_fuel_co2, "3003 -> 3003.0", "mass_short_tons",
         mass_short_tons=1200, carbon_fraction="0.75"),
    # 44/12 x 30000 x 2.8 x 0.001
    case("C-4", combustion.liquid_fuel_co2, "308 -> 308.0", "volume_gallons",
         volume_gallons=30000, carbon_kg_per_gallon="2.8"),
    # 1000 kg-moles x 18 x 0.75 = 13500 kg C; x 44/12 x 0.001
    case("C-5", combustion.gaseous_fuel_co2, "49.5 -> 49.5", "volume_scf",
         volume_scf=849500, carbon_fraction="0.75", molecular_weight=18,
         standard_temperature_f=68),
    case("C-5", combustion.gaseous_fuel_co2, "49.5 -> 49.5", "volume_scf",
         volume_scf=836600, carbon_fraction="0.75", molecular_weight=18,
         standard_temperature_f=60),
    # (0.7 x 500 x 16 + 0.8 x 100 x 20) / (500 x 16 + 100 x 20)
    case("C-5A", combustion.mean_carbon_content, "0.72",
         carbon_fraction=["0.7", "0.8"], molecular_weight=[16, 20],
         volume_scf=[500, 100]),
    # (16 x 100 + 20 x 300) / 400
    case("C-5B", combustion.mean_molecular_weight, "19", "molecular_weight",
         molecular_weight=[16, 20], volume_scf=[100, 300]),
    # 5.18e-7 x 12 x 5,000,000
    case("C-6", combustion.cems_co2_rate, "31.08", "flow_scf_per_hour",
         co2_percent=12, flow_scf_per_hour=5_000_000),
    # 31.08 x 90/100
    case("C-7", combustion.moisture_corrected_rate, "27.972", "metric_tons_per_hour",
         metric_tons_per_hour="31.08", moisture_percent=10),
    # 30.04 x 1 + 20.04 x 0.5
    case("Tier 4 sum", combustion.cems_co2, "40.06 -> 40.1", "metric_tons_per_hour",
         metric_tons_per_hour=["30.04", "20.04"], operating_fraction=[1, "0.5"]),
    # 0.001 x 1000 x 24.93 x 0.011, then with the coal option's 0.001
    case("C-8", combustion.default_heat_ch4_or_n2o, "0.27423 -> 0.27", "quantity",
         gas="CH4", fuel="Bituminous", quantity=1000, year=2020),
    case("C-8", combustion.default_heat_ch4_or_n2o, "0.02493 -> 0.02", "quantity",
         gas="CH4", fuel="Bituminous", quantity=1000, year=2020, coal_option=True),
    # 0.001 x 1000 x 24.93 x 0.0016: the option is for CH4 only
    case("C-8", combustion.default_heat_ch4_or_n2o, "0.039888 -> 0.040", "quantity",
         gas="N2O", fuel="Bituminous", quantity=1000, year=2020, coal_option=True),
    # 0.001 x 250000 x 0.1 x 0.001
    case("C-8a", combustion.billed_gas_ch4_or_n2o, "0.025 -> 0.03", "therms",
         gas="CH4", therms=250000, year=2020),
    # 0.001 x 45000 x 0.0001
    case("C-8b", combustion.billed_gas_ch4_or_n2o, "0.0045 -> 0.005", "mmbtu",
         gas="N2O", mmbtu=45000, year=2020),
    # 0.001 x 0.14 x 0.003 x 50000: the option is for coal only
    case("C-9a", combustion.measured_heat_ch4_or_n2o, "0.021 -> 0.02", "quantity",
         gas="CH4", fuel=OIL, quantity=50000, hhv_mmbtu_per_unit="0.14", year=2020,
         coal_option=True),
    # 0.001 x 200,000,000 x 0.0015 x 0.0042
    case("C-9b", combustion.steam_ch4_or_n2o, "1.26 -> 1.260", "steam_lb",
         gas="N2O", fuel="Municipal Solid Waste", steam_lb=200_000_000,
         mmbtu_per_lb="0.0015", year=2020),
    # 0.001 x 400000 x 0.0072
    case("C-10", combustion.heat_input_ch4_or_n2o, "2.88 -> 2.88", "heat_input_mmbtu",
         gas="Methane", fuel=WOOD, heat_input_mmbtu=400000, year=2020),
    # 0.91 x 5000 x 0.5 x 44/100
    case("C-11", combustion.sorbent_co2, "1001 -> 1001.0", "sorbent_short_tons",
         sorbent_short_tons=5000, moles_co2_per_mole="0.5",
         sorbent_molecular_weight=100),
    # (12 x 2,000,000 x 1 + 10 x 1,000,000 x 0.5) / 100
    case("C-12", combustion.cems_co2_volume, "290000", "flow_scf_per_hour",
         co2_percent=[12, 10], flow_scf_per_hour=[2_000_000, 1_000_000],
         operating_fraction=[1, "0.5"]),
    # 2,000,000 x 1800 x 12000 / 1,000,000
    case("C-13", combustion.fossil_co2_volume, "43200000", "quantity",
         quantity=2_000_000, f_factor_scf_per_mmbtu=1800, hhv_btu_per_unit=12000),
    # (290000 - 72500) / 290000
    case("C-14", combustion.biogenic_fraction, "0.75",
         total_scf=290000, fossil_scf=72500),
    # (1200 x 5e8 - 1e11) / (2000 x 4500 x 0.7)
    case("C-15", combustion.biomass_from_steam, "79365.079365",
         "steam_lb other_heat_input_btu", steam_lb=500_000_000,
         enthalpy_btu_per_lb=1200, other_heat_input_btu=10**11, hhv_btu_per_lb=4500,
         efficiency="0.7"),
    # 0.001 x 100000 x 93.80
    case("C-15a", combustion.heat_input_co2, "9380 -> 9380.0", "heat_input_mmbtu",
         fuel=WOOD, heat_input_mmbtu=100000, year=2020),
    # 1000 x (0.60 + 0.62 + 0.65 + 0.61)/4
    case("Biogenic share", combustion.biogenic_co2, "620 -> 620.0", "co2_metric_tons",
         co2_metric_tons=1000, biogenic_fraction=["0.60", "0.62", "0.65", "0.61"]),
    # (24.93 x 0.6 x 93.28 + 17.25 x 0.4 x 97.17) / 22
    case("C-16", combustion.blend_co2_factor, "93.897965", year=2020,
         shares={"Bituminous": "0.6", "Subbituminous": "0.4"}, hhv_mmbtu_per_unit=22),
    # The rule's example of a blend with a fifth unlisted: 0.625 x 0.138 + 0.375 x 0.135
    case("C-17", combustion.blend_heat_value, "0.136875", year=2020,
         shares={OIL: "0.5", "Kerosene": "0.3"}),
    # 2,204,600 / 1.1023
    case("Conversion to metric tons", electricity.metric_tons_co2,
         "2000000 -> 2000000.0", "short_tons", short_tons=2_204_600),
    # 0.001 x 14000 x 0.001 = 0.014 t, x 25; the rounded mass would give 0.3
    case("A-1", electricity.fuel_co2e, "0.35 -> 0.4", "heat_input_mmbtu",
         gas="CH4", fuel=GAS, heat_input_mmbtu=14000, year=2020),
    # 44 x 120000 / 24000
    case("G-1", electricity.carbon_burned_co2, "220 -> 220.0", "carbon_lb_per_day",
         carbon_lb_per_day=120000),
    # 1040 x 770 / 385 x 44 / 2000, then with oil's 1420
    case("G-4", electricity.heat_input_co2_rate, "45.76 -> 45.8",
         "heat_input_mmbtu_per_hour", fuel="natural gas", heat_input_mmbtu_per_hour=770),
    case("G-4", electricity.heat_input_co2_rate, "62.48 -> 62.5",
         "heat_input_mmbtu_per_hour", fuel="oil", heat_input_mmbtu_per_hour=770),
    # 5.7e-7 x 11 x 50,000,000
    case("F-11", electricity.wet_cems_co2_rate, "313.5 -> 313.5", "flow_scf_per_hour",
         co2_percent=11, flow_scf_per_hour=50_000_000),
    # 313.5 x 92/100
    case("F-2", electricity.dry_cems_co2_rate, "288.42 -> 288.4", "flow_scf_per_hour",
         co2_percent=11, flow_scf_per_hour=50_000_000, moisture_percent=8),
    # 0.059 x 350, and 0.081 x 350
    case("LM-11", electricity.low_mass_emissions_co2, "20.65 -> 20.7",
         "heat_input_mmbtu", fuel="natural gas", heat_input_mmbtu=350),
    case("LM-11", electricity.low_mass_emissions_co2, "28.35 -> 28.4",
         "heat_input_mmbtu", fuel="oil", heat_input_mmbtu=350),
    # 1e6 kg-moles x 17 x 0.72 + 2e6 x 16 x 0.75 = 36,240,000 kg C; x 44/12 x 0.001
    case("G-1", ammonia.gaseous_feedstock_co2, "132880 -> 132880.0", "volume_scf",
         volume_scf=months(849_500_000, 1_699_000_000),
         carbon_fraction=months("0.72", "0.75", rest=None),
         molecular_weight=months(17, 16, rest=None)),
    # (100000 x 2.4 + 50000 x 3) x 44/12 x 0.001
    case("G-2", ammonia.liquid_feedstock_co2, "1430 -> 1430.0", "volume_gallons",
         volume_gallons=months(100000, 50000), carbon_kg_per_gallon=months("2.4", 3)),
    # 12 x 1000 x 0.9 x 44/12 x 0.001
    case("G-3", ammonia.solid_feedstock_co2, "39.6 -> 39.6", "mass_kg",
         mass_kg=[1000] * 12, carbon_fraction="0.9"),
    # Added unrounded; rounded first, they would give 60.0
    case("G-4", ammonia.unit_co2, "60.12 -> 60.1",
         "gaseous_metric_tons liquid_metric_tons solid_metric_tons",
         gaseous_metric_tons="10.04", liquid_metric_tons="20.04",
         solid_metric_tons="30.04"),
    # 10.0 + 20.0 + 30.1
    case("G-5", ammonia.facility_co2, "60.1 -> 60.1",
         units_metric_tons=["10.04", "20.04", "30.05"]),
    # (0.7848 x 0.95 + 1.0918 x 0.02) = 0.767396; x 2000/2205
    case("S-1", lime.lime_emission_factor, "0.696051",
         cao_fraction="0.95", mgo_fraction="0.02"),
    # (0.7848 x 0.5 + 1.0918 x 0.1) = 0.50158; x 2000/2205
    case("S-2", lime.byproduct_emission_factor, "0.454948",
         cao_fraction="0.5", mgo_fraction="0.1"),
    # 0.50158 x 2000/2205 x 2205
    case("S-3", lime.unsold_byproduct_co2, "1003.16 -> 1003.2", "mass_short_tons",
         mass_short_tons=2205, cao_fraction="0.5", mgo_fraction="0.1"),
    # Lime: 0.767396 x 20000 + 0.70632 x 2000; sold: 0.50158 x 4000; unsold: 1003.16
    case("S-4", lime.facility_co2, "19770.04 -> 19770.0",
         lime=[lime.Product(name="High calcium", mass_short_tons=months(22050, 2205),
                            cao_fraction=months("0.95", "0.9"),
                            mgo_fraction=months("0.02", 0))],
         sold_byproducts=[lime.Product(name="Kiln dust", mass_short_tons=months(4410),
                                       cao_fraction="0.5", mgo_fraction="0.1")],
         unsold_metric_tons=["1003.16"]),
    # 1000 kg-moles x 30 x 0.8 at 68 F, and again at 60 F; less 20000 kg x 0.85
    case("X-1", petrochemicals.gaseous_net_carbon, "31000",
         feedstocks=[stream("Ethane", "scf", [849500, 836600], "0.8",
                            molecular_weight=30, standard_temperature_f=months(68, 60))],
         products=[stream("Ethylene", "kg", [20000], "0.85")]),
    # 1000 gallons x 3.2 - 10000 kg x 0.375
    case("X-2", petrochemicals.liquid_net_carbon, "-550",
         feedstocks=[stream("Gas oil", "gallons", [1000], "3.2")],
         products=[stream("Methanol", "kg", [4000, 6000], "0.375")]),
    # 0 - 5000 x 0.97
    case("X-3", petrochemicals.solid_net_carbon, "-4850",
         products=[stream("Carbon black", "kg", [5000], "0.97")]),
    # 0.001 x 44/12 x 25600
    case("X-4", petrochemicals.mass_balance_co2, "93.866667 -> 93.9",
         "gaseous_carbon_kg liquid_carbon_kg solid_carbon_kg",
         gaseous_carbon_kg=31000, liquid_carbon_kg=-550, solid_carbon_kg=-4850),
    # (1000 x 20 x 0.75 + 2000 x 30 x 0.8) = 63000 kg C; x 44/12 x 0.98 x 0.001
    case("Y-1a", flares.carbon_content_co2, "226.38 -> 226.4", "volume_scf",
         volume_scf=[836600, 1673200], molecular_weight=[20, 30],
         carbon_fraction=["0.75", "0.8"], standard_temperature_f=60),
    case("Y-1a", flares.carbon_content_co2_by_mass, "226.38 -> 226.4", "mass_kg",
         mass_kg=[20000, 60000], carbon_fraction=["0.75", "0.8"]),
    # 1000 kg-moles x 0.044 x (0.05 + 0.98 x (0.6 + 0.2 x 3)) = 53.944,
    # and 2000 x 0.044 x (0.1 + 0.98 x (0.5 + 0.1 x 3)) = 77.792
    case("Y-1b", flares.composition_co2, "131.736 -> 131.7", "volume_scf",
         volume_scf=[849500, 1699000], co2_percent=[5, 10], standard_temperature_f=68,
         compounds=[
             flares.Compound(name="Methane", carbon_atoms=1, mole_percent=[60, 50]),
             flares.Compound(name="Propane", carbon_atoms=3, mole_percent=[20, 10])]),
    # 0.98 x 0.001 x (2 x 1000 + 3 x 800) x 60
    case("Y-2", flares.heat_content_co2, "258.72 -> 258.7", "volume_million_scf",
         volume_million_scf=[2, 3], hhv_btu_per_scf=[1000, 800]),
    # 0.98 x 0.001 x (10 x 900 x 60 + 44/12 x 1000 x 30 x 0.8)
    case("Y-3", flares.estimated_co2, "615.44 -> 615.4",
         "normal_volume_million_scf event_volume_scf",
         normal_volume_million_scf=10, hhv_btu_per_scf=900, event_volume_scf=[849500],
         event_molecular_weight=[30], event_carbon_fraction=["0.8"],
         standard_temperature_f=68),
    case("Y-3", flares.estimated_co2, "529.2 -> 529.2", "normal_volume_million_scf",
         normal_volume_million_scf=10, hhv_btu_per_scf=900),
    # 5390 x 0.003/60 + 5390 x 0.02/0.98 x 16/44 x 0.4 = 0.2695 + 16
    case("Y-4", flares.ch4, "16.2695 -> 16.27", "co2_metric_tons",
         co2_metric_tons=5390,
         methane_carbon_fraction=flares.DEFAULT_METHANE_CARBON_FRACTION),
    # 5390 x 0.0006/60
    case("Y-5", flares.n2o, "0.0539 -> 0.054", "co2_metric_tons", co2_metric_tons=5390),
    # 100 x 0.9 + 200 x 0.95 + 300.5 x 0.99
    case("PP-1", suppliers.mass_meter_co2, "577.495 -> 577.5", "mass_metric_tons",
         mass_metric_tons=[100, 200, "300.5", 0], co2_fraction=["0.9", "0.95", "0.99", 0]),
    # 0.001868 x (1,000,000 x 0.9 + 3 x 500,000 x 1)
    case("PP-2", suppliers.volume_meter_co2, "4483.2 -> 4483.2", "volume_scm",
         volume_scm=[1_000_000, 500_000, 500_000, 500_000],
         density_metric_tons_per_scm=suppliers.CO2_DENSITY,
         co2_fraction=["0.9", 1, 1, 1]),
    # 100.1 + 200.1
    case("PP-3a", suppliers.total_co2, "300.2 -> 300.2",
         meters_metric_tons=["100.05", "200.05"]),
    # 100.1 + 200.1 - 50.0
    case("PP-3b", suppliers.segregated_co2, "250.2 -> 250.2",
         main_metric_tons=["100.05", "200.05"], on_site_metric_tons=["50.04"]),
    # 0.034 + 0.034 + 20
    case("PP-4", suppliers.container_co2, "20.068 -> 20.1", "mass_metric_tons",
         mass_metric_tons=["0.034", "0.034", 20]),
]
# fmt: on
