"""A facility's tons of each gas as its report states them, by subpart or by unit."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from decimal import Decimal
from typing import Any, NamedTuple

from ghgrp_calc._arithmetic import round_half_up
from ghgrp_calc._editions import FIRST_YEAR
from ghgrp_calc._errors import CalculationError
from ghgrp_calc._figure import calculation
from ghgrp_calc._gases import BIOGENIC_CO2, CO2E, known_potential, places_of
from ghgrp_calc._inputs import SIGNED
from ghgrp_calc._report import elements
from ghgrp_calc._report.api import totals_of
from ghgrp_calc._report.gas_totals import gas_of
from ghgrp_calc._report.results import Contribution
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
            parts = _breakdowns(site) if by_unit else {}
            for each in held(getattr(details, "sub_part_information", None), {}):
                self.tons += self._of_subpart(each, parts.get(each.name, ()))

    def _of_subpart(
        self, each: Held, parts: tuple[Contribution, ...]
    ) -> Iterator[Tons]:
        for part in parts:
            tons = self._usable(part.metric_tons)
            co2e = self._co2e(part.gas, tons, None if self._is_restated else part.co2e)
            yield Tons(
                each.name, each.side, part.unit, part.fuel, str(part.gas), tons, co2e
            )
        covered = {part.gas for part in parts}
        entries = getattr(each.subpart, "gh_gas_info_details", None) or ()
        for entry in entries:
            gas = gas_of(entry) if getattr(entry, "gh_gas_name", None) else None
            tons = self._stated(entry)
            if gas in covered:
                tons = _beyond_units(tons, [p for p in parts if p.gas == gas])
            if tons != 0 or not parts:
                co2e = self._co2e(gas, tons) if gas else None
                yield Tons(
                    each.name, each.side, None, None, gas and str(gas), tons, co2e
                )
        if not (parts or entries) and each.side:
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


def _beyond_units(stated: Decimal | None, parts: list[Contribution]) -> Decimal:
    """What a subpart states above its units' figures, as when one could not be read."""
    known = [part.metric_tons for part in parts if part.metric_tons is not None]
    if stated is None or len(known) < len(parts):
        return Decimal(0)
    rest = stated - sum(known)
    return (
        rest if rest > max(abs(stated) / 100, Decimal(len(parts)) / 10) else Decimal(0)
    )


def _breakdowns(site: Any) -> dict[str, tuple[Contribution, ...]]:
    """Of the subparts whose units are known. Without a year, none are."""
    try:
        subparts = totals_of(site, with_units=False).subparts
    except CalculationError:
        return {}
    return {
        name: tuple(_merged(subpart.breakdown)) for name, subpart in subparts.items()
    }


def _merged(parts: Iterable[Contribution]) -> Iterator[Contribution]:
    """One for each unit, fuel and gas, unit by unit, whatever each part rests on."""
    units: dict[str, dict[tuple[str | None, str], Contribution]] = defaultdict(dict)
    for part in parts:
        if part.unit is None:
            continue
        first = units[part.unit].setdefault((part.fuel, part.gas), part)
        if first is not part:
            known = [t for t in (first.metric_tons, part.metric_tons) if t is not None]
            tons = known[0] + known[1] if len(known) == 2 else None
            units[part.unit][part.fuel, part.gas] = replace(
                part, metric_tons=tons, co2e=first.co2e + part.co2e
            )
    return (part for own in units.values() for part in own.values())
