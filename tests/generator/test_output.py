"""What the generator does to the folder it writes into."""

import shutil
from pathlib import Path

import pytest

import ghgrp
from tests.small_bundles import MASTER, element, files_of, root, write_folder, xsd

WITH_SUBPART = root(element("SubPartD", "D")) + '<xs:complexType name="D"/>'


@pytest.fixture
def bundle(tmp_path):
    return write_folder(tmp_path / "bundle", {MASTER: xsd(WITH_SUBPART)})


def test_neighbours_stay_and_stale_modules_go(tmp_path, bundle):
    out = write_folder(tmp_path / "out", {"mine.py": "import os;x=( 1 )"})
    folder = ghgrp.generate(bundle, out, "package")
    assert (folder / "subpart_d.py").exists()
    write_folder(bundle, {MASTER: xsd(root(element("Name")))})
    ghgrp.generate(bundle, out, "package")
    assert not (folder / "subpart_d.py").exists()
    assert sorted(path.name for path in out.iterdir()) == ["mine.py", "package"]
    assert (out / "mine.py").read_text() == "import os;x=( 1 )"


@pytest.mark.parametrize("generated_first", [False, True])
def test_files_it_did_not_write_are_never_replaced(tmp_path, bundle, generated_first):
    if generated_first:
        ghgrp.generate(bundle, tmp_path, "package")
    folder = write_folder(tmp_path / "package", {"notes.py": "mine"})
    before = files_of(folder)
    with pytest.raises(ghgrp.BundleError, match=r"did not write \(notes.py\)"):
        ghgrp.generate(bundle, tmp_path, "package")
    assert files_of(folder) == before


@pytest.mark.parametrize("name", ["epa-15", "class", "../up", "", "15"])
def test_a_name_that_cannot_be_imported(tmp_path, bundle, name):
    with pytest.raises(ghgrp.BundleError, match="cannot be imported"):
        ghgrp.generate(bundle, tmp_path / "out", name)


def test_an_interrupted_swap_puts_the_old_package_back(tmp_path, bundle, monkeypatch):
    out = tmp_path / "out"
    ghgrp.generate(bundle, out, "package")
    before = files_of(out)
    write_folder(bundle, {MASTER: xsd(root(element("Name")))})
    rename = Path.rename

    def interrupted(path, target):
        if path.name.endswith(".new"):
            raise KeyboardInterrupt
        return rename(path, target)

    monkeypatch.setattr(Path, "rename", interrupted)
    monkeypatch.setattr("ghgrp_generator._swap._exchanged", lambda *_: False)
    with pytest.raises(KeyboardInterrupt):
        ghgrp.generate(bundle, out, "package")
    assert files_of(out) == before


def test_the_folder_keeps_its_mode(tmp_path, bundle):
    folder = ghgrp.generate(bundle, tmp_path, "package")
    folder.chmod(0o700)
    mode = folder.stat().st_mode
    assert ghgrp.generate(bundle, tmp_path, "package").stat().st_mode == mode


def test_a_folder_in_use_or_read_only_is_left(tmp_path, bundle, monkeypatch):
    folder = ghgrp.generate(bundle, tmp_path, "package")
    (folder / "facility.py").chmod(0o444)
    with pytest.raises(PermissionError, match="read-only"):
        ghgrp.generate(bundle, tmp_path, "package")
    monkeypatch.chdir(folder)
    with pytest.raises(OSError, match="from a folder outside it"):
        ghgrp.generate(bundle, "..", "package")


def test_progress_runs_to_its_end(tmp_path, bundle):
    steps = []
    ghgrp.generate(bundle, tmp_path, "package", progress=lambda *s: steps.append(s))
    assert len(steps) > 2
    assert steps[-1][1] == steps[-1][2]


def test_drift_is_found_and_mended(tmp_path, bundle, run_cli, monkeypatch):
    checkout = tmp_path / "checkout"
    shutil.copytree(bundle, checkout / "schemas")
    years = f'[years]\n2023 = "{MASTER}"\n2024 = "{MASTER}"\n'
    write_folder(checkout, {"schemas/years.toml": years})
    monkeypatch.chdir(checkout)
    assert run_cli("generate", "--check").exit_code == 1
    assert run_cli("generate").exit_code == 0
    assert run_cli("generate", "--check").exit_code == 0

    edited = checkout / "generated/ghgrp_bindings/ry2024/facility.py"
    edited.write_text(edited.read_text() + "# edited\n")
    result = run_cli("generate", "--check")
    assert (result.exit_code, "ry2024/facility.py" in result.stdout) == (1, True)
    assert edited.read_text().endswith("# edited\n")
    assert run_cli("generate", "--check", "--year", 2023).exit_code == 0
    assert run_cli("generate").exit_code == 0
    assert run_cli("generate", "--check").exit_code == 0

    write_folder(checkout, {f"schemas/{MASTER}": xsd(root(element("Name")))})
    assert run_cli("generate", "--check").exit_code == 1
