"""Whole Subpart C reports, made from what real plants reported for 2023.

The rows hold each fuel's emissions and each plant's totals. All else is made up here:
the facility, configurations, capacities, dates and tiers, and how a plant's biogenic
and measured CO2 divide among its units.
"""

import csv
from collections import defaultdict
from decimal import ROUND_HALF_UP, Decimal
from xml.sax.saxutils import escape

from tests.rules.editing import gas, tag, tons
from tests.subparts.d.plants import REPORT

YEAR = 2023
DATES = tag("TierMethodologyStartDate", f"{YEAR}-01-01")
DATES += tag("TierMethodologyEndDate", f"{YEAR}-12-31")
FIGURES = {
    "TotalCO2CombustionEmissions": "co2_t",
    "TotalCH4CombustionEmissions": "ch4_t",
    "TotalN2OCombustionEmissions": "n2o_t",
    "CH4EmissionsCO2Equivalent": "ch4_co2e_t",
    "N2OEmissionsCO2Equivalent": "n2o_co2e_t",
}
TOTALS = {
    "Carbon Dioxide": ("co2_t", 1),
    "Biogenic Carbon dioxide": ("biogenic_co2_t", 0),
    "Methane": ("ch4_t", 25),
    "Nitrous Oxide": ("n2o_t", 298),
}
# By Table C-1's unit: the quantity's unit, and the TierName of Tier 3.
STATES = {
    "short ton": ("short tons/year", "Tier 3 (Equation C-3, solid fuel)"),
    "gallon": ("gallons/year", "Tier 3 (Equation C-4, liquid fuel)"),
    "scf": ("scf/year", "Tier 3 (Equation C-5, gaseous fuel)"),
}
BIOMASS = ("Wood", "Agricultural", "Solid Byproducts", "Landfill", "Other Biomass")
BIOMASS += ("Biodiesel", "Vegetable", "Rendered")
QUARTERS = ("First", "Second", "Third", "Fourth")


def read(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def number(row, column):
    return Decimal(row[column] or 0)


def tenths(value):
    return Decimal(value).quantize(Decimal("0.1"), ROUND_HALF_UP)


def table_c1(folder):
    return {
        row["fuel"]: row
        for row in read(folder.parent / "table_c1.csv")
        if int(row["first_ry"]) <= YEAR <= int(row["last_ry"] or YEAR)
    }


def _co2(rows, *names):
    return sum(
        number(row, "co2_t") for row in rows if row["fuel"].startswith(names or "")
    )


def _is_monitored(rows):
    return not _co2(rows) and any(number(row, "n2o_t") for row in rows)


def _fits_tier_1(row):
    if not (row["quantity"] and row["table"]):
        return False
    heat = number(row, "quantity") * number(row["table"], "hhv")
    co2 = heat * number(row["table"], "co2_kg_per_mmbtu") / 1000
    return tenths(co2) == number(row, "co2_t")


def _sampled(property_):
    return (
        tag(f"Frequencyof{property_}Determination", "Monthly")
        + tag(f"TotalNumber{property_}Determinations", 0)
        + tag(f"NumberValid{property_}Determinations", 12)
    )


def _fuel(row, tier):
    figures = [tons(name, f"{number(row, key):f}") for name, key in FIGURES.items()]
    emissions = tag("EmissionsDetailsNode", "".join(figures))
    unit = row["table"]["hhv_unit"].partition("/")[2] if row["table"] else "scf"
    per_year, tier_3 = STATES[unit]
    if tier == 4:
        content = tag("EmissionsNodeDetails", "".join(figures[1:]))
    elif tier == 3:
        content = tag("TierName", tier_3) + DATES + emissions
        content += tag("MolarVolumeConstantValue", "849.5") * (unit == "scf")
        content += _sampled("CarbonContent")
        content += _sampled("MolecularWeight") * (unit == "scf")
    else:
        quantity = f"{number(row, 'quantity'):f}"
        inputs = f'<FuelQuantity UOM="{per_year}">{quantity}</FuelQuantity>'
        inputs = tag("EquationC1C8Inputs", inputs + tag("UseDefaultHHV", "true"))
        content = tag("TierName", "Tier 1 (Equation C-1)") + DATES + emissions + inputs
    name = tag("FuelType", escape(row["fuel"]))
    if not row["fuel"]:
        name = tag("OtherFuelName", f"Fuel with {row['co2_t']} t")
        name += tag("OtherBlendFuelType", "Other (gas)")
    return tag("TierFuelDetails", name + tag(f"Tier{tier}FuelDetails", content))


def _cems(co2, biogenic):
    shares = [tenths(co2 / 4)] * 3
    quarters = (
        tag("QuarterName", f"{name} Quarter") + tons("CumulativeCO2MassEmissions", mass)
        for name, mass in zip(QUARTERS, [*shares, co2 - sum(shares)], strict=True)
    )
    hours = tag("OperatingHoursCO2ConcentrationSubstituted", 0)
    hours += tag("OperatingHoursStackGasFlowRateSubstituted", 0)
    return tag(
        "Tier4Details",
        "".join(tag("Tier4QuarterFuelDetails", quarter) for quarter in quarters)
        + tag("TotalSourceOperatingHours", 8000)
        + tag("OperatingHoursDetails", hours)
        + tons("CO2EmissionsNonBiogenic", co2 - biogenic)
        + tons("AnnualCO2EmissionsMeasuredByCEMS", co2)
        + DATES,
    )


def _configuration(name, tier, co2):
    def rated(element, value):
        return f'<{element} heatUOM="mmBtu/hr">{tag("MeasureValue", value)}</{element}>'

    # About half loaded, if it burned natural gas.
    size = 10 + int(co2 / 230)
    ivt = tag("UseIvtIndicator", "N" if tier == 1 else "Y")
    together = rated("CumulativeMaxRatedHeatInputCapacity", size)
    largest = min(size, 250)
    if name.startswith("GP") and tier < 4:
        largest = rated("HighestMaxRatedheatInputCapacity", largest)
        return tag("SmallUnitAggregationDetails", ivt + largest + together)
    if name.startswith("CP") and tier < 4:
        largest = rated("HighestMaxRatedHeatInputCapacity", largest)
        return tag("CommonPipeDetails", ivt + largest + together)
    if name.startswith("CS") and tier == 4:
        return tag("CommonStackDetails", ivt + tag("NumberofUnits", 2))
    return tag("IndividualUnitDetails", ivt + rated("MaxRatedheatInputCapacity", size))


def _unit(name, rows, measured, biogenic):
    """Tier 1 with its inputs where all fuels fit it; otherwise Tier 3 or 4, by IVT."""
    co2 = measured or _co2(rows)
    # A larger single unit would have billed its gas in therms, which no row shows.
    is_small = co2 < 55_000 or name.startswith(("GP", "CP"))
    tier = 1 if is_small and all(map(_fits_tier_1, rows)) else 3
    tier = 4 if _is_monitored(rows) else tier
    kind = escape(rows[0]["unit_type"]) or "OCS (Other combustion source)"
    return tag(
        "UnitsCDetails",
        tag("UnitIdentification", tag("UnitName", escape(name)) + tag("UnitType", kind))
        + _configuration(name, tier, co2)
        + tons("CO2EmissionsAllBiomassFuelsCombined", f"{biogenic:f}")
        + "".join(_fuel(row, tier) for row in rows)
        + (_cems(measured, biogenic) if tier == 4 else ""),
    )


def _shared_out(whole, weights):
    """In proportion, to the tenth, with the rest on the heaviest."""
    weights = {name: weight for name, weight in weights.items() if weight}
    if not weights or whole <= 0:
        return {}
    shares = {n: tenths(whole * w / sum(weights.values())) for n, w in weights.items()}
    shares[max(weights, key=weights.get)] += whole - sum(shares.values())
    return shares


def _co2_by_n2o(rows, *names):
    """Roughly, for a monitored unit: Table C-2's N2O factor goes by the fuel's family."""
    factors = {"Natural": "0.0001", "Wood": "0.0036", "Tires": "0.0042"}
    factors |= dict.fromkeys(("Agricultural", "Solid Byproducts"), "0.0042")
    factors |= dict.fromkeys(("Bituminous", "Subbituminous"), "0.0016")
    return sum(
        number(row, "n2o_t")
        * number(row["table"], "co2_kg_per_mmbtu")
        / Decimal(
            next((f for n, f in factors.items() if row["fuel"].startswith(n)), "0.0006")
        )
        for row in rows
        if row["table"] and row["fuel"].startswith(names or "")
    )


def unexplained_co2(totals, rows):
    """What of a plant's CO2 is on no fuel's row."""
    return number(totals, "co2_t") + number(totals, "biogenic_co2_t") - _co2(rows)


def _report(totals, fuels):
    units = defaultdict(list)
    for row in fuels:
        units[row["unit"]].append(row)
    monitored = {n: rows for n, rows in units.items() if _is_monitored(rows)}
    measured = _shared_out(
        unexplained_co2(totals, fuels),
        {name: _co2_by_n2o(rows) for name, rows in monitored.items()},
    )
    # What biomass does not explain is from tires, unlisted fuels or under a monitor.
    other_biogenic = _shared_out(
        number(totals, "biogenic_co2_t") - _co2(fuels, *BIOMASS),
        {
            n: _co2_by_n2o(rows, *BIOMASS)
            for n, rows in monitored.items()
            if _co2_by_n2o(rows, *BIOMASS)
        }
        or {
            name: _co2([row for row in rows if row["fuel"] in ("Tires", "")])
            for name, rows in units.items()
        },
    )
    subpart = [
        gas(name, f"{number(totals, key):f}") for name, (key, _) in TOTALS.items()
    ]
    for name, rows in units.items():
        biogenic = _co2(rows, *BIOMASS) + other_biogenic.get(name, Decimal(0))
        subpart.append(_unit(name, rows, measured.get(name, Decimal(0)), biogenic))
    frame = REPORT.replace("SubPartD", "SubPartC").replace("2016", str(YEAR + 1))
    return (
        frame.replace("2015", str(YEAR))
        .format(
            id=totals["facility_id"],
            co2e=tenths(sum(number(totals, key) * gwp for key, gwp in TOTALS.values())),
            biogenic=f"{number(totals, 'biogenic_co2_t'):f}",
            subpart="\n".join(subpart),
        )
        .encode()
    )


def plants(folder):
    """Each plant's row of totals and its fuels' rows, with their rows of Table C-1."""
    table, fuels = table_c1(folder), defaultdict(list)
    for row in read(folder / f"plants_c_fuels_ry{YEAR}.csv"):
        listed = table.get(row["fuel"]) or table.get(
            row["fuel"].removesuffix(" (100%)")
        )
        fuels[row["facility_id"]].append(row | {"table": listed})
    rows = read(folder / f"plants_c_totals_ry{YEAR}.csv")
    return {row["facility_id"]: (row, fuels[row["facility_id"]]) for row in rows}


def reports(folder):
    """Each plant's XML by its facility ID. `folder` holds the `plants_c_*` files."""
    return {facility: _report(*rows) for facility, rows in plants(folder).items()}
