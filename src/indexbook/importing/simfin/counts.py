"""SimFin's share counts, put through the checks that filings get."""

from collections import defaultdict
from datetime import date
from itertools import groupby
from typing import Any

from indexbook.common.database import records
from indexbook.importing import share_counts
from indexbook.importing.job import Import
from indexbook.importing.share_counts import PLAUSIBLE, Count

# Each count of the companies whose counts are not all alike. A price file's holds until it changes.
UNEVEN = f"""
    with counts as (
        select ticker, report_date as date, if(is_year, 'year', 'quarter') as series, shares, source_file, source_line
        from statements
        union all
        select ticker, report_date, 'diluted', diluted_shares, source_file, source_line from statements
        union all
        select ticker, date, 'daily', shares_outstanding, source_file, source_line from quotes
        where shares_outstanding > 0
        qualify shares_outstanding is distinct from lag(shares_outstanding) over (partition by ticker order by date)
    )
    select ticker, date, series, shares, min(source_file || ', line ' || source_line) as place
    from counts
    semi join taken using (ticker)
    where shares > 0
    group by ticker, date, series, shares
    qualify max(shares) over (partition by ticker) > {PLAUSIBLE} * min(shares) over (partition by ticker)
    order by all"""
APPLY = """
    update statements set diluted_shares = diluted_shares * factor
    from mended_counts as own
    where series = 'diluted' and own.ticker = statements.ticker and date = report_date and own.shares = diluted_shares;
    update statements set shares = statements.shares * factor, diluted_shares = case
        when diluted_shares / statements.shares between 0.9 and 1.3 and is_stray then diluted_shares * factor
        else diluted_shares end
    from mended_counts as own
    where series = if(is_year, 'year', 'quarter') and own.ticker = statements.ticker and date = report_date
        and own.shares = statements.shares;
    update quotes set shares_outstanding = shares_outstanding * factor
    from mended_counts as own
    where series = 'daily' and own.ticker = quotes.ticker and own.shares = shares_outstanding
        and quotes.date >= own.date and quotes.date < own.until"""
# A balance sheet's count is the period's average. The price file has the count at the time of its publication.
FAR_FROM_AVERAGE = f"""
    select statements.rowid as row_id, statements.*, counted.shares_outstanding
    from statements
    asof inner join (from quotes where shares_outstanding > 0) as counted
        on statements.ticker = counted.ticker and statements.published_date >= counted.date
    where equity is not null and shares > 0 and shares_outstanding > {PLAUSIBLE} * shares
        and counted.date >= report_date
    order by statements.ticker, report_date"""
# Tickers of one company that both have prices, and each the whole company's count.
CLASSES = """
    select list(security_id order by first_date, security_id)
    from (select ticker as security_id, issuer_id from taken where issuer_id is not null)
    inner join (select security_id, arg_max(shares, date) as shares from simfin_rows group by all) using (security_id)
    inner join (select security_id, min(date) as first_date, max(date) as last_date from all_closes group by all)
        using (security_id)
    group by issuer_id
    having count(*) > 1 and max(shares) < 1.1 * min(shares) and max(first_date) < min(last_date)
    order by all"""
DAYS = """
    select ticker, list(distinct published_date) filter (where shares > 0), list(distinct published_date)
    from statements
    semi join taken using (ticker)
    anti join (from quotes where shares_outstanding > 0) using (ticker)
    group by ticker
    having bool_or(not coalesce(shares > 0, false))
    order by ticker"""


def mend_counts(job: Import) -> None:
    """Corrects the counts in the tables that the files were read into."""
    mended = []
    for _, rows in groupby(records(job.db, UNEVEN), lambda row: row["ticker"]):
        mended += _mended(job, list(rows))
    if mended:
        job.relation("mended_counts", mended)
        job.db.execute(APPLY)
    for row in records(job.db, FAR_FROM_AVERAGE):
        if (count := share_counts.outstanding([row["shares_outstanding"]], row["shares"])) == row["shares_outstanding"]:
            job.db.execute("update statements set closing_shares = ? where rowid = ?", [count, row["row_id"]])
            job.report.count(share_counts.ISSUED, f"{row['ticker']} on {row['published_date']}")
    for ticker, counted, filed in job.db.execute(DAYS).fetchall():
        share_counts.warn_if_stale(job, ticker, counted or [], filed)


def _mended(job: Import, rows: list[dict[str, Any]]) -> list[dict[str, Any]]:
    by_series = defaultdict(list)
    for row, count in zip(rows, share_counts.in_one_unit([Count(row["shares"]) for row in rows]), strict=True):
        by_series[row["series"]].append(row | {"converted": count})
    changed = []
    for series, own in by_series.items():
        counts = [row["converted"] for row in own]
        # A diluted count may well jump for one quarter, and any count may from one year to the next.
        kept = share_counts.without_strays(counts) if series in ("quarter", "daily") else counts
        for row, count, until in zip(own, kept, [*(row["date"] for row in own[1:]), date.max], strict=True):
            if remark := share_counts.remark_on(row["shares"], count):
                job.report.count(remark, f"{row['ticker']} in {row['place']}")
                is_stray = count != row["converted"] == row["shares"]
                changed.append(row | {"factor": count / row["shares"], "until": until, "is_stray": is_stray})
    return changed


def share_out_classes(job: Import) -> None:
    """Rewrites the rows of shares in `simfin_rows`, so that no company is counted once for each of its classes."""
    job.db.execute("""
        create temp view all_closes as
        select ticker as security_id, date, close from quotes where close > 0
        union all
        select security_id, date, close from folder_prices""")
    companies = [classes for (classes,) in job.db.execute(CLASSES).fetchall()]
    listings = share_counts.listings_in(job, "all_closes") if companies else {}
    for classes in companies:
        query = "select date, shares from simfin_rows where security_id in ? order by security_id = ?"
        counts = dict(job.db.execute(query, [classes, classes[0]]).fetchall())
        job.db.execute("delete from simfin_rows where security_id in ?", [classes])
        rows = list(share_counts.shared_out(job, classes, counts, listings))
        job.db.executemany("insert into simfin_rows values (?, ?, ?)", rows)
