"""Turn a bundle into the files of a package."""

from collections.abc import Callable
from functools import cache

import jinja2

from ghgrp_generator._bundle import Bundle
from ghgrp_generator._layout import ENVELOPE, Layout, members
from ghgrp_generator._resolve import resolve
from ghgrp_generator._schema import ComplexType
from ghgrp_generator._source import ModuleSource
from ghgrp_generator._text import docstring, literal

# Told the step's name, the steps done and the steps in all.
Progress = Callable[[str, int, int], None]

# Raise it when the toolkit could no longer read packages written before.
BINDINGS_FORMAT = 1


def render(bundle: Bundle, progress: Progress) -> dict[str, bytes]:
    """The package's files by relative path. They do not depend on its name."""
    progress("Reading the schema", 0, 1)
    files = render_unformatted(bundle)
    modules = [name for name in files if name.endswith(".py") and "/" not in name]
    for done, name in enumerate(modules):
        progress(f"Formatting {name}", done, len(modules))
        files[name] = _formatted(files[name])
    progress("Done", len(modules), len(modules))
    return files


def render_unformatted(bundle: Bundle) -> dict[str, bytes]:
    """For a package that nobody will read: black takes most of the time."""
    layout = Layout(resolve(bundle))
    sources = {
        "__init__.py": _fill(
            "package", layout=layout, bundle=bundle, format=BINDINGS_FORMAT
        ),
        "_xml.py": _fill("xml", namespace=layout.schema.namespace),
    }
    for name in sorted(layout.modules):
        module = ModuleSource(layout, name)
        # The classes come first, since spelling them finds what to import.
        body = _fill("classes", module=module, root=layout.schema.root)
        sources[f"{name}.py"] = _fill("module", module=module, body=body)

    files = {f"schema/{name}": data for name, data in bundle.files.items()}
    files |= {name: source.encode() for name, source in sources.items()}
    return files | {"py.typed": b""}


def _formatted(source: bytes) -> bytes:
    from black import format_str
    from black.mode import Mode, TargetVersion

    mode = Mode(target_versions={TargetVersion.PY311})
    return format_str(source.decode(), mode=mode).encode()


def _fill(template: str, **values: object) -> str:
    return _environment().get_template(f"{template}.py.jinja").render(values)


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader(__package__),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters["literal"] = literal
    environment.tests["complex"] = lambda type_: isinstance(type_, ComplexType)
    environment.globals.update(docstring=docstring, members=members, ENVELOPE=ENVELOPE)
    return environment
