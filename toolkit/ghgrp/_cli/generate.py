"""`ghgrp generate`."""

from pathlib import Path
from typing import Annotated

import typer

from ghgrp._cli.common import progress_bar


def command(
    bundle: Annotated[
        Path | None,
        typer.Argument(
            metavar="[BUNDLE]", help="EPA's zip, its folder, or its GHG_Final*.xsd."
        ),
    ] = None,
    out: Annotated[
        Path | None, typer.Option(help="The folder that gets the package.")
    ] = None,
    package: Annotated[
        str | None, typer.Option(help="The package's import name.")
    ] = None,
    root: Annotated[
        str,
        typer.Option(metavar="NAME", help="The root element, for another kind of XML."),
    ] = "GHG",
    check: Annotated[
        bool, typer.Option("--check", help="In a checkout: fail if generated/ drifted.")
    ] = False,
    year: Annotated[
        list[int] | None, typer.Option(help="In a checkout: only this year.")
    ] = None,
) -> None:
    """Write typed classes for a schema bundle.

    Without BUNDLE, in a checkout of ghgrp: write generated/ from schemas/.
    """
    if bundle is None and out is None and package is None and root == "GHG":
        _built_in(check, year or [])
        return
    if bundle is None or out is None or package is None or check or year:
        raise typer.BadParameter(
            "give BUNDLE with --out and --package, and without --check or --year."
        )
    from ghgrp._operations.generate import generate
    from ghgrp_generator._surface import BundleError, package_folder

    try:
        package_folder(out, package)
    except BundleError as error:
        raise typer.BadParameter(str(error), param_hint="--package") from None
    with progress_bar(f"Generating {package} from {bundle}") as progress:
        folder = generate(bundle, out, package, root=root, progress=progress)
    typer.echo(f"Wrote {folder}")


def _built_in(check: bool, years: list[int]) -> None:
    from ghgrp_generator._surface import drift, find_checkout, regenerate

    checkout = find_checkout(Path.cwd())
    if checkout is None:
        raise typer.BadParameter(
            "give BUNDLE with --out and --package, or run this in a checkout of ghgrp."
        )
    with progress_bar() as progress:
        if not check:
            regenerate(checkout, years, progress)
        drifted = drift(checkout, years, progress) if check else []
    for name in drifted:
        typer.echo(f"drift: {name}")
    if drifted:
        typer.echo("Run `ghgrp generate`, and remove any file that it does not write.")
        raise typer.Exit(1)
    typer.echo("generated/ matches schemas/")
