"""Large changes give short, right answers."""

import ghgrp
from tests.generator.diff.bundles import (
    attribute,
    choice,
    element,
    holding,
    restricted,
    tag,
    write_bundle,
)


def test_renamed_types_are_summed_up(tmp_path, run_cli):
    def bundle(name, suffix, *colours):
        children = "".join(element(f"E{n}", f"Kind{n}{suffix}") for n in range(40))
        inner = element("Inner", holding(element("Colour", f"Paint{suffix}")))
        types = (holding(inner, name=f"Kind{n}{suffix}") for n in range(40))
        paint = restricted("string", *colours, name=f"Paint{suffix}")
        return write_bundle(tmp_path / name, children, *types, paint)

    old, new = bundle("old", "A", "Red", "Blue"), bundle("new", "B", "Red", "Blue")
    lines = run_cli("diff", old, new).output.splitlines()
    assert "No changes to reports; 41 Python names" in lines[0]
    assert len(lines) == 5
    assert "Kind0A to Kind0B" in lines[3] and "38 more" in lines[3]
    # What a renamed class loses is still told.
    names = ghgrp.diff(old, bundle("less", "B", "Red")).names
    assert [n.name for n in names if not n.renamed_to] == ["PaintA.BLUE"]


def test_thousands_of_renamed_siblings(tmp_path):
    def bundle(letter):
        required = "".join(element(f"{letter}{n}") for n in range(1000))
        arms = choice(*(element(f"{letter}Arm{n}") for n in range(200)), element("Z"))
        return write_bundle(tmp_path / letter, required + arms)

    changes = ghgrp.diff(bundle("A"), bundle("B")).changes
    kinds = [change.kind for change in changes]
    assert kinds.count("element-removed") == kinds.count("element-added") == 1200
    assert max(len(change.message) for change in changes) < 400


def test_one_element_that_moves_far_takes_all_the_blame(tmp_path):
    names = [f"E{n}" for n in range(500)]
    old = write_bundle(tmp_path / "old", "".join(map(element, names)))
    new = write_bundle(tmp_path / "new", "".join(map(element, names[1:] + names[:1])))
    (change,) = ghgrp.diff(old, new).changes
    assert (change.paths, change.message) == (
        ("E0",),
        "Moved: it now comes after E499.",
    )


def test_renamed_bases_and_derived_types_change_no_report(tmp_path):
    def bundle(x):
        def extending(content, base, name):
            extension = tag("extension", base=base)
            return tag("complexType", tag(content, extension), name=name + x)

        types = (
            holding(element("A"), name=f"Root{x}"),
            extending("complexContent", f"Root{x}", "Used"),
            extending("complexContent", f"Used{x}", "Spare"),
            restricted("integer", name=f"Count{x}", minInclusive=0),
            extending("simpleContent", f"Count{x}", "Hours").replace(
                "</xs:extension>", attribute("unit") + "</xs:extension>"
            ),
        )
        return write_bundle(
            tmp_path / x, element("E", f"Used{x}") + element("H", f"Hours{x}"), *types
        )

    diff = ghgrp.diff(bundle("A"), bundle("B"))
    assert diff.changes == ()
    assert {name.name: name.renamed_to for name in diff.names} == {
        f"{name}A": f"{name}B" for name in ("Hours", "Root", "Spare", "Used")
    }
