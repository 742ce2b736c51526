"""Open a schema bundle: the master XSD and the files it includes, nothing else."""

import hashlib
import io
import posixpath
import re
import tempfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path
from typing import IO
from urllib.parse import unquote

from lxml import etree

from ghgrp_generator._errors import BundleError
from ghgrp_generator._location import location
from ghgrp_generator._zip import ZIP_FAULTS, open_zip

MAX_BUNDLE_BYTES = 64 * 2**20  # EPA's v15.1 is 3 MiB

_XS = "{http://www.w3.org/2001/XMLSchema}"
_XML_BASE = "{http://www.w3.org/XML/1998/namespace}base"
_ABSOLUTE = re.compile(r"/|[A-Za-z][A-Za-z0-9+.-]*:")
_ROOT = re.compile(rb"<((?:\w+:)?schema)\s")
_DECLARATION = re.compile(rb"<(?:\w+:)?(?:element|complexType|simpleType)\s")

Opener = Callable[[str], IO[bytes] | None]


@dataclass(frozen=True)
class Bundle:
    """XSD files by their path below the folder that holds them all."""

    master: str
    files: dict[str, bytes]
    includes: dict[str, list[tuple[str, bool]]]  # each file, and whether it is imported
    version: str
    root: str = "GHG"

    @property
    def digest(self) -> str:
        total = hashlib.sha256()
        for name, data in sorted(self.files.items()):
            total.update(name.encode() + b"\0" + hashlib.sha256(data).digest())
        return total.hexdigest()

    def check(self) -> None:
        """Raise unless the files make a legal schema."""
        with tempfile.TemporaryDirectory() as temporary:
            folder = Path(temporary)
            for name, data in self.files.items():
                if len([*_includes(name, _parse(name, data))]) > len(
                    self.includes[name]
                ):
                    raise BundleError(
                        f"{name}: not a legal schema: an include follows a declaration. "
                        "Move it to the top."
                    )
                (folder / name).parent.mkdir(parents=True, exist_ok=True)
                (folder / name).write_bytes(data)
            try:
                etree.XMLSchema(file=location(folder / self.master))
            except etree.XMLSchemaParseError as error:
                raise BundleError(_illegal(error, folder, self.master)) from None


def open_bundle(source: str | Path, root: str = "GHG") -> Bundle:
    """Read a zip, a folder, or a master XSD with the folder it is in."""
    return replace(_open(Path(source), root), root=root)


def _open(path: Path, root: str) -> Bundle:
    if path.is_dir():
        names = (file.relative_to(path).as_posix() for file in path.rglob("*"))
        opener = _folder_opener(path)
        return _collect(_master_among(names, path, root, opener), opener)
    with path.open("rb") as stream:
        if stream.read(2) == b"PK" or path.suffix.lower() == ".zip":
            return _from_zip(stream, path, root)
    return _collect(path.name, _folder_opener(path.parent))


def _from_zip(stream: IO[bytes], path: Path, root: str) -> Bundle:
    try:
        archive = open_zip(stream)
        entries = {}
        for entry in archive.infolist():
            name = posixpath.normpath(entry.filename.replace("\\", "/"))
            if _points_outside(name):
                raise BundleError(
                    f"{path}: the entry {entry.filename!r} points outside the zip. "
                    "Download the bundle again from EPA."
                )
            entries[name] = entry

        def opener(name: str) -> IO[bytes] | None:
            return archive.open(entries[name]) if name in entries else None

        return _collect(_master_among(entries, path, root, opener), opener)
    except BundleError:
        raise
    except ZIP_FAULTS as error:
        raise BundleError(
            f"{path}: the zip cannot be read ({error}). Download it again."
        ) from None


def _folder_opener(folder: Path) -> Opener:
    top = folder.resolve()
    # Every `check --schema` comes through here, and resolving a path is slow.
    is_inside = cache(lambda path: path.resolve().is_relative_to(top))

    def open_file(name: str) -> IO[bytes] | None:
        file = folder / name
        try:
            if not file.is_file():
                return None
        except OSError:  # a name that no file can have
            return None
        if not is_inside(file if file.is_symlink() else file.parent):
            raise BundleError(
                f"{name} is a link that points outside the bundle. "
                "Put the file itself in its place."
            )
        return file.open("rb")

    return open_file


def _master_among(names: Iterable[str], source: Path, root: str, opener: Opener) -> str:
    pattern = "ghg_final*.xsd" if root == "GHG" else "[!.]*.xsd"
    masters = sorted(
        name for name in names if fnmatchcase(posixpath.basename(name).lower(), pattern)
    )
    if root != "GHG":
        masters = [name for name in masters if _declares(name, root, opener)]
        if not masters:
            raise BundleError(
                f"No XSD file in {source} declares a top-level element {root}. "
                "Check its spelling against the first tag of a document."
            )
    if not masters:
        raise BundleError(
            f"{source} holds no master schema (GHG_Final*.xsd). "
            "Give EPA's zip, or the folder it was unpacked into."
        )
    if len(masters) > 1:
        raise BundleError(
            f"{source} holds more than one master schema: {', '.join(masters)}. "
            "Give the path of the one you mean."
        )
    return masters[0]


def _declares(name: str, root: str, opener: Opener) -> bool:
    with suppress(BundleError), opener(name) or io.BytesIO() as stream:
        elements = _parse(name, stream.read(MAX_BUNDLE_BYTES)).iterfind(f"{_XS}element")
        return any(element.get("name") == root for element in elements)
    return False


def _points_outside(name: str) -> bool:
    return bool(_ABSOLUTE.match(name)) or name.split("/")[0] == ".."


def _collect(master: str, opener: Opener) -> Bundle:
    files: dict[str, bytes] = {}
    includes: dict[str, list[tuple[str, bool]]] = {}
    version = ""
    room = MAX_BUNDLE_BYTES
    pending = [(master, master)]
    while pending:
        name, wanted_at = pending.pop()
        if name in files:
            continue
        stream = opener(name)
        if stream is None:
            raise BundleError(
                f"{wanted_at}: the included file {name} is missing. "
                "Give the whole bundle, with its folders as EPA packed them."
            )
        with stream:
            files[name] = stream.read(room + 1)
        room -= len(files[name])
        if room < 0:
            raise BundleError(
                f"{name}: the bundle is larger than the limit of "
                f"{MAX_BUNDLE_BYTES // 2**20} MiB. Check that it is EPA's."
            )
        root = _head(name, files[name])
        if name == master:
            version = root.get("version", "")
        found = list(_includes(name, root))
        includes[name] = [(target, imports) for target, _, imports in found]
        pending += [(target, place) for target, place, _ in found]

    # How deep the bundle sat in its zip must not show in the package.
    top = posixpath.commonpath([posixpath.dirname(name) for name in files])
    start = len(top) + 1 if top else 0
    return Bundle(
        master=master[start:],
        files={name[start:]: data for name, data in files.items()},
        includes={
            name[start:]: [(target[start:], imports) for target, imports in targets]
            for name, targets in includes.items()
        },
        version=version or posixpath.basename(master),
    )


def _head(name: str, data: bytes) -> etree._Element:
    """The schema up to its first declaration, which no include may follow."""
    start = _ROOT.search(data)
    if start and (first := _DECLARATION.search(data, start.end())):
        with suppress(BundleError):  # the cut may be inside something
            return _parse(name, data[: first.start()] + b"</%s>" % start[1])
    return _parse(name, data)


def _parse(name: str, data: bytes) -> etree._Element:
    parser = etree.XMLParser(resolve_entities=False, no_network=True)
    try:
        root = etree.fromstring(data, parser)
    except etree.XMLSyntaxError as error:
        raise BundleError(
            f"{name}:{error.lineno}: not well-formed XML ({error.msg}). "
            "Restore the file from EPA's zip."
        ) from None
    if root.getroottree().docinfo.internalDTD is not None:
        raise BundleError(f"{name}: a DOCTYPE is never resolved. Remove it.")
    if root.tag != f"{_XS}schema":
        raise BundleError(
            f"{name} is not an XML schema. Give EPA's zip, its folder or GHG_Final*.xsd."
        )
    return root


def _includes(name: str, root: etree._Element) -> Iterator[tuple[str, str, bool]]:
    """Yield each file that `root` pulls in, where, and whether by xs:import."""
    for child in root.iterchildren(f"{_XS}*"):
        location = child.get("schemaLocation")
        if location is None:
            continue
        place = f"{name}:{child.sourceline}"
        if child.tag not in (f"{_XS}include", f"{_XS}import", f"{_XS}redefine"):
            kind = etree.QName(child).localname
            raise BundleError(f"{place}: xs:{kind} is not supported. Use xs:include.")
        relative = unquote(location)
        target = posixpath.normpath(posixpath.join(posixpath.dirname(name), relative))
        rebased = _XML_BASE in child.attrib or _XML_BASE in root.attrib
        if rebased or _ABSOLUTE.match(relative.strip()) or _points_outside(target):
            raise BundleError(
                f"{place}: {location!r} points outside the bundle, and nothing is "
                "fetched. Put the file in the bundle and include it by a relative path."
            )
        if re.search(r"[\\\0]", relative):
            raise BundleError(
                f"{place}: {location!r} is not a portable path. Use / between folders."
            )
        yield target, place, child.tag == f"{_XS}import"


def _illegal(error: etree.XMLSchemaParseError, folder: Path, master: str) -> str:
    first = next(iter(error.error_log.filter_from_errors()), None)
    if first is None:
        return f"{master}: not a legal schema ({error})."
    name = unquote(first.filename).partition(f"{folder.name}/")[2] or master
    cause = re.sub(r"\{[^{}\s]*[:/][^{}\s]*\}", "", first.message).rstrip(". ")
    return (
        f"{name}:{first.line}: not a legal schema: {cause}. Restore or mend the file."
    )
