"""Name the subparts whose figures count as stated, since they have no roll-up."""

from collections.abc import Iterator

from ghgrp._base.findings import Finding
from ghgrp._xml.places import Places
from ghgrp_calc._surface import has_roll_up, held, passes_through

PASSED_THROUGH = "schema-passed-through"


def passed_through(places: Places) -> Iterator[Finding]:
    for site in getattr(places.report, "facility_site_information", ()):
        details = getattr(site, "facility_site_details", None)
        holder = getattr(details, "sub_part_information", None)
        unknown = [
            each
            for each in held(holder, {})
            if each.side and not has_roll_up(each.name, each.subpart)
        ]
        if unknown:
            letters = ", ".join(each.name for each in unknown)
            classes: list[type] = [type(each.subpart) for each in unknown]
            message = (
                f"Subpart{'s' * (len(unknown) > 1)} {letters} only passed through: the "
                "stated gas totals stand, unchecked. Check the figures yourself."
            )
            if any(map(passes_through, classes)):
                message += " EPA's bundle, given with --schema, checks the layout."
            line, path, _ = places.of(holder)
            yield Finding(PASSED_THROUGH, message, "warning", None, line, path)
