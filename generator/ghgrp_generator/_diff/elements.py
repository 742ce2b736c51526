"""Compare one element with its counterpart, without going into its children."""

from collections.abc import Iterator

from ghgrp_generator._diff.children import Found
from ghgrp_generator._diff.coverage import accepts
from ghgrp_generator._diff.irregular import content_changes
from ghgrp_generator._diff.results import Delta
from ghgrp_generator._diff.text import Text, in_words, text_changes
from ghgrp_generator._diff.unique import unique_changes
from ghgrp_generator._schema import Attribute, ComplexType, Element, SimpleType

Namespaces = tuple[str, str]  # of the old and the new schema


def as_complex(type_: SimpleType | ComplexType) -> ComplexType:
    return type_ if isinstance(type_, ComplexType) else ComplexType(text=type_)


def element_changes(old: Element, new: Element, own: Namespaces) -> Found:
    before, after = as_complex(old.type), as_complex(new.type)
    found = [
        *_form(old, new, own),
        *_nil(old, new),
        *_text(old, new),
        *unique_changes(old, new),
    ]
    yield from (("", delta) for delta in found)
    yield from _attributes(before.attributes, after.attributes, own)
    yield from content_changes(before, after)


def _form(
    old: Element | Attribute, new: Element | Attribute, own: Namespaces
) -> Iterator[Delta]:
    if old.qualified != new.qualified:
        now = "Now" if new.qualified else "No longer"
        yield Delta("namespace", True, f"{now} in the schema's namespace.")
    elif old.namespace != new.namespace and (old.namespace, new.namespace) != own:
        yield Delta("namespace", True, f"Now in the namespace {new.namespace!r}.")


def _nil(old: Element, new: Element) -> Iterator[Delta]:
    if old.nillable != new.nillable:
        verb = "now" if new.nillable else "no longer"
        yield Delta("nillable", old.nillable, f"May {verb} be nil (xsi:nil).")


def _text(old: Element, new: Element) -> Iterator[Delta]:
    before, after = as_complex(old.type), as_complex(new.type)
    if before.text and after.text:
        yield from text_changes(
            Text(before.text, old.fixed, old.default),
            Text(after.text, new.fixed, new.default),
            is_element=True,
        )
    elif before.text:
        message = f"No longer holds a value of type {in_words(before.text)}."
        yield Delta("type-changed", True, message)
    elif after.text:
        # Even without children, the element may have held indentation.
        texts = ("", " \n") if before.content.items else ("",)
        implied = new.fixed is not None or new.default is not None
        fits = all((implied and not t) or accepts(after.text, t) for t in texts)
        message = f"Now holds a value of type {in_words(after.text)}."
        yield Delta("type-changed", not fits, message)


def _attributes(
    before: list[Attribute], after: list[Attribute], own: Namespaces
) -> Found:
    old, new = ({f"@{one.name}": one for one in side} for side in (before, after))
    for step in old | new:
        yield from (
            (step, delta) for delta in _attribute(old.get(step), new.get(step), own)
        )


def _attribute(
    old: Attribute | None, new: Attribute | None, own: Namespaces
) -> Iterator[Delta]:
    if new is None:
        yield Delta("attribute-removed", True, "Attribute removed.")
    elif old is None:
        need = "Required" if new.required else "Optional"
        yield Delta("attribute-added", new.required, f"{need} attribute added.")
    else:
        yield from _form(old, new, own)
        if old.required != new.required:
            verb = "now" if new.required else "no longer"
            yield Delta("occurrence", new.required, f"It is {verb} required.")
        yield from text_changes(
            Text(old.type, old.fixed, old.default),
            Text(new.type, new.fixed, new.default),
            is_element=False,
        )
