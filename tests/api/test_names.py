"""A public name, once released, stays and keeps its meaning."""

import shutil
import sys
import types

import pytest

import ghgrp
from ghgrp_bindings import ry2024
from tests.api.snapshot import (
    COMMAND,
    FOLDER,
    SURFACES,
    broken,
    load,
    record,
    unrecorded,
)
from tests.api.surface import of_bindings, of_package
from tests.generator.diff.bundles import edit


@pytest.mark.parametrize("name", SURFACES)
def test_names_are_kept_and_on_record(name):
    recorded, current = load(FOLDER / f"{name}.txt"), SURFACES[name]()
    if faults := broken(recorded, current):
        pytest.fail("\n".join(["Restore these public names:", *faults]))
    if new := unrecorded(recorded, current):
        pytest.fail("\n".join([f"If these are to be public, run `{COMMAND}`:", *new]))


def test_regeneration_that_drops_or_rebinds_a_name_is_refused(tmp_path):
    bundle = shutil.copytree(ry2024.SCHEMA_PATH.parent, tmp_path / "schema")
    edit(bundle / "common/fuel_lists.xsd", '"Peat"', '"PEAT"')
    edit(bundle / "common/subpart_d.xsd", '"BlendFuelName"', '"BlendName"')
    snapshot = tmp_path / "bindings.txt"
    assert record(snapshot, of_bindings({2024: ry2024})) == []
    before = snapshot.read_bytes()

    assert record(snapshot, of_bindings({2024: ghgrp.load_bindings(bundle)})) == [
        "ElectricityFuelDetails.blend_fuel_name = BlendFuelName is gone",
        "FuelType.PEAT = 'Peat' is gone",
    ]
    assert snapshot.read_bytes() == before


def test_years_are_recorded_as_spans(tmp_path):
    snapshot, years = tmp_path / "bindings.txt", {"2010", "2011", "2012", "2020"}
    record(snapshot, {"GHG": years})
    assert snapshot.read_text() == "GHG  # 2010-2012, 2020\n"
    assert record(snapshot, {"GHG": years - {"2011"}}) == ["GHG has lost: 2011"]


@pytest.mark.parametrize(
    ("source", "faults"),
    [
        ("def f(a, b=1): ...\ndef g(): ...", []),
        ("def f(a=0, b=1, *, c=2): ...", []),
        ("def g(a, b=1): ...", ["m.f is gone", "m.f(a) is gone", "m.f(b) is gone"]),
        ("def f(a, c=1): ...", ["m.f(b) is gone"]),
        ("def f(a, *, b=1): ...", ["m.f(b) has lost: position 2"]),
        ("def f(a, b): ...", ["m.f(b) is now required"]),
        ("def f(a, b=1, *, c): ...", ["m.f(c) is now required"]),
    ],
)
def test_changes_to_a_function(monkeypatch, source, faults):
    def surface(text):
        monkeypatch.setitem(sys.modules, "m", types.ModuleType("m"))
        exec(text, vars(sys.modules["m"]))
        return of_package("m")

    recorded, current = surface("def f(a, b=1): ..."), surface(source)
    assert broken(recorded, current) == faults
    assert faults or unrecorded(recorded, current)
