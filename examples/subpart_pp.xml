<?xml version="1.0" encoding="UTF-8"?>
<!-- A capture plant that meters its CO2 ahead of segregation (Equation PP-3b). The facility and its figures are fictional. -->
<GHG xmlns="http://www.ccdsupport.com/schema/ghg">
  <FacilitySiteInformation>
    <ReportingYear>2024</ReportingYear>
    <FacilitySiteDetails>
      <FacilitySite>
        <FacilitySiteIdentifier>599105</FacilitySiteIdentifier>
        <FacilitySiteName>Juniper Mesa Carbon Capture</FacilitySiteName>
      </FacilitySite>
      <LocationAddress>
        <LocationAddressText>310 Pipeline Road</LocationAddressText>
        <LocalityName>Juniper Mesa</LocalityName>
        <StateIdentity><StateCode>WY</StateCode></StateIdentity>
        <AddressPostalCode>82716</AddressPostalCode>
      </LocationAddress>
      <CogenerationUnitEmissionsIndicator>N</CogenerationUnitEmissionsIndicator>
      <PrimaryNAICSCode>325120</PrimaryNAICSCode>
      <ParentCompanyDetails>
        <ParentCompany>
          <ParentCompanyLegalName>Juniper Mesa Carbon LLC</ParentCompanyLegalName>
          <StreetAddress>440 Prairie Street</StreetAddress>
          <City>Cheyenne</City>
          <State>WY</State>
          <Zip>82001</Zip>
          <PercentOwnershipInterest>100</PercentOwnershipInterest>
        </ParentCompany>
      </ParentCompanyDetails>
      <TotalNonBiogenicCO2eFacilitySubpartsCtoJJ massUOM="Metric Tons">0.0</TotalNonBiogenicCO2eFacilitySubpartsCtoJJ>
      <TotalBiogenicCO2FacilitySubpartsCtoJJ massUOM="Metric Tons">0.0</TotalBiogenicCO2FacilitySubpartsCtoJJ>
      <TotalCO2eSupplierSubpartsKKtoPP massUOM="Metric Tons">497428.2</TotalCO2eSupplierSubpartsKKtoPP>
      <PlantCodeIndicator>N</PlantCodeIndicator>
      <SubPartInformation>
        <SubPartPP>
          <GHGasInfoDetails>
            <GHGasName>Carbon Dioxide</GHGasName>
            <GHGasQuantity massUOM="Metric Tons"><CalculatedValue>497428.2</CalculatedValue></GHGasQuantity>
          </GHGasInfoDetails>
          <FacilityClassification>capture 98.420(a)(1)</FacilityClassification>
          <CalculationMethodology>Flow Meters 2</CalculationMethodology>
          <MeterDetails>
            <UnitIdentification>
              <UnitName>FM-101</UnitName>
              <UnitDescription>Main meter, capture train A</UnitDescription>
              <UnitType>CO2 Flow Meter</UnitType>
            </UnitIdentification>
            <MassorVolume>Mass</MassorVolume>
            <AnnualMassofCO2 massUOM="Metric Tons"><MeasureValue>344448.4</MeasureValue></AnnualMassofCO2>
            <MeterSegregationLocation>UpStream</MeterSegregationLocation>
            <MeterImportExport>NA</MeterImportExport>
            <BiogenicStreamPercent><MeasureValue>0</MeasureValue></BiogenicStreamPercent>
            <FlowMeterEquipmentLocationDetails>
              <isDehydrationEquipmentUpStreamIndicator>Y</isDehydrationEquipmentUpStreamIndicator>
              <isDehydrationEquipmentDownStreamIndicator>N</isDehydrationEquipmentDownStreamIndicator>
              <isCompressionEquipmentUpStreamIndicator>Y</isCompressionEquipmentUpStreamIndicator>
              <isCompressionEquipmentDownStreamIndicator>N</isCompressionEquipmentDownStreamIndicator>
              <isOtherProcessingEquipmentUpStreamIndicator>Y</isOtherProcessingEquipmentUpStreamIndicator>
              <isOtherProcessingEquipmentDownStreamIndicator>N</isOtherProcessingEquipmentDownStreamIndicator>
              <OtherProcessingEquipmentDescription>Carbon bed for sulfur removal, upstream</OtherProcessingEquipmentDescription>
            </FlowMeterEquipmentLocationDetails>
            <MassDetails>
              <QuarterName>First Quarter</QuarterName>
              <MassofCO2 massUOM="Metric Tons"><MeasureValue>88412.6</MeasureValue></MassofCO2>
              <ConcentrationofCO2 fractionUOM="fraction (number between 0 and 1)"><MeasureValue>0.994</MeasureValue></ConcentrationofCO2>
              <StandardofMeasureforCO2>ASTM E1747-95 (Reapproved 2005)</StandardofMeasureforCO2>
            </MassDetails>
            <MassDetails>
              <QuarterName>Second Quarter</QuarterName>
              <MassofCO2 massUOM="Metric Tons"><MeasureValue>91230.2</MeasureValue></MassofCO2>
              <ConcentrationofCO2 fractionUOM="fraction (number between 0 and 1)"><MeasureValue>0.995</MeasureValue></ConcentrationofCO2>
              <StandardofMeasureforCO2>ASTM E1747-95 (Reapproved 2005)</StandardofMeasureforCO2>
            </MassDetails>
            <MassDetails>
              <QuarterName>Third Quarter</QuarterName>
              <MassofCO2 massUOM="Metric Tons"><MeasureValue>74118.9</MeasureValue></MassofCO2>
              <ConcentrationofCO2 fractionUOM="fraction (number between 0 and 1)"><MeasureValue>0.993</MeasureValue></ConcentrationofCO2>
              <StandardofMeasureforCO2>ASTM E1747-95 (Reapproved 2005)</StandardofMeasureforCO2>
            </MassDetails>
            <MassDetails>
              <QuarterName>Fourth Quarter</QuarterName>
              <MassofCO2 massUOM="Metric Tons"><MeasureValue>92655.4</MeasureValue></MassofCO2>
              <ConcentrationofCO2 fractionUOM="fraction (number between 0 and 1)"><MeasureValue>0.995</MeasureValue></ConcentrationofCO2>
              <StandardofMeasureforCO2>ASTM E1747-95 (Reapproved 2005)</StandardofMeasureforCO2>
            </MassDetails>
          </MeterDetails>
          <MeterDetails>
            <UnitIdentification>
              <UnitName>FM-102</UnitName>
              <UnitDescription>Main meter, capture train B</UnitDescription>
              <UnitType>CO2 Flow Meter</UnitType>
            </UnitIdentification>
            <MassorVolume>Volumetric - concentration in volume percentage</MassorVolume>
            <AnnualMassofCO2 massUOM="Metric Tons"><MeasureValue>156058.1</MeasureValue></AnnualMassofCO2>
            <MeterSegregationLocation>UpStream</MeterSegregationLocation>
            <MeterImportExport>NA</MeterImportExport>
            <BiogenicStreamPercent><MeasureValue>0</MeasureValue></BiogenicStreamPercent>
            <FlowMeterEquipmentLocationDetails>
              <isDehydrationEquipmentUpStreamIndicator>Y</isDehydrationEquipmentUpStreamIndicator>
              <isDehydrationEquipmentDownStreamIndicator>N</isDehydrationEquipmentDownStreamIndicator>
              <isCompressionEquipmentUpStreamIndicator>Y</isCompressionEquipmentUpStreamIndicator>
              <isCompressionEquipmentDownStreamIndicator>N</isCompressionEquipmentDownStreamIndicator>
              <isOtherProcessingEquipmentUpStreamIndicator>N</isOtherProcessingEquipmentUpStreamIndicator>
              <isOtherProcessingEquipmentDownStreamIndicator>N</isOtherProcessingEquipmentDownStreamIndicator>
            </FlowMeterEquipmentLocationDetails>
            <VolumeDetails>
              <QuarterName>First Quarter</QuarterName>
              <VolumetricFlowofCO2 volUOM="Standard Cubic Meters"><MeasureValue>21480000</MeasureValue></VolumetricFlowofCO2>
              <ConcentrationofCO2VolumePercent fractionUOM="fraction (number between 0 and 1)"><MeasureValue>0.987</MeasureValue></ConcentrationofCO2VolumePercent>
              <StandardofMeasureforCO2>ASTM E1747-95 (Reapproved 2005)</StandardofMeasureforCO2>
              <DensityofCO2 densityUOM="mton/scm"><MeasureValue>0.001868</MeasureValue></DensityofCO2>
              <MethodofMeasureforCO2Density>rule required density</MethodofMeasureforCO2Density>
            </VolumeDetails>
            <VolumeDetails>
              <QuarterName>Second Quarter</QuarterName>
              <VolumetricFlowofCO2 volUOM="Standard Cubic Meters"><MeasureValue>22015000</MeasureValue></VolumetricFlowofCO2>
              <ConcentrationofCO2VolumePercent fractionUOM="fraction (number between 0 and 1)"><MeasureValue>0.989</MeasureValue></ConcentrationofCO2VolumePercent>
              <StandardofMeasureforCO2>ASTM E1747-95 (Reapproved 2005)</StandardofMeasureforCO2>
              <DensityofCO2 densityUOM="mton/scm"><MeasureValue>0.001868</MeasureValue></DensityofCO2>
              <MethodofMeasureforCO2Density>rule required density</MethodofMeasureforCO2Density>
            </VolumeDetails>
            <VolumeDetails>
              <QuarterName>Third Quarter</QuarterName>
              <VolumetricFlowofCO2 volUOM="Standard Cubic Meters"><MeasureValue>18760000</MeasureValue></VolumetricFlowofCO2>
              <ConcentrationofCO2VolumePercent fractionUOM="fraction (number between 0 and 1)"><MeasureValue>0.986</MeasureValue></ConcentrationofCO2VolumePercent>
              <StandardofMeasureforCO2>ASTM E1747-95 (Reapproved 2005)</StandardofMeasureforCO2>
              <DensityofCO2 densityUOM="mton/scm"><MeasureValue>0.001868</MeasureValue></DensityofCO2>
              <MethodofMeasureforCO2Density>rule required density</MethodofMeasureforCO2Density>
            </VolumeDetails>
            <VolumeDetails>
              <QuarterName>Fourth Quarter</QuarterName>
              <VolumetricFlowofCO2 volUOM="Standard Cubic Meters"><MeasureValue>22340000</MeasureValue></VolumetricFlowofCO2>
              <ConcentrationofCO2VolumePercent fractionUOM="fraction (number between 0 and 1)"><MeasureValue>0.988</MeasureValue></ConcentrationofCO2VolumePercent>
              <StandardofMeasureforCO2>ASTM E1747-95 (Reapproved 2005)</StandardofMeasureforCO2>
              <DensityofCO2 densityUOM="mton/scm"><MeasureValue>0.001868</MeasureValue></DensityofCO2>
              <MethodofMeasureforCO2Density>rule required density</MethodofMeasureforCO2Density>
            </VolumeDetails>
          </MeterDetails>
          <MeterDetails>
            <UnitIdentification>
              <UnitName>FM-201</UnitName>
              <UnitDescription>Side stream for water treatment on site</UnitDescription>
              <UnitType>CO2 Flow Meter</UnitType>
            </UnitIdentification>
            <MassorVolume>Volumetric - concentration in weight percentage</MassorVolume>
            <AnnualMassofCO2 massUOM="Metric Tons"><MeasureValue>3078.3</MeasureValue></AnnualMassofCO2>
            <MeterSegregationLocation>DownStream</MeterSegregationLocation>
            <MeterImportExport>NA</MeterImportExport>
            <BiogenicStreamPercent><MeasureValue>0</MeasureValue></BiogenicStreamPercent>
            <FlowMeterEquipmentLocationDetails>
              <isDehydrationEquipmentUpStreamIndicator>Y</isDehydrationEquipmentUpStreamIndicator>
              <isDehydrationEquipmentDownStreamIndicator>N</isDehydrationEquipmentDownStreamIndicator>
              <isCompressionEquipmentUpStreamIndicator>Y</isCompressionEquipmentUpStreamIndicator>
              <isCompressionEquipmentDownStreamIndicator>N</isCompressionEquipmentDownStreamIndicator>
              <isOtherProcessingEquipmentUpStreamIndicator>N</isOtherProcessingEquipmentUpStreamIndicator>
              <isOtherProcessingEquipmentDownStreamIndicator>N</isOtherProcessingEquipmentDownStreamIndicator>
            </FlowMeterEquipmentLocationDetails>
            <VolumeDetails>
              <QuarterName>First Quarter</QuarterName>
              <VolumetricFlowofCO2 volUOM="Standard Cubic Meters"><MeasureValue>412000</MeasureValue></VolumetricFlowofCO2>
              <ConcentrationofCO2WeightPercent fractionUOM="fraction (number between 0 and 1)"><MeasureValue>0.991</MeasureValue></ConcentrationofCO2WeightPercent>
              <StandardofMeasureforCO2>ASTM E1747-95 (Reapproved 2005)</StandardofMeasureforCO2>
              <DensityofCO2 densityUOM="mton/scm"><MeasureValue>0.001861</MeasureValue></DensityofCO2>
              <MethodofMeasureforCO2Density>Equation of state, from the measured composition</MethodofMeasureforCO2Density>
            </VolumeDetails>
            <VolumeDetails>
              <QuarterName>Second Quarter</QuarterName>
              <VolumetricFlowofCO2 volUOM="Standard Cubic Meters"><MeasureValue>436500</MeasureValue></VolumetricFlowofCO2>
              <ConcentrationofCO2WeightPercent fractionUOM="fraction (number between 0 and 1)"><MeasureValue>0.992</MeasureValue></ConcentrationofCO2WeightPercent>
              <StandardofMeasureforCO2>ASTM E1747-95 (Reapproved 2005)</StandardofMeasureforCO2>
              <DensityofCO2 densityUOM="mton/scm"><MeasureValue>0.001862</MeasureValue></DensityofCO2>
              <MethodofMeasureforCO2Density>Equation of state, from the measured composition</MethodofMeasureforCO2Density>
            </VolumeDetails>
            <VolumeDetails>
              <QuarterName>Third Quarter</QuarterName>
              <VolumetricFlowofCO2 volUOM="Standard Cubic Meters"><MeasureValue>398200</MeasureValue></VolumetricFlowofCO2>
              <ConcentrationofCO2WeightPercent fractionUOM="fraction (number between 0 and 1)"><MeasureValue>0.990</MeasureValue></ConcentrationofCO2WeightPercent>
              <StandardofMeasureforCO2>ASTM E1747-95 (Reapproved 2005)</StandardofMeasureforCO2>
              <DensityofCO2 densityUOM="mton/scm"><MeasureValue>0.001860</MeasureValue></DensityofCO2>
              <MethodofMeasureforCO2Density>Equation of state, from the measured composition</MethodofMeasureforCO2Density>
            </VolumeDetails>
            <VolumeDetails>
              <QuarterName>Fourth Quarter</QuarterName>
              <VolumetricFlowofCO2 volUOM="Standard Cubic Meters"><MeasureValue>421700</MeasureValue></VolumetricFlowofCO2>
              <ConcentrationofCO2WeightPercent fractionUOM="fraction (number between 0 and 1)"><MeasureValue>0.992</MeasureValue></ConcentrationofCO2WeightPercent>
              <StandardofMeasureforCO2>ASTM E1747-95 (Reapproved 2005)</StandardofMeasureforCO2>
              <DensityofCO2 densityUOM="mton/scm"><MeasureValue>0.001862</MeasureValue></DensityofCO2>
              <MethodofMeasureforCO2Density>Equation of state, from the measured composition</MethodofMeasureforCO2Density>
            </VolumeDetails>
          </MeterDetails>
          <CO2EndUseDetails>
            <ApplicationName>Food and beverage</ApplicationName>
            <ImportExport>All</ImportExport>
            <QuantityofCO2 massUOM="Metric Tons"><MeasureValue>61240.5</MeasureValue></QuantityofCO2>
          </CO2EndUseDetails>
          <CO2EndUseDetails>
            <ApplicationName>Industrial and municipal water/wastewater treatment</ApplicationName>
            <ImportExport>All</ImportExport>
            <QuantityofCO2 massUOM="Metric Tons"><MeasureValue>0.0</MeasureValue></QuantityofCO2>
          </CO2EndUseDetails>
          <CO2EndUseDetails>
            <ApplicationName>Metal fabrication, including welding and cutting</ApplicationName>
            <ImportExport>All</ImportExport>
            <QuantityofCO2 massUOM="Metric Tons"><MeasureValue>0.0</MeasureValue></QuantityofCO2>
          </CO2EndUseDetails>
          <CO2EndUseDetails>
            <ApplicationName>Greenhouse uses for plant growth</ApplicationName>
            <ImportExport>All</ImportExport>
            <QuantityofCO2 massUOM="Metric Tons"><MeasureValue>4810.0</MeasureValue></QuantityofCO2>
          </CO2EndUseDetails>
          <CO2EndUseDetails>
            <ApplicationName>Fumigants (e.g., grain storage) and herbicides</ApplicationName>
            <ImportExport>All</ImportExport>
            <QuantityofCO2 massUOM="Metric Tons"><MeasureValue>0.0</MeasureValue></QuantityofCO2>
          </CO2EndUseDetails>
          <CO2EndUseDetails>
            <ApplicationName>Pulp and paper</ApplicationName>
            <ImportExport>All</ImportExport>
            <QuantityofCO2 massUOM="Metric Tons"><MeasureValue>0.0</MeasureValue></QuantityofCO2>
          </CO2EndUseDetails>
          <CO2EndUseDetails>
            <ApplicationName>Cleaning and solvent use</ApplicationName>
            <ImportExport>All</ImportExport>
            <QuantityofCO2 massUOM="Metric Tons"><MeasureValue>0.0</MeasureValue></QuantityofCO2>
          </CO2EndUseDetails>
          <CO2EndUseDetails>
            <ApplicationName>Fire fighting</ApplicationName>
            <ImportExport>All</ImportExport>
            <QuantityofCO2 massUOM="Metric Tons"><MeasureValue>0.0</MeasureValue></QuantityofCO2>
          </CO2EndUseDetails>
          <CO2EndUseDetails>
            <ApplicationName>Transportation and storage of explosives</ApplicationName>
            <ImportExport>All</ImportExport>
            <QuantityofCO2 massUOM="Metric Tons"><MeasureValue>0.0</MeasureValue></QuantityofCO2>
          </CO2EndUseDetails>
          <CO2EndUseDetails>
            <ApplicationName>Injection of CO2 for enhanced oil and natural gas recovery that is covered by 40 CFR Part 98, Subpart UU</ApplicationName>
            <ImportExport>All</ImportExport>
            <QuantityofCO2 massUOM="Metric Tons"><MeasureValue>148300.0</MeasureValue></QuantityofCO2>
          </CO2EndUseDetails>
          <CO2EndUseDetails>
            <ApplicationName>Geologic sequestration of carbon dioxide that is covered by 40 CFR Part 98, Subpart RR</ApplicationName>
            <ImportExport>All</ImportExport>
            <QuantityofCO2 massUOM="Metric Tons"><MeasureValue>273802.5</MeasureValue></QuantityofCO2>
          </CO2EndUseDetails>
          <CO2EndUseDetails>
            <ApplicationName>Research and Development</ApplicationName>
            <ImportExport>All</ImportExport>
            <QuantityofCO2 massUOM="Metric Tons"><MeasureValue>0.0</MeasureValue></QuantityofCO2>
          </CO2EndUseDetails>
          <CO2EndUseDetails>
            <ApplicationName>Other (if other please provide a short description of the use)</ApplicationName>
            <OtherApplicationName>Dry ice for blast cleaning</OtherApplicationName>
            <ImportExport>All</ImportExport>
            <QuantityofCO2 massUOM="Metric Tons"><MeasureValue>9275.2</MeasureValue></QuantityofCO2>
          </CO2EndUseDetails>
          <CO2EndUseDetails>
            <ApplicationName>Unknown</ApplicationName>
            <ImportExport>All</ImportExport>
            <QuantityofCO2 massUOM="Metric Tons"><MeasureValue>0.0</MeasureValue></QuantityofCO2>
          </CO2EndUseDetails>
          <EquipmentCalibrationDetails>
            <MeasuringEquipmentType>Mass flow meter</MeasuringEquipmentType>
            <StandardForCalibration>AGA Report No. 11</StandardForCalibration>
          </EquipmentCalibrationDetails>
          <EquipmentCalibrationDetails>
            <MeasuringEquipmentType>Volumetric flow meter</MeasuringEquipmentType>
            <StandardForCalibration>AGA Report No. 3</StandardForCalibration>
          </EquipmentCalibrationDetails>
          <ElectricityGeneratingUnitsWithCapturedCo2StreamsDetails>
            <Ghgrpid>599106</Ghgrpid>
            <FacilityName>Juniper Mesa Power Station</FacilityName>
          </ElectricityGeneratingUnitsWithCapturedCo2StreamsDetails>
          <RRFacilitiesWhereCo2TransferredToDetails>
            <Ghgrpid>599107</Ghgrpid>
            <FacilityName>Antelope Draw Storage Site</FacilityName>
            <Co2Quantity massUOM="Metric Tons"><MeasureValue>273802.5</MeasureValue></Co2Quantity>
          </RRFacilitiesWhereCo2TransferredToDetails>
          <MassVolumeNumberofDaysSubstituted>2</MassVolumeNumberofDaysSubstituted>
          <ConcentrationNumberofDaysSubstituted>0</ConcentrationNumberofDaysSubstituted>
          <DensityNumberofDaysSubstituted>0</DensityNumberofDaysSubstituted>
        </SubPartPP>
      </SubPartInformation>
    </FacilitySiteDetails>
    <StartDate>2024-01-01</StartDate>
    <EndDate>2024-12-31</EndDate>
    <DateTimeReportGenerated>2025-03-12T09:30:00</DateTimeReportGenerated>
  </FacilitySiteInformation>
</GHG>
