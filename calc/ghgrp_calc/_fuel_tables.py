"""Tables C-1 and C-2 of 40 CFR Part 98, Subpart C, in their three editions.

The editions are those of 2010, of 78 FR 71904 (from 2013) and of 81 FR 89188 (from
2017). A fuel has one pair of heat value (mmBtu per unit) and CO2 factor (kg/mmBtu) if
that never changed, and otherwise two: to 2012, and from 2013. None means not listed.
"""

from typing import NamedTuple

EDITION_YEARS = (2010, 2013, 2017)
SHORT_TONS, GALLONS, SCF = "short tons", "gallons", "scf"


class Group(NamedTuple):
    """A row of Table C-2, in kg/mmBtu."""

    name: str
    ch4: str
    n2o: str


COAL = Group("coal and coke", "0.011", "0.0016")
_GAS = Group("natural gas", "0.001", "0.0001")
_OIL = Group("petroleum", "0.003", "0.0006")
FUEL_GAS = Group("fuel gas", "0.003", "0.0006")
_WASTE = Group("other solid fuels", "0.032", "0.0042")
_FURNACE = Group("blast furnace gas", "0.000022", "0.0001")
_OVEN = Group("coke oven gas", "0.00048", "0.0001")
_SOLID_BIOMASS = Group("solid biomass", "0.032", "0.0042")
WOOD = Group("wood and wood residuals", "0.0072", "0.0036")
_BIOGAS = Group("gaseous biomass", "0.0032", "0.00063")
_LIQUID_BIOMASS = Group("liquid biomass", "0.0011", "0.00011")

BIOMASS = (_SOLID_BIOMASS, WOOD, _BIOGAS, _LIQUID_BIOMASS)
UNCONFIRMED_TO_2012 = (_FURNACE, _LIQUID_BIOMASS)
# The note to Table C-2, for reporters in the IPCC's energy industry category.
COAL_OPTION_CH4 = "0.001"

NATURAL_GAS = "Natural Gas (Weighted U.S. Average)"
MUNICIPAL_WASTE, TIRES = "Municipal Solid Waste", "Tires"


class Family(NamedTuple):
    """Fuels with the same unit and, in each edition, the same row of Table C-2."""

    unit: str
    groups: tuple[Group | None, Group | None, Group | None]
    fuels: dict[str, tuple[str | None, ...]]


def _always(group: Group) -> tuple[Group, Group, Group]:
    return group, group, group


FAMILIES = (
    Family(
        SHORT_TONS,
        _always(COAL),
        {
            "Anthracite": ("25.09 103.54", "25.09 103.69"),
            "Bituminous": ("24.93 93.40", "24.93 93.28"),
            "Subbituminous": ("17.25 97.02", "17.25 97.17"),
            "Lignite": ("14.21 96.36", "14.21 97.72"),
            "Coke": ("24.80 102.04", None),
            "Coal Coke": (None, "24.80 113.67"),
            "Mixed (Commercial sector)": ("21.39 95.26", "21.39 94.27"),
            "Mixed (Industrial coking)": ("26.28 93.65", "26.28 93.90"),
            "Mixed (Industrial sector)": ("22.35 93.91", "22.35 94.67"),
            "Mixed (Electric Power sector)": ("19.73 94.38", "19.73 95.52"),
        },
    ),
    Family(SCF, _always(_GAS), {NATURAL_GAS: ("0.001028 53.02", "0.001026 53.06")}),
    Family(
        GALLONS,
        _always(_OIL),
        {
            "Asphalt and Road Oil": ("0.158 75.36",),
            "Aviation Gasoline": ("0.120 69.25",),
            "Butane": ("0.101 65.15", "0.103 64.77"),
            "Butylene": ("0.103 67.73", "0.105 68.72"),
            "Crude Oil": ("0.138 74.49", "0.138 74.54"),
            "Distillate Fuel Oil No. 1": ("0.139 73.25",),
            "Distillate Fuel Oil No. 2": ("0.138 73.96",),
            "Distillate Fuel Oil No. 4": ("0.146 75.04",),
            "Ethane": ("0.069 62.64", "0.068 59.60"),
            "Ethanol (petroleum)": ("0.084 68.44",),
            "Ethylene": ("0.100 67.43", "0.058 65.96"),
            "Heavy Gas Oils": ("0.148 74.92",),
            "Isobutane": ("0.097 64.91", "0.099 64.94"),
            "Isobutylene": ("0.103 67.74", "0.103 68.86"),
            "Kerosene": ("0.135 75.20",),
            "Kerosene-Type Jet Fuel": ("0.135 72.22",),
            "Liquefied petroleum gases (LPG)": ("0.092 62.98", "0.092 61.71"),
            "Lubricants": ("0.144 74.27",),
            "Motor Gasoline": ("0.125 70.22",),
            "Naphtha (<401 deg F)": ("0.125 68.02",),
            "Natural Gasoline": ("0.110 66.83", "0.110 66.88"),
            "Other Oil (>401 deg F)": ("0.139 76.22",),
            "Pentanes Plus": ("0.110 70.02",),
            "Petrochemical Feedstocks": ("0.129 70.97", "0.125 71.02"),
            # The one row that the third edition dropped.
            "Petroleum Coke (liquid)": ("0.143 102.41", "0.143 102.41", None),
            "Propane": ("0.091 61.46", "0.091 62.87"),
            "Propylene": ("0.091 65.95", "0.091 67.77"),
            "Residual Fuel Oil No. 5": ("0.140 72.93",),
            "Residual Fuel Oil No. 6": ("0.150 75.10",),
            "Special Naphtha": ("0.125 72.34",),
            "Unfinished Oils": ("0.139 74.49", "0.139 74.54"),
            "Used Oil": ("0.135 74.00", "0.138 74.00"),
        },
    ),
    Family(
        SHORT_TONS, (None, None, _OIL), {"Petroleum Coke (solid)": ("30.00 102.41",)}
    ),
    Family(SCF, (None, None, _OIL), {"Propane Gas": ("0.002516 61.46",)}),
    Family(
        SHORT_TONS,
        _always(_WASTE),
        {
            MUNICIPAL_WASTE: ("9.95 90.7",),
            TIRES: ("26.87 85.97", "28.00 85.97"),
        },
    ),
    Family(SHORT_TONS, (None, None, _WASTE), {"Plastics": ("38.00 75.00",)}),
    Family(SCF, _always(_FURNACE), {"Blast Furnace Gas": ("0.000092 274.32",)}),
    Family(SCF, _always(_OVEN), {"Coke Oven Gas": ("0.000599 46.85",)}),
    Family(SCF, (None, FUEL_GAS, FUEL_GAS), {"Fuel Gas": ("0.001388 59.00",)}),
    Family(
        SHORT_TONS,
        (_SOLID_BIOMASS, WOOD, WOOD),
        {
            "Wood and Wood Residuals": ("15.38 93.80", None),
            "Wood and Wood Residuals (dry basis)": (None, "17.48 93.80"),
        },
    ),
    Family(
        SHORT_TONS,
        _always(_SOLID_BIOMASS),
        {
            "Agricultural Byproducts": ("8.25 118.17",),
            "Peat": ("8.00 111.84",),
            "Solid Byproducts": ("25.83 105.51", "10.39 105.51"),
        },
    ),
    Family(
        SCF,
        _always(_BIOGAS),
        {
            "Biogas (Captured methane)": ("0.000841 52.07", None),
            "Landfill Gas": (None, "0.000485 52.07"),
            "Other Biomass Gases": (None, "0.000655 52.07"),
        },
    ),
    Family(
        GALLONS,
        _always(_LIQUID_BIOMASS),
        {
            "Biodiesel (100%)": ("0.128 73.84",),
            "Ethanol (biomass)": ("0.084 68.44",),
            "Rendered Animal Fat": ("0.125 71.06",),
            "Vegetable Oil": ("0.120 81.55",),
        },
    ),
)

# Names in reports that stand for one row, or leave two open.
OTHER_NAMES = {
    "Biodiesel": ("Biodiesel (100%)",),
    "Ethanol": ("Ethanol (biomass)", "Ethanol (petroleum)"),
    "Ethanol (100%)": ("Ethanol (biomass)", "Ethanol (petroleum)"),
    "Petroleum Coke": ("Petroleum Coke (solid)", "Petroleum Coke (liquid)"),
}
# Subpart C's list has one among its petroleum products and one among its biomass.
ETHANOLS = {"Ethanol (100%)": "Ethanol (petroleum)", "Ethanol": "Ethanol (biomass)"}
