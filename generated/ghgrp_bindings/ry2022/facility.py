# Written by `ghgrp generate`. To change it, change the schema and generate again.
"""The report's envelope: the facility, its owners and its totals."""

from __future__ import annotations

from dataclasses import dataclass, field
from decimal import Decimal
from enum import StrEnum
from typing import TYPE_CHECKING, TypeAlias

from xsdata.models.datatype import XmlDateTime, XmlPeriod

from . import _xml
from . import common as _common
from . import facility as _facility
from ._xml import XmlDate

# A subpart is imported when its annotation is first evaluated.
if TYPE_CHECKING:
    from . import subpart_c as _subpart_c
    from . import subpart_d as _subpart_d
    from . import subpart_g as _subpart_g
    from . import subpart_pp as _subpart_pp
    from . import subpart_s as _subpart_s
    from . import subpart_x as _subpart_x
else:
    _subpart_c = _xml.LazyModule("subpart_c")
    _subpart_d = _xml.LazyModule("subpart_d")
    _subpart_g = _xml.LazyModule("subpart_g")
    _subpart_pp = _xml.LazyModule("subpart_pp")
    _subpart_s = _xml.LazyModule("subpart_s")
    _subpart_x = _xml.LazyModule("subpart_x")

if not TYPE_CHECKING:
    __getattr__ = _xml.moved


@dataclass(slots=True, kw_only=True, repr=False)
class AdditionalNAICSCodes(_xml.Model):
    """The facility's lesser products and activities (98.3(c)(10)(ii)).

    Attributes:
        additional_naics_code: Six-digit NAICS code of a further product or activity.
    """

    additional_naics_code: list[str] = field(
        default_factory=list, metadata=_xml.element("AdditionalNAICSCode")
    )


@dataclass(slots=True, kw_only=True, repr=False)
class AddressPostalCode(_xml.Model):
    """A postal code.

    Attributes:
        address_postal_code_context: The system that the code belongs to; seldom
            needed.
    """

    value: str = field(metadata=_xml.text())
    address_postal_code_context: str | None = field(
        default=None, metadata=_xml.attribute("AddressPostalCodeContext")
    )


@dataclass(slots=True, kw_only=True, repr=False)
class FacilitySite(_xml.Model):
    """The facility as it is registered in e-GGRT (98.3(c)(1)).

    Attributes:
        facility_site_identifier: The facility's GHGRP ID, which e-GGRT assigns.
        facility_site_name: The facility's registered name.
    """

    facility_site_identifier: str = field(
        metadata=_xml.element("FacilitySiteIdentifier")
    )
    facility_site_name: str = field(metadata=_xml.element("FacilitySiteName"))


@_xml.aliases
class _InFacilitySiteDetails:
    __slots__ = ()
    FacilitySite: TypeAlias = "_facility.FacilitySite"
    LocationAddress: TypeAlias = "_facility.LocationAddress"
    CogenerationUnitEmissionsIndicator: TypeAlias = "_facility.YesNoNA"
    AdditionalNAICSCodes: TypeAlias = "_facility.AdditionalNAICSCodes"
    OwnerOperatorDetails: TypeAlias = "_facility.OwnerOperatorDetails"
    ParentCompanyDetails: TypeAlias = "_facility.ParentCompanyDetails"
    TotalNonBiogenicCO2eFacilitySubpartsCtoJJ: TypeAlias = "_common.Mass"
    TotalBiogenicCO2FacilitySubpartsCtoJJ: TypeAlias = "_common.Mass"
    TotalCO2eSupplierSubpartsKKtoPP: TypeAlias = "_common.Mass"
    PlantCodeIndicator: TypeAlias = "_common.YesNo"
    SubPartInformation: TypeAlias = "_facility.SubPartInformation"


@dataclass(slots=True, kw_only=True, repr=False)
class FacilitySiteDetails(_xml.Model, _InFacilitySiteDetails):
    """The facility or supplier, its totals and its subparts.

    Attributes:
        cogeneration_unit_emissions_indicator: Whether the emissions include those of
            a cogeneration unit (98.3(c)(4)(v)).
        primary_naics_code: Six-digit NAICS code of the main product or activity
            (98.3(c)(10)(i)).
        second_primary_naics_code: Six-digit NAICS code of a second main product or
            activity (98.3(c)(10)(i)).
        total_non_biogenic_co2e_facility_subparts_c_to_jj: CO2e emitted under all
            direct-emitter subparts, without biogenic CO2, in metric tons
            (98.3(c)(4)(i)).
        total_biogenic_co2_facility_subparts_c_to_jj: Biogenic CO2 emitted under all
            direct-emitter subparts, in metric tons (98.3(c)(4)(ii)).
        total_co2e_supplier_subparts_kk_to_pp: CO2e of the products under all
            supplier subparts, in metric tons (98.3(c)(5)(i)).
        plant_code_indicator: Whether a unit of the facility has a plant code, as
            98.6 defines it.
    """

    facility_site: FacilitySite = field(metadata=_xml.element("FacilitySite"))
    location_address: LocationAddress | None = field(
        default=None, metadata=_xml.element("LocationAddress")
    )
    cogeneration_unit_emissions_indicator: YesNoNA | None = field(
        default=None, metadata=_xml.element("CogenerationUnitEmissionsIndicator")
    )
    primary_naics_code: str | None = field(
        default=None, metadata=_xml.element("PrimaryNAICSCode", patterns=("[0-9]{6}",))
    )
    second_primary_naics_code: str | None = field(
        default=None,
        metadata=_xml.element("SecondPrimaryNAICSCode", patterns=("[0-9]{6}",)),
    )
    additional_naics_codes: AdditionalNAICSCodes | None = field(
        default=None, metadata=_xml.element("AdditionalNAICSCodes")
    )
    owner_operator_details: OwnerOperatorDetails | None = field(
        default=None, metadata=_xml.element("OwnerOperatorDetails")
    )
    parent_company_details: ParentCompanyDetails | None = field(
        default=None, metadata=_xml.element("ParentCompanyDetails")
    )
    total_non_biogenic_co2e_facility_subparts_c_to_jj: _common.Mass | None = field(
        default=None, metadata=_xml.element("TotalNonBiogenicCO2eFacilitySubpartsCtoJJ")
    )
    total_biogenic_co2_facility_subparts_c_to_jj: _common.Mass | None = field(
        default=None, metadata=_xml.element("TotalBiogenicCO2FacilitySubpartsCtoJJ")
    )
    total_co2e_supplier_subparts_kk_to_pp: _common.Mass | None = field(
        default=None, metadata=_xml.element("TotalCO2eSupplierSubpartsKKtoPP")
    )
    plant_code_indicator: _common.YesNo | None = field(
        default=None, metadata=_xml.element("PlantCodeIndicator")
    )
    sub_part_information: SubPartInformation | None = field(
        default=None, metadata=_xml.element("SubPartInformation")
    )


@_xml.aliases
class _InFacilitySiteInformation:
    __slots__ = ()
    FacilitySiteDetails: TypeAlias = "_facility.FacilitySiteDetails"


@dataclass(slots=True, kw_only=True, repr=False)
class FacilitySiteInformation(_xml.Model, _InFacilitySiteInformation):
    """One facility's report for one year.

    Attributes:
        certification_statement: EPA's prescribed notice about who certifies the
            report.
        reporting_year: The calendar year that the report covers.
        calculation_methodology_changes_description: Any change of calculation method
            during the year, and the reason.
        start_date: First day that the report covers (98.3(c)(2)).
        end_date: Last day that the report covers (98.3(c)(2)).
        date_time_report_generated: When this file was made.
        date_submitted: The day of submission (98.3(c)(3)).
    """

    certification_statement: str | None = field(
        default=None,
        metadata=_xml.element(
            "CertificationStatement",
            fixed='The designated representative or alternate designated representative must sign (i.e., agree to) this certification statement. If you are an agent and you click on  "SUBMIT", you are not agreeing to the certification statement, but are submitting the certification statement on behalf of the designated  representative or alternate designated representative who is agreeing to the certification statement. An agent is only authorized to make the electronic submission on behalf of the designated representative, not to sign (i.e., agree to) the certification statement.',
        ),
    )
    reporting_year: XmlPeriod = field(
        metadata=_xml.element("ReportingYear", kind="gYear")
    )
    facility_site_details: FacilitySiteDetails = field(
        metadata=_xml.element("FacilitySiteDetails")
    )
    calculation_methodology_changes_description: str | None = field(
        default=None, metadata=_xml.element("CalculationMethodologyChangesDescription")
    )
    start_date: XmlDate = field(metadata=_xml.element("StartDate", kind="date"))
    end_date: XmlDate = field(metadata=_xml.element("EndDate", kind="date"))
    date_time_report_generated: XmlDateTime | None = field(
        default=None, metadata=_xml.element("DateTimeReportGenerated", kind="dateTime")
    )
    date_submitted: XmlDate | None = field(
        default=None, metadata=_xml.element("DateSubmitted", kind="date")
    )


@_xml.aliases
class _InGHG:
    __slots__ = ()
    FacilitySiteInformation: TypeAlias = "_facility.FacilitySiteInformation"


@dataclass(slots=True, kw_only=True, repr=False)
class GHG(_xml.Model, _InGHG):
    """An annual greenhouse gas report.

    Attributes:
        submittal_comment: A remark to go with the submission.
        facility_site_information: The facility's report. e-GGRT takes one per file.
    """

    class Meta:
        name = "GHG"
        namespace = _xml.NAMESPACE

    submittal_comment: str | None = field(
        default=None, metadata=_xml.element("SubmittalComment")
    )
    facility_site_information: list[FacilitySiteInformation] = field(
        default_factory=list,
        metadata=_xml.element("FacilitySiteInformation", min_occurs=1),
    )


@_xml.aliases
class _InLocationAddress:
    __slots__ = ()
    StateIdentity: TypeAlias = "_facility.StateIdentity"
    AddressPostalCode: TypeAlias = "_facility.AddressPostalCode"


@dataclass(slots=True, kw_only=True, repr=False)
class LocationAddress(_xml.Model, _InLocationAddress):
    """Where the facility is.

    Attributes:
        location_address_text: Street and number.
        supplemental_location_text: Second line of the address.
        locality_name: City or town.
        address_postal_code: ZIP code.
        location_description_text: How to find a site that has no street address.
    """

    location_address_text: str | None = field(
        default=None, metadata=_xml.element("LocationAddressText")
    )
    supplemental_location_text: str | None = field(
        default=None, metadata=_xml.element("SupplementalLocationText")
    )
    locality_name: str | None = field(
        default=None, metadata=_xml.element("LocalityName")
    )
    state_identity: StateIdentity | None = field(
        default=None, metadata=_xml.element("StateIdentity")
    )
    address_postal_code: AddressPostalCode | None = field(
        default=None, metadata=_xml.element("AddressPostalCode")
    )
    location_description_text: str | None = field(
        default=None, metadata=_xml.element("LocationDescriptionText")
    )


@_xml.aliases
class _InOwnerOperator:
    __slots__ = ()
    State: TypeAlias = "_facility.State"


@dataclass(slots=True, kw_only=True, repr=False)
class OwnerOperator(_xml.Model, _InOwnerOperator):
    """An owner or operator of the facility.

    Attributes:
        owner_operator_name: Legal name of the owner or operator.
        street_address: The company's street and number.
        city: The company's city.
        state: Two-letter code of the company's state or province.
        zip: The company's ZIP code.
    """

    owner_operator_name: str | None = field(
        default=None, metadata=_xml.element("OwnerOperatorName")
    )
    street_address: str | None = field(
        default=None, metadata=_xml.element("StreetAddress")
    )
    city: str | None = field(default=None, metadata=_xml.element("City"))
    state: State | None = field(default=None, metadata=_xml.element("State"))
    zip: str | None = field(default=None, metadata=_xml.element("Zip"))


@_xml.aliases
class _InOwnerOperatorDetails:
    __slots__ = ()
    OwnerOperator: TypeAlias = "_facility.OwnerOperator"


@dataclass(slots=True, kw_only=True, repr=False)
class OwnerOperatorDetails(_xml.Model, _InOwnerOperatorDetails):
    """The facility's owners and operators."""

    owner_operator: list[OwnerOperator] = field(
        default_factory=list, metadata=_xml.element("OwnerOperator")
    )


@_xml.aliases
class _InParentCompany:
    __slots__ = ()
    State: TypeAlias = "_facility.State"


@dataclass(slots=True, kw_only=True, repr=False)
class ParentCompany(_xml.Model, _InParentCompany):
    """A parent company and its share of the facility.

    Attributes:
        parent_company_legal_name: Legal name of the parent company.
        street_address: The company's street and number.
        city: The company's city.
        state: Two-letter code of the company's state or province.
        zip: The company's ZIP code.
        percent_ownership_interest: The company's share, in percent from 0 to 100.
    """

    parent_company_legal_name: str | None = field(
        default=None, metadata=_xml.element("ParentCompanyLegalName")
    )
    street_address: str | None = field(
        default=None, metadata=_xml.element("StreetAddress")
    )
    city: str | None = field(default=None, metadata=_xml.element("City"))
    state: State | None = field(default=None, metadata=_xml.element("State"))
    zip: str | None = field(default=None, metadata=_xml.element("Zip"))
    percent_ownership_interest: Decimal | None = field(
        default=None, metadata=_xml.element("PercentOwnershipInterest", kind="decimal")
    )


@_xml.aliases
class _InParentCompanyDetails:
    __slots__ = ()
    ParentCompany: TypeAlias = "_facility.ParentCompany"


@dataclass(slots=True, kw_only=True, repr=False)
class ParentCompanyDetails(_xml.Model, _InParentCompanyDetails):
    """The facility's highest-level US parent companies (98.3(c)(11))."""

    parent_company: list[ParentCompany] = field(
        default_factory=list, metadata=_xml.element("ParentCompany")
    )


class State(StrEnum):
    """A US state, district or territory, a freely associated state, a Canadian
    province or territory, or EPA's code NN or XX.
    """

    AK = "AK"
    AL = "AL"
    AR = "AR"
    AZ = "AZ"
    CA = "CA"
    CO = "CO"
    CT = "CT"
    DC = "DC"
    DE = "DE"
    FL = "FL"
    GA = "GA"
    HI = "HI"
    IA = "IA"
    ID = "ID"
    IL = "IL"
    IN = "IN"
    KS = "KS"
    KY = "KY"
    LA = "LA"
    MA = "MA"
    MD = "MD"
    ME = "ME"
    MI = "MI"
    MN = "MN"
    MO = "MO"
    MS = "MS"
    MT = "MT"
    NC = "NC"
    ND = "ND"
    NE = "NE"
    NH = "NH"
    NJ = "NJ"
    NM = "NM"
    NV = "NV"
    NY = "NY"
    OH = "OH"
    OK = "OK"
    OR = "OR"
    PA = "PA"
    RI = "RI"
    SC = "SC"
    SD = "SD"
    TN = "TN"
    TX = "TX"
    UT = "UT"
    VA = "VA"
    VT = "VT"
    WA = "WA"
    WI = "WI"
    WV = "WV"
    WY = "WY"
    AS = "AS"
    GU = "GU"
    MP = "MP"
    PR = "PR"
    VI = "VI"
    MH = "MH"
    PW = "PW"
    AB = "AB"
    BC = "BC"
    MB = "MB"
    NB = "NB"
    NF = "NF"
    NS = "NS"
    NT = "NT"
    NU = "NU"
    ON = "ON"
    PE = "PE"
    QC = "QC"
    SK = "SK"
    YT = "YT"
    NN = "NN"
    XX = "XX"


@dataclass(slots=True, kw_only=True, repr=False)
class StateIdentity(_xml.Model):
    """The state that the facility is in.

    Attributes:
        state_code: Two-letter code of the state.
    """

    state_code: str | None = field(default=None, metadata=_xml.element("StateCode"))


@_xml.aliases
class _InSubPartInformation:
    __slots__ = ()
    SubPartC: TypeAlias = "_subpart_c.SubPartC"
    SubPartD: TypeAlias = "_subpart_d.SubPartD"
    SubPartE: TypeAlias = "_common.OtherSubpart"
    SubPartF: TypeAlias = "_common.OtherSubpart"
    SubPartG: TypeAlias = "_subpart_g.SubPartG"
    SubPartH: TypeAlias = "_common.OtherSubpart"
    SubPartI: TypeAlias = "_common.OtherSubpart"
    SubPartK: TypeAlias = "_common.OtherSubpart"
    SubPartL: TypeAlias = "_common.OtherSubpart"
    SubPartN: TypeAlias = "_common.OtherSubpart"
    SubPartO: TypeAlias = "_common.OtherSubpart"
    SubPartP: TypeAlias = "_common.OtherSubpart"
    SubPartQ: TypeAlias = "_common.OtherSubpart"
    SubPartR: TypeAlias = "_common.OtherSubpart"
    SubPartS: TypeAlias = "_subpart_s.SubPartS"
    SubPartT: TypeAlias = "_common.OtherSubpart"
    SubPartU: TypeAlias = "_common.OtherSubpart"
    SubPartV: TypeAlias = "_common.OtherSubpart"
    SubPartW: TypeAlias = "_common.OtherSubpart"
    SubPartX: TypeAlias = "_subpart_x.SubPartX"
    SubPartY: TypeAlias = "_common.OtherSubpart"
    SubPartZ: TypeAlias = "_common.OtherSubpart"
    SubPartAA: TypeAlias = "_common.OtherSubpart"
    SubPartBB: TypeAlias = "_common.OtherSubpart"
    SubPartCC: TypeAlias = "_common.OtherSubpart"
    SubPartDD: TypeAlias = "_common.OtherSubpart"
    SubPartEE: TypeAlias = "_common.OtherSubpart"
    SubPartFF: TypeAlias = "_common.OtherSubpart"
    SubPartGG: TypeAlias = "_common.OtherSubpart"
    SubPartHH: TypeAlias = "_common.OtherSubpart"
    SubPartII: TypeAlias = "_common.OtherSubpart"
    SubPartLL: TypeAlias = "_common.OtherSubpart"
    SubPartMM: TypeAlias = "_common.OtherSubpart"
    SubPartNN: TypeAlias = "_common.OtherSubpart"
    SubPartOO: TypeAlias = "_common.OtherSubpart"
    SubPartPP: TypeAlias = "_subpart_pp.SubPartPP"
    SubPartQQ: TypeAlias = "_common.OtherSubpart"
    SubPartRR: TypeAlias = "_common.OtherSubpart"
    SubPartSS: TypeAlias = "_common.OtherSubpart"
    SubPartTT: TypeAlias = "_common.OtherSubpart"
    SubPartUU: TypeAlias = "_common.OtherSubpart"


@dataclass(slots=True, kw_only=True, repr=False)
class SubPartInformation(_xml.Model, _InSubPartInformation):
    """The subparts that the facility reports under.

    Attributes:
        sub_part_c: Stationary fuel combustion.
        sub_part_d: Electricity generation.
        sub_part_e: Adipic acid production.
        sub_part_f: Aluminum production.
        sub_part_g: Ammonia manufacturing.
        sub_part_h: Cement production.
        sub_part_i: Electronics manufacturing.
        sub_part_k: Ferroalloy production.
        sub_part_l: Fluorinated gas production.
        sub_part_n: Glass production.
        sub_part_o: HCFC-22 production and HFC-23 destruction.
        sub_part_p: Hydrogen production.
        sub_part_q: Iron and steel production.
        sub_part_r: Lead production.
        sub_part_s: Lime manufacturing.
        sub_part_t: Magnesium production.
        sub_part_u: Miscellaneous uses of carbonate.
        sub_part_v: Nitric acid production.
        sub_part_w: Petroleum and natural gas systems.
        sub_part_x: Petrochemical production.
        sub_part_y: Petroleum refineries.
        sub_part_z: Phosphoric acid production.
        sub_part_aa: Pulp and paper manufacturing.
        sub_part_bb: Silicon carbide production.
        sub_part_cc: Soda ash manufacturing.
        sub_part_dd: Use of electrical transmission and distribution equipment.
        sub_part_ee: Titanium dioxide production.
        sub_part_ff: Underground coal mines.
        sub_part_gg: Zinc production.
        sub_part_hh: Municipal solid waste landfills.
        sub_part_ii: Industrial wastewater treatment.
        sub_part_ll: Suppliers of coal-based liquid fuels.
        sub_part_mm: Suppliers of petroleum products.
        sub_part_nn: Suppliers of natural gas and natural gas liquids.
        sub_part_oo: Suppliers of industrial greenhouse gases.
        sub_part_pp: Suppliers of carbon dioxide.
        sub_part_qq: Imports and exports of fluorinated gases in equipment or foams.
        sub_part_rr: Geologic sequestration of carbon dioxide.
        sub_part_ss: Manufacture or refurbishment of electrical equipment.
        sub_part_tt: Industrial waste landfills.
        sub_part_uu: Injection of carbon dioxide.
    """

    sub_part_c: _subpart_c.SubPartC | None = field(
        default=None,
        metadata=_xml.element(
            "SubPartC", unique=(("UnitsCDetails/UnitIdentification", ("UnitName",)),)
        ),
    )
    sub_part_d: _subpart_d.SubPartD | None = field(
        default=None, metadata=_xml.element("SubPartD")
    )
    sub_part_e: _common.OtherSubpart | None = field(
        default=None, metadata=_xml.element("SubPartE")
    )
    sub_part_f: _common.OtherSubpart | None = field(
        default=None, metadata=_xml.element("SubPartF")
    )
    sub_part_g: _subpart_g.SubPartG | None = field(
        default=None, metadata=_xml.element("SubPartG")
    )
    sub_part_h: _common.OtherSubpart | None = field(
        default=None, metadata=_xml.element("SubPartH")
    )
    sub_part_i: _common.OtherSubpart | None = field(
        default=None, metadata=_xml.element("SubPartI")
    )
    sub_part_k: _common.OtherSubpart | None = field(
        default=None, metadata=_xml.element("SubPartK")
    )
    sub_part_l: _common.OtherSubpart | None = field(
        default=None, metadata=_xml.element("SubPartL")
    )
    sub_part_n: _common.OtherSubpart | None = field(
        default=None, metadata=_xml.element("SubPartN")
    )
    sub_part_o: _common.OtherSubpart | None = field(
        default=None, metadata=_xml.element("SubPartO")
    )
    sub_part_p: _common.OtherSubpart | None = field(
        default=None, metadata=_xml.element("SubPartP")
    )
    sub_part_q: _common.OtherSubpart | None = field(
        default=None, metadata=_xml.element("SubPartQ")
    )
    sub_part_r: _common.OtherSubpart | None = field(
        default=None, metadata=_xml.element("SubPartR")
    )
    sub_part_s: _subpart_s.SubPartS | None = field(
        default=None, metadata=_xml.element("SubPartS")
    )
    sub_part_t: _common.OtherSubpart | None = field(
        default=None, metadata=_xml.element("SubPartT")
    )
    sub_part_u: _common.OtherSubpart | None = field(
        default=None, metadata=_xml.element("SubPartU")
    )
    sub_part_v: _common.OtherSubpart | None = field(
        default=None, metadata=_xml.element("SubPartV")
    )
    sub_part_w: _common.OtherSubpart | None = field(
        default=None, metadata=_xml.element("SubPartW")
    )
    sub_part_x: _subpart_x.SubPartX | None = field(
        default=None,
        metadata=_xml.element(
            "SubPartX",
            unique=(("MassBalanceDetails/UnitIdentification", ("UnitName",)),),
        ),
    )
    sub_part_y: _common.OtherSubpart | None = field(
        default=None, metadata=_xml.element("SubPartY")
    )
    sub_part_z: _common.OtherSubpart | None = field(
        default=None, metadata=_xml.element("SubPartZ")
    )
    sub_part_aa: _common.OtherSubpart | None = field(
        default=None, metadata=_xml.element("SubPartAA")
    )
    sub_part_bb: _common.OtherSubpart | None = field(
        default=None, metadata=_xml.element("SubPartBB")
    )
    sub_part_cc: _common.OtherSubpart | None = field(
        default=None, metadata=_xml.element("SubPartCC")
    )
    sub_part_dd: _common.OtherSubpart | None = field(
        default=None, metadata=_xml.element("SubPartDD")
    )
    sub_part_ee: _common.OtherSubpart | None = field(
        default=None, metadata=_xml.element("SubPartEE")
    )
    sub_part_ff: _common.OtherSubpart | None = field(
        default=None, metadata=_xml.element("SubPartFF")
    )
    sub_part_gg: _common.OtherSubpart | None = field(
        default=None, metadata=_xml.element("SubPartGG")
    )
    sub_part_hh: _common.OtherSubpart | None = field(
        default=None, metadata=_xml.element("SubPartHH")
    )
    sub_part_ii: _common.OtherSubpart | None = field(
        default=None, metadata=_xml.element("SubPartII")
    )
    sub_part_ll: _common.OtherSubpart | None = field(
        default=None, metadata=_xml.element("SubPartLL")
    )
    sub_part_mm: _common.OtherSubpart | None = field(
        default=None, metadata=_xml.element("SubPartMM")
    )
    sub_part_nn: _common.OtherSubpart | None = field(
        default=None, metadata=_xml.element("SubPartNN")
    )
    sub_part_oo: _common.OtherSubpart | None = field(
        default=None, metadata=_xml.element("SubPartOO")
    )
    sub_part_pp: _subpart_pp.SubPartPP | None = field(
        default=None, metadata=_xml.element("SubPartPP")
    )
    sub_part_qq: _common.OtherSubpart | None = field(
        default=None, metadata=_xml.element("SubPartQQ")
    )
    sub_part_rr: _common.OtherSubpart | None = field(
        default=None, metadata=_xml.element("SubPartRR")
    )
    sub_part_ss: _common.OtherSubpart | None = field(
        default=None, metadata=_xml.element("SubPartSS")
    )
    sub_part_tt: _common.OtherSubpart | None = field(
        default=None, metadata=_xml.element("SubPartTT")
    )
    sub_part_uu: _common.OtherSubpart | None = field(
        default=None, metadata=_xml.element("SubPartUU")
    )


class YesNoNA(StrEnum):
    """Y for yes, N for no, NA where the question does not apply."""

    Y = "Y"
    N = "N"
    NA = "NA"
