"""`export` and `build` under a bundle that differs from the built-in one."""

import pytest

import ghgrp
from tests.operations.test_lost import bundle_with
from tests.rules.editing import edited


def bindings_with(folder, old, new):
    return ghgrp.load_bindings(bundle_with(folder, lambda text: text.replace(old, new)))


def test_a_refused_build_names_the_lost_check_first(tmp_path):
    bindings = bindings_with(tmp_path, 'name="CalculatedValue"', 'name="Reported"')
    (tmp_path / "d.xml").write_bytes(
        edited("d").replace(b"CalculatedValue", b"Reported")
    )
    ghgrp.export(tmp_path / "d.xml", tmp_path / "d.json", bindings=bindings)
    with pytest.raises(ghgrp.ReportError) as caught:
        ghgrp.build(tmp_path / "d.json", bindings=bindings)
    first = caught.value.findings[0]
    assert first.code == "schema-lost-check"
    assert "has no CalculatedValue" in first.message


def test_a_report_with_a_nil_year_is_refused(tmp_path):
    year = 'name="ReportingYear"'
    bindings = bindings_with(tmp_path, year, f'{year} nillable="true"')
    nil = b' xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:nil="true">'
    data = edited("d").replace(b"ReportingYear>2024", b"ReportingYear" + nil)
    (tmp_path / "d.xml").write_bytes(data)
    with pytest.raises(ghgrp.ReportError, match="no reporting year"):
        ghgrp.export(tmp_path / "d.xml", tmp_path / "d.json", bindings=bindings)
