"""Whole reports and single classes, each drawn around a few elements picked first."""

from collections.abc import Iterable, Sequence
from enum import Enum
from typing import Any, TypeVar

from hypothesis import assume
from hypothesis import strategies as st

from ghgrp._base.memo import memoized
from ghgrp._schemas.bindings import (
    Bindings,
    bindings_of,
    built_in_year,
    built_in_years,
    checked,
    root_of,
)
from ghgrp._schemas.model import Field, describe
from ghgrp._schemas.model.calendar import XmlPeriod
from ghgrp._xml.validation import is_valid
from ghgrp._xml.writer import render
from ghgrp.testing._builder import Builder, Overrides
from ghgrp.testing._routes import Route, constraints_on, follow, routes_below
from ghgrp.testing._unique import make_unique

T = TypeVar("T")

_SITE = ("FacilitySiteInformation",)
_YEAR = (*_SITE, "ReportingYear")
_SUBPARTS = (*_SITE, "FacilitySiteDetails", "SubPartInformation")


def reports(
    bindings: Bindings[T], subparts: Iterable[str] | None = None
) -> st.SearchStrategy[T]:
    """Reports of one facility that the schema of `bindings` accepts.

    `subparts`, such as `["D", "PP"]`, names exactly the subparts that each report
    holds; by default it holds any. The reporting year is that of built-in bindings,
    and for other bindings any year that has built-in ones. With another root than GHG,
    they are any documents of that schema.
    """
    root = describe(checked(bindings, any_root=subparts is None).GHG)
    if root.root_name != "GHG":
        return _instances(root.cls)
    if isinstance(subparts, str):
        subparts = [subparts]
    chosen = None if subparts is None else frozenset(map(str.upper, subparts))
    return _reports(bindings, chosen)


def instances(cls: type[T]) -> st.SearchStrategy[T]:
    """Valid instances of any class of a generated package, or members of an enum."""
    if not isinstance(cls, type):
        raise TypeError(
            "Expected a class of a generated package, such as ry2024.SubPartD, "
            f"not {type(cls).__name__}."
        )
    return st.sampled_from(cls) if issubclass(cls, Enum) else _instances(cls)


def reports_reaching(
    bindings: Bindings[T], routes: Sequence[Route]
) -> st.SearchStrategy[T]:
    """Reports that each hold one of these elements, for a run that must miss none."""
    aims = st.tuples(_one_of(routes))
    return _around(bindings.GHG, aims, _overrides(bindings, ()))


@memoized
def _instances(cls: type[T]) -> st.SearchStrategy[T]:
    return _around(cls, _few_of(routes_below(cls), 3), Overrides({}, {}))


@memoized
def _reports(
    bindings: Bindings[T], subparts: frozenset[str] | None
) -> st.SearchStrategy[T]:
    root = bindings.GHG
    if subparts is None:
        return _around(root, _few_of(routes_below(root), 3), _overrides(bindings, ()))
    known = {
        field.xml_name.removeprefix("SubPart"): field
        for field in describe(follow(root, _SUBPARTS).model).elements
    }
    if unknown := sorted(subparts.difference(known)):
        raise ValueError(
            f"There is no subpart {unknown[0]!r} in this schema. "
            f"Use some of {', '.join(known)}."
        )
    within = (
        _one_of(_routes_within(field))
        for letters, field in known.items()
        if letters in subparts
    )
    envelope = _few_of(routes_below(root, without=frozenset(known.values())), 1)
    aims = st.builds(lambda a, b: (*a, *b), st.tuples(*within), envelope)
    others = [field for letters, field in known.items() if letters not in subparts]
    return _around(root, aims, _overrides(bindings, others))


def _routes_within(subpart: Field) -> list[Route]:
    start = (*_SUBPARTS, subpart.xml_name)
    return routes_below(subpart.target, start) if subpart.target else [start]


def _overrides(bindings: Bindings[Any], absent: Iterable[Field]) -> Overrides:
    root = bindings.GHG
    own = built_in_year(bindings)
    years = (own,) if own else built_in_years()[::-1]
    periods = [XmlPeriod(str(year)) for year in years]
    return Overrides(
        counts={follow(root, _SITE): 1} | dict.fromkeys(absent, 0),
        values={follow(root, _YEAR): st.sampled_from(periods)},
    )


def _one_of(routes: Sequence[Route]) -> st.SearchStrategy[Route]:
    # Not sampled_from, whose repr would list thousands of routes.
    return st.integers(0, len(routes) - 1).map(lambda index: routes[index])


def _few_of(routes: Sequence[Route], most: int) -> st.SearchStrategy[list[Route]]:
    return st.lists(_one_of(routes), max_size=most)


def _around(
    cls: type[T], aims: st.SearchStrategy[Sequence[Route]], overrides: Overrides
) -> st.SearchStrategy[T]:
    constraints = constraints_on(describe(cls).cls)

    @st.composite
    def valid_instances(draw: st.DrawFn) -> T:
        builder = Builder(draw, overrides)
        instance = builder.build(cls, draw(aims))
        make_unique(draw, instance, constraints)
        if not builder.is_sure and cls is root_of(cls):
            assume(is_valid(render(instance), bindings_of(instance, any_root=True)))
        return instance

    return valid_instances()
