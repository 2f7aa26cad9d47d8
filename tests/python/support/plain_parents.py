"""Size, liquidity and parents built by rule, in plain Python, to check the SQL against."""

from collections import defaultdict
from datetime import date
from functools import cache
from statistics import mean, median

from support.market import business_days
from support.plain_market import DAY, PlainMarket, last_of_month, latest, month_end, weekday

FLOORS = {
    "min_traded_value": "traded_value_3m",
    "min_traded_ratio": "traded_ratio_12m",
    "min_trading_frequency": "trading_frequency_3m",
    "min_float_factor": "float_factor",
    "min_months_listed": "months_listed",
}


def months_before(day, months):
    year, month = divmod(day.year * 12 + day.month - 1 - months, 12)
    first = date(year, month + 1, 1)
    return first.replace(day=min(day.day, last_of_month(first).day))


def significant(number):
    return float(f"{number:.9e}")


class PlainParents(PlainMarket):
    def __init__(self, market):
        super().__init__(market)
        self.volume = {}
        priced_exits = {
            (event["security_id"], event["date"])
            for event in self.of_type("merger", "delisting")
            if "price" in event and event["date"] == self.exit_date[event["security_id"]]
        }
        for row in self.tables["prices"]:
            key = row["security_id"], weekday(row["date"])
            if "volume" in row and (row["security_id"], row["date"]) not in priced_exits:
                self.volume[key] = self.volume.get(key, 0) + row["volume"]
        self.figure, self.own_selections = cache(self._figure), cache(self._own_selections)
        self.rules = {row["parent_id"]: row for row in self.tables["parent_rules"]}

    def _figure(self, descriptor, security, day):
        supplied = [
            row
            for row in self.tables["descriptor_values"]
            if (row["descriptor"], row["security_id"]) == (descriptor, security) and row["date"] >= day - 31 * DAY
        ]
        return row["value"] if (row := latest(supplied, day)) else getattr(self, descriptor)(security, day)

    def is_priced(self, security, day):
        return (security, day) in self.price and (day <= self.exit_date[security] or day <= max(self.closes[security]))

    def market_value(self, security, day):
        if self.is_priced(security, day) and self.float_shares(security, day):
            return self.float_shares(security, day) * self.usd_price(security, day)
        return None

    def issuer_value(self, security, day):
        issuer = self.traits(security, day)["issuer_id"]
        return sum(
            row["shares"] / self.rebased(other, weekday(row["date"]), day, ["split"]) * self.usd_price(other, day)
            for other in self.rows
            if self.traits(other, day)["issuer_id"] == issuer and (other, day) in self.price
            if day <= self.exit_date[other] and (row := latest(self.share_rows[other], day))
        )

    def float_factor(self, security, day):
        return (latest(self.share_rows[security], day) or {}).get("float_factor")

    def months_listed(self, security, day):
        return (day - min(self.closes[security])).days / 30.4375

    def traded(self, security, first, last):
        days = [day for day in business_days(first, last) if (security, day) in self.volume]
        return [self.volume[security, day] * self.usd_price(security, day) for day in days]

    def traded_value_3m(self, security, day):
        values = self.traded(security, months_before(day, 3) + DAY, day)
        return median(values) if len(values) >= 20 else None

    def trading_frequency_3m(self, security, day):
        days, country = business_days(months_before(day, 3) + DAY, day), self.traits(security, day)["country"]
        peers = [other for other in self.rows if self.traits(other, day)["country"] == country]
        counted = [
            each
            for each in days
            if any(self.volume.get((other, each)) for other in peers)
            and ((security, each) in self.volume or each not in self.closes[security])
        ]
        if counted and any((security, each) in self.volume for each in days):
            return sum(self.volume.get((security, each), 0) > 0 for each in days) / len(counted)
        return None

    def traded_ratio_12m(self, security, day):
        ratios = []
        for first in (months_before(day, back).replace(day=1) for back in range(12)):
            last = min(month_end(first), day)
            values = self.traded(security, first, last)
            has_close = any(first <= each <= last for each in self.closes[security])
            if (value := self.market_value(security, last)) and (values or not has_close):
                trades = [each for each in values if each]
                ratios.append(median(trades or [0]) * len(trades) / value)
        return 12 * mean(ratios) if len(ratios) >= 3 else None

    def is_listed(self, parent, security, day):
        return parent is None or any(
            weekday(row["start_date"]) <= day < (weekday(row["end_date"]) if "end_date" in row else date.max)
            for row in self.tables["parent_constituents"]
            if (row["parent_id"], row["security_id"]) == (parent, security)
        )

    def review_days(self, rule):
        """Each review date with its data date, up to the first that is yet to come."""
        months = [int(month) for month in rule["review_months"].split()]
        ends = sorted({month_end(day) for day in business_days(self.days[0], self.days[-1] + 62 * DAY)})
        due = [(end, month_end(months_before(end, 1))) for end in ends if end.month in months]
        final = [days for days in due if days[0] <= self.days[-1]]
        return final + [days for days in due[len(final) :][:1] if days[1] <= self.days[-1]]

    def candidates(self, rule, review, day, held):
        """Whether each is eligible."""
        found = {}
        for security in self.rows:
            age = min(((day - close).days for close in self.closes[security] if close <= day), default=999)
            if (
                age < (180 if security in held else 30)
                and self.traits(security, day)["country"] in rule.get("countries", "US DE GB JP ZA")
                and self.figure("market_value", security, day)
                and self.exit_date[security] > min(review, self.days[-1])
                and self.is_listed(rule.get("source_parent_id"), security, review)
            ):
                part = rule.get("member_relief", 1) if security in held else 1
                figures = {floor: self.figure(FLOORS[floor], security, day) for floor in FLOORS if floor in rule}
                found[security] = age >= 30 or all(
                    value is not None and round(value - part * rule[floor], 10) >= 0 for floor, value in figures.items()
                )
        return found

    def fill(self, rule, day, securities, held):
        """Each security's rank, and the round that takes it."""
        rank_by, units = rule.get("rank_by", "issuer_value"), defaultdict(list)
        for security in sorted(securities):
            units[self.traits(security, day)["issuer_id"] if rank_by == "issuer_value" else security].append(security)
        value = {tuple(own): sum(self.figure("market_value", each, day) for each in own) for own in units.values()}
        size = {own: max(self.figure(rank_by, each, day) for each in own) for own in value}
        order = sorted(value, key=lambda own: (-significant(size[own]), -significant(value[own]), own))
        counts = {own: value[own] / sum(value.values()) if "target_coverage" in rule else 1 for own in order}
        target = rule.get("target_coverage") or min(rule.get("target_count", len(order)), len(order))
        place = {own: sum(counts[other] for other in order[: rank + 1]) for rank, own in enumerate(order)}
        rounds = {
            "priority": lambda own: round(place[own] - rule.get("entry_limit", 1) * target, 10) <= 0,
            "buffer": lambda own: held & set(own) and round(place[own] - rule.get("exit_limit", 1) * target, 10) <= 0,
            "fill": lambda own: True,
        }
        taken = {}
        for name, may_take in rounds.items():
            for own in order:
                if own not in taken and may_take(own) and round(sum(map(counts.get, taken)) - target, 10) < 0:
                    taken[own] = name
        return {each: (rank + 1, taken.get(own)) for rank, own in enumerate(order) for each in own}

    def _own_selections(self, parent):
        """By review date and candidate: its rank and its round, each of which can be None."""
        rule, reviews, selected, previous = self.rules[parent], {}, set(), None
        for review, day in self.review_days(rule):
            since = business_days(previous or review, review)
            source = rule.get("source_parent_id")
            held = {each for each in selected if all(self.is_listed(source, each, close) for close in since)}
            candidates, groups = self.candidates(rule, review, day, held), defaultdict(list)
            for security in filter(candidates.get, candidates):
                by_country = rule.get("select_within") == "country"
                groups[by_country and self.traits(security, day)["country"]].append(security)
            if groups or reviews:
                reviews[review] = dict.fromkeys(candidates, (None, None))
                for securities in groups.values():
                    reviews[review] |= self.fill(rule, day, securities, held)
                selected, previous = {each for each, (_, why) in reviews[review].items() if why}, review
        return reviews

    def selected_on(self, parent, day):
        reviews = self.own_selections(parent) if parent else {}
        if not (review := max((own for own in reviews if own <= day), default=None)):
            return set()
        source, since = self.rules[parent].get("source_parent_id"), business_days(review, day)
        selected = {each for each, (_, why) in reviews[review].items() if why}
        return {each for each in selected if all(self.is_listed(source, each, close) for close in since)}

    def members_on(self, parent, day):
        listed = self.selected_on(parent, day) - self.selected_on(self.rules[parent].get("less_parent_id"), day)
        return {each for each in listed if day < self.exit_date[each] and self.float_shares(each, day)}
