import csv

import pytest


@pytest.fixture(params=["built-in", "EPA's"])
def bindings(request):
    """Roll-ups must come out the same on either source of classes."""
    return request.getfixturevalue("epa") if request.param == "EPA's" else None


@pytest.fixture
def rows(shared):
    """Reads a table of figures that facilities reported."""

    def read(name):
        with (shared / "part98" / "reported" / f"{name}.csv").open(newline="") as file:
            table = list(csv.DictReader(file))
        return [r | {"year": int(r["year"])} if "year" in r else r for r in table]

    return read
