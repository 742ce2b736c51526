"""Dates and times, spelled as XML spells them."""

import datetime
from typing import Any

from hypothesis import strategies as st

from .._model import Value

KINDS = ("date", "dateTime", "time", "gYear")

_ZONES = st.sampled_from(("", "", "", "Z", "-05:00", "+05:45", "+14:00", "-14:00"))
_PROGRAM_DAYS = st.dates(datetime.date(2010, 1, 1), datetime.date(2030, 12, 31))


def spellings(value: Value) -> st.SearchStrategy[str]:
    """An exclusive bound may itself come up, for the caller to pass over."""
    bounds = {
        f"{name[:3]}_value": _standard(value, text)
        for name, text in value.facets.items()
        if name.endswith("clusive")
    }
    texts: st.SearchStrategy[str]
    if value.kind == "gYear":
        years = st.integers(bounds.get("min_value", 1), bounds.get("max_value", 9999))
        texts = (years if bounds else st.integers(2010, 2030) | years).map(
            "{:04}".format
        )
    elif value.kind == "date":
        texts = (st.dates(**bounds) if bounds else _PROGRAM_DAYS | st.dates()).map(str)
    elif value.kind == "time":
        texts = st.times(**bounds).map(datetime.time.isoformat)
    else:
        texts = st.datetimes(**bounds).map(datetime.datetime.isoformat)
    # Within hours of a bound, a zone leaves it open which comes first.
    return texts if bounds else st.builds(str.__add__, texts, _ZONES)


def _standard(value: Value, text: str) -> Any:
    bound = value.convert(text)
    match value.kind:
        case "gYear":
            return bound.year
        case "date":
            return bound.to_date()
        case "time":
            return bound.to_time().replace(tzinfo=None)
    return bound.to_datetime().replace(tzinfo=None)
