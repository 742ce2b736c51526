"""Turn validated elements into typed objects, with one function for each class."""

from collections.abc import Callable
from decimal import Decimal
from functools import lru_cache
from typing import Any

from lxml import etree

from ghgrp._base.limits import MAX_DIGITS
from ghgrp._base.memo import memoized
from ghgrp._schemas.model import Field, Value, describe
from ghgrp._xml.compiler import Function
from ghgrp._xml.wildcard import read_any


@memoized
def reader(cls: type[Any]) -> Callable[[etree._Element], Any]:
    """A function that trusts the element's structure, and leaves absent fields None."""
    shape = describe(cls)
    function = Function("element")
    function.add(1, f"self = {function.bind(object.__new__)}({function.bind(cls)})")
    for field in (*shape.elements, *filter(None, [shape.wildcard])):
        function.add(1, f"self.{field.name} = {'[]' if field.is_list else None}")
    for field in shape.attributes:
        assert field.value is not None
        function.add(
            1,
            f"text = element.get({field.tag!a})",
            f"self.{field.name} = None if text is None else "
            + _conversion(function, field.value, "text"),
        )
    if shape.text:
        function.add(1, f"self.value = {_content(function, shape.text, 'element')}")
    elif shape.content.items:
        function.add(1, "for child in element:", "    match child.tag:")
        for field in shape.elements:
            value = _content(function, field, "child")
            store = f".append({value})" if field.is_list else f" = {value}"
            function.add(3, f"case {field.tag!a}: self.{field.name}{store}")
        if shape.wildcard:
            value = f"{function.bind(read_any)}(child)"
            passes = function.bind(lru_cache(shape.passes_through))
            store = f"self.{shape.wildcard.name}.append({value})"
            function.add(3, f"case tag if {passes}(tag): {store}")
        function.add(3, "case _: raise ValueError(child.tag)")
    function.add(1, "return self")
    return function.compile(f"read {cls.__qualname__}")


def _content(function: Function, field: Field, element: str) -> str:
    if not field.holds_text:
        return f"{function.bind_lazily(lambda: reader(field.model))}({element})"
    value = field.value
    assert value is not None
    return _conversion(function, value, f"({element}.text or {value.of_element('')!a})")


def _conversion(function: Function, value: Value, text: str) -> str:
    """An expression for the value. The validator has judged the common kinds."""
    convert = function.bind(value.convert)
    if value.enum and "white_space" not in value.facets:
        return f"{function.bind(value.by_text)}[{text}]"
    if value.kind == "string" and not value.enum:
        return text
    if value.kind in ("decimal", "integer"):
        quick = function.bind(Decimal if value.kind == "decimal" else int)
        return f"({quick} if len(t := {text}) < {MAX_DIGITS} else {convert})(t)"
    return f"{convert}({text})"
