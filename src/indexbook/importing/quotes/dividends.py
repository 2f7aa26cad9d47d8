"""Telling dividends from closes.

- With an `Adj Close` column, `Close` is free of them, and they are listed or can be worked out from the two.
- With a `Dividends` column and no `Adj Close`, they are in `Close`, and are taken out again.
- With neither, they are in `Close` and cannot be taken out.
"""

from collections.abc import Callable
from itertools import pairwise
from math import log

from indexbook.importing.job import Import
from indexbook.importing.quotes.files import History, Quote
from indexbook.importing.tickers import minor_unit, units_per_major

# Yahoo keeps about seven digits. A smaller step in Adj Close / Close is rounding, and not a dividend.
SMALLEST_YIELD = 1e-4
SMALLEST_YIELD_IN_MINOR_UNITS = 1e-5
UNSURE = (
    "Warning: securities in minor units, where Yahoo often adjusts for a hundredth of the dividend\n"
    "The reading that fits the ex-date moves was taken. To be sure, download again with "
    "history(period='max', auto_adjust=False), which gives Close, Adj Close and Dividends."
)


def separate_dividends(job: Import, history: History) -> str:
    """Leaves each quote with a close that is free of dividends, and its dividend. Says what was done."""
    quotes = history.quotes
    has_adjusted, has_dividends = (any(q[name] is not None for q in quotes) for name in ("adj_close", "dividends"))
    for before, quote in zip([quotes[0], *quotes], quotes, strict=False):
        quote["adjusted_for"] = (quote["dividends"] or 0) + (quote["capital_gains"] or 0)
        quote["dividends"] = _paid(quote, before["close"] - quote["close"] if has_adjusted else None)
    if has_adjusted and has_dividends:
        return "Securities whose Close and Dividends are taken as they are"
    if not has_adjusted and not has_dividends:
        return (
            "Warning: securities whose closes have the dividends in them, which the file does not list\n"
            "Their price return is a total return, and their dividend yield 0. Add no dividends for them."
        )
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


def _from_adjusted_closes(quotes: list[Quote], understated: float) -> list[Quote]:
    quotes = [dict(quote) for quote in quotes]
    smallest = SMALLEST_YIELD if understated == 1 else SMALLEST_YIELD_IN_MINOR_UNITS
    adjusted = [quote for quote in quotes if quote["adj_close"] is not None]
    # A spreadsheet may have saved them in cents, and then each is off by up to half of one.
    error = 0.005 * (len(adjusted) > 20 and all(q["adj_close"] == round(q["adj_close"], 2) for q in adjusted))
    for before, quote in pairwise(adjusted):
        noise = sum(error / own[name] for own in (before, quote) for name in ("close", "adj_close"))
        paid = 1 - (before["adj_close"] / before["close"]) / (quote["adj_close"] / quote["close"])
        quote["dividends"] = float(f"{paid * understated * before['close']:.4g}") if paid > max(smallest, noise) else 0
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
