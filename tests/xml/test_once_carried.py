"""Programs written while Subpart C only passed through."""

import copy
import dataclasses
import pickle
from decimal import Decimal
from pathlib import Path

import pytest
from lxml import etree
from xsdata.formats.dataclass.models.generics import AnyElement

import ghgrp
import ghgrp_calc
from ghgrp_bindings import ry2018, ry2024
from tests.xml.documents import NAMESPACE, content, subparts

EXAMPLE = Path("examples/subpart_c.xml")


@pytest.fixture
def report():
    return ghgrp.read(EXAMPLE)


def as_generic():
    """The example's Subpart C, read as bindings that pass it through read it."""
    root = etree.parse(EXAMPLE).getroot()
    root.find(".//{*}SubPartC").tag = f"{{{NAMESPACE}}}SubPartE"
    return subparts(ghgrp.loads(etree.tostring(root))).sub_part_e


def find(elements, name):
    for element in elements:
        if element.qname.endswith(f"}}{name}"):
            return element
        if found := find(element.children, name):
            return found
    return None


def first_name(subpart):
    return subpart.units_c_details[0].unit_identification.unit_name


def test_other_elements_are_those_of_a_subpart_that_passes_through(report):
    subpart = subparts(report).sub_part_c
    assert subpart.other_elements == as_generic().other_elements != []
    assert subpart.other_elements is subpart.other_elements
    assert subpart.gh_gas_info_details[0].other_gh_gas_name is None
    assert report == ghgrp.read(EXAMPLE)
    assert content(ghgrp.dumps(report)) == content(EXAMPLE.read_bytes())
    assert not hasattr(ry2024.SubPartD(), "other_elements")
    assert ry2018.SubPartC is ry2018.OtherSubpart


@pytest.mark.parametrize(
    "then",
    [
        lambda report: report,
        ghgrp_calc.fill_totals,
        copy.deepcopy,
        lambda report: pickle.loads(pickle.dumps(report)),
    ],
)
def test_a_change_deep_inside_them_is_kept(report, then):
    find(subparts(report).sub_part_c.other_elements, "UnitName").text = "Renamed"
    again = ghgrp.loads(ghgrp.dumps(then(report)))
    assert first_name(subparts(again).sub_part_c) == "Renamed"


def test_each_form_follows_the_other(report):
    subpart = subparts(report).sub_part_c
    elements = subpart.other_elements
    subpart.units_c_details[0].unit_identification.unit_name = "Typed"
    assert find(subpart.other_elements, "UnitName").text == "Typed"
    find(elements, "UnitName").text = "Generic"
    assert first_name(subpart) == "Generic"
    subpart.units_c_details = []
    assert b"Generic" not in ghgrp.dumps(report)


def test_changes_that_would_undo_each_other_are_refused(report):
    subpart = subparts(report).sub_part_c
    unit = subpart.units_c_details[0]
    subpart.other_elements.pop()
    unit.unit_identification.unit_name = "Typed"
    with pytest.raises(ghgrp.ReportError, match="Use only one of them"):
        ghgrp.dumps(report)


def test_they_can_be_replaced(report):
    subpart = subparts(report).sub_part_c
    first = as_generic().other_elements[:1]
    fewer = dataclasses.replace(subpart, other_elements=first)
    assert fewer.units_c_details == subpart.units_c_details[:1]
    subpart.other_elements = []
    assert b"UnitsCDetails" not in ghgrp.dumps(report)


def test_an_element_that_epa_would_refuse_is_named(report):
    stranger = AnyElement(f"{{{NAMESPACE}}}Remark", "x")
    subparts(report).sub_part_c.other_elements.append(stranger)
    for use in (ghgrp.dumps, ghgrp_calc.fill_totals):
        with pytest.raises(ghgrp.ReportError, match="Remark is not an element"):
            use(report)
    assert "SubPartC/Remark" in [finding.path for finding in ghgrp.check(report)]


def test_an_assigned_other_subpart_is_written_whole_and_checked(report, tmp_path):
    subparts(report).sub_part_c = assigned = as_generic()
    assert content(ghgrp.dumps(report)) == content(EXAMPLE.read_bytes())
    assert ghgrp_calc.fill_totals(report) == report

    assigned.gh_gas_info_details[0].gh_gas_quantity.calculated_value += Decimal(900)
    ghgrp.write(report, tmp_path / "report.xml")
    of_file = [(f.code, f.path) for f in ghgrp.check(tmp_path / "report.xml")]
    assert [(f.code, f.path) for f in ghgrp.check(report)] == of_file != []


def test_a_gas_of_the_earlier_class_is_taken(report):
    subparts(report).sub_part_c.gh_gas_info_details = as_generic().gh_gas_info_details
    assert ghgrp.loads(ghgrp.dumps(report)) == ghgrp.read(EXAMPLE)
    assert ghgrp.check(report) == ghgrp.check(EXAMPLE)
