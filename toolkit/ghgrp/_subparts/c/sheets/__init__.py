"""The sheets of Subpart C: short ones for people, which expand into the schema's."""

from ghgrp._subparts.c.sheets import columns, ivt, tables
from ghgrp._subparts.c.sheets.condense import condense, outdate
from ghgrp._subparts.c.sheets.sources import expand
from ghgrp._subparts.fuels import coal_option
from ghgrp._workbook.layout.catalog import Sheets
from ghgrp._workbook.layout.short import Short

_LONG_FUELS = "C Units, tier fuel"

SHEETS = Sheets(
    letters="C",
    named_by={
        _LONG_FUELS: ("FuelInputsId", "FuelType", "OtherFuelName", "BlendFuelName")
    },
    inputs={
        _LONG_FUELS: (
            "Part75FuelDetails/AnnualHeatCombustionInput",
            (coal_option.COLUMN,),
        )
    },
    figures=expand,
    short=Short(
        tables=tables.tables,
        condense=condense,
        withhold=ivt.withhold,
        outdate=outdate,
        withheld_codes=("c-ivt-inputs",),
    ),
    lasting=("^(Max|Combined) heat input$", "^Boiler ratio$", "^Number of units$"),
    passing=(": substituted$",),
    idle=(columns.NOT_OPERATED,),
)
