"""What a subpart's folder says of the elements and values that EPA has given up."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True, kw_only=True)
class Retired:
    """Old values are in lower case, and each entry but a replaced one has its source."""

    # What no built-in schema has, by subpart, parent and name. None stands for any.
    elements: Mapping[tuple[str | None, str | None, str], str] = field(
        default_factory=dict
    )
    # One thing under a new name, by element and old name.
    renamed: Mapping[tuple[str, str], tuple[str, str]] = field(default_factory=dict)
    # Values whose successors mean something else, so that only the reporter can choose.
    replaced: Mapping[tuple[str, str], tuple[str, ...]] = field(default_factory=dict)
