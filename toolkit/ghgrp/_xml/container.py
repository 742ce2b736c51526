"""Get the XML out of what the user gave: the file itself, or an upload zip."""

import io
import posixpath
import re
import zipfile
from typing import NamedTuple

from ghgrp._base.files import read_limited, too_large
from ghgrp._base.findings import ReportError, refusal
from ghgrp._base.limits import MAX_FILE_BYTES, MAX_UNZIPPED_BYTES
from ghgrp_generator._surface import ZIP_FAULTS, open_zip

_BUILD = "Turn a workbook into a report with `ghgrp build`."
_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": f"an old or encrypted Excel or Word file. {_BUILD}",
    b"%PDF": "a PDF document. Give the report's XML file.",
    b"\x1f\x8b": "compressed with gzip. Unpack it first.",
    b"{\\rtf": "rich text (RTF). Save it as plain text.",
}
_ROOT = re.compile(rb"<(?:[\w.-]+:)?GHG[\s>]")


class Upload(NamedTuple):
    xml: bytes
    attachments: tuple[str, ...] | None  # None: not a zip, so they are unknown


def unpack(data: bytes) -> Upload:
    if len(data) > MAX_FILE_BYTES:
        raise too_large("The file", MAX_FILE_BYTES)
    for mark, what in _OTHER_FORMATS.items():
        if data.startswith(mark):
            raise refusal("file-not-xml", f"This is not XML but {what}")
    if not data.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        return Upload(data, None)
    try:
        with open_zip(io.BytesIO(data)) as archive:
            return _from_zip(archive)
    except ReportError:
        raise
    except ZIP_FAULTS as error:
        raise refusal(
            "file-zip",
            f"The zip cannot be read ({error}). Make it again, without a password.",
        ) from None


def _from_zip(archive: zipfile.ZipFile) -> Upload:
    names = [
        name
        for name in archive.namelist()
        if not name.endswith("/") and not name.startswith("__MACOSX/")
    ]
    if "[Content_Types].xml" in names or "mimetype" in names:
        raise refusal(
            "file-not-xml",
            f"This is not XML but an Excel workbook or other office document. {_BUILD}",
        )
    reports = [name for name in names if name.lower().endswith(".xml")]
    if len(reports) > 1:  # an attachment may be XML too
        reports = [name for name in reports if _is_report(archive, name)]
    if len(reports) != 1:
        found = f"{len(reports)} ({', '.join(reports[:5])})" if reports else "none"
        raise refusal(
            "file-zip",
            f"An upload zip holds one XML report, but this one holds {found}. "
            "Zip one report with its attachments.",
        )
    with archive.open(reports[0]) as stream:
        xml = read_limited(stream, MAX_UNZIPPED_BYTES, f"Unzipped, {reports[0]}")
    others = (name.replace("\\", "/") for name in names if name != reports[0])
    return Upload(xml, tuple(map(posixpath.basename, others)))


def _is_report(archive: zipfile.ZipFile, name: str) -> bool:
    with archive.open(name) as stream:
        # Dropping the zero bytes makes UTF-16 searchable too.
        return bool(_ROOT.search(stream.read(2**14).replace(b"\0", b"")))
