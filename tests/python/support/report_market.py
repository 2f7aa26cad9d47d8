"""A tiny market with a hundred indexes, and with one of everything that the demo's report lacks."""

import numpy as np

from support.market import Market, business_days

IDS = ["C", "CAT", "CSX", "D", "E", "F", "G", "H", "I", "J", "K", "L", "GONE"]
DAYS = business_days("2019-01-01", "2021-11-05")


def report_market():
    """It ends inside a pro forma review that is not yet announced."""
    rng, market = np.random.default_rng(0), Market()

    def walk(start, deviation):
        return dict(zip(DAYS, start * np.exp(np.cumsum(rng.normal(0, deviation, len(DAYS)))), strict=True))

    for number, security_id in enumerate(IDS):
        closes = walk(100, 0.005 + 0.0005 * number)
        if security_id in ("C", "CAT"):
            closes[DAYS[60]] *= 3
        if security_id == "F":
            # It ends above the cap of `capped`.
            closes |= {day: 1.1 * closes[day] for day in DAYS[-3:]}
        if security_id == "GONE":
            closes = {day: close for day, close in closes.items() if str(day) <= "2020-08-14"}
        abroad = {"country": "DE", "currency": "EUR"} if security_id in "DE" else {}
        market.security(security_id, closes, name=f"Company {security_id}", gics_sector=20 + number % 2 * 5, **abroad)
        for year in (2020, 2021):
            market.add("dividends", security_id=security_id, ex_date=f"{year}-07-15", amount=1)
    for currency, start in (("EUR", 0.9), ("GBP", 0.8)):
        for day, spot in walk(start, 0.003).items():
            market.add("fx_rates", date=day, currency=currency, spot=spot, forward_1m=spot * 1.001)
    market.add("withholding_taxes", country="US", rate=0.3)
    market.add("corporate_events", security_id="GONE", date="2020-08-14", event_type="delisting")
    market.add("corporate_events", security_id="F", date="2021-11-08", event_type="split", ratio=2)
    market.add("dividends", security_id="G", ex_date="2021-11-10", amount=1.5)
    market.add("accepted_findings", check="price_jump", security_id="CAT", reason="The exchange confirmed it")
    # With two out of the parent, ten weights of at most 9.5% cannot add up, and November 2020 is skipped.
    for row in market.tables["parent_constituents"][-3:-1]:
        market.add("parent_constituents", **row | {"start_date": "2021-02-01"})
        row["end_date"] = "2020-09-01"
    _add_indexes(market)
    for day, level in walk(50, 0.004).items():
        if day.day != 4:
            market.add("external_levels", series_id="fund", date=day, level=level)
        if business_days(day, day.fromordinal(day.toordinal() + 3))[1].month != day.month:
            market.add("external_levels", series_id="monthly", date=day, level=level)
    return market


def _add_indexes(market):
    def index(index_id, **rules):
        market.add("index_definitions", index_id=index_id, parent_id="parent", **{"method": "rules"} | rules)

    index("skips", method="min_vol")
    market.add("min_vol_constraints", index_id="skips", max_weight=0.095, factor_band=9, max_turnover=0.3)
    index("calm", target_count=4, rank_by="volatility_1y", weighting="equal", review_months="2 5 8 11")
    market.add("index_screens", index_id="calm", screen_id="big", field="market_value", operator="above", value=95000)
    index("capped", issuer_cap=0.11, limit_tolerance=0)
    for number in range(97):
        index(f"top_{number}", target_count=2 + number % 9, rank_by=("market_value", "momentum_6m")[number % 2])
    market.add("parent_rules", parent_id="built", target_count=6)
    market.add("hedged_indexes", index_id="hedged", underlying_index_id="capped", home_currency="GBP")
    market.add("derived_indexes", index_id="target", underlying_id="calm", currency="GBP", volatility_target=0.05)
    market.add("derived_indexes", index_id="fund_2x", underlying_id="fund", leverage=2)
    for blend, series in (("mix", "fund"), ("slow_mix", "monthly")):
        market.add("blends", blend_id=blend, component_id="calm", weight=0.6)
        market.add("blends", blend_id=blend, component_id=series, weight=0.4)
