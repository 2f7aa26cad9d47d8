"""A random market of seven years with every kind of index, long enough for a run with `since` to leave years out."""

from datetime import date, timedelta
from random import Random

from support.market import business_days
from support.raw_market import raw_market

DAYS = business_days("2016-01-04", "2022-11-15")
FIRST_REVIEW = date(2017, 1, 1)
LOOSE = {"max_weight": 0.3, "min_weight": 0.001, "max_turnover": 0.2, "turnover_ceiling": 1, "turnover_step": 0.2}
LOOSE |= dict.fromkeys(("country_band", "sector_band"), 0.3) | {"factor_band": 1, "max_parent_multiple": 200}
INDEXES = {
    "calm": {"parent_id": "world", "method": "min_vol", "weights_lag_days": 3},
    "on_built": {"parent_id": "standard", "target_count": 8, "issuer_cap": 0.3, "limit_tolerance": 0.05},
    "steady": {
        **{"parent_id": "world", "method": "rules", "rank_by": "volatility_3y", "tilt": "volatility_1y"},
        **{"target_count": 12, "reweight_months": "2 8", "weights_lag_days": 5, "data_lag_months": 2},
    },
    "by_price": {"parent_id": "half", "method": "rules", "weighting": "price", "detail": "latest"},
}
DERIVED = {
    "targeted": {"underlying_id": "capped", "volatility_target": 0.1, "volatility_days": "20 300", "currency": "EUR"},
    "doubled": {"underlying_id": "broad_hedged", "leverage": 2, "decrement_points": 20},
    "of_mix": {"underlying_id": "mix", "decrement": 0.03},
}


def long_market(seed):
    market, rng = raw_market(seed, DAYS), Random(seed)
    for row in market.tables["index_definitions"]:
        row["first_review_date"] = row["first_review_date"].replace(year=FIRST_REVIEW.year)
    for index_id, rules in INDEXES.items():
        market.add("index_definitions", index_id=index_id, first_review_date=FIRST_REVIEW, **rules)
    market.add("min_vol_constraints", index_id="calm", **LOOSE)
    for index_id, rules in DERIVED.items():
        market.add("derived_indexes", index_id=index_id, **rules)
    for component, weight in {"capped": 0.5, "half_hedged": 0.25, "large": 0.25}.items():
        market.add("blends", blend_id="mix", component_id=component, weight=weight)
    for kind, instrument in {"security": "Q0", "index": "broad", "currency": "EUR"}.items():
        market.add("risk_positions", portfolio_id="book", instrument_type=kind, instrument_id=instrument, amount=100)
    for number in range(12):
        _quiet_security(market, rng, number)
    return market


def _quiet_security(market, rng, number):
    """One with few events that need a price, so that its early closes can be left out, but with an awkward past."""
    own, close = {"security_id": f"Q{number}"}, rng.uniform(20, 200)
    # It has no close, or the same one each day, from some time in its first three years. That can last to the end.
    first = rng.randrange(20, 780)
    stale = DAYS[first : first + rng.choice([8, 60, 300, 900, 2000])] if number else []
    stale_days, traits = set(stale), {"country": "DE", "currency": "EUR", "gics_sector": 20}
    market.add("securities", **own, **traits).add("shares", **own, date=DAYS[0], shares=rng.uniform(1e3, 1e4))
    for parent in ("world", "half"):
        market.add("parent_constituents", **own, parent_id=parent, start_date=DAYS[0])
    for day in DAYS:
        close *= 1 if day in stale_days else rng.lognormvariate(0, 0.02)
        if day not in stale_days or number % 2:
            market.add("prices", **own, date=day, close=close, volume=rng.randrange(200))
    days = [DAYS[0] + timedelta(offset) for offset in rng.sample(range(2400), 8)] + stale[3:4]
    for day in days[-3:]:
        market.add("corporate_events", **own, date=day, event_type="split", ratio=rng.choice([2, 0.5, 1.5]))
    for day in days:
        market.add("dividends", **own, ex_date=day, amount=rng.uniform(0, 8), kind=rng.choice(["regular", "special"]))
    if number % 4 == 1:
        market.add("corporate_events", **own, date=rng.choice(DAYS[:700]), event_type="rights_issue", ratio=1, price=9)
    if number % 6 == 2:
        market.add("securities", **own, **traits | {"currency": "USD", "valid_from": rng.choice(DAYS[:700])})
    for year in range(2013, 2022):
        figures = {"eps": rng.uniform(1, 10), "book_value_per_share": rng.uniform(10, 90)}
        market.add("fundamentals", **own, period_end=date(year, 12, 31), **figures)
