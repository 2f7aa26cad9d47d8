"""What is known of a company after each filing, on the share basis of that filing."""

from collections import defaultdict
from datetime import date
from fractions import Fraction
from math import log, log10
from statistics import median

from indexbook.importing.sec.facts import COUNTS, Filing, Key

YEAR = range(350, 381)
# Fiscal periods end on the same weekday or month end, so they match within a few days.
SLACK_DAYS = 10


class Known:
    def __init__(self) -> None:
        # By figure and unit, then end, then start: the concept's rank and the value.
        self.facts: dict[tuple[str, str], dict[date, dict[date | None, tuple[int, float]]]]
        self.facts = defaultdict(lambda: defaultdict(dict))

    def add(self, filing: Filing) -> float:
        """Gives the ratio of the split that the filing shows, or 1. Earlier figures are moved to its basis."""
        facts = _with_counts_in_shares(filing)
        if (ratio := self._split(facts)) != 1:
            for (figure, _), ends in self.facts.items():
                factor = ratio if figure in COUNTS else 1 / ratio if figure == "eps" else 1
                for starts in ends.values():
                    starts |= {start: (rank, value * factor) for start, (rank, value) in starts.items()}
            facts |= _covers_from_before(facts, ratio)
        for key, (rank, value) in facts.items():
            starts = self.facts[key.figure, key.unit][key.end]
            if rank <= starts.get(key.start, (rank,))[0]:
                starts[key.start] = rank, value
        return ratio

    def _earlier(self, key: Key, rank: int) -> float | None:
        earlier = self.facts[key.figure, key.unit].get(key.end, {}).get(key.start)
        return earlier[1] if earlier and earlier[0] == rank else None

    def _split(self, facts: dict[Key, tuple[int, float]]) -> float:
        """A filing repeats earlier periods. After a split, it repeats them with more shares and less per share."""
        by_counts, by_earnings = [], []
        for key, (rank, value) in facts.items():
            if (earlier := self._earlier(key, rank)) and value / earlier > 0:
                if key.figure in COUNTS[1:] and 1 / 300 < value / earlier < 300:
                    by_counts.append(value / earlier)
                elif key.figure == "eps" and min(abs(value), abs(earlier)) >= 0.05:
                    by_earnings.append(earlier / value)
        if not by_counts and not by_earnings:
            return 1
        ratio = median(by_counts or by_earnings)
        simple = float(Fraction(max(ratio, 1 / ratio)).limit_denominator(4)) ** (1 if ratio > 1 else -1)
        if not by_counts:
            # Earnings alone may have been restated, so all must move, and by a split's kind of ratio.
            is_split = len(by_earnings) > 1 and all(abs(log(own / simple)) < 0.08 for own in by_earnings)
            return simple if is_split and abs(log(ratio / simple)) < 0.02 else 1
        if abs(log(ratio)) < 0.015 or (by_earnings and abs(log(median(by_earnings) / ratio)) > abs(log(ratio)) / 2):
            return 1
        return simple if abs(log(ratio / simple)) < 0.01 else ratio

    def at(self, figure: str, unit: str, end: date) -> float | None:
        """A balance, or of a figure for a span, that of the shortest that ends then."""
        starts = self.facts[figure, unit].get(end)
        return starts[max(starts, key=lambda start: start or date.max)][1] if starts else None

    def trailing(self, figure: str, unit: str, end: date) -> float | None:
        """Twelve months: as filed, or the last year plus this year so far less the same part of the last."""
        ends = self.facts[figure, unit]
        spans = sorted((start, value) for start, (_, value) in ends.get(end, {}).items() if start)
        for start, value in spans:
            if (end - start).days in YEAR:
                return value
        for start, value in spans:
            for year_start, year in self._ending_near(ends, start, 0):
                if (start - year_start).days in YEAR and (end - start).days < YEAR.start:
                    for earlier_start, earlier in self._ending_near(ends, end, 365):
                        if abs((earlier_start - year_start).days) <= SLACK_DAYS:
                            return year + value - earlier
        return self._four_quarters(ends, end)

    @staticmethod
    def _ending_near(
        ends: dict[date, dict[date | None, tuple[int, float]]], day: date, days_before: int
    ) -> list[tuple[date, float]]:
        near = (starts for end, starts in ends.items() if abs((day - end).days - days_before) <= SLACK_DAYS)
        return [(start, value) for starts in near for start, (_, value) in starts.items() if start]

    def _four_quarters(self, ends: dict[date, dict[date | None, tuple[int, float]]], end: date) -> float | None:
        total = 0.0
        for _ in range(4):
            quarters = [span for span in self._ending_near(ends, end, 0) if 75 <= (end - span[0]).days <= 120]
            if not quarters:
                return None
            end, total = quarters[0][0], total + quarters[0][1]
        return total


def _with_counts_in_shares(filing: Filing) -> dict[Key, tuple[int, float]]:
    """Some filers give their average count in thousands or millions. Income over earnings per share shows it."""
    facts, unit = dict(filing.facts), filing.currency() or ""
    for key, (rank, count) in filing.facts.items():
        if key.figure == "average_shares" and count > 0:
            income, eps = (facts.get(Key(name, unit, key.start, key.end), (0, 0))[1] for name in ("net_income", "eps"))
            if eps and income / eps > 0 and abs((power := log10(income / eps / count) / 3) - round(power)) < 0.1:
                facts[key] = rank, count * 1000.0 ** round(power)
    return facts


def _covers_from_before(facts: dict[Key, tuple[int, float]], ratio: float) -> dict[Key, tuple[int, float]]:
    """A split between the cover page's date and the filing is in the statements, and not in that count."""
    averages = {key.end: count for key, (_, count) in facts.items() if key.figure == "average_shares" and count > 0}
    return {
        key: (rank, count * ratio)
        for key, (rank, count) in facts.items()
        if key.figure == "cover_shares" and averages and count > 0 and abs(log(ratio)) > 0.1
        if abs(log(count * ratio / averages[max(averages)])) < abs(log(ratio)) / 4
    }
