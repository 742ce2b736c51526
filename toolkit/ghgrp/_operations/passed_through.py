"""Name the subparts that a built-in schema carries without checking them."""

from collections.abc import Iterator

from ghgrp._base.findings import Finding
from ghgrp._schemas.model import describe
from ghgrp._xml.places import Places


def passed_through(places: Places) -> Iterator[Finding]:
    for site in getattr(places.report, "facility_site_information", ()):
        holder = getattr(site.facility_site_details, "sub_part_information", None)
        if holder is None:
            continue
        letters = [
            field.xml_name.removeprefix("SubPart")
            for field in describe(type(holder)).elements
            if getattr(holder, field.name) and describe(field.model).wildcard
        ]
        if letters:
            which = f"Subpart{'s' * (len(letters) > 1)} {', '.join(letters)}"
            message = (
                f"{which} only passed through: the built-in schema reads nothing there "
                "but the gas totals. To check the rest, pass EPA's bundle with --schema."
            )
            line, path, _ = places.of(holder)
            yield Finding("schema-passed-through", message, "warning", None, line, path)
