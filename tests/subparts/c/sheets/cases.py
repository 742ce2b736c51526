"""A workbook for each way to report, with its CO2, biogenic CO2, CH4 and N2O.

The figures are the formulas of 40 CFR 98.33 with the factors of Tables C-1 and C-2.
"""

from fractions import Fraction as F

from tests.subparts.c.sheets.books import (
    GAS,
    OIL,
    WASTE,
    WOOD,
    book,
    fuel,
    months,
    under_part_75,
    with_cems,
)

# kg of CO2, CH4 and N2O for each mmBtu
FACTORS = {
    GAS: ("53.06", "0.001", "0.0001"),
    OIL: ("73.96", "0.003", "0.0006"),
    WOOD: ("93.80", "0.0072", "0.0036"),
    WASTE: ("90.7", "0.032", "0.0042"),
    "Tires": ("85.97", "0.032", "0.0042"),
    "Bituminous": ("93.28", "0.011", "0.0016"),
    "Fuel Gas": ("59.00", "0.003", "0.0006"),
    "Biodiesel (100%)": ("73.84", "0.0011", "0.00011"),
}
COAL = "Bituminous"


def emits(kind, mmbtu, *, co2=None, biogenic=0):
    whole, ch4, n2o = (F(mmbtu) * F(factor) / 1000 for factor in FACTORS[kind])
    whole = whole if co2 is None else F(co2)
    return whole * (1 - F(biogenic)), whole * F(biogenic), ch4, n2o


def together(*parts):
    return tuple(map(sum, zip(*parts, strict=True)))


def of_carbon(kg):
    return F(kg) * 44 / 12 / 1000


HALVES = [1000] * 6 + [3000] * 6
MONTHLY = {"Sampling_frequency": "Monthly"}
SEMIANNUAL = {"Sampling_frequency": "Semiannually"}
ANNUAL = {"Sampling_frequency": "Once per fuel lot", "Valid_samples": 4}
GAS_MONTHS = months(
    Quantity=[10] * 6 + [30] * 6,
    Carbon_content=["0.6"] * 6 + ["0.7"] * 6,
    Molecular_weight=[16] * 6 + [20] * 6,
)
FUEL_GAS = fuel("Fuel Gas", 3, None, "MMscf", Standard_temperature=60, **MONTHLY)
FUEL_GAS_HEAT = 240 * 1388
WOOD_AND_GAS = (fuel(WOOD, 4, 400_000, "mmBtu"), fuel(GAS, 4, 1_150_000, "mmBtu"))
WOOD_AND_GAS_REST = together(emits(WOOD, 400_000, co2=0), emits(GAS, 1_150_000, co2=0))
SAMPLED = with_cems(
    fuel(WASTE, None, 1_100_000, "mmBtu"), cems={"Operating hours": 6000}
)
for row, share in zip(SAMPLED["C Quarters"], "5566", strict=True):
    row["Biogenic fraction"] = f"0.{share}"
BY_VOLUME = F(1_150_000 * 1040, 1_900_000_000)
WITH_IDLE = book(fuel(GAS, 1, 100_000, "mmBtu", Unit="B1"))
WITH_IDLE["C Sources"].append({"Unit name": "B2", "Configuration": "Did not operate"})
MIX = [{"Component": COAL, "Share": "0.6"}, {"Component": WOOD, "Share": "0.4"}]
HALF_MEASURED = together(emits(COAL, 498_600), emits(COAL, 540_000, co2=50_000))

CASES = {
    "scf": (book(fuel(GAS, "Tier 1", 100, "MMscf")), emits(GAS, 102_600)),
    "therms": (book(fuel(GAS, 1, 10**6, "therms")), emits(GAS, 100_000)),
    "dekatherms": (book(fuel(GAS, 1, 10**5, "Dth")), emits(GAS, 100_000)),
    "monthly bills": (
        book(fuel(GAS, 1, None, "mmBtu"), C_Months=months(Quantity=HALVES)),
        emits(GAS, 24_000),
    ),
    "barrels": (book(fuel(OIL, 1, 1000, "bbl")), emits(OIL, 42 * 138)),
    "wet wood": (
        book(fuel(WOOD, 1, 10_000, "short tons", Moisture=45)),
        emits(WOOD, F("0.55") * 174_800, biogenic=1),
    ),
    "tires": (
        book(fuel("Tires", 1, 1000, "short tons")),
        emits("Tires", 28_000, biogenic="0.2"),
    ),
    "coal option": (
        book(fuel(COAL, 1, 10_000, "short tons", Energy_industry_CH4_factor="Y")),
        (*emits(COAL, 249_300)[:2], F("0.2493"), emits(COAL, 249_300)[3]),
    ),
    "Tier 2 gas": (
        book(fuel(GAS, 2, 10**5, "Mscf", High_heat_value="0.00103", **SEMIANNUAL)),
        emits(GAS, 103_000),
    ),
    "weighted heat values": (
        book(
            fuel(COAL, 2, None, "short tons", **MONTHLY),
            C_Months=months(Quantity=HALVES, High_heat_value=[24] * 6 + [26] * 6),
        ),
        emits(COAL, 6000 * 24 + 18_000 * 26),
    ),
    "two samples a year": (
        book(
            fuel(COAL, 2, None, "short tons", **SEMIANNUAL),
            C_Months=months(Quantity=HALVES, High_heat_value=[24, *[None] * 10, 26]),
        ),
        emits(COAL, 24_000 * 25),
    ),
    "steam": (
        book(
            fuel(COAL, 2, None, "thousand pounds of steam", Boiler_ratio="0.0013"),
            C_Months=months(Quantity=50_000),
        ),
        emits(COAL, 600_000 * F("1.3")),
    ),
    "solid by carbon": (
        book(
            fuel(COAL, 3, None, "short tons", **MONTHLY),
            C_Months=months(
                Quantity=[0, *HALVES[1:]],
                Carbon_content=[None, *["0.7"] * 5, *["0.75"] * 6],
                High_heat_value=[None, *[25] * 11],
            ),
        ),
        emits(COAL, 23_000 * 25, co2=of_carbon((3500 + 13_500) * 910)),
    ),
    "liquid by carbon": (
        book(fuel(OIL, 3, 500_000, "gallons", Carbon_content="2.77", **ANNUAL)),
        emits(OIL, 69_000, co2=of_carbon(500_000 * F("2.77"))),
    ),
    "gas by carbon": (
        book(FUEL_GAS, C_Months=GAS_MONTHS),
        emits(
            "Fuel Gas",
            FUEL_GAS_HEAT,
            co2=of_carbon(240 * 10**6 * F("0.675") * 19 / F("836.6")),
        ),
    ),
    "gas by carbon, from 2025": (
        book(FUEL_GAS, C_Months=GAS_MONTHS, year=2025),
        emits(
            "Fuel Gas",
            FUEL_GAS_HEAT,
            co2=of_carbon(10**6 * (60 * F("9.6") + 180 * 14) / F("836.6")),
        ),
    ),
    "unlisted biomass": (
        book(
            fuel("Other (solid)", 3, 2000, "short tons", Carbon_content="0.5", **ANNUAL)
            | {"Fuel name": "Sludge", "Biogenic fraction": "0.9"}
        ),
        (of_carbon(91_000), of_carbon(819_000), 0, 0),
    ),
    "blend": (
        book(
            fuel("Blend (liquid)", 1, 100_000, "gallons", Fuel_name="B20"),
            C_Blends=[
                {"Fuel": "B20", "Component": OIL, "Share": "80%"},
                {"Fuel": "B20", "Component": "Biodiesel (100%)", "Share": "20%"},
            ],
        ),
        together(emits(OIL, 80 * 138), emits("Biodiesel (100%)", 20 * 128, biogenic=1)),
    ),
    "blend with an unlisted part": (
        book(
            fuel("Blend (solid)", 1, 1000, "short tons", Fuel_name="Mix"),
            C_Blends=[MIX[0], MIX[1] | {"Component": "Other"}],
        ),
        emits(COAL, 600 * F("24.93")),
    ),
    "blend with wood under Tier 2": (
        book(
            fuel("Blend (solid)", 2, 1000, "short tons", Fuel_name="Mix", Moisture=50)
            | {"High heat value": 19, **MONTHLY},
            C_Blends=MIX,
        ),
        together(emits(COAL, 600 * F("24.93")), emits(WOOD, 3496, biogenic=1)),
    ),
    "change of tier": (
        book(
            fuel(COAL, 1, 6000, "short tons", End_date="2024-06-30"),
            fuel(COAL, 2, None, "short tons", Start_date="2024-07-01", **MONTHLY),
            C_Months=months(Fuel=COAL, Quantity=1000, High_heat_value=26)[6:],
        ),
        together(emits(COAL, 6000 * F("24.93")), emits(COAL, 6000 * 26)),
    ),
    "sorbent": (
        book(
            fuel(COAL, 1, 10_000, "short tons"),
            C_Sorbent=[
                {"Quantity": 1000, "Quantity unit": "short tons"}
                | {"Molecular weight": 100, "Ratio": 1}
            ],
        ),
        together(emits(COAL, 249_300), (F("400.4"), 0, 0, 0)),
    ),
    "group": (
        book(
            fuel(GAS, 1, 100_000, "mmBtu"),
            source={"Unit name": "GP-1", "Configuration": "Group", "Unit type": None}
            | {"Combined heat input": 300},
        ),
        emits(GAS, 100_000),
    ),
    "common pipe": (
        book(
            fuel(GAS, 1, 100_000, "mmBtu"),
            source={"Unit name": "CP-1", "Configuration": "Common pipe"}
            | {"Combined heat input": 300},
        ),
        emits(GAS, 100_000),
    ),
    "idle unit": (WITH_IDLE, emits(GAS, 100_000)),
    "CEMS": (
        with_cems(fuel(COAL, None, 43_000, "short tons")),
        emits(COAL, 43_000 * F("24.93"), co2=100_000),
    ),
    "common stack": (
        with_cems(
            fuel(COAL, 4, 1_070_000, "mmBtu"),
            source={"Unit name": "CS-1", "Configuration": "Common stack"}
            | {"Max heat input": None, "Combined heat input": 400},
            cems={"Number of units": 2},
        ),
        emits(COAL, 1_070_000, co2=100_000),
    ),
    "CEMS with wood": (
        with_cems(*WOOD_AND_GAS),
        together(WOOD_AND_GAS_REST, (100_000 - 37_520, 37_520, 0, 0)),
    ),
    "CEMS with tires": (
        with_cems(fuel(COAL, 4, 1_000_000, "mmBtu"), fuel("Tires", 4, 56_000, "mmBtu")),
        together(
            emits(COAL, 1_000_000, co2=100_000 - 56 * F("85.97")),
            emits("Tires", 56_000, biogenic="0.2"),
        ),
    ),
    "CEMS with flue gas samples": (
        SAMPLED,
        emits(WASTE, 1_100_000, co2=100_000, biogenic="0.55"),
    ),
    "CEMS with volumes": (
        with_cems(
            WOOD_AND_GAS[0],
            fuel(GAS, 4, 1150, "MMscf", High_heat_value="0.001", Carbon_F_factor=1040),
            cems={"CO2 volume": 1_900_000_000},
        ),
        together(
            WOOD_AND_GAS_REST, (100_000 * BY_VOLUME, 100_000 * (1 - BY_VOLUME), 0, 0)
        ),
    ),
    "CEMS with only wood": (
        with_cems(fuel(WOOD, 4, 1_100_000, "mmBtu")),
        emits(WOOD, 1_100_000, co2=100_000, biogenic=1),
    ),
    "CEMS with a blend": (
        with_cems(
            fuel("Blend (solid)", 4, 10**6, "mmBtu", Fuel_name="Mix"), C_Blends=MIX
        ),
        together(emits(COAL, 600_000, co2=62_480), emits(WOOD, 400_000, biogenic=1)),
    ),
    "CEMS with tires and an unlisted fuel": (
        with_cems(
            fuel("Tires", 4, 560_000, "mmBtu"),
            fuel("Other (solid)", Fuel_name="Residue"),
        ),
        together(
            emits("Tires", 560_000, biogenic="0.2"),
            (100_000 - 560 * F("85.97"), 0, 0, 0),
        ),
    ),
    "change to a CEMS": (
        with_cems(
            fuel(COAL, 1, 20_000, "short tons", End_date="2024-06-30"),
            fuel(COAL, 4, 540_000, "mmBtu", Start_date="2024-07-01"),
            quarters=(0, 0, 25_000, 25_000),
            cems={"Start date": "2024-07-01", "Operating hours": 4000},
        ),
        HALF_MEASURED,
    ),
    "end of a CEMS": (
        with_cems(
            fuel(COAL, 4, 540_000, "mmBtu"),
            fuel(COAL, 1, 20_000, "short tons", Start_date="2024-07-01"),
            quarters=(25_000, 25_000, 0, 0),
            cems={"End date": "2024-06-30", "Operating hours": 4000},
        ),
        HALF_MEASURED,
    ),
    "Part 75": (
        under_part_75(fuel(GAS, None, 187_000, "mmBtu")),
        emits(GAS, 187_000, co2=10_000),
    ),
    "Part 75 with the coal option": (
        under_part_75(
            fuel(COAL, None, 107_000, "mmBtu", Energy_industry_CH4_factor="Y")
        ),
        (10_000, 0, F("0.107"), emits(COAL, 107_000)[3]),
    ),
}
