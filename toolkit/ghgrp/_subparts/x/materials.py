"""What is known of the materials that Subpart X lists."""

from decimal import Decimal

from ghgrp._rules.plausible import DIGIT, PERCENTAGE, Bounds
from ghgrp._subparts.common.ranges import CARBON_BY_MASS

# Of the pure substance, in kg C per kg, from its formula. Carbon black is not quite pure.
CARBON = {
    material: Decimal(fraction)
    for material, fraction in {
        "Acetonitrile": "0.585",
        "Acrylonitrile": "0.679",
        "Benzene": "0.923",
        "Butadiene": "0.888",
        "Butane": "0.827",
        "Carbon Black": "0.97",
        "Carbon Dioxide": "0.273",
        "Ethane": "0.799",
        "Ethylene": "0.856",
        "Ethylene dichloride": "0.243",
        "Ethylene oxide": "0.545",
        "Hydrogen Cyanide": "0.444",
        "Methanol": "0.375",
        "Propane": "0.817",
        "Propylene": "0.856",
        "Vinyl chloride monomer": "0.384",
    }.items()
}
# These are never 99.5% of one compound, so they must be sampled (98.243(c)(4)).
MIXTURES = frozenset(
    (
        *("Carbon Black Oil", "Coal", "Diesel", "Ethane/propane mix", "Gas oil"),
        *(
            "Heavy Gasoline",
            "Molasses",
            "Naphtha",
            "Natural gas",
            "Natural Gas Liquids",
        ),
        *("Pyrolysis gasoline", "Syngas", "Vegetable oil"),
    )
)
_ANY = Bounds("a carbon content", "0", "1")
# A crude grade holds water or other hydrocarbons.
_BOUNDS = {
    material: Bounds(
        f"the usual carbon content of '{material}'",
        pure * Decimal("0.65"),
        min(Decimal(1), pure * Decimal("1.2")),
        CARBON_BY_MASS.unit,
        DIGIT + PERCENTAGE,
    )
    for material, pure in CARBON.items()
} | dict.fromkeys(("Other", "Ethylene oxide and water solution"), _ANY)


def usual_carbon(material: str | None) -> Bounds:
    """By mass. A solution or a waste may be mostly water."""
    return _BOUNDS.get(material or "Other", CARBON_BY_MASS)
