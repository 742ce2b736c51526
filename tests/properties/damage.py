"""Ways to damage a document in one place. Some leave it valid."""

from copy import deepcopy

from hypothesis import strategies as st
from lxml import etree

_XSI = "{http://www.w3.org/2001/XMLSchema-instance}"
_TEXTS = st.sampled_from(
    (
        *("", " ", "x", "Y", "true", "1", "-1", "1.5", "+007.50", ".5", "5.", "-0"),
        *("9,000", "1E3", "1_000", "NaN", "INF", "0x1F", "١٢", "1 2", "12\xa0", "."),
        *("9" * 101, "0." + "0" * 200, "x" * 300, "2024", "0000", "-2024", "12024"),
        *("2024-02-29", "2023-02-29", "12/31/2024", "2024-12-31+00:00", "2024-1-1"),
        *("2024-12-31T24:00:00", "2024-12-31T23:59:60", "2024-12-31T01:02:03.50Z"),
        "2024-12-31T01:02:03.1234567891",
    )
)
_RESPELLINGS = st.sampled_from(
    (" {} ", "\n{}\n", "0{}", "{}0", "+{}", "-{}", "{}.", "{}.0", "{}%", "{}Z")
)
_BYTES = st.sampled_from(
    (b"", b"<", b">", b"&", b'"', b"/", b" ", b"\r", b"0", b"\0", b"\xe9", b"&x;")
)


def _other_text(draw, text):
    respelled = _RESPELLINGS.map(lambda form: form.format(text))
    return draw(_TEXTS | respelled | st.sampled_from((text.swapcase(), text[:-1])))


def _retype(draw, element):
    element.text = _other_text(draw, element.text or "")


def _split_text(draw, element):
    text = element.text or ""
    at = draw(st.integers(0, len(text)))
    node = draw(st.sampled_from((etree.Comment, etree.PI)))("note")
    element.text, node.tail = text[:at], text[at:]
    element.insert(0, node)


def _remove(draw, element):
    element.getparent().remove(element)


def _empty(draw, element):
    element.clear(keep_tail=True)


def _repeat(draw, element):
    element.addnext(deepcopy(element))


def _move(draw, element):
    parent = element.getparent()
    parent.insert(draw(st.integers(0, len(parent))), element)


def _hoist(draw, element):
    if element.getparent().getparent() is not None:
        element.getparent().addprevious(element)


def _rename(draw, element):
    local = etree.QName(element).localname
    names = (f"{element.tag}s", local, f"{{urn:x}}{local}", element.getparent().tag)
    element.tag = draw(st.sampled_from(names))


def _add_child(draw, element):
    etree.SubElement(element, element.tag).text = draw(_TEXTS)


def _add_tail(draw, element):
    element.tail = draw(_TEXTS)


def _add_attribute(draw, element):
    name, text = draw(
        st.sampled_from(
            (
                ("massUOM", "Metric Tons"),
                ("massuom", "Metric Tons"),
                (f"{_XSI}nil", "true"),
                (f"{_XSI}type", "ghg:Nothing"),
                (f"{_XSI}schemaLocation", "urn:x x.xsd"),
            )
        )
    )
    element.set(name, text)


def _retype_attribute(draw, element):
    name = draw(st.sampled_from(element.keys()))
    element.set(name, _other_text(draw, element.get(name)))


def _remove_attribute(draw, element):
    del element.attrib[draw(st.sampled_from(element.keys()))]


_ANY, _LEAF, _ATTRIBUTED = "/*//*", "/*//*[not(*)]", "/*//*[@*]"
_IN_A_TREE = (
    *[(_retype, _LEAF)] * 5,
    (_split_text, _LEAF),
    (_retype_attribute, _ATTRIBUTED),
    (_remove_attribute, _ATTRIBUTED),
    *((harm, _ANY) for harm in (_remove, _empty, _repeat, _move, _hoist, _rename)),
    *((harm, _ANY) for harm in (_retype, _add_child, _add_tail, _add_attribute)),
)


def damaged(draw, xml):
    root = etree.fromstring(xml)
    way = draw(st.integers(0, len(_IN_A_TREE) + 3))
    if way < len(_IN_A_TREE):
        harm, where = _IN_A_TREE[way]
        if elements := root.xpath(where):
            harm(draw, elements[draw(st.integers(0, len(elements) - 1))])
            return etree.tostring(root, encoding="UTF-8")
    at = draw(st.integers(0, len(xml) - 1))
    if way == len(_IN_A_TREE):
        return xml[:at]
    return xml[:at] + draw(_BYTES) + xml[at + draw(st.integers(0, 1)) :]
