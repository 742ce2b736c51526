"""Follow every reference from the root element, giving a `Schema`."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from xsdata.models import xsd
from xsdata.models.enums import FormType, ProcessType, UseType
from xsdata.models.mixins import ElementBase

from ghgrp_generator._bundle import Bundle
from ghgrp_generator._components import Components, Scope, documentation
from ghgrp_generator._errors import BundleError
from ghgrp_generator._schema import (
    Attribute,
    ComplexType,
    Element,
    Group,
    Schema,
    SimpleType,
    Wildcard,
)
from ghgrp_generator._simple_types import SimpleTypes, restrict

_Body = xsd.ComplexType | xsd.Extension | xsd.Restriction
_Compositor = xsd.Sequence | xsd.Choice | xsd.All
_Particle = _Compositor | xsd.Group | xsd.Element | xsd.Any
_UNBOUNDED = 2**31  # xsdata stores "unbounded" as sys.maxsize


def resolve(bundle: Bundle) -> Schema:
    bundle.check()
    components = Components(bundle)
    found = components.find(xsd.Element, (components.namespace, "GHG"))
    if found is None:
        raise BundleError(
            f"{bundle.master} declares no GHG element, so it is not the master "
            "schema. Give EPA's zip, its folder or GHG_Final*.xsd."
        )
    try:
        root = _Resolver(components).element(*found)
    except RecursionError:
        raise found[1].unsupported("types nested without end") from None
    if not isinstance(root.type, ComplexType):
        raise found[1].unsupported("plain text as the whole report")
    return Schema(components.namespace, root)


class _Resolver:
    def __init__(self, components: Components) -> None:
        self._components = components
        self._simple = SimpleTypes(components)
        self._complex: dict[int, SimpleType | ComplexType] = {}
        self._unfinished: set[ComplexType] = set()
        self._global_simple: dict[int, SimpleType] = {}

    def element(self, use: xsd.Element, scope: Scope) -> Element:
        node = use
        if use.ref:
            node, scope = self._components.follow(use, use.ref, scope)
        name = node.name or ""
        if node.abstract or self._components.has_substitutes(name):
            raise scope.unsupported(f"a substitution group for {name}")
        return Element(
            name=name,
            type=self._element_type(node, scope, is_global=bool(use.ref)),
            qualified=self._is_qualified(node, scope),
            min_occurs=use.min_occurs,
            max_occurs=_limit(use),
            default=node.default,
            fixed=node.fixed,
            doc=documentation(use) or documentation(node),
            unique=(*map(_constraint, node.uniques), *map(_constraint, node.keys)),
        )

    def _is_qualified(self, node: xsd.Element | xsd.Attribute, scope: Scope) -> bool:
        qualified = node.form == FormType.QUALIFIED and bool(scope.namespace)
        if qualified and scope.namespace != self._components.namespace:
            raise scope.unsupported(f"a second namespace for {node.name}")
        return qualified

    def _element_type(
        self, node: xsd.Element, scope: Scope, is_global: bool
    ) -> SimpleType | ComplexType:
        # A global element names its anonymous type, apart from a type of its name.
        name = f"<{node.name}>" if is_global else None
        if node.complex_type:
            return self._complex_type(node.complex_type, scope, name)
        if node.simple_type and name:
            declared = replace(node.simple_type, name=name)
            inner = self._simple.declared(declared, scope)
            return self._global_simple.setdefault(id(node), inner)
        if node.simple_type:
            return self._simple.declared(node.simple_type, scope)
        if node.type is None:
            raise scope.unsupported(f"the element {node.name} without a type")
        return self._named_type(node, node.type, scope)

    def _named_type(
        self, node: ElementBase, reference: str, scope: Scope
    ) -> SimpleType | ComplexType:
        key = scope.qualify(node, reference)
        if found := self._components.find(xsd.ComplexType, key):
            return self._complex_type(*found, name=key[1])
        return self._simple.named(node, reference, scope)

    def _complex_type(
        self, node: xsd.ComplexType, scope: Scope, name: str | None
    ) -> SimpleType | ComplexType:
        if id(node) in self._complex:
            return self._complex[id(node)]
        if node.is_mixed or node.abstract:
            raise scope.unsupported("a mixed or abstract type")
        result = ComplexType(name=name, doc=documentation(node))
        if name:  # registered first, as a type may contain itself
            self._complex[id(node)] = result
        self._unfinished.add(result)
        self._fill(result, node, scope)
        self._unfinished.remove(result)
        plain = _simplified(result)
        if name:
            self._complex[id(node)] = plain
        return plain

    def _fill(self, result: ComplexType, node: xsd.ComplexType, scope: Scope) -> None:
        derived = node.simple_content or node.complex_content
        step = derived and (derived.extension or derived.restriction)
        if step and scope.qualify(step, step.base or "")[1] != "anyType":
            self._inherit(result, step, scope)
        body = step or node
        if body.any_attribute:
            raise scope.unsupported("xs:anyAttribute")
        for attribute, allowed in self._attributes(body, scope):
            others = [a for a in result.attributes if a.name != attribute.name]
            result.attributes = [*others, attribute] if allowed else others
        if particle := body.sequence or body.choice or body.all or body.group:
            own = self._particle(particle, scope)
            result.content = _sequence([*result.content.items, *own])
        counts = Counter(getattr(x, "name", "xs:any") for x in result.content.leaves())
        if twice := [name for name, count in counts.items() if count > 1]:
            raise scope.unsupported(f"{twice[0]} in two places of one element")

    def _inherit(
        self, result: ComplexType, step: xsd.Extension | xsd.Restriction, scope: Scope
    ) -> None:
        base = self._named_type(step, step.base or "", scope)
        if isinstance(base, SimpleType):
            result.text = base
        elif base in self._unfinished:
            raise scope.unsupported(f"an extension of {base.name} inside itself")
        else:
            result.text, result.attributes = base.text, list(base.attributes)
            if isinstance(step, xsd.Extension):
                result.base, result.content = base, base.content
        if result.text and isinstance(step, xsd.Restriction):
            result.text = restrict(result.text, step)

    def _attributes(
        self, body: _Body | xsd.AttributeGroup, scope: Scope
    ) -> Iterator[tuple[Attribute, bool]]:
        for child in sorted(body.children(), key=lambda child: child.index):
            if isinstance(child, xsd.AttributeGroup):
                yield from self._attributes(
                    *self._components.follow(child, child.ref, scope)
                )
            elif isinstance(child, xsd.Attribute):
                yield self._attribute(child, scope), child.use != UseType.PROHIBITED

    def _attribute(self, use: xsd.Attribute, scope: Scope) -> Attribute:
        node = use
        if use.ref:
            node, scope = self._components.follow(use, use.ref, scope)
        if node.simple_type:
            kind = self._simple.declared(node.simple_type, scope)
        elif node.type:
            kind = self._simple.named(node, node.type, scope)
        else:
            kind = SimpleType("string")
        return Attribute(
            name=node.name or "",
            type=kind,
            qualified=self._is_qualified(node, scope),
            required=use.use == UseType.REQUIRED,
            default=node.default if use.default is None else use.default,
            fixed=node.fixed if use.fixed is None else use.fixed,
            doc=documentation(use) or documentation(node),
        )

    def _particle(
        self, node: _Particle, scope: Scope
    ) -> Iterator[Element | Wildcard | Group]:
        limit = _limit(node)
        if limit == 0:
            return
        if isinstance(node, xsd.Element):
            yield self.element(node, scope)
            return
        if isinstance(node, xsd.Any):
            yield Wildcard(node.min_occurs, limit)
            return
        inner: ElementBase = node
        if isinstance(node, xsd.Group):
            inner, scope = self._components.follow(node, node.ref, scope)
        children = sorted(
            (child for child in inner.children() if isinstance(child, _Particle)),
            key=lambda child: child.index,
        )
        items: list[Element | Wildcard | Group] = []
        for child, following in zip(children, [*children[1:], None], strict=False):
            items += self._particle(child, scope)
            if isinstance(node, xsd.Sequence) and _repeats_through(child, following):
                items[-1].max_occurs = None  # type: ignore[union-attr]
        if limit != 1:
            yield _repeated(items, node.min_occurs, limit, scope)
        elif isinstance(node, xsd.Sequence | xsd.Group):
            yield _sequence(items, node.min_occurs)
        else:
            yield Group(type(node).__name__.lower(), items, node.min_occurs)


def _limit(node: _Particle) -> int | None:
    limit = int(node.max_occurs)
    return None if limit >= _UNBOUNDED else limit


def _sequence(items: list[Element | Wildcard | Group], min_occurs: int = 1) -> Group:
    flat: list[Element | Wildcard | Group] = []
    for item in items:
        if isinstance(item, Group) and item.kind == "sequence" and item.min_occurs:
            flat += item.items
        else:
            flat.append(item)
    return Group("sequence", flat, min_occurs)


def _repeated(
    items: list[Element | Wildcard | Group], low: int, high: int | None, scope: Scope
) -> Element | Wildcard:
    """A repeating group of one element is that element, repeating."""
    only = items[0] if len(items) == 1 else None
    if not isinstance(only, Element | Wildcard) or only.min_occurs > 1:
        raise scope.unsupported("a repeating sequence or choice")
    most = None if high is None or only.max_occurs is None else high * only.max_occurs
    return replace(only, min_occurs=low * only.min_occurs, max_occurs=most)


def _repeats_through(node: _Particle, following: _Particle | None) -> bool:
    """A validating wildcard admits further copies of the global element before it."""
    return (
        isinstance(node, xsd.Element)
        and bool(node.ref)
        and _limit(node) != 0
        and isinstance(following, xsd.Any)
        and following.process_contents != ProcessType.SKIP
        and following.namespace in ("##any", "##targetNamespace")
        and _limit(following) is None
    )


def _simplified(complex_type: ComplexType) -> SimpleType | ComplexType:
    """Drop a wrapper that adds nothing, so that text alone is a plain value."""
    if complex_type.text and not complex_type.attributes:
        return complex_type.text
    base = complex_type.base
    if (
        base
        and not complex_type.name
        and complex_type.attributes == base.attributes
        and complex_type.content.items == base.content.items
    ):
        return base
    return complex_type


def _constraint(node: xsd.Unique | xsd.Key) -> tuple[str, tuple[str, ...]]:
    def local(step: xsd.Field | None) -> str:
        return re.sub(r"[\w.-]+:|\s", "", (step and step.xpath) or "")

    return local(node.selector), tuple(map(local, node.fields))
