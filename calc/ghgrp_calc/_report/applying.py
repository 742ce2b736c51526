"""Running a subpart's roll-up, and saying so where the schema does not fit it."""

from collections.abc import Iterator
from types import SimpleNamespace

from ghgrp_calc._report.elements import passes_through
from ghgrp_calc._report.gas_totals import Potentials, subpart_totals
from ghgrp_calc._report.ledger import Ledger
from ghgrp_calc._report.results import (
    Derived,
    SubpartTotals,
)
from ghgrp_calc._report.roll_up import CoalOption
from ghgrp_calc._report.subparts import ROLL_UPS
from ghgrp_calc._report.survey import Held


def has_roll_up(letters: str, subpart: object) -> bool:
    cls: type = type(subpart)
    return (
        letters in ROLL_UPS and cls is not SimpleNamespace and not passes_through(cls)
    )


def misfit_of(error: AttributeError | TypeError) -> str:
    """What a roll-up's error says about a schema that it was not written for."""
    if isinstance(error, TypeError):
        return f"this schema gives an element another type ({error})"
    if error.obj is None:
        raise error
    return f"this schema has no field {error.name!r}"


def unit_values(
    each: Held, year: int, coal_option: CoalOption, misfits: dict[str, str]
) -> Iterator[Derived]:
    """`misfits` takes the reason why a subpart's values broke off."""
    try:
        if has_roll_up(each.name, each.subpart):
            yield from ROLL_UPS[each.name].unit_values(each.subpart, year, coal_option)
    except (AttributeError, TypeError) as error:
        if callable(coal_option) and isinstance(error, TypeError):
            raise  # It may be the caller's own.
        misfits[each.name] = misfit_of(error)


def ledger_of(each: Held, year: int, misfit: str | None = None) -> Ledger:
    if not has_roll_up(each.name, each.subpart):
        return Ledger.as_stated(each.name, "its units are not rolled up here")
    try:
        ledger = ROLL_UPS[each.name].ledger(each.subpart, year)
    except (AttributeError, TypeError) as error:
        return _stopped(each, error)
    if misfit:
        ledger.lacks_inputs = True
        ledger.leave_unchecked(standing(misfit))
    return ledger


def standing(misfit: str) -> str:
    return f"{misfit}, so its units' figures stand, unchecked"


def _stopped(each: Held, error: AttributeError | TypeError) -> Ledger:
    # Read as empty, a field that EPA renamed would drop out of the total.
    ledger = Ledger(each.name, may_subtract=True)
    ledger.fail(
        f"{misfit_of(error)}, which the roll-up needs; work the totals out from EPA's"
        " instructions for it"
    )
    return ledger


def rolled_up(
    each: Held,
    values: list[Derived],
    misfit: str | None,
    year: int,
    supplied: Potentials,
) -> SubpartTotals:
    ledger = ledger_of(each, year, misfit)
    try:
        return subpart_totals(each, ledger, values, year, supplied)
    except (AttributeError, TypeError) as error:  # in the gas totals themselves
        bare = each._replace(subpart=SimpleNamespace())
        return subpart_totals(bare, _stopped(each, error), [], year, supplied)
