"""Turn typed objects into XML text, with one function for each class and depth."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

from ghgrp._base.memo import memoized
from ghgrp._schemas.model import Field, describe
from ghgrp._xml.compiler import Function
from ghgrp._xml.escape import INDENT, PREFIX, escape_attribute, escape_text
from ghgrp._xml.wildcard import write_any

# Takes an object, the output so far, its unclosed opening tag and its closing tag.
Writer = Callable[[Any, list[str], str, str], None]


def render(report: Any) -> bytes:
    """A whole report, not validated. None in a required field is left out.

    Raises TypeError or ValueError, without a place, for a value that cannot be written.
    """
    shape = describe(type(report))
    cls, namespace = shape.cls, shape.namespace
    name = f"{PREFIX}:GHG" if namespace else "GHG"
    declaration = f' xmlns:{PREFIX}="{escape_attribute(namespace)}"' * bool(namespace)
    out = ['<?xml version="1.0" encoding="UTF-8"?>']
    _writer(cls, 0)(report, out, f"\n<{name}{declaration}", f"</{name}>\n")
    return "".join(out).encode()


def require_instance(value: object, cls: type) -> None:
    """A generated subclass will not do: its further fields would be lost."""
    if not isinstance(value, cls) or describe(type(value)).cls is not cls:
        raise TypeError(f"Expected {_full_name(cls)}, not {_full_name(type(value))}.")


def _full_name(cls: type) -> str:
    return f"{cls.__module__}.{cls.__qualname__}".removeprefix("builtins.")


def require_list(value: object) -> None:
    if not isinstance(value, list | tuple):
        raise TypeError(f"Expected a list, not {type(value).__name__}.")


@memoized
def _writer(cls: type[Any], depth: int) -> Writer:
    shape = describe(cls)
    function = Function("self, out, start, end")
    expected, require = function.bind(cls), function.bind(require_instance)
    function.add(1, f"if type(self) is not {expected}: {require}(self, {expected})")
    for field in shape.attributes:
        spell = _spelling(function, field, f' {_name(field)}="', '"', escape_attribute)
        function.add(
            1, f"if (value := self.{field.name}) is not None: start += {spell}"
        )
    if shape.text:
        spell = _spelling(function, shape.text, ">", "", escape_text)
        function.add(1, "value = self.value", f"out.append(start + {spell} + end)")
        return function.compile(f"write {cls.__qualname__}")

    function.add(1, "out.append(start + '>')", "size = len(out)")
    for field in shape.content.fields():
        statement = _child(function, field, depth + 1, shape.namespace)
        if field.is_list:
            function.add(
                1,
                f"values = self.{field.name}",
                f"if type(values) is not list: {function.bind(require_list)}(values)",
                f"for value in values: {statement}",
            )
        else:
            function.add(1, f"if (value := self.{field.name}) is not None: {statement}")
    margin = "\n" + INDENT * depth
    function.add(1, f"out.append({margin!a} + end if len(out) > size else end)")
    return function.compile(f"write {cls.__qualname__}")


def _child(function: Function, field: Field, depth: int, namespace: str) -> str:
    if field.role == "wildcard":
        return f"{function.bind(write_any)}(value, out, {depth}, {namespace!a})"
    start, end = f"\n{INDENT * depth}<{_name(field)}", f"</{_name(field)}>"
    if field.holds_text:
        return (
            f"out.append({_spelling(function, field, start + '>', end, escape_text)})"
        )
    write = function.bind_lazily(lambda: _writer(field.model, depth))
    return f"{write}(value, out, {start!a}, {end!a})"


def _spelling(
    function: Function,
    field: Field,
    before: str,
    after: str,
    escape: Callable[[str], str],
) -> str:
    """An expression for `value` as escaped text, between two pieces of markup."""
    value = field.value
    assert value is not None

    def spell(item: object) -> str:
        return f"{before}{escape(value.format(item))}{after}"

    remembered = lru_cache(maxsize=None, typed=True)(spell) if value.enum else spell
    return f"{function.bind(remembered)}(value)"


def _name(field: Field) -> str:
    return f"{PREFIX}:{field.xml_name}" if field.namespace else field.xml_name
