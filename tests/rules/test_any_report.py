"""Reports that are valid under the schema, and otherwise arbitrary."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import ghgrp
from ghgrp._subparts import rulebook
from ghgrp.testing import reports
from ghgrp_bindings import ry2010, ry2024

SEVERITIES = {rule.code: rule.severity for rule in rulebook().rules}


@pytest.mark.parametrize("package", [ry2010, ry2024], ids=["2010", "2024"])
@pytest.mark.parametrize("subpart", ["D", "G", "S", "X", "PP"])
@settings(max_examples=15, derandomize=True, deadline=None)
@given(data=st.data())
def test_every_finding_is_a_short_line_of_a_listed_rule(package, subpart, data):
    for finding in ghgrp.check(data.draw(reports(package, [subpart]))):
        assert finding.severity == SEVERITIES[finding.code]
        assert len(finding.message.splitlines()) == 1
        assert len(finding.message) < 600
