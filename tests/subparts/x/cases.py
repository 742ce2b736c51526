"""A report that fails, and a like one that passes, for each of Subpart X's rules."""

from tests.rules.case import case
from tests.rules.editing import (
    after,
    drop,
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


def every(element, text):
    def edit(root):
        for found in root.iter(element):
            found.text = text

    return edit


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
        "'Cracking furnaces' add up to 1.26",
        put("CombustionUnitID[.='Boiler B-1']", "Cracking furnaces"),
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
]
