"""The same fault, made in turn at every element of the examples."""

import re
from collections import Counter
from decimal import ROUND_DOWN, Decimal, Inexact, localcontext

import pytest

import ghgrp
from ghgrp._rules.node import AMOUNT_FIELDS, fields_of
from ghgrp._rules.table import matches
from ghgrp._rules.walk import apply
from ghgrp._schemas.model import describe, is_model
from ghgrp._subparts import rulebook
from ghgrp._xml.places import Places
from ghgrp_bindings import ry2024
from tests.rules.editing import SUBPARTS, edited, example, in_year, put, serialized

each_example = pytest.mark.parametrize("name", SUBPARTS)

# What the instructions let a reporter leave out, or never mention.
OPTIONAL = {
    *(
        "UnitDescription",
        "Description",
        "DateTimeReportGenerated",
        "PlantCodeIndicator",
    ),
    *("LocationAddressText", "LocalityName", "StateIdentity", "StateCode"),
    *("AddressPostalCode", "OperatingHoursStackGasMoistureContentSubstituted"),
    *("TotalAnnualAmmoniaProduced", "NoCemsAnnualMethanolProduced"),
    *(
        "AnnualQuantityLimeProductSold",
        "AnnualAverageSIvtDetails",
        "ByProductDataDetails",
    ),
    *(
        "CO2EmissionsAllBiomassFuelsCombined",
        "CarbonContentMethod",
        "AdditionalDetails",
    ),
    *("CarbonMassofFugitiveEmissions", "CarbonMassofProcessVents"),
    *("MeterImportExport",),
    "ElectricityGeneratingUnitsWithCapturedCo2StreamsDetails",
    *("UseIvtIndicator", "UseDefaultHHV", "UseUserHHV", "UseUserCarbonContent"),
    *("UseUserMolecularWeight", "UnitsCDetails/PlantCode", "CO2EmissionsBiogenic"),
    *("Tier2MonthlyHHVDetails", "CO2EmissionsAllFossilFuelsCombined"),
    *("NonOperationalUnitsCDetails", "CombinedMaxRatedHeatInputCapacity"),
    *("Tier4Details/SlipStreamIndicator", "BioGenicCO2VerificationDetails"),
    "BioGenicCO2VerificationNonMSW",
    # It adds nothing to any total.
    "StationaryCombustEthyleneDetails",
}
UNUSED_TOTALS = {
    "pp": {
        "TotalNonBiogenicCO2eFacilitySubpartsCtoJJ",
        "TotalBiogenicCO2FacilitySubpartsCtoJJ",
        "CogenerationUnitEmissionsIndicator",
    },
}


def each_kind(root):
    """The first element at each distinct path."""
    seen = {}
    for element in root.iterdescendants("*"):
        seen.setdefault(
            tuple(e.tag for e in (element, *element.iterancestors())), element
        )
    # Subpart C is swept in its own example, and not again in X's.
    beside_c = root.find(".//SubPartX") is not None
    return [e for path, e in seen.items() if not (beside_c and "SubPartC" in path)]


@each_example
def test_no_required_element_can_go_unnoticed(name, check):
    root, unnoticed = example(name), set()
    optional = OPTIONAL | UNUSED_TOTALS.get(name, {"TotalCO2eSupplierSubpartsKKtoPP"})
    for element in each_kind(root):
        parent = element.getparent()
        before = list(parent)
        parent[:] = [child for child in before if child.tag != element.tag]
        names = {element.tag, f"{parent.tag}/{element.tag}"}
        is_optional = names & optional or parent.tag == "AnnualAverageSIvtDetails"
        is_optional = is_optional or parent.xpath(
            "ancestor-or-self::NonOperationalUnitsCDetails"
        )
        if not is_optional and not check(serialized(root)):
            unnoticed.add(f"{parent.tag}/{element.tag}")
        parent[:] = before
    assert unnoticed == set()


@each_example
def test_every_unit_of_measure_is_required(name, check):
    root = example(name)
    for element in each_kind(root):
        if element.xpath("ancestor::SubPartC"):
            continue  # No text of EPA's demands the units that its schema leaves optional.
        for key, value in element.items():
            del element.attrib[key]
            (finding,) = check(serialized(root))
            assert key in finding.message
            element.set(key, value)


@each_example
def test_no_number_can_turn_negative_unnoticed(name, check):
    root = example(name)
    codes = {"ReportingYear", "FacilitySiteIdentifier", "AddressPostalCode", "Zip"}
    for element in each_kind(root):
        text = element.text or ""
        if re.fullmatch("[0-9.]+", text) and element.tag not in codes:
            element.text = "-7"
            assert check(serialized(root)), element.getparent().tag
            element.text = text


@each_example
def test_an_unreadable_value_is_reported_once(name, check):
    root = example(name)
    for element in each_kind(root):
        text = element.text
        if len(element):
            continue
        element.text = "1,5?"
        found = check(serialized(root))
        if any(finding.code.startswith("schema-") for finding in found):
            assert len(found) == 1, found
        element.text = text


@each_example
def test_a_misspelt_element_is_not_reported_again(name, check):
    root = example(name)
    for element in each_kind(root):
        tag = element.tag
        if len(element) or "Emission" in tag:
            element.tag = tag.swapcase()
            codes = [finding.code for finding in check(serialized(root))]
            assert codes == ["schema-unknown"], tag
            element.tag = tag


def objects(obj, path=()):
    yield path, obj
    for field in describe(type(obj)).elements:
        value = getattr(obj, field.name)
        for item in value if isinstance(value, list) else [value]:
            if is_model(item):
                yield from objects(item, (*path, field.name))


@each_example
def test_no_value_makes_a_rule_crash(name):
    report = ghgrp.loads(edited(name))
    codes = Counter()
    # One object of each class in Subpart C, whose tiers share most of them.
    swept = {
        type(obj) if "sub_part_c" in path else path: obj
        for path, obj in objects(report)
        if name == "c" or "sub_part_c" not in path
    }
    for obj in swept.values():
        for field in describe(type(obj)).fields:
            value = getattr(obj, field.name)
            if value is None or value == []:
                continue
            odd = [[] if field.is_list else None]
            if isinstance(value, Decimal | int):
                odd += [10**99, Decimal("-1E-99"), Decimal("1E+999999")]
            for replacement in odd:
                setattr(obj, field.name, replacement)
                codes.update(f.code for f in apply(rulebook(), report, Places(report)))
            setattr(obj, field.name, value)
    assert codes["missing-element"] > 10
    assert set(codes) <= {rule.code for rule in rulebook().rules}


@each_example
@pytest.mark.parametrize("year", ["0001", "-2024", "9999", "123456789"])
def test_an_absurd_year_is_reported(name, year, check):
    found = check(edited(name, put("ReportingYear", year)), ry2024)
    assert "date-outside-year" in {finding.code for finding in found}


@each_example
def test_the_callers_decimal_context_has_no_say(name, check):
    data = edited(name, in_year(2013), put("GHGasQuantity", "123456.75"))
    expected = check(data, ry2024)
    with localcontext(prec=3, rounding=ROUND_DOWN, traps=[Inexact]):
        assert check(data, ry2024) == expected != []
        assert check(edited(name)) == []


def paths(cls, path=()):
    for field in describe(cls).fields:
        own = (*path, field.name)
        yield own
        is_other = (
            path[-1:] == ("sub_part_information",)
            and field.xml_name[7:].lower() not in SUBPARTS
        )
        if not is_other and field.target:
            yield from paths(field.target, own)


def test_the_rules_name_only_elements_that_exist(bindings):
    by_name = {}
    for path in paths(bindings.GHG):
        by_name.setdefault(path[-1], []).append(path)

    def exists(parent, *names):
        return any(matches(parent, p[:-1]) for n in names for p in by_name.get(n, ()))

    # A quantity keeps its number in just one of these.
    spare = {*AMOUNT_FIELDS}
    unknown = {
        (*entry.parent, entry.name)
        for entry in rulebook().entries
        if not exists(entry.parent, *(spare if entry.name in spare else [entry.name]))
    }
    assert unknown == set()
    for pattern in (
        fields_of(p) for check in rulebook().checks for p in check.patterns
    ):
        assert any(matches(pattern, path) for path in by_name[pattern[-1]])
