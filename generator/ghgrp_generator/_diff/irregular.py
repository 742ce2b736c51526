"""Content in which a group repeats or a name stands twice, and what is no child at all.

Such content is compared by how often each child may occur, and by its structure.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from ghgrp_generator._diff.children import Found, child_changes
from ghgrp_generator._diff.model import ANY, Item
from ghgrp_generator._diff.results import Delta
from ghgrp_generator._schema import ComplexType, Element, Group, Wildcard


def children_of(type_: ComplexType) -> list[Element | Wildcard]:
    """Each child once. Two of one name, in different namespaces, go by their tags."""
    names = Counter(getattr(child, "name", ANY) for child in type_.children)
    return [
        (
            replace(child, name=child.tag, namespace="")
            if isinstance(child, Element) and names[child.name] > 1
            else child
        )
        for child in type_.children
    ]


def derived_pairs(
    old: ComplexType, new: ComplexType
) -> list[tuple[ComplexType, ComplexType]]:
    """The types that xsi:type may name in both.

    If as many came as went, they count as renamed. A report names a type only where it
    must, which is where the declared one is abstract.
    """
    before, after = ({one.name: one for one in type_.derived} for type_ in (old, new))
    pairs = [(one, after[name]) for name, one in before.items() if name in after]
    went = [one for name, one in before.items() if name not in after]
    came = [one for name, one in after.items() if name not in before]
    is_renaming = len(went) == len(came) and not old.abstract
    return pairs + list(zip(went, came, strict=True)) if is_renaming else pairs


def content_changes(old: ComplexType, new: ComplexType) -> Found:
    yield from (("", delta) for delta in _openness(old, new))
    if not (old.is_known and new.is_known):
        construct = new.generic if old.is_known else old.generic
        message = f"Not compared, because of {construct}. So this counts as breaking."
        yield "", Delta("not-compared", True, message)
    elif _is_plain(old) and _is_plain(new):
        yield from child_changes(old.content, new.content)
    else:
        before, after = (Group("all", list(children_of(one))) for one in (old, new))
        yield from child_changes(before, after)
        yield from (("", delta) for delta in _structure(old.content, new.content))


def _is_plain(type_: ComplexType) -> bool:
    return type_.content.is_regular and children_of(type_) == type_.children


def _structure(old: Group, new: Group) -> Iterator[Delta]:
    if _spelled(old) == _spelled(new):
        return
    message = f"Its content is now {_spelled(new)}, not {_spelled(old)}."
    if not (fits := _fits(old, new)):
        message += (
            " It cannot be shown to allow all that it did, so this counts as breaking."
        )
    yield Delta("content", not fits, message)


def _spelled(item: Item) -> str:
    """As a DTD would have it: (A, B?)*."""
    if isinstance(item, Group):
        joint = {"sequence": ", ", "choice": " | ", "all": " & "}[item.kind]
        text = f"({joint.join(map(_spelled, item.items))})"
    else:
        text = getattr(item, "name", "any")
    low, high = item.min_occurs, item.max_occurs
    marks = {(1, 1): "", (0, 1): "?", (0, None): "*", (1, None): "+"}
    return text + marks.get((low, high), f"{{{low},{high or ''}}}")


def _fits(old: Item, new: Item) -> bool:
    """Whether `new` is `old` with wider counts, further arms or optional additions."""
    is_often_enough = (
        new.max_occurs is None
        or (old.max_occurs or new.max_occurs + 1) <= new.max_occurs
    )
    if new.min_occurs > old.min_occurs or not is_often_enough:
        return False
    if not (isinstance(old, Group) and isinstance(new, Group)):
        return type(old) is type(new) and getattr(old, "name", "") == getattr(
            new, "name", ""
        )
    if old.kind != new.kind:
        return False
    waiting = list(reversed(old.items))
    for item in new.items:
        if waiting and _fits(waiting[-1], item):
            waiting.pop()
        elif item.min_occurs and new.kind != "choice":
            return False
    return not waiting


def _openness(old: ComplexType, new: ComplexType) -> Iterator[Delta]:
    for what, before, now in (
        ("attributes that are not described", old.any_attribute, new.any_attribute),
        ("an element without xsi:type", not old.abstract, not new.abstract),
        ("text among its children", "mixed" in old.generic, "mixed" in new.generic),
    ):
        if before != now:
            verb = "Now allows" if now else "No longer allows"
            yield Delta("content", before, f"{verb} {what}.")
    admitted, admits = _admitted(old), _admitted(new)
    if admitted and admits and admitted != admits:
        message = (
            "It admits other elements than before among those that are not described."
        )
        yield Delta("pass-through", True, message)
    kept = {one for pair in derived_pairs(old, new) for one in pair}
    for type_, verb in (old, "no longer"), (new, "now"):
        for one in type_.derived:
            if one not in kept:
                yield Delta(
                    "content", type_ is old, f"xsi:type may {verb} name {one.name}."
                )


def _admitted(type_: ComplexType) -> set[object]:
    wildcards = (leaf for leaf in type_.content.leaves() if isinstance(leaf, Wildcard))
    return {(leaf.only, leaf.but, leaf.strict) for leaf in wildcards}
