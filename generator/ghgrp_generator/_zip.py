"""Open a zip whose unpacked size can be kept in bounds."""

import zipfile
import zlib
from typing import IO, Any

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


class _BoundedZip(zipfile.ZipFile):
    def open(self, name: str | zipfile.ZipInfo, *rest: Any, **more: Any) -> IO[bytes]:
        entry = self.getinfo(name) if isinstance(name, str) else name
        _require_bounded(entry)
        if entry.flag_bits & 1:
            raise zipfile.BadZipFile(f"{entry.filename} is encrypted")
        return super().open(entry, *rest, **more)


def open_zip(stream: IO[bytes], *, as_a_whole: bool = True) -> zipfile.ZipFile:
    """Unless `as_a_whole`, an entry is refused only once it is opened."""
    archive = _BoundedZip(stream)
    for entry in archive.infolist() if as_a_whole else ():
        _require_bounded(entry)
    return archive


def _require_bounded(entry: zipfile.ZipInfo) -> None:
    # zipfile unpacks bzip2 and LZMA without any limit, however little is asked for.
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise zipfile.BadZipFile(
            f"{entry.filename} is not packed with the usual method, Deflate"
        )
