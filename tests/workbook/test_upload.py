"""`build -o upload.zip`, and what the command prints."""

import json
import zipfile

import pytest

import ghgrp
from tests.subparts.s.test_figures import lime
from tests.workbook.sheets import error_of, grids, plant, save_csv

DETAILS = "Carbon content alternative method"


def naming(file):
    book = plant("X")
    book["X Stream months"][0] |= {
        "Carbon content method": "98.244(b)(4)(xv)(B) alternative method",
        f"{DETAILS}: title of method": "In-house GC",
        f"{DETAILS}: explanation": "The gas is wet",
        f"{DETAILS}: file name": file,
    }
    return book


@pytest.mark.parametrize("place", ["book", "."])
def test_the_zip_holds_the_report_and_its_attachment(place, tmp_path):
    folder = save_csv(grids(naming("method.pdf")), tmp_path / "book")
    (tmp_path / place / "method.pdf").write_bytes(b"%PDF-1.4")
    built = ghgrp.build(folder, tmp_path / "upload.zip")
    assert built.findings == ghgrp.check(tmp_path / "upload.zip") == []
    with zipfile.ZipFile(tmp_path / "upload.zip") as archive:
        assert {name: archive.read(name) for name in archive.namelist()} == {
            "upload.xml": ghgrp.dumps(built.report),
            "method.pdf": b"%PDF-1.4",
        }


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("absent.pdf", "is not in"),
        ("empty.pdf", "is empty"),
        ("../other.pdf", "outside"),
        ("..\\other.pdf", "outside"),
        ("C:\\other.pdf", "outside"),
        ("{folder}/other.pdf", "outside"),
        ("link.pdf", "outside"),
    ],
)
def test_an_attachment_that_cannot_go_in(name, cause, tmp_path):
    (folder := tmp_path / "plant").mkdir()
    (folder / "empty.pdf").touch()
    (tmp_path / "other.pdf").write_bytes(b"%PDF-1.4")
    (folder / "link.pdf").symlink_to(tmp_path / "other.pdf")
    (folder / "a.json").write_text(json.dumps(naming(name.format(folder=tmp_path))))
    error = error_of(folder / "a.json", output=folder / "upload.zip")
    assert error.path == f"X Stream months[1] ({DETAILS}: file name)"
    assert cause in error.message
    assert not (folder / "upload.zip").exists()


def test_the_command_prints_the_totals_and_their_basis(run_cli, tmp_path):
    (tmp_path / "a.json").write_text(json.dumps(lime()))
    result = run_cli("build", tmp_path / "a.json", "-o", tmp_path / "a.xml")
    printed = " ".join(result.stdout.split())
    assert "Facility CO2e without biogenic CO2 19,463.9" in printed
    assert "19,463.9 t of CO2e emitted, all as stated" in printed
    assert "Worked out from the workbook's inputs: Subpart S." in printed
