"""Where an upgrade writes, and what it never overwrites or loses."""

import zipfile
from pathlib import Path
from shutil import SameFileError

import pytest

import ghgrp
from tests.operations.upgrade.reports import report
from tests.schemas.bundles import nest

OLD = report(last=nest("BestAvailableMonitoringMethodsUsed", "Café's estimate"))
ATTACHMENTS = {"plans/flare plan.pdf": b"%PDF\0\xff", "données.xml": b"<readings/>"}


@pytest.fixture(autouse=True)
def source(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("old.xml").write_text(OLD, "utf-8")
    return Path("old.xml")


def make_zip(attachments):
    with zipfile.ZipFile("upload.zip", "w") as archive:
        for name, data in (attachments | {"2020/report.xml": OLD}).items():
            archive.writestr(name, data)
    return Path("upload.zip")


def entries(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def test_command_lists_each_change(run_cli):
    result = run_cli("upgrade", "old.xml", "-o", "new.xml")
    assert result.exit_code == 0
    assert result.stdout.splitlines() == [
        "old.xml: line 9: FacilitySiteInformation/BestAvailableMonitoringMethodsUsed: "
        "Dropped, as it is retired (last in the built-in schema of 2018).",
        '''    was: "Café's estimate"''',
        "Wrote new.xml with 1 change.",
    ]
    assert (
        ghgrp.read("new.xml").facility_site_information[0].reporting_year.year == 2020
    )


def test_command_takes_a_schema(run_cli):
    result = run_cli("upgrade", "old.xml", "-o", "new.xml", "--schema", 2018)
    assert result.stdout == "Wrote new.xml with no changes.\n"


@pytest.mark.parametrize("link", [None, Path.symlink_to, Path.hardlink_to])
def test_input_is_not_overwritten(run_cli, source, link):
    output = Path("link.xml") if link else source.absolute()
    if link:
        link(output, source)
    result = run_cli("upgrade", source, "-o", output)
    assert result.exit_code == 2 and "--in-place" in result.stderr
    with pytest.raises(SameFileError):
        ghgrp.upgrade(output, source)
    assert source.read_text("utf-8") == OLD


@pytest.mark.parametrize("options", [[], ["-o", "new.xml", "--in-place"]])
def test_exactly_one_destination(run_cli, options):
    assert run_cli("upgrade", "old.xml", *options).exit_code == 2
    with pytest.raises(ValueError, match="not both"):
        ghgrp.upgrade("old.xml", "new.xml", in_place=True)


def test_without_a_destination_nothing_is_written(source):
    assert len(ghgrp.upgrade(source)) == 1
    assert list(Path().iterdir()) == [source] and source.read_text("utf-8") == OLD


def test_in_place_rewrites_only_what_needs_it(run_cli, source):
    assert run_cli("upgrade", source, "--in-place").exit_code == 0
    assert "estimate" not in source.read_text("utf-8")
    source.write_text(report(), "utf-8")
    assert (
        run_cli("upgrade", source, "--in-place").stdout == "old.xml needs no change.\n"
    )
    assert source.read_text("utf-8") == report()


@pytest.mark.parametrize(
    "text",
    [OLD.replace("2020-12-31", "12/31/2020"), OLD[:-40], "", "<html/>", "<GHG/>"],
)
def test_failure_leaves_both_files(run_cli, source, text):
    source.write_text(text, "utf-8")
    Path("new.xml").write_text("earlier")
    for options in (["-o", "new.xml"], ["--in-place"]):
        result = run_cli("upgrade", source, *options)
        assert (result.exit_code, result.stdout) == (1, "")
        assert result.stderr.startswith("old.xml")
    assert (source.read_text("utf-8"), Path("new.xml").read_text()) == (text, "earlier")


@pytest.mark.parametrize("encoding", ["utf-16", "utf-8-sig", "cp1252"])
def test_any_encoding_gives_the_same(source, encoding):
    expected = ghgrp.upgrade(source, "expected.xml")
    declaration = f'<?xml version="1.0" encoding="{encoding.removesuffix("-sig")}"?>'
    source.write_text(declaration + OLD, encoding, newline="\r\n")
    assert ghgrp.upgrade(source, "new.xml") == expected
    assert Path("new.xml").read_bytes() == Path("expected.xml").read_bytes()


@pytest.mark.parametrize("in_place", [False, True])
def test_attachments_are_kept(source, in_place):
    upload = make_zip(ATTACHMENTS)
    ghgrp.upgrade(upload, None if in_place else "new.zip", in_place=in_place)
    ghgrp.upgrade(source, "new.xml")
    expected = ATTACHMENTS | {"2020/report.xml": Path("new.xml").read_bytes()}
    assert entries(upload if in_place else "new.zip") == expected


def test_attachments_are_not_left_behind():
    with pytest.raises(ghgrp.ReportError, match=r"flare plan\.pdf.*ends in \.zip"):
        ghgrp.upgrade(make_zip(ATTACHMENTS), "new.xml")
    assert not Path("new.xml").exists()


def test_output_is_what_its_name_says(source):
    ghgrp.upgrade(make_zip({}), "new.xml")
    ghgrp.upgrade(source, "new.zip")
    assert entries("new.zip") == {"new.xml": Path("new.xml").read_bytes()}


def test_damaged_attachment_is_refused():
    upload = make_zip(ATTACHMENTS)
    upload.write_bytes(upload.read_bytes().replace(b"%PDF", b"%pdf"))
    with pytest.raises(ghgrp.ReportError, match="An attachment cannot be read"):
        ghgrp.upgrade(upload, "new.zip")


def test_attachments_count_towards_the_limit(monkeypatch):
    monkeypatch.setattr("ghgrp._operations.upgrade.archive.MAX_UNZIPPED_BYTES", 2**20)
    upload = make_zip({name: bytes(600_000) for name in ("a.pdf", "b.pdf")})
    with pytest.raises(ghgrp.ReportError, match="larger than the limit of 1 MiB"):
        ghgrp.upgrade(upload, "new.zip")
