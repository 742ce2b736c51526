"""Small schema bundles, written for one test each."""

import importlib.util
import sys
import uuid
import zipfile

import ghgrp

NAMESPACE = "http://www.ccdsupport.com/schema/ghg"
MASTER = "GHG_Final_v1.xsd"


def xsd(body, namespace=True):
    own = f'xmlns="{NAMESPACE}" targetNamespace="{NAMESPACE}"' if namespace else ""
    return (
        f'<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" {own} '
        f'elementFormDefault="qualified" version="1">\n{body}\n</xs:schema>'
    )


def root(children):
    return (
        '<xs:element name="GHG"><xs:complexType><xs:sequence>'
        f"{children}</xs:sequence></xs:complexType></xs:element>"
    )


def element(name, type_="xs:string", more=""):
    return f'<xs:element name="{name}" type="{type_}" {more}/>'


def enumeration(name, *values):
    listed = "".join(f'<xs:enumeration value="{value}"/>' for value in values)
    return (
        f'<xs:simpleType name="{name}"><xs:restriction base="xs:string">'
        f"{listed}</xs:restriction></xs:simpleType>"
    )


def write_folder(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return folder


def write_zip(path, files):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return path


def import_folder(folder):
    name = f"small_{uuid.uuid4().hex}"
    spec = importlib.util.spec_from_file_location(name, folder / "__init__.py")
    package = sys.modules[name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(package)
    return package


def bind(tmp_path, body, others=None):
    """Generate and import the package for a master with this body."""
    home = tmp_path / uuid.uuid4().hex
    write_folder(home / "bundle", {MASTER: xsd(body), **(others or {})})
    return import_folder(ghgrp.generate(home / "bundle", home, "small"))


def document(children):
    return f'<GHG xmlns="{NAMESPACE}">{children}</GHG>'.encode()


def files_of(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_bytes()
        for path in folder.rglob("*")
        if path.is_file() and "__pycache__" not in path.parts
    }
