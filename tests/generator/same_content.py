"""Compare two documents with lxml and xmlschema alone."""

import warnings
from functools import cached_property

import xmlschema
from lxml import etree

_XSI = "{http://www.w3.org/2001/XMLSchema-instance}"
_HINTS = {f"{_XSI}schemaLocation", f"{_XSI}noNamespaceSchemaLocation"}
_PLAIN = etree.XMLParser(remove_comments=True, remove_pis=True)


def changes(master, before, after):
    """Each place where the two differ in more than the spelling of a value."""
    original = _Original(master, etree.fromstring(before, _PLAIN))
    return list(original.compare(original.root, etree.fromstring(after, _PLAIN)))


class _Original:
    def __init__(self, master, root):
        self.master, self.root = master, root
        files = b"".join(file.read_bytes() for file in master.parent.iterdir())
        self.has_qnames = b"QName" in files or b"NOTATION" in files

    @cached_property
    def declarations(self):
        """Slow to get, so asked for only where two texts may mean different things."""
        found = {}
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            self.schema = xmlschema.XMLSchema(
                str(self.master), allow="local", validation="lax"
            )
        list(self.schema.iter_errors(self.root, extra_validator=found.__setitem__))
        return found

    def compare(self, old, new):
        path = old.getroottree().getpath(old)
        names = [set(one.attrib) - _HINTS for one in (old, new)]
        tags = [[one.tag, *(child.tag for child in one)] for one in (old, new)]
        if tags[0] != tags[1] or names[0] != names[1]:
            yield path, tags, names
            return
        for name in names[0]:
            if not self._same(old, new, name, old.get(name), new.get(name)):
                yield f"{path}/@{name}", old.get(name), new.get(name)
        texts = [[one.text or "", *(c.tail or "" for c in one)] for one in (old, new)]
        same = len(old) and texts[0] == texts[1]
        same = same or self._is_indentation(old, texts)
        if not (same or len(old)):
            same = self._same(old, new, None, texts[0][0], texts[1][0])
        if not same:
            yield path, *texts
        for pair in zip(old, new, strict=True):
            yield from self.compare(*pair)

    def _is_indentation(self, element, texts):
        if "".join(texts[0] + texts[1]).strip(" \t\r\n"):
            return False
        declared = self.declarations.get(element)
        if declared is None or (declared.parent is None and not len(element)):
            return bool(len(element)) or (declared and not self._holds_text(element))
        return not self._holds_text(element) or (
            len(element) and declared.name not in self._declared_beside(element)
        )

    def _declared_beside(self, element):
        """What a wildcard takes has its indentation redone, as the manual says."""
        parent = element.getparent()
        type_ = parent in self.declarations and self._type(parent)
        if not type_ or type_.has_simple_content():
            return set()
        return {child.name for child in type_.content.iter_elements()}

    def _holds_text(self, element):
        type_ = self._type(element)
        return type_.has_simple_content() or type_.has_mixed_content()

    def _type(self, element):
        declared = self.declarations[element]
        if name := element.get(f"{_XSI}type"):
            return self.schema.maps.types[_resolved(name, element)]
        return declared.type

    def _same(self, old, new, attribute, first, second):
        if attribute == f"{_XSI}type":
            return _resolved(first, old) == _resolved(second, new)
        if attribute == f"{_XSI}nil":
            return (first.strip() in ("true", "1")) == (second in ("true", "1"))
        if first == second and not self.has_qnames:
            return True
        if old not in self.declarations:
            return first == second
        type_ = self._type(old)
        if attribute:
            declared = getattr(type_, "attributes", {}).get(attribute)
            declared = declared or self.schema.maps.attributes.get(attribute)
            type_ = declared and declared.type
        else:
            first = first or self.declarations[old].value_constraint or ""
            second = second or self.declarations[old].value_constraint or ""
            type_ = type_ if type_.is_simple() else type_.content
        if not isinstance(type_, xmlschema.validators.XsdSimpleType):
            return first == second
        return _value(type_, first, old) == _value(type_, second, new)


def _value(type_, text, element):
    item = getattr(type_.root_type, "item_type", None) or type_
    if (item.root_type.local_name or "") in ("QName", "NOTATION"):
        return [_resolved(word, element) for word in text.split()]
    value, _ = type_.decode(text, validation="lax", datetime_types=True)
    return text if value is None or value != value else value


def _resolved(name, element):
    prefix, _, local = name.strip().rpartition(":")
    namespace = element.nsmap.get(prefix or None)
    return f"{{{namespace}}}{local}" if namespace else name.strip()
