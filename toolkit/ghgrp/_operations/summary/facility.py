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
    place = details.location_address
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
        "Period": f"{site.start_date} to {site.end_date}",
        "NAICS code": _joined(details.primary_naics_code),
        "Parent companies": _joined(*map(_owner, owners), separator="; "),
        "Changes of method": _joined(site.calculation_methodology_changes_description),
    }
    return Facility(
        details.facility_site.facility_site_name,
        details.facility_site.facility_site_identifier,
        {label: text for label, text in rows.items() if text},
    )
