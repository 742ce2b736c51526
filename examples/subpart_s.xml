<?xml version="1.0" encoding="UTF-8"?>
<!-- A lime plant with two products, a sold byproduct and a waste. The facility and its figures are fictional. -->
<GHG xmlns="http://www.ccdsupport.com/schema/ghg">
  <FacilitySiteInformation>
    <ReportingYear>2024</ReportingYear>
    <FacilitySiteDetails>
      <FacilitySite>
        <FacilitySiteIdentifier>599103</FacilitySiteIdentifier>
        <FacilitySiteName>Pale Ridge Lime Works</FacilitySiteName>
      </FacilitySite>
      <LocationAddress>
        <LocationAddressText>1 Quarry Lane</LocationAddressText>
        <LocalityName>Pale Ridge</LocalityName>
        <StateIdentity><StateCode>KY</StateCode></StateIdentity>
        <AddressPostalCode>41056</AddressPostalCode>
      </LocationAddress>
      <CogenerationUnitEmissionsIndicator>N</CogenerationUnitEmissionsIndicator>
      <PrimaryNAICSCode>327410</PrimaryNAICSCode>
      <ParentCompanyDetails>
        <ParentCompany>
          <ParentCompanyLegalName>Pale Ridge Minerals Corporation</ParentCompanyLegalName>
          <StreetAddress>52 Limestone Court</StreetAddress>
          <City>Lexington</City>
          <State>KY</State>
          <Zip>40507</Zip>
          <PercentOwnershipInterest>100</PercentOwnershipInterest>
        </ParentCompany>
      </ParentCompanyDetails>
      <TotalNonBiogenicCO2eFacilitySubpartsCtoJJ massUOM="Metric Tons">305884.5</TotalNonBiogenicCO2eFacilitySubpartsCtoJJ>
      <TotalBiogenicCO2FacilitySubpartsCtoJJ massUOM="Metric Tons">0.0</TotalBiogenicCO2FacilitySubpartsCtoJJ>
      <TotalCO2eSupplierSubpartsKKtoPP massUOM="Metric Tons">0.0</TotalCO2eSupplierSubpartsKKtoPP>
      <PlantCodeIndicator>N</PlantCodeIndicator>
      <SubPartInformation>
        <SubPartS>
          <GHGasInfoDetails>
            <GHGasName>Carbon Dioxide</GHGasName>
            <GHGasQuantity massUOM="Metric Tons"><CalculatedValue>305884.5</CalculatedValue></GHGasQuantity>
          </GHGasInfoDetails>
          <NoCemsLimeUnitDetails>
            <AnnualLimeProductionCapacity massUOM="Short Tons"><MeasureValue>520000</MeasureValue></AnnualLimeProductionCapacity>
            <LimeProductDataDetails>
              <ProductType>High calcium lime</ProductType>
              <ProductName>Pebble quicklime</ProductName>
              <AnnualQuantityLimeProductSold massUOM="Short Tons"><MeasureValue>317150</MeasureValue></AnnualQuantityLimeProductSold>
              <BeginYearInventory massUOM="Short Tons">6420</BeginYearInventory>
              <EndYearInventory massUOM="Short Tons">7670</EndYearInventory>
              <MonthlyLimeProductDetails>
                <MonthName>January</MonthName>
                <CaOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CaOChemicalCompositionAnalysis>
                <CaOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</CaOMethodUsedtoDetermineChemicalComposition>
                <MgOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MgOChemicalCompositionAnalysis>
                <MgOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</MgOMethodUsedtoDetermineChemicalComposition>
                <MethodUsedtoDetermineAmountSold>Rail scales</MethodUsedtoDetermineAmountSold>
                <MassProduced><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassProduced>
                <MethodUsedtoDetermineMassProduced>Weigh feeders</MethodUsedtoDetermineMassProduced>
                <MassSoldAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassSoldAnalysis>
              </MonthlyLimeProductDetails>
              <MonthlyLimeProductDetails>
                <MonthName>February</MonthName>
                <CaOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CaOChemicalCompositionAnalysis>
                <CaOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</CaOMethodUsedtoDetermineChemicalComposition>
                <MgOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MgOChemicalCompositionAnalysis>
                <MgOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</MgOMethodUsedtoDetermineChemicalComposition>
                <MethodUsedtoDetermineAmountSold>Rail scales</MethodUsedtoDetermineAmountSold>
                <MassProduced><IsSubstitutedIndicator>Y</IsSubstitutedIndicator></MassProduced>
                <MethodUsedtoDetermineMassProduced>Weigh feeders</MethodUsedtoDetermineMassProduced>
                <MassSoldAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassSoldAnalysis>
              </MonthlyLimeProductDetails>
              <MonthlyLimeProductDetails>
                <MonthName>March</MonthName>
                <CaOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CaOChemicalCompositionAnalysis>
                <CaOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</CaOMethodUsedtoDetermineChemicalComposition>
                <MgOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MgOChemicalCompositionAnalysis>
                <MgOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</MgOMethodUsedtoDetermineChemicalComposition>
                <MethodUsedtoDetermineAmountSold>Rail scales</MethodUsedtoDetermineAmountSold>
                <MassProduced><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassProduced>
                <MethodUsedtoDetermineMassProduced>Weigh feeders</MethodUsedtoDetermineMassProduced>
                <MassSoldAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassSoldAnalysis>
              </MonthlyLimeProductDetails>
              <MonthlyLimeProductDetails>
                <MonthName>April</MonthName>
                <CaOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CaOChemicalCompositionAnalysis>
                <CaOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</CaOMethodUsedtoDetermineChemicalComposition>
                <MgOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MgOChemicalCompositionAnalysis>
                <MgOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</MgOMethodUsedtoDetermineChemicalComposition>
                <MethodUsedtoDetermineAmountSold>Rail scales</MethodUsedtoDetermineAmountSold>
                <MassProduced><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassProduced>
                <MethodUsedtoDetermineMassProduced>Weigh feeders</MethodUsedtoDetermineMassProduced>
                <MassSoldAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassSoldAnalysis>
              </MonthlyLimeProductDetails>
              <MonthlyLimeProductDetails>
                <MonthName>May</MonthName>
                <CaOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CaOChemicalCompositionAnalysis>
                <CaOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</CaOMethodUsedtoDetermineChemicalComposition>
                <MgOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MgOChemicalCompositionAnalysis>
                <MgOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</MgOMethodUsedtoDetermineChemicalComposition>
                <MethodUsedtoDetermineAmountSold>Rail scales</MethodUsedtoDetermineAmountSold>
                <MassProduced><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassProduced>
                <MethodUsedtoDetermineMassProduced>Weigh feeders</MethodUsedtoDetermineMassProduced>
                <MassSoldAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassSoldAnalysis>
              </MonthlyLimeProductDetails>
              <MonthlyLimeProductDetails>
                <MonthName>June</MonthName>
                <CaOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CaOChemicalCompositionAnalysis>
                <CaOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</CaOMethodUsedtoDetermineChemicalComposition>
                <MgOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MgOChemicalCompositionAnalysis>
                <MgOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</MgOMethodUsedtoDetermineChemicalComposition>
                <MethodUsedtoDetermineAmountSold>Rail scales</MethodUsedtoDetermineAmountSold>
                <MassProduced><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassProduced>
                <MethodUsedtoDetermineMassProduced>Weigh feeders</MethodUsedtoDetermineMassProduced>
                <MassSoldAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassSoldAnalysis>
              </MonthlyLimeProductDetails>
              <MonthlyLimeProductDetails>
                <MonthName>July</MonthName>
                <CaOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CaOChemicalCompositionAnalysis>
                <CaOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</CaOMethodUsedtoDetermineChemicalComposition>
                <MgOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MgOChemicalCompositionAnalysis>
                <MgOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</MgOMethodUsedtoDetermineChemicalComposition>
                <MethodUsedtoDetermineAmountSold>Rail scales</MethodUsedtoDetermineAmountSold>
                <MassProduced><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassProduced>
                <MethodUsedtoDetermineMassProduced>Weigh feeders</MethodUsedtoDetermineMassProduced>
                <MassSoldAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassSoldAnalysis>
              </MonthlyLimeProductDetails>
              <MonthlyLimeProductDetails>
                <MonthName>August</MonthName>
                <CaOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CaOChemicalCompositionAnalysis>
                <CaOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</CaOMethodUsedtoDetermineChemicalComposition>
                <MgOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MgOChemicalCompositionAnalysis>
                <MgOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</MgOMethodUsedtoDetermineChemicalComposition>
                <MethodUsedtoDetermineAmountSold>Rail scales</MethodUsedtoDetermineAmountSold>
                <MassProduced><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassProduced>
                <MethodUsedtoDetermineMassProduced>Weigh feeders</MethodUsedtoDetermineMassProduced>
                <MassSoldAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassSoldAnalysis>
              </MonthlyLimeProductDetails>
              <MonthlyLimeProductDetails>
                <MonthName>September</MonthName>
                <CaOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CaOChemicalCompositionAnalysis>
                <CaOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</CaOMethodUsedtoDetermineChemicalComposition>
                <MgOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MgOChemicalCompositionAnalysis>
                <MgOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</MgOMethodUsedtoDetermineChemicalComposition>
                <MethodUsedtoDetermineAmountSold>Rail scales</MethodUsedtoDetermineAmountSold>
                <MassProduced><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassProduced>
                <MethodUsedtoDetermineMassProduced>Weigh feeders</MethodUsedtoDetermineMassProduced>
                <MassSoldAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassSoldAnalysis>
              </MonthlyLimeProductDetails>
              <MonthlyLimeProductDetails>
                <MonthName>October</MonthName>
                <CaOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CaOChemicalCompositionAnalysis>
                <CaOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</CaOMethodUsedtoDetermineChemicalComposition>
                <MgOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MgOChemicalCompositionAnalysis>
                <MgOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</MgOMethodUsedtoDetermineChemicalComposition>
                <MethodUsedtoDetermineAmountSold>Rail scales</MethodUsedtoDetermineAmountSold>
                <MassProduced><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassProduced>
                <MethodUsedtoDetermineMassProduced>Weigh feeders</MethodUsedtoDetermineMassProduced>
                <MassSoldAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassSoldAnalysis>
              </MonthlyLimeProductDetails>
              <MonthlyLimeProductDetails>
                <MonthName>November</MonthName>
                <CaOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CaOChemicalCompositionAnalysis>
                <CaOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</CaOMethodUsedtoDetermineChemicalComposition>
                <MgOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MgOChemicalCompositionAnalysis>
                <MgOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</MgOMethodUsedtoDetermineChemicalComposition>
                <MethodUsedtoDetermineAmountSold>Rail scales</MethodUsedtoDetermineAmountSold>
                <MassProduced><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassProduced>
                <MethodUsedtoDetermineMassProduced>Weigh feeders</MethodUsedtoDetermineMassProduced>
                <MassSoldAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassSoldAnalysis>
              </MonthlyLimeProductDetails>
              <MonthlyLimeProductDetails>
                <MonthName>December</MonthName>
                <CaOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CaOChemicalCompositionAnalysis>
                <CaOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</CaOMethodUsedtoDetermineChemicalComposition>
                <MgOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MgOChemicalCompositionAnalysis>
                <MgOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</MgOMethodUsedtoDetermineChemicalComposition>
                <MethodUsedtoDetermineAmountSold>Rail scales</MethodUsedtoDetermineAmountSold>
                <MassProduced><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassProduced>
                <MethodUsedtoDetermineMassProduced>Weigh feeders</MethodUsedtoDetermineMassProduced>
                <MassSoldAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassSoldAnalysis>
              </MonthlyLimeProductDetails>
            </LimeProductDataDetails>
            <LimeProductDataDetails>
              <ProductType>Dolomitic lime</ProductType>
              <ProductName>Dolomitic quicklime</ProductName>
              <AnnualQuantityLimeProductSold massUOM="Short Tons"><MeasureValue>96610</MeasureValue></AnnualQuantityLimeProductSold>
              <BeginYearInventory massUOM="Short Tons">2180</BeginYearInventory>
              <EndYearInventory massUOM="Short Tons">1770</EndYearInventory>
              <MonthlyLimeProductDetails>
                <MonthName>January</MonthName>
                <CaOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CaOChemicalCompositionAnalysis>
                <CaOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</CaOMethodUsedtoDetermineChemicalComposition>
                <MgOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MgOChemicalCompositionAnalysis>
                <MgOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</MgOMethodUsedtoDetermineChemicalComposition>
                <MethodUsedtoDetermineAmountSold>Truck scales</MethodUsedtoDetermineAmountSold>
                <MassProduced><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassProduced>
                <MethodUsedtoDetermineMassProduced>Weigh feeders</MethodUsedtoDetermineMassProduced>
                <MassSoldAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassSoldAnalysis>
              </MonthlyLimeProductDetails>
              <MonthlyLimeProductDetails>
                <MonthName>February</MonthName>
                <CaOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CaOChemicalCompositionAnalysis>
                <CaOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</CaOMethodUsedtoDetermineChemicalComposition>
                <MgOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MgOChemicalCompositionAnalysis>
                <MgOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</MgOMethodUsedtoDetermineChemicalComposition>
                <MethodUsedtoDetermineAmountSold>Truck scales</MethodUsedtoDetermineAmountSold>
                <MassProduced><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassProduced>
                <MethodUsedtoDetermineMassProduced>Weigh feeders</MethodUsedtoDetermineMassProduced>
                <MassSoldAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassSoldAnalysis>
              </MonthlyLimeProductDetails>
              <MonthlyLimeProductDetails>
                <MonthName>March</MonthName>
                <CaOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CaOChemicalCompositionAnalysis>
                <CaOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</CaOMethodUsedtoDetermineChemicalComposition>
                <MgOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MgOChemicalCompositionAnalysis>
                <MgOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</MgOMethodUsedtoDetermineChemicalComposition>
                <MethodUsedtoDetermineAmountSold>Truck scales</MethodUsedtoDetermineAmountSold>
                <MassProduced><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassProduced>
                <MethodUsedtoDetermineMassProduced>Weigh feeders</MethodUsedtoDetermineMassProduced>
                <MassSoldAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassSoldAnalysis>
              </MonthlyLimeProductDetails>
              <MonthlyLimeProductDetails>
                <MonthName>April</MonthName>
                <CaOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CaOChemicalCompositionAnalysis>
                <CaOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</CaOMethodUsedtoDetermineChemicalComposition>
                <MgOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MgOChemicalCompositionAnalysis>
                <MgOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</MgOMethodUsedtoDetermineChemicalComposition>
                <MethodUsedtoDetermineAmountSold>Truck scales</MethodUsedtoDetermineAmountSold>
                <MassProduced><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassProduced>
                <MethodUsedtoDetermineMassProduced>Weigh feeders</MethodUsedtoDetermineMassProduced>
                <MassSoldAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassSoldAnalysis>
              </MonthlyLimeProductDetails>
              <MonthlyLimeProductDetails>
                <MonthName>May</MonthName>
                <CaOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CaOChemicalCompositionAnalysis>
                <CaOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</CaOMethodUsedtoDetermineChemicalComposition>
                <MgOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MgOChemicalCompositionAnalysis>
                <MgOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</MgOMethodUsedtoDetermineChemicalComposition>
                <MethodUsedtoDetermineAmountSold>Truck scales</MethodUsedtoDetermineAmountSold>
                <MassProduced><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassProduced>
                <MethodUsedtoDetermineMassProduced>Weigh feeders</MethodUsedtoDetermineMassProduced>
                <MassSoldAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassSoldAnalysis>
              </MonthlyLimeProductDetails>
              <MonthlyLimeProductDetails>
                <MonthName>June</MonthName>
                <CaOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CaOChemicalCompositionAnalysis>
                <CaOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</CaOMethodUsedtoDetermineChemicalComposition>
                <MgOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MgOChemicalCompositionAnalysis>
                <MgOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</MgOMethodUsedtoDetermineChemicalComposition>
                <MethodUsedtoDetermineAmountSold>Truck scales</MethodUsedtoDetermineAmountSold>
                <MassProduced><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassProduced>
                <MethodUsedtoDetermineMassProduced>Weigh feeders</MethodUsedtoDetermineMassProduced>
                <MassSoldAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassSoldAnalysis>
              </MonthlyLimeProductDetails>
              <MonthlyLimeProductDetails>
                <MonthName>July</MonthName>
                <CaOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CaOChemicalCompositionAnalysis>
                <CaOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</CaOMethodUsedtoDetermineChemicalComposition>
                <MgOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MgOChemicalCompositionAnalysis>
                <MgOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</MgOMethodUsedtoDetermineChemicalComposition>
                <MethodUsedtoDetermineAmountSold>Truck scales</MethodUsedtoDetermineAmountSold>
                <MassProduced><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassProduced>
                <MethodUsedtoDetermineMassProduced>Weigh feeders</MethodUsedtoDetermineMassProduced>
                <MassSoldAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassSoldAnalysis>
              </MonthlyLimeProductDetails>
              <MonthlyLimeProductDetails>
                <MonthName>August</MonthName>
                <CaOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CaOChemicalCompositionAnalysis>
                <CaOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</CaOMethodUsedtoDetermineChemicalComposition>
                <MgOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MgOChemicalCompositionAnalysis>
                <MgOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</MgOMethodUsedtoDetermineChemicalComposition>
                <MethodUsedtoDetermineAmountSold>Truck scales</MethodUsedtoDetermineAmountSold>
                <MassProduced><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassProduced>
                <MethodUsedtoDetermineMassProduced>Weigh feeders</MethodUsedtoDetermineMassProduced>
                <MassSoldAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassSoldAnalysis>
              </MonthlyLimeProductDetails>
              <MonthlyLimeProductDetails>
                <MonthName>September</MonthName>
                <CaOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CaOChemicalCompositionAnalysis>
                <CaOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</CaOMethodUsedtoDetermineChemicalComposition>
                <MgOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MgOChemicalCompositionAnalysis>
                <MgOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</MgOMethodUsedtoDetermineChemicalComposition>
                <MethodUsedtoDetermineAmountSold>Truck scales</MethodUsedtoDetermineAmountSold>
                <MassProduced><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassProduced>
                <MethodUsedtoDetermineMassProduced>Weigh feeders</MethodUsedtoDetermineMassProduced>
                <MassSoldAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassSoldAnalysis>
              </MonthlyLimeProductDetails>
              <MonthlyLimeProductDetails>
                <MonthName>October</MonthName>
                <CaOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CaOChemicalCompositionAnalysis>
                <CaOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</CaOMethodUsedtoDetermineChemicalComposition>
                <MgOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MgOChemicalCompositionAnalysis>
                <MgOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</MgOMethodUsedtoDetermineChemicalComposition>
                <MethodUsedtoDetermineAmountSold>Truck scales</MethodUsedtoDetermineAmountSold>
                <MassProduced><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassProduced>
                <MethodUsedtoDetermineMassProduced>Weigh feeders</MethodUsedtoDetermineMassProduced>
                <MassSoldAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassSoldAnalysis>
              </MonthlyLimeProductDetails>
              <MonthlyLimeProductDetails>
                <MonthName>November</MonthName>
                <CaOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CaOChemicalCompositionAnalysis>
                <CaOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</CaOMethodUsedtoDetermineChemicalComposition>
                <MgOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MgOChemicalCompositionAnalysis>
                <MgOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</MgOMethodUsedtoDetermineChemicalComposition>
                <MethodUsedtoDetermineAmountSold>Truck scales</MethodUsedtoDetermineAmountSold>
                <MassProduced><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassProduced>
                <MethodUsedtoDetermineMassProduced>Weigh feeders</MethodUsedtoDetermineMassProduced>
                <MassSoldAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassSoldAnalysis>
              </MonthlyLimeProductDetails>
              <MonthlyLimeProductDetails>
                <MonthName>December</MonthName>
                <CaOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CaOChemicalCompositionAnalysis>
                <CaOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</CaOMethodUsedtoDetermineChemicalComposition>
                <MgOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MgOChemicalCompositionAnalysis>
                <MgOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</MgOMethodUsedtoDetermineChemicalComposition>
                <MethodUsedtoDetermineAmountSold>Truck scales</MethodUsedtoDetermineAmountSold>
                <MassProduced><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassProduced>
                <MethodUsedtoDetermineMassProduced>Weigh feeders</MethodUsedtoDetermineMassProduced>
                <MassSoldAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MassSoldAnalysis>
              </MonthlyLimeProductDetails>
            </LimeProductDataDetails>
            <ByProductDataDetails>
              <ByProductName>Lime kiln dust</ByProductName>
              <isByProductSoldIndicator>Y</isByProductSoldIndicator>
              <ByProductSoldDetails>
                <BeginYearInventory massUOM="Short Tons">840</BeginYearInventory>
                <EndYearInventory massUOM="Short Tons">910</EndYearInventory>
                <MonthlyByProductDetails>
                  <MonthName>January</MonthName>
                  <CaOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CaOChemicalCompositionAnalysis>
                  <CaOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</CaOMethodUsedtoDetermineChemicalComposition>
                  <MgOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MgOChemicalCompositionAnalysis>
                  <MgOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</MgOMethodUsedtoDetermineChemicalComposition>
                  <AmountSold><IsSubstitutedIndicator>N</IsSubstitutedIndicator></AmountSold>
                  <MethodUsedtoDetermineAmountSold>Truck scales</MethodUsedtoDetermineAmountSold>
                </MonthlyByProductDetails>
                <MonthlyByProductDetails>
                  <MonthName>February</MonthName>
                  <CaOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CaOChemicalCompositionAnalysis>
                  <CaOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</CaOMethodUsedtoDetermineChemicalComposition>
                  <MgOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MgOChemicalCompositionAnalysis>
                  <MgOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</MgOMethodUsedtoDetermineChemicalComposition>
                  <AmountSold><IsSubstitutedIndicator>N</IsSubstitutedIndicator></AmountSold>
                  <MethodUsedtoDetermineAmountSold>Truck scales</MethodUsedtoDetermineAmountSold>
                </MonthlyByProductDetails>
                <MonthlyByProductDetails>
                  <MonthName>March</MonthName>
                  <CaOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CaOChemicalCompositionAnalysis>
                  <CaOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</CaOMethodUsedtoDetermineChemicalComposition>
                  <MgOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MgOChemicalCompositionAnalysis>
                  <MgOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</MgOMethodUsedtoDetermineChemicalComposition>
                  <AmountSold><IsSubstitutedIndicator>N</IsSubstitutedIndicator></AmountSold>
                  <MethodUsedtoDetermineAmountSold>Truck scales</MethodUsedtoDetermineAmountSold>
                </MonthlyByProductDetails>
                <MonthlyByProductDetails>
                  <MonthName>April</MonthName>
                  <CaOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CaOChemicalCompositionAnalysis>
                  <CaOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</CaOMethodUsedtoDetermineChemicalComposition>
                  <MgOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MgOChemicalCompositionAnalysis>
                  <MgOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</MgOMethodUsedtoDetermineChemicalComposition>
                  <AmountSold><IsSubstitutedIndicator>N</IsSubstitutedIndicator></AmountSold>
                  <MethodUsedtoDetermineAmountSold>Truck scales</MethodUsedtoDetermineAmountSold>
                </MonthlyByProductDetails>
                <MonthlyByProductDetails>
                  <MonthName>May</MonthName>
                  <CaOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CaOChemicalCompositionAnalysis>
                  <CaOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</CaOMethodUsedtoDetermineChemicalComposition>
                  <MgOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MgOChemicalCompositionAnalysis>
                  <MgOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</MgOMethodUsedtoDetermineChemicalComposition>
                  <AmountSold><IsSubstitutedIndicator>N</IsSubstitutedIndicator></AmountSold>
                  <MethodUsedtoDetermineAmountSold>Truck scales</MethodUsedtoDetermineAmountSold>
                </MonthlyByProductDetails>
                <MonthlyByProductDetails>
                  <MonthName>June</MonthName>
                  <CaOChemicalCompositionAnalysis><IsSubstitutedIndicator>Y</IsSubstitutedIndicator></CaOChemicalCompositionAnalysis>
                  <CaOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</CaOMethodUsedtoDetermineChemicalComposition>
                  <MgOChemicalCompositionAnalysis><IsSubstitutedIndicator>Y</IsSubstitutedIndicator></MgOChemicalCompositionAnalysis>
                  <MgOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</MgOMethodUsedtoDetermineChemicalComposition>
                  <AmountSold><IsSubstitutedIndicator>N</IsSubstitutedIndicator></AmountSold>
                  <MethodUsedtoDetermineAmountSold>Truck scales</MethodUsedtoDetermineAmountSold>
                </MonthlyByProductDetails>
                <MonthlyByProductDetails>
                  <MonthName>July</MonthName>
                  <CaOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CaOChemicalCompositionAnalysis>
                  <CaOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</CaOMethodUsedtoDetermineChemicalComposition>
                  <MgOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MgOChemicalCompositionAnalysis>
                  <MgOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</MgOMethodUsedtoDetermineChemicalComposition>
                  <AmountSold><IsSubstitutedIndicator>N</IsSubstitutedIndicator></AmountSold>
                  <MethodUsedtoDetermineAmountSold>Truck scales</MethodUsedtoDetermineAmountSold>
                </MonthlyByProductDetails>
                <MonthlyByProductDetails>
                  <MonthName>August</MonthName>
                  <CaOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CaOChemicalCompositionAnalysis>
                  <CaOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</CaOMethodUsedtoDetermineChemicalComposition>
                  <MgOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MgOChemicalCompositionAnalysis>
                  <MgOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</MgOMethodUsedtoDetermineChemicalComposition>
                  <AmountSold><IsSubstitutedIndicator>N</IsSubstitutedIndicator></AmountSold>
                  <MethodUsedtoDetermineAmountSold>Truck scales</MethodUsedtoDetermineAmountSold>
                </MonthlyByProductDetails>
                <MonthlyByProductDetails>
                  <MonthName>September</MonthName>
                  <CaOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CaOChemicalCompositionAnalysis>
                  <CaOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</CaOMethodUsedtoDetermineChemicalComposition>
                  <MgOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MgOChemicalCompositionAnalysis>
                  <MgOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</MgOMethodUsedtoDetermineChemicalComposition>
                  <AmountSold><IsSubstitutedIndicator>N</IsSubstitutedIndicator></AmountSold>
                  <MethodUsedtoDetermineAmountSold>Truck scales</MethodUsedtoDetermineAmountSold>
                </MonthlyByProductDetails>
                <MonthlyByProductDetails>
                  <MonthName>October</MonthName>
                  <CaOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CaOChemicalCompositionAnalysis>
                  <CaOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</CaOMethodUsedtoDetermineChemicalComposition>
                  <MgOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MgOChemicalCompositionAnalysis>
                  <MgOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</MgOMethodUsedtoDetermineChemicalComposition>
                  <AmountSold><IsSubstitutedIndicator>N</IsSubstitutedIndicator></AmountSold>
                  <MethodUsedtoDetermineAmountSold>Truck scales</MethodUsedtoDetermineAmountSold>
                </MonthlyByProductDetails>
                <MonthlyByProductDetails>
                  <MonthName>November</MonthName>
                  <CaOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CaOChemicalCompositionAnalysis>
                  <CaOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</CaOMethodUsedtoDetermineChemicalComposition>
                  <MgOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MgOChemicalCompositionAnalysis>
                  <MgOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</MgOMethodUsedtoDetermineChemicalComposition>
                  <AmountSold><IsSubstitutedIndicator>N</IsSubstitutedIndicator></AmountSold>
                  <MethodUsedtoDetermineAmountSold>Truck scales</MethodUsedtoDetermineAmountSold>
                </MonthlyByProductDetails>
                <MonthlyByProductDetails>
                  <MonthName>December</MonthName>
                  <CaOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></CaOChemicalCompositionAnalysis>
                  <CaOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</CaOMethodUsedtoDetermineChemicalComposition>
                  <MgOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></MgOChemicalCompositionAnalysis>
                  <MgOMethodUsedtoDetermineChemicalComposition>ASTM C25-06</MgOMethodUsedtoDetermineChemicalComposition>
                  <AmountSold><IsSubstitutedIndicator>N</IsSubstitutedIndicator></AmountSold>
                  <MethodUsedtoDetermineAmountSold>Truck scales</MethodUsedtoDetermineAmountSold>
                </MonthlyByProductDetails>
              </ByProductSoldDetails>
            </ByProductDataDetails>
            <ByProductDataDetails>
              <ByProductName>Scrubber sludge</ByProductName>
              <isByProductSoldIndicator>N</isByProductSoldIndicator>
              <ByProductNotSoldDetails>
                <ByProductQuantity><IsSubstitutedIndicator>N</IsSubstitutedIndicator></ByProductQuantity>
                <AnnualCaOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></AnnualCaOChemicalCompositionAnalysis>
                <AnnualMgOChemicalCompositionAnalysis><IsSubstitutedIndicator>N</IsSubstitutedIndicator></AnnualMgOChemicalCompositionAnalysis>
              </ByProductNotSoldDetails>
            </ByProductDataDetails>
            <CO2UseDetails>
              <isCO2UsedOnSiteIndicator>Y</isCO2UsedOnSiteIndicator>
              <AnnualAmountofCO2CapturedforUse massUOM="Metric Tons"><MeasureValue>4150</MeasureValue></AnnualAmountofCO2CapturedforUse>
              <MethodUsedtoDetermineAmountofCO2>Other method</MethodUsedtoDetermineAmountofCO2>
              <OtherMethodUsedtoDetermineAmountofCO2>Flow meter on the line to the carbonate plant</OtherMethodUsedtoDetermineAmountofCO2>
            </CO2UseDetails>
            <AnnualAverageSIvtDetails>
              <ProductName>Pebble quicklime</ProductName>
              <ProductType>High calcium lime</ProductType>
              <AverageCalciumOxideContentValue calciumOxideContentUOM="metric ton CaO/metric ton lime"><CalculatedValue>0.951</CalculatedValue></AverageCalciumOxideContentValue>
              <AverageMagnesiumOxideContentValue magnesiumOxideContentUOM="metric ton MgO/metric ton lime"><CalculatedValue>0.012</CalculatedValue></AverageMagnesiumOxideContentValue>
              <AverageEmissionFactorValue emissionFactorUOM="metric tons CO2/ton lime"><CalculatedValue>0.6888</CalculatedValue></AverageEmissionFactorValue>
            </AnnualAverageSIvtDetails>
            <AnnualAverageSIvtDetails>
              <ProductName>Dolomitic quicklime</ProductName>
              <ProductType>Dolomitic lime</ProductType>
              <AverageCalciumOxideContentValue calciumOxideContentUOM="metric ton CaO/metric ton lime"><CalculatedValue>0.572</CalculatedValue></AverageCalciumOxideContentValue>
              <AverageMagnesiumOxideContentValue magnesiumOxideContentUOM="metric ton MgO/metric ton lime"><CalculatedValue>0.401</CalculatedValue></AverageMagnesiumOxideContentValue>
              <AverageEmissionFactorValue emissionFactorUOM="metric tons CO2/ton lime"><CalculatedValue>0.8043</CalculatedValue></AverageEmissionFactorValue>
            </AnnualAverageSIvtDetails>
            <AnnualAverageSIvtDetails>
              <ProductName>Lime kiln dust</ProductName>
              <ProductType>Byproduct sold</ProductType>
              <AverageCalciumOxideContentValue calciumOxideContentUOM="metric ton CaO/metric ton lime"><CalculatedValue>0.412</CalculatedValue></AverageCalciumOxideContentValue>
              <AverageMagnesiumOxideContentValue magnesiumOxideContentUOM="metric ton MgO/metric ton lime"><CalculatedValue>0.018</CalculatedValue></AverageMagnesiumOxideContentValue>
              <AverageEmissionFactorValue emissionFactorUOM="metric tons CO2/ton lime"><CalculatedValue>0.3111</CalculatedValue></AverageEmissionFactorValue>
            </AnnualAverageSIvtDetails>
          </NoCemsLimeUnitDetails>
        </SubPartS>
      </SubPartInformation>
    </FacilitySiteDetails>
    <StartDate>2024-01-01</StartDate>
    <EndDate>2024-12-31</EndDate>
    <DateTimeReportGenerated>2025-03-12T09:30:00</DateTimeReportGenerated>
  </FacilitySiteInformation>
</GHG>
