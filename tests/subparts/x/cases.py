"""A report that fails, and a like one that passes, for each of Subpart X's rules."""

from tests.rules.case import case
from tests.rules.editing import (
    after,
    drop,
    every,
    in_year,
    put,
    swap,
    tag,
    tons,
    twice,
)

EDC = "Ethylene dichloride"
PRODUCT = "MassBalanceDetails//PetroChemicalProductType"
QUANTITY = "MassBalanceDetails//ProductQuantity"
INTEGRATED = tag("EthyleneDichlorideProduced", "Integrated EDC/VCM Process")
INTERMEDIATE = tons("ProductIntermediateQuantity", 5, "MeasureValue")
AVERAGES = "AnnualAverageXIvtDetails"
CO2_FRACTION = "CarbonDioxideFractionProcessAndCombustion"
BY_MASS = (
    '<AnnualMassofFlareGas massUOM="Kilograms"><MeasureValue>9</MeasureValue>'
    "<NumberofTimesSubstituted>0</NumberofTimesSubstituted></AnnualMassofFlareGas>"
)
ALTERNATIVE = [
    put("CarbonContentMethod", "98.244(b)(4)(xv)(B) alternative method"),
    after(
        "CarbonContentMethod",
        tag(
            "CarbonContentAlternativeMethodDetails",
            tag("TitleofMethod", "Lab method 7")
            + tag("Explanation", "The stream is too wet.")
            + tag("FileName", "method 7.pdf"),
        ),
    ),
]


GAS = "ProductFeedStockDetails[1]"
METHANOL = "ProductFeedStockDetails[2]"
JANUARY = f"{GAS}/MonthlyDetails[1]//"
CARBON, WEIGHT = "AverageCarbonContentValue", "AnnualAverageMolecularWeight"
SHARE = "AnnualAverageConcentration"
DEFAULT_FLARE = "FlareGasUnitDetails[3]"


CASES = [
    case(
        "x-ethylene-dichloride",
        "x",
        "For 2020 use",
        put(PRODUCT, EDC),
        put(PRODUCT, f"{EDC} (stand-alone EDC process)"),
        in_year(2020),
    ),
    case(
        "x-ethylene-dichloride",
        "x",
        f"For 2019 use '{EDC}'",
        in_year(2019),
        in_year(2020),
        put(PRODUCT, f"{EDC} (integrated EDC/VCM process)"),
    ),
    case(
        "x-ethylene-dichloride",
        "x",
        "no EthyleneDichlorideProduced",
        (),
        swap(QUANTITY, INTEGRATED + INTERMEDIATE),
        [in_year(2019), put(PRODUCT, EDC)],
    ),
    case(
        "x-ethylene-dichloride",
        "x",
        "no ProductIntermediateQuantity",
        (),
        after("EthyleneDichlorideProduced", INTERMEDIATE),
        [in_year(2019), put(PRODUCT, EDC), swap(QUANTITY, INTEGRATED)],
    ),
    case(
        "x-ethylene-only",
        "x",
        "must be 'Ethylene'",
        put("PetroChemicalProductType[.='Ethylene']", "Ethylene oxide"),
        put(PRODUCT, "Ethylene"),
    ),
    case(
        "x-fraction-total",
        "x",
        "add up to 1.64",
        (),
        [
            put(CO2_FRACTION, "0.18"),
            put("MethaneFraction", "0.36"),
            put("NitrousOxideFraction", "0.37"),
        ],
        twice("XProcessUnits"),
    ),
    case(
        "x-fraction-total",
        "x",
        "'GP-Cracking furnaces' add up to 1.26",
        put("CombustionUnitID[.='Boiler B-1']", "GP-Cracking furnaces"),
    ),
    case("x-streams", "x", "no product", drop("ProductFeedStockDetails[2]")),
    case(
        "x-stream-averages",
        "x",
        "product 'Methanol'",
        drop(f"{AVERAGES}[2]"),
        put("UnqiueIdentifier", "1"),
    ),
    case(
        "x-stream-state",
        "x",
        "when the stream is gaseous",
        put("VolumeorMassMethod", "Weighing device"),
        put("VolumeorMassMethod[.='Tank level measurements']", "Weighing device"),
    ),
    case(
        "x-stream-state",
        "x",
        "when the stream is solid",
        put("PhysicalState[.='Liquid']", "Solid"),
    ),
    case("x-stream-state", "x", "no MolecularWeight,", drop("MolecularWeight")),
    case(
        "x-stream-state",
        "x",
        "no VolumeTemperatureBasis",
        (),
        drop("MolecularWeightMethod"),
        drop("VolumeTemperatureBasis"),
    ),
    case(
        "x-stream-state",
        "x",
        "no AverageMolecularWeightValue",
        (),
        [
            drop("MolecularWeightMethod", every=True),
            drop("VolumeTemperatureBasis", every=True),
        ],
        drop("AverageMolecularWeightValue"),
    ),
    case(
        "x-negative-balance",
        "x",
        "-12.5",
        put("AnnualCO2Emissions", "-12.5"),
        put("AnnualCO2Emissions", "0"),
    ),
    case(
        "x-wastewater",
        "x",
        "no CarbonContentofWasteWater",
        (),
        drop("AnnualAverageWasteWaterFlow"),
        drop("CarbonContentofWasteWater"),
    ),
    case(
        "x-method-copy",
        "x",
        "Word or PDF",
        put("FileName", "method.txt"),
        put("FileName", "METHOD.DOCX"),
        ALTERNATIVE,
    ),
    case("x-attachment-unchecked", "x", "'method 7.pdf'", ALTERNATIVE),
    case(
        "x-attachment-missing",
        "x",
        "'method 8.pdf'",
        put("FileName", "method 8.pdf"),
        (),
        ALTERNATIVE,
        attachments=("methods/method 7.pdf",),
    ),
    case(
        "x-flare-details",
        "x",
        "only when CO2EmissionsCalculationMethod is Equation Y-1a",
        put(
            "CO2EmissionsCalculationMethod",
            "98.253(b)(1)(ii)(B) - Equation Y-2 Heat Content Monitored",
        ),
    ),
    case(
        "x-flare-details",
        "x",
        "no AnnualMassofFlareGas",
        (),
        [
            drop(
                "Y1aEquationDetails/*[contains(name(), 'Volume') or contains(name(), 'Molec')]",
                every=True,
            ),
            after("MeasurementPeriod", BY_MASS),
        ],
        put("EquationY1aInputsMethod", "Mass basis"),
    ),
    case(
        "x-flare-with-mass-balance",
        "x",
        "count twice",
        drop("StationaryCombustEthyleneDetails"),
        (),
        drop("CEMSDetails"),
    ),
    case(
        "x-flare-compounds",
        "x",
        "lists 1",
        (),
        put("TotalNumberofCarbonCompounds", 1),
        drop("CompoundIdentifierDetails"),
    ),
    # 4102.2 t CO2: x 0.0006 / 60 = 0.041; x (0.003 / 60 + 0.02 / 0.98 x 16 / 44 x 0.4) = 12.38.
    case(
        "x-flare-gases",
        "x",
        "gives 0.041 by Equation Y-5",
        put(f"{DEFAULT_FLARE}//N2OEmissions", "0.41"),
    ),
    case(
        "x-flare-gases",
        "x",
        "gives 12.38 by Equation Y-4",
        (),
        put(f"{DEFAULT_FLARE}/FlareGasCarbonFractionBasis", "GPA 2261-00"),
        put(f"{DEFAULT_FLARE}//CH4Emissions", "20.00"),
    ),
    case("x-flare-gases", "x", "at most", put("CH4Emissions", "900.00")),
    case(
        "x-cems-ethylene-dichloride",
        "x",
        "Table 7",
        in_year(2020),
        in_year(2019),
        put("PetroChemicalProductType", EDC),
    ),
    case(
        "x-ethylene-dichloride",
        "x",
        "For 2019 use",
        in_year(2019),
        in_year(2020),
        put("PetroChemicalProductType", f"{EDC} (stand-alone EDC process)"),
    ),
    case(
        "x-streams",
        "x",
        "no feedstock",
        drop("CEMSProductFeedStockDetails"),
        drop("CEMSProductFeedStockDetails[3]"),
    ),
    case(
        "x-product-stream",
        "x",
        "makes 'Carbon Black'",
        put(PRODUCT, "Carbon Black"),
        put(PRODUCT, f"{EDC} (integrated EDC/VCM process)"),
    ),
    case(
        "x-unit-fraction",
        "x",
        "'AN2'",
        after("ProcessUnitName/UnitName", tag("UnitName", "AN2")),
    ),
    case(
        "not-applicable",
        "x",
        "CombustionUnitIDDetails",
        after("XTier4CEMSDetails", "<CombustionUnitIDDetails/>"),
    ),
    case(
        "not-applicable",
        "x",
        "ProductQuantity is reported only",
        (),
        drop(QUANTITY),
        [in_year(2019), put(PRODUCT, EDC), after(QUANTITY, INTEGRATED + INTERMEDIATE)],
    ),
    case(
        "x-stream-averages",
        "x",
        "'Second pipeline'",
        [twice(GAS), put(f"{GAS}/Name", "Second pipeline")],
    ),
    case(
        "x-stream-averages",
        "x",
        "no such stream",
        [twice(AVERAGES), put(f"{AVERAGES}/Name", "Benzene")],
    ),
    case("x-stream-averages", "x", "No Name ties", drop(f"{GAS}/Name")),
    case(
        "x-stream-averages",
        "x",
        "is sampled",
        (),
        drop(f"{METHANOL}//CarbonContentMethod", every=True),
        drop(f"{AVERAGES}[2]/{CARBON}"),
    ),
    case(
        "x-stream-method",
        "x",
        "sampled in other months",
        drop(f"{METHANOL}//CarbonContentMethod"),
        drop(f"{METHANOL}//CarbonContentMethod", every=True),
    ),
    case(
        "x-stream-method",
        "x",
        "is a mixture",
        [drop(f"{GAS}//CarbonContentMethod", every=True), drop(CARBON)],
    ),
    case(
        "x-stream-method",
        "x",
        "its other months",
        [drop("MolecularWeightMethod"), drop("VolumeTemperatureBasis")],
    ),
    case(
        "x-stream-method",
        "x",
        "its AverageMolecularWeightValue",
        (),
        drop("AverageMolecularWeightValue"),
        drop("MolecularWeightMethod | //VolumeTemperatureBasis", every=True),
    ),
    case(
        "x-substituted-carbon",
        "x",
        "in January",
        put(f"{JANUARY}CarbonContent", "Y"),
        (),
        drop("CarbonContentMethod"),
    ),
    case("x-flare-concentrations", "x", "122.2%", put(SHARE, 90), put(SHARE, 68)),
    # (402300 x 0.731 - 655000 x 0.3748) x 44/12
    case(
        "figures-disagree",
        "x",
        "give about 178,153.4",
        put("AnnualCO2Emissions", "48587.3"),
        put("AnnualCO2Emissions", 200000),
    ),
    case(
        "figures-disagree",
        "x",
        "come to 655. A factor of 1,000",
        put(f"{METHANOL}/AnnualQuantity", 655),
    ),
    case(
        "figures-disagree",
        "x",
        "feedstocks yield",
        put("FeedstockQuantity", 905000000),
        put("FeedstockQuantity", 2000000),
    ),
    # 0.98 x 412e6 x 24.6 / 849.5 x 0.78 x 44/12 / 1000
    case(
        "figures-disagree",
        "x",
        "about 33,439.6",
        put("CO2Emissions", 3344),
        put("CO2Emissions", 25000),
    ),
    case(
        "figures-disagree",
        "x",
        "a percentage and a fraction",
        [every(SHARE, "0.4"), put("AnnualAverageCarbonDioxideConcentration", "0.012")],
    ),
    case(
        "figures-disagree",
        "x",
        "factor of 1,000,000",
        put("Y2EquationDetails/AnnualVolumeofFlareGas", 64300000),
    ),
    case(
        "implausible-value",
        "x",
        "50 to 5000",
        put("AnnualAverageHigherHeatingValue", "0.001085"),
        put("AnnualAverageHigherHeatingValue", 500),
    ),
    case(
        "implausible-value", "x", "molecular weight", put(WEIGHT, 246), put(WEIGHT, 58)
    ),
    case(
        "implausible-value",
        "x",
        "of 'Methanol'",
        put(f"{AVERAGES}[2]/{CARBON}", "0.7348"),
        put(f"{AVERAGES}[2]/{CARBON}", "0.31"),
    ),
    case(
        "figures-disagree",
        "x",
        "feedstocks come to 198.4",
        put("AnnualQuantity", "198.4"),
        put("AnnualQuantity", 400000),
    ),
    # Ten times the gas, and the balance worked out from it
    case(
        "figures-disagree",
        "x",
        "the products' is only",
        [put(f"{GAS}/AnnualQuantity", 4023000), put("AnnualCO2Emissions", 9882836)],
    ),
    case("entered-twice", "x", "'Natural gas'", twice(GAS)),
    case(
        "entered-twice",
        "x",
        "'GP-Cracking furnaces'",
        twice("OffGasCombustionUnitDetails"),
    ),
    case(
        "entered-twice",
        "x",
        "33439.6",
        [twice("FlareGasUnitDetails"), put("FlareGasUnitDetails//UnitName", "Copy")],
    ),
]
