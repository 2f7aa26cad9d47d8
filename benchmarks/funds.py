"""The templates on a real market, against real funds. Usage: funds.py RELEASE_DIR FUND_PRICES

The release holds some of the indexes of FUNDS, on a parent of large US companies. FUND_PRICES is a Parquet file of
daily adjusted closes, with the columns fund, date and adj_close.
"""

import sys
from pathlib import Path

from indexbook.common.database import parquet
from indexbook.common.terminal import table
from indexbook.results.release import open_release

PARENT, PARENT_FUND = "us_large_cap", "SPY"
# Each index's fund, and the months in which that fund followed an index of this style, or of the nearest one.
FUNDS = {
    "us_energy": ("XLE", "2000-01", "2099-12"),
    "us_low_volatility": ("SPLV", "2000-01", "2099-12"),
    "us_equal_weight": ("RSP", "2000-01", "2099-12"),
    "us_momentum": ("MTUM", "2000-01", "2099-12"),
    "us_top_50": ("XLG", "2016-02", "2099-12"),
    "us_high_dividend": ("VYM", "2000-01", "2099-12"),
    "us_technology": ("XLK", "2000-01", "2099-12"),
    "us_risk_weighted": ("SIZE", "2000-01", "2018-11"),
    "us_value": ("VLUE", "2015-09", "2099-12"),
    "us_quality": ("QUAL", "2015-09", "2099-12"),
    "us_value_trimmed": ("VLUE", "2015-09", "2099-12"),
    "us_quality_trimmed": ("QUAL", "2015-09", "2099-12"),
    "us_dividend_weighted": ("VYM", "2000-01", "2099-12"),
    "us_low_volatility_high_dividend": ("SPLV", "2000-01", "2099-12"),
}
RETURNS = """
    create table returns as
    with levels as (
        select index_id as id, date, level from index_levels where return_type = 'gross' and currency = 'USD'
        union all
        select fund, date, adj_close from {}
    )
    select id, strftime(date, '%Y-%m') as month,
        arg_max(level, date) / lag(arg_max(level, date)) over (partition by id order by month) - 1 as gain
    from levels
    where date <= (select max(date) from index_levels)
    group by id, month"""
CORRELATION = """
    select min(month) as first, max(month) as last, corr(own.gain - parent.gain, fund.gain - market.gain) as correlation
    from returns as own
    join returns as parent using (month) join returns as fund using (month) join returns as market using (month)
    where [own.id, parent.id, fund.id, market.id] = [?, ?, ?, ?] and month between ? and ?
        and own.gain + parent.gain + fund.gain + market.gain is not null"""


def main(folder: Path, prices: Path) -> None:
    with open_release(folder) as release:
        release.db.execute(RETURNS.format(parquet(prices)))
        rows = []
        for index_id, (fund, first, last) in FUNDS.items():
            (row,) = release.rows(CORRELATION, index_id, PARENT, fund, PARENT_FUND, first, last)
            if row["correlation"] is not None:
                rows.append((index_id, fund, row["first"], row["last"], f"{row['correlation']:.2f}"))
    table(["Index", "Fund", "From", "To", ">Correlation"], rows)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
