"""The Python expressions for one module: annotations, fields and base classes."""

from dataclasses import dataclass

from ghgrp_generator import _metadata
from ghgrp_generator._carried import OnceCarried
from ghgrp_generator._fields import Extra, Part, own_fields, required
from ghgrp_generator._layout import COMMON, Class, Layout
from ghgrp_generator._schema import (
    Attribute,
    ComplexType,
    Element,
    SimpleType,
    Wildcard,
    clark,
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
_EXTRAS = {
    Extra.content: (
        "list[object]",
        "default_factory=list, metadata=_xml.wildcard(mixed=True)",
    ),
    Extra.other_attributes: (
        "dict[str, str]",
        "default_factory=dict, metadata=_xml.attributes()",
    ),
    Extra.element_order: (
        "list[str]",
        'default_factory=list, compare=False, metadata=_xml.note("order")',
    ),
    Extra.nil_elements: (
        "list[str]",
        'default_factory=list, metadata=_xml.note("nil")',
    ),
}


@dataclass(frozen=True)
class FieldSource:
    name: str
    annotation: str
    arguments: str
    doc: str


class ModuleSource:
    """Spells out a module's classes, and notes what they need imported."""

    def __init__(self, layout: Layout, name: str, once_carried: OnceCarried) -> None:
        self._layout = layout
        self.once_carried = once_carried
        self.name = name
        self.python_types: set[str] = set()
        self.modules: set[str] = set()
        types = [inner.type for top in layout.modules[name] for inner in top.walk()]
        complex_types = [item for item in types if isinstance(item, ComplexType)]
        self.has_aliases = False
        self.has_enums = len(complex_types) < len(types)
        self.has_dataclasses = bool(complex_types)
        self.has_fields = any(map(own_fields, complex_types))

    @property
    def xsdata_types(self) -> list[str]:
        names = self.python_types - {"XmlDate"}  # the package has its own for that
        return sorted(name for name in names if name.startswith("Xml"))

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

    def bases(self, entry: Class, outer: Class | None) -> str:
        assert isinstance(entry.type, ComplexType)
        first = "_xml.Model"
        if entry.type.base:
            first = self._reference(self._layout.classes[entry.type.base], outer)
        elif entry.type in self.once_carried.subparts:
            first = "_xml.OnceCarried"
        return f"{first}, {self.holder(entry)}" if self.aliases(entry) else first

    def holder(self, entry: Class) -> str:
        """The base class that holds a class's aliases, apart from its fields."""
        return "_In" + "__".join(entry.path)

    def aliases(self, entry: Class) -> dict[str, str]:
        places = self._layout.places(entry.type)
        found = {
            # Inside their holder, an alias would hide the class that it is named after.
            name: self._qualified(target)
            for name, target in places.items()
            if target.path != (*entry.path, name)
        }
        self.has_aliases |= bool(found)
        return found

    def meta(self, entry: Class) -> dict[str, str]:
        type_, root = entry.type, self._layout.schema.root
        assert isinstance(type_, ComplexType)
        found = {}
        if type_ is root.type:
            found = {"name": literal(root.name), "namespace": "_xml.NAMESPACE"}
            found |= {"unique": literal(root.unique)} if root.unique else {}
            found |= {"keyed": "True"} if root.keyed else {}
        found |= _metadata.of_content(type_)
        if type_.abstract:
            found["abstract"] = "True"
        if type_.derived:
            types = {clark(one.namespace, one.name or ""): one for one in type_.derived}
            names = {k: self._layout.classes[v].path[0] for k, v in types.items()}
            found["derived"] = literal(dict(sorted(names.items())))
        if stand_in := self.once_carried.stand_ins.get(type_):
            found["stand_in"] = literal(self._layout.classes[stand_in].path[0])
        return found

    def fields(self, entry: Class) -> list[FieldSource]:
        assert isinstance(entry.type, ComplexType)
        always = required(entry.type)
        return [
            self._field(name, part, entry, part in always)
            for name, part in own_fields(entry.type).items()
        ]

    def _field(
        self, name: str, part: Part, owner: Class, required: bool
    ) -> FieldSource:
        assert isinstance(owner.type, ComplexType)
        if isinstance(part, Extra):
            return FieldSource(name, *_EXTRAS[part], part.value)
        if isinstance(part, Wildcard):
            limits = ", ".join(_metadata.of_wildcard(part))
            arguments = f"default_factory=list, metadata=_xml.wildcard({limits})"
            doc = "Elements that this schema does not describe, as xsdata AnyElement."
            return FieldSource(name, "list[object]", arguments, doc)
        if isinstance(part, SimpleType):
            arguments = f"metadata=_xml.text({', '.join(_metadata.of_value(part))})"
            annotation = self._annotation(part, owner) + " | None" * owner.type.nillable
            return FieldSource(name, annotation, arguments, "")

        annotation = self._annotation(part.type, owner)
        is_attribute = isinstance(part, Attribute)
        required = part.required if isinstance(part, Attribute) else required
        repeats = isinstance(part, Element) and part.max_occurs != 1
        home = self._layout.schema.namespace
        options = [*_metadata.of_field(part, required and not repeats, home)]
        if repeats and (number := _metadata.interleaved(owner.type).get(part.tag)):
            options.append(f"sequence={number}")
        role = "attribute" if is_attribute else "element"
        arguments = f"metadata=_xml.{role}({', '.join(options)})"
        is_nil = getattr(part, "nillable", False) and isinstance(part.type, SimpleType)
        if is_nil or not (required or repeats):
            annotation = f"{annotation} | None"
        if repeats:
            annotation = f"list[{annotation}]"
            arguments = f"default_factory=list, {arguments}"
        elif not required:
            arguments = f"default=None, {arguments}"
        return FieldSource(name, annotation, arguments, part.doc)

    def _annotation(self, type_: SimpleType | ComplexType, scope: Class) -> str:
        if isinstance(type_, ComplexType) or type_.is_enum:
            return self._reference(self._layout.classes[type_], scope)
        if type_.item:
            return f"list[{self._annotation(type_.item, scope)}]"
        name = "object" if type_.untyped else _PYTHON_TYPES.get(type_.kind, "str")
        self.python_types.add(name)
        return name

    def _reference(self, target: Class, scope: Class | None) -> str:
        nested = scope.nested if scope else []
        hidden = any(inner.path[-1] == target.path[0] for inner in nested)
        if target.module == self.name and not hidden:
            return ".".join(target.path)
        return self._qualified(target)

    def _qualified(self, target: Class) -> str:
        self.modules.add(target.module)
        return ".".join((f"_{target.module}", *target.path))
