"""The rows of C Sources as the report's units, with their monitors and sorbent."""

from ghgrp._subparts.c.burned import WASTE
from ghgrp._subparts.c.sheets import columns as c
from ghgrp._subparts.c.sheets import ivt
from ghgrp._subparts.c.sheets.biogenic import PART_75_CO2, add_biogenic
from ghgrp._subparts.c.sheets.fuel_row import (
    default_dates,
    refuse,
    required,
    whole_year,
)
from ghgrp._subparts.c.sheets.fuels import add_fuel
from ghgrp._subparts.common.quantity_units import UNIT, convert, unit_in
from ghgrp._workbook.cells.dates import MONTHS, QUARTERS
from ghgrp._workbook.layout.short import enter, expanding, spread, table_of
from ghgrp._workbook.table import Record, Source
from ghgrp._workbook.worksheet import Worksheet
from ghgrp_calc import electricity

SORBENT_INPUTS = "CO2EmissionsGeneratedUsingSorbentInjectionDetails"
CEMS_QUARTERS = "Tier4Details/Tier4QuarterFuelDetails"
SAMPLES = "BioGenicCO2VerificationDetails/BioGenicCO2Verification{}MSW"
# By sheet: below which elements of a unit the cells of its one row go.
PLACES = {
    c.CEMS: (
        "Tier4Details",
        "Tier4Details/OperatingHoursDetails",
        "Tier4Details/BiogenicPortionDetails",
    ),
    c.PART_75: (
        "Part75Details",
        "Part75Details/AppendixDGMethodDetails",
        "Part75Details/CEMSDetails",
    ),
    c.SORBENT: ("", SORBENT_INPUTS),
}
_MONITORS = {
    c.WITH_CEMS: c.CEMS,
    "Common stack": c.CEMS,
    c.UNDER_PART_75: c.PART_75,
}
_TIERS = {c.CEMS: "4", c.PART_75: c.UNDER_PART_75}


def expand(form: Record, work: Worksheet) -> None:
    sources = form.rows(c.SOURCES)
    units = table_of(form.table, "UnitsCDetails")
    idle = table_of(form.table, "NonOperationalUnitsCDetails")
    if units and not form.children:
        spot = form.spot_of_rows(units)
        work.findings.append(spot.error("workbook-input", "A row is required. Add one"))
        work.excused.add(form.spot().path)
    if not (sources and units and idle):
        return
    # What concerns the whole subpart is said of the sheet that lists it.
    form.source = Source(sources[0].source.sheet)
    if doubled := form.children.get(units):
        message = f"Subpart C's units are on {c.SOURCES} as well. Keep one of the two"
        work.stop(doubled[0], None, message)
    for source in sources:
        is_idle = source.get(c.CONFIGURATION) == c.NOT_OPERATED
        beside = [row for sheet in PLACES for row in source.rows(sheet)[:1]]
        unit = form.add(idle if is_idle else units, source, *beside)
        spread(source, unit, ["UnitIdentification"])
        with expanding(unit, work):
            if is_idle:
                _require_idle(source, work)
            else:
                _add_unit(source, unit, work)


def _require_idle(source: Record, work: Worksheet) -> None:
    for row in source.walk():
        keys = (key for key in (c.QUANTITY, c.CO2, c.SHORT_TONS) if row.get(key))
        if key := next(keys, None):
            message = (
                f"This unit did not operate, but {row.spot(row.table.by_key[key]).path} "
                f"gives it {row.get(key):f}. Choose the configuration that it ran in"
            )
            raise work.stop(source, c.CONFIGURATION, message)


def _add_unit(source: Record, unit: Record, work: Worksheet) -> None:
    configuration = str(required(work, source, c.CONFIGURATION, "Choose one"))
    details, monitor = c.CONFIGURATIONS[configuration], _MONITORS.get(configuration)
    own = [c.CONFIGURATION, c.INPUTS_GO_TO, *[c.CAPACITY] * (monitor == c.PART_75)]
    placeless = spread(source, unit, ["", "UnitIdentification", details], but=own)
    why = f"The configuration {configuration!r} has no such figure. Leave it blank"
    refuse(work, [source], placeless, why)
    _add_destination(source, unit, details, work)
    for sheet in PLACES:
        rows = source.rows(sheet)
        if len(rows) > 1:
            raise work.stop(rows[1], None, "This unit has a row here already. Keep one")
        if rows and sheet not in (monitor, c.SORBENT):
            message = f"A row on {sheet} does not go with this. Change one of the two"
            raise work.stop(source, c.CONFIGURATION, message)
        if not rows and sheet == monitor:
            message = f"This configuration needs a row on {sheet}. Add one"
            raise work.stop(source, c.CONFIGURATION, message)
    if monitor:
        _add_monitor(source.rows(monitor)[0], unit, details, work)
    for row in source.rows(c.SORBENT):
        _add_sorbent(row, unit, work)
    _add_quarters(source, unit, monitor == c.CEMS, work)
    if not source.rows(c.FUELS):
        message = (
            f"This unit has no row on {c.FUELS}. Add each of its fuels, or choose the "
            f"configuration {c.NOT_OPERATED!r}"
        )
        raise work.stop(source, None, message)
    table, fuels = table_of(unit.table, "TierFuelDetails"), []
    assert table is not None
    for row in source.rows(c.FUELS):
        fuel = unit.add(table, row)
        with expanding(fuel, work):
            burned, figures = add_fuel(row, fuel, _TIERS.get(monitor or ""), work)
            if monitor and burned.equation.is_monitored:
                _require_dates_of(source.rows(monitor)[0], row, work)
            fuels.append((burned, figures))
    if len(fuels) == len(source.rows(c.FUELS)):
        add_biogenic(source, unit, fuels, work)
    else:
        work.excuse(source)
    if source.get(c.INPUTS_GO_TO) == "IVT":
        ivt.list_inputs(source, fuels, work)


def _add_destination(
    source: Record, unit: Record, details: str, work: Worksheet
) -> None:
    destination = source.get(c.INPUTS_GO_TO)
    if details == "Part75Details":
        if destination == "IVT":
            message = "A Part 75 unit's heat input is always reported. Choose Report"
            raise work.stop(source, c.INPUTS_GO_TO, message)
    elif destination is None:
        message = (
            "Choose Report, where EPA may publish the fuel quantities and samples, or "
            "IVT, which keeps them out of the XML"
        )
        raise work.stop(source, c.INPUTS_GO_TO, message)
    else:
        enter(unit, f"{details}/UseIvtIndicator", c.DESTINATIONS[destination])


def _add_monitor(row: Record, unit: Record, details: str, work: Worksheet) -> None:
    places = PLACES[row.table.name]
    why = "This is for a common stack. Leave it blank"
    refuse(work, [row], spread(row, unit, [*places, details]), why)
    default_dates(unit, places[0], work.year)
    for volume in ("Vff", "VTotal", "VBio"):
        path = f"{PLACES[c.CEMS][-1]}/{volume}"
        if unit.get(f"{path}/MeasureValue") is not None:
            enter(unit, f"{path}/volUOM", "scf")
    if row.table.name == c.PART_75 and (
        row.is_filled(c.SHORT_TONS) or not row.is_filled("Annual CO2")
    ):
        figure = electricity.metric_tons_co2(short_tons=work.need(row, c.SHORT_TONS))
        work.put(unit, PART_75_CO2, figure.rounded, figure.equation)
        work.keep(row, figure)


def _require_dates_of(monitor: Record, fuel: Record, work: Worksheet) -> None:
    for key, usual in whole_year(work.year).items():
        day = monitor.get(key) or usual
        if fuel.get(key) and str(fuel.get(key)) != str(day):
            message = (
                f"A monitored fuel has the dates of its row on {monitor.table.name}, "
                f"where this is {day}. Correct it there, or leave it blank here"
            )
            raise work.stop(fuel, key, message)


def _add_sorbent(row: Record, unit: Record, work: Worksheet) -> None:
    spread(row, unit, PLACES[c.SORBENT], but=[c.QUANTITY])
    if row.is_filled(c.QUANTITY) or not row.is_filled(c.CO2):
        amount, _, _ = (work.need(row, k) for k in (c.QUANTITY, c.WEIGHT, "Ratio"))
        given = unit_in(row, work, "short tons", what="a sorbent")
        given = given or work.each([row], UNIT, "Enter one such as short tons")[0]
        key = f"{SORBENT_INPUTS}/TotalAmountOfSorbentUsed"
        unit.fill(key, convert(amount, given, "short tons"))


def _add_quarters(
    source: Record, unit: Record, has_cems: bool, work: Worksheet
) -> None:
    rows = source.rows(c.QUARTERS)
    if has_cems:
        span = c.months_of(source.rows(c.CEMS)[0])
        given = work.each(rows, "Quarter")
        due = [
            quarter
            for at, quarter in enumerate(QUARTERS)
            if quarter in given or {*span} & {*MONTHS[3 * at : 3 * at + 3]}
        ]
        work.amounts(work.in_order(source, rows, "Quarter", due), c.CO2)
    else:
        why = "This is for a unit with a CEMS. Leave it blank, or change its configuration"
        refuse(work, rows, [c.CO2], why)
    burns_waste = any(row.get(c.FUEL) == WASTE for row in source.rows(c.FUELS))
    samples = table_of(unit.table, SAMPLES.format("" if burns_waste else "Non"))
    quarters = table_of(unit.table, CEMS_QUARTERS)
    for row in rows:
        for key, table in (c.CO2, quarters), (c.FRACTION, samples):
            if table and row.is_filled(key):
                spread(row, unit.add(table, row), [""])
