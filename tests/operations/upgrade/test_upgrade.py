"""What an upgrade mends, and what it leaves to the reporter."""

import pytest
from hypothesis import given, settings

import ghgrp
from ghgrp.testing import reports
from ghgrp_bindings import ry2024
from tests.operations.upgrade.reports import contents, report
from tests.schemas.bundles import gas, nest, subpart
from tests.schemas.test_years import UNIT_D

OTHER_USE = "Other (if other please provide a short description of the use)"
SAMPLES = ["d", "g", "s", *(f"pp{n:02}" for n in (1, 2, 3, 5, 6, 8, 10))]


def fuel(name, more=""):
    details = nest("ElectricityFuelDetails", nest("FuelType", name) + more)
    return subpart("D", nest("UnitDDetails", UNIT_D + details))


def end_use(name):
    return subpart("PP", nest("CO2EndUseDetails/ApplicationName", name))


def total(amount="1.0", attributes=""):
    text = nest("SubPartD", gas(amount=amount))
    return text.replace("<GHGasQuantity>", f"<GHGasQuantity {attributes}>")


def feedstock(quantity):
    path = "NoCemsAmmoniaDetails/NoCemsAmmoniaUnitDetails/MonthlyNoCEMSFeedStockDetails"
    return subpart("G", nest(f"{path}/NoCEMSFeedStockDetails", quantity))


@pytest.mark.parametrize("target", ["built-in", "epa"])
@pytest.mark.parametrize("name", SAMPLES)
def test_published_sample(name, target, upgrade, shared, request):
    bindings = request.getfixturevalue("epa") if target == "epa" else None
    source = shared / "samples" / "as-published" / f"{name}.xml"
    changes, result = upgrade(source.read_text("utf-8"), bindings)

    # The mended samples leave the statement out, where an upgrade corrects it.
    rest = [entry for entry in result if entry[0] != "CertificationStatement"]
    assert rest == contents(shared / "samples" / "v15.1" / f"{name}.xml")
    assert len(result) == len(rest) + 1
    lines = source.read_text("utf-8").split("\n")
    for change in changes:
        assert change.old in lines[change.line - 1]
    assert len(changes) == 2 + name.startswith("pp") + 3 * (name in ("pp02", "pp03"))


@pytest.mark.parametrize("target", ["built-in", "epa"])
def test_sample_without_dates_is_refused(target, shared, request):
    bindings = request.getfixturevalue("epa") if target == "epa" else None
    with pytest.raises(ghgrp.ReportError) as caught:
        ghgrp.upgrade(shared / "samples/as-published/x.xml", bindings=bindings)
    assert [(found.code, found.path) for found in caught.value.findings] == [
        ("schema-missing", "FacilitySiteInformation/StartDate"),
        ("schema-missing", "FacilitySiteInformation/EndDate"),
    ]


@pytest.mark.parametrize(
    ("build", "old", "new", "kind"),
    [
        (fuel, "anthracite", "Anthracite", "case"),
        (fuel, "\n  Fuel\n  Gas ", "Fuel Gas", "padding"),
        (fuel, " FUEL\N{NO-BREAK SPACE}GAS", "Fuel Gas", "case"),
        (fuel, "Coke", "Coal Coke", "renamed"),
        (fuel, "biodiesel ", "Biodiesel (100%)", "renamed"),
        (end_use, "Other", OTHER_USE, "renamed"),
        (end_use, "Research and development", "Research and Development", "case"),
        (total, " 12.500 ", "12.500", "padding"),
        (total, "12.500\N{NO-BREAK SPACE}", "12.500", "padding"),
        (total, "+.50", "0.50", "spelling"),
        (
            lambda t: total(attributes=f'massUOM="{t}"'),
            "metric tons",
            "Metric Tons",
            "case",
        ),
    ],
)
def test_value_is_mended(upgrade, build, old, new, kind):
    (change,), result = upgrade(report(build(old)))
    assert (change.kind, change.line, change.old, change.new) == (kind, 7, old, new)
    assert upgrade(report(build(new))) == ([], result)


@pytest.mark.parametrize(
    ("subparts", "said"),
    [
        (total("1,234.5"), "not a decimal number"),
        (total("1 234"), "not a decimal number"),
        (total("1E3"), "not a decimal number"),
        (total(""), "is empty"),
        (fuel("Antracite"), "did you mean 'Anthracite'"),
        (fuel("Wood and Wood Residuals"), "(dry basis)'. That need not mean the same"),
        (fuel("Biogas (Captured methane)"), "'Landfill Gas' or 'Other Biomass Gases'"),
        (end_use("Other/unknown"), "or 'Unknown'"),
        (end_use("Long-term storage (sequestration)"), "Subpart RR'. That need not"),
        (
            end_use("Enhanced oil and natural gas recovery"),
            "Subpart UU'. That need not",
        ),
        (fuel("Peat", nest("TotalHeatCombustionInpt", "5")), "Did you mean"),
        (fuel("Peat", '<Remark by="me"/>'), "--drop Remark lists its content"),
        (fuel("Peat", "<Remark/>500"), "The text '500' cannot stand"),
        (fuel("Peat", nest("FuelType", "Tires")), "only once"),
        (fuel("Peat", nest("FUELTYPE", "Tires")), "only once"),
        (fuel("Peat", '<OtherFuelName xmlns="">Moss</OtherFuelName>'), "namespace"),
        (total(attributes='volUOM="scf"'), "no attribute volUOM"),
        (total(attributes='massUOM="Short Tons" MassUOM="Metric Tons"'), "MassUOM"),
        (feedstock(nest("Quantity/MeasureValue", "5")), "MeasureValue is not"),
        (fuel("Peat", nest("BestAvailableMonitoringMethodsUsed", "x")), "is not an"),
    ],
)
def test_nothing_is_guessed(refusal, subparts, said):
    message = refusal(report(subparts, first="<!--\n-->"))
    assert said in message and "in.xml:8: error" in message


def test_a_name_stays_where_its_schema_still_has_it(upgrade):
    assert upgrade(report(fuel("Coke")), ghgrp.load_bindings(2018))[0] == []


def test_free_text_keeps_its_spaces_and_case(upgrade):
    changes, result = upgrade(report(fuel("Peat", nest("OtherFuelName", " coke  "))))
    assert changes == [] and ("OtherFuelName", {}, " coke  ") in result


@pytest.mark.parametrize("old", ["", "An earlier wording."])
def test_certification_statement_gets_the_fixed_text(upgrade, old):
    (change,), result = upgrade(report(first=nest("CertificationStatement", old)))
    assert (change.kind, change.old) == ("fixed-text", old)
    assert 'click on  "SUBMIT"' in change.new
    assert ("CertificationStatement", {}, change.new) in result


def test_names_get_the_schemas_case(upgrade):
    right = report(total(attributes='massUOM="Metric Tons"'))
    wrong = right.replace("massUOM", "massuom").replace("SubPartD", "SubpartD")
    changes, result = upgrade(wrong)
    assert [change.path for change in changes] == [
        "SubPartD",
        "SubPartD/GHGasInfoDetails[Carbon Dioxide]/GHGasQuantity/@massUOM",
    ]
    assert result == upgrade(right)[1]


def test_order_is_restored_and_like_elements_keep_theirs(upgrade):
    gases = [gas(name) for name in ("Nitrous Oxide", "Carbon Dioxide", "Methane")]
    unit = nest("UnitDDetails", UNIT_D)
    mixed = nest("SubPartD", gases[0] + unit + gases[1] + gases[2])
    (change,), result = upgrade(report(mixed))
    assert (change.kind, change.path) == ("order", "SubPartD/UnitDDetails")
    assert result == upgrade(report(nest("SubPartD", "".join(gases) + unit)))[1]


LONG = "Estimated flow.\n" * 100


@pytest.mark.parametrize(
    ("text", "path", "old"),
    [
        (
            report(last=nest("BestAvailableMonitoringMethodsUsed", LONG)),
            "FacilitySiteInformation/BestAvailableMonitoringMethodsUsed",
            LONG,
        ),
        (
            report(site=nest("Part75BiogenicEmissionsIndicator", "Y")),
            "FacilitySiteDetails/Part75BiogenicEmissionsIndicator",
            "Y",
        ),
        (report(feedstock('<Quantity volUOM="scf"/>')), "Quantity/@volUOM", "scf"),
        (report(last="<Remark/>"), "FacilitySiteInformation/Remark", ""),
        (
            report().replace(
                "<GHG ",
                '<GHG xmlns:x="http://www.w3.org/2001/XMLSchema-instance" '
                'x:schemaLocation="a v2.xsd" ',
            ),
            "GHG/@schemaLocation",
            "a v2.xsd",
        ),
    ],
    ids=lambda value: value[-20:],
)
def test_what_is_dropped_is_listed_in_full(upgrade, text, path, old):
    (change,), _ = upgrade(text)
    assert (change.kind, change.old, change.new) == ("dropped", old, None)
    assert change.path.endswith(path) and repr(old) in str(change)


def test_comments_are_listed_when_they_are_lost(upgrade):
    changes, result = upgrade("<?style a?>" + report(total("1<!-- or\n <3>? -->2 ")))
    assert [(change.line, change.old) for change in changes] == [
        (1, "<?style a?>"),
        (7, "12 "),
        (7, "<!-- or\n <3>? -->"),
    ]
    assert ("CalculatedValue", {}, "12") in result


def test_comments_stay_in_a_file_that_needs_no_mending(upgrade, tmp_path):
    text = report(last="<!-- ask Operations -->")
    assert upgrade(text)[0] == []
    assert (tmp_path / "out.xml").read_text("utf-8") == text


def test_drop_takes_only_what_the_schema_lacks(upgrade):
    note = '<Note by="A &amp; B">\n <Tons>12.50</Tons>\n</Note>'
    changes, result = upgrade(report(fuel("Peat", note)), drop=["Note", "FuelType"])
    assert [c.old for c in changes] == [
        '<Note by="A &amp; B"><Tons>12.50</Tons></Note>'
    ]
    assert ("FuelType", {}, "Peat") in result


def test_element_of_a_later_year_is_not_retired(refusal):
    later = nest("SubPartD", gas(details=nest("GHGasCASRegistryNumber", "124-38-9")))
    assert "years from 2017" in refusal(report(later), ghgrp.load_bindings(2016))


def test_other_subparts_are_copied_with_a_warning(upgrade):
    other = nest("SubPartE", nest("Unit", " anthracite ") + gas())
    with pytest.warns(UserWarning, match="Only the gas totals of SubPartE"):
        (change,), result = upgrade(report(other))
    assert change.kind == "order" and result[-3] == ("Unit", {}, " anthracite ")


def test_year_without_a_built_in_schema_warns(upgrade):
    with pytest.warns(UserWarning, match="no built-in schema for 2099"):
        upgrade(report().replace(">2020<", ">2099<"))


@pytest.mark.filterwarnings("ignore:Only the gas totals")
@settings(max_examples=25)
@given(reports(ry2024))
def test_one_mend_leaves_all_else_as_it_is(tmp_path_factory, valid):
    source, output = (tmp_path_factory.getbasetemp() / n for n in ("a.xml", "b.xml"))
    ghgrp.write(valid, source)
    right = source.read_bytes()
    source.write_bytes(right.replace(b"ghg:StartDate>", b"ghg:startdate>", 2))
    assert [change.new for change in ghgrp.upgrade(source, output)] == ["StartDate"]
    assert output.read_bytes() == right


def test_a_comment_far_down_has_its_own_line(upgrade):
    hidden = "<![CDATA[<!-- no comment -->]]>"
    text = report(last="\n" * 70_000 + "<!-- a\nb -->").replace("Example Works", hidden)
    changes, _ = upgrade(text.replace(">2020<", "> 2020<"))
    assert [(c.kind, c.line) for c in changes] == [("padding", 2), ("dropped", 70_009)]
