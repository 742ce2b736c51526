"""The checks that a bundle costs, by lacking or changing an element that they rely on."""

import sys
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from ghgrp._base.findings import Finding
from ghgrp._base.memo import memoized
from ghgrp._rules.arithmetic import Recomputed
from ghgrp._rules.declaration import Rules
from ghgrp._rules.misfits import HOLDER, Misfit, of_field
from ghgrp._rules.node import LISTS
from ghgrp._rules.reliance import Mentions
from ghgrp._rules.requirements import Forbidden, OnlyInYears, Requirement
from ghgrp._rules.rule import Check
from ghgrp._rules.rulebook import Rulebook
from ghgrp._rules.table import Table
from ghgrp._rules.wording import series
from ghgrp._schemas import model, verdicts
from ghgrp._schemas.bindings import (
    Bindings,
    built_in_year,
    built_in_years,
    load_bindings,
)
from ghgrp._schemas.model import Field, describe
from ghgrp._subparts import catalog, rulebook
from ghgrp._xml.places import Places
from ghgrp_calc import totals
from ghgrp_calc._surface import ROLL_UPS, held, passes_through

LOST_CHECK = "schema-lost-check"

_TO_SUBPARTS = ("facility_site_information", "facility_site_details", HOLDER)
_CHANGES = {
    "absent": "has no {}",
    "retyped": "gives {} another type",
    "repeats": "lets {} repeat",
    "single": "no longer lets {} repeat",
}
_TOTALS = ("subpart-total", "facility-total")


@dataclass(frozen=True, eq=False)
class LostCheck:
    """An element that a package lacks or changes, and what relies on it.

    `checks` holds the codes of rules, and words for sheets. `dropped` are the
    declarations that would misread a report, and `in_totals` says that a roll-up would.
    """

    misfit: Misfit
    checks: tuple[str, ...]
    dropped: tuple[Requirement | Check, ...]
    in_totals: bool

    @property
    def element(self) -> str:
        """Its path, from its subpart if it has one."""
        fields = self.misfit.fields
        inside = fields[len(_TO_SUBPARTS) :] if self.subpart else fields
        return "/".join(field.xml_name for field in inside if field.xml_name)

    @property
    def subpart(self) -> str:
        """The field of its subpart, if it has one."""
        return _subpart_of(self.misfit)


def lost_checks(
    bindings: Bindings[Any], subparts: Iterable[str] | None = None
) -> list[str]:
    """A sentence for each element. `subparts` are letters; by default, all with rules."""
    letters = ROLL_UPS if subparts is None else subparts
    fields = frozenset(f"sub_part_{name.lower()}" for name in letters)
    return [_in_words(like) for like in _grouped(_lost(bindings, None, fields))]


class Losses(NamedTuple):
    """What a report's bundle costs it: the findings, and the rules that still apply."""

    findings: list[Finding]
    book: Rulebook
    misfits: frozenset[str]


def losses(places: Places) -> Losses:
    report = places.report
    bindings = _unless_built_in(type(report))
    if bindings is None:
        return Losses([], rulebook(), frozenset())
    years = [
        getattr(year, "year", year)
        for year in _at(report, ("facility_site_information", "reporting_year"))
    ]
    year = years[0] if years and isinstance(years[0], int) else None
    fields = frozenset(
        f"sub_part_{each.name.lower()}"
        for holder in _at(report, _TO_SUBPARTS)
        for each in held(holder, {})
    )
    lost = _lost(bindings, year, fields)
    owners = {one: next(_at(report, one.misfit.path[:-1]), None) for one in lost}
    felt = [one for one in lost if owners[one] is not None]
    findings = []
    for like in _grouped(felt):
        line, path, _ = places.of(owners[like[0]])
        message = f"{_in_words(like)} Check that part yourself."
        findings.append(Finding(LOST_CHECK, message, "warning", None, line, path))
    in_totals = {one.subpart for one in felt if one.in_totals}
    return Losses(findings, _book_without(tuple(felt)), frozenset(in_totals))


@memoized
def _unless_built_in(root: Any) -> Bindings[Any] | None:
    bindings: Bindings[Any] = sys.modules[root.__bindings__]
    return bindings if built_in_year(bindings) is None else None


def _at(obj: object, path: tuple[str, ...]) -> Iterator[Any]:
    if not path:
        yield obj
        return
    value = getattr(obj, path[0], None)
    for item in value if isinstance(value, LISTS) else (value,):
        if item is not None:
            yield from _at(item, path[1:])


@memoized
def _book_without(lost: tuple[LostCheck, ...]) -> Rulebook:
    if not lost:
        return rulebook()
    retyped = (one.misfit.path for one in lost if one.misfit.how == "retyped")
    return rulebook().without((d for one in lost for d in one.dropped), retyped)


def _grouped(lost: Iterable[LostCheck]) -> Iterable[list[LostCheck]]:
    """A change to a shared type shows in many places, and is told once."""
    groups: dict[tuple[str, str], list[LostCheck]] = {}
    for one in lost:
        groups.setdefault((one.misfit.path[-1], one.misfit.how), []).append(one)
    return groups.values()


def _in_words(like: list[LostCheck]) -> str:
    *parent, name = like[0].element.split("/")
    places = f" and {len(like) - 1} more places" if len(like) > 2 else ""
    places = places or " and one more place" * (len(like) - 1)
    where = f" in {parent[-1]}{places}" if parent else ""
    change = _CHANGES[like[0].misfit.how].format(name + where)
    checks = dict.fromkeys(check for one in like for check in one.checks)
    return (
        f"This schema {change}, so these checks are lost in whole or in part: "
        f"{series(checks, most=16)}."
    )


def _misfits(
    bindings: Bindings[Any], year: int, subparts: frozenset[str]
) -> Iterator[Misfit]:
    """Against a built-in year: the facility, then the subparts, given by their fields."""
    ours, theirs = describe(load_bindings(year).GHG), describe(bindings.GHG)
    yield from of_field(
        ours.by_name[_TO_SUBPARTS[0]], theirs.by_name.get(_TO_SUBPARTS[0])
    )
    above: list[Field] = []
    for name in _TO_SUBPARTS:
        field = theirs.by_name.get(name)
        if field is None or field.target is None:
            return
        above.append(ours.by_name[name])
        ours, theirs = describe(above[-1].model), describe(field.model)
    for field in ours.elements:
        if field.name in subparts:
            found = of_field(field, theirs.by_name.get(field.name))
            yield from (misfit.below(*above) for misfit in found)


def _fits(bindings: Bindings[Any], year: int, subparts: frozenset[str]) -> bool:
    """To find out, the built-in classes must be loaded: a tenth of a short run."""
    judges = __name__, of_field.__module__, passes_through.__module__
    code = (Path(sys.modules[name].__file__ or "") for name in judges)
    folders = (
        Path(module.__file__ or "").parent for module in (model, load_bindings(year))
    )
    return verdicts.passes(
        bindings,
        lambda: not any(_misfits(bindings, year, subparts)),
        f"fits {sorted(subparts)}",
        [*code, *(file for folder in folders for file in sorted(folder.glob("*.py")))],
    )


@memoized
def _lost(
    bindings: Bindings[Any], year: int | None, subparts: frozenset[str]
) -> tuple[LostCheck, ...]:
    first, *_, newest = built_in_years()
    if built_in_year(bindings) is not None or _fits(bindings, newest, subparts):
        return ()
    found = list(_misfits(bindings, newest, subparts))
    year = newest if year is None else min(max(year, first), newest)
    if found and year != newest:
        # What an earlier year did not have is not missed in a report of that year.
        then = {misfit.path for misfit in _misfits(bindings, year, subparts)}
        found = [misfit for misfit in found if misfit.path in then]
    return tuple(filter(None, (_cost(misfit, year, subparts) for misfit in found)))


def _subpart_of(misfit: Misfit) -> str:
    return "".join(misfit.path[len(_TO_SUBPARTS) :][:1]) * (HOLDER in misfit.path)


def _letters(name: str) -> str:
    return name.replace("_", "").upper().removeprefix("SUBPART")


def _cost(misfit: Misfit, year: int, subparts: frozenset[str]) -> LostCheck | None:
    book, names = rulebook(), misfit.names()
    own = _letters(_subpart_of(misfit))
    readers = {"", own} if own else {"", *map(_letters, subparts)}
    parts = [part for part in book.parts if _letters(part.element) in readers]
    dropped: list[Requirement | Check] = []
    direct: list[Requirement] = []
    # The walk and `Node.each` take one element as well as many.
    if misfit.how != "single":
        dropped = [d for p in parts for d, m in _mentions(p) if m.any_of(names)]
    if misfit.how in ("absent", "retyped"):
        paths = filter(book.is_examined, misfit.paths())
        direct = [r for path in paths for r in book.requirements_on(path, year)]
        direct = [r for r in direct if not _bans(r)]
    sums = list(_arithmetic(misfit, own, parts))
    checks = [*sums, *(each.rule.code for each in (*dropped, *direct))]
    checks += (
        f"the sheets of Subpart {letters}" if letters else "the facility's sheets"
        for letters, sheets in catalog().known.items()
        if letters == own and misfit.how == "absent" and Mentions(sheets).any_of(names)
    )
    if not checks:
        return None
    return LostCheck(misfit, tuple(dict.fromkeys(checks)), tuple(dropped), bool(sums))


def _bans(requirement: Requirement) -> bool:
    """What must not be reported is not missed."""
    is_never = isinstance(requirement, Forbidden) and requirement.unless is None
    return is_never or isinstance(requirement, OnlyInYears)


@cache
def _mentions(part: Rules) -> list[tuple[Requirement | Check, Mentions]]:
    requirements = {
        id(entry.requirement): entry.requirement
        for table in part.all(Table)
        for entry in table.entries()
    }
    return [
        *((check, Mentions(check.test)) for check in part.all(Check)),
        *((each, Mentions(each)) for each in requirements.values()),
    ]


@cache
def _of_roll_up(letters: str) -> tuple[Mentions, Mentions]:
    return Mentions(ROLL_UPS[letters].unit_values), Mentions(ROLL_UPS[letters].ledger)


@cache
def _of_any_total() -> Mentions:
    return Mentions(totals, but=[ROLL_UPS])


def _arithmetic(misfit: Misfit, letters: str, parts: list[Rules]) -> Iterator[str]:
    """The codes of the figures that are computed from the element, or stated in it."""
    names = misfit.names()
    if not letters or "gh_gas_info_details" in misfit.path:
        if _of_any_total().any_of(names):
            yield from _TOTALS if letters else _TOTALS[1:]
    elif letters in ROLL_UPS:
        unit_values, ledger = _of_roll_up(letters)
        if unit_values.any_of(names):
            kinds = (k for part in parts if part.element for k in part.all(Recomputed))
            yield from (kind.rule.code for kind in kinds)
        if ledger.any_of(names):
            yield from _TOTALS
