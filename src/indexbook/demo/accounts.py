"""Fundamentals and earnings estimates, tied to each security's prices."""

from collections.abc import Iterator
from itertools import repeat

import numpy as np
from numpy.random import Generator

from indexbook.demo.arrays import Dates, Flags, Floats, Ints, persistent, rounded
from indexbook.demo.economy import Economy
from indexbook.demo.listing import Listing
from indexbook.demo.reference import FINANCIALS, SECTORS
from indexbook.demo.tables import Row

HISTORY_YEARS = 6  # before the first price
NEWCOMER_HISTORY_YEARS = 2  # before an IPO or a spin-off
EARLY_GROWTH = 0.05  # a year, before the first price
MARCH_YEAR_ENDS = ("JP", "IN")
JUNE_YEAR_ENDS = ("AU", "NZ", "PK")
ANNUAL_LAG = (50, 100)  # calendar days from a period's end to its report
INTERIM_LAG = (25, 55)
RESTATEMENT_LAG = (120, 420)  # calendar days after the first report
EARNINGS_YIELD = 0.062
ESTIMATE_INTERVAL = 65  # business days
# Fractions of companies.
DOLLAR_REPORTERS = 0.07
PREFERRED_ISSUERS = 0.08
UNREPORTED = 0.01
UNCOVERED = 0.08
# Fractions of reports, or of their cells.
RESTATED = 0.025
MISSING_REPORTS = 0.02
MISSING_CELLS = 0.015
WRITE_OFFS = 0.04
PER_SHARE_COLUMNS = 2  # eps and book value lead the figures; the rest are totals
TAX_RATE = 0.25
INTEREST_RATE = 0.03
MAX_OPERATING_MARGIN = 0.45
REVENUE_TO_EQUITY = 1.6


def fundamental_rows(listing: Listing, economy: Economy, rng: Generator, income_rng: Generator) -> Iterator[Row]:
    """An issuer's half-yearly reports, once for each of its share classes. Flows cover the last twelve months."""
    if listing.main_class or rng.random() < UNREPORTED:
        return
    period_ends, annual = _periods(listing, economy)
    count = len(period_ends)
    lags = np.where(annual, rng.integers(*ANNUAL_LAG, count), rng.integers(*INTERIM_LAG, count))
    figures = _figures(listing, count, rng)

    restated = np.flatnonzero(annual & (rng.random(count) < RESTATED))
    period = np.concatenate((np.arange(count), restated))
    lags = np.concatenate((lags, lags[restated] + rng.integers(*RESTATEMENT_LAG, len(restated))))
    period_ends, annual, figures = period_ends[period], annual[period], figures[:, period]
    figures[0, count:] *= rng.uniform(0.7, 1.1, len(restated))
    available = period_ends + lags.astype("timedelta64[D]")

    # A report is on the share basis of the day that it comes out.
    period_day, report_day = (
        np.maximum(np.searchsorted(economy.dates, dates, side="right") - 1, 0) for dates in (period_ends, available)
    )
    years_early = np.maximum((economy.dates[listing.first_day] - period_ends).astype(np.int64), 0) / 365
    figures *= listing.usual_price(period_day, report_day) / listing.country.units
    figures *= np.exp(-EARLY_GROWTH * years_early)
    classes = [listing, listing.second_class] if listing.second_class else [listing]
    shares = np.sum([each.shares[report_day] for each in classes], axis=0)
    figures[PER_SHARE_COLUMNS:] *= shares
    currency = listing.country.major_currency
    if rng.random() < DOLLAR_REPORTERS:
        figures /= economy.spots[currency][period_day]
        currency = "USD"
    income = _income_and_cash(figures, shares, period, income_rng)
    figures = np.concatenate((_with_blanks(figures, rng), _with_blanks(income, income_rng)))

    kept = (available <= economy.dates[listing.last_day]) & (rng.random(len(period)) >= MISSING_REPORTS)
    reports = zip(
        period_ends[kept].tolist(),
        available[kept].tolist(),
        np.where(annual[kept], "annual", "interim").tolist(),
        rounded(figures[:, kept]).T.tolist(),
        strict=True,
    )
    for period_end, available_date, period_type, values in reports:
        per_share = [value if value == value else None for value in values[:PER_SHARE_COLUMNS]]
        totals = [round(value) if value == value else None for value in values[PER_SHARE_COLUMNS:]]
        for each in classes:
            yield each.security_id, period_end, available_date, period_type, currency, *per_share, *totals


def estimate_rows(listing: Listing, economy: Economy, rng: Generator) -> Iterator[Row]:
    if rng.random() < UNCOVERED:
        return
    first = listing.first_day + rng.integers(ESTIMATE_INTERVAL)
    days = np.arange(first, listing.last_day + 1, ESTIMATE_INTERVAL)
    optimism = rng.lognormal(0.08, 0.1, len(days))
    eps = rounded(_earnings_yield(listing) * optimism * listing.usual_price(days, days))
    yield from zip(repeat(listing.security_id), economy.dates[days].tolist(), eps.tolist())


def _periods(listing: Listing, economy: Economy) -> tuple[Dates, Flags]:
    """The ends of half years, and which of them end a financial year."""
    code = listing.country.code
    year_end = 3 if code in MARCH_YEAR_ENDS else 6 if code in JUNE_YEAR_ENDS else 12
    years = NEWCOMER_HISTORY_YEARS if listing.first_day else HISTORY_YEARS
    first, last = economy.dates[[listing.first_day, listing.last_day]].astype("datetime64[M]").astype(np.int64)
    months = np.arange(first - 12 * years - 6, last + 1)
    months = months[(months + 1 - year_end) % 6 == 0]
    ends = (months + 1).astype("datetime64[M]").astype("datetime64[D]") - np.timedelta64(1, "D")
    return ends, (months + 1 - year_end) % 12 == 0


def _earnings_yield(listing: Listing) -> float:
    sector_tilt = (SECTORS[listing.sector].book_to_price / 0.55) ** 0.4
    return float(EARNINGS_YIELD * sector_tilt * np.exp(0.28 * listing.traits.value + 0.1 * listing.traits.quality))


def _figures(listing: Listing, count: int, rng: Generator) -> Floats:
    """The columns of `fundamentals` from eps to total_debt, one row each, as fractions of market value."""
    traits, sector = listing.traits, SECTORS[listing.sector]
    book = sector.book_to_price * np.exp(0.4 * traits.value - 0.25 * traits.quality + 0.08 * persistent(rng, count, 4))
    variability = 0.2 * np.exp(-0.45 * traits.quality)
    usual_earnings = _earnings_yield(listing)
    earnings = usual_earnings * (1 + variability * persistent(rng, count, 2))
    write_off = rng.random(count) < WRITE_OFFS * np.exp(-0.7 * traits.quality)
    cash_flow = (earnings + 0.6 * usual_earnings) * rng.lognormal(0, 0.15, count)
    earnings -= write_off * usual_earnings * rng.uniform(0.8, 2.5, count)

    gearing = rng.lognormal(-0.25 * traits.quality, 0.25) * np.exp(0.08 * persistent(rng, count, 4))
    liabilities = book * (sector.assets_to_equity - 1) * gearing
    debt = liabilities * rng.uniform(*((0.1, 0.25) if listing.sector == FINANCIALS else (0.25, 0.6)))
    preferred = book * (rng.uniform(0.02, 0.1) if rng.random() < PREFERRED_ISSUERS else np.nan)
    assets = book + np.nan_to_num(preferred) + liabilities
    return np.stack((earnings, book, cash_flow, assets, book, preferred, debt * rng.uniform(0.6, 0.9), debt))


def _income_and_cash(figures: Floats, shares: Floats, period: Ints, rng: Generator) -> Floats:
    """The columns from revenue to cash, worked out from the others. A restated report keeps its period's draws."""
    eps, _, cash_flow, assets, equity, _, _, debt = figures
    sales_swing, spending_swing, cash_swing = np.exp(0.08 * rng.standard_normal((3, len(period))))[:, period]
    net_income = eps * shares
    operating_income = net_income + np.maximum(net_income, 0) * TAX_RATE / (1 - TAX_RATE) + INTEREST_RATE * debt
    usual_revenue = equity * REVENUE_TO_EQUITY * rng.lognormal(0, 0.4)
    revenue = np.maximum(usual_revenue * sales_swing, operating_income / MAX_OPERATING_MARGIN)
    gross_profit = np.maximum(operating_income, 0) + revenue * rng.uniform(0.1, 0.35)
    capital_expenditure = np.abs(cash_flow) * rng.uniform(0.2, 0.8) * spending_swing
    cash = assets * rng.uniform(0.03, 0.15) * cash_swing
    return np.stack((revenue, gross_profit, operating_income, net_income, capital_expenditure, cash))


def _with_blanks(figures: Floats, rng: Generator) -> Floats:
    return np.where(rng.random(figures.shape) < MISSING_CELLS, np.nan, figures)
