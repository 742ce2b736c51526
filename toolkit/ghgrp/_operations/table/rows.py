"""One report's rows of the table of emissions."""

from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import Any, Literal, NamedTuple, TypedDict

from ghgrp._base.collector import collector_paused
from ghgrp._base.findings import Finding, ReportError
from ghgrp._base.sources import named
from ghgrp._operations.common.listing import Listed
from ghgrp._operations.common.lost import losses
from ghgrp._schemas.bindings import load_bindings
from ghgrp._xml.document import load
from ghgrp_calc._surface import Inventory

By = Literal["subpart", "unit"]


class Row(TypedDict):
    """The tons of one gas. Whatever the report withholds or lacks is None.

    `counts_in` is the facility total that the subpart belongs to: "direct", "supplier",
    "neither" or "unknown". Biogenic CO2 has no `co2e`. `faults` counts the report's
    errors against its schema.
    """

    file: str
    facility_id: str | None
    facility_name: str | None
    state: str | None
    naics: str | None
    year: int | None
    faults: int
    subpart: str | None
    counts_in: str | None
    unit: str | None
    fuel: str | None
    gas: str | None
    metric_tons: Decimal | None
    co2e: Decimal | None


COLUMNS = tuple(Row.__annotations__)


class ReportRows(NamedTuple):
    """A report's rows, or else the finding that says why it has none."""

    rows: list[tuple[Any, ...]]
    refusal: Finding | None = None
    cautions: tuple[str, ...] = ()


_bindings = cache(load_bindings)


@collector_paused()  # until the report is freed, or it would be searched
def rows_of(
    schema: Path | int | None, by: By, gwp_year: int | None, listed: Listed
) -> ReportRows:
    try:
        document = load(listed.read(), None if schema is None else _bindings(schema))
    except ReportError as error:
        return ReportRows([], named(error.findings, listed.name)[0])
    faults = sum(finding.severity == "error" for finding in document.findings)
    rows: list[tuple[Any, ...]] = []
    cautions = {finding.message for finding in losses(document.places).findings}
    for site in getattr(document.report, "facility_site_information", None) or [None]:
        facility = _facility(site)
        found = Inventory(site, facility[-1], gwp_year, by_unit=by == "unit")
        start = listed.name, *facility, faults + found.unusable
        rows += (start + tons for tons in found.tons)
        if not found.tons:  # it still shows that it was there
            rows.append(start + (None,) * (len(COLUMNS) - len(start)))
        cautions |= found.cautions
    return ReportRows(rows, None, tuple(sorted(cautions)))


def _facility(
    site: Any,
) -> tuple[str | None, str | None, str | None, str | None, int | None]:
    details = getattr(site, "facility_site_details", None)
    return (
        _text(details, "facility_site", "facility_site_identifier"),
        _text(details, "facility_site", "facility_site_name"),
        _text(details, "location_address", "state_identity", "state_code"),
        _text(details, "primary_naics_code"),
        getattr(getattr(site, "reporting_year", None), "year", None),
    )


def _text(value: object, *path: str) -> str | None:
    for name in path:
        value = getattr(value, name, None)
    return None if value is None else str(value).strip() or None
