"""Rows that fill in every column of every rule table, for a random market."""

from datetime import date

from indexbook.reading.declarations import input_tables

# What a cell of text may become, by its column or by its table and column. Numbers and dates are moved a little.
OTHER_VALUES = {
    "index_id": ["ruled", "ranked"],
    "index_definitions.index_id": ["spare", "idle"],
    "min_vol_constraints.index_id": ["calm", "calmer"],
    "hedged_indexes.index_id": ["hedged", "covered"],
    "derived_indexes.index_id": ["version", "edition"],
    "underlying_id": ["capped", "broad_hedged"],
    "return_type": ["net", "gross"],
    "volatility_days": ["20 60", "10"],
    "funding": ["total", "excess"],
    "security_id": ["S01", "S02"],
    "name": ["One", "Another"],
    "reason": ["Sanctions", "A ruling"],
    "check": ["price_jump", "unit_flip"],
    "attribute": ["theme", "style"],
    "security_attributes.value": ["water", "wind"],
    "countries.country": ["XA", "XB"],
    "country": ["FR", "IT"],
    "currency": ["EUR", "GBP"],
    "currencies.currency": ["XAA", "XBB"],
    "major_currency": ["EUR", "GBP"],
    "successor": ["EUR", "GBP"],
    "parent_id": ["world", "half"],
    "model_id": ["own", "mine"],
    "risk_models.method": ["ewma", "filtered_historical"],
    "method": ["rules", "multi_factor"],
    "enabled": [True, False],
    "based_on": ["template_quality", "template_value"],
    "review_months": ["5 11", "5", "2 5 8 11"],
    "reweight_months": ["8", "11"],
    "review_day": ["last", "third_friday"],
    "index_definitions.calendar_id": ["home", "away"],
    "calendar_id": ["third", "fourth"],
    "peer_groups": ["sector_group", "country sector_group"],
    "rescore_within": ["sector_group", "currency"],
    "rank_by": ["score", "market_value"],
    "select_within": ["universe", "sector_group"],
    "extra_reviews": ["none", "parent_changes"],
    "score_transform": ["trim", "rank"],
    "numerator": ["total_assets", "book_equity"],
    "denominator": ["issuer_value", "total_assets"],
    "parent_rules.parent_id": ["built", "made"],
    "parent_rules.based_on": ["template_all_cap", "template_large_cap"],
    "parent_rules.select_within": ["universe", "country"],
    "parent_rules.rank_by": ["issuer_value", "market_value"],
    "source_parent_id": ["world", "half"],
    "less_parent_id": ["largest", "top"],
    "parent_rules.calendar_id": ["home", "away"],
    "countries": ["US DE GB JP", "US GB ZA"],
    "weighting": ["parent", "equal"],
    "tilt": ["score", "market_value"],
    "detail": ["full", "latest"],
    "region": ["West", "East"],
    "factor": ["quality", "value"],
    "underlying_index_id": ["capped", "ruled"],
    "home_currency": ["EUR", "GBP"],
    "descriptors.descriptor": ["carbon", "water"],
    "descriptor": ["roe", "beta"],
    "sign": [1, -1],
    "kind": ["full", "reweight"],
    "sector_group": ["other", "financials"],
    "score_terms.if_missing": ["mean", "skip"],
    "screen_id": ["floor", "sieve"],
    "field": ["market_value", "dividend_yield"],
    "operator": ["at_least", "above"],
    "basis": ["percentile", "parent_mean"],
    "if_missing": ["pass", "fail"],
    "level": ["country", "currency"],
    "group": ["US", "EUR"],
}
SIZED = ("index_definitions", "parent_rules")
NUMBERS = {
    "index_exclusions": {"start_date": date(2021, 9, 1), "end_date": date(2022, 2, 1)},
    "accepted_findings": {"date": date(2021, 9, 1)},
    "security_attributes": {"date": date(2021, 1, 4)},
    "currencies": {"units_per_major": 100.0, "units_per_successor": 2.0, "usual_low": 0.1, "usual_high": 9.0},
    "risk_models": {"window_days": 100, "decay": 0.95},
    "derived_indexes": {
        **{"volatility_target": 0.1, "max_exposure": 2.0, "exposure_lag_days": 1, "base_date": date(2022, 1, 3)},
        **{"decrement": 0.01, "decrement_points": 5.0, "day_count": 360.0, "base_value": 100.0},
    },
    "factor_weights": {"weight": 1.0},
    "hedged_indexes": {"hedge_ratio": 0.8},
    "withholding_taxes": {"rate": 0.2, "valid_from": date(2021, 3, 1)},
    "descriptors": {"max_age_days": 90},
    "holidays": {"date": date(2021, 11, 22)},
    "review_dates": {
        "review_date": date(2022, 3, 15),
        "data_date": date(2022, 2, 15),
        "weights_date": date(2022, 3, 1),
    },
    "score_terms": {"weight": 2.0},
    "index_screens": {"value": 0.1, "member_value": 0.05, "stage": 1},
    "parent_rules": {
        **{"entry_limit": 0.9, "exit_limit": 1.2, "member_relief": 0.7, "first_review_date": date(2021, 2, 1)},
        **{"min_traded_value": 10.0, "min_traded_ratio": 0.001, "min_trading_frequency": 0.1, "min_float_factor": 0.1},
        **{"min_months_listed": 1.0, "data_lag_months": 1},
    },
    "index_limits": {"min_weight": 0.001, "max_weight": 0.9, "band": 0.5, "max_parent_multiple": 9.0},
    "min_vol_constraints": {
        **{"max_weight": 0.3, "max_parent_multiple": 90.0, "min_weight": 0.002, "large_country_weight": 0.05},
        **dict.fromkeys([f"{name}_band" for name in ("country", "sector", "factor", "size", "value")], 0.5),
        **{"quality_band": 0.5, "momentum_band": 0.5, "small_country_multiple": 9.0, "max_turnover": 0.3},
        **{"turnover_step": 0.1, "turnover_ceiling": 0.9, "min_weight_step": 0.001, "min_weight_floor": 0.001},
    },
    "index_definitions": {
        **{"selection_buffer": 0.2, "turnover_buffer": 0.4, "issuer_cap": 0.5, "first_review_date": date(2021, 5, 3)},
        **{"base_value": 100.0, "data_lag_months": 1, "weights_lag_days": 2, "entry_limit": 0.8, "exit_limit": 1.4},
        **{"tilt_power": 1.5, "largest_issuer_cap": 0.7, "large_issuer_threshold": 0.2, "large_issuer_total": 0.6},
        **{"limit_step": 0.01, "limit_tolerance": 0.02},
    },
}


def _row(table):
    texts = {
        column.name: OTHER_VALUES.get(f"{table}.{column.name}") or OTHER_VALUES.get(column.name)
        for column in input_tables()[table].columns
    }
    return {name: values[0] for name, values in texts.items() if values} | NUMBERS.get(table, {})


def with_every_rule(market):
    """The last rows of each table have its every column. Any of their cells can take its other values."""
    for calendar in ("home", "away"):
        market.add("holidays", calendar_id=calendar, date=date(2021, 5, 31))
    for index_id in ("calm", "calmer"):
        market.add(
            "index_definitions", index_id=index_id, parent_id="world", method="min_vol", enabled=index_id == "calm"
        )
    for index_id in ("ruled", "ranked"):
        for country in ("US", "DE", "GB", "JP", "ZA"):
            market.add("index_regions", index_id=index_id, country=country, region="Sun" if country == "JP" else "Rest")
    settings = _row("index_definitions")
    market.add("index_definitions", **settings | {"index_id": "ruled", "target_count": 14})
    market.add("index_definitions", **settings | {"index_id": "ranked", "target_fraction": 0.8})
    for row in market.tables["prices"]:
        row["volume"] = 100
    for parent_id in ("largest", "top"):
        market.add(
            "parent_rules", **_row("parent_rules") | {"parent_id": parent_id, "target_count": 3, "less_parent_id": None}
        )
    market.add("derived_indexes", index_id="levered", underlying_id="half", leverage=2.0)
    for name, table in input_tables().items():
        if table.holds_rules:
            market.add(name, **_row(name) | ({"target_coverage": 0.95} if name in SIZED else {}))
    return market
