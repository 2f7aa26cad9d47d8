"""Benchmark portfolios over the demo market, and fictional firms whose VaR is biased in known ways."""

from collections.abc import Iterable, Iterator
from pathlib import Path

import numpy as np
import pyarrow as pa
from numpy.random import Generator

from indexbook.common.database import connect, exact_path, parquet
from indexbook.demo.arrays import Floats
from indexbook.demo.tables import Row

WINDOW = 250
REPORTED_DAYS = 750
NORMAL_VAR_99 = 2.326348
NOISE = 0.03
HELD = 10
AMOUNT = 100_000
OWN_BOOK_MULTIPLE = 40
# Each firm's VaR over a fair one, on its first day and its last. Firm D's book stays put while its model slips.
BIASES = {"Firm A": (1.0, 1.0), "Firm B": (0.8, 0.8), "Firm C": (1.25, 1.25), "Firm D": (1.0, 0.4)}

RETURNS = """
    with
    steady as (
        select security_id, replace(replace(any_value(currency), 'GBX', 'GBP'), 'ILA', 'ILS') as currency
        from read_csv({securities}, all_varchar = true, hive_partitioning = false)
        where security_id not in (select security_id from read_csv({events}, all_varchar = true))
            and security_id in (select security_id from {prices} where date <= (select min(date) + 7 from {prices}))
        group by security_id order by security_id limit {count}
    ),
    closes as (select security_id, date, close from {prices} semi join steady using (security_id)),
    days as (select * from steady join read_csv({rates}, hive_partitioning = false) using (currency))
    select security_id, list(date order by date), list(close / spot order by date)
    from days asof left join closes using (security_id, date)
    group by security_id order by security_id"""


def risk_tables(folder: Path, rng: Generator) -> dict[str, pa.Table]:
    """Reads back the prices in `folder`, so that the firms' figures fit the P&L that the project will find."""
    files = {name: exact_path(folder / f"{table}.csv") for name, table in
             (("securities", "securities"), ("events", "corporate_events"), ("rates", "fx_rates"))}  # fmt: skip
    with connect() as db:
        held = db.execute(RETURNS.format(prices=parquet(folder / "prices.parquet"), count=HELD, **files)).fetchall()
    ids, days = [row[0] for row in held], held[0][1][1:]
    prices = np.array([row[2] for row in held], dtype=float)
    returns = np.nan_to_num(prices[:, 1:] / prices[:, :-1] - 1)
    books = {
        "demo_long": np.full(len(ids), AMOUNT),
        "demo_long_short": AMOUNT * (-1) ** np.arange(len(ids)),
        "demo_concentrated": np.r_[4 * AMOUNT, 4 * AMOUNT, np.zeros(len(ids) - 2)],
    }
    positions: list[Row] = [
        (book, "security", security, amount)
        for book, amounts in books.items()
        for security, amount in zip(ids, amounts.tolist(), strict=True)
        if amount
    ]
    fair = {book: _normal_var(amounts @ returns) for book, amounts in books.items()}
    return {
        "risk_positions": _table(positions, "portfolio_id instrument_type instrument_id amount"),
        "risk_submissions": _table(
            _submissions(days, fair, rng), "submitter_id portfolio_id date var confidence horizon_days stressed_var"
        ),
    }


def _table(rows: Iterable[Row], header: str) -> pa.Table:
    return pa.table(list(map(list, zip(*rows, strict=True))), header.split())


def _normal_var(pnl: Floats) -> Floats:
    return NORMAL_VAR_99 * np.sqrt(np.convolve(pnl**2, np.ones(WINDOW))[: len(pnl)] / WINDOW)


def _submissions(days: list[object], fair: dict[str, Floats], rng: Generator) -> Iterator[Row]:
    """One-day figures every day, and ten-day figures every four weeks, then with stressed VaR and an own book too."""
    stress = {book: np.maximum.accumulate(var) / np.where(var > 0, var, 1) for book, var in fair.items()}
    reported = range(max(WINDOW + 10, len(days) - REPORTED_DAYS), len(days))
    for firm, (first, last) in BIASES.items():
        for at, bias in zip(reported, np.linspace(first, last, len(reported)), strict=True):
            for book, var in fair.items():
                figure = bias * var[at] * rng.lognormal(0, NOISE)
                yield firm, book, days[at], round(figure), 0.99, 1, None
                if (reported[-1] - at) % 20 == 0:
                    ten_day = figure * 10**0.5
                    yield firm, book, days[at], round(ten_day), 0.99, 10, round(ten_day * stress[book][at])
            if (reported[-1] - at) % 20 == 0:
                own = OWN_BOOK_MULTIPLE * bias * fair["demo_long"][at] * 10**0.5
                yield firm, "own_book", days[at], round(own), 0.99, 10, round(own * stress["demo_long"][at])
