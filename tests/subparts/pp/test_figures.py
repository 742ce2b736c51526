"""Subpart PP from raw inputs. The arithmetic beside each figure is the regulation's."""

from tests.workbook.sheets import (
    plant,
    texts,
    xml_of,
)


def test_subpart_pp():
    book = plant("PP")
    for row, tons in zip(
        book["PP Quarters by mass"], (1000, 2000, 3000, 4001), strict=True
    ):
        row |= {"Mass of stream": tons, "CO2 concentration": "95%"}
    for row in book["PP End uses"]:
        row["Quantity of CO2"] = 9501 if row is book["PP End uses"][0] else 0
    xml = xml_of(book)
    # 10001 x 0.95 = 9500.95, half up
    assert texts(xml, "AnnualMassofCO2/MeasureValue") == ["9501.0"]
    assert texts(xml, "TotalCO2eSupplierSubpartsKKtoPP") == ["9501.0"]
    assert texts(xml, "UnitType") == ["CO2 Flow Meter"]
