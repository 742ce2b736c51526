<?xml version="1.0" encoding="UTF-8"?>
<!-- A petrochemical complex on all three methods, with a flare on each equation. The furnaces that burn ethylene off-gas are under Subpart C. The facility and its figures are fictional. -->
<GHG xmlns="http://www.ccdsupport.com/schema/ghg">
  <FacilitySiteInformation>
    <ReportingYear>2024</ReportingYear>
    <FacilitySiteDetails>
      <FacilitySite>
        <FacilitySiteIdentifier>599104</FacilitySiteIdentifier>
        <FacilitySiteName>Saltgrass Point Chemical Complex</FacilitySiteName>
      </FacilitySite>
      <LocationAddress>
        <LocationAddressText>6500 Channel Parkway</LocationAddressText>
        <LocalityName>Saltgrass Point</LocalityName>
        <StateIdentity><StateCode>TX</StateCode></StateIdentity>
        <AddressPostalCode>77571</AddressPostalCode>
      </LocationAddress>
      <CogenerationUnitEmissionsIndicator>Y</CogenerationUnitEmissionsIndicator>
      <PrimaryNAICSCode>325110</PrimaryNAICSCode>
      <ParentCompanyDetails>
        <ParentCompany>
          <ParentCompanyLegalName>Saltgrass Olefins Company</ParentCompanyLegalName>
          <StreetAddress>1200 Bayou Tower</StreetAddress>
          <City>Houston</City>
          <State>TX</State>
          <Zip>77002</Zip>
          <PercentOwnershipInterest>60</PercentOwnershipInterest>
        </ParentCompany>
        <ParentCompany>
          <ParentCompanyLegalName>Northlight Polymers Inc.</ParentCompanyLegalName>
          <StreetAddress>35 Canal Street</StreetAddress>
          <City>Wilmington</City>
          <State>DE</State>
          <Zip>19801</Zip>
          <PercentOwnershipInterest>40</PercentOwnershipInterest>
        </ParentCompany>
      </ParentCompanyDetails>
      <TotalNonBiogenicCO2eFacilitySubpartsCtoJJ massUOM="Metric Tons">663778.2</TotalNonBiogenicCO2eFacilitySubpartsCtoJJ>
      <TotalBiogenicCO2FacilitySubpartsCtoJJ massUOM="Metric Tons">0.0</TotalBiogenicCO2FacilitySubpartsCtoJJ>
      <TotalCO2eSupplierSubpartsKKtoPP massUOM="Metric Tons">0.0</TotalCO2eSupplierSubpartsKKtoPP>
      <PlantCodeIndicator>N</PlantCodeIndicator>
      <SubPartInformation>
        <SubPartC>
          <GHGasInfoDetails>
            <GHGasName>Carbon Dioxide</GHGasName>
            <GHGasQuantity massUOM="Metric Tons"><CalculatedValue>272704.8</CalculatedValue></GHGasQuantity>
          </GHGasInfoDetails>
          <GHGasInfoDetails>
            <GHGasName>Biogenic Carbon dioxide</GHGasName>
            <GHGasQuantity massUOM="Metric Tons"><CalculatedValue>0.0</CalculatedValue></GHGasQuantity>
          </GHGasInfoDetails>
          <GHGasInfoDetails>
            <GHGasName>Methane</GHGasName>
            <GHGasQuantity massUOM="Metric Tons"><CalculatedValue>44.86</CalculatedValue></GHGasQuantity>
          </GHGasInfoDetails>
          <GHGasInfoDetails>
            <GHGasName>Nitrous Oxide</GHGasName>
            <GHGasQuantity massUOM="Metric Tons"><CalculatedValue>8.820</CalculatedValue></GHGasQuantity>
          </GHGasInfoDetails>
          <UnitsCDetails>
            <UnitIdentification>
              <UnitName>GP-Cracking furnaces</UnitName>
            </UnitIdentification>
            <SmallUnitAggregationDetails>
              <UseIvtIndicator>N</UseIvtIndicator>
              <HighestMaxRatedheatInputCapacity heatUOM="mmBtu/hr"><MeasureValue>240</MeasureValue></HighestMaxRatedheatInputCapacity>
              <CumulativeMaxRatedHeatInputCapacity heatUOM="mmBtu/hr"><MeasureValue>1920</MeasureValue></CumulativeMaxRatedHeatInputCapacity>
            </SmallUnitAggregationDetails>
            <CO2EmissionsAllBiomassFuelsCombined massUOM="Metric Tons"><CalculatedValue>0.0</CalculatedValue></CO2EmissionsAllBiomassFuelsCombined>
            <CO2EmissionsAllFossilFuelsCombined massUOM="Metric Tons"><CalculatedValue>181549.0</CalculatedValue></CO2EmissionsAllFossilFuelsCombined>
            <TierFuelDetails>
              <FuelType>Fuel Gas</FuelType>
              <Tier3FuelDetails>
                <TierName>Tier 3 (Equation C-5, gaseous fuel)</TierName>
                <TierMethodologyStartDate>2024-01-01</TierMethodologyStartDate>
                <TierMethodologyEndDate>2024-12-31</TierMethodologyEndDate>
                <EmissionsDetailsNode>
                  <TotalCO2CombustionEmissions massUOM="Metric Tons"><CalculatedValue>181549.0</CalculatedValue></TotalCO2CombustionEmissions>
                  <TotalCH4CombustionEmissions massUOM="Metric Tons"><CalculatedValue>40.81</CalculatedValue></TotalCH4CombustionEmissions>
                  <TotalN2OCombustionEmissions massUOM="Metric Tons"><CalculatedValue>8.161</CalculatedValue></TotalN2OCombustionEmissions>
                  <CH4EmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>1142.6</CalculatedValue></CH4EmissionsCO2Equivalent>
                  <N2OEmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>2162.8</CalculatedValue></N2OEmissionsCO2Equivalent>
                </EmissionsDetailsNode>
                <EquationC5C8Inputs>
                  <FuelQuantity UOM="scf/year">9800000000</FuelQuantity>
                  <UseUserCarbonContent>true</UseUserCarbonContent>
                  <CarbonContent UOM="kg C per kg">0.58</CarbonContent>
                  <UseUserMolecularWeight>true</UseUserMolecularWeight>
                  <MolecularWeight UOM="kg/kg-mole">7.4</MolecularWeight>
                  <UseDefaultHHV>true</UseDefaultHHV>
                </EquationC5C8Inputs>
                <MolarVolumeConstantValue factorUOM="scf/kg-mole">849.5</MolarVolumeConstantValue>
                <FrequencyofCarbonContentDetermination>Daily</FrequencyofCarbonContentDetermination>
                <TotalNumberCarbonContentDeterminations>0</TotalNumberCarbonContentDeterminations>
                <NumberValidCarbonContentDeterminations>358</NumberValidCarbonContentDeterminations>
                <FrequencyofMolecularWeightDetermination>Daily</FrequencyofMolecularWeightDetermination>
                <TotalNumberMolecularWeightDeterminations>0</TotalNumberMolecularWeightDeterminations>
                <NumberValidMolecularWeightDeterminations>358</NumberValidMolecularWeightDeterminations>
              </Tier3FuelDetails>
            </TierFuelDetails>
          </UnitsCDetails>
          <UnitsCDetails>
            <UnitIdentification>
              <UnitName>Boiler B-1</UnitName>
              <UnitType>OB (Boiler, other)</UnitType>
            </UnitIdentification>
            <IndividualUnitDetails>
              <UseIvtIndicator>N</UseIvtIndicator>
              <MaxRatedheatInputCapacity heatUOM="mmBtu/hr"><MeasureValue>220</MeasureValue></MaxRatedheatInputCapacity>
            </IndividualUnitDetails>
            <CO2EmissionsAllBiomassFuelsCombined massUOM="Metric Tons"><CalculatedValue>0.0</CalculatedValue></CO2EmissionsAllBiomassFuelsCombined>
            <TierFuelDetails>
              <FuelType>Fuel Gas</FuelType>
              <Tier3FuelDetails>
                <TierName>Tier 3 (Equation C-5, gaseous fuel)</TierName>
                <TierMethodologyStartDate>2024-01-01</TierMethodologyStartDate>
                <TierMethodologyEndDate>2024-12-31</TierMethodologyEndDate>
                <EmissionsDetailsNode>
                  <TotalCO2CombustionEmissions massUOM="Metric Tons"><CalculatedValue>11300.5</CalculatedValue></TotalCO2CombustionEmissions>
                  <TotalCH4CombustionEmissions massUOM="Metric Tons"><CalculatedValue>2.54</CalculatedValue></TotalCH4CombustionEmissions>
                  <TotalN2OCombustionEmissions massUOM="Metric Tons"><CalculatedValue>0.508</CalculatedValue></TotalN2OCombustionEmissions>
                  <CH4EmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>71.1</CalculatedValue></CH4EmissionsCO2Equivalent>
                  <N2OEmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>134.6</CalculatedValue></N2OEmissionsCO2Equivalent>
                </EmissionsDetailsNode>
                <EquationC5C8Inputs>
                  <FuelQuantity UOM="scf/year">610000000</FuelQuantity>
                  <UseUserCarbonContent>true</UseUserCarbonContent>
                  <CarbonContent UOM="kg C per kg">0.58</CarbonContent>
                  <UseUserMolecularWeight>true</UseUserMolecularWeight>
                  <MolecularWeight UOM="kg/kg-mole">7.4</MolecularWeight>
                  <UseDefaultHHV>true</UseDefaultHHV>
                </EquationC5C8Inputs>
                <MolarVolumeConstantValue factorUOM="scf/kg-mole">849.5</MolarVolumeConstantValue>
                <FrequencyofCarbonContentDetermination>Daily</FrequencyofCarbonContentDetermination>
                <TotalNumberCarbonContentDeterminations>0</TotalNumberCarbonContentDeterminations>
                <NumberValidCarbonContentDeterminations>358</NumberValidCarbonContentDeterminations>
                <FrequencyofMolecularWeightDetermination>Daily</FrequencyofMolecularWeightDetermination>
                <TotalNumberMolecularWeightDeterminations>0</TotalNumberMolecularWeightDeterminations>
                <NumberValidMolecularWeightDeterminations>358</NumberValidMolecularWeightDeterminations>
              </Tier3FuelDetails>
            </TierFuelDetails>
            <TierFuelDetails>
              <FuelType>Natural Gas (Weighted U.S. Average)</FuelType>
              <Tier1FuelDetails>
                <TierName>Tier 1 (Equation C-1b, natural gas billing in mmBtu)</TierName>
                <TierMethodologyStartDate>2024-01-01</TierMethodologyStartDate>
                <TierMethodologyEndDate>2024-12-31</TierMethodologyEndDate>
                <EmissionsDetailsNode>
                  <TotalCO2CombustionEmissions massUOM="Metric Tons"><CalculatedValue>28652.4</CalculatedValue></TotalCO2CombustionEmissions>
                  <TotalCH4CombustionEmissions massUOM="Metric Tons"><CalculatedValue>0.54</CalculatedValue></TotalCH4CombustionEmissions>
                  <TotalN2OCombustionEmissions massUOM="Metric Tons"><CalculatedValue>0.054</CalculatedValue></TotalN2OCombustionEmissions>
                  <CH4EmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>15.1</CalculatedValue></CH4EmissionsCO2Equivalent>
                  <N2OEmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>14.3</CalculatedValue></N2OEmissionsCO2Equivalent>
                </EmissionsDetailsNode>
                <EquationC1bC8bInputs><NaturalGasUsage UOM="mmBtu/year">540000</NaturalGasUsage></EquationC1bC8bInputs>
              </Tier1FuelDetails>
            </TierFuelDetails>
          </UnitsCDetails>
          <UnitsCDetails>
            <UnitIdentification>
              <UnitName>Reformer furnace F-201</UnitName>
              <UnitType>F (Furnace)</UnitType>
            </UnitIdentification>
            <IndividualUnitDetails>
              <UseIvtIndicator>N</UseIvtIndicator>
              <MaxRatedheatInputCapacity heatUOM="mmBtu/hr"><MeasureValue>180</MeasureValue></MaxRatedheatInputCapacity>
            </IndividualUnitDetails>
            <CO2EmissionsAllBiomassFuelsCombined massUOM="Metric Tons"><CalculatedValue>0.0</CalculatedValue></CO2EmissionsAllBiomassFuelsCombined>
            <TierFuelDetails>
              <FuelType>Natural Gas (Weighted U.S. Average)</FuelType>
              <Tier1FuelDetails>
                <TierName>Tier 1 (Equation C-1b, natural gas billing in mmBtu)</TierName>
                <TierMethodologyStartDate>2024-01-01</TierMethodologyStartDate>
                <TierMethodologyEndDate>2024-12-31</TierMethodologyEndDate>
                <EmissionsDetailsNode>
                  <TotalCO2CombustionEmissions massUOM="Metric Tons"><CalculatedValue>51202.9</CalculatedValue></TotalCO2CombustionEmissions>
                  <TotalCH4CombustionEmissions massUOM="Metric Tons"><CalculatedValue>0.97</CalculatedValue></TotalCH4CombustionEmissions>
                  <TotalN2OCombustionEmissions massUOM="Metric Tons"><CalculatedValue>0.097</CalculatedValue></TotalN2OCombustionEmissions>
                  <CH4EmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>27.0</CalculatedValue></CH4EmissionsCO2Equivalent>
                  <N2OEmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>25.6</CalculatedValue></N2OEmissionsCO2Equivalent>
                </EmissionsDetailsNode>
                <EquationC1bC8bInputs><NaturalGasUsage UOM="mmBtu/year">965000</NaturalGasUsage></EquationC1bC8bInputs>
              </Tier1FuelDetails>
            </TierFuelDetails>
          </UnitsCDetails>
        </SubPartC>
        <SubPartX>
          <GHGasInfoDetails>
            <GHGasName>Carbon Dioxide</GHGasName>
            <GHGasQuantity massUOM="Metric Tons"><CalculatedValue>384196.6</CalculatedValue></GHGasQuantity>
          </GHGasInfoDetails>
          <GHGasInfoDetails>
            <GHGasName>Biogenic Carbon dioxide</GHGasName>
            <GHGasQuantity massUOM="Metric Tons"><CalculatedValue>0.0</CalculatedValue></GHGasQuantity>
          </GHGasInfoDetails>
          <GHGasInfoDetails>
            <GHGasName>Methane</GHGasName>
            <GHGasQuantity massUOM="Metric Tons"><CalculatedValue>104.25</CalculatedValue></GHGasQuantity>
          </GHGasInfoDetails>
          <GHGasInfoDetails>
            <GHGasName>Nitrous Oxide</GHGasName>
            <GHGasQuantity massUOM="Metric Tons"><CalculatedValue>1.375</CalculatedValue></GHGasQuantity>
          </GHGasInfoDetails>
          <CEMSDetails>
            <CEMSUnitDetails>
              <UnitIdentification>
                <UnitName>Acrylonitrile unit</UnitName>
                <UnitDescription>Propylene ammoxidation</UnitDescription>
                <UnitType>Petrochemical process unit</UnitType>
              </UnitIdentification>
              <XProductDetails>
                <PetroChemicalProductType>Acrylonitrile</PetroChemicalProductType>
                <ProductQuantity massUOM="Metric Tons"><MeasureValue>182000</MeasureValue></ProductQuantity>
              </XProductDetails>
              <CEMSProductFeedStockDetails>
                <ProductOrFeedstockIndicator>Feedstock</ProductOrFeedstockIndicator>
                <Type>Propylene</Type>
                <AnnualQuantity massUOM="Metric Tons"><MeasureValue>198400</MeasureValue></AnnualQuantity>
              </CEMSProductFeedStockDetails>
              <CEMSProductFeedStockDetails>
                <ProductOrFeedstockIndicator>Product</ProductOrFeedstockIndicator>
                <Type>Acrylonitrile</Type>
                <AnnualQuantity massUOM="Metric Tons"><MeasureValue>182000</MeasureValue></AnnualQuantity>
              </CEMSProductFeedStockDetails>
              <CEMSProductFeedStockDetails>
                <ProductOrFeedstockIndicator>Product</ProductOrFeedstockIndicator>
                <Type>Hydrogen Cyanide</Type>
                <AnnualQuantity massUOM="Metric Tons"><MeasureValue>19600</MeasureValue></AnnualQuantity>
              </CEMSProductFeedStockDetails>
            </CEMSUnitDetails>
            <XTier4CEMSDetails>
              <CEMSMonitoringLocation>
                <Name>Oxidizer stack</Name>
                <Description>Absorber off-gas incinerator and boiler B-3</Description>
                <Type>Process/stationary combustion units share common stack</Type>
              </CEMSMonitoringLocation>
              <CO2EmissionsAllBiomassFuelsCombined massUOM="Metric Tons"><CalculatedValue>0.0</CalculatedValue></CO2EmissionsAllBiomassFuelsCombined>
              <CO2EmissionsNonBiogenic massUOM="Metric Tons"><CalculatedValue>165829.0</CalculatedValue></CO2EmissionsNonBiogenic>
              <AnnualCO2EmissionsMeasuredByCEMS massUOM="Metric Tons"><CalculatedValue>165829.0</CalculatedValue></AnnualCO2EmissionsMeasuredByCEMS>
              <TotalCH4CombustionEmissions massUOM="Metric Tons"><CalculatedValue>4.87</CalculatedValue></TotalCH4CombustionEmissions>
              <TotalN2OCombustionEmissions massUOM="Metric Tons"><CalculatedValue>0.974</CalculatedValue></TotalN2OCombustionEmissions>
              <Tier4QuarterDetails>
                <QuarterName>First Quarter</QuarterName>
                <CumulativeCO2MassEmissions massUOM="Metric Tons"><CalculatedValue>41208.6</CalculatedValue></CumulativeCO2MassEmissions>
              </Tier4QuarterDetails>
              <Tier4QuarterDetails>
                <QuarterName>Second Quarter</QuarterName>
                <CumulativeCO2MassEmissions massUOM="Metric Tons"><CalculatedValue>43977.1</CalculatedValue></CumulativeCO2MassEmissions>
              </Tier4QuarterDetails>
              <Tier4QuarterDetails>
                <QuarterName>Third Quarter</QuarterName>
                <CumulativeCO2MassEmissions massUOM="Metric Tons"><CalculatedValue>36540.9</CalculatedValue></CumulativeCO2MassEmissions>
              </Tier4QuarterDetails>
              <Tier4QuarterDetails>
                <QuarterName>Fourth Quarter</QuarterName>
                <CumulativeCO2MassEmissions massUOM="Metric Tons"><CalculatedValue>44102.4</CalculatedValue></CumulativeCO2MassEmissions>
              </Tier4QuarterDetails>
              <TotalSourceOperatingHours>8410</TotalSourceOperatingHours>
              <OperatingHoursDetails>
                <OperatingHoursCO2ConcentrationSubstituted>22</OperatingHoursCO2ConcentrationSubstituted>
                <OperatingHoursStackGasFlowRateSubstituted>31</OperatingHoursStackGasFlowRateSubstituted>
              </OperatingHoursDetails>
              <TierMethodologyStartDate>2024-01-01</TierMethodologyStartDate>
              <TierMethodologyEndDate>2024-12-31</TierMethodologyEndDate>
              <SlipStreamIndicator>N</SlipStreamIndicator>
              <CEMSFuel>Fuel gas, natural gas</CEMSFuel>
              <XProcessUnits>
                <ProcessUnitName><UnitName>Acrylonitrile unit</UnitName></ProcessUnitName>
                <CarbonDioxideFractionProcessAndCombustion fractionUOM="decimal fraction"><MeasureValue>0.82</MeasureValue></CarbonDioxideFractionProcessAndCombustion>
                <MethaneFraction fractionUOM="decimal fraction"><MeasureValue>0.64</MeasureValue></MethaneFraction>
                <NitrousOxideFraction fractionUOM="decimal fraction"><MeasureValue>0.64</MeasureValue></NitrousOxideFraction>
              </XProcessUnits>
            </XTier4CEMSDetails>
          </CEMSDetails>
          <MassBalanceDetails>
            <UnitIdentification>
              <UnitName>Methanol unit</UnitName>
              <UnitDescription>Steam reforming and synthesis</UnitDescription>
              <UnitType>Petrochemical process unit</UnitType>
            </UnitIdentification>
            <AnnualCO2Emissions massUOM="Metric Tons"><CalculatedValue>178153.4</CalculatedValue></AnnualCO2Emissions>
            <CombustionUnitIdentifiers>Reformer furnace F-201</CombustionUnitIdentifiers>
            <ProductFeedStockDetails>
              <ProductOrFeedstockIndicator>Feedstock</ProductOrFeedstockIndicator>
              <Name>Pipeline gas</Name>
              <Type>Natural gas</Type>
              <AnnualQuantity massUOM="Metric Tons"><MeasureValue>402300</MeasureValue></AnnualQuantity>
              <FlowMeterDetails><FlowOrMassDeterminationMethod>Orifice meter, AGA Report No. 3</FlowOrMassDeterminationMethod></FlowMeterDetails>
              <MonthlyDetails>
                <MonthName>January</MonthName>
                <OtherProductFeedStockDetails>
                  <VolumeorMass><IsSubstitutedIndicator>N</IsSubstitutedIndicator></VolumeorMass>
                  <VolumeorMassMethod>Flow meter</VolumeorMassMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <CarbonContentMethod>ASTM D1945-03</CarbonContentMethod>
                  <MolecularWeight><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MolecularWeight>
                  <MolecularWeightMethod>Calculated based on chemical formula and atomic weights</MolecularWeightMethod>
                  <VolumeTemperatureBasis>60 degrees Fahrenheit</VolumeTemperatureBasis>
                </OtherProductFeedStockDetails>
              </MonthlyDetails>
              <MonthlyDetails>
                <MonthName>February</MonthName>
                <OtherProductFeedStockDetails>
                  <VolumeorMass><IsSubstitutedIndicator>N</IsSubstitutedIndicator></VolumeorMass>
                  <VolumeorMassMethod>Flow meter</VolumeorMassMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <CarbonContentMethod>ASTM D1945-03</CarbonContentMethod>
                  <MolecularWeight><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MolecularWeight>
                  <MolecularWeightMethod>Calculated based on chemical formula and atomic weights</MolecularWeightMethod>
                  <VolumeTemperatureBasis>60 degrees Fahrenheit</VolumeTemperatureBasis>
                </OtherProductFeedStockDetails>
              </MonthlyDetails>
              <MonthlyDetails>
                <MonthName>March</MonthName>
                <OtherProductFeedStockDetails>
                  <VolumeorMass><IsSubstitutedIndicator>N</IsSubstitutedIndicator></VolumeorMass>
                  <VolumeorMassMethod>Flow meter</VolumeorMassMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <CarbonContentMethod>ASTM D1945-03</CarbonContentMethod>
                  <MolecularWeight><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MolecularWeight>
                  <MolecularWeightMethod>Calculated based on chemical formula and atomic weights</MolecularWeightMethod>
                  <VolumeTemperatureBasis>60 degrees Fahrenheit</VolumeTemperatureBasis>
                </OtherProductFeedStockDetails>
              </MonthlyDetails>
              <MonthlyDetails>
                <MonthName>April</MonthName>
                <OtherProductFeedStockDetails>
                  <VolumeorMass><IsSubstitutedIndicator>N</IsSubstitutedIndicator></VolumeorMass>
                  <VolumeorMassMethod>Flow meter</VolumeorMassMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <CarbonContentMethod>ASTM D1945-03</CarbonContentMethod>
                  <MolecularWeight><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MolecularWeight>
                  <MolecularWeightMethod>Calculated based on chemical formula and atomic weights</MolecularWeightMethod>
                  <VolumeTemperatureBasis>60 degrees Fahrenheit</VolumeTemperatureBasis>
                </OtherProductFeedStockDetails>
              </MonthlyDetails>
              <MonthlyDetails>
                <MonthName>May</MonthName>
                <OtherProductFeedStockDetails>
                  <VolumeorMass><IsSubstitutedIndicator>N</IsSubstitutedIndicator></VolumeorMass>
                  <VolumeorMassMethod>Flow meter</VolumeorMassMethod>
                  <CarbonContent><IsSubstitutedIndicator>Y</IsSubstitutedIndicator></CarbonContent>
                  <CarbonContentMethod>ASTM D1945-03</CarbonContentMethod>
                  <MolecularWeight><IsSubstitutedIndicator>Y</IsSubstitutedIndicator></MolecularWeight>
                  <MolecularWeightMethod>Calculated based on chemical formula and atomic weights</MolecularWeightMethod>
                  <VolumeTemperatureBasis>60 degrees Fahrenheit</VolumeTemperatureBasis>
                </OtherProductFeedStockDetails>
              </MonthlyDetails>
              <MonthlyDetails>
                <MonthName>June</MonthName>
                <OtherProductFeedStockDetails>
                  <VolumeorMass><IsSubstitutedIndicator>N</IsSubstitutedIndicator></VolumeorMass>
                  <VolumeorMassMethod>Flow meter</VolumeorMassMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <CarbonContentMethod>ASTM D1945-03</CarbonContentMethod>
                  <MolecularWeight><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MolecularWeight>
                  <MolecularWeightMethod>Calculated based on chemical formula and atomic weights</MolecularWeightMethod>
                  <VolumeTemperatureBasis>60 degrees Fahrenheit</VolumeTemperatureBasis>
                </OtherProductFeedStockDetails>
              </MonthlyDetails>
              <MonthlyDetails>
                <MonthName>July</MonthName>
                <OtherProductFeedStockDetails>
                  <VolumeorMass><IsSubstitutedIndicator>N</IsSubstitutedIndicator></VolumeorMass>
                  <VolumeorMassMethod>Flow meter</VolumeorMassMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <CarbonContentMethod>ASTM D1945-03</CarbonContentMethod>
                  <MolecularWeight><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MolecularWeight>
                  <MolecularWeightMethod>Calculated based on chemical formula and atomic weights</MolecularWeightMethod>
                  <VolumeTemperatureBasis>60 degrees Fahrenheit</VolumeTemperatureBasis>
                </OtherProductFeedStockDetails>
              </MonthlyDetails>
              <MonthlyDetails>
                <MonthName>August</MonthName>
                <OtherProductFeedStockDetails>
                  <VolumeorMass><IsSubstitutedIndicator>N</IsSubstitutedIndicator></VolumeorMass>
                  <VolumeorMassMethod>Flow meter</VolumeorMassMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <CarbonContentMethod>ASTM D1945-03</CarbonContentMethod>
                  <MolecularWeight><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MolecularWeight>
                  <MolecularWeightMethod>Calculated based on chemical formula and atomic weights</MolecularWeightMethod>
                  <VolumeTemperatureBasis>60 degrees Fahrenheit</VolumeTemperatureBasis>
                </OtherProductFeedStockDetails>
              </MonthlyDetails>
              <MonthlyDetails>
                <MonthName>September</MonthName>
                <OtherProductFeedStockDetails>
                  <VolumeorMass><IsSubstitutedIndicator>N</IsSubstitutedIndicator></VolumeorMass>
                  <VolumeorMassMethod>Flow meter</VolumeorMassMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <CarbonContentMethod>ASTM D1945-03</CarbonContentMethod>
                  <MolecularWeight><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MolecularWeight>
                  <MolecularWeightMethod>Calculated based on chemical formula and atomic weights</MolecularWeightMethod>
                  <VolumeTemperatureBasis>60 degrees Fahrenheit</VolumeTemperatureBasis>
                </OtherProductFeedStockDetails>
              </MonthlyDetails>
              <MonthlyDetails>
                <MonthName>October</MonthName>
                <OtherProductFeedStockDetails>
                  <VolumeorMass><IsSubstitutedIndicator>N</IsSubstitutedIndicator></VolumeorMass>
                  <VolumeorMassMethod>Flow meter</VolumeorMassMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <CarbonContentMethod>ASTM D1945-03</CarbonContentMethod>
                  <MolecularWeight><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MolecularWeight>
                  <MolecularWeightMethod>Calculated based on chemical formula and atomic weights</MolecularWeightMethod>
                  <VolumeTemperatureBasis>60 degrees Fahrenheit</VolumeTemperatureBasis>
                </OtherProductFeedStockDetails>
              </MonthlyDetails>
              <MonthlyDetails>
                <MonthName>November</MonthName>
                <OtherProductFeedStockDetails>
                  <VolumeorMass><IsSubstitutedIndicator>N</IsSubstitutedIndicator></VolumeorMass>
                  <VolumeorMassMethod>Flow meter</VolumeorMassMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <CarbonContentMethod>ASTM D1945-03</CarbonContentMethod>
                  <MolecularWeight><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MolecularWeight>
                  <MolecularWeightMethod>Calculated based on chemical formula and atomic weights</MolecularWeightMethod>
                  <VolumeTemperatureBasis>60 degrees Fahrenheit</VolumeTemperatureBasis>
                </OtherProductFeedStockDetails>
              </MonthlyDetails>
              <MonthlyDetails>
                <MonthName>December</MonthName>
                <OtherProductFeedStockDetails>
                  <VolumeorMass><IsSubstitutedIndicator>N</IsSubstitutedIndicator></VolumeorMass>
                  <VolumeorMassMethod>Flow meter</VolumeorMassMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <CarbonContentMethod>ASTM D1945-03</CarbonContentMethod>
                  <MolecularWeight><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MolecularWeight>
                  <MolecularWeightMethod>Calculated based on chemical formula and atomic weights</MolecularWeightMethod>
                  <VolumeTemperatureBasis>60 degrees Fahrenheit</VolumeTemperatureBasis>
                </OtherProductFeedStockDetails>
              </MonthlyDetails>
            </ProductFeedStockDetails>
            <ProductFeedStockDetails>
              <ProductOrFeedstockIndicator>Product</ProductOrFeedstockIndicator>
              <Name>Refined methanol</Name>
              <Type>Methanol</Type>
              <AnnualQuantity massUOM="Metric Tons"><MeasureValue>655000</MeasureValue></AnnualQuantity>
              <FlowMeterDetails><FlowOrMassDeterminationMethod>Radar gauge and strapping table</FlowOrMassDeterminationMethod></FlowMeterDetails>
              <MonthlyDetails>
                <MonthName>January</MonthName>
                <OtherProductFeedStockDetails>
                  <VolumeorMass><IsSubstitutedIndicator>N</IsSubstitutedIndicator></VolumeorMass>
                  <VolumeorMassMethod>Tank level measurements</VolumeorMassMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <CarbonContentMethod>Chromatographic analysis</CarbonContentMethod>
                </OtherProductFeedStockDetails>
              </MonthlyDetails>
              <MonthlyDetails>
                <MonthName>February</MonthName>
                <OtherProductFeedStockDetails>
                  <VolumeorMass><IsSubstitutedIndicator>N</IsSubstitutedIndicator></VolumeorMass>
                  <VolumeorMassMethod>Tank level measurements</VolumeorMassMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <CarbonContentMethod>Chromatographic analysis</CarbonContentMethod>
                </OtherProductFeedStockDetails>
              </MonthlyDetails>
              <MonthlyDetails>
                <MonthName>March</MonthName>
                <OtherProductFeedStockDetails>
                  <VolumeorMass><IsSubstitutedIndicator>N</IsSubstitutedIndicator></VolumeorMass>
                  <VolumeorMassMethod>Tank level measurements</VolumeorMassMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <CarbonContentMethod>Chromatographic analysis</CarbonContentMethod>
                </OtherProductFeedStockDetails>
              </MonthlyDetails>
              <MonthlyDetails>
                <MonthName>April</MonthName>
                <OtherProductFeedStockDetails>
                  <VolumeorMass><IsSubstitutedIndicator>N</IsSubstitutedIndicator></VolumeorMass>
                  <VolumeorMassMethod>Tank level measurements</VolumeorMassMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <CarbonContentMethod>Chromatographic analysis</CarbonContentMethod>
                </OtherProductFeedStockDetails>
              </MonthlyDetails>
              <MonthlyDetails>
                <MonthName>May</MonthName>
                <OtherProductFeedStockDetails>
                  <VolumeorMass><IsSubstitutedIndicator>N</IsSubstitutedIndicator></VolumeorMass>
                  <VolumeorMassMethod>Tank level measurements</VolumeorMassMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <CarbonContentMethod>Chromatographic analysis</CarbonContentMethod>
                </OtherProductFeedStockDetails>
              </MonthlyDetails>
              <MonthlyDetails>
                <MonthName>June</MonthName>
                <OtherProductFeedStockDetails>
                  <VolumeorMass><IsSubstitutedIndicator>N</IsSubstitutedIndicator></VolumeorMass>
                  <VolumeorMassMethod>Tank level measurements</VolumeorMassMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <CarbonContentMethod>Chromatographic analysis</CarbonContentMethod>
                </OtherProductFeedStockDetails>
              </MonthlyDetails>
              <MonthlyDetails>
                <MonthName>July</MonthName>
                <OtherProductFeedStockDetails>
                  <VolumeorMass><IsSubstitutedIndicator>N</IsSubstitutedIndicator></VolumeorMass>
                  <VolumeorMassMethod>Tank level measurements</VolumeorMassMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <CarbonContentMethod>Chromatographic analysis</CarbonContentMethod>
                </OtherProductFeedStockDetails>
              </MonthlyDetails>
              <MonthlyDetails>
                <MonthName>August</MonthName>
                <OtherProductFeedStockDetails>
                  <VolumeorMass><IsSubstitutedIndicator>N</IsSubstitutedIndicator></VolumeorMass>
                  <VolumeorMassMethod>Tank level measurements</VolumeorMassMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <CarbonContentMethod>Chromatographic analysis</CarbonContentMethod>
                </OtherProductFeedStockDetails>
              </MonthlyDetails>
              <MonthlyDetails>
                <MonthName>September</MonthName>
                <OtherProductFeedStockDetails>
                  <VolumeorMass><IsSubstitutedIndicator>N</IsSubstitutedIndicator></VolumeorMass>
                  <VolumeorMassMethod>Tank level measurements</VolumeorMassMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <CarbonContentMethod>Chromatographic analysis</CarbonContentMethod>
                </OtherProductFeedStockDetails>
              </MonthlyDetails>
              <MonthlyDetails>
                <MonthName>October</MonthName>
                <OtherProductFeedStockDetails>
                  <VolumeorMass><IsSubstitutedIndicator>N</IsSubstitutedIndicator></VolumeorMass>
                  <VolumeorMassMethod>Tank level measurements</VolumeorMassMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <CarbonContentMethod>Chromatographic analysis</CarbonContentMethod>
                </OtherProductFeedStockDetails>
              </MonthlyDetails>
              <MonthlyDetails>
                <MonthName>November</MonthName>
                <OtherProductFeedStockDetails>
                  <VolumeorMass><IsSubstitutedIndicator>N</IsSubstitutedIndicator></VolumeorMass>
                  <VolumeorMassMethod>Tank level measurements</VolumeorMassMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <CarbonContentMethod>Chromatographic analysis</CarbonContentMethod>
                </OtherProductFeedStockDetails>
              </MonthlyDetails>
              <MonthlyDetails>
                <MonthName>December</MonthName>
                <OtherProductFeedStockDetails>
                  <VolumeorMass><IsSubstitutedIndicator>N</IsSubstitutedIndicator></VolumeorMass>
                  <VolumeorMassMethod>Tank level measurements</VolumeorMassMethod>
                  <CarbonContent><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CarbonContent>
                  <CarbonContentMethod>Chromatographic analysis</CarbonContentMethod>
                </OtherProductFeedStockDetails>
              </MonthlyDetails>
            </ProductFeedStockDetails>
            <XProductDetails>
              <PetroChemicalProductType>Methanol</PetroChemicalProductType>
              <ProductQuantity massUOM="Metric Tons"><MeasureValue>655000</MeasureValue></ProductQuantity>
            </XProductDetails>
            <AdditionalDetails>
              <CarbonContentofWasteWater fractionUOM="decimal fraction"><MeasureValue>0.0004</MeasureValue></CarbonContentofWasteWater>
              <AnnualAverageWasteWaterFlow UnitsofMeasure="gal"><MeasureValue>41800000</MeasureValue></AnnualAverageWasteWaterFlow>
              <CarbonMassofFugitiveEmissions massUOM="Metric Tons"><MeasureValue>11.6</MeasureValue></CarbonMassofFugitiveEmissions>
              <CarbonMassofProcessVents massUOM="Metric Tons"><MeasureValue>27.3</MeasureValue></CarbonMassofProcessVents>
            </AdditionalDetails>
            <AnnualAverageXIvtDetails>
              <ProductOrFeedstockIndicator>Feedstock</ProductOrFeedstockIndicator>
              <UnqiueIdentifier>Pipeline gas</UnqiueIdentifier>
              <Name>Natural gas</Name>
              <PhysicalState>Gaseous</PhysicalState>
              <AverageCarbonContentValue carboncontentUOM="kgC/kg"><CalculatedValue>0.731</CalculatedValue></AverageCarbonContentValue>
              <AverageMolecularWeightValue molecularWeightUOM="kg/kg-mole"><CalculatedValue>17.1</CalculatedValue></AverageMolecularWeightValue>
            </AnnualAverageXIvtDetails>
            <AnnualAverageXIvtDetails>
              <ProductOrFeedstockIndicator>Product</ProductOrFeedstockIndicator>
              <UnqiueIdentifier>Refined methanol</UnqiueIdentifier>
              <Name>Methanol</Name>
              <PhysicalState>Liquid</PhysicalState>
              <AverageCarbonContentValue carboncontentUOM="kgC/kg"><CalculatedValue>0.3748</CalculatedValue></AverageCarbonContentValue>
            </AnnualAverageXIvtDetails>
          </MassBalanceDetails>
          <StationaryCombustEthyleneDetails>
            <StationaryCombustEthyleneUnitDetails>
              <UnitIdentification>
                <UnitName>Ethylene unit</UnitName>
                <UnitDescription>Ethane and propane cracker</UnitDescription>
                <UnitType>Petrochemical process unit</UnitType>
              </UnitIdentification>
              <XProductDetails>
                <PetroChemicalProductType>Ethylene</PetroChemicalProductType>
                <ProductQuantity massUOM="Metric Tons"><MeasureValue>815000</MeasureValue></ProductQuantity>
              </XProductDetails>
              <OffGasCombustionUnitDetails>
                <CombustionUnitID>GP-Cracking furnaces</CombustionUnitID>
                <ProcessOffGasFraction fractionUOM="decimal fraction"><MeasureValue>0.91</MeasureValue></ProcessOffGasFraction>
              </OffGasCombustionUnitDetails>
              <OffGasCombustionUnitDetails>
                <CombustionUnitID>Boiler B-1</CombustionUnitID>
                <ProcessOffGasFraction fractionUOM="decimal fraction"><MeasureValue>0.35</MeasureValue></ProcessOffGasFraction>
              </OffGasCombustionUnitDetails>
              <FeedStockNameQuantityDetails>
                <FeedstockName>Ethane</FeedstockName>
                <FeedstockQuantity massUOM="Metric Tons"><MeasureValue>905000</MeasureValue></FeedstockQuantity>
              </FeedStockNameQuantityDetails>
              <FeedStockNameQuantityDetails>
                <FeedstockName>Propane</FeedstockName>
                <FeedstockQuantity massUOM="Metric Tons"><MeasureValue>214000</MeasureValue></FeedstockQuantity>
              </FeedStockNameQuantityDetails>
            </StationaryCombustEthyleneUnitDetails>
          </StationaryCombustEthyleneDetails>
          <FlareGasDetails>
            <FlareGasUnitDetails>
              <UnitIdentification>
                <UnitName>Main flare</UnitName>
                <UnitDescription>Cracker and cold section</UnitDescription>
                <UnitType>Flare</UnitType>
              </UnitIdentification>
              <FlareType>Steam assisted</FlareType>
              <FlareService>General facility flare</FlareService>
              <EmissionsDetails>
                <CO2EmissionsCalculationMethod>98.253(b)(1)(ii)(A) - Equation Y-1a Gas Composition Monitored</CO2EmissionsCalculationMethod>
                <CO2Emissions massUOM="Metric Tons"><CalculatedValue>33439.6</CalculatedValue></CO2Emissions>
                <CH4Emissions massUOM="Metric Tons"><CalculatedValue>78.60</CalculatedValue></CH4Emissions>
                <N2OEmissions massUOM="Metric Tons"><CalculatedValue>0.334</CalculatedValue></N2OEmissions>
              </EmissionsDetails>
              <FlareGasCarbonFractionBasis>ASTM D1945-03</FlareGasCarbonFractionBasis>
              <Y1aEquationDetails>
                <EquationY1aInputsMethod>Volumetric basis</EquationY1aInputsMethod>
                <MeasurementPeriod>Daily</MeasurementPeriod>
                <AnnualVolumeofFlareGas volUOM="scf">
                  <MeasureValue>412000000</MeasureValue>
                  <NumberofTimesSubstituted>3</NumberofTimesSubstituted>
                </AnnualVolumeofFlareGas>
                <AnnualVolumeofFlareGasMethod>Ultrasonic meter, manufacturer's procedure</AnnualVolumeofFlareGasMethod>
                <AnnualAverageMolecularWeight molewtUOM="kg/kg-mole">
                  <MeasureValue>24.6</MeasureValue>
                  <NumberofTimesSubstituted>5</NumberofTimesSubstituted>
                </AnnualAverageMolecularWeight>
                <AnnualAverageMolecularWeightMethod>ASTM D1945-03</AnnualAverageMolecularWeightMethod>
                <AnnualAverageCarbonContent carboncontentUOM="decimal fraction; kg carbon/kg flare gas">
                  <MeasureValue>0.78</MeasureValue>
                  <NumberofTimesSubstituted>5</NumberofTimesSubstituted>
                </AnnualAverageCarbonContent>
                <AnnualAverageCarbonContentMethod>ASTM D1945-03</AnnualAverageCarbonContentMethod>
              </Y1aEquationDetails>
              <IsTheFlareServicedByFlareGasRecoverySystem>Y</IsTheFlareServicedByFlareGasRecoverySystem>
            </FlareGasUnitDetails>
            <FlareGasUnitDetails>
              <UnitIdentification>
                <UnitName>Storage flare</UnitName>
                <UnitDescription>Ethylene storage</UnitDescription>
                <UnitType>Flare</UnitType>
              </UnitIdentification>
              <FlareType>Air-assisted</FlareType>
              <FlareService>Unit flare</FlareService>
              <EmissionsDetails>
                <CO2EmissionsCalculationMethod>98.253(b)(1)(ii)(A) - Equation Y-1b Gas Composition Monitored</CO2EmissionsCalculationMethod>
                <CO2Emissions massUOM="Metric Tons"><CalculatedValue>2134.5</CalculatedValue></CO2Emissions>
                <CH4Emissions massUOM="Metric Tons"><CalculatedValue>6.78</CalculatedValue></CH4Emissions>
                <N2OEmissions massUOM="Metric Tons"><CalculatedValue>0.021</CalculatedValue></N2OEmissions>
              </EmissionsDetails>
              <FlareGasCarbonFractionBasis>ASTM D1945-03</FlareGasCarbonFractionBasis>
              <Y1bEquationDetails>
                <MeasurementPeriod>Weekly</MeasurementPeriod>
                <AnnualVolumeofFlareGas volUOM="scf">
                  <MeasureValue>38500000</MeasureValue>
                  <NumberofTimesSubstituted>0</NumberofTimesSubstituted>
                </AnnualVolumeofFlareGas>
                <AnnualVolumeofFlareGasMethod>Ultrasonic meter, manufacturer's procedure</AnnualVolumeofFlareGasMethod>
                <AnnualAverageCarbonDioxideConcentration concentrationUOM="percent by volume or mole">
                  <MeasureValue>1.2</MeasureValue>
                  <NumberofTimesSubstituted>0</NumberofTimesSubstituted>
                </AnnualAverageCarbonDioxideConcentration>
                <AnnualAverageCarbonDioxideConcentrationMethod>ASTM D1945-03</AnnualAverageCarbonDioxideConcentrationMethod>
                <TotalNumberofCarbonCompounds>2</TotalNumberofCarbonCompounds>
                <CompoundIdentifierDetails>
                  <AnnualAverageConcentration concentrationUOM="percent by volume or mole">
                    <MeasureValue>46</MeasureValue>
                    <NumberofTimesSubstituted>0</NumberofTimesSubstituted>
                  </AnnualAverageConcentration>
                  <AnnualAverageConcentrationMethods><AnnualAverageConcentrationMethod>ASTM D1945-03</AnnualAverageConcentrationMethod></AnnualAverageConcentrationMethods>
                </CompoundIdentifierDetails>
                <CompoundIdentifierDetails>
                  <AnnualAverageConcentration concentrationUOM="percent by volume or mole">
                    <MeasureValue>31</MeasureValue>
                    <NumberofTimesSubstituted>0</NumberofTimesSubstituted>
                  </AnnualAverageConcentration>
                  <AnnualAverageConcentrationMethods><AnnualAverageConcentrationMethod>ASTM D1945-03</AnnualAverageConcentrationMethod></AnnualAverageConcentrationMethods>
                </CompoundIdentifierDetails>
              </Y1bEquationDetails>
              <IsTheFlareServicedByFlareGasRecoverySystem>N</IsTheFlareServicedByFlareGasRecoverySystem>
            </FlareGasUnitDetails>
            <FlareGasUnitDetails>
              <UnitIdentification>
                <UnitName>Acrylonitrile flare</UnitName>
                <UnitType>Flare</UnitType>
              </UnitIdentification>
              <FlareType>Steam assisted</FlareType>
              <FlareService>Unit flare</FlareService>
              <EmissionsDetails>
                <CO2EmissionsCalculationMethod>98.253(b)(1)(ii)(B) - Equation Y-2 Heat Content Monitored</CO2EmissionsCalculationMethod>
                <CO2Emissions massUOM="Metric Tons"><CalculatedValue>4102.2</CalculatedValue></CO2Emissions>
                <CH4Emissions massUOM="Metric Tons"><CalculatedValue>12.38</CalculatedValue></CH4Emissions>
                <N2OEmissions massUOM="Metric Tons"><CalculatedValue>0.041</CalculatedValue></N2OEmissions>
              </EmissionsDetails>
              <FlareGasCarbonFractionBasis>Default Value</FlareGasCarbonFractionBasis>
              <Y2EquationDetails>
                <MeasurementPeriod>Daily</MeasurementPeriod>
                <AnnualVolumeofFlareGas volUOM="MMscf">
                  <MeasureValue>64.3</MeasureValue>
                  <NumberofTimesSubstituted>2</NumberofTimesSubstituted>
                </AnnualVolumeofFlareGas>
                <AnnualVolumeofFlareGasMethod>Ultrasonic meter, manufacturer's procedure</AnnualVolumeofFlareGasMethod>
                <AnnualAverageHigherHeatingValue heatUOM="MMBtu/MMscf">
                  <MeasureValue>1085</MeasureValue>
                  <NumberofTimesSubstituted>7</NumberofTimesSubstituted>
                </AnnualAverageHigherHeatingValue>
                <AnnualAverageHigherHeatingValueMethod>ASTM D4891-89 (Reapproved 2006)</AnnualAverageHigherHeatingValueMethod>
                <FlareGasConditions>68 degrees F and 14.7 psia</FlareGasConditions>
                <HeatingValueConditions>68 degrees F and 14.7 psia</HeatingValueConditions>
              </Y2EquationDetails>
              <IsTheFlareServicedByFlareGasRecoverySystem>N</IsTheFlareServicedByFlareGasRecoverySystem>
            </FlareGasUnitDetails>
            <FlareGasUnitDetails>
              <UnitIdentification>
                <UnitName>Emergency flare</UnitName>
                <UnitType>Flare</UnitType>
              </UnitIdentification>
              <FlareType>Unassisted</FlareType>
              <FlareService>Emergency only flare</FlareService>
              <EmissionsDetails>
                <CO2EmissionsCalculationMethod>98.253(b)(1)(iii) - Equation Y-3 Start-up, Shutdown, Malfunction</CO2EmissionsCalculationMethod>
                <CO2Emissions massUOM="Metric Tons"><CalculatedValue>537.9</CalculatedValue></CO2Emissions>
                <CH4Emissions massUOM="Metric Tons"><CalculatedValue>1.62</CalculatedValue></CH4Emissions>
                <N2OEmissions massUOM="Metric Tons"><CalculatedValue>0.005</CalculatedValue></N2OEmissions>
              </EmissionsDetails>
              <FlareGasCarbonFractionBasis>Default Value</FlareGasCarbonFractionBasis>
              <Y3EquationDetails><TotalNumberofSSMEvents>2</TotalNumberofSSMEvents></Y3EquationDetails>
              <IsTheFlareServicedByFlareGasRecoverySystem>N</IsTheFlareServicedByFlareGasRecoverySystem>
            </FlareGasUnitDetails>
          </FlareGasDetails>
        </SubPartX>
      </SubPartInformation>
    </FacilitySiteDetails>
    <StartDate>2024-01-01</StartDate>
    <EndDate>2024-12-31</EndDate>
    <DateTimeReportGenerated>2025-03-12T09:30:00</DateTimeReportGenerated>
  </FacilitySiteInformation>
</GHG>
