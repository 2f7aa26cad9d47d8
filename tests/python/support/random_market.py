"""Small seeded markets in which awkward events are common and fall on the same few days."""

from datetime import date
from math import exp
from random import Random

from support.market import Market, business_days
from support.plain_market import DAY, month_end, weekday

DAYS = business_days("2020-10-01", "2022-11-15")
REVIEWS = [date(2021, 5, 31), date(2021, 11, 30), date(2022, 5, 31)]
HOMES = [("US", "USD"), ("DE", "EUR"), ("GB", "GBX"), ("GB", "GBP"), ("JP", "JPY"), ("ZA", "ZAc")]
SPOTS = {"EUR": 0.9, "GBP": 0.75, "JPY": 110, "ZAR": 15}
INDEX_COLUMNS = ("index_id", "parent_id", "selection_buffer", "turnover_buffer", "issuer_cap")
INDEXES = [
    (("capped", "world", 0.5, 0.5, 0.15), {"target_count": 10}),
    (("broad", "world", 0.2, 0.25, 0.12), {"target_fraction": 0.75, "base_value": 100}),
    (("late", "world", 1, 1, 1), {"target_count": 6, "first_review_date": date(2021, 6, 1)}),
    (("whole", "half", 0, 0, 0.4), {"target_count": 99}),
]


def random_market(seed, *, events=True, days=DAYS):
    """Two parents, four indexes and three hedges, with three final reviews and a pro forma one."""
    writer = Writer(Random(seed), days)
    writer.rules()
    writer.rates()
    for security in writer.securities:
        writer.listing(security)
        writer.accounts(security)
    if events:
        writer.exits()
        writer.spin_offs()
        for security in writer.securities:
            writer.adjustments(security)
    writer.prices()
    writer.taxes()
    if events:
        writer.capital_repayments()
    return writer.market


class Writer:
    """Prices take no notice of events, so every factor shows in the levels."""

    def __init__(self, rng, days):
        self.rng, self.days, self.market = rng, days, Market()
        self.add = self.market.add
        self.securities = [f"S{number:02}" for number in range(36)]
        rng.shuffle(self.securities)
        # The stayers keep every cap feasible. The newcomers list late, most of them through a spin-off.
        self.stayers, self.newcomers = self.securities[:14], self.securities[28:]
        month_ends = sorted({month_end(day) for day in self.days[170:-15]})
        reviews = [day for day in month_ends if day.month in (5, 11)]
        self.busy_days = [*reviews, *rng.sample(month_ends, 3), *rng.sample(self.days[170:], 5), self.days[-1]]
        self.paths = {security: self.walk(rng.uniform(20, 200), 0.02) for security in self.securities}
        self.trading = {security: self.trading_days(security) for security in self.securities}
        self.exit_dates, self.keys = {}, set()

    def walk(self, start, volatility):
        return {day: (start := start * exp(self.rng.gauss(0, volatility))) for day in self.days}

    def day(self):
        """Mostly a busy day or one just before it, weekends included."""
        if self.rng.random() < 0.2:
            return self.days[0] + DAY * self.rng.randrange((self.days[-1] - self.days[0]).days)
        return self.rng.choice(self.busy_days) - DAY * self.rng.choice([0, 0, 0, 0, 1, 2, 3])

    def price(self, security, day):
        return self.paths[security][weekday(day)]

    def trading_days(self, security):
        days = {day for day in self.days if self.rng.random() > 0.02}
        if security in self.newcomers:
            days -= set(business_days(self.days[0], self.day()))
        for _ in range(self.rng.randrange(4)):
            day = self.day()
            days -= set(business_days(day - DAY * self.rng.randrange(45), day + DAY * self.rng.randrange(12)))
        return days | {self.days[0], self.days[-1]} if security in self.stayers[:7] else days

    def rules(self):
        for values, more in INDEXES:
            row = dict(zip(INDEX_COLUMNS, values, strict=True)) | {"first_review_date": date(2021, 1, 1)} | more
            self.add("index_definitions", **row)
        for underlying, home, ratio in [("capped", "USD", 1), ("broad", "EUR", 0.5), ("half", "GBP", 1)]:
            hedge = {"underlying_index_id": underlying, "home_currency": home, "hedge_ratio": ratio}
            self.add("hedged_indexes", index_id=f"{underlying}_hedged", **hedge)
        for country, rate in {"US": 0.15, "DE": 0.25, "GB": 0, "JP": 0.1}.items():
            self.add("withholding_taxes", country=country, rate=rate)

    def rates(self):
        for currency, start in SPOTS.items():
            forwards_from = {"ZAR": date.max, "GBP": self.day()}.get(currency, date.min)
            for day, spot in self.walk(start, 0.005).items():
                quoted = day >= forwards_from and self.rng.random() < 0.8
                forward = {"forward_1m": spot * self.rng.uniform(0.995, 1.005)} if quoted else {}
                if day == self.days[0] or self.rng.random() < 0.9:
                    self.add("fx_rates", date=day, currency=currency, spot=spot, **forward)
        for currency in [*SPOTS, "USD"]:
            for day in sorted({self.days[0], self.day(), self.day()}):
                self.add("short_rates", date=day, currency=currency, rate=self.rng.uniform(-0.01, 0.08))

    def listing(self, security):
        rng, place = self.rng, self.securities.index(security)
        country, currency = rng.choice(HOMES)
        row = {"security_id": security, "country": country, "currency": currency, "gics_sector": rng.choice([20, 40])}
        row["issuer_id"] = f"issuer{place % 3}" if place in (0, 1, 2, 15, 16, 17) else security
        self.add("securities", **row)
        if rng.random() < 0.2:
            self.add("securities", **row | {"country": "DE", "issuer_id": security, "valid_from": self.day()})

        first = self.day() if security in self.newcomers else self.days[0]
        for day in sorted({first, max(first, self.day()), max(first, self.day())}):
            floating = 0 if security not in self.stayers and rng.random() < 0.05 else rng.uniform(0.3, 1)
            count = rng.uniform(1e3, 1e4) * {"GBX": 100, "JPY": 100, "ZAc": 1000}.get(currency, 1)
            self.add("shares", security_id=security, date=day, shares=count, float_factor=floating)

        for parent in ("world", "half") if place % 2 else ("world",):
            edges = [self.days[0]]
            if security not in self.stayers:
                edges = sorted({self.days[0], *(self.day() for _ in range(rng.randrange(5)))})[
                    security in self.newcomers :
                ]
            for start, end in zip(edges[::2], [*edges[1::2], None], strict=False):
                until = {"end_date": end} if end else {}
                self.add("parent_constituents", parent_id=parent, security_id=security, start_date=start, **until)

    def accounts(self, security):
        uniform = self.rng.uniform
        for year in range(self.days[0].year - 4, 2023):
            period_end = date(year, self.rng.choice([3, 3, 6]), 30)
            self.add(
                "fundamentals",
                security_id=security,
                period_end=period_end,
                available_date=period_end + DAY * self.rng.randrange(10, 150),
                eps=uniform(-2, 10),
                book_value_per_share=uniform(10, 90),
                **{name: uniform(1e4, 1e5) for name in ("operating_cash_flow", "book_equity", "long_term_debt")},
                total_assets=uniform(2e5, 9e5),
            )
        for day in self.days[self.rng.randrange(40) :: 40]:
            self.add("estimates", security_id=security, date=day, forward_eps=uniform(0, 12))
        for day in sorted({self.day() for _ in range(5)}):
            self.add("dividends", security_id=security, ex_date=day, amount=uniform(0, 2))

    def event(self, security, day, event_type, **terms):
        if (key := (security, day, event_type, terms.get("related_security_id"))) not in self.keys:
            self.keys.add(key)
            self.add("corporate_events", security_id=security, date=day, event_type=event_type, **terms)

    def exits(self):
        rng = self.rng
        leavers = rng.sample(self.securities[14:], 12)
        self.exit_dates = {security: max(self.day(), self.day()) for security in leavers}
        for place, security in enumerate(leavers):
            day = self.exit_dates[security]
            last = rng.choice([{}, {"price": self.price(security, day) * 1.2}])
            if place % 4 == 0:
                self.event(security, day, "delisting", **rng.choice([last, {"price": 0}]))
            else:
                # Only a later leaver can be the acquirer, so there is no cycle.
                for acquirer in rng.sample(leavers[place + 1 :] + self.stayers[:6], rng.choice([1, 1, 2])):
                    ratio = {"ratio": rng.uniform(0.2, 2)} if rng.random() < 0.85 else {}
                    self.event(security, day, "merger", related_security_id=acquirer, **ratio, **last)
                    if acquirer in self.stayers and rng.random() < 0.4:
                        self.spin_off(acquirer, security, min(day, self.day()))
            if rng.random() < 0.8:
                self.trading[security] -= set(business_days(day + DAY, self.days[-1]))

    def spin_offs(self):
        # A child comes later in the list than its source, so there is no cycle.
        for child in [*self.newcomers, *self.rng.choices(self.securities[1:], k=16)]:
            day = self.day()
            source = self.rng.choice(self.securities[: self.securities.index(child)])
            self.spin_off(source, child, day)
            if (later := self.securities[self.securities.index(child) + 1 :]) and self.rng.random() < 0.4:
                self.spin_off(child, self.rng.choice(later), self.rng.choice([day, max(day, self.day())]))

    def spin_off(self, source, child, day):
        effective = min((close for close in self.trading[source] if close >= day), default=date.max)
        if effective > self.exit_dates.get(child, date.max):
            return
        traded = effective == day and day in self.trading[child]
        price = {} if traded and self.rng.random() < 0.5 else {"price": self.price(child, self.days[300])}
        self.event(source, day, "spin_off", related_security_id=child, ratio=self.rng.uniform(0.05, 0.5), **price)

    def adjustments(self, security):
        rng = self.rng
        for day in sorted({self.day() for _ in range(3)}):
            price = self.price(security, day)
            if rng.random() < 0.4:
                self.event(security, day, "split", ratio=rng.choice([2, 1.5, 1.05, 0.5]))
            if rng.random() < 0.4:
                self.event(security, day, "rights_issue", ratio=0.25, price=price * rng.uniform(0.5, 1.2))
            if rng.random() < 0.4:
                amount = price * rng.uniform(0.01, 0.12)
                self.add("dividends", security_id=security, ex_date=day, amount=amount, kind="special")
            if rng.random() < 0.15:
                self.add(
                    "tender_offers",
                    security_id=security,
                    ex_date=day,
                    offer_price=price * rng.uniform(0.9, 1.5),
                    sought_fraction=rng.uniform(0.05, 0.3),
                    non_participating_fraction=rng.uniform(0, 0.8),
                    proration=rng.uniform(0.1, 1),
                    results_date=day + DAY * rng.randrange(15),
                )

    def taxes(self):
        for row in self.market.tables["securities"]:
            if self.rng.random() < 0.3:
                row["tax_country"] = self.rng.choice(["US", "DE", "JE"])
        for row in self.market.tables["dividends"]:
            if self.rng.random() < 0.3:
                row["tax_rate"] = self.rng.choice([0, self.rng.random()])

    def capital_repayments(self):
        for security in self.rng.sample(self.securities, 18):
            day = self.day()
            amount = self.price(security, day) * self.rng.uniform(0.005, 0.08)
            self.add("dividends", security_id=security, ex_date=day, amount=amount, kind="capital_repayment")

    def prices(self):
        for security in self.securities:
            for day in sorted(self.trading[security]):
                close, luck = self.paths[security][day], self.rng.random() if day.weekday() == 0 else 1
                # Some Mondays have a Sunday close beside their own, and some in place of it.
                if luck < 0.2:
                    self.add("prices", security_id=security, date=day - DAY, close=close * 1.01)
                if luck > 0.1:
                    self.add("prices", security_id=security, date=day, close=close)
