"""Open a zip whose unpacked size can be kept in bounds."""

import zipfile
import zlib
from typing import IO

# zipfile raises all of these for damaged, encrypted or exotic archives.
ZIP_FAULTS = (
    zipfile.BadZipFile,
    zlib.error,
    EOFError,
    OSError,
    OverflowError,
    RuntimeError,
    ValueError,
)


def open_zip(stream: IO[bytes]) -> zipfile.ZipFile:
    archive = zipfile.ZipFile(stream)
    for entry in archive.infolist():
        # zipfile unpacks bzip2 and LZMA without any limit, however little is asked for.
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise zipfile.BadZipFile(
                f"{entry.filename} is not packed with the usual method, Deflate"
            )
    return archive
