"""Years, dates and times compare with the values that programs have at hand."""

import datetime
import pickle

import pytest
from xsdata.models.datatype import XmlDate, XmlDateTime, XmlPeriod, XmlTime

import ghgrp
from ghgrp._schemas.model.lexical import CODECS
from tests.xml.documents import edited


def test_a_reports_year_and_dates():
    (site,) = ghgrp.loads(edited()).facility_site_information
    assert site.reporting_year == 2024
    assert 2020 <= site.reporting_year < 2025
    assert site.start_date == datetime.date(2024, 1, 1) < site.end_date


@pytest.mark.parametrize(
    ("kind", "text", "plain", "later", "xsdatas"),
    [
        ("gYear", "2024", 2024, 2025, XmlPeriod("2024")),
        (
            "date",
            "2024-02-03",
            datetime.date(2024, 2, 3),
            datetime.date.max,
            XmlDate(2024, 2, 3),
        ),
        (
            "time",
            "04:05:06",
            datetime.time(4, 5, 6),
            datetime.time.max,
            XmlTime(4, 5, 6),
        ),
        (
            "dateTime",
            "2024-02-03T04:05:06",
            datetime.datetime(2024, 2, 3, 4, 5, 6),
            datetime.datetime.max,
            XmlDateTime(2024, 2, 3, 4, 5, 6),
        ),
    ],
)
def test_both_ways_round(kind, text, plain, later, xsdatas):
    value = pickle.loads(pickle.dumps(CODECS[kind].parse(text)))
    assert (value == plain, plain == value, value != plain) == (True, True, False)
    assert (value == later, value != later, value < later) == (False, True, True)
    assert value in {plain}
    assert (value == xsdatas, value != xsdatas) == (True, False)
    assert isinstance(value, type(xsdatas))
    assert repr(value) == repr(xsdatas)


def test_a_date_that_python_has_no_value_for():
    value = CODECS["date"].parse("12024-01-01")
    assert value != datetime.date(2024, 1, 1)
    assert value in {XmlDate(12024, 1, 1)}
