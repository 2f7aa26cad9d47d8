"""The rules for prices, adjustment factors and parent membership, in plain Python, to check the SQL against."""

from collections import defaultdict
from datetime import date, timedelta
from math import prod

from support.market import business_days

MINOR_UNITS = {"GBX": "GBP", "ZAc": "ZAR"}
SHARE_EVENTS = ("split", "rights_issue")
EXITS = ("merger", "delisting")
DAY = timedelta(1)


def weekday(day):
    """The day, or for a weekend the next Monday."""
    return day + DAY * {5: 2, 6: 1}.get(day.weekday(), 0)


def shifted(day, count):
    """The business day `count` business days away."""
    for _ in range(abs(count)):
        day = weekday(day + DAY) if count > 0 else day - DAY * (3 if day.weekday() == 0 else 1)
    return day


def last_of_month(day):
    return (day.replace(day=28) + 4 * DAY).replace(day=1) - DAY


def month_end(day):
    """The last business day of the month."""
    last = last_of_month(day)
    return last - DAY * max(last.weekday() - 4, 0)


def grouped(rows, column):
    groups = defaultdict(list)
    for row in rows:
        groups[row[column]].append(row)
    return groups


def latest(rows, day, column="date"):
    return max((row for row in rows if row[column] <= day), key=lambda row: row[column], default=None)


class PlainMarket:
    """Reads a Market whose dates are `date` objects. Tender offers follow the default rule."""

    def __init__(self, market):
        self.tables = tables = market.tables
        dates = [row["date"] for row in tables["prices"]]
        self.days = business_days(weekday(min(dates)), weekday(max(dates)))
        self.rows = grouped([{"valid_from": date.min} | row for row in tables["securities"]], "security_id")
        self.share_rows = grouped(tables["shares"], "security_id")
        self.events = [
            row | {"date": weekday(row["date"]), "ex_date": row["date"]} for row in tables["corporate_events"]
        ]
        self.spot = self._carried("fx_rates", "spot") | {("USD", day): 1 for day in self.days}
        self.forward = self._carried("fx_rates", "forward_1m") | {("USD", day): 1 for day in self.days}
        self.forward_day = self._carried("fx_rates", "forward_1m", lambda row: weekday(row["date"]))
        self.forward_ratio = self._carried("fx_rates", "forward_1m", lambda row: row["forward_1m"] / row["spot"])
        self.short_rate = self._carried("short_rates", "rate")
        self.exit_date = defaultdict(lambda: date.max)
        for event in self.of_type(*EXITS):
            self.exit_date[event["security_id"]] = min(self.exit_date[event["security_id"]], event["date"])
        self._read_prices()
        self._read_adjustments()

    def of_type(self, *types):
        return [event for event in self.events if event["event_type"] in types]

    def _carried(self, table, column, value=None):
        rows = [row for row in self.tables[table] if column in row]
        quotes = sorted((row["date"], row["currency"], value(row) if value else row[column]) for row in rows)
        carried, last = {}, {}
        for day in self.days:
            while quotes and quotes[0][0] <= day:
                _, currency, last[currency] = quotes.pop(0)
            carried |= {(currency, day): value for currency, value in last.items()}
        return carried

    def _read_prices(self):
        self.closes = defaultdict(dict)
        for row in sorted(self.tables["prices"], key=lambda row: row["date"]):
            self.closes[row["security_id"]][weekday(row["date"])] = row["close"]
        for event in self.of_type(*EXITS):
            if "price" in event and event["date"] == self.exit_date[event["security_id"]] <= self.days[-1]:
                self.closes[event["security_id"]][event["date"]] = event["price"]

        waiting = [event for event in self.of_type("spin_off") if "price" in event]
        self.price, last = {}, {}
        for day in self.days:
            while due := [event for event in waiting if self.takes_effect(event["security_id"], event["date"]) == day]:
                for event in due:
                    self.closes[event["related_security_id"]].setdefault(day, event["price"])
                    waiting.remove(event)
            last |= {security: closes[day] for security, closes in self.closes.items() if day in closes}
            self.price |= {(security, day): price for security, price in last.items()}

    def takes_effect(self, security, ex_date):
        """The first close on or after a date, or else never."""
        if ex_date in self.closes[security]:
            return ex_date
        return min((day for day in self.closes[security] if day >= ex_date), default=date.max)

    def _read_adjustments(self):
        # By security and day: factors by event type, then cash for each share held the day before.
        self.share_factors, self.own_pafs = defaultdict(dict), defaultdict(dict)
        self.distributions = defaultdict(lambda: defaultdict(float))
        self.cash_dividend, self.tax = defaultdict(float), defaultdict(float)
        self.share_events, self.spin_offs = defaultdict(list), defaultdict(list)
        self._read_entitlements()

        for event in self.of_type(*SHARE_EVENTS):
            security, kind, ex_date = event["security_id"], event["event_type"], event["ex_date"]
            day = self.takes_effect(security, event["date"])
            paf = factor = event["ratio"]
            if kind == "rights_issue":
                worth = day < date.max and self.ex_price(security, ex_date)
                paf = 1 + event["ratio"] * (max(0, 1 - event["price"] / worth) if worth else 0)
                factor = 1 + (paf - 1) / self.entitlements[security][ex_date].get("split", 1)
            self.share_events[security].append((kind, ex_date, day, factor))
            if day < date.max:
                self.share_factors[security, day][kind] = self.share_factors[security, day].get(kind, 1) * factor
                self.own_pafs[security, day][kind] = self.own_pafs[security, day].get(kind, 1) * paf

        for event in self.of_type("spin_off"):
            security, child = event["security_id"], event["related_security_id"]
            if (day := self.takes_effect(security, event["date"])) < date.max:
                ratio = self._delivered(event, day) * self.shares_left(security, event["ex_date"])
                worth = ratio * self.usd_price(child, day) * self.per_usd(security, day)
                self.distributions[security, day]["spin_off"] += worth
                self.spin_offs[day].append((security, child, ratio))

        for row in self.tables["dividends"]:
            security = row["security_id"]
            if (day := self.takes_effect(security, weekday(row["ex_date"]))) < date.max:
                amount = row["amount"] * self.shares_left(security, row["ex_date"])
                before = self.price.get((security, shifted(day, -1)))
                if row.get("kind") == "capital_repayment":
                    self.distributions[security, day]["capital_repayment"] += amount
                    continue
                self.tax[security, day] += amount * row.get("tax_rate", self.tax_rate(security, day))
                if row.get("kind") == "special" and before and amount >= 0.05 * before:
                    self.distributions[security, day]["special_dividend"] += amount
                else:
                    self.cash_dividend[security, day] += amount

        for offer in self.tables["tender_offers"]:
            self._read_offer(offer)

    def _delivered(self, spin_off, day):
        """Its ratio, after the child's splits while the source was suspended."""
        splits = (event for event in self.of_type("split") if event["security_id"] == spin_off["related_security_id"])
        return spin_off["ratio"] * prod(e["ratio"] for e in splits if spin_off["ex_date"] < e["ex_date"] <= day)

    def _first_worth(self, spin_off):
        """At the child's first close, and the FX of the ex-date."""
        source, child, day = spin_off["security_id"], spin_off["related_security_id"], spin_off["date"]
        closes = [(r["date"], r["close"]) for r in self.tables["prices"] if r["security_id"] == child]
        _, close = min((own for own in closes if weekday(own[0]) >= day), default=(None, spin_off.get("price", 0)))
        return spin_off["ratio"] * close / self.per_usd(child, day) * self.per_usd(source, day)

    def _read_entitlements(self):
        """What one share gets on each ex-date."""
        self.entitlements = defaultdict(lambda: defaultdict(lambda: defaultdict(float)))
        for event in self.of_type(*SHARE_EVENTS, "spin_off"):
            security = event["security_id"]
            gets, day = self.entitlements[security][event["ex_date"]], self.takes_effect(security, event["date"])
            if event["event_type"] == "split":
                gets["split"] = event["ratio"]
            elif event["event_type"] == "rights_issue":
                gets["rights"], gets["rights_price"] = event["ratio"], event["price"]
            elif day < date.max:
                child = event["related_security_id"]
                worth = self._delivered(event, day) * self.usd_price(child, day) * self.per_usd(security, day)
                gets["paid"] += worth
                gets["drift"] += worth - self._first_worth(event)
        for row in self.tables["dividends"]:
            self.entitlements[row["security_id"]][row["ex_date"]]["paid"] += row["amount"]
        for offer in self.tables["tender_offers"]:
            gets = self.entitlements[offer["security_id"]][offer["ex_date"]]
            gets["sold"] = self._entitlement(offer)
            gets["bid"] = gets["sold"] * offer["offer_price"]
            gets["paid"] += gets["bid"]

    def _meeting(self, security, ex_date):
        """The ex-dates that take effect on the same day as this one, with what they give, in order."""
        day = self.takes_effect(security, weekday(ex_date))
        dated = sorted(self.entitlements[security].items())
        return [(other, gets) for other, gets in dated if self.takes_effect(security, weekday(other)) == day]

    def ex_price(self, security, ex_date):
        """What a share is worth after an ex-date: the close, with what later ex-dates of that day hand out."""
        price = self.price[security, self.takes_effect(security, weekday(ex_date))]
        for other, gets in reversed(self._meeting(security, ex_date)):
            if other > ex_date:
                rights = gets["rights"] * max(price - gets["rights_price"], 0)
                price = (gets.get("split", 1) - gets["sold"]) * price + gets["paid"] + rights
        return price

    def shares_left(self, security, ex_date):
        """What a share held the day before an event takes effect has become by its ex-date."""
        day = self.takes_effect(security, weekday(ex_date))
        return self.rebased(security, ex_date - DAY, day - DAY, SHARE_EVENTS)

    def _entitlement(self, offer):
        security, ex_date = offer["security_id"], offer["ex_date"]
        day = self.takes_effect(security, weekday(ex_date))
        before = day < date.max and self.price.get((security, shifted(day, -1)))
        price = before
        for other, gets in self._meeting(security, ex_date) if before else ():
            if other < ex_date:
                rights = gets["rights"] * (gets["rights_price"] < before)
                paid = gets["paid"] - gets["drift"] - gets["bid"] - rights * gets["rights_price"]
                price = (price - paid) / (gets.get("split", 1) + rights)
        if not before or not 0 < price < offer["offer_price"]:
            return 0
        return min(1, offer["sought_fraction"] / (1 - offer["non_participating_fraction"]))

    def _read_offer(self, offer):
        security, ex_date = offer["security_id"], offer["ex_date"]
        if not (entitlement := self._entitlement(offer)) or not (worth := self.ex_price(security, ex_date)):
            return
        day, due = self.takes_effect(security, weekday(ex_date)), shifted(weekday(offer["results_date"]), 2)
        first, final = (1 + s * (offer["offer_price"] / worth - 1) for s in (entitlement, offer["proration"]))
        self.distributions[security, day]["tender_offer"] += worth * (first - 1) * self.shares_left(security, ex_date)
        if (later := self.takes_effect(security, due)) < date.max:
            rest = self.ex_price(security, due) * (final / first - 1) * self.shares_left(security, due)
            self.distributions[security, later]["tender_offer_result"] += rest

    def rebased(self, security, dated, day, kinds):
        """What moves a per-share figure from the basis of its own date to that of a day."""
        events = [event for event in self.share_events[security] if event[0] in kinds]
        reflected = prod(paf for _, ex_date, _, paf in events if ex_date <= dated)
        return reflected / prod(paf for _, _, effective, paf in events if effective <= day)

    def pafs(self):
        factors = {(*key, kind): paf for key, kinds in self.own_pafs.items() for kind, paf in kinds.items()}
        for key, kinds in self.distributions.items():
            factors |= {(*key, kind): 1 + amount / self.price[key] for kind, amount in kinds.items() if self.price[key]}
        return factors

    def adjustments(self, security, day):
        return [*self.share_factors.get((security, day), ()), *self.distributions.get((security, day), ())]

    def share_factor(self, security, day):
        return prod(self.share_factors.get((security, day), {}).values())

    def proceeds(self, security, day, return_type):
        """What a share held the day before is worth at the close, in the unit that it is quoted in."""
        key = security, day
        value = self.price[key] * self.share_factor(*key) + sum(self.distributions.get(key, {}).values())
        if return_type == "price":
            return value
        return value + self.cash_dividend.get(key, 0) - (self.tax.get(key, 0) if return_type == "net" else 0)

    def tax_rate(self, security, day):
        traits = self.traits(security, day)
        country = traits.get("tax_country", traits["country"])
        return next((row["rate"] for row in self.tables["withholding_taxes"] if row["country"] == country), 0)

    def traits(self, security, day):
        return {"issuer_id": security} | latest(self.rows[security], day, "valid_from")

    def currency(self, security):
        unit = self.rows[security][0]["currency"]
        return MINOR_UNITS.get(unit, unit)

    def per_usd(self, security, day):
        units = 100 if self.rows[security][0]["currency"] in MINOR_UNITS else 1
        return units * self.spot[self.currency(security), day]

    def usd_price(self, security, day):
        return self.price[security, day] / self.per_usd(security, day)

    def float_shares(self, security, day):
        if row := latest(self.share_rows[security], day):
            return (
                row["shares"]
                * row.get("float_factor", 1)
                / self.rebased(security, weekday(row["date"]), day, ["split"])
            )
        return 0

    def members(self, parent, day, listed_on=None):
        """Float shares by member, after a close. A pro forma review reads the parent's rows at a later date."""
        listed = {
            row["security_id"]
            for row in self.tables["parent_constituents"]
            if row["parent_id"] == parent and row["start_date"] <= (listed_on or day) < row.get("end_date", date.max)
        }
        trading = [security for security in listed if (security, day) in self.price and day < self.exit_date[security]]
        return {security: shares for security in sorted(trading) if (shares := self.float_shares(security, day))}
