# Written by `ghgrp generate`. To change it, change the schema and generate again.
"""Built-in bindings: one package for each reporting year, such as `ry2024`."""

YEARS = (
    2010,
    2011,
    2012,
    2013,
    2014,
    2015,
    2016,
    2017,
    2018,
    2019,
    2020,
    2021,
    2022,
    2023,
    2024,
)
