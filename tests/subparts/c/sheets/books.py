"""Subpart C workbooks as plain data, and ways to look at what they build."""

from lxml import etree

import ghgrp
from tests.workbook.sheets import MONTHS, plant

GAS, OIL = "Natural Gas (Weighted U.S. Average)", "Distillate Fuel Oil No. 2"
WOOD, WASTE = "Wood and Wood Residuals (dry basis)", "Municipal Solid Waste"
BOILER = "OB (Boiler, other)"
QUARTERS = ["Q1", "Q2", "Q3", "Q4"]


def fuel(kind, tier=None, quantity=None, unit=None, **more):
    """Further headings are written with underscores."""
    row = {"Fuel type": kind, "Tier": tier, "Quantity": quantity, "Quantity unit": unit}
    return row | more


def months(**series):
    """Twelve rows from a list, or one value, for each heading."""
    columns = {k: v if isinstance(v, list) else [v] * 12 for k, v in series.items()}
    return [
        {"Month": name, **{heading: values[at] for heading, values in columns.items()}}
        for at, name in enumerate(MONTHS)
    ]


def book(*fuels, year=2024, source=(), **sheets):
    """One unit of 240 mmBtu/hr; `C_Months=` and the like are further sheets."""
    found = plant()
    found["Facility"] |= {
        "Reporting year": year,
        "Start date": f"{year}-01-01",
        "End date": f"{year}-12-31",
        "Has a plant code": "N",
    }
    unit = {"Unit name": "B1", "Configuration": "Single unit", "Unit type": BOILER}
    unit |= {"Max heat input": 240, "Inputs go to": "Report", **dict(source)}
    found |= {"C Sources": [unit], "C Fuels": [*fuels]}
    return found | {name.replace("_", " "): rows for name, rows in sheets.items()}


def with_cems(*fuels, quarters=(25000, 24000, 26000, 25000), cems=(), **options):
    hours = {"Operating hours": 8400, "Hours CO2 concentration substituted": 12}
    hours |= {"Hours stack flow substituted": 3, **dict(cems)}
    rows = [{"Quarter": q, "CO2": t} for q, t in zip(QUARTERS, quarters, strict=True)]
    source = {"Configuration": "Single unit with CEMS", **options.pop("source", {})}
    return book(*fuels, source=source, C_CEMS=[hours], C_Quarters=rows, **options)


def under_part_75(*fuels, **options):
    method = {
        "CO2 method": "CEMS calculation method--- § 98.33(a)(5)(iii)",
        "Heat input method": "CEMS",
        "Hours CO2 concentration substituted": 0,
        "Hours stack flow substituted": 0,
        "Part 75 CO2": 11023,
    }
    source = {"Configuration": "Part 75"}
    return book(*fuels, source=source, C_Part_75=[method], **options)


def gases_of(report):
    """Subpart C's CO2, biogenic CO2, CH4 and N2O, as the XML has them."""
    root = etree.fromstring(ghgrp.dumps(report))
    found = {
        gas[0].text: gas.findtext("{*}GHGasQuantity/{*}CalculatedValue")
        for gas in root.iterfind(".//{*}SubPartC/{*}GHGasInfoDetails")
    }
    names = "Carbon Dioxide", "Biogenic Carbon dioxide", "Methane", "Nitrous Oxide"
    return tuple(found[name] for name in names)


def findings_of(source):
    try:
        return ghgrp.build(source).findings
    except ghgrp.ReportError as error:
        return error.findings
