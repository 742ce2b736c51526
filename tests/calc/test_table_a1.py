"""Table A-1: every gas and group default, in every year."""

import csv
import subprocess
import sys
import warnings
from decimal import Decimal

import pytest

import ghgrp_calc as calc

# Reported data and EPA's pages confirm these, whatever the table's sources were.
CONFIRMED = {"Carbon dioxide", "Methane", "Nitrous oxide"}


def looked_up(gas, year):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        return calc.warming_potential(gas, year), bool(caught)


def test_every_row_of_the_table(shared):
    with (shared / "part98" / "table_a1.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    assert len(rows) > 500
    for row in rows:
        first, dash, last = row["reporting_years"].partition("-")
        names = {row["name"], *filter(None, row["schema_names"].split(" | "))}
        for year in (int(first), int(last or (2025 if dash else first))):
            is_read = row["basis"] == "read" or row["name"] in CONFIRMED
            is_read |= (row["name"], year) == ("Sulfur hexafluoride", 2013)
            for name in names:
                expected = Decimal(row["gwp"]), not is_read
                assert looked_up(name, year) == expected, (name, year)


def test_a_gas_takes_its_groups_default_until_it_is_listed():
    assert looked_up("FC-70", 2024) == (7260, False)
    assert looked_up("FC-70", 2023) == (10000, True)
    for gas, year in (("FC-70", 2013), ("HFC-227ca", 2013), ("CFC-1112", 2023)):
        with pytest.raises(calc.CalculationError, match=f"Table A-1 for {year}, got"):
            calc.warming_potential(gas, year)


def test_names():
    assert calc.co2e(metric_tons={"hfc 134A": 10, "NF3": 1}, year=2023).rounded == 31500
    with pytest.raises(calc.CalculationError, match="did you mean 'HFC-134a'"):
        calc.warming_potential("HFK-134a", 2023)


def test_the_table_is_loaded_only_for_a_fluorinated_gas():
    script = (
        "import sys, ghgrp_calc as c; c.warming_potential('CH4', 2024);"
        "print(any('fluorinated' in name for name in sys.modules))"
    )
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert run.stdout == "False\n"
