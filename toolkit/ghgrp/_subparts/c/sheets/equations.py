"""Each equation's name and place in the report, and the cells that it takes."""

from typing import NamedTuple

from ghgrp._subparts.c.sheets import columns as c


class Equation(NamedTuple):
    """`inputs` is the element, below the tier's, that holds the equation's inputs."""

    label: str
    tier: str
    unit: str | None
    inputs: str
    takes: tuple[str, ...] = ()
    remark: str = ""

    @property
    def tier_name(self) -> str:
        return f"Tier {self.tier} (Equation {self.label}{self.remark})"

    @property
    def path(self) -> str:
        return f"{c.TIERS[self.tier]}/{self.inputs}".rstrip("/")

    @property
    def months(self) -> str:
        """The path of the repeating element that holds a month's inputs."""
        letter = "c" if self.label == "C-2c" else "b"
        return f"{self.path}/EquationC2{letter}Inputs/EquationC2{letter}MonthlyInputs"

    @property
    def is_monitored(self) -> bool:
        return self.label == "C-10"


_BILLED = ", natural gas billing in "
_TIER_3 = (c.CARBON, c.HHV, c.AVERAGE, c.FRACTION)
EQUATIONS = (
    Equation("C-1a", "1", "therms", "EquationC1aC8aInputs", (), f"{_BILLED}therms"),
    Equation("C-1b", "1", "mmBtu", "EquationC1bC8bInputs", (), f"{_BILLED}mmBtu"),
    Equation("C-1", "1", None, "EquationC1C8Inputs", (c.MOISTURE, c.HHV, c.FRACTION)),
    Equation(
        "C-2c",
        "2",
        c.STEAM,
        "EquationC2cC9bInputs",
        (c.BOILER, c.FRACTION),
        ", steam generation",
    ),
    Equation("C-2a", "2", None, "EquationC2aC9aInputs", (c.HHV, c.AVERAGE, c.FRACTION)),
    Equation("C-3", "3", "short tons", "EquationC3C8Inputs", _TIER_3, ", solid fuel"),
    Equation("C-4", "3", "gallons", "EquationC4C8Inputs", _TIER_3, ", liquid fuel"),
    Equation(
        "C-5",
        "3",
        "scf",
        "EquationC5C8Inputs",
        (*_TIER_3, c.WEIGHT, c.TEMPERATURE),
        ", gaseous fuel",
    ),
    Equation("C-10", "4", None, "EquationC10Inputs", (c.HHV, c.F_FACTOR)),
    Equation("C-10", c.UNDER_PART_75, None, "", (c.HHV,)),
)
# The cells of a fuel that only some equations take.
INPUTS = tuple(dict.fromkeys(key for equation in EQUATIONS for key in equation.takes))
FOSSIL_VOLUME = "Tier4FuelDetails/EquationC13Inputs"
# The element that says that a property is given for the year, not by month.
IS_ANNUAL = {
    c.HHV: "UseUserHHV",
    c.CARBON: "UseUserCarbonContent",
    c.WEIGHT: "UseUserMolecularWeight",
}
ELEMENTS = {
    c.HHV: "HighHeatValue",
    c.CARBON: "CarbonContent",
    c.WEIGHT: "MolecularWeight",
}
ARGUMENTS = {c.HHV: "hhv", c.CARBON: "carbon", c.WEIGHT: "molecular_weight"}


def equation_for(tier: str, unit: str) -> Equation:
    """`unit` is the one that the equation takes, not one that converts to it."""
    return next(e for e in EQUATIONS if e.tier == tier and e.unit in (unit, None))


def places(tier: str) -> tuple[str, ...]:
    """Where a fuel's elements other than its inputs lie."""
    block = c.TIERS[tier]
    return "", block, f"{block}/EmissionsDetailsNode", f"{block}/EmissionsNodeDetails"
