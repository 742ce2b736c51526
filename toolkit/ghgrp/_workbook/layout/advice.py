"""What a template says about each column, from the schema and the instructions."""

from collections.abc import Sequence

from ghgrp._rules.guidance import guidance
from ghgrp._schemas.model import Field, Shape
from ghgrp._workbook.grid import Need
from ghgrp._workbook.layout.catalog import Catalog
from ghgrp._workbook.layout.naming import spoken
from ghgrp._workbook.layout.vocabulary import SHORT_UNITS
from ghgrp._workbook.table import Column
from ghgrp_calc import DERIVED_FIELDS

AMOUNTS = ("calculated_value", "measure_value", "value")
_SUBSTITUTION = ("IsSubstitutedIndicator", "NumberofTimesSubstituted")
_SELDOM_ENTERED = (
    *("AddressPostalCodeContext", "CertificationStatement", "DateSubmitted"),
    *("DateTimeReportGenerated", "OverrideIndicator"),
)

Step = tuple[Shape, Field]


def _names(path: Sequence[Step]) -> tuple[str, ...]:
    return tuple(field.name for _, field in path)


def _xml_path(path: Sequence[Step]) -> str:
    return "/".join(field.xml_name for _, field in path)


def _subpart(path: Sequence[Step]) -> str:
    is_below = len(path) > 4 and path[2][1].xml_name == "SubPartInformation"
    return path[3][1].xml_name.removeprefix("SubPart") if is_below else ""


def is_derived(path: Sequence[Step], catalog: Catalog) -> bool:
    below = _names(path)[2:]
    if any(below[:end] in DERIVED_FIELDS for end in range(len(below) + 1)):
        return True
    return catalog.derived.search(_xml_path(path)) is not None


def is_omitted(path: Sequence[Step], year: int, catalog: Catalog) -> bool:
    return guidance(catalog.rulebook, _names(path), year).need == "omit"


def _need(
    path: Sequence[Step], depth: int, year: int, catalog: Catalog
) -> tuple[Need, str]:
    """Whether a row, which is `depth` steps down the path, must have the element."""
    conditions = []
    for end in range(len(path), depth, -1):
        shape, field = path[end - 1]
        advice = guidance(catalog.rulebook, _names(path[:end]), year)
        if advice.need == "conditional":
            conditions.append(advice.condition)
        elif not (
            advice.need == "required"
            or field.role == "text"
            or (field.min_occurs and field.role == "attribute")
            or (field.min_occurs and shape.content.needs(field))
        ):
            return Need.OPTIONAL, "Optional." if _subpart(path) in catalog.known else ""
    if not conditions:
        return Need.REQUIRED, "Required."
    text = " and ".join(dict.fromkeys(reversed(conditions)))
    return Need.OPTIONAL, f"Applies when {spoken(text, catalog)}."


def advise(
    column: Column, path: Sequence[Step], depth: int, year: int, catalog: Catalog
) -> None:
    """Set a column's note and drop-down, and whether a template shows it."""
    shape, field = path[-1]
    advice = guidance(catalog.rulebook, _names(path), year)
    allowed = advice.values or column.value.allowed
    column.choices = tuple(v for v in allowed if v.strip() and v not in advice.excluded)
    if column.value.kind == "boolean":
        column.choices = ("true", "false")
    # A unit's type may follow from its subpart's method in some reports only.
    may_follow = field.xml_name == "UnitType" and bool(advice.values)
    column.is_prescribed = advice.is_prescribed or may_follow
    column.is_omitted = any(
        is_omitted(path[:end], year, catalog) for end in range(1, len(path) + 1)
    )
    column.need, note = _need(path, depth, year, catalog)
    is_direct = catalog.direct.search(_xml_path(path)) is not None
    sheets = catalog.of(_subpart(path))
    is_flag = field.xml_name in _SUBSTITUTION and sheets.fills_flags
    if is_direct:
        column.need = Need.OPTIONAL
        note = (
            "Worked out from the monthly or period inputs. Fill in only without them."
        )
    elif may_follow:
        column.need, note = Need.OPTIONAL, "Needed only if the method leaves it open."
    elif is_derived(path, catalog):
        column.need, note = Need.DERIVED, "Worked out by the build."
    elif is_flag:
        column.need = Need.OPTIONAL
        note += " Beside a measured input, blank means no substitution."
    column.is_result = is_direct or column.need is Need.DERIVED or is_flag
    several = "Separate several with semicolons." if field.is_list else ""
    meaning = field.doc if field.name not in AMOUNTS else path[-2][1].doc
    meaning = catalog.notes.get(column.key, meaning)
    if is_flag and column.holds_number:
        counts = (sheets.counts.get(step.xml_name) for _, step in path)
        meaning = next(filter(None, counts), meaning)
    column.note = " ".join(filter(None, (note.strip(), several, meaning[:300])))
    has_amount = any(name in shape.by_name for name in AMOUNTS)
    is_spare = advice.need == "optional" and _subpart(path) in catalog.known
    column.in_template = not (
        column.is_omitted
        or advice.is_prescribed
        or column.need is Need.DERIVED
        or field.xml_name in _SELDOM_ENTERED
        or (is_spare and field.xml_name in _SUBSTITUTION)
        or (is_spare and field.role == "attribute" and not has_amount)
    )


def unit_of(column: Column, catalog: Catalog) -> str:
    """The unit that a heading states: the one that nobody has to enter."""
    units = [u for c in column.unit_columns if c.is_prescribed for u in c.choices]
    units += filter(None, map(catalog.implied_units.get, column.key.split("/")))
    return " or ".join(sorted(SHORT_UNITS.get(unit, unit) for unit in units))
