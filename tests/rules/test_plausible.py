"""Bounds, ratios and outliers on plain numbers."""

from decimal import Decimal

import pytest

from ghgrp._rules.plausible import (
    AMOUNTS,
    POUNDS_FOR_METRIC_TONS,
    USUAL,
    Bounds,
    Ratio,
    out_of_bounds,
)

WEIGHT, CARBON = Bounds("a weight", "2", "120"), Bounds("a content", "0.1", "1")


@pytest.mark.parametrize(
    ("stated", "factor"),
    [
        ("52000", "10"),
        ("530", "10"),
        ("5.1", "1,000"),
        ("11023000", "2,204.6"),
        ("20000", None),
    ],
)
def test_a_ratio_names_the_factor_that_would_mend_it(stated, factor):
    ratio = Ratio("0.8", "1.25", slips=USUAL + POUNDS_FOR_METRIC_TONS)
    doubt = ratio.doubt("CO2", Decimal(stated), "the fuel gives", Decimal(5000))
    assert doubt.startswith(f"CO2 is {Decimal(stated):,}, but the fuel gives 5000. ")
    assert f"A factor of {factor} would" in doubt if factor else "factor" not in doubt


def test_small_figures_and_idle_ones_pass():
    ratio = Ratio("0.8", "1.25", slack="1")
    assert ratio.holds(Decimal("0.1"), Decimal("0.9"))
    assert not ratio.holds(Decimal(2), Decimal(0))
    assert WEIGHT.doubt("MW", Decimal(0)) is None


def test_two_swapped_columns_are_one_doubt():
    def doubts(weight, carbon):
        readings = ("MW", Decimal(weight), WEIGHT), ("CC", Decimal(carbon), CARBON)
        return ["swapped" in doubt for _, doubt in out_of_bounds(*readings)]

    assert doubts("0.73", "17") == [True]
    assert doubts("170", "0.073") == [False, False]
    assert doubts("17", "0.73") == []


@pytest.mark.parametrize(
    ("months", "far"),
    [
        ("90 100 950 100 95 105 100 98 97 102 100 99", [2]),
        ("90 100 950 100 95 1050 100 98 97 102 100 99", [2, 5]),
        ("90 100 9.5 100 95 105 100 98 97 102 100 99", [2]),
        # An outage, a heating season, and a standby unit
        ("90 100 30 0 95 105 100 98 97 102 100 99", []),
        ("900 800 500 200 60 20 10 15 50 250 600 950", []),
        ("0 0 3 0 0 900 4 0 0 5 0 0", []),
    ],
)
def test_a_month_far_from_the_others(months, far):
    periods = dict(enumerate(map(Decimal, months.split())))
    assert [month for month, _ in AMOUNTS.doubts("Gas", periods)] == far
