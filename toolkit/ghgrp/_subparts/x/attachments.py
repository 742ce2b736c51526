"""Subpart X, petrochemicals: alternative methods, whose copies go in the upload zip."""

from collections.abc import Iterator

from ghgrp._rules.node import Node, base_name
from ghgrp._rules.requirements import Written
from ghgrp._rules.rule import Fault, Rule
from ghgrp._rules.table import Table
from ghgrp._rules.vocabulary import REQUIRED, required
from ghgrp._rules.wording import quoted

_DETAILS = (
    "CarbonContentAlternativeMethodDetails",
    "MolecularWeightAlternativeMethodDetails",
)

METHOD_COPY = Rule(
    "x-method-copy",
    "An alternative method is explained, and its copy is a Word or PDF file.",
    "X Table 13, 98.246(a)(11)",
    "warning",
)
_WORD_OR_PDF = Written(
    rule=METHOD_COPY, pattern=r".*\.(docx?|pdf)", form="a Word or PDF file"
)

TABLES = tuple(
    Table(
        details,
        "X Table 13",
        TitleofMethod=REQUIRED,
        Explanation=required(rule=METHOD_COPY),
        FileName=(*required(rule=METHOD_COPY), _WORD_OR_PDF),
    )
    for details in _DETAILS
)


def _names_so_far(subpart: Node) -> set[str]:
    return set()


def _newly_named(details: Node) -> str | None:
    """The file's name, unless an earlier month or stream has named it."""
    name = details.text("FileName")
    seen = details.above("SubPartX").once(_names_so_far)
    if name is None or name in seen:
        return None
    seen.add(name)
    return name


@Rule(
    "x-attachment-missing",
    "Each file that the report names is in the zip, and is not empty.",
    "X Table 13",
).at(*_DETAILS)
def attachment_missing(details: Node) -> Iterator[Fault]:
    present = details.run.attachments
    if present is None or (name := _newly_named(details)) is None:
        return
    if base_name(name) not in present:
        yield Fault(
            details,
            f"The report names the file {quoted(name)}, which is not in the zip or has 0 bytes. "
            "Add it, or spell FileName exactly as the file is called.",
            element="FileName",
        )


@Rule(
    "x-attachment-unchecked",
    "A report that names a file is uploaded, and checked, as a zip.",
    "X Table 13",
    "warning",
).at(*_DETAILS)
def attachment_unchecked(details: Node) -> Iterator[Fault]:
    if details.run.attachments is None and (name := _newly_named(details)):
        yield Fault(
            details,
            f"The report names the file {quoted(name)}. Put both in one zip for the "
            "upload, and check that zip.",
            element="FileName",
        )
