"""What people call the things that EPA's lists name otherwise.

Each of EPA's values has the other names, separated by commas. Letter case, spaces and
punctuation do not count. A name that stands under several values leaves the choice open.
"""

_STATES = """AL Alabama,AK Alaska,AZ Arizona,AR Arkansas,CA California,CO Colorado,
CT Connecticut,DE Delaware,DC District of Columbia,FL Florida,GA Georgia,HI Hawaii,
ID Idaho,IL Illinois,IN Indiana,IA Iowa,KS Kansas,KY Kentucky,LA Louisiana,ME Maine,
MD Maryland,MA Massachusetts,MI Michigan,MN Minnesota,MS Mississippi,MO Missouri,
MT Montana,NE Nebraska,NV Nevada,NH New Hampshire,NJ New Jersey,NM New Mexico,
NY New York,NC North Carolina,ND North Dakota,OH Ohio,OK Oklahoma,OR Oregon,
PA Pennsylvania,RI Rhode Island,SC South Carolina,SD South Dakota,TN Tennessee,TX Texas,
UT Utah,VT Vermont,VA Virginia,WA Washington,WV West Virginia,WI Wisconsin,WY Wyoming,
AS American Samoa,GU Guam,MP Northern Mariana Islands,PR Puerto Rico,VI Virgin Islands,
MH Marshall Islands,PW Palau,AB Alberta,BC British Columbia,MB Manitoba,
NB New Brunswick,NF Newfoundland and Labrador,NS Nova Scotia,NT Northwest Territories,
NU Nunavut,ON Ontario,PE Prince Edward Island,QC Quebec,SK Saskatchewan,YT Yukon"""
STATES = {entry.strip()[:2]: entry.strip()[3:] for entry in _STATES.split(",")}

# Beyond doubt the same thing.
SYNONYMS = STATES | {
    "DC": "District of Columbia, Washington DC",
    "VI": "Virgin Islands, US Virgin Islands",
    "Carbon Dioxide": "CO2",
    "Biogenic Carbon dioxide": "biogenic CO2, bio CO2, CO2 biogenic, biomass CO2",
    "Methane": "CH4",
    "Nitrous Oxide": "N2O",
    "Sulfur hexafluoride": "SF6",
    "Nitrogen trifluoride": "NF3",
}

_COAL = "coal"
_OIL = "oil, fuel oil"
_BIOGAS = "biogas, biogas captured methane, biomethane"
_NATURAL_GAS = (
    "natural gas, gas, NG, nat gas, pipeline natural gas, pipeline gas, PNG, NNG, "
    "pipeline quality natural gas, utility gas, LNG, CNG, methane"
)
_WOOD = (
    "wood, wood and wood residuals, wood and wood residuals dry basis, wood chips, "
    "wood waste, wood pellets, bark, sawdust, hog fuel, hogged fuel, biomass"
)

# Probably what is meant. The short codes are those of Part 75 and of EIA's forms.
LIKELY = {
    "Natural Gas (Weighted U.S. Average)": _NATURAL_GAS,
    "Natural gas": _NATURAL_GAS,
    "Distillate Fuel Oil No. 1": "no 1 oil, no 1 fuel oil, no 1 diesel, 1 oil",
    "Distillate Fuel Oil No. 2": f"{_OIL}, diesel, diesel oil, diesel fuel, DSL, DFO, "
    "ULSD, ultra low sulfur diesel, heating oil, distillate, distillate oil, gas oil, "
    "no 2 oil, no 2 fuel oil, no 2 diesel, 2 oil, light oil, light fuel oil",
    "Residual Fuel Oil No. 6": f"{_OIL}, heavy oil, heavy fuel oil, HFO, RFO, bunker, "
    "bunker C, residual oil, no 6 oil, no 6 fuel oil, 6 oil",
    "Bituminous": f"{_COAL}, BIT",
    "Subbituminous": f"{_COAL}, SUB, PRB, PRB coal, Powder River Basin coal",
    "Lignite": f"{_COAL}, LIG, brown coal",
    "Anthracite": _COAL,
    "Coal Coke": "coke, metallurgical coke, met coke, coke breeze",
    "Coke": "coal coke, metallurgical coke, met coke, coke breeze",
    "Petroleum Coke": "petcoke",
    "Liquefied petroleum gases (LPG)": "LPG, LP gas, liquefied petroleum gas",
    "Motor Gasoline": "gasoline, petrol, unleaded",
    "Kerosene-Type Jet Fuel": "jet fuel, jet A, JP8",
    "Used Oil": "waste oil",
    "Fuel Gas": "refinery gas, refinery fuel gas, RFG, process gas, off gas, still gas",
    "Blast Furnace Gas": "BFG",
    "Coke Oven Gas": "COG",
    "Municipal Solid Waste": "MSW, refuse, garbage, refuse derived fuel, RDF",
    "Tires": "TDF, tire derived fuel, tyres, tire chips",
    "Wood and Wood Residuals (dry basis)": _WOOD,
    "Wood and Wood Residuals": _WOOD,
    "Agricultural Byproducts": "biomass, bagasse, straw, corn stover, rice hulls",
    "Landfill Gas": f"{_BIOGAS}, LFG",
    "Other Biomass Gases": f"{_BIOGAS}, digester gas, sewage gas",
    "Biogas (Captured methane)": f"{_BIOGAS}, landfill gas, LFG, digester gas, "
    "other biomass gases",
    "Biodiesel (100%)": "biodiesel, B100",
    "Biodiesel": "biodiesel 100, B100",
    "Metric Tons": "t, MT, tonne, tonnes",
    "Short Tons": "ST, US tons",
    "Kilograms": "kg, kgs",
    "Pounds": "lb, lbs",
    "Gallons": "gal",
    "Gas": "gaseous, natural gas",
    "Gaseous": "gas",
    "High calcium lime": "hical, quicklime, high calcium quicklime",
    "Dolomitic lime": "dolime, dolomite, dolomitic quicklime",
    "Ethylene dichloride": "EDC",
    "Ethylene dichloride (integrated EDC/VCM process)": "EDC",
    "Ethylene dichloride (stand-alone EDC process)": "EDC",
    "Ethylene oxide": "EO",
    "Vinyl chloride monomer": "VCM",
    "Methanol": "MeOH, methyl alcohol",
    "Natural Gas Liquids": "NGL, NGLs",
    "Pyrolysis gasoline": "pygas",
    "Hydrogen Cyanide": "HCN",
    "First Quarter": "Q1",
    "Second Quarter": "Q2",
    "Third Quarter": "Q3",
    "Fourth Quarter": "Q4",
}

# Where a thing goes that a list lacks, by a value that marks the list.
UNLISTED = {
    "Other": "'Other'",
    "Other (specify)": "'Other (specify)'",
    "Other (gas)": "'Other (gas)', 'Other (liquid)' or 'Other (solid)'",
    "Anthracite": "name an unlisted fuel in OtherFuelName",
}
