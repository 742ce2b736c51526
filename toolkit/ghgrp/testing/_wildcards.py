"""Elements that pass through, in the one form that the reader gives them."""

from hypothesis import strategies as st
from xsdata.formats.dataclass.models.generics import AnyElement

from ghgrp._base.memo import memoized
from ghgrp._schemas.model import Field
from ghgrp.testing._text import strings

_OTHER = "urn:example:other"
_TEXTS = strings({}, may_be_empty=True)
_ATTRIBUTES = st.dictionaries(
    st.sampled_from(("massUOM", f"{{{_OTHER}}}note")), _TEXTS, max_size=2
)
# Between children, blank text is only indentation.
_MIXED = st.just("") | _TEXTS.map("text {}".format)


@memoized
def any_elements(wildcard: Field) -> st.SearchStrategy[AnyElement]:
    """Their names are not e-GGRT's, since a validator would check a name it knows."""
    spaces = [
        f"{{{space}}}" * bool(space) for space in wildcard.open_namespaces(_OTHER)
    ]
    if not spaces:
        return st.nothing()
    names = st.sampled_from(
        [*(f"{one}Extra" for one in spaces), f"{spaces[0]}Étude-2.b"]
    )
    leaves = st.builds(AnyElement, names, _TEXTS, attributes=_ATTRIBUTES)

    def parents(
        children: st.SearchStrategy[AnyElement],
    ) -> st.SearchStrategy[AnyElement]:
        some = st.lists(st.builds(_followed, children, _MIXED), min_size=1, max_size=2)
        return st.builds(AnyElement, names, _MIXED, children=some)

    return leaves | parents(leaves | parents(leaves))


def _followed(element: AnyElement, text: str) -> AnyElement:
    element.tail = text or None
    return element
