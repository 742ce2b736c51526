"""Read a row of C Fuels, with its months, into the inputs of its equation."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import Any

from ghgrp._subparts.c.sheets import columns as c
from ghgrp._subparts.c.sheets.equations import (
    ARGUMENTS,
    INPUTS,
    Equation,
    equation_for,
)
from ghgrp._subparts.common.quantity_units import UNIT, convert, unit_in, units_like
from ghgrp._subparts.fuels.coal_option import COAL_OPTION
from ghgrp._workbook.cells.dates import MONTHS
from ghgrp._workbook.layout.short import enter
from ghgrp._workbook.table import Record
from ghgrp._workbook.worksheet import Samples, Worksheet, has_any
from ghgrp_calc._surface import FuelUse, rows_named


@dataclass
class Burned:
    """A fuel's inputs, in the units of its equation. `samples` are by column."""

    row: Record
    equation: Equation
    unit: str
    quantity: Decimal | None = None
    months: list[Record] = field(default_factory=list)
    amounts: list[Decimal] = field(default_factory=list)
    samples: dict[str, Samples] = field(default_factory=dict)
    is_weighted: bool = True

    @property
    def listed(self) -> str | None:
        fuel = str(self.row.get(c.FUEL))
        return None if fuel in c.UNLISTED else fuel

    @property
    def shares(self) -> dict[str, Decimal]:
        """Of a blend's components that Table C-1 lists."""
        parts = {
            str(r.get("Component")): r.get("Share") for r in self.row.rows(c.BLENDS)
        }
        parts.pop(c.NOT_LISTED, None)
        return parts

    @property
    def goes_to_ivt(self) -> bool:
        return any(row.get(c.INPUTS_GO_TO) == "IVT" for row in self.row.lineage())

    @property
    def reports_months(self) -> bool:
        """Steam is reported by the month, and so are samples that are weighted."""
        is_sampled = bool(self.samples) and self.is_weighted
        return bool(self.amounts) and (is_sampled or self.equation.label == "C-2c")

    def use(self) -> FuelUse:
        row = self.row
        temperature = row.get(c.TEMPERATURE)
        properties: dict[str, Any] = {
            argument: self._series(key) or row.get(key)
            for key, argument in ARGUMENTS.items()
        }
        assert self.quantity is not None
        return FuelUse(
            equation=self.equation.label,
            fuel=self.listed,
            blend=self.shares or None,
            quantity=(
                self.amounts if self.amounts and self.is_weighted else self.quantity
            ),
            moisture_percent=row.get(c.MOISTURE),
            mmbtu_per_lb=row.get(c.BOILER),
            standard_temperature_f=temperature and int(temperature),
            coal_option=row.get(COAL_OPTION) == "Y",
            biogenic_fraction=row.get(c.FRACTION),
            **properties,
        )

    def _series(self, key: str) -> Samples:
        samples = self.samples.get(key, [])
        return samples if self.is_weighted else [s for s in samples if s]


def measured_in(fuel: str, year: int) -> str | None:
    """Table C-1's unit for a fuel, which tells its state."""
    return c.UNLISTED.get(fuel) or next(
        (r.fuel.unit for r in rows_named(fuel, year)), None
    )


def refuse(
    work: Worksheet, rows: Iterable[Record], keys: Iterable[str], why: str
) -> None:
    """No input is passed over in silence. One error does for a column."""
    rows = list(rows)
    found = [next((r for r in rows if r.is_filled(key)), None) for key in keys]
    stops = [work.stop(r, key, why) for r, key in zip(found, keys, strict=True) if r]
    if stops:
        raise stops[0]


def required(work: Worksheet, row: Record, key: str, fix: str) -> Any:
    if row.get(key) is None:
        raise work.stop(row, key, f"This is required. {fix}")
    return row.get(key)


def choose(row: Record, tier: str, work: Worksheet) -> Burned:
    """The equation follows from the tier, the fuel's state and the quantity's unit."""
    fuel = str(row.get(c.FUEL))
    own = measured_in(fuel, work.year)
    if own is None:
        message = (
            f"Table C-1 for {work.year} does not list {fuel!r}. Choose its name then"
        )
        raise work.stop(row, c.FUEL, message)
    wanted = [own]
    if tier not in ("1", "2", "3"):
        wanted = ["mmBtu", own]
    elif tier == "1" and fuel.startswith("Natural Gas ("):
        wanted.append("mmBtu")
    elif tier == "2" and own == "short tons":
        wanted.append(c.STEAM)
    under = f"Tier {tier}" if tier.isdigit() else tier
    given = unit_in(row, work, *wanted, what=f"{fuel} under {under}")
    if given is None and has_any([row, *row.rows(c.MONTHS)], c.QUANTITY):
        choices = ", ".join(units_like(*wanted))
        raise work.stop(
            row, UNIT, f"The quantity needs its unit. Enter one of: {choices}"
        )
    unit = next(u for u in wanted if given is None or given in units_like(u))
    if (tier, given) == ("1", "therms"):
        unit = "therms"
    burned = Burned(row, equation_for(tier, unit), unit)
    takes = {*burned.equation.takes}
    if tier == "1" and not fuel.startswith("Wood"):
        takes -= {c.HHV, c.MOISTURE}
    if row.rows(c.BLENDS) and not burned.equation.is_monitored:
        takes.add(c.MOISTURE)  # of its wood
    why = (
        f"{under} does not use this for {fuel} (Equation {burned.equation.label}). "
        "Leave it blank, or change the tier"
    )
    refuse(work, [row], [key for key in INPUTS if key not in takes], why)
    monthly = burned.equation.takes if tier in ("2", "3") else ()
    refuse(work, row.rows(c.MONTHS), [k for k in ARGUMENTS if k not in monthly], why)
    _read_quantity(burned, given or unit, work)
    return burned


def _read_quantity(burned: Burned, given: str, work: Worksheet) -> None:
    row = burned.row
    rows = burned.months = row.rows(c.MONTHS)
    # Under a monitor, nothing is worked out for a fuel outside Table C-1.
    is_moot = burned.equation.is_monitored and row.get(c.FUEL).startswith("Other (")
    is_stated = burned.goes_to_ivt and has_any([row], *c.FIGURES)
    if has_any(rows, c.QUANTITY):
        burned.months = months_in_order(row, rows, work)
        amounts = work.amounts(burned.months, c.QUANTITY)
        origin = f"the sum of {c.MONTHS}"
        work.put(row, c.QUANTITY, sum(amounts, Decimal(0)), origin)
        burned.amounts = [convert(amount, given, burned.unit) for amount in amounts]
        burned.quantity = sum(burned.amounts, Decimal(0))
    elif row.is_filled(c.QUANTITY) or not (is_stated or is_moot):
        fix = f"Enter the year's here, or each month's on {c.MONTHS}"
        (amount,) = work.each([row], c.QUANTITY, fix)
        burned.quantity = convert(amount, given, burned.unit)


def months_in_order(row: Record, rows: list[Record], work: Worksheet) -> list[Record]:
    """Each month from the start date to the end date has a row, and no other a use."""
    names = work.each(rows, "Month")
    span = c.months_of(row)
    for month, name in zip(rows, names, strict=True):
        if span and name not in span and month.get(c.QUANTITY):
            message = (
                f"{name} is outside this fuel's dates on {c.FUELS}. Correct the month "
                "or the dates"
            )
            raise work.stop(month, "Month", message)
    return work.in_order(
        row, rows, "Month", [m for m in MONTHS if m in (*span, *names)]
    )


def whole_year(year: int) -> dict[str, date]:
    return {c.START: date(year, 1, 1), c.END: date(year, 12, 31)}


def default_dates(long: Record, block: str, year: int) -> None:
    for key, day in whole_year(year).items():
        enter(long, f"{block}/TierMethodology{key.split()[0]}Date", str(day))
