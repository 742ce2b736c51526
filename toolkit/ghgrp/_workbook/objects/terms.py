"""Word a rule's message with headings and sheets, for those who never see the XML."""

import re
from collections.abc import Iterator
from functools import lru_cache

from ghgrp._workbook.layout.catalog import Catalog
from ghgrp._workbook.layout.naming import capitalized, words
from ghgrp._workbook.layout.short import short_terms
from ghgrp._workbook.table import Part, Table

# Quoted text is the user's own, and a name of one word reads well as it is.
_QUOTE_OR_ELEMENT = re.compile(
    r"""(?<!\w)(?:'[^']*'|"[^"]*")|(^|(?<=\. ))?\b((?:is)?[A-Z]\w*[a-z]\w*)"""
)
_BARE_ROW = re.compile(r"(?:(?<=Add )|(?<=, )|(?<= or ))row on ")


def in_sheet_terms(
    message: str, form: Table, catalog: Catalog, *, is_short: bool = False
) -> str:
    terms = _terms(form, catalog) | (short_terms(form) if is_short else {})

    def term(match: re.Match[str]) -> str:
        if match[2] not in terms or match[2][1:].islower():
            return match[0]
        found, starts_sentence = terms[match[2]], match[1] is not None
        if starts_sentence and found.split()[0] == "row":
            return f"This {found}"
        return capitalized(found) if starts_sentence else found

    return _BARE_ROW.sub("a row on ", _QUOTE_OR_ELEMENT.sub(term, message))


@lru_cache(maxsize=64)
def _terms(form: Table, catalog: Catalog) -> dict[str, str]:
    found: dict[str, str] = {}
    wrappers: dict[str, str] = {}
    for table in form.walk():
        if table.part is not None:
            # An element without a word of its own is known by its row.
            for field in () if table.is_form else table.part.parts:
                is_shared = field.xml_name in wrappers
                wrappers[field.xml_name] = (
                    "row" if is_shared else f"row on {table.name}"
                )
            # The usual sheets come before those for a folded element's repeats.
            found = dict(_named(table.part, catalog)) | found
    return wrappers | {name: term for name, term in found.items() if term}


def _named(part: Part, catalog: Catalog) -> Iterator[tuple[str, str]]:
    for field in (*part.columns, *part.parts):
        yield field.xml_name, words(field.xml_name, catalog)
    for inner in part.parts.values():
        yield from _named(inner, catalog)
    for field, table in part.tables.items():
        if field not in part.parts:
            yield field.xml_name, f"row on {table.name}"
