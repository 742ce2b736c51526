import pytest

from tests.schemas.bundles import components


@pytest.fixture(scope="session")
def epa_components(epa_bundle):
    return components(epa_bundle / "GHG_Final_v15.1.xsd")
