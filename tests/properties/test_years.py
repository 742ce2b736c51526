"""The laws for each built-in year, and its agreement with EPA's schema."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

import ghgrp
from ghgrp.testing import reports
from tests.properties.runs import cover, scaled
from tests.properties.subjects import built_in
from tests.schemas.bundles import MASTERS

MODELLED = ["C", "D", "G", "S", "X", "PP"]
V15_1_YEARS = [year for year in MASTERS if 2019 <= year <= 2024]


@pytest.mark.parametrize("year", MASTERS)
def test_the_laws_hold(year, record_property):
    subject = built_in(year)
    # Left to chance, a third of the reports would only pass subparts through.
    strategy = reports(subject.bindings) | reports(subject.bindings, MODELLED)
    counts = cover(subject, strategy, set(subject.declarations), str(year))
    record_property("elements", (f"ry{year}", *counts))


@pytest.mark.parametrize("year", V15_1_YEARS)
@scaled(12)
@given(data=st.data())
def test_v15_1_accepts_what_we_accept(year, epa, epa_schema, data):
    report = data.draw(reports(ghgrp.load_bindings(year), MODELLED))
    # We take any six digits, and v15.1 only the codes in its list.
    details = report.facility_site_information[0].facility_site_details
    details.primary_naics_code = details.primary_naics_code and "221112"
    details.second_primary_naics_code = details.second_primary_naics_code and "325311"
    xml = ghgrp.dumps(report)
    epa_schema.assertValid(etree.fromstring(xml))
    again = ghgrp.dumps(ghgrp.loads(xml, epa))
    # The two schemas declare some attributes in another order.
    assert etree.canonicalize(again.decode()) == etree.canonicalize(xml.decode())
