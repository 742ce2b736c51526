"""The short sheets of Subpart C. Their names and headings are part of the format."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from ghgrp._subparts.common.inputs import CARBON as CARBON_COLUMN
from ghgrp._subparts.common.inputs import GAP, IDLE
from ghgrp._subparts.common.quantity_units import unit_column
from ghgrp._subparts.fuels import coal_option
from ghgrp._workbook.cells.dates import MONTHS as MONTH_NAMES
from ghgrp._workbook.cells.dates import QUARTERS as QUARTER_NAMES
from ghgrp._workbook.grid import Need
from ghgrp._workbook.layout.inputs import choice_column, number_column
from ghgrp._workbook.layout.short import borrowed, standing_for, table_of
from ghgrp._workbook.table import Column, Record, Table

SOURCES, FUELS, MONTHS, BLENDS = "C Sources", "C Fuels", "C Months", "C Blends"
CEMS, QUARTERS, PART_75, SORBENT = "C CEMS", "C Quarters", "C Part 75", "C Sorbent"

CONFIGURATION, INPUTS_GO_TO = "Configuration", "Inputs go to"
CAPACITY, BIOGENIC_CO2 = "Max heat input", "Biogenic CO2"
FUEL, NAME, TIER, QUANTITY = "Fuel type", "Fuel name", "Tier", "Quantity"
HHV, CARBON, WEIGHT = "High heat value", "Carbon content", "Molecular weight"
MOISTURE, TEMPERATURE, BOILER = "Moisture", "Standard temperature", "Boiler ratio"
FREQUENCY, AVERAGE, F_FACTOR = "Sampling frequency", "Average", "Carbon F-factor"
VALID, SUBSTITUTES, FRACTION = "Valid samples", "Substitutes", "Biogenic fraction"
START, END, CO2, SHORT_TONS = "Start date", "End date", "CO2", "Part 75 CO2"
OTHER_FREQUENCY, VOLUME, STEAM = "Other frequency", "CO2 volume", "pounds of steam"

WITH_CEMS, UNDER_PART_75, NOT_OPERATED = (
    "Single unit with CEMS",
    "Part 75",
    "Did not operate",
)
CONFIGURATIONS = {
    "Single unit": "IndividualUnitDetails",
    WITH_CEMS: "IndividualUnitDetails",
    "Group": "SmallUnitAggregationDetails",
    "Common pipe": "CommonPipeDetails",
    "Common stack": "CommonStackDetails",
    UNDER_PART_75: "Part75Details",
}
DESTINATIONS = {"Report": "N", "IVT": "Y", "Report (regulated generator)": "N (EGU)"}
TIERS = {f"{tier}": f"Tier{tier}FuelDetails" for tier in range(1, 5)}
TIERS[UNDER_PART_75] = "Part75FuelDetails"
STATES = {"gas": "scf", "liquid": "gallons", "solid": "short tons"}
# The fuels outside Table C-1, each with the unit that it is measured in.
UNLISTED = {
    f"{kind} ({state})": unit
    for kind in ("Other", "Blend")
    for state, unit in STATES.items()
}
FIGURES = {
    CO2: "TotalCO2CombustionEmissions",
    "CH4": "TotalCH4CombustionEmissions",
    "N2O": "TotalN2OCombustionEmissions",
    "CH4 as CO2e": "CH4EmissionsCO2Equivalent",
    "N2O as CO2e": "N2OEmissionsCO2Equivalent",
}
FLAGS = {key: f"{key}: substituted" for key in (HHV, CARBON, WEIGHT)}

_TONS, _PER_HOUR = "metric tons", "mmBtu/hr"
_HEAT_UNIT = "mmBtu per scf or gallon or short ton"
_HEAT_NOTE = (
    "Whatever the quantity's unit: natural gas has about 0.001026 mmBtu per scf."
)
_WHOLE_YEAR = "Blank means the whole year. Needed only if the method changed."


def _required(column: Column) -> Column:
    return replace(column, need=Need.REQUIRED)


def _figure(long: Table, label: str, element: str, unit: str = _TONS) -> Column:
    return borrowed(long, label, element, unit=unit, need=Need.DERIVED, is_result=True)


def _table(
    name: str, parent: Table, element: str, *columns: Column, noun: str = ""
) -> Table:
    table = Table(
        name, parent, noun, columns=[*columns], stands_for=(*element.split(),)
    )
    if not parent.is_form:
        parent.children.append(table)
    return table


def _dates(long: Table) -> list[Column]:
    return [
        borrowed(long, START, "TierMethodologyStartDate", note=_WHOLE_YEAR),
        borrowed(long, END, "TierMethodologyEndDate", note=_WHOLE_YEAR),
    ]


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


def tables(form: Table) -> list[Table]:
    unit = table_of(form, "UnitsCDetails")
    fuel = unit and table_of(unit, "TierFuelDetails")
    if unit is None or fuel is None:
        return []
    sources = _sources(form, unit)
    fuels = _fuels(sources, fuel)
    _months(fuels)
    _table(
        BLENDS,
        fuels,
        "",
        borrowed(fuel, "Component", "FuelType", need=Need.REQUIRED, stands_for=()),
        _required(
            number_column(
                "Share",
                "fraction",
                "By mass or volume; under Tier 4 or Part 75, by heat input. Leave out "
                "what Table C-1 does not list.",
            )
        ),
    )
    _monitors(sources, unit)
    _table(
        SORBENT,
        sources,
        "",
        standing_for(
            number_column(QUANTITY, "", "Used in the year, where no CEMS measures it."),
            "TotalAmountOfSorbentUsed",
            need=Need.REQUIRED,
        ),
        _required(unit_column(["short tons"], "")),
        borrowed(unit, WEIGHT, "SorbentMolecularWeight", note="100 for limestone."),
        borrowed(
            unit,
            "Ratio",
            "SorbentRatio",
            note="R of Equation C-11: 1.00 for limestone that captures SO2.",
        ),
        _figure(unit, CO2, "SorbentCO2EmissionsQuantity"),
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
    sources = _table(
        SOURCES,
        form,
        "UnitsCDetails NonOperationalUnitsCDetails",
        name,
        standing_for(
            choice_column(
                CONFIGURATION,
                (*CONFIGURATIONS, NOT_OPERATED),
                "A group holds units of 250 mmBtu/hr or less. A unit with a CEMS and a "
                f"common stack go on {CEMS} and {QUARTERS} too, and Part 75 on {PART_75}.",
            ),
            *CONFIGURATIONS.values(),
            need=Need.REQUIRED,
        ),
        column("Unit type", "UnitType", note="For a single unit."),
        column(
            CAPACITY,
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
                INPUTS_GO_TO,
                (*DESTINATIONS,),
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
        _figure(unit, BIOGENIC_CO2, "CO2EmissionsAllBiomassFuelsCombined"),
        _figure(unit, "Fossil CO2", "CO2EmissionsAllFossilFuelsCombined"),
        noun="Unit",
    )
    sources.names = (name,)
    return sources


def _samples(note: str) -> list[Column]:
    heat = number_column(HHV, _HEAT_UNIT, f"{note} {_HEAT_NOTE}", never_zero=True)
    carbon = "Tier 3. Per gallon for a liquid, otherwise a fraction of the weight."
    weight = number_column(WEIGHT, "kg/kg-mole", f"Tier 3, for a gas. {note}")
    return [
        standing_for(heat, "HighHeatValue", "MoistureAdjustedHighHeatValue"),
        standing_for(CARBON_COLUMN, "CarbonContent", note=f"{carbon} {note}"),
        standing_for(weight, "MolecularWeight"),
    ]


def _fuels(sources: Table, fuel: Table) -> Table:
    column = partial(borrowed, fuel)
    spare = partial(borrowed, fuel, in_template=False)
    listed = column(FUEL, "FuelType")
    kind = standing_for(
        choice_column(FUEL, (*listed.value.allowed, *UNLISTED), ""),
        "FuelType",
        "OtherBlendFuelType",
        need=Need.REQUIRED,
        choices=(*listed.choices, *UNLISTED),
        note=f"A blend's components go on {BLENDS}.",
    )
    name = column(NAME, "OtherFuelName", "BlendFuelName", note="For Other or Blend.")
    fuels = _table(
        FUELS,
        sources,
        "TierFuelDetails",
        kind,
        standing_for(
            choice_column(
                TIER,
                (*TIERS,),
                "1: quantity alone. 2: with a measured heat value, or from steam. "
                "3: with a measured carbon content. 4: a CEMS measures the CO2.",
            ),
            "TierName",
            *TIERS.values(),
        ),
        standing_for(
            number_column(
                QUANTITY,
                "",
                f"The year's, or blank if it is on {MONTHS}. Under Tier 4 or Part 75, "
                "the heat input.",
            ),
            "FuelQuantity",
            "NaturalGasUsage",
            "AnnualHeatInput",
            "AnnualHeatCombustionInput",
        ),
        _required(
            unit_column(
                ["mmBtu", *STATES.values(), STEAM], f"It holds for {MONTHS} too."
            )
        ),
        *_samples(f"The year's average, or blank if the samples are on {MONTHS}."),
        column(
            FREQUENCY,
            "FrequencyofHighHeatValueDetermination",
            "FrequencyofCarbonContentDetermination",
            note="Tiers 2 and 3.",
        ),
        column(
            VALID,
            "NumberValidCarbonContentDeterminations",
            note=f"Tier 3: how many were taken, unless each has its row on {MONTHS}.",
        ),
        standing_for(
            choice_column(TEMPERATURE, ("60", "68"), "Tier 3, for a gas: of its scf."),
            "MolarVolumeConstantValue",
            unit="F",
        ),
        column(MOISTURE, "MoistureContent", unit="percent", note="Tier 1, for wood."),
        column(
            BOILER,
            "BoilerHeat",
            unit="mmBtu per pound of steam",
            note="Tier 2 from steam: rated heat input over rated steam output.",
        ),
        standing_for(coal_option.COLUMN, "UseDefaultCh4Ef"),
        name,
        *_dates(fuel),
        replace(
            choice_column(
                AVERAGE, ("Weighted", "Arithmetic"), "Of the months' samples."
            ),
            in_template=False,
        ),
        replace(
            number_column(FRACTION, "fraction", "Of an unlisted fuel's CO2."),
            in_template=False,
        ),
        spare(
            OTHER_FREQUENCY,
            "OtherFrequencyofHighHeatValueDetermination",
            "OtherFrequencyofCarbonContentDetermination",
        ),
        spare(SUBSTITUTES, "TotalNumberCarbonContentDeterminations"),
        *(
            spare(f"{WEIGHT}: {key.lower()}", element.format("MolecularWeight"))
            for key, element in SAMPLING.items()
        ),
        spare(
            "Hours fuel use substituted", "NumberofOperatingHoursSubstitutedFuelUsage"
        ),
        spare(F_FACTOR, "CarbonFFactor", unit="scf CO2/mmBtu"),
        spare("IVT fuel ID", "FuelInputsId"),
        *(_figure(fuel, label, element) for label, element in FIGURES.items()),
        noun="Fuel",
    )
    fuels.names = (name, kind)
    return fuels


# What Tier 3 reports of the sampling of carbon content, and of molecular weight.
SAMPLING = {
    FREQUENCY: "Frequencyof{}Determination",
    OTHER_FREQUENCY: "OtherFrequencyof{}Determination",
    VALID: "NumberValid{}Determinations",
    SUBSTITUTES: "TotalNumber{}Determinations",
}


def _months(fuels: Table) -> None:
    flags = [
        choice_column(
            flag, ("Y", "N"), "Y if you typed a substitute for a missed sample."
        )
        for flag in FLAGS.values()
    ]
    months = _table(
        MONTHS,
        fuels,
        "EquationC2bMonthlyInputs EquationC2cMonthlyInputs Tier2MonthlyHHVDetails",
        standing_for(
            _required(choice_column("Month", MONTH_NAMES, "")), "Month", "MonthName"
        ),
        standing_for(
            number_column(QUANTITY, "", f"In the unit that {FUELS} gives. {IDLE}"),
            "FuelCombusted",
            "MassOfSteam",
        ),
        *_samples(GAP),
        standing_for(flags[0], "IsSubstitutedIndicator"),
        *flags[1:],
    )
    months.fits = lambda month, fuel: month.get("Month") in months_of(fuel)


def months_of(row: Record) -> Sequence[str]:
    """From a fuel's or a monitor's start date to its end date."""
    first, last = (getattr(row.get(key), "month", None) for key in (START, END))
    return MONTH_NAMES[(first or 1) - 1 : last]


def _monitors(sources: Table, unit: Table) -> None:
    column = partial(borrowed, unit)
    _table(
        CEMS,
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
        *_dates(unit),
        column(
            VOLUME,
            "VTotal",
            unit="scf",
            in_template=False,
            note="The sum of Equation C-12, for biogenic CO2 by 98.33(e)(2).",
        ),
        _figure(unit, "Annual CO2", "AnnualCO2EmissionsMeasuredByCEMS"),
        _figure(unit, "Non-biogenic CO2", "CO2EmissionsNonBiogenic"),
        _figure(unit, BIOGENIC_CO2, "CO2EmissionsBiogenic"),
        _figure(unit, "Fossil CO2 volume", "Vff", "scf"),
        _figure(unit, "Biogenic CO2 volume", "VBio", "scf"),
        _figure(unit, "Biogenic CO2 by volume", "AnnualBiogenicCO2Emission"),
    )
    _table(
        QUARTERS,
        sources,
        "Tier4QuarterFuelDetails BioGenicCO2VerificationMSW BioGenicCO2VerificationNonMSW",
        standing_for(
            _required(choice_column("Quarter", QUARTER_NAMES, "")),
            "QuarterName",
            "Quarter",
        ),
        column(
            CO2,
            "CumulativeCO2MassEmissions",
            value=CARBON_COLUMN.value,
            unit=_TONS,
            note="What the CEMS measured in this quarter alone.",
        ),
        standing_for(
            number_column(FRACTION, "fraction", "Of a flue gas sample, by ASTM D6866."),
            "SampleAnalysisResults",
        ),
    )
    _table(
        PART_75,
        sources,
        "",
        column("CO2 method", "PartCO2Method", need=Need.REQUIRED),
        column("Heat input method", "Part75HeatInputMethod", need=Need.REQUIRED),
        number_column(
            SHORT_TONS, "short tons", "The year's, as reported under Part 75."
        ),
        *_hours(
            unit,
            fuel_flow="OperatingHoursFuelFlowRate",
            HHV="OperatingHoursHHVSubstituted",
        ),
        *_cems_hours(unit),
        *_dates(unit),
        _figure(unit, "Annual CO2", "AnnualCO2EmissionsMeasuredByPart75Method"),
    )
