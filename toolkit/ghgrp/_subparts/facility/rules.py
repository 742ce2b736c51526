"""The facility's own details, around the subparts."""

from collections.abc import Iterator
from decimal import Decimal

from ghgrp._rules.conditions import Condition
from ghgrp._rules.node import Node
from ghgrp._rules.requirements import Filled, Row, year_of_dates
from ghgrp._rules.rule import Fault, Rule
from ghgrp._rules.table import Table
from ghgrp._rules.vocabulary import (
    DATE_YEAR,
    IN_YEAR,
    NET_CO2_TONS,
    NOT_EMPTY,
    PERCENT,
    REQUIRED,
    inside,
    required,
)
from ghgrp._rules.wording import figure
from ghgrp._subparts.common.periods import dates_in_order
from ghgrp_calc._surface import FIRST_YEAR, held

FACILITY_DETAILS = Rule(
    "facility-details",
    "The report gives the address, NAICS code, parent companies, cogeneration flag, and any best available monitoring methods.",
    "98.3(c)(1), (4)(v), (10), (11)",
    "warning",
)


def _sides(facility: Node) -> set[str]:
    """The facility totals that the report's subparts count in."""
    information = facility.get("SubPartInformation")
    return {each.side or "neither" for each in held(information, {})}


def _is_private(company: Node) -> bool | None:
    name = company.text("ParentCompanyLegalName")
    if name is None:
        return None
    return name.casefold().replace(".", "") != "us government"


def _expected(when: Condition | None = None) -> Row:
    return required(when, FACILITY_DETAILS) if when else required(rule=FACILITY_DETAILS)


_EMITS = Condition(
    "the report has a direct emitter's subpart",
    lambda facility: bool(facility.once(_sides) & {"direct", "unknown"}),
)
_SUPPLIES = Condition(
    "the report has a supplier's subpart",
    lambda facility: "supplier" in facility.once(_sides),
)
_PRIVATE = Condition("the parent is not 'U.S. Government'", _is_private)

TABLES = (
    Table("FacilitySiteInformation", "98.3(c)(2)", StartDate=IN_YEAR, EndDate=IN_YEAR),
    Table(
        "FacilitySiteDetails",
        "98.3(c)",
        FacilitySite=inside("FacilitySiteIdentifier", REQUIRED)
        + inside("FacilitySiteName", REQUIRED),
        LocationAddress=(
            *_expected(),
            Filled(rule=FACILITY_DETAILS, hint="Fill it in"),
        ),
        AdditionalNAICSCodes=NOT_EMPTY,
        OwnerOperatorDetails=NOT_EMPTY,
        CogenerationUnitEmissionsIndicator=_expected(_EMITS),
        PrimaryNAICSCode=_expected(),
        ParentCompanyDetails=_expected() + inside("ParentCompany", _expected()),
    ),
    Table(
        "ParentCompany",
        "98.3(c)(11)",
        ParentCompanyLegalName=_expected(),
        StreetAddress=_expected(_PRIVATE),
        City=_expected(_PRIVATE),
        State=_expected(_PRIVATE),
        Zip=_expected(_PRIVATE),
        PercentOwnershipInterest=_expected(_PRIVATE) + PERCENT,
    ),
    Table(
        "FacilitySiteDetails",
        "D Table 11, G Table 14, S Table 15, X Table 22, PP Table 17",
        TotalNonBiogenicCO2eFacilitySubpartsCtoJJ=required(_EMITS) + NET_CO2_TONS,
        TotalBiogenicCO2FacilitySubpartsCtoJJ=required(_EMITS) + NET_CO2_TONS,
        TotalCO2eSupplierSubpartsKKtoPP=required(_SUPPLIES) + NET_CO2_TONS,
    ),
)


@Rule(
    "one-facility",
    "A file holds one facility or supplier.",
    "Introduction to each instruction",
).at("FacilitySiteInformation")
def one_facility(facility: Node) -> Iterator[Fault]:
    facilities = facility.above("GHG").get("FacilitySiteInformation")
    if len(facilities) > 1 and facility.obj is facilities[1]:
        yield Fault(
            facility,
            f"The report holds {len(facilities)} FacilitySiteInformation elements, but "
            "e-GGRT takes one facility a file. Give each a file of its own.",
        )


@Rule(
    "no-subpart",
    "A report has at least one subpart.",
    "Introduction to each instruction",
).at("FacilitySiteDetails")
def no_subpart(facility: Node) -> Iterator[Fault]:
    if not facility.once(_sides) and not facility.is_damaged("SubPartInformation"):
        yield Fault(
            facility,
            "The report has no subpart. Add every subpart that applies to the facility "
            "under SubPartInformation.",
            element="SubPartInformation",
        )


@Rule("reporting-year", "Reporting began with 2010.", "98.3(b)").at(
    "FacilitySiteInformation"
)
def reporting_year(facility: Node) -> Iterator[Fault]:
    year = facility.run.year
    if year is not None and year < FIRST_YEAR:
        yield Fault(
            facility,
            f"ReportingYear is {year}, but the program's first year is {FIRST_YEAR}. "
            "Give the calendar year of the emissions.",
            element="ReportingYear",
        )


@DATE_YEAR.at("FacilitySiteInformation")
def year_of_report(facility: Node) -> Iterator[Fault]:
    year, dated = facility.run.year, year_of_dates(facility)
    if year is not None and dated is not None and year != dated:
        yield Fault(
            facility,
            f"ReportingYear is {year}, but StartDate and EndDate lie in {dated}. Correct "
            f"ReportingYear, or move these and every other date of {dated} to {year}.",
            element="ReportingYear",
        )


DATE_ORDER = dates_in_order("FacilitySiteInformation", "98.3(c)(2)")


@Rule(
    "ownership-total", "Parent companies own at most 100% together.", "98.3(c)(11)"
).at("ParentCompanyDetails")
def ownership_total(parents: Node) -> Iterator[Fault]:
    shares = [
        p.number("PercentOwnershipInterest") for p in parents.each("ParentCompany")
    ]
    known = [share for share in shares if share is not None]
    total = sum(known, Decimal(0))
    # A share above 100 has a finding of its own.
    if total > 100 >= max(known, default=0):
        yield Fault(
            parents,
            f"The parent companies' ownership adds up to {figure(total)}%. Correct "
            "PercentOwnershipInterest so that the sum is at most 100.",
            stated=total,
            expected=Decimal(100),
        )
