# Written by `ghgrp generate`. To change it, change the schema and generate again.
"""The classes of Subpart S."""

from __future__ import annotations

from dataclasses import dataclass, field
from decimal import Decimal
from enum import StrEnum
from typing import TYPE_CHECKING, TypeAlias

from . import _xml
from . import common as _common
from . import subpart_s as _subpart_s

if not TYPE_CHECKING:
    __getattr__ = _xml.moved


@_xml.aliases
class _InAnnualAverageSIvtDetails:
    __slots__ = ()
    AverageCalciumOxideContentValue: TypeAlias = (
        "_subpart_s.CalculatedCalciumOxideContent"
    )
    AverageMagnesiumOxideContentValue: TypeAlias = (
        "_subpart_s.CalculatedMagnesiumOxideContent"
    )
    AverageEmissionFactorValue: TypeAlias = "_subpart_s.CalculatedEmissionFactor"


@dataclass(slots=True, kw_only=True, repr=False)
class AnnualAverageSIvtDetails(_xml.Model, _InAnnualAverageSIvtDetails):
    """Yearly averages for a product or byproduct, from EPA's Inputs Verification
    Tool (IVT).

    Attributes:
        product_name: The product or byproduct that the averages are for.
        product_type: Its kind, as free text.
        average_calcium_oxide_content_value: Metric tons of CaO per metric ton of
            lime.
        average_magnesium_oxide_content_value: Metric tons of MgO per metric ton of
            lime.
        average_emission_factor_value: Metric tons of CO2 per ton of lime.
    """

    product_name: str | None = field(default=None, metadata=_xml.element("ProductName"))
    product_type: str | None = field(default=None, metadata=_xml.element("ProductType"))
    average_calcium_oxide_content_value: CalculatedCalciumOxideContent | None = field(
        default=None, metadata=_xml.element("AverageCalciumOxideContentValue")
    )
    average_magnesium_oxide_content_value: CalculatedMagnesiumOxideContent | None = (
        field(default=None, metadata=_xml.element("AverageMagnesiumOxideContentValue"))
    )
    average_emission_factor_value: CalculatedEmissionFactor | None = field(
        default=None, metadata=_xml.element("AverageEmissionFactorValue")
    )


@_xml.aliases
class _InByProductDataDetails:
    __slots__ = ()
    ByProductType: TypeAlias = "_subpart_s.LimeType"
    IsByProductSoldIndicator: TypeAlias = "_common.YesNo"
    ByProductSoldDetails: TypeAlias = "_subpart_s.ByProductSoldDetails"
    ByProductNotSoldDetails: TypeAlias = "_subpart_s.ByProductNotSoldDetails"


@dataclass(slots=True, kw_only=True, repr=False)
class ByProductDataDetails(_xml.Model, _InByProductDataDetails):
    """A calcined byproduct or waste, such as kiln dust.

    Attributes:
        by_product_type: The kind of lime that the byproduct comes from.
        other_by_product_type: The kind of byproduct, when it is Other.
        by_product_name: The plant's name for the byproduct or waste.
        is_by_product_sold_indicator: Whether the byproduct or waste is sold.
    """

    class Meta:
        content = _xml.group(
            "sequence",
            "by_product_type",
            "other_by_product_type",
            "by_product_name",
            "is_by_product_sold_indicator",
            _xml.group(
                "choice", "by_product_sold_details", "by_product_not_sold_details"
            ),
        )

    by_product_type: LimeType | None = field(
        default=None, metadata=_xml.element("ByProductType")
    )
    other_by_product_type: str | None = field(
        default=None, metadata=_xml.element("OtherByProductType")
    )
    by_product_name: str | None = field(
        default=None, metadata=_xml.element("ByProductName")
    )
    is_by_product_sold_indicator: _common.YesNo | None = field(
        default=None, metadata=_xml.element("isByProductSoldIndicator")
    )
    by_product_sold_details: ByProductSoldDetails | None = field(
        default=None, metadata=_xml.element("ByProductSoldDetails")
    )
    by_product_not_sold_details: ByProductNotSoldDetails | None = field(
        default=None, metadata=_xml.element("ByProductNotSoldDetails")
    )


@_xml.aliases
class _InByProductNotSoldDetails:
    __slots__ = ()
    ByProductQuantity: TypeAlias = "_common.Substitution"
    AnnualCaOChemicalCompositionAnalysis: TypeAlias = "_common.Substitution"
    AnnualMgOChemicalCompositionAnalysis: TypeAlias = "_common.Substitution"


@dataclass(slots=True, kw_only=True, repr=False)
class ByProductNotSoldDetails(_xml.Model, _InByProductNotSoldDetails):
    """A byproduct or waste that is not sold (98.196(b)(16)).

    Attributes:
        by_product_quantity: Whether the year's quantity is substitute data
            (98.195(a)).
        annual_cao_chemical_composition_analysis: Whether the year's calcium oxide
            content is substitute data (98.195(b)).
        annual_mgo_chemical_composition_analysis: Whether the year's magnesium oxide
            content is substitute data (98.195(b)).
    """

    by_product_quantity: _common.Substitution | None = field(
        default=None, metadata=_xml.element("ByProductQuantity")
    )
    annual_cao_chemical_composition_analysis: _common.Substitution | None = field(
        default=None, metadata=_xml.element("AnnualCaOChemicalCompositionAnalysis")
    )
    annual_mgo_chemical_composition_analysis: _common.Substitution | None = field(
        default=None, metadata=_xml.element("AnnualMgOChemicalCompositionAnalysis")
    )


@_xml.aliases
class _InByProductSoldDetails:
    __slots__ = ()
    BeginYearInventory: TypeAlias = "_subpart_s.Inventory"
    EndYearInventory: TypeAlias = "_subpart_s.Inventory"
    MonthlyByProductDetails: TypeAlias = "_subpart_s.MonthlyByProductDetails"


@dataclass(slots=True, kw_only=True, repr=False)
class ByProductSoldDetails(_xml.Model, _InByProductSoldDetails):
    """A byproduct or waste that is sold (98.196(b)(14)).

    Attributes:
        begin_year_inventory: Stock at the start of the year, in short tons.
        end_year_inventory: Stock at the end of the year, in short tons.
    """

    begin_year_inventory: Inventory | None = field(
        default=None, metadata=_xml.element("BeginYearInventory")
    )
    end_year_inventory: Inventory | None = field(
        default=None, metadata=_xml.element("EndYearInventory")
    )
    monthly_by_product_details: list[MonthlyByProductDetails] = field(
        default_factory=list, metadata=_xml.element("MonthlyByProductDetails")
    )


@_xml.aliases
class _InCO2UseDetails:
    __slots__ = ()
    IsCO2UsedOnSiteIndicator: TypeAlias = "_common.YesNo"
    AnnualAmountofCO2CapturedforUse: TypeAlias = "_common.MeasuredMassWithUnit"
    MethodUsedtoDetermineAmountofCO2: TypeAlias = "_subpart_s.CO2UseMethod"


@dataclass(slots=True, kw_only=True, repr=False)
class CO2UseDetails(_xml.Model, _InCO2UseDetails):
    """CO2 captured and used at the plant (98.196(b)(17)).

    Attributes:
        is_co2_used_on_site_indicator: Whether any CO2 was used on site.
        annual_amount_of_co2_captured_for_use: CO2 captured for use on site, in
            metric tons (98.196(b)(17)(i)).
        method_used_to_determine_amount_of_co2: How that amount was determined
            (98.196(b)(17)(ii)).
        other_method_used_to_determine_amount_of_co2: The method for the CO2 used,
            when it is Other method.
    """

    is_co2_used_on_site_indicator: _common.YesNo | None = field(
        default=None, metadata=_xml.element("isCO2UsedOnSiteIndicator")
    )
    annual_amount_of_co2_captured_for_use: _common.MeasuredMassWithUnit | None = field(
        default=None, metadata=_xml.element("AnnualAmountofCO2CapturedforUse")
    )
    method_used_to_determine_amount_of_co2: CO2UseMethod | None = field(
        default=None, metadata=_xml.element("MethodUsedtoDetermineAmountofCO2")
    )
    other_method_used_to_determine_amount_of_co2: str | None = field(
        default=None, metadata=_xml.element("OtherMethodUsedtoDetermineAmountofCO2")
    )


class CO2UseMethod(StrEnum):
    """How the CO2 used on site is determined."""

    SALES_RECORD = "Sales record"
    OTHER_METHOD = "Other method"


@_xml.aliases
class _InCalcinedLimeByproductOrWasteInformationDetails:
    __slots__ = ()
    CalcinedLimeByproductOrWasteInformationRowDetails: TypeAlias = (
        "_subpart_s.CalcinedLimeByproductOrWasteInformationRowDetails"
    )


@dataclass(slots=True, kw_only=True, repr=False)
class CalcinedLimeByproductOrWasteInformationDetails(
    _xml.Model, _InCalcinedLimeByproductOrWasteInformationDetails
):
    """The form's table of byproducts and wastes."""

    calcined_lime_byproduct_or_waste_information_row_details: list[
        CalcinedLimeByproductOrWasteInformationRowDetails
    ] = field(
        default_factory=list,
        metadata=_xml.element(
            "CalcinedLimeByproductOrWasteInformationRowDetails", min_occurs=1
        ),
    )


@_xml.aliases
class _InCalcinedLimeByproductOrWasteInformationRowDetails:
    __slots__ = ()
    BeginningOfYearInventory: TypeAlias = "_common.Mass"
    EndOfYearInventory: TypeAlias = "_common.Mass"
    AnnualQuantitySold: TypeAlias = "_common.Mass"
    MethodUsed: TypeAlias = "_subpart_s.FormWeighingMethod"
    IsAnnualSoldBasedOnOneOrMoreSubstitutes: TypeAlias = "_subpart_s.FormYesNo"
    AnnualNotSold: TypeAlias = "_common.Mass"
    IsNotSoldBasedOnOneOrMoreSubstitutes: TypeAlias = "_subpart_s.FormYesNo"


@dataclass(slots=True, kw_only=True, repr=False)
class CalcinedLimeByproductOrWasteInformationRowDetails(
    _xml.Model, _InCalcinedLimeByproductOrWasteInformationRowDetails
):
    """One byproduct or waste on the form.

    Attributes:
        generated_type: The kind of byproduct or waste.
        beginning_of_year_inventory: Stock at the start of the year.
        end_of_year_inventory: Stock at the end of the year.
        annual_quantity_sold: Amount sold in the year.
        method_used: How the amount sold was determined.
        method_used_other_description: The method for the amount sold, when it is
            Other.
        is_annual_sold_based_on_one_or_more_substitutes: Whether the amount sold
            rests on substitute data.
        annual_not_sold: Amount made in the year and not sold.
        is_not_sold_based_on_one_or_more_substitutes: Whether the amount not sold
            rests on substitute data.
    """

    generated_type: str | None = field(
        default=None, metadata=_xml.element("GeneratedType")
    )
    beginning_of_year_inventory: _common.Mass | None = field(
        default=None, metadata=_xml.element("BeginningOfYearInventory")
    )
    end_of_year_inventory: _common.Mass | None = field(
        default=None, metadata=_xml.element("EndOfYearInventory")
    )
    annual_quantity_sold: _common.Mass | None = field(
        default=None, metadata=_xml.element("AnnualQuantitySold")
    )
    method_used: FormWeighingMethod | None = field(
        default=None, metadata=_xml.element("MethodUsed")
    )
    method_used_other_description: str | None = field(
        default=None, metadata=_xml.element("MethodUsedOtherDescription")
    )
    is_annual_sold_based_on_one_or_more_substitutes: FormYesNo | None = field(
        default=None, metadata=_xml.element("IsAnnualSoldBasedOnOneOrMoreSubstitutes")
    )
    annual_not_sold: _common.Mass | None = field(
        default=None, metadata=_xml.element("AnnualNotSold")
    )
    is_not_sold_based_on_one_or_more_substitutes: FormYesNo | None = field(
        default=None, metadata=_xml.element("IsNotSoldBasedOnOneOrMoreSubstitutes")
    )


class CalciumOxideContentUnit(StrEnum):
    """Unit of a calcium oxide content."""

    METRIC_TON_CAO_METRIC_TON_LIME = "metric ton CaO/metric ton lime"


@_xml.aliases
class _InCalculatedCalciumOxideContent:
    __slots__ = ()
    OverrideIndicator: TypeAlias = "_common.YesNo"
    CalciumOxideContentUOM: TypeAlias = "_subpart_s.CalciumOxideContentUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class CalculatedCalciumOxideContent(_xml.Model, _InCalculatedCalciumOxideContent):
    """A calculated calcium oxide content.

    Attributes:
        calculated_value: The calculated number.
        override_indicator: Set by e-GGRT's web forms; leave it out of an uploaded
            file.
    """

    calculated_value: Decimal | None = field(
        default=None, metadata=_xml.element("CalculatedValue", kind="decimal")
    )
    override_indicator: _common.YesNo | None = field(
        default=None, metadata=_xml.element("OverrideIndicator")
    )
    calcium_oxide_content_uom: CalciumOxideContentUnit | None = field(
        default=None, metadata=_xml.attribute("calciumOxideContentUOM")
    )


@_xml.aliases
class _InCalculatedEmissionFactor:
    __slots__ = ()
    OverrideIndicator: TypeAlias = "_common.YesNo"
    EmissionFactorUOM: TypeAlias = "_subpart_s.EmissionFactorUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class CalculatedEmissionFactor(_xml.Model, _InCalculatedEmissionFactor):
    """A calculated emission factor.

    Attributes:
        calculated_value: The calculated number.
        override_indicator: Set by e-GGRT's web forms; leave it out of an uploaded
            file.
    """

    calculated_value: Decimal | None = field(
        default=None, metadata=_xml.element("CalculatedValue", kind="decimal")
    )
    override_indicator: _common.YesNo | None = field(
        default=None, metadata=_xml.element("OverrideIndicator")
    )
    emission_factor_uom: EmissionFactorUnit | None = field(
        default=None, metadata=_xml.attribute("emissionFactorUOM")
    )


@_xml.aliases
class _InCalculatedMagnesiumOxideContent:
    __slots__ = ()
    OverrideIndicator: TypeAlias = "_common.YesNo"
    MagnesiumOxideContentUOM: TypeAlias = "_subpart_s.MagnesiumOxideContentUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class CalculatedMagnesiumOxideContent(_xml.Model, _InCalculatedMagnesiumOxideContent):
    """A calculated magnesium oxide content.

    Attributes:
        calculated_value: The calculated number.
        override_indicator: Set by e-GGRT's web forms; leave it out of an uploaded
            file.
    """

    calculated_value: Decimal | None = field(
        default=None, metadata=_xml.element("CalculatedValue", kind="decimal")
    )
    override_indicator: _common.YesNo | None = field(
        default=None, metadata=_xml.element("OverrideIndicator")
    )
    magnesium_oxide_content_uom: MagnesiumOxideContentUnit | None = field(
        default=None, metadata=_xml.attribute("magnesiumOxideContentUOM")
    )


@_xml.aliases
class _InCemsByProductDataDetails:
    __slots__ = ()
    ByProductType: TypeAlias = "_subpart_s.LimeType"
    IsByProductSoldIndicator: TypeAlias = "_common.YesNo"
    ByProductSoldDetails: TypeAlias = "_subpart_s.CemsByProductSoldDetails"
    ByProductNotSoldDetails: TypeAlias = "_subpart_s.CemsByProductNotSoldDetails"


@dataclass(slots=True, kw_only=True, repr=False)
class CemsByProductDataDetails(_xml.Model, _InCemsByProductDataDetails):
    """A calcined byproduct or waste of a plant with a CEMS.

    Attributes:
        by_product_type: The kind of lime that the byproduct comes from.
        other_by_product_type: The kind of byproduct, when it is Other.
        by_product_name: The plant's name for the byproduct or waste.
        is_by_product_sold_indicator: Whether the byproduct or waste is sold.
    """

    class Meta:
        content = _xml.group(
            "sequence",
            "by_product_type",
            "other_by_product_type",
            "by_product_name",
            "is_by_product_sold_indicator",
            _xml.group(
                "choice", "by_product_sold_details", "by_product_not_sold_details"
            ),
        )

    by_product_type: LimeType | None = field(
        default=None, metadata=_xml.element("ByProductType")
    )
    other_by_product_type: str | None = field(
        default=None, metadata=_xml.element("OtherByProductType")
    )
    by_product_name: str | None = field(
        default=None, metadata=_xml.element("ByProductName")
    )
    is_by_product_sold_indicator: _common.YesNo | None = field(
        default=None, metadata=_xml.element("isByProductSoldIndicator")
    )
    by_product_sold_details: CemsByProductSoldDetails | None = field(
        default=None, metadata=_xml.element("ByProductSoldDetails")
    )
    by_product_not_sold_details: CemsByProductNotSoldDetails | None = field(
        default=None, metadata=_xml.element("ByProductNotSoldDetails")
    )


@_xml.aliases
class _InCemsByProductNotSoldDetails:
    __slots__ = ()
    ByProductQuantity: TypeAlias = "_subpart_s.MassSubstitution"


@dataclass(slots=True, kw_only=True, repr=False)
class CemsByProductNotSoldDetails(_xml.Model, _InCemsByProductNotSoldDetails):
    """A byproduct or waste that a plant with a CEMS does not sell.

    Attributes:
        by_product_quantity: Whether the quantity is substitute data.
    """

    by_product_quantity: MassSubstitution | None = field(
        default=None, metadata=_xml.element("ByProductQuantity")
    )


@_xml.aliases
class _InCemsByProductSoldDetails:
    __slots__ = ()
    BeginYearInventory: TypeAlias = "_subpart_s.Inventory"
    EndYearInventory: TypeAlias = "_subpart_s.Inventory"
    AmountSold: TypeAlias = "_subpart_s.MassSubstitution"
    MethodUsedtoDetermineAmountSold: TypeAlias = "_subpart_s.WeighingMethod"


@dataclass(slots=True, kw_only=True, repr=False)
class CemsByProductSoldDetails(_xml.Model, _InCemsByProductSoldDetails):
    """A byproduct or waste that a plant with a CEMS sells.

    Attributes:
        begin_year_inventory: Stock at the start of the year, in short tons.
        end_year_inventory: Stock at the end of the year, in short tons.
        amount_sold: Whether the amount sold is substitute data.
        method_used_to_determine_amount_sold: How the amount sold was determined
            (98.196(b)(7)).
        other_method_used_to_determine_amount_sold: The method for the amount sold,
            when it is Other.
    """

    begin_year_inventory: Inventory | None = field(
        default=None, metadata=_xml.element("BeginYearInventory")
    )
    end_year_inventory: Inventory | None = field(
        default=None, metadata=_xml.element("EndYearInventory")
    )
    amount_sold: MassSubstitution | None = field(
        default=None, metadata=_xml.element("AmountSold")
    )
    method_used_to_determine_amount_sold: WeighingMethod | None = field(
        default=None, metadata=_xml.element("MethodUsedtoDetermineAmountSold")
    )
    other_method_used_to_determine_amount_sold: str | None = field(
        default=None, metadata=_xml.element("OtherMethodUsedtoDetermineAmountSold")
    )


@_xml.aliases
class _InCemsLimeProductDataDetails:
    __slots__ = ()
    ProductType: TypeAlias = "_subpart_s.LimeType"
    AnnualQuantityLimeProductSold: TypeAlias = "_common.MeasuredMassWithUnit"
    BeginYearInventory: TypeAlias = "_subpart_s.Inventory"
    EndYearInventory: TypeAlias = "_subpart_s.Inventory"
    QuantityNotSold: TypeAlias = "_common.MeasuredMassWithUnit"
    ProductSold: TypeAlias = "_subpart_s.MassSubstitution"
    MethodUsedtoDetermineProductSold: TypeAlias = "_subpart_s.WeighingMethod"


@dataclass(slots=True, kw_only=True, repr=False)
class CemsLimeProductDataDetails(_xml.Model, _InCemsLimeProductDataDetails):
    """A lime product of a plant with a CEMS.

    Attributes:
        product_type: The kind of lime.
        product_name: The plant's name for the product.
        other_product_type: The kind of lime, when it is Other.
        annual_quantity_lime_product_sold: How much of the product was sold in the
            year.
        begin_year_inventory: Stock at the start of the year, in short tons.
        end_year_inventory: Stock at the end of the year, in short tons.
        quantity_not_sold: How much of the year's product was not sold.
        product_sold: Whether the amount sold is substitute data.
        method_used_to_determine_product_sold: How the amount sold was determined.
        other_method_used_to_determine_product_sold: The method for the amount sold,
            when it is Other.
    """

    product_type: LimeType | None = field(
        default=None, metadata=_xml.element("ProductType")
    )
    product_name: str | None = field(default=None, metadata=_xml.element("ProductName"))
    other_product_type: str | None = field(
        default=None, metadata=_xml.element("OtherProductType")
    )
    annual_quantity_lime_product_sold: _common.MeasuredMassWithUnit | None = field(
        default=None, metadata=_xml.element("AnnualQuantityLimeProductSold")
    )
    begin_year_inventory: Inventory | None = field(
        default=None, metadata=_xml.element("BeginYearInventory")
    )
    end_year_inventory: Inventory | None = field(
        default=None, metadata=_xml.element("EndYearInventory")
    )
    quantity_not_sold: _common.MeasuredMassWithUnit | None = field(
        default=None, metadata=_xml.element("QuantityNotSold")
    )
    product_sold: MassSubstitution | None = field(
        default=None, metadata=_xml.element("ProductSold")
    )
    method_used_to_determine_product_sold: WeighingMethod | None = field(
        default=None, metadata=_xml.element("MethodUsedtoDetermineProductSold")
    )
    other_method_used_to_determine_product_sold: str | None = field(
        default=None, metadata=_xml.element("OtherMethodUsedtoDetermineProductSold")
    )


@_xml.aliases
class _InCemsLimeUnitDetails:
    __slots__ = ()
    LimeProductDataDetails: TypeAlias = "_subpart_s.CemsLimeProductDataDetails"
    ByProductDataDetails: TypeAlias = "_subpart_s.CemsByProductDataDetails"
    UnitIdentification: TypeAlias = "_common.UnitIdentification"


@dataclass(slots=True, kw_only=True, repr=False)
class CemsLimeUnitDetails(_xml.Model, _InCemsLimeUnitDetails):
    """The kilns of a plant with a CEMS, and what they make.

    Attributes:
        unit_identification: A kiln that a CEMS monitors.
    """

    lime_product_data_details: list[CemsLimeProductDataDetails] = field(
        default_factory=list, metadata=_xml.element("LimeProductDataDetails")
    )
    by_product_data_details: list[CemsByProductDataDetails] = field(
        default_factory=list, metadata=_xml.element("ByProductDataDetails")
    )
    unit_identification: list[_common.UnitIdentification] = field(
        default_factory=list, metadata=_xml.element("UnitIdentification")
    )


@_xml.aliases
class _InCemsOnlyDetails:
    __slots__ = ()
    LimeProductInformationDetails: TypeAlias = (
        "_subpart_s.LimeProductInformationDetails"
    )
    CalcinedLimeByproductOrWasteInformationDetails: TypeAlias = (
        "_subpart_s.CalcinedLimeByproductOrWasteInformationDetails"
    )


@dataclass(slots=True, kw_only=True, repr=False)
class CemsOnlyDetails(_xml.Model, _InCemsOnlyDetails):
    """The form's tables for plants with a CEMS."""

    lime_product_information_details: LimeProductInformationDetails | None = field(
        default=None, metadata=_xml.element("LimeProductInformationDetails")
    )
    calcined_lime_byproduct_or_waste_information_details: (
        CalcinedLimeByproductOrWasteInformationDetails | None
    ) = field(
        default=None,
        metadata=_xml.element("CalcinedLimeByproductOrWasteInformationDetails"),
    )


class EmissionFactorUnit(StrEnum):
    """Unit of a lime emission factor."""

    METRIC_TONS_CO2_TON_LIME = "metric tons CO2/ton lime"
    COMPLEX = "complex"


class FormWeighingMethod(StrEnum):
    """How a mass on the reporting form is determined."""

    WEIGH_FEEDERS = "Weigh feeders"
    RAIL_SCALES = "Rail scales"
    TRUCK_SCALES = "Truck scales"
    BARGE_MEASUREMENTS = "Barge measurements"
    OTHER = "Other"


class FormYesNo(StrEnum):
    """Yes or no, which the reporting form spells out."""

    YES = "Yes"
    NO = "No"


@_xml.aliases
class _InInventory:
    __slots__ = ()
    MassUOM: TypeAlias = "_common.MassUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class Inventory(_xml.Model, _InInventory):
    """A stock of lime or byproduct. EPA's schema holds the number as text."""

    value: str = field(metadata=_xml.text())
    mass_uom: _common.MassUnit = field(metadata=_xml.attribute("massUOM"))


@_xml.aliases
class _InLimeProductDataDetails:
    __slots__ = ()
    ProductType: TypeAlias = "_subpart_s.LimeType"
    AnnualQuantityLimeProductSold: TypeAlias = "_common.MeasuredMassWithUnit"
    BeginYearInventory: TypeAlias = "_subpart_s.Inventory"
    EndYearInventory: TypeAlias = "_subpart_s.Inventory"
    MonthlyLimeProductDetails: TypeAlias = "_subpart_s.MonthlyLimeProductDetails"


@dataclass(slots=True, kw_only=True, repr=False)
class LimeProductDataDetails(_xml.Model, _InLimeProductDataDetails):
    """A lime product made in the year.

    Attributes:
        product_type: The kind of lime.
        product_name: The plant's name for the product.
        other_product_type: The kind of lime, when it is Other.
        annual_quantity_lime_product_sold: How much of the product was sold in the
            year.
        begin_year_inventory: Stock at the start of the year, in short tons.
        end_year_inventory: Stock at the end of the year, in short tons.
    """

    product_type: LimeType | None = field(
        default=None, metadata=_xml.element("ProductType")
    )
    product_name: str | None = field(default=None, metadata=_xml.element("ProductName"))
    other_product_type: str | None = field(
        default=None, metadata=_xml.element("OtherProductType")
    )
    annual_quantity_lime_product_sold: _common.MeasuredMassWithUnit | None = field(
        default=None, metadata=_xml.element("AnnualQuantityLimeProductSold")
    )
    begin_year_inventory: Inventory | None = field(
        default=None, metadata=_xml.element("BeginYearInventory")
    )
    end_year_inventory: Inventory | None = field(
        default=None, metadata=_xml.element("EndYearInventory")
    )
    monthly_lime_product_details: list[MonthlyLimeProductDetails] = field(
        default_factory=list, metadata=_xml.element("MonthlyLimeProductDetails")
    )


@_xml.aliases
class _InLimeProductInformationDetails:
    __slots__ = ()
    LimeProductInformationRowDetails: TypeAlias = (
        "_subpart_s.LimeProductInformationRowDetails"
    )


@dataclass(slots=True, kw_only=True, repr=False)
class LimeProductInformationDetails(_xml.Model, _InLimeProductInformationDetails):
    """The form's table of lime products."""

    lime_product_information_row_details: list[LimeProductInformationRowDetails] = (
        field(
            default_factory=list,
            metadata=_xml.element("LimeProductInformationRowDetails", min_occurs=1),
        )
    )


@_xml.aliases
class _InLimeProductInformationRowDetails:
    __slots__ = ()
    ProducedType: TypeAlias = "_subpart_s.LimeType"
    BeginningOfYearInventory: TypeAlias = "_common.Mass"
    EndOfYearInventory: TypeAlias = "_common.Mass"
    AnnualQuantitySold: TypeAlias = "_common.Mass"
    MethodUsed: TypeAlias = "_subpart_s.FormWeighingMethod"
    IsAnnualSoldBasedOnOneOrMoreSubstitutes: TypeAlias = "_subpart_s.FormYesNo"
    AnnualNotSold: TypeAlias = "_common.Mass"
    IsNotSoldBasedOnOneOrMoreSubstitutes: TypeAlias = "_subpart_s.FormYesNo"


@dataclass(slots=True, kw_only=True, repr=False)
class LimeProductInformationRowDetails(_xml.Model, _InLimeProductInformationRowDetails):
    """One lime product on the form.

    Attributes:
        produced_type: The kind of lime.
        produced_type_other_description: The kind of lime, when it is Other.
        beginning_of_year_inventory: Stock at the start of the year.
        end_of_year_inventory: Stock at the end of the year.
        annual_quantity_sold: Amount sold in the year.
        method_used: How the amount sold was determined.
        method_used_other_description: The method for the amount sold, when it is
            Other.
        is_annual_sold_based_on_one_or_more_substitutes: Whether the amount sold
            rests on substitute data.
        annual_not_sold: Amount made in the year and not sold.
        is_not_sold_based_on_one_or_more_substitutes: Whether the amount not sold
            rests on substitute data.
    """

    produced_type: LimeType | None = field(
        default=None, metadata=_xml.element("ProducedType")
    )
    produced_type_other_description: str | None = field(
        default=None, metadata=_xml.element("ProducedTypeOtherDescription")
    )
    beginning_of_year_inventory: _common.Mass | None = field(
        default=None, metadata=_xml.element("BeginningOfYearInventory")
    )
    end_of_year_inventory: _common.Mass | None = field(
        default=None, metadata=_xml.element("EndOfYearInventory")
    )
    annual_quantity_sold: _common.Mass | None = field(
        default=None, metadata=_xml.element("AnnualQuantitySold")
    )
    method_used: FormWeighingMethod | None = field(
        default=None, metadata=_xml.element("MethodUsed")
    )
    method_used_other_description: str | None = field(
        default=None, metadata=_xml.element("MethodUsedOtherDescription")
    )
    is_annual_sold_based_on_one_or_more_substitutes: FormYesNo | None = field(
        default=None, metadata=_xml.element("IsAnnualSoldBasedOnOneOrMoreSubstitutes")
    )
    annual_not_sold: _common.Mass | None = field(
        default=None, metadata=_xml.element("AnnualNotSold")
    )
    is_not_sold_based_on_one_or_more_substitutes: FormYesNo | None = field(
        default=None, metadata=_xml.element("IsNotSoldBasedOnOneOrMoreSubstitutes")
    )


class LimeType(StrEnum):
    """A kind of lime."""

    HIGH_CALCIUM_LIME = "High calcium lime"
    DOLOMITIC_LIME = "Dolomitic lime"
    MAGNESIAN_LIME = "Magnesian lime"
    HYDRAULIC_LIME = "Hydraulic lime"
    HIGH_CALCIUM_HYDRATED = "High-Calcium, Hydrated"
    DOLOMITIC_HYDRATED = "Dolomitic, Hydrated"
    DEAD_BURNED_DOLOMITE_REFRACTORY_LIME = "Dead-Burned Dolomite/Refractory Lime"
    OTHER = "Other"


class MagnesiumOxideContentUnit(StrEnum):
    """Unit of a magnesium oxide content."""

    METRIC_TON_MGO_METRIC_TON_LIME = "metric ton MgO/metric ton lime"


@_xml.aliases
class _InMassSubstitution:
    __slots__ = ()
    IsSubstitutedIndicator: TypeAlias = "_common.YesNo"
    MassUOM: TypeAlias = "_common.MassUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class MassSubstitution(_xml.Model, _InMassSubstitution):
    """Whether a mass was substituted. The mass itself is not reported.

    Attributes:
        is_substituted_indicator: Whether substitute data stood in for a missing
            measurement.
    """

    is_substituted_indicator: _common.YesNo | None = field(
        default=None, metadata=_xml.element("IsSubstitutedIndicator")
    )
    mass_uom: _common.MassUnit = field(metadata=_xml.attribute("massUOM"))


@_xml.aliases
class _InMonthlyByProductDetails:
    __slots__ = ()
    MonthName: TypeAlias = "_common.Month"
    CaOChemicalCompositionAnalysis: TypeAlias = "_common.Substitution"
    CaOMethodUsedtoDetermineChemicalComposition: TypeAlias = "_subpart_s.OxideMethod"
    MgOChemicalCompositionAnalysis: TypeAlias = "_common.Substitution"
    MgOMethodUsedtoDetermineChemicalComposition: TypeAlias = "_subpart_s.OxideMethod"
    AmountSold: TypeAlias = "_common.Substitution"
    MethodUsedtoDetermineAmountSold: TypeAlias = "_subpart_s.WeighingMethod"


@dataclass(slots=True, kw_only=True, repr=False)
class MonthlyByProductDetails(_xml.Model, _InMonthlyByProductDetails):
    """How one month of a sold byproduct was measured.

    Attributes:
        cao_chemical_composition_analysis: Whether the month's calcium oxide content
            is substitute data (98.195(b)).
        cao_method_used_to_determine_chemical_composition: Test method for calcium
            oxide (98.196(b)(4)).
        other_cao_method_used_to_determine_chemical_composition: Which NLA Protocol
            method, or other method, was used for calcium oxide.
        mgo_chemical_composition_analysis: Whether the month's magnesium oxide
            content is substitute data (98.195(b)).
        mgo_method_used_to_determine_chemical_composition: Test method for magnesium
            oxide (98.196(b)(4)).
        other_mgo_method_used_to_determine_chemical_composition: Which NLA Protocol
            method, or other method, was used for magnesium oxide.
        amount_sold: Whether the month's sales are substitute data (98.195(a)).
        method_used_to_determine_amount_sold: How the amount sold was determined
            (98.196(b)(7)).
        other_method_used_to_determine_amount_sold: The method for the amount sold,
            when it is Other.
    """

    month_name: _common.Month | None = field(
        default=None, metadata=_xml.element("MonthName")
    )
    cao_chemical_composition_analysis: _common.Substitution | None = field(
        default=None, metadata=_xml.element("CaOChemicalCompositionAnalysis")
    )
    cao_method_used_to_determine_chemical_composition: OxideMethod | None = field(
        default=None,
        metadata=_xml.element("CaOMethodUsedtoDetermineChemicalComposition"),
    )
    other_cao_method_used_to_determine_chemical_composition: str | None = field(
        default=None,
        metadata=_xml.element("OtherCaOMethodUsedtoDetermineChemicalComposition"),
    )
    mgo_chemical_composition_analysis: _common.Substitution | None = field(
        default=None, metadata=_xml.element("MgOChemicalCompositionAnalysis")
    )
    mgo_method_used_to_determine_chemical_composition: OxideMethod | None = field(
        default=None,
        metadata=_xml.element("MgOMethodUsedtoDetermineChemicalComposition"),
    )
    other_mgo_method_used_to_determine_chemical_composition: str | None = field(
        default=None,
        metadata=_xml.element("OtherMgOMethodUsedtoDetermineChemicalComposition"),
    )
    amount_sold: _common.Substitution | None = field(
        default=None, metadata=_xml.element("AmountSold")
    )
    method_used_to_determine_amount_sold: WeighingMethod | None = field(
        default=None, metadata=_xml.element("MethodUsedtoDetermineAmountSold")
    )
    other_method_used_to_determine_amount_sold: str | None = field(
        default=None, metadata=_xml.element("OtherMethodUsedtoDetermineAmountSold")
    )


@_xml.aliases
class _InMonthlyLimeProductDetails:
    __slots__ = ()
    MonthName: TypeAlias = "_common.Month"
    CaOChemicalCompositionAnalysis: TypeAlias = "_common.Substitution"
    CaOMethodUsedtoDetermineChemicalComposition: TypeAlias = "_subpart_s.OxideMethod"
    MgOChemicalCompositionAnalysis: TypeAlias = "_common.Substitution"
    MgOMethodUsedtoDetermineChemicalComposition: TypeAlias = "_subpart_s.OxideMethod"
    MethodUsedtoDetermineAmountSold: TypeAlias = "_subpart_s.WeighingMethod"
    MassProduced: TypeAlias = "_common.Substitution"
    MethodUsedtoDetermineMassProduced: TypeAlias = "_subpart_s.WeighingMethod"
    MassSoldAnalysis: TypeAlias = "_common.Substitution"


@dataclass(slots=True, kw_only=True, repr=False)
class MonthlyLimeProductDetails(_xml.Model, _InMonthlyLimeProductDetails):
    """How one month of a lime product was measured.

    Attributes:
        cao_chemical_composition_analysis: Whether the month's calcium oxide content
            is substitute data (98.195(b)).
        cao_method_used_to_determine_chemical_composition: Test method for calcium
            oxide (98.196(b)(4)).
        other_cao_method_used_to_determine_chemical_composition: Which NLA Protocol
            method, or other method, was used for calcium oxide.
        mgo_chemical_composition_analysis: Whether the month's magnesium oxide
            content is substitute data (98.195(b)).
        mgo_method_used_to_determine_chemical_composition: Test method for magnesium
            oxide (98.196(b)(4)).
        other_mgo_method_used_to_determine_chemical_composition: Which NLA Protocol
            method, or other method, was used for magnesium oxide.
        method_used_to_determine_amount_sold: How the amount sold was determined
            (98.196(b)(7)).
        other_method_used_to_determine_amount_sold: The method for the amount sold,
            when it is Other.
        mass_produced: Whether the month's production is substitute data (98.195(a)).
        method_used_to_determine_mass_produced: How the amount produced was
            determined (98.196(b)(7)).
        other_method_used_to_determine_mass_produced: The method for the amount
            produced, when it is Other.
        mass_sold_analysis: Whether the month's sales are substitute data
            (98.195(a)).
    """

    month_name: _common.Month | None = field(
        default=None, metadata=_xml.element("MonthName")
    )
    cao_chemical_composition_analysis: _common.Substitution | None = field(
        default=None, metadata=_xml.element("CaOChemicalCompositionAnalysis")
    )
    cao_method_used_to_determine_chemical_composition: OxideMethod | None = field(
        default=None,
        metadata=_xml.element("CaOMethodUsedtoDetermineChemicalComposition"),
    )
    other_cao_method_used_to_determine_chemical_composition: str | None = field(
        default=None,
        metadata=_xml.element("OtherCaOMethodUsedtoDetermineChemicalComposition"),
    )
    mgo_chemical_composition_analysis: _common.Substitution | None = field(
        default=None, metadata=_xml.element("MgOChemicalCompositionAnalysis")
    )
    mgo_method_used_to_determine_chemical_composition: OxideMethod | None = field(
        default=None,
        metadata=_xml.element("MgOMethodUsedtoDetermineChemicalComposition"),
    )
    other_mgo_method_used_to_determine_chemical_composition: str | None = field(
        default=None,
        metadata=_xml.element("OtherMgOMethodUsedtoDetermineChemicalComposition"),
    )
    method_used_to_determine_amount_sold: WeighingMethod | None = field(
        default=None, metadata=_xml.element("MethodUsedtoDetermineAmountSold")
    )
    other_method_used_to_determine_amount_sold: str | None = field(
        default=None, metadata=_xml.element("OtherMethodUsedtoDetermineAmountSold")
    )
    mass_produced: _common.Substitution | None = field(
        default=None, metadata=_xml.element("MassProduced")
    )
    method_used_to_determine_mass_produced: WeighingMethod | None = field(
        default=None, metadata=_xml.element("MethodUsedtoDetermineMassProduced")
    )
    other_method_used_to_determine_mass_produced: str | None = field(
        default=None, metadata=_xml.element("OtherMethodUsedtoDetermineMassProduced")
    )
    mass_sold_analysis: _common.Substitution | None = field(
        default=None, metadata=_xml.element("MassSoldAnalysis")
    )


@_xml.aliases
class _InNoCemsLimeUnitDetails:
    __slots__ = ()
    AnnualLimeProductionCapacity: TypeAlias = "_common.MeasuredMassWithUnit"
    LimeProductDataDetails: TypeAlias = "_subpart_s.LimeProductDataDetails"
    ByProductDataDetails: TypeAlias = "_subpart_s.ByProductDataDetails"
    CO2UseDetails: TypeAlias = "_subpart_s.CO2UseDetails"
    AnnualAverageSIvtDetails: TypeAlias = "_subpart_s.AnnualAverageSIvtDetails"


@dataclass(slots=True, kw_only=True, repr=False)
class NoCemsLimeUnitDetails(_xml.Model, _InNoCemsLimeUnitDetails):
    """All kilns of a plant without a CEMS, taken together (98.196(b)).

    Attributes:
        annual_lime_production_capacity: Lime that the whole plant can make in a
            year, in short tons (98.196(b)(15)).
    """

    annual_lime_production_capacity: _common.MeasuredMassWithUnit | None = field(
        default=None, metadata=_xml.element("AnnualLimeProductionCapacity")
    )
    lime_product_data_details: list[LimeProductDataDetails] = field(
        default_factory=list, metadata=_xml.element("LimeProductDataDetails")
    )
    by_product_data_details: list[ByProductDataDetails] = field(
        default_factory=list, metadata=_xml.element("ByProductDataDetails")
    )
    co2_use_details: CO2UseDetails | None = field(
        default=None, metadata=_xml.element("CO2UseDetails")
    )
    annual_average_s_ivt_details: list[AnnualAverageSIvtDetails] = field(
        default_factory=list, metadata=_xml.element("AnnualAverageSIvtDetails")
    )


class OxideMethod(StrEnum):
    """A test for calcium or magnesium oxide. Other is for best available monitoring
    methods only.
    """

    ASTM_C25_06 = "ASTM C25-06"
    NLA_PROTOCOL_METHOD = "NLA Protocol method"
    DID_NOT_OPERATE = "Did not operate"
    OTHER = "Other"


@_xml.aliases
class _InSubPartS:
    __slots__ = ()
    GHGasInfoDetails: TypeAlias = "_common.GHGasInfoDetails"
    CemsLimeUnitDetails: TypeAlias = "_subpart_s.CemsLimeUnitDetails"
    NoCemsLimeUnitDetails: TypeAlias = "_subpart_s.NoCemsLimeUnitDetails"
    Tier4CEMSDetails: TypeAlias = "_common.Tier4CEMSDetails"
    SubPartSReportingFormsDetails: TypeAlias = (
        "_subpart_s.SubPartSReportingFormsDetails"
    )


@dataclass(slots=True, kw_only=True, repr=False)
class SubPartS(_xml.Model, _InSubPartS):
    """Lime manufacturing. Only plants without a CEMS can report by XML.

    Attributes:
        cems_lime_unit_details: For web-form reports of plants with a CEMS; leave it
            out.
        tier4_cems_details: For web-form reports of plants with a CEMS; leave it out.
        sub_part_s_reporting_forms_details: For web-form reports of plants with a
            CEMS; leave it out.
    """

    class Meta:
        content = _xml.group(
            "sequence",
            "gh_gas_info_details",
            _xml.group("choice", "cems_lime_unit_details", "no_cems_lime_unit_details"),
            "tier4_cems_details",
            "sub_part_s_reporting_forms_details",
        )

    gh_gas_info_details: list[_common.GHGasInfoDetails] = field(
        default_factory=list, metadata=_xml.element("GHGasInfoDetails", min_occurs=1)
    )
    cems_lime_unit_details: list[CemsLimeUnitDetails] = field(
        default_factory=list, metadata=_xml.element("CemsLimeUnitDetails")
    )
    no_cems_lime_unit_details: list[NoCemsLimeUnitDetails] = field(
        default_factory=list, metadata=_xml.element("NoCemsLimeUnitDetails")
    )
    tier4_cems_details: list[_common.Tier4CEMSDetails] = field(
        default_factory=list, metadata=_xml.element("Tier4CEMSDetails")
    )
    sub_part_s_reporting_forms_details: SubPartSReportingFormsDetails | None = field(
        default=None, metadata=_xml.element("SubPartSReportingFormsDetails")
    )


@_xml.aliases
class _InSubPartSReportingFormsDetails:
    __slots__ = ()
    CemsOnlyDetails: TypeAlias = "_subpart_s.CemsOnlyDetails"


@dataclass(slots=True, kw_only=True, repr=False)
class SubPartSReportingFormsDetails(_xml.Model, _InSubPartSReportingFormsDetails):
    """The content of EPA's Subpart S reporting form."""

    cems_only_details: CemsOnlyDetails | None = field(
        default=None, metadata=_xml.element("CemsOnlyDetails")
    )


class WeighingMethod(StrEnum):
    """How a mass of lime or byproduct is determined."""

    WEIGH_FEEDERS = "Weigh feeders"
    RAIL_SCALES = "Rail scales"
    TRUCK_SCALES = "Truck scales"
    BARGE_MEASUREMENTS = "Barge measurements"
    DID_NOT_OPERATE = "Did not operate"
    OTHER = "Other"
