"""Every departure from the plain naming rule, in one place.

Changing an entry renames public fields or enum members.
"""

# Spellings whose capitals do not mark their words.
WORDS = {
    "CAO": "cao",
    "CaO": "cao",
    "CEMSAA": "cems_aa",
    "CEMSY": "cems_y",
    "CEMSnon": "cems_non",
    "CO2e": "co2e",
    "Cto": "c_to",
    "FGHGor": "fghg_or",
    "FGHGs": "fghgs",
    "GHGas": "gh_gas",
    "KKto": "kk_to",
    "LNGfor": "lng_for",
    "MGO": "mgo",
    "MgO": "mgo",
    "N2O": "n2o",
    "OOOOa": "ooooa",
    "TDch4": "td_ch4",
    "TDco2": "td_co2",
    "TiO2": "tio2",
    "USbased": "us_based",
    "YCEMS": "y_cems",
    "carboncontent": "carbon_content",
}

# EPA glues a small word to the one before it: "Massof", "Usedto".
GLUED = {
    "by": "affected calculated",
    "for": "basis capacity captured correction determination measure method "
    "standard storage type used year",
    "from": "coke emission emitted gas",
    "in": "carbon content emission oxide",
    "of": "amount area capacity concentration consumption content date density "
    "description determination factor flow fraction frequency hours mass method "
    "name num number out production quantity standard throughput title units "
    "volume weight",
    "or": "kiln mass name sold volume well zip",
    "to": "delivered fed method quantity recycled type used",
}

# Signs that tell two allowed values apart, so an enum member spells them out.
SIGNS = {
    "%": "percent",
    "&": "and",
    "+": "plus",
    "<": "lt",
    "<=": "le",
    "=": "eq",
    ">": "gt",
    ">=": "ge",
    "\N{GREATER-THAN OR EQUAL TO}": "ge",
    "\N{LESS-THAN OR EQUAL TO}": "le",
}

# Names that generated modules use themselves.
RESERVED_FIELDS = frozenset(
    {"bool", "dataclass", "dict", "field", "int", "list", "object", "self", "str"}
)
RESERVED_CLASSES = frozenset(
    {"Decimal", "Meta", "StrEnum", "XmlDate", "XmlDateTime", "XmlPeriod", "XmlTime"}
    | {"BINDINGS_FORMAT", "SCHEMA_DIGEST", "SCHEMA_PATH", "SCHEMA_VERSION"}
    | {"TYPE_CHECKING", "TypeAlias"}
)
