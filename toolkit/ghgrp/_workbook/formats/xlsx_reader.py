"""Read the cells of an Excel workbook.

openpyxl shows either a cell's formula or its saved result, hides merged cells when it
streams, and pads sparse sheets without limit. So the parts are walked here, once, and
openpyxl supplies the knowledge of number formats and dates.
"""

import posixpath
import re
from collections.abc import Iterator
from datetime import date, datetime
from decimal import Decimal
from io import BytesIO
from pathlib import Path
from typing import Any
from urllib.parse import unquote
from zipfile import ZipFile

from lxml import etree
from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format
from openpyxl.utils.cell import column_index_from_string
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

from ghgrp._base.findings import ReportError
from ghgrp._base.limits import MAX_UNZIPPED_BYTES
from ghgrp._workbook.cells import numbers
from ghgrp._workbook.formats.room import Room, too_large
from ghgrp._workbook.grid import Percent, Raw, Sheet, Unreadable, refusal
from ghgrp._xml.syntax import TOO_LONG
from ghgrp_generator._surface import ZIP_FAULTS, open_zip

# The format that keeps the zeros of 100.0, which a spreadsheet's number cannot.
_KEPT_ZEROS = re.compile(r"0\.(0+)#{6}")
_REFERENCE = re.compile(r"([A-Z]{1,3})([0-9]{1,7})")
_QUOTED_IN_FORMAT = re.compile(r'"[^"]*"|[\\_*].')
_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_NO_RESULT = Unreadable(
    "the formula has no saved result; open the workbook in Excel, let it calculate "
    "and save it, or type the value"
)
_UNZIPS_TO = f"it unzips to more than {MAX_UNZIPPED_BYTES // 2**20} MiB"
_MOST_TAGS_AT_ONCE = 1_000_000  # a full row of Excel's has a tenth of that
_DAMAGE = (*ZIP_FAULTS, etree.XMLSyntaxError, LookupError, ValueError)


def read(path: Path, data: bytes) -> list[Sheet]:
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise refusal(
            path,
            "the file is an old .xls workbook or has a password; "
            "save it as .xlsx without one",
        )
    try:
        with open_zip(BytesIO(data)) as archive:
            if sum(part.file_size for part in archive.infolist()) > MAX_UNZIPPED_BYTES:
                raise too_large(path, _UNZIPS_TO)
            return _Workbook(path, archive).sheets()
    except ReportError:
        raise
    except _DAMAGE as error:
        if isinstance(error, etree.XMLSyntaxError):
            if TOO_LONG.search(error.msg or ""):
                raise too_large(path, "one text is longer than 10 MB") from None
            if error.code == etree.ErrorTypes.ERR_NO_MEMORY:
                raise MemoryError from None
        raise refusal(
            path,
            f"the file is damaged or is not an .xlsx workbook ({str(error)[:100]}); "
            "open it in Excel and save it as .xlsx",
        ) from error


def _text(item: etree._Element) -> str:
    """The text of a string item, whose phonetic guides are not part of it."""
    runs = (*item.iterfind("{*}t"), *item.iterfind("{*}r/{*}t"))
    return _unescape("".join(run.text or "" for run in runs))


def _unescape(text: str) -> str:
    """The escapes are UTF-16 code units, so one character may take two."""
    if "_x" not in text:
        return text
    units = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
    return units.encode("utf-16", "surrogatepass").decode("utf-16", "surrogatepass")


def _part_key(name: str) -> str:
    """Part names are URIs, compared without regard to letter case."""
    return unquote(name).replace("\\", "/").lstrip("/").lower()


def _position(reference: str) -> tuple[int, int]:
    match = _REFERENCE.fullmatch(reference)
    if match is None:
        raise ValueError(f"{reference!r} is not a cell")
    return int(match[2]), column_index_from_string(match[1]) - 1


class _Workbook:
    def __init__(self, path: Path, archive: ZipFile) -> None:
        self.path = path
        self.archive = archive
        self.parts = {_part_key(name): name for name in archive.namelist()}
        self.room = Room()
        self.strings: list[str] = []
        self.formats: list[str] = []
        self.epoch = WINDOWS_EPOCH
        self.uncalculated = False
        self.text_left = MAX_UNZIPPED_BYTES

    def sheets(self) -> list[Sheet]:
        main = dict(self._links("").values())["officeDocument"]
        links = self._links(main)
        parts = dict(links.values())
        if "sharedStrings" in parts:
            items = self._elements(parts["sharedStrings"], "si")
            self.strings = [_text(item) for item in items]
        if "styles" in parts:
            self._read_formats(parts["styles"])
        names: dict[str, str] = {}
        for element in self._elements(main, "workbookPr", "calcPr", "sheet"):
            if element.get("date1904") in ("1", "true"):
                self.epoch = MAC_EPOCH
            self.uncalculated |= element.get("fullCalcOnLoad") in ("1", "true")
            for key, link in element.items():
                if str(key).endswith("}id") and links[str(link)][0] == "worksheet":
                    names[links[str(link)][1]] = element.get("name", "")
        return [self._sheet(name, part) for part, name in names.items()]

    def _elements(self, part: str, *names: str) -> Iterator[etree._Element]:
        for count, element in enumerate(self._parsed(part, names)):
            if not count and element.getroottree().docinfo.doctype:
                raise refusal(
                    self.path,
                    f"its part {part} declares a DTD, which no spreadsheet program "
                    "writes; entities are never expanded",
                )
            yield element
            element.clear()
            parent = element.getparent()
            while parent is not None and element.getprevious() is not None:
                del parent[0]

    def _parsed(self, part: str, names: tuple[str, ...]) -> Iterator[etree._Element]:
        parser: Any = etree.XMLPullParser(
            tag=[f"{{*}}{name}" for name in names],
            resolve_entities=False,
            remove_comments=True,
            remove_pis=True,
        )
        held = 0
        with self.archive.open(self.parts.get(_part_key(part), part)) as stream:
            while piece := stream.read(2**15):
                if (held := held + piece.count(b"<")) > _MOST_TAGS_AT_ONCE:
                    why = f"a row or list in {part} has more entries than Excel holds"
                    raise too_large(self.path, why)
                parser.feed(piece)
                for _, element in parser.read_events():
                    held = 0
                    yield element
        parser.close()
        yield from (element for _, element in parser.read_events())

    def _links(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and name of each part that a part refers to, by id."""
        folder, name = posixpath.split(part)
        index = posixpath.join(folder, "_rels", name + ".rels")
        links = {}
        for link in self._elements(index, "Relationship"):
            target = posixpath.normpath(posixpath.join(folder, link.get("Target", "")))
            kind = posixpath.basename(link.get("Type", ""))
            links[link.get("Id", "")] = kind, target.lstrip("/")
        return links

    def _read_formats(self, part: str) -> None:
        codes = dict(BUILTIN_FORMATS)
        for group in self._elements(part, "numFmts", "cellXfs"):
            for item in group:
                number = int(item.get("numFmtId", "0"))
                if (code := item.get("formatCode")) is not None:
                    codes[number] = code
                else:
                    self.formats.append(codes.get(number, "General"))

    def _sheet(self, name: str, part: str) -> Sheet:
        rows: dict[int, dict[int, Raw]] = {}
        merged: dict[tuple[int, int], int] = {}
        number = 0
        for element in self._elements(part, "row", "mergeCell"):
            if area := element.get("ref"):
                first, _, last = area.partition(":")
                merged[_position(first)] = _position(last or first)[0]
                continue
            number = int(element.get("r", number + 1))
            column = -1
            for cell in element.iterfind("{*}c"):
                reference = cell.get("r")
                column = _position(reference)[1] if reference else column + 1
                if (value := self._value(cell)) is not None:
                    rows.setdefault(number, {})[column] = value
            self.room.take_row(len(rows.get(number, ())), self.path)
        _fill_merged(rows, merged)
        return Sheet(name, str(self.path), sorted(rows.items()))

    def _value(self, cell: etree._Element) -> Raw | None:
        kind = cell.get("t", "n")
        text, is_formula = None, False
        for child in cell:
            tag = str(child.tag).rpartition("}")[2]
            if tag == "is":
                inline = _text(child)
                return inline if inline.strip() else None
            if tag == "v":
                text = child.text or ""
            is_formula |= tag == "f"
        # Libraries that cannot calculate save 0 and ask Excel to calculate on opening.
        placeholder = self.uncalculated and text == "0"
        if is_formula and (placeholder or text is None or (not text and kind != "str")):
            return _NO_RESULT
        if not text:
            return None
        if kind in ("s", "str"):
            text = self.strings[int(text)] if kind == "s" else _unescape(text)
            self.text_left -= len(
                text
            )  # A shared text counts in each cell that shows it.
            if self.text_left < 0:
                raise too_large(self.path, _UNZIPS_TO)
            return text if text.strip() else None
        if kind == "b":
            return text in ("1", "true")
        if kind == "e":
            return Unreadable(f"the cell shows the error {text[:20]}; mend its formula")
        style = int(cell.get("s", "0"))
        code = self.formats[style] if style < len(self.formats) else "General"
        try:
            if kind == "d":
                return datetime.fromisoformat(text)
            return self._number(float(text), code)
        except (ValueError, OverflowError):
            return Unreadable(f"the cell holds {text[:30]!r}, which is out of range")

    def _number(self, stored: float, code: str) -> Raw:
        number = numbers.from_float(stored)
        if code == "General":
            return number
        if is_date_format(code):
            moment = from_excel(stored, self.epoch)
            if isinstance(moment, date):
                return moment
            return Unreadable("the cell is formatted as a time; format it as General")
        if "%" in _QUOTED_IN_FORMAT.sub("", code):
            return Percent(number)
        kept = _KEPT_ZEROS.fullmatch(code)
        if kept and -int(number.as_tuple().exponent) < len(kept[1]) < 30:
            return Decimal(f"{number:.{len(kept[1])}f}")
        return number


def _fill_merged(
    rows: dict[int, dict[int, Raw]], merged: dict[tuple[int, int], int]
) -> None:
    """Give a name that is merged down a column to each of its rows.

    A merged number could be each row's or their total, so it is not guessed at.
    """
    if not merged:
        return
    running: dict[int, tuple[int, Raw]] = {}
    for number, cells in sorted(rows.items()):
        running = {c: run for c, run in running.items() if run[0] >= number}
        for column, (_, value) in running.items():
            cells.setdefault(column, value)
        for column, value in cells.items():
            last = merged.get((number, column), number)
            if last > number and len(running) < 100:
                if isinstance(value, Decimal | Percent):
                    value = Unreadable(
                        "the cell is merged with a number above it; unmerge the "
                        "cells and give each row its own value"
                    )
                running[column] = last, value
