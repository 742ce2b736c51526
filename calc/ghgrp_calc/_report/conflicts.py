"""Stated figures that follow one of EPA's texts where another governs."""

from collections.abc import Iterator
from decimal import Decimal

from ghgrp_calc._arithmetic import ZERO, round_half_up
from ghgrp_calc._figure import Figure
from ghgrp_calc._gases import CO2, places_of
from ghgrp_calc._report.results import Total, fits_any

WHOLE_TONS = (
    "It fits CO2 in whole tons, as EPA's FAQ 322 and section 6.0 of the Subpart X"
    " instructions have it, but Table 1 of the instructions and e-GGRT's own roll-up"
    " keep one decimal."
)
INJECTION = (
    "It fits a total with Subparts RR and UU, as section 5.0 of the Subpart D"
    " instructions has it (C-II and RR-UU). They are left out on purpose: e-GGRT and"
    " section 6.0 of the Subpart X instructions count only C-II, SS and TT."
)
_HALF_A_TON = Decimal("0.5")


def _parts(figure: Figure) -> Iterator[Decimal]:
    """The reported masses of CO2 or CO2e that a figure is formed from."""
    if figure.places != places_of(CO2):
        return
    for term in figure.inputs:
        if term.figure:
            yield from _parts(term.figure)
        elif isinstance(term.value, Decimal) and term.unit in ("t", "short tons"):
            yield term.value


def _is_whole(value: Decimal) -> bool:
    return value == value.to_integral_value()


def _shift(figure: Figure) -> Decimal:
    """What rounding each part to whole tons adds."""
    return sum((round_half_up(part, 0) - part for part in _parts(figure)), ZERO)


def fits_whole_tons(total: Total, stated: Decimal) -> bool:
    figure = total.figure
    if not (
        figure and figure.places == places_of(CO2) and stated and _is_whole(stated)
    ):
        return False
    # The total and its parts may each have been rounded from a finer figure.
    rounded = 1 + sum(1 for part in _parts(figure) if part and _is_whole(part))
    off = stated - figure.unrounded
    return off == _shift(figure) or abs(off) <= rounded * _HALF_A_TON


def fits_section_6(total: Total, stated: Decimal, petrochemicals: Total) -> bool:
    """Subpart X's instructions add its CO2 in whole tons to figures with decimals."""
    own = petrochemicals.figure
    return own is not None and fits_any(stated - _shift(own), total.accepted)
