"""Shared types, Python names, real bundles, and the three formats."""

import json
import shutil

import pytest

import ghgrp
from tests.generator.diff.bundles import (
    edit,
    element,
    holding,
    restricted,
    schema_text,
    tag,
    write_bundle,
)

A, B = element("A"), element("B", mark="?")


@pytest.fixture
def compare(tmp_path):
    """Each side is the root's children, then the named types."""
    return lambda old, new: ghgrp.diff(
        write_bundle(tmp_path / "old", *old), write_bundle(tmp_path / "new", *new)
    )


def subparts(**types):
    return "".join(
        element(f"SubPart{letters}", holding(element("Meter", type_)), "?")
        for letters, type_ in types.items()
    )


def names(diff):
    return {change.name: change.kind for change in diff.names}


def test_shared_type_is_told_once_with_its_places(compare):
    uses = element("Meter", "M") + subparts(PP="M", D="M", X="M")
    diff = compare((uses, holding(A, name="M")), (uses, holding(A, B, name="M")))
    (change,) = diff.changes
    assert change.subparts == ("facility", "D", "X", "PP")
    assert change.paths == (
        "Meter/B",
        "SubPartD/Meter/B",
        "SubPartX/Meter/B",
        "SubPartPP/Meter/B",
    )


def test_change_in_a_base_type_is_told_once(compare):
    def side(*base):
        extension = tag("extension", tag("sequence", element("C")), base="M")
        derived = tag("complexType", tag("complexContent", extension), name="N")
        return subparts(D="M", X="N"), holding(*base, name="M"), derived

    (change,) = compare(side(A, B), side(A)).changes
    assert change.paths == ("SubPartD/Meter/B", "SubPartX/Meter/B")


def test_shared_type_that_splits_changes_one_place(compare):
    kept = holding(A, B, name="M")
    diff = compare(
        (subparts(D="M", X="M"), kept),
        (subparts(D="M", X="N"), kept, holding(A, name="N")),
    )
    assert [change.paths for change in diff.changes] == [("SubPartX/Meter/B",)]
    assert names(diff) == {"M": "replaced"}
    assert "SubPartX/Meter now takes N." in diff.names[0].message


def test_recursive_type(compare):
    def side(*more):
        return element("Part", "T"), holding(element("Sub", "T", "*"), *more, name="T")

    (change,) = compare(side(), side(B)).changes
    assert change.paths == ("Part/B", "Part/Sub/B")


def test_types_with_a_million_paths(compare):
    def side(*last):
        levels = (
            holding(element("L", f"T{n + 1}"), element("R", f"T{n + 1}"), name=f"T{n}")
            for n in range(20)
        )
        return element("Top", "T0"), *levels, holding(*last, name="T20")

    (change,) = compare(side(A), side(A, B)).changes
    assert change.paths[0] == f"Top{'/L' * 20}/B"


def test_renamed_type_in_another_file_changes_no_report(compare, tmp_path):
    (tmp_path / "new").mkdir()
    (tmp_path / "new" / "part.xsd").write_text(schema_text(holding(A, name="Gauge")))
    diff = compare(
        (subparts(D="Meter"), holding(A, name="Meter")),
        (subparts(D="Gauge"), tag("include", schemaLocation="part.xsd")),
    )
    assert diff.changes == ()
    assert names(diff) == {"Meter": "removed"}  # its field goes without saying
    assert "now takes Gauge" in diff.names[0].message


def test_fields_and_members_that_disappear(compare):
    def side(fields, *values):
        return element("Gas", "Gas") + fields, restricted("string", *values, name="Gas")

    diff = compare(side(A + B, "Neon", "Argon"), side(A, "Neon"))
    assert names(diff) == {"GHG.b": "removed", "Gas.ARGON": "removed"}


def test_member_that_now_stands_for_another_value(compare):
    def side(*values):
        return element("Gas", "Gas"), restricted("string", *values, name="Gas")

    diff = compare(side("HFC-23"), side("HFC-23", "HFC 23"))
    assert not any(change.breaking for change in diff.changes)
    assert names(diff) == {"Gas.HFC_23": "rebound"}
    assert diff.names[0].message.startswith(
        "Now stands for 'HFC 23', not 'HFC-23'. 'HFC-23' is now Gas.HFC_23_"
    )


def test_classes_that_swap_names(compare):
    types = holding(A, name="M"), holding(A, name="N")
    diff = compare((subparts(D="M", X="N"), *types), (subparts(D="N", X="M"), *types))
    assert (diff.changes, names(diff)) == ((), {"M": "rebound", "N": "rebound"})


def test_built_in_years_follow_the_instructions():
    assert ghgrp.diff(2020, 2024) == ghgrp.SchemaDiff(*["builtin-2020"] * 2, (), ())
    (change,) = ghgrp.diff(2019, 2020).changes  # Subpart X instructions, Table 5
    assert (change.subparts, change.breaking) == (("X",), False)
    assert change.values == (
        "Ethylene dichloride (integrated EDC/VCM process)",
        "Ethylene dichloride (stand-alone EDC process)",
    )


def test_edits_to_a_copy_of_epas_bundle(epa_bundle, tmp_path):
    copy = shutil.copytree(epa_bundle, tmp_path / "next", copy_function=shutil.copyfile)
    files = sorted(copy.rglob("*.xsd"))

    def everywhere(old, new):
        holders = [file for file in files if old.encode() in file.read_bytes()]
        assert holders
        for file in holders:
            while old.encode() in file.read_bytes():
                edit(file, old, new)

    everywhere('value="Third Quarter"', 'value="Q3"')
    everywhere('name="PlantCode"', 'name="OrisCode"')
    everywhere("Tier4QuarterDetailsDataType", "CemsQuarterDataType")
    diff = ghgrp.diff(epa_bundle, copy)

    assert sorted((c.kind, c.values, c.breaking) for c in diff.changes) == [
        ("element-added", (), False),
        ("element-removed", (), True),
        ("values-added", ("Q3",), False),
        ("values-removed", ("Third Quarter",), True),
    ]
    by_kind = {change.kind: change for change in diff.changes}
    assert "SubPartD/UnitDDetails/PlantCode" in by_kind["element-removed"].paths
    assert {"C", "G", "X", "PP"} < set(by_kind["values-removed"].subparts)
    lost = {"Tier4QuarterDetails", "QuarterNameList.THIRD_QUARTER"}
    assert lost < set(names(diff))


def test_text(run_cli):
    result = run_cli("diff", 2018, "ry2019")
    assert result.exit_code == 0
    assert result.stdout.startswith(
        "builtin-2017 -> builtin-2019: 8 changes to reports"
    )
    lines = [line.split() for line in result.stdout.splitlines()]
    start = lines.index(["Subpart", "D"])
    assert lines[start + 1 : start + 3] == [
        ["BREAKING", "Allowed", "values", "removed."],
        ["'Biodiesel'"],
    ]
    assert "FuelType.COKE: Removed." in result.stdout


def test_json(run_cli):
    result = run_cli("diff", 2016, 2015, "--format", "json")
    found = json.loads(result.stdout)
    assert list(found) == [
        "old_version",
        "new_version",
        "changes",
        "names",
        "lost_checks",
    ]
    assert found["changes"][1] == {
        "kind": "element-removed",
        "breaking": True,
        "message": "Element removed.",
        "values": [],
        "subparts": ["PP"],
        "paths": ["SubPartPP/RRFacilitiesWhereCo2TransferredToDetails"],
    }
    assert list(found["names"][0]) == ["kind", "name", "message", "renamed_to"]


def test_markdown_keeps_values_as_text_and_hides_no_place(run_cli, tmp_path):
    uses = subparts(**dict.fromkeys("CDEFGHI", "T"))
    old = write_bundle(tmp_path / "old", uses, restricted("string", "x", name="T"))
    wider = restricted("string", "x", "&lt;b>*[y]*", name="T")
    new = write_bundle(tmp_path / "new", uses, wider)
    printed = run_cli("diff", old, new, "--format", "markdown").stdout
    assert r"  - '\<b\>\*\[y\]\*'" in printed.splitlines()
    assert printed.count("/Meter`") == 7
    assert "and 2 more places" in run_cli("diff", old, new).stdout


@pytest.mark.parametrize(
    ("old", "status", "said"),
    [
        (2024, 0, "No changes to reports"),
        (2009, 1, "no built-in schema for 2009"),
        (__file__, 1, "not well-formed XML"),
        ("absent.zip", 2, "absent.zip: No such file"),
    ],
)
def test_exit_status(run_cli, old, status, said):
    result = run_cli("diff", old, 2024)
    assert result.exit_code == status and said in result.output
