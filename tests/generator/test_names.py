from itertools import permutations

import pytest

from ghgrp_generator._names import class_name, distinct_names, field_name, member_name
from tests.small_bundles import bind, element, enumeration, root


@pytest.mark.parametrize(
    ("xml", "python"),
    [
        ("N2OEmissionsCO2Equivalent", "n2o_emissions_co2_equivalent"),
        ("UnitDDetails", "unit_d_details"),
        ("AnnualMassofCO2", "annual_mass_of_co2"),
        ("GHGasInfoDetails", "gh_gas_info_details"),
        ("TotalCO2eSupplierSubpartsKKtoPP", "total_co2e_supplier_subparts_kk_to_pp"),
        ("CaOChemicalCompositionAnalysis", "cao_chemical_composition_analysis"),
        ("Tier4CEMSDetails", "tier4_cems_details"),
        ("Y1aEquationDetails", "y1a_equation_details"),
        ("PP4CO2Details", "pp4_co2_details"),
        ("carboncontentUOM", "carbon_content_uom"),
        ("MethodUsedtoDetermineAmountSold", "method_used_to_determine_amount_sold"),
        ("Factor", "factor"),
        ("Basin", "basin"),
        ("Import", "import_"),
        ("List", "list_"),
        ("Température-max", "temperature_max"),
    ],
)
def test_field_names(xml, python):
    assert field_name(xml) == python


@pytest.mark.parametrize(
    ("xml", "python"),
    [
        ("GHGasNameList", "GHGasNameList"),
        ("UnitDDetailsDataType", "UnitDDetails"),
        ("EmissionsDetailsDataType2", "EmissionsDetails2"),
        ("massUOM", "MassUOM"),
        ("DecimalDataType", "DecimalType"),
        ("None", "NoneType"),
    ],
)
def test_class_names(xml, python):
    assert class_name(xml) == python


@pytest.mark.parametrize(
    ("value", "python"),
    [
        ("HG-02", "HG_02"),
        ("HG'-02", "HG_PRIME_02"),
        ("Manufacturer's data", "MANUFACTURER_S_DATA"),
        ("< 50 %", "LT_50_PERCENT"),
        ("221112", "VALUE_221112"),
        ("ALASKA ", "ALASKA"),
        ("", "EMPTY"),
        ("§", "VALUE"),
    ],
)
def test_member_names(value, python):
    assert member_name(value) == python


def test_the_plain_spelling_keeps_its_name_among_rivals_in_any_order():
    rivals = [
        "Natural Gas",
        "natural gas",
        "NATURAL GAS",
        "Natural-Gas",
        "Natural Gas ",
    ]
    namings = [distinct_names(order, member_name) for order in permutations(rivals)]
    assert all(naming == namings[0] for naming in namings)
    assert namings[0]["Natural Gas"] == "NATURAL_GAS"
    assert len(set(namings[0].values())) == len(rivals)


def test_anonymous_types_are_named_by_place_not_by_order(tmp_path):
    def holder(name, kind):
        inner = (
            '<xs:element name="Amount"><xs:complexType><xs:sequence>'
            f"{element(kind)}</xs:sequence></xs:complexType></xs:element>"
        )
        return (
            f'<xs:element name="{name}"><xs:complexType><xs:sequence>{inner}'
            "</xs:sequence></xs:complexType></xs:element>"
        )

    for parts in permutations([holder("Feed", "Mass"), holder("Vent", "Volume")]):
        package = bind(tmp_path, root("".join(parts)))
        assert package.GHG.Feed.Amount(mass="1").mass == "1"
        assert package.GHG.Vent.Amount(volume="2").volume == "2"


def test_types_that_would_share_a_name_stay_apart(tmp_path):
    package = bind(
        tmp_path,
        root(element("A", "Fuel") + element("B", "FuelDataType"))
        + enumeration("Fuel", "Coal")
        + enumeration("FuelDataType", "Oil"),
    )
    assert [*package.Fuel, *package.FuelDataType] == ["Coal", "Oil"]
