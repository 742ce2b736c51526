from tests.rules.manual import pages


def test_the_manual_lists_the_rules_as_they_are():
    for path, text in pages():
        assert (
            path.read_text(encoding="utf-8") == text
        ), "Run python -m tests.rules.manual"
