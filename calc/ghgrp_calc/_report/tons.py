"""A facility's tons of each gas as its report states them, by subpart or by unit."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import Any, NamedTuple

from ghgrp_calc._arithmetic import round_half_up
from ghgrp_calc._editions import FIRST_YEAR
from ghgrp_calc._errors import CalculationError
from ghgrp_calc._figure import calculation
from ghgrp_calc._gases import BIOGENIC_CO2, CO2E, known_potential, places_of
from ghgrp_calc._inputs import SIGNED
from ghgrp_calc._report import elements
from ghgrp_calc._report.applying import ledger_of
from ghgrp_calc._report.breakdown import Part, parts_by_unit
from ghgrp_calc._report.gas_totals import gas_of
from ghgrp_calc._report.survey import Held, held

_MOST_TONS = Decimal(10) ** 15  # a thousand times all that mankind has emitted


class Tons(NamedTuple):
    subpart: str
    counts_in: str | None
    unit: str | None
    fuel: str | None
    gas: str | None
    metric_tons: Decimal | None
    co2e: Decimal | None


class Inventory:
    """`unusable` counts the figures that are left empty, being in another unit or absurd.

    `cautions` say which warming potentials are unconfirmed or unknown.
    """

    def __init__(
        self, site: Any, year: int | None, gwp_year: int | None, *, by_unit: bool
    ) -> None:
        self.unusable = 0
        self.cautions: set[str] = set()
        self.tons: list[Tons] = []
        self._is_restated = gwp_year not in (None, year)
        self._gwp_year = gwp_year or year or 0
        details = getattr(site, "facility_site_details", None)
        with calculation():
            for each in held(getattr(details, "sub_part_information", None), {}):
                parts: Iterable[Part] = ()
                if by_unit and year and year >= FIRST_YEAR:  # or no unit can be counted
                    parts = parts_by_unit(ledger_of(each, year), year)
                self.tons += self._of_subpart(each, parts)

    def _of_subpart(self, each: Held, parts: Iterable[Part]) -> Iterator[Tons]:
        of_units: defaultdict[str | None, list[Decimal | None]] = defaultdict(list)
        for unit, fuel, gas, tons, co2e in parts:
            of_units[gas].append(tons)
            tons = self._usable(tons)
            co2e = self._co2e(gas, tons, None if self._is_restated else co2e)
            yield Tons(each.name, each.side, unit, fuel, gas, tons, co2e)
        entries = getattr(each.subpart, "gh_gas_info_details", None) or ()
        for entry in entries:
            name = gas_of(entry) if getattr(entry, "gh_gas_name", None) else None
            tons = self._stated(entry)
            if name in of_units:
                tons = _beyond_units(tons, of_units[name])
            if tons != 0 or not of_units:
                co2e = self._co2e(name, tons) if name else None
                yield Tons(
                    each.name, each.side, None, None, name and str(name), tons, co2e
                )
        if not (of_units or entries) and each.side:
            yield Tons(each.name, each.side, None, None, None, None, None)

    def _stated(self, entry: object) -> Decimal | None:
        try:
            return self._usable(
                elements.read(entry, "gh_gas_quantity", "", bounds=SIGNED)
            )
        except (CalculationError, AttributeError):  # or a schema that renames it
            self.unusable += 1
            return None

    def _usable(self, tons: Decimal | None) -> Decimal | None:
        if tons is None or abs(tons) < _MOST_TONS:
            return tons
        self.unusable += 1
        return None

    def _co2e(
        self, gas: str, tons: Decimal | None, stated: Decimal | None = None
    ) -> Decimal | None:
        year = self._gwp_year
        if tons is None or gas == BIOGENIC_CO2 or year < FIRST_YEAR:
            return None
        gwp = known_potential(gas, year)
        if gwp is None:
            self.cautions.add(f"{gas} has no warming potential in {year}, so no CO2e")
            return None
        if gwp.caution:
            self.cautions.add(gwp.caution)
        return round_half_up(stated or tons * gwp.value, places_of(CO2E))


def _beyond_units(stated: Decimal | None, parts: list[Decimal | None]) -> Decimal:
    """What a subpart states above its units' figures, as when one could not be read."""
    known = [tons for tons in parts if tons is not None]
    if stated is None or len(known) < len(parts):
        return Decimal(0)
    rest = stated - sum(known)
    return (
        rest if rest > max(abs(stated) / 100, Decimal(len(parts)) / 10) else Decimal(0)
    )
