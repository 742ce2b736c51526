"""The Python expressions for one module: annotations, fields and base classes."""

from collections.abc import Iterator
from dataclasses import dataclass

from ghgrp_generator._layout import COMMON, Class, Layout, Part, fields, own_fields
from ghgrp_generator._schema import (
    Attribute,
    ComplexType,
    Element,
    Group,
    SimpleType,
    Wildcard,
)
from ghgrp_generator._text import literal

# Any other kind of value is kept as its text.
_PYTHON_TYPES = {
    "boolean": "bool",
    "date": "XmlDate",
    "dateTime": "XmlDateTime",
    "decimal": "Decimal",
    "double": "Decimal",
    "gYear": "XmlPeriod",
    "integer": "int",
    "time": "XmlTime",
}


@dataclass(frozen=True)
class FieldSource:
    name: str
    annotation: str
    arguments: str
    doc: str


class ModuleSource:
    """Spells out a module's classes, and notes what they need imported."""

    def __init__(self, layout: Layout, name: str) -> None:
        self._layout = layout
        self.name = name
        self.python_types: set[str] = set()
        self.modules: set[str] = set()
        types = [inner.type for top in layout.modules[name] for inner in top.walk()]
        complex_types = [item for item in types if isinstance(item, ComplexType)]
        self.has_enums = len(complex_types) < len(types)
        self.has_dataclasses = bool(complex_types)
        self.has_fields = any(map(own_fields, complex_types))

    @property
    def xsdata_types(self) -> list[str]:
        return sorted(name for name in self.python_types if name.startswith("Xml"))

    @property
    def eager_modules(self) -> list[str]:
        return sorted(self.modules & {COMMON, self.name})

    @property
    def lazy_modules(self) -> list[str]:
        return sorted(self.modules - {COMMON, self.name})

    def classes(self) -> list[Class]:
        """By name, except that a base comes before the classes that extend it."""
        ordered: dict[Class, None] = {}
        started = set()

        def place(entry: Class) -> None:
            if entry.module == self.name and entry not in started:
                started.add(entry)
                for inner in entry.walk():
                    if base := getattr(inner.type, "base", None):
                        place(self._layout.classes[base])
                ordered[entry] = None

        for entry in self._layout.modules[self.name]:
            place(entry)
        return list(ordered)

    def base(self, entry: Class, outer: Class | None) -> str:
        assert isinstance(entry.type, ComplexType)
        base = entry.type.base
        return (
            self._reference(self._layout.classes[base], outer) if base else "_xml.Model"
        )

    def fields(self, entry: Class) -> list[FieldSource]:
        assert isinstance(entry.type, ComplexType)
        required = set(entry.type.content.required())
        return [
            self._field(name, part, entry, part in required)
            for name, part in own_fields(entry.type).items()
        ]

    def content(self, entry: Class) -> str | None:
        """The content model, unless it is just the fields in their order."""
        assert isinstance(entry.type, ComplexType)
        if not any(isinstance(item, Group) for item in entry.type.content.items):
            return None
        names = {part: name for name, part in fields(entry.type).items()}

        def spell(item: Element | Wildcard | Group) -> str:
            if not isinstance(item, Group):
                return literal(names[item])
            arguments = [literal(item.kind), *map(spell, item.items)]
            arguments += [] if item.min_occurs else ["optional=True"]
            return f"_xml.group({', '.join(arguments)})"

        return spell(entry.type.content)

    def _field(
        self, name: str, part: Part, owner: Class, required: bool
    ) -> FieldSource:
        if isinstance(part, Wildcard):
            limits = ", ".join(_occurrence(part, implied=0))
            arguments = f"default_factory=list, metadata=_xml.wildcard({limits})"
            doc = "Elements that this schema does not describe, as xsdata AnyElement."
            return FieldSource(name, "list[object]", arguments, doc)
        if isinstance(part, SimpleType):
            arguments = f"metadata=_xml.text({', '.join(_value(part))})"
            return FieldSource(name, self._annotation(part, owner), arguments, "")

        annotation = self._annotation(part.type, owner)
        is_attribute = isinstance(part, Attribute)
        required = part.required if isinstance(part, Attribute) else required
        repeats = isinstance(part, Element) and part.max_occurs != 1
        options = [literal(part.name), *_options(part, required and not repeats)]
        role = "attribute" if is_attribute else "element"
        arguments = f"metadata=_xml.{role}({', '.join(options)})"
        if repeats:
            annotation = f"list[{annotation}]"
            arguments = f"default_factory=list, {arguments}"
        elif not required:
            annotation = f"{annotation} | None"
            arguments = f"default=None, {arguments}"
        return FieldSource(name, annotation, arguments, part.doc)

    def _annotation(self, type_: SimpleType | ComplexType, scope: Class) -> str:
        if isinstance(type_, ComplexType) or type_.is_enum:
            return self._reference(self._layout.classes[type_], scope)
        name = _PYTHON_TYPES.get(type_.kind, "str")
        self.python_types.add(name)
        return name

    def _reference(self, target: Class, scope: Class | None) -> str:
        nested = scope.nested if scope else []
        hidden = any(inner.path[-1] == target.path[0] for inner in nested)
        if target.module == self.name and not hidden:
            return ".".join(target.path)
        self.modules.add(target.module)
        return ".".join((f"_{target.module}", *target.path))


def _options(part: Element | Attribute, required: bool) -> Iterator[str]:
    if isinstance(part.type, SimpleType):
        yield from _value(part.type)
    if isinstance(part, Element):
        yield from _occurrence(part, implied=int(required))
        if part.unique:
            yield f"unique={literal(part.unique)}"
    if part.qualified != isinstance(part, Element):
        yield f"qualified={part.qualified}"
    if part.default is not None:
        yield f"schema_default={literal(part.default)}"
    if part.fixed is not None:
        yield f"fixed={literal(part.fixed)}"


def _occurrence(part: Element | Wildcard, implied: int) -> Iterator[str]:
    if part.min_occurs != implied:
        yield f"min_occurs={part.min_occurs}"
    if part.max_occurs is not None and (
        part.max_occurs > 1 or isinstance(part, Wildcard)
    ):
        yield f"max_occurs={part.max_occurs}"


def _value(type_: SimpleType) -> Iterator[str]:
    for name, value in _value_options(type_, is_class=type_.is_enum).items():
        yield f"{name}={literal(value)}"


def _value_options(type_: SimpleType, is_class: bool) -> dict[str, object]:
    options: dict[str, object] = {
        "kind": None if type_.kind == "string" else type_.kind,
        "allowed": None if is_class else tuple(type_.values),
        **dict(sorted(type_.facets.items())),
        "patterns": type_.patterns,
        "members": tuple(_value_options(member, False) for member in type_.members),
    }
    return {name: value for name, value in options.items() if value}
