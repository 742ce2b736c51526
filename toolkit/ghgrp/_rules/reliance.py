"""Which elements a declaration relies on, read off the declaration itself.

Rules, roll-ups and sheets reach elements by name only. So the names in their data and
code say what they rely on, and no second list has to be kept. This errs towards too many.
"""

import dataclasses
import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property, partial
from types import CodeType, FunctionType, ModuleType

from ghgrp._rules.rule import Rule

_OURS = ("ghgrp._rules", "ghgrp._subparts", "ghgrp_calc._report")
_PATH = re.compile(r"[\w/.]+")
# A name may be put together, as in f"{gas}EmissionsCO2Equivalent".
_LONG_ENOUGH_FOR_A_PART = 14


def folded(name: str) -> str:
    """The same for an element and its field."""
    return name.replace("_", "").lower()


class Mentions:
    def __init__(self, declared: object, *, but: Iterable[object] = ()) -> None:
        self.names: set[str] = set()
        # Each is kept, so that its identity is not given to another.
        seen = {id(item): item for item in but}
        pending = [declared]
        while pending:
            item = pending.pop()
            if isinstance(item, str):
                if _PATH.fullmatch(item):
                    self.names.update(map(folded, re.split("[/.]", item)))
            elif id(item) not in seen:
                seen[id(item)] = item
                pending += _inside(item)
        self._parts = tuple(n for n in self.names if len(n) >= _LONG_ENOUGH_FOR_A_PART)

    def any_of(self, names: Iterable[str]) -> bool:
        return any(
            name in self.names
            or name.startswith(self._parts)
            or name.endswith(self._parts)
            for name in names
        )


def _inside(item: object) -> Iterator[object]:
    if isinstance(item, Mapping):
        yield from item.items()
    elif isinstance(item, tuple | list | set | frozenset):
        yield from item
    elif isinstance(item, partial):
        yield from (item.func, item.args, item.keywords)
    elif isinstance(item, FunctionType):
        if str(item.__module__).startswith(_OURS):
            for code in _with_inner(item.__code__):
                yield from (code.co_consts, code.co_names)
                for used in map(item.__globals__.get, code.co_names):
                    if isinstance(used, ModuleType):
                        yield from map(vars(used).get, code.co_names)
                    yield used
            yield from (cell.cell_contents for cell in item.__closure__ or ())
            yield from (item.__defaults__, item.__kwdefaults__)
    elif isinstance(item, type):
        # The engine's classes name what every quantity has, and no element.
        if item.__module__.startswith(_OURS[1:]):
            yield from vars(item).values()
    elif dataclasses.is_dataclass(item) and not isinstance(item, Rule):
        yield from (getattr(item, field.name) for field in dataclasses.fields(item))
    elif callable(item) or isinstance(item, property | cached_property):
        yield from (
            getattr(item, name, None) for name in ("__wrapped__", "fget", "func")
        )


def _with_inner(code: CodeType) -> Iterator[CodeType]:
    yield code
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _with_inner(constant)
