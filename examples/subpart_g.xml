<?xml version="1.0" encoding="UTF-8"?>
<!-- An ammonia plant with one train on CEMS and two on Equations G-1 and G-3. The facility and its figures are fictional. -->
<GHG xmlns="http://www.ccdsupport.com/schema/ghg">
  <FacilitySiteInformation>
    <ReportingYear>2024</ReportingYear>
    <FacilitySiteDetails>
      <FacilitySite>
        <FacilitySiteIdentifier>599102</FacilitySiteIdentifier>
        <FacilitySiteName>Cottonwood Flats Nitrogen</FacilitySiteName>
      </FacilitySite>
      <LocationAddress>
        <LocationAddressText>77 County Road 12</LocationAddressText>
        <LocalityName>Cottonwood Flats</LocalityName>
        <StateIdentity><StateCode>OK</StateCode></StateIdentity>
        <AddressPostalCode>73701</AddressPostalCode>
      </LocationAddress>
      <CogenerationUnitEmissionsIndicator>N</CogenerationUnitEmissionsIndicator>
      <PrimaryNAICSCode>325311</PrimaryNAICSCode>
      <ParentCompanyDetails>
        <ParentCompany>
          <ParentCompanyLegalName>Cottonwood Flats Fertilizer Inc.</ParentCompanyLegalName>
          <StreetAddress>900 Harvest Avenue</StreetAddress>
          <City>Tulsa</City>
          <State>OK</State>
          <Zip>74103</Zip>
          <PercentOwnershipInterest>100</PercentOwnershipInterest>
        </ParentCompany>
      </ParentCompanyDetails>
      <TotalNonBiogenicCO2eFacilitySubpartsCtoJJ massUOM="Metric Tons">1395884.2</TotalNonBiogenicCO2eFacilitySubpartsCtoJJ>
      <TotalBiogenicCO2FacilitySubpartsCtoJJ massUOM="Metric Tons">0.0</TotalBiogenicCO2FacilitySubpartsCtoJJ>
      <TotalCO2eSupplierSubpartsKKtoPP massUOM="Metric Tons">0.0</TotalCO2eSupplierSubpartsKKtoPP>
      <PlantCodeIndicator>N</PlantCodeIndicator>
      <SubPartInformation>
        <SubPartG>
          <GHGasInfoDetails>
            <GHGasName>Carbon Dioxide</GHGasName>
            <GHGasQuantity massUOM="Metric Tons"><CalculatedValue>1395670.6</CalculatedValue></GHGasQuantity>
          </GHGasInfoDetails>
          <GHGasInfoDetails>
            <GHGasName>Biogenic Carbon dioxide</GHGasName>
            <GHGasQuantity massUOM="Metric Tons"><CalculatedValue>0.0</CalculatedValue></GHGasQuantity>
          </GHGasInfoDetails>
          <GHGasInfoDetails>
            <GHGasName>Methane</GHGasName>
            <GHGasQuantity massUOM="Metric Tons"><CalculatedValue>3.92</CalculatedValue></GHGasQuantity>
          </GHGasInfoDetails>
          <GHGasInfoDetails>
            <GHGasName>Nitrous Oxide</GHGasName>
            <GHGasQuantity massUOM="Metric Tons"><CalculatedValue>0.392</CalculatedValue></GHGasQuantity>
          </GHGasInfoDetails>
          <Tier4CEMSDetails>
            <CEMSMonitoringLocation>
              <Name>Stack A</Name>
              <Description>Train 1 CO2 vent and reformer furnace</Description>
              <Type>Process/stationary combustion units share common stack</Type>
            </CEMSMonitoringLocation>
            <CO2EmissionsAllBiomassFuelsCombined massUOM="Metric Tons"><CalculatedValue>0.0</CalculatedValue></CO2EmissionsAllBiomassFuelsCombined>
            <CO2EmissionsNonBiogenic massUOM="Metric Tons"><CalculatedValue>653445.2</CalculatedValue></CO2EmissionsNonBiogenic>
            <AnnualCO2EmissionsMeasuredByCEMS massUOM="Metric Tons"><CalculatedValue>653445.2</CalculatedValue></AnnualCO2EmissionsMeasuredByCEMS>
            <TotalCH4CombustionEmissions massUOM="Metric Tons"><CalculatedValue>3.92</CalculatedValue></TotalCH4CombustionEmissions>
            <TotalN2OCombustionEmissions massUOM="Metric Tons"><CalculatedValue>0.392</CalculatedValue></TotalN2OCombustionEmissions>
            <Tier4QuarterDetails>
              <QuarterName>First Quarter</QuarterName>
              <CumulativeCO2MassEmissions massUOM="Metric Tons"><CalculatedValue>168204.3</CalculatedValue></CumulativeCO2MassEmissions>
            </Tier4QuarterDetails>
            <Tier4QuarterDetails>
              <QuarterName>Second Quarter</QuarterName>
              <CumulativeCO2MassEmissions massUOM="Metric Tons"><CalculatedValue>171950.8</CalculatedValue></CumulativeCO2MassEmissions>
            </Tier4QuarterDetails>
            <Tier4QuarterDetails>
              <QuarterName>Third Quarter</QuarterName>
              <CumulativeCO2MassEmissions massUOM="Metric Tons"><CalculatedValue>139877.6</CalculatedValue></CumulativeCO2MassEmissions>
            </Tier4QuarterDetails>
            <Tier4QuarterDetails>
              <QuarterName>Fourth Quarter</QuarterName>
              <CumulativeCO2MassEmissions massUOM="Metric Tons"><CalculatedValue>173412.5</CalculatedValue></CumulativeCO2MassEmissions>
            </Tier4QuarterDetails>
            <TotalSourceOperatingHours>8352</TotalSourceOperatingHours>
            <OperatingHoursDetails>
              <OperatingHoursCO2ConcentrationSubstituted>41</OperatingHoursCO2ConcentrationSubstituted>
              <OperatingHoursStackGasFlowRateSubstituted>26</OperatingHoursStackGasFlowRateSubstituted>
              <OperatingHoursStackGasMoistureContentSubstituted>12</OperatingHoursStackGasMoistureContentSubstituted>
            </OperatingHoursDetails>
            <TierMethodologyStartDate>2024-01-01</TierMethodologyStartDate>
            <TierMethodologyEndDate>2024-12-31</TierMethodologyEndDate>
            <SlipStreamIndicator>N</SlipStreamIndicator>
            <CEMSFuel>Natural gas</CEMSFuel>
            <ProcessUnitNames><UnitName>Train 1</UnitName></ProcessUnitNames>
          </Tier4CEMSDetails>
          <CemsAmmoniaDetails>
            <UnitIdentification>
              <UnitName>Train 1</UnitName>
              <UnitDescription>Steam reformer</UnitDescription>
              <UnitType>Ammonia Manufacturing Process Unit</UnitType>
            </UnitIdentification>
            <FeedStockDetails>
              <FeedStockType>Gas</FeedStockType>
              <Quantity volUOM="scf"><MeasureValue>8385000000</MeasureValue></Quantity>
              <QuantityDeterminationMethod>Flow meter</QuantityDeterminationMethod>
            </FeedStockDetails>
          </CemsAmmoniaDetails>
          <NoCemsAmmoniaDetails>
            <NoCemsAmmoniaUnitDetails>
              <UnitIdentification>
                <UnitName>Train 2</UnitName>
                <UnitDescription>Steam reformer</UnitDescription>
                <UnitType>Ammonia Manufacturing Process Unit</UnitType>
              </UnitIdentification>
              <AnnualCO2Emission massUOM="Metric Tons"><CalculatedValue>331368.1</CalculatedValue></AnnualCO2Emission>
              <MonthlyNoCEMSFeedStockDetails>
                <MonthName>January</MonthName>
                <NoCEMSFeedStockDetails>
                  <FeedStockType>Gas</FeedStockType>
                  <Quantity><IsSubstitutedIndicator>N</IsSubstitutedIndicator></Quantity>
                  <QuantityDeterminationMethod>Flow meter</QuantityDeterminationMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <BasisforCarbonContent>Supplier records</BasisforCarbonContent>
                  <GaseousFeedStockDetails>
                    <MolecularWeight><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MolecularWeight>
                  </GaseousFeedStockDetails>
                </NoCEMSFeedStockDetails>
              </MonthlyNoCEMSFeedStockDetails>
              <MonthlyNoCEMSFeedStockDetails>
                <MonthName>February</MonthName>
                <NoCEMSFeedStockDetails>
                  <FeedStockType>Gas</FeedStockType>
                  <Quantity><IsSubstitutedIndicator>N</IsSubstitutedIndicator></Quantity>
                  <QuantityDeterminationMethod>Flow meter</QuantityDeterminationMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <BasisforCarbonContent>Supplier records</BasisforCarbonContent>
                  <GaseousFeedStockDetails>
                    <MolecularWeight><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MolecularWeight>
                  </GaseousFeedStockDetails>
                </NoCEMSFeedStockDetails>
              </MonthlyNoCEMSFeedStockDetails>
              <MonthlyNoCEMSFeedStockDetails>
                <MonthName>March</MonthName>
                <NoCEMSFeedStockDetails>
                  <FeedStockType>Gas</FeedStockType>
                  <Quantity><IsSubstitutedIndicator>N</IsSubstitutedIndicator></Quantity>
                  <QuantityDeterminationMethod>Flow meter</QuantityDeterminationMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <BasisforCarbonContent>Supplier records</BasisforCarbonContent>
                  <GaseousFeedStockDetails>
                    <MolecularWeight><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MolecularWeight>
                  </GaseousFeedStockDetails>
                </NoCEMSFeedStockDetails>
              </MonthlyNoCEMSFeedStockDetails>
              <MonthlyNoCEMSFeedStockDetails>
                <MonthName>April</MonthName>
                <NoCEMSFeedStockDetails>
                  <FeedStockType>Gas</FeedStockType>
                  <Quantity><IsSubstitutedIndicator>N</IsSubstitutedIndicator></Quantity>
                  <QuantityDeterminationMethod>Flow meter</QuantityDeterminationMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <BasisforCarbonContent>Supplier records</BasisforCarbonContent>
                  <GaseousFeedStockDetails>
                    <MolecularWeight><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MolecularWeight>
                  </GaseousFeedStockDetails>
                </NoCEMSFeedStockDetails>
              </MonthlyNoCEMSFeedStockDetails>
              <MonthlyNoCEMSFeedStockDetails>
                <MonthName>May</MonthName>
                <NoCEMSFeedStockDetails>
                  <FeedStockType>Gas</FeedStockType>
                  <Quantity><IsSubstitutedIndicator>N</IsSubstitutedIndicator></Quantity>
                  <QuantityDeterminationMethod>Flow meter</QuantityDeterminationMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <BasisforCarbonContent>Supplier records</BasisforCarbonContent>
                  <GaseousFeedStockDetails>
                    <MolecularWeight><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MolecularWeight>
                  </GaseousFeedStockDetails>
                </NoCEMSFeedStockDetails>
              </MonthlyNoCEMSFeedStockDetails>
              <MonthlyNoCEMSFeedStockDetails>
                <MonthName>June</MonthName>
                <NoCEMSFeedStockDetails>
                  <FeedStockType>Gas</FeedStockType>
                  <Quantity><IsSubstitutedIndicator>N</IsSubstitutedIndicator></Quantity>
                  <QuantityDeterminationMethod>Flow meter</QuantityDeterminationMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <BasisforCarbonContent>Supplier records</BasisforCarbonContent>
                  <GaseousFeedStockDetails>
                    <MolecularWeight><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MolecularWeight>
                  </GaseousFeedStockDetails>
                </NoCEMSFeedStockDetails>
              </MonthlyNoCEMSFeedStockDetails>
              <MonthlyNoCEMSFeedStockDetails>
                <MonthName>July</MonthName>
                <NoCEMSFeedStockDetails>
                  <FeedStockType>Gas</FeedStockType>
                  <Quantity><IsSubstitutedIndicator>N</IsSubstitutedIndicator></Quantity>
                  <QuantityDeterminationMethod>Flow meter</QuantityDeterminationMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <BasisforCarbonContent>Supplier records</BasisforCarbonContent>
                  <GaseousFeedStockDetails>
                    <MolecularWeight><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MolecularWeight>
                  </GaseousFeedStockDetails>
                </NoCEMSFeedStockDetails>
              </MonthlyNoCEMSFeedStockDetails>
              <MonthlyNoCEMSFeedStockDetails>
                <MonthName>August</MonthName>
                <NoCEMSFeedStockDetails>
                  <FeedStockType>Gas</FeedStockType>
                  <Quantity><IsSubstitutedIndicator>N</IsSubstitutedIndicator></Quantity>
                  <QuantityDeterminationMethod>Flow meter</QuantityDeterminationMethod>
                  <CarbonContent><IsSubstitutedIndicator>Y</IsSubstitutedIndicator></CarbonContent>
                  <BasisforCarbonContent>Supplier records</BasisforCarbonContent>
                  <GaseousFeedStockDetails>
                    <MolecularWeight><IsSubstitutedIndicator>Y</IsSubstitutedIndicator></MolecularWeight>
                  </GaseousFeedStockDetails>
                </NoCEMSFeedStockDetails>
              </MonthlyNoCEMSFeedStockDetails>
              <MonthlyNoCEMSFeedStockDetails>
                <MonthName>September</MonthName>
                <NoCEMSFeedStockDetails>
                  <FeedStockType>Gas</FeedStockType>
                  <Quantity><IsSubstitutedIndicator>N</IsSubstitutedIndicator></Quantity>
                  <QuantityDeterminationMethod>Flow meter</QuantityDeterminationMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <BasisforCarbonContent>Supplier records</BasisforCarbonContent>
                  <GaseousFeedStockDetails>
                    <MolecularWeight><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MolecularWeight>
                  </GaseousFeedStockDetails>
                </NoCEMSFeedStockDetails>
              </MonthlyNoCEMSFeedStockDetails>
              <MonthlyNoCEMSFeedStockDetails>
                <MonthName>October</MonthName>
                <NoCEMSFeedStockDetails>
                  <FeedStockType>Gas</FeedStockType>
                  <Quantity><IsSubstitutedIndicator>N</IsSubstitutedIndicator></Quantity>
                  <QuantityDeterminationMethod>Flow meter</QuantityDeterminationMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <BasisforCarbonContent>Supplier records</BasisforCarbonContent>
                  <GaseousFeedStockDetails>
                    <MolecularWeight><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MolecularWeight>
                  </GaseousFeedStockDetails>
                </NoCEMSFeedStockDetails>
              </MonthlyNoCEMSFeedStockDetails>
              <MonthlyNoCEMSFeedStockDetails>
                <MonthName>November</MonthName>
                <NoCEMSFeedStockDetails>
                  <FeedStockType>Gas</FeedStockType>
                  <Quantity><IsSubstitutedIndicator>N</IsSubstitutedIndicator></Quantity>
                  <QuantityDeterminationMethod>Flow meter</QuantityDeterminationMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <BasisforCarbonContent>Supplier records</BasisforCarbonContent>
                  <GaseousFeedStockDetails>
                    <MolecularWeight><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MolecularWeight>
                  </GaseousFeedStockDetails>
                </NoCEMSFeedStockDetails>
              </MonthlyNoCEMSFeedStockDetails>
              <MonthlyNoCEMSFeedStockDetails>
                <MonthName>December</MonthName>
                <NoCEMSFeedStockDetails>
                  <FeedStockType>Gas</FeedStockType>
                  <Quantity><IsSubstitutedIndicator>N</IsSubstitutedIndicator></Quantity>
                  <QuantityDeterminationMethod>Flow meter</QuantityDeterminationMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <BasisforCarbonContent>Supplier records</BasisforCarbonContent>
                  <GaseousFeedStockDetails>
                    <MolecularWeight><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MolecularWeight>
                  </GaseousFeedStockDetails>
                </NoCEMSFeedStockDetails>
              </MonthlyNoCEMSFeedStockDetails>
              <CarbonContentofFeedStock carboncontentUOM="kgC/kg"><MeasureValue>0.731</MeasureValue></CarbonContentofFeedStock>
              <NoCemsAnnualMethanolProduced massUOM="Metric Tons"><MeasureValue>0</MeasureValue></NoCemsAnnualMethanolProduced>
            </NoCemsAmmoniaUnitDetails>
            <NoCemsAmmoniaUnitDetails>
              <UnitIdentification>
                <UnitName>Gasifier</UnitName>
                <UnitDescription>Petroleum coke gasification</UnitDescription>
                <UnitType>Ammonia Manufacturing Process Unit</UnitType>
              </UnitIdentification>
              <AnnualCO2Emission massUOM="Metric Tons"><CalculatedValue>410857.3</CalculatedValue></AnnualCO2Emission>
              <MonthlyNoCEMSFeedStockDetails>
                <MonthName>January</MonthName>
                <NoCEMSFeedStockDetails>
                  <FeedStockType>Solid</FeedStockType>
                  <Quantity><IsSubstitutedIndicator>N</IsSubstitutedIndicator></Quantity>
                  <QuantityDeterminationMethod>Company records</QuantityDeterminationMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <BasisforCarbonContent>ASTM D5373-08</BasisforCarbonContent>
                </NoCEMSFeedStockDetails>
              </MonthlyNoCEMSFeedStockDetails>
              <MonthlyNoCEMSFeedStockDetails>
                <MonthName>February</MonthName>
                <NoCEMSFeedStockDetails>
                  <FeedStockType>Solid</FeedStockType>
                  <Quantity><IsSubstitutedIndicator>N</IsSubstitutedIndicator></Quantity>
                  <QuantityDeterminationMethod>Company records</QuantityDeterminationMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <BasisforCarbonContent>ASTM D5373-08</BasisforCarbonContent>
                </NoCEMSFeedStockDetails>
              </MonthlyNoCEMSFeedStockDetails>
              <MonthlyNoCEMSFeedStockDetails>
                <MonthName>March</MonthName>
                <NoCEMSFeedStockDetails>
                  <FeedStockType>Solid</FeedStockType>
                  <Quantity><IsSubstitutedIndicator>N</IsSubstitutedIndicator></Quantity>
                  <QuantityDeterminationMethod>Company records</QuantityDeterminationMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <BasisforCarbonContent>ASTM D5373-08</BasisforCarbonContent>
                </NoCEMSFeedStockDetails>
              </MonthlyNoCEMSFeedStockDetails>
              <MonthlyNoCEMSFeedStockDetails>
                <MonthName>April</MonthName>
                <NoCEMSFeedStockDetails>
                  <FeedStockType>Solid</FeedStockType>
                  <Quantity><IsSubstitutedIndicator>N</IsSubstitutedIndicator></Quantity>
                  <QuantityDeterminationMethod>Company records</QuantityDeterminationMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <BasisforCarbonContent>ASTM D5373-08</BasisforCarbonContent>
                </NoCEMSFeedStockDetails>
              </MonthlyNoCEMSFeedStockDetails>
              <MonthlyNoCEMSFeedStockDetails>
                <MonthName>May</MonthName>
                <NoCEMSFeedStockDetails>
                  <FeedStockType>Solid</FeedStockType>
                  <Quantity><IsSubstitutedIndicator>N</IsSubstitutedIndicator></Quantity>
                  <QuantityDeterminationMethod>Company records</QuantityDeterminationMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <BasisforCarbonContent>ASTM D5373-08</BasisforCarbonContent>
                </NoCEMSFeedStockDetails>
              </MonthlyNoCEMSFeedStockDetails>
              <MonthlyNoCEMSFeedStockDetails>
                <MonthName>June</MonthName>
                <NoCEMSFeedStockDetails>
                  <FeedStockType>Solid</FeedStockType>
                  <Quantity><IsSubstitutedIndicator>N</IsSubstitutedIndicator></Quantity>
                  <QuantityDeterminationMethod>Company records</QuantityDeterminationMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <BasisforCarbonContent>ASTM D5373-08</BasisforCarbonContent>
                </NoCEMSFeedStockDetails>
              </MonthlyNoCEMSFeedStockDetails>
              <MonthlyNoCEMSFeedStockDetails>
                <MonthName>July</MonthName>
                <NoCEMSFeedStockDetails>
                  <FeedStockType>Solid</FeedStockType>
                  <Quantity><IsSubstitutedIndicator>N</IsSubstitutedIndicator></Quantity>
                  <QuantityDeterminationMethod>Company records</QuantityDeterminationMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <BasisforCarbonContent>ASTM D5373-08</BasisforCarbonContent>
                </NoCEMSFeedStockDetails>
              </MonthlyNoCEMSFeedStockDetails>
              <MonthlyNoCEMSFeedStockDetails>
                <MonthName>August</MonthName>
                <NoCEMSFeedStockDetails>
                  <FeedStockType>Solid</FeedStockType>
                  <Quantity><IsSubstitutedIndicator>N</IsSubstitutedIndicator></Quantity>
                  <QuantityDeterminationMethod>Company records</QuantityDeterminationMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <BasisforCarbonContent>ASTM D5373-08</BasisforCarbonContent>
                </NoCEMSFeedStockDetails>
              </MonthlyNoCEMSFeedStockDetails>
              <MonthlyNoCEMSFeedStockDetails>
                <MonthName>September</MonthName>
                <NoCEMSFeedStockDetails>
                  <FeedStockType>Solid</FeedStockType>
                  <Quantity><IsSubstitutedIndicator>N</IsSubstitutedIndicator></Quantity>
                  <QuantityDeterminationMethod>Company records</QuantityDeterminationMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <BasisforCarbonContent>ASTM D5373-08</BasisforCarbonContent>
                </NoCEMSFeedStockDetails>
              </MonthlyNoCEMSFeedStockDetails>
              <MonthlyNoCEMSFeedStockDetails>
                <MonthName>October</MonthName>
                <NoCEMSFeedStockDetails>
                  <FeedStockType>Solid</FeedStockType>
                  <Quantity><IsSubstitutedIndicator>N</IsSubstitutedIndicator></Quantity>
                  <QuantityDeterminationMethod>Company records</QuantityDeterminationMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <BasisforCarbonContent>ASTM D5373-08</BasisforCarbonContent>
                </NoCEMSFeedStockDetails>
              </MonthlyNoCEMSFeedStockDetails>
              <MonthlyNoCEMSFeedStockDetails>
                <MonthName>November</MonthName>
                <NoCEMSFeedStockDetails>
                  <FeedStockType>Solid</FeedStockType>
                  <Quantity><IsSubstitutedIndicator>N</IsSubstitutedIndicator></Quantity>
                  <QuantityDeterminationMethod>Company records</QuantityDeterminationMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <BasisforCarbonContent>ASTM D5373-08</BasisforCarbonContent>
                </NoCEMSFeedStockDetails>
              </MonthlyNoCEMSFeedStockDetails>
              <MonthlyNoCEMSFeedStockDetails>
                <MonthName>December</MonthName>
                <NoCEMSFeedStockDetails>
                  <FeedStockType>Solid</FeedStockType>
                  <Quantity><IsSubstitutedIndicator>N</IsSubstitutedIndicator></Quantity>
                  <QuantityDeterminationMethod>Company records</QuantityDeterminationMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <BasisforCarbonContent>ASTM D5373-08</BasisforCarbonContent>
                </NoCEMSFeedStockDetails>
              </MonthlyNoCEMSFeedStockDetails>
              <NoCemsAnnualMethanolProduced massUOM="Metric Tons"><MeasureValue>0</MeasureValue></NoCemsAnnualMethanolProduced>
            </NoCemsAmmoniaUnitDetails>
          </NoCemsAmmoniaDetails>
          <AnnualUreaProduced massUOM="Metric Tons"><MeasureValue>412600</MeasureValue></AnnualUreaProduced>
          <TotalAnnualAmmoniaProduced massUOM="Metric Tons"><MeasureValue>768900</MeasureValue></TotalAnnualAmmoniaProduced>
          <DeterminationMethodforUreaProduced>Direct weight measurement</DeterminationMethodforUreaProduced>
          <CO2Consumed massUOM="Metric Tons"><MeasureValue>302400</MeasureValue></CO2Consumed>
          <CO2ConsumedMethod>Continuous measurement of concentration and flow</CO2ConsumedMethod>
        </SubPartG>
      </SubPartInformation>
    </FacilitySiteDetails>
    <StartDate>2024-01-01</StartDate>
    <EndDate>2024-12-31</EndDate>
    <DateTimeReportGenerated>2025-03-12T09:30:00</DateTimeReportGenerated>
  </FacilitySiteInformation>
</GHG>
