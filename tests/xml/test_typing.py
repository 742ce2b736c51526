"""What mypy accepts and rejects in a user's program."""

import re
import subprocess
import sys

PROGRAM = """\
import datetime
from decimal import Decimal
from typing import assert_type

import ghgrp
from ghgrp_bindings import ry2024
from ghgrp_bindings.ry2024 import CalculatedMass, FuelType

report = ghgrp.read("report.xml", ry2024)
assert_type(report, ry2024.GHG)
assert_type(ghgrp.check(report), list[ghgrp.Finding])
parts = report.facility_site_information[0].facility_site_details.sub_part_information
assert parts is not None
assert_type(parts.sub_part_d, ry2024.SubPartD | None)
CalculatedMass(calculated_value=Decimal(1))
ry2024.ElectricityFuelDetails(fuel_type=FuelType.LIGNITE)
assert report.facility_site_information[0].start_date == datetime.date(2024, 1, 1)

def kind(fuel: ry2024.SubPartD.UnitDDetails.ElectricityFuelDetails) -> None:
    assert_type(fuel, ry2024.ElectricityFuelDetails)
    assert_type(ry2024.SubPartD.UnitDDetails.ElectricityFuelDetails.FuelType("x"), FuelType)

ry2024.SubPartD.ElectricityFuelDetails  # rejected
CalculatedMass(calculated_value=1.5)  # rejected
CalculatedMass(Decimal(1))  # rejected
ry2024.ElectricityFuelDetails(fuel_type="lignite")  # rejected
ry2024.UnitDDetails()  # rejected
ry2024.SubpartD  # rejected
parts.sub_part_d.unit_d_details  # rejected
ghgrp.loads("<GHG/>")  # rejected
ghgrp.raed  # rejected
"""


def test_mypy_rejects_exactly_the_wrong_lines(tmp_path):
    (tmp_path / "program.py").write_text(PROGRAM)
    command = [sys.executable, "-m", "mypy", "--strict", "--follow-imports=silent"]
    result = subprocess.run(
        [*command, tmp_path / "program.py"], capture_output=True, text=True
    )
    rejected = set(map(int, re.findall(r"program\.py:(\d+): error", result.stdout)))
    lines = enumerate(PROGRAM.splitlines(), 1)
    assert rejected == {n for n, line in lines if "# rejected" in line}, result.stdout
