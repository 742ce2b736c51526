"""What the roll-ups return."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from dataclasses import field as dataclass_field
from decimal import Decimal
from typing import Literal, TypeAlias

from ghgrp_calc._errors import CalculationError
from ghgrp_calc._figure import Figure, doubts_about_factors
from ghgrp_calc._making import deferring, quickly

Range: TypeAlias = tuple[Decimal, Decimal]
Side: TypeAlias = Literal["direct", "supplier", "neither", "unknown"]
Basis: TypeAlias = Literal["recomputed", "stated", "unchecked"]
# "subpart_total", "facility_total", or a roll-up's own name for a unit's value.
Kind: TypeAlias = str


def fits_any(value: Decimal | None, ranges: Iterable[Range]) -> bool:
    if value is not None:
        for low, high in ranges:
            if low <= value <= high:
                return True
    return False


@dataclass(frozen=True, slots=True, kw_only=True)
class Total:
    """A value that a report's data determine, beside the one that the report states.

    Where it cannot be computed, `figure` is None and `problems` says why. `accepted`
    holds the ranges that honest rounding, or a factor of the reporter's choice, leads
    to. `hint` names the likely cause of a stated value outside them, and `conflict`
    the text of EPA's that such a value follows, where its texts disagree. `at_least` is
    the known part of a total that lacks a figure.
    """

    label: str
    stated: Decimal | None = None
    figure: Figure | None = None
    problems: tuple[str, ...] = ()
    accepted: tuple[Range, ...] = dataclass_field(default=(), repr=False)
    hint: str = ""
    conflict: str = ""
    at_least: Decimal | None = None

    @property
    def value(self) -> Decimal | None:
        """The computed value in metric tons, with EPA's decimals."""
        return None if self.figure is None else self.figure.rounded

    @property
    def agrees(self) -> bool:
        """Whether the report states a value, and a right one within rounding."""
        return fits_any(self.stated, self.accepted)


@dataclass(frozen=True, slots=True, kw_only=True)
class Derived(Total):
    """A `Total` that has an element in the report: the field `field` of `owner`.

    For a gas that a subpart does not list yet, that is the subpart's list of gases.
    """

    kind: Kind
    owner: object = dataclass_field(repr=False)
    field: str
    _write: Callable[[Decimal], None] = dataclass_field(repr=False, compare=False)

    def write(self) -> None:
        """Put the computed value and its unit into the report, in place."""
        if self.value is None:
            raise CalculationError(
                f"{self.label} cannot be computed: {'; '.join(self.problems)}"
            )
        self._write(self.value)


@dataclass(frozen=True, slots=True, kw_only=True)
class Contribution:
    """What a unit adds to a subpart's CO2e through one gas, in metric tons, unrounded.

    `unit` is None where the report gives only the subpart's total. The last three
    fields are filled in a subpart's `breakdown`: `basis` says whether the figure is
    recomputed from the report's own data, stands as stated because the report holds no
    inputs for it, or is unchecked. A missing figure has no `metric_tons`; like biogenic
    CO2, it adds 0 to `co2e`.
    """

    unit: str | None
    gas: str
    co2e: Decimal
    fuel: str | None = None
    metric_tons: Decimal | None = None
    basis: Basis = "unchecked"


@dataclass(frozen=True, slots=True, kw_only=True)
class SubpartTotals:
    """One subpart's gases and CO2e.

    `side` names the facility total that it counts in. `gases` goes by formula ("CO2",
    "biogenic CO2", "CH4", "N2O", "SF6") or else by the name in the report.
    `from_units` is False where the stated gas totals had to stand.

    `contributions` has the CO2e by unit and gas, and is empty if any is unknown.
    `breakdown` goes by unit, fuel and gas, with biogenic CO2 and the missing figures.
    `unit_values` are the units' figures that their own inputs determine, and
    `unchecked` those of the `notes` that say why others could not be checked. `field`
    is the subpart's field of SubPartInformation.
    """

    name: str
    side: Side
    from_units: bool
    gases: Mapping[str, Total]
    co2e: Total
    contributions: tuple[Contribution, ...]
    notes: tuple[str, ...]
    breakdown: tuple[Contribution, ...] = ()
    unit_values: tuple[Derived, ...] = ()
    unchecked: tuple[str, ...] = ()
    field: str = ""


@dataclass(frozen=True, slots=True, kw_only=True)
class Totals:
    """A facility's totals, by subpart and overall.

    `without_gases` names the subparts that are not known here and hold no gas.
    """

    reporting_year: int
    subparts: Mapping[str, SubpartTotals]
    non_biogenic_co2e: Total
    biogenic_co2: Total
    supplier_co2e: Total
    without_gases: tuple[str, ...] = ()

    def __iter__(self) -> Iterator[Total]:
        """Each subpart's gases and CO2e, then the three facility totals."""
        for subpart in self.subparts.values():
            yield from subpart.gases.values()
            yield subpart.co2e
        yield from (self.non_biogenic_co2e, self.biogenic_co2, self.supplier_co2e)

    @property
    def problems(self) -> tuple[str, ...]:
        """Why totals could not be computed; empty if all were."""
        return tuple(dict.fromkeys(text for total in self for text in total.problems))

    @property
    def doubts(self) -> tuple[str, ...]:
        """What is unconfirmed about the factors of the units' values and the totals."""
        units = (v for each in self.subparts.values() for v in each.unit_values)
        figures = [
            total.figure
            for total in (*units, self.non_biogenic_co2e, self.supplier_co2e)
            if total.figure
        ]
        return tuple(dict.fromkeys(doubts_about_factors(figures)))

    @property
    def notes(self) -> tuple[str, ...]:
        """What was assumed, taken as stated or is unconfirmed."""
        notes = [note for subpart in self.subparts.values() for note in subpart.notes]
        notes += [
            f"Subpart {name}: it is not known here, holds no gas, and counts in no total"
            for name in self.without_gases
        ]
        notes += [text for t in self if t.figure for text in t.figure.cautions]
        return tuple(dict.fromkeys(notes))


new_total, new_derived, new_totals = quickly(Total), quickly(Derived), quickly(Totals)
new_subpart_totals = deferring(SubpartTotals, "contributions", "breakdown")
