"""The totals of a report, its derived values, and a copy with them filled in."""

import warnings
from collections.abc import Iterator, Mapping
from types import MappingProxyType
from typing import Final, NamedTuple, TypeVar, cast

from ghgrp_calc._editions import FIRST_YEAR
from ghgrp_calc._errors import CalculationError, CalculationWarning
from ghgrp_calc._figure import Term, calculation
from ghgrp_calc._gases import gas_key, has_potential
from ghgrp_calc._inputs import Number, number
from ghgrp_calc._report import facility
from ghgrp_calc._report.applying import misfit_of, rolled_up, standing, unit_values
from ghgrp_calc._report.derive import placed
from ghgrp_calc._report.elements import copy_of, takes_a_number
from ghgrp_calc._report.gas_totals import Potentials
from ghgrp_calc._report.protocols import Details, Facility, Report
from ghgrp_calc._report.results import (
    Derived,
    Side,
    Total,
    Totals,
    new_totals,
)
from ghgrp_calc._report.roll_up import CoalOption
from ghgrp_calc._report.subparts import ROLL_UPS
from ghgrp_calc._report.survey import held, supplied_sides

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
        values = list(unit_values(each, year, None, misfits)) if with_units else []
        misfit = misfits.get(each.name)
        subparts[each.name] = rolled_up(each, values, misfit, year, given.potentials)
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
        raise CalculationError(
            f"{misfit_of(error)}, which the roll-up needs"
        ) from error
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
    with calculation():
        given = _given(potentials, counts_in)
        details = getattr(sites[0], "facility_site_details", None)
        if details is None:
            raise CalculationError("FacilitySiteDetails is missing; add it")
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
        yield from unit_values(each, year, coal_option, misfits)
    summed = _totals(details, year, given, misfits, with_units=False)
    yield from (total for total in summed if isinstance(total, Derived))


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
        left_out += (f"Subpart {n}: {standing(why)}" for n, why in misfits.items())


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
