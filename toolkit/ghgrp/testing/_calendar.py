"""Dates and times, spelled as XML spells them."""

import datetime
import re
from typing import Any

from hypothesis import strategies as st

from ghgrp._schemas.model import Value

KINDS = ("date", "dateTime", "time", "gYear")

_ZONE = re.compile(r"(Z|[+-][0-9]{2}:[0-9]{2})?\Z")
_ZONES = st.sampled_from(("", "", "", "Z", "-05:00", "+05:45", "+14:00", "-14:00"))
_PROGRAM_YEARS = st.integers(2010, 2030)
_PROGRAM_DAYS = st.dates(datetime.date(2010, 1, 1), datetime.date(2030, 12, 31))
_ANY_DAY = datetime.date(2000, 1, 1)


def spellings(value: Value) -> st.SearchStrategy[str]:
    bounds: dict[str, Any] = {}
    zones = _ZONES
    for name, text in value.facets.items():
        if name.endswith("clusive"):
            inward = {"min_exclusive": 1, "max_exclusive": -1}.get(name, 0)
            bounds[f"{name[:3]}_value"] = _moved(value, text, inward)
            # In another zone, a value near the bound could fall on its other side.
            zones = st.just(_ZONE.findall(text)[0])
    return st.builds(str.__add__, _without_zone(value.kind, bounds), zones)


def _without_zone(kind: str, bounds: dict[str, Any]) -> st.SearchStrategy[str]:
    match kind:
        case "gYear":
            years = st.integers(**({"min_value": 1, "max_value": 9999} | bounds))
            return (years if bounds else _PROGRAM_YEARS | years).map("{:04}".format)
        case "date":
            days = st.dates(**bounds)
            return (days if bounds else _PROGRAM_DAYS | days).map(str)
        case "time":
            return st.times(**bounds).map(datetime.time.isoformat)
    return st.datetimes(**bounds).map(datetime.datetime.isoformat)


def _moved(value: Value, text: str, steps: int) -> Any:
    """A bound as Hypothesis takes it, moved by years, days or seconds."""
    bound = value.convert(text)
    seconds = datetime.timedelta(seconds=steps)
    match value.kind:
        case "gYear":
            return bound.year + steps
        case "date":
            return bound.to_date() + datetime.timedelta(days=steps)
        case "time":
            moment = datetime.datetime.combine(_ANY_DAY, bound.to_time())
            return (moment + seconds).time()
    return bound.to_datetime().replace(tzinfo=None) + seconds
