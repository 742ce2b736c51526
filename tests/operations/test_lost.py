"""What a bundle that lacks or changes an element costs, and subparts that are new."""

import io
import shutil

import pytest

import ghgrp
import ghgrp_calc as calc
from ghgrp._operations.common.lost import lost_checks
from ghgrp._rules.reliance import Mentions
from ghgrp_bindings import ry2024
from tests.generator.diff.bundles import element, holding
from tests.rules.editing import after, edited, gas, put, swap, tag

DIRECT = "TotalNonBiogenicCO2eFacilitySubpartsCtoJJ"
RENAMED = {
    "TotalHeatCombustionInput": "AnnualHeatInput",
    "StartDate": "FirstDay",
    "TotalCO2eSupplierSubpartsKKtoPP": "TotalSupplied",
    "AnnualCO2Emission": "UnitCO2",
    "CertificationStatement": "Certification",  # on which nothing relies
}
NEW = (
    element("SubPartB", holding(element("Purchased", "xs:decimal")), "?")
    + element("SubpartZZ", "ghg:OtherSubpart", "?")
    + element("Kilns", holding(element("AnnualCO2", "xs:decimal")), "?")
)


def bundle_with(folder, change):
    bundle = shutil.copytree(ry2024.SCHEMA_PATH.parent, folder / "schema")
    for path in bundle.rglob("*.xsd"):
        path.write_text(change(path.read_text("utf-8")), "utf-8")
    return bundle


@pytest.fixture(scope="module")
def renaming(tmp_path_factory):
    def change(text):
        for old, new in RENAMED.items():
            text = text.replace(f'element name="{old}"', f'element name="{new}"')
        return text

    return bundle_with(tmp_path_factory.mktemp("renaming"), change)


@pytest.fixture(scope="module")
def growing(tmp_path_factory):
    """New subparts, and a plain number that gains a unit."""

    def change(text):
        first = '<xs:element name="SubPartE"'
        old = '<xs:element name="TotalSourceOperatingHours" type="'
        if old in text:
            start = text.index(old) + len(old)
            text = text[:start] + "ghg:Mass" + text[text.index('"', start) :]
        return text.replace(first, NEW + first)

    return bundle_with(tmp_path_factory.mktemp("growing"), change)


def renamed(example, *edits):
    text = edited(example, *edits).decode()
    for old, new in RENAMED.items():
        for mark in ("<{}>", "<{} ", "</{}>"):
            text = text.replace(mark.format(old), mark.format(new))
    return text.encode()


def check(data, bundle, **options):
    return ghgrp.check(io.BytesIO(data), ghgrp.load_bindings(bundle), **options)


def test_each_element_is_named_with_the_checks_that_rely_on_it(renaming):
    lost = lost_checks(ghgrp.load_bindings(renaming))
    expected = {
        "TotalHeatCombustionInput in ElectricityFuelDetails": "d-fuel-co2e",
        "StartDate in FacilitySiteInformation": "date-outside-year",
        "TotalCO2eSupplierSubpartsKKtoPP in FacilitySiteDetails": "facility-total",
        "AnnualCO2Emission in NoCemsAmmoniaUnitDetails": "the sheets of Subpart G",
    }
    assert len(lost) == len(expected)
    for name, rule in expected.items():
        assert [text for text in lost if f"has no {name}" in text and rule in text]


def test_a_report_hears_only_of_its_own_losses_and_gets_no_false_error(renaming):
    findings = check(renamed("d"), renaming)
    assert {finding.code for finding in findings} == {"schema-lost-check"}
    assert [f.message.split()[4] for f in findings] == [
        "StartDate",
        "TotalCO2eSupplierSubpartsKKtoPP",
        "TotalHeatCombustionInput",
    ]


def test_the_other_checks_still_run(renaming):
    findings = check(renamed("d", put(DIRECT, "4020819.6")), renaming)
    assert [f.code for f in findings if f.severity == "error"] == ["facility-total"]


def test_figures_whose_inputs_are_lost_count_as_unchecked(renaming):
    report = ghgrp.loads(renamed("d"), ghgrp.load_bindings(renaming))
    rows = calc.totals(report).subparts["D"].breakdown
    assert {row.basis for row in rows if row.gas == "CH4"} == {"unchecked"}
    with pytest.warns(calc.CalculationWarning) as caught:
        calc.fill_totals(report)
    told = " ".join(str(warning.message) for warning in caught)
    assert "total_heat_combustion_input" in told
    assert "Supplier CO2e" in told


@pytest.mark.parametrize(("command", "status"), [("totals", 1), ("summary", 0)])
def test_commands_say_so(renaming, run_cli, tmp_path, command, status):
    (tmp_path / "g.xml").write_bytes(renamed("g"))
    output = ["-o", tmp_path / "page.html"] * (command == "summary")
    result = run_cli(command, tmp_path / "g.xml", "--schema", renaming, *output)
    assert result.exit_code == status
    assert "has no AnnualCO2Emission in NoCemsAmmoniaUnitDetails" in result.stderr


def test_a_retyped_element_is_not_misread(growing):
    hours = (
        '<TotalSourceOperatingHours massUOM="Metric Tons">1</TotalSourceOperatingHours>'
    )
    data = edited("g", swap("TotalSourceOperatingHours", hours))
    (finding,) = check(data, growing)
    assert "gives TotalSourceOperatingHours in Tier4CEMSDetails another type" in str(
        finding
    )
    assert "out-of-range" in finding.message


def test_epas_bundle_loses_nothing(epa):
    assert lost_checks(epa) == []


def test_an_unknown_subpart_without_gases_changes_nothing(growing):
    data = edited("d", after("SubPartD", tag("SubPartB", tag("Purchased", 5))))
    assert check(data, growing) == []
    totals = calc.totals(ghgrp.loads(data, ghgrp.load_bindings(growing)))
    assert (totals.non_biogenic_co2e.agrees, totals.without_gases) == (True, ("B",))


@pytest.mark.parametrize(
    ("name", "child"),
    [
        ("ZZ", tag("SubpartZZ", gas("Carbon Dioxide", 50000))),
        ("Kilns", tag("Kilns", tag("AnnualCO2", 50000))),
    ],
)
def test_one_with_gases_stops_the_totals_until_it_is_placed(growing, name, child):
    data = edited("d", after("SubPartD", child))
    report = ghgrp.loads(data, ghgrp.load_bindings(growing))
    assert calc.totals(report).non_biogenic_co2e.value is None
    assert f"--counts-in {name}=direct" in check(data, growing)[0].message
    assert calc.totals(report, counts_in={name: "neither"}).non_biogenic_co2e.agrees


def test_a_placed_subpart_counts(growing, run_cli, tmp_path):
    data = edited(
        "d", after("SubPartD", tag("SubpartZZ", gas("Carbon Dioxide", 50000)))
    )
    wrong = check(data, growing, counts_in={"ZZ": "direct"})[0]
    assert (wrong.code, wrong.expected - wrong.stated) == ("facility-total", 50000)
    (tmp_path / "r.xml").write_bytes(data)
    command = "totals", tmp_path / "r.xml", "--schema", growing, "--counts-in"
    assert "50000.0" in run_cli(*command, "zz=supplier").stdout.split("Supplier")[1]
    for refused in ("ZZ", "ZZ=both", "D=supplier"):
        assert run_cli(*command, refused).exit_code == 2


def test_names_are_found_in_data_and_in_code_and_not_in_prose():
    from ghgrp._subparts.d.fuel_doubts import fuel_factor

    mentions = Mentions(fuel_factor.test)
    assert mentions.any_of(["totalheatcombustioninput"])  # a constant of its module
    assert mentions.any_of(["n2oemissionsco2equivalent"])  # put together
    assert not mentions.any_of(["plantcode", "correct"])


def test_a_subpart_that_fits_does_not_vouch_for_another(tmp_path):
    def change(text):
        return text.replace('name="TotalHeatCombustionInput"', 'name="HeatInput"')

    bindings = ghgrp.load_bindings(bundle_with(tmp_path, change))
    assert lost_checks(bindings, ["G"]) == []
    assert len(lost_checks(bindings, ["D"])) == 1
