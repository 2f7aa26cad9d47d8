"""Telling dividends from closes.

- With an `Adj Close` column, `Close` is free of them, and they are listed or can be worked out from the two.
- With a `Dividends` column and no `Adj Close`, they are in `Close`, and are taken out again.
- With neither, they are in `Close` and cannot be taken out.
"""

from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import pairwise
from math import log
from statistics import median

from indexbook.common.errors import UnreadableFile
from indexbook.importing.adjusted_closes import Step, checked_dividend, rounding_of
from indexbook.importing.job import Import
from indexbook.importing.quotes.files import History, Quote
from indexbook.importing.quotes.vendors import BY_HAND
from indexbook.importing.tickers import minor_unit, units_per_major

# Yahoo keeps about seven digits. A smaller step in Adj Close / Close is rounding, and not a dividend.
SMALLEST_YIELD = 1e-4
SMALLEST_YIELD_IN_MINOR_UNITS = 1e-5
SMALLEST_SPLIT = 1.24
UNSURE = (
    "Warning: securities in minor units, where Yahoo often adjusts for a hundredth of the dividend\n"
    "The reading that fits the ex-date moves was taken. To be sure, download again with "
    "history(period='max', auto_adjust=False), which gives Close, Adj Close and Dividends."
)
# What there is to say of closes that come alone, by whether their vendor adjusts them for dividends.
CLOSES_ALONE = {
    True: "Warning: securities whose closes have the dividends in them, which the file does not list\n"
    "Their price return is a total return, and their dividend yield 0. Add no dividends for them.",
    False: "Warning: securities whose file lists no dividends, and has none in its closes\n"
    "Add their dividends to the folder, or their total return is too low and their dividend yield 0.",
    None: "Warning: securities from a table of closes alone, which does not say how they are adjusted\n"
    "If they are adjusted for dividends, add none for them. If not, add their dividends to the folder.",
}


def separate_dividends(job: Import, history: History) -> str:
    """Leaves each quote with a close that is free of dividends, and its dividend. Says what was done."""
    quotes = history.quotes
    has_adjusted, has_dividends = (any(q[name] is not None for q in quotes) for name in ("adj_close", "dividends"))
    for before, quote in zip([quotes[0], *quotes], quotes, strict=False):
        quote["adjusted_for"] = (quote["dividends"] or 0) + (quote["capital_gains"] or 0)
        quote["dividends"] = _paid(quote, before["close"] - quote["close"] if has_adjusted else None)
    if has_adjusted:
        _check_adjusted_closes(job, history, has_dividends)
    if has_adjusted and has_dividends:
        _check_listed_dividends(job, history)
        return "Securities whose Close and Dividends are taken as they are"
    if not has_adjusted and not has_dividends:
        return CLOSES_ALONE[history.vendor.adjusts_for_dividends]
    method: Callable[[list[Quote], float], list[Quote]] = _from_adjusted_closes if has_adjusted else _out_of_closes
    history.quotes = method(quotes, 1)
    if unit := minor_unit(history.security):
        other = method(quotes, units_per_major(unit))
        if any(quote["dividends"] for quote in other):
            job.report.count(UNSURE, history.security)
            history.quotes = min(history.quotes, other, key=lambda reading: _surprise(reading, other))
    if has_adjusted:
        return "Securities whose dividends are worked out from Adj Close"
    return "Securities whose dividends were in the closes, and are taken out again"


def _paid(quote: Quote, fall: float | None) -> float:
    """A fund's Dividends mostly include its Capital Gains. They are added if the close shows that they do not."""
    dividend, gains = quote["dividends"] or 0.0, quote["capital_gains"] or 0.0
    fell_by_both = fall is not None and gains > 0.02 * quote["close"] and fall > dividend + gains / 2
    return float(dividend + gains if dividend < gains or fell_by_both else dividend)


def _steps(quotes: list[Quote], rounding: float = 0) -> Iterator[tuple[Quote, Step]]:
    for before, quote in pairwise(quote for quote in quotes if quote["adj_close"] is not None):
        if min(before["adj_close"], quote["adj_close"]) > 0:
            yield quote, Step(before["close"], before["adj_close"], quote["close"], quote["adj_close"], rounding)


def _rounding(quotes: list[Quote]) -> float:
    return rounding_of(quote["adj_close"] for quote in quotes if quote["adj_close"] is not None)


def _check_adjusted_closes(job: Import, history: History, has_dividends: bool) -> None:
    """Yahoo's Close is adjusted for splits. Where Adj Close steps by a split's ratio, the file is another vendor's."""
    if faulty := next((q for q in history.quotes if q["adj_close"] is not None and q["adj_close"] <= 0), None):
        if not has_dividends:
            cause = (
                f"has the Adj Close {faulty['adj_close']:g}, so its dividends cannot be worked out. "
                "Download it with yfinance's history(), which lists them"
            )
            raise UnreadableFile(history.file, cause, faulty["source_line"])
        what = "Warning: securities with an Adj Close of 0 or less, which is not used"
        job.report.count(f"{what}\nIt often comes from a dividend that is far too large.", history.place(faulty))
    for quote, step in _steps(history.quotes, _rounding(history.quotes)):
        ratio = 1 / (1 - step.implied_yield)
        if (size := max(ratio, 1 / ratio)) < SMALLEST_SPLIT or quote["adjusted_for"] or step.noise > 0.02:
            continue
        if abs(size / Fraction(size).limit_denominator(4) - 1) < 0.0005 + step.noise:
            cause = (
                f"has a split of {ratio:.3g} for 1 in its Adj Close and not in its Close, so it is not one of Yahoo's "
                f"files. {BY_HAND}"
            )
            raise UnreadableFile(history.file, cause, quote["source_line"])


def _check_listed_dividends(job: Import, history: History) -> None:
    steps = list(_steps(history.quotes, _rounding(history.quotes)))
    moves = [abs(step.close / step.close_before - 1) for quote, step in steps if not quote["adjusted_for"]]
    usual_move = median(moves or [0])
    for quote, step in steps:
        # Yahoo often adjusts for a fund's capital gains twice.
        if not quote["capital_gains"] and (quote["dividends"] or step.implied_yield > SMALLEST_YIELD):
            place = history.place(quote)
            quote["dividends"] = checked_dividend(job.report, place, quote["dividends"], step, usual_move)


def _from_adjusted_closes(quotes: list[Quote], understated: float) -> list[Quote]:
    quotes = [dict(quote) for quote in quotes]
    smallest = SMALLEST_YIELD if understated == 1 else SMALLEST_YIELD_IN_MINOR_UNITS
    # A few figures may be round by chance.
    for quote, step in _steps(quotes, _rounding(quotes) * (len(quotes) > 20)):
        is_paid = step.implied_yield > max(smallest, step.noise)
        quote["dividends"] = float(f"{step.implied_yield * understated * step.close_before:.4g}") if is_paid else 0
    return quotes


def _out_of_closes(quotes: list[Quote], understated: float) -> list[Quote]:
    """Each dividend D scaled all earlier closes by 1 - D / (the close before it). This undoes that, newest first."""
    quotes, scale = [dict(quote) for quote in quotes], 1.0
    for quote, before in pairwise(reversed(quotes)):
        traded = before["close"] / scale + quote["adjusted_for"] / understated
        scale *= 1 - quote["adjusted_for"] / understated / traded
        before["close"] = float(f"{traded:.9g}")
    return quotes


def _surprise(quotes: list[Quote], with_all_ex_dates: list[Quote]) -> float:
    """How far the total returns of the ex-dates are from 0."""
    return sum(
        log((quote["close"] + quote["dividends"]) / before["close"]) ** 2
        for (before, quote), marked in zip(pairwise(quotes), with_all_ex_dates[1:], strict=True)
        if marked["dividends"]
    )
