"""Stock xsdata, as the reference for our reader and writer."""

import warnings

from xsdata.exceptions import ConverterWarning
from xsdata.formats.dataclass.context import XmlContext
from xsdata.formats.dataclass.parsers import XmlParser
from xsdata.formats.dataclass.serializers import XmlSerializer

_CONTEXT = XmlContext()


def loads(xml, bindings):
    with warnings.catch_warnings():
        # It then leaves a str in the field, which any comparison shows.
        warnings.simplefilter("ignore", ConverterWarning)
        return XmlParser(context=_CONTEXT).from_bytes(xml, bindings.GHG)


def dumps(report):
    return XmlSerializer(context=_CONTEXT).render(report).encode()
