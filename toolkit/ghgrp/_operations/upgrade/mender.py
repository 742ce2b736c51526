"""Walk a tree along the target schema, and mend it in place."""

import copy
from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from lxml import etree

from ghgrp._operations.upgrade.change import ReportChange
from ghgrp._operations.upgrade.retired import Path, retirement
from ghgrp._operations.upgrade.values import Doubt, fault_of, mended
from ghgrp._schemas.bindings import Bindings
from ghgrp._schemas.model import Field, Shape, Value, describe
from ghgrp._schemas.model.namespaces import XSI_NIL, XSI_TYPE
from ghgrp._xml.content import misplaced
from ghgrp._xml.diagnosis import local_name
from ghgrp._xml.order import fields_of
from ghgrp._xml.places import Address, Places
from ghgrp._xml.syntax import SCHEMA_HINTS
from ghgrp._xml.xsi import class_for, is_nil
from ghgrp_generator._surface import SUBPART_ELEMENT


class _At(NamedTuple):
    line: int | None
    address: Address
    path: Path


class Mender:
    """What it cannot mend it leaves as it is, for validation to refuse."""

    def __init__(
        self, target: Bindings[Any], drop: Collection[str], rename: Mapping[str, str]
    ) -> None:
        self._target = target
        self._drop = drop
        self._rename = rename
        self.unused_renames = dict(rename)
        self._changes: list[tuple[Address, ReportChange]] = []
        # What to say in place of a message of validation's, which may suggest a value.
        self.doubts: dict[str | None, str] = {}
        self.passed_through: list[str] = []

    def mend(self, root: etree._Element) -> None:
        shape, at = describe(self._target.GHG), _At(root.sourceline, (), ())
        self._follow_namespace(root, shape.namespace, at)
        self._element(root, shape, None, at)

    def _follow_namespace(self, root: etree._Element, new: str, at: _At) -> None:
        name = etree.QName(root)
        old = name.namespace
        if name.localname != "GHG" or not (old and new) or old == new:
            return
        self._note(at, "namespace", "Moved it to the schema's namespace.", old, new)
        for element in root.iter(etree.Element):
            if etree.QName(element).namespace == old:
                element.tag = f"{{{new}}}{local_name(element.tag)}"
            for tag in list(element.attrib):
                if etree.QName(tag).namespace == old:
                    element.set(f"{{{new}}}{local_name(tag)}", element.attrib.pop(tag))

    def changes(self, places: Places) -> list[ReportChange]:
        """The changes, with their paths in the report that the tree became."""
        return [
            replace(change, path=places.at(address).path + change.path)
            for address, change in self._changes
        ]

    def _note(
        self,
        at: _At,
        kind: str,
        message: str,
        old: str | None = None,
        new: str | None = None,
        below: str = "",
    ) -> None:
        path = f"/{below}" if below else ""
        change = ReportChange(
            kind=kind, line=at.line, path=path, message=message, old=old, new=new
        )
        self._changes.append((at.address, change))

    def _element(
        self, element: etree._Element, shape: Shape | None, value: Value | None, at: _At
    ) -> None:
        if (shape and shape.is_generic) or (value and value.untyped):
            return  # it is carried as it is
        if element.attrib:
            self._attributes(element, shape, at)
        if is_nil(element):
            return
        if shape and not shape.text:
            self._children(element, shape, at)
        elif value and not len(element):
            text = element.text or ""
            if text != value.of_element(text):
                implied = value.of_element(text)
                message = "Wrote out the value that the schema gives an empty element."
                self._note(at, "fixed-text", message, text, implied)
                element.text = text = implied
            if (better := self._text(at.path[-1], value, text, at)) != text:
                element.text = better

    def _text(self, name: str, value: Value, text: str, at: _At) -> str:
        try:
            mend = mended(name, value, text)
        except Doubt as doubt:
            self.doubts[fault_of(value, text)] = str(doubt)
            return text
        if mend is None:
            return text
        self._note(at, mend.kind, mend.message, text, mend.text)
        return mend.text

    def _attributes(
        self, element: etree._Element, shape: Shape | None, at: _At
    ) -> None:
        fields = shape.attributes if shape else ()
        for tag, text in element.items():
            step = f"@{local_name(tag)}"
            field = _field_for(tag, fields) or self._renamed(step, fields)
            if field is None:
                is_carried = (
                    shape and shape.attributes_field and tag not in SCHEMA_HINTS
                )
                if is_carried or tag in (XSI_NIL, XSI_TYPE):
                    continue
                hint = "Dropped the pointer to the old schema." * (tag in SCHEMA_HINTS)
                if message := hint or self._reason_to_drop(step, at):
                    self._note(at, "dropped", message, text, below=step)
                    del element.attrib[tag]
                continue
            here = at._replace(address=(*at.address, field.name))
            if tag != field.tag:
                if field.tag in element.attrib:
                    continue
                self._note_name(tag, field, here)
                del element.attrib[tag]
            assert field.value is not None
            name = f"@{field.xml_name}"
            element.set(field.tag, self._text(name, field.value, text, here))

    def _children(self, element: etree._Element, shape: Shape, at: _At) -> None:
        placed: list[tuple[etree._Element, Field, _At]] = []
        counts: Counter[Field] = Counter()
        if shape.wildcard:
            self.passed_through += filter(SUBPART_ELEMENT.fullmatch, at.path[-1:])
        for child, field in zip(list(element), fields_of(element, shape), strict=True):
            tag = str(child.tag)
            here = at._replace(line=child.sourceline)
            if field and field is shape.wildcard:
                placed.append((child, field, here))
                continue
            field = field or _field_for(tag, shape.elements)
            field = field or self._renamed(local_name(tag), shape.elements)
            if field is None:
                self._stranger(child, element, here)
                continue
            index = (counts[field],) if field.is_list else ()
            counts[field] += 1
            address = (*at.address, field.name, *index)
            here = _At(here.line, address, (*at.path, field.xml_name))
            if tag != field.tag:
                self._note_name(tag, field, here)
                child.tag = field.tag
            placed.append((child, field, here))
            inner = describe(class_for(field.target, child)) if field.target else None
            self._element(child, inner, ((inner and inner.text) or field).value, here)
        if not shape.order:  # else the order is part of the content
            self._sort(element, shape, placed)

    def _renamed(self, step: str, fields: tuple[Field, ...]) -> Field | None:
        """The field that the user named for an element or @attribute which has none."""
        new = self._rename.get(step, "").removeprefix("@")
        field = next((field for field in fields if field.xml_name == new), None)
        if field:
            self.unused_renames.pop(step, None)
        return field

    def _note_name(self, tag: str, field: Field, at: _At) -> None:
        kind, message = "renamed", "Renamed, as asked."
        if tag.lower() == field.tag.lower():
            kind, message = "case", "Changed the name's letter case to the schema's."
        self._note(at, kind, message, local_name(tag), field.xml_name)

    def _stranger(self, child: etree._Element, parent: etree._Element, at: _At) -> None:
        """Drop an element that the schema lacks, if that is right."""
        name = local_name(child.tag)
        content = _content(child)
        message = self._reason_to_drop(name, at)
        if not message and not content.strip():
            message = "Dropped an empty element that the schema lacks."
        # Text that follows an element would be removed along with it.
        if not message or (child.tail or "").strip():
            return
        self._note(at, "dropped", message, content, below=name)
        child.clear()  # lxml takes quadratic time to detach a whole subtree
        parent.remove(child)

    def _reason_to_drop(self, step: str, at: _At) -> str | None:
        if source := retirement(self._target, at.path, step):
            return f"Dropped, as it is retired ({source})."
        return "Dropped, as asked." if step in self._drop else None

    def _sort(
        self,
        element: etree._Element,
        shape: Shape,
        placed: list[tuple[etree._Element, Field, _At]],
    ) -> None:
        order = {field: rank for rank, field in enumerate(shape.content.fields())}
        ranks = [order[field] for _, field, _ in placed]
        if ranks == sorted(ranks):
            return
        for index in sorted(misplaced(ranks)):
            child, field, at = placed[index]
            unnamed = "" if field.xml_name else local_name(child.tag)
            self._note(at, "order", "Moved it into the schema's order.", below=unnamed)
        # The sort is stable, so like elements keep their sequence.
        for child, _, _ in sorted(placed, key=lambda entry: order[entry[1]]):
            element.append(child)


def _field_for(tag: str, fields: tuple[Field, ...]) -> Field | None:
    """The field of that name, or the only one that differs from it in case alone."""
    alike = [field for field in fields if field.tag.lower() == tag.lower()]
    exact = [field for field in alike if field.tag == tag]
    return (exact or alike)[0] if exact or len(alike) == 1 else None


def _content(element: etree._Element) -> str:
    """An element's text, or all of it as XML if it has attributes or children."""
    if not len(element) and not element.attrib:
        return element.text or ""
    bare = copy.deepcopy(element)
    for node in bare.iter():
        node.tag = local_name(node.tag)
        if len(node) and not (node.text or "").strip():
            node.text = None
        if not (node.tail or "").strip():
            node.tail = None
    etree.cleanup_namespaces(bare)
    return etree.tostring(bare, encoding="unicode", with_tail=False)
