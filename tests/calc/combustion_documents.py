"""The parts of a Subpart C section, as XML."""

from xml.sax.saxutils import escape

from tests.calc import documents as doc
from tests.calc.documents import mass, measured, tag

MONTHS = ("January", "February", "March", "April", "May", "June")
FIGURES = {
    "co2": "TotalCO2CombustionEmissions",
    "ch4": "TotalCH4CombustionEmissions",
    "n2o": "TotalN2OCombustionEmissions",
    "ch4_co2e": "CH4EmissionsCO2Equivalent",
    "n2o_co2e": "N2OEmissionsCO2Equivalent",
}
SINGLE, GROUP = tag("IndividualUnitDetails"), tag("SmallUnitAggregationDetails")
PIPE, STACK = tag("CommonPipeDetails"), tag("CommonStackDetails")


def value(name, number, unit=None):
    return tag(name, number, attribute=f'UOM="{unit}"' if unit else "")


def quantity(number, unit):
    return value("FuelQuantity", number, f"{unit}/year")


def months(kind, **columns):
    rows = (
        tag(
            f"Equation{kind}MonthlyInputs",
            tag("Month", month),
            tag("Values", *map(tag, columns, values)),
        )
        for month, *values in zip(MONTHS, *columns.values(), strict=False)
    )
    return tag(f"Equation{kind}Inputs", *rows)


def inputs(equation, *content):
    return tag(f"Equation{equation}Inputs", *content)


def _figures(stated):
    return "".join(mass(FIGURES[key], stated[key]) for key in FIGURES if key in stated)


def _fuel(name, element, block):
    return tag("TierFuelDetails", tag(element, escape(name)), block)


def fuel(name, tier, *content, element="FuelType", **stated):
    node = "EmissionsNodeDetails" if tier == 4 else "EmissionsDetailsNode"
    figures = tag(node, _figures(stated)) if stated else ""
    return _fuel(name, element, tag(f"Tier{tier}FuelDetails", figures, *content))


def by_heat(name, heat, *more, **stated):
    """A fuel under Tier 4."""
    return fuel(name, 4, inputs("C10", value("AnnualHeatInput", heat)), *more, **stated)


def part75_fuel(name, heat, **stated):
    content = tag("AnnualHeatCombustionInput", heat), _figures(stated)
    return _fuel(name, "FuelType", tag("Part75FuelDetails", *content))


def part75(co2, method=None):
    total = mass("AnnualCO2EmissionsMeasuredByPart75Method", co2)
    return tag("Part75Details", total, tag("Part75HeatInputMethod", method))


def sorbent(tons, weight=100, ratio=1):
    return tag(
        "CO2EmissionsGeneratedUsingSorbentInjectionDetails",
        tag("TotalAmountOfSorbentUsed", tons, attribute='massUOM="Short Tons"'),
        tag("SorbentMolecularWeight", weight),
        tag("SorbentRatio", ratio),
    )


def biogenic(tons):
    return mass("CO2EmissionsAllBiomassFuelsCombined", tons)


def samples(*fractions):
    results = (measured("SampleAnalysisResults", f, doc.FRACTION) for f in fractions)
    rows = (tag("BioGenicCO2VerificationMSW", result) for result in results)
    return tag("BioGenicCO2VerificationDetails", *rows)


def cems(quarters=(), *, annual=None, non_biogenic=None, end=None, total_scf=None):
    tons = [mass("CumulativeCO2MassEmissions", quarter) for quarter in quarters]
    volume = measured("VTotal", total_scf, 'volUOM="scf"')
    return tag(
        "Tier4Details",
        doc.by_quarter("Tier4QuarterFuelDetails", tons),
        mass("CO2EmissionsNonBiogenic", non_biogenic),
        mass("AnnualCO2EmissionsMeasuredByCEMS", annual),
        tag("TierMethodologyStartDate", end and "2024-01-01"),
        tag("TierMethodologyEndDate", end),
        tag("BiogenicPortionDetails", volume) if volume else "",
    )


def unit(name, *content, kind=SINGLE):
    return tag("UnitsCDetails", doc.named(name), kind, *content)


def report(*units, **options):
    return doc.report(doc.subpart("C", *units), **options)
