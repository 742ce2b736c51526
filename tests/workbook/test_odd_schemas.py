"""What sheets cannot hold travels as XML, and costs no other subpart its sheets."""

import json
import shutil
from pathlib import Path

import pytest

import ghgrp
from tests.workbook.sheets import plant, xml_of

SCHEMAS = Path(__file__).parents[2] / "schemas"
XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'
# Each is declared in a Subpart ZZ, and then used.
TYPES = """
<xs:complexType name="Odd"><xs:sequence>
  <xs:element name="Plain" type="xs:string"/>
  <xs:element name="Nil" type="xs:decimal" nillable="true" minOccurs="0"/>
  <xs:element name="Untyped" minOccurs="0"/>
  <xs:element name="Numbers" minOccurs="0">
    <xs:simpleType><xs:list itemType="xs:integer"/></xs:simpleType></xs:element>
  <xs:element name="Turns" minOccurs="0"><xs:complexType>
    <xs:choice maxOccurs="unbounded">
      <xs:element name="A" type="xs:string"/><xs:element name="B" type="xs:string"/>
    </xs:choice></xs:complexType></xs:element>
  <xs:element name="Mixed" minOccurs="0"><xs:complexType mixed="true"><xs:sequence>
    <xs:element name="A" type="xs:string"/></xs:sequence></xs:complexType></xs:element>
  <xs:element name="Again" type="ghg:Odd" minOccurs="0"/>
</xs:sequence></xs:complexType>
"""
ON_SHEETS = ["", "<Numbers>1 2</Numbers>", "<Nil>1</Nil>", "<Untyped>x</Untyped>"]
AS_XML = [
    f'<Nil {XSI} xsi:nil="true"/>',
    "<Untyped><A>x</A></Untyped>",
    "<Numbers/>",
    "<Turns><B>1</B><A>2</A><B>3</B></Turns>",
    "<Mixed>x<A>y</A>z</Mixed>",
    "<Again><Plain>y</Plain></Again>",
]


@pytest.fixture(scope="module")
def bindings(tmp_path_factory):
    folder = shutil.copytree(SCHEMAS, tmp_path_factory.mktemp("odd") / "schemas")
    file = folder / "2019" / "subparts.xsd"
    text = file.read_text().replace("</xs:schema>", f"{TYPES}</xs:schema>")
    own = '<xs:element name="SubPartZZ" type="ghg:Odd" minOccurs="0"/>'
    file.write_text(text.replace("</xs:sequence>", f"{own}</xs:sequence>", 1))
    return ghgrp.load_bindings(folder / "GHG_Final_2020.xsd")


@pytest.mark.parametrize("content", ON_SHEETS + AS_XML)
def test_it_comes_back(content, bindings, tmp_path):
    subpart = (
        '<SubPartZZ xmlns="http://www.ccdsupport.com/schema/ghg">'
        f"<Plain>x</Plain>{content}</SubPartZZ></ghg:SubPartInformation>"
    )
    xml = xml_of(plant("D")).replace(b"</ghg:SubPartInformation>", subpart.encode())
    report, path = ghgrp.loads(xml, bindings), tmp_path / "book.json"
    ghgrp.export(report, path)
    sheets = json.loads(path.read_text())
    assert "D Units" in sheets
    assert ("Other subparts" in sheets) == (content in AS_XML)
    built = ghgrp.build(path, bindings=bindings, draft=True)
    assert ghgrp.dumps(built.report) == ghgrp.dumps(report)
    ghgrp.export(report, tmp_path / "next.json", next_year=True)
    assert "Subpart ZZ" in json.loads((tmp_path / "next.json").read_text())
