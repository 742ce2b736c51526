"""Turn typed objects into XML text, with one function for each class and depth."""

import re
from collections.abc import Callable
from functools import lru_cache, partial
from typing import Any

from ghgrp._base.memo import memoized
from ghgrp._schemas.bindings import root_of
from ghgrp._schemas.model import Field, Shape, Value, describe, is_model
from ghgrp._schemas.model.namespaces import XSI_NIL, XSI_TYPE, Scope
from ghgrp._schemas.model.spelling import Spelled
from ghgrp._xml.compiler import Function
from ghgrp._xml.escape import INDENT, escape_attribute, escape_text
from ghgrp._xml.order import in_order, require_list, stands_for_nil
from ghgrp._xml.wildcard import attribute_markup, write_any, write_content

# Takes an object, the output so far, its unclosed opening tag and its closing tag.
Writer = Callable[[Any, list[str], str, str], None]

_DECLARATION = re.compile(r'xmlns:(\w+)="([^"]*)"')


def render(report: Any) -> bytes:
    """A whole report, not validated. None in a required field is left out.

    Raises TypeError or ValueError, without a place, for a value that cannot be written.
    """
    shape = describe(root_of(type(report)))
    return as_document(report, shape.cls, shape.root_name)


def as_document(obj: Any, cls: type[Any], name: str) -> bytes:
    shape = describe(cls)
    name = _name(shape, shape.namespace, name)
    declarations = "".join(
        f' xmlns:{prefix}="{escape_attribute(namespace)}"'
        for prefix, namespace in shape.namespaces.scope.items()
        if prefix != "xml"
    )
    out = ['<?xml version="1.0" encoding="UTF-8"?>']
    _writer(cls, 0, True)(obj, out, f"\n<{name}{declarations}", f"</{name}>\n")
    return "".join(out).encode()


def written_as(value: object, declared: type) -> tuple[type[Any], str | None]:
    """The class whose fields are written, and the xsi:type that says so."""
    if is_model(value):
        shape, actual = describe(declared), describe(type(value))
        if actual is shape or shape.swaps_with(actual):
            own = value.xml_attributes if isinstance(value, Spelled) else {}
            return actual.cls, own.get(XSI_TYPE)
        for name, cls in shape.derived.items():
            if cls is actual.cls:
                return cls, name
    raise TypeError(f"Expected {_full_name(declared)}, not {_full_name(type(value))}.")


def _full_name(cls: type) -> str:
    return f"{cls.__module__}.{cls.__qualname__}".removeprefix("builtins.")


def _write_unusual(
    declared: type, depth: int, obj: Any, out: list[str], start: str, end: str
) -> None:
    if carried := getattr(obj, "_carried", None):
        obj = carried.as_stand_in(obj)
    cls, name = written_as(obj, declared)
    shape = describe(cls)
    if name:
        start += attribute_markup({XSI_TYPE: name}, shape.namespaces.scope)[0]
    _writer(cls, depth, False)(obj, out, start, end)


@memoized
def _writer(cls: type[Any], depth: int, checks_class: bool) -> Writer:
    shape = describe(cls)
    function = Function("self, out, start, end")
    scope = function.bind(shape.namespaces.scope)
    if checks_class:
        unusual = f"type(self) is not {function.bind(cls)}"
        unusual += " or self._carried" * hasattr(cls, "_carried")
        write = function.bind(partial(_write_unusual, cls, depth))
        function.add(1, f"if {unusual}: return {write}(self, out, start, end)")
    for field in shape.attributes:
        before = f' {_name(shape, field.namespace, field.xml_name)}="'
        spell = _spelling(function, field, before, '"', escape_attribute)
        function.add(
            1, f"if (value := self.{field.name}) is not None: start += {spell}"
        )
    if shape.attributes_field:
        others = (
            f"{function.bind(_further)}(start, self.{shape.attributes_field}, {scope})"
        )
        function.add(1, f"start, scope = {others}")
    if shape.text:
        spell = _spelling(function, shape.text, ">", "", escape_text)
        if shape.nil:
            spell = f"('>' if value is None and self.{shape.nil.name} else {spell})"
        function.add(1, "value = self.value", f"out.append(start + {spell} + end)")
    elif shape.is_generic and shape.wildcard:
        function.add(
            1,
            "out.append(start + '>')",
            f"{function.bind(require_list)}(values := self.{shape.wildcard.name})",
            f"{function.bind(write_content)}(values, out, scope)",
            "out.append(end)",
        )
    else:
        function.add(1, "out.append(start + '>')", "size = len(out)")
        _add_children(function, shape, depth + 1)
        margin = "\n" + INDENT * depth
        function.add(1, f"out.append({margin!a} + end if len(out) > size else end)")
    return function.compile(f"write {cls.__qualname__}")


def _further(start: str, attributes: dict[str, str], scope: Scope) -> tuple[str, Scope]:
    # An xsi:type has declared its prefixes on this tag already.
    declared = dict(_DECLARATION.findall(start)) if attributes else {}
    markup, inner = attribute_markup(attributes, {**declared, **scope})
    return start + markup, inner


def _add_children(function: Function, shape: Shape, depth: int) -> None:
    if shape.order and (shape.elements or shape.wildcard):
        children = f"{function.bind(in_order)}(self, {function.bind(shape)})"
        function.add(1, f"for name, value in {children}:", "    match name:")
    for field in shape.content.fields():
        statement = _child(function, field, shape, depth)
        if shape.order:
            function.add(3, f"case {field.name!a}: {statement}")
        elif field.is_list:
            function.add(
                1,
                f"values = self.{field.name}",
                f"if type(values) is not list: {function.bind(require_list)}(values)",
                f"for value in values: {statement}",
            )
        else:
            present = f"(value := self.{field.name}) is not None"
            if field.nillable:
                nil = partial(stands_for_nil, field=field, shape=shape)
                present += f" or {function.bind(nil)}(self)"
            function.add(1, f"if {present}: {statement}")


def _child(function: Function, field: Field, shape: Shape, depth: int) -> str:
    scope = shape.namespaces.scope
    if field.role == "wildcard":
        return (
            f"{function.bind(write_any)}(value, out, {depth}, {function.bind(scope)})"
        )
    name = _name(shape, field.namespace, field.xml_name)
    start, end = f"\n{INDENT * depth}<{name}", f"</{name}>"
    if not field.holds_text:
        write = function.bind_lazily(lambda: _writer(field.model, depth, True))
        return f"{write}(value, out, {start!a}, {end!a})"
    assert field.value is not None
    spell = _spelling(function, field, start + ">", end, escape_text)
    if shape.namespaces.takes_xsi:
        unusual = function.bind(partial(_element_with_more, field, scope, start, end))
        usual = function.bind(field.value.python_type)
        spell = f"{spell} if type(value) is {usual} else {unusual}(value)"
    return f"out.append({spell})"


def element_text(field: Field, scope: Scope, value: Any) -> tuple[str, str]:
    """The attributes and the content of a value's element, as markup."""
    assert field.value is not None
    if value is None and field.nillable:
        return attribute_markup({XSI_NIL: "true"}, scope)[0], ""
    if field.value.untyped and hasattr(value, "qname"):
        out: list[str] = []
        markup, inner = attribute_markup(value.attributes, scope)
        write_content([value.text or "", *value.children], out, inner)
        return markup, "".join(out)
    if isinstance(value, Spelled) and value.xml_attributes:
        text = field.value.format(value) if value.xml_text is None else value.xml_text
        return attribute_markup(value.xml_attributes, scope)[0], escape_text(text)
    return "", escape_text(field.value.format(value))


def _element_with_more(
    field: Field, scope: Scope, start: str, end: str, value: object
) -> str:
    attributes, content = element_text(field, scope, value)
    return f"{start}{attributes}>{content}{end}"


def _spelling(
    function: Function,
    field: Field,
    before: str,
    after: str,
    escape: Callable[[str], str],
) -> str:
    """An expression for `value` as escaped text, between two pieces of markup."""
    value: Value | None = field.value
    assert value is not None
    format_ = value.format
    if value.kind in ("decimal", "integer"):
        escape = str  # digits need none

    def spell(item: object) -> str:
        return f"{before}{escape(format_(item))}{after}"

    remembered = lru_cache(maxsize=None, typed=True)(spell) if value.enum else spell
    return f"{function.bind(remembered)}(value)"


def _name(shape: Shape, namespace: str, name: str) -> str:
    known = shape.namespaces.scope.items()
    prefix = next((prefix for prefix, uri in known if uri == namespace), None)
    return f"{prefix}:{name}" if prefix else name
