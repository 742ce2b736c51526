"""EPA's sample reports under the bundle of their own reporting year."""

import pytest
from lxml import etree

from tests.schemas.bundles import accepts

BEFORE_2019 = ["d", "g", "s", "pp05", "pp06", "pp08", "pp10"]
FROM_2019 = ["pp01", "pp02", "x"]
ELEMENTS_OF_2016 = [
    "ElectricityGeneratingUnitsWithCapturedCo2StreamsDetails",
    "RRFacilitiesWhereCo2TransferredToDetails",
]


@pytest.fixture
def sample(shared):
    def load(folder, name):
        root = etree.parse(shared / "samples" / folder / f"{name}.xml").getroot()
        return int(root.findtext(".//{*}ReportingYear")), root

    return load


@pytest.mark.parametrize("name", BEFORE_2019 + FROM_2019)
def test_a_sample_mended_for_v15_1_is_valid(sample, name):
    assert accepts(*sample("v15.1", name))


@pytest.mark.parametrize("name", BEFORE_2019 + FROM_2019)
def test_a_sample_as_published_is_valid_until_v15_1_governs(sample, name):
    assert accepts(*sample("as-published", name)) == (name in BEFORE_2019)


@pytest.mark.parametrize("folder", ["v15.1", "as-published"])
def test_the_2013_sample_fails_for_its_2016_elements_alone(sample, folder):
    year, root = sample(folder, "pp03")
    assert year == 2013
    for name in ELEMENTS_OF_2016:
        assert not accepts(year, root)
        etree.strip_elements(root, f"{{*}}{name}")
    assert accepts(year, root)


def test_the_2013_sample_is_valid_under_2016(sample):
    _, root = sample("v15.1", "pp03")
    assert accepts(2016, root)
