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


def test_export_lenient_writes_what_could_be_read(run_cli, tmp_path):
    text = REPORT.read_text("utf-8").replace(">Bituminous<", ">Rocks<")
    (tmp_path / "a.xml").write_text(text, "utf-8")
    command = "export", tmp_path / "a.xml", "-o", tmp_path / "a.json"
    assert (run_cli(*command).exit_code, (tmp_path / "a.json").exists()) == (1, False)
    result = run_cli(*command, "--lenient")
    assert (result.exit_code, "'Rocks'" in result.stderr) == (1, True)
    assert "Boiler 1" in (tmp_path / "a.json").read_text("utf-8")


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


def test_the_folder_itself_and_the_users_own_files_stay(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    tmp_path.chmod(0o700)
    Path(".DS_Store").write_bytes(b"\0\1")
    folder = tmp_path.stat()
    ghgrp.export(EXAMPLES / "subpart_pp.xml", ".")
    own = {"#Facility.csv": "a,b\n", "README.md": "Ours"}
    for name, text in own.items():
        Path(name).write_text(text)
    Path("Facility.csv").chmod(0o600)
    mode = Path("Facility.csv").stat().st_mode
    ghgrp.export(REPORT, ".", overwrite=True)
    assert tmp_path.stat()[:2] == folder[:2]  # its mode and its inode
    assert Path("Facility.csv").stat().st_mode == mode
    assert {name: Path(name).read_text() for name in own} == own
    assert Path(".DS_Store").exists() and not list(Path().glob("*PP*"))
    assert ghgrp.build(".").report == ghgrp.read(REPORT)


def test_force_stops_at_a_read_only_sheet_and_at_other_csv_files(tmp_path):
    ghgrp.export(EXAMPLES / "subpart_pp.xml", tmp_path / "book")
    (tmp_path / "book" / "PP_Meters.csv").chmod(0o444)
    (tmp_path / "data").mkdir()
    (tmp_path / "data" / "D_Units.csv").write_text("a,b\n")
    ghgrp.export(REPORT, tmp_path / "mixed")
    (tmp_path / "mixed" / "TX_meters.csv").write_text("a,b\n")
    before = contents(tmp_path)
    causes = {"book": "read-only", "data": "is no workbook", "mixed": "TX_meters"}
    for name, cause in causes.items():
        with pytest.raises(OSError, match=cause):
            ghgrp.export(REPORT, tmp_path / name, overwrite=True)
    assert contents(tmp_path) == before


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


@pytest.mark.parametrize("limit", ["MAX_ROWS", "MAX_CELLS"])
@pytest.mark.parametrize("form", ["a.xlsx", "a.json", "csv"])
def test_the_limit_on_rows_is_for_all_sheets(form, limit, tmp_path, monkeypatch):
    ghgrp.export(REPORT, tmp_path / form)
    monkeypatch.setattr(f"ghgrp._workbook.formats.room.{limit}", 8)
    error = error_of(tmp_path / form)
    assert (error.code, " 8 filled" in error.message) == ("file-too-large", True)


def test_a_row_of_endless_cells_is_too_large_not_damaged(book):
    row = b"<row>%s</row></sheetData>" % (b"<c/>" * 1_100_000)
    assert "too large" in error_of(patch(book, b"</sheetData>", row)).message


def test_a_character_escaped_as_a_surrogate_pair(book):
    built = ghgrp.build(patch(book, b"Cogen 1", b"Cogen _xD83D__xde00_"))
    assert ">Cogen \U0001f600<" in ghgrp.dumps(built.report).decode()


def test_part_names_in_another_letter_case(book, tmp_path):
    with zipfile.ZipFile(book) as old, zipfile.ZipFile(tmp_path / "b.xlsx", "w") as new:
        for name in old.namelist():
            new.writestr(name.upper(), old.read(name))
    assert xml_of(tmp_path / "b.xlsx") == xml_of(book)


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
