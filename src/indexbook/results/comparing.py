"""`indexbook compare`: two indexes, or one in two releases, over the period that they share."""

import re
from dataclasses import dataclass
from datetime import date
from typing import Any

from indexbook.common.business_days import business_day_on_or_before
from indexbook.common.database import column, literal
from indexbook.common.errors import Refusal, shown
from indexbook.common.terminal import captured, percent, say, table
from indexbook.results.figures import Levels, carried_forward, samplings, years_between
from indexbook.results.lookup import unknown_index
from indexbook.results.release import Release
from indexbook.results.rules import Rules
from indexbook.results.spans import Day, span_of

RETURN_TYPES = ("price", "gross", "net")
LARGEST_DIFFERENCES = 10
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
class Series:
    side: Side
    currency: str
    levels: Levels
    # The days with a new level. A weekly or monthly series is only carried forward on the others.
    observed: set[date]


@dataclass(frozen=True)
class Performance:
    currency: str
    total_return: float
    # None for less than a year, as is annual_turnover.
    annualized_return: float | None
    volatility: float | None
    annual_turnover: float | None
    volatility_from_weeks: float | None = None
    volatility_from_months: float | None = None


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
    # How many returns a year the tracking error and the beta rest on.
    returns_a_year: float | None = None
    # These, like the tracking error, are of the first against the second, in the first's currency.
    beta: float | None = None
    beta_from_weeks: float | None = None
    beta_from_months: float | None = None
    monthly_upside_capture: float | None = None
    monthly_downside_capture: float | None = None
    # An index and a parent, for instance, have rules of different kinds.
    has_comparable_rules: bool = True
    # The second's, where it is not the first's. A derived index has only one, whatever is asked for.
    second_return_type: str | None = None

    def __repr__(self) -> str:
        with captured() as text:
            self.print()
        return text.getvalue()

    def print(self) -> None:
        heads = [f">{label}" for label in self.labels]
        say(f"{self.labels[0]} against {self.labels[1]}", "bold")
        if self.has_comparable_rules:
            say("\nRules that differ" if self.rules else "\nNo rule differs.", "bold")
        if self.rules:
            table(
                ["Rule", *self.labels], [(rule, *(v or "not set" for v in pair)) for rule, pair in self.rules.items()]
            )
        if self.performance:
            self._print_performance(self.performance, heads)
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

    def _print_performance(self, performance: tuple[Performance, Performance], heads: list[str]) -> None:
        say(f"\n{self.return_type.capitalize()} returns, both from {self.start_date} to {self.end_date}", "bold")
        if self.second_return_type:
            say(f"Those of {self.labels[1]} are {self.second_return_type}, since a derived index has only one type.")
        names = ("total_return", "annualized_return", "volatility", "volatility_from_weeks", "volatility_from_months")
        rows = [
            (name.replace("_", " ").capitalize(), *(percent(getattr(own, name)) for own in performance))
            for name in (*names, "annual_turnover")
        ]
        table(["", *heads], [("Currency", *(own.currency for own in performance)), *(r for r in rows if any(r[1:]))])
        currency, is_converted = performance[0].currency, performance[0].currency != performance[1].currency
        if self.returns_a_year is None:
            say(f"There are no rates to convert {self.labels[1]} into {currency}, so there is no tracking error.")
            return
        if is_converted:
            say(f"For the figures below, {self.labels[1]} is converted into {currency}.")
        say(f"Tracking error between them: {percent(self.tracking_error) or 'too few days'}")
        betas = {"": self.beta, " from weeks": self.beta_from_weeks, " from months": self.beta_from_months}
        if known := [f"{beta:.2f}{source}" for source, beta in betas.items() if beta is not None]:
            say(f"Beta of {self.labels[0]} on {self.labels[1]}: {', '.join(known)}")
        for side, capture in (("upside", self.monthly_upside_capture), ("downside", self.monthly_downside_capture)):
            if capture is not None:
                say(f"Monthly {side} capture: {percent(capture, 1)}")
        if self.returns_a_year < FEWEST_DAILY_RETURNS:
            say(f"One of them is not daily, so its risk is measured from {self.returns_a_year:.0f} returns a year.")


def levels_query(release: Release, index_id: str, return_type: str, currency: str | None) -> tuple[str, str]:
    """A query for `date` and `level`, and their currency."""
    if return_type not in RETURN_TYPES:
        raise Refusal(f"The return type {shown(return_type)} must be one of {', '.join(RETURN_TYPES)}.")
    if (only := _only_return_type(release, index_id)) and only != return_type:
        raise Refusal(f"{index_id} is a derived index with {only} levels only. Ask for that return type.")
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


def _only_return_type(release: Release, index_id: str) -> str | None:
    rows = release.rows("from derived_definitions where index_id = ?", index_id)
    return rows[0]["return_type"] if rows else None


def _is_external(side: Side) -> bool:
    query = "from external_series anti join indexes on series_id = index_id where series_id = ? limit 1"
    return side.release.has("external_series") and bool(side.release.rows(query, side.index_id))


def compare(first: Side, second: Side, return_type: str, start: Day = None, end: Day = None) -> Comparison:
    """From the last close on or before `start` to the last on or before `end`, as far as both have levels."""
    sides, span = (first, second), span_of(start, end)
    types = [_only_return_type(side.release, side.index_id) or return_type for side in sides]
    # An external series has one level, which stands for any return type.
    types = [types[1 - at] if _is_external(side) else types[at] for at, side in enumerate(sides)]
    series = [_series(side, own) for side, own in zip(sides, types, strict=True)]
    figures: dict[str, Any] = dict.fromkeys(("start_date", "end_date", "performance", "tracking_error"))
    if all(own.levels for own in series):
        first_day = max(business_day_on_or_before(span[0]), *(min(own.levels) for own in series))
        last_day = min(business_day_on_or_before(span[1]), *(max(own.levels) for own in series))
        if first_day < last_day:
            figures = _figures(series, first_day, last_day, is_chosen=start is not None) or figures
    rules = [_rules(side) for side in sides]
    are_alike = all(rules) and ("method" in rules[0]) == ("method" in rules[1])
    differing = {key: (rules[0].get(key), rules[1].get(key)) for key in sorted(rules[0] | rules[1]) if are_alike}
    return Comparison(
        labels=(first.label, second.label),
        return_type=types[0],
        second_return_type=None if types[0] == types[1] else types[1],
        rules={key: pair for key, pair in differing.items() if pair[0] != pair[1]},
        has_comparable_rules=are_alike,
        **figures,
        **_overlap(first, second, business_day_on_or_before(span[1])),
    )


def _series(side: Side, return_type: str) -> Series:
    query, currency = levels_query(side.release, side.index_id, return_type, None)
    levels = dict(side.release.db.execute(query).fetchall())
    # Official levels from before the base day may have gaps, and are not analysed.
    for row in side.release.rows("from indexes where index_id = ? and base_date is not null", side.index_id):
        levels = {day: level for day, level in levels.items() if day >= row["base_date"]}
    query = "select date from index_risk_history where index_id = ? and is_carried"
    carried = column(side.release.db, query, [side.index_id]) if side.release.has("index_risk_history") else []
    return Series(side, currency, levels, levels.keys() - set(carried))


def _figures(series: list[Series], first: date, last: date, *, is_chosen: bool) -> dict[str, Any] | None:
    levels = [carried_forward(own.levels, first, last) for own in series]
    if not all(own[first] > 0 for own in levels):
        return None
    days, days_a_year = list(levels[0]), series[0].side.release.manifest["variables"]["business_days_per_year"]
    years = years_between(first, last, is_chosen=is_chosen) if (last - first).days >= SHORTEST_YEAR else None
    performance = []
    for own, own_levels in zip(series, levels, strict=True):
        growth, traded = own_levels[last] / own_levels[first], _turnover(own.side, first, last)
        daily, weekly, monthly = (each.volatility(own_levels) for each in samplings(days, own.observed, days_a_year))
        annualized = growth ** (1 / years) - 1 if years else None
        turnover = traded / years if years and traded is not None else None
        performance.append(Performance(own.currency, growth - 1, annualized, daily, turnover, weekly, monthly))
    figures = {"start_date": first, "end_date": last, "performance": tuple(performance), "tracking_error": None}
    if not (benchmark := _converted(levels[1], series[1], series[0])):
        return figures
    steps, weeks, months = samplings(days, series[0].observed & series[1].observed, days_a_year)
    return figures | {
        "returns_a_year": steps.per_year,
        "tracking_error": steps.tracking_error(levels[0], benchmark),
        "beta": steps.beta(levels[0], benchmark),
        "beta_from_weeks": weeks.beta(levels[0], benchmark),
        "beta_from_months": months.beta(levels[0], benchmark),
        "monthly_upside_capture": months.capture(levels[0], benchmark, 1),
        "monthly_downside_capture": months.capture(levels[0], benchmark, -1),
    }


def _converted(levels: Levels, source: Series, target: Series) -> Levels | None:
    """In the other's currency, or None where a rate is missing. Rates are quoted per unit of the base currency."""
    if source.currency == target.currency:
        return levels
    query = "select date, fx_rate from exchange_rates where currency = ?"
    old, new = (
        dict.fromkeys(levels, 1.0)
        if own.currency == own.side.release.base_currency
        else dict(own.side.release.db.execute(query, [own.currency]).fetchall())
        for own in (source, target)
    )
    has_rates = levels.keys() <= old.keys() & new.keys()
    return {day: level * new[day] / old[day] for day, level in levels.items()} if has_rates else None


def _turnover(side: Side, first: date, last: date) -> float | None:
    """One way, at the final reviews. A derived index also changes its exposure, so its turnover is not known."""
    if side.release.rows("from indexes where index_id = ? and method = 'derived'", side.index_id):
        return None
    if side.release.rows("from indexes where index_id = ? and built_from > ?", side.holder(), first):
        return None  # A run with `since` does not know what was traded before its start.
    reviews = side.release.rows("from reviews where index_id = ? and status = 'final'", side.holder())
    return (
        sum(row["one_way_turnover"] or 0 for row in reviews if first < row["review_date"] <= last) if reviews else None
    )


def _rules(side: Side) -> dict[str, str]:
    query = "from index_rules where index_id = ? and setting not in ('name', 'based_on', 'enabled')"
    rules = {}
    for row in side.release.rows(query, side.holder()):
        name = " ".join(filter(None, [row["rule_table"] if row["rule_key"] else "", row["rule_key"], row["setting"]]))
        # A default reads 1000, and the same number in a definition 1000.0.
        rules[name] = re.sub(r"^(-?\d+)\.0$", r"\1", row["value"])
    own = side.release.rules(side.holder())
    if parent := own if own.is_parent else own.parent:
        rules |= parent_rules(parent)
    for row in side.release.rows("from indexes where index_id = ? and method = 'hedged'", side.index_id):
        rules["hedge"] = f"{row['hedge_ratio']:g} against {row['currency']}"
    return rules


def parent_rules(parent: Rules) -> dict[str, str]:
    cells, names = parent.rows("index_definitions")[""], ("parent_id", "name", "based_on", "method")
    return {f"parent_rules {name}": cell.removesuffix(".0") for name, cell in cells.items() if name not in names}


def _overlap(first: Side, second: Side, until: date) -> dict[str, Any]:
    query = f"select max(date) as day from {HOLDINGS} where index_id = ? and date <= ?"
    last = [side.release.rows(query, side.holder(), until)[0]["day"] for side in (first, second)]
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
