"""Turn validated elements into typed objects, with one function for each class."""

from collections.abc import Callable
from decimal import Decimal
from functools import lru_cache, partial
from typing import Any

from lxml import etree

from ghgrp._base.limits import MAX_DIGITS
from ghgrp._base.memo import memoized
from ghgrp._schemas.model import Field, Shape, Value, describe
from ghgrp._schemas.model.namespaces import XSI_NIL, XSI_TYPE
from ghgrp._schemas.model.spelling import spelled
from ghgrp._xml.compiler import Function
from ghgrp._xml.order import fields_of
from ghgrp._xml.syntax import SCHEMA_HINTS
from ghgrp._xml.wildcard import read_any, read_attributes, read_content
from ghgrp._xml.xsi import class_for, fill_in, is_nil, type_named

Reader = Callable[[etree._Element], Any]


def reader(cls: type[Any], xsi: bool = False) -> Reader:
    """A function that trusts the element's structure, and leaves absent fields None.

    Looking out for xsi:type and xsi:nil takes time, so it is done only with `xsi`.
    """
    return partial(_as_typed, cls) if xsi else _reader(cls, False)


def _as_typed(declared: type[Any], element: etree._Element) -> Any:
    cls = class_for(declared, element)
    obj = _reader(cls, True)(element)
    name = type_named(element) if cls is declared else None
    return spelled(obj, None, {XSI_TYPE: name}) if name else obj


@memoized
def _reader(cls: type[Any], xsi: bool) -> Reader:
    shape = describe(cls)
    prefixes = shape.namespaces.values_use_prefixes
    function = Function("element")
    function.add(1, f"self = {function.bind(object.__new__)}({function.bind(cls)})")
    for field in (*shape.elements, *filter(None, [shape.wildcard])):
        function.add(1, f"self.{field.name} = {'[]' if field.is_list else None}")
    for name in filter(None, [shape.order_field, shape.nil_field]):
        function.add(1, f"self.{name} = []")
    for field in shape.attributes:
        assert field.value is not None
        function.add(
            1,
            f"text = element.get({field.tag!a})",
            f"self.{field.name} = None if text is None else "
            + _conversion(function, field.value, "text"),
        )
    if shape.attributes_field:
        known = {XSI_TYPE, *SCHEMA_HINTS, *(field.tag for field in shape.attributes)}
        read = partial(
            read_attributes, prefixes=prefixes and shape.is_generic, but=known
        )
        function.add(
            1, f"self.{shape.attributes_field} = {function.bind(read)}(element)"
        )
    if shape.text:
        value = _text(function, shape.text, "element")
        nil = f"None if self.{shape.nil.name} else " if shape.nil else ""
        function.add(1, f"self.value = {nil}{value}")
    elif shape.is_generic and shape.wildcard:
        content = f"{function.bind(read_content)}(element, {prefixes})"
        function.add(1, f"self.{shape.wildcard.name} = {content}")
    elif shape.content.items:
        _add_children(function, shape, xsi)
    function.add(1, "return self")
    return function.compile(f"read {cls.__qualname__}")


def _add_children(function: Function, shape: Shape, xsi: bool) -> None:
    by_name = bool(shape.order or shape.overlaps)
    if by_name:
        found = f"{function.bind(fields_of)}(element, {function.bind(shape)})"
        function.add(1, f"names = [field and field.name for field in {found}]")
        function.add(1, *[f"self.{shape.order_field} = names"] * bool(shape.order))
        function.add(1, "for child, name in zip(element, names):", "    match name:")
    else:
        # This is quicker than lxml's iterator, and than a slice.
        function.add(1, "child = element[0] if len(element) else None")
        function.add(1, "while child is not None:", "    match child.tag:")
    for field in shape.elements:
        value = _child(function, field, shape, xsi)
        store = f".append({value})" if field.is_list else f" = {value}"
        function.add(3, f"case {(field.name if by_name else field.tag)!a}:")
        function.add(4, f"self.{field.name}{store}")
        if xsi and field.nillable and not (field.is_list or field.is_required):
            note = f"self.{shape.nil_field}.append({field.name!a})"
            function.add(4, f"if self.{field.name} is None: {note}")
    if shape.wildcard:
        prefixes = shape.namespaces.values_use_prefixes
        passes = f"tag if {function.bind(lru_cache(shape.passes_through))}(tag)"
        value = f"{function.bind(read_any)}(child, {prefixes})"
        case = ascii(shape.wildcard.name) if by_name else passes
        function.add(3, f"case {case}: self.{shape.wildcard.name}.append({value})")
    function.add(3, "case _: raise ValueError(child.tag)")
    if not by_name:
        function.add(2, "child = child.getnext()")


def _child(function: Function, field: Field, shape: Shape, xsi: bool) -> str:
    if not field.holds_text:
        read = function.bind_lazily(lambda: reader(field.model, xsi))
        if field.implied is None:
            return f"{read}(child)"
        return f"{read}({function.bind(fill_in)}(child, {function.bind(field)}))"
    assert field.value is not None
    plain = _text(function, field, "child")
    if not (xsi or field.value.untyped):
        return plain
    unusual = partial(_unusual, field.value, shape.namespaces.values_use_prefixes)
    return (
        f"({function.bind(unusual)}(child) if child.attrib or len(child) else {plain})"
    )


def _unusual(value: Value, prefixes: bool, element: etree._Element) -> Any:
    """The value of an element that has more than its text."""
    attributes = read_attributes(element, False, SCHEMA_HINTS)
    if is_nil(element) and attributes.keys() == {XSI_NIL}:
        return None
    if value.untyped and (attributes or len(element)):
        return read_any(element, prefixes, exact=True)
    if is_nil(element):
        return spelled("", "", attributes)
    text = value.of_element(element.text)
    found = value.convert(text)
    if not attributes:
        return found
    return spelled(found, text, read_attributes(element, prefixes, SCHEMA_HINTS))


def _text(function: Function, field: Field, element: str) -> str:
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
    if value.kind in ("decimal", "integer") and not value.keeps_spelling:
        quick = function.bind(Decimal if value.kind == "decimal" else int)
        return f"({quick} if len(t := {text}) < {MAX_DIGITS} else {convert})(t)"
    return f"{convert if value.enum else function.bind(value.codec.parse)}({text})"
