"""A report that fails, and a like one that passes, for each of the rules that all subparts share."""

from tests.rules.case import case
from tests.rules.editing import (
    after,
    attribute,
    drop,
    gas,
    in_year,
    put,
    swap,
    tag,
    tons,
    twice,
    with_subpart,
)

SUBPART_E = tag("SubPartE", gas("Carbon Dioxide", "10.0"))
MOISTURE = "OperatingHoursStackGasMoistureContentSubstituted"
JANUARY = "*[MonthName='January']"
BIOGENIC = "AnnualCO2EmissionsAllBiomassFuelsCombined"
SAMPLE = "CarbonContentofFeedStock"
CAO_METHOD = "CaOMethodUsedtoDetermineChemicalComposition"
EDC = "Ethylene dichloride"
PRODUCT = "MassBalanceDetails//PetroChemicalProductType"
QUANTITY = "MassBalanceDetails//ProductQuantity"
INTEGRATED = tag("EthyleneDichlorideProduced", "Integrated EDC/VCM Process")
INTERMEDIATE = tons("ProductIntermediateQuantity", 5, "MeasureValue")
AVERAGES = "AnnualAverageXIvtDetails"
DEDICATED = "Single process/process unit exhausts to dedicated stack"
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
METHOD = "CalculationMethodology"
OTHER_USE = "CO2EndUseDetails[OtherApplicationName]"
EXTRACT = put("FacilityClassification", "extract 98.420(a)(2)")


DIRECT = "TotalNonBiogenicCO2eFacilitySubpartsCtoJJ"
MEASURED = "AnnualCO2EmissionsMeasuredByCEMS"


def before_s(name, *gases):
    def edit(root):
        after("SubPartS", tag(name, "".join(gases)))(root)
        (holder,) = root.iter("SubPartInformation")
        holder[:] = reversed(holder)

    return edit


CASES = [
    case("one-facility", "d", "holds 2", twice("FacilitySiteInformation")),
    case(
        "no-subpart", "d", "no subpart", drop("SubPartD"), swap("SubPartD", SUBPART_E)
    ),
    case("no-subpart", "d", "no subpart", drop("SubPartInformation")),
    case("reporting-year", "s", "is 2009", in_year(2009), in_year(2010)),
    case(
        "date-outside-year",
        "d",
        "StartDate is 2023-12-31",
        put("StartDate", "2023-12-31"),
        put("StartDate", "2024-07-01"),
    ),
    case(
        "date-outside-year",
        "g",
        "is 2025-01-01",
        put("TierMethodologyEndDate", "2025-01-01"),
        put("TierMethodologyStartDate", "2011-01-01"),
    ),
    case(
        "methodology-start",
        "x",
        "is 2011-01-01",
        put("TierMethodologyStartDate", "2011-01-01"),
    ),
    case(
        "date-order",
        "d",
        "before TierMethodologyStartDate",
        put("TierMethodologyEndDate", "2024-05-31"),
        put("TierMethodologyEndDate", "2024-06-01"),
        put("TierMethodologyStartDate", "2024-06-01"),
    ),
    case(
        "ownership-total",
        "d",
        "100.1%",
        put("PercentOwnershipInterest", "72.6"),
        put("PercentOwnershipInterest", "50"),
    ),
    case("facility-details", "s", "no PrimaryNAICSCode", drop("PrimaryNAICSCode")),
    case(
        "facility-details",
        "s",
        "no PercentOwnershipInterest",
        (),
        put("ParentCompanyLegalName", "U.S. Government"),
        drop("PercentOwnershipInterest"),
    ),
    case(
        "missing-element",
        "pp",
        "no TotalCO2eSupplier",
        drop("TotalCO2eSupplierSubpartsKKtoPP"),
        drop("TotalBiogenicCO2FacilitySubpartsCtoJJ"),
    ),
    case(
        "missing-element", "d", "Nothing is written in UnitName", put("UnitName", " ")
    ),
    case(
        "missing-element",
        "d",
        "no PlantCode",
        in_year(2014),
        in_year(2012),
        drop("PlantCode"),
    ),
    case(
        "override-indicator",
        "d",
        "web forms",
        after("CalculatedValue", tag("OverrideIndicator", "N")),
    ),
    case(
        "do-not-report",
        "d",
        "GHGasCASRegistryNumber",
        after("GHGasName", tag("GHGasCASRegistryNumber", "124-38-9")),
    ),
    case(
        "do-not-report",
        "x",
        "CarbonDioxideCombustionEmissions",
        after(
            "OperatingHoursDetails",
            tons("CarbonDioxideCombustionEmissions", 1, "MeasureValue"),
        ),
    ),
    case(
        "not-applicable",
        "pp",
        "IsSubstitutedIndicator",
        after("MassofCO2/MeasureValue", tag("IsSubstitutedIndicator", "N")),
    ),
    case(
        "not-applicable",
        "x",
        "only when FlareType is",
        after("FlareType", tag("OtherFlareType", "Ground")),
        after("FlareType", "<OtherFlareType/>"),
    ),
    case(
        "other-description",
        "x",
        "no OtherFlareType",
        (),
        after("FlareType", tag("OtherFlareType", "Ground")),
        put("FlareType", "Other (specify)"),
    ),
    case(
        "other-description",
        "s",
        "Nothing is written",
        put("OtherMethodUsedtoDetermineAmountofCO2", ""),
    ),
    case(
        "unit-of-measure",
        "d",
        "must be 'Short Tons'",
        attribute(
            "AnnualCO2EmissionsMonitoredLocationShortTons", massUOM="Metric Tons"
        ),
    ),
    case(
        "unit-of-measure",
        "d",
        "must be 'Metric Tons'",
        attribute("SubPartE//GHGasQuantity", massUOM="Short Tons"),
        (),
        swap("SubPartD", SUBPART_E),
    ),
    case("unit-type", "d", "must be 'Electricity Generator'", put("UnitType", "Flare")),
    case("unit-type", "g", "no UnitType", drop("UnitType")),
    case("gas-missing", "d", "'Methane'", drop("GHGasInfoDetails[3]")),
    case("gas-repeated", "s", "second total", twice("GHGasInfoDetails")),
    case(
        "gas-not-reported",
        "pp",
        "must be 'Carbon Dioxide'",
        after("GHGasInfoDetails", gas("Methane", 0)),
    ),
    case("out-of-range", "d", "0 and 8784", put(MOISTURE, 8785), put(MOISTURE, 8784)),
    case(
        "out-of-range",
        "d",
        "0 and 8760",
        put(MOISTURE, 8761),
        put(MOISTURE, 8760),
        in_year(2023),
    ),
    case(
        "out-of-range",
        "pp",
        "0 and 366",
        put("DensityNumberofDaysSubstituted", 367),
        put("DensityNumberofDaysSubstituted", 366),
    ),
    case(
        "out-of-range",
        "pp",
        "divide it by 100",
        put("ConcentrationofCO2", "99.4"),
        put("ConcentrationofCO2", "1"),
    ),
    case(
        "out-of-range",
        "pp",
        "0 and 100",
        put("BiogenicStreamPercent", "100.1"),
        put("BiogenicStreamPercent", "100"),
    ),
    case(
        "out-of-range",
        "s",
        "not a number",
        put("BeginYearInventory", "6,420"),
        put("BeginYearInventory", " 6420.5 "),
    ),
    case(
        "decimal-places",
        "s",
        "Round it to 305884.5",
        put("GHGasQuantity", "305884.45"),
        put("GHGasQuantity", "305884.500"),
    ),
    case(
        "decimal-places",
        "g",
        "nearest 0.01",
        put("GHGasInfoDetails[3]/GHGasQuantity", "3.921"),
    ),
    case("decimal-places", "x", "nearest 0.001", put("N2OEmissions", "0.3341")),
    case(
        "decimal-places",
        "d",
        "nearest 0.0001",
        put("GHGasQuantity", "0.12345"),
        put("GHGasQuantity", "0.1234"),
        swap("SubPartD", tag("SubPartE", gas("Sulfur hexafluoride", 1))),
    ),
    case("period-missing", "pp", "for Third Quarter", drop("MassDetails[3]")),
    case(
        "period-missing",
        "x",
        "for January",
        (),
        put("StartDate", "2024-02-10"),
        drop(JANUARY),
    ),
    case("period-repeated", "s", "for January", twice(JANUARY)),
    case(
        "period-repeated",
        "g",
        "for January",
        (),
        [
            put("NoCEMSFeedStockDetails/FeedStockType", "Liquid"),
            drop("GaseousFeedStockDetails"),
        ],
        twice(JANUARY),
    ),
    case(
        "period-repeated",
        "x",
        "for First Quarter",
        put("Tier4QuarterDetails[2]/QuarterName", "First Quarter"),
    ),
    case(
        "name-repeated", "d", "'CT1'", put("UnitName", "CT1 "), put("UnitName", "CT10")
    ),
    case(
        "name-repeated",
        "g",
        "'Train 1'",
        put("NoCemsAmmoniaUnitDetails//UnitName", "Train 1"),
    ),
    case(
        "name-repeated",
        "s",
        "Another product",
        put("ProductName", "Dolomitic quicklime"),
    ),
    case(
        "name-repeated",
        "x",
        "A unit of SubPartD",
        put("UnitName", "Methanol unit"),
        (),
        with_subpart("d"),
    ),
    case(
        "no-units",
        "g",
        "no process unit",
        drop("NoCemsAmmoniaDetails"),
        (),
        [drop("Tier4CEMSDetails"), drop("CemsAmmoniaDetails")],
    ),
    case(
        "biogenic-exceeds-total",
        "d",
        "more than the 11491.7",
        put(f"UnitDDetails[4]/{BIOGENIC}", "11491.8"),
        put(f"UnitDDetails[4]/{BIOGENIC}", "11491.7"),
    ),
    case(
        "value-not-allowed",
        "g",
        "Type is",
        put(
            "CEMSMonitoringLocation/Type",
            "Multiple industrial processes or process units share a common stack",
        ),
    ),
    case(
        "unknown-unit",
        "g",
        "'Train 2'",
        after("ProcessUnitNames/UnitName", tag("UnitName", "Train 2")),
    ),
    case(
        "unknown-unit",
        "x",
        "('Acrylonitrile unit')",
        put("ProcessUnitName/UnitName", "AN unit"),
    ),
    case("unmonitored-unit", "g", "'Train 1'", drop("Tier4CEMSDetails")),
    case(
        "substituted-hours",
        "g",
        "more than the 40",
        put("TotalSourceOperatingHours", 40),
        put("TotalSourceOperatingHours", 41),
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
        "other-description",
        "s",
        f"no Other{CAO_METHOD}",
        put(CAO_METHOD, "NLA Protocol method"),
        put(CAO_METHOD, "Did not operate"),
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
        "unit-of-measure",
        "x",
        "must be 'MMscf'",
        attribute("Y2EquationDetails/AnnualVolumeofFlareGas", volUOM="scf"),
    ),
    case("out-of-range", "x", "a number of days", put("NumberofTimesSubstituted", 367)),
    case(
        "unit-type",
        "pp",
        "must be 'CO2 Stream'",
        put(METHOD, "Streams"),
        [put(METHOD, "Flow Meters 1 and Streams"), put("UnitType", "CO2 Stream")],
    ),
    case("not-applicable", "pp", "BiogenicStreamPercent", EXTRACT),
    case(
        "other-description",
        "pp",
        "no OtherProcessingEquipmentDescription",
        drop("OtherProcessingEquipmentDescription"),
    ),
    case(
        "other-description",
        "pp",
        "no OtherApplicationName",
        drop("OtherApplicationName"),
        [put(f"{OTHER_USE}/QuantityofCO2", 0), drop("OtherApplicationName")],
    ),
    case("element-year", "pp", "from 2016", in_year(2015), in_year(2016)),
    case(
        "location-quarters",
        "g",
        "add up to 653445.2",
        put(MEASURED, "653446.2"),
        put(MEASURED, "653445.3"),
    ),
    case(
        "location-quarters",
        "x",
        "add up to 165829.0",
        (),
        put("SlipStreamIndicator", "Y"),
        put(MEASURED, "166000.0"),
    ),
    case(
        "location-non-biogenic",
        "g",
        "is 653345.2",
        put("CO2EmissionsAllBiomassFuelsCombined", "100.0"),
    ),
    case(
        "subpart-total",
        "g",
        "Methane is 3.94, but the subpart's units add up to 3.92",
        put("GHGasInfoDetails[3]/GHGasQuantity", "3.94"),
    ),
    case(
        "subpart-total",
        "pp",
        "Carbon Dioxide is 497428.2",
        put("MeterSegregationLocation[.='DownStream']", "UpStream"),
    ),
    case("facility-total", "s", "give 305884.5", put(DIRECT, "305884.6")),
    case(
        "facility-total",
        "g",
        "warming potentials of reporting years 2024 on",
        in_year(2023),
        in_year(2024),
    ),
    # 305884.5 + 1000 + 2 x 28
    case(
        "facility-total",
        "s",
        "give 306940.5",
        (),
        put(DIRECT, "306940.5"),
        before_s("SubPartE", gas("Carbon Dioxide", 1000), gas("Methane", 2)),
    ),
    case(
        "total-unchecked",
        "s",
        "HFE-71DA",
        before_s("SubPartE", gas("HFE-71DA", 1)),
        before_s("SubPartE", gas("Methane", 0)),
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
        before_s("SubPartE", gas("Methane", -2)),
        before_s("SubPartE", gas("Methane", 0)),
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
    case(
        "date-outside-year",
        "d",
        "StartDate and EndDate lie in 2024",
        put("ReportingYear", 2023),
    ),
    case(
        "methodology-start",
        "d",
        "do not say",
        put("TierMethodologyStartDate", "2010-01-01"),
    ),
    case(
        "figures-disagree",
        "d",
        "adds up to 1.000%",
        [
            put("PercentOwnershipInterest", "0.725"),
            put("ParentCompany[2]/PercentOwnershipInterest", "0.275"),
        ],
        drop("ParentCompany[2]"),
    ),
    case(
        "state-code",
        "d",
        "Write 'MO'",
        put("StateCode", "Missouri"),
        put("StateCode", "PR"),
    ),
    case(
        "plant-code-indicator",
        "d",
        "'990417'",
        (),
        drop("PlantCode", every=True),
        put("PlantCodeIndicator", "N"),
    ),
    case(
        "facility-details",
        "d",
        "Nothing is written in LocationAddress",
        swap("LocationAddress", "<LocationAddress/>"),
    ),
    case(
        "not-applicable",
        "g",
        "Nothing is written in NoCems",
        drop("NoCemsAmmoniaUnitDetails", every=True),
        drop("NoCemsAmmoniaDetails"),
    ),
    case(
        "figures-disagree",
        "x",
        "is 165,829.0, but in its TotalSourceOperatingHours",
        put("TotalSourceOperatingHours", 0),
        put("TotalSourceOperatingHours", 500),
    ),
    case(
        "figures-disagree",
        "x",
        "quarters that have any CO2 are only 6624",
        put("TotalSourceOperatingHours", 8000),
        put("TotalSourceOperatingHours", 6000),
        put("CumulativeCO2MassEmissions", 0),
    ),
    case(
        "figures-disagree",
        "x",
        "is 4870, but for the measured CO2",
        put("XTier4CEMSDetails/TotalCH4CombustionEmissions", 4870),
        put("XTier4CEMSDetails/TotalCH4CombustionEmissions", 60),
    ),
    # A quarter with an outage may be a third of the others.
    case(
        "period-outlier",
        "x",
        "is 412,086 in First Quarter",
        put("CumulativeCO2MassEmissions", 412086),
        put("CumulativeCO2MassEmissions", 14000),
    ),
    case(
        "period-outlier",
        "x",
        "factor of 1,000",
        put("CumulativeCO2MassEmissions", "41.2"),
        put("CumulativeCO2MassEmissions", 0),
    ),
    case("entered-twice", "g", "653445.2", twice("Tier4CEMSDetails")),
    case(
        "location-type",
        "g",
        "'Train 1' and 'Train 9'",
        after("ProcessUnitNames/UnitName", tag("UnitName", "Train 9")),
        (),
        put("CEMSMonitoringLocation/Type", DEDICATED),
    ),
    case(
        "location-biogenic",
        "g",
        "Landfill Gas",
        (),
        put("CO2EmissionsAllBiomassFuelsCombined", "20.0"),
        put("CEMSFuel", "Natural gas, Landfill Gas"),
    ),
    case("period-missing", "s", "'Did not operate'", drop(JANUARY)),
    case(
        "other-description",
        "s",
        f"no Other{CAO_METHOD}",
        put(CAO_METHOD, "NLA Protocol method"),
        put(CAO_METHOD, "Other"),
    ),
]
