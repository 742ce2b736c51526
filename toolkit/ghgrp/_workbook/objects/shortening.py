"""Subparts on short sheets: which a workbook has, and which an export can have."""

from dataclasses import replace
from typing import Any

from ghgrp._base.findings import has_errors
from ghgrp._workbook.layout.short import Short, is_short
from ghgrp._workbook.objects.assembly import Assembly, holder_of, subparts_of
from ghgrp._workbook.rows.reading import Book, blank
from ghgrp._workbook.table import Record
from ghgrp._workbook.worksheet import Worksheet
from ghgrp._xml.writer import render
from ghgrp_calc._surface import calculation


def in_use(book: Book, report: Any) -> list[tuple[Short, Any]]:
    """Each subpart of a built report that came from short sheets."""
    return [
        (short, subpart)
        for letters, subpart in subparts_of(report, book.layout)
        if (short := book.layout.catalog.of(letters).short)
        and letters in book.subparts
        and is_short(book.subparts[letters])
    ]


def shorten(book: Book, report: Any, *, exactly: bool) -> None:
    """With `exactly`, only where building the short rows gives the very same subpart."""
    for letters in book.subparts:
        short = book.layout.catalog.of(letters).short
        if short is None:
            continue
        with calculation():
            if not exactly or _comes_back(book, letters, short, report):
                book.subparts[letters] = _condensed(book, letters, short)
        if not exactly:
            short.outdate(book.subparts[letters])


def _condensed(book: Book, letters: str, short: Short) -> Record:
    long = book.subparts[letters]
    form = blank(long.table)
    if any(table.part is None for table in form.table.children):
        short.condense(long, form, book.layout.year)
    replaced = {element for table in form.children for element in table.stands_for}
    for table, rows in long.children.items():
        if replaced.isdisjoint(table.stands_for):
            form.children[table] = rows
    return form


def _comes_back(book: Book, letters: str, short: Short, report: Any) -> bool:
    form = _condensed(book, letters, short)
    work = Worksheet([], book.layout.year, corrects=False)
    if figures := book.layout.catalog.of(letters).figures:
        figures(form, work)
    if has_errors(work.findings):
        return False
    rebuilt = Assembly(replace(book, subparts={letters: form})).report
    holder, name = holder_of(rebuilt, book.layout), book.layout.subparts[letters].name
    short.withhold(getattr(holder, name))
    # As text, in which 1.0 and 1.00 differ.
    text = render(rebuilt)
    setattr(holder, name, getattr(holder_of(report, book.layout), name))
    return text == render(rebuilt)
