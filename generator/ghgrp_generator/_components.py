"""Parse a bundle with xsdata and look up its named components."""

import warnings
from dataclasses import dataclass
from typing import TypeVar

from xsdata.codegen.parsers.schema import SchemaParser
from xsdata.exceptions import ParserError
from xsdata.models import xsd
from xsdata.models.mixins import ElementBase

from ghgrp_generator._bundle import Bundle
from ghgrp_generator._errors import BundleError

XS = "http://www.w3.org/2001/XMLSchema"
Node = TypeVar("Node", bound=ElementBase)


@dataclass(frozen=True)
class Scope:
    """Where a component is declared."""

    file: str
    namespace: str
    adopted: bool  # the file has no namespace and takes its includer's
    owner: str

    def qualify(self, node: ElementBase, reference: str) -> tuple[str, str]:
        prefix, _, name = reference.strip().rpartition(":")
        namespace = node.ns_map.get(prefix or None)  # type: ignore[arg-type]
        return namespace or (self.namespace if self.adopted else ""), name

    def unsupported(self, feature: str) -> BundleError:
        return BundleError(
            f"{self.file}: {self.owner} uses {feature}, which ghgrp cannot bind "
            "without losing data. Please report this, naming the bundle's version."
        )


class Components:
    """The top-level declarations of every file that the master reaches."""

    def __init__(self, bundle: Bundle) -> None:
        self._found: dict[tuple[type, str, str], tuple[ElementBase, Scope]] = {}
        self._substituted: set[str] = set()
        master = _parse(bundle, bundle.master)
        self.namespace = master.target_namespace or ""
        pending = [(bundle.master, self.namespace)]
        seen = set(pending)
        while pending:
            file, inherited = pending.pop()
            schema = master if file == bundle.master else _parse(bundle, file)
            namespace = schema.target_namespace or inherited
            self._add(schema, file, namespace)
            fresh = {(target, namespace) for target in bundle.includes[file]} - seen
            seen |= fresh
            pending += sorted(fresh)

    def _add(self, schema: xsd.Schema, file: str, namespace: str) -> None:
        for node in schema.children():
            if name := getattr(node, "name", None):
                scope = Scope(file, namespace, not schema.target_namespace, name)
                self._found[type(node), namespace, name] = node, scope
            if head := getattr(node, "substitution_group", None):
                self._substituted.add(head.rpartition(":")[2])

    def has_substitutes(self, element_name: str) -> bool:
        return element_name in self._substituted

    def find(self, kind: type[Node], key: tuple[str, str]) -> tuple[Node, Scope] | None:
        node, scope = self._found.get((kind, *key), (None, None))
        return (node, scope) if isinstance(node, kind) and scope else None

    def follow(self, node: Node, reference: str, scope: Scope) -> tuple[Node, Scope]:
        """The declaration that a ``ref`` names."""
        found = self.find(type(node), scope.qualify(node, reference))
        if found is None:
            raise scope.unsupported(f"{reference!r} from outside the bundle")
        return found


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
