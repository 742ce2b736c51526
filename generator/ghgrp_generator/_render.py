"""Turn a bundle into the files of a package."""

from collections.abc import Callable
from functools import cache

import black
import jinja2
from black.mode import TargetVersion

from ._bundle import Bundle
from ._layout import ENVELOPE, Layout, members
from ._resolve import resolve
from ._schema import ComplexType
from ._source import ModuleSource
from ._text import docstring, literal

# Told the step's name, the steps done and the steps in all.
Progress = Callable[[str, int, int], None]

# Raise it when the toolkit could no longer read packages written before.
BINDINGS_FORMAT = 1

_MODE = black.Mode(target_versions={TargetVersion.PY311})


def render(bundle: Bundle, progress: Progress) -> dict[str, bytes]:
    """The package's files by relative path. They do not depend on its name."""
    progress("Reading the schema", 0, 1)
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
    files["py.typed"] = b""
    for done, (name, source) in enumerate(sources.items()):
        progress(f"Formatting {name}", done, len(sources))
        files[name] = black.format_str(source, mode=_MODE).encode()
    progress("Done", len(sources), len(sources))
    return files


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
