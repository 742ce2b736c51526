"""Open files, and the read that salvages what it can."""

import io
import zipfile
from decimal import Decimal

import pytest

import ghgrp
from tests.rules.editing import EXAMPLES

PATH = EXAMPLES / "subpart_d.xml"
TEXT = PATH.read_text("utf-8")


def details(report):
    return report.facility_site_information[0].facility_site_details


def test_open_files_read_like_their_paths(tmp_path):
    text = TEXT.replace("<FacilitySiteName>", "<FacilitySiteName>Peña ")
    path = tmp_path / "report.xml"
    path.write_text(text, "utf-8")
    with zipfile.ZipFile(tmp_path / "many.zip", "w") as archive:
        archive.write(path, "inner.xml")
    expected = ghgrp.read(path)
    assert details(expected).facility_site.facility_site_name.startswith("Peña")
    for stream in (
        path.open("rb"),
        path.open(encoding="cp1252"),  # as open() does on Windows
        io.BytesIO(text.encode()),
        io.StringIO(text.replace('"UTF-8"', '"ISO-8859-1"')),
        zipfile.Path(tmp_path / "many.zip", "inner.xml").open("rb"),
    ):
        with stream:
            assert ghgrp.read(stream) == expected
            assert not stream.closed


def test_findings_name_an_open_file(tmp_path):
    path = tmp_path / "report.xml"
    path.write_text(TEXT.replace(">22765400<", ">CBI<"), "utf-8")
    with path.open("rb") as stream, pytest.raises(ghgrp.ReportError) as caught:
        ghgrp.read(stream)
    assert [finding.file for finding in caught.value.findings] == [str(path)]
    with path.open("rb") as stream:
        assert ghgrp.check(stream) == ghgrp.check(path) != []


def test_a_valid_report_is_read_alike(bindings):
    assert ghgrp.read_leniently(PATH, bindings) == (ghgrp.read(PATH, bindings), [])


def test_only_what_breaks_the_schema_is_left_out(bindings):
    faulty = TEXT.replace(">22765400<", ">22,765,400<")
    faulty = faulty.replace("<StartDate>", "<Retired>N</Retired><StartDate>")
    report, findings = ghgrp.read_leniently(io.StringIO(faulty), bindings)
    assert [finding.code for finding in findings] == ["schema-value", "schema-unknown"]
    expected = ghgrp.read(PATH, bindings)
    unit = details(expected).sub_part_information.sub_part_d.unit_d_details[0]
    fuel = unit.electricity_fuel_details[0]
    assert fuel.total_heat_combustion_input == Decimal(22765400)
    fuel.total_heat_combustion_input = None
    assert report == expected


def test_a_file_that_is_cut_off_is_not_salvaged():
    with pytest.raises(ghgrp.ReportError, match="cut off"):
        ghgrp.read_leniently(io.StringIO(TEXT[: TEXT.index("765400")]))


@pytest.mark.parametrize(
    ("before", "year"),
    [
        ("", "2015"),
        ("", " 20<!-- -->15 "),
        ("<!-- <ReportingYear>2024</ReportingYear> -->", "2015"),
        ("<?old <ReportingYear>2024</ReportingYear> ?>", "&#50;015"),
    ],
)
def test_the_year_chooses_the_bindings_however_it_is_written(before, year):
    text = TEXT.replace("<ReportingYear>2024", f"{before}<ReportingYear>{year}")
    report, _ = ghgrp.read_leniently(io.StringIO(text))
    assert type(report) is ghgrp.load_bindings(2015).GHG
