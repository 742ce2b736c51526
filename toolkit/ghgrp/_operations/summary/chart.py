"""Bar charts of CO2e by subpart, unit and gas."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

import ghgrp_calc as calc

# The style sheet has a colour for each of these gases, and one for all others.
GASES = ("CO2", "CH4", "N2O")
OTHER_GASES = "other gases"
_MOST_BARS = 15
_SIDES = {"direct": "Direct emissions", "supplier": "Supplied"}

Shares = dict[str, Decimal]


class Segment(NamedTuple):
    """One gas's part of a bar. `start` and `width` are percentages of the chart."""

    gas: str
    co2e: Decimal
    start: Decimal
    width: Decimal


class Bar(NamedTuple):
    label: str
    co2e: Decimal
    percent: Decimal | None
    segments: list[Segment]


class Chart(NamedTuple):
    title: str
    zero: Decimal
    bars: list[Bar]


class Panel(NamedTuple):
    """The charts of one facility total. `missing` names subparts they lack."""

    title: str
    gases: list[str]
    charts: list[Chart]
    missing: list[str]


def unit_label(subpart: str, share: calc.Contribution) -> str:
    if share.unit is None:
        return f"Subpart {subpart}, not given by unit"
    return f"{share.unit} ({subpart})"


def _fuel_label(subpart: str, share: calc.Contribution) -> str:
    return share.fuel or f"Subpart {subpart}, not given by fuel"


def _shares(subpart: calc.SubpartTotals) -> Iterator[calc.Contribution]:
    """By fuel too. A subpart whose CO2e is unknown has none."""
    if subpart.contributions:
        yield from (part for part in subpart.breakdown if part.gas != "biogenic CO2")


def _total(values: Iterable[Decimal]) -> Decimal:
    return sum(values, Decimal())


def _colour_of(gas: str) -> str:
    return gas if gas in GASES else OTHER_GASES


def _grouped(
    subparts: Sequence[calc.SubpartTotals],
    label: Callable[[str, calc.Contribution], str],
) -> dict[str, Shares]:
    """CO2e by label and gas, largest first, with a long tail joined into one bar."""
    groups: dict[str, Shares] = defaultdict(lambda: defaultdict(Decimal))
    for subpart in subparts:
        for share in _shares(subpart):
            groups[label(subpart.name, share)][_colour_of(share.gas)] += share.co2e
    ranked = sorted(groups.items(), key=lambda item: -abs(_total(item[1].values())))
    if len(ranked) <= _MOST_BARS:
        return dict(ranked)
    tail = ranked[_MOST_BARS - 1 :]
    rest: Shares = defaultdict(Decimal)
    for _, shares in tail:
        for gas, co2e in shares.items():
            rest[gas] += co2e
    return dict(ranked[: _MOST_BARS - 1]) | {f"{len(tail)} others": rest}


def _chart(title: str, groups: dict[str, Shares], whole: Decimal | None) -> Chart:
    rows = [list(shares.values()) for shares in groups.values()]
    left = max(_total(abs(v) for v in row if v < 0) for row in rows)
    right = max(_total(v for v in row if v > 0) for row in rows)
    scale = 100 / (left + right) if left + right else Decimal()
    zero = left * scale

    def segments(shares: Shares) -> Iterator[Segment]:
        low = high = zero
        for gas in (*GASES, OTHER_GASES):
            co2e = shares.get(gas, Decimal())
            width = abs(co2e) * scale
            if co2e < 0:
                low -= width
                yield Segment(gas, calc.round_emissions(co2e, "CO2e"), low, width)
            elif co2e > 0:
                yield Segment(gas, calc.round_emissions(co2e, "CO2e"), high, width)
                high += width

    bars = []
    for label, shares in groups.items():
        co2e = calc.round_emissions(sum(shares.values()), "CO2e")
        # Beside a negative bar, shares of the net total would pass 100%.
        percent = 100 * co2e / whole if whole and not left else None
        bars.append(Bar(label, co2e, percent, list(segments(shares))))
    return Chart(title, zero, bars)


def panels(totals: calc.Totals) -> Iterator[Panel]:
    """Emissions and supplies are charted apart, since they are never added."""
    wholes = {"direct": totals.non_biogenic_co2e, "supplier": totals.supplier_co2e}
    for side, title in _SIDES.items():
        members = [s for s in totals.subparts.values() if s.side == side]
        present = {_colour_of(c.gas) for s in members for c in s.contributions}
        if not present:
            continue
        groupings = {
            "By subpart": _grouped(members, lambda name, _: f"Subpart {name}"),
            "By unit": _grouped(members, unit_label),
        }
        if any(c.fuel and c.gas == "CO2" for s in members for c in _shares(s)):
            groupings["By fuel"] = _grouped(members, _fuel_label)
        groupings["By gas"] = _grouped(members, lambda _, share: share.gas)
        yield Panel(
            title,
            [gas for gas in (*GASES, OTHER_GASES) if gas in present],
            [_chart(*grouping, wholes[side].value) for grouping in groupings.items()],
            [subpart.name for subpart in members if subpart.co2e.value is None],
        )
