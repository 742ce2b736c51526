"""Input columns, and their notes, that several subparts share."""

from ghgrp._workbook.layout.inputs import number_column

# The first year that EPA's schema is known to ask for the annual averages of G and S.
AVERAGES_FROM = 2019

IDLE = "Enter 0 for an idle month."
GAP = "Leave a missed sample blank: it is substituted as the rule says."
CARBON = number_column(
    "Carbon content",
    "kg C per kg or per gallon",
    f"Per gallon for a liquid measured in gallons, otherwise per kg. {GAP}",
    never_zero=True,
)
