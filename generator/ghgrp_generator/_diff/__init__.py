"""Compare what two bundles allow, whatever their files and types are called."""

from .._bundle import Bundle
from .._resolve import resolve
from .names import lost_names
from .pairs import Pairs
from .results import SchemaDiff


def compare(old: Bundle, new: Bundle) -> SchemaDiff:
    before = resolve(old)
    after = before if new.digest == old.digest else resolve(new)
    pairs = Pairs(before, after)
    return SchemaDiff(old.version, new.version, pairs.changes(), lost_names(pairs))
