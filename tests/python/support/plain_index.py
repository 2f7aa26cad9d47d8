"""Reviews, holdings, levels and the hedge, day by day in plain Python, to check the SQL against."""

from collections import defaultdict
from datetime import date
from fractions import Fraction
from graphlib import TopologicalSorter
from itertools import pairwise
from math import floor

from support.plain_market import EXITS, SHARE_EVENTS, last_of_month, month_end, shifted

RETURN_TYPES = ("price", "gross", "net")


def scaled(values):
    total = sum(values.values())
    return {key: value / total if total else 0 for key, value in values.items()}


def select(ranks, current, count, buffer):
    """The reason for each selected security."""
    buffer = Fraction(str(buffer))
    by_rank = sorted(ranks, key=ranks.get)
    steps = {
        "priority": [s for s in by_rank if ranks[s] <= floor(count * (1 - buffer))],
        "buffer": [s for s in by_rank if s in current and ranks[s] <= floor(count * (1 + buffer))],
        "fill": by_rank,
    }
    selection = {}
    for reason, securities in steps.items():
        for security in securities:
            if len(selection) < count:
                selection.setdefault(security, reason)
    return selection


def cap(weights, issuers, limit):
    """Passes the excess on, again and again, until no issuer is above the limit."""
    start = defaultdict(float)
    for security, weight in weights.items():
        start[issuers[security]] += weight
    totals, full = dict(start), set()
    while over := {issuer for issuer, total in totals.items() if total > limit + 1e-14}:
        excess = sum(totals[issuer] - limit for issuer in over)
        full |= over
        shares = scaled({issuer: total for issuer, total in totals.items() if issuer not in full})
        totals = {issuer: limit if issuer in full else totals[issuer] + excess * shares[issuer] for issuer in totals}
    return {s: weight and weight * totals[issuers[s]] / start[issuers[s]] for s, weight in weights.items()}


def after_events(market, held, day, dropped, ended=None):
    """The shares held after a close, and what happened, as (security, cause, related security).

    `ended` is filled with the shares of the securities that merge or delist.
    """
    shares = {security: count * market.share_factor(security, day) for security, count in held.items()}
    log = {(s, cause, None) for s in held for cause in market.adjustments(s, day) if cause != "spin_off"}

    for source, child, ratio in market.spin_offs[day]:
        if source in held:
            shares[child] = shares.get(child, 0) + held[source] * ratio
            log |= {(source, "spin_off", child), (child, "spun_off", source)}

    leaving = {security for security in shares if market.exit_date[security] == day}
    exits = [e for e in market.of_type(*EXITS) if e["security_id"] in leaving and e["date"] == day] if leaving else []
    # An acquirer that is itself bought on the same day first gains its target's shares.
    targets = {s: [e["security_id"] for e in exits if e.get("related_security_id") == s] for s in leaving}
    for security in TopologicalSorter(targets).static_order():
        count = shares.pop(security)
        if ended is not None:
            ended[security] = count
        for event in (event for event in exits if event["security_id"] == security):
            acquirer = event.get("related_security_id")
            log.add((security, event["event_type"], acquirer))
            if "ratio" in event and acquirer in shares:
                # The ratio is in shares as they are that day, which a suspended price may not yet show.
                given, received = (market.rebased(s, day, day, SHARE_EVENTS) for s in (security, acquirer))
                shares[acquirer] += count * event["ratio"] * given / received
                log.add((acquirer, "acquisition", security))

    log |= {(security, "parent_deletion", None) for security in dropped & shares.keys()}
    return {security: count for security, count in shares.items() if security not in dropped}, log


def weights_of(market, shares, day):
    return scaled({security: count * market.usd_price(security, day) for security, count in shares.items()})


def parent_holdings(market, parent):
    """Float shares by day, from the parent's first day."""
    members = {day: market.members(parent, day) for day in market.days}
    first = min(day for day in members if members[day])
    return {day: shares for day, shares in members.items() if day >= first}


class PlainIndex:
    """A multi-factor index with a first_review_date. `ranks` and `scores` go by review date, then security."""

    def __init__(self, market, definition, ranks, scores):
        self.market, self.definition, self.ranks, self.scores = market, definition, ranks, scores
        self.holdings, self.constraint_factors = {}, {}
        self.reviews, self.constituents, self.changes, self.events = {}, {}, {}, {}
        self.held, self.uncapped, self.factors = {}, {}, {}

        members = {}
        for day in market.days:
            before, members = members, market.members(definition["parent_id"], day)
            self._carry(day, before.keys() - members.keys())
            if day == month_end(day) and day.month in (5, 11):
                self._review(day, day)
            if self.reviews:
                self.holdings[day], self.constraint_factors[day] = self.held, self.factors

        last = market.days[-1]
        for month in (5, 11):
            data_date, review_date = (month_end(date(last.year, number, 1)) for number in (month - 1, month))
            if data_date <= last < review_date:
                self._review(review_date, last)

    def _carry(self, day, dropped):
        market, before = self.market, self.held
        self.held, log = after_events(market, before, day, dropped)
        self.uncapped, _ = after_events(market, self.uncapped, day, dropped)

        # A security that two constituents spin off at once may take the constraint factor of either.
        inherited = defaultdict(set)
        for security, cause, source in log:
            if cause == "spun_off":
                inherited[security] |= self.factors[source]
        self.factors = {security: self.factors.get(security, inherited[security]) for security in self.held}

        old = scaled({s: q * market.proceeds(s, day, "price") / market.per_usd(s, day) for s, q in before.items()})
        new = weights_of(market, self.held, day)
        for security, cause, related in log:
            self.events[day, security, cause, related] = tuple(
                values.get(security, 0) for values in (before, self.held, old, new)
            )

    def _review(self, review_date, day):
        market, rules = self.market, self.definition
        members = market.members(rules["parent_id"], day, listed_on=review_date)
        if review_date < rules["first_review_date"] or not members:
            return
        is_first = not self.reviews
        count = rules.get("target_count") or floor(Fraction(str(rules["target_fraction"])) * len(members) + 0.5)
        count = min(max(count, 1), len(members))
        selection = select(self.ranks[review_date], self.held, count, rules["selection_buffer"])

        parent = weights_of(market, members, day)
        target = scaled({security: parent[security] * self.scores[review_date][security] for security in selection})
        current = defaultdict(float, weights_of(market, self.uncapped, day))
        moved = {s: current[s] + (target[s] - current[s]) * (1 - rules["turnover_buffer"]) for s in selection}
        buffered = scaled(moved) if any(moved.values()) and not is_first else target
        issuers = {security: market.traits(security, day)["issuer_id"] for security in selection}
        final = cap(buffered, issuers, rules["issuer_cap"])
        for s, reason in selection.items():
            steps = parent[s], target[s], current[s], buffered[s], final[s], final[s] / parent[s]
            self.constituents[review_date, s] = (issuers[s], reason, *steps)

        before = weights_of(market, self.held, day)
        changes = {
            s: (
                "addition" if s not in before else "reweight" if s in final else "deletion",
                before.get(s, 0),
                final.get(s, 0),
            )
            for s in before | final
        }
        self.changes |= {(review_date, security): change for security, change in changes.items()}
        self.reviews[review_date] = (
            "final" if review_date == day else "pro_forma",
            len(members),
            count,
            len(final.keys() - before.keys()),
            len(before.keys() - final.keys()),
            None if is_first else sum(abs(new - old) for _, old, new in changes.values()) / 2,
        )

        self.held = {s: members[s] * final[s] / parent[s] for s in selection}
        self.uncapped = {s: buffered[s] / market.usd_price(s, day) for s in selection}
        self.factors = {s: {final[s] / parent[s]} for s in selection}


def levels(market, holdings, base_value, return_type, currency):
    """Levels by day, in USD or LOCAL. An index that holds nothing stands still."""
    days = list(holdings)
    series = {days[0]: base_value}
    for before, day in pairwise(days):
        held, fx_day = holdings[before].items(), before if currency == "LOCAL" else day
        start = sum(count * market.usd_price(security, before) for security, count in held)
        end = sum(count * market.proceeds(s, day, return_type) / market.per_usd(s, fx_day) for s, count in held)
        series[day] = series[before] * (end / start if start else 1)
    return series


def hedged_levels(market, holdings, usd_levels, home, ratio):
    def spot(currency, day):
        return market.spot[currency, day] / market.spot[home, day]

    def forward(currency, day, max_age=25):
        if currency == home:
            return 1
        keys = [(each, day) for each in (currency, home)]
        if all(key[0] == "USD" or market.forward_day.get(key, date.min) >= shifted(day, -max_age) for key in keys):
            return market.forward[keys[0]] / market.forward[keys[1]]
        if all(key in market.short_rate for key in keys):
            abroad, at_home = (1 + market.short_rate[key] / 12 for key in keys)
        else:
            abroad, at_home = (1 if key[0] == "USD" else market.forward_ratio[key] for key in keys)
        return spot(currency, day) * abroad / at_home

    def currency_weights(m1, m2):
        values = defaultdict(float)
        for security, count in holdings[m1].items():
            price = market.price[security, m1]
            if m2 < m1 and (security, m2) in market.price:
                price = market.price[security, m2] / market.share_factor(security, m1)
            values[market.currency(security)] += count * price / market.per_usd(security, m2)
        return scaled(values)

    unhedged = {day: level * market.spot[home, day] for day, level in usd_levels.items()}
    base, *days = unhedged
    hedged = {base: 1000}
    for day in days:
        if (before := shifted(day, -1)) in (base, month_end(before)):
            m1, m2 = before, max(shifted(before, -1), base)
            weights = currency_weights(m1, m2)
        gain = 0
        for currency, weight in weights.items():
            part_left = (month_end(day) - day).days / last_of_month(day).day
            odd = spot(currency, day) + (forward(currency, day) - spot(currency, day)) * part_left
            gain += weight * spot(currency, m2) * (1 / forward(currency, m1, max_age=5) - 1 / odd)
        hedged[day] = hedged[m1] * (unhedged[day] / unhedged[m1] + ratio * hedged[m2] / hedged[m1] * gain)
    return hedged
