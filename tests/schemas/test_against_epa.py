"""The built-in bundles beside EPA's v15.1 schema, structure against structure."""

import pytest

from tests.schemas.bundles import FIRST_YEARS, MASTERS, components
from tests.schemas.comparison import Excess, children, excesses

BUILT_IN = {"SubPartC", "SubPartD", "SubPartG", "SubPartS", "SubPartX", "SubPartPP"}
FACILITY = "GHG/FacilitySiteInformation/FacilitySiteDetails"
GASES = {"Carbon Dioxide", "Biogenic Carbon dioxide", "Methane", "Nitrous Oxide"}
NAICS = [f"{FACILITY}/PrimaryNAICSCode", f"{FACILITY}/SecondPrimaryNAICSCode"]
# v15.1 is the schema for these reporting years.
GOVERNED = [year for year in FIRST_YEARS if 2019 <= year <= 2024]


def find(schema, path):
    element = schema.elements["GHG"]
    for name in path.split("/")[1:]:
        element = children(element)[name]
    return element


@pytest.fixture(scope="module")
def other_subparts(epa_components):
    subparts = children(find(epa_components, f"{FACILITY}/SubPartInformation"))
    assert len(subparts) == 41
    return {name: item for name, item in subparts.items() if name not in BUILT_IN}


@pytest.fixture(scope="module")
def lacking(epa_components, other_subparts):
    return excesses(epa_components, components(MASTERS[2024]), other_subparts)


@pytest.mark.parametrize("year", GOVERNED)
def test_only_naics_codes_are_looser_than_in_epas(year, epa_components, other_subparts):
    found = excesses(components(MASTERS[year]), epa_components, other_subparts)
    assert found == [Excess(path, "unlisted values") for path in NAICS]


def test_newest_bundle_lacks_only_the_listed_exceptions(lacking):
    # The six subparts report no gas but CO2, CH4 and N2O.
    gas_names = {
        (f"{FACILITY}/SubPartInformation/{name}/GHGasInfoDetails/GHGasName", "value")
        for name in BUILT_IN
    }
    patterns = {(path, "facet") for path in NAICS}
    assert {(item.path, item.kind) for item in lacking} == gas_names | patterns
    assert not GASES & {item.detail for item in lacking}


@pytest.mark.parametrize("path", NAICS)
def test_the_naics_pattern_accepts_every_code_of_epas(path, epa_components):
    codes = find(epa_components, path).type.content.enumeration
    ours = find(components(MASTERS[2024]), path).type
    assert len(codes) > 1000
    assert [code for code in codes if not ours.is_valid(code)] == []
    assert not any(map(ours.is_valid, ["22111", "2211120", "22111a", " 221112"]))


def test_other_subparts_open_with_gas_totals_and_hold_no_global_element(other_subparts):
    """Lax validation would apply our global declarations at any depth."""
    for name, element in other_subparts.items():
        first, *rest = children(element).values()
        assert (first.local_name, first.min_occurs) == ("GHGasInfoDetails", 1), name
        assert not element.attributes, name
        seen, pending = set(), rest
        while pending:
            inner = pending.pop()
            assert inner.local_name not in ("GHG", "GHGasInfoDetails"), name
            if inner.type not in seen:
                seen.add(inner.type)
                pending += children(inner).values()


@pytest.mark.parametrize("year", FIRST_YEARS)
def test_other_subparts_take_every_gas_total_of_epas(year, epa_components):
    ours = components(MASTERS[year])
    assert excesses(epa_components, ours, root="GHGasInfoDetails") == []
