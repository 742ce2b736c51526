"""Carry a report to another schema, mending only what has one right answer."""

import warnings
from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from shutil import SameFileError
from typing import Any

from ghgrp._base.files import StrPath
from ghgrp._base.findings import Finding, ReportError, refusal
from ghgrp._base.kinds import ZIP_MARKS, Kind
from ghgrp._base.output import write_output
from ghgrp._base.sources import naming, read_file
from ghgrp._operations.common.lost import losses
from ghgrp._operations.upgrade.archive import repacked, zipped
from ghgrp._operations.upgrade.change import ReportChange
from ghgrp._operations.upgrade.comments import dropped_comments
from ghgrp._operations.upgrade.mender import Mender
from ghgrp._schemas.bindings import Bindings, built_in_years, checked, load_bindings
from ghgrp._xml.container import Upload, unpack
from ghgrp._xml.document import load_tree
from ghgrp._xml.report import dumps
from ghgrp._xml.syntax import parse, prepare
from ghgrp._xml.year import built_in_for

__all__ = ["ReportChange", "upgrade"]


def upgrade(
    path: StrPath,
    output: StrPath | None = None,
    *,
    bindings: Bindings[Any] | None = None,
    drop: Iterable[str] = (),
    rename: Mapping[str, str] | None = None,
    in_place: bool = False,
) -> list[ReportChange]:
    """Make an XML report or upload zip valid under another schema; list the changes.

    `bindings` is the target; by default, the newest built-in one. `drop` names
    further elements and @attributes to drop wherever the target lacks them, and
    `rename` the new names of others. The result goes to `output`, or over `path` with
    `in_place`; with neither, nowhere.

    Raises `ReportError`, and writes nothing, if a fault has no one right answer.
    """
    if in_place and output is not None:
        raise ValueError("Give either an output or in_place, not both.")
    with naming(path):
        data = read_file(path)
        if output is not None and Path(output).exists() and Path(output).samefile(path):
            raise SameFileError(
                f"{output} is the input. Name another output, or ask for the input "
                "to be replaced with --in-place (in Python, in_place=True)."
            )
        upload = unpack(data)
        names = frozenset([drop] if isinstance(drop, str) else drop)
        xml, changes, notes = _upgraded(upload.xml, bindings, names, rename or {})
        if output is not None:
            _write(output, _packed(xml, data, upload, Path(output)))
        elif in_place and changes:
            is_zip = upload.attachments is not None
            _write(path, repacked(data, upload.xml, xml) if is_zip else xml)
    for note in notes:
        warnings.warn(note, stacklevel=2)
    return changes


def _write(path: StrPath, data: bytes) -> None:
    write_output(path, data, Kind.UPLOAD if data.startswith(ZIP_MARKS) else Kind.REPORT)


def _upgraded(
    original: bytes,
    bindings: Bindings[Any] | None,
    drop: frozenset[str],
    rename: Mapping[str, str],
) -> tuple[bytes, list[ReportChange], list[str]]:
    xml = prepare(original)
    root = parse(xml)
    target = checked(bindings or load_bindings(built_in_years()[-1]))
    notes = [] if bindings else [found.message for found in built_in_for(xml)[1]]
    mender = Mender(target, drop, rename)
    mender.mend(root)
    report, places, findings, _ = load_tree(root, target)
    unused = [
        f"Nothing was renamed from {old} to {new}: wherever the report has the one, "
        "the schema has it too, or lacks the other. Check both spellings."
        for old, new in mender.unused_renames.items()
    ]
    if findings:
        doubts = (Finding("upgrade-rename", note, "warning") for note in unused)
        raise ReportError([*(_advised(f, mender.doubts) for f in findings), *doubts])
    notes += [*unused, *(lost.message for lost in losses(places).findings)]
    if subparts := ", ".join(dict.fromkeys(mender.passed_through)):
        notes.append(
            f"Only the gas totals of {subparts} were checked: the rest is copied as it "
            "is. To upgrade it, pass EPA's bundle with --schema."
        )
    if not (changes := mender.changes(places)):
        return original, [], notes  # with its comments and its layout
    changes += dropped_comments(xml)
    return dumps(report), sorted(changes, key=lambda change: change.line or 0), notes


def _advised(found: Finding, doubts: dict[str | None, str]) -> Finding:
    if found.code == "schema-unknown" and "namespace" not in found.message:
        name = (found.path or "").rpartition("/")[2]
        advice = f"If it has a new name, give that with --rename {name}=NEW."
        if "remove it" in found.message.lower():
            advice += (
                f" If it is retired, --drop {name} lists its content and drops it."
            )
        return replace(found, message=f"{found.message} {advice}")
    return replace(found, message=doubts.get(found.message, found.message))


def _packed(xml: bytes, data: bytes, upload: Upload, output: Path) -> bytes:
    if output.suffix.lower() == ".zip":
        if upload.attachments is None:
            return zipped(f"{output.stem}.xml", xml)
        return repacked(data, upload.xml, xml)
    if upload.attachments:
        raise refusal(
            "file-zip",
            f"The upload has attachments, such as {upload.attachments[0]}, which "
            f"{output.name} cannot hold. Name an output that ends in .zip.",
        )
    return xml
