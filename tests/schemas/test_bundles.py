"""Every bundle compiles, keeps the generator's conventions and passes subparts through."""

import pytest
from lxml import etree

from tests.schemas.bundles import (
    FIRST_YEARS,
    MASTERS,
    SCHEMAS,
    accepts,
    components,
    gas,
    nest,
    report,
    subpart,
)

each_bundle = pytest.mark.parametrize("year", FIRST_YEARS)


def test_the_table_has_every_year_from_2010():
    assert sorted(MASTERS) == list(range(2010, max(2024, *MASTERS) + 1))


@each_bundle
def test_a_bundle_compiles_and_is_named_for_its_first_year(year):
    assert accepts(year, report())
    assert components(MASTERS[year]).version == f"builtin-{year}"


@each_bundle
def test_only_the_root_and_gas_totals_are_global(year):
    assert set(components(MASTERS[year]).elements) == {"GHG", "GHGasInfoDetails"}


def test_every_file_belongs_to_a_bundle():
    used, pending = set(), list(MASTERS.values())
    while pending:
        if (file := pending.pop()) not in used:
            used.add(file)
            includes = etree.parse(file).iter("{*}include")
            pending += [file.parent / item.get("schemaLocation") for item in includes]
    assert used == set(SCHEMAS.rglob("*.xsd"))


def test_types_have_names_and_complex_ones_a_description():
    """They become the names and docstrings of public classes."""
    for file in SCHEMAS.rglob("*.xsd"):
        tree = etree.parse(file)
        for kind in tree.iter("{*}complexType", "{*}simpleType"):
            assert kind.get("name"), (file.name, kind.sourceline)
        for kind in tree.iter("{*}complexType"):
            assert kind.findtext("{*}annotation/{*}documentation"), kind.get("name")


@each_bundle
def test_another_subpart_passes_through_whatever_it_holds(year):
    unlisted = nest("OtherGHGasName", "Novel gas") + nest("OtherGasGHGGroup", "Any")
    # Under Subpart D this name would be too long, and the month is none of ours.
    content = nest("UnitIdentification/UnitName", "n" * 41) + nest("MonthName", "Q")
    totals = gas("HFC-23") + gas("Other", unlisted)
    assert accepts(year, report(subpart("L", totals + content)))


@each_bundle
@pytest.mark.parametrize(
    "subparts",
    [
        pytest.param(nest("SubPartC"), id="no gas total"),
        pytest.param(nest("SubPartC", gas(amount="1,000")), id="bad first total"),
        pytest.param(subpart("C", gas(amount="1,000")), id="bad second total"),
        pytest.param(subpart("D") + subpart("C"), id="out of order"),
        pytest.param(subpart("C") + subpart("C"), id="twice"),
        pytest.param(subpart("J"), id="no such subpart"),
        pytest.param(subpart("D", gas("HFC-23")), id="a gas that D never reports"),
    ],
)
def test_faults_around_the_subparts_are_refused(year, subparts):
    assert not accepts(year, report(subparts))


@pytest.mark.parametrize(
    ("parent", "entry"),
    [
        ("", "MassBalanceDetails/UnitIdentification/UnitName"),
        ("CEMSDetails", "CEMSUnitDetails/UnitIdentification/UnitName"),
        ("FlareGasDetails", "FlareGasUnitDetails/UnitIdentification/UnitName"),
        ("MassBalanceDetails/ProductFeedStockDetails", "MonthlyDetails/MonthName"),
    ],
)
def test_subpart_x_refuses_a_repeated_name(parent, entry):
    def with_names(*names):
        entries = "".join(nest(entry, name) for name in names)
        return report(subpart("X", nest(parent, entries) if parent else entries))

    assert accepts(2024, with_names("May", "June"))
    assert not accepts(2024, with_names("May", "May"))
