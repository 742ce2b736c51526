"""The quick screens of the walk change no finding."""

import io

import pytest

import ghgrp
from ghgrp._rules import screens
from ghgrp._rules.rulebook import Rulebook
from ghgrp._rules.walk import apply
from ghgrp._subparts import rulebook
from ghgrp._xml.places import Places
from tests.rules.editing import SUBPARTS, example, serialized

CHANGES = {
    "negative": lambda text: f"-{text}",
    "finer": lambda text: text + ("04" if "." in text else ".04"),
    "larger": lambda text: f"9000{text}",
    "smaller": lambda text: "0.0001",
    "blank": lambda text: " ",
}


def every_value(fields, _):
    fields = list(fields)
    return lambda obj: [(key, getattr(obj, field.name)) for key, field, *_ in fields]


@pytest.mark.parametrize("name", SUBPARTS)
def test_screens_pass_nothing_that_a_requirement_refuses(name, monkeypatch):
    reports = []
    for change in CHANGES.values():
        root = example(name)
        for element in root.find(".//FacilitySiteDetails").iter("*"):
            if element.text and element.text.strip() and element.text[0].isdigit():
                element.text = change(element.text)
            if "massUOM" in element.attrib and change is CHANGES["larger"]:
                element.set("massUOM", "Short Tons")
        reports.append(ghgrp.read_leniently(io.BytesIO(serialized(root))).report)
    reports.append(ghgrp.loads(serialized(example(name))))
    reports[-1].facility_site_information[0].reporting_year = 2012

    screened = [apply(rulebook(), each, Places(each)) for each in reports]
    monkeypatch.setattr(screens, "combined", every_value)
    plain = Rulebook(rulebook().parts)
    assert screened == [apply(plain, each, Places(each)) for each in reports]
    assert all(screened)
