"""The zip for e-GGRT: a report, and the files that it names."""

import io
import zipfile
from collections.abc import Iterator
from pathlib import Path, PureWindowsPath

from lxml import etree

from ghgrp._base.findings import Finding
from ghgrp._base.limits import MAX_FILE_BYTES
from ghgrp._schemas.model.lexical import quoted
from ghgrp._workbook.grid import Spot
from ghgrp._workbook.rows.reading import Book

# The rule that asks for the zip, which a zip has no need of.
UNZIPPED = "x-attachment-unchecked"


def zipped(xml: bytes, output: Path, book: Book, findings: list[Finding]) -> bytes:
    """Each file that cannot be attached is an error in `findings`."""
    entries = {f"{output.stem}.xml": xml}
    folders = _folders(book, output)
    for name in dict.fromkeys(_named_files(xml)):
        try:
            path = PureWindowsPath(name)
            data = _content(path, folders)
            if entries.setdefault(path.name, data) != data:
                raise ValueError("shares its name with another in the zip. Rename it")
        except (OSError, ValueError) as error:
            is_unread = isinstance(error, OSError)
            cause = f"cannot be read ({error})" if is_unread else error
            message = f"The attachment {quoted(name)} {cause}"
            findings.append(_cell_of(name, book).error("workbook-attachment", message))
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, data in entries.items():
            # Without the time of day, the same workbook gives the same bytes.
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return stream.getvalue()


def _named_files(xml: bytes) -> Iterator[str]:
    for element in etree.fromstring(xml).iter("{*}*"):
        if _names_a_file(str(element.tag)) and (name := (element.text or "").strip()):
            yield name


def _names_a_file(element: str) -> bool:
    return element.lower().endswith("filename")


def _folders(book: Book, output: Path) -> list[Path]:
    """Where attachments lie: beside the workbook, or among its CSV files."""
    source = Path(book.file or output).absolute()
    return [source, source.parent] if source.is_dir() else [source.parent]


def _content(name: PureWindowsPath, folders: list[Path]) -> bytes:
    for folder in folders:
        path = folder.joinpath(*name.parts).resolve()
        if (
            name.anchor
            or ".." in name.parts
            or not path.is_relative_to(folder.resolve())
        ):
            raise ValueError(
                "lies outside the workbook's folder. Copy it there, and give its name alone"
            )
        if path.is_file():
            if not 0 < path.stat().st_size <= MAX_FILE_BYTES:
                raise ValueError("is empty, or too large for an upload. Replace it")
            return path.read_bytes()
    raise ValueError(f"is not in {folders[0]}. Put it there, or correct the name")


def _cell_of(name: str, book: Book) -> Spot:
    cells = (
        row.spot(column)
        for form in book.forms()
        for row in form.walk()
        for column, value in row.values.items()
        if _names_a_file(column.key) and str(value).strip() == name
    )
    return next(cells, Spot(book.file))
