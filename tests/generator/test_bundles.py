"""Finding the master, and refusing a broken bundle with the old package left whole."""

import pytest

import ghgrp
from ghgrp_generator import _bundle
from tests.small_bundles import (
    MASTER,
    element,
    files_of,
    root,
    write_folder,
    write_zip,
    xsd,
)

PLAIN = root(element("Name"))
PART = xsd('<xs:simpleType name="T"><xs:restriction base="xs:int"/></xs:simpleType>')


def including(location):
    return xsd(f'<xs:include schemaLocation="{location}"/>{PLAIN}')


GOOD = {MASTER: including("parts/a%20b.xsd"), "parts/a b.xsd": PART}


def test_zip_folder_and_master_give_the_same_bytes(tmp_path):
    nested = {f"EPA schema/v1/{name}": text for name, text in GOOD.items()}
    clutter = {f"__MACOSX/._{MASTER}": "junk", "unused.xsd": "not XML"}
    sources = [
        write_zip(tmp_path / "flat.zip", GOOD),
        write_zip(tmp_path / "nested.ZIP", nested | clutter),
        write_zip(
            tmp_path / "win.zip", {k.replace("/", "\\"): nested[k] for k in nested}
        ),
        write_folder(tmp_path / "folder", nested | clutter),
        write_folder(tmp_path / "master", GOOD) / MASTER,
    ]
    packages = [
        files_of(ghgrp.generate(source, tmp_path / "out", f"package{number}"))
        for number, source in enumerate(sources)
    ]
    assert "schema/parts/a b.xsd" in packages[0]
    assert all(package == packages[0] for package in packages)


BROKEN = {
    "no master schema": {"other.xsd": PART},
    "more than one master": {MASTER: xsd(PLAIN), "old/GHG_Final_v0.xsd": xsd(PLAIN)},
    r"v1.xsd:2: the included file gone.xsd is missing": {MASTER: including("gone.xsd")},
    r"v1.xsd:\d+: not well-formed": {MASTER: xsd(PLAIN)[:-5]},
    "not an XML schema": {MASTER: "<html/>"},
    r"a.xsd:2: not a legal schema.*Nowhere": {
        MASTER: including("a.xsd"),
        "a.xsd": xsd(element("X", "Nowhere")),
    },
    "'../a.xsd' points outside": {MASTER: including("../a.xsd")},
    "'%2e%2e/a.xsd' points outside": {MASTER: including("%2e%2e/a.xsd")},
    "'/a.xsd' points outside": {MASTER: including("/a.xsd")},
    "'file:a.xsd' points outside": {MASTER: including("file:a.xsd"), "a.xsd": PART},
    "invalid/a.xsd' points outside": {
        MASTER: including("http://example.invalid/a.xsd")
    },
    "'a.xsd' points outside": {
        MASTER: including('a.xsd" xml:base="../'),
        "a.xsd": PART,
    },
    "not a portable path": {MASTER: including("parts\\a.xsd")},
    "DOCTYPE": {MASTER: '<!DOCTYPE x [<!ENTITY e "e">]>' + xsd(PLAIN)},
    "declares no GHG element": {MASTER: PART},
    "xs:override is not supported": {MASTER: xsd('<xs:override schemaLocation="a"/>')},
}


@pytest.mark.parametrize("pack", [write_folder, write_zip])
@pytest.mark.parametrize("message", BROKEN)
def test_a_broken_bundle_leaves_the_previous_package(tmp_path, message, pack):
    out = tmp_path / "out"
    (tmp_path / "a.xsd").write_text(PART)  # there to be found, if anything looked
    ghgrp.generate(write_folder(tmp_path / "good", GOOD), out, "package")
    before = files_of(out)
    with pytest.raises(ghgrp.BundleError, match=message):
        ghgrp.generate(pack(tmp_path / "bad", BROKEN[message]), out, "package")
    assert files_of(out) == before


@pytest.mark.parametrize("entry", ["../x.txt", "/x.txt", "a/../../x", "..\\x", "C:/x"])
def test_a_zip_entry_that_points_outside(tmp_path, entry):
    bundle = write_zip(tmp_path / "bundle.zip", GOOD | {entry: "x"})
    with pytest.raises(ghgrp.BundleError, match="points outside the zip"):
        ghgrp.generate(bundle, tmp_path / "out", "package")
    assert list(tmp_path.iterdir()) == [bundle]


def test_a_link_that_points_outside(tmp_path):
    folder = write_folder(tmp_path / "bundle", {MASTER: including("a.xsd")})
    (tmp_path / "a.xsd").write_text(PART)
    (folder / "a.xsd").symlink_to(tmp_path / "a.xsd")
    with pytest.raises(ghgrp.BundleError, match="link that points outside"):
        ghgrp.generate(folder, tmp_path / "out", "package")


def test_a_cut_off_zip(tmp_path):
    bundle = write_zip(tmp_path / "bundle.zip", GOOD)
    bundle.write_bytes(bundle.read_bytes()[:200])
    with pytest.raises(ghgrp.BundleError, match="zip cannot be read"):
        ghgrp.generate(bundle, tmp_path / "out", "package")


def test_a_zip_that_unpacks_past_the_limit(tmp_path):
    padded = xsd(PLAIN) + " " * _bundle.MAX_BUNDLE_BYTES
    bundle = write_zip(tmp_path / "bundle.zip", {MASTER: padded})
    with pytest.raises(ghgrp.BundleError, match="larger than the limit of 64 MiB"):
        ghgrp.generate(bundle, tmp_path / "out", "package")


def test_exit_statuses(tmp_path, run_cli):
    options = ("--out", tmp_path / "out", "--package", "package")
    assert run_cli("generate", tmp_path / "absent.zip", *options).exit_code == 2
    assert run_cli("generate", tmp_path).exit_code == 2
    assert run_cli("generate", tmp_path, *options[:3], "a-b").exit_code == 2
    broken = run_cli("generate", tmp_path, *options)
    assert (broken.exit_code, "no master schema" in broken.stderr) == (1, True)
    good = run_cli("generate", write_folder(tmp_path / "good", GOOD), *options)
    assert (good.exit_code, "Generating package" in good.stderr) == (0, True)
