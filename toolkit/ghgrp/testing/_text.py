"""Text: free, matching a pattern, or of one of XML Schema's rarer types."""

import base64
import re
from collections.abc import Mapping

from elementpath.regex import translate_pattern
from hypothesis import strategies as st
from hypothesis.errors import InvalidArgument

from ghgrp._schemas.model import Value

_NOT_XML = "".join(map(chr, [*range(9), 11, 12, *range(14, 32), 0xFFFE, 0xFFFF]))
_CHARACTERS = st.characters(codec="utf-8", exclude_characters=_NOT_XML)
# Validators know different editions of Unicode, and agree on the classes of these.
_SETTLED = "".join(map(chr, range(32, 127))) + "\t\n\réÖßñΩж漢"
_DRAWN_LENGTH = 12
_LONGEST = 1000
_AWKWARD = (
    "Boiler 1",
    "A&B <Co>",
    "&amp; &#65; &x;",
    "]]>",
    "<![CDATA[x]]><!--c--><?p?>",
    "\"double\" 'single' \\n",
    " padded ",
    " ",
    "two  spaces\tand a tab",
    "one\ntwo\r\nthree\rfour\n",
    "\x85\u2028\xa0\ufeff",
    "Émile Müller, CO₂",
    "e\u0301 漢字 עברית 🏭",
    "=1+1",
    "007",
    "1E3",
    "None",
    "xsi:nil xsi:type",
)
# Some validators take any Unicode space for one of XML's.
_UNFIT = {"replace": r"[^\S ]", "collapse": r"[^\S ]|^ | \Z|(?<= ) "}
_MONTH, _DAY = "(0[1-9]|1[0-2])", "(0[1-9]|1[0-9]|2[0-8])"
_RARE_FORMS = {
    "duration": r"-?P[0-9]{1,2}Y([0-9]M)?([0-9]{1,2}D)?(T[0-9]H([0-9]M)?([0-9]S)?)?",
    "gYearMonth": f"20[0-9]{{2}}-{_MONTH}",
    "gMonthDay": f"--{_MONTH}-{_DAY}",
    "gMonth": f"--{_MONTH}",
    "gDay": f"---{_DAY}",
    "language": "[a-z]{2}(-[A-Z]{2})?",
}


def strings(facets: Mapping[str, str], may_be_empty: bool) -> st.SearchStrategy[str]:
    least, most = lengths(facets, int(not may_be_empty))
    unfit = _UNFIT.get(facets.get("white_space", ""))

    def fitted(text: str) -> str:
        text = text[:most].ljust(least, "x")
        return re.sub(unfit, "_", text) if unfit else text

    awkward = st.sampled_from([*_AWKWARD, "é" * min(most, _LONGEST)])
    return (st.text(_CHARACTERS, max_size=_DRAWN_LENGTH) | awkward).map(fitted)


def patterned(value: Value) -> st.SearchStrategy[str]:
    """Text that matches one pattern of a chain, cut or drawn out to an allowed length."""
    texts = st.one_of([*map(_matching, reversed(value.patterns))])
    if value.kind != "string":
        return texts
    least, most = lengths(value.facets, 0)
    return texts.map(lambda text: text[:most].ljust(least, text[-1:] or "x"))


def _matching(pattern: str) -> st.SearchStrategy[str]:
    regex = translate_pattern(
        pattern, back_references=False, lazy_quantifiers=False, anchors=False
    )
    narrow = st.from_regex(regex, fullmatch=True, alphabet=_SETTLED + pattern)
    try:
        narrow.validate()
    except InvalidArgument:  # it asks for other letters
        return st.from_regex(regex, fullmatch=True, alphabet=_CHARACTERS)
    return narrow


def of_rare_kind(value: Value) -> st.SearchStrategy[str]:
    if value.kind in _RARE_FORMS:
        return _matching(_RARE_FORMS[value.kind])
    least, most = lengths(value.facets, 1)
    most = min(most, least + _DRAWN_LENGTH)
    if value.kind.endswith("Binary"):  # their lengths count octets
        encode = base64.b16encode if value.kind == "hexBinary" else base64.b64encode
        return st.binary(min_size=least, max_size=most).map(encode).map(bytes.decode)
    return st.text("abcXYZ_é", min_size=least, max_size=most)  # a name, token or URI


def lengths(facets: Mapping[str, str], least: int) -> tuple[int, int]:
    least = max(least, int(facets.get("length", facets.get("min_length", 0))))
    most = int(facets.get("length", facets.get("max_length", least + _LONGEST)))
    return min(least, most), most
