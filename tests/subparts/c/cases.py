"""A report that fails, and a like one that passes, for each of Subpart C's rules."""

from tests.rules.case import case
from tests.rules.editing import after, attribute, drop, put, swap, tag, tons, twice

BOILER, GROUP, PIPE, COAL, CEMS, STACK, TURBINE = (
    f"UnitsCDetails[{n}]" for n in range(1, 8)
)
GAS, OIL, WOOD = (f"{BOILER}/TierFuelDetails[{n}]" for n in (1, 2, 3))
CO2, BIOGENIC = "TotalCO2CombustionEmissions", "CO2EmissionsAllBiomassFuelsCombined"
MARCH = "EquationC2bMonthlyInputs[3]"
C_1, C_3 = "Tier 1 (Equation C-1)", "Tier 3 (Equation C-3, solid fuel)"


def rated(unit, mmbtu_per_hour):
    return put(f"{unit}//*[@heatUOM]", mmbtu_per_hour)


def by_ivt(unit):
    return [
        put(f"{unit}//UseIvtIndicator", "Y"),
        drop(
            f"{unit}/TierFuelDetails/*/*[starts-with(name(), 'Equation')]", every=True
        ),
    ]


def unlisted(fuel, state):
    names = tag("OtherFuelName", "Residue") + tag(
        "OtherBlendFuelType", f"Other ({state})"
    )
    return swap(f"{fuel}/FuelType", names)


def oil_in_cems_unit(last_day):
    dates = tag("TierMethodologyStartDate", "2024-01-01")
    dates += tag("TierMethodologyEndDate", last_day)
    fuel = tag("FuelType", "Kerosene") + tag("Tier1FuelDetails", dates)
    return after(f"{STACK}/TierFuelDetails", tag("TierFuelDetails", fuel))


def c(code, says, fails, passes=(), given=()):
    return case(code, "c", says, fails, passes, given)


UNITS = [
    c(
        "no-units",
        "UnitsCDetails",
        drop("*[contains(name(), 'UnitsCDetails')]", every=True),
    ),
    c("gas-missing", "'Carbon Dioxide'", drop("GHGasInfoDetails")),
    c(
        "name-repeated",
        "'Boiler 1'",
        put("NonOperationalUnitsCDetails//UnitName", "Boiler 1"),
    ),
    *(
        c(
            "c-name-prefix",
            f"begins with {prefix}",
            put(f"{unit}//UnitName", "North"),
            put(f"{unit}//UnitName", f"{prefix}North"),
        )
        for unit, prefix in ((GROUP, "GP"), (PIPE, "CP"), (STACK, "CS"))
    ),
    c(
        "c-group-limit",
        "250",
        rated(GROUP, "250.1"),
        [rated(GROUP, 250), rated(PIPE, 900)],
    ),
    c("c-capacity", "swapped", rated(GROUP, 45), rated(GROUP, 44)),
    c("c-capacity", "is 0", rated(BOILER, 0)),
    c(
        "missing-element",
        "no CumulativeMaxRatedHeatInputCapacity",
        (),
        rated(GROUP, "9.9"),
        drop("CumulativeMaxRatedHeatInputCapacity"),
    ),
    c(
        "missing-element",
        "no UnitType",
        drop(f"{BOILER}//UnitType"),
        drop(f"{TURBINE}//UnitType"),
    ),
    c(
        "missing-element",
        "NonOperationalUnitsCDetails",
        drop(f"{PIPE}/TierFuelDetails"),
    ),
    c("missing-element", "no Tier4Details", drop(f"{CEMS}/Tier4Details")),
    c("missing-element", "neither a tier", drop("Tier1FuelDetails")),
    c(
        "missing-element",
        "the unit burns biomass",
        drop(f"{BOILER}/{BIOGENIC}"),
        drop(f"{CEMS}/{BIOGENIC}"),
    ),
    c(
        "c-configuration",
        "this one has SmallUnitAggregationDetails",
        swap("Tier2FuelDetails", "<Tier4FuelDetails/>"),
    ),
    c(
        "c-configuration",
        "needs a unit with Part75Details",
        swap("Tier1FuelDetails", "<Part75FuelDetails/>"),
    ),
    c("c-configuration", "must be 'Appendix D'", put("Part75HeatInputMethod", "CEMS")),
    c(
        "c-expected-element",
        "no AppendixDGMethodDetails",
        drop("AppendixDGMethodDetails"),
    ),
    c("c-plant-code", "six digits", put("PlantCode", "GT1"), put("PlantCode", "3, 17")),
    c(
        "period-missing",
        "First Quarter",
        (),
        put(f"{CEMS}/Tier4Details/TierMethodologyStartDate", "2024-04-01"),
        drop("Tier4QuarterFuelDetails"),
    ),
    c("period-repeated", "First Quarter", twice("Tier4QuarterFuelDetails")),
    c(
        "biogenic-exceeds-total",
        "CO2EmissionsBiogenic",
        put("CO2EmissionsBiogenic", 229543),
    ),
    c("period-repeated", "January", twice("Tier2MonthlyHHVDetails")),
    c("period-repeated", "VerificationNonMSW", twice("BioGenicCO2VerificationNonMSW")),
    c("c-configuration", "gas and fuel oil", put(f"{TURBINE}//FuelType", "Lignite")),
    c("c-pipe-fuel", "a solid", put(f"{PIPE}//FuelType", "Lignite")),
    c("date-order", "is before", put("TierMethodologyStartDate", "2025-02-01")),
    c("substituted-hours", "more than the 20", put("TotalSourceOperatingHours", 20)),
    c(
        "unit-of-measure",
        "'Metric Tons'",
        attribute(CO2, massUOM="Short Tons"),
        attribute(CO2),
    ),
]

TIERS = [
    c("c-tier-name", "stands in Tier2FuelDetails", put(f"{GROUP}//TierName", C_3)),
    c("c-tier-name", "the inputs are EquationC1aC8aInputs", put("TierName", C_1)),
    c("c-tier-fuel", "natural gas alone", put(f"{GAS}/FuelType", "Propane Gas")),
    c("c-tier-fuel", "this fuel is a liquid", put(f"{COAL}//FuelType", "Used Oil")),
    c(
        "c-tier-fuel",
        "municipal solid waste",
        put(f"{COAL}//FuelType", "Municipal Solid Waste"),
    ),
    c(
        "c-tier-fuel",
        "unlisted fuel",
        unlisted(OIL, "liquid"),
        unlisted(f"{COAL}/*", "solid"),
    ),
    # Billed gas and wood may use Tier 1 at any size, and the oil gives under 10%.
    c(
        "c-tier-size",
        "Use Tier 2 or 3",
        put(f"{OIL}//{CO2}", "4200.0"),
        (),
        [rated(BOILER, 251), drop(f"{OIL}//TotalN2OCombustionEmissions")],
    ),
    c(
        "c-tier-size",
        "Tier 1 is not allowed for 'Bituminous'",
        rated(BOILER, 251),
        rated(BOILER, 250),
        put(f"{WOOD}/FuelType", "Bituminous"),
    ),
    c(
        "c-tier-overlap",
        "counts twice",
        oil_in_cems_unit("2024-12-31"),
        oil_in_cems_unit("2024-01-31"),
        put(f"{STACK}/Tier4Details/TierMethodologyStartDate", "2024-02-01"),
    ),
    c(
        "c-inputs-missing",
        "Add EquationC1aC8aInputs",
        drop("EquationC1aC8aInputs"),
        by_ivt(BOILER),
    ),
    c(
        "c-expected-element",
        "no UseIvtIndicator",
        drop("EquationC1aC8aInputs"),
        (),
        drop("UseIvtIndicator"),
    ),
    c("c-ivt-inputs", "may be published", put("UseIvtIndicator", "Y"), by_ivt(BOILER)),
    c("c-ivt-reminder", "'Boiler 1' and 'Boiler 2'", [*by_ivt(BOILER), *by_ivt(COAL)]),
    c(
        "missing-element",
        "how wet",
        drop("MoistureContent"),
        swap("MoistureContent", tag("UseDefaultHHV", "true")),
    ),
    c("missing-element", "no HighHeatValue", drop(f"{MARCH}//HighHeatValue")),
    c(
        "missing-element",
        "no MolarVolumeConstantValue",
        drop("MolarVolumeConstantValue"),
    ),
    c(
        "unit-of-measure",
        "the fuel is a liquid",
        attribute(f"{OIL}//FuelQuantity", UOM="scf/year"),
    ),
    c("out-of-range", "divide it by 100", put(f"{COAL}//CarbonContent", "70.6")),
]

VOLUMES = "".join(
    f'<{name} volUOM="scf">{tag("MeasureValue", scf)}</{name}>'
    for name, scf in (("Vff", 700), ("VTotal", 1000), ("VBio", 300))
)
BY_VOLUME = after(
    f"{CEMS}/Tier4Details/TierMethodologyEndDate",
    tag(
        "BiogenicPortionDetails", VOLUMES + tons("AnnualBiogenicCO2Emission", "68862.6")
    ),
)
FIGURES = [
    c("c-fuel-emissions", "9890.4", put(CO2, "98904.0")),
    c(
        "c-fuel-co2e",
        "CH4",
        put(f"{COAL}//CH4EmissionsCO2Equivalent", "469.0"),
        (),
        by_ivt(COAL),
    ),
    c("c-sorbent", "2482.5", put("SorbentCO2EmissionsQuantity", "2728.0")),
    c("c-biogenic", "12805.5", put(BIOGENIC, "1280.6")),
    c("c-biogenic", "68862.6", put(f"{CEMS}/{BIOGENIC}", "6886.3")),
    c(
        "c-fossil",
        "CO2EmissionsAllFossil",
        put("CO2EmissionsAllFossilFuelsCombined", 1),
    ),
    c(
        "c-co2-volume",
        "VBio is 30",
        put("VBio", 30),
        (),
        [BY_VOLUME, drop("BioGenicCO2VerificationDetails")],
    ),
    c(
        "location-quarters",
        "229542.0",
        put("AnnualCO2EmissionsMeasuredByCEMS", "229000.0"),
    ),
    c("subpart-total", "513943.2", put("GHGasQuantity", "595611.3")),
]

DOUBTS = [
    c(
        "figures-disagree",
        "rated capacity takes 439,200",
        [
            put(f"{GROUP}//{CO2}", 5487200),
            put(f"{GROUP}//TotalN2OCombustionEmissions", 10),
        ],
        (),
        [rated(GROUP, 9), drop("CumulativeMaxRatedHeatInputCapacity")],
    ),
    c("figures-disagree", "rated capacity", rated(BOILER, 12), rated(BOILER, 40)),
    c(
        "figures-disagree",
        "heat input gives about",
        put(f"{STACK}//AnnualHeatInput", 9420000),
    ),
    c(
        "figures-disagree",
        "heat input gives about",
        put("AnnualCO2EmissionsMeasuredByPart75Method", "8847.4"),
    ),
    c("figures-disagree", "months add up to", put(f"{GROUP}//FuelQuantity", 10030000)),
    c("figures-disagree", "factor of 10", put(CO2, "989.0"), (), by_ivt(BOILER)),
    c(
        "figures-disagree",
        "of CH4",
        [
            put(f"{COAL}//TotalCH4CombustionEmissions", "187.57"),
            put(f"{COAL}//CH4EmissionsCO2Equivalent", "5252.1"),
        ],
        # The energy industry's factor.
        [
            put(f"{COAL}//TotalCH4CombustionEmissions", "1.71"),
            put(f"{COAL}//CH4EmissionsCO2Equivalent", "47.7"),
        ],
        by_ivt(COAL),
    ),
    c(
        "figures-disagree",
        "Mscf for scf",
        [put(CO2, "5.5"), put("TotalN2OCombustionEmissions", 0)],
        (),
        drop("UnitsCDetails[not(SmallUnitAggregationDetails)]", every=True),
    ),
    c("implausible-value", "1,000,000", put(f"{MARCH}//HighHeatValue", 1031)),
    c("implausible-value", "molecular weight", put("MolecularWeight", 216)),
    c(
        "implausible-value",
        "14 to 32",
        put("MolecularWeight", 71),
        put("MolecularWeight", 21),
        put(f"{PIPE}//FuelType", "Natural Gas (Weighted U.S. Average)"),
    ),
    c("implausible-value", "carbon content", put(f"{COAL}//CarbonContent", "0.0706")),
    c("implausible-value", "percentage and a fraction", put("MoistureContent", "0.45")),
    c("figures-disagree", "a stack emits at most", put("TotalSourceOperatingHours", 0)),
    c("period-outlier", "First Quarter", put("CumulativeCO2MassEmissions", "612405.0")),
    c("period-outlier", "in March", put(f"{MARCH}//FuelCombusted", 102000000)),
    c(
        "entered-twice",
        "twice for the same time",
        (),
        [
            put(f"{GAS}//TierMethodologyEndDate", "2024-06-30"),
            put(f"{OIL}//TierMethodologyStartDate", "2024-07-01"),
        ],
        twice(GAS),
    ),
    c("entered-twice", "'Bituminous' twice", twice(f"{CEMS}/TierFuelDetails")),
    c(
        "entered-twice",
        "figures of 'CP-2'",
        [twice(PIPE), put(f"{PIPE}//UnitName", "CP-2")],
    ),
    c("implausible-value", "sorbent's molecular", put("SorbentMolecularWeight", 10)),
    c(
        "c-fuel-listed",
        "FuelType 'Bituminous'",
        put("OtherFuelName", "Bituminous coal"),
        (),
        unlisted(f"{COAL}/*", "solid"),
    ),
    c("c-biogenic-fuel", "counts as fossil", put(f"{CEMS}/{BIOGENIC}", 0)),
    c("c-biogenic-fuel", "only fossil fuels", drop(f"{CEMS}/TierFuelDetails[2]")),
    c(
        "c-waste-samples",
        "quarterly samples",
        drop("BioGenicCO2VerificationDetails"),
        (),
        put(f"{CEMS}/TierFuelDetails[2]/FuelType", "Municipal Solid Waste"),
    ),
]

CASES = [*UNITS, *TIERS, *FIGURES, *DOUBTS]
