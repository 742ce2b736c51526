"""Run the equations whose inputs a workbook holds and a report does not.

They work on rows, and put their results where a figure could also have been typed.
"""

from ghgrp_calc._figure import calculation

from .._reading import Book
from . import ammonia, flares, lime, petrochemicals
from .worksheet import Worksheet


def run(book: Book, work: Worksheet) -> None:
    with calculation():
        if form := book.subparts.get("G"):
            for unit in form.rows("G Units"):
                ammonia.unit_co2(unit, work)
        if form := book.subparts.get("S"):
            lime.process_co2(form, work)
        if form := book.subparts.get("X"):
            for unit in form.rows("X Mass balance units"):
                petrochemicals.unit_co2(unit, work)
            for flare in form.rows("X Flares"):
                flares.emissions(flare, work)
