"""The sheets of the facility, and the words that all subparts share."""

from ghgrp._workbook.layout.catalog import Sheets

SHEETS = Sheets(
    letters="",
    names={
        "OwnerOperator": ("Owners and operators", ""),
        "ParentCompany": ("Parent companies", ""),
    },
    folded=("FacilitySiteInformation",),
    lasting=("PercentOwnershipInterest",),
    passing=(
        "Substitut",
        "SubmittalComment",
        "ChangesDescription",
        "ChangeDates",
        "BestAvailable",
    ),
    wrappers=(
        "AdditionalNAICSCodes",
        "CalculatedValue",
        "FacilitySite",
        "FacilitySiteDetails",
        "FacilitySiteInformation",
        "LocationAddress",
        "MeasureValue",
        "StateIdentity",
        "UnitIdentification",
    ),
    words={
        "AdditionalNAICSCode": "additional NAICS codes",
        "AddressPostalCode": "ZIP code",
        "CogenerationUnitEmissionsIndicator": "cogeneration",
        "AverageCarbonContentValue": "average carbon content",
        "FacilitySiteIdentifier": "GHGRP ID",
        "FacilitySiteName": "facility name",
        "GHGasName": "gas",
        "GHGasQuantity": "quantity",
        "IsSubstitutedIndicator": "substituted",
        "LocalityName": "city",
        "LocationAddressText": "street address",
        "LocationDescriptionText": "location description",
        "MonthName": "month",
        "NumberofTimesSubstituted": "times substituted",
        "ParentCompanyLegalName": "legal name",
        "PercentOwnershipInterest": "ownership",
        "PlantCodeIndicator": "has a plant code",
        "StateCode": "state",
        "SupplementalLocationText": "second address line",
        "TotalBiogenicCO2FacilitySubpartsCtoJJ": "total biogenic CO2",
        "TotalCO2eSupplierSubpartsKKtoPP": "total supplier CO2e",
        "TotalNonBiogenicCO2eFacilitySubpartsCtoJJ": "total non-biogenic CO2e",
        "Zip": "ZIP code",
    },
    implied_units={
        "PercentOwnershipInterest": "percent",
    },
)
