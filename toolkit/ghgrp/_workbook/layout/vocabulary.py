"""How names and units are spelt in headings. It is part of the workbook format."""

# Words of an element's name that keep their capitals, or are spelt as one.
SPELLINGS = {
    word.lower(): word
    for word in (
        *("BAMM", "CAS", "CEMS", "CH4", "CO2", "CO2e", "CaO", "GHG", "HHV", "ID"),
        *("LNG", "MgO", "N2O", "NAICS", "SSM", "TiO2"),
    )
}
JOINED = {
    "by product": "byproduct",
    "down stream": "downstream",
    "feed stock": "feedstock",
    "gh gas": "gas",
    "petro chemical": "petrochemical",
    "up stream": "upstream",
    "waste water": "wastewater",
}

SHORT_UNITS = {
    "Gallons": "gallons",
    "Kilograms": "kg",
    "Metric Tons": "metric tons",
    "Short Tons": "short tons",
    "Standard Cubic Meters": "standard cubic meters",
    "decimal fraction": "fraction",
    "fraction (number between 0 and 1)": "fraction",
    "mton/scm": "metric tons per standard cubic meter",
    "percent by volume or mole": "percent",
}

# Headings of a column that is the user's own.
OWN_NOTES = {"note", "notes", "comment", "comments", "remarks"}
