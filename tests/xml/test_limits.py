"""Input past a limit is refused, in a process whose memory and CPU time are capped."""

import subprocess
import sys
import zipfile

import pytest

from ghgrp._base import limits
from tests.xml.documents import edited
from tests.xml.test_saved_files import BOMB

resource = pytest.importorskip("resource", reason="it needs Unix's resource limits")

MEBIBYTE = 2**20


def cap():
    resource.setrlimit(resource.RLIMIT_AS, (1024 * MEBIBYTE,) * 2)
    resource.setrlimit(resource.RLIMIT_CPU, (60, 60))


def sparse(path):
    with path.open("wb") as stream:
        stream.truncate(4096 * MEBIBYTE)


def zip_of_spaces(method, size):
    def write(path):
        with zipfile.ZipFile(path, "w", method) as archive:
            archive.writestr("a.xml", b" " * size)

    return write


def with_text(old, piece, times):
    return lambda path: path.write_bytes(edited(old, piece * times + old))


CASES = {
    "larger than the limit of 128 MiB": sparse,
    "Unzipped, a.xml is larger": zip_of_spaces(
        zipfile.ZIP_DEFLATED, limits.MAX_UNZIPPED_BYTES + 1
    ),
    "usual method, Deflate": zip_of_spaces(zipfile.ZIP_BZIP2, MEBIBYTE),
    "more elements than the limit": with_text("<SubPartD>", "<a/>", 10_000_000),
    "Stopped at 100,000 faults": with_text("<SubPartD>", "<a/>", 150_000),
    "deeper than the limit of 256": with_text("<SubPartD>", "<a>", 1_000_000),
    "longer than the limit of 10 MB": with_text("Cañon", "a", 11_000_000),
    "more than 100 digits": with_text("9000<", "9", 5_000_000),
    "never resolved": lambda path: path.write_text(BOMB.replace("Cañon", "&e10;")),
}


@pytest.mark.parametrize("message", CASES)
def test_is_refused_under_a_cap(tmp_path, message):
    CASES[message](tmp_path / "report.xml")
    result = subprocess.run(
        [sys.executable, "-m", "ghgrp", "check", tmp_path / "report.xml"],
        preexec_fn=cap,
        capture_output=True,
        text=True,
    )
    assert (result.returncode, result.stderr) == (1, "")
    assert message in result.stdout
