import pytest

pytest.register_assert_rewrite("tests.properties.laws", "tests.properties.runs")
