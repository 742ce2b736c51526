"""The totals of a report, its derived values, and a copy with them filled in."""

import warnings
from collections.abc import Iterator, Mapping
from types import MappingProxyType, SimpleNamespace
from typing import Final, NamedTuple, TypeVar, cast

from ghgrp_calc._editions import FIRST_YEAR
from ghgrp_calc._errors import CalculationError, CalculationWarning
from ghgrp_calc._figure import Term, calculation
from ghgrp_calc._gases import gas_key, has_potential
from ghgrp_calc._inputs import Number, number
from ghgrp_calc._report import facility
from ghgrp_calc._report.derive import placed
from ghgrp_calc._report.elements import copy_of, passes_through, takes_a_number
from ghgrp_calc._report.gas_totals import Potentials, subpart_totals
from ghgrp_calc._report.ledger import Ledger
from ghgrp_calc._report.protocols import Details, Facility, Report
from ghgrp_calc._report.results import (
    Derived,
    Side,
    SubpartTotals,
    Total,
    Totals,
    new_totals,
)
from ghgrp_calc._report.roll_up import CoalOption, RollUp
from ghgrp_calc._report.subparts import ROLL_UPS
from ghgrp_calc._report.survey import Held, held, supplied_sides

AnyReport = TypeVar("AnyReport", bound=Report)

_SUBPART_PREFIX = "sub_part_"


def _derived_fields() -> Iterator[tuple[tuple[str, ...], bool]]:
    for field in facility.LABELS:
        yield (field,), True
    for letters, roll_up in ROLL_UPS.items():
        subpart = "sub_part_information", _SUBPART_PREFIX + letters.lower()
        for path, is_determined in roll_up.derived_fields.items():
            yield (*subpart, *path), is_determined


DERIVED_FIELDS: Final = MappingProxyType(dict(_derived_fields()))
"""The elements that are derived, as paths of field names below a facility's details.

True marks one that a complete report always determines, and False one that has to be
stated where its inputs are absent.
"""


def _year(site: Facility) -> int:
    # Read from XML a year is an XmlPeriod; built in Python it may be an int.
    text = str(getattr(site.reporting_year, "year", site.reporting_year))
    if not (text.isdecimal() and int(text) >= FIRST_YEAR):
        raise CalculationError(
            f"ReportingYear is {text}; expected a year from {FIRST_YEAR} on,"
            " when Part 98's factors begin"
        )
    return int(text)


def _roll_up(each: Held) -> RollUp | None:
    cls: type = type(each.subpart)
    is_bound = cls is not SimpleNamespace and not passes_through(cls)
    return ROLL_UPS.get(each.name) if is_bound else None


def _misfit(error: AttributeError | TypeError) -> str:
    """What a roll-up's error says about a schema that it was not written for."""
    if isinstance(error, TypeError):
        return f"this schema gives an element another type ({error})"
    if error.obj is None:
        raise error
    return f"this schema has no field {error.name!r}"


def _unit_values(
    each: Held, year: int, coal_option: CoalOption, misfits: dict[str, str]
) -> Iterator[Derived]:
    """`misfits` takes the reason why a subpart's values broke off."""
    try:
        if roll_up := _roll_up(each):
            yield from roll_up.unit_values(each.subpart, year, coal_option)
    except (AttributeError, TypeError) as error:
        if callable(coal_option) and isinstance(error, TypeError):
            raise  # It may be the caller's own.
        misfits[each.name] = _misfit(error)


def _ledger(each: Held, year: int, misfit: str | None) -> Ledger:
    if (roll_up := _roll_up(each)) is None:
        return Ledger.as_stated(each.name, "its units are not rolled up here")
    try:
        ledger = roll_up.ledger(each.subpart, year)
    except (AttributeError, TypeError) as error:
        return _stopped(each, error)
    if misfit:
        ledger.lacks_inputs = True
        ledger.leave_unchecked(_standing(misfit))
    return ledger


def _standing(misfit: str) -> str:
    return f"{misfit}, so its units' figures stand, unchecked"


def _stopped(each: Held, error: AttributeError | TypeError) -> Ledger:
    # Read as empty, a field that EPA renamed would drop out of the total.
    ledger = Ledger(each.name, may_subtract=True)
    ledger.fail(
        f"{_misfit(error)}, which the roll-up needs; work the totals out from EPA's"
        " instructions for it"
    )
    return ledger


def supplied_potentials(potentials: Mapping[str, Number] | None) -> Potentials:
    terms = {}
    for name, value in (potentials or {}).items():
        gas = gas_key(name)
        if has_potential(gas):
            raise CalculationError(
                f"potentials: expected gases that have none here, got {name!r},"
                " whose potential the reporting year decides"
            )
        gwp = number(f"potentials of {name}", value)
        terms[gas] = Term(f"GWP of {gas}", gwp, source="supplied by the user")
    return terms


class _Given(NamedTuple):
    """What the user supplies where the package does not know."""

    potentials: Potentials
    sides: Mapping[str, Side]


def _given(
    potentials: Mapping[str, Number] | None, counts_in: Mapping[str, str] | None
) -> _Given:
    return _Given(supplied_potentials(potentials), supplied_sides(counts_in))


def _subpart_totals(
    each: Held, values: list[Derived], misfit: str | None, year: int, given: _Given
) -> SubpartTotals:
    ledger = _ledger(each, year, misfit)
    try:
        return subpart_totals(each, ledger, values, year, given.potentials)
    except (AttributeError, TypeError) as error:  # in the gas totals themselves
        bare = each._replace(subpart=SimpleNamespace())
        return subpart_totals(bare, _stopped(each, error), [], year, given.potentials)


def _totals(
    details: Details,
    year: int,
    given: _Given,
    misfits: dict[str, str],
    *,
    with_units: bool,
) -> Totals:
    subparts, without_gases = {}, []
    for each in held(details.sub_part_information, given.sides):
        if each.side is None:
            without_gases.append(each.name)
            continue
        values = list(_unit_values(each, year, None, misfits)) if with_units else []
        misfit = misfits.get(each.name)
        subparts[each.name] = _subpart_totals(each, values, misfit, year, given)
    direct, biogenic, supplier = facility.facility_totals(
        details, list(subparts.values()), year, given.potentials
    )
    return new_totals(
        reporting_year=year,
        subparts=subparts,
        non_biogenic_co2e=direct,
        biogenic_co2=biogenic,
        supplier_co2e=supplier,
        without_gases=tuple(without_gases),
    )


def _sites(report: Report) -> list[Facility]:
    try:
        sites = cast("list[Facility]", report.facility_site_information)
        for site in sites:
            _ = site.reporting_year
            if site.facility_site_details is not None:
                _ = site.facility_site_details.sub_part_information
    except (AttributeError, TypeError) as error:
        raise CalculationError(f"{_misfit(error)}, which the roll-up needs") from error
    return sites


def totals(
    report: Report,
    *,
    potentials: Mapping[str, Number] | None = None,
    counts_in: Mapping[str, str] | None = None,
) -> Totals:
    """Roll a report's stated unit-level values up to its subpart and facility totals.

    A total that cannot be computed has no value, and says why. `potentials` supplies
    the warming potentials of gases that Table A-1 does not give here. `counts_in` says
    which total a subpart that is not known here counts in, as {"ZZ": "direct"}, or else
    "supplier" or "neither".
    """
    sites = _sites(report)
    if len(sites) != 1:
        raise CalculationError(
            f"the report holds {len(sites)} facilities, and totals belong to one;"
            " EPA takes a file for each facility"
        )
    details = sites[0].facility_site_details
    if details is None:
        raise CalculationError("FacilitySiteDetails is missing; add it")
    with calculation():
        given = _given(potentials, counts_in)
        return _totals(details, _year(sites[0]), given, {}, with_units=True)


def _derived(
    site: Facility, coal_option: CoalOption, given: _Given, misfits: dict[str, str]
) -> Iterator[Derived]:
    details = site.facility_site_details
    if details is None:
        return
    try:
        year = _year(site)
    except CalculationError as error:
        for field, label in facility.LABELS.items():
            total = Total(label=label, problems=(str(error),))
            yield placed(total, "facility_total", details, field)
        return
    for each in held(details.sub_part_information, given.sides):
        yield from _unit_values(each, year, coal_option, misfits)
    rolled_up = _totals(details, year, given, misfits, with_units=False)
    yield from (total for total in rolled_up if isinstance(total, Derived))


def _writable(
    report: Report, coal_option: CoalOption, given: _Given, left_out: list[str]
) -> Iterator[Derived]:
    """`left_out` takes what the schema keeps from being derived or written."""
    for site in _sites(report):
        misfits: dict[str, str] = {}
        values = _derived(site, coal_option, given, misfits)
        while True:
            # The context must not stay in force while the caller runs.
            with calculation():
                value = next(values, None)
            if value is None:
                break
            cls: type = type(value.owner)
            if hasattr(value.owner, value.field) and (
                value.problems or takes_a_number(cls, value.field)
            ):
                yield value
            else:
                left_out.append(f"{value.label}: this schema has no place for it")
        left_out += (f"Subpart {n}: {_standing(why)}" for n, why in misfits.items())


def derived_values(
    report: Report,
    *,
    coal_option: CoalOption = None,
    potentials: Mapping[str, Number] | None = None,
    counts_in: Mapping[str, str] | None = None,
) -> Iterator[Derived]:
    """Each value that a report's own data determine, from the units up to the facility.

    A value is computed when its turn comes, from what the report then states, so one
    that is written on the way enters the later ones. A unit's figure whose inputs are
    absent is not among them: it stands as stated. Nor is one that the schema has no
    element or inputs for, of which `totals` and `fill_totals` tell.

    `coal_option` chooses the CH4 factor of coal: True for the energy industry's 0.001
    kg/mmBtu, False for 0.011, or a function that answers for each fuel's object. With
    None either agrees, and 0.011 is used unless the stated value fits only 0.001.
    """
    given = _given(potentials, counts_in)
    yield from _writable(report, coal_option, given, [])


def fill_totals(
    report: AnyReport,
    *,
    coal_option: CoalOption = None,
    potentials: Mapping[str, Number] | None = None,
    counts_in: Mapping[str, str] | None = None,
) -> AnyReport:
    """A copy of a report with each of its `derived_values` computed and filled in.

    Raises `CalculationError`, naming every cause, if any cannot be computed.
    """
    given = _given(potentials, counts_in)
    filled = copy_of(report)
    problems: list[str] = []
    cautions: list[str] = []
    for value in _writable(filled, coal_option, given, cautions):
        problems += value.problems
        if value.figure:
            value.write()
            cautions += value.figure.cautions
    if problems:
        lines = "".join(f"\n- {problem}" for problem in _distinct(problems))
        raise CalculationError(f"the totals cannot be filled in:{lines}")
    for caution in dict.fromkeys(cautions):
        warnings.warn(caution, CalculationWarning, stacklevel=2)
    return filled


def _distinct(problems: list[str]) -> list[str]:
    """Each problem once, though a subpart repeats a unit's with its name in front."""
    repeated = {text.partition(": ")[2] for text in problems}
    return [text for text in dict.fromkeys(problems) if text not in repeated]
