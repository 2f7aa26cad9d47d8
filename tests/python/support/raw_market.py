"""A random market with volumes, and parents that are built from it by rule."""

from datetime import date
from random import Random

from support.random_market import DAYS, random_market

UNITS = {"GBX": 100, "JPY": 100, "ZAc": 1000}
FLOORS = {"min_traded_ratio": 0.6, "min_trading_frequency": 0.7, "min_float_factor": 0.4, "min_months_listed": 3}
SEGMENT = {"select_within": "country", "review_months": "2 5 8 11", "member_relief": 0.7, **FLOORS}
STANDARD = {**SEGMENT, "target_coverage": 0.9, "entry_limit": 0.95, "exit_limit": 1.08}
PARENTS = {
    "large": {**SEGMENT, "target_coverage": 0.5, "entry_limit": 0.8, "exit_limit": 1.4},
    "standard": STANDARD,
    "mid": {**STANDARD, "less_parent_id": "large"},
    "top": {
        **{"review_months": "1 2 3 4 5 6 7 8 9 10 11 12", "source_parent_id": "world", "countries": "US GB DE JP"},
        **{"rank_by": "market_value", "target_count": 8, "entry_limit": 0.5, "exit_limit": 1.5},
        **{"min_traded_value": 1500, "member_relief": 0.5},
    },
    "everything": {"review_months": "6 12"},
}


def raw_market(seed, days=DAYS):
    market, rng = random_market(seed, days=days), Random(seed)
    habits = {
        row["security_id"]: (rng.uniform(5, 120), rng.choice([0, 0, 0.1, 0.4]), rng.choice([0, 0, 0.05, 0.7]))
        for row in market.tables["securities"]
    }
    units = {row["security_id"]: UNITS.get(row["currency"], 1) for row in market.tables["securities"]}
    without_volume = rng.sample(sorted(habits), 2)
    for row in market.tables["prices"]:
        usual, idle, unknown = habits[security := row["security_id"]]
        is_gap = security in without_volume and row["date"] < date(2021, 9, 1)
        if rng.random() >= unknown and not is_gap:
            row["volume"] = 0 if rng.random() < idle else round(usual * rng.uniform(0.2, 2)) * units[security]
    for descriptor, value in {
        "traded_ratio_12m": 9,
        "float_factor": 0.1,
        "market_value": 9e5,
        "issuer_value": 5,
    }.items():
        for security in rng.sample(sorted(habits), 4):
            for day in days[rng.randrange(200) :: 60]:
                market.add("descriptor_values", security_id=security, date=day, descriptor=descriptor, value=value)
    for parent_id, rule in PARENTS.items():
        market.add("parent_rules", parent_id=parent_id, **rule)
    return market
