"""The built-in bundles, loaded by two validators that are not ours."""

import tomllib
from functools import cache
from pathlib import Path

import xmlschema
from lxml import etree

SCHEMAS = Path(__file__).resolve().parents[2] / "schemas"
NAMESPACE = "http://www.ccdsupport.com/schema/ghg"

_TABLE = tomllib.loads((SCHEMAS / "years.toml").read_text("utf-8"))["years"]
MASTERS = {int(year): SCHEMAS / name for year, name in _TABLE.items()}
FIRST_YEARS = [year for year in MASTERS if MASTERS[year] != MASTERS.get(year - 1)]


@cache
def compiled(master):
    return etree.XMLSchema(file=str(master))


@cache
def components(master):
    return xmlschema.XMLSchema10(master, allow="local")


def passing_through(year=2024):
    """The names of the subparts that a year's bundle does not model."""
    subparts = components(MASTERS[year]).types["SubPartInformation"].content
    elements = subparts.iter_elements()
    return {e.local_name for e in elements if e.type.local_name == "OtherSubpart"}


def accepts(year, document):
    """The verdict of the year's bundle, on which both validators must agree."""
    verdict = compiled(MASTERS[year]).validate(document)
    assert components(MASTERS[year]).is_valid(document) == verdict
    return verdict


def report(subparts="", *, before_year="", before_dates=""):
    """The smallest report around some XML text."""
    return etree.fromstring(f"""
        <GHG xmlns="{NAMESPACE}"><FacilitySiteInformation>
          {before_year}
          <ReportingYear>2020</ReportingYear>
          <FacilitySiteDetails>
            <FacilitySite>
              <FacilitySiteIdentifier>500001</FacilitySiteIdentifier>
              <FacilitySiteName>Example Works</FacilitySiteName>
            </FacilitySite>
            <SubPartInformation>{subparts}</SubPartInformation>
          </FacilitySiteDetails>
          {before_dates}
          <StartDate>2020-01-01</StartDate><EndDate>2020-12-31</EndDate>
        </FacilitySiteInformation></GHG>""")


def nest(path, content=""):
    """`nest("A/B", "x")` is `<A><B>x</B></A>`."""
    for name in reversed(path.split("/")):
        content = f"<{name}>{content}</{name}>"
    return content


def gas(name="Carbon Dioxide", details="", amount="1.0"):
    quantity = nest("GHGasQuantity/CalculatedValue", amount)
    return nest("GHGasInfoDetails", nest("GHGasName", name) + details + quantity)


def subpart(letters, content=""):
    return nest(f"SubPart{letters}", gas() + content)
