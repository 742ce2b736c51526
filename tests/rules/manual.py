"""Writes the rule list of docs/rules.md: `python -m tests.rules.manual`."""

from pathlib import Path

from ghgrp._rules.rule import ALL_YEARS
from ghgrp._subparts import rulebook

PAGE = Path(__file__).resolve().parents[2] / "docs" / "rules.md"
MARK = "<!-- Generated from the rules: everything below. -->\n"


def rule_list():
    for severity in "error", "warning":
        yield f"\n### {severity.capitalize()}s\n\n|Code|Rule|Source|\n|---|---|---|"
        for rule in rulebook().rules:
            years = "" if rule.years == ALL_YEARS else f" Years: {rule.years}."
            if rule.severity == severity:
                yield f"|`{rule.code}`|{rule.summary}{years}|{rule.source}|"


def page():
    """The page's text as it should be."""
    written = PAGE.read_text(encoding="utf-8").partition(MARK)[0]
    return written + MARK + "\n".join(rule_list()) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
