"""A report that fails, and a like one that passes, for each of Subpart G's rules."""

from tests.rules.case import case
from tests.rules.editing import (
    after,
    attribute,
    drop,
    put,
    tag,
    twice,
)

SAMPLE = "CarbonContentofFeedStock"
MONTHLY = "NoCEMSFeedStockDetails"
AMMONIA = "TotalAnnualAmmoniaProduced"


def averages(scf, carbon="0.731"):
    volume = tag("CalculatedValue", scf)
    content = tag("CalculatedValue", carbon)
    return after(
        "NoCemsAnnualMethanolProduced",
        tag(
            "AnnualAverageGIvtDetails",
            tag("FeedStockType", "Gas")
            + f'<SumVolumeOrMassValue volUOM="scf">{volume}</SumVolumeOrMassValue>'
            + f'<AverageCarbonContentValue carboncontentUOM="kgC/kg">{content}'
            + "</AverageCarbonContentValue>",
        ),
    )


CASES = [
    case(
        "g-feedstock-state",
        "g",
        "no GaseousFeedStockDetails",
        drop("GaseousFeedStockDetails"),
    ),
    case(
        "g-feedstock-state",
        "g",
        "only when FeedStockType is 'Gas'",
        put(f"{MONTHLY}/FeedStockType", "Liquid"),
    ),
    case(
        "g-feedstock-state",
        "g",
        "must be 'Flow meter' or 'Other'",
        put(f"{MONTHLY}/QuantityDeterminationMethod", "Company records"),
    ),
    case(
        "g-feedstock-state",
        "g",
        "must be 'Company records' or 'Other'",
        put("QuantityDeterminationMethod[.='Company records']", "Flow meter"),
    ),
    case("g-supplier-sample", "g", f"no {SAMPLE}", drop(SAMPLE)),
    case(
        "g-supplier-sample",
        "g",
        f"no {SAMPLE}",
        put("BasisforCarbonContent[.='ASTM D5373-08']", "Supplier records"),
    ),
    case(
        "unit-of-measure",
        "g",
        "for a liquid, or else",
        attribute(SAMPLE),
        (),
        [put(f"{MONTHLY}/FeedStockType", "Liquid"), drop("GaseousFeedStockDetails")],
    ),
    case(
        "implausible-value",
        "g",
        "factor of 10",
        put(SAMPLE, "0.0731"),
        put(SAMPLE, "0.3"),
    ),
    # 6.1 billion scf x 17 / 849.5 x 0.731 x 44/12 is about 327,000 t.
    case(
        "figures-disagree",
        "g",
        "is 331,368.1, but the year's feedstock",
        averages(6100000),
        averages(6100000000),
    ),
    case(
        "figures-disagree",
        "g",
        "CO2 is 1,395,670.6",
        put(AMMONIA, 76890),
        put(AMMONIA, 400000),
    ),
    case("figures-disagree", "g", "factor of 1,000", put(AMMONIA, 768900000)),
    case(
        "figures-disagree",
        "g",
        "comes out of the units' CO2",
        put("CO2Consumed", 3024000),
    ),
    # 412600 t of urea x 44/60
    case(
        "figures-disagree",
        "g",
        "takes about 302",
        put("CO2Consumed", 30240),
        put("CO2Consumed", 200000),
    ),
    # 8385000 scf x 0.001026 mmBtu x 53.06 kg = 456 t
    case("figures-disagree", "g", "gives about 456.", put("Quantity", 8385000)),
    case("entered-twice", "g", "331368.1", twice("NoCemsAmmoniaUnitDetails")),
]
