"""The manual's Python examples pass `mypy --strict`."""

import re
import subprocess
import sys

from tests.test_docs import PAGES, steps_of


def program_of(page):
    """A page's examples, each on the lines that it has there."""
    lines = []
    for step in steps_of(page.read_text("utf-8")):
        if step.shown is None:
            lines += [""] * (step.line - 1 - len(lines)) + step.source.splitlines()
    return "\n".join(lines)


def test_the_examples_pass_mypy(tmp_path):
    for page in PAGES:
        (tmp_path / f"{page.stem}_md.py").write_text(program_of(page), "utf-8")
    (tmp_path / "wrong_md.py").write_text("import ghgrp\nghgrp.raed")
    command = [sys.executable, "-m", "mypy", "--strict", "--follow-imports=silent"]
    result = subprocess.run(
        [*command, *tmp_path.iterdir()], capture_output=True, text=True
    )
    faulty = set(re.findall(r"(\w+)_md\.py:\d+: error", result.stdout))
    assert faulty == {"wrong"}, result.stdout
