"""From a fuel's inputs to all its figures, for roll-ups and workbooks alike."""

from dataclasses import dataclass, replace
from decimal import Decimal
from typing import NamedTuple

from ghgrp_calc._arithmetic import ZERO, show
from ghgrp_calc._constants import KG_PER_TON
from ghgrp_calc._errors import CalculationError
from ghgrp_calc._figure import Figure, Term, calculation
from ghgrp_calc._fuel_tables import GALLONS, NATURAL_GAS, SCF, SHORT_TONS, WOOD
from ghgrp_calc._fuels import (
    ch4_or_n2o_factor,
    co2_factor,
    listed_name,
    measured_row,
    table_c2_row,
)
from ghgrp_calc._gases import CH4, CO2, N2O, TONS, as_co2e, emissions
from ghgrp_calc._inputs import FRACTION, Number, given
from ghgrp_calc.combustion import _blends, _carbon, _heat
from ghgrp_calc.combustion._annual import Annual, FuelUse
from ghgrp_calc.combustion._biogenic import default_share, heat_input_co2, share_of
from ghgrp_calc.combustion._blends import Component
from ghgrp_calc.combustion._heat import Heat


class _Method(NamedTuple):
    """An equation's twin for CH4 and N2O, its inputs, and its fuels' unit if fixed."""

    twin: str
    needs: tuple[str, ...] = ()
    takes: tuple[str, ...] = ()
    unit: str | None = None


_DEFAULT_HEAT = ("hhv", "moisture_percent", "blend")
_METHODS = {
    "C-1": _Method("C-8", takes=_DEFAULT_HEAT),
    "C-1a": _Method("C-8a"),
    "C-1b": _Method("C-8b"),
    "C-2a": _Method("C-9a", ("hhv",), ("blend",)),
    "C-2c": _Method("C-9b", ("mmbtu_per_lb",), unit=SHORT_TONS),
    "C-3": _Method("C-8", ("carbon",), _DEFAULT_HEAT, SHORT_TONS),
    "C-4": _Method("C-8", ("carbon",), ("hhv", "blend"), GALLONS),
    "C-5": _Method(
        "C-8",
        ("carbon", "molecular_weight", "standard_temperature_f"),
        ("hhv", "blend"),
        SCF,
    ),
    "C-10": _Method("C-10", takes=("blend",)),
}
_OPTIONAL = sorted({name for m in _METHODS.values() for name in m.needs + m.takes})
TIER_3 = ("C-3", "C-4", "C-5")


@dataclass(frozen=True, slots=True, kw_only=True)
class FuelFigures:
    """A fuel's figures, and the annual values that they rest on.

    `co2` includes `biogenic_co2`, and is None under Equation C-10, where a monitor
    measures it. CH4 and N2O are None for a fuel that Table C-2 does not cover.
    """

    co2: Figure | None
    biogenic_co2: Figure | None
    ch4: Figure | None
    n2o: Figure | None
    ch4_co2e: Figure | None
    n2o_co2e: Figure | None
    quantity: Decimal
    hhv: Decimal | None
    carbon: Decimal | None
    molecular_weight: Decimal | None


def fuel_figures(use: FuelUse, year: int) -> FuelFigures:
    """Apply a fuel's equation and its twin. An input that neither uses is an error."""
    with calculation():
        if use.fuel is not None:
            use = replace(use, fuel=listed_name(use.fuel))
        _check_inputs(use, year)
        annual = Annual(use, year)
        for name in _METHODS[use.equation].needs if annual.quantity else ():
            if getattr(use, name) is None:
                raise CalculationError(f"{name}: Equation {use.equation} needs it")
        parts = _components(use, year)
        heat = _heat_input(use, annual, year) if use.fuel else None
        co2 = _co2(use, annual, heat, parts, year)
        ch4, n2o = (_other(gas, use, annual, heat, parts, year) for gas in (CH4, N2O))
        return FuelFigures(
            co2=co2,
            biogenic_co2=_biogenic(use, annual, co2, parts, year),
            ch4=ch4,
            n2o=n2o,
            ch4_co2e=ch4 and as_co2e(ch4, year),
            n2o_co2e=n2o and as_co2e(n2o, year),
            quantity=annual.quantity,
            hhv=annual.value("hhv"),
            carbon=annual.value("carbon"),
            molecular_weight=annual.value("molecular_weight"),
        )


def _check_inputs(use: FuelUse, year: int) -> None:
    method = _METHODS.get(use.equation)
    if method is None:
        raise CalculationError(
            f"equation: expected one of {', '.join(_METHODS)}, got {use.equation!r}"
        )
    label = f"Equation {use.equation}"
    takes = method.takes + (("moisture_percent",) if use.blend else ())
    for name in _OPTIONAL:
        if getattr(use, name) is not None and name not in method.needs + takes:
            raise CalculationError(f"{name}: {label} does not use it; leave it out")
    if use.fuel is not None and use.blend is not None:
        raise CalculationError("fuel, blend: expected only one of the two")
    if use.fuel is None and not use.blend and use.equation not in (*TIER_3, "C-10"):
        raise CalculationError(
            f"fuel: {label} needs a fuel of Table C-1, or a blend's components;"
            " any other fuel takes Tier 3"
        )
    if use.equation in ("C-1a", "C-1b") and use.fuel != NATURAL_GAS:
        raise CalculationError(f"fuel: {label} is for natural gas, got {use.fuel!r}")
    for fuel in [use.fuel] if use.fuel else use.blend or ():
        if method.unit and (unit := measured_row(fuel, year).fuel.unit) != method.unit:
            raise CalculationError(
                f"fuel: {label} is for fuels measured in {method.unit}, got {fuel!r},"
                f" which is measured in {unit}"
            )


def _components(use: FuelUse, year: int) -> list[Component]:
    if not use.blend:
        return []
    shares = {listed_name(fuel): share for fuel, share in use.blend.items()}
    moisture = use.moisture_percent
    if moisture is None and use.equation == "C-10":
        # Shares of a heat input need no heat values.
        moisture = 0 if any(table_c2_row(f, year) is WOOD for f in shares) else None
    parts = _blends.components(shares, year, moisture)
    if use.equation == "C-1" and use.hhv is not None:
        raise CalculationError("hhv: a blend's measured heat value belongs to Tier 2")
    if use.equation == "C-2a" and (listed := _blends.listed_share(parts)) < 1:
        raise CalculationError(
            f"blend: its shares add up to {show(listed)}; with a part that Table C-1"
            " does not list it takes Tier 1 (40 CFR 98.34(a)(3)(iv))"
        )
    return parts


def _heat_input(use: FuelUse, annual: Annual, year: int) -> Heat:
    fuel, quantity = str(use.fuel), annual.quantity
    if not quantity:
        return Heat(ZERO, "quantity", (Term("quantity", quantity),))
    if use.equation == "C-1a":
        return _heat.billed_heat(quantity, None)
    if use.equation == "C-1b":
        return _heat.billed_heat(None, quantity)
    if use.equation == "C-10":
        return _heat.stated_heat(quantity)
    if use.mmbtu_per_lb is not None:
        return _heat.steam_heat(quantity, use.mmbtu_per_lb)
    is_wood = table_c2_row(fuel, year) is WOOD
    moisture = use.moisture_percent
    if "hhv" not in annual.means:
        if moisture is None and is_wood and use.equation in TIER_3:
            moisture = 0
        return _heat.default_heat(fuel, quantity, year, moisture)
    if moisture is not None:
        raise CalculationError("hhv, moisture_percent: expected only one of the two")
    if use.equation == "C-1" and not is_wood:
        raise CalculationError(
            "hhv: Equation C-1 takes Table C-1's; a measured one belongs to Tier 2"
        )
    return _heat.measured_heat(quantity, annual.means["hhv"])


def _co2(
    use: FuelUse, annual: Annual, heat: Heat | None, parts: list[Component], year: int
) -> Figure | None:
    if use.equation == "C-10":
        return None
    quantity, means = annual.quantity, annual.means
    if not quantity:
        citation = f"40 CFR 98.33{_heat.PARAGRAPHS[use.equation]}"
        label, idle = f"Equation {use.equation}", Term("quantity", quantity)
        return emissions(CO2, label, citation, "no fuel was burned", ZERO, (idle,))
    if use.equation == "C-3":
        return _carbon.solid_fuel_co2(
            mass_short_tons=quantity, carbon_fraction=means["carbon"]
        )
    if use.equation == "C-4":
        return _carbon.liquid_fuel_co2(
            volume_gallons=quantity, carbon_kg_per_gallon=means["carbon"]
        )
    if use.standard_temperature_f is not None:
        return _carbon.gaseous_fuel_co2(
            volume_scf=quantity,
            carbon_fraction=means["carbon"],
            molecular_weight=means["molecular_weight"],
            standard_temperature_f=use.standard_temperature_f,
        )
    if heat:
        return heat.emits(CO2, co2_factor(str(use.fuel), year), use.equation)
    shares: dict[str, Number] = {part.fuel: part.share.value for part in parts}
    moisture = use.moisture_percent
    hhv = means.get("hhv") or _blends.blend_heat_value(
        shares=shares, year=year, moisture_percent=moisture
    )
    factor = _blends.blend_co2_factor(
        shares=shares, hhv_mmbtu_per_unit=hhv, year=year, moisture_percent=moisture
    )
    heat = _heat.measured_heat(quantity * _blends.listed_share(parts), hhv)
    return heat.emits(CO2, given("EF", factor, factor.unit), use.equation)


def _other(
    gas: str,
    use: FuelUse,
    annual: Annual,
    heat: Heat | None,
    parts: list[Component],
    year: int,
) -> Figure | None:
    """CH4 or N2O."""
    if heat and use.fuel and table_c2_row(use.fuel, year):
        _, factor = ch4_or_n2o_factor(gas, use.fuel, year, use.coal_option)
        return heat.emits(gas, factor, _METHODS[use.equation].twin)
    covered = [part for part in parts if table_c2_row(part.fuel, year)]
    if not covered:
        return None
    by_heat = use.equation == "C-10"
    kg = ZERO
    factors: list[Term[Decimal]] = []
    for part in covered:
        _, factor = ch4_or_n2o_factor(gas, part.fuel, year, use.coal_option)
        kg += (part.share.value if by_heat else part.heat) * factor.value
        factors += [factor] if by_heat else [part.hhv, factor]
    return emissions(
        gas,
        f"Equation {'C-10' if by_heat else 'C-8'}",
        "40 CFR 98.33(c)(6)(ii)",
        f"sum of 0.001 x quantity x share{'' if by_heat else ' x HHV'} x EF",
        annual.quantity * kg / KG_PER_TON,
        (Term("quantity", annual.quantity), *(part.share for part in covered)),
        factors,
    )


def _biogenic(
    use: FuelUse, annual: Annual, co2: Figure | None, parts: list[Component], year: int
) -> Figure | None:
    by_heat = co2 is None
    share = (
        default_share(use.fuel, year)
        if use.fuel
        else _blend_share(parts, year, by_heat)
    )
    if co2 is None:
        if use.biogenic_fraction is not None:
            raise CalculationError(
                "biogenic_fraction: under a monitor it applies to the unit's CO2, not"
                " to one fuel; leave it out"
            )
        if parts and share:
            kg = sum(part.share.value * part.co2_factor.value for part in parts)
            tons = annual.quantity * kg / KG_PER_TON
            return share_of(Term("CO2 of the blend's heat input", tons, TONS), share)
        if not (use.fuel and share and share.value == 1):
            return None
        return heat_input_co2(
            fuel=use.fuel, heat_input_mmbtu=annual.quantity, year=year
        )
    if use.biogenic_fraction is not None:
        share = given("biogenic_fraction", use.biogenic_fraction, "", FRACTION)
    return share_of(given(CO2, co2, TONS), share) if share else None


def _blend_share(
    parts: list[Component], year: int, by_heat: bool
) -> Term[Decimal] | None:
    """The part of a blend's CO2 that its biomass gives, 40 CFR 98.33(e)(1)(iii)."""
    whole = biogenic = ZERO
    for part in parts:
        heat = part.share.value if by_heat else part.heat
        whole += (co2 := heat * part.co2_factor.value)
        if share := default_share(part.fuel, year):
            biogenic += co2 * share.value
    if not biogenic:
        return None
    source = "the components' shares of the heat, weighted by their EF"
    return Term("biogenic_fraction", biogenic / whole, source=source)
