"""The sheets of Subpart C's fuels, with their months and components."""

from dataclasses import replace
from functools import partial

from ghgrp._subparts.c.sheets import columns as c
from ghgrp._subparts.c.sheets.columns import dates
from ghgrp._subparts.common.inputs import CARBON as CARBON_COLUMN
from ghgrp._subparts.common.inputs import GAP, IDLE
from ghgrp._subparts.common.quantity_units import unit_column
from ghgrp._subparts.fuels import coal_option
from ghgrp._workbook.cells.dates import MONTHS as MONTH_NAMES
from ghgrp._workbook.grid import Need
from ghgrp._workbook.layout.inputs import choice_column, number_column
from ghgrp._workbook.layout.short import (
    borrowed,
    figure,
    required,
    short_table,
    standing_for,
)
from ghgrp._workbook.table import Column, Table

_HEAT_UNIT = "mmBtu per scf or gallon or short ton"
_HEAT_NOTE = (
    "Whatever the quantity's unit: natural gas has about 0.001026 mmBtu per scf."
)


def add(sources: Table, fuel: Table) -> None:
    """`fuel` is the schema's table of fuels."""
    fuels = _fuels(sources, fuel)
    _months(fuels)
    listed = borrowed(fuel, "Component", "FuelType")
    component = choice_column("Component", (*listed.value.allowed, c.NOT_LISTED), "")
    short_table(
        c.BLENDS,
        fuels,
        "",
        required(replace(component, choices=(*listed.choices, c.NOT_LISTED))),
        required(
            number_column(
                "Share",
                "fraction",
                "By mass or volume; under Tier 4 or Part 75, by heat input. What "
                f"Table C-1 does not list is the component {c.NOT_LISTED}.",
            )
        ),
    )


def _samples(note: str) -> list[Column]:
    heat = number_column(c.HHV, _HEAT_UNIT, f"{note} {_HEAT_NOTE}", never_zero=True)
    carbon = "Tier 3. Per gallon for a liquid, otherwise a fraction of the weight."
    weight = number_column(c.WEIGHT, "kg/kg-mole", f"Tier 3, for a gas. {note}")
    return [
        standing_for(heat, "HighHeatValue", "MoistureAdjustedHighHeatValue"),
        standing_for(CARBON_COLUMN, "CarbonContent", note=f"{carbon} {note}"),
        standing_for(weight, "MolecularWeight"),
    ]


def _fuels(sources: Table, fuel: Table) -> Table:
    column = partial(borrowed, fuel)
    spare = partial(borrowed, fuel, in_template=False)
    listed = column(c.FUEL, "FuelType")
    kind = standing_for(
        choice_column(c.FUEL, (*listed.value.allowed, *c.UNLISTED), ""),
        "FuelType",
        "OtherBlendFuelType",
        need=Need.REQUIRED,
        choices=(*listed.choices, *c.UNLISTED),
        note=f"A blend's components go on {c.BLENDS}. Ethanol counts as biomass, and "
        "Ethanol (100%) as petroleum.",
    )
    name = column(c.NAME, "OtherFuelName", "BlendFuelName", note="For Other or Blend.")
    fuels = short_table(
        c.FUELS,
        sources,
        "TierFuelDetails",
        kind,
        standing_for(
            choice_column(
                c.TIER,
                (*c.TIERS, *(f"Tier {tier}" for tier in "1234")),
                "1: quantity alone. 2: with a measured heat value, or from steam. "
                "3: with a measured carbon content. 4: a CEMS measures the CO2.",
            ),
            "TierName",
            *c.TIERS.values(),
            choices=(*c.TIERS,),
        ),
        standing_for(
            number_column(
                c.QUANTITY,
                "",
                f"The year's, or blank if it is on {c.MONTHS}. Under Tier 4 or Part 75, "
                "the heat input.",
            ),
            "FuelQuantity",
            "NaturalGasUsage",
            "AnnualHeatInput",
            "AnnualHeatCombustionInput",
        ),
        required(
            unit_column(
                ["mmBtu", *c.STATES.values(), c.STEAM], f"It holds for {c.MONTHS} too."
            )
        ),
        *_samples(f"The year's average, or blank if the samples are on {c.MONTHS}."),
        column(
            c.FREQUENCY,
            "FrequencyofHighHeatValueDetermination",
            "FrequencyofCarbonContentDetermination",
            note="Tiers 2 and 3.",
        ),
        column(
            c.VALID,
            "NumberValidCarbonContentDeterminations",
            note=f"Tier 3: how many were taken, unless each has its row on {c.MONTHS}.",
        ),
        standing_for(
            choice_column(
                c.TEMPERATURE, ("60", "68"), "Tier 3, for a gas: of its scf."
            ),
            "MolarVolumeConstantValue",
            unit="F",
        ),
        column(c.MOISTURE, "MoistureContent", unit="percent", note="Tier 1, for wood."),
        column(
            c.BOILER,
            "BoilerHeat",
            unit="mmBtu per pound of steam",
            note="Tier 2 from steam: rated heat input over rated steam output.",
        ),
        standing_for(coal_option.COLUMN, "UseDefaultCh4Ef"),
        name,
        *dates(fuel),
        replace(
            choice_column(
                c.AVERAGE, ("Weighted", "Arithmetic"), "Of the months' samples."
            ),
            in_template=False,
        ),
        replace(
            number_column(c.FRACTION, "fraction", "Of an unlisted fuel's CO2."),
            in_template=False,
        ),
        spare(
            c.OTHER_FREQUENCY,
            "OtherFrequencyofHighHeatValueDetermination",
            "OtherFrequencyofCarbonContentDetermination",
        ),
        spare(c.SUBSTITUTES, "TotalNumberCarbonContentDeterminations"),
        *(
            spare(f"{c.WEIGHT}: {key.lower()}", element.format("MolecularWeight"))
            for key, element in c.SAMPLING.items()
        ),
        spare(
            "Hours fuel use substituted", "NumberofOperatingHoursSubstitutedFuelUsage"
        ),
        spare(c.F_FACTOR, "CarbonFFactor", unit="scf CO2/mmBtu"),
        spare("IVT fuel ID", "FuelInputsId"),
        *(figure(fuel, label, element) for label, element in c.FIGURES.items()),
        noun="Fuel",
    )
    fuels.names = (name, kind)
    return fuels


def _months(fuels: Table) -> None:
    flags = [
        choice_column(
            flag, ("Y", "N"), "Y if you typed a substitute for a missed sample."
        )
        for flag in c.FLAGS.values()
    ]
    months = short_table(
        c.MONTHS,
        fuels,
        "EquationC2bMonthlyInputs EquationC2cMonthlyInputs Tier2MonthlyHHVDetails",
        standing_for(
            required(choice_column("Month", MONTH_NAMES, "")), "Month", "MonthName"
        ),
        standing_for(
            number_column(c.QUANTITY, "", f"In the unit that {c.FUELS} gives. {IDLE}"),
            "FuelCombusted",
            "MassOfSteam",
        ),
        *_samples(GAP),
        standing_for(flags[0], "IsSubstitutedIndicator"),
        *flags[1:],
    )
    months.fits = lambda month, fuel: month.get("Month") in c.months_of(fuel)
