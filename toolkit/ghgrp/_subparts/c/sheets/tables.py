"""The sheets of Subpart C's sources, monitors and sorbent."""

from functools import partial

from ghgrp._subparts.c.sheets import columns as c
from ghgrp._subparts.c.sheets import fuel_tables
from ghgrp._subparts.c.sheets.columns import dates
from ghgrp._subparts.common.inputs import CARBON as CARBON_COLUMN
from ghgrp._subparts.common.quantity_units import unit_column
from ghgrp._workbook.cells.dates import QUARTERS as QUARTER_NAMES
from ghgrp._workbook.grid import Need
from ghgrp._workbook.layout.inputs import choice_column, number_column
from ghgrp._workbook.layout.short import (
    borrowed,
    figure,
    required,
    short_table,
    standing_for,
    table_of,
)
from ghgrp._workbook.table import Column, Table

_PER_HOUR = "mmBtu/hr"


def tables(form: Table) -> list[Table]:
    unit = table_of(form, "UnitsCDetails")
    fuel = unit and table_of(unit, "TierFuelDetails")
    if unit is None or fuel is None:
        return []
    sources = _sources(form, unit)
    fuel_tables.add(sources, fuel)
    _monitors(sources, unit)
    short_table(
        c.SORBENT,
        sources,
        "",
        standing_for(
            number_column(
                c.QUANTITY, "", "Used in the year, where no CEMS measures it."
            ),
            "TotalAmountOfSorbentUsed",
            need=Need.REQUIRED,
        ),
        required(unit_column(["short tons"], "")),
        borrowed(unit, c.WEIGHT, "SorbentMolecularWeight", note="100 for limestone."),
        borrowed(
            unit,
            "Ratio",
            "SorbentRatio",
            note="R of Equation C-11: 1.00 for limestone that captures SO2.",
        ),
        figure(unit, c.CO2, "SorbentCO2EmissionsQuantity"),
    )
    return [sources]


def _sources(form: Table, unit: Table) -> Table:
    column = partial(borrowed, unit)
    name = column(
        "Unit name",
        "UnitName",
        need=Need.REQUIRED,
        note="A group's begins with GP, a common pipe's with CP, a common stack's with CS.",
    )
    sources = short_table(
        c.SOURCES,
        form,
        "UnitsCDetails NonOperationalUnitsCDetails",
        name,
        standing_for(
            choice_column(
                c.CONFIGURATION,
                (*c.CONFIGURATIONS, c.NOT_OPERATED),
                "A group holds units of 250 mmBtu/hr or less. A unit with a CEMS and a "
                f"common stack go on {c.CEMS} and {c.QUARTERS} too, and Part 75 on {c.PART_75}.",
            ),
            *c.CONFIGURATIONS.values(),
            need=Need.REQUIRED,
        ),
        column("Unit type", "UnitType", note="For a single unit."),
        column(
            c.CAPACITY,
            "MaxRatedheatInputCapacity",
            "HighestMaxRatedheatInputCapacity",
            "HighestMaxRatedHeatInputCapacity",
            unit=_PER_HOUR,
            note="The unit's rating; in a group or on a common pipe, the largest unit's.",
        ),
        column(
            "Combined heat input",
            "CumulativeMaxRatedHeatInputCapacity",
            "CombinedMaxRatedHeatInputCapacity",
            unit=_PER_HOUR,
            note="The ratings of a group, common pipe or common stack added up. In the "
            "first two, leave out units below 10 mmBtu/hr.",
        ),
        standing_for(
            choice_column(
                c.INPUTS_GO_TO,
                (*c.DESTINATIONS,),
                "Report: fuel quantities and samples go into the XML, and EPA may "
                "publish them. IVT: they stay out, and you enter them in EPA's Inputs "
                "Verification Tool. A generator under 98.36(f) must report them.",
            ),
            "UseIvtIndicator",
            need=Need.REQUIRED,
        ),
        column("Unit description", "UnitDescription", note="Optional."),
        column(
            "Other unit type", "OtherUnitName", note="In words, if the type is OCS."
        ),
        column(
            "Plant code", "PlantCode", note="For a unit that generates electricity."
        ),
        figure(unit, c.BIOGENIC_CO2, "CO2EmissionsAllBiomassFuelsCombined"),
        figure(unit, "Fossil CO2", "CO2EmissionsAllFossilFuelsCombined"),
        noun="Unit",
    )
    sources.names = (name,)
    return sources


def _monitors(sources: Table, unit: Table) -> None:
    column = partial(borrowed, unit)
    short_table(
        c.CEMS,
        sources,
        "Tier4Details",
        column("Operating hours", "TotalSourceOperatingHours", need=Need.REQUIRED),
        *_cems_hours(unit),
        column(
            "Slipstream",
            "SlipStreamIndicator",
            note="Y if the CO2 includes that of a slipstream that bypassed the CEMS.",
        ),
        column("Number of units", "NumberofUnits", note="For a common stack."),
        *dates(unit),
        column(
            c.VOLUME,
            "VTotal",
            unit="scf",
            in_template=False,
            note="The sum of Equation C-12, for biogenic CO2 by 98.33(e)(2).",
        ),
        figure(unit, "Annual CO2", "AnnualCO2EmissionsMeasuredByCEMS"),
        figure(unit, "Non-biogenic CO2", "CO2EmissionsNonBiogenic"),
        figure(unit, c.BIOGENIC_CO2, "CO2EmissionsBiogenic"),
        figure(unit, "Fossil CO2 volume", "Vff", "scf"),
        figure(unit, "Biogenic CO2 volume", "VBio", "scf"),
        figure(unit, "Biogenic CO2 by volume", "AnnualBiogenicCO2Emission"),
    )
    short_table(
        c.QUARTERS,
        sources,
        "Tier4QuarterFuelDetails BioGenicCO2VerificationDetails "
        "BioGenicCO2VerificationMSW BioGenicCO2VerificationNonMSW",
        standing_for(
            required(choice_column("Quarter", QUARTER_NAMES, "")),
            "QuarterName",
            "Quarter",
        ),
        column(
            c.CO2,
            "CumulativeCO2MassEmissions",
            value=CARBON_COLUMN.value,
            unit="metric tons",
            note="What the CEMS measured in this quarter alone.",
        ),
        standing_for(
            number_column(
                c.FRACTION, "fraction", "Of a flue gas sample, by ASTM D6866."
            ),
            "SampleAnalysisResults",
        ),
    )
    short_table(
        c.PART_75,
        sources,
        "",
        column("CO2 method", "PartCO2Method", need=Need.REQUIRED),
        column("Heat input method", "Part75HeatInputMethod", need=Need.REQUIRED),
        number_column(
            c.SHORT_TONS, "short tons", "The year's, as reported under Part 75."
        ),
        *_hours(
            unit,
            fuel_flow="OperatingHoursFuelFlowRate",
            HHV="OperatingHoursHHVSubstituted",
        ),
        *_cems_hours(unit),
        *dates(unit),
        figure(unit, "Annual CO2", "AnnualCO2EmissionsMeasuredByPart75Method"),
    )


def _hours(long: Table, **elements: str) -> list[Column]:
    return [
        borrowed(long, f"Hours {what.replace('_', ' ')} substituted", element)
        for what, element in elements.items()
    ]


def _cems_hours(long: Table) -> list[Column]:
    return _hours(
        long,
        CO2_concentration="OperatingHoursCO2ConcentrationSubstituted",
        stack_flow="OperatingHoursStackGasFlowRateSubstituted",
        moisture="OperatingHoursStackGasMoistureContentSubstituted",
    )
