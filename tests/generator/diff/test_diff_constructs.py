"""Constructs that EPA does not use today. libxml2 confirms each verdict."""

import pytest

import ghgrp
from tests.generator.diff.bundles import (
    NAMESPACE,
    choice,
    element,
    holding,
    judge,
    restricted,
    sequence,
    tag,
    write_bundle,
)

A, B, C = map(element, "ABC")
XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'
BASE = holding(A, name="Base")
MORE = tag(
    "complexType",
    tag("complexContent", tag("extension", sequence(B), base="Base")),
    name="More",
)


def listing(item):
    return element("A", tag("simpleType", tag("list", itemType=f"xs:{item}")))


# The narrower content, the wider, what only the wider accepts, and words for widening.
PAIRS = {
    "repeating choice": (choice(A, B), choice(A, B, mark="+"), "<B/><A/>", "(A | B)+"),
    "further arm": (choice(A, B, mark="*"), choice(A, C, B, mark="*"), "<C/>", "added"),
    "repeating sequence": (
        sequence(A, B, mark=(1, 2)),
        sequence(A, B, mark="+"),
        "<A/><B/>" * 3,
        "any number",
    ),
    "name in two places": (
        A + B,
        A + B + element("A", mark="?"),
        "<A/><B/><A/>",
        "A, B, A?",
    ),
    "nillable": (
        element("A", "xs:date"),
        element("A", "xs:date", nillable="true"),
        f'<A {XSI} xsi:nil="true"/>',
        "May now be nil",
    ),
    "list": (listing("integer"), listing("decimal"), "<A>1 2.5</A>", "list of decimal"),
    "untyped": (
        element("A", restricted("string")),
        tag("element", name="A"),
        "<A><B/></A>",
        "anything",
    ),
    "any attribute": (
        element("A", holding()),
        element("A", tag("complexType", tag("anyAttribute", processContents="skip"))),
        '<A b="1"/>',
        "Now allows attributes",
    ),
    "mixed": (
        element("A", holding(B)),
        element("A", holding(B, mixed="true")),
        "<A>text<B/></A>",
        "Now allows text",
    ),
    "xsi:type": (
        (element("E", "Base"), BASE),
        (element("E", "Base"), BASE, MORE),
        f'<E {XSI} xsi:type="More"><A/><B/></E>',
        "may now name More",
    ),
}


def bundle(folder, content):
    return write_bundle(folder, *([content] if isinstance(content, str) else content))


@pytest.mark.parametrize("name", PAIRS)
def test_widening_is_harmless_and_narrowing_is_not(tmp_path, name):
    *contents, witness, words = PAIRS[name]
    narrow, wide = (bundle(tmp_path / str(n), c) for n, c in enumerate(contents))
    assert judge(wide)(witness) and not judge(narrow)(witness)
    changes = ghgrp.diff(narrow, wide).changes
    assert any(words in change.message for change in changes)
    assert not any(change.breaking for change in changes)
    assert any(change.breaking for change in ghgrp.diff(wide, narrow).changes)


def test_a_wildcard_for_other_namespaces_takes_no_removed_element(tmp_path):
    old = bundle(tmp_path / "old", choice(A, B))
    for namespace, is_breaking in ("urn:other", True), (NAMESPACE, False):
        new = bundle(
            tmp_path / str(is_breaking),
            element("B", mark="?") * is_breaking
            + tag(
                "any",
                namespace=namespace,
                processContents="skip",
                minOccurs=0,
                maxOccurs="unbounded",
            ),
        )
        assert judge(new)("<A/>") != is_breaking
        assert (
            any(c.breaking and c.paths == ("A",) for c in ghgrp.diff(old, new).changes)
            == is_breaking
        )
