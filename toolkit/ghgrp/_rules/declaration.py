"""What a subpart's folder hands to the rule engine."""

from collections.abc import Iterator
from dataclasses import dataclass
from types import ModuleType
from typing import TypeVar

T = TypeVar("T")


@dataclass(frozen=True, kw_only=True)
class Rules:
    """The tables, checks and figures in `modules`, alone or in tuples.

    `element` is the subpart's, such as "SubPartZ"; the facility has none. `units` are
    the paths of its process units. `adds_up` matches the names of the elements that
    its figures are computed from, and of those on the way down to them.
    """

    modules: tuple[ModuleType, ...]
    element: str = ""
    units: tuple[str, ...] = ()
    adds_up: str = ""

    def all(self, kind: type[T]) -> Iterator[T]:
        for module in self.modules:
            for value in vars(module).values():
                for item in value if isinstance(value, tuple) else (value,):
                    if isinstance(item, kind):
                        yield item
