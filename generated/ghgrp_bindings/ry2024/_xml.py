# Written by `ghgrp generate`. To change it, change the schema and generate again.
"""The classes' common base, and their field metadata in xsdata's form."""

import dataclasses
import importlib
import sys
from enum import Enum
from functools import reduce
from typing import TYPE_CHECKING, Any, TypeAlias, TypeVar

from xsdata.models import datatype

NAMESPACE = "http://www.ccdsupport.com/schema/ghg"
OTHER_NAMESPACES = ()
USES_PREFIXES = False  # in values, as xs:QName does

_Holder = TypeVar("_Holder", bound=type)

if TYPE_CHECKING:

    class _ReadDate(datatype.XmlDate):
        """A date that ghgrp has read equals its `datetime.date`."""

        def __eq__(self, other: object) -> bool: ...

    XmlDate: TypeAlias = datatype.XmlDate | _ReadDate
else:
    XmlDate = datatype.XmlDate


class Model:
    """An element with attributes or child elements."""

    __slots__ = ()
    __bindings__ = __package__

    def __repr__(self) -> str:
        """Show the fields that are set, one level deep."""
        this: Any = self
        values = ((f.name, getattr(this, f.name)) for f in dataclasses.fields(this))
        shown = (f"{k}={_brief(v)}" for k, v in values if v is not None and v != [])
        return f"{type(self).__name__}({', '.join(shown)})"


class OnceCarried(Model):
    """A subpart that passes through in earlier years, and so keeps `other_elements`."""

    __slots__ = ("_carried",)

    @property
    def other_elements(self) -> list[object]:
        """All but the gas totals, as xsdata AnyElement. Changes to it count."""
        elements: list[object] = _carrying().other_elements(self)
        return elements

    @other_elements.setter
    def other_elements(self, elements: list[object]) -> None:
        _carrying().other_elements(self, elements)

    if not TYPE_CHECKING:

        def __getattr__(self, name):
            if name == "_carried":
                return None
            if name in self.__dataclass_fields__ and self._carried:
                return _carrying().typed_field(self, name)
            return object.__getattribute__(self, name)

        def __init_subclass__(cls):
            # `dataclasses.replace` passes its keywords on to here.
            if init := vars(cls).get("__init__"):

                def with_other_elements(self, **values):
                    elements = values.pop("other_elements", None)
                    init(self, **values)
                    if elements is not None:
                        self.other_elements = elements

                with_other_elements.__wrapped__ = init
                cls.__init__ = with_other_elements


def _carrying() -> Any:
    # Only built-in packages have this, and they are installed with the toolkit.
    return importlib.import_module("ghgrp._xml.carried")


def _brief(value: object) -> str:
    if isinstance(value, Model):
        return f"{type(value).__name__}(...)"
    if isinstance(value, list):
        return f"[<{len(value)} item{'' if len(value) == 1 else 's'}>]"
    text = repr(value.value if isinstance(value, Enum) else value)
    return text if len(text) <= 60 else f"{text[:56]}...{text[-1]}"


class LazyModule:
    """Stands for a module of this package until one of its names is needed."""

    def __init__(self, name: str) -> None:
        self._name = f".{name}"

    def __getattr__(self, name: str) -> object:
        if name.startswith("_"):
            raise AttributeError(name)
        return getattr(importlib.import_module(self._name, __package__), name)


class _Alias:
    def __init__(self, module: str, target: str) -> None:
        self._module, self._target = module, target

    def __get__(self, *_: object) -> object:
        return reduce(getattr, self._target.split("."), sys.modules[self._module])


def aliases(holder: _Holder) -> _Holder:
    """Make each alias give its class, whose module is imported only when it is used."""
    for name in holder.__annotations__:
        setattr(holder, name, _Alias(holder.__module__, getattr(holder, name)))
    holder.__annotations__.clear()
    return holder


def moved(name: str) -> object:
    """Find a class that is now in another module, for old imports and pickles."""
    if not name[:1].isupper():
        raise AttributeError(name)
    return getattr(sys.modules[Model.__module__.rpartition(".")[0]], name)


def element(name: str, qualified: bool = True, **rules: object) -> dict[str, object]:
    namespace = NAMESPACE if qualified else ""
    return {"type": "Element", "name": name, "namespace": namespace, **rules}


def attribute(name: str, qualified: bool = False, **rules: object) -> dict[str, object]:
    return element(name, qualified, **rules) | {"type": "Attribute"}


def attributes() -> dict[str, object]:
    return {"type": "Attributes", "namespace": "##any"}


def note(subject: str) -> dict[str, object]:
    return {"type": "Ignore", "note": subject}


def text(**rules: object) -> dict[str, object]:
    return {"type": "Text", **rules}


def wildcard(**rules: object) -> dict[str, object]:
    # "skip" keeps xsdata from binding the elements to any class it has seen.
    return {
        "type": "Wildcard",
        "namespace": "##any",
        "process_contents": "skip",
        **rules,
    }


def group(kind: str, *items: object, optional: bool = False) -> tuple[object, ...]:
    """A sequence, choice or all of field names and further groups."""
    return kind, 0 if optional else 1, items
