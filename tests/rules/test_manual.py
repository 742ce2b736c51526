from tests.rules.manual import PAGE, page


def test_the_manual_lists_the_rules_as_they_are():
    assert PAGE.read_text("utf-8") == page(), "Run python -m tests.rules.manual"
