import dataclasses
import datetime
import os
from decimal import Decimal, localcontext

import pytest
from lxml import etree

import ghgrp
from ghgrp_bindings import ry2023, ry2024
from tests.xml.documents import content, edited, unit

FUEL = "SubPartD/UnitDDetails[Boiler 1]/ElectricityFuelDetails"


@pytest.fixture
def report(bindings):
    return ghgrp.loads(edited(), bindings)


def set_value(report, name, value):
    boiler = unit(report)
    owners = [boiler, boiler.electricity_fuel_details[0], boiler.unit_identification]
    owners += report.facility_site_information
    setattr(next(owner for owner in owners if hasattr(owner, name)), name, value)


def refusal(report):
    with pytest.raises(ghgrp.ReportError) as caught:
        ghgrp.dumps(report)
    (finding,) = caught.value.findings
    return finding


def test_the_document_has_epas_prefix_and_the_same_content(report):
    xml = ghgrp.dumps(report)
    assert xml.startswith(
        b'<?xml version="1.0" encoding="UTF-8"?>\n<ghg:GHG xmlns:ghg='
    )
    assert content(xml) == content(edited())


HEAT = "total_heat_combustion_input"


@pytest.mark.parametrize(
    ("name", "value", "written"),
    [
        (HEAT, Decimal("0.0000000"), "Input>0.0000000<"),
        (HEAT, Decimal("1E-7"), "Input>0.0000001<"),
        (HEAT, Decimal("1.20E+5"), "Input>120000<"),
        (HEAT, Decimal("12345678901234567890.12345678900"), "890.12345678900<"),
        (HEAT, 7, "Input>7<"),
        ("fuel_type", "Lignite", "Type>Lignite<"),
        ("fuel_type", ry2023.FuelType.LIGNITE, "Type>Lignite<"),
        ("tier_methodology_end_date", datetime.date(2024, 3, 9), "Date>2024-03-09<"),
        ("reporting_year", 2023, "Year>2023<"),
        (
            "date_time_report_generated",
            datetime.datetime(2025, 3, 1, 8, 30, tzinfo=datetime.UTC),
            "Generated>2025-03-01T08:30:00+00:00<",
        ),
        ("unit_name", "a\r\nb", "Name>a&#13;\nb<"),
        ("unit_name", "<b>&amp;]]>", "Name>&lt;b&gt;&amp;amp;]]&gt;<"),
        ("plant_code", ("1", "2"), "Code>2<"),
    ],
)
def test_values_are_written_exactly_in_any_context(report, name, value, written):
    set_value(report, name, value)
    with localcontext(prec=2, capitals=0):
        assert written in ghgrp.dumps(report).decode()


@pytest.mark.parametrize(
    ("name", "value", "element", "message"),
    [
        (HEAT, 1e-07, "TotalHeatCombustionInput", "float"),
        (HEAT, Decimal("NaN"), "TotalHeatCombustionInput", "not a quantity"),
        (HEAT, Decimal("-Infinity"), "TotalHeatCombustionInput", "not a quantity"),
        (HEAT, Decimal("1E+999999999"), "TotalHeatCombustionInput", "100 digits"),
        (HEAT, Decimal("1" * 101), "TotalHeatCombustionInput", "100 digits"),
        (HEAT, "9000", "TotalHeatCombustionInput", "Expected a Decimal, not str"),
        (HEAT, True, "TotalHeatCombustionInput", "not bool"),
        ("fuel_type", "anthracite", "FuelType", "did you mean 'Anthracite'"),
        ("fuel_type", ["Lignite"], "FuelType", "not list"),
        ("unit_description", "a\x00b", "UnitDescription", "U+0000"),
        ("unit_description", "a\ud800", "UnitDescription", "U+D800"),
        ("unit_description", 12, "UnitDescription", "Expected a str"),
        ("start_date", None, "StartDate", "required"),
        ("start_date", "2024-01-01", "StartDate", "Expected XmlDate or date"),
        ("start_date", datetime.datetime(2024, 1, 1), "StartDate", "not datetime"),
        ("plant_code", "123", "PlantCode", "Expected a list, not str"),
        ("plant_code", None, "PlantCode", "Expected a list"),
        ("plant_code", [None], "PlantCode", "not NoneType"),
        ("cems_details", {}, "CEMSDetails", "not dict"),
        ("cems_details", ry2023.SubPartD(), "CEMSDetails", "ry2023"),
    ],
)
def test_a_bad_value_is_refused_at_its_place(report, name, value, element, message):
    set_value(report, name, value)
    finding = refusal(report)
    assert finding.path.endswith(f"/{element}")
    assert message in finding.message


def test_both_arms_of_a_choice_are_refused(report, bindings):
    unit(report).appendix_g_equation_g1 = bindings.AppendixGEquationG1()
    assert "CEMSDetails and AppendixGEquationG1 exclude" in refusal(report).message


def test_a_related_class_does_not_stand_in_for_the_fields_own(epa):
    report = ghgrp.loads(edited(), epa)
    fuel = unit(report).electricity_fuel_details[0]
    fuel.ch4_emissions_co2_equivalent = epa.CalculatedDetails(calculated_value=1)
    assert refusal(report).path == f"{FUEL}[Anthracite]/CH4EmissionsCO2Equivalent"


def test_a_users_subclass_is_written_as_its_base():
    @dataclasses.dataclass(kw_only=True)
    class Noted(ry2024.GHG):
        note: str = ""

    report = ghgrp.loads(edited())
    noted = Noted(facility_site_information=report.facility_site_information, note="x")
    assert ghgrp.dumps(noted) == ghgrp.dumps(report)


def test_only_a_whole_report_is_written(report):
    with pytest.raises(TypeError, match="whole report"):
        ghgrp.dumps(unit(report))


def test_a_failed_write_leaves_the_old_file_and_no_other(tmp_path, report, monkeypatch):
    path = tmp_path / "report.xml"
    path.write_text("old")

    def interrupt(_):
        raise KeyboardInterrupt

    monkeypatch.setattr(os, "fsync", interrupt)
    with pytest.raises(KeyboardInterrupt):
        ghgrp.write(report, path)
    set_value(report, "start_date", None)
    with pytest.raises(ghgrp.ReportError):
        ghgrp.write(report, path)
    assert (path.read_text(), list(tmp_path.iterdir())) == ("old", [path])


def test_a_write_keeps_links_and_permissions(tmp_path, report):
    path, link = tmp_path / "report.xml", tmp_path / "link.xml"
    path.touch(0o600)
    link.symlink_to(path)
    ghgrp.write(report, link)
    assert etree.parse(path).getroot().tag.endswith("GHG")
    assert (link.is_symlink(), path.stat().st_mode & 0o777) == (True, 0o600)
    with pytest.raises(FileNotFoundError, match=r"absent.report\.xml"):
        ghgrp.write(report, tmp_path / "absent" / "report.xml")


def test_a_read_only_file_is_not_replaced(tmp_path, report, monkeypatch):
    path = tmp_path / "filed.xml"
    path.write_text("old")
    monkeypatch.setattr(os, "access", lambda *_: False)  # root may write anything
    with pytest.raises(PermissionError, match="read-only"):
        ghgrp.write(report, path)
    assert path.read_text() == "old"
