"""EPA's sample reports, whose right totals were worked out apart from this package."""

import pytest

import ghgrp
import ghgrp_calc as calc

EMITTERS = {
    "d": ("8999.7", "1001.5", "229.60", "28.586", "22683.0"),
    "g": ("49868.6", "500.1", "400.82", "40.672", "70894.1"),
    "s": ("11111.3", "11111.3"),
    "x": ("100.2", "10.0", "0.00", "0.000", "100.2"),
}
SUPPLIERS = {
    "pp01": ("2598.5", ["1920.2", "754.2", "25.1"]),
    "pp02": ("700.3", ["782.5"]),
    "pp03": ("2200000.3", ["2271953.6"]),
    "pp05": ("540.1", ["12.3"]),
    "pp06": ("700.1", ["776.8"]),
    "pp08": ("131.2", ["133.3"]),
    "pp10": ("1350.2", []),
}


@pytest.fixture
def sample(shared, bindings):
    def read(name):
        # pp03 is for 2013, but holds elements that begin in 2016.
        chosen = bindings or (ghgrp.load_bindings(2016) if name == "pp03" else None)
        return ghgrp.read(shared / "samples" / "v15.1" / f"{name}.xml", chosen)

    return read


@pytest.mark.parametrize("name", EMITTERS)
def test_direct_emitters(sample, name):
    totals = calc.totals(sample(name))
    gases = totals.subparts[name.upper()].gases
    values = [*gases.values(), totals.non_biogenic_co2e]
    assert tuple(str(total.value) for total in values) == EMITTERS[name]
    biogenic = "0.0" if name == "s" else EMITTERS[name][1]
    assert str(totals.biogenic_co2.value) == biogenic
    assert str(totals.supplier_co2e.value) == "0.0"
    assert totals.non_biogenic_co2e.agrees == (name in ("s", "x"))


@pytest.mark.parametrize("name", SUPPLIERS)
def test_suppliers(sample, name):
    report = sample(name)
    totals = calc.totals(report)
    meters = [str(v.value) for v in calc.derived_values(report) if v.kind == "meter"]
    assert (str(totals.supplier_co2e.value), meters) == SUPPLIERS[name]
    assert totals.non_biogenic_co2e.value == totals.biogenic_co2.value == 0
    assert totals.supplier_co2e.agrees == (name not in ("pp01", "pp02", "pp05"))


@pytest.mark.parametrize("name", [*EMITTERS, *SUPPLIERS])
@pytest.mark.filterwarnings("ignore:a density above")  # The samples' are made up.
def test_a_filled_sample_passes_a_recomputation(sample, bindings, name):
    report = sample(name)
    before = ghgrp.dumps(report)
    filled = calc.fill_totals(report)
    assert ghgrp.dumps(report) == before
    values = list(calc.derived_values(filled))
    assert len(values) >= 3
    assert [value.stated for value in values] == [value.value for value in values]
    assert ghgrp.dumps(calc.fill_totals(filled)) == ghgrp.dumps(filled)
