"""Hold every verdict against libxml2, over many content models and simple types."""

import random
from collections import defaultdict
from itertools import permutations, product

import ghgrp
from tests.generator.diff.bundles import (
    choice,
    element,
    holding,
    judge,
    restricted,
    sequence,
    tag,
    write_bundle,
)


def verdicts(folder, pairs, contents):
    """For each pair of types: its changes, and the contents that each side accepts."""
    masters = [
        write_bundle(
            folder / str(side),
            choice(*(element(f"E{i}", pair[side]) for i, pair in enumerate(pairs))),
        )
        for side in (0, 1)
    ]
    changes = defaultdict(list)
    for change in ghgrp.diff(*masters).changes:
        for path in change.paths:
            changes[path.split("/")[0]].append(change)
    judges = list(map(judge, masters))
    known = {}
    for index, pair in enumerate(pairs):
        name = f"E{index}"
        for type_, accepts in zip(pair, judges, strict=True):
            if type_ not in known:
                known[type_] = {c for c in contents if accepts(f"<{name}>{c}</{name}>")}
        yield pair, changes[name], known[pair[0]], known[pair[1]]


def random_model(names, pick):
    if len(names) == 1:
        return element(names[0], mark=pick(["", "", "?", "?", (0, 2), (1, 2), (2, 2)]))
    cut = pick(range(1, len(names)))
    parts = random_model(names[:cut], pick), random_model(names[cut:], pick)
    return pick([sequence, sequence, choice])(*parts, mark=pick(["", "", "?"]))


def similar_models(seed):
    """Two models that differ in about one decision in six."""
    noise = random.Random(f"noise {seed}")

    def build(change):
        source = random.Random(seed)

        def pick(options):
            usual = source.choice(options)
            return noise.choice(options) if noise.random() < change else usual

        names = pick(["ABC", "ABC", "ACB", "CAB", "AB", "AC"])
        return holding(random_model(names, pick))

    return build(0), build(0.25)


def test_content_models_are_judged_exactly(tmp_path):
    # With limits of two at most, these are all the contents that any model accepts.
    contents = {
        "".join(f"<{name}/>" * count for name, count in zip(order, counts, strict=True))
        for order in permutations("ABC")
        for counts in product(range(3), repeat=3)
    }
    pairs = [similar_models(seed) for seed in range(300)]
    outcomes = set()
    for pair, changes, old, new in verdicts(tmp_path, pairs, contents):
        assert any(change.breaking for change in changes) == (not old <= new), pair
        assert bool(changes) == (old != new), pair
        outcomes.add((old <= new, old == new))
    assert len(outcomes) == 3


TYPES = [
    *(f"xs:{name}" for name in ("string", "decimal", "integer", "double", "date")),
    restricted("integer", minInclusive=0),
    restricted("string", maxLength=3),
    restricted("string", minLength=1, maxLength=3),
    restricted("string", length=2),
    restricted("token", maxLength=3),
    restricted("string", "1", "2"),
    restricted("string", "1", "2", "abcd"),
    restricted("token", "1", "2"),
    restricted("integer", "1", "2"),
    restricted("decimal", "1.0", "2.0", "0.5"),
    restricted("string", pattern="[0-9]"),
    restricted("string", pattern="[0-9]|ab"),
    restricted("integer", minInclusive=0, maxInclusive=99),
    restricted("integer", totalDigits=2),
    restricted("decimal", minInclusive=0, maxInclusive=1),
    restricted("decimal", minExclusive=0, maxExclusive=1),
    restricted("decimal", fractionDigits=1),
    restricted("decimal", totalDigits=2),
    restricted("date", minInclusive="2010-01-01"),
    restricted("date", minExclusive="2015-01-01"),
    tag("simpleType", tag("union", memberTypes="xs:integer xs:date")),
]
TEXTS = [
    *("", " ", "  1  ", "a", "ab", "abc", "abcd", "0", "1", "2", "3", "01", "0001"),
    *("-1", "99", "100", "-100", "1.0", "0.5", "0.55", "0.555", "100.5", "1e3"),
    *("2009-01-01", "2012-01-01", "2020-01-01"),
]


def test_simple_types_are_judged_exactly_but_for_patterns(tmp_path):
    pairs = list(permutations(TYPES, 2))
    for pair, changes, old, new in verdicts(tmp_path, pairs, TEXTS):
        assert changes, pair
        breaking = any(change.breaking for change in changes)
        # What a pattern admits is not worked out, so there the verdict may be cautious.
        cautious = "pattern" in pair[0] and breaking
        assert cautious or breaking == (not old <= new), pair
