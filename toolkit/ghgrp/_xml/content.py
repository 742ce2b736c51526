"""Judge which children an element has, and in what order."""

from bisect import bisect_right
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice

from ghgrp._schemas.model import Field, Group


def occurrence_faults(
    group: Group, counts: Mapping[Field, int]
) -> Iterator[tuple[str, Field, str]]:
    """Yield a code, the field concerned and a message for each fault."""
    present = [item for item in group.items if _first_present(item, counts)]
    if not present and group.may_be_empty:
        return
    if group.kind == "choice" and not present:
        if not (firsts := [f for one in group.items for f in islice(_fields(one), 1)]):
            return
        names = " or ".join(field.xml_name or "another element" for field in firsts)
        yield "schema-missing", firsts[0], f"One of {names} is required. Add it."
        return
    if group.kind == "choice" and len(present) > 1:
        rivals = [f for item in present if (f := _first_present(item, counts))]
        names = " and ".join(field.xml_name or "another element" for field in rivals)
        message = f"{names} exclude each other. Keep the one that applies."
        yield "schema-choice", rivals[1], message
    for item in present if group.kind == "choice" else group.items:
        if isinstance(item, Group):
            yield from occurrence_faults(item, counts)
        elif (count := counts.get(item, 0)) < item.min_occurs and item.xml_name:
            lack = f"at least {item.min_occurs} times" if count else "but missing"
            yield "schema-missing", item, f"{item.xml_name} is required {lack}. Add it."


def misplaced(ranks: Sequence[int]) -> set[int]:
    """The fewest indexes that must move for `ranks` to be in order."""
    tails: list[int] = []  # the index that ends the best run of each length
    before: list[int | None] = []
    for index, rank in enumerate(ranks):
        length = bisect_right(tails, rank, key=ranks.__getitem__)
        before.append(tails[length - 1] if length else None)
        tails[length : length + 1] = [index]
    moving = set(range(len(ranks)))
    staying = tails[-1] if tails else None
    while staying is not None:
        moving.remove(staying)
        staying = before[staying]
    return moving


def _fields(item: Field | Group) -> Iterator[Field]:
    return item.fields() if isinstance(item, Group) else iter([item])


def _first_present(item: Field | Group, counts: Mapping[Field, int]) -> Field | None:
    return next((field for field in _fields(item) if counts.get(field)), None)
