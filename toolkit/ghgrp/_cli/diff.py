"""`ghgrp diff`."""

from enum import StrEnum
from typing import Annotated

import typer

from ghgrp._cli.common import bundle_argument

_BUNDLE = "EPA's schema (zip, folder or master XSD), or a built-in year."


class DiffFormat(StrEnum):
    TEXT = "text"
    MARKDOWN = "markdown"
    JSON = "json"


def command(
    old: Annotated[str, typer.Argument(help=_BUNDLE)],
    new: Annotated[str, typer.Argument(help=_BUNDLE)],
    output_format: Annotated[
        DiffFormat, typer.Option("--format", help="Form of the output.")
    ] = DiffFormat.TEXT,
) -> None:
    """List what changed between two schemas, and what it breaks.

    The exit status is 0 whether or not anything changed.
    """
    from ghgrp._operations.diff import diff
    from ghgrp_generator._surface import as_json, as_markdown, as_text

    render = {
        DiffFormat.TEXT: as_text,
        DiffFormat.MARKDOWN: as_markdown,
        DiffFormat.JSON: as_json,
    }[output_format]
    print(render(diff(bundle_argument(old), bundle_argument(new))))
