"""The laws can fail: each is shown a package with one deliberate slip."""

import shutil
from pathlib import Path

import pytest
from hypothesis import Phase, given, settings
from lxml import etree

import ghgrp
from ghgrp.testing._strategies import reports_reaching
from ghgrp_bindings import ry2024
from tests.properties import laws
from tests.properties.runs import aim_at
from tests.properties.subjects import Subject, built_in
from tests.schemas.bundles import MASTERS
from tests.small_bundles import import_folder

SITE = ("FacilitySiteInformation",)
DETAILS = (*SITE, "FacilitySiteDetails")
OWNER = (*DETAILS, "ParentCompanyDetails", "ParentCompany")


def emptied_comment_is_read_unchanged(subject, report):
    root = etree.fromstring(ghgrp.dumps(report))
    root.find("{*}SubmittalComment").text = None
    laws.is_read_unchanged_or_refused(subject, etree.tostring(root))


# Text in facility.py, what replaces it, the element concerned, the law that notices.
SLIPS = {
    "two elements out of order": (
        {
            '"StartDate"': '"End_Date"',
            '"EndDate"': '"StartDate"',
            "End_Date": "EndDate",
        },
        (*SITE, "StartDate"),
        laws.is_valid_under_both_validators,
    ),
    "a misspelt element": (
        {'"DateSubmitted"': '"DateSubmited"'},
        (*SITE, "DateSubmited"),
        laws.is_valid_under_both_validators,
    ),
    "a lost pattern": (
        {'"PrimaryNAICSCode", patterns=("[0-9]{6}",)': '"PrimaryNAICSCode"'},
        (*DETAILS, "PrimaryNAICSCode"),
        laws.is_valid_under_both_validators,
    ),
    "two fields for one element": (
        {'"SecondPrimaryNAICSCode"': '"PrimaryNAICSCode"'},
        (*DETAILS, "PrimaryNAICSCode"),
        laws.survives_a_round_trip,
    ),
    "a quantity annotated as a float": (
        {"percent_ownership_interest: Decimal": "percent_ownership_interest: float"},
        (*OWNER, "PercentOwnershipInterest"),
        laws.agrees_with_stock_xsdata,
    ),
    "an invented default": (
        {'"SubmittalComment"': '"SubmittalComment", schema_default="none"'},
        ("SubmittalComment",),
        emptied_comment_is_read_unchanged,
    ),
}


def broken(tmp_path, replacements):
    folder = shutil.copytree(Path(ry2024.__file__).parent, tmp_path / "broken")
    source = (folder / "facility.py").read_text("utf-8")
    for old, new in replacements.items():
        assert source.count(old) == 1
        source = source.replace(old, new)
    (folder / "facility.py").write_text(source, "utf-8")
    return Subject(import_folder(folder), MASTERS[2024])


def check(law, subject, route, examples):
    @settings(
        max_examples=examples, phases=[Phase.generate], report_multiple_bugs=False
    )
    @given(reports_reaching(subject.bindings, [route]))
    def holds(report):
        law(subject, report)

    holds()


@pytest.mark.parametrize("slip", SLIPS)
def test_a_slip_breaks_its_law(tmp_path, slip):
    replacements, route, law = SLIPS[slip]
    check(law, built_in(2024), route, examples=3)
    subject = broken(tmp_path, replacements)
    with pytest.raises((AssertionError, ghgrp.ReportError)):
        check(law, subject, route, examples=200)


def test_a_dropped_field_shows_in_the_coverage(tmp_path):
    field = (
        "    date_submitted: XmlDate | None = field(\n"
        '        default=None, metadata=_xml.element("DateSubmitted", kind="date")\n'
        "    )\n"
    )
    routes = {(*SITE, "DateSubmitted"), (*SITE, "DateTimeReportGenerated")}
    assert aim_at(built_in(2024), routes, "whole") == set()
    assert aim_at(broken(tmp_path, {field: ""}), routes, "broken") == {
        (*SITE, "DateSubmitted")
    }
