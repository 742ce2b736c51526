"""Every report under a folder or in a zip is checked, or else named."""

import io
import json
import os
import zipfile
from pathlib import Path

import pytest

import ghgrp
from ghgrp._base import pool
from ghgrp._operations.check import Options, batch
from ghgrp._operations.common import listing
from tests.small_bundles import write_folder, write_zip

XML = Path("examples/subpart_d.xml").read_text("utf-8")
FAULTY = XML.replace(">Bituminous<", ">bituminous<")


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def zipped(files):
    return write_zip(io.BytesIO(), files).getvalue()


def listed(*paths):
    found = listing.reports_under(paths)
    return [
        (one.name.replace("\\", "/"), one.fault and one.fault.code) for one in found
    ]


def test_links_are_followed_once_and_litter_is_passed_over():
    names = "in/a.xml", "in/~$a.xml", "in/._a.xml", "in/.git/a.xml", "out/b.XML"
    write_folder(Path(), dict.fromkeys(names, XML))
    Path("in/linked").symlink_to("../out")
    Path("in/twice").symlink_to("../out")
    Path("out/back").symlink_to("../in")
    Path("in/unmounted").symlink_to("absent")
    Path("in/loop").symlink_to("loop")
    assert listed("in", "in/a.xml", "out") == [
        ("in/a.xml", None),
        ("in/linked/b.XML", None),
        ("in/loop", "file-unreadable"),
        ("in/unmounted", "file-unreadable"),
    ]


def test_a_folder_that_cannot_be_listed_fails_the_check(run_cli, monkeypatch):
    write_folder(Path(), {"in/a.xml": XML, "in/locked/b.xml": XML})
    listdir = os.listdir

    def denying(path):  # modes do not stop a superuser
        if str(path).endswith("locked"):
            raise PermissionError(13, "Permission denied", path)
        return listdir(path)

    monkeypatch.setattr(os, "listdir", denying)
    result = run_cli("check", "in")
    assert "locked: error: Permission denied" in result.stdout
    assert (result.exit_code, "1 passed, 1 failed" in result.stdout) == (2, True)


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="it needs a named pipe")
def test_a_pipe_in_a_folder_is_named_and_not_waited_for():
    os.mkfifo("a.xml")
    assert listed(".") == [("a.xml", "file-unreadable")]


def test_an_upload_is_one_report():
    attachments = {"log.xml": "<log/>", "plans.zip": zipped({"a.pdf": "%PDF"})}
    write_zip("a.zip", {"a.xml": XML, "__MACOSX/._a.xml": XML, **attachments})
    assert listed("a.zip") == [("a.zip", None)]


@pytest.mark.parametrize(
    ("name", "content", "expected"),
    [
        ("b.xml", XML.replace("?>", f"?><!--{'x' * 20_000}-->", 1), ("b.xml", None)),
        ("b.zip", zipped({"c.zip": zipped({"c.xml": XML})}), ("b.zip/c.zip", None)),
        ("b.zip", zipped({"c.xml": XML})[:-30], ("b.zip", "file-zip")),
        ("b.xml", "", ("b.xml", None)),
    ],
    ids=["long comment", "zip of uploads", "cut off", "empty"],
)
def test_a_second_report_is_not_taken_for_an_attachment(name, content, expected):
    write_zip("a.zip", {"a.xml": XML, name: content})
    assert listed("a.zip") == [
        ("a.zip/a.xml", None),
        (f"a.zip/{expected[0]}", expected[1]),
    ]


def test_a_zip_of_many(run_cli):
    upload = zipped({"r.xml": FAULTY, "plan.pdf": "%PDF"})
    inner = zipped({"3.xml": XML, "4.xml": "", "5.xml": XML})
    write_zip("TX.zip", {"1.xml": XML, "a/2.zip": upload, "b.zip": inner, "c.txt": "x"})
    with zipfile.ZipFile("TX.zip", "a") as archive:
        archive.writestr("6.xml", XML, zipfile.ZIP_BZIP2)
    result = run_cli("check", "TX.zip", "--format", "json")
    expected = [
        ("TX.zip/a/2.zip", "schema-value"),
        ("TX.zip/b.zip/4.xml", "file-empty"),
        ("TX.zip/6.xml", "file-zip"),
    ]
    assert [(f["file"], f["code"]) for f in json.loads(result.stdout)] == expected
    assert "Checked 6 files: 3 passed, 3 failed" in result.stderr
    assert [(f.file, f.code) for f in ghgrp.check("TX.zip")] == expected


def test_the_limit_is_for_each_report_and_not_for_their_zip(monkeypatch):
    with zipfile.ZipFile("TX.zip", "w") as archive:
        for name, text in {"1.xml": XML, "2.xml": XML * 2, "3.xml": XML}.items():
            archive.writestr(name, text)
    for limit in "MAX_FILE_BYTES", "MAX_UNZIPPED_BYTES":
        monkeypatch.setattr(listing, limit, len(XML) + 99)
    assert [code for _, code in listed("TX.zip")] == [None, "file-too-large", None]
    assert listing.estimate(["TX.zip", "absent.xml"]) == 4


def test_zips_nested_without_end():
    data = zipped({"a.xml": XML})
    for _ in range(5):
        data = zipped({"a.zip": data})
    Path("a.zip").write_bytes(data)
    assert listed("a.zip") == [("/".join(["a.zip"] * 4), "file-zip")]


def test_workers_give_the_same_findings_in_order(monkeypatch):
    write_zip("TX.zip", {f"{n}.xml": XML if n % 3 else FAULTY for n in range(60)})
    alone = list(batch.check_files(["TX.zip", "absent"], 2024, Options()))
    assert [bool(one.findings) for one in alone] == [n % 3 == 0 for n in range(61)]
    monkeypatch.setattr(pool, "_WORTH_WORKERS", 0)
    monkeypatch.setattr(pool, "_worker_count", lambda: 2)
    monkeypatch.setattr(batch, "_bindings", None)  # only a worker has the real one
    assert list(batch.check_files(["TX.zip", "absent"], 2024, Options())) == alone
