"""Compare what two bundles allow, whatever their files and types are called."""

from ghgrp_generator._bundle import Bundle
from ghgrp_generator._diff.names import lost_names
from ghgrp_generator._diff.pairs import Pairs
from ghgrp_generator._diff.results import SchemaDiff
from ghgrp_generator._resolve import resolve


def compare(old: Bundle, new: Bundle) -> SchemaDiff:
    before = resolve(old)
    after = before if new.digest == old.digest else resolve(new)
    pairs = Pairs(before, after)
    return SchemaDiff(old.version, new.version, pairs.changes(), lost_names(pairs))
