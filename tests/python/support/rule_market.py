"""A market with enough in it for every kind of rule to matter. Tests add the indexes."""

import random

from support.market import Market, business_days

DAYS = business_days("2020-03-02", "2021-12-15")
COUNT = 60
SECTORS = (10, 20, 35, 40, 45)
HOMES = {"US": "USD", "GB": "GBX", "DE": "EUR", "FR": "EUR"}
BUSINESSES = ("coal", "tobacco", "software", None)


def rule_market(seed=0):
    """Every tenth security is a second share class of the one before."""
    rng, market = random.Random(seed), Market()
    for number in range(COUNT):
        name, country = f"S{number:02}", rng.choice(list(HOMES))
        price, volatility, closes = rng.uniform(20, 200), rng.uniform(0.005, 0.03), {}
        for day in DAYS:
            price *= 1 + rng.gauss(0, volatility)
            closes[day] = round(price, 4)
        traits = {"country": country, "currency": HOMES[country], "gics_sector": rng.choice(SECTORS)}
        shares = round(rng.lognormvariate(12, 1.1)) * (100 if country == "GB" else 1)
        market.security(name, closes, shares=shares, issuer_id=f"I{number - (number % 10 == 9):02}", **traits)
        for period_end in ("2020-09-30", "2021-03-31", "2021-06-30"):
            figures = {"eps": rng.uniform(-1, 9), "book_value_per_share": rng.uniform(10, 90)}
            market.add("fundamentals", security_id=name, period_end=period_end, **figures)
        if number % 4:
            market.add("dividends", security_id=name, ex_date="2021-01-15", amount=rng.uniform(0.1, 2))
        if business := rng.choice(BUSINESSES):
            market.add("security_attributes", security_id=name, attribute="business", value=business)
        for descriptor in ("esg_score", "carbon"):
            if rng.random() < 0.9:
                row = {"date": "2021-01-29", "descriptor": descriptor, "value": round(rng.uniform(1, 10), 2)}
                market.add("descriptor_values", security_id=name, **row)
    market.add("descriptors", descriptor="carbon", name="Carbon intensity", sign=-1, max_age_days=400)
    for day in DAYS[::5]:
        for currency, spot in (("GBP", 0.75), ("EUR", 0.85)):
            market.add("fx_rates", date=day, currency=currency, spot=spot * (1 + rng.gauss(0, 0.01)))
    return market


def define(market, index_id, **settings):
    return market.add("index_definitions", index_id=index_id, **{"parent_id": "parent"} | settings)
