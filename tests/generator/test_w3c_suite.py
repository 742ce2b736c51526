"""Valid cases of the W3C XML Schema test suite: a seeded sample, or all when thorough."""

import random
import zipfile

import pytest

import ghgrp
from tests.generator.same_content import changes
from tests.properties.runs import is_thorough

SAMPLE = 30


def changes_in(case):
    master, xml = case / "GHG_Final.xsd", (case / "in.xml").read_bytes()
    return changes(
        master, xml, ghgrp.dumps(ghgrp.loads(xml, ghgrp.load_bindings(master)))
    )


def test_cases_come_back_with_the_same_content(shared, tmp_path, monkeypatch):
    monkeypatch.setenv("GHGRP_CACHE_DIR", str(tmp_path / "cache"))
    with zipfile.ZipFile(shared / "xsd-suite.zip") as suite:
        files = suite.namelist()
        cases = sorted(name.split("/")[0] for name in files if name.endswith("/in.xml"))
        cases = cases if is_thorough() else random.Random(1).sample(cases, SAMPLE)
        suite.extractall(tmp_path, [f for f in files if f.split("/")[0] in cases])
    changed, refused = {}, {}
    for case in cases:
        try:
            changed[case] = changes_in(tmp_path / case)
        except ghgrp.ReportError as error:
            refused[case] = str(error)
    print(f"{len(cases) - len(refused)} of {len(cases)} read; refused: {[*refused]}")
    assert {case: found for case, found in changed.items() if found} == {}
    assert len(refused) <= 0.02 * len(cases), refused
    # A quantity must be a number.
    assert all("NaN" in cause or "INF" in cause for cause in refused.values()), refused


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (b'note="keep me"', b""),
        (b"keep me", b"keep  me"),
        (b"<a>1</a>", b"<a>01</a>"),
        (b"<a>1</a>", b"<a>1</a>x"),
        (b"<a>1</a>", b"<a>1</a><a>1</a>"),
    ],
)
def test_the_comparison_sees_a_change(shared, old, new):
    case = shared / "cases" / "bundles" / "any_attribute_in_group"
    xml = (case / "in.xml").read_bytes()
    assert changes(case / "GHG_Final.xsd", xml, xml.replace(old, new))


def test_the_given_bundles_come_back(shared):
    cases = [file.parent for file in shared.glob("cases/bundles/*/in.xml")]
    assert cases
    assert {case.name: found for case in cases if (found := changes_in(case))} == {}
