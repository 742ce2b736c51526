"""Whether plain numbers can be right, and which slip would explain those that cannot.

Each `doubt` is a message without its last full stop, or None. `doubts.py` applies them
to reports.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

from ghgrp._rules.wording import about, grouped

# How many times too large or too small a figure is, and what makes it so. Of two
# with the same factor, the later counts.
Slips = tuple[tuple[str, str], ...]

DIGIT: Slips = (("10", "a digit or the decimal point has slipped"),)
PERCENTAGE: Slips = (("100", "a percentage and a fraction are mixed up"),)
THOUSANDS: Slips = (("1000", "a unit is mistaken, such as kg for t or Mscf for scf"),)
MILLIONS: Slips = (
    ("1000000", "a unit is mistaken, such as Btu for mmBtu or scf for MMscf"),
)
POUNDS_FOR_SHORT_TONS: Slips = (("2000", "pounds and short tons are mixed up"),)
POUNDS_FOR_METRIC_TONS: Slips = (("2204.6", "pounds and metric tons are mixed up"),)
SHORT_FOR_METRIC_TONS: Slips = (("1.1023", "short and metric tons are mixed up"),)
USUAL = (*DIGIT, ("100", "the decimal point has slipped"), *THOUSANDS, *MILLIONS)


def _cause(
    value: Decimal,
    low: Decimal,
    high: Decimal,
    slips: Slips,
    expected: Decimal | None = None,
) -> str:
    """The sentence on the slip that, undone, brings a value nearest the middle."""
    middle = expected or (low * high).sqrt() or high / 2
    fits = []
    for factor, cause in dict(slips).items():
        times = Decimal(factor)
        mended = value / times if value > high else value * times
        if mended > 0 and low <= mended <= high:
            miss = max(mended / middle, middle / mended)
            # A small factor explains nothing unless it closes most of the gap.
            if not expected or miss * miss < times:
                fits.append((miss, times, cause))
    if not fits:
        return ""
    miss, best, _ = min(fits)
    # 1,000 and 2,000 can be told apart only if one leads right to an expected figure.
    reach = Decimal("1.5") if expected and miss < Decimal("1.15") else 3
    near = [fit for fit in sorted(fits) if best / reach < fit[1] < best * reach]
    factors = " or ".join(f"{times:,}" for _, times, _ in near)
    causes = ", or ".join(cause for _, _, cause in near)
    return f"A factor of {factors} would explain it: perhaps {causes}. "


class Bounds:
    """The physical range of `what`, such as "a gas's molecular weight".

    0 always passes, as it stands for an idle period or for none of the substance. So
    does a negative number, which is an error.
    """

    def __init__(
        self,
        what: str,
        low: Decimal | str,
        high: Decimal | str,
        unit: str = "",
        slips: Slips = USUAL,
    ) -> None:
        self.what, self.unit, self.slips = what, unit, slips
        self.low, self.high = Decimal(low), Decimal(high)

    def __contains__(self, number: Decimal) -> bool:
        return self.low <= number <= self.high or number <= 0

    def __str__(self) -> str:
        return f"{about(self.low)} to {about(self.high)} {self.unit}".rstrip()

    def doubt(self, name: str, number: Decimal) -> str | None:
        if number in self:
            return None
        cause = _cause(number, self.low, self.high, self.slips)
        return (
            f"{name} is {grouped(number)}, but {self.what} is {self}. {cause}Check it"
        )


Reading = tuple[str, Decimal, Bounds]


def out_of_bounds(*readings: Reading) -> Iterator[tuple[str, str]]:
    """The name and the doubt of each reading; one for two that fit when swapped."""
    doubtful = [reading for reading in readings if reading[1] not in reading[2]]
    while doubtful:
        name, number, bounds = first = doubtful.pop(0)
        for second in readings:
            other, its_number, its_bounds = second
            if 0 < its_number in bounds and number in its_bounds and second != first:
                doubtful = [reading for reading in doubtful if reading != second]
                yield name, (
                    f"{name} is {grouped(number)} and {other} is {grouped(its_number)}, "
                    f"but {bounds.what} is {bounds}. The two look swapped. Check them"
                )
                break
        else:
            yield name, bounds.doubt(name, number) or ""


class Ratio:
    """How many times what other figures imply a stated figure may be.

    A `low` of 0 makes the implied figure a ceiling. A difference of up to `slack`
    always passes, so that small, rounded figures raise no doubt.
    """

    def __init__(
        self, low: str, high: str, slack: str = "1", slips: Slips = USUAL
    ) -> None:
        self.low, self.high, self.slack = Decimal(low), Decimal(high), Decimal(slack)
        self.slips = slips

    def holds(self, stated: Decimal, implied: Decimal) -> bool:
        """A negative figure has a finding of its own."""
        low, high = implied * self.low, implied * self.high
        if high < low:
            low, high = high, low
        return low - self.slack <= stated <= high + self.slack or stated < 0

    def doubt(
        self, name: str, stated: Decimal, origin: str, implied: Decimal
    ) -> str | None:
        """`origin` leads up to the implied figure: "the heat input gives about"."""
        if self.holds(stated, implied):
            return None
        low, high = implied * self.low, implied * self.high
        expected = implied if 0 < self.low < 1 < self.high else None
        cause = _cause(stated, low, high, self.slips, expected)
        return (
            f"{name} is {grouped(stated)}, but {origin} {about(implied)}. {cause}"
            "Check both"
        )


@dataclass(frozen=True)
class Spread:
    """How far beyond all the others a period may lie. Periods of 0 are left out.

    The gap must be `above` or `below` times as wide as the others' own spread, so an
    uneven series raises no doubt.
    """

    above: int | Decimal
    below: int | Decimal
    slips: Slips = USUAL

    def doubts(
        self, name: str, periods: Mapping[str, Decimal]
    ) -> Iterator[tuple[str, str]]:
        """Each period that is far from the others, with its doubt."""
        numbers = sorted(number for number in periods.values() if number > 0)
        # A unit that ran in a few months only has no usual month.
        if len(numbers) < max(4, len(periods) * 2 // 3):
            return
        if numbers[-1] <= numbers[0] * min(self.above, self.below):
            return
        usual = self._usual(numbers)
        low, high = usual[0], usual[-1]
        for period, number in periods.items():
            if number > 0 and not low <= number <= high:
                cause = _cause(number, low / 2, high * 2, self.slips)
                others = f"{about(low)} to {about(high)}" if low < high else about(low)
                yield period, (
                    f"{name} is {grouped(number)} in {period}, but {others} in the "
                    f"other periods. {cause}Check it"
                )

    def _usual(self, numbers: Sequence[Decimal]) -> Sequence[Decimal]:
        """Without the one or two at either end that stand apart."""
        for count in range(1, 2 + (len(numbers) > 8)):
            top, middle = numbers[-count - 1], numbers[(len(numbers) - count) // 2]
            if numbers[-count] * middle > self.above * top * top:
                numbers = numbers[:-count]
                break
        # Two low months are as likely an outage as a slip.
        if numbers[1] * numbers[1] > self.below * numbers[0] * numbers[-1]:
            return numbers[1:]
        return numbers


# An outage makes a low month, but little makes a high one.
AMOUNTS = Spread(above=4, below=6)
# Carbon content, molecular weight, heating value and the like.
PROPERTIES = Spread(above=2, below=2)
