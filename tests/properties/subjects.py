"""A generated package beside its schema, as two other libraries understand it."""

from functools import cache

import xmlschema
from lxml import etree

import ghgrp
from ghgrp._schemas.model import describe
from ghgrp.testing._routes import follow
from tests.schemas.bundles import MASTERS, compiled, components

SUBPARTS = ("FacilitySiteInformation", "FacilitySiteDetails", "SubPartInformation")


class Subject:
    def __init__(self, bindings, master):
        self.bindings = bindings
        self.lxml = compiled(master)
        self.xmlschema = components(master)
        self.declarations = _declarations(master)

    def subpart(self, letters):
        """The routes of a subpart's elements, its own included."""
        start = (*SUBPARTS, f"SubPart{letters}")
        return {route for route in self.declarations if route[:4] == start}

    def envelope(self):
        return {route for route in self.declarations if route[:-1][:3] != SUBPARTS}


def subparts_of(bindings):
    holder = follow(bindings.GHG, SUBPARTS).target
    return [f.xml_name.removeprefix("SubPart") for f in describe(holder).elements]


def built_in(year):
    return Subject(ghgrp.load_bindings(year), MASTERS[year])


@cache
def _declarations(master):
    return dict(_declared(components(master).elements["GHG"], (), ()))


def _declared(element, route, types):
    """Each element by its route from the root. A type is not followed into itself."""
    yield route, element
    if element.type not in types:
        for child in element.iterchildren():
            if isinstance(child, xmlschema.XsdElement) and child.max_occurs != 0:
                below = (*route, child.local_name)
                yield from _declared(child, below, (*types, element.type))


def routes_in(element, route=()):
    yield route
    for child in element:
        yield from routes_in(child, (*route, etree.QName(child).localname))
