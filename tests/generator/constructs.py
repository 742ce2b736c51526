"""One bundle that uses what EPA's v15.1 does not, and a valid element for each use."""

from tests.small_bundles import NAMESPACE, element, enumeration, root, xsd

XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'
XS = 'xmlns:xs="http://www.w3.org/2001/XMLSchema"'
OPTIONAL, MANY = 'minOccurs="0"', 'minOccurs="0" maxOccurs="unbounded"'
NILLABLE = 'nillable="true"'


def complex_type(name, content, more=""):
    return f'<xs:complexType name="{name}" {more}>{content}</xs:complexType>'


def sequence(*items, more=""):
    return f"<xs:sequence {more}>{''.join(items)}</xs:sequence>"


def derived(name, how, base, content):
    step = f'<xs:{how} base="{base}">{content}</xs:{how}>'
    return complex_type(name, f"<xs:complexContent>{step}</xs:complexContent>")


def patterned(name, base, pattern):
    step = f'<xs:restriction base="xs:{base}"><xs:pattern value="{pattern}"/>'
    return f'<xs:simpleType name="{name}">{step}</xs:restriction></xs:simpleType>'


def listed(name, item):
    return f'<xs:simpleType name="{name}"><xs:list itemType="{item}"/></xs:simpleType>'


MASS = element("Mass", "xs:decimal")
TYPES = [
    complex_type(
        "Plant",
        sequence(
            element("Name", more=OPTIONAL),
            f'<xs:choice {MANY}>{element("Kiln")}{element("Dryer")}</xs:choice>',
            element("Note", more=OPTIONAL),
        ),
    ),
    complex_type(
        "Months",
        sequence(
            element("Month", "xs:int"),
            element("Mass", "xs:decimal", OPTIONAL),
            more='maxOccurs="12"',
        ),
    ),
    complex_type(
        "Either",
        f'<xs:choice>{sequence(element("A"), element("B", more=OPTIONAL))}'
        f'{element("B")}</xs:choice>',
    ),
    complex_type(
        "Nils",
        sequence(
            element("Needed", "xs:decimal", NILLABLE),
            element("Spare", "xs:date", f"{NILLABLE} {OPTIONAL}"),
            element("Some", "xs:int", f"{NILLABLE} {MANY}"),
            element("Meter", "Meter", f"{NILLABLE} {OPTIONAL}"),
        ),
    ),
    complex_type("Meter", sequence(MASS) + '<xs:attribute name="unit"/>'),
    enumeration("Colour", "red", "green"),
    listed("Colours", "Colour"),
    listed("Readings", "xs:decimal"),
    complex_type("Open", sequence(MASS) + '<xs:anyAttribute processContents="skip"/>'),
    complex_type(
        "Overlap",
        sequence(
            element("Mass", "xs:decimal", OPTIONAL),
            f'<xs:choice>{element("End")}{element("Count", "xs:int")}</xs:choice>',
            f'<xs:any processContents="skip" {MANY}/>',
        ),
    ),
    complex_type(
        "Strays",
        sequence(f'<xs:element ref="Coal"/><xs:any processContents="lax" {MANY}/>'),
    ),
    complex_type("Fuels", sequence(f'<xs:element ref="Fuel" {MANY}/>')),
    element("Fuel", "xs:decimal", 'abstract="true"'),
    '<xs:element name="Coal" substitutionGroup="Fuel"/>',
    element("Gas", "xs:integer", 'substitutionGroup="Fuel"'),
    complex_type("Source", sequence(element("Id", more=OPTIONAL)), 'abstract="true"'),
    derived("Boiler", "extension", "Source", sequence(MASS)),
    complex_type("Stack", sequence(element("Id", more=OPTIONAL))),
    derived("NamedStack", "restriction", "Stack", sequence(element("Id"))),
    patterned("Zip", "integer", r"\d{5}"),
    patterned("Cents", "decimal", r"\d+\.\d\d"),
    patterned("Bit", "boolean", "[01]"),
    patterned("Stamp", "dateTime", r"20[01]\d-0[1-9]-1\dT1\d:[0-5]\d:00\.\d{3}Z"),
    complex_type(
        "Prose", sequence(element("Em", more='maxOccurs="9"')), 'mixed="true"'
    ),
]
_NAMED = (
    "Plant Months Either Nils Colours Readings Open Overlap Strays Fuels Source Stack"
)
CHILDREN = [
    *(element(name, name, OPTIONAL) for name in _NAMED.split()),
    *(element(n, n, OPTIONAL) for n in ("Zip", "Cents", "Bit", "Stamp", "Prose")),
    element("Amount", "xs:decimal", OPTIONAL),
    element("Code", "xs:QName", OPTIONAL),
    f'<xs:element name="Comment" {OPTIONAL}/>',
    f'<xs:element xmlns:z="urn:z" ref="z:Amount" {OPTIONAL}/>',
]
FILES = {
    "GHG_Final.xsd": xsd(
        '<xs:import namespace="urn:z" schemaLocation="z.xsd"/>'
        + root("".join(CHILDREN))
        + "".join(TYPES)
    ),
    "z.xsd": xsd(element("Amount", "xs:int")).replace(NAMESPACE, "urn:z"),
}

NIL = f'{XSI} xsi:nil="true"'
VALID = {
    "choice": "<Plant><Kiln>1</Kiln><Dryer>2</Dryer><Kiln>3</Kiln><Note>n</Note></Plant>",
    "sequence": "<Months><Month>1</Month><Month>2</Month><Mass>5.0</Mass></Months>",
    "two places": "<Either><B>b</B></Either>",
    "nil": f'<Nils><Needed {NIL}/><Spare {NIL}/><Some>1</Some><Some {NIL}/><Meter unit="t" {NIL}/></Nils>',
    "not nil": f'<Nils><Needed {XSI} xsi:nil="false">1</Needed></Nils>',
    "lists": "<Colours>red\n green</Colours><Readings/>",
    "any attribute": '<Open note="a" xmlns:p="urn:p" p:note="b"><Mass>1</Mass></Open>',
    "overlap": "<Overlap><End/><Count>x</Count><Mass>none</Mass><End>2</End></Overlap>",
    "strays": "<Strays><Coal>1</Coal><Other/><Coal>2</Coal></Strays>",
    "substitutes": "<Fuels><Gas>1</Gas><Coal>2.0</Coal><Gas>3</Gas></Fuels>",
    "extension": f'<Source {XSI} xsi:type="Boiler"><Mass>1</Mass></Source>',
    "restriction": f'<Stack {XSI} xsi:type="NamedStack"><Id>1</Id></Stack>',
    "own type": f'<Stack {XSI} xsi:type="Stack"/>',
    "simple type": f'<Amount {XSI} xsi:type="Zip">02134</Amount>',
    "patterns": "<Zip>02134</Zip><Cents>007.50</Cents><Bit>1</Bit><Stamp>2019-01-10T15:30:00.000Z</Stamp>",
    "mixed": "<Prose>a <Em>b</Em> <Em/>c</Prose>",
    "prefixed name": '<Code xmlns:p="urn:p">p:x</Code>',
    "plain name": "<Code>x</Code>",
    "untyped text": "<Comment>x</Comment>",
    "untyped XML": f'<Comment by="me"><B {XSI} {XS} xsi:type="xs:int">1</B> <B/></Comment>',
    "namespaces": '<Amount>1.0</Amount><Amount xmlns="urn:z">2</Amount>',
}
