"""Put an upgraded report back among its attachments."""

import copy
import io
import zipfile

from ghgrp._base.files import read_limited, too_large
from ghgrp._base.findings import ReportError, refusal
from ghgrp._base.limits import MAX_UNZIPPED_BYTES
from ghgrp_generator._surface import ZIP_FAULTS, open_zip

_UNZIPPED = "Unzipped, the upload"


def zipped(name: str, xml: bytes) -> bytes:
    result = io.BytesIO()
    with zipfile.ZipFile(result, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(name, xml)
    return result.getvalue()


def repacked(upload: bytes, old_xml: bytes, new_xml: bytes) -> bytes:
    """The zip with its report replaced, and every other entry as it was."""
    result = io.BytesIO()
    room = MAX_UNZIPPED_BYTES
    try:
        with (
            open_zip(io.BytesIO(upload)) as source,
            zipfile.ZipFile(result, "w") as archive,
        ):
            archive.comment = source.comment
            for entry in source.infolist():
                with source.open(entry) as stream:
                    data = read_limited(stream, MAX_UNZIPPED_BYTES, _UNZIPPED)
                if (room := room - len(data)) < 0:
                    raise too_large(_UNZIPPED, MAX_UNZIPPED_BYTES)
                is_report = entry.filename.lower().endswith(".xml") and data == old_xml
                archive.writestr(copy.copy(entry), new_xml if is_report else data)
    except ReportError:
        raise
    except ZIP_FAULTS as error:
        raise refusal(
            "file-zip",
            f"An attachment cannot be read ({error}). Make the zip again, without a "
            "password.",
        ) from None
    return result.getvalue()
