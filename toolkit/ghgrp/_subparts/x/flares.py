"""Subpart X, petrochemicals: flares."""

from collections.abc import Iterator
from decimal import Decimal

from ghgrp._rules.conditions import Condition, equals
from ghgrp._rules.doubts import plausible
from ghgrp._rules.node import Node
from ghgrp._rules.plausible import Bounds
from ghgrp._rules.requirements import Row
from ghgrp._rules.rule import Fault, Rule, Years
from ghgrp._rules.table import Table
from ghgrp._rules.vocabulary import (
    CH4_TONS,
    CO2_TONS,
    DAYS,
    FRACTION,
    N2O_TONS,
    NOT_NEGATIVE,
    PERCENT,
    QUANTITY,
    REQUIRED,
    amount,
    describes,
    exactly_if,
    identified_as,
    inside,
    required,
    unit,
)
from ghgrp._rules.wording import figure
from ghgrp._subparts.common.ranges import (
    CARBON_BY_MASS,
    HEATING_VALUES,
    MOLECULAR_WEIGHT,
)

_OTHER = "Other (specify)"
_METHODS_WITH_FLARES = ("CEMSDetails", "StationaryCombustEthyleneDetails")

CARBON_FRACTION = "decimal fraction; kg carbon/kg flare gas"
_PER_SCF = HEATING_VALUES["scf"]
HEATING_VALUE = Bounds(
    _PER_SCF.what, _PER_SCF.low * 10**6, _PER_SCF.high * 10**6, "MMBtu/MMscf"
)

FLARE_DETAILS = Rule(
    "x-flare-details",
    "A flare has the details of its equation, and of no other.",
    "X Tables 18 to 21",
)


def _details_of(equation: str, method: str) -> Row:
    chosen = equals(
        "EmissionsDetails/CO2EmissionsCalculationMethod",
        method,
        text=f"CO2EmissionsCalculationMethod is Equation {equation}",
    )
    return exactly_if(chosen, FLARE_DETAILS)


def _measured(attribute: str, *units: str) -> Row:
    """A flare's measurement, with the days on which data were substituted."""
    return unit(attribute, *units) + inside("NumberofTimesSubstituted", REQUIRED + DAYS)


def _with_method(element: str, row: Row, need: Row = REQUIRED) -> dict[str, Row]:
    method = f"{element}Method"
    return {
        element: need + row,
        method: need,
        f"Other{method}": describes(method, _OTHER),
    }


def _volume(*, in_units: str, need: Row = REQUIRED) -> dict[str, Row]:
    return {
        "AnnualVolumeofFlareGas": need + _measured("volUOM", in_units) + QUANTITY,
        "AnnualVolumeofFlareGasMethod": need,
    }


def _is_by_volume(details: Node) -> bool | None:
    basis = details.get("EquationY1aInputsMethod")
    if basis is None:
        return (
            None
            if details.has("AnnualMassofFlareGas")
            or details.is_damaged("EquationY1aInputsMethod")
            else True
        )
    return bool(basis == "Volumetric basis")


_BY_MASS = equals("EquationY1aInputsMethod", "Mass basis")
_IF_BY_VOLUME = exactly_if(
    Condition("the inputs are on a volumetric basis", _is_by_volume), FLARE_DETAILS
)
_CONCENTRATION = _measured("concentrationUOM", "percent by volume or mole") + amount(
    REQUIRED + PERCENT
)
# The 2015 text of 98.256(e) has neither the mass basis nor gas recovery.
_SINCE_AMENDED = required(years=Years(2019))

TABLES = (
    Table("FlareGasDetails", "X Table 16", FlareGasUnitDetails=REQUIRED),
    Table(
        "FlareGasUnitDetails",
        "X Tables 16 to 21",
        UnitIdentification=identified_as("Flare"),
        FlareType=REQUIRED,
        OtherFlareType=describes("FlareType", _OTHER),
        FlareService=REQUIRED,
        OtherFlareService=describes("FlareService", _OTHER),
        EmissionsDetails=REQUIRED,
        FlareGasCarbonFractionBasis=REQUIRED,
        OtherFlareGasCarbonFractionBasis=describes(
            "FlareGasCarbonFractionBasis", _OTHER
        ),
        Y1aEquationDetails=_details_of(
            "Y-1a", "98.253(b)(1)(ii)(A) - Equation Y-1a Gas Composition Monitored"
        ),
        Y1bEquationDetails=_details_of(
            "Y-1b", "98.253(b)(1)(ii)(A) - Equation Y-1b Gas Composition Monitored"
        ),
        Y2EquationDetails=_details_of(
            "Y-2", "98.253(b)(1)(ii)(B) - Equation Y-2 Heat Content Monitored"
        ),
        Y3EquationDetails=_details_of(
            "Y-3", "98.253(b)(1)(iii) - Equation Y-3 Start-up, Shutdown, Malfunction"
        ),
        IsTheFlareServicedByFlareGasRecoverySystem=_SINCE_AMENDED,
    ),
    Table(
        "FlareGasUnitDetails/EmissionsDetails",
        "X Table 17",
        CO2EmissionsCalculationMethod=REQUIRED,
        CO2Emissions=REQUIRED + CO2_TONS,
        CH4Emissions=REQUIRED + CH4_TONS,
        N2OEmissions=REQUIRED + N2O_TONS,
    ),
    Table(
        "Y1aEquationDetails",
        "X Table 18",
        EquationY1aInputsMethod=_SINCE_AMENDED,
        MeasurementPeriod=REQUIRED,
        AnnualMassofFlareGas=exactly_if(_BY_MASS, FLARE_DETAILS)
        + _measured("massUOM", "Kilograms")
        + QUANTITY,
        AnnualMassofFlareGasMethod=exactly_if(_BY_MASS),
        **_volume(in_units="scf", need=_IF_BY_VOLUME),
        **_with_method(
            "AnnualAverageMolecularWeight",
            _measured("molewtUOM", "kg/kg-mole")
            + QUANTITY
            + amount(plausible(MOLECULAR_WEIGHT)),
            _IF_BY_VOLUME,
        ),
        **_with_method(
            "AnnualAverageCarbonContent",
            _measured(
                "carboncontentUOM",
                CARBON_FRACTION,
                "kgC/scf",
            )
            + FRACTION
            + amount(
                plausible(CARBON_BY_MASS, equals("carboncontentUOM", CARBON_FRACTION))
            ),
        ),
    ),
    Table(
        "Y1bEquationDetails",
        "X Table 19",
        MeasurementPeriod=REQUIRED,
        **_volume(in_units="scf"),
        **_with_method("AnnualAverageCarbonDioxideConcentration", _CONCENTRATION),
        TotalNumberofCarbonCompounds=REQUIRED + NOT_NEGATIVE,
    ),
    Table(
        "CompoundIdentifierDetails",
        "X Table 19",
        AnnualAverageConcentration=REQUIRED + _CONCENTRATION,
        AnnualAverageConcentrationMethods=REQUIRED,
    ),
    Table(
        "AnnualAverageConcentrationMethods",
        "X Table 19",
        AnnualAverageConcentrationMethod=REQUIRED,
        OtherAnnualAverageConcentrationMethod=describes(
            "AnnualAverageConcentrationMethod", _OTHER
        ),
    ),
    Table(
        "Y2EquationDetails",
        "X Table 20, 98.256(e)(8)",
        MeasurementPeriod=REQUIRED,
        **_volume(in_units="MMscf"),
        **_with_method(
            "AnnualAverageHigherHeatingValue",
            _measured("heatUOM", "MMBtu/MMscf")
            + QUANTITY
            + amount(plausible(HEATING_VALUE)),
        ),
        FlareGasConditions=REQUIRED,
        HeatingValueConditions=REQUIRED,
    ),
    Table(
        "Y3EquationDetails",
        "X Table 21",
        TotalNumberofSSMEvents=REQUIRED + NOT_NEGATIVE,
    ),
)


@Rule(
    "x-flare-with-mass-balance",
    "Flares are reported only for units on the CEMS or ethylene method.",
    "X section 5.0",
).at("SubPartX")
def flare_with_mass_balance(subpart: Node) -> Iterator[Fault]:
    if not (subpart.has("FlareGasDetails") and subpart.has("MassBalanceDetails")):
        return
    if not any(subpart.has(e) or subpart.is_damaged(e) for e in _METHODS_WITH_FLARES):
        yield Fault(
            next(subpart.each("FlareGasDetails"), subpart),
            "Every unit is on the mass balance method, which already includes flared "
            "off-gas, so the flares count twice. Add the CEMS or ethylene unit that they "
            "serve or, if the balances do cover their gas, leave FlareGasDetails out.",
        )


@Rule(
    "x-flare-compounds",
    "Equation Y-1b has an entry for each carbon compound that it counts.",
    "X Table 19",
).at("Y1bEquationDetails")
def flare_compounds(details: Node) -> Iterator[Fault]:
    stated = details.number("TotalNumberofCarbonCompounds")
    listed = Decimal(len(list(details.each("CompoundIdentifierDetails"))))
    if (
        stated is not None
        and 0 <= stated != listed
        and not details.has_lost("CompoundIdentifierDetails")
    ):
        yield Fault(
            details,
            f"TotalNumberofCarbonCompounds is {figure(stated)}, but "
            f"CompoundIdentifierDetails lists {listed}. List each compound other than "
            "CO2, or correct the number.",
            element="TotalNumberofCarbonCompounds",
            stated=stated,
            expected=listed,
        )
