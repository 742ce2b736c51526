"""A report that fails, and a like one that passes, for each of Subpart D's rules."""

from tests.rules.case import case
from tests.rules.editing import (
    after,
    drop,
    in_year,
    put,
    swap,
    tag,
    twice,
)

BIOGENIC = "AnnualCO2EmissionsAllBiomassFuelsCombined"
BLEND_TYPE = tag("OtherBlendFuelType", "Blend (solid)")


def without_figures(fuel):
    return drop(f"{fuel}/*[position() > 1]", every=True)


ALL_ON_COAL = without_figures("ElectricityFuelDetails[position() > 1][../CEMSDetails]")
HEAT = "TotalHeatCombustionInput"
SECOND_HALF = [
    twice("UnitDDetails[4]"),
    put("UnitDDetails[5]/TierMethodologyStartDate", "2024-07-01"),
]
FIRST_HALF = put("UnitDDetails[4]/TierMethodologyEndDate", "2024-06-30")
METRIC = "AnnualCO2EmissionsMonitoredLocationMetricTons"
CH4 = "CH4EmissionsCO2Equivalent"
OIL = "ElectricityFuelDetails[3]"


def other_fuel(name):
    return swap(f"{OIL}/FuelType", tag("OtherFuelName", name))


CASES = [
    case("d-methodology-details", "d", "no CEMSDetails", drop("CEMSDetails")),
    case(
        "d-methodology-details",
        "d",
        "only when Part75Methodology is 'CEMS'",
        (),
        drop("CEMSDetails"),
        put("Part75Methodology", "LME (§75.19(c)(4)(iii))"),
    ),
    case(
        "d-fuel-name",
        "d",
        "FuelType and OtherFuelName",
        after("FuelType", tag("OtherFuelName", "Culm")),
        swap("FuelType", tag("OtherFuelName", "Culm")),
    ),
    case("d-fuel-name", "d", "no name", drop("FuelType")),
    case(
        "d-blend-type",
        "d",
        "no OtherBlendFuelType",
        (),
        after("BlendFuelName", BLEND_TYPE),
        swap("FuelType", tag("BlendFuelName", "Coal and tires")),
    ),
    case(
        "d-blend-type",
        "d",
        "only when there is no FuelType",
        after("FuelType", BLEND_TYPE),
    ),
    case(
        "d-fuel-year",
        "d",
        "For 2012 use 'Wood and Wood Residuals'",
        in_year(2012),
        in_year(2013),
    ),
    case(
        "d-fuel-figures",
        "d",
        "no N2OEmissionsCO2Equivalent",
        drop("N2OEmissionsCO2Equivalent"),
        ALL_ON_COAL,
    ),
    case(
        "d-fuel-figures",
        "d",
        "no TotalHeatCombustionInput",
        without_figures("ElectricityFuelDetails[../CEMSDetails]"),
    ),
    # Table C-2 took in plastics in 2017.
    case(
        "d-fuel-figures",
        "d",
        "Table C-2",
        in_year(2017),
        in_year(2016),
        [
            put("UnitDDetails[2]//FuelType", "Plastics"),
            without_figures("UnitDDetails[2]/ElectricityFuelDetails"),
        ],
    ),
    case(
        "d-fuel-repeated", "d", "'Subbituminous' twice", twice("ElectricityFuelDetails")
    ),
    case(
        "d-plant-code",
        "d",
        "separated by commas",
        put("PlantCode", "990417; 3"),
        put("PlantCode", "990417, 3"),
    ),
    # 2431876.4 / 1.1023 = 2206183.80; times 0.90718 it is 2206149.63.
    case(
        "d-metric-tons",
        "d",
        "are 2206183.8",
        put(METRIC, "2206184.2"),
        put(METRIC, "2206183.7"),
    ),
    case("d-conversion-factor", "d", "0.90718", put(METRIC, "2206149.6")),
    # 22765400 mmBtu x 0.011 kg x 28 = 7011.74 t; with 0.001 kg 637.43; with 25, 6260.49.
    case("d-fuel-co2e", "d", "7011.7", put(CH4, "7012.1"), put(CH4, "637.4")),
    case(
        "d-fuel-co2e",
        "d",
        "warming potentials of reporting years 2013 to 2023",
        put(CH4, "6260.5"),
        put(CH4, "7011.8"),
    ),
    # 28640 mmBtu x 28 x 0.0011 kg as biomass = 0.88 t; x 0.003 kg as petroleum = 2.41 t.
    case(
        "d-fuel-factor",
        "d",
        "at most 2.4",
        put(f"{OIL}/{CH4}", "24.0"),
        put(f"{OIL}/{CH4}", "0.9"),
        put(f"{OIL}/FuelType", "Ethanol"),
    ),
    case(
        "d-fuel-factor",
        "d",
        "at least 0.9",
        put(f"{OIL}/{CH4}", "0"),
        (),
        put(f"{OIL}/FuelType", "Ethanol"),
    ),
    # The highest factor of Table C-2, 0.032 kg, gives 25.66 t.
    case(
        "d-fuel-factor",
        "d",
        "at most 25.7",
        put(f"{OIL}/{CH4}", "2400"),
        put(f"{OIL}/{CH4}", "0"),
        other_fuel("Coal tar"),
    ),
    case(
        "d-fuel-listed",
        "d",
        "FuelType 'Natural Gas (Weighted U.S. Average)'",
        other_fuel("natural gas"),
        other_fuel("Mixed"),
    ),
    case(
        "d-fuel-listed",
        "d",
        "FuelType 'Ethanol'",
        other_fuel("ETHANOL"),
        other_fuel("Methanol"),
    ),
    case("d-biogenic-fuel", "d", "burns 'Wood", (), in_year(2010), put(BIOGENIC, 0)),
    case(
        "d-biogenic-fuel",
        "d",
        "only fossil fuels",
        (),
        put("UnitDDetails[2]//FuelType", "Tires"),
        put(f"UnitDDetails[2]/{BIOGENIC}", 2000),
    ),
    # 22765400 mmBtu x 0.001 kg x 28 = 637.43 t; x 25 = 569.14 t.
    case(
        "d-fuel-co2e", "d", "637.4. It fits the warming potentials", put(CH4, "569.1")
    ),
    case("d-fuel-co2e", "d", "may use for coal, it is 637.4", put(CH4, "673.4")),
    case(
        "d-fuel-figures",
        "d",
        "Only a CEMS unit",
        without_figures(f"{OIL}[../CEMSDetails]"),
        ALL_ON_COAL,
    ),
    case(
        "d-fuel-figures",
        "d",
        f"no {HEAT}",
        swap("FuelType", tag("OtherFuelName", "Hydrogen")),
        (),
        ALL_ON_COAL,
    ),
    case(
        "d-fuel-listed",
        "d",
        "FuelType 'Distillate Fuel Oil No. 2'",
        other_fuel("Diesel"),
        other_fuel("Waste coal"),
    ),
    case(
        "d-fuel-listed",
        "d",
        "BlendFuelName is 'Lignite'",
        swap("FuelType", tag("BlendFuelName", "Lignite")),
        swap("FuelType", tag("BlendFuelName", "Lignite and tires")),
    ),
    case(
        "d-biogenic-fuel",
        "d",
        "only fossil fuels",
        (),
        ALL_ON_COAL,
        put("ElectricityFuelDetails[2]/FuelType", "Lignite"),
    ),
    # With 2276540 mmBtu of coal, Table C-1 gives 261922 t, or 288717 short tons.
    case(
        "figures-disagree",
        "d",
        "about 288,717. A factor of 10",
        put(HEAT, 2276540),
        put(HEAT, 16000000),
    ),
    case(
        "figures-disagree",
        "d",
        "A factor of 1,000",
        put(f"UnitDDetails[4]//{HEAT}", 214700000),
    ),
    case(
        "figures-disagree",
        "d",
        "the biomass fuels' heat input",
        put("AnnualCO2EmissionsAllBiomassFuelsCombined", 385927),
        put("AnnualCO2EmissionsAllBiomassFuelsCombined", 45000),
    ),
    # An unlisted fuel may account for the CO2, but only up to a point.
    case(
        "figures-disagree",
        "d",
        "is 2,431,876.4",
        put(HEAT, 22765),
        (),
        swap("FuelType", tag("OtherFuelName", "Culm")),
    ),
    case("d-unit-id", "d", "another part of the year", FIRST_HALF, (), SECOND_HALF),
    case("name-repeated", "d", "same plant and days", (), FIRST_HALF, SECOND_HALF),
    case(
        "d-unit-id",
        "d",
        "another plant code",
        put("UnitDDetails[5]/PlantCode", 3),
        (),
        SECOND_HALF,
    ),
    case(
        "entered-twice",
        "d",
        "12667.3",
        [twice("UnitDDetails[4]"), put("UnitDDetails[5]//UnitName", "CT3")],
    ),
]
