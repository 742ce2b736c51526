"""Compare what two bundles allow, whatever their files and types are called."""

from dataclasses import astuple, replace
from itertools import chain

from lxml import etree

from ghgrp_generator._bundle import Bundle
from ghgrp_generator._diff.names import lost_names
from ghgrp_generator._diff.pairs import Pairs
from ghgrp_generator._diff.results import SchemaDiff
from ghgrp_generator._resolve import resolve

_LONG = 200


class _Quick(Bundle):
    """libxml2 compiles optional siblings in cubic time, and a diff validates nothing."""

    def check(self) -> None:
        files = {name: _without_long_runs(data) for name, data in self.files.items()}
        Bundle.check(replace(self, files=files))


def _without_long_runs(xsd: bytes) -> bytes:
    root = etree.fromstring(xsd, etree.XMLParser(resolve_entities=False))
    runs = [group for group in root.iter("{*}sequence") if len(group) > _LONG]
    for item in chain.from_iterable(runs):
        if item.get("minOccurs") == "0" and item.get("maxOccurs") != "0":
            item.set("minOccurs", "1")
    return etree.tostring(root) if runs else xsd


def compare(old: Bundle, new: Bundle) -> SchemaDiff:
    before = resolve(_Quick(*astuple(old)))
    after = before if new.digest == old.digest else resolve(_Quick(*astuple(new)))
    pairs = Pairs(before, after)
    return SchemaDiff(old.version, new.version, pairs.changes(), lost_names(pairs))
