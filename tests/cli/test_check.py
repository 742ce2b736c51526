import copy
import gc
import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import ghgrp
from ghgrp._base.collector import collector_paused
from ghgrp._operations.check import batch
from ghgrp_bindings import ry2024
from tests.xml.documents import edited, line_of, subparts

CLEAN = Path("examples/subpart_d.xml")
KEYS = {"file", "line", "path", "code", "severity", "message"}


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "plants").mkdir()
    shutil.copy(CLEAN, tmp_path / "plants" / "clean.XML")
    (tmp_path / "empty.xml").touch()
    (tmp_path / "faulty.xml").write_bytes(edited(">9000<", ">9,000<"))
    (tmp_path / "notes.txt").write_text("not a report")
    return tmp_path


def with_wrong_total(path):
    report = ghgrp.read(CLEAN)
    site = report.facility_site_information[0].facility_site_details
    total = site.total_non_biogenic_co2e_facility_subparts_c_to_jj
    right = total.value
    total.value += 1000
    ghgrp.write(report, path)
    return report, right


def test_a_clean_file(run_cli):
    result = run_cli("check", CLEAN)
    assert result.exit_code == 0
    covered, summary = result.stdout.splitlines()
    assert summary == "Checked 1 file: 1 passed, 0 failed; no errors, no warnings."
    assert covered.startswith(f"{CLEAN}: 3,020,819.6 t of CO2e emitted, all recomputed")
    assert json.loads(run_cli("check", CLEAN, "--format", "json").stdout) == []


def test_rules_run_on_whatever_could_be_read(folder):
    findings = ghgrp.check(folder / "faulty.xml")
    on_the_line = [f for f in findings if "TotalHeatCombustionInput" in f.path]
    assert [(f.code, f.line) for f in on_the_line] == [
        ("schema-value", line_of("9000"))
    ]
    assert any(not finding.code.startswith("schema-") for finding in findings)


def test_json_has_stated_and_expected_for_a_wrong_number(tmp_path, run_cli):
    report, right = with_wrong_total(tmp_path / "a.xml")
    result = run_cli("check", tmp_path / "a.xml", "--format", "json")
    (entry,) = json.loads(result.stdout)
    assert set(entry) == KEYS | {"stated", "expected"}
    assert (entry["stated"], entry["expected"]) == (str(right + 1000), str(right))
    assert result.exit_code == 1
    assert [finding.code for finding in ghgrp.check(report)] == [entry["code"]]
    assert (
        run_cli("check", tmp_path / "a.xml", "--ignore", entry["code"]).exit_code == 0
    )


def test_one_bad_file_stops_nothing(folder, run_cli):
    result = run_cli("check", folder / "absent.xml", folder, "--format", "json")
    entries = json.loads(result.stdout)
    assert all(set(entry) >= KEYS for entry in entries)
    names = dict.fromkeys(Path(entry["file"]).name for entry in entries)
    assert list(names) == ["absent.xml", "empty.xml", "faulty.xml"]
    assert "Checked 4 files: 1 passed, 3 failed" in result.stderr
    assert result.exit_code == 2
    assert run_cli("check", folder).exit_code == 1


def test_many_reports_get_no_line_each(folder, run_cli, monkeypatch):
    monkeypatch.setattr(batch, "FEW", 1)
    result = run_cli("check", CLEAN, folder / "plants")
    assert result.stdout.startswith("Checked 2 files")


def test_a_folder_without_reports_does_not_pass(tmp_path, run_cli):
    result = run_cli("check", tmp_path)
    assert (result.exit_code, "holds no XML" in result.stdout) == (2, True)


def test_strict_fails_on_a_warning(tmp_path, run_cli):
    path = tmp_path / "later.xml"
    path.write_bytes(
        Path("examples/subpart_pp.xml").read_bytes().replace(b"2024", b"2025")
    )
    result = run_cli("check", path)
    assert (result.exit_code, "schema-newer-year" in result.stdout) == (0, True)
    assert run_cli("check", path, "--strict").exit_code == 1


@pytest.mark.parametrize("code", ["no-such-rule", "schema-value"])
def test_a_code_that_cannot_be_ignored(run_cli, code):
    result = run_cli("check", CLEAN, "--ignore", code)
    assert (result.exit_code, code in result.stderr) == (2, True)


def test_schema_option(run_cli, epa, epa_bundle, tmp_path):
    assert run_cli("check", CLEAN, "--schema", epa_bundle).exit_code == 0
    assert run_cli("check", CLEAN, "--schema", tmp_path).exit_code == 1
    assert run_cli("check", CLEAN, "--schema", tmp_path / "absent.zip").exit_code == 2
    assert ghgrp.check(ghgrp.read(CLEAN), epa) == []


def test_help_loads_no_bindings_and_no_generator():
    command = [sys.executable, "-X", "importtime", "-m", "ghgrp", "--help"]
    result = subprocess.run(command, capture_output=True, text=True, check=True)
    loaded = {line.rpartition("| ")[2].strip() for line in result.stderr.splitlines()}
    heavy = ("ghgrp_", "xsdata", "lxml", "black", "jinja2", "openpyxl")
    assert "typer" in loaded
    assert [name for name in loaded if name.startswith(heavy)] == []


def test_a_repeated_unit_name_is_told_once_at_the_second_unit(bindings):
    report = ghgrp.read("examples/subpart_x.xml", bindings)
    units = subparts(report).sub_part_x.mass_balance_details
    units.append(copy.deepcopy(units[0]))
    name = units[0].unit_identification.unit_name
    (finding,) = [f for f in ghgrp.check(report) if f.path.endswith("UnitName")]
    assert finding.code == "schema-unique"
    assert finding.path.startswith(f"SubPartX/MassBalanceDetails[{name}]/")


def test_totals_are_not_blamed_for_a_unit_that_could_not_be_read(tmp_path):
    text = CLEAN.read_text().replace("UnitDDetails>", "UnitDDetail>", 2)
    before, _, after = text.rpartition("FuelType>")
    before, tag, value = before.rpartition("FuelType>")
    (tmp_path / "a.xml").write_text(f"{before}{tag}?{value}FuelType>{after}")
    codes = [finding.code for finding in ghgrp.check(tmp_path / "a.xml")]
    assert codes == ["schema-unknown", "schema-value"]


def test_a_failure_of_ours_fails_that_file_alone(folder, run_cli, monkeypatch):
    def failing(listed, *arguments):
        return ([], ()) if listed.data else 1 / 0

    monkeypatch.setattr(batch, "check_listed", failing)
    result = run_cli("check", folder)
    assert "[file-unchecked]" in result.stdout
    assert (result.exit_code, "2 passed, 1 failed" in result.stdout) == (1, True)


def test_a_checked_report_is_freed_without_the_cycle_collector():
    def reports_alive():
        return sum(type(item) is ry2024.GHG for item in gc.get_objects())

    gc.collect()
    before = reports_alive()
    with collector_paused():
        ghgrp.check("examples/subpart_x.xml")
        assert reports_alive() == before
