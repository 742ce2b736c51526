"""Cases for figures that add up, but are unlikely or cannot be recomputed."""

from tests.rules.case import case
from tests.rules.cases_arithmetic import CH4, MEASURED, before_s
from tests.rules.editing import drop, gas, in_year, put, swap, tag

BIOGENIC = "AnnualCO2EmissionsAllBiomassFuelsCombined"
OIL = "ElectricityFuelDetails[3]"
DENSITY = "MeterDetails[3]//DensityofCO2"


def other_fuel(name):
    return swap(f"{OIL}/FuelType", tag("OtherFuelName", name))


CASES = [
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
    case(
        "missing-element",
        "d",
        "no ElectricityFuelDetails",
        (),
        put("UnitDDetails[4]/AnnualCO2EmissionsMonitoredLocationShortTons", 0),
        drop("UnitDDetails[4]/ElectricityFuelDetails"),
    ),
    # The quarters add up to 165829.0.
    case(
        "location-slipstream",
        "x",
        "1492461.0 more",
        put(MEASURED, "1658290.0"),
        put(MEASURED, "165829.1"),
        put("SlipStreamIndicator", "Y"),
    ),
    case(
        "pp-density",
        "pp",
        "though gas flowed",
        (),
        put("MeterDetails[3]//VolumetricFlowofCO2", 0),
        put(DENSITY, 0),
    ),
    case("pp-stream-density", "pp", "is 1.861", put(DENSITY, "1.861")),
    case("pp-stream-density", "pp", "is 0.0001861", put(DENSITY, "0.0001861")),
    case(
        "negative-total",
        "pp",
        "'DownStream'",
        (),
        put("FacilityClassification", "import/export 98.420(a)(3)"),
        put("GHGasQuantity", "-5.0"),
    ),
    case(
        "negative-total",
        "s",
        "Methane is -2",
        before_s("SubPartC", gas("Methane", -2)),
        before_s("SubPartC", gas("Methane", 0)),
    ),
    case(
        "factor-unconfirmed",
        "d",
        "Table C-2, blast furnace gas",
        in_year(2012),
        in_year(2013),
        put("FuelType", "Blast Furnace Gas"),
    ),
    case("factor-unconfirmed", "g", "were used for 2026", in_year(2026), in_year(2025)),
    case(
        "total-unchecked",
        "pp",
        "AnnualMassofCO2 could not be checked",
        put("MassofCO2", 10**30),
    ),
    # 22765400 mmBtu x 0.001 kg x 28 = 637.43 t; x 25 = 569.14 t.
    case(
        "d-fuel-co2e", "d", "637.4. It fits the warming potentials", put(CH4, "569.1")
    ),
    case("d-fuel-co2e", "d", "may use for coal, it is 637.4", put(CH4, "673.4")),
]
