<?xml version="1.0" encoding="UTF-8"?>
<!-- A mill with a combustion source in each of the six configurations. The facility and its figures are fictional. -->
<GHG xmlns="http://www.ccdsupport.com/schema/ghg">
  <FacilitySiteInformation>
    <ReportingYear>2024</ReportingYear>
    <FacilitySiteDetails>
      <FacilitySite>
        <FacilitySiteIdentifier>599107</FacilitySiteIdentifier>
        <FacilitySiteName>Alder Falls Fiber Mill</FacilitySiteName>
      </FacilitySite>
      <LocationAddress>
        <LocationAddressText>75 Millrace Lane</LocationAddressText>
        <LocalityName>Alder Falls</LocalityName>
        <StateIdentity><StateCode>WI</StateCode></StateIdentity>
        <AddressPostalCode>54494</AddressPostalCode>
      </LocationAddress>
      <CogenerationUnitEmissionsIndicator>Y</CogenerationUnitEmissionsIndicator>
      <PrimaryNAICSCode>322120</PrimaryNAICSCode>
      <ParentCompanyDetails>
        <ParentCompany>
          <ParentCompanyLegalName>Alder Falls Fiber Company</ParentCompanyLegalName>
          <StreetAddress>12 Lakeview Court</StreetAddress>
          <City>Madison</City>
          <State>WI</State>
          <Zip>53703</Zip>
          <PercentOwnershipInterest>100</PercentOwnershipInterest>
        </ParentCompany>
      </ParentCompanyDetails>
      <TotalNonBiogenicCO2eFacilitySubpartsCtoJJ massUOM="Metric Tons">517787.8</TotalNonBiogenicCO2eFacilitySubpartsCtoJJ>
      <TotalBiogenicCO2FacilitySubpartsCtoJJ massUOM="Metric Tons">81668.1</TotalBiogenicCO2FacilitySubpartsCtoJJ>
      <TotalCO2eSupplierSubpartsKKtoPP massUOM="Metric Tons">0.0</TotalCO2eSupplierSubpartsKKtoPP>
      <PlantCodeIndicator>Y</PlantCodeIndicator>
      <SubPartInformation>
        <SubPartC>
          <GHGasInfoDetails>
            <GHGasName>Carbon Dioxide</GHGasName>
            <GHGasQuantity massUOM="Metric Tons"><CalculatedValue>513943.2</CalculatedValue></GHGasQuantity>
          </GHGasInfoDetails>
          <GHGasInfoDetails>
            <GHGasName>Biogenic Carbon dioxide</GHGasName>
            <GHGasQuantity massUOM="Metric Tons"><CalculatedValue>81668.1</CalculatedValue></GHGasQuantity>
          </GHGasInfoDetails>
          <GHGasInfoDetails>
            <GHGasName>Methane</GHGasName>
            <GHGasQuantity massUOM="Metric Tons"><CalculatedValue>48.94</CalculatedValue></GHGasQuantity>
          </GHGasInfoDetails>
          <GHGasInfoDetails>
            <GHGasName>Nitrous Oxide</GHGasName>
            <GHGasQuantity massUOM="Metric Tons"><CalculatedValue>9.337</CalculatedValue></GHGasQuantity>
          </GHGasInfoDetails>
          <UnitsCDetails>
            <UnitIdentification>
              <UnitName>Boiler 1</UnitName>
              <UnitType>S (Stoker Boiler)</UnitType>
            </UnitIdentification>
            <IndividualUnitDetails>
              <UseIvtIndicator>N</UseIvtIndicator>
              <MaxRatedheatInputCapacity heatUOM="mmBtu/hr"><MeasureValue>120</MeasureValue></MaxRatedheatInputCapacity>
            </IndividualUnitDetails>
            <CO2EmissionsAllBiomassFuelsCombined massUOM="Metric Tons"><CalculatedValue>12805.5</CalculatedValue></CO2EmissionsAllBiomassFuelsCombined>
            <TierFuelDetails>
              <FuelType>Natural Gas (Weighted U.S. Average)</FuelType>
              <Tier1FuelDetails>
                <TierName>Tier 1 (Equation C-1a, natural gas billing in therms)</TierName>
                <TierMethodologyStartDate>2024-01-01</TierMethodologyStartDate>
                <TierMethodologyEndDate>2024-12-31</TierMethodologyEndDate>
                <EmissionsDetailsNode>
                  <TotalCO2CombustionEmissions massUOM="Metric Tons"><CalculatedValue>9890.4</CalculatedValue></TotalCO2CombustionEmissions>
                  <TotalCH4CombustionEmissions massUOM="Metric Tons"><CalculatedValue>0.19</CalculatedValue></TotalCH4CombustionEmissions>
                  <TotalN2OCombustionEmissions massUOM="Metric Tons"><CalculatedValue>0.019</CalculatedValue></TotalN2OCombustionEmissions>
                  <CH4EmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>5.2</CalculatedValue></CH4EmissionsCO2Equivalent>
                  <N2OEmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>4.9</CalculatedValue></N2OEmissionsCO2Equivalent>
                </EmissionsDetailsNode>
                <EquationC1aC8aInputs><NaturalGasUsage UOM="therms/year">1864000</NaturalGasUsage></EquationC1aC8aInputs>
              </Tier1FuelDetails>
            </TierFuelDetails>
            <TierFuelDetails>
              <FuelType>Distillate Fuel Oil No. 2</FuelType>
              <Tier1FuelDetails>
                <TierName>Tier 1 (Equation C-1)</TierName>
                <TierMethodologyStartDate>2024-01-01</TierMethodologyStartDate>
                <TierMethodologyEndDate>2024-12-31</TierMethodologyEndDate>
                <EmissionsDetailsNode>
                  <TotalCO2CombustionEmissions massUOM="Metric Tons"><CalculatedValue>219.4</CalculatedValue></TotalCO2CombustionEmissions>
                  <TotalCH4CombustionEmissions massUOM="Metric Tons"><CalculatedValue>0.01</CalculatedValue></TotalCH4CombustionEmissions>
                  <TotalN2OCombustionEmissions massUOM="Metric Tons"><CalculatedValue>0.002</CalculatedValue></TotalN2OCombustionEmissions>
                  <CH4EmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>0.2</CalculatedValue></CH4EmissionsCO2Equivalent>
                  <N2OEmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>0.5</CalculatedValue></N2OEmissionsCO2Equivalent>
                </EmissionsDetailsNode>
                <EquationC1C8Inputs><FuelQuantity UOM="gallons/year">21500</FuelQuantity></EquationC1C8Inputs>
              </Tier1FuelDetails>
            </TierFuelDetails>
            <TierFuelDetails>
              <FuelType>Wood and Wood Residuals (dry basis)</FuelType>
              <Tier1FuelDetails>
                <TierName>Tier 1 (Equation C-1)</TierName>
                <TierMethodologyStartDate>2024-01-01</TierMethodologyStartDate>
                <TierMethodologyEndDate>2024-12-31</TierMethodologyEndDate>
                <EmissionsDetailsNode>
                  <TotalCO2CombustionEmissions massUOM="Metric Tons"><CalculatedValue>12805.5</CalculatedValue></TotalCO2CombustionEmissions>
                  <TotalCH4CombustionEmissions massUOM="Metric Tons"><CalculatedValue>0.98</CalculatedValue></TotalCH4CombustionEmissions>
                  <TotalN2OCombustionEmissions massUOM="Metric Tons"><CalculatedValue>0.491</CalculatedValue></TotalN2OCombustionEmissions>
                  <CH4EmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>27.5</CalculatedValue></CH4EmissionsCO2Equivalent>
                  <N2OEmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>130.2</CalculatedValue></N2OEmissionsCO2Equivalent>
                </EmissionsDetailsNode>
                <EquationC1C8Inputs>
                  <FuelQuantity UOM="short tons/year">14200</FuelQuantity>
                  <MoistureContent>45</MoistureContent>
                </EquationC1C8Inputs>
              </Tier1FuelDetails>
            </TierFuelDetails>
          </UnitsCDetails>
          <UnitsCDetails>
            <UnitIdentification>
              <UnitName>GP-Heaters</UnitName>
            </UnitIdentification>
            <SmallUnitAggregationDetails>
              <UseIvtIndicator>N</UseIvtIndicator>
              <HighestMaxRatedheatInputCapacity heatUOM="mmBtu/hr"><MeasureValue>18</MeasureValue></HighestMaxRatedheatInputCapacity>
              <CumulativeMaxRatedHeatInputCapacity heatUOM="mmBtu/hr"><MeasureValue>44</MeasureValue></CumulativeMaxRatedHeatInputCapacity>
            </SmallUnitAggregationDetails>
            <CO2EmissionsAllBiomassFuelsCombined massUOM="Metric Tons"><CalculatedValue>0.0</CalculatedValue></CO2EmissionsAllBiomassFuelsCombined>
            <CO2EmissionsAllFossilFuelsCombined massUOM="Metric Tons"><CalculatedValue>5487.2</CalculatedValue></CO2EmissionsAllFossilFuelsCombined>
            <TierFuelDetails>
              <FuelType>Natural Gas (Weighted U.S. Average)</FuelType>
              <Tier2FuelDetails>
                <TierName>Tier 2 (Equation C-2a)</TierName>
                <TierMethodologyStartDate>2024-01-01</TierMethodologyStartDate>
                <TierMethodologyEndDate>2024-12-31</TierMethodologyEndDate>
                <Tier2MonthlyHHVDetails><MonthName>January</MonthName><HighHeatValue><IsSubstitutedIndicator>N</IsSubstitutedIndicator></HighHeatValue></Tier2MonthlyHHVDetails>
                <Tier2MonthlyHHVDetails><MonthName>February</MonthName><HighHeatValue><IsSubstitutedIndicator>N</IsSubstitutedIndicator></HighHeatValue></Tier2MonthlyHHVDetails>
                <Tier2MonthlyHHVDetails><MonthName>March</MonthName><HighHeatValue><IsSubstitutedIndicator>N</IsSubstitutedIndicator></HighHeatValue></Tier2MonthlyHHVDetails>
                <Tier2MonthlyHHVDetails><MonthName>April</MonthName><HighHeatValue><IsSubstitutedIndicator>N</IsSubstitutedIndicator></HighHeatValue></Tier2MonthlyHHVDetails>
                <Tier2MonthlyHHVDetails><MonthName>May</MonthName><HighHeatValue><IsSubstitutedIndicator>N</IsSubstitutedIndicator></HighHeatValue></Tier2MonthlyHHVDetails>
                <Tier2MonthlyHHVDetails><MonthName>June</MonthName><HighHeatValue><IsSubstitutedIndicator>N</IsSubstitutedIndicator></HighHeatValue></Tier2MonthlyHHVDetails>
                <Tier2MonthlyHHVDetails><MonthName>July</MonthName><HighHeatValue><IsSubstitutedIndicator>N</IsSubstitutedIndicator></HighHeatValue></Tier2MonthlyHHVDetails>
                <Tier2MonthlyHHVDetails><MonthName>August</MonthName><HighHeatValue><IsSubstitutedIndicator>N</IsSubstitutedIndicator></HighHeatValue></Tier2MonthlyHHVDetails>
                <Tier2MonthlyHHVDetails><MonthName>September</MonthName><HighHeatValue><IsSubstitutedIndicator>N</IsSubstitutedIndicator></HighHeatValue></Tier2MonthlyHHVDetails>
                <Tier2MonthlyHHVDetails><MonthName>October</MonthName><HighHeatValue><IsSubstitutedIndicator>N</IsSubstitutedIndicator></HighHeatValue></Tier2MonthlyHHVDetails>
                <Tier2MonthlyHHVDetails><MonthName>November</MonthName><HighHeatValue><IsSubstitutedIndicator>N</IsSubstitutedIndicator></HighHeatValue></Tier2MonthlyHHVDetails>
                <Tier2MonthlyHHVDetails><MonthName>December</MonthName><HighHeatValue><IsSubstitutedIndicator>N</IsSubstitutedIndicator></HighHeatValue></Tier2MonthlyHHVDetails>
                <FrequencyofHighHeatValueDetermination>Monthly</FrequencyofHighHeatValueDetermination>
                <EmissionsDetailsNode>
                  <TotalCO2CombustionEmissions massUOM="Metric Tons"><CalculatedValue>5487.2</CalculatedValue></TotalCO2CombustionEmissions>
                  <TotalCH4CombustionEmissions massUOM="Metric Tons"><CalculatedValue>0.10</CalculatedValue></TotalCH4CombustionEmissions>
                  <TotalN2OCombustionEmissions massUOM="Metric Tons"><CalculatedValue>0.010</CalculatedValue></TotalN2OCombustionEmissions>
                  <CH4EmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>2.9</CalculatedValue></CH4EmissionsCO2Equivalent>
                  <N2OEmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>2.7</CalculatedValue></N2OEmissionsCO2Equivalent>
                </EmissionsDetailsNode>
                <EquationC2aC9aInputs>
                  <FuelQuantity UOM="scf/year">100300000</FuelQuantity>
                  <UseUserHHV>false</UseUserHHV>
                  <EquationC2bInputs>
                    <EquationC2bMonthlyInputs>
                      <Month>January</Month>
                      <Values><FuelCombusted UOM="scf/month">12400000</FuelCombusted><HighHeatValue UOM="mmBtu/scf">0.001034</HighHeatValue></Values>
                    </EquationC2bMonthlyInputs>
                    <EquationC2bMonthlyInputs>
                      <Month>February</Month>
                      <Values><FuelCombusted UOM="scf/month">11600000</FuelCombusted><HighHeatValue UOM="mmBtu/scf">0.001036</HighHeatValue></Values>
                    </EquationC2bMonthlyInputs>
                    <EquationC2bMonthlyInputs>
                      <Month>March</Month>
                      <Values><FuelCombusted UOM="scf/month">10200000</FuelCombusted><HighHeatValue UOM="mmBtu/scf">0.001031</HighHeatValue></Values>
                    </EquationC2bMonthlyInputs>
                    <EquationC2bMonthlyInputs>
                      <Month>April</Month>
                      <Values><FuelCombusted UOM="scf/month">8400000</FuelCombusted><HighHeatValue UOM="mmBtu/scf">0.001029</HighHeatValue></Values>
                    </EquationC2bMonthlyInputs>
                    <EquationC2bMonthlyInputs>
                      <Month>May</Month>
                      <Values><FuelCombusted UOM="scf/month">6600000</FuelCombusted><HighHeatValue UOM="mmBtu/scf">0.001027</HighHeatValue></Values>
                    </EquationC2bMonthlyInputs>
                    <EquationC2bMonthlyInputs>
                      <Month>June</Month>
                      <Values><FuelCombusted UOM="scf/month">5100000</FuelCombusted><HighHeatValue UOM="mmBtu/scf">0.001026</HighHeatValue></Values>
                    </EquationC2bMonthlyInputs>
                    <EquationC2bMonthlyInputs>
                      <Month>July</Month>
                      <Values><FuelCombusted UOM="scf/month">4800000</FuelCombusted><HighHeatValue UOM="mmBtu/scf">0.001024</HighHeatValue></Values>
                    </EquationC2bMonthlyInputs>
                    <EquationC2bMonthlyInputs>
                      <Month>August</Month>
                      <Values><FuelCombusted UOM="scf/month">5000000</FuelCombusted><HighHeatValue UOM="mmBtu/scf">0.001025</HighHeatValue></Values>
                    </EquationC2bMonthlyInputs>
                    <EquationC2bMonthlyInputs>
                      <Month>September</Month>
                      <Values><FuelCombusted UOM="scf/month">5900000</FuelCombusted><HighHeatValue UOM="mmBtu/scf">0.001028</HighHeatValue></Values>
                    </EquationC2bMonthlyInputs>
                    <EquationC2bMonthlyInputs>
                      <Month>October</Month>
                      <Values><FuelCombusted UOM="scf/month">8100000</FuelCombusted><HighHeatValue UOM="mmBtu/scf">0.001030</HighHeatValue></Values>
                    </EquationC2bMonthlyInputs>
                    <EquationC2bMonthlyInputs>
                      <Month>November</Month>
                      <Values><FuelCombusted UOM="scf/month">10100000</FuelCombusted><HighHeatValue UOM="mmBtu/scf">0.001033</HighHeatValue></Values>
                    </EquationC2bMonthlyInputs>
                    <EquationC2bMonthlyInputs>
                      <Month>December</Month>
                      <Values><FuelCombusted UOM="scf/month">12100000</FuelCombusted><HighHeatValue UOM="mmBtu/scf">0.001035</HighHeatValue></Values>
                    </EquationC2bMonthlyInputs>
                  </EquationC2bInputs>
                </EquationC2aC9aInputs>
              </Tier2FuelDetails>
            </TierFuelDetails>
          </UnitsCDetails>
          <UnitsCDetails>
            <UnitIdentification>
              <UnitName>CP-Dryers</UnitName>
            </UnitIdentification>
            <CommonPipeDetails>
              <UseIvtIndicator>N</UseIvtIndicator>
              <HighestMaxRatedHeatInputCapacity heatUOM="mmBtu/hr"><MeasureValue>60</MeasureValue></HighestMaxRatedHeatInputCapacity>
              <CumulativeMaxRatedHeatInputCapacity heatUOM="mmBtu/hr"><MeasureValue>150</MeasureValue></CumulativeMaxRatedHeatInputCapacity>
            </CommonPipeDetails>
            <CO2EmissionsAllBiomassFuelsCombined massUOM="Metric Tons"><CalculatedValue>0.0</CalculatedValue></CO2EmissionsAllBiomassFuelsCombined>
            <CO2EmissionsAllFossilFuelsCombined massUOM="Metric Tons"><CalculatedValue>35418.9</CalculatedValue></CO2EmissionsAllFossilFuelsCombined>
            <TierFuelDetails>
              <FuelType>Fuel Gas</FuelType>
              <Tier3FuelDetails>
                <TierName>Tier 3 (Equation C-5, gaseous fuel)</TierName>
                <TierMethodologyStartDate>2024-01-01</TierMethodologyStartDate>
                <TierMethodologyEndDate>2024-12-31</TierMethodologyEndDate>
                <EmissionsDetailsNode>
                  <TotalCO2CombustionEmissions massUOM="Metric Tons"><CalculatedValue>35418.9</CalculatedValue></TotalCO2CombustionEmissions>
                  <TotalCH4CombustionEmissions massUOM="Metric Tons"><CalculatedValue>2.13</CalculatedValue></TotalCH4CombustionEmissions>
                  <TotalN2OCombustionEmissions massUOM="Metric Tons"><CalculatedValue>0.426</CalculatedValue></TotalN2OCombustionEmissions>
                  <CH4EmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>59.7</CalculatedValue></CH4EmissionsCO2Equivalent>
                  <N2OEmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>113.0</CalculatedValue></N2OEmissionsCO2Equivalent>
                </EmissionsDetailsNode>
                <EquationC5C8Inputs>
                  <FuelQuantity UOM="scf/year">512000000</FuelQuantity>
                  <UseUserCarbonContent>true</UseUserCarbonContent>
                  <CarbonContent UOM="kg C per kg">0.742</CarbonContent>
                  <UseUserMolecularWeight>true</UseUserMolecularWeight>
                  <MolecularWeight UOM="kg/kg-mole">21.6</MolecularWeight>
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
              <UnitName>Boiler 2</UnitName>
              <UnitType>CFB (Boiler, circulating fluidized bed)</UnitType>
            </UnitIdentification>
            <IndividualUnitDetails>
              <UseIvtIndicator>N</UseIvtIndicator>
              <MaxRatedheatInputCapacity heatUOM="mmBtu/hr"><MeasureValue>320</MeasureValue></MaxRatedheatInputCapacity>
            </IndividualUnitDetails>
            <CO2EmissionsGeneratedUsingSorbentInjectionDetails>
              <TotalAmountOfSorbentUsed massUOM="Short Tons">6200</TotalAmountOfSorbentUsed>
              <SorbentMolecularWeight>100</SorbentMolecularWeight>
              <SorbentRatio>1.00</SorbentRatio>
            </CO2EmissionsGeneratedUsingSorbentInjectionDetails>
            <SorbentCO2EmissionsQuantity massUOM="Metric Tons"><CalculatedValue>2482.5</CalculatedValue></SorbentCO2EmissionsQuantity>
            <CO2EmissionsAllBiomassFuelsCombined massUOM="Metric Tons"><CalculatedValue>0.0</CalculatedValue></CO2EmissionsAllBiomassFuelsCombined>
            <TierFuelDetails>
              <FuelType>Bituminous</FuelType>
              <Tier3FuelDetails>
                <TierName>Tier 3 (Equation C-3, solid fuel)</TierName>
                <TierMethodologyStartDate>2024-01-01</TierMethodologyStartDate>
                <TierMethodologyEndDate>2024-12-31</TierMethodologyEndDate>
                <EmissionsDetailsNode>
                  <TotalCO2CombustionEmissions massUOM="Metric Tons"><CalculatedValue>161129.0</CalculatedValue></TotalCO2CombustionEmissions>
                  <TotalCH4CombustionEmissions massUOM="Metric Tons"><CalculatedValue>18.76</CalculatedValue></TotalCH4CombustionEmissions>
                  <TotalN2OCombustionEmissions massUOM="Metric Tons"><CalculatedValue>2.728</CalculatedValue></TotalN2OCombustionEmissions>
                  <CH4EmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>525.2</CalculatedValue></CH4EmissionsCO2Equivalent>
                  <N2OEmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>723.0</CalculatedValue></N2OEmissionsCO2Equivalent>
                </EmissionsDetailsNode>
                <EquationC3C8Inputs>
                  <FuelQuantity UOM="short tons/year">68400</FuelQuantity>
                  <UseUserCarbonContent>true</UseUserCarbonContent>
                  <CarbonContent UOM="percent by weight, expressed as a decimal fraction">0.706</CarbonContent>
                  <UseDefaultHHV>true</UseDefaultHHV>
                </EquationC3C8Inputs>
                <FrequencyofCarbonContentDetermination>Once per fuel lot</FrequencyofCarbonContentDetermination>
                <TotalNumberCarbonContentDeterminations>0</TotalNumberCarbonContentDeterminations>
                <NumberValidCarbonContentDeterminations>9</NumberValidCarbonContentDeterminations>
              </Tier3FuelDetails>
            </TierFuelDetails>
          </UnitsCDetails>
          <UnitsCDetails>
            <UnitIdentification>
              <UnitName>Boiler 3</UnitName>
              <UnitType>PCWD (Pulverized coal, wall-fired, dry bottom)</UnitType>
            </UnitIdentification>
            <IndividualUnitDetails>
              <UseIvtIndicator>N</UseIvtIndicator>
              <MaxRatedheatInputCapacity heatUOM="mmBtu/hr"><MeasureValue>410</MeasureValue></MaxRatedheatInputCapacity>
            </IndividualUnitDetails>
            <CO2EmissionsAllBiomassFuelsCombined massUOM="Metric Tons"><CalculatedValue>68862.6</CalculatedValue></CO2EmissionsAllBiomassFuelsCombined>
            <TierFuelDetails>
              <FuelType>Bituminous</FuelType>
              <Tier4FuelDetails>
                <EmissionsNodeDetails>
                  <TotalCH4CombustionEmissions massUOM="Metric Tons"><CalculatedValue>18.88</CalculatedValue></TotalCH4CombustionEmissions>
                  <TotalN2OCombustionEmissions massUOM="Metric Tons"><CalculatedValue>2.746</CalculatedValue></TotalN2OCombustionEmissions>
                  <CH4EmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>528.5</CalculatedValue></CH4EmissionsCO2Equivalent>
                  <N2OEmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>727.6</CalculatedValue></N2OEmissionsCO2Equivalent>
                </EmissionsNodeDetails>
                <EquationC10Inputs><AnnualHeatInput UOM="mmBtu">1716000</AnnualHeatInput></EquationC10Inputs>
              </Tier4FuelDetails>
            </TierFuelDetails>
            <TierFuelDetails>
              <FuelType>Wood and Wood Residuals (dry basis)</FuelType>
              <Tier4FuelDetails>
                <EmissionsNodeDetails>
                  <TotalCH4CombustionEmissions massUOM="Metric Tons"><CalculatedValue>5.31</CalculatedValue></TotalCH4CombustionEmissions>
                  <TotalN2OCombustionEmissions massUOM="Metric Tons"><CalculatedValue>2.657</CalculatedValue></TotalN2OCombustionEmissions>
                  <CH4EmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>148.8</CalculatedValue></CH4EmissionsCO2Equivalent>
                  <N2OEmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>704.1</CalculatedValue></N2OEmissionsCO2Equivalent>
                </EmissionsNodeDetails>
                <EquationC10Inputs><AnnualHeatInput UOM="mmBtu">738000</AnnualHeatInput></EquationC10Inputs>
              </Tier4FuelDetails>
            </TierFuelDetails>
            <BioGenicCO2VerificationDetails>
              <BioGenicCO2VerificationNonMSW>
                <SampleAnalysisResults fractionUOM="decimal fraction"><MeasureValue>0.31</MeasureValue></SampleAnalysisResults>
                <Quarter>First Quarter</Quarter>
              </BioGenicCO2VerificationNonMSW>
              <BioGenicCO2VerificationNonMSW>
                <SampleAnalysisResults fractionUOM="decimal fraction"><MeasureValue>0.29</MeasureValue></SampleAnalysisResults>
                <Quarter>Second Quarter</Quarter>
              </BioGenicCO2VerificationNonMSW>
              <BioGenicCO2VerificationNonMSW>
                <SampleAnalysisResults fractionUOM="decimal fraction"><MeasureValue>0.28</MeasureValue></SampleAnalysisResults>
                <Quarter>Third Quarter</Quarter>
              </BioGenicCO2VerificationNonMSW>
              <BioGenicCO2VerificationNonMSW>
                <SampleAnalysisResults fractionUOM="decimal fraction"><MeasureValue>0.32</MeasureValue></SampleAnalysisResults>
                <Quarter>Fourth Quarter</Quarter>
              </BioGenicCO2VerificationNonMSW>
            </BioGenicCO2VerificationDetails>
            <Tier4Details>
              <SlipStreamIndicator>N</SlipStreamIndicator>
              <Tier4QuarterFuelDetails>
                <QuarterName>First Quarter</QuarterName>
                <CumulativeCO2MassEmissions massUOM="Metric Tons"><CalculatedValue>61240.5</CalculatedValue></CumulativeCO2MassEmissions>
              </Tier4QuarterFuelDetails>
              <Tier4QuarterFuelDetails>
                <QuarterName>Second Quarter</QuarterName>
                <CumulativeCO2MassEmissions massUOM="Metric Tons"><CalculatedValue>55108.2</CalculatedValue></CumulativeCO2MassEmissions>
              </Tier4QuarterFuelDetails>
              <Tier4QuarterFuelDetails>
                <QuarterName>Third Quarter</QuarterName>
                <CumulativeCO2MassEmissions massUOM="Metric Tons"><CalculatedValue>52877.9</CalculatedValue></CumulativeCO2MassEmissions>
              </Tier4QuarterFuelDetails>
              <Tier4QuarterFuelDetails>
                <QuarterName>Fourth Quarter</QuarterName>
                <CumulativeCO2MassEmissions massUOM="Metric Tons"><CalculatedValue>60315.4</CalculatedValue></CumulativeCO2MassEmissions>
              </Tier4QuarterFuelDetails>
              <TotalSourceOperatingHours>8410</TotalSourceOperatingHours>
              <OperatingHoursDetails>
                <OperatingHoursCO2ConcentrationSubstituted>36</OperatingHoursCO2ConcentrationSubstituted>
                <OperatingHoursStackGasFlowRateSubstituted>52</OperatingHoursStackGasFlowRateSubstituted>
              </OperatingHoursDetails>
              <CO2EmissionsNonBiogenic massUOM="Metric Tons"><CalculatedValue>160679.4</CalculatedValue></CO2EmissionsNonBiogenic>
              <CO2EmissionsBiogenic massUOM="Metric Tons"><CalculatedValue>68862.6</CalculatedValue></CO2EmissionsBiogenic>
              <AnnualCO2EmissionsMeasuredByCEMS massUOM="Metric Tons"><CalculatedValue>229542.0</CalculatedValue></AnnualCO2EmissionsMeasuredByCEMS>
              <TierMethodologyStartDate>2024-01-01</TierMethodologyStartDate>
              <TierMethodologyEndDate>2024-12-31</TierMethodologyEndDate>
            </Tier4Details>
          </UnitsCDetails>
          <UnitsCDetails>
            <UnitIdentification>
              <UnitName>CS-Kilns</UnitName>
            </UnitIdentification>
            <CommonStackDetails>
              <UseIvtIndicator>N</UseIvtIndicator>
              <NumberofUnits>2</NumberofUnits>
              <CombinedMaxRatedHeatInputCapacity heatUOM="mmBtu/hr"><MeasureValue>180</MeasureValue></CombinedMaxRatedHeatInputCapacity>
            </CommonStackDetails>
            <CO2EmissionsAllBiomassFuelsCombined massUOM="Metric Tons"><CalculatedValue>0.0</CalculatedValue></CO2EmissionsAllBiomassFuelsCombined>
            <TierFuelDetails>
              <FuelType>Natural Gas (Weighted U.S. Average)</FuelType>
              <Tier4FuelDetails>
                <EmissionsNodeDetails>
                  <TotalCH4CombustionEmissions massUOM="Metric Tons"><CalculatedValue>0.94</CalculatedValue></TotalCH4CombustionEmissions>
                  <TotalN2OCombustionEmissions massUOM="Metric Tons"><CalculatedValue>0.094</CalculatedValue></TotalN2OCombustionEmissions>
                  <CH4EmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>26.4</CalculatedValue></CH4EmissionsCO2Equivalent>
                  <N2OEmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>25.0</CalculatedValue></N2OEmissionsCO2Equivalent>
                </EmissionsNodeDetails>
                <EquationC10Inputs><AnnualHeatInput UOM="mmBtu">942000</AnnualHeatInput></EquationC10Inputs>
              </Tier4FuelDetails>
            </TierFuelDetails>
            <Tier4Details>
              <SlipStreamIndicator>N</SlipStreamIndicator>
              <Tier4QuarterFuelDetails>
                <QuarterName>First Quarter</QuarterName>
                <CumulativeCO2MassEmissions massUOM="Metric Tons"><CalculatedValue>12904.1</CalculatedValue></CumulativeCO2MassEmissions>
              </Tier4QuarterFuelDetails>
              <Tier4QuarterFuelDetails>
                <QuarterName>Second Quarter</QuarterName>
                <CumulativeCO2MassEmissions massUOM="Metric Tons"><CalculatedValue>12466.8</CalculatedValue></CumulativeCO2MassEmissions>
              </Tier4QuarterFuelDetails>
              <Tier4QuarterFuelDetails>
                <QuarterName>Third Quarter</QuarterName>
                <CumulativeCO2MassEmissions massUOM="Metric Tons"><CalculatedValue>11920.3</CalculatedValue></CumulativeCO2MassEmissions>
              </Tier4QuarterFuelDetails>
              <Tier4QuarterFuelDetails>
                <QuarterName>Fourth Quarter</QuarterName>
                <CumulativeCO2MassEmissions massUOM="Metric Tons"><CalculatedValue>12871.6</CalculatedValue></CumulativeCO2MassEmissions>
              </Tier4QuarterFuelDetails>
              <TotalSourceOperatingHours>8652</TotalSourceOperatingHours>
              <OperatingHoursDetails>
                <OperatingHoursCO2ConcentrationSubstituted>36</OperatingHoursCO2ConcentrationSubstituted>
                <OperatingHoursStackGasFlowRateSubstituted>52</OperatingHoursStackGasFlowRateSubstituted>
              </OperatingHoursDetails>
              <CO2EmissionsNonBiogenic massUOM="Metric Tons"><CalculatedValue>50162.8</CalculatedValue></CO2EmissionsNonBiogenic>
              <AnnualCO2EmissionsMeasuredByCEMS massUOM="Metric Tons"><CalculatedValue>50162.8</CalculatedValue></AnnualCO2EmissionsMeasuredByCEMS>
              <TierMethodologyStartDate>2024-01-01</TierMethodologyStartDate>
              <TierMethodologyEndDate>2024-12-31</TierMethodologyEndDate>
            </Tier4Details>
          </UnitsCDetails>
          <UnitsCDetails>
            <UnitIdentification>
              <UnitName>GT1</UnitName>
              <UnitType>SCCT (CT (Turbine, simple cycle combustion))</UnitType>
            </UnitIdentification>
            <Part75Details>
              <AnnualCO2EmissionsMeasuredByPart75Method massUOM="Metric Tons"><CalculatedValue>88473.6</CalculatedValue></AnnualCO2EmissionsMeasuredByPart75Method>
              <TierMethodologyStartDate>2024-01-01</TierMethodologyStartDate>
              <TierMethodologyEndDate>2024-12-31</TierMethodologyEndDate>
              <Part75HeatInputMethod>Appendix D</Part75HeatInputMethod>
              <PartCO2Method>Appendix D and G calculation method--- § 98.33(a)(5)(i)</PartCO2Method>
              <AppendixDGMethodDetails>
                <OperatingHoursFuelFlowRate>4</OperatingHoursFuelFlowRate>
                <OperatingHoursHHVSubstituted>0</OperatingHoursHHVSubstituted>
              </AppendixDGMethodDetails>
            </Part75Details>
            <PlantCode>990533</PlantCode>
            <CO2EmissionsAllBiomassFuelsCombined massUOM="Metric Tons"><CalculatedValue>0.0</CalculatedValue></CO2EmissionsAllBiomassFuelsCombined>
            <TierFuelDetails>
              <FuelType>Natural Gas (Weighted U.S. Average)</FuelType>
              <Part75FuelDetails>
                <AnnualHeatCombustionInput>1641000</AnnualHeatCombustionInput>
                <CH4EmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>45.9</CalculatedValue></CH4EmissionsCO2Equivalent>
                <N2OEmissionsCO2Equivalent massUOM="Metric Tons"><CalculatedValue>43.5</CalculatedValue></N2OEmissionsCO2Equivalent>
              </Part75FuelDetails>
            </TierFuelDetails>
          </UnitsCDetails>
          <NonOperationalUnitsCDetails>
            <UnitIdentification>
              <UnitName>Old boiler</UnitName>
              <UnitType>OB (Boiler, other)</UnitType>
            </UnitIdentification>
          </NonOperationalUnitsCDetails>
        </SubPartC>
      </SubPartInformation>
    </FacilitySiteDetails>
    <StartDate>2024-01-01</StartDate>
    <EndDate>2024-12-31</EndDate>
    <DateTimeReportGenerated>2025-03-12T09:30:00</DateTimeReportGenerated>
  </FacilitySiteInformation>
</GHG>
