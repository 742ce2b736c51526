"""List what one schema accepts and another rejects, from their structure alone."""

from typing import NamedTuple

from xmlschema.validators import XsdUnion

from tests.schemas.sequences import sequence_only_in

XS = "{http://www.w3.org/2001/XMLSchema}"


class Excess(NamedTuple):
    path: str
    kind: str
    detail: object = None


class Text(NamedTuple):
    base: str
    values: frozenset | None
    facets: frozenset


def excesses(first, second, skip=(), root="GHG"):
    """What `first` accepts and `second` does not, outside the elements in `skip`.

    An empty list proves that `second` accepts every report that `first` does.
    """
    roots = first.elements[root], second.elements[root]
    return list(_element(*roots, root, frozenset(skip)))


def children(element):
    if not element.type.has_complex_content():
        return {}
    return {child.local_name: child for child in element.type.content.iter_elements()}


def _element(first, second, path, skip):
    if first.local_name in skip:
        return
    if second.fixed is not None and first.fixed != second.fixed:
        yield Excess(path, "fixed")
    if first.nillable and not second.nillable:
        yield Excess(path, "nil")
    if first.default is not None and first.default != second.default:
        yield Excess(path, "default")
    for constraint in sorted(_constraints(second) - _constraints(first)):
        yield Excess(path, "unique", constraint)
    yield from _attributes(first.attributes, second.attributes, path)
    if _form(first) != _form(second):
        yield Excess(path, "form")
    elif first.type.has_simple_content():
        yield from _text(first.type, second.type, path)
    else:
        yield from _content(first, second, path, skip)


def _form(element):
    return element.name, element.type.content_type_label


def _content(first, second, path, skip):
    ours, theirs = children(first), children(second)
    if extra := [name for name in ours if name not in theirs]:
        yield from (Excess(path, "element", name) for name in extra)
    elif (
        order := sequence_only_in(first.type.content, second.type.content)
    ) is not None:
        yield Excess(path, "children", tuple(order))
    for name, child in ours.items():
        if name in theirs:
            yield from _element(child, theirs[name], f"{path}/{name}", skip)


def _attributes(first, second, path):
    for name in sorted({*first, *second}):
        ours, theirs, place = first.get(name), second.get(name), f"{path}/@{name}"
        if theirs is None:
            yield Excess(place, "attribute")
            continue
        if theirs.use == "required" and (ours is None or ours.use != "required"):
            yield Excess(place, "absence")
        if ours is not None:
            if theirs.fixed is not None and ours.fixed != theirs.fixed:
                yield Excess(place, "fixed")
            yield from _text(ours.type, theirs.type, place)


def _text(first, second, path):
    ours, theirs = _describe(first), _describe(second)
    if ours.base != theirs.base:
        yield Excess(path, "type", ours.base)
    for facet, _ in sorted(theirs.facets - ours.facets):
        yield Excess(path, "facet", facet)
    if theirs.values is None:
        return
    if ours.values is None:
        yield Excess(path, "unlisted values")
    else:
        yield from (
            Excess(path, "value", v) for v in sorted(ours.values - theirs.values)
        )


def _describe(kind):
    if kind.is_complex():
        return _describe(kind.content)
    if (kind.name or "").startswith(XS):
        return Text(kind.local_name, None, frozenset())
    if isinstance(kind, XsdUnion):
        members = [_describe(member) for member in kind.member_types]
        ((base, facets),) = {(member.base, member.facets) for member in members}
        return Text(base, frozenset().union(*(m.values for m in members)), facets)
    base, values, inherited = _describe(kind.base_type)
    own = {
        (f.tag.removeprefix(XS), f.get("value"))
        for f in kind.elem
        if f.get("value") is not None
    }
    listed = {facet for facet in own if facet[0] == "enumeration"}
    values = frozenset(value for _, value in listed) or values
    return Text(base, values, inherited | (own - listed))


def _constraints(element):
    """Each identity constraint as (kind, the paths it selects, its fields)."""
    return {
        (
            type(identity).__name__,
            _selected(element, identity.selector.path.replace("ghg:", "")),
            tuple(field.path.replace("ghg:", "") for field in identity.fields),
        )
        for identity in element.identities
    }


def _selected(element, selector):
    if not selector.startswith(".//"):
        return (selector,)
    return tuple(p for p in _paths(element) if f"/{p}".endswith(selector[2:]))


def _paths(element):
    for name, child in children(element).items():
        yield name
        yield from (f"{name}/{below}" for below in _paths(child))
