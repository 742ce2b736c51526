"""Reports to upgrade, and what they hold."""

from lxml import etree

from tests.generator.diff.bundles import NAMESPACE


def report(subparts="", *, first="", site="", last=""):
    """The smallest report. `subparts` is on line 7."""
    return f"""<GHG xmlns="{NAMESPACE}"><FacilitySiteInformation>
        {first}<ReportingYear>2020</ReportingYear>
        <FacilitySiteDetails><FacilitySite>
          <FacilitySiteIdentifier>500001</FacilitySiteIdentifier>
          <FacilitySiteName>Example Works</FacilitySiteName>
        </FacilitySite>{site}<SubPartInformation>
        {subparts}
        </SubPartInformation></FacilitySiteDetails>
        {last}<StartDate>2020-01-01</StartDate><EndDate>2020-12-31</EndDate>
        </FacilitySiteInformation></GHG>"""


def contents(source, without=()):
    """Every element's name, attributes and text, in order."""
    tree = etree.parse(source, etree.XMLParser(remove_comments=True))
    return [
        (name, dict(node.attrib), "" if len(node) else node.text or "")
        for node in tree.iter()
        if (name := etree.QName(node).localname) not in without
    ]
