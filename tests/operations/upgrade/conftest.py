import pytest
from lxml import etree

import ghgrp
from ghgrp_bindings import ry2024
from tests.operations.upgrade.reports import contents
from tests.schemas.bundles import compiled


@pytest.fixture
def upgrade(tmp_path):
    """Upgrade a text. The result must be valid, and a second upgrade change nothing."""
    source, output, again = (tmp_path / f"{n}.xml" for n in ("in", "out", "again"))

    def run(text, bindings=None, **options):
        source.write_text(text, "utf-8")
        output.unlink(missing_ok=True)
        try:
            changes = ghgrp.upgrade(source, output, bindings=bindings, **options)
        except ghgrp.ReportError:
            assert not output.exists()
            raise
        compiled((bindings or ry2024).SCHEMA_PATH).assertValid(etree.parse(output))
        assert ghgrp.upgrade(output, again, bindings=bindings) == []
        assert again.read_bytes() == output.read_bytes()
        return changes, contents(output)

    return run


@pytest.fixture
def refusal(upgrade):
    def run(*arguments, **options):
        with pytest.raises(ghgrp.ReportError) as caught:
            upgrade(*arguments, **options)
        return str(caught.value)

    return run
