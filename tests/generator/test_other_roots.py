"""Packages for documents that are not e-GGRT reports."""

import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import ghgrp
from ghgrp.testing import reports
from tests.small_bundles import (
    document,
    element,
    import_folder,
    root,
    write_folder,
    write_zip,
    xsd,
)

FILES = {
    "inputs.xsd": xsd(root(element("Mass", "xs:decimal")).replace("GHG", "Inputs")),
    "other.xsd": xsd(element("Note")),
}
XML = document("<Mass>1.50</Mass>").replace(b"GHG", b"Inputs")


@pytest.fixture(scope="module")
def package(tmp_path_factory, run_cli):
    home = tmp_path_factory.mktemp("inputs")
    bundle = write_zip(home / "bundle.zip", FILES)
    options = ("--out", home, "--package", "inputs", "--root", "Inputs")
    result = run_cli("generate", bundle, *options)
    assert (result.exit_code, "warning" in result.stderr) == (0, False)
    return import_folder(home / "inputs")


def test_reading_and_writing(package, tmp_path):
    inputs = ghgrp.loads(XML, package)
    assert (type(inputs), str(inputs.mass)) == (package.Inputs, "1.50")
    ghgrp.write(inputs, tmp_path / "inputs.xml")
    assert ghgrp.read(tmp_path / "inputs.xml", package) == inputs
    with pytest.raises(ghgrp.ReportError, match="these bindings are for Inputs"):
        ghgrp.loads(document("<Mass>1</Mass>"), package)


@settings(max_examples=5)
@given(data=st.data())
def test_the_strategies(package, data):
    inputs = data.draw(reports(package))
    assert ghgrp.loads(ghgrp.dumps(inputs), package) == inputs


def test_what_is_only_for_reports_refuses_them(package, tmp_path):
    (path := tmp_path / "inputs.xml").write_bytes(XML)
    inputs = ghgrp.loads(XML, package)
    for use in (
        lambda: ghgrp.check(inputs),
        lambda: ghgrp.check(io.BytesIO(XML), package),
        lambda: ghgrp.upgrade(path, bindings=package),
        lambda: ghgrp.export(inputs, tmp_path / "inputs.xlsx"),
        lambda: ghgrp.summary(inputs, tmp_path / "inputs.html"),
        lambda: reports(package, ["D"]),
    ):
        with pytest.raises(TypeError, match="for Inputs documents, not for e-GGRT"):
            use()


def test_a_root_that_holds_only_text(tmp_path):
    package = ghgrp.load_bindings(write_folder(tmp_path, FILES), root="Note")
    note = ghgrp.loads(document("x").replace(b"GHG", b"Note"), package)
    assert note == package.Note(value="x") == ghgrp.loads(ghgrp.dumps(note), package)


def test_a_root_that_is_not_there(tmp_path):
    write_folder(tmp_path, FILES)
    with pytest.raises(ghgrp.BundleError, match="declares a top-level element Input"):
        ghgrp.load_bindings(tmp_path, root="Input")
    with pytest.raises(ghgrp.BundleError, match="generate --root"):
        ghgrp.load_bindings(tmp_path / "inputs.xsd")
