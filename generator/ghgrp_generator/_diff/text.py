"""Changes to the text of an element or attribute: type, values, fixed and default."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ghgrp_generator._diff.coverage import (
    accepts,
    allowed_values,
    covers,
    limited_to,
    signature,
)
from ghgrp_generator._diff.results import Delta
from ghgrp_generator._schema import SimpleType


class Text(NamedTuple):
    type: SimpleType
    fixed: str | None
    default: str | None

    @property
    def allowed(self) -> SimpleType:
        return self.type if self.fixed is None else limited_to(self.type, [self.fixed])

    @property
    def may_be_empty(self) -> bool:
        """An empty element stands for its fixed or default value."""
        implied = self.fixed is not None or self.default is not None
        return implied or accepts(self.type, "")


def text_changes(old: Text, new: Text, *, is_element: bool) -> Iterator[Delta]:
    if signature(old.type) != signature(new.type):
        for delta in _type_changes(old.type, new.type):
            # With a fixed value, the rest of the old type was never allowed.
            harmless = old.fixed is not None and covers(new.type, old.allowed)
            if (breaking := delta.breaking and not harmless) or new.fixed is None:
                yield delta._replace(breaking=breaking)
    if (old.fixed, old.default) == (new.fixed, new.default):
        return
    emptied = is_element and old.may_be_empty and not new.may_be_empty
    if new.fixed is None and old.fixed is not None:
        yield Delta("fixed-value", emptied, f"No longer fixed at {old.fixed!r}.")
    elif old.fixed is None and new.fixed is not None:
        breaking = not covers(new.allowed, old.allowed)
        yield Delta("fixed-value", breaking, f"Now fixed at {new.fixed!r}.")
    elif new.fixed != old.fixed:  # even 0.7 to 0.70, as libxml2 compares the spelling
        message = f"Now fixed at {new.fixed!r}, not {old.fixed!r}."
        yield Delta("fixed-value", True, message)
    if old.default != new.default:
        before, after = (
            "nothing" if x.default is None else repr(x.default) for x in (old, new)
        )
        when = "empty" if is_element else "absent"
        message = f"When {when}, it now stands for {after} instead of {before}."
        yield Delta("default-value", emptied, message)


def in_words(type_: SimpleType) -> str:
    limits = [f"{name.replace('_', ' ')} {at}" for name, at in type_.facets.items()]
    limits += [f"pattern {pattern}" for pattern in type_.patterns]
    if type_.values:
        limits.append(f"listed values: {len(type_.values)}")
    kind = " or ".join(map(in_words, type_.members)) or type_.kind
    kind = "anything" if type_.untyped else kind
    kind += f" of {in_words(type_.item)}" if type_.item else ""
    return f"{kind} ({', '.join(limits)})" if limits else kind


def _type_changes(old: SimpleType, new: SimpleType) -> Iterator[Delta]:
    message = f"from {in_words(old)} to {in_words(new)}."
    if old.values:
        kept, lost = _sorted_by(new, allowed_values(old))
        if lost:
            yield Delta("values-removed", True, "Allowed values removed.", lost)
        if new.values:
            shared, gained = _sorted_by(old, allowed_values(new))
            if gained:
                yield Delta("values-added", False, "Allowed values added.", gained)
            alike = signature(replace(old, values={})) == signature(
                replace(new, values={})
            )
            if alike or not kept or not shared:
                return
            new = limited_to(new, list(shared))
        old = limited_to(old, list(kept)) if kept else old
    narrower, wider = not covers(new, old), not covers(old, new)
    if narrower and old.patterns and new.patterns and old.patterns != new.patterns:
        message += " Patterns cannot be compared, so this counts as breaking."
    if narrower and wider:
        yield Delta("type-changed", True, f"Type changed {message}")
    elif narrower:
        yield Delta("type-narrowed", True, f"Type narrowed {message}")
    elif wider:
        yield Delta("type-widened", False, f"Type widened {message}")


def _sorted_by(
    judge: SimpleType, values: list[str]
) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The values that `judge` accepts, and the others."""
    verdicts = {value: accepts(judge, value) for value in sorted(values)}
    return (
        tuple(value for value, good in verdicts.items() if good),
        tuple(value for value, good in verdicts.items() if not good),
    )
