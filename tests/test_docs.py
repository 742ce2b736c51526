"""Run the examples of README.md and docs/*.md.

A page's `python` blocks share one namespace. In its `console` blocks, each line that
starts with `$ ghgrp` must exit 0 and print what the page shows below it, where `...`
stands for any text. All of a page runs in order, in a folder that holds examples/.
"""

import glob
import re
import shlex
import shutil
import sys
import textwrap
import types
from pathlib import Path
from typing import NamedTuple

import pytest

ROOT = Path(__file__).resolve().parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
EPA_ZIP = "GHG_v15.1.zip"

_FENCE = re.compile(r"^( *)```(\w*)[^\n]*\n(.*?)^\1```$", re.MULTILINE | re.DOTALL)
_PROMPT = re.compile(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)


class Step(NamedTuple):
    line: int
    source: str
    shown: str | None = None  # a command's output; None for Python


def steps_of(text):
    for block in _FENCE.finditer(text):
        line = text.count("\n", 0, block.start(3)) + 1
        body = textwrap.dedent(block[3])
        if block[2] == "python":
            yield Step(line, body)
        elif block[2] == "console":
            for found in _PROMPT.finditer(body):
                if found[1].split()[:1] == ["ghgrp"]:
                    below = body.count("\n", 0, found.start())
                    yield Step(line + below, found[1].replace("\\\n", ""), found[2])


def matches(shown, printed):
    """Whether the words agree: a page may wrap lines and align columns its own way."""
    first, *rest = (" ".join(piece.split()) for piece in shown.split("..."))
    printed = " ".join(printed.split())
    if not rest:
        return printed == first
    pieces = ".*?".join(map(re.escape, [first, *rest]))
    return re.fullmatch(pieces, printed) is not None


def run_command(step, place, run_cli):
    words = shlex.split(step.source, comments=True)[1:]
    target = None
    if words[-2:-1] == [">"]:
        *words, _, target = words
    shell_only = {"|", ">", ">>", "2>", "<", "&&", ";"}.intersection(words)
    assert not shell_only, f"{place}: {shell_only} needs a shell; use an sh block"
    # As in a shell, a pattern that matches nothing stays as it is.
    names = [sorted(glob.glob(word)) or [word] for word in words]  # noqa: PTH207
    result = run_cli(*(name for group in names for name in group))
    said = f"{place}: $ {step.source}\n{result.output}"
    assert result.exit_code == 0, f"{said}exit status {result.exit_code}"
    if target:
        Path(target).write_text(result.stdout, "utf-8")
    printed = result.stderr if target else result.output
    # That notice depends on the cache, not on the page.
    printed = re.sub(r"Generating bindings for .*\n", "", printed)
    if step.shown.strip():
        assert matches(step.shown, printed), f"{said}but the page shows\n{step.shown}"


@pytest.fixture
def run_page(tmp_path, monkeypatch, run_cli, request):
    folder = tmp_path / "scratch"
    shutil.copytree(ROOT / "examples", folder / "examples")
    monkeypatch.chdir(folder)
    monkeypatch.syspath_prepend(folder)
    module = types.ModuleType("page")  # dataclasses look their module up
    monkeypatch.setitem(sys.modules, module.__name__, module)

    def run(page):
        for step in steps_of(page.read_text("utf-8")):
            # Without EPA's files, a page runs up to here and then skips.
            if EPA_ZIP in step.source and not Path(EPA_ZIP).exists():
                shutil.copy(request.getfixturevalue("epa_zip"), EPA_ZIP)
            if step.shown is None:
                source = "\n" * (step.line - 1) + step.source
                exec(compile(source, page, "exec"), vars(module))
            else:
                run_command(step, f"{page.name}:{step.line}", run_cli)

    yield run
    for name, loaded in list(sys.modules.items()):
        if str(vars(loaded).get("__file__")).startswith(str(folder)):
            del sys.modules[name]


@pytest.fixture(scope="session")
def epa_zip(epa_bundle, tmp_path_factory):
    stem = tmp_path_factory.mktemp("epa") / EPA_ZIP.removesuffix(".zip")
    return shutil.make_archive(stem, "zip", epa_bundle.parent, epa_bundle.name)


@pytest.mark.parametrize(
    "page",
    [page for page in PAGES if any(steps_of(page.read_text("utf-8")))],
    ids=lambda page: page.name,
)
def test_page_runs(page, run_page):
    run_page(page)


@pytest.fixture
def run_text(run_page, tmp_path):
    def run(text):
        (tmp_path / "page.md").write_text(textwrap.dedent(text), "utf-8")
        run_page(tmp_path / "page.md")

    return run


def test_runner_takes_blocks_in_order_and_leaves_the_rest(run_text):
    run_text("""
        ```console
        $ pip install something
        $ ghgrp \\
            --version > version.txt
        $ ghgrp --version  # a comment
        ghgrp ...
        ```
        ```sh
        ghgrp no-such-command
        ```
        ```python
        from pathlib import Path
        ```
        1. In a list:
           ```python
           Path("version.txt").rename("moved.txt")
           ```
        """)
    assert Path("moved.txt").read_text("utf-8").startswith("ghgrp ")


@pytest.mark.parametrize(
    ("language", "body", "said"),
    [
        ("python", "assert 1 > 2, 'untrue'", "untrue"),
        ("console", "$ ghgrp no-such-command", "exit status 2"),
        ("console", "$ ghgrp --version\nghgrp", "the page shows"),
        ("console", "$ ghgrp --version\n... no such text ...", "the page shows"),
        ("console", "$ ghgrp --version | head", "needs a shell"),
    ],
)
def test_runner_fails_on_a_wrong_page(run_text, language, body, said):
    with pytest.raises(AssertionError, match=said):
        run_text(f"```{language}\n{body}\n```\n")
