"""format_1.zip is what the first release generated from tests/properties/bundle."""

import zipfile
from pathlib import Path

import pytest

import ghgrp
from ghgrp.testing import reports
from tests.properties.runs import exercise, scaled
from tests.properties.subjects import Subject
from tests.properties.test_known_differences import with_values
from tests.small_bundles import import_folder


@pytest.fixture(scope="module")
def subject(tmp_path_factory):
    folder = tmp_path_factory.mktemp("format_1")
    with zipfile.ZipFile(Path(__file__).with_name("format_1.zip")) as archive:
        archive.extractall(folder)
    package = import_folder(folder)
    assert package.BINDINGS_FORMAT == 1
    return Subject(package, package.SCHEMA_PATH)


def test_it_still_obeys_the_laws(subject):
    strategy = reports(subject.bindings, ["VAL", "GRP", "KEY"])
    assert len(exercise(subject, strategy, scaled(6), "format 1")) > 20


def test_it_refuses_the_xsi_type_that_it_could_not_keep(subject):
    xml = with_values(subject, '<Remark xsi:type="xs:token">a</Remark>')
    with pytest.raises(ghgrp.ReportError, match="no attribute xsi:type"):
        ghgrp.loads(xml, subject.bindings)
