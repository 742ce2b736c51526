"""The laws for each subpart of EPA's v15.1, or of the package given with --bindings."""

from hypothesis import given, settings
from lxml import etree

import ghgrp
from ghgrp.testing import instances, reports
from ghgrp.testing._strategies import reports_reaching
from tests.properties import laws
from tests.properties.runs import cover, exercise, scaled
from tests.properties.subjects import SUBPARTS, subparts_of


def test_the_laws_hold_for_a_subpart(bundle, letters, record_property):
    strategy = reports(bundle.bindings, [letters])
    counts = cover(bundle, strategy, bundle.subpart(letters), letters)
    record_property("elements", (bundle.bindings.SCHEMA_VERSION, *counts))


def test_the_laws_hold_for_the_envelope(bundle, record_property):
    counts = cover(bundle, reports(bundle.bindings, []), bundle.envelope(), "envelope")
    record_property("elements", (bundle.bindings.SCHEMA_VERSION, *counts))


def test_the_laws_hold_for_several_subparts_and_facilities(bundle):
    exercise(bundle, instances(bundle.bindings.GHG), scaled(15), "whole")


def test_no_subpart_is_left_out(bundle, request):
    items = bundle.declarations[SUBPARTS].iterchildren()
    declared = [element.local_name.removeprefix("SubPart") for element in items]
    given_ = request.config.getoption("--bindings")
    assert declared == subparts_of(
        bundle.bindings if given_ else ghgrp.load_bindings(2024)
    )


def test_an_empty_element_stands_for_its_default(bundle):
    """Random damage seldom hits these few."""
    for route, declared in bundle.declarations.items():
        if declared.value_constraint is not None:
            _check_emptied(bundle, route)


def _check_emptied(subject, route):
    @settings(max_examples=1)
    @given(reports_reaching(subject.bindings, [route]))
    def check(report):
        root = etree.fromstring(ghgrp.dumps(report))
        root.find("/".join(f"{{*}}{name}" for name in route)).text = None
        xml = etree.tostring(root)
        assert subject.lxml.validate(root)
        laws.is_read_unchanged_or_refused(subject, xml)

    check()
