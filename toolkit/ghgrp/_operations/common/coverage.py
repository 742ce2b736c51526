"""How much of a facility's totals was recomputed, stands as stated, or is unchecked."""

from collections.abc import Iterable
from decimal import Decimal

from ghgrp_calc import Total, Totals
from ghgrp_calc._surface import own_context, round_half_up

_WORDS = {
    "recomputed": "recomputed from the report's own data",
    "stated": "as stated (the report holds no inputs)",
    "unchecked": "unchecked",
}


def coverage(totals: Iterable[Totals]) -> str:
    """A sentence for each total that anything counts in. Empty without totals."""
    with own_context():
        return " ".join(text for each in totals for text in _sentences(each))


def _sentences(totals: Totals) -> Iterable[str]:
    sides = {subpart.side for subpart in totals.subparts.values()}
    if sides & {"direct", "unknown"} or "supplier" not in sides:
        yield _sentence("CO2e emitted", totals.non_biogenic_co2e, totals, "direct")
    if totals.biogenic_co2.value:
        yield _sentence("biogenic CO2", totals.biogenic_co2, totals, "direct")
    if "supplier" in sides:
        yield _sentence("CO2e supplied", totals.supplier_co2e, totals, "supplier")


def _sentence(what: str, total: Total, totals: Totals, side: str) -> str:
    """A part of 0.0 t is left out."""
    if total.value is None:
        return f"The {what} cannot be computed, so its total is unchecked."
    tons = dict.fromkeys(_WORDS, Decimal(0))
    for subpart in totals.subparts.values():
        for part in subpart.breakdown if subpart.side == side else ():
            if total is not totals.biogenic_co2:
                tons[part.basis] += part.co2e
            elif part.gas == what and part.metric_tons:
                tons[part.basis] += part.metric_tons
    tons = {basis: round_half_up(amount, 1) for basis, amount in tons.items()}
    # The largest part takes up the rounding, so that the three add up to the total.
    tons[max(tons, key=lambda basis: abs(tons[basis]))] += total.value - sum(
        tons.values()
    )
    parts = {_WORDS[basis]: amount for basis, amount in tons.items() if amount}
    whole = f"{total.value:,f} t of {what}"
    if len(parts) < 2:
        return f"{whole}{''.join(f', all {words}' for words in parts)}."
    shares = (f"{amount:,f} t {words}" for words, amount in parts.items())
    return f"{whole}: {', '.join(shares)}."
