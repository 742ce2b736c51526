"""Explain every way in which a tree breaks its schema, and salvage the rest.

libxml2 is the judge, but it stops at an element's first misplaced child and speaks
in namespaces. This walk runs only once it has refused a document.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain, islice
from typing import Any, NamedTuple

from lxml import etree

from ghgrp._base.findings import refusal
from ghgrp._base.limits import MAX_FAULTS
from ghgrp._schemas.model import Field, Shape, describe
from ghgrp._schemas.model.lexical import XML_SPACE, quoted
from ghgrp._schemas.model.namespaces import XSI_NIL, XSI_TYPE
from ghgrp._schemas.model.shape import Unique
from ghgrp._schemas.model.suggestions import nearest_spelling
from ghgrp._xml.content import misplaced, occurrence_faults
from ghgrp._xml.order import fields_of
from ghgrp._xml.places import Address
from ghgrp._xml.syntax import SCHEMA_HINTS, XSI
from ghgrp._xml.uniqueness import repeats
from ghgrp._xml.xsi import class_for, fill_in, is_nil

_CALENDAR_KINDS = {"date", "dateTime", "time", "gYear"}


class Fault(NamedTuple):
    code: str
    message: str
    line: int | None
    address: Address
    stranger: str = ""  # the name of an unknown element below `address`
    lost: Address | None = None  # what the salvaged report lacks because of it
    refused: str | None = None  # the text that is not allowed; "" if one too many


def diagnose(root: etree._Element, cls: type[Any]) -> list[Fault]:
    """List the faults, and prune from the tree whatever cannot be read."""
    shape, unique = describe(class_for(cls, root)), describe(cls).unique
    walk = chain(_element(root, shape, ()), _repeats(root, shape, unique, ()))
    if shape.text and (cause := _text_fault(root, shape.root_name, shape)):
        raise refusal("schema-value", cause, root.sourceline)
    faults = list(islice(walk, MAX_FAULTS + 1))
    if len(faults) > MAX_FAULTS:
        message = f"Stopped at {MAX_FAULTS:,} faults. The first: {faults[0].message}"
        raise refusal(faults[0].code, message, faults[0].line)
    return faults


def local_name(tag: object) -> str:
    return str(tag).rpartition("}")[2]


def _element(
    element: etree._Element, shape: Shape, address: Address
) -> Iterator[Fault]:
    yield from _attributes(element, shape, address)
    if shape.text or shape.is_generic or (shape.nil and is_nil(element)):
        yield from _surplus(element, address) if shape.nil else ()
        return
    for holder, text in [(element, element.text), *((c, c.tail) for c in element)]:
        if text and text.strip(XML_SPACE):
            message = (
                f"The text {quoted(text.strip(XML_SPACE))} cannot stand directly in "
                f"{local_name(element.tag)}. {_belongs(shape)}"
            )
            yield Fault(
                "schema-text", message, holder.sourceline, address, lost=address
            )

    known: list[tuple[Field, etree._Element]] = []
    seen: Counter[Field] = Counter()
    kept: Counter[Field] = Counter()
    present: set[object] = {child.tag for child in element}
    for child, field in zip(list(element), fields_of(element, shape), strict=True):
        if field is None:
            fault, meant = _unknown(child, element, shape, address, present)
            seen.update(meant)  # so that it is not reported as missing too
            _drop(child, element)
            yield fault
            continue
        if field is shape.wildcard:
            seen[field] += 1
            continue
        here = (*address, field.name)
        seen[field] += 1
        if field.max_occurs is not None and kept[field] >= field.max_occurs:
            limit = "once" if field.max_occurs == 1 else f"{field.max_occurs} times"
            message = f"{field.xml_name} may appear only {limit} here. Merge the two, or remove a copy."
            yield Fault(
                "schema-too-many", message, child.sourceline, here, "", here, ""
            )
            _drop(child, element)
            continue
        known.append((field, child))
        inner = describe(class_for(field.target, child)) if field.target else None
        if field.implied is not None:
            fill_in(child, field)
        if cause := _text_fault(child, field.xml_name, inner or field):
            text = None if len(child) else child.text
            yield Fault("schema-value", cause, child.sourceline, here, "", here, text)
            _drop(child, element)
            continue
        here = (*here, kept[field]) if field.is_list else here
        kept[field] += 1
        if inner:
            yield from _element(child, inner, here)
            yield from _repeats(child, inner, field.unique, here)
        elif child.attrib and not _may_have_any_attribute(child, field, shape):
            yield from _attributes(child, None, here, [XSI_NIL] * field.nillable)
            yield from _surplus(child, here)

    yield from _order(known, shape, address)
    for code, field, message in occurrence_faults(shape.content, seen):
        here = (*address, field.name)
        line = next((at for one, at in known if one is field), element).sourceline
        yield Fault(code, message, line, here, lost=here)


def _may_have_any_attribute(
    element: etree._Element, field: Field, owner: Shape
) -> bool:
    """libxml2 alone judges these: a type named by xsi:type may add attributes."""
    is_retyped = XSI_TYPE in element.attrib and owner.namespaces.takes_xsi
    return is_retyped or bool(field.value and field.value.untyped)


def _surplus(element: etree._Element, address: Address) -> Iterator[Fault]:
    if is_nil(element) and (element.text or len(element)):
        name, line = local_name(element.tag), element.sourceline
        message = f"{name} is nil, so it must be empty. Remove xsi:nil or the content."
        yield Fault("schema-value", message, line, address, lost=address)
        del element[:]


def _belongs(shape: Shape) -> str:
    if shape.elements and shape.elements[0].name.endswith("_value"):
        return f"Put it inside {shape.elements[0].xml_name}."
    return "Remove it, or put it inside the element it belongs to."


def _text_fault(
    element: etree._Element, name: str, holder: Shape | Field
) -> str | None:
    text_field = holder.text if isinstance(holder, Shape) else holder
    value = text_field.value if text_field else None
    nillable = holder.nil if isinstance(holder, Shape) else holder.nillable
    if value is None or value.untyped or (nillable and is_nil(element)):
        return None
    if len(element):
        return (
            f"{name} holds a value, not the element "
            f"{local_name(element[0].tag)}. Write the value directly inside it."
        )
    if element.text and value.kind in _CALENDAR_KINDS:
        # XML Schema ignores spaces around a date; libxml2 does not.
        element.text = element.text.strip(XML_SPACE) or element.text
    try:
        value.parse(value.of_element(element.text))
    except ValueError as error:
        return str(error)
    if value.fixed is not None:
        element.text = value.fixed  # 0.50 is a fixed 0.5, though not to libxml2
    return None


def _attributes(
    element: etree._Element,
    shape: Shape | None,
    address: Address,
    others: Sequence[str] = (),
) -> Iterator[Fault]:
    fields = shape.attributes if shape else ()
    if not (fields or element.attrib):
        return
    line = element.sourceline
    others = [XSI_TYPE] if shape and shape.namespaces.takes_xsi else others
    by_tag = {field.tag: field for field in fields}
    misspelt = set()
    for tag in () if shape and shape.attributes_field else list(element.attrib):
        if tag in by_tag or tag in SCHEMA_HINTS or tag in others:
            continue
        name = local_name(tag)
        meant = nearest_spelling(name, tuple(by_tag))
        misspelt.add(meant)
        fix = f"Write {meant}, without a prefix." if name == meant else "Remove it."
        fix = f"Did you mean {meant}?" if meant and name != meant else fix
        name = f"xsi:{name}" if XSI in tag else name
        message = f"{local_name(element.tag)} has no attribute {name}. {fix}"
        lost = (*address, by_tag[meant].name) if meant else None
        yield Fault("schema-attribute", message, line, address, lost=lost)
        del element.attrib[tag]
    for field in fields:
        assert field.value is not None
        here = (*address, field.name)
        text = element.get(field.tag)
        if text is not None:
            try:
                field.value.parse(text)
            except ValueError as error:
                del element.attrib[field.tag]
                yield Fault("schema-value", str(error), line, here, "", here, text)
        elif field.min_occurs and field.tag not in misspelt:
            message = f"The attribute {field.xml_name} is required but missing. Add it."
            yield Fault("schema-missing", message, line, here, lost=here)


def _unknown(
    child: etree._Element,
    parent: etree._Element,
    shape: Shape,
    address: Address,
    present: set[object],
) -> tuple[Fault, list[Field]]:
    name = local_name(child.tag)
    by_xml_name = {field.xml_name: field for field in shape.elements}
    # An element that has its one occurrence already is not the one that was meant.
    free = tuple(
        xml_name
        for xml_name, field in by_xml_name.items()
        if field.is_list or xml_name == name or field.tag not in present
    )
    meant = by_xml_name.get(nearest_spelling(name, free) or "")
    message = f"{name} is not an element of {local_name(parent.tag)}."
    if meant and meant.xml_name == name:
        message = f"{name} is in the wrong namespace. Give it its neighbours' prefix."
    elif meant:
        message += f" Did you mean {meant.xml_name}?"
    else:
        message += " Move it to where it belongs or, if it has no place, remove it."
    lost = (*address, meant.name) if meant else address
    fault = Fault("schema-unknown", message, child.sourceline, address, name, lost)
    return fault, [meant] if meant else []


def _order(
    known: list[tuple[Field, etree._Element]], shape: Shape, address: Address
) -> Iterator[Fault]:
    if any(getattr(item, "kind", "") == "all" for item in shape.content.items):
        return  # any order will do, or libxml2 must judge it
    order = {field: rank for rank, field in enumerate(shape.elements)}
    ranks = [order[field] for field, _ in known]
    if ranks == sorted(ranks):
        return
    moving = misplaced(ranks)
    staying = {rank for index, rank in enumerate(ranks) if index not in moving}
    for index in sorted(moving):
        field, child = known[index]
        earlier = [rank for rank in staying if rank <= order[field]]
        side = "after" if earlier else "before"
        anchor = shape.elements[max(earlier) if earlier else min(staying)]
        which = "the other " if anchor is field else ""
        message = (
            f"{field.xml_name} is out of order. "
            f"Move it right {side} {which}{anchor.xml_name}."
        )
        yield Fault("schema-order", message, child.sourceline, (*address, field.name))


def _repeats(
    element: etree._Element, shape: Shape, constraints: Unique, address: Address
) -> Iterator[Fault]:
    if found := list(repeats(element, constraints)):
        addresses = dict(_descendants(element, shape, address))
        for node, message in found:
            here = addresses.get(node, address)
            yield Fault("schema-unique", message, node.sourceline, here)


def _descendants(
    element: etree._Element, shape: Shape, address: Address
) -> Iterator[tuple[etree._Element, Address]]:
    for field in shape.elements:
        for index, child in enumerate(element.iterchildren(field.tag)):
            here = (*address, field.name, index)[: None if field.is_list else -1]
            yield child, here
            if field.target:
                yield from _descendants(child, describe(field.target), here)


def _drop(child: etree._Element, parent: etree._Element) -> None:
    child.clear()  # removing a whole subtree takes lxml quadratic time
    parent.remove(child)
