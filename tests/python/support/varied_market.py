"""A random market, with its events, and an index for each variant of the book's formulas."""

from random import Random

from support.random_market import DAYS, REVIEWS, random_market
from support.rule_market import define

REGIONS = {"US": "West", "DE": "West", "GB": "West", "JP": "East", "ZA": "East"}
BOOK = {"method": "multi_factor", "target_count": 12, "issuer_cap": 0.2, "first_review_date": "2021-01-01"}
VARIANTS = {
    "lagged": {"weights_lag_days": 7, "reweight_months": "2 8", "rank_by": "grade", "tilt": "grade", "tilt_power": -2},
    "equal": {"weighting": "equal", "tilt_power": 3, "weights_lag_days": 15, "peer_groups": "currency business"},
    "own_terms": {"score_transform": "rank", "peer_groups": "none", "rescore_within": "sector business"},
    "latest": {"detail": "latest", "peer_groups": "country", "rescore_within": "universe"},
    "taken_over": {"weights_lag_days": 3, "rank_by": "grade"},
    "excluding": {"score_transform": "trim", "turnover_buffer": 0.9, "target_count": 30},
}
TWINS = [f"T{number:02}" for number in range(12)]
# For the twins. They are equal, nearly equal, at the threshold, huge, or have an outlier.
HARD_VALUES = {
    "roe": lambda number: 0.1,
    "cash_roa": lambda number: 1e6 + 1e-9 * (number % 3),
    "leverage": lambda number: 1e-12 * (-1) ** number,
    "earnings_yield": lambda number: 1e17 * (number % 2),
    "dividend_yield": lambda number: 1 + 3e-12 * (number % 2),
    "beta": lambda number: -50 * (number == 0),
}


def varied_market(seed):
    market, rng = random_market(seed), Random(seed)
    define(market, "book", parent_id="world", **BOOK)
    for country, region in REGIONS.items():
        market.add("index_regions", index_id="book", country=country, region=region)
    for index_id, settings in VARIANTS.items():
        define(market, index_id, parent_id="world", based_on="book", **settings)

    securities = sorted({row["security_id"] for row in market.tables["securities"]})
    market.add("descriptors", descriptor="grade", sign=-1, max_age_days=9999)
    for security in securities[4:]:
        market.add("descriptor_values", security_id=security, date=DAYS[0], descriptor="grade", value=rng.randint(1, 3))
    for security in securities[:-4]:
        for day in (DAYS[0], DAYS[290]):
            market.add(
                "security_attributes", security_id=security, date=day, attribute="business", value=rng.choice("ab")
            )
    for security in securities[::5]:
        market.add("index_exclusions", index_id="excluding", security_id=security, start_date=rng.choice(DAYS[150:]))
    market.add("score_terms", index_id="own_terms", descriptor="grade", weight=2, if_missing="skip")
    market.add("score_terms", index_id="own_terms", descriptor="roe", weight=1)
    market.add("score_terms", index_id="own_terms", descriptor="roe", weight=0, sector_group="financials")

    for number, twin in enumerate(TWINS):
        market.security(twin, {DAYS[0]: 10, DAYS[200]: 11 + number % 2}, parent="twins")
        for descriptor, value in HARD_VALUES.items():
            row = {"date": "2021-04-30", "descriptor": descriptor, "value": value(number)}
            market.add("descriptor_values", security_id=twin, **row)
    define(market, "alike", parent_id="twins", **BOOK)
    define(market, "alike_rescored", parent_id="twins", based_on="alike", rescore_within="universe")

    # The first twin in the order of ids comes last once its id has changed.
    market.security("Z", {DAYS[250]: 12}, parent=None, shares=None)
    change = {"date": DAYS[250], "event_type": "id_change", "related_security_id": "Z"}
    market.add("corporate_events", security_id=TWINS[0], **change)

    for twin in TWINS[:2]:
        market.add("parent_constituents", parent_id="world", security_id=twin, start_date=DAYS[0])
        market.add("descriptor_values", security_id=twin, date=DAYS[0], descriptor="grade", value=0.5)
    for twin, weight, uncapped in zip(TWINS, (0.5, 0.3, 0.2), (0.7, 0.2, 0.1), strict=False):
        for day in REVIEWS[:2]:
            row = {"review_date": day, "security_id": twin, "weight": weight, "uncapped_weight": uncapped}
            # The second review has shares that its weights no longer fit, as after a corrected close.
            row["index_shares"] = 100 if day == REVIEWS[1] else None
            market.add("official_constituents", index_id="taken_over", **row)
    return market
