"""EPA's samples, and subparts that the built-in schemas only carry."""

from decimal import Decimal

import pytest
from lxml import etree
from xsdata.formats.dataclass.parsers import XmlParser
from xsdata.formats.dataclass.serializers import XmlSerializer

import ghgrp
from ghgrp._schemas.model import describe
from ghgrp_bindings import ry2024
from tests.xml.documents import content, edited, faults, subparts

SAMPLES = ["d", "g", "s", "x", "pp01", "pp02", "pp03", "pp05", "pp06", "pp08", "pp10"]


@pytest.mark.parametrize("name", SAMPLES)
@pytest.mark.parametrize("built_in", [False, True], ids=["v15.1", "built-in"])
def test_a_sample_is_written_back_whole(shared, epa, epa_schema, name, built_in):
    original = (shared / "samples" / "v15.1" / f"{name}.xml").read_bytes()
    if built_in and name == "pp03":
        assert [finding.message.split()[0] for finding in faults(original)] == [
            "ElectricityGeneratingUnitsWithCapturedCo2StreamsDetails",
            "RRFacilitiesWhereCo2TransferredToDetails",
        ]
        assert "from 2016" in faults(original)[0].message
        return
    report = ghgrp.loads(original, None if built_in else epa)
    written = ghgrp.dumps(report)
    assert content(written) == content(original)
    epa_schema.assertValid(etree.fromstring(written))
    assert XmlParser().from_bytes(original, type(report)) == report
    assert content(XmlSerializer().render(report).encode()) == content(original)


GAS = (
    "<GHGasInfoDetails><GHGasName>{}</GHGasName><GHGasQuantity massUOM='Metric Tons'>"
    "<CalculatedValue>{}</CalculatedValue></GHGasQuantity></GHGasInfoDetails>"
)
GASES = GAS.format("Carbon Dioxide", "10.0") + GAS.format("Methane", "0.20")


def with_subpart_e(children):
    return edited("</SubPartD>", f"</SubPartD>\n<SubPartE>{children}</SubPartE>")


def test_another_subpart_passes_through_with_its_gases_readable():
    rest = (
        '<Units>\n <Name a="1&#10;&quot;">  B&amp;1 </Name><Blank> </Blank><Empty/>'
        '<x:Odd xmlns:x="urn:x" x:b="2" xml:lang="en"><Plain xmlns="">0.10</Plain></x:Odd>'
        "</Units>"
    )
    original = with_subpart_e(GASES + rest)
    report = ghgrp.loads(original)
    gases = subparts(report).sub_part_e.gh_gas_info_details
    assert [(g.gh_gas_name, g.gh_gas_quantity.calculated_value) for g in gases] == [
        ("Carbon Dioxide", Decimal("10.0")),
        ("Methane", Decimal("0.20")),
    ]
    assert content(ghgrp.dumps(report)) == content(original)


def test_mixed_content_passes_through_without_added_spaces():
    mixed = "<Note>a<B><C>b</C></B> <B/>c</Note>"
    written = ghgrp.dumps(ghgrp.loads(with_subpart_e(GASES + mixed)))
    assert "".join(etree.fromstring(written).find(".//{*}Note").itertext()) == "ab c"


def test_a_misspelt_gas_total_does_not_slip_through():
    misspelt = GAS.format("Methane", "1").replace("InfoDetails", "InfoDetail")
    (finding,) = faults(with_subpart_e(GASES + misspelt))
    assert "Did you mean GHGasInfoDetails?" in finding.message
    (finding,) = faults(with_subpart_e(GASES.replace("0.20", "0,20")))
    assert finding.path.startswith("SubPartE/GHGasInfoDetails[Methane]")


def test_no_real_element_of_another_subpart_looks_misspelt(epa):
    other = describe(ry2024.OtherSubpart)
    for subpart in describe(epa.SubPartInfo).elements:
        assert all(
            other.passes_through(field.tag)
            for field in describe(subpart.target).elements[1:]
        )


def test_check_names_the_subparts_that_only_passed_through(tmp_path):
    path = tmp_path / "report.xml"
    path.write_bytes(with_subpart_e(GASES))
    (finding,) = [f for f in ghgrp.check(path) if f.code == "schema-passed-through"]
    assert finding.severity == "warning"
    assert finding.message.startswith("Subpart E only passed through")
    assert "--schema" in finding.message
