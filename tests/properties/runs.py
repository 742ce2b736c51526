"""Run all the laws on drawn reports, and count the elements that they held."""

from hypothesis import Phase, given, seed, settings
from hypothesis import strategies as st
from lxml import etree

import ghgrp
from ghgrp.testing._strategies import reports_reaching
from tests.properties import laws
from tests.properties.damage import damaged
from tests.properties.subjects import routes_in

_DAMAGES_PER_REPORT = 2


def scaled(quick_examples):
    """Settings for a costly test: so many examples, times the profile's factor."""
    factor = settings().max_examples / settings.get_profile("quick").max_examples
    return _at_most(max(1, round(quick_examples * factor)))


def _at_most(examples):
    # Shrinking a report can take minutes, and one fault may fail sixty tests.
    phases = [Phase.reuse, Phase.generate, *[Phase.shrink] * is_thorough()]
    return settings(max_examples=examples, phases=phases)


def is_thorough():
    return settings().max_examples >= settings.get_profile("thorough").max_examples


def exercise(subject, strategy, budget, name):
    """The routes of the elements in reports that met every law."""
    seen = set()

    @budget
    @given(strategy, st.data())
    def obeys_the_laws(report, data):
        laws.is_valid_under_both_validators(subject, report)
        laws.survives_a_round_trip(subject, report)
        laws.agrees_with_stock_xsdata(subject, report)
        xml = ghgrp.dumps(report)
        for _ in range(_DAMAGES_PER_REPORT):
            laws.is_read_unchanged_or_refused(subject, damaged(data.draw, xml))
        seen.update(routes_in(etree.fromstring(xml)))

    # Left to itself, Hypothesis would give every year and subpart the same seed.
    (seed(name)(obeys_the_laws) if budget.derandomize else obeys_the_laws)()
    return seen


def cover(subject, strategy, routes, name):
    """Counts of `routes`: reached by chance, reached in the end, and in all."""
    missing = routes - exercise(subject, strategy, scaled(6 + len(routes) / 150), name)
    by_chance = len(routes) - len(missing)
    if is_thorough():
        missing = aim_at(subject, missing, name)
        assert not missing, f"No report held {sorted(map('/'.join, missing))}"
    return by_chance, len(routes) - len(missing), len(routes)


def aim_at(subject, missing, name):
    """Draw reports around the missing elements, and return those that none can hold."""
    while missing:
        strategy = reports_reaching(subject.bindings, sorted(missing))
        budget = _at_most(min(5 + len(missing), 50))
        if not (found := missing & exercise(subject, strategy, budget, name)):
            break
        missing = missing - found
    return missing
