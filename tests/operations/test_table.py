"""`ghgrp table`. The expected figures are those written in the examples."""

import csv
import io
import re
import shutil
import zipfile
from collections import Counter
from decimal import Decimal

import pytest
from pyarrow import parquet

import ghgrp
from ghgrp._base import pool
from tests.rules.editing import EXAMPLES

POWER = (EXAMPLES / "subpart_d.xml").read_text("utf-8")


def saved(folder, text, name="report.xml"):
    (folder / name).write_text(text, "utf-8")
    return folder / name


def tons(rows):
    return {row["gas"]: (row["metric_tons"], row["co2e"]) for row in rows}


def test_a_row_for_each_gas(bindings):
    rows = list(ghgrp.table(EXAMPLES / "subpart_d.xml", bindings=bindings))
    assert rows[0] == {
        "file": str(EXAMPLES / "subpart_d.xml"),
        "facility_id": "599101",
        "facility_name": "Heron Bluff Generating Station",
        "state": "MO",
        "naics": "221112",
        "year": 2024,
        "faults": 0,
        "subpart": "D",
        "counts_in": "direct",
        "unit": None,
        "fuel": None,
        "gas": "CO2",
        "metric_tons": Decimal("3000849.2"),
        "co2e": Decimal("3000849.2"),
    }
    assert tons(rows[1:]) == {
        "biogenic CO2": (Decimal("38592.7"), None),
        "CH4": (Decimal("297.69"), Decimal("8335.3")),  # x 28
        "N2O": (Decimal("43.906"), Decimal("11635.1")),  # x 265
    }


def test_one_years_potentials_for_all():
    path = EXAMPLES / "subpart_d.xml"
    assert tons(ghgrp.table(path, gwp_year=2012))["CH4"][1] == Decimal("6251.5")  # x 21
    coal = [
        r
        for r in ghgrp.table(path, by="unit", gwp_year=2020)
        if r["fuel"] == "Subbituminous"
    ]
    assert tons(coal)["CH4"] == (Decimal("250.42"), Decimal("6260.5"))  # x 25
    with pytest.raises(ValueError, match="1999 is no reporting year"):
        ghgrp.table(path, gwp_year=1999)


@pytest.mark.parametrize("name", ["c", "d", "g", "s", "x", "pp"])
def test_the_units_add_up_to_their_subpart(name):
    def sums(rows):
        found = Counter()
        for row in rows:
            found[row["subpart"], row["gas"]] += row["metric_tons"]
        return +found

    path = EXAMPLES / f"subpart_{name}.xml"
    rows = list(ghgrp.table(path, by="unit"))
    assert sums(rows) == sums(ghgrp.table(path)) != {}
    keys = [(row["subpart"], row["unit"], row["fuel"], row["gas"]) for row in rows]
    assert len(set(keys)) == len(keys)
    assert all(row["unit"] for row in rows) == (name != "s")


@pytest.mark.parametrize(
    ("pattern", "replacement"),
    [
        (r"<GHGasQuantity[^/]*297.69.*?</GHGasQuantity>", ""),
        (r">297.69<", "><"),
        (r">297.69<", ">CBI<"),
        (r">297.69<", f">{10**20}<"),
        (r"Metric Tons([^/]*297.69)", r"Short Tons\1"),
    ],
)
def test_a_withheld_or_unusable_figure_is_empty(tmp_path, pattern, replacement):
    text, count = re.subn(pattern, replacement, POWER, flags=re.DOTALL)
    assert count == 1
    rows = list(ghgrp.table(saved(tmp_path, text)))
    assert tons(rows)["CH4"] == (None, None)
    assert tons(rows)["N2O"][0] == Decimal("43.906")
    assert {row["faults"] for row in rows} == {1}


def test_a_units_withheld_figure_is_empty(tmp_path):
    text = (EXAMPLES / "subpart_g.xml").read_text("utf-8").replace(">331368.1<", "><")
    rows = ghgrp.table(saved(tmp_path, text), by="unit")
    co2 = {row["unit"]: row["metric_tons"] for row in rows if row["gas"] == "CO2"}
    assert (co2["Train 2"], co2["Gasifier"]) == (None, Decimal("410857.3"))


def test_a_unit_that_cannot_be_read_leaves_its_tons_to_the_subpart(tmp_path):
    text = POWER.replace("UnitDDetails", "UnitDetails", 2)  # Boiler 1
    rows = ghgrp.table(saved(tmp_path, text), by="unit")
    rest = {row["gas"]: row["metric_tons"] for row in rows if row["unit"] is None}
    assert rest["CO2"] == Decimal("2167591.1")


def test_figures_in_another_unit_are_faults_by_unit_too(tmp_path):
    text = POWER.replace('"Metric Tons"', '"Short Tons"')
    assert next(ghgrp.table(saved(tmp_path, text), by="unit"))["faults"] == 4


def test_a_report_without_a_subpart_has_a_row(tmp_path):
    text = re.sub("<SubPartD>.*</SubPartD>", "", POWER, flags=re.DOTALL)
    (row,) = ghgrp.table(saved(tmp_path, text))
    assert (row["facility_id"], row["subpart"], row["metric_tons"]) == (
        "599101",
        None,
        None,
    )


@pytest.fixture
def archive(tmp_path):
    folder = tmp_path / "archive"
    folder.mkdir()
    with zipfile.ZipFile(folder / "TX.zip", "w") as state:
        state.writestr("1.xml", POWER.replace("Heron Bluff G", "=cmd|Peña, &quot;G"))
        state.writestr("2.xml", POWER[:2000])
        state.write(EXAMPLES / "subpart_pp.xml", "3.xml")
    shutil.copy(EXAMPLES / "subpart_s.xml", folder)
    return folder


def test_an_unreadable_file_is_listed_and_stops_nothing(archive, run_cli, tmp_path):
    result = run_cli("table", archive, "-o", tmp_path / "all.csv")
    assert result.exit_code == 1
    assert "TX.zip/2.xml" in result.stderr and "cut off" in result.stderr
    assert "6 rows from 3 reports. 1 file could not be read." in result.stdout
    rows = list(csv.DictReader(io.StringIO((tmp_path / "all.csv").read_text("utf-8"))))
    assert [row["subpart"] for row in rows] == [*"DDDD", "PP", "S"]
    assert rows[0]["facility_name"] == "'=cmd|Peña, \"Generating Station"
    assert (rows[1]["metric_tons"], rows[1]["co2e"]) == ("38592.7", "")
    with pytest.warns(UserWarning, match="2.xml"):
        assert len(list(ghgrp.table([archive]))) == 6


@pytest.mark.filterwarnings("ignore:.*2.xml")
def test_parquet_and_workers_give_the_same_rows(
    archive, run_cli, tmp_path, monkeypatch
):
    rows = list(ghgrp.table(archive, by="unit"))
    monkeypatch.setattr(pool, "_WORTH_WORKERS", 0)
    monkeypatch.setattr(pool, "_BATCH_BYTES", 1)
    for _ in "new", "replaced":
        run_cli("table", archive, "--by", "unit", "-o", tmp_path / "all.parquet")
    assert parquet.read_table(tmp_path / "all.parquet").to_pylist() == rows


def test_no_file_is_lost(run_cli, tmp_path):
    good, sheet = tmp_path / "all.csv", saved(
        tmp_path, "Unit,Fuel\n1,Gas\n", "D_Fuels.csv"
    )
    assert run_cli("table", EXAMPLES / "subpart_d.xml", "-o", good).exit_code == 0
    before = good.read_bytes(), sheet.read_bytes()
    assert run_cli("table", tmp_path / "absent", "-o", good).exit_code == 2
    assert run_cli("table", EXAMPLES / "subpart_d.xml", "-o", sheet).exit_code == 2
    assert (
        run_cli(
            "table", EXAMPLES / "subpart_d.xml", "-o", tmp_path / "t.xlsx"
        ).exit_code
        == 2
    )
    assert (good.read_bytes(), sheet.read_bytes()) == before


def test_every_report_of_the_imitated_archive_gives_rows(shared):
    rows = list(ghgrp.table(shared / "cases" / "archive"))
    assert len({row["file"] for row in rows}) == 7
    (withheld,) = [row for row in rows if row["subpart"] == "PP"]
    assert (withheld["gas"], withheld["metric_tons"]) == ("CO2", None)
