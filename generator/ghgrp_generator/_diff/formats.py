"""A comparison as text, Markdown or JSON."""

import json
import re
from collections.abc import Iterator
from dataclasses import asdict
from itertools import groupby

from ghgrp_generator._diff.results import SchemaChange, SchemaDiff
from ghgrp_generator._layout import ENVELOPE

_RENAMES_SHOWN = 3
_SHOWN = 5  # paths or values of one change; Markdown folds the rest away


def as_json(diff: SchemaDiff) -> str:
    return json.dumps(asdict(diff), indent=1)


def as_text(diff: SchemaDiff) -> str:
    lines = [f"{diff.old_version} -> {diff.new_version}: {_summary(diff)}"]
    if diff.lost_checks:
        lines += ["", "Lost checks", *(f"  {lost}" for lost in diff.lost_checks)]
    for title, changes in _sections(diff):
        lines += ["", title]
        for change in changes:
            paths = list(change.paths[:_SHOWN])
            if hidden := len(change.paths) - len(paths):
                paths.append(f"and {hidden} more places{_among(change)}")
            lines.append(f"  {_verdict(change):12}  {change.message}")
            lines += [f"{'':16}  {value!r}" for value in change.values]
            lines += [
                f"{'':16}{'  ' if i else 'at'} {path}" for i, path in enumerate(paths)
            ]
    if diff.names:
        lines += ["", "Python names"]
        lines += [f"  {n.name}: {n.message}" for n in diff.names if not n.renamed_to]
        lines += [f"  {line}" for line in _renames(diff)]
    return "\n".join(lines)


def as_markdown(diff: SchemaDiff) -> str:
    versions = f"{_plain(diff.old_version)} to {_plain(diff.new_version)}"
    lines = [f"# Schema changes from {versions}", "", _summary(diff)]
    if diff.lost_checks:
        lines += ["", "## Lost checks", ""]
        lines += [f"- {_plain(lost)}" for lost in diff.lost_checks]
    for title, changes in _sections(diff):
        lines += ["", f"## {title}", ""]
        for change in changes:
            verdict = "**Breaking.**" if change.breaking else "Not breaking."
            lines.append(f"- {verdict} {_plain(change.message)}")
            values = [_plain(repr(value)) for value in change.values]
            lines += _folded(values, "values")
            lines += _folded(
                [f"at `{p}`" for p in change.paths], f"places{_among(change)}"
            )
    if diff.names:
        lines += ["", "## Python names", ""]
        lines += [
            f"- `{n.name}`: {_plain(n.message)}" for n in diff.names if not n.renamed_to
        ]
        lines += [f"- {_plain(line)}" for line in _renames(diff)]
    return "\n".join(lines)


def _renames(diff: SchemaDiff) -> Iterator[str]:
    """Types can be renamed by the hundred, and no report changes for it."""
    renames = [f"{n.name} to {n.renamed_to}" for n in diff.names if n.renamed_to]
    if renames:
        rest = len(renames) - _RENAMES_SHOWN
        more = f" and {rest} more, which --format json lists" if rest > 0 else ""
        yield f"Classes only renamed: {', '.join(renames[:_RENAMES_SHOWN])}{more}."
        yield "Programs that name classes by their place need no change for that."


def _summary(diff: SchemaDiff) -> str:
    def count(number: int, noun: str) -> str:
        return f"{number or 'no'} {noun}{'s' * (number != 1)}"

    breaking = sum(change.breaking for change in diff.changes)
    share = f", {breaking or 'none'} breaking" if diff.changes else ""
    return (
        f"{count(len(diff.changes), 'change').capitalize()} to reports{share}; "
        f"{count(len(diff.names), 'Python name')} affected."
    )


def _sections(diff: SchemaDiff) -> Iterator[tuple[str, Iterator[SchemaChange]]]:
    def title(change: SchemaChange) -> str:
        first, *others = change.subparts
        if others:
            return "Several subparts"
        return "Facility" if first == ENVELOPE else f"Subpart {first}"

    return groupby(diff.changes, title)


def _verdict(change: SchemaChange) -> str:
    return "BREAKING" if change.breaking else "not breaking"


def _among(change: SchemaChange) -> str:
    return (
        f" (subparts: {', '.join(change.subparts)})" if len(change.subparts) > 1 else ""
    )


def _folded(items: list[str], noun: str) -> list[str]:
    lines = [f"  - {item}" for item in items]
    if len(items) <= _SHOWN:
        return lines
    summary = f"  <details><summary>{len(items)} {noun}</summary>"
    return ["", summary, "", *lines, "", "  </details>", ""]


def _plain(text: str) -> str:
    """Keep a schema's text from being read as markup."""
    return re.sub(r"[\\`*_\[\]<>&|~#$]", r"\\\g<0>", re.sub(r"[\r\n]", " ", text))
