"""Resolve simple types: built-in, restricted and united."""

from dataclasses import replace

from xsdata.models import xsd
from xsdata.models.mixins import ElementBase

from ghgrp_generator._components import XS, Components, Scope, documentation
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
_UNBOUND = {"anyType", "QName", "NOTATION"}  # their meaning is not in their text


class SimpleTypes:
    def __init__(self, components: Components) -> None:
        self._components = components
        self._named: dict[tuple[str, str], SimpleType] = {}

    def named(self, node: ElementBase, reference: str, scope: Scope) -> SimpleType:
        key = scope.qualify(node, reference)
        if key not in self._named:
            if key[0] == XS and key[1] not in _UNBOUND:
                self._named[key] = _built_in(key[1])
            elif found := self._components.find(xsd.SimpleType, key):
                self._named[key] = self.declared(*found)
            else:
                raise scope.unsupported(f"the type {reference}")
        return self._named[key]

    def declared(self, node: xsd.SimpleType, scope: Scope) -> SimpleType:
        if node.union:
            result = self._union(node.union, scope)
        elif (restriction := node.restriction) is None:
            raise scope.unsupported("xs:list")
        elif restriction.simple_type:
            base = self.declared(restriction.simple_type, scope)
            result = restrict(base, restriction)
        else:
            base = self.named(restriction, restriction.base or "", scope)
            result = restrict(base, restriction)
        if node.name:
            return replace(result, name=node.name, doc=documentation(node))
        return result

    def _union(self, node: xsd.Union, scope: Scope) -> SimpleType:
        references = (node.member_types or "").split()
        members = [self.named(node, reference, scope) for reference in references]
        members += [self.declared(inner, scope) for inner in node.simple_types]
        if all(member.is_enum for member in members):
            values = {k: v for member in members for k, v in member.values.items()}
            return SimpleType("string", values=values)
        return SimpleType("union", members=tuple(members))


def restrict(base: SimpleType, node: xsd.Restriction) -> SimpleType:
    facets = {
        name: str(facet.value) for name in _FACETS if (facet := getattr(node, name))
    }
    values = {item.value: documentation(item) for item in node.enumerations}
    if not (facets or values or node.patterns):
        return base
    # Patterns of one restriction are alternatives; those of a chain all apply.
    pattern = "|".join(item.value for item in node.patterns)
    return SimpleType(
        kind=base.kind,
        values=values or base.values,
        facets=base.facets | facets,
        patterns=(*base.patterns, pattern) if node.patterns else base.patterns,
        members=base.members,
    )


def _built_in(code: str) -> SimpleType:
    if code == "integer" or code in _INTEGER_BOUNDS:
        low, high = _INTEGER_BOUNDS.get(code, (None, None))
        bounds = {"min_inclusive": low, "max_inclusive": high}
        facets = {name: str(at) for name, at in bounds.items() if at is not None}
        return SimpleType("integer", facets=facets)
    if code in _WHITE_SPACE:
        return SimpleType("string", facets={"white_space": _WHITE_SPACE[code]})
    return SimpleType({"anySimpleType": "string", "float": "double"}.get(code, code))
