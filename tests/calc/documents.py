"""Small reports, written as XML so that they are valid under any schema."""

from xml.sax.saxutils import escape

import ghgrp

QUARTERS = ("First", "Second", "Third", "Fourth")
FRACTION = 'fractionUOM="fraction (number between 0 and 1)"'
TONS = 'massUOM="Metric Tons"'
CAPTURE, EXTRACT = "capture 98.420(a)(1)", "extract 98.420(a)(2)"
TRADE = "import/export 98.420(a)(3)"
GAS = "Natural Gas (Weighted U.S. Average)"


def tag(name, *content, attribute=""):
    if content == (None,):
        return ""
    return f"<{name} {attribute}>{''.join(map(str, content))}</{name}>"


def mass(name, value, attribute=TONS, inner="CalculatedValue"):
    return "" if value is None else tag(name, tag(inner, value), attribute=attribute)


def measured(name, value, attribute=TONS):
    return mass(name, value, attribute, "MeasureValue")


def named(name):
    return tag("UnitIdentification", tag("UnitName", escape(name)))


def gas(name, tons, other=None, attribute=TONS):
    return tag(
        "GHGasInfoDetails",
        tag("GHGasName", name),
        tag("OtherGHGasName", other),
        mass("GHGasQuantity", tons, attribute),
    )


def subpart(letters, *content, co2=0):
    first = "" if co2 is None else gas("Carbon Dioxide", co2)
    return tag(f"SubPart{letters}", first, *content)


def fuel(name, heat=None, ch4=None, n2o=None, element="FuelType"):
    return tag(
        "ElectricityFuelDetails",
        tag(element, name),
        tag("TotalHeatCombustionInput", heat),
        mass("CH4EmissionsCO2Equivalent", ch4),
        mass("N2OEmissionsCO2Equivalent", n2o),
    )


def generator(name, *fuels, short=None, metric=None, biogenic=None, method=None):
    prefix = "AnnualCO2EmissionsMonitoredLocation"
    return tag(
        "UnitDDetails",
        named(name),
        tag("Part75Methodology", method),
        tag("TierMethodologyStartDate", "2024-01-01"),
        tag("TierMethodologyEndDate", "2024-12-31"),
        tag("isAcidRainProgramIndicator", "Y"),
        mass(f"{prefix}ShortTons", short, 'massUOM="Short Tons"'),
        mass(f"{prefix}MetricTons", metric),
        mass("AnnualCO2EmissionsAllBiomassFuelsCombined", biogenic),
        *fuels,
    )


def by_quarter(element, contents):
    return "".join(
        tag(element, tag("QuarterName", f"{name} Quarter"), content)
        for name, content in zip(QUARTERS, contents, strict=False)
    )


def stack(name, quarters=(), *, element="Tier4CEMSDetails", kind=None, **values):
    return tag(
        element,
        tag("CEMSMonitoringLocation", tag("Name", name), tag("Type", kind)),
        mass("CO2EmissionsAllBiomassFuelsCombined", values.get("biogenic")),
        mass("CO2EmissionsNonBiogenic", values.get("non_biogenic")),
        mass("AnnualCO2EmissionsMeasuredByCEMS", values.get("annual")),
        mass("TotalCH4CombustionEmissions", values.get("ch4")),
        mass("TotalN2OCombustionEmissions", values.get("n2o")),
        by_quarter(
            "Tier4QuarterDetails",
            [mass("CumulativeCO2MassEmissions", tons) for tons in quarters],
        ),
        tag("SlipStreamIndicator", values.get("slipstream")),
    )


def ammonia_units(**tons):
    return tag(
        "NoCemsAmmoniaDetails",
        *(
            tag("NoCemsAmmoniaUnitDetails", named(name), mass("AnnualCO2Emission", co2))
            for name, co2 in tons.items()
        ),
    )


def balance(name, tons):
    return tag("MassBalanceDetails", named(name), mass("AnnualCO2Emissions", tons))


def flare(name, co2, ch4, n2o):
    gases = {"CO2": co2, "CH4": ch4, "N2O": n2o}
    emissions = [mass(f"{formula}Emissions", tons) for formula, tons in gases.items()]
    details = tag(
        "FlareGasUnitDetails", named(name), tag("EmissionsDetails", *emissions)
    )
    return tag("FlareGasDetails", details)


def meter(name, annual=None, quarters=(), *, place=None, direction=None):
    return tag(
        "MeterDetails",
        named(name),
        measured("AnnualMassofCO2", annual),
        tag("MeterSegregationLocation", place),
        tag("MeterImportExport", direction),
        by_quarter(
            "MassDetails",
            [
                measured("MassofCO2", tons)
                + measured("ConcentrationofCO2", share, FRACTION)
                for tons, share in quarters
            ],
        ),
    )


def containers(imported=None, exported=None):
    return tag(
        "PP4CO2Details",
        mass("AnnualMassofCO2Imported", imported),
        mass("AnnualMassofCO2Exported", exported),
    )


def supplier(classification, method, *content):
    return subpart(
        "PP",
        tag("FacilityClassification", classification),
        tag("CalculationMethodology", method),
        *content,
    )


def site(*subparts, year=2024, total=None, name="Test Plant", identifier=599999):
    return tag(
        "FacilitySiteInformation",
        tag("ReportingYear", year),
        tag(
            "FacilitySiteDetails",
            tag(
                "FacilitySite",
                tag("FacilitySiteIdentifier", identifier),
                tag("FacilitySiteName", escape(name)),
            ),
            tag("TotalNonBiogenicCO2eFacilitySubpartsCtoJJ", total, attribute=TONS),
            tag("SubPartInformation", *subparts),
        ),
        tag("StartDate", f"{year}-01-01"),
        tag("EndDate", f"{year}-12-31"),
    )


def xml(*sites):
    namespace = 'xmlns="http://www.ccdsupport.com/schema/ghg"'
    return tag("GHG", *sites, attribute=namespace).encode()


def report(*subparts, bindings=None, **options):
    return ghgrp.loads(xml(site(*subparts, **options)), bindings)
