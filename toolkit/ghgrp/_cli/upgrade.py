"""`ghgrp upgrade`."""

from pathlib import Path
from typing import Annotated

import typer

from ghgrp._base.findings import counted
from ghgrp._cli.common import bindings_for


def command(
    file: Annotated[Path, typer.Argument(help="A report, or its upload zip.")],
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", help="The file to write: XML, or a .zip."),
    ] = None,
    schema: Annotated[
        str | None,
        typer.Option(
            metavar="BUNDLE",
            help="EPA's schema (zip, folder or master XSD), or a built-in year. "
            "By default, the newest built-in schema.",
        ),
    ] = None,
    drop: Annotated[
        list[str] | None,
        typer.Option(
            metavar="NAME",
            help="Also drop this element or @attribute wherever the schema lacks it. "
            "May be repeated.",
        ),
    ] = None,
    rename: Annotated[
        list[str] | None,
        typer.Option(
            metavar="OLD=NEW",
            help="Rename this element or @attribute wherever the schema has only the "
            "new name. May be repeated.",
        ),
    ] = None,
    in_place: Annotated[
        bool, typer.Option("--in-place", help="Replace FILE, instead of --output.")
    ] = False,
) -> None:
    """Carry a report to another schema, and list every change.

    Only what has one right answer is mended, and only a valid result is written.
    """
    if in_place == (output is not None):
        raise typer.BadParameter("give either --output or --in-place.")
    from ghgrp._operations.upgrade import upgrade

    new_names = _new_names(rename or [])
    bindings = bindings_for(schema)
    changes = upgrade(
        file,
        output,
        bindings=bindings,
        drop=drop or (),
        rename=new_names,
        in_place=in_place,
    )
    for change in changes:
        print(f"{file}: {change}")
    count = counted(len(changes), "change")
    print(
        f"Wrote {output or file} with {count}."
        if output or changes
        else f"{file} needs no change."
    )


def _new_names(options: list[str]) -> dict[str, str]:
    found: dict[str, str] = {}
    for option in options:
        old, _, new = map(str.strip, option.partition("="))
        if not (old and new) or found.setdefault(old, new) != new:
            message = f"expected each name once, like OldName=NewName, not {option!r}."
            raise typer.BadParameter(message, param_hint="--rename")
    return found
