"""Small edits to the example reports. Paths are XPath, without namespaces."""

from copy import deepcopy
from functools import cache
from pathlib import Path

from lxml import etree

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
SUBPARTS = ("c", "d", "g", "s", "x", "pp")
_NAMESPACE = ' xmlns="http://www.ccdsupport.com/schema/ghg"'


@cache
def _parsed(name):
    text = (EXAMPLES / f"subpart_{name}.xml").read_text(encoding="utf-8")
    return etree.fromstring(text.replace(_NAMESPACE, "").encode())


def example(name):
    return deepcopy(_parsed(name))


def serialized(root):
    text = etree.tostring(root, encoding="unicode")
    return text.replace("<GHG>", f"<GHG{_NAMESPACE}>", 1).encode()


def edited(name, *edits):
    root = example(name)
    for edit in edits:
        edit(root)
    return serialized(root)


def _first(root, path):
    """Subpart C comes last, so that X's example can be edited past its boilers."""
    found = root.xpath(f"//{path}")
    return min(found, key=lambda e: any(a.tag == "SubPartC" for a in e.iterancestors()))


def _elements(xml):
    return list(etree.fromstring(f"<all>{xml}</all>"))


def put(path, text):
    """Set an element's text, or its number if it has one inside."""

    def edit(root):
        element = _first(root, path)
        (element[0] if len(element) else element).text = str(text)

    return edit


def attribute(path, **values):
    def edit(root):
        attributes = _first(root, path).attrib
        attributes.clear()
        attributes.update(values)

    return edit


def drop(path, every=False):
    def edit(root):
        for element in root.xpath(f"//{path}") if every else [_first(root, path)]:
            element.getparent().remove(element)

    return edit


def after(path, xml):
    def edit(root):
        for element in reversed(_elements(xml)):
            _first(root, path).addnext(element)

    return edit


def swap(path, xml):
    def edit(root):
        old = _first(root, path)
        after(path, xml)(root)
        old.getparent().remove(old)

    return edit


def twice(path):
    return lambda root: _first(root, path).addnext(deepcopy(_first(root, path)))


def with_subpart(name):
    """Put an earlier subpart, from its own example, before the report's."""
    subpart = _first(example(name), "SubPartInformation")[-1]
    return lambda root: _first(root, "SubPartInformation")[-1].addprevious(
        deepcopy(subpart)
    )


def in_year(year):
    """Change the reporting year and every date with it."""

    def edit(root):
        for element in root.xpath(
            "//*[starts-with(text(), '2024-')] | //ReportingYear"
        ):
            element.text = element.text.replace("2024", str(year))

    return edit


def tag(name, text):
    return f"<{name}>{text}</{name}>"


def tons(name, number, inner="CalculatedValue"):
    return f'<{name} massUOM="Metric Tons">{tag(inner, number)}</{name}>'


def gas(name, number):
    return tag(
        "GHGasInfoDetails", tag("GHGasName", name) + tons("GHGasQuantity", number)
    )


def every(element, text):
    def edit(root):
        for found in root.iter(element):
            (found[0] if len(found) else found).text = str(text)

    return edit
