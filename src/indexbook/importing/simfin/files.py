"""Telling SimFin's files apart by their headers, and reading them into a table for each kind."""

from dataclasses import replace
from itertools import islice
from pathlib import Path

from indexbook.common.errors import UnreadableFile
from indexbook.importing.job import Import
from indexbook.reading.declarations import Column, Rule, Table, simplified
from indexbook.reading.delimited import DELIMITERS, opening_rows
from indexbook.reading.files import check_file, create_table
from indexbook.reading.text import open_text

TICKER = Column("ticker", "varchar")
FIGURES = {
    "shares": "Shares (Basic)",
    "diluted_shares": "Shares (Diluted)",
    "common_income": "Net Income (Common)",
    "operating_cash_flow": "Net Cash from Operating Activities",
    "total_assets": "Total Assets",
    "equity": "Total Equity",
    "preferred_equity": "Preferred Equity",
    "long_term_debt": "Long Term Debt",
    "short_term_debt": "Short Term Debt",
    "cash": "Cash, Cash Equivalents & Short Term Investments",
    "share_capital": "Share Capital & Additional Paid-In Capital",
    "treasury_stock": "Treasury Stock",
    "retained_earnings": "Retained Earnings",
    "minority_interest": "Minority Interest",
    "equity_before_minorities": "Equity Before Minority Interest",
    "revenue": "Revenue",
    "gross_profit": "Gross Profit",
    "operating_income": "Operating Income (Loss)",
    "continuing_income": "Income (Loss) from Continuing Operations",
    "extraordinary_income": "Net Extraordinary Gains (Losses)",
    "net_income": "Net Income",
    "fixed_assets_flow": "Change in Fixed Assets & Intangibles",
}
# Each kind, under the header that only it has.
TABLES = {
    "reportdate": Table(
        "statements",
        (
            TICKER,
            Column("report_date", "date", required=True),
            Column("publish_date", "date"),
            Column("fiscal_period", "varchar", required=True),
            Column("currency", "varchar"),
            *(Column(name, "double", aliases=(header,)) for name, header in FIGURES.items()),
        ),
        key=("ticker", "report_date"),
    ),
    "close": Table(
        "quotes",
        (
            TICKER,
            Column("date", "date", required=True),
            *(Column(name, "double") for name in ("close", "adj_close", "volume", "dividend", "shares_outstanding")),
        ),
        key=("ticker", "date"),
        rules=(Rule("close", "close >= 0", "must not be negative"),),
    ),
    "companyname": Table(
        "companies",
        (
            TICKER,
            *(
                Column(name, "varchar")
                for name in ("company_name", "industry_id", "isin", "market", "cik", "main_currency")
            ),
        ),
        key=("ticker",),
    ),
    "sector": Table(
        "industries",
        tuple(Column(name, "varchar", required=True) for name in ("industry_id", "sector", "industry")),
        key=("industry_id",),
    ),
}
# Only its name shows that a file holds trailing twelve months. `closing_shares` is for a count that is no average.
WORKED_OUT = """
    create or replace table statements as
    select
        *,
        if(publish_date >= report_date, publish_date, report_date + 90) as published_date,
        fiscal_period = 'FY' or contains(lower(source_file), 'ttm') as is_year,
        cast(null as double) as closing_shares
    from statements"""


def read_files(job: Import, paths: list[Path]) -> None:
    job.reading.options = replace(job.reading.options, decimal=job.reading.options.decimal or "point")
    for table in TABLES.values():
        create_table(job.reading, table, table.name)
    for path in job.each(paths):
        table = _kind(job, path)
        job.read_into([path], table, "download", keyless="ticker" if TICKER in table.columns else None)
        job.db.execute(f"insert into {table.name} from download")
    job.db.execute(WORKED_OUT)
    union = " union all ".join(
        f"select ticker, source_file from {name}" for name in ("statements", "quotes", "companies")
    )
    job.db.execute(f"create temp view all_rows as {union}")


def _kind(job: Import, path: Path) -> Table:
    check_file(path, path.name)
    text = open_text(job.reading, path, path.name)
    rows = (cells for mark in DELIMITERS for _, cells in islice(opening_rows(text, path.name, mark), 10))
    for names in ({simplified(cell) for cell in cells} for cells in rows):
        for sign, table in TABLES.items():
            if sign in names and names & {"industryid" if sign == "sector" else "ticker"}:
                return table
    raise UnreadableFile(path.name, "is not one of SimFin's files of companies, industries, prices or statements")
