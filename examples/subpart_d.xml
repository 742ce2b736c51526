<?xml version="1.0" encoding="UTF-8"?>
<!-- A power station with one unit on each Part 75 methodology. The facility and its figures are fictional. -->
<GHG xmlns="http://www.ccdsupport.com/schema/ghg">
  <FacilitySiteInformation>
    <ReportingYear>2024</ReportingYear>
    <FacilitySiteDetails>
      <FacilitySite>
        <FacilitySiteIdentifier>599101</FacilitySiteIdentifier>
        <FacilitySiteName>Heron Bluff Generating Station</FacilitySiteName>
      </FacilitySite>
      <LocationAddress>
        <LocationAddressText>4100 Levee Road</LocationAddressText>
        <LocalityName>Heron Bluff</LocalityName>
        <StateIdentity><StateCode>MO</StateCode></StateIdentity>
        <AddressPostalCode>63655</AddressPostalCode>
      </LocationAddress>
      <CogenerationUnitEmissionsIndicator>N</CogenerationUnitEmissionsIndicator>
      <PrimaryNAICSCode>221112</PrimaryNAICSCode>
      <ParentCompanyDetails>
        <ParentCompany>
          <ParentCompanyLegalName>Heron Bluff Power Holdings LLC</ParentCompanyLegalName>
          <StreetAddress>200 Market Plaza</StreetAddress>
          <City>St. Louis</City>
          <State>MO</State>
          <Zip>63101</Zip>
          <PercentOwnershipInterest>72.5</PercentOwnershipInterest>
        </ParentCompany>
        <ParentCompany>
          <ParentCompanyLegalName>Tri-Ridge Electric Cooperative</ParentCompanyLegalName>
          <StreetAddress>18 Depot Street</StreetAddress>
          <City>Rolla</City>
          <State>MO</State>
          <Zip>65401</Zip>
          <PercentOwnershipInterest>27.5</PercentOwnershipInterest>
        </ParentCompany>
      </ParentCompanyDetails>
      <TotalNonBiogenicCO2eFacilitySubpartsCtoJJ massUOM="Metric Tons">3020819.6</TotalNonBiogenicCO2eFacilitySubpartsCtoJJ>
      <TotalBiogenicCO2FacilitySubpartsCtoJJ massUOM="Metric Tons">38592.7</TotalBiogenicCO2FacilitySubpartsCtoJJ>
      <TotalCO2eSupplierSubpartsKKtoPP massUOM="Metric Tons">0.0</TotalCO2eSupplierSubpartsKKtoPP>
      <PlantCodeIndicator>Y</PlantCodeIndicator>
      <SubPartInformation>
        <SubPartD>
          <GHGasInfoDetails>
            <GHGasName>Carbon Dioxide</GHGasName>
            <GHGasQuantity massUOM="Metric Tons"><CalculatedValue>3000849.2</CalculatedValue></GHGasQuantity>
          </GHGasInfoDetails>
          <GHGasInfoDetails>
            <GHGasName>Biogenic Carbon dioxide</GHGasName>
            <GHGasQuantity massUOM="Metric Tons"><CalculatedValue>38592.7</CalculatedValue></GHGasQuantity>
          </GHGasInfoDetails>
          <GHGasInfoDetails>
            <GHGasName>Methane</GHGasName>
            <GHGasQuantity massUOM="Metric Tons"><CalculatedValue>297.69</CalculatedValue></GHGasQuantity>
          </GHGasInfoDetails>
          <GHGasInfoDetails>
            <GHGasName>Nitrous Oxide</GHGasName>
            <GHGasQuantity massUOM="Metric Tons"><CalculatedValue>43.906</CalculatedValue></GHGasQuantity>
          </GHGasInfoDetails>
          <UnitDDetails>
            <UnitIdentification>
              <UnitName>Boiler 1</UnitName>
              <UnitDescription>450 MW pulverized coal boiler, co-fires wood</UnitDescription>
              <UnitType>Electricity Generator</UnitType>
            </UnitIdentification>
            <PlantCode>990417</PlantCode>
            <Part75Methodology>CEMS</Part75Methodology>
            <TierMethodologyStartDate>2024-01-01</TierMethodologyStartDate>
            <TierMethodologyEndDate>2024-12-31</TierMethodologyEndDate>
            <isAcidRainProgramIndicator>Y</isAcidRainProgramIndicator>
            <AnnualCO2EmissionsMonitoredLocationShortTons massUOM="Short Tons"><CalculatedValue>2431876.4</CalculatedValue></AnnualCO2EmissionsMonitoredLocationShortTons>
            <AnnualCO2EmissionsMonitoredLocationMetricTons massUOM="Metric Tons"><CalculatedValue>2206183.8</CalculatedValue></AnnualCO2EmissionsMonitoredLocationMetricTons>
            <AnnualCO2EmissionsAllBiomassFuelsCombined massUOM="Metric Tons"><CalculatedValue>38592.7</CalculatedValue></AnnualCO2EmissionsAllBiomassFuelsCombined>
            <ElectricityFuelDetails>
              <FuelType>Subbituminous</FuelType>
              <TotalHeatCombustionInput>22765400</TotalHeatCombustionInput>
              <CH4EmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>7011.7</CalculatedValue></CH4EmissionsCO2Equivalent>
              <N2OEmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>9652.5</CalculatedValue></N2OEmissionsCO2Equivalent>
            </ElectricityFuelDetails>
            <ElectricityFuelDetails>
              <FuelType>Wood and Wood Residuals (dry basis)</FuelType>
              <TotalHeatCombustionInput>411436</TotalHeatCombustionInput>
              <CH4EmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>82.9</CalculatedValue></CH4EmissionsCO2Equivalent>
              <N2OEmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>392.5</CalculatedValue></N2OEmissionsCO2Equivalent>
            </ElectricityFuelDetails>
            <ElectricityFuelDetails>
              <FuelType>Distillate Fuel Oil No. 2</FuelType>
              <TotalHeatCombustionInput>28640</TotalHeatCombustionInput>
              <CH4EmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>2.4</CalculatedValue></CH4EmissionsCO2Equivalent>
              <N2OEmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>4.6</CalculatedValue></N2OEmissionsCO2Equivalent>
            </ElectricityFuelDetails>
            <CEMSDetails>
              <OperatingHoursCO2ConcentrationSubstituted>37</OperatingHoursCO2ConcentrationSubstituted>
              <OperatingHoursStackGasFlowRateSubstituted>52</OperatingHoursStackGasFlowRateSubstituted>
              <OperatingHoursStackGasMoistureContentSubstituted>18</OperatingHoursStackGasMoistureContentSubstituted>
            </CEMSDetails>
          </UnitDDetails>
          <UnitDDetails>
            <UnitIdentification>
              <UnitName>Boiler 2</UnitName>
              <UnitDescription>90 MW stoker boiler</UnitDescription>
              <UnitType>Electricity Generator</UnitType>
            </UnitIdentification>
            <PlantCode>990417</PlantCode>
            <Part75Methodology>Appendix G, Equation G-1</Part75Methodology>
            <TierMethodologyStartDate>2024-01-01</TierMethodologyStartDate>
            <TierMethodologyEndDate>2024-12-31</TierMethodologyEndDate>
            <isAcidRainProgramIndicator>Y</isAcidRainProgramIndicator>
            <AnnualCO2EmissionsMonitoredLocationShortTons massUOM="Short Tons"><CalculatedValue>318420.9</CalculatedValue></AnnualCO2EmissionsMonitoredLocationShortTons>
            <AnnualCO2EmissionsMonitoredLocationMetricTons massUOM="Metric Tons"><CalculatedValue>288869.5</CalculatedValue></AnnualCO2EmissionsMonitoredLocationMetricTons>
            <AnnualCO2EmissionsAllBiomassFuelsCombined massUOM="Metric Tons"><CalculatedValue>0.0</CalculatedValue></AnnualCO2EmissionsAllBiomassFuelsCombined>
            <ElectricityFuelDetails>
              <FuelType>Bituminous</FuelType>
              <TotalHeatCombustionInput>3096750</TotalHeatCombustionInput>
              <CH4EmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>953.8</CalculatedValue></CH4EmissionsCO2Equivalent>
              <N2OEmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>1313.0</CalculatedValue></N2OEmissionsCO2Equivalent>
            </ElectricityFuelDetails>
            <AppendixGEquationG1><OperatingHoursCarbonContentSubstituted>48</OperatingHoursCarbonContentSubstituted></AppendixGEquationG1>
          </UnitDDetails>
          <UnitDDetails>
            <UnitIdentification>
              <UnitName>CT1</UnitName>
              <UnitDescription>Combined cycle turbine</UnitDescription>
              <UnitType>Electricity Generator</UnitType>
            </UnitIdentification>
            <PlantCode>990417</PlantCode>
            <Part75Methodology>Appendix G, Equation G-4</Part75Methodology>
            <TierMethodologyStartDate>2024-01-01</TierMethodologyStartDate>
            <TierMethodologyEndDate>2024-12-31</TierMethodologyEndDate>
            <isAcidRainProgramIndicator>Y</isAcidRainProgramIndicator>
            <AnnualCO2EmissionsMonitoredLocationShortTons massUOM="Short Tons"><CalculatedValue>587412.3</CalculatedValue></AnnualCO2EmissionsMonitoredLocationShortTons>
            <AnnualCO2EmissionsMonitoredLocationMetricTons massUOM="Metric Tons"><CalculatedValue>532896.9</CalculatedValue></AnnualCO2EmissionsMonitoredLocationMetricTons>
            <AnnualCO2EmissionsAllBiomassFuelsCombined massUOM="Metric Tons"><CalculatedValue>0.0</CalculatedValue></AnnualCO2EmissionsAllBiomassFuelsCombined>
            <ElectricityFuelDetails>
              <FuelType>Natural Gas (Weighted U.S. Average)</FuelType>
              <TotalHeatCombustionInput>9831260</TotalHeatCombustionInput>
              <CH4EmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>275.3</CalculatedValue></CH4EmissionsCO2Equivalent>
              <N2OEmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>260.5</CalculatedValue></N2OEmissionsCO2Equivalent>
            </ElectricityFuelDetails>
            <ElectricityFuelDetails>
              <FuelType>Distillate Fuel Oil No. 2</FuelType>
              <TotalHeatCombustionInput>38940</TotalHeatCombustionInput>
              <CH4EmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>3.3</CalculatedValue></CH4EmissionsCO2Equivalent>
              <N2OEmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>6.2</CalculatedValue></N2OEmissionsCO2Equivalent>
            </ElectricityFuelDetails>
            <AppendixGEquationG4>
              <OperatingHoursFuelFlowRate>6</OperatingHoursFuelFlowRate>
              <OperatingHoursHHVSubstituted>0</OperatingHoursHHVSubstituted>
            </AppendixGEquationG4>
          </UnitDDetails>
          <UnitDDetails>
            <UnitIdentification>
              <UnitName>CT2</UnitName>
              <UnitDescription>Peaking turbine</UnitDescription>
              <UnitType>Electricity Generator</UnitType>
            </UnitIdentification>
            <PlantCode>990417</PlantCode>
            <Part75Methodology>LME (§75.19(c)(4)(iii))</Part75Methodology>
            <TierMethodologyStartDate>2024-01-01</TierMethodologyStartDate>
            <TierMethodologyEndDate>2024-12-31</TierMethodologyEndDate>
            <isAcidRainProgramIndicator>Y</isAcidRainProgramIndicator>
            <AnnualCO2EmissionsMonitoredLocationShortTons massUOM="Short Tons"><CalculatedValue>12667.3</CalculatedValue></AnnualCO2EmissionsMonitoredLocationShortTons>
            <AnnualCO2EmissionsMonitoredLocationMetricTons massUOM="Metric Tons"><CalculatedValue>11491.7</CalculatedValue></AnnualCO2EmissionsMonitoredLocationMetricTons>
            <AnnualCO2EmissionsAllBiomassFuelsCombined massUOM="Metric Tons"><CalculatedValue>0.0</CalculatedValue></AnnualCO2EmissionsAllBiomassFuelsCombined>
            <ElectricityFuelDetails>
              <FuelType>Natural Gas (Weighted U.S. Average)</FuelType>
              <TotalHeatCombustionInput>214700</TotalHeatCombustionInput>
              <CH4EmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>6.0</CalculatedValue></CH4EmissionsCO2Equivalent>
              <N2OEmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>5.7</CalculatedValue></N2OEmissionsCO2Equivalent>
            </ElectricityFuelDetails>
          </UnitDDetails>
        </SubPartD>
      </SubPartInformation>
    </FacilitySiteDetails>
    <StartDate>2024-01-01</StartDate>
    <EndDate>2024-12-31</EndDate>
    <DateTimeReportGenerated>2025-03-12T09:30:00</DateTimeReportGenerated>
  </FacilitySiteInformation>
</GHG>
