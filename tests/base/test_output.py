"""No command replaces a file of another kind, and `-o -` gives the output alone."""

import io
import json
import zipfile
from pathlib import Path

import pytest

import ghgrp
from ghgrp._base.kinds import Kind
from ghgrp._base.output import open_output, write_output
from tests.small_bundles import MASTER, root, write_folder, write_zip, xsd

REPORT = Path("examples/subpart_d.xml").absolute()
PLANT = Path("examples/plant").absolute()
XML = REPORT.read_bytes()


def zipped(files):
    return write_zip(io.BytesIO(), files).getvalue()


@pytest.fixture(scope="module")
def samples(tmp_path_factory):
    """Each file's bytes, and the one kind that may replace it."""
    home = tmp_path_factory.mktemp("samples")
    ghgrp.export(REPORT, home / "a.xlsx")
    ghgrp.export(REPORT, home / "a.json")
    ghgrp.summary(REPORT, home / "a.html")
    return [
        (XML, Kind.REPORT),
        (XML[:900], Kind.REPORT),
        (XML.decode().encode("utf-16"), Kind.REPORT),
        (zipped({"a.xml": XML}), Kind.UPLOAD),
        ((home / "a.xlsx").read_bytes(), Kind.WORKBOOK),
        ((home / "a.json").read_bytes(), Kind.WORKBOOK),
        ((home / "a.html").read_bytes(), Kind.PAGE),
        (b"\xef\xbb\xbffile,facility_id,gas,metric_tons\r\n", Kind.TABLE),
        (b"PAR1\x15\x04", Kind.TABLE),
        (zipped({"a.xml": XML, "b.xml": XML}), None),
        (zipped({"photo.jpg": "x"}), None),
        (zipped({"[Content_Types].xml": "", "word/document.xml": ""}), None),
        ((PLANT / "Facility.csv").read_bytes(), None),
        (b"<?xml version='1.0'?><Workbook><Cell><GHG/></Cell></Workbook>", None),
        (b'{"name": "settings"}', None),
        (b"%PDF-1.7", None),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", None),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01", None),
    ]


@pytest.mark.parametrize(
    ("kind", "name"),
    list(zip(Kind, ["a.xml", "a.zip", "a.xlsx", "a.html", "a.csv"], strict=True)),
)
def test_content_decides_and_not_the_name(samples, kind, name, tmp_path):
    path = tmp_path / name
    for data, own_kind in [*samples, (b"", kind), (b"\r\n", kind)]:
        path.write_bytes(data)
        if own_kind is kind:
            write_output(path, b"<GHG/>", kind)
        else:
            with pytest.raises(FileExistsError, match="would be lost"):
                write_output(path, b"<GHG/>", kind)
        assert path.read_bytes() == (b"<GHG/>" if own_kind is kind else data)


def test_plain_text_is_replaced_only_under_the_outputs_own_suffix(tmp_path):
    for name in "a.xml", "notes.txt":
        (tmp_path / name).write_text("to do")
    write_output(tmp_path / "a.xml", XML, Kind.REPORT)
    with pytest.raises(FileExistsError, match="a text file"):
        write_output(tmp_path / "notes.txt", XML, Kind.REPORT)


def test_an_upload_is_replaced_only_if_no_attachment_is_lost(tmp_path):
    path = write_zip(tmp_path / "a.zip", {"a.xml": XML, "old/log.xml": "<log/>"})
    with pytest.raises(FileExistsError, match=r"holds log\.xml"):
        write_output(path, zipped({"b.xml": XML}), Kind.UPLOAD)
    write_output(path, new := zipped({"b.xml": XML, "log.xml": "<new/>"}), Kind.UPLOAD)
    assert path.read_bytes() == new


def test_a_document_with_another_root_replaces_its_like(tmp_path):
    for text in b"<Order>1</Order>", b"<a:Order xmlns:a='a'>2</a:Order>":
        write_output(tmp_path / "a.xml", text, Kind.REPORT)
    assert b"2" in (tmp_path / "a.xml").read_bytes()


def test_every_command_goes_through_it(run_cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    ghgrp.export(REPORT, "plant.xlsx")
    Path("plant.xlsm").write_bytes(Path("plant.xlsx").read_bytes())
    Path("report.json").write_bytes(XML)
    write_zip("upload.zip", {"a.xml": XML, "plan.pdf": "%PDF"})
    before = {path: path.read_bytes() for path in Path().iterdir()}
    for arguments in (
        ("upgrade", REPORT, "-o", "plant.xlsx"),
        ("build", PLANT, "-o", "plant.xlsm"),
        ("build", PLANT, "-o", "upload.zip"),
        ("summary", REPORT, "-o", "plant.xlsx"),
        ("export", REPORT, "-o", "report.json", "--force"),
    ):
        result = run_cli(*arguments)
        assert (result.exit_code, arguments[3] in result.stderr) == (2, True), arguments
    with pytest.raises(FileExistsError, match="a workbook"):
        ghgrp.write(ghgrp.read(REPORT), "plant.xlsx")
    assert {path: path.read_bytes() for path in Path().iterdir()} == before


def test_a_dash_gives_the_output_alone(run_cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    built = run_cli("build", PLANT, "-o", "-")
    assert built.stdout_bytes == ghgrp.dumps(ghgrp.build(PLANT).report)
    assert "no errors" in built.stderr
    assert run_cli("upgrade", REPORT, "-o", "-").stdout_bytes == XML
    assert run_cli("summary", REPORT, "-o", "-").stdout.strip().endswith("</html>")
    sheets = json.loads(run_cli("export", REPORT, "-o", "-").stdout)
    assert ghgrp.build(sheets).report == ghgrp.read(REPORT)
    assert list(Path().iterdir()) == []


def test_a_terminal_gets_no_control_character_and_no_zip(monkeypatch):
    class Terminal(io.StringIO):
        def isatty(self):
            return True

    monkeypatch.setattr("sys.stdout", terminal := Terminal())
    write_output("-", "a\x1b[2J\x9b\r\n".encode(), Kind.TABLE)
    with pytest.raises(OSError, match="not text"):
        write_output("-", zipped({"a.xml": XML}), Kind.UPLOAD)
    assert terminal.getvalue() == "a\\u001b[2J\\u009b\n"


def test_a_stream_takes_the_files_place_only_at_its_end(tmp_path):
    path = tmp_path / "a.zip"
    path.write_bytes(old := zipped({"old.xml": XML}))
    with open_output(path, Kind.UPLOAD) as stream:
        write_zip(stream, {"new.xml": XML})
        assert path.read_bytes() == old
    with zipfile.ZipFile(path) as archive:
        assert archive.namelist() == ["new.xml"]


def test_a_file_that_windows_has_locked(tmp_path, monkeypatch):
    def locked(temporary, target):
        raise PermissionError(13, "Access is denied", str(temporary))

    monkeypatch.setattr("ghgrp._base.output._ON_WINDOWS", True)
    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(PermissionError, match=r"open in Excel.*a\.xlsx"):
        ghgrp.export(REPORT, tmp_path / "a.xlsx")
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("name", ["loop.xlsx", "loop"])
def test_a_loop_of_links(run_cli, tmp_path, tmp_path_factory, name):
    bundle = write_folder(tmp_path_factory.mktemp("bundle"), {MASTER: xsd(root(""))})
    loop = tmp_path / name
    loop.symlink_to(name)
    for arguments in (
        ("build", PLANT, "-o", loop),
        ("build", loop, "-o", tmp_path / "a.xml"),
        ("export", REPORT, "-o", loop, "--force"),
        ("upgrade", REPORT, "-o", loop / "a.xml"),
        ("check", loop),
        ("check", REPORT, "--schema", loop),
        ("generate", bundle, "--out", loop, "--package", "a"),
    ):
        result = run_cli(*arguments)
        assert (result.exit_code, name in result.output) == (2, True), arguments
    assert list(tmp_path.iterdir()) == [loop] and loop.is_symlink()
