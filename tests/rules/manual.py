"""Writes the rule list of docs/rules.md: `python -m tests.rules.manual`."""

import re
from collections import defaultdict
from pathlib import Path

from ghgrp._rules.requirements import Inside, OneOf
from ghgrp._rules.rule import ALL_YEARS
from ghgrp._rules.vocabulary import UNIT
from ghgrp._subparts import rulebook

VALUE = "(value)"
DOCS = Path(__file__).resolve().parents[2] / "docs"
MARK = "<!-- Generated from the rules: everything below. -->\n"


def rule_list():
    yield "| Code | Severity | Years | Rule | Source |\n|---|---|---|---|---|"
    for rule in rulebook().rules:
        yield f"| `{rule.code}` | {rule.severity} | {rule.years} | {rule.summary} | {rule.source} |"


def phrases(row, subject=""):
    """Each requirement, with the child that it is about."""
    for item in row:
        if isinstance(item, Inside):
            yield from phrases(item.row, item.element or VALUE)
        elif item.rule is UNIT:
            yield from [("", f"in {item}")] if isinstance(item, OneOf) else ()
        elif subject != VALUE or str(item) != "required":
            years = "" if item.years == ALL_YEARS else f" ({item.years})"
            yield subject.replace(VALUE, ""), f"{item}{years}"


def described(row):
    by_subject = defaultdict(list)
    for subject, phrase in dict.fromkeys(phrases(row)):
        by_subject[subject].append(phrase)
    subjects = defaultdict(list)
    for subject, found in by_subject.items():
        text = re.sub(r"only (when .+), required \1", r"exactly \1", ", ".join(found))
        subjects[text, bool(subject)].append(f"`{subject}` " if subject else "")
    return "; ".join(
        f"{', '.join(names).replace(' ,', ',')}{text}"
        for (text, _), names in subjects.items()
    )


def element_tables():
    for table in rulebook().tables:
        title = f"`{table.pattern}`" if table.pattern else "Anywhere"
        yield f"\n**{title}** ({table.source})\n"
        elements = defaultdict(list)
        for element, row in table.rows.items():
            elements[described(row)].append(f"`{element}`")
        for text, names in elements.items():
            yield f"- {', '.join(names)}: {text}"


def pages():
    """Each page's text as it should be."""
    for name, lines in (("rules.md", rule_list()), ("elements.md", element_tables())):
        written = (DOCS / name).read_text(encoding="utf-8").partition(MARK)[0]
        yield DOCS / name, written + MARK + "\n" + "\n".join(lines).lstrip() + "\n"


if __name__ == "__main__":
    for path, text in pages():
        path.write_text(text, encoding="utf-8", newline="\n")
