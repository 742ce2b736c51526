"""The requirements that EPA's instructions state in prose, as rules over a report."""

from collections.abc import Container, Iterable
from decimal import localcontext
from itertools import starmap

from ghgrp._findings import Finding
from ghgrp._places import Places
from ghgrp._rules.arithmetic import wrong_figures
from ghgrp._rules.attachments import base_name
from ghgrp._rules.catalog import RULES
from ghgrp._rules.guidance import Guidance, fill_prescribed, guidance
from ghgrp._rules.node import EXACT, fields_of
from ghgrp._rules.walk import FACILITY, facilities, finding_of, visit

__all__ = ["RULES", "Guidance", "apply", "fill_prescribed", "guidance"]


def apply(
    report: object,
    places: Places,
    attachments: Iterable[str] | None = None,
    ignored: Container[str] = (),
) -> list[Finding]:
    """Every finding of every rule. `attachments` names the files in the upload zip.

    `ignored` holds the codes that the caller will drop. Such an error cannot stand in
    for the warning that a figure went unchecked.
    """
    names = None if attachments is None else frozenset(map(base_name, attachments))
    findings: list[Finding] = []
    with localcontext(EXACT):
        for facility in facilities(report, places, names):
            start = len(findings)
            visit(facility, fields_of(FACILITY), findings.append)
            has_errors = places.is_damaged(report) or any(
                finding.severity == "error" and finding.code not in ignored
                for finding in findings[start:]
            )
            findings += starmap(finding_of, wrong_figures(facility, has_errors))
            # It holds nodes, which hold it: the cycle would keep the whole report alive.
            facility.run.memo.clear()
    return findings
