"""A small valid report to vary, and ways to compare XML."""

import pytest
from lxml import etree

import ghgrp

NAMESPACE = "http://www.ccdsupport.com/schema/ghg"
REPORT = f"""<?xml version="1.0" encoding="UTF-8"?>
<GHG xmlns="{NAMESPACE}">
<FacilitySiteInformation>
<ReportingYear>2024</ReportingYear>
<FacilitySiteDetails>
<FacilitySite>
<FacilitySiteIdentifier>1000001</FacilitySiteIdentifier>
<FacilitySiteName>Cañon Station</FacilitySiteName>
</FacilitySite>
<SubPartInformation>
<SubPartD>
<GHGasInfoDetails>
<GHGasName>Carbon Dioxide</GHGasName>
<GHGasQuantity massUOM="Metric Tons"><CalculatedValue>12.0</CalculatedValue></GHGasQuantity>
</GHGasInfoDetails>
<UnitDDetails>
<UnitIdentification><UnitName>Boiler 1</UnitName></UnitIdentification>
<TierMethodologyStartDate>2024-01-01</TierMethodologyStartDate>
<TierMethodologyEndDate>2024-12-30</TierMethodologyEndDate>
<isAcidRainProgramIndicator>Y</isAcidRainProgramIndicator>
<ElectricityFuelDetails>
<FuelType>Anthracite</FuelType>
<TotalHeatCombustionInput>9000</TotalHeatCombustionInput>
</ElectricityFuelDetails>
<CEMSDetails/>
</UnitDDetails>
</SubPartD>
</SubPartInformation>
</FacilitySiteDetails>
<StartDate>2024-01-01</StartDate>
<EndDate>2024-12-31</EndDate>
</FacilitySiteInformation>
</GHG>
"""


def edited(*replacements):
    text = REPORT
    for old, new in zip(replacements[::2], replacements[1::2], strict=True):
        assert old in text
        text = text.replace(old, new)
    return text.encode()


def line_of(piece):
    return REPORT[: REPORT.index(piece)].count("\n") + 1


def faults(data, bindings=None):
    with pytest.raises(ghgrp.ReportError) as caught:
        ghgrp.loads(data, bindings)
    return caught.value.findings


def subparts(report):
    return report.facility_site_information[
        0
    ].facility_site_details.sub_part_information


def unit(report):
    return subparts(report).sub_part_d.unit_d_details[0]


def content(data):
    """Tags, attributes, values and nesting, without prefixes or indentation."""

    def walk(element):
        children = [walk(child) for child in element.iterchildren("*")]
        return element.tag, dict(element.attrib), children or element.text or ""

    return walk(etree.fromstring(data))
