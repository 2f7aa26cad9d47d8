"""The figures of `index_performance` for any two series and any span. Tests hold each of them to the marts."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import pairwise
from math import prod, sqrt
from statistics import linear_regression, pstdev, stdev

from indexbook.common.business_days import business_day_on_or_before, business_days, ends_a_month

Levels = dict[date, float]
DAYS_A_YEAR = 365.25
WHOLE_YEARS = (1, 3, 5, 10)
FRIDAY, WEEKS, MONTHS, QUARTERS = 4, 52, 12, 4
# By returns a year, the mean step in business days that counts as that frequency, as in macros/calendar.sql.
FREQUENCIES = {WEEKS: (4.5, 5.5), MONTHS: (19, 24), QUARTERS: (60, 70)}
LONGEST_DAILY_STEP = 1.1


@dataclass(frozen=True)
class Sampling:
    """The closes that returns are taken between."""

    days: Sequence[date]
    per_year: float

    def returns(self, *series: Levels) -> list[list[float]]:
        """One list for each series. A step from a level of 0 has no return."""
        steps = [(a, b) for a, b in pairwise(self.days) if all(levels[a] > 0 for levels in series)]
        return [[levels[b] / levels[a] - 1 for a, b in steps] for levels in series]

    def volatility(self, levels: Levels) -> float | None:
        return self._deviation(*self.returns(levels))

    def tracking_error(self, levels: Levels, benchmark: Levels) -> float | None:
        return self._deviation([a - b for a, b in zip(*self.returns(levels, benchmark), strict=True)])

    def beta(self, levels: Levels, benchmark: Levels) -> float | None:
        own, theirs = self.returns(levels, benchmark)
        return linear_regression(theirs, own).slope if len(own) > 1 and pstdev(theirs) > 1e-12 else None

    def capture(self, levels: Levels, benchmark: Levels, sign: int) -> float | None:
        """Of geometric mean returns, over the steps in which the benchmark's return had that sign."""
        pairs = [pair for pair in zip(*self.returns(levels, benchmark), strict=True) if pair[1] * sign > 0]
        means: list[float] = [prod(1 + r for r in side) ** (1 / len(side)) - 1 for side in zip(*pairs, strict=True)]
        return means[0] / means[1] if pairs and means[1] else None

    def _deviation(self, returns: list[float]) -> float | None:
        return stdev(returns) * sqrt(self.per_year) if len(returns) > 1 else None


def carried_forward(levels: Levels, first: date, last: date) -> Levels:
    """A level for each business day. An external series has none on its holidays."""
    level = levels[max(day for day in levels if day <= first)]
    return {day: (level := levels.get(day, level)) for day in business_days(first, last)}


def samplings(days: Sequence[date], observed: Collection[date], days_a_year: int) -> list[Sampling]:
    """From one new level to the next, by weeks, and by months. The last two are empty for a series that is slower."""
    places = [at for at, day in enumerate(days) if day in observed]
    step = (places[-1] - places[0]) / (len(places) - 1) if len(places) > 1 else 1
    named = next((count for count, (low, high) in FREQUENCIES.items() if low <= step <= high), None)

    def every(is_end: Callable[[date], bool], per_year: int, *, is_known: bool) -> Sampling:
        return Sampling([day for day in days if is_known and is_end(day)], per_year)

    return [
        Sampling([days[at] for at in places], named or days_a_year / step),
        every(lambda day: day.weekday() == FRIDAY, WEEKS, is_known=step < LONGEST_DAILY_STEP or named == WEEKS),
        every(ends_a_month, MONTHS, is_known=named != QUARTERS),
    ]


def years_between(first: date, last: date, *, is_chosen: bool) -> float:
    """A start that was chosen to be that of the period 1y, 3y, 5y or 10y gives that many years."""
    for years in WHOLE_YEARS if is_chosen else ():
        day = 28 if (last.month, last.day) == (2, 29) else last.day
        if first == business_day_on_or_before(date(last.year - years, last.month, day)):
            return years
    return (last - first).days / DAYS_A_YEAR
