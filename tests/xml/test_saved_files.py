"""Files as people save them: read like a clean one, or refused with the cause."""

import codecs
import gzip
import io
import re

import openpyxl
import pytest

import ghgrp
from tests.small_bundles import write_zip
from tests.xml.documents import NAMESPACE, REPORT, edited, faults, line_of


def declared(encoding):
    return REPORT.replace("UTF-8", encoding)


def prefixed(prefix):
    return re.sub(r"<(/?)(?=[A-Za-z])", rf"<\1{prefix}:", REPORT)


def zipped(files):
    return write_zip(io.BytesIO(), files).getvalue()


def workbook():
    stream = io.BytesIO()
    openpyxl.Workbook().save(stream)
    return stream.getvalue()


SAME = {
    "BOM": codecs.BOM_UTF8 + REPORT.encode(),
    "UTF-16": declared("UTF-16").encode("utf-16"),
    "UTF-16 big-endian without BOM": declared("UTF-16").encode("utf-16-be"),
    "UTF-16 from Notepad": REPORT.encode("utf-16"),
    "UTF-32": declared("UTF-32").encode("utf-32"),
    "Windows-1252": declared("windows-1252").encode("cp1252"),
    "Latin-1": declared("ISO-8859-1").encode("latin-1"),
    "ASCII": declared("us-ascii").encode("ascii", "xmlcharrefreplace"),
    "CRLF": REPORT.replace("\n", "\r\n").encode(),
    "one line": REPORT.replace("\n", "").encode(),
    "no declaration": REPORT[REPORT.index("\n") :].encode(),
    "prefix": prefixed("ns0").replace("xmlns=", "xmlns:ns0=").encode(),
    "comments": edited("<GHG ", "<!-- <!DOCTYPE --><?xml-stylesheet a?><GHG "),
    "CDATA": edited("Cañon", "<![CDATA[Cañon]]>"),
    "schemaLocation": edited(
        "<GHG ",
        '<GHG xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" '
        f'xsi:schemaLocation="{NAMESPACE} absent.xsd" ',
    ),
    "upload zip": zipped(
        {
            "2024/Report.XML": REPORT,
            "2024/method.pdf": "%PDF",
            "2024/inputs.xml": "<Inputs/>",
            "__MACOSX/2024/._Report.XML": "junk",
        }
    ),
}


@pytest.mark.parametrize("name", SAME)
def test_reads_like_a_clean_file(name):
    assert ghgrp.loads(SAME[name]) == ghgrp.loads(REPORT.encode())


LAUGHS = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(10))
BOMB = REPORT.replace("<GHG ", f'<!DOCTYPE GHG [<!ENTITY e0 "ha">{LAUGHS}]><GHG ')
NAME = line_of("Cañon")
REFUSED = [
    (REPORT.encode("cp1252"), NAME, "probably saved as Windows-1252"),
    (declared("windows-1252").encode(), 1, "but is saved as UTF-8"),
    (declared("UTF-16").encode(), 1, "declares UTF-16 but is not saved in it"),
    (declared("unicode_escape").encode(), 1, "'unicode_escape' is unknown"),
    (b"\n" + REPORT.encode(), 2, "blank line"),
    (prefixed("ghg").encode(), 2, f'Add xmlns:ghg="{NAMESPACE}"'),
    (edited("Cañon", "A&B Co"), NAME, "bare ampersand"),
    (edited("Cañon", "A & B"), NAME, "bare ampersand"),
    (edited("Cañon", "A&nbsp;B"), NAME, "write the character itself"),
    (edited("Cañon", "a < b"), NAME, "Write &lt;"),
    (edited("Cañon", "a\x0bb"), NAME, "control character"),
    (edited("</FacilitySiteName>", "</Name>"), NAME, "mismatch"),
    (REPORT[: REPORT.index("9000") + 2].encode(), line_of("9000"), "cut off"),
    (REPORT.encode() + b"<GHG/>", REPORT.count("\n") + 1, "follows the report"),
    (b"", None, "empty"),
    (codecs.BOM_UTF8 + b" \r\n", None, "empty"),
    (b"<!DOCTYPE html>\n<html><body>Sign in", None, "HTML page"),
    (workbook(), None, "Excel workbook"),
    (b"\xd0\xcf\x11\xe0\xa1\xb1", None, "Excel"),
    (b'<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"/>', 1, "Excel"),
    (b"%PDF-1.7", None, "PDF"),
    (gzip.compress(REPORT.encode()), None, "gzip"),
    (b"Unit,CO2\nB1,12\n", 1, "begins with 'Unit,CO2"),
    (zipped({"a.xml": REPORT, "b.xml": REPORT}), None, "holds 2 (a.xml, b.xml)"),
    (zipped({"a.pdf": "%PDF"}), None, "holds none"),
    (zipped({"a.xml": REPORT})[:300], None, "zip cannot be read"),
    (BOMB.replace("Cañon", "&e10;").encode(), 2, "DOCTYPE"),
    (BOMB.replace("Cañon", "&e10;").encode("utf-16"), 2, "DOCTYPE"),
    (edited("<GHG ", '<!DOCTYPE GHG SYSTEM "absent.dtd"><GHG '), 2, "DOCTYPE"),
    (edited("Cañon", "<a>" * 300 + "</a>" * 300), NAME, "deeper than the limit"),
]


@pytest.mark.parametrize(
    ("data", "line", "cause"), REFUSED, ids=[cause for *_, cause in REFUSED]
)
def test_is_refused_with_its_cause(data, line, cause):
    (finding,) = faults(data)
    assert cause in finding.message
    assert finding.line == line


def test_no_cut_leaves_a_readable_report():
    data = REPORT.rstrip().encode()
    assert all(faults(data[:end]) for end in range(len(data)))
