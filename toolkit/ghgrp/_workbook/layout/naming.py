"""Names of sheets and columns.

A name follows from the element's path alone, so that it is the same under every schema.
"""

import hashlib
import re
from collections.abc import Sequence
from unicodedata import normalize

from ghgrp._workbook.layout.catalog import Catalog, Sheets
from ghgrp._workbook.layout.vocabulary import JOINED, SPELLINGS
from ghgrp_generator._surface import field_name

_LONGEST_SHEET_NAME = 31
_FILLER = re.compile(
    r"^(is|sub ?part \w\w?( reporting)?) | (indicator|(row )?details)$"
)
_QUOTE_OR_ELEMENT = re.compile(
    r"(?<!\w)'[^']*'|\b(?!mmBtu)(?=\w*([a-z]\d*[A-Z]|\d[A-Z][a-z]))\w+"
)


def fold(name: str) -> str:
    """A sheet's name or a heading, without what people vary: case, spaces, signs."""
    return re.sub(r"[\W_]+", "", normalize("NFKC", name).casefold())


def plain(xml_name: str) -> str:
    """An element's name in words."""
    spaced = _FILLER.sub("", field_name(xml_name).replace("_", " ").strip())
    for apart, together in JOINED.items():
        spaced = re.sub(rf"\b{apart}\b", together, spaced)
    return " ".join(SPELLINGS.get(word, word) for word in spaced.split())


def words(xml_name: str, catalog: Catalog) -> str:
    return catalog.words[xml_name] if xml_name in catalog.words else plain(xml_name)


def spoken(condition: str, catalog: Catalog) -> str:
    """A condition of the rules, with its element names as the headings have them."""
    return _QUOTE_OR_ELEMENT.sub(
        lambda match: (match[1] and words(match[0], catalog)) or match[0], condition
    )


def capitalized(text: str) -> str:
    return text[:1].upper() + text[1:]


def heading(path: Sequence[str], catalog: Catalog) -> str:
    steps = (words(step, catalog) for step in path)
    return capitalized(": ".join(filter(None, steps)) or "value")


def sheet(sheets: Sheets, path: Sequence[str]) -> tuple[str, str]:
    """The sheet of a repeating element below a subpart, and the noun for a row."""
    subpart = sheets.letters
    for ending in "/".join(path[-2:]), path[-1]:
        if ending in sheets.names and "More" not in path:
            name, noun = sheets.names[ending]
            return f"{subpart} {name}".strip(), noun
    if tuple(path) == ("GHGasInfoDetails",):
        return f"{subpart} Gas totals", ""
    own = f" {subpart.lower()} "
    named = [f" {plain(step)} ".replace(own, " ").strip() for step in path]
    steps = [step for step in dict.fromkeys(named) if step not in ("", "forms")]
    name = f"{subpart} {capitalized(', '.join(steps) or 'forms')}".strip()
    if len(name) > _LONGEST_SHEET_NAME:
        name = marked(f"{subpart} {capitalized(steps[-1])}".strip(), path)
    return name, name


def marked(name: str, path: Sequence[str]) -> str:
    """A name cut to fit, with a mark that tells it from others cut alike."""
    mark = hashlib.sha256("/".join(path).encode()).hexdigest()[:3]
    whole_words = f"{name} "[: _LONGEST_SHEET_NAME - 3].rpartition(" ")[0]
    return f"{whole_words.rstrip(',')} {mark}"


def subpart_of(sheet_name: str) -> str:
    """The letters that a sheet's name starts with, if it belongs to a subpart."""
    match = re.match(r"\W*(sub ?part[\W_]*)?([a-z]{1,2})(?![a-z])", sheet_name.lower())
    return match[2].upper() if match else ""
