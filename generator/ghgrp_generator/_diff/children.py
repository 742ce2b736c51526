"""Changes to an element's children: which there are, how often, in what order."""

from bisect import bisect
from collections.abc import Iterable, Iterator
from functools import reduce
from heapq import heapify, heappop, heappush
from itertools import islice
from operator import and_

from ghgrp_generator._diff.model import ANY, Bits, Model, Names, Need
from ghgrp_generator._diff.results import Delta
from ghgrp_generator._schema import Element, Group, Wildcard

# The child that a change concerns ("" for the element itself), and the change.
Found = Iterator[tuple[str, Delta]]


def child_changes(before: Group, after: Group) -> Found:
    bits = Bits()
    old, new = Model(before, bits), Model(after, bits)
    added = tuple(name for name in new.leaves if name not in old.leaves)
    removed = tuple(name for name in old.leaves if name not in new.leaves)
    if ANY in removed:
        message = (
            "Now described and checked in full. Its content passed through before."
        )
        yield "", Delta("pass-through", True, message)
        return
    if isinstance(wildcard := new.leaves.get(ANY), Wildcard):
        taken = {name: _takes(wildcard, old.leaves[name]) for name in removed}
        absorbed = tuple(name for name in removed if taken[name])
        new = Model(after, bits, absorbed)
        yield from _passing_through(old, new, absorbed)
        added = tuple(name for name in added if name != ANY)
        removed = tuple(name for name in removed if not taken[name])

    unmet = list(_unmet(new, old, removed))
    for name in removed:
        yield name, Delta("element-removed", True, "Element removed.")
    first_needs = {need.wanted: need for need in reversed(unmet)}
    for name in added:
        yield name, _addition(name, old, new, first_needs.get((name,)))
    for need in unmet:
        if (
            len(need.wanted) > 1
            or need.wanted[0] == ANY
            or need.wanted[0] in old.leaves
        ):
            yield _requirement(need, True, "is now required")

    kept = [name for name in old.leaves if name in new.leaves]
    # That an element passes through now says all about what it is freed from.
    alike = [name for name in kept if type(old.leaves[name]) is type(new.leaves[name])]
    comparable = set(alike)
    for need in _unmet(old, new, added):
        if not comparable.isdisjoint(need.wanted):
            yield _requirement(need, False, "is no longer required")
    for name in alike:
        yield from _counts(name, old.leaves[name], new.leaves[name])
    yield from _exclusions(old, new, kept, True, "Now excludes")
    yield from _exclusions(new, old, alike, False, "No longer excludes")
    if swapped := _swapped(old, new, kept):
        yield from _order(old, new, swapped)
    elif _swapped(new, old, alike):
        yield "", Delta("order", False, "Its children may now come in any order.")


def _takes(wildcard: Wildcard, leaf: Element | Wildcard) -> bool:
    return isinstance(leaf, Element) and wildcard.admits(leaf) and not wildcard.strict


def _passing_through(old: Model, new: Model, absorbed: Names) -> Found:
    wildcard = new.leaves[ANY]
    # How often the absorbed elements occur together is not worked out.
    tight = bool(absorbed) and (wildcard.min_occurs > 1 or bool(wildcard.max_occurs))
    if ANY not in old.leaves:
        message = "Elements that are not described now pass through unchecked."
        yield "", Delta("pass-through", tight, message)
        return
    for name in absorbed:
        message = "No longer described: it passes through unchecked."
        yield name, Delta("pass-through", tight, message)


def _unmet(model: Model, other: Model, only_in_other: Names) -> Iterator[Need]:
    """The needs of `model` that `other` lets a report fail."""
    strangers = other.bits.of(*only_in_other)
    for need in model.needs():
        # That an arm of a choice came or went is told once, at that arm.
        arms = reduce(and_, map(other.rivals, need.wanted), strangers)
        if other.can_lack(need, other.bits.names(arms)):
            yield need


def _addition(name: str, old: Model, new: Model, need: Need | None) -> Delta:
    if need:
        return Delta("element-added", True, f"Required element added{_when(need)}.")
    if ANY in old.leaves:
        message = "Element added. Under that name anything passed through before."
        return Delta("element-added", True, message)
    if rivals := new.rivals(name):
        message = f"Element added, as an alternative to {_listed(new.bits.names(rivals), 'or')}."
        return Delta("element-added", False, message)
    return Delta("element-added", False, "Optional element added.")


def _requirement(need: Need, breaking: bool, verb: str) -> tuple[str, Delta]:
    if len(need.wanted) == 1:
        place, subject = need.wanted[0], "It"
    else:
        place, subject = "", f"One of {_listed(need.wanted, 'or')}"
    return place, Delta("occurrence", breaking, f"{subject} {verb}{_when(need)}.")


def _when(need: Need) -> str:
    return f" where there is {_listed(need.given, 'or')}" if need.given else ""


def _counts(name: str, old: Element | Wildcard, new: Element | Wildcard) -> Found:
    # Whether it may be left out altogether is a matter of needs.
    low, new_low = max(old.min_occurs, 1), max(new.min_occurs, 1)
    if low != new_low:
        message = f"The least number of occurrences is now {new_low}, not {low}."
        yield name, Delta("occurrence", new_low > low, message)
    high, new_high = old.max_occurs, new.max_occurs
    if high != new_high:
        message = f"May now occur {_times(new_high)}, instead of {_times(high)}."
        if name != ANY and 1 in (high, new_high):
            message += f" Its field is {'now' if high == 1 else 'no longer'} a list."
        fewer = new_high is not None and (high is None or new_high < high)
        yield name, Delta("occurrence", fewer, message)


def _times(limit: int | None) -> str:
    return {None: "any number of times", 1: "once"}.get(limit, f"up to {limit} times")


def _exclusions(
    loose: Model, strict: Model, names: list[str], breaking: bool, verb: str
) -> Found:
    rest = loose.bits.of(*names)
    for name in names:
        rest &= ~loose.bits.of(name)
        if rivals := rest & loose.companions(name) & strict.rivals(name):
            listed = _listed(loose.bits.names(rivals), "and")
            yield name, Delta("choice", breaking, f"{verb} {listed}.")


def _swapped(model: Model, other: Model, names: list[str]) -> dict[str, int]:
    """For each name, those that `other` allows only on its other side."""
    among = model.bits.of(*names)
    sides = (model.later, other.later), (model.earlier, other.earlier)
    found = dict.fromkeys(names, 0)
    for name in names:
        for before, now in sides:
            found[name] |= before[name] & ~now[name] & other.companions(name) & among
    return {name: others for name, others in found.items() if others}


def _order(old: Model, new: Model, swapped: dict[str, int]) -> Found:
    if any(old.later[n] & old.earlier[n] & others for n, others in swapped.items()):
        order = _listed(new.leaves, "and", most=None)
        yield "", Delta("order", True, f"Its children must now be in order: {order}.")
        return
    # Blame few elements: the one in most swapped pairs, then the next.
    rank = {name: index for index, name in enumerate(new.leaves)}
    queue = [(-bits.bit_count(), rank[name], name) for name, bits in swapped.items()]
    heapify(queue)
    blamed = 0
    while queue:
        count, _, name = heappop(queue)
        others = swapped[name] & ~blamed
        if others.bit_count() < -count:
            if others:
                heappush(queue, (-others.bit_count(), rank[name], name))
            continue
        blamed |= new.bits.of(name)
        passed = sorted(new.bits.names(others), key=rank.__getitem__)
        at = bisect(passed, rank[name], key=rank.__getitem__)
        sides = [f"after {one}" for one in passed[:at][-1:]]
        sides += [f"before {one}" for one in passed[at : at + 1]]
        yield name, Delta("order", True, f"Moved: it now comes {' and '.join(sides)}.")


def _listed(names: Iterable[str], word: str, most: int | None = 30) -> str:
    *first, last = islice(names, most and most + 1)
    last = "others" if len(first) == most else last
    return f"{', '.join(first)} {word} {last}" if first else last
