"""Follow every reference from the root element, giving a `Schema`."""

import re
from collections.abc import Iterator
from dataclasses import replace

from xsdata.models import xsd
from xsdata.models.enums import FormType, UseType
from xsdata.models.mixins import ElementBase

from ghgrp_generator import _particles
from ghgrp_generator._bundle import Bundle
from ghgrp_generator._components import XS, Components, Scope, documentation
from ghgrp_generator._errors import BundleError, Unbindable
from ghgrp_generator._particles import Item, Particle, limit_of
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

Type = SimpleType | ComplexType
_Body = xsd.ComplexType | xsd.Extension | xsd.Restriction | xsd.AttributeGroup
_PREFIXES = "xs:QName or xs:NOTATION"


def resolve(bundle: Bundle) -> Schema:
    bundle.check()
    components = Components(bundle)
    found = components.find(xsd.Element, (components.namespace, bundle.root))
    if found is None:
        raise BundleError(
            f"{bundle.master} declares no {bundle.root} element, so it is not the "
            "master schema. Give EPA's zip, its folder or GHG_Final*.xsd; for another "
            "kind of document, name its root with `generate --root`."
        )
    resolver = _Resolver(components)
    try:
        root = resolver.element(*found, named=True)
        resolver.add_derived_types()
    except RecursionError:
        raise BundleError(
            f"{bundle.master}: its types are nested too deeply. Check that it is EPA's."
        ) from None
    if isinstance(root.type, SimpleType):  # the root needs a class
        text, nillable = root.type, root.nillable
        plain = ComplexType(text=text, nillable=nillable)
        root.type = _unknown(plain, "no type") if text.untyped else plain
    return Schema(components.namespace, root, components.uses_prefixes)


class _Resolver:
    def __init__(self, components: Components) -> None:
        self._components = components
        self._simple = SimpleTypes(components)
        self._named: dict[int, Type] = {}  # by their declaration
        self._unfinished: dict[int, ComplexType] = {}

    def element(self, node: xsd.Element, scope: Scope, named: bool = False) -> Element:
        """A declaration, occurring once. `named`: its anonymous type takes its name."""
        try:
            type_ = self._element_type(node, scope, named)
        except Unbindable as construct:
            type_ = _unknown(ComplexType(), str(construct))
        if isinstance(type_, SimpleType) and type_.uses_prefixes:
            type_ = ComplexType(text=type_, generic=_PREFIXES)
        if node.nillable and isinstance(type_, ComplexType):
            type_.nillable = True
        return Element(
            name=node.name or "",
            type=type_,
            namespace=_namespace(node, scope),
            min_occurs=1,
            max_occurs=1,
            default=node.default,
            fixed=node.fixed,
            doc=documentation(node),
            unique=(*map(_constraint, node.uniques), *map(_constraint, node.keys)),
            nillable=node.nillable,
            keyed=bool(node.keys or node.keyrefs),
            declaration=id(node),
        )

    def add_derived_types(self) -> None:
        """Resolve the types that xsi:type may name, and list them under their bases."""
        declared = self._components.every(xsd.ComplexType)
        resolved = 0
        while resolved < (resolved := len(self._named)):
            for node, scope in declared:
                if self._bases(node, scope):
                    self._complex_type(node, scope, node.name)
        for node, scope in declared:
            if isinstance(derived := self._named.get(id(node)), ComplexType):
                for base in self._bases(node, scope):
                    base.derived.append(derived)
                    derived.nillable |= base.nillable

    def _bases(self, node: xsd.ComplexType, scope: Scope) -> list[ComplexType]:
        chain = self._components.ancestors(node, scope)
        types = (self._named.get(id(base)) for base in chain)
        return [type_ for type_ in types if isinstance(type_, ComplexType)]

    def _element_type(self, node: xsd.Element, scope: Scope, named: bool) -> Type:
        # A global element names its anonymous type, apart from a type of its name.
        name = f"<{node.name}>" if named else None
        if node.complex_type:
            return self._complex_type(node.complex_type, scope, name)
        if node.simple_type and name:
            inner = self._simple.declared(replace(node.simple_type, name=name), scope)
            return self._named.setdefault(id(node), inner)
        if node.simple_type:
            return self._simple.declared(node.simple_type, scope)
        if node.type:
            return self._named_type(node, node.type, scope)
        if head := node.substitution_group:
            return self._element_type(*self._components.follow(node, head, scope), True)
        return self._simple.untyped

    def _named_type(self, node: ElementBase, reference: str, scope: Scope) -> Type:
        key = scope.qualify(node, reference)
        if found := self._components.find(xsd.ComplexType, key):
            return self._complex_type(*found, name=key[1])
        return self._simple.named(node, reference, scope)

    def _complex_type(
        self, node: xsd.ComplexType, scope: Scope, name: str | None
    ) -> Type:
        if id(node) in self._named:
            return self._named[id(node)]
        if id(node) in self._unfinished:
            raise Unbindable("an anonymous type that contains itself")
        result = ComplexType(name, documentation(node), namespace=scope.namespace)
        result.abstract = node.abstract
        if name:  # registered first, as a type may contain itself
            self._named[id(node)] = result
        self._unfinished[id(node)] = result
        try:
            self._fill(result, node, scope)
        except Unbindable as construct:
            _unknown(result, str(construct))
        del self._unfinished[id(node)]
        result.generic = result.generic or self._obstacle(result, node)
        if result.generic or not result.content.is_regular:
            result.base = None
        plain = result if result.generic else _simplified(result)
        if name:
            self._named[id(node)] = plain
        return plain

    def _obstacle(self, result: ComplexType, node: xsd.ComplexType) -> str:
        values = [result.text, *(attribute.type for attribute in result.attributes)]
        if any(value and value.uses_prefixes for value in values):
            return _PREFIXES
        if result.any_attribute and self._simple.has_prefixed_attribute:
            return f"xs:anyAttribute, which may bring {_PREFIXES}"
        return "mixed content" if node.is_mixed else ""

    def _fill(self, result: ComplexType, node: xsd.ComplexType, scope: Scope) -> None:
        derived = node.simple_content or node.complex_content
        step = derived and (derived.extension or derived.restriction)
        if step:
            self._inherit(result, step, scope)
        body = step or node
        self._add_attributes(result, body, scope)
        if particle := body.sequence or body.choice or body.all or body.group:
            own = self._particle(particle, scope)
            result.content = _particles.sequence([*result.content.items, *own])
        _particles.require_one_field_for_each_tag(result.content)

    def _inherit(
        self, result: ComplexType, step: xsd.Extension | xsd.Restriction, scope: Scope
    ) -> None:
        extends = isinstance(step, xsd.Extension)
        if scope.qualify(step, step.base or "") == (XS, "anyType"):
            if extends:
                raise Unbindable("an extension of xs:anyType")
            return
        base = self._named_type(step, step.base or "", scope)
        if isinstance(base, SimpleType):
            result.text = base
        elif base in self._unfinished.values():
            raise Unbindable(f"a type derived from {base.name} inside itself")
        elif not base.is_known:
            raise Unbindable(base.generic)
        else:
            result.text, result.attributes = base.text, list(base.attributes)
            if extends:
                result.base, result.content = base, base.content
                result.generic, result.any_attribute = base.generic, base.any_attribute
        if isinstance(step, xsd.Restriction):
            if step.simple_type:
                result.text = self._simple.declared(step.simple_type, scope)
            result.text = result.text and restrict(result.text, step)

    def _add_attributes(self, result: ComplexType, body: _Body, scope: Scope) -> None:
        result.any_attribute |= body.any_attribute is not None
        for child in sorted(body.children(), key=lambda child: child.index):
            if isinstance(child, xsd.AttributeGroup):
                found = self._components.follow(child, child.ref, scope)
                self._add_attributes(result, *found)
            elif isinstance(child, xsd.Attribute):
                attribute = self._attribute(child, scope)
                others = [a for a in result.attributes if a.tag != attribute.tag]
                if child.use != UseType.PROHIBITED:
                    result.attributes = [*others, attribute]
                elif isinstance(body, xsd.Restriction):  # elsewhere it means nothing
                    result.attributes = others

    def _attribute(self, use: xsd.Attribute, scope: Scope) -> Attribute:
        node = use
        if use.ref:
            node, scope = self._components.follow(use, use.ref, scope)
        return Attribute(
            name=node.name or "",
            type=self._simple.of_attribute(node, scope),
            namespace=_namespace(node, scope),
            required=use.use == UseType.REQUIRED,
            default=node.default if use.default is None else use.default,
            fixed=node.fixed if use.fixed is None else use.fixed,
            doc=documentation(use) or documentation(node),
        )

    def _particle(self, node: Particle, scope: Scope) -> Iterator[Item]:
        limit = limit_of(node)
        if limit == 0:
            return
        if isinstance(node, xsd.Element):
            yield self._use(node, scope)
            return
        if isinstance(node, xsd.Any):
            yield _particles.wildcard(node, scope.namespace)
            return
        inner: ElementBase = node
        if isinstance(node, xsd.Group):
            inner, scope = self._components.follow(node, node.ref, scope)
        children = sorted(
            (child for child in inner.children() if isinstance(child, Particle)),
            key=lambda child: child.index,
        )
        kind = type(node).__name__.lower().replace("group", "sequence")
        items: list[Item] = []
        for child, following in zip(children, [*children[1:], None], strict=False):
            items += self._particle(child, scope)
            repeats = _particles.repeats_through(child, following)
            if repeats and kind == "sequence" and isinstance(items[-1], Element):
                items[-1].max_occurs, items[-1].fills_wildcard = None, True
        yield _particles.group(kind, items, node.min_occurs, limit)

    def _use(self, use: xsd.Element, scope: Scope) -> Item:
        low, high = use.min_occurs, limit_of(use)
        if not use.ref:
            return replace(self.element(use, scope), min_occurs=low, max_occurs=high)
        head = self._components.follow(use, use.ref, scope)
        found = self._components.with_substitutes(*head)
        elements = [self.element(*one, named=True) for one in found]
        if len(elements) != 1:
            return _particles.group("choice", [*elements], low, high)
        doc = documentation(use) or elements[0].doc
        return replace(elements[0], min_occurs=low, max_occurs=high, doc=doc)


def _namespace(node: xsd.Element | xsd.Attribute, scope: Scope) -> str:
    return scope.namespace if node.form == FormType.QUALIFIED else ""


def _unknown(result: ComplexType, construct: str) -> ComplexType:
    result.generic, result.is_known = construct, False
    result.base, result.attributes, result.text = None, [], None
    result.content = Group("sequence", [Wildcard(0, None)])
    return result


def _simplified(complex_type: ComplexType) -> Type:
    """Drop a wrapper that adds nothing, so that text alone is a plain value."""
    if complex_type.any_attribute:
        return complex_type
    if complex_type.text and not complex_type.attributes:
        return complex_type.text
    base = complex_type.base
    if (
        base
        and not (complex_type.name or base.abstract)
        and complex_type.attributes == base.attributes
        and complex_type.content.items == base.content.items
    ):
        return base
    return complex_type


def _constraint(node: xsd.Unique | xsd.Key) -> tuple[str, tuple[str, ...]]:
    def local(step: xsd.Field | None) -> str:
        return re.sub(r"[\w.-]+:|\s", "", (step and step.xpath) or "")

    return local(node.selector), tuple(map(local, node.fields))
