"""Cases for the figures that a report's own data determine."""

from tests.rules.case import case
from tests.rules.editing import after, gas, in_year, put, tag

METRIC = "AnnualCO2EmissionsMonitoredLocationMetricTons"
CH4 = "CH4EmissionsCO2Equivalent"
DIRECT = "TotalNonBiogenicCO2eFacilitySubpartsCtoJJ"
MEASURED = "AnnualCO2EmissionsMeasuredByCEMS"
DEFAULT_FLARE = "FlareGasUnitDetails[3]"


def before_s(name, *gases):
    def edit(root):
        after("SubPartS", tag(name, "".join(gases)))(root)
        (holder,) = root.iter("SubPartInformation")
        holder[:] = reversed(holder)

    return edit


CASES = [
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
    # 87882.12 + 90774.05 + 73600.07 + 92192.12
    case(
        "pp-meter-total",
        "pp",
        "give 344448.4",
        put("AnnualMassofCO2", "346417.1"),
        put("AnnualMassofCO2", "344448.3"),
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
        before_s("SubPartC", gas("Carbon Dioxide", 1000), gas("Methane", 2)),
    ),
    case(
        "total-unchecked",
        "s",
        "HFC-23",
        before_s("SubPartC", gas("HFC-23", 1)),
        before_s("SubPartC", gas("Methane", 0)),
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
