"""Cases for Subpart X."""

from tests.rules.case import case
from tests.rules.editing import (
    after,
    attribute,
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
DEDICATED = "Single process/process unit exhausts to dedicated stack"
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
NO_DETAILS = drop("CarbonContentAlternativeMethodDetails")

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
        "element-year",
        "x",
        "up to 2019",
        in_year(2020),
        in_year(2019),
        [put(PRODUCT, EDC), swap(QUANTITY, INTEGRATED + INTERMEDIATE)],
    ),
    case(
        "element-year",
        "x",
        "PhysicalState is for",
        in_year(2017),
        [in_year(2016), drop(AVERAGES, every=True)],
        after(
            "ProductFeedStockDetails/AnnualQuantity", tag("PhysicalState", "Gaseous")
        ),
    ),
    case("element-year", "x", "from 2017", in_year(2016), in_year(2017)),
    case(
        "missing-element",
        "x",
        "no ProductQuantity",
        (),
        put(PRODUCT, f"{EDC} (integrated EDC/VCM process)"),
        drop(QUANTITY),
    ),
    case(
        "missing-element",
        "x",
        "no CEMSFuel",
        (),
        put("CEMSMonitoringLocation/Type", DEDICATED),
        drop("CEMSFuel"),
    ),
    case(
        "missing-element",
        "x",
        "no CarbonContentAlternativeMethodDetails",
        NO_DETAILS,
        (),
        ALTERNATIVE,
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
    case(
        "unit-of-measure",
        "x",
        "must be 'MMscf'",
        attribute("Y2EquationDetails/AnnualVolumeofFlareGas", volUOM="scf"),
    ),
    case("out-of-range", "x", "a number of days", put("NumberofTimesSubstituted", 367)),
]
