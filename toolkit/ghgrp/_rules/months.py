"""A doubt that comes back month after month is told once."""

import re
from collections import defaultdict
from dataclasses import replace

from ghgrp._base.findings import Finding

_MONTH = re.compile(
    r"\[(January|February|March|April|May|June|July|August|September|October|"
    r"November|December)\]"
)


def merge_months(findings: list[Finding]) -> list[Finding]:
    """Keep the first of the warnings that differ in their month alone."""
    if len(findings) < 2:
        return findings
    groups: dict[object, list[Finding]] = defaultdict(list)
    for index, finding in enumerate(findings):
        place, months = _MONTH.subn("", finding.path or "")
        is_monthly = months and finding.severity == "warning"
        groups[(place, finding.message) if is_monthly else index].append(finding)
    return [
        (
            replace(
                first, message=f"{first.message} It is so in {len(rest) + 1} months."
            )
            if rest
            else first
        )
        for first, *rest in groups.values()
    ]
