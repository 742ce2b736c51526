"""Conversions, against the definitions of the units."""

from decimal import Decimal

import pytest

from ghgrp._subparts.common.quantity_units import convert, unit_named


@pytest.mark.parametrize(
    ("typed", "wanted", "expected"),
    [
        ("MCF", "scf", "1000"),
        ("mmcf", "scf", "1000000"),
        ("CCF", "scf", "100"),
        ("m³", "scf", "35.3146667215"),
        ("Dth", "mmBtu", "1"),
        ("Therm", "mmBtu", "0.1"),
        ("bbls", "gallons", "42"),
        ("gal.", "liters", "3.785411784"),
        ("lbs", "kg", "0.45359237"),
        ("Short Tons", "kg", "907.18474"),
        ("tonnes", "short tons", "1.1023113109"),
        ("klb steam", "pounds of steam", "1000"),
    ],
)
def test_one_of_each(typed, wanted, expected):
    assert round(convert(Decimal(1), unit_named(typed), wanted), 10) == Decimal(
        expected
    )


@pytest.mark.parametrize("typed", ["tons", "t", "MT", "Mgal", "MBtu", "Nm3"])
def test_a_unit_with_two_meanings_is_not_guessed(typed):
    assert unit_named(typed) is None
