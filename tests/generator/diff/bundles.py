"""Small bundles and reports, written out from a few words each."""

from lxml import etree

NAMESPACE = "http://www.ccdsupport.com/schema/ghg"


def _attributes(named):
    return "".join(f' {name}="{value}"' for name, value in named.items())


def tag(name, /, *content, **attributes):
    return f"<xs:{name}{_attributes(attributes)}>{''.join(content)}</xs:{name}>"


def occurs(mark):
    marks = {"": (1, 1), "?": (0, 1), "*": (0, "unbounded"), "+": (1, "unbounded")}
    low, high = marks.get(mark, mark)
    return {"minOccurs": low, "maxOccurs": high}


def element(name, type_="xs:string", mark="", inside="", **attributes):
    """`type_` is a type's name or its declaration."""
    attributes |= {"name": name} | occurs(mark)
    if type_.startswith("<"):
        return tag("element", type_, inside, **attributes)
    return tag("element", inside, type=type_, **attributes)


def attribute(name, type_="xs:string", **attributes):
    return tag("attribute", name=name, type=type_, **attributes)


def sequence(*items, mark=""):
    return tag("sequence", *items, **occurs(mark))


def choice(*items, mark=""):
    return tag("choice", *items, **occurs(mark))


def holding(*items, **attributes):
    return tag("complexType", sequence(*items), **attributes)


def restricted(base, *values, name=None, **facets):
    steps = [tag("enumeration", value=value) for value in values]
    steps += [tag(facet, value=limit) for facet, limit in facets.items()]
    named = {"name": name} if name else {}
    return tag("simpleType", tag("restriction", *steps, base=f"xs:{base}"), **named)


def schema_text(*declarations, namespace=NAMESPACE):
    return (
        f'<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns="{namespace}" '
        f'xmlns:g="{namespace}" targetNamespace="{namespace}" '
        f'elementFormDefault="qualified">{"".join(declarations)}</xs:schema>'
    )


def write_bundle(folder, children, *declarations, namespace=NAMESPACE):
    """The master of a bundle whose root has these children."""
    folder.mkdir(parents=True, exist_ok=True)
    root = tag("element", holding(children), name="GHG")
    master = folder / "GHG_Final_test.xsd"
    master.write_text(schema_text(*declarations, root, namespace=namespace), "utf-8")
    return master


def judge(master):
    """libxml2's verdict on a root with some content."""
    schema = etree.XMLSchema(file=str(master))
    return lambda content: schema.validate(
        etree.fromstring(f'<GHG xmlns="{NAMESPACE}">{content}</GHG>')
    )


def edit(path, old, new):
    data = path.read_bytes()
    assert old.encode() in data, f"{old} is not in {path.name}"
    path.write_bytes(data.replace(old.encode(), new.encode(), 1))
