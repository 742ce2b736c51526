"""Cases for subparts D, G and S."""

from tests.rules.case import case
from tests.rules.editing import after, attribute, drop, in_year, put, swap, tag, twice

BLEND_TYPE = tag("OtherBlendFuelType", "Blend (solid)")
SAMPLE = "CarbonContentofFeedStock"
MONTHLY = "NoCEMSFeedStockDetails"
UNSOLD = "isByProductSoldIndicator[.='N']"
CAO_METHOD = "CaOMethodUsedtoDetermineChemicalComposition"


def without_figures(fuel):
    return drop(f"{fuel}/*[position() > 1]", every=True)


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
        without_figures("ElectricityFuelDetails[3][../CEMSDetails]"),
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
    case(
        "g-feedstock-state",
        "g",
        "no GaseousFeedStockDetails",
        drop("GaseousFeedStockDetails"),
    ),
    case(
        "g-feedstock-state",
        "g",
        "only when FeedStockType is 'Gas'",
        put(f"{MONTHLY}/FeedStockType", "Liquid"),
    ),
    case(
        "g-feedstock-state",
        "g",
        "must be 'Flow meter' or 'Other'",
        put(f"{MONTHLY}/QuantityDeterminationMethod", "Company records"),
    ),
    case(
        "g-feedstock-state",
        "g",
        "must be 'Company records' or 'Other'",
        put("QuantityDeterminationMethod[.='Company records']", "Flow meter"),
    ),
    case("g-supplier-sample", "g", f"no {SAMPLE}", drop(SAMPLE)),
    case(
        "g-supplier-sample",
        "g",
        f"no {SAMPLE}",
        put("BasisforCarbonContent[.='ASTM D5373-08']", "Supplier records"),
    ),
    case(
        "unit-of-measure",
        "g",
        "must be 'kgC/kg'",
        attribute(SAMPLE, carboncontentUOM="kgC/gallon"),
    ),
    case(
        "unit-of-measure",
        "g",
        "must be 'Gallons'",
        (),
        attribute("Quantity", volUOM="Gallons"),
        put("FeedStockType", "Liquid"),
    ),
    case(
        "unit-of-measure",
        "g",
        "Set it to 'Kilograms'",
        (),
        attribute("Quantity", massUOM="Kilograms"),
        put("FeedStockType", "Solid"),
    ),
    case("out-of-range", "g", "a fraction", put(SAMPLE, "73.1")),
    case(
        "missing-element",
        "g",
        "no CO2ConsumedMethod",
        (),
        put("CO2Consumed", 0),
        drop("CO2ConsumedMethod"),
    ),
    case(
        "s-cems",
        "s",
        "web forms",
        after("NoCemsLimeUnitDetails", "<Tier4CEMSDetails/>"),
    ),
    case(
        "s-cems",
        "s",
        "CemsLimeUnitDetails",
        swap("NoCemsLimeUnitDetails", "<CemsLimeUnitDetails/>"),
    ),
    case("s-byproduct-details", "s", "no ByProductSoldDetails", put(UNSOLD, "Y")),
    case(
        "s-byproduct-details",
        "s",
        "no ByProductNotSoldDetails",
        drop("ByProductNotSoldDetails"),
        drop("ByProductDataDetails", every=True),
    ),
    case(
        "s-co2-use",
        "s",
        "no MethodUsedtoDetermineAmountofCO2",
        drop("MethodUsedtoDetermineAmountofCO2"),
    ),
    case(
        "s-co2-use",
        "s",
        "is reported only when",
        (),
        drop("CO2UseDetails/*[position() > 1]", every=True),
        put("isCO2UsedOnSiteIndicator", "N"),
    ),
    case(
        "other-description",
        "s",
        f"no Other{CAO_METHOD}",
        put(CAO_METHOD, "NLA Protocol method"),
        put(CAO_METHOD, "Did not operate"),
    ),
]
