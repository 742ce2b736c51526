"""Whole Subpart D reports, made from what real plants reported for 2015.

The rows hold all of a Subpart D section but the plant codes. Those, the facility's
details and its totals are made up or added here.
"""

import csv
from collections import defaultdict
from decimal import ROUND_HALF_UP, Decimal
from xml.sax.saxutils import escape

POTENTIALS = {"Carbon Dioxide": 1, "Methane": 25, "Nitrous Oxide": 298}
BIOGENIC = "Biogenic Carbon dioxide"
DETAILS = {
    "CEMS": (
        "CEMSDetails",
        {
            "OperatingHoursCO2ConcentrationSubstituted": "hours_co2",
            "OperatingHoursStackGasFlowRateSubstituted": "hours_stack_flow",
            "OperatingHoursStackGasMoistureContentSubstituted": "hours_moisture",
        },
    ),
    "Appendix G, Equation G-4": (
        "AppendixGEquationG4",
        {
            "OperatingHoursFuelFlowRate": "hours_fuel_flow",
            "OperatingHoursHHVSubstituted": "hours_hhv",
        },
    ),
    "Appendix G, Equation G-1": (
        "AppendixGEquationG1",
        {"OperatingHoursCarbonContentSubstituted": "hours_carbon"},
    ),
}
FUEL = {
    "FuelType": "fuel",
    "OtherFuelName": "other_fuel",
    "BlendFuelName": "blend",
    "OtherBlendFuelType": "blend_type",
    "TotalHeatCombustionInput": "heat_input_mmbtu",
}
UNIT = {
    "Part75Methodology": "methodology",
    "TierMethodologyStartDate": "start",
    "TierMethodologyEndDate": "end",
    "isAcidRainProgramIndicator": "acid_rain",
}
REPORT = """<?xml version="1.0" encoding="UTF-8"?>
<GHG xmlns="http://www.ccdsupport.com/schema/ghg"><FacilitySiteInformation>
<ReportingYear>2015</ReportingYear>
<FacilitySiteDetails>
<FacilitySite><FacilitySiteIdentifier>{id}</FacilitySiteIdentifier>
<FacilitySiteName>Plant {id}</FacilitySiteName></FacilitySite>
<LocationAddress><LocationAddressText>1 Plant Road</LocationAddressText>
<LocalityName>Town</LocalityName><StateIdentity><StateCode>MO</StateCode></StateIdentity>
<AddressPostalCode>63655</AddressPostalCode></LocationAddress>
<CogenerationUnitEmissionsIndicator>N</CogenerationUnitEmissionsIndicator>
<PrimaryNAICSCode>221112</PrimaryNAICSCode>
<ParentCompanyDetails><ParentCompany>
<ParentCompanyLegalName>U.S. Government</ParentCompanyLegalName>
</ParentCompany></ParentCompanyDetails>
<TotalNonBiogenicCO2eFacilitySubpartsCtoJJ massUOM="Metric Tons">{co2e}</TotalNonBiogenicCO2eFacilitySubpartsCtoJJ>
<TotalBiogenicCO2FacilitySubpartsCtoJJ massUOM="Metric Tons">{biogenic}</TotalBiogenicCO2FacilitySubpartsCtoJJ>
<SubPartInformation><SubPartD>
{subpart}</SubPartD></SubPartInformation>
</FacilitySiteDetails>
<StartDate>2015-01-01</StartDate><EndDate>2015-12-31</EndDate>
<DateTimeReportGenerated>2016-03-15T09:00:00</DateTimeReportGenerated>
</FacilitySiteInformation></GHG>
"""


def _tag(name, content, attributes=""):
    return f"<{name}{attributes}>{content}</{name}>\n" if content else ""


def _tags(row, columns):
    return "".join(_tag(name, escape(row[key])) for name, key in columns.items())


def _mass(name, number, unit="Metric Tons"):
    value = number and _tag("CalculatedValue", f"{Decimal(number):f}")
    return _tag(name, value, f' massUOM="{unit}"')


def _fuel(row):
    return _tag(
        "ElectricityFuelDetails",
        _tags(row, FUEL)
        + _mass("CH4EmissionsCO2Equivalent", row["ch4_co2e_t"])
        + _mass("N2OEmissionsCO2Equivalent", row["n2o_co2e_t"]),
    )


def _unit(row, fuels):
    details, hours = DETAILS.get(row["methodology"], ("", {}))
    name = _tags(row, {"UnitName": "unit"}) + _tag("UnitType", "Electricity Generator")
    location = "AnnualCO2EmissionsMonitoredLocation"
    return _tag(
        "UnitDDetails",
        _tag("UnitIdentification", name)
        + _tag("PlantCode", "1")
        + _tags(row, UNIT)
        + _mass(f"{location}ShortTons", row["co2_short_tons"], "Short Tons")
        + _mass(f"{location}MetricTons", row["co2_t"])
        + _mass("AnnualCO2EmissionsAllBiomassFuelsCombined", row["biogenic_co2_t"])
        + "".join(map(_fuel, fuels))
        + _tag(details, _tags(row, hours)),
    )


def _report(facility, units, fuels, totals):
    # A fuel is tied to its unit by name, so the first of that name takes them all.
    by_unit = defaultdict(list)
    for fuel in fuels:
        by_unit[fuel["unit"]].append(fuel)
    tons = {row["gas"]: Decimal(row["t"] or 0) for row in totals}
    co2e = sum(tons.get(gas, Decimal(0)) * gwp for gas, gwp in POTENTIALS.items())
    subpart = [
        _tag(
            "GHGasInfoDetails",
            _tag("GHGasName", r["gas"]) + _mass("GHGasQuantity", r["t"]),
        )
        for r in totals
    ] + [_unit(unit, by_unit.pop(unit["unit"], ())) for unit in units]
    return REPORT.format(
        id=facility,
        co2e=co2e.quantize(Decimal("0.1"), ROUND_HALF_UP),
        biogenic=tons.get(BIOGENIC, 0),
        subpart="".join(subpart),
    ).encode()


def reports(folder):
    """Each plant's XML by its facility ID. `folder` holds the `plants_d_*` files."""
    rows = {}
    for kind in ("units", "fuels", "totals"):
        rows[kind] = defaultdict(list)
        path = folder / f"plants_d_{kind}_ry2015.csv"
        with path.open(encoding="utf-8", newline="") as file:
            for row in csv.DictReader(file):
                rows[kind][row["facility_id"]].append(row)
    return {
        facility: _report(facility, *(table[facility] for table in rows.values()))
        for facility in list(rows["units"])
    }
