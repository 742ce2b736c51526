"""Turn a bundle into the files of a package."""

import warnings
from collections.abc import Callable, Collection
from functools import cache

import jinja2

from ghgrp_generator._bundle import Bundle
from ghgrp_generator._carried import once_carried
from ghgrp_generator._fields import fields, members
from ghgrp_generator._layout import DERIVED, ENVELOPE, Layout
from ghgrp_generator._resolve import resolve
from ghgrp_generator._schema import Attribute, ComplexType, Element
from ghgrp_generator._source import ModuleSource
from ghgrp_generator._text import docstring, literal

# Told the step's name, the steps done and the steps in all.
Progress = Callable[[str, int, int], None]

# Raise it when an earlier toolkit would misread the packages written now.
BINDINGS_FORMAT = 2


def render(
    bundle: Bundle, progress: Progress, carried: Collection[str] = ()
) -> dict[str, bytes]:
    """The package's files by relative path. They do not depend on its name.

    `carried` names the subparts that pass through in earlier built-in bindings.
    """
    progress("Reading the schema", 0, 1)
    layout = Layout(resolve(bundle))
    for path, construct in layout.generic_elements().items():
        message = (
            f"{path} uses {construct}, so it has no typed fields. It is carried as "
            "generic content, and still validated."
        )
        warnings.warn(message, stacklevel=3)
    files = _files(bundle, layout, carried)
    modules = [name for name in files if name.endswith(".py") and "/" not in name]
    for done, name in enumerate(modules):
        progress(f"Formatting {name}", done, len(modules))
        files[name] = _formatted(files[name])
    progress("Done", len(modules), len(modules))
    return files


def render_unformatted(bundle: Bundle) -> dict[str, bytes]:
    """For a package that nobody will read: black takes most of the time."""
    return _files(bundle, Layout(resolve(bundle), splits_common=True), ())


def _files(
    bundle: Bundle, layout: Layout, carried: Collection[str]
) -> dict[str, bytes]:
    earlier = once_carried(layout, carried)
    sources = {
        "__init__.py": _fill(
            "package", layout=layout, bundle=bundle, format=BINDINGS_FORMAT
        ),
        "_xml.py": _fill(
            "xml",
            schema=layout.schema,
            others=_other_namespaces(layout),
            once_carried=bool(earlier.stand_ins),
        ),
    }
    for name in sorted(layout.modules):
        module = ModuleSource(layout, name, earlier)
        # The classes come first, since spelling them finds what to import.
        body = _fill("classes", module=module)
        sources[f"{name}.py"] = _fill("module", module=module, body=body)

    files = {f"schema/{name}": data for name, data in bundle.files.items()}
    files |= {name: source.encode() for name, source in sources.items()}
    return files | {"py.typed": b""}


def _other_namespaces(layout: Layout) -> tuple[str, ...]:
    used = {
        part.namespace
        for owner in layout.classes
        if isinstance(owner, ComplexType)
        for part in fields(owner).values()
        if isinstance(part, Element | Attribute)
    }
    return tuple(sorted(used - {"", layout.schema.namespace}))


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
    environment.globals.update(docstring=docstring, members=members)
    environment.globals.update(ENVELOPE=ENVELOPE, DERIVED=DERIVED)
    return environment
