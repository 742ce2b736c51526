"""`ghgrp.testing` as its users meet it."""

import subprocess
import sys
from decimal import Decimal

import pytest
from hypothesis import Phase, find, given, settings
from hypothesis import strategies as st

import ghgrp
from ghgrp.testing import instances, reports
from ghgrp_bindings import ry2013, ry2024
from tests.properties import laws
from tests.properties.runs import aim_at, exercise, scaled
from tests.properties.subjects import subparts_of
from tests.small_bundles import bind, element, root

# Hypothesis's own health checks and limits, whatever profile is loaded.
AS_A_USER = settings(settings.get_profile("default"), derandomize=True, database=None)
SEARCH = settings(max_examples=2000, phases=[Phase.generate])


def holder(report):
    (site,) = report.facility_site_information
    return site.facility_site_details.sub_part_information


def present(report):
    letters = subparts_of(ry2024)
    return {
        s for s in letters if getattr(holder(report), f"sub_part_{s.lower()}", None)
    }


@pytest.mark.parametrize("name", ["VAL", "GRP", "KEY"], ids=str.lower)
def test_what_epa_does_not_use_obeys_the_laws(facets, name):
    seen = exercise(facets, reports(facets.bindings, [name]), scaled(60), name)
    assert aim_at(facets, facets.subpart(name) - seen, name) == set()


@scaled(20)
@given(data=st.data())
def test_the_root_meets_its_own_unique_constraint(facets, data):
    report = data.draw(instances(facets.bindings.GHG))
    laws.is_valid_under_both_validators(facets, report)


@scaled(30)
@given(data=st.data())
def test_an_instance_meets_the_constraints_of_its_element(facets, data):
    report = data.draw(reports(facets.bindings, ["KEY"]))
    holder(report).sub_part_key = data.draw(
        instances(type(holder(report).sub_part_key))
    )
    laws.is_valid_under_both_validators(facets, report)


@pytest.mark.parametrize(
    ("asked", "expected"),
    [(["pp", "D"], {"D", "PP"}), ("PP", {"PP"}), (iter(["C"]), {"C"}), ([], set())],
)
def test_a_report_holds_exactly_the_subparts_asked_for(asked, expected):
    @scaled(10)
    @given(reports(ry2013, asked))
    def check(report):
        assert present(report) == expected
        assert ghgrp.loads(ghgrp.dumps(report)) == report  # by its reporting year

    check()


@given(instances(ry2024.GasName))
def test_an_enum_gives_its_members(member):
    assert isinstance(member, ry2024.GasName)


@pytest.mark.parametrize(
    "is_awkward",
    [
        lambda number: 0 < abs(number) < Decimal("1E-50"),
        lambda number: number > Decimal("1E50"),
        lambda number: number < 0,
        lambda number: str(number) == "0E-7",
        lambda number: number and f"{number:f}".endswith(".00"),
    ],
    ids=["tiny", "huge", "negative", "zero with places", "zero-padded"],
)
def test_awkward_numbers_come_up(is_awkward):
    numbers = instances(ry2024.Mass).map(lambda mass: mass.value)
    assert is_awkward(find(numbers, is_awkward, settings=SEARCH))


@pytest.mark.parametrize("part", ["<", "&", '"', "]]>", "\r", "\n", "\t", "é", "🏭"])
def test_awkward_text_comes_up(part):
    texts = instances(ry2024.AddressPostalCode).map(lambda code: code.value)
    assert part in find(texts, lambda text: part in text, settings=SEARCH)


def test_a_list_is_sometimes_as_long_as_it_may_be(facets):
    lengths = instances(facets.bindings.SubPartGRP).map(lambda group: len(group.three))
    assert find(lengths, lambda length: length >= 5, settings=SEARCH) == 5


def test_a_failure_shrinks_to_its_cause():
    address = find(instances(ry2024.LocationAddress), lambda a: a.locality_name)
    assert address == ry2024.LocationAddress(locality_name="0")


@pytest.mark.parametrize("which", ["W", "any", "all 41"])
def test_no_health_check_trips_on_epas_schema(epa, which):
    subparts = {"W": ["W"], "any": None, "all 41": subparts_of(epa)}[which]

    # With a deadline of a second, a busy machine has five for the first ten draws.
    @settings(AS_A_USER, max_examples=30, deadline=1000)
    @given(reports(epa, subparts))
    def check(report):
        assert subparts is None or present(report) == set(subparts)

    check()


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (lambda: reports(ry2024, ["J"]), ValueError, "no subpart 'J'.* C, D, E"),
        (lambda: reports(2024), TypeError, "Expected a generated package"),
        (lambda: instances(Decimal), TypeError, "Decimal is not a class of a package"),
        (lambda: instances(ry2024), TypeError, "such as ry2024.SubPartD, not module"),
    ],
)
def test_a_wrong_argument_is_named_at_once(call, error, message):
    with pytest.raises(error, match=message):
        call()


def test_a_schema_without_facilities_is_pointed_to_instances(tmp_path):
    with pytest.raises(ValueError, match=r"Use instances\(GHG\)"):
        reports(bind(tmp_path, root(element("Note"))))


def test_without_hypothesis_the_import_names_the_extra():
    script = "import sys; sys.modules['hypothesis'] = None; import ghgrp.testing"
    result = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True
    )
    last = result.stderr.splitlines()[-1]
    assert last.startswith("ModuleNotFoundError: ghgrp.testing needs hypothesis.")
    assert 'pip install ".[testing]"' in last
