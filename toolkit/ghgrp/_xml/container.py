"""Get the XML out of what the user gave: the file itself, or an upload zip."""

import io
import posixpath
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from ghgrp._base.files import read_limited, too_large
from ghgrp._base.findings import ReportError, refusal
from ghgrp._base.kinds import ZIP_MARKS, entries, is_office_document, reports_in
from ghgrp._base.limits import MAX_FILE_BYTES, MAX_UNZIPPED_BYTES
from ghgrp_generator._surface import ZIP_FAULTS, open_zip

_BUILD = "Turn a workbook into a report with `ghgrp build`."
_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": f"an old or encrypted Excel or Word file. {_BUILD}",
    b"%PDF": "a PDF document. Give the report's XML file.",
    b"\x1f\x8b": "compressed with gzip. Unpack it first.",
    b"{\\rtf": "rich text (RTF). Save it as plain text.",
}


class Upload(NamedTuple):
    xml: bytes
    attachments: tuple[str, ...] | None  # None: not a zip, so they are unknown


def unpack(data: bytes) -> Upload:
    if len(data) > MAX_FILE_BYTES:
        raise too_large("The file", MAX_FILE_BYTES)
    for mark, what in _OTHER_FORMATS.items():
        if data.startswith(mark):
            raise refusal("file-not-xml", f"This is not XML but {what}")
    if not data.startswith(ZIP_MARKS):
        return Upload(data, None)
    with reading_zip(), open_zip(io.BytesIO(data)) as archive:
        return _from_zip(archive)


@contextmanager
def reading_zip() -> Iterator[None]:
    try:
        yield
    except ReportError:
        raise
    except ZIP_FAULTS as error:
        raise refusal(
            "file-zip",
            f"The zip cannot be read ({error}). Make it again, without a password.",
        ) from None


def _from_zip(archive: zipfile.ZipFile) -> Upload:
    if is_office_document(archive):
        raise refusal(
            "file-not-xml",
            f"This is not XML but an Excel workbook or other office document. {_BUILD}",
        )
    reports = list(entries(archive, ".xml"))
    if len(reports) > 1:
        reports = list(reports_in(archive))
    if len(reports) != 1:
        names = ", ".join(entry.filename for entry in reports[:5])
        found = f"{len(reports)} ({names})" if reports else "none"
        raise refusal(
            "file-zip",
            f"An upload zip holds one XML report, but this one holds {found}. "
            "Zip one report with its attachments.",
        )
    (report,) = reports
    with archive.open(report) as stream:
        xml = read_limited(stream, MAX_UNZIPPED_BYTES, f"Unzipped, {report.filename}")
    # An empty file is no attachment.
    others = (
        entry.filename
        for entry in entries(archive, "")
        if entry is not report and entry.file_size
    )
    names_alone = (posixpath.basename(name.replace("\\", "/")) for name in others)
    return Upload(xml, tuple(filter(None, names_alone)))
