"""Tell what a file is by its content, whatever its name."""

import re
import zipfile
from collections.abc import Iterator
from enum import StrEnum
from itertools import islice
from typing import IO

from ghgrp._base.limits import MAX_UNZIPPED_BYTES, MAX_ZIP_DEPTH
from ghgrp_generator._surface import ZIP_FAULTS, open_zip

ROOT = b"GHG"
ZIP_MARKS = (b"PK\x03\x04", b"PK\x05\x06")


class Kind(StrEnum):
    """What ghgrp writes."""

    REPORT = "an XML report"
    UPLOAD = "an upload zip"
    WORKBOOK = "a workbook"
    PAGE = "an HTML page"
    TABLE = "a table of emissions"


CSV_FILE = "a CSV file"
DAMAGED_ZIP = "a damaged zip"
PLAIN_TEXT = "a text file"

_HEAD = 2**16
_MARKS = {
    b"PAR1": Kind.TABLE,
    b"%PDF": "a PDF document",
    b"\xd0\xcf\x11\xe0": "an old or encrypted Excel or Word file",
}
PROLOG = rb"(?:\s++|<\?.*?\?>|<!--.*?-->)*+"
_TEXTS = {
    PROLOG + rb"(?i:<(?:!doctype\s+)?html\b)": Kind.PAGE,
    PROLOG + rb"<[!\w]": "an XML file that is no report",
    rb'\s*\{.*"(?i:about|facility)"\s*:\s*[{[]': Kind.WORKBOOK,
    rb'\s*(?:\{\s*"|\[\s*[{["\d])': "a JSON file that is no workbook",
    rb"(?=[^\n]*\bfacility_id\b)[^\n]*\bmetric_tons\b": Kind.TABLE,
    rb".*?[\x01-\x08\x0e-\x19]": "a file of another program",
    rb"[^\r\n]*[,;\t|][^\r\n]*[\r\n]": CSV_FILE,
}
_FIRST_TAG = re.compile(
    PROLOG + rb"<(?:!DOCTYPE\s+)?(?:[\w.-]+:)?([^\s/>]+)", re.DOTALL
)
_ROOT = re.compile(rb"<(?:[\w.-]+:)?GHG[\s>]")


def root_name(xml: bytes) -> bytes:
    found = _FIRST_TAG.match(xml)
    return found[1] if found else b""


def kind_of(stream: IO[bytes], root: bytes = ROOT) -> str | None:
    """A `Kind`, or words for any other file. None if it holds nothing."""
    head = stream.read(_HEAD)
    if head.startswith(ZIP_MARKS):
        try:
            with open_zip(stream, as_a_whole=False) as archive:
                return _kind_of_zip(archive)
        except ZIP_FAULTS:
            return DAMAGED_ZIP
    for mark, kind in _MARKS.items():
        if head.startswith(mark):
            return kind
    text = _searchable(head)
    if not text.strip() and len(head) < _HEAD:
        return None
    if root_name(text) == root:
        return Kind.REPORT
    found = (kind for start, kind in _TEXTS.items() if re.match(start, text, re.DOTALL))
    return next(found, PLAIN_TEXT)


def _kind_of_zip(archive: zipfile.ZipFile) -> str | None:
    if is_office_document(archive):
        is_excel = any(name.lower().startswith("xl/") for name in archive.namelist())
        return Kind.WORKBOOK if is_excel else "an office document"
    if holds_many_reports(archive):
        return "a zip of several reports"
    if any(reports_in(archive)):
        return Kind.UPLOAD
    return "a zip without a report" if archive.namelist() else None


def is_office_document(archive: zipfile.ZipFile) -> bool:
    marks = ("[content_types].xml", "mimetype")
    return any(entry.filename.lower() in marks for entry in archive.infolist())


def is_litter(name: str) -> bool:
    """Hidden files, Office's lock files, and what a file manager leaves behind."""
    return name.startswith((".", "~$")) or name.lower() in (
        "__macosx",
        "desktop.ini",
        "thumbs.db",
    )


def entries(archive: zipfile.ZipFile, *suffixes: str) -> Iterator[zipfile.ZipInfo]:
    for entry in archive.infolist():
        name = entry.filename.replace("\\", "/")
        if name.lower().endswith(suffixes) and not (
            name.startswith("__MACOSX/")
            or name.rpartition("/")[2].startswith(("._", "~$"))
        ):
            yield entry


def reports_in(archive: zipfile.ZipFile) -> Iterator[zipfile.ZipInfo]:
    """An attachment may be XML too. An entry that cannot be read may be a report."""
    for entry in entries(archive, ".xml"):
        try:
            with archive.open(entry) as stream:
                head = stream.read(2**14)
                if not _ROOT.search(_searchable(head)):  # behind a long comment?
                    head += stream.read(2**20)
                    if root_name(_searchable(head)) != ROOT:
                        continue
        except ZIP_FAULTS:
            pass
        yield entry


def attachments_of(upload: IO[bytes]) -> set[str]:
    """Their names, without folders. A damaged zip has none."""
    try:
        with open_zip(upload, as_a_whole=False) as archive:
            others = set(entries(archive, "")).difference(reports_in(archive))
    except ZIP_FAULTS:
        return set()
    names = (re.split(r"[/\\]", entry.filename)[-1] for entry in others)
    return {name for name in names if name and not is_litter(name)}


def holds_many_reports(archive: zipfile.ZipFile) -> bool:
    """Whether this is a collection of reports or uploads, and not itself an upload."""
    if is_office_document(archive):
        return False
    own = len(list(islice(reports_in(archive), 2)))
    if own:  # a failed download leaves an empty file, which is no attachment
        own += any(not entry.file_size for entry in entries(archive, ".xml"))
    inner = entries(archive, ".zip")
    return own > 1 or any(not own or _may_hold_report(archive, each) for each in inner)


def _may_hold_report(
    archive: zipfile.ZipFile, entry: zipfile.ZipInfo, depth: int = 1
) -> bool:
    """One that cannot be looked into must be named, not taken for an attachment."""
    if entry.file_size > MAX_UNZIPPED_BYTES or depth > MAX_ZIP_DEPTH:
        return True
    try:
        with archive.open(entry) as stream, open_zip(stream, as_a_whole=False) as inner:
            return any(reports_in(inner)) or any(
                _may_hold_report(inner, each, depth + 1)
                for each in entries(inner, ".zip")
            )
    except ZIP_FAULTS:
        return True


def _searchable(head: bytes) -> bytes:
    """Without its zero bytes and byte-order mark, UTF-16 reads as ASCII does."""
    return head.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xfe\xff")
