"""Derive a workbook's sheets and columns from the bindings."""

import re
from collections import Counter
from functools import lru_cache
from typing import Any

from ghgrp._schemas.bindings import Bindings
from ghgrp._schemas.model import Field, describe
from ghgrp._workbook.grid import Need
from ghgrp._workbook.layout import advice, listed, naming
from ghgrp._workbook.layout.advice import AMOUNTS, Step
from ghgrp._workbook.layout.catalog import Catalog
from ghgrp._workbook.table import Column, Part, Table

LABEL = "Row label"
HOLDER = "sub_part_information"
_NAME = re.compile(r"(?<!Other)(Name|I[Dd]|Identifier)$")


@lru_cache(maxsize=32)
def layout_for(bindings: Any, year: int, catalog: Catalog) -> "Layout":
    return Layout(bindings, year, catalog)


class Layout:
    """The facility's sheets, and a subpart's when they are first asked for."""

    def __init__(self, bindings: Bindings[Any], year: int, catalog: Catalog) -> None:
        self.bindings = bindings
        self.year = year
        self.catalog = catalog
        self.subparts: dict[str, Field] = {}
        self._holder: tuple[Step, ...] = ()
        self._forms: dict[str, Table] = {}
        self.facility = Table("Facility", is_form=True)
        self._lay_out(self.facility, bindings.GHG, (), "", ())

    def passes_through(self, letters: str) -> bool:
        """Whether a subpart has no sheets: the bindings carry it undescribed."""
        field = self.subparts[letters]
        is_odd = field.is_list or field.target is None
        return is_odd or describe(field.model).wildcard is not None

    def subpart(self, letters: str) -> Table:
        if letters not in self._forms:
            field = self.subparts[letters]
            path = (*self._holder, (describe(self._holder[-1][1].model), field))
            form = Table(f"Subpart {letters}", is_form=True)
            self._lay_out(form, field.model, path, letters, ())
            _separate_sheet_names(form)
            if short := self.catalog.of(letters).short:
                _shorten(form, short.tables(form))
            self._forms[letters] = form
        return self._forms[letters]

    def _lay_out(
        self,
        table: Table,
        cls: type[Any],
        path: tuple[Step, ...],
        subpart: str,
        trail: tuple[str, ...],
    ) -> None:
        """`trail` is the path of XML names from the subpart, which names the sheet."""
        _refer_upwards(table)
        table.part = _Walk(self, table, len(path), subpart, trail).part(cls, path, ())
        sheets = self.catalog.of(subpart)
        after, inputs = sheets.inputs.get(table.name, ("", ()))
        keys = [column.key for column in table.columns]
        at = keys.index(after) + 1 if after and after in keys else len(table.references)
        table.columns[at:at] = inputs
        for name, columns in sheets.input_sheets.get(table.name, {}).items():
            child = Table(name, table)
            _refer_upwards(child)
            child.columns += columns
            listed.mark(child, sheets.listed.get(name))
            table.children.append(child)
        if table.children and not table.is_form:
            _name_rows(table, sheets.named_by.get(table.name, ()))
        _separate_headings(table)
        listed.mark(table, sheets.listed.get(table.name))


class _Walk:
    """Collects the columns and child tables of one table."""

    def __init__(
        self,
        layout: Layout,
        table: Table,
        depth: int,
        subpart: str,
        trail: tuple[str, ...],
    ) -> None:
        self.layout, self.table, self.catalog = layout, table, layout.catalog
        self.depth, self.subpart, self.trail = depth, subpart, trail

    def part(self, cls: type[Any], path: tuple[Step, ...], at: tuple[str, ...]) -> Part:
        shape = describe(cls)
        label = naming.capitalized(" ".join([*map(naming.plain, at), "element"]))
        presence = Column("/".join((*at, "")), label, "presence", in_template=False)
        presence.note = "Keeps an element that has nothing in it."
        part = Part(shape, presence)
        for field in (*filter(None, [shape.text]), *shape.elements, *shape.attributes):
            self._place(part, field, (*path, (shape, field)), at)
        self.table.columns.append(presence)
        units = tuple(part.columns[f] for f in shape.attributes if _is_unit(f))
        for field, column in part.columns.items():
            if field.name in AMOUNTS:
                column.unit_columns = units
            if column.holds_number and column.value.kind != "integer":
                column.unit = advice.unit_of(column, self.catalog)
        return part

    def _place(
        self, part: Part, field: Field, path: tuple[Step, ...], at: tuple[str, ...]
    ) -> None:
        if len(path) > 1 and path[-2][1].name == HOLDER:
            self.layout.subparts[re.sub("(?i)^subpart", "", field.xml_name)] = field
            self.layout._holder = path[:-1]
            return
        here = (*at, field.xml_name) if field.xml_name else at
        # An element within itself, or a name that stands twice, gets no cells.
        is_endless = any(field.target is shape.cls for shape, _ in path)
        if is_endless or "/".join(here) in (c.key for c in part.columns.values()):
            return
        if field.value is not None:
            named = (*at, "UnitOfMeasure") if _is_unit(field) else here
            label = naming.heading(named, self.catalog)
            if _is_unit(field) and sum(map(_is_unit, part.shape.attributes)) > 1:
                label = naming.heading(here, self.catalog).replace("uom", "unit")
            role = "list" if field.is_list else "value"
            column = Column("/".join(here), label, role, field.value)  # type: ignore[arg-type]
            advice.advise(column, path, self.depth, self.layout.year, self.catalog)
            part.columns[field] = column
            self.table.columns.append(column)
            return
        sheets = self.catalog.of(self.subpart)
        is_folded = field.xml_name in sheets.folded
        if is_folded or not field.is_list:
            part.parts[field] = self.part(field.model, path, here)
        # A report has one facility.
        if field.is_list and len(path) > 1:
            trail = (*self.trail, *at, *(["More"] * is_folded), field.xml_name)
            name, noun = naming.sheet(sheets, trail)
            child = part.tables[field] = Table(name, self.table, noun)
            child.stands_for = (field.xml_name,)
            child.in_template = self.table.in_template and not is_folded
            self.layout._lay_out(child, field.model, path, self.subpart, trail)
            if noun == name:  # The name may be cut, so say which element is meant.
                first = next((c for c in child.columns if c.in_template), None)
                if first:
                    first.note += f" Each row here is one {'/'.join(trail)}."
            self.table.children.append(child)


def _shorten(form: Table, tables: list[Table]) -> None:
    """A template has the short sheets alone."""
    for long in form.children:
        long.in_template = False
    form.children += tables
    for table in (table for top in tables for table in top.walk()):
        own, table.columns = table.columns, []
        _refer_upwards(table)
        table.columns += own
        if table.children:
            _name_rows(table, tuple(column.key for column in table.names))
        listed.mark(table, None)


def _is_unit(field: Field) -> bool:
    return field.role == "attribute" and bool(re.search("UOM|Units", field.xml_name))


def _refer_upwards(table: Table) -> None:
    parent = table.parent
    if parent is None or parent.is_form:
        return
    for above in (*parent.references, parent):
        note = f"The row of {above.name} that this belongs to, by its name or label."
        column = Column(f"^{above.name}", above.noun, "parent", note=note)
        column.need = Need.REQUIRED
        table.references[above] = column
        table.columns.append(column)


def _name_rows(table: Table, named_by: tuple[str, ...]) -> None:
    texts = [
        column
        for column in table.columns
        if column.role == "value" and column.value.kind == "string"
        if _NAME.search(column.key) and not column.value.allowed
    ]
    texts.sort(key=lambda column: not column.key.endswith("UnitName"))
    keys = {column.key: column for column in table.columns}
    names = [keys[key] for key in named_by if key in keys]
    names = names or texts[:1]
    note = (
        "What other sheets call this row, if it has no name of its own. Not reported."
    )
    label = Column(LABEL, LABEL, "label", note=note, in_template=not names)
    table.columns.insert(len(table.references), label)
    table.names = (label, *names)


def _separate_headings(table: Table) -> None:
    """Columns whose headings read alike go by their paths instead."""
    counts = Counter(naming.fold(column.label) for column in table.columns)
    for column in table.columns:
        if counts[naming.fold(column.label)] > 1 and column.role in ("value", "list"):
            column.label = f"Element {column.key}"


def _separate_sheet_names(form: Table) -> None:
    seen = set()
    for table in form.walk():
        while naming.fold(table.name) in seen:
            table.name = naming.marked(table.name, [table.name])
        seen.add(naming.fold(table.name))
