"""Keep a checkout's generated/ in step with its schemas/."""

import tomllib
from collections.abc import Iterable, Iterator
from pathlib import Path

from ghgrp_generator._bundle import open_bundle
from ghgrp_generator._carried import carried
from ghgrp_generator._errors import BundleError
from ghgrp_generator._layout import Layout
from ghgrp_generator._package import read_folder, with_manifest, write_package
from ghgrp_generator._render import Progress, render
from ghgrp_generator._resolve import resolve

_TABLE = Path("schemas", "years.toml")
_PACKAGE = Path("generated", "ghgrp_bindings")
_INIT = '''\
# Written by `ghgrp generate`. To change it, change the schema and generate again.
"""Built-in bindings: one package for each reporting year, such as `ry{newest}`."""

YEARS = (
{years})
'''


def find_checkout(start: Path) -> Path | None:
    places = (start, *start.parents)
    return next((place for place in places if (place / _TABLE).is_file()), None)


def regenerate(checkout: Path, years: Iterable[int], progress: Progress) -> None:
    top = checkout / _PACKAGE
    for folder, files in list(_packages(checkout, years, progress)):
        if read_folder(top / folder) != with_manifest(files):
            write_package(files, top / folder)
    for name, data in _top_files(checkout).items():
        (top / name).write_bytes(data)


def drift(checkout: Path, years: Iterable[int], progress: Progress) -> list[str]:
    """The files under generated/ that differ from what the generator writes."""
    years = list(years)
    expected = _top_files(checkout)
    for folder, files in _packages(checkout, years, progress):
        expected |= {f"{folder}/{k}": v for k, v in with_manifest(files).items()}
    unchecked = {
        f"ry{year}" for year in _masters(checkout) if years and year not in years
    }
    found = read_folder(checkout / _PACKAGE)
    return [
        (_PACKAGE / name).as_posix()
        for name in sorted(expected | found)
        if expected.get(name) != found.get(name) and name.split("/")[0] not in unchecked
    ]


def _masters(checkout: Path) -> dict[int, Path]:
    table = checkout / _TABLE
    try:
        entries = tomllib.loads(table.read_text("utf-8-sig"))["years"]
        return {int(year): table.parent / name for year, name in entries.items()}
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise BundleError(
            f'{table}: {error}. Under [years], write lines like 2024 = "GHG_Final_2020.xsd".'
        ) from None


def _packages(
    checkout: Path, years: Iterable[int], progress: Progress
) -> Iterator[tuple[str, dict[str, bytes]]]:
    masters = _masters(checkout)
    rendered: dict[Path, dict[str, bytes]] = {}
    first = carried(Layout(resolve(open_bundle(masters[min(masters)]))))
    for year in list(years) or sorted(masters):
        if year not in masters:
            raise BundleError(f"{_TABLE} has no line for {year}. Add one.")
        if masters[year] not in rendered:
            rendered[masters[year]] = render(
                open_bundle(masters[year]), progress, first
            )
        yield f"ry{year}", rendered[masters[year]]


def _top_files(checkout: Path) -> dict[str, bytes]:
    years = sorted(_masters(checkout))
    lines = "".join(f"    {year},\n" for year in years)
    init = _INIT.format(newest=years[-1], years=lines)
    return {"__init__.py": init.encode(), "py.typed": b""}
