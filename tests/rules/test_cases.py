"""Each rule fails one report and passes a like one, under both sets of bindings."""

import io
import re
import zipfile
from importlib import import_module
from pathlib import Path

import pytest

import ghgrp
from ghgrp._subparts import rulebook
from ghgrp_bindings import ry2016, ry2024
from tests.rules.editing import (
    EXAMPLES,
    SUBPARTS,
    attribute,
    drop,
    edited,
    in_year,
    put,
)

CASES = [
    case
    for path in sorted(Path(__file__).parents[1].glob("subparts/*/cases*.py"))
    for case in import_module(f"tests.subparts.{path.parent.name}.{path.stem}").CASES
]
CODES = {rule.code for rule in rulebook().rules}
each_case = pytest.mark.parametrize("case", CASES, ids=lambda case: case.code)


def report(case, edits):
    data = edited(case.example, *case.given, *edits)
    if case.attachments is None:
        return data
    upload = io.BytesIO()
    with zipfile.ZipFile(upload, "w") as archive:
        archive.writestr("report.xml", data)
        for name in case.attachments:
            archive.writestr(name, "%PDF")
    return upload.getvalue()


def by_rules(findings):
    assert not [f for f in findings if f.code not in CODES and f.severity == "error"]
    return [finding for finding in findings if finding.code in CODES]


@pytest.mark.parametrize("name", SUBPARTS)
def test_the_examples_are_clean(name, bindings):
    assert ghgrp.check(EXAMPLES / f"subpart_{name}.xml", bindings) == []


def test_every_rule_has_a_case_and_a_code_of_its_own():
    assert {case.code for case in CASES} == CODES
    assert len(CODES) == len(rulebook().rules)
    for rule in rulebook().rules:
        assert re.fullmatch(r"(?!xml-|schema-|file-)[a-z0-9]+(-[a-z0-9]+)+", rule.code)


@each_case
def test_a_fault_is_found_and_its_like_is_not(case, check):
    found = by_rules(check(report(case, case.fails), ry2024))
    assert [f for f in found if f.code == case.code and case.says in f.message], found
    assert all(f.line and f.path and f.message.endswith(".") for f in found)
    found = by_rules(check(report(case, case.passes), ry2024))
    assert [f for f in found if f.code == case.code] == []


@each_case
def test_epas_bindings_give_the_same_findings(case, check, epa):
    for edits in (case.fails, case.passes):
        data = report(case, edits)
        assert by_rules(check(data, epa)) == by_rules(check(data, ry2024))


@pytest.mark.parametrize(
    ("name", "element", "retired", "code", "advice"),
    [
        ("d", "FuelType", "Coke", "d-fuel-year", "use 'Coal Coke'"),
        ("pp", "ApplicationName", "Other/unknown", "pp-end-use-year", "or 'Unknown'"),
    ],
)
def test_values_that_only_older_bundles_have(
    name, element, retired, code, advice, check
):
    def messages(year):
        data = edited(name, in_year(year), put(element, retired))
        found = check(data, ry2016)
        return [
            f.message
            for f in found
            if f.code == code and f"'{retired}' is" in f.message
        ]

    assert messages(2012) == []
    (message,) = messages(2013)
    assert advice in message


def test_a_finding_points_at_its_element(check):
    data = edited(
        "x",
        drop("ProductFeedStockDetails[2]/*[MonthName='May']//CarbonContent"),
        put("Y3EquationDetails", -1),
    )
    missing, negative = check(data)
    lines = data.decode().splitlines()
    assert "<MonthName>May<" in lines[missing.line - 2]
    assert missing.path == (
        "SubPartX/MassBalanceDetails[Methanol unit]/ProductFeedStockDetails[Refined methanol]"
        "/MonthlyDetails[May]/OtherProductFeedStockDetails/CarbonContent"
    )
    assert "<TotalNumberofSSMEvents>-1<" in lines[negative.line - 1]


def test_an_ignored_error_does_not_hide_that_a_total_is_unchecked():
    mislabelled = attribute("AnnualCO2Emission", massUOM="Short Tons")
    report = ghgrp.loads(edited("g", mislabelled))
    assert [f.code for f in ghgrp.check(report)] == ["unit-of-measure"]
    (unchecked,) = ghgrp.check(report, ignore=["unit-of-measure"])
    assert (unchecked.code, "Short Tons" in unchecked.message) == (
        "total-unchecked",
        True,
    )
