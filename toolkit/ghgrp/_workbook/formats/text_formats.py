"""Sheets as CSV files, as JSON and as plain Python data."""

import codecs
import csv
import io
import json
import re
from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Decimal
from pathlib import Path

from ghgrp._workbook.cells import numbers
from ghgrp._workbook.formats.room import Room
from ghgrp._workbook.grid import (
    FORM_HEADINGS,
    Page,
    Raw,
    Sheet,
    Unreadable,
    as_text,
    exact,
    refusal,
)
from ghgrp._workbook.layout.vocabulary import OWN_NOTES

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LINE = re.compile(r"[^\r\n]*+(?:\r\n?|\n)|[^\r\n]++")
_DELIMITERS = ",;\t|"
_DECLARED_DELIMITER = re.compile(r'"?sep=([,;\t|])"?[,;\t|]*(\r\n|\r|\n)', re.I)
# Bytes that are letters in Mac and DOS code pages, and rare signs in Windows-1252.
_FOREIGN_BYTES = re.compile(rb"[\x81-\x84\x86-\x90\x98\x9a-\x9f]")
_UTF8_SEQUENCE = re.compile(rb"[\xc2-\xc5][\x80-\xbf]|\xe2[\x80-\xbf]{2}")


def _decode(path: Path, data: bytes) -> str:
    fix = (
        "save it as CSV UTF-8" if path.suffix.lower() == ".csv" else "save it as UTF-8"
    )
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if marked is None and b"\0" in data:
        raise refusal(path, f"the file is not plain text; {fix}")
    try:
        return data.decode(marked or "utf-8")
    except UnicodeDecodeError as error:
        if marked or _FOREIGN_BYTES.search(data) or _UTF8_SEQUENCE.search(data):
            line = data.count(b"\n", 0, error.start) + 1
            cause = "the text is neither clean Unicode nor plainly Windows-1252"
            raise refusal(path, f"{cause}; {fix}", line) from error
    return data.decode("cp1252")


def _delimiter(text: str) -> str:
    """The sign that splits most lines alike, by its count outside quotes."""
    lines = re.sub(r'"[^"]*"', "", text[:20000]).splitlines()[:50]

    def score(sign: str) -> tuple[int, int, int]:
        counts = [line.count(sign) for line in lines if sign in line]
        return len(counts), max(map(counts.count, counts), default=0), sum(counts)

    return max(_DELIMITERS, key=score)


def read_csv(path: Path, data: bytes, room: Room) -> Sheet:
    text = _decode(path, data).rstrip("\x1a")
    declared = _DECLARED_DELIMITER.match(text)
    delimiter = declared[1] if declared else _delimiter(text)
    sheet = Sheet(path.stem.replace("_", " "), str(path), [], "csv", delimiter != ",")
    # The limit is global to the csv module, so it is only ever raised.
    csv.field_size_limit(max(csv.field_size_limit(), len(text)))
    reader = csv.reader(
        (line[0] for line in _LINE.finditer(text)),  # StringIO takes 4 bytes a letter
        delimiter=delimiter,
        skipinitialspace=True,
        strict=True,
    )
    number = 0
    try:
        for number, fields in enumerate(reader, 1):
            cells: dict[int, Raw] = {
                column: field for column, field in enumerate(fields) if field.strip()
            }
            if cells and not (declared and number == 1):
                room.take_row(len(cells), path)
                sheet.rows.append((number, cells))
    except csv.Error as error:
        cause = f"a quotation mark is unclosed or misplaced ({error})"
        fix = "mend it, or save the sheet as CSV again"
        raise refusal(path, f"{cause}; {fix}", number + 1) from error
    if delimiter == ",":
        _refuse_split_numbers(path, sheet)
    return sheet


def _refuse_split_numbers(path: Path, sheet: Sheet) -> None:
    """An unquoted 12,240 before a column of notes would read as 12."""
    notes: set[int] = set()
    for number, cells in sheet.rows:
        for column in notes:
            joined = f"{cells.get(column - 1)},{cells.get(column)}".strip()
            if re.fullmatch(r"[+-]?[1-9][0-9]{0,2},[0-9]{3}(\.[0-9]*)?", joined):
                cause = (
                    f"the comma in {joined} splits it between its cell and the notes"
                )
                raise refusal(
                    path, f"{cause}; remove the comma, or reword the note", number
                )
        if not notes:
            notes = {
                at
                for at, cell in cells.items()
                if str(cell).strip().lower() in OWN_NOTES
            }


def render_csv(page: Page) -> bytes:
    stream = io.StringIO()
    # With one column, nothing else shows that a semicolon in it is not the delimiter.
    is_narrow = len(page.headings) == 1
    writer = csv.writer(
        stream, quoting=csv.QUOTE_ALL if is_narrow else csv.QUOTE_MINIMAL
    )
    if page.is_form:
        writer.writerow(FORM_HEADINGS)
        for heading, value in zip(page.headings, page.rows[0], strict=True):
            writer.writerow([heading.text, as_text(value), heading.note])
        writer.writerows(["", "", remark] for remark in page.remarks)
    else:
        writer.writerow(heading.text for heading in page.headings)
        writer.writerows(map(as_text, row) for row in page.rows)
    # Without the byte-order mark, Excel reads UTF-8 as Windows-1252.
    return stream.getvalue().encode("utf-8-sig")


def render_json(pages: Sequence[Page]) -> bytes:
    """Numbers are strings, so that no reader turns them into floats."""
    book: dict[str, object] = {}
    for page in pages:
        names = [heading.text.removesuffix(" *") for heading in page.headings]
        rows = [
            {
                n: None if v is None else as_text(v)
                for n, v in zip(names, row, strict=True)
            }
            for row in page.rows or [[None] * len(names)]
        ]
        book[page.name] = rows[0] if page.is_form else rows
    return (json.dumps(book, indent=2, ensure_ascii=False) + "\n").encode()


def read_json(path: Path, data: bytes) -> list[Sheet]:
    room = Room()

    def without_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
        room.take_row(sum(value is not None for _, value in pairs), path)
        found: dict[str, object] = {}
        for key, value in pairs:
            if key in found:
                raise refusal(path, f"{key!r} is given twice in one object; keep one")
            found[key] = value
        return found

    try:
        book = json.loads(
            _decode(path, data),
            parse_float=Decimal,
            parse_int=Decimal,
            object_pairs_hook=without_repeats,
        )
    except json.JSONDecodeError as error:
        raise refusal(path, f"not valid JSON: {error.msg}", error.lineno) from error
    except (RecursionError, ArithmeticError) as error:
        cause = "the JSON is nested too deeply or holds a number that is out of range"
        raise refusal(path, cause) from error
    return read_data(book, str(path))


def read_data(book: object, file: str | None) -> list[Sheet]:
    """Sheets from {name: row} and {name: [row, ...]}, a row being {heading: value}."""
    shape = "a mapping of headings to values, or a list of such rows"
    if not isinstance(book, Mapping):
        raise refusal(file, f"expected a mapping of sheet names, each to {shape}")
    sheets = []
    for name, content in book.items():
        rows = [content] if isinstance(content, Mapping) else content
        if not isinstance(rows, list | tuple) or not all(
            isinstance(row, Mapping) for row in rows
        ):
            raise refusal(file, f"sheet {name!r} must be {shape}")
        sheet = Sheet(str(name), file, [], "data")
        columns: dict[str, int] = {}
        for number, row in enumerate(rows, 1):
            cells = {
                columns.setdefault(str(heading), len(columns)): raw
                for heading, value in row.items()
                if (raw := _raw(value)) is not None
            }
            if cells:
                sheet.rows.append((number, cells))
        if columns:
            sheet.rows.insert(0, (0, dict(enumerate(columns))))
        sheets.append(sheet)
    return sheets


def _raw(value: object) -> Raw | None:
    if isinstance(value, str):
        return value if value.strip() else None
    if value is None or isinstance(value, bool | date):
        return value
    try:
        if isinstance(value, float):
            return numbers.from_float(float(value))
        if isinstance(value, int | Decimal):
            return numbers.without_noise(numbers.within_limit(Decimal(value)))
    except ValueError as error:
        return Unreadable(str(error))
    if isinstance(value, list | tuple) and all(isinstance(v, str | int) for v in value):
        return _several([_raw(item) for item in value])
    return Unreadable(
        f"a {type(value).__name__} is no cell value; give text or a number"
    )


def _several(items: list[Raw | None]) -> Raw | None:
    for item in items:
        if isinstance(item, Unreadable):
            return item
    texts = [str(item) for item in items if item is not None]
    return ";".join(exact(t) if re.search("[;\n]", t) else t for t in texts) or None
