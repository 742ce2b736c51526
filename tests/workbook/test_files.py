"""What is written and when, and files that are damaged, huge or of another kind."""

import re
import zipfile
from pathlib import Path

import pytest

import ghgrp
from ghgrp._base.limits import MAX_FILE_BYTES, MAX_UNZIPPED_BYTES
from tests.workbook.sheets import (
    EXAMPLES,
    PLANT,
    error_of,
    errors_of,
    grids,
    patch,
    plant,
    save_csv,
    save_xlsx,
    xml_of,
)

REPORT = EXAMPLES / "subpart_d.xml"


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture
def book(tmp_path):
    return save_xlsx(grids(plant("D")), tmp_path / "book.xlsx")


def test_the_three_commands(run_cli, tmp_path):
    first, second = tmp_path / "a.xml", tmp_path / "b.xml"
    result = run_cli("build", PLANT, "-o", first)
    assert (result.exit_code, result.stderr) == (0, "")
    assert run_cli("export", first, "-o", tmp_path / "a.xlsx").exit_code == 0
    assert run_cli("build", tmp_path / "a.xlsx", "-o", second).exit_code == 0
    assert first.read_bytes() == second.read_bytes()
    assert run_cli("build", tmp_path / "absent.xlsx", "-o", second).exit_code == 2


def test_with_errors_only_a_draft_is_written(run_cli, tmp_path):
    faulty = plant("D")
    faulty["D Units"][0]["Methodology end date"] = "soon"
    source, output = save_csv(grids(faulty), tmp_path / "book"), tmp_path / "out.xml"
    output.write_text("before")
    result = run_cli("build", source, "-o", output)
    assert (result.exit_code, output.read_text()) == (1, "before")
    assert "D Units!F2" in result.stderr
    assert run_cli("build", source, "-o", output, "--draft").exit_code == 1
    assert "<!-- DRAFT" in output.read_text()
    assert [f.code for f in ghgrp.check(output)] == ["schema-missing"]


def test_a_rule_can_be_ignored():
    sheets = plant("D")
    sheets["Parent companies"][0]["Ownership"] = 90
    assert error_of(sheets).code == "ownership-total"
    assert ghgrp.build(sheets, ignore=["ownership-total"]).findings == []


def test_no_output_replaces_an_input(book, run_cli, tmp_path):
    report, folder = tmp_path / "report.xml", save_csv(
        grids(plant("D")), tmp_path / "csv"
    )
    report.write_bytes(REPORT.read_bytes())
    (tmp_path / "link.xml").symlink_to(book)
    before = contents(tmp_path)
    for arguments in (
        ("build", book, "-o", book),
        ("build", book, "-o", tmp_path / "link.xml"),
        ("build", folder, "-o", folder / "Facility.csv"),
        ("build", book, "--merge", report, "-o", report),
        ("export", report, "-o", report, "--force"),
        ("export", report, "-o", tmp_path, "--force"),
        ("export", report, "-o", book),
        ("export", report, "-o", folder),
        ("export", report, "-o", tmp_path / "one.csv"),
        ("template", "--year", 2024, "--subparts", "D", "-o", book),
    ):
        assert run_cli(*arguments).exit_code == 2, arguments
        assert contents(tmp_path) == before


def test_a_folder_is_replaced_whole(tmp_path):
    ghgrp.export(EXAMPLES / "subpart_pp.xml", tmp_path / "csv")
    ghgrp.export(REPORT, tmp_path / "csv", overwrite=True)
    assert xml_of(tmp_path / "csv") == ghgrp.dumps(ghgrp.read(REPORT))
    assert [path.name for path in tmp_path.iterdir()] == ["csv"]


@pytest.mark.parametrize("fault", [OSError(28, "No space left"), KeyboardInterrupt()])
@pytest.mark.parametrize(
    ("form", "step", "survives"),
    [
        ("a.xlsx", "replace", 0),
        ("csv", "replace", 3),
        ("csv", "rename", 0),
        ("csv", "rename", 1),
    ],
)
def test_a_failed_write_leaves_the_previous_files(
    form, step, survives, fault, tmp_path, monkeypatch
):
    ghgrp.export(EXAMPLES / "subpart_pp.xml", tmp_path / form)
    before, real, calls = contents(tmp_path), getattr(Path, step), []

    def failing(self, target):
        calls.append(target)
        if len(calls) == survives + 1:
            raise fault
        return real(self, target)

    monkeypatch.setattr(Path, step, failing)
    with pytest.raises(type(fault)):
        ghgrp.export(REPORT, tmp_path / form, overwrite=True)
    assert contents(tmp_path) == before
    assert [path.name for path in tmp_path.iterdir()] == [form]


def test_what_a_workbook_cannot_hold_is_refused(tmp_path):
    report = ghgrp.read(REPORT)
    report.submittal_comment = "x" * 200_000
    with pytest.raises(ghgrp.ReportError, match="longer text than Excel holds"):
        ghgrp.export(report, tmp_path / "a.xlsx")
    ghgrp.export(report, tmp_path / "csv")
    assert xml_of(tmp_path / "csv") == ghgrp.dumps(report)
    report.facility_site_information *= 2
    with pytest.raises(ghgrp.ReportError, match="several facilities"):
        ghgrp.export(report, tmp_path / "a.json")
    assert [path.name for path in tmp_path.iterdir()] == ["csv"]


@pytest.mark.parametrize(
    ("name", "data", "cause"),
    [
        ("a.xlsx", b"", "empty"),
        ("a.xlsx", b"PK\x03\x04 cut off", "damaged"),
        ("a.xls", b"\xd0\xcf\x11\xe0....", "password"),
        ("a.xml", b"<?xml version='1.0'?><GHG/>", "ghgrp export"),
        ("a.csv", b"a,b", "folder"),
        ("a.json", b'{"Facility": {', "valid JSON"),
        ("a.json", b"[" * 100_000, "nested too deeply"),
        ("a.json", b'{"Facility": {"City": 1, "City": 2}}', "twice"),
        ("a.json", b"[]", "mapping of sheet names"),
        ("a.json", b'{"Facility": 3}', "must be"),
        ("a.json", b"{}", "reporting year"),
        ("a.json", b'{"Facility": {"City": 1e99999999999999999999}}', "out of range"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_file_of_another_kind(name, data, cause, tmp_path):
    (tmp_path / name).write_bytes(data)
    error = error_of(tmp_path / name)
    assert error.file == str(tmp_path / name)
    assert cause in error.message


def test_a_csv_file_that_is_cut_off_inside_quotes(tmp_path):
    save_csv(grids(plant("D")), tmp_path)
    (tmp_path / "D Fuels.csv").write_text('Unit,Fuel type\nCogen 1,"Anthracite\nx,y\n')
    assert error_of(tmp_path).line == 2


def test_size_limits(book, tmp_path):
    with (
        zipfile.ZipFile(book, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("padding", "w") as part,
    ):
        for _ in range(MAX_UNZIPPED_BYTES // 2**20):
            part.write(bytes(2**20))
    assert "unzips to more than" in error_of(book).message
    with (tmp_path / "Facility.csv").open("wb") as stream:
        stream.truncate(MAX_FILE_BYTES + 1)
    assert error_of(tmp_path).code == "file-too-large"


@pytest.mark.parametrize("root", [b"worksheet", b"workbook", b"Relationships"])
def test_entities_are_refused(root, book):
    entities = b"".join(
        b'<!ENTITY e%d "%s">' % (n + 1, b"&e%d;" % n * 10) for n in range(9)
    )
    patch(
        book,
        b"<%s " % root,
        b'<!DOCTYPE x [<!ENTITY e0 "ha">%s]><%s ' % (entities, root),
    )
    assert "DTD" in error_of(book).message
    patch(book, b"Cogen 1", b"&e9;")
    assert error_of(book).code == "workbook-file"


def test_a_far_off_cell_costs_nothing(book):
    cell = b'<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>'
    paths = [error.path for error in errors_of(patch(book, b"</sheetData>", cell))]
    assert "D Fuels!XFD1048576" in paths


@pytest.mark.parametrize(
    ("sheet", "heading", "value", "cause"),
    [
        ("G Months", "Molecular weight", "9" * 99, "cannot use its input"),
        ("X Stream months", "Molecular weight", "9" * 99, "cannot use its input"),
        ("D Units", "Plant code", [1, 10**5000], "more than 100 digits"),
    ],
    ids=["equation", "substitution", "list"],
)
def test_absurd_numbers(sheet, heading, value, cause):
    sheets = plant(sheet[0])
    sheets[sheet][0][heading] = value
    assert cause in error_of(sheets).message


def test_a_faulty_gas_total_that_repeats_another():
    gases = [{"Gas": "Methane", "Quantity": 1}, {"Gas": "Methane", "Quantity": "x"}]
    found = errors_of(plant("D") | {"D Gas totals": gases})
    assert [error.code for error in found] == ["workbook-cell", "workbook-contradicted"]


def test_a_shared_text_counts_each_time_it_is_used(tmp_path):
    path = save_xlsx({"Facility": [[0]] * 200}, tmp_path / "book.xlsx")
    link = b'<Relationship Id="s" Type="x/sharedStrings" Target="s.xml"/>'
    patch(path, b'(<Relationship [^>]*styles.xml")', link + rb"\1")
    patch(path, b't="n"', b't="s"')
    with zipfile.ZipFile(path, "a") as archive:
        archive.writestr("xl/s.xml", f"<sst><si><t>{'x' * 2**20}</t></si></sst>")
    assert "unzips to more than" in error_of(path).message


@pytest.mark.parametrize("method", [b"\x0c", b"\x0e", b"\x63"])
def test_parts_that_cannot_be_unpacked(method, book):
    entry = rb"(?s)(PK\x01\x02.{6})\x08"
    book.write_bytes(re.sub(entry, lambda m: m[1] + method, book.read_bytes()))
    assert "damaged" in error_of(book).message
