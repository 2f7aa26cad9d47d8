"""`indexbook compare`: two indexes, or one in two releases, over the period that they share."""

import re
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import pairwise
from math import sqrt
from statistics import stdev
from typing import Any

from indexbook.common.business_days import is_business_day
from indexbook.common.database import column, literal
from indexbook.common.errors import Refusal, shown
from indexbook.common.terminal import captured, percent, say, table
from indexbook.results.lookup import unknown_index
from indexbook.results.release import Release

RETURN_TYPES = ("price", "gross", "net")
LARGEST_DIFFERENCES = 10
DAYS_A_YEAR = 365.25
# From one year's last business day to the next can be as little as 52 weeks.
SHORTEST_YEAR = 364
FEWEST_DAILY_RETURNS = 200
# A parent has its holdings for the last day only.
HOLDINGS = "(from index_holdings union all by name select * rename (parent_id as index_id) from parent_weights)"


@dataclass(frozen=True)
class Side:
    release: Release
    index_id: str
    label: str

    def holder(self) -> str:
        found = self.release.rows("select underlying_index_id from indexes where index_id = ?", self.index_id)
        return str((found and found[0]["underlying_index_id"]) or self.index_id)


@dataclass(frozen=True)
class Performance:
    currency: str
    total_return: float
    # None for less than a year, as is annual_turnover.
    annualized_return: float | None
    volatility: float | None
    annual_turnover: float | None


@dataclass(frozen=True, repr=False)
class Comparison:
    labels: tuple[str, str]
    return_type: str
    # By rule, its value on each side.
    rules: dict[str, tuple[str | None, str | None]]
    # These are None where the two have no period in common.
    start_date: date | None
    end_date: date | None
    performance: tuple[Performance, Performance] | None
    tracking_error: float | None
    # These are None, or empty, unless both have holdings on one day.
    holdings_date: date | None
    counts: tuple[int, int]
    common_names: int
    weight_overlap: float | None
    # Id, name and the two weights of every security that either holds, the largest difference first.
    weights: list[tuple[str, str, float, float]]
    # How many returns a year the volatilities and the tracking error rest on.
    returns_a_year: float | None = None

    def __repr__(self) -> str:
        with captured() as text:
            self.print()
        return text.getvalue()

    def print(self) -> None:
        heads = [f">{label}" for label in self.labels]
        say(f"{self.labels[0]} against {self.labels[1]}", "bold")
        say("\nRules that differ" if self.rules else "\nNo rule differs, or one side has no rules to compare.", "bold")
        if self.rules:
            table(
                ["Rule", *self.labels], [(rule, *(v or "not set" for v in pair)) for rule, pair in self.rules.items()]
            )
        if self.performance:
            say(f"\n{self.return_type.capitalize()} returns, both from {self.start_date} to {self.end_date}", "bold")
            names = ("total_return", "annualized_return", "volatility", "annual_turnover")
            rows = [
                (n.replace("_", " ").capitalize(), *(percent(getattr(p, n)) for p in self.performance)) for n in names
            ]
            table(
                ["", *heads], [("Currency", *(p.currency for p in self.performance)), *(r for r in rows if any(r[1:]))]
            )
            say(f"Tracking error between them: {percent(self.tracking_error) or 'too few days'}")
            if self.returns_a_year and self.returns_a_year < FEWEST_DAILY_RETURNS:
                say(f"One of them is not daily, so risk is measured from {self.returns_a_year:.0f} returns a year.")
        else:
            say("\nThey have no period in common.", "bold")
        if self.holdings_date:
            say(f"\nHoldings on {self.holdings_date}", "bold")
            say(f"{self.common_names:,} names in common, of {self.counts[0]:,} and {self.counts[1]:,}.")
            say(f"Overlap in weight: {percent(self.weight_overlap)}")
            largest = [row for row in self.weights[:LARGEST_DIFFERENCES] if abs(row[2] - row[3]) > 1e-10]
            if largest:
                rows = [(id_, name, percent(a), percent(b), f"{a - b:+.2%}") for id_, name, a, b in largest]
                table(["Security", "Name", *heads, ">Difference"], rows)


def levels_query(release: Release, index_id: str, return_type: str, currency: str | None) -> tuple[str, str]:
    """A query for `date` and `level`, and their currency."""
    if return_type not in RETURN_TYPES:
        raise Refusal(f"The return type {shown(return_type)} must be one of {', '.join(RETURN_TYPES)}.")
    own, kind, known = literal(index_id), f"return_type = {literal(return_type)}", []
    base = literal(release.base_currency)
    for listing, key, rows in [
        ("indexes", "index_id", f"index_levels where index_id = {own} and {kind}"),
        (
            "blend_levels",
            "blend_id",
            f"(select *, {base} as currency from blend_levels) where blend_id = {own} and {kind}",
        ),
        (
            "external_series",
            "series_id",
            f"(select *, {base} as currency from external_series) where series_id = {own}",
        ),
    ]:
        ids = column(release.db, f"select distinct {key} from {listing} order by 1") if release.has(listing) else []
        known += ids
        if index_id in ids:
            home = column(release.db, f"select currency from indexes where index_id = {own}") or [release.base_currency]
            has = column(release.db, f"select distinct currency from {rows} order by 1")
            if (currency := currency or home[0]) not in (has or home):
                raise Refusal(f"{index_id} has no levels in {shown(currency)}, only in {', '.join(has or home)}.")
            return f"select date, level from {rows} and currency = {literal(currency)} order by date", currency
    raise unknown_index(index_id, known)


def compare(first: Side, second: Side, return_type: str) -> Comparison:
    sides = first, second
    queries = [levels_query(side.release, side.index_id, return_type, None) for side in sides]
    levels = [dict(side.release.db.execute(query).fetchall()) for side, (query, _) in zip(sides, queries, strict=True)]
    days = sorted(day for day in levels[0].keys() & levels[1].keys() if levels[0][day] > 0 < levels[1][day])
    performance, tracking_error, a_year = None, None, None
    if len(days) > 1:
        carried = _carried_days(first) | _carried_days(second)
        steps = list(pairwise(day for day in days if day not in carried))
        # A series with holidays, or one point a month, has fewer returns in a year.
        spanned = sum(is_business_day(start + timedelta(n)) for start, end in steps for n in range((end - start).days))
        a_year = first.release.manifest["variables"]["business_days_per_year"] * len(steps) / max(spanned, 1)
        returns = [[own[end] / own[start] - 1 for start, end in steps] for own in levels]
        one, other = (
            _performance(sides[at], queries[at][1], levels[at], days, _deviation(returns[at], a_year)) for at in (0, 1)
        )
        performance = one, other
        tracking_error = _deviation([a - b for a, b in zip(*returns, strict=True)], a_year)
    rules = [_rules(side) for side in sides]
    are_alike = all(rules) and ("method" in rules[0]) == ("method" in rules[1])
    differing = {key: (rules[0].get(key), rules[1].get(key)) for key in sorted(rules[0] | rules[1]) if are_alike}
    return Comparison(
        labels=(first.label, second.label),
        return_type=return_type,
        rules={key: pair for key, pair in differing.items() if pair[0] != pair[1]},
        start_date=days[0] if performance else None,
        end_date=days[-1] if performance else None,
        performance=performance,
        tracking_error=tracking_error,
        returns_a_year=a_year,
        **_overlap(first, second),
    )


def _carried_days(side: Side) -> set[date]:
    """The days on which its level rests on a weekly or monthly series that has no new value."""
    query = "select date from index_risk_history where index_id = ? and is_carried"
    rows = side.release.rows(query, side.index_id) if side.release.has("index_risk_history") else []
    return {row["date"] for row in rows}


def _deviation(returns: list[float], a_year: float) -> float | None:
    return stdev(returns) * sqrt(a_year) if len(returns) > 1 else None


def _performance(
    side: Side, currency: str, levels: dict[date, float], days: list[date], volatility: float | None
) -> Performance:
    growth, years = levels[days[-1]] / levels[days[0]], (days[-1] - days[0]).days / DAYS_A_YEAR
    reviews = side.release.rows("from reviews where index_id = ? and status = 'final'", side.holder())
    traded = sum(row["one_way_turnover"] or 0 for row in reviews if days[0] < row["review_date"] <= days[-1])
    if (days[-1] - days[0]).days < SHORTEST_YEAR:
        return Performance(currency, growth - 1, None, volatility, None)
    return Performance(currency, growth - 1, growth ** (1 / years) - 1, volatility, traded / years if reviews else None)


def _rules(side: Side) -> dict[str, str]:
    query = "from index_rules where index_id = ? and setting not in ('name', 'based_on', 'enabled')"
    rules = {}
    for row in side.release.rows(query, side.holder()):
        name = " ".join(filter(None, [row["rule_table"] if row["rule_key"] else "", row["rule_key"], row["setting"]]))
        # A default reads 1000, and the same number in a definition 1000.0.
        rules[name] = re.sub(r"^(-?\d+)\.0$", r"\1", row["value"])
    own = side.release.rules(side.holder())
    if parent := own if own.is_parent else own.parent:
        for name, cell in parent.rows("index_definitions")[""].items():
            if name not in ("parent_id", "name", "based_on", "method"):
                rules[f"parent_rules {name}"] = cell.removesuffix(".0")
    for row in side.release.rows("from indexes where index_id = ? and method = 'hedged'", side.index_id):
        rules["hedge"] = f"{row['hedge_ratio']:g} against {row['currency']}"
    return rules


def _overlap(first: Side, second: Side) -> dict[str, Any]:
    query = f"select max(date) as day from {HOLDINGS} where index_id = ?"
    last = [side.release.rows(query, side.holder())[0]["day"] for side in (first, second)]
    query = f"""select security_id, name, weight from {HOLDINGS} join securities using (security_id)
        where index_id = ? and date = ? and weight > 0"""
    held = [side.release.rows(query, side.holder(), min(last)) if all(last) else [] for side in (first, second)]
    one, other = ({row["security_id"]: row["weight"] for row in rows if all(held)} for rows in held)
    names = {row["security_id"]: row["name"] for rows in held for row in rows}
    weights = [(id_, names[id_], one.get(id_, 0.0), other.get(id_, 0.0)) for id_ in sorted(one | other)]
    return {
        "holdings_date": min(last) if weights else None,
        "counts": (len(one), len(other)),
        "common_names": len(one.keys() & other.keys()),
        "weight_overlap": sum(min(a, b) for _, _, a, b in weights) if weights else None,
        "weights": sorted(weights, key=lambda row: -round(abs(row[2] - row[3]), 12)),
    }
