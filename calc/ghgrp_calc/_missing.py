"""Substitute values for missing samples, where the rule gives a formula."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from ghgrp_calc._arithmetic import own_context
from ghgrp_calc._errors import CalculationError
from ghgrp_calc._inputs import Number, Series, listed, number, periods

_CITATIONS = {
    "C": "40 CFR 98.35(b)(1)",
    "G": "40 CFR 98.75(a)",
    "X": "40 CFR 98.245",
    "Y": "40 CFR 98.255(b)",
}
_NO_FORMULA = {
    "D": "Subpart D uses Part 75's procedures (40 CFR 98.35(a))",
    "S": "Subpart S requires a new composition test (40 CFR 98.195(b))",
    "PP": "Subpart PP lets the reporter choose a source (40 CFR 98.425)",
}


@dataclass(frozen=True, slots=True)
class Substitution:
    """A series with its gaps filled, which equations take like any other.

    `periods` numbers the substituted values from 1, so that January is 1.
    """

    values: tuple[Decimal | None, ...]
    periods: tuple[int, ...]
    citation: str

    def __iter__(self) -> Iterator[Decimal | None]:
        return iter(self.values)

    @property
    def remark(self) -> str:
        """What a figure's trail says about the series."""
        numbers = ", ".join(map(str, self.periods))
        return numbers and f"substituted by {self.citation} in periods {numbers}"


def substitute_missing(
    *,
    samples: Series,
    subpart: str,
    quantity: Series | None = None,
    before: Number | None = None,
    after: Number | None = None,
) -> Substitution:
    """Fill each None among heat values, carbon contents or molecular weights.

    A gap takes the mean of the valid samples on either side of it; with none before
    it, the first one after. With none after it, it takes the last one before, except
    under Subpart G, whose rule does not allow that. `subpart` is "C", "G", "X", or "Y"
    for flares. `before` and `after` are the nearest valid samples outside the series.
    A period whose `quantity` is zero needs no sample and gets none.
    """
    if subpart not in _CITATIONS:
        reason = f": {_NO_FORMULA[subpart]}" if subpart in _NO_FORMULA else ""
        raise CalculationError(
            f"subpart: expected one whose rule gives a formula"
            f" ({', '.join(_CITATIONS)}), got {subpart!r}{reason}"
        )
    values = [
        _sample(f"samples, period {period}", item)
        for period, item in enumerate(listed("samples", samples), 1)
    ]
    running = _running(quantity, len(values))
    # A zero in an idle period is a filler, not a quality-assured sample.
    valid = [v if v or run else None for v, run in zip(values, running, strict=True)]
    earlier = _latest(valid, _sample("before", before))
    later = _latest(valid[::-1], _sample("after", after))[::-1]
    gaps = [at for at, value in enumerate(values) if value is None and running[at]]
    for at in gaps:
        values[at] = _substitute(earlier[at], later[at], subpart, at + 1)
    return Substitution(
        tuple(values), tuple(at + 1 for at in gaps), _CITATIONS[subpart]
    )


def _sample(name: str, value: object) -> Decimal | None:
    return None if value is None else number(name, value)


def _running(quantity: Series | None, count: int) -> list[bool]:
    if quantity is None:
        return [True] * count
    amounts = periods("quantity", quantity, "", None).value
    if len(amounts) != count:
        raise CalculationError(
            f"quantity: expected {count} values, one for each of samples,"
            f" got {len(amounts)}"
        )
    return [bool(amount) for amount in amounts]


def _latest(values: list[Decimal | None], last: Decimal | None) -> list[Decimal | None]:
    """For each period, the last valid value up to it."""
    return [last := (last if value is None else value) for value in values]


def _substitute(
    earlier: Decimal | None, later: Decimal | None, subpart: str, period: int
) -> Decimal:
    if later is not None:
        with own_context():
            return later if earlier is None else (earlier + later) / 2
    if earlier is None:
        raise CalculationError("samples: expected at least one valid value, got none")
    if subpart == "G":
        raise CalculationError(
            f"samples, period {period}: {_CITATIONS[subpart]} needs a valid sample"
            " after the gap; give the next one, taken in the following year"
        )
    return earlier
