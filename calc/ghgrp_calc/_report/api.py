"""The totals of a report, its derived values, and a copy with them filled in."""

import dataclasses
import warnings
from collections.abc import Iterator, Mapping
from types import MappingProxyType
from typing import Any, Final, TypeVar, cast

from ghgrp_calc._editions import FIRST_YEAR
from ghgrp_calc._errors import CalculationError, CalculationWarning
from ghgrp_calc._figure import Term, calculation
from ghgrp_calc._gases import gas_key, has_potential
from ghgrp_calc._inputs import Number, number
from ghgrp_calc._report import facility
from ghgrp_calc._report.derive import placed
from ghgrp_calc._report.elements import copy_of, passes_through
from ghgrp_calc._report.gas_totals import Potentials, subpart_totals
from ghgrp_calc._report.ledger import Ledger
from ghgrp_calc._report.protocols import Details, Facility, Report
from ghgrp_calc._report.results import Derived, Total, Totals
from ghgrp_calc._report.roll_up import CoalOption, RollUp
from ghgrp_calc._report.subparts import ROLL_UPS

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


def _subparts(details: Details) -> Iterator[tuple[str, Any]]:
    information: Any = details.sub_part_information
    for field in dataclasses.fields(information) if information else ():
        subpart = getattr(information, field.name)
        if subpart is not None and field.name.startswith(_SUBPART_PREFIX):
            yield field.name.removeprefix(_SUBPART_PREFIX).upper(), subpart


def _roll_up(name: str, subpart: object) -> RollUp | None:
    cls: type = type(subpart)
    return None if passes_through(cls) else ROLL_UPS.get(name)


def _unit_values(
    name: str, subpart: Any, year: int, coal_option: CoalOption
) -> Iterator[Derived]:
    try:
        if roll_up := _roll_up(name, subpart):
            yield from roll_up.unit_values(subpart, year, coal_option)
    except AttributeError as error:
        # The schema lacks an input; the totals say so if they need it.
        if not dataclasses.is_dataclass(error.obj):
            raise


def _ledger(name: str, subpart: Any, year: int) -> Ledger:
    if not _roll_up(name, subpart):
        return Ledger.as_stated(name, "its units are not rolled up here")
    try:
        return ROLL_UPS[name].ledger(subpart, year)
    except AttributeError as error:
        if not dataclasses.is_dataclass(error.obj):
            raise
        # Read as empty, a field that EPA renamed would drop out of the total.
        ledger = Ledger(name)
        ledger.fail(
            f"this schema has no field {error.name!r}, which the roll-up needs;"
            " work the totals out from EPA's instructions for it"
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


def _totals(details: Details, year: int, supplied: Potentials) -> Totals:
    subparts = {
        name: subpart_totals(
            subpart,
            _ledger(name, subpart, year),
            list(_unit_values(name, subpart, year, None)),
            year,
            supplied,
        )
        for name, subpart in _subparts(details)
    }
    direct, biogenic, supplier = facility.facility_totals(
        details, list(subparts.values()), year, supplied
    )
    return Totals(
        reporting_year=year,
        subparts=subparts,
        non_biogenic_co2e=direct,
        biogenic_co2=biogenic,
        supplier_co2e=supplier,
    )


def totals(report: Report, *, potentials: Mapping[str, Number] | None = None) -> Totals:
    """Roll a report's stated unit-level values up to its subpart and facility totals.

    A total that cannot be computed has no value, and says why. `potentials` supplies
    Table A-1's warming potentials for gases other than CO2, CH4, N2O and SF6.
    """
    sites = cast(list[Facility], report.facility_site_information)
    if len(sites) != 1:
        raise CalculationError(
            f"the report holds {len(sites)} facilities, and totals belong to one;"
            " EPA takes a file for each facility"
        )
    if sites[0].facility_site_details is None:
        raise CalculationError("FacilitySiteDetails is missing; add it")
    with calculation():
        year = _year(sites[0])
        return _totals(
            sites[0].facility_site_details, year, supplied_potentials(potentials)
        )


def _derived(
    site: Facility, coal_option: CoalOption, supplied: Potentials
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
    for name, subpart in _subparts(details):
        yield from _unit_values(name, subpart, year, coal_option)
    yield from (t for t in _totals(details, year, supplied) if isinstance(t, Derived))


def derived_values(
    report: Report,
    *,
    coal_option: CoalOption = None,
    potentials: Mapping[str, Number] | None = None,
) -> Iterator[Derived]:
    """Each value that a report's own data determine, from the units up to the facility.

    A value is computed when its turn comes, from what the report then states, so one
    that is written on the way enters the later ones. A unit's figure whose inputs are
    absent is not among them: it stands as stated.

    `coal_option` chooses the CH4 factor of coal: True for the energy industry's 0.001
    kg/mmBtu, False for 0.011, or a function that answers for each fuel's object. With
    None either agrees, and 0.011 is used unless the stated value fits only 0.001.
    """
    supplied = supplied_potentials(potentials)
    for site in cast(list[Facility], report.facility_site_information):
        values = _derived(site, coal_option, supplied)
        while True:
            # The context must not stay in force while the caller runs.
            with calculation():
                value = next(values, None)
            if value is None:
                break
            if hasattr(value.owner, value.field):
                yield value


def fill_totals(
    report: AnyReport,
    *,
    coal_option: CoalOption = None,
    potentials: Mapping[str, Number] | None = None,
) -> AnyReport:
    """A copy of a report with each of its `derived_values` computed and filled in.

    Raises `CalculationError`, naming every cause, if any cannot be computed.
    """
    filled = copy_of(report)
    problems: list[str] = []
    cautions: list[str] = []
    for value in derived_values(filled, coal_option=coal_option, potentials=potentials):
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
