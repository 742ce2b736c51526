"""Parse a bundle with xsdata and look up its named components."""

import re
import warnings
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TypeVar

from xsdata.codegen.parsers.schema import SchemaParser
from xsdata.exceptions import ParserError
from xsdata.models import xsd
from xsdata.models.mixins import ElementBase

from ghgrp_generator._bundle import Bundle
from ghgrp_generator._errors import BundleError, Unbindable

XS = "http://www.w3.org/2001/XMLSchema"
Node = TypeVar("Node", bound=ElementBase)
Key = tuple[str, str]  # a namespace and a name

_PREFIXED_TYPE = re.compile(rb"""[:"'\s](?:QName|NOTATION)["'\s]""")


@dataclass(frozen=True)
class Scope:
    """Where a component is declared."""

    file: str
    namespace: str
    adopted: bool  # the file has no namespace and takes its includer's

    def qualify(self, node: ElementBase, reference: str) -> Key:
        prefix, _, name = reference.strip().rpartition(":")
        namespace = node.ns_map.get(prefix or None)  # type: ignore[arg-type]
        return namespace or (self.namespace if self.adopted else ""), name


class Components:
    """The top-level declarations of every file that the master reaches."""

    def __init__(self, bundle: Bundle) -> None:
        self._found: dict[tuple[type, str, str], tuple[ElementBase, Scope]] = {}
        self._redefined: set[tuple[type, str, str]] = set()
        self._substitutes: dict[Key, list[Key]] = defaultdict(list)
        self.uses_prefixes = False
        master = _parse(bundle, bundle.master)
        self.namespace = master.target_namespace or ""
        pending = [(bundle.master, self.namespace)]
        seen = set(pending)
        added = set()
        while pending:
            file, inherited = pending.pop()
            schema = master if file == bundle.master else _parse(bundle, file)
            namespace = schema.target_namespace or inherited
            if (file, namespace) not in added:
                added.add((file, namespace))
                self._add(schema, Scope(file, namespace, not schema.target_namespace))
            self.uses_prefixes |= bool(_PREFIXED_TYPE.search(bundle.files[file]))
            fresh = {
                (target, "" if is_import else namespace)
                for target, is_import in bundle.includes[file]
            } - seen
            seen |= fresh
            pending += sorted(fresh)

    def _add(self, schema: xsd.Schema, scope: Scope) -> None:
        for node in schema.children():
            if name := getattr(node, "name", None):
                self._found[type(node), scope.namespace, name] = node, scope
            if name and (head := getattr(node, "substitution_group", None)):
                key = scope.namespace, name
                self._substitutes[scope.qualify(node, head)].append(key)
        for node in (node for one in schema.redefines for node in one.children()):
            self._redefined.add(
                (type(node), scope.namespace, getattr(node, "name", ""))
            )

    def find(self, kind: type[Node], key: Key) -> tuple[Node, Scope] | None:
        if (kind, *key) in self._redefined:
            raise Unbindable("xs:redefine")
        node, scope = self._found.get((kind, *key), (None, None))
        return (node, scope) if isinstance(node, kind) and scope else None

    def follow(self, node: Node, reference: str, scope: Scope) -> tuple[Node, Scope]:
        """The declaration that a ``ref`` names."""
        found = self.find(type(node), scope.qualify(node, reference))
        if found is None:
            raise Unbindable(f"{reference} from outside the bundle")
        return found

    def every(self, kind: type[Node]) -> list[tuple[Node, Scope]]:
        found = self._found.values()
        return [(node, scope) for node, scope in found if isinstance(node, kind)]

    def with_substitutes(
        self, head: xsd.Element, scope: Scope
    ) -> list[tuple[xsd.Element, Scope]]:
        """The elements that may stand where a global one is referred to."""
        keys = [(scope.namespace, head.name or "")]
        if not {"#all", "substitution"} & set((head.block or "").split()):
            for key in keys:
                keys += sorted(set(self._substitutes[key]) - set(keys))
        found = filter(None, (self.find(xsd.Element, key) for key in keys))
        return [(node, scope) for node, scope in found if not node.abstract]

    def ancestors(
        self, node: xsd.ComplexType, scope: Scope
    ) -> Iterator[xsd.ComplexType]:
        content = node.simple_content or node.complex_content
        if step := content and (content.extension or content.restriction):
            key = xsd.ComplexType, *scope.qualify(step, step.base or "")
            base, base_scope = self._found.get(key, (None, scope))
            if isinstance(base, xsd.ComplexType):
                yield base
                yield from self.ancestors(base, base_scope)


def documentation(node: xsd.AnnotationBase) -> str:
    def text_of(part: object) -> str:
        if isinstance(part, str):
            return part
        inner = "".join(map(text_of, getattr(part, "children", ())))
        text, tail = getattr(part, "text", ""), getattr(part, "tail", "")
        return f"{text or ''}{inner}{tail or ''}"

    texts = (
        "".join(map(text_of, entry.content))
        for annotation in node.annotations
        for entry in annotation.documentations
    )
    return " ".join(" ".join(texts).split())


def _parse(bundle: Bundle, file: str) -> xsd.Schema:
    with warnings.catch_warnings():
        warnings.simplefilter("error")  # xsdata warns where it guesses
        try:
            return SchemaParser().from_bytes(bundle.files[file], xsd.Schema)
        except (ParserError, Warning) as error:
            raise BundleError(
                f"{file}: xsdata cannot read this schema ({error}). "
                "Restore the file from EPA's zip."
            ) from None
