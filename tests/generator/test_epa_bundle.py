"""The package for EPA's v15.1, against an independent reading of the schema."""

import re
import shutil
import subprocess
import sys
from decimal import Decimal
from enum import Enum
from pathlib import Path

import pytest
import xmlschema

from ghgrp._schemas.model import describe


@pytest.fixture(scope="module")
def pairs(epa, epa_bundle):
    """Each reachable element or attribute: xmlschema's view, and our field."""
    schema = xmlschema.XMLSchema(epa_bundle / "GHG_Final_v15.1.xsd")
    found, seen = [], set()
    pending = [(schema.elements["GHG"].type, epa.GHG)]
    while pending:
        theirs, cls = pending.pop()
        if (id(theirs), cls) in seen:
            continue
        seen.add((id(theirs), cls))
        shape = describe(cls)
        simple = theirs.has_simple_content()
        children = [] if simple else list(theirs.content.iter_elements())
        assert [child.name for child in children] == [f.tag for f in shape.elements]
        assert set(theirs.attributes) == {field.tag for field in shape.attributes}
        found += [(theirs.attributes[f.tag].type, f) for f in shape.attributes]
        found += [(theirs, shape.text)] if simple else []
        for child, field in zip(children, shape.elements, strict=True):
            assert (child.min_occurs, child.max_occurs) == (
                field.min_occurs,
                field.max_occurs,
            )
            if field.target:
                pending.append((child.type, field.target))
            else:
                found.append((child.type, field))
    return [(kind if kind.is_simple() else kind.content, f) for kind, f in found]


def test_all_subparts_have_a_module(epa):
    modules = Path(epa.__file__).parent.glob("subpart_*.py")
    assert len(list(modules)) == 41
    assert epa.SCHEMA_VERSION == "15.1"


def test_no_number_or_date_became_text(pairs):
    assert len(pairs) > 4000
    for theirs, field in pairs:
        primitive = getattr(theirs, "primitive_type", None)
        kind = primitive.local_name if primitive else "string"
        assert field.value.kind.replace("integer", "decimal") == kind, field
        if field.value.kind == "decimal" and not field.value.allowed:
            assert type(field.value.convert("1.10")) is Decimal


def test_allowed_values_are_exactly_the_schemas(pairs):
    odd = set()
    for theirs, field in pairs:
        if field.value.kind != "string":
            continue
        members = getattr(theirs, "member_types", [theirs])
        expected = [value for member in members for value in member.enumeration or ()]
        assert field.value.allowed == tuple(dict.fromkeys(expected)), field
        assert not expected or issubclass(field.value.enum, Enum)
        odd |= {value for value in expected if value != " ".join(value.split())}
    assert "ALASKA " in odd


def test_colliding_gases_are_named_by_value(epa):
    assert epa.GHGasNameList.HG_02.value == "HG-02"
    assert epa.GHGasNameList.HG_PRIME_02.value == "HG'-02"


def test_annotations_become_docstrings(epa):
    assert re.search(r"plant_code: .*98\.36\(d\)\(1\)\(x\)", epa.UnitDDetails.__doc__)


def test_only_the_subparts_in_use_are_imported(epa, shared):
    folder = Path(epa.__file__).parent
    program = f"""
import sys, ghgrp
sys.path.insert(0, {str(folder.parent)!r})
import {folder.name} as package
ghgrp.dumps(ghgrp.read({str(shared / "samples/v15.1/d.xml")!r}, package))
print(*sorted(m.rpartition(".")[2] for m in sys.modules if m.startswith("{folder.name}.")))
"""
    printed = subprocess.check_output([sys.executable, "-c", program], text=True)
    shared_ones = [name for name in printed.split() if name.startswith("common_")]
    assert 0 < len(shared_ones) < len([*folder.glob("common_*.py")]) / 2
    rest = [name for name in printed.split() if name not in shared_ones]
    assert rest == ["_xml", "common", "facility", "subpart_d"]


def test_the_package_passes_mypy_strict(epa, tmp_path):
    shutil.copytree(Path(epa.__file__).parent, tmp_path / "package")
    command = [sys.executable, "-m", "mypy", "--strict", "--package", "package"]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout
