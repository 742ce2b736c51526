"""Upgrades to a schema with other names, or another namespace."""

import shutil

import pytest

import ghgrp
from ghgrp_bindings import ry2024
from tests.generator.diff.bundles import NAMESPACE
from tests.rules.editing import EXAMPLES

TOTAL = "TotalNonBiogenicCO2eFacilitySubpartsCtoJJ"
NEW_NAMES = {TOTAL: "FacilityCO2e", "massUOM": "massUnit"}
RENAME = {TOTAL: "FacilityCO2e", "@massUOM": "@massUnit"}
REPORT = (EXAMPLES / "subpart_d.xml").read_text("utf-8")

pytestmark = pytest.mark.filterwarnings("ignore:This schema")


def as_changed(text):
    for old, new in {NAMESPACE: f"{NAMESPACE}/16", **NEW_NAMES}.items():
        text = text.replace(old, new)
    return text


@pytest.fixture(scope="module")
def bundle(tmp_path_factory):
    folder = tmp_path_factory.mktemp("renamed") / "schema"
    shutil.copytree(ry2024.SCHEMA_PATH.parent, folder)
    for file in folder.rglob("*.xsd"):
        file.write_text(as_changed(file.read_text("utf-8")), "utf-8")
    return folder


@pytest.fixture(scope="module")
def renamed(bundle):
    return ghgrp.load_bindings(bundle)


def test_the_report_follows_and_keeps_every_value(upgrade, renamed, tmp_path):
    changes, after = upgrade(REPORT, renamed, rename=RENAME)
    _, expected = upgrade(as_changed(REPORT), renamed)
    assert after == expected
    changes = [change for change in changes if change.kind != "dropped"]  # comments
    assert (changes[0].kind, changes[0].new) == ("namespace", f"{NAMESPACE}/16")
    assert {(c.kind, c.old, c.new) for c in changes[1:]} == {
        ("renamed", *pair) for pair in NEW_NAMES.items()
    }


def test_no_other_total_is_suggested(refusal, renamed):
    said = refusal(REPORT, renamed, rename={"@massUOM": "massUnit"})
    assert f"--rename {TOTAL}=NEW" in said
    assert "TotalBiogenic" not in said


def test_a_new_name_that_the_schema_lacks(refusal, renamed):
    said = refusal(REPORT, renamed, rename=RENAME | {TOTAL: "FacilityC02e"})
    assert f"Nothing was renamed from {TOTAL} to FacilityC02e" in said


def test_an_element_that_the_schema_has_keeps_its_name():
    with pytest.warns(UserWarning, match="Nothing was renamed from StartDate"):
        rename = {"StartDate": "EndDate"}
        assert ghgrp.upgrade(EXAMPLES / "subpart_d.xml", rename=rename) == []


def test_the_option(run_cli, bundle, tmp_path):
    command = (
        "upgrade",
        EXAMPLES / "subpart_d.xml",
        "--schema",
        bundle,
        "-o",
        tmp_path / "r.xml",
    )
    options = [f"--rename={old}={new}" for old, new in RENAME.items()]
    assert run_cli(*command, *options).exit_code == 0
    assert "FacilityCO2e" in (tmp_path / "r.xml").read_text("utf-8")
    for wrong in "--rename=A", f"--rename={TOTAL}=Other":
        assert run_cli(*command, *options, wrong).exit_code == 2


def test_upgrade_and_diff_name_the_checks_that_are_lost(run_cli, bundle, renamed):
    lost = f"has no {TOTAL} in FacilitySiteDetails, so these checks are lost"
    with pytest.warns(UserWarning, match="This schema") as caught:
        ghgrp.upgrade(EXAMPLES / "subpart_d.xml", bindings=renamed, rename=RENAME)
    assert any(lost in str(warning.message) for warning in caught)
    heading, *sentences = (
        run_cli("diff", 2024, bundle).output.split("\n\n")[1].splitlines()
    )
    assert heading == "Lost checks"
    assert any(lost in line and "facility-total" in line for line in sentences)
    assert ghgrp.diff(bundle, 2024).lost_checks == ()
