"""Upgrades to schemas that do not exist yet."""

import io
import shutil

import pytest

import ghgrp
from ghgrp_bindings import ry2024
from tests.generator.diff.bundles import (
    NAMESPACE,
    choice,
    edit,
    element,
    holding,
    restricted,
    tag,
    write_bundle,
)
from tests.operations.upgrade.reports import contents, report
from tests.schemas.bundles import nest, subpart
from tests.schemas.test_years import UNIT_D

pytestmark = pytest.mark.filterwarnings("ignore:This schema")


@pytest.fixture(scope="module")
def future(tmp_path_factory):
    """The newest built-in bundle after one retirement, one renaming and one move."""
    folder = tmp_path_factory.mktemp("future") / "schema"
    shutil.copytree(ry2024.SCHEMA_PATH.parent, folder)
    for file, old, new in [
        ("subpart_d", 'name="BlendFuelName"', 'maxOccurs="0" name="BlendFuelName"'),
        ("subpart_g", 'name="AnnualUreaProduced"', 'name="UreaProduced"'),
        ("subpart_pp", 'name="OtherApplicationName"', 'maxOccurs="0" name="Gone"'),
        (
            "subpart_pp",
            'name="MeasuringEquipmentTypeOther"',
            'name="OtherApplicationName"',
        ),
    ]:
        edit(folder / "common" / f"{file}.xsd", old, new)
    return ghgrp.load_bindings(folder)


def test_element_without_a_successor_is_dropped(upgrade, future):
    blend = nest("ElectricityFuelDetails/BlendFuelName", "House mix")
    (change,), _ = upgrade(
        report(subpart("D", nest("UnitDDetails", UNIT_D + blend))), future
    )
    assert (change.kind, change.old) == ("dropped", "House mix")


@pytest.mark.parametrize(
    ("letters", "path"),
    [
        ("G", "AnnualUreaProduced/MeasureValue"),
        ("PP", "CO2EndUseDetails/OtherApplicationName"),
    ],
)
def test_element_that_may_live_on_is_not_dropped(refusal, future, letters, path):
    assert "is not an element" in refusal(
        report(subpart(letters, nest(path, "5"))), future
    )


@pytest.fixture(scope="module")
def tricky(tmp_path_factory):
    children = [
        element("Gas", restricted("string", "CO", "Co", "ALASKA ", "a  b", "a b"), "?"),
        element("Unit", restricted("string", "mg per fill", "MMscf"), "?"),
        element("Answer", mark="?", fixed="Y"),
        element("Share", "xs:decimal", "?", fixed="0.5"),
        element("Flag", "xs:boolean", "?"),
        element("Zip", restricted("string", pattern="[0-9]{5}"), "?"),
        element("Day", "xs:date", "?"),
        element("Co2", mark="?"),
        element("CO2", mark="?"),
    ]
    master = write_bundle(tmp_path_factory.mktemp("tricky"), "".join(children))
    return ghgrp.load_bindings(master)


def root(name, text):
    return f'<GHG xmlns="{NAMESPACE}">{nest(name, text)}</GHG>'


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("Gas", " Co", "Co"),
        ("Gas", "Alaska", "ALASKA "),
        ("Gas", "a   b", "a b"),
        ("Unit", "mmscf", "MMscf"),
        ("Answer", "y", "Y"),
        ("Share", " 0.5", "0.5"),
        ("Share", "0.50", "0.5"),
        ("Flag", "TRUE", "true"),
        ("Flag", "0", "false"),
        ("Zip", " 02134 ", "02134"),
        ("Day", " 2020-01-02\n", "2020-01-02"),
    ],
)
def test_one_right_answer(upgrade, tricky, name, old, new):
    (change,), result = upgrade(root(name, old), tricky)
    assert (change.old, change.new, result[-1]) == (old, new, (name, {}, new))


@pytest.mark.parametrize(
    ("name", "text", "said"),
    [
        ("Gas", "co", "could be 'CO' or 'Co'"),
        ("Unit", "Mg per fill", "may be another unit than 'mg per fill'"),
        ("Answer", "N", "fixes this at 'Y'"),
        ("Share", "0.6", "fixes this at '0.5'"),
        ("Flag", "yes", "use true or false"),
        ("Zip", "2134", "of the form"),
        ("Day", "1/2/2020", "YYYY-MM-DD"),
        ("co2", "5", "co2 is not an element"),
    ],
)
def test_no_one_right_answer(refusal, tricky, name, text, said):
    assert said in refusal(root(name, text), tricky)


def test_what_has_no_plain_field_is_left_as_it_is(upgrade, tmp_path):
    mixed = element("Note", holding(element("Bold", mark="*"), mixed="true"))
    open_ended = tag("complexType", tag("anyAttribute", processContents="skip"))
    children = (
        choice(element("Kiln"), element("Dryer"), mark="*")
        + element("End", "xs:date", nillable="true")
        + element("Tagged", open_ended)
        + mixed
        + element("Tons", "xs:decimal")
    )
    target = ghgrp.load_bindings(write_bundle(tmp_path / "bundle", children))
    text = (
        f'<GHG xmlns="{NAMESPACE}" xmlns:i="http://www.w3.org/2001/XMLSchema-instance">'
        '<Dryer>a</Dryer><Kiln>b</Kiln><Dryer>c</Dryer><End i:nil="true"/>'
        '<Tagged colour="red"/><Note>x <Bold>y</Bold> z</Note><Tons> 5</Tons></GHG>'
    )
    (change,), after = upgrade(text, target)
    assert change.kind == "padding"
    assert after == contents(io.StringIO(text.replace(" 5", "5")))
