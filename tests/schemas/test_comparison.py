"""The comparison notices each kind of slip, made on purpose in a copy of a bundle."""

import shutil

import pytest

from tests.schemas.bundles import MASTERS, SCHEMAS, components, passing_through
from tests.schemas.comparison import excesses

HEAT = 'name="TotalHeatCombustionInput" type="xs:decimal" minOccurs="0"'
START = 'name="TierMethodologyStartDate" type="xs:date"'
GASES = '<xs:element name="GHGasInfoDetails" type="ghg:GHGasInfoDetails" maxOccurs="unbounded"/>'
UNITS = '<xs:element name="UnitDDetails" type="ghg:UnitDDetails" minOccurs="0" maxOccurs="unbounded"/>'

# The file, its old and new text, and the kinds of excess each way: those of the
# edited bundle over the real one, then those of the real one over the edited.
SLIPS = {
    "order": (
        "common/subpart_d",
        f"{GASES}\n      {UNITS}",
        UNITS + GASES,
        {"children"},
        {"children"},
    ),
    "optional": (
        "common/subpart_d",
        START,
        f'{START} minOccurs="0"',
        {"children"},
        set(),
    ),
    "required": (
        "common/subpart_d",
        HEAT,
        HEAT.replace('"0"', '"1"'),
        set(),
        {"children"},
    ),
    "twice": ("common/subpart_d", HEAT, f'{HEAT} maxOccurs="2"', {"children"}, set()),
    "bounded": (
        "common/subpart_d",
        UNITS,
        UNITS.replace("unbounded", "9"),
        set(),
        {"children"},
    ),
    "no choice": ("common/subpart_pp", "xs:choice", "xs:sequence", {"children"}, set()),
    "misspelt": (
        "2017/mass_balance_unit",
        "Unqiue",
        "Unique",
        {"element"},
        {"element"},
    ),
    "type": (
        "common/subpart_d",
        HEAT,
        HEAT.replace("decimal", "double"),
        {"type"},
        {"type"},
    ),
    "nillable": ("common/subpart_d", HEAT, f'{HEAT} nillable="true"', {"nil"}, set()),
    "default": ("common/subpart_d", HEAT, f'{HEAT} default="0"', {"default"}, set()),
    "form": (
        "common/subpart_d",
        HEAT,
        HEAT.replace("xs:decimal", "ghg:MeasuredPercent"),
        {"form"},
        {"form"},
    ),
    "facet": ("common/process_units", '"40"', '"41"', {"facet"}, {"facet"}),
    "value": ("common/fuel_lists", '"Lignite"', '"Lignite "', {"value"}, {"value"}),
    "any text": (
        "common/subpart_d",
        '"ghg:FuelType"',
        '"xs:string"',
        {"unlisted values"},
        set(),
    ),
    "attribute": (
        "common/quantities",
        "densityUOM",
        "densityUnit",
        {"attribute"},
        {"attribute"},
    ),
    "no unit": ("common/quantities", ' use="required"', "", {"absence"}, set()),
    "unique": (
        "common/subpart_x",
        '"ghg:UnitName"',
        '"ghg:UnitType"',
        {"unique"},
        {"unique"},
    ),
    "fixed": ("2019/report", "click on  ", "click on ", {"fixed"}, {"fixed"}),
}


@pytest.mark.parametrize("slip", SLIPS)
def test_a_slip_is_found(slip, tmp_path):
    name, old, new, looser, stricter = SLIPS[slip]
    copy = shutil.copytree(SCHEMAS, tmp_path / "schemas")
    file = copy / f"{name}.xsd"
    file.write_text(file.read_text("utf-8").replace(old, new), "utf-8")
    real, edited = components(MASTERS[2024]), components(copy / MASTERS[2024].name)
    assert {x.kind for x in excesses(edited, real, passing_through())} == looser
    assert {x.kind for x in excesses(real, edited, passing_through())} == stricter
