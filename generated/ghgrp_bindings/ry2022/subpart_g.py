# Written by `ghgrp generate`. To change it, change the schema and generate again.
"""The classes of Subpart G."""

from __future__ import annotations

from dataclasses import dataclass, field
from decimal import Decimal
from enum import StrEnum
from typing import TYPE_CHECKING, TypeAlias

from . import _xml
from . import common as _common
from . import subpart_g as _subpart_g

if not TYPE_CHECKING:
    __getattr__ = _xml.moved


@_xml.aliases
class _InAnnualAverageGIvtDetails:
    __slots__ = ()
    FeedStockType: TypeAlias = "_subpart_g.FeedStockType"
    AverageVolumeOrMassValue: TypeAlias = "_subpart_g.CalculatedMassOrVolume"
    SumVolumeOrMassValue: TypeAlias = "_subpart_g.CalculatedMassOrVolume"
    AverageCarbonContentValue: TypeAlias = "_common.CalculatedCarbonContent"


@dataclass(slots=True, kw_only=True, repr=False)
class AnnualAverageGIvtDetails(_xml.Model, _InAnnualAverageGIvtDetails):
    """Yearly figures for the feedstock, from EPA's Inputs Verification Tool (IVT).

    Attributes:
        feed_stock_type: Physical state of the feedstock.
        average_volume_or_mass_value: Average volume or mass of feedstock.
        sum_volume_or_mass_value: Total volume or mass of feedstock.
        average_carbon_content_value: Average carbon content of the feedstock.
    """

    feed_stock_type: FeedStockType | None = field(
        default=None, metadata=_xml.element("FeedStockType")
    )
    average_volume_or_mass_value: CalculatedMassOrVolume | None = field(
        default=None, metadata=_xml.element("AverageVolumeOrMassValue")
    )
    sum_volume_or_mass_value: CalculatedMassOrVolume | None = field(
        default=None, metadata=_xml.element("SumVolumeOrMassValue")
    )
    average_carbon_content_value: _common.CalculatedCarbonContent | None = field(
        default=None, metadata=_xml.element("AverageCarbonContentValue")
    )


class CO2ConsumedMethod(StrEnum):
    """How the CO2 that goes into urea is determined."""

    CONTINUOUS_MEASUREMENT_OF_CONCENTRATION_AND_FLOW = (
        "Continuous measurement of concentration and flow"
    )
    COMPANY_RECORDS = "Company records"
    OTHER = "Other"


@_xml.aliases
class _InCalculatedMassOrVolume:
    __slots__ = ()
    OverrideIndicator: TypeAlias = "_common.YesNo"
    MassUOM: TypeAlias = "_common.MassUnit"
    VolUOM: TypeAlias = "_common.VolumeUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class CalculatedMassOrVolume(_xml.Model, _InCalculatedMassOrVolume):
    """A calculated amount, with either a mass unit or a volume unit.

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
    mass_uom: _common.MassUnit | None = field(
        default=None, metadata=_xml.attribute("massUOM")
    )
    vol_uom: _common.VolumeUnit | None = field(
        default=None, metadata=_xml.attribute("volUOM")
    )


class CarbonContentBasis(StrEnum):
    """The source of a feedstock's carbon content: the supplier or a test method."""

    SUPPLIER_RECORDS = "Supplier records"
    ASTM_D1945_03 = "ASTM D1945-03"
    ASTM_D1946_90_REAPPROVED_2006 = "ASTM D1946-90 (Reapproved 2006)"
    ASTM_D2502_04_REAPPROVED_2002 = "ASTM D2502-04 (Reapproved 2002)"
    ASTM_D2503_92_REAPPROVED_2007 = "ASTM D2503-92 (Reapproved 2007)"
    ASTM_D3176_89_REAPPROVED_2002 = "ASTM D3176-89 (Reapproved 2002)"
    ASTM_D3238_95_REAPPROVED_2005 = "ASTM D3238-95 (Reapproved 2005)"
    ASTM_D5291_02_REAPPROVED_2007 = "ASTM D5291-02 (Reapproved 2007)"
    ASTM_D5373_08 = "ASTM D5373-08"


@_xml.aliases
class _InCemsAmmoniaDetails:
    __slots__ = ()
    UnitIdentification: TypeAlias = "_common.UnitIdentification"
    FeedStockDetails: TypeAlias = "_subpart_g.FeedStockDetails"


@dataclass(slots=True, kw_only=True, repr=False)
class CemsAmmoniaDetails(_xml.Model, _InCemsAmmoniaDetails):
    """An ammonia process unit monitored by a CEMS (98.76(a)).

    Attributes:
        unit_identification: The name must match the one in the monitoring location's
            ProcessUnitNames.
    """

    unit_identification: _common.UnitIdentification | None = field(
        default=None, metadata=_xml.element("UnitIdentification")
    )
    feed_stock_details: FeedStockDetails | None = field(
        default=None, metadata=_xml.element("FeedStockDetails")
    )


class CemsQuantityMethod(StrEnum):
    """How a unit with a CEMS determines its feedstock quantity."""

    FLOW_METER = "Flow meter"
    OTHER = "Other"


@_xml.aliases
class _InFeedStockDetails:
    __slots__ = ()
    FeedStockType: TypeAlias = "_subpart_g.FeedStockType"
    Quantity: TypeAlias = "_subpart_g.MeasuredMassOrVolume"
    QuantityDeterminationMethod: TypeAlias = "_subpart_g.CemsQuantityMethod"


@dataclass(slots=True, kw_only=True, repr=False)
class FeedStockDetails(_xml.Model, _InFeedStockDetails):
    """The feedstock of a unit with a CEMS. Describe any further feedstock in
    UnitDescription.

    Attributes:
        feed_stock_type: Physical state of the feedstock.
        quantity: Feedstock used in the year: gas in scf, liquid in Gallons, solid in
            Kilograms (98.76(a)(1)).
        quantity_determination_method: How the quantity was determined (98.76(a)(2)).
        other_quantity_determination_method: The method for the quantity, when it is
            Other.
    """

    feed_stock_type: FeedStockType | None = field(
        default=None, metadata=_xml.element("FeedStockType")
    )
    quantity: MeasuredMassOrVolume | None = field(
        default=None, metadata=_xml.element("Quantity")
    )
    quantity_determination_method: CemsQuantityMethod | None = field(
        default=None, metadata=_xml.element("QuantityDeterminationMethod")
    )
    other_quantity_determination_method: str | None = field(
        default=None, metadata=_xml.element("OtherQuantityDeterminationMethod")
    )


class FeedStockType(StrEnum):
    """The physical state of an ammonia feedstock."""

    GAS = "Gas"
    LIQUID = "Liquid"
    SOLID = "Solid"


@_xml.aliases
class _InGaseousFeedStockDetails:
    __slots__ = ()
    MolecularWeight: TypeAlias = "_common.Substitution"


@dataclass(slots=True, kw_only=True, repr=False)
class GaseousFeedStockDetails(_xml.Model, _InGaseousFeedStockDetails):
    """What is reported for a gaseous feedstock only.

    Attributes:
        molecular_weight: Whether the month's molecular weight is substitute data
            (98.3(c)(8)).
    """

    molecular_weight: _common.Substitution | None = field(
        default=None, metadata=_xml.element("MolecularWeight")
    )


@_xml.aliases
class _InMeasuredMassOrVolume:
    __slots__ = ()
    IsSubstitutedIndicator: TypeAlias = "_common.YesNo"
    MassUOM: TypeAlias = "_common.MassUnit"
    VolUOM: TypeAlias = "_common.VolumeUnit"


@dataclass(slots=True, kw_only=True, repr=False)
class MeasuredMassOrVolume(_xml.Model, _InMeasuredMassOrVolume):
    """A measured amount, with either a mass unit or a volume unit.

    Attributes:
        measure_value: The measured number.
        is_substituted_indicator: Whether the number rests on substitute data; only
            where the instructions ask for it.
        number_of_times_substituted: How many periods used missing-data procedures;
            only where the instructions ask for it.
    """

    measure_value: Decimal | None = field(
        default=None, metadata=_xml.element("MeasureValue", kind="decimal")
    )
    is_substituted_indicator: _common.YesNo | None = field(
        default=None, metadata=_xml.element("IsSubstitutedIndicator")
    )
    number_of_times_substituted: int | None = field(
        default=None, metadata=_xml.element("NumberofTimesSubstituted", kind="integer")
    )
    mass_uom: _common.MassUnit | None = field(
        default=None, metadata=_xml.attribute("massUOM")
    )
    vol_uom: _common.VolumeUnit | None = field(
        default=None, metadata=_xml.attribute("volUOM")
    )


@_xml.aliases
class _InMonthlyNoCEMSFeedStockDetails:
    __slots__ = ()
    MonthName: TypeAlias = "_common.Month"
    NoCEMSFeedStockDetails: TypeAlias = "_subpart_g.NoCEMSFeedStockDetails"


@dataclass(slots=True, kw_only=True, repr=False)
class MonthlyNoCEMSFeedStockDetails(_xml.Model, _InMonthlyNoCEMSFeedStockDetails):
    """One month's feedstock at a unit without a CEMS."""

    month_name: _common.Month | None = field(
        default=None, metadata=_xml.element("MonthName")
    )
    no_cems_feed_stock_details: NoCEMSFeedStockDetails | None = field(
        default=None, metadata=_xml.element("NoCEMSFeedStockDetails")
    )


@_xml.aliases
class _InNoCEMSFeedStockDetails:
    __slots__ = ()
    FeedStockType: TypeAlias = "_subpart_g.FeedStockType"
    Quantity: TypeAlias = "_common.Substitution"
    QuantityDeterminationMethod: TypeAlias = "_subpart_g.NoCemsQuantityMethod"
    CarbonContent: TypeAlias = "_common.Substitution"
    BasisforCarbonContent: TypeAlias = "_subpart_g.CarbonContentBasis"
    GaseousFeedStockDetails: TypeAlias = "_subpart_g.GaseousFeedStockDetails"


@dataclass(slots=True, kw_only=True, repr=False)
class NoCEMSFeedStockDetails(_xml.Model, _InNoCEMSFeedStockDetails):
    """How a month's feedstock was measured.

    Attributes:
        feed_stock_type: Physical state of the feedstock.
        quantity: Whether the month's quantity is substitute data (98.3(c)(8)).
        quantity_determination_method: Flow meter for a gas or liquid, Company
            records for a solid, or Other (98.76(b)(3)).
        other_quantity_determination_method: The method for the quantity, when it is
            Other.
        carbon_content: Whether the month's carbon content is substitute data
            (98.3(c)(8)).
        basis_for_carbon_content: Where the carbon content comes from (98.76(b)(5)).
    """

    feed_stock_type: FeedStockType | None = field(
        default=None, metadata=_xml.element("FeedStockType")
    )
    quantity: _common.Substitution | None = field(
        default=None, metadata=_xml.element("Quantity")
    )
    quantity_determination_method: NoCemsQuantityMethod | None = field(
        default=None, metadata=_xml.element("QuantityDeterminationMethod")
    )
    other_quantity_determination_method: str | None = field(
        default=None, metadata=_xml.element("OtherQuantityDeterminationMethod")
    )
    carbon_content: _common.Substitution | None = field(
        default=None, metadata=_xml.element("CarbonContent")
    )
    basis_for_carbon_content: CarbonContentBasis | None = field(
        default=None, metadata=_xml.element("BasisforCarbonContent")
    )
    gaseous_feed_stock_details: GaseousFeedStockDetails | None = field(
        default=None, metadata=_xml.element("GaseousFeedStockDetails")
    )


@_xml.aliases
class _InNoCemsAmmoniaDetails:
    __slots__ = ()
    NoCemsAmmoniaUnitDetails: TypeAlias = "_subpart_g.NoCemsAmmoniaUnitDetails"


@dataclass(slots=True, kw_only=True, repr=False)
class NoCemsAmmoniaDetails(_xml.Model, _InNoCemsAmmoniaDetails):
    """The ammonia process units without a CEMS (98.76(b))."""

    no_cems_ammonia_unit_details: list[NoCemsAmmoniaUnitDetails] = field(
        default_factory=list, metadata=_xml.element("NoCemsAmmoniaUnitDetails")
    )


@_xml.aliases
class _InNoCemsAmmoniaUnitDetails:
    __slots__ = ()
    UnitIdentification: TypeAlias = "_common.UnitIdentification"
    AnnualCO2Emission: TypeAlias = "_common.CalculatedMass"
    MonthlyNoCEMSFeedStockDetails: TypeAlias = (
        "_subpart_g.MonthlyNoCEMSFeedStockDetails"
    )
    CarbonContentofFeedStock: TypeAlias = "_common.MeasuredCarbonContent"
    NoCemsAnnualMethanolProduced: TypeAlias = "_common.MeasuredMassWithUnit"
    AnnualAverageGIvtDetails: TypeAlias = "_subpart_g.AnnualAverageGIvtDetails"


@dataclass(slots=True, kw_only=True, repr=False)
class NoCemsAmmoniaUnitDetails(_xml.Model, _InNoCemsAmmoniaUnitDetails):
    """An ammonia process unit whose CO2 is calculated from its feedstock.

    Attributes:
        unit_identification: The unit type is Ammonia Manufacturing Process Unit.
        annual_co2_emission: The year's process CO2 by Equations G-1 to G-4, in
            metric tons (98.76(b)(1)).
        carbon_content_of_feed_stock: Carbon in the sample that checks supplier
            records: kgC/gallon for a liquid, otherwise kgC/kg (98.76(b)(6)).
        no_cems_annual_methanol_produced: Methanol that the unit made in the year
            (98.76(b)(15)).
    """

    unit_identification: _common.UnitIdentification | None = field(
        default=None, metadata=_xml.element("UnitIdentification")
    )
    annual_co2_emission: _common.CalculatedMass | None = field(
        default=None, metadata=_xml.element("AnnualCO2Emission")
    )
    monthly_no_cems_feed_stock_details: list[MonthlyNoCEMSFeedStockDetails] = field(
        default_factory=list, metadata=_xml.element("MonthlyNoCEMSFeedStockDetails")
    )
    carbon_content_of_feed_stock: _common.MeasuredCarbonContent | None = field(
        default=None, metadata=_xml.element("CarbonContentofFeedStock")
    )
    no_cems_annual_methanol_produced: _common.MeasuredMassWithUnit | None = field(
        default=None, metadata=_xml.element("NoCemsAnnualMethanolProduced")
    )
    annual_average_g_ivt_details: AnnualAverageGIvtDetails | None = field(
        default=None, metadata=_xml.element("AnnualAverageGIvtDetails")
    )


class NoCemsQuantityMethod(StrEnum):
    """How a unit without a CEMS determines its feedstock quantity."""

    FLOW_METER = "Flow meter"
    COMPANY_RECORDS = "Company records"
    OTHER = "Other"


@_xml.aliases
class _InSubPartG:
    __slots__ = ()
    GHGasInfoDetails: TypeAlias = "_common.GHGasInfoDetails"
    Tier4CEMSDetails: TypeAlias = "_common.Tier4CEMSDetails"
    CemsAmmoniaDetails: TypeAlias = "_subpart_g.CemsAmmoniaDetails"
    NoCemsAmmoniaDetails: TypeAlias = "_subpart_g.NoCemsAmmoniaDetails"
    AnnualUreaProduced: TypeAlias = "_common.MeasuredMassWithUnit"
    TotalAnnualAmmoniaProduced: TypeAlias = "_common.MeasuredMassWithUnit"
    DeterminationMethodforUreaProduced: TypeAlias = "_subpart_g.UreaMethod"
    CO2Consumed: TypeAlias = "_common.MeasuredMassWithUnit"
    CO2ConsumedMethod: TypeAlias = "_subpart_g.CO2ConsumedMethod"


@dataclass(slots=True, kw_only=True, repr=False)
class SubPartG(_xml.Model, _InSubPartG):
    """Ammonia manufacturing.

    Attributes:
        annual_urea_produced: Urea made in the year, in metric tons (98.76(b)(12)).
        total_annual_ammonia_produced: Ammonia made in the year by all units
            (98.76(b)(14)).
        determination_method_for_urea_produced: How the urea production was
            determined (98.76(b)(12)).
        other_determination_method_for_urea_produced: The method for urea production,
            when it is Other.
        co2_consumed: CO2 from the ammonia process that went into urea, in metric
            tons (98.76(b)(13)).
        co2_consumed_method: How the CO2 used for urea was determined (98.76(b)(13)).
        other_co2_consumed_method: The method for the CO2 used, when it is Other.
    """

    gh_gas_info_details: list[_common.GHGasInfoDetails] = field(
        default_factory=list, metadata=_xml.element("GHGasInfoDetails", min_occurs=1)
    )
    tier4_cems_details: list[_common.Tier4CEMSDetails] = field(
        default_factory=list, metadata=_xml.element("Tier4CEMSDetails")
    )
    cems_ammonia_details: list[CemsAmmoniaDetails] = field(
        default_factory=list, metadata=_xml.element("CemsAmmoniaDetails")
    )
    no_cems_ammonia_details: NoCemsAmmoniaDetails | None = field(
        default=None, metadata=_xml.element("NoCemsAmmoniaDetails")
    )
    annual_urea_produced: _common.MeasuredMassWithUnit | None = field(
        default=None, metadata=_xml.element("AnnualUreaProduced")
    )
    total_annual_ammonia_produced: _common.MeasuredMassWithUnit | None = field(
        default=None, metadata=_xml.element("TotalAnnualAmmoniaProduced")
    )
    determination_method_for_urea_produced: UreaMethod | None = field(
        default=None, metadata=_xml.element("DeterminationMethodforUreaProduced")
    )
    other_determination_method_for_urea_produced: str | None = field(
        default=None, metadata=_xml.element("OtherDeterminationMethodforUreaProduced")
    )
    co2_consumed: _common.MeasuredMassWithUnit | None = field(
        default=None, metadata=_xml.element("CO2Consumed")
    )
    co2_consumed_method: CO2ConsumedMethod | None = field(
        default=None, metadata=_xml.element("CO2ConsumedMethod")
    )
    other_co2_consumed_method: str | None = field(
        default=None, metadata=_xml.element("OtherCO2ConsumedMethod")
    )


class UreaMethod(StrEnum):
    """How urea production is determined."""

    DIRECT_WEIGHT_MEASUREMENT = "Direct weight measurement"
    COMPANY_RECORDS = "Company records"
    OTHER = "Other"
