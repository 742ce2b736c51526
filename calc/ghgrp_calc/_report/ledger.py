"""Collecting what a subpart's units add to each of its gases."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import NamedTuple

from ghgrp_calc._arithmetic import ZERO, show
from ghgrp_calc._errors import CalculationError
from ghgrp_calc._figure import Term
from ghgrp_calc._gases import BIOGENIC_CO2, CH4, CO2, N2O, add, emissions
from ghgrp_calc._report.derive import computed, half_place
from ghgrp_calc._report.results import Total


class Entry(NamedTuple):
    unit: str | None
    mass: Term[Decimal]
    # How far rounding can have moved the mass.
    slack: Decimal
    # Set where the report states the CO2e itself, and the mass follows from it.
    co2e: Term[Decimal] | None = None


@dataclass(slots=True)
class Ledger:
    """`gases` are those that the units determine; empty, the stated totals stand."""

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
    notes: list[str] = field(default_factory=list)

    @classmethod
    def as_stated(cls, subpart: str, reason: str) -> "Ledger":
        ledger = cls(subpart, gases=())
        ledger.note(f"{reason}, so its stated gas totals stand, unchecked")
        return ledger

    def instructions(self, section: int) -> str:
        return (
            f"EPA's XML reporting instructions for Subpart {self.subpart},"
            f" section {section}.0"
        )

    def note(self, text: str) -> None:
        self.notes.append(f"Subpart {self.subpart}: {text}")

    def fail(self, problem: str, *gases: str) -> None:
        for gas in gases or self.gases:
            self.problems[gas].append(f"Subpart {self.subpart}: {problem}")

    @contextmanager
    def counting(self, *gases: str) -> Iterator[None]:
        """Turn a fault in one unit into a problem of these gases, and go on."""
        try:
            yield
        except CalculationError as error:
            self.fail(str(error), *gases)

    def add(self, unit: str | None, gas: str, mass: Term[Decimal]) -> None:
        self.entries[gas].append(Entry(unit, mass, half_place(gas)))

    def subtract(self, unit: str, gas: str, mass: Term[Decimal]) -> None:
        name = f"{mass.name}, subtracted"
        self.add(unit, gas, replace(mass, name=name, value=ZERO - mass.value))

    def add_co2(
        self, unit: str, whole: Term[Decimal], biogenic: Term[Decimal] | None
    ) -> None:
        """Count monitored CO2 without its biogenic part."""
        self.add(unit, CO2, whole)
        if biogenic is not None:
            check_biogenic_part(whole, biogenic)
            self.subtract(unit, CO2, biogenic)

    def total(self, gas: str) -> Total:
        label = f"Subpart {self.subpart} {gas}"
        if problems := self.problems.get(gas):
            return Total(label=label, problems=tuple(problems))
        masses = [entry.mass for entry in self.entries[gas]]
        if gas in self.gases:
            source = self.equation, self.citation or self.instructions(1)
            formula = "sum of the units' rounded values"
        else:
            source = "As stated", "the report's GHGasInfoDetails"
            formula = "the stated total"
        slack = sum((entry.slack for entry in self.entries[gas]), ZERO)
        figure = emissions(gas, *source, formula, add(masses), masses)
        return computed(label, figure, slack)


def check_biogenic_part(whole: Term[Decimal], biogenic: Term[Decimal]) -> None:
    if biogenic.value > whole.value:
        raise CalculationError(
            f"{biogenic.name} ({show(biogenic.value)}) is more than {whole.name}"
            f" ({show(whole.value)}), of which it is a part; correct one of them"
        )
