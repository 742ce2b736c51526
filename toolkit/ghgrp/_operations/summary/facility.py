"""Who and what a report is about."""

from typing import Any, NamedTuple


class Facility(NamedTuple):
    name: str
    identifier: str
    details: dict[str, str]


def _at(owner: object, *fields: str) -> Any:
    for field in fields:
        owner = getattr(owner, field, None)
    return owner


def _joined(*parts: object, separator: str = ", ") -> str:
    return separator.join(str(part) for part in parts if part)


def _owner(company: object) -> str:
    share = _at(company, "percent_ownership_interest")
    name = _at(company, "parent_company_legal_name")
    return _joined(name, share is not None and f"({share}%)", separator=" ")


def facility_of(report: Any) -> Facility:
    site = report.facility_site_information[0]
    details = site.facility_site_details
    place = _at(details, "location_address")
    owners = _at(details, "parent_company_details", "parent_company") or ()
    rows = {
        "Address": _joined(
            _at(place, "location_address_text"),
            _at(place, "locality_name"),
            _joined(
                _at(place, "state_identity", "state_code")
                or _at(place, "state_identity", "state_name"),
                _at(place, "address_postal_code", "value"),
                separator=" ",
            ),
        ),
        "Period": _joined(
            _at(site, "start_date") or "?",
            _at(site, "end_date") or "?",
            separator=" to ",
        ),
        "NAICS code": _joined(_at(details, "primary_naics_code")),
        "Parent companies": _joined(
            *map(_owner, owners if isinstance(owners, list | tuple) else [owners]),
            separator="; ",
        ),
        "Changes of method": _joined(
            _at(site, "calculation_methodology_changes_description")
        ),
    }
    return Facility(
        _joined(_at(details, "facility_site", "facility_site_name")),
        _joined(_at(details, "facility_site", "facility_site_identifier")),
        {label: text for label, text in rows.items() if text},
    )
