"""Collecting what a subpart's units add to each of its gases."""

from collections import defaultdict
from dataclasses import dataclass, field
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from ghgrp_calc._arithmetic import ZERO, last_place, round_half_up, show
from ghgrp_calc._errors import CalculationError
from ghgrp_calc._figure import Term, new_figure, new_term
from ghgrp_calc._gases import (
    BIOGENIC_CO2,
    CH4,
    CO2,
    N2O,
    TONS,
    add,
    places_of,
    potential,
)
from ghgrp_calc._report.derive import Reported, half_place, new_reported
from ghgrp_calc._report.results import Basis, Total, new_total


@dataclass(slots=True)
class Entry:
    unit: str | None
    mass: Term[Decimal]
    # How far rounding can have moved the mass.
    slack: Decimal
    # Set where the report states the CO2e itself, and the mass follows from it.
    co2e: Term[Decimal] | None = None
    fuel: str | None = None
    # Left out, it goes by whether a unit's value is derived for the mass's element.
    basis: Basis | None = None


class Gap(NamedTuple):
    """A figure that should have been an entry."""

    unit: str | None
    fuel: str | None


@dataclass(slots=True)
class Ledger:
    """`gases` are those that the units determine; empty, the stated totals stand,
    among which must be those of `must_state`.

    `unchecked` holds the reasons why figures that might be checked are not.
    `may_subtract` says that a missing figure could as well lower the total, and
    `lacks_inputs` that the schema lacks what the units' values are derived from.
    """

    subpart: str
    gases: tuple[str, ...] = (CO2, BIOGENIC_CO2, CH4, N2O)
    equation: str = "Roll-up"
    citation: str = ""
    entries: defaultdict[str, list[Entry]] = field(
        default_factory=lambda: defaultdict(list)
    )
    problems: defaultdict[str, list[str]] = field(
        default_factory=lambda: defaultdict(list)
    )
    gaps: defaultdict[str, list[Gap]] = field(default_factory=lambda: defaultdict(list))
    notes: list[str] = field(default_factory=list)
    unchecked: list[str] = field(default_factory=list)
    must_state: tuple[str, ...] = ()
    may_subtract: bool = False
    lacks_inputs: bool = False

    @classmethod
    def as_stated(
        cls, subpart: str, reason: str, basis: Basis = "unchecked"
    ) -> "Ledger":
        """The basis is "stated" only where no report can hold the inputs."""
        ledger = cls(subpart, gases=())
        if basis == "stated":
            ledger.note(f"{reason}, so its stated gas totals stand")
        else:
            ledger.leave_unchecked(
                f"{reason}, so its stated gas totals stand, unchecked"
            )
        return ledger

    def instructions(self, section: int) -> str:
        return (
            f"EPA's XML reporting instructions for Subpart {self.subpart},"
            f" section {section}.0"
        )

    def note(self, text: str) -> None:
        self.notes.append(f"Subpart {self.subpart}: {text}")

    def leave_unchecked(self, reason: str) -> None:
        self.note(reason)
        self.unchecked.append(self.notes[-1])

    def fail(
        self,
        problem: str,
        *gases: str,
        unit: str | None = None,
        fuel: str | None = None,
    ) -> None:
        for gas in gases or self.gases:
            self.problems[gas].append(f"Subpart {self.subpart}: {problem}")
            self.gaps[gas].append(Gap(unit, fuel))

    def counting(
        self, *gases: str, unit: str | None = None, fuel: str | None = None
    ) -> "_Counting":
        """Turn a fault in one unit into a problem of these gases, and go on."""
        return _Counting(self, gases, unit, fuel)

    def add(
        self,
        unit: str | None,
        gas: str,
        mass: Term[Decimal],
        *,
        fuel: str | None = None,
        basis: Basis | None = None,
    ) -> None:
        self.entries[gas].append(Entry(unit, mass, half_place(gas), None, fuel, basis))

    def subtract(
        self, unit: str, gas: str, mass: Term[Decimal], *, fuel: str | None = None
    ) -> None:
        name, value = f"{mass.name}, subtracted", ZERO - mass.value
        rest = mass.unit, mass.source, mass.caution, mass.figure
        if isinstance(mass, Reported):
            self.add(
                unit, gas, new_reported(name, value, *rest, mass.element), fuel=fuel
            )
        else:
            self.add(unit, gas, new_term(name, value, *rest), fuel=fuel)

    def add_co2(
        self,
        unit: str,
        whole: Term[Decimal],
        biogenic: Term[Decimal] | None,
        *,
        fuel: str | None = None,
    ) -> None:
        """Count CO2 without its biogenic part."""
        self.add(unit, CO2, whole, fuel=fuel)
        if biogenic is not None:
            check_biogenic_part(whole, biogenic)
            self.subtract(unit, CO2, biogenic, fuel=fuel)

    def _least(self, gas: str) -> Decimal | None:
        """What the gas's known figures come to, if the missing ones can only add."""
        # A unit's missing CO2 may be the biogenic part that is to be taken off.
        open_units = {gap.unit for gap in self.gaps[gas]} if gas == CO2 else set()
        if self.may_subtract or None in open_units:
            return None
        known = [entry for entry in self.entries[gas] if entry.unit not in open_units]
        return add(entry.mass for entry in known)

    def total(self, gas: str, stated: Decimal | None = None) -> Total:
        label = f"Subpart {self.subpart} {gas}"
        if problems := self.problems.get(gas):
            return Total(
                label=label,
                stated=stated,
                problems=tuple(problems),
                at_least=self._least(gas),
            )
        masses, tons, slack = [], ZERO, ZERO
        for entry in self.entries[gas]:
            masses.append(entry.mass)
            tons += entry.mass.value
            slack += entry.slack
        is_rolled_up = gas in self.gases
        figure = new_figure(
            name=label,
            equation=self.equation if is_rolled_up else "As stated",
            citation=(
                (self.citation or self.instructions(1))
                if is_rolled_up
                else "the report's GHGasInfoDetails"
            ),
            formula=(
                "sum of the units' rounded values"
                if is_rolled_up
                else "the stated total"
            ),
            unrounded=tons,
            unit=TONS,
            places=places_of(gas),
            inputs=tuple(masses),
        )
        return new_total(
            label=label,
            stated=stated,
            figure=figure,
            accepted=((tons - slack, tons + slack),),
        )


@dataclass(slots=True)
class _Counting:
    ledger: Ledger
    gases: tuple[str, ...]
    unit: str | None
    fuel: str | None

    def __enter__(self) -> None:
        pass

    def __exit__(self, _: object, error: BaseException | None, __: object) -> bool:
        if isinstance(error, CalculationError):
            self.ledger.fail(str(error), *self.gases, unit=self.unit, fuel=self.fuel)
            return True
        return False


@lru_cache(maxsize=256)
def _potential_and_places(gas: str, year: int) -> tuple[Term[Decimal], int]:
    return potential(gas, year), places_of(gas)


def mass_of(
    unit: str, fuel: str, gas: str, co2e: Term[Decimal], year: int, citation: str
) -> Entry:
    """The entry of a fuel whose CH4 or N2O the report states only as CO2e."""
    gwp, places = _potential_and_places(gas, year)
    figure = new_figure(
        name=gas,
        equation="Mass from CO2e",
        citation=citation,
        formula="CO2e / GWP",
        unrounded=co2e.value / gwp.value,
        unit=TONS,
        places=places,
        inputs=(co2e,),
        factors=(gwp,),
    )
    label = co2e.name.replace(" as CO2e", "", 1)
    mass = new_term(
        label, round_half_up(figure.unrounded, places), TONS, "", "", figure
    )
    # Rounded straight from the heat input, the mass can fall on the next value.
    return Entry(unit, mass, last_place(places), co2e, fuel)


def check_biogenic_part(whole: Term[Decimal], biogenic: Term[Decimal]) -> None:
    if biogenic.value > whole.value:
        raise CalculationError(
            f"{biogenic.name} ({show(biogenic.value)}) is more than {whole.name}"
            f" ({show(whole.value)}), of which it is a part; correct one of them"
        )
