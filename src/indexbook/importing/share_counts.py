"""The checks of share counts that come from filings, which the SEC's and SimFin's importers share."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date, timedelta
from itertools import pairwise
from math import log10
from statistics import median
from typing import NamedTuple

from indexbook.importing.job import Import

# Counts of one period that are further apart than this factor are not the same figure.
PLAUSIBLE = 1.6
# A count that moves by 1,000, give or take this factor, has changed its unit.
UNIT_SLACK = 3
LISTED_COUNTS = (5e4, 5e10)
USUAL_COUNT = 5e7
# No listing or merger multiplies a count by more than this within a period.
LARGEST_ISSUE = 100
STALE_DAYS = 550
# Share classes whose prices are further apart than this do not have equal claims.
UNLIKE_PRICES = 1.5
DELISTED = timedelta(30)

WRONG_UNIT = (
    "Warning: share counts in the wrong unit, such as thousands, which are converted\n"
    "The company's other figures show the right unit. EPS and book value per share use the converted count."
)
ISSUED = (
    "Share counts far above the period's average, as after a listing or a merger, which are taken as stated\n"
    "The EPS of those periods is still per average share."
)
PASSED_OVER = (
    "Warning: share counts that do not fit the company's other counts, and are passed over\n"
    "Such a count is often of one class only, or mistyped. If it was right, add it to shares."
)


class Count(NamedTuple):
    shares: float
    # Whether income divided by EPS gives the same, which settles its unit.
    is_confirmed: bool = False


def _thousands(ratio: float) -> int | None:
    """By how many factors of 1,000 two counts differ. None if they differ in some other, large way."""
    power = round(log10(ratio) / 3)
    return power if 1 / UNIT_SLACK < ratio / 1000.0**power < UNIT_SLACK else None


def in_one_unit(counts: Sequence[Count]) -> list[float]:
    """A company's counts in order of date, with those that were given in thousands, or multiplied by one, converted."""
    runs: list[list[tuple[Count, int]]] = []
    for at, count in enumerate(counts):
        step = _thousands(count.shares / counts[at - 1].shares) if at else None
        if step is None:
            runs.append([(count, 0)])
        else:
            runs[-1].append((count, runs[-1][-1][1] + step))
    mended = []
    for run in runs:
        right = _right_unit(run)
        mended += [own.shares * (1 if own.is_confirmed else 1000.0 ** (right - unit)) for own, unit in run]
    return mended


def _right_unit(run: list[tuple[Count, int]]) -> int:
    """That of the confirmed counts, or else one that a listed company can have, or else that of the most counts."""

    def merit(unit: int) -> tuple[int, bool, int, float]:
        own = [count for count, its_unit in run if its_unit == unit]
        size = median(count.shares for count in own)
        is_possible = LISTED_COUNTS[0] <= size <= LISTED_COUNTS[1]
        return sum(count.is_confirmed for count in own), is_possible, len(own), -abs(log10(size / USUAL_COUNT))

    return max(sorted({unit for _, unit in run}), key=merit)


def is_near(count: float, other: float) -> bool:
    return 1 / PLAUSIBLE < count / other < PLAUSIBLE


def without_strays(counts: Sequence[float]) -> list[float]:
    """A count far from both of its neighbours, which agree with each other, gives way to the one before it."""
    kept = list(counts)
    for at in range(1, len(kept) - 1):
        before, own, after = kept[at - 1 : at + 2]
        if abs(after / before - 1) < 0.25 and not is_near(own, before) and not is_near(own, after):
            kept[at] = before
    return kept


def outstanding(stated: Sequence[float], average: float | None) -> float | None:
    """The first of the counts stated for a day that fits the period's average count, or else that average.

    A listing or a merger leaves the count far above the average, so such a count stands unless it looks like the
    average with zeros added. One far below the average is of one class only.
    """
    if not average:
        return next(iter(stated), None)
    for count in stated:
        ratio = count / average
        has_extra_zeros = any(abs(ratio / slip - 1) < 0.1 for slip in (10, 100))
        is_seconded = any(0 < abs(count / other - 1) < 0.1 for other in stated)
        if is_near(count, average) or (ratio > 1 and (is_seconded or (ratio < LARGEST_ISSUE and not has_extra_zeros))):
            return count
        if (power := _thousands(ratio)) and is_near(converted := count / 1000.0**power, average):
            return converted
    return average


def remark_on(stated: float, taken: float, average: float | None = None) -> str | None:
    """What the user has to be told when the count that is taken is not the stated one, or is far from the average."""
    if taken == stated:
        return ISSUED if average and taken > PLAUSIBLE * average else None
    return WRONG_UNIT if _thousands(taken / stated) else PASSED_OVER


def warn_if_stale(job: Import, company: str, counted: Sequence[date], filed: Sequence[date]) -> None:
    """A company that starts to report each class by itself drops out of the bulk files' counts."""
    if filed and not counted:
        what = "Warning: companies whose filings give no share count"
        job.report.count(f"{what}\nThey have no market value until you add rows to shares.", company)
    for last, following in pairwise([*sorted(counted), date.max]):
        latest = max((day for day in filed if last < day < following), default=last)
        if (latest - last).days > STALE_DAYS:
            job.report.count(
                "Warning: companies whose share count stops while their filings go on\nThe old count stays in force. "
                "Such filings often give a count for each class, which these files leave out. Add rows to shares.",
                f"{company} from {last} to {latest}",
            )


class Listing(NamedTuple):
    first: date
    last: date
    close: float


def listings_in(job: Import, prices: str) -> dict[str, Listing]:
    query = f"select security_id, min(date), max(date), arg_max(close, date) from {prices} group by security_id"
    return {security: Listing(*rest) for security, *rest in job.db.execute(query).fetchall()}


def shared_out(
    job: Import, classes: Sequence[str], counts: Mapping[date, float], listings: Mapping[str, Listing]
) -> Iterator[tuple[str, date, float]]:
    """The files give one count for all classes. It goes in equal parts to those that are listed on each day."""
    priced = {security: listings[security] for security in classes if security in listings}
    takers = _takers(job, classes, priced)
    starts = {priced[own].first for own in takers if own in priced} if len(takers) > 1 else set()
    end = max((own.last for own in priced.values()), default=date.max)
    days = sorted(counts.keys() | {day for day in starts if day > max(min(starts), min(counts, default=day))})
    filed = date.min
    for day in days:
        filed = day if day in counts else filed
        listed = list(takers)
        if starts:
            on = min(max(day, min(starts)), end)
            listed = [own for own in takers if priced[own].first <= on <= priced[own].last + DELISTED] or listed
        # A new class often arrives by a split of the old one.
        oldest = min(takers, key=lambda own: priced[own].first) if starts else takers[0]
        splits = job.ledger.splits_after(oldest, filed) / job.ledger.splits_after(oldest, day)
        yield from ((own, day, counts[filed] * splits / len(listed)) for own in listed)


def _takers(job: Import, classes: Sequence[str], priced: Mapping[str, Listing]) -> Sequence[str]:
    takers, closes = list(priced) or classes, [own.close for own in priced.values()]
    if len(takers) < len(classes):
        warn_of_absent_classes(job, takers, [own for own in classes if own not in takers])
    if len(takers) > 1 and closes and max(closes) > UNLIKE_PRICES * min(closes):
        what = "Warning: companies with classes of unlike price, whose first gets the whole count"
        job.report.count(f"{what}\nGive each its own rows in shares.", " and ".join(takers))
        return takers[:1]
    if len(takers) > 1:
        what = "Warning: companies with several share classes, which get equal parts of the count"
        job.report.count(f"{what}\nThe issuer's weight is right, but each class's is a guess.", " and ".join(takers))
    return takers


def warn_of_absent_classes(job: Import, present: Sequence[str], absent: Sequence[str]) -> None:
    job.report.count(
        "Warning: companies with a listed class that has no prices in the folder\nThe other classes get the whole "
        "count. That gives the company's value if all classes trade at one price. If they do not, correct shares.",
        f"{' and '.join(present)} without {' and '.join(absent)}",
    )
