"""Every class's second name, by its place."""

import dataclasses
import subprocess
import sys
import typing
from decimal import Decimal

import pytest

import ghgrp
import ghgrp_calc
from ghgrp._schemas.model import describe
from ghgrp_bindings import ry2024


def test_one_script_runs_with_any_package(bindings):
    report = ghgrp.read("examples/subpart_d.xml", bindings)
    details = report.facility_site_information[0].facility_site_details
    fuel = bindings.SubPartD.UnitDDetails.ElectricityFuelDetails
    gas = bindings.SubPartD.GHGasInfoDetails
    details.sub_part_information.sub_part_d.unit_d_details[
        0
    ].electricity_fuel_details += [
        fuel(
            fuel_type=fuel.FuelType.KEROSENE,
            total_heat_combustion_input=Decimal("12000.0"),
            ch4_emissions_co2_equivalent=fuel.CH4EmissionsCO2Equivalent(
                calculated_value=Decimal(0),
                mass_uom=fuel.CH4EmissionsCO2Equivalent.MassUOM.METRIC_TONS,
            ),
        )
    ]
    assert type(details) is bindings.GHG.FacilitySiteInformation.FacilitySiteDetails
    first = details.sub_part_information.sub_part_d.gh_gas_info_details[0]
    assert (type(first), type(first.gh_gas_name)) == (gas, gas.GHGasName)
    assert ghgrp.check(ghgrp_calc.fill_totals(report)) == []


def places(cls, path=()):
    """The class or enum of each field below, with its path of XML names."""
    for field in describe(cls).fields:
        name = field.xml_name[:1].upper() + field.xml_name[1:] or "Value"
        if inner := field.target or (field.value and field.value.enum):
            yield (*path, name), inner
        if field.target:
            yield from places(field.target, (*path, name))


def test_every_class_is_found_by_its_place(bindings):
    found = dict(places(bindings.GHG))
    assert len(found) > 1000
    for (*above, name), cls in found.items():
        owner = found[tuple(above)] if above else bindings.GHG
        # An element's name may hold signs that a class's cannot.
        assert not name.isalnum() or getattr(owner, name) is cls, (above, name)
        if above[-1:] == ["SubPartInformation"]:
            assert getattr(bindings, name) is cls


def test_the_names_are_no_fields():
    fields = {field.name for field in dataclasses.fields(ry2024.SubPartD)}
    assert set(typing.get_type_hints(ry2024.SubPartD)) == fields


def test_they_import_only_the_subparts_that_are_used():
    program = (
        "import sys; from ghgrp_bindings import ry2024 as y;"
        "y.GHG.FacilitySiteInformation.FacilitySiteDetails.SubPartInformation.SubPartG;"
        "print(*(m.rpartition('.')[2] for m in sys.modules if '.subpart_' in m))"
    )
    result = subprocess.run([sys.executable, "-c", program], capture_output=True)
    assert result.stdout.split() == [b"subpart_g"]


@pytest.mark.parametrize("year", [2018, 2024])
def test_a_class_is_found_in_any_module_that_it_may_once_have_been_in(year):
    package = ghgrp.load_bindings(year)
    modules = [
        "common",
        "facility",
        *(f"subpart_{s}" for s in ["d", "g", "s", "x", "pp"]),
    ]
    for module in modules:
        for name in package.__all__:
            assert getattr(getattr(package, module), name) is getattr(package, name)
