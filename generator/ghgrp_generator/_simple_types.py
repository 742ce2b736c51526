"""Resolve simple types: built-in, restricted and united."""

import re
from dataclasses import replace
from functools import cached_property

from xsdata.models import xsd
from xsdata.models.mixins import ElementBase

from ghgrp_generator._components import XS, Components, Scope, documentation
from ghgrp_generator._errors import Unbindable
from ghgrp_generator._schema import SimpleType

_FACETS = (
    "min_inclusive",
    "min_exclusive",
    "max_inclusive",
    "max_exclusive",
    "length",
    "min_length",
    "max_length",
    "total_digits",
    "fraction_digits",
    "white_space",
)
# XML Schema Part 2, section 3.3.
_INTEGER_BOUNDS = {
    "nonPositiveInteger": (None, 0),
    "negativeInteger": (None, -1),
    "nonNegativeInteger": (0, None),
    "positiveInteger": (1, None),
    "long": (-(2**63), 2**63 - 1),
    "int": (-(2**31), 2**31 - 1),
    "short": (-(2**15), 2**15 - 1),
    "byte": (-(2**7), 2**7 - 1),
    "unsignedLong": (0, 2**64 - 1),
    "unsignedInt": (0, 2**32 - 1),
    "unsignedShort": (0, 2**16 - 1),
    "unsignedByte": (0, 2**8 - 1),
}
_WHITE_SPACE = {"normalizedString": "replace", "token": "collapse"}


class SimpleTypes:
    def __init__(self, components: Components) -> None:
        self._components = components
        self.untyped = SimpleType("string", untyped=True)
        self._named = {(XS, "anyType"): self.untyped}

    def named(self, node: ElementBase, reference: str, scope: Scope) -> SimpleType:
        key = scope.qualify(node, reference)
        if key not in self._named:
            if key[0] == XS:
                self._named[key] = _built_in(key[1])
            elif found := self._components.find(xsd.SimpleType, key):
                self._named[key] = self.declared(*found)
            else:
                raise Unbindable(f"the type {reference} from outside the bundle")
        return self._named[key]

    def declared(self, node: xsd.SimpleType, scope: Scope) -> SimpleType:
        if node.union:
            result = self._union(node.union, scope)
        elif (restriction := node.restriction) is None:
            assert node.list is not None
            result = SimpleType("list", item=self._item(node.list, scope))
        elif restriction.simple_type:
            base = self.declared(restriction.simple_type, scope)
            result = restrict(base, restriction)
        else:
            base = self.named(restriction, restriction.base or "", scope)
            result = restrict(base, restriction)
        if node.name:
            doc = documentation(node)
            return replace(result, name=node.name, doc=doc, namespace=scope.namespace)
        return result

    def of_attribute(self, node: xsd.Attribute, scope: Scope) -> SimpleType:
        if node.simple_type:
            return self.declared(node.simple_type, scope)
        return self.named(node, node.type, scope) if node.type else SimpleType("string")

    @cached_property
    def has_prefixed_attribute(self) -> bool:
        declared = self._components.every(xsd.Attribute)
        return any(self.of_attribute(*one).uses_prefixes for one in declared)

    def _item(self, node: xsd.List, scope: Scope) -> SimpleType:
        if node.simple_type:
            return self.declared(node.simple_type, scope)
        return self.named(node, node.item_type, scope)

    def _union(self, node: xsd.Union, scope: Scope) -> SimpleType:
        references = (node.member_types or "").split()
        members = [self.named(node, reference, scope) for reference in references]
        members += [self.declared(inner, scope) for inner in node.simple_types]
        spaces = {member.facets.get("white_space") for member in members}
        if all(member.is_enum for member in members) and len(spaces) == 1:
            values = {k: v for member in members for k, v in member.values.items()}
            facets = {"white_space": space} if (space := spaces.pop()) else {}
            return SimpleType("string", values=values, facets=facets)
        return SimpleType("union", members=tuple(members))


def restrict(base: SimpleType, node: xsd.Restriction) -> SimpleType:
    facets = {
        name: str(facet.value) for name in _FACETS if (facet := getattr(node, name))
    }
    space = base.facets.get("white_space")
    values = {_spaced(v.value, space): documentation(v) for v in node.enumerations}
    if not (facets or values or node.patterns):
        return base
    # Patterns of one restriction are alternatives; those of a chain all apply.
    pattern = "|".join(item.value for item in node.patterns)
    return SimpleType(
        kind=base.kind,
        values=values or base.values,
        facets=_in_force(base.facets, facets),
        patterns=(*base.patterns, pattern) if node.patterns else base.patterns,
        members=base.members,
        item=base.item,
    )


def _in_force(base: dict[str, str], own: dict[str, str]) -> dict[str, str]:
    """A restriction's bound is the tighter one, so it replaces its base's."""
    sides = {name[:3] for name in own if name.endswith("clusive")}
    kept = {
        k: v for k, v in base.items() if not (k.endswith("clusive") and k[:3] in sides)
    }
    facets = kept | own
    redundant = ("min_length", "max_length") if "length" in facets else ()
    return {name: limit for name, limit in facets.items() if name not in redundant}


def _spaced(text: str, white_space: str | None) -> str:
    if white_space in ("replace", "collapse"):
        text = re.sub(r"[\t\r\n]", " ", text)
    return re.sub(" +", " ", text).strip(" ") if white_space == "collapse" else text


def _built_in(code: str) -> SimpleType:
    if code == "integer" or code in _INTEGER_BOUNDS:
        low, high = _INTEGER_BOUNDS.get(code, (None, None))
        bounds = {"min_inclusive": low, "max_inclusive": high}
        facets = {name: str(at) for name, at in bounds.items() if at is not None}
        return SimpleType("integer", facets=facets)
    if code in _WHITE_SPACE:
        return SimpleType("string", facets={"white_space": _WHITE_SPACE[code]})
    return SimpleType({"anySimpleType": "string", "float": "double"}.get(code, code))
