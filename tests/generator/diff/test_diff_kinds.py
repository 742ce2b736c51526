"""Each kind of change. A breaking one comes with an old report that libxml2 refuses."""

import pytest

import ghgrp
from tests.generator.diff.bundles import (
    attribute,
    choice,
    element,
    holding,
    judge,
    occurs,
    restricted,
    sequence,
    tag,
    write_bundle,
)

A, B, C, D = (element(name) for name in "ABCD")
MAYBE_A, MAYBE_B = (element(name, mark="?") for name in "AB")
ANY = tag("any", processContents="skip", **occurs("*"))
LISTED = restricted("string", "x", "y")


def typed(type_, **attributes):
    return element("A", type_, **attributes)


def with_attributes(*attributes):
    extension = tag("extension", *attributes, base="xs:string")
    return typed(tag("complexType", tag("simpleContent", extension)))


def unordered(*items):
    return typed(tag("complexType", tag("all", *items)))


def units(selector=None, *fields, mark="*", inner=A + MAYBE_B):
    keys = (tag("field", xpath=field) for field in fields)
    rule = tag("unique", tag("selector", xpath=selector), *keys, name="u")
    unit = element("Unit", holding(inner), mark)
    return element("Units", holding(unit), inside=rule if selector else "")


TWINS = "<Units><Unit><A>1</A><B>1</B></Unit><Unit><A>1</A><B>2</B></Unit></Units>"

# Old and new children, an old report's content, and each change's kind and path.
BREAKING = {
    "element removed": (A + MAYBE_B, A, "<A/><B/>", "element-removed B"),
    "required element added": (A, A + B, "<A/>", "element-added B"),
    "required element added to an optional group": (
        sequence(A, mark="?"),
        sequence(A, B, mark="?"),
        "<A/>",
        "element-added B",
    ),
    "optional to required": (MAYBE_A, A, "", "occurrence A"),
    "optional group to required": (sequence(A, mark="?"), A, "", "occurrence A"),
    "optional choice to required": (
        choice(A, B, mark="?"),
        choice(A, B),
        "",
        "occurrence GHG",
    ),
    "fewer": (typed("xs:string", mark="+"), A, "<A/><A/>", "occurrence A"),
    "more at least": (
        element("A", mark="+"),
        element("A", mark=(2, "unbounded")),
        "<A/>",
        "occurrence A",
    ),
    "arm removed": (choice(A, B, C), choice(A, B), "<C/>", "element-removed C"),
    "sequence to choice": (
        MAYBE_A + MAYBE_B,
        choice(MAYBE_A, MAYBE_B),
        "<A/><B/>",
        "choice A",
    ),
    "one moved past three": (
        A + B + C + D,
        B + C + D + A,
        "<A/><B/><C/><D/>",
        "order A",
    ),
    "any order to one": (
        unordered(B, C),
        typed(holding(B, C)),
        "<A><C/><B/></A>",
        "order A",
    ),
    "decimal to integer": (
        typed("xs:decimal"),
        typed("xs:integer"),
        "<A>1.5</A>",
        "type-narrowed A",
    ),
    "string to list": (A, typed(LISTED), "<A>z</A>", "type-narrowed A"),
    "date to year": (
        typed("xs:date"),
        typed("xs:gYear"),
        "<A>2020-01-01</A>",
        "type-changed A",
    ),
    "value removed": (
        typed(LISTED),
        typed(restricted("string", "x")),
        "<A>y</A>",
        "values-removed A",
    ),
    "text to children": (A, typed(holding()), "<A>x</A>", "type-changed A"),
    "empty to number": (typed(holding()), typed("xs:int"), "<A/>", "type-changed A"),
    "fixed": (A, typed("xs:string", fixed="x"), "<A>y</A>", "fixed-value A"),
    "fixed text respaced": (
        typed("xs:string", fixed="a b"),
        typed("xs:string", fixed="a  b"),
        "<A>a b</A>",
        "fixed-value A",
    ),
    "fixed number freed, so not empty": (
        typed("xs:int", fixed="1"),
        typed("xs:int"),
        "<A/>",
        "fixed-value A",
    ),
    "default removed": (
        typed("xs:int", default="1"),
        typed("xs:int"),
        "<A/>",
        "default-value A",
    ),
    "attribute removed": (
        with_attributes(attribute("u")),
        A,
        '<A u="x"/>',
        "attribute-removed A/@u",
    ),
    "required attribute added": (
        A,
        with_attributes(attribute("u", use="required")),
        "<A/>",
        "attribute-added A/@u",
    ),
    "attribute now required": (
        with_attributes(attribute("u")),
        with_attributes(attribute("u", use="required")),
        "<A/>",
        "occurrence A/@u",
    ),
    "attribute narrowed": (
        with_attributes(attribute("u")),
        with_attributes(attribute("u", "xs:int")),
        '<A u="x"/>',
        "type-narrowed A/@u",
    ),
    "unqualified": (A, element("A", form="unqualified"), "<A/>", "namespace A"),
    "unique added": (units(), units("g:Unit", "g:A"), TWINS, "unique Units"),
    "unique in fewer fields": (
        units("g:Unit", "g:A", "g:B"),
        units("g:Unit", "g:A"),
        TWINS,
        "unique Units",
    ),
    "pass-through described": (A + ANY, A + MAYBE_B, "<A/><Z/>", "pass-through GHG"),
    "one passed element described": (
        A + ANY,
        A + typed("xs:int").replace('"A"', '"B"') + ANY,
        "<A/><B>x</B>",
        "element-added B",
    ),
}
HARMLESS = {
    "optional element added": (A, A + MAYBE_B, "<A/>", "element-added B"),
    "required element in a new optional parent": (
        A,
        A + element("P", holding(B), "?"),
        "<A/>",
        "element-added P",
    ),
    "new optional group of required elements": (
        A,
        A + sequence(B, C, mark="?"),
        "<A/>",
        "element-added B, element-added C",
    ),
    "required to optional": (A, MAYBE_A, "<A/>", "occurrence A"),
    "more": (A, element("A", mark="+"), "<A/>", "occurrence A"),
    "arm added": (choice(A, B), choice(A, B, C), "<B/>", "element-added C"),
    "alternative added": (A, choice(A, B), "<A/>", "element-added B"),
    "choice to sequence": (
        choice(A, B, mark="?"),
        MAYBE_A + MAYBE_B,
        "<B/>",
        "choice A",
    ),
    "one order to any": (
        typed(holding(B, C)),
        unordered(C, B),
        "<A><B/><C/></A>",
        "order A",
    ),
    "integer to decimal": (
        typed("xs:int"),
        typed("xs:decimal"),
        "<A>1</A>",
        "type-widened A",
    ),
    "pattern gains a branch": (
        typed(restricted("string", pattern="(a|b)c")),
        typed(restricted("string", pattern="[|]|(a|b)c")),
        "<A>ac</A>",
        "type-widened A",
    ),
    "list to string": (typed(LISTED), A, "<A>x</A>", "type-widened A"),
    "value added": (
        typed(LISTED),
        typed(restricted("string", "z", "y", "x")),
        "<A>y</A>",
        "values-added A",
    ),
    "fixed text freed": (typed("xs:string", fixed="x"), A, "<A/>", "fixed-value A"),
    "default changed": (
        typed("xs:int", default="1"),
        typed("xs:int", default="2"),
        "<A/>",
        "default-value A",
    ),
    "optional attribute on plain text": (
        A,
        with_attributes(attribute("u")),
        "<A>x</A>",
        "attribute-added A/@u",
    ),
    "unique removed": (units("g:Unit", "g:B"), units(), TWINS, "unique Units"),
    "unique in a new element": (
        units(),
        units("g:Unit", "g:C", inner=A + MAYBE_B + element("C", mark="?")),
        TWINS,
        "unique Units, element-added Units/Unit/C",
    ),
    "described to pass-through": (
        A + B + C,
        A + ANY,
        "<A/><B/><C/>",
        "pass-through GHG",
    ),
}
UNCHANGED = {
    "arms reordered": (choice(A, B), choice(B, A), "<B/>"),
    "sequences nested": (
        A + B + C,
        sequence(A, sequence(B)) + choice(C),
        "<A/><B/><C/>",
    ),
    "optional moved to the arms": (
        choice(A, B, mark="?"),
        choice(MAYBE_A, MAYBE_B),
        "",
    ),
    "values reordered": (
        typed(LISTED),
        typed(restricted("string", "y", "x")),
        "<A>x</A>",
    ),
    "text wrapped in a type": (A, with_attributes(), "<A>x</A>"),
    "bound respelt": (
        typed(restricted("integer", minInclusive="1")),
        typed(restricted("integer", minExclusive="0")),
        "<A>1</A>",
    ),
    "number respelt": (
        typed(restricted("decimal", "0.7")),
        typed(restricted("decimal", "0.70")),
        "<A>0.7</A>",
    ),
    "selector respelt": (units("g:Unit", "g:B"), units(".//g:Unit", "g:B"), TWINS),
    "unique among one": (
        units(mark="?"),
        units("g:Unit", "g:A", mark="?"),
        "<Units/>",
    ),
}


@pytest.fixture
def compared(tmp_path):
    def compare(old, new, content):
        """The changes, and whether the old report is still valid."""
        before = write_bundle(tmp_path / "old", old)
        after = write_bundle(tmp_path / "new", new)
        assert judge(before)(content)
        return ghgrp.diff(before, after).changes, judge(after)(content)

    return compare


def told(changes):
    return ", ".join(f"{change.kind} {' '.join(change.paths)}" for change in changes)


@pytest.mark.parametrize("case", BREAKING)
def test_breaking(compared, case):
    *given, expected = BREAKING[case]
    changes, still_valid = compared(*given)
    assert not still_valid
    assert told(changes) == expected
    assert all(change.breaking for change in changes)


@pytest.mark.parametrize("case", HARMLESS)
def test_harmless(compared, case):
    *given, expected = HARMLESS[case]
    changes, still_valid = compared(*given)
    assert still_valid
    assert told(changes) == expected
    assert not any(change.breaking for change in changes)


@pytest.mark.parametrize("case", UNCHANGED)
def test_unchanged(compared, case):
    assert compared(*UNCHANGED[case]) == ((), True)


def test_moved_element_is_told_its_new_neighbour(compared):
    (change,), _ = compared(A + B + C + D, A + D + B + C, "<A/><B/><C/><D/>")
    assert (change.paths, change.message) == (("D",), "Moved: it now comes before B.")


def test_values_that_a_pattern_shuts_out_are_named(compared):
    new = typed(restricted("string", pattern="[a-x]"))
    changes, _ = compared(typed(LISTED), new, "<A>y</A>")
    assert [(c.kind, c.breaking, c.values) for c in changes] == [
        ("values-removed", True, ("y",)),
        ("type-widened", False, ()),
    ]


def test_patterns_that_cannot_be_compared_count_as_breaking(compared):
    old, new = (typed(restricted("string", pattern=p)) for p in ("[0-9]", r"\d+"))
    (change,), _ = compared(old, new, "<A>1</A>")
    assert change.breaking and "cannot be compared" in change.message


def test_new_namespace_breaks_everything(tmp_path):
    old = write_bundle(tmp_path / "old", A)
    new = write_bundle(tmp_path / "new", A, namespace="urn:next")
    (change,) = ghgrp.diff(old, new).changes
    assert (change.kind, change.breaking) == ("namespace", True)
    assert not judge(new)("<A/>")
