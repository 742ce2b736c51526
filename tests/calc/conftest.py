import pytest


@pytest.fixture(params=["built-in", "EPA's"])
def bindings(request):
    """Roll-ups must come out the same on either source of classes."""
    return request.getfixturevalue("epa") if request.param == "EPA's" else None
