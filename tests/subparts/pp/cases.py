"""A report that fails, and a like one that passes, for each of Subpart PP's rules."""

from tests.rules.case import case
from tests.rules.editing import (
    after,
    drop,
    every,
    in_year,
    put,
    tag,
    tons,
    twice,
)

METHOD = "CalculationMethodology"
GENERATORS = "ElectricityGeneratingUnitsWithCapturedCo2StreamsDetails"
RR = "RRFacilitiesWhereCo2TransferredToDetails"
OTHER_USE = "CO2EndUseDetails[OtherApplicationName]"
EXTRACT = put("FacilityClassification", "extract 98.420(a)(2)")


TRADER = [
    put("FacilityClassification", "import/export 98.420(a)(3)"),
    after(METHOD, tag("ImporterExporterType", "Importer")),
    every("ImportExport", "Import"),
]
BY_METER = [*TRADER, put(METHOD, "Flow Meters 3"), every("MeterImportExport", "Import")]
IN_CONTAINERS = [
    *TRADER,
    put(METHOD, "Containers"),
    drop("MeterDetails", every=True),
    after(
        "ImporterExporterType",
        tag("PP4CO2Details", tons("AnnualMassofCO2Imported", 90)),
    ),
]
DENSITY = "MeterDetails[3]//DensityofCO2"


CASES = [
    case(
        "pp-method",
        "pp",
        "when FacilityClassification is 'capture",
        put(METHOD, "Flow Meters 3"),
        put(METHOD, "Flow Meters 1 and Streams"),
    ),
    case(
        "pp-method",
        "pp",
        "when FacilityClassification is 'extract",
        (),
        put(METHOD, "Flow Meters 3"),
        EXTRACT,
    ),
    case(
        "pp-method",
        "pp",
        "must be 'Flow Meters 3' or 'Containers'",
        put(METHOD, "Streams"),
        (),
        BY_METER,
    ),
    case(
        "pp-method-details",
        "pp",
        "no MeterDetails",
        drop("MeterDetails", every=True),
        IN_CONTAINERS,
    ),
    case(
        "pp-method-details",
        "pp",
        "no PP4CO2Details",
        put(METHOD, "Containers"),
        (),
        BY_METER,
    ),
    case(
        "pp-import-export",
        "pp",
        "no ImporterExporterType",
        drop("ImporterExporterType"),
        (),
        BY_METER,
    ),
    case(
        "pp-import-export",
        "pp",
        "must be 'Import' or 'Export'",
        put("MeterImportExport", "NA"),
        (),
        BY_METER,
    ),
    case(
        "pp-import-export",
        "pp",
        "must be 'NA'",
        put("MeterImportExport", "Import"),
        drop("MeterImportExport"),
    ),
    case("pp-import-export", "pp", "must be 'All'", put("ImportExport", "Export")),
    case(
        "pp-import-export",
        "pp",
        "no AnnualMassofCO2Exported",
        put("ImporterExporterType", "Importer and Exporter"),
        (),
        IN_CONTAINERS,
    ),
    case(
        "pp-trader-type",
        "pp",
        "exports too",
        (),
        put("ImporterExporterType", "Importer and Exporter"),
        [*BY_METER, put("MeterImportExport", "Export")],
    ),
    case(
        "pp-segregation",
        "pp",
        "must be 'UpStream' or 'DownStream'",
        put("MeterSegregationLocation", "NA"),
    ),
    case(
        "pp-segregation",
        "pp",
        "must be 'NA'",
        (),
        drop("MeterSegregationLocation", every=True),
        put(METHOD, "Flow Meters 1"),
    ),
    case(
        "pp-segregation",
        "pp",
        "none is 'UpStream'",
        every("MeterSegregationLocation", "DownStream"),
        every("MeterSegregationLocation", "UpStream"),
    ),
    case(
        "pp-measurement-details",
        "pp",
        "no MassDetails",
        put("MeterDetails[2]/MassorVolume", "Mass"),
    ),
    case(
        "pp-measurement-details",
        "pp",
        "no ConcentrationofCO2WeightPercent",
        put(
            "MeterDetails[2]/MassorVolume",
            "Volumetric - concentration in weight percentage",
        ),
    ),
    case(
        "pp-density",
        "pp",
        "requires 0.001868",
        put("DensityofCO2", "0.00187"),
        put("DensityofCO2", "0.0018680"),
    ),
    case(
        "pp-density",
        "pp",
        "'rule required density'",
        put("MethodofMeasureforCO2Density", "Lab"),
        put("MethodofMeasureforCO2Density", "Rule required density"),
    ),
    case(
        "pp-idle-quarter",
        "pp",
        "0 for both",
        (),
        put("ConcentrationofCO2", 0),
        put("MassofCO2", 0),
    ),
    case(
        "pp-end-use-year",
        "pp",
        "For 2012 use 'Long-term storage",
        in_year(2012),
        in_year(2013),
    ),
    case(
        "pp-end-use-missing",
        "pp",
        "'Food and beverage'",
        drop("CO2EndUseDetails"),
        in_year(2012),
    ),
    case(
        "pp-end-use-missing",
        "pp",
        "ImportExport 'Export'",
        put("ImporterExporterType", "Importer and Exporter"),
        (),
        BY_METER,
    ),
    case(
        "pp-end-use-repeated",
        "pp",
        "twice",
        (),
        put("OtherApplicationName", "Stage fog"),
        twice(OTHER_USE),
    ),
    case("pp-transfers", "pp", f"no {RR}", (), drop(GENERATORS), drop(RR)),
    case("pp-facility-id", "pp", "six-digit", put("Ghgrpid", "1000127")),
    # 87882.12 + 90774.05 + 73600.07 + 92192.12
    case(
        "pp-meter-total",
        "pp",
        "give 344448.4",
        put("AnnualMassofCO2", "346417.1"),
        put("AnnualMassofCO2", "344448.3"),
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
        "figures-disagree",
        "pp",
        "is 1,048,592.7, but the CO2 supplied is 497,428.2",
        put("QuantityofCO2", 612405),
        put("QuantityofCO2", 40000),
    ),
    case(
        "figures-disagree",
        "pp",
        "end uses is 0",
        every("QuantityofCO2", 0),
        put("AnnualMassofCO2", 3444484),
    ),
    case(
        "figures-disagree",
        "pp",
        "supplied is 90",
        (),
        put("AnnualMassofCO2Imported", 497428),
        IN_CONTAINERS,
    ),
    case(
        "figures-disagree",
        "pp",
        "has 273,802.5",
        put("Co2Quantity", 2738025),
        twice(RR),
    ),
    case(
        "period-outlier",
        "pp",
        "in First Quarter",
        put("MassofCO2", 884126),
        put("MassofCO2", 30000),
    ),
    case(
        "period-outlier",
        "pp",
        "factor of 10",
        put("ConcentrationofCO2", "0.0994"),
        put("ConcentrationofCO2", "0.9"),
    ),
    case("entered-twice", "pp", "599107", twice(RR)),
    case("entered-twice", "pp", "344448.4", twice("MeterDetails")),
    case(
        "entered-twice",
        "pp",
        "whole company",
        twice("PP4CO2Details"),
        (),
        IN_CONTAINERS,
    ),
    case(
        "not-applicable",
        "pp",
        "other processing equipment",
        put("isOtherProcessingEquipmentUpStreamIndicator", "N"),
    ),
    case(
        "pp-meter-kinds",
        "pp",
        "'Volumetric flow meter'",
        drop("EquipmentCalibrationDetails[2]"),
    ),
    case(
        "pp-meter-kinds",
        "pp",
        "no 'CO2 Stream'",
        (),
        put("UnitType", "CO2 Stream"),
        put(METHOD, "Flow Meters 1 and Streams"),
    ),
    case(
        "implausible-value",
        "pp",
        "a percentage and a fraction",
        every("ConcentrationofCO2", "0.00994"),
        every("ConcentrationofCO2", "0.6"),
    ),
    case(
        "pp-sequestration-site", "pp", "Table 15 only", drop(RR), (), drop(GENERATORS)
    ),
]
