"""A computed figure with the trail that explains it."""

from __future__ import annotations

import warnings
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from decimal import Decimal
from functools import wraps
from typing import Generic, ParamSpec, TypeVar

from ghgrp_calc._arithmetic import own_context, round_half_up, show
from ghgrp_calc._errors import CalculationWarning
from ghgrp_calc._making import Deferred, deferring, quickly

Value_co = TypeVar("Value_co", covariant=True, bound=Decimal | tuple[Decimal, ...])
Arguments = ParamSpec("Arguments")


@dataclass(frozen=True, slots=True)
class Term(Generic[Value_co]):
    """An input or a factor of a figure: one number, or one for each period.

    `figure` is the earlier result that the value came from, and `caution` says what
    is unconfirmed about it.
    """

    name: str
    value: Value_co
    unit: str = ""
    source: str = ""
    caution: str = ""
    figure: Figure | None = field(default=None, repr=False)

    def __str__(self) -> str:
        value: Decimal | tuple[Decimal, ...] = self.value
        numbers = value if isinstance(value, tuple) else (value,)
        text = f"{self.name} = {', '.join(map(show, numbers)) or 'none'} {self.unit}"
        return text.rstrip() + (f" ({self.source})" if self.source else "")


AnyTerm = Term[Decimal | tuple[Decimal, ...]]


@dataclass(frozen=True, slots=True, kw_only=True, repr=False)
class Figure:
    """The result of an equation, and how it came about.

    Given to another equation, a figure enters unrounded and brings its trail along.
    Roll-ups are the exception: they add rounded values.
    """

    name: str
    equation: str
    citation: str
    formula: str
    unrounded: Decimal
    unit: str
    places: int | None = None
    inputs: tuple[AnyTerm, ...] = ()
    factors: tuple[AnyTerm, ...] = ()

    @property
    def rounded(self) -> Decimal:
        """The value to report. Only emissions are rounded; others stay as they are."""
        if self.places is None:
            return self.unrounded
        return round_half_up(self.unrounded, self.places)

    @property
    def cautions(self) -> tuple[str, ...]:
        """What is unconfirmed about the factors, here or further down the trail."""
        found: list[str] = []
        for term in () if isinstance(self, Deferred) else self.inputs + self.factors:
            if term.caution:
                found.append(term.caution)
            if term.figure:
                found.extend(term.figure.cautions)
        return tuple(dict.fromkeys(found))

    def explain(self, *, nested: bool = True) -> str:
        """The trail as text; `nested` includes the figures that went into this one."""
        heading = f"{self.name} = {show(self.rounded)} {self.unit}".rstrip()
        return "\n".join((heading, *self._lines(nested)))

    def _lines(self, nested: bool) -> Iterator[str]:
        yield f"  {self.equation} ({self.citation}): {self.formula}"
        for role, terms in (("input", self.inputs), ("factor", self.factors)):
            for term in terms:
                yield f"  {role}: {term}"
                if term.caution:
                    yield f"    caution: {term.caution}"
                if term.figure and nested:
                    yield from (f"  {line}" for line in term.figure._lines(nested))
        if self.places is not None:
            yield (
                f"  unrounded {show(self.unrounded)},"
                f" rounded half up to {show(self.rounded)}"
            )

    def __repr__(self) -> str:
        return f"<{self.name} = {show(self.rounded)} {self.unit} by {self.equation}>"


_TRAIL = ("equation", "citation", "formula", "unit", "inputs", "factors")
# For the paths that every report takes.
new_term: Callable[..., Term[Decimal]] = quickly(Term)
new_figure = quickly(Figure)
_new_without_trail = deferring(Figure, *_TRAIL)


def renamed(figure: Figure, name: str) -> Figure:
    """As `replace` would do it, but quickly."""
    return new_figure(
        name=name,
        equation=figure.equation,
        citation=figure.citation,
        formula=figure.formula,
        unrounded=figure.unrounded,
        unit=figure.unit,
        places=figure.places,
        inputs=figure.inputs,
        factors=figure.factors,
    )


def without_trail(
    name: str, unrounded: Decimal, places: int, work_out: Callable[[], Figure]
) -> Figure:
    """A figure whose trail `work_out` gives when it is asked for.

    Only for one that has no cautions. `work_out` must not look at a report.
    """

    def trail() -> dict[str, object]:
        with calculation():
            figure = work_out()
        return {field: getattr(figure, field) for field in _TRAIL}

    return _new_without_trail(rest=trail, name=name, unrounded=unrounded, places=places)


def doubts_about_factors(figures: Iterable[Figure]) -> list[str]:
    """The cautions of the factors alone, here or further down the trails."""
    pending = list(figures)
    doubts = []
    for figure in pending:
        if not isinstance(figure, Deferred):
            for term in figure.factors:
                if term.caution:
                    doubts.append(term.caution)
            for term in figure.inputs:
                if term.figure:
                    pending.append(term.figure)
    return doubts


_calculating = ContextVar("calculating", default=False)


@contextmanager
def calculation() -> Iterator[None]:
    """Compute in the package's own context, leaving warnings to the outermost call."""
    token = _calculating.set(True)
    try:
        with own_context():
            yield
    finally:
        _calculating.reset(token)


def equation(function: Callable[Arguments, Figure]) -> Callable[Arguments, Figure]:
    """Run an equation as a `calculation`, and warn of its unconfirmed factors."""

    @wraps(function)
    def run(*args: Arguments.args, **kwargs: Arguments.kwargs) -> Figure:
        if _calculating.get():
            return function(*args, **kwargs)
        with calculation():
            figure = function(*args, **kwargs)
        for caution in figure.cautions:
            warnings.warn(caution, CalculationWarning, stacklevel=2)
        return figure

    return run
