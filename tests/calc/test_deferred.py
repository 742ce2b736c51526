"""A figure whose trail is built late is the figure that the equation gives."""

import copy
import dataclasses
import decimal
import pickle

import pytest

import ghgrp_calc as calc
from tests.calc import documents as d


@pytest.mark.parametrize("fuel", [d.GAS, "Lignite", "Kerosene"])
def test_it_equals_the_equations_own(fuel):
    unit = d.generator("1", d.fuel(fuel, "1234567.89"), metric=1)
    report = d.report(d.subpart("D", unit))
    late = calc.totals(report).subparts["D"].unit_values[0].figure
    own = calc.electricity.fuel_co2e(
        gas="CH4", fuel=fuel, heat_input_mmbtu="1234567.89", year=2024
    )
    own = dataclasses.replace(own, name=late.name)
    # Neither a later change to the report nor the caller's context reaches the trail.
    details = report.facility_site_information[0].facility_site_details
    (row,) = details.sub_part_information.sub_part_d.unit_d_details
    row.electricity_fuel_details[0].total_heat_combustion_input = 5
    with decimal.localcontext(prec=2):
        assert late.explain() == own.explain()
    assert late == own == pickle.loads(pickle.dumps(late)) == copy.deepcopy(late)
    assert hash(late) == hash(own)
    assert dataclasses.replace(late, name="x") == dataclasses.replace(own, name="x")


def test_quickly_made_results_are_like_any_others():
    def report():
        unit = d.generator("1", d.fuel(d.GAS, "1234567.89"), metric=1)
        return d.report(d.subpart("D", unit))

    changed = report()
    totals, subpart = calc.totals(changed), calc.totals(report()).subparts["D"]
    details = changed.facility_site_information[0].facility_site_details
    details.sub_part_information.sub_part_d.unit_d_details[
        0
    ].electricity_fuel_details.clear()
    assert totals.subparts["D"].breakdown == subpart.breakdown != ()
    assert dataclasses.replace(subpart) == subpart == copy.copy(subpart)
    assert dataclasses.asdict(dataclasses.replace(subpart, unit_values=()))["breakdown"]

    total = subpart.co2e
    for made in (total, total.figure, total.figure.inputs[0]):
        plain = dataclasses.replace(made)
        assert type(made) is type(plain)
        assert made == plain == pickle.loads(pickle.dumps(made))
        assert hash(made) == hash(plain)
        assert dataclasses.asdict(made) == dataclasses.asdict(plain)
        with pytest.raises(dataclasses.FrozenInstanceError):
            setattr(made, dataclasses.fields(made)[0].name, "x")
