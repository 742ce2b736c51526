"""Bring a file to UTF-8, by what it says of itself and never by a guess."""

import codecs
import re
from functools import lru_cache

from ghgrp._base.findings import ReportError, refusal

_MARKS = {  # UTF-32 first: its mark begins with that of UTF-16
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    b"<\0\0\0": "utf-32-le",
    b"\0\0\0<": "utf-32-be",
    b"<\0": "utf-16-le",
    b"\0<": "utf-16-be",
}
_MARK = re.compile(b"|".join(map(re.escape, _MARKS)))
_DECLARED = re.compile(rb"""\s*<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]{1,40})["']""")
# Python has further codecs, such as unicode_escape, that are no character sets.
_CHARACTER_SETS = re.compile(
    r"utf-(?:8|16|32)|ascii|iso8859|cp[0-9]|mac-|koi8|shift_jis|euc_|gb|big5"
)


def to_utf8(data: bytes) -> bytes:
    if mark := _MARK.match(data):
        return _decode(data, _MARKS[mark[0]]).encode()
    marked = data.startswith(codecs.BOM_UTF8)
    data = data.removeprefix(codecs.BOM_UTF8)
    declared = None if marked else _DECLARED.match(data, 0, 1024)
    encoding = _lookup(declared[1].decode()) if declared else "utf-8"
    if encoding.startswith(("utf-16", "utf-32")):
        raise _fault(
            f"The file declares {encoding.upper()} but is not saved in it. "
            'Save it as UTF-8 and declare encoding="UTF-8".'
        )
    if data.isascii():
        return data
    if encoding == "utf-8":
        _decode(data, encoding)
        return data
    if data.decode(errors="ignore").encode() == data:
        raise _fault(
            f"The file declares {encoding} but is saved as UTF-8, so letters such as "
            'é and § would be misread. Declare encoding="UTF-8".'
        )
    return _decode(data, encoding).encode()


@lru_cache(maxsize=16)
def _lookup(declared: str) -> str:
    try:
        name = codecs.lookup(declared).name
    except LookupError:
        name = ""
    if not _CHARACTER_SETS.match(name):
        raise _fault(
            f"The declared encoding {declared!r} is unknown. "
            'Save the file as UTF-8 and declare encoding="UTF-8".'
        )
    return name.removesuffix("-sig")


def _decode(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        byte = data[error.start : error.start + 1]
        message = f"The byte 0x{byte.hex().upper()} is not {encoding.upper()}. "
        if encoding in ("utf-8", "ascii"):
            message += (
                "The file was probably saved as Windows-1252 (ANSI), where it is "
                f"{byte.decode('cp1252', 'replace')!r}. "
            )
        message += 'Save the file as UTF-8 and declare encoding="UTF-8".'
        raise _fault(message, data.count(b"\n", 0, error.start) + 1) from None


def _fault(message: str, line: int = 1) -> ReportError:
    return refusal("file-encoding", message, line)
