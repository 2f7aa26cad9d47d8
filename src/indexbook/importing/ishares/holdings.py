"""From the rows of a holdings file to its equities, with their ids."""

import re
from datetime import date
from typing import Any

from indexbook.common.errors import Problem, UnreadableFile, shown
from indexbook.importing import tickers
from indexbook.importing.ishares.files import EQUITY, Cells
from indexbook.importing.job import Import
from indexbook.reading import codes
from indexbook.reading.declarations import simplified

Holding = dict[str, Any]

CASH = re.compile("cash|derivat|liquidit|barmittel")
UNLISTED = re.compile(r"no market|unlisted", re.IGNORECASE)
CLAIM = re.compile(r"\b(RIGHTS?|RTS|CVR|WARRANTS?|NIL PAID|ESCROW|CONTRA|COUPON)\b", re.IGNORECASE)
# It stands for a line that has no ticker yet.
PLACEHOLDER = re.compile(r"\d{7}[A-Z]\b")


def equities(job: Import, file: str, day: date, rows: list[Cells], known: set[str]) -> list[Holding]:
    holdings: dict[str, Holding] = {}
    # A share's own line comes before those of its rights, which may carry its ticker.
    for row in sorted(rows, key=lambda row: bool(CLAIM.search(row["name"]))):
        is_claim, ticker = CLAIM.search(row["name"]), row["ticker"].strip(". -")
        if simplified(row.get("asset_class", "equity")) not in EQUITY or CASH.search(simplified(row["sector"])):
            job.report.count("Cash, futures and other lines that are no equities, left out", row["name"])
        elif UNLISTED.search(row.get("exchange", "")) or (is_claim and not ticker):
            job.report.count("Rights and unlisted leftovers, left out", row["name"])
        elif holding := _holding(job, file, row, known):
            first = holdings.setdefault(holding["security_id"], holding)
            if first is holding:
                holding["valid_from"] = day
                if is_claim or (PLACEHOLDER.match(ticker) and (row["market_value"] or 0) < 1):
                    job.report.count("Warning: listed lines that may be rights, and are kept", row["name"])
            elif is_claim:
                job.report.count("Rights and unlisted leftovers, left out", row["name"])
            elif first["name"] == holding["name"]:
                for name in ("market_value", "quantity"):
                    first[name] = (first[name] or 0) + (holding[name] or 0)
                job.report.count("Second lines of one equity, added to its first", row["name"])
            else:
                cause = f"is also the ticker of {shown(first['name'])}, on line {first['source_line']}"
                job.reading.problems.append(Problem(file, cause, row["line"], "ticker", row["ticker"]))
    if not holdings and not job.reading.problems:
        raise UnreadableFile(file, "holds no equities")
    return list(holdings.values())


def _holding(job: Import, file: str, row: Cells, known: set[str]) -> Holding | None:
    country, currency = codes.country(row["location"]), codes.currency(row["market_currency"])
    sector = codes.sector(row["sector"]) or job.default_sector()
    if not (country and currency and sector):
        column = "location" if not country else "market_currency" if not currency else "sector"
        advice = "To keep them, give --default-sector." if column == "sector" else ""
        example = f"{row['name']} with {shown(row[column])} in {file}, line {row['line']}"
        job.report.count(f"Warning: equities left out, since their {column} is not known\n{advice}", example)
        return None
    isin, sedol = (row.get(name, "").strip("-") or None for name in ("isin", "sedol"))
    return {
        "security_id": _id(job, row, country, currency, known) or isin or row["name"],
        "name": row["name"],
        "country": country,
        "currency": currency,
        "gics_sector": sector,
        "isin": isin,
        # A spreadsheet drops leading zeros.
        "sedol": sedol and sedol.zfill(7),
        "market_value": row["market_value"],
        "quantity": row["quantity"],
        "source_file": file,
        "source_line": row["line"],
    }


def _id(job: Import, row: Cells, country: str, currency: str, known: set[str]) -> str | None:
    if not row["ticker"].strip(". -"):
        return None
    exchange = row.get("exchange", "")
    new, old = (
        tickers.by_exchange(row["ticker"], exchange),
        tickers.by_country(row["ticker"], exchange, country, currency),
    )
    if not new:
        job.report.count("Equities on an unknown exchange, whose suffix goes by country", f"{old} on {shown(exchange)}")
    elif new not in known and old in known and job.name_of(old) in (row["name"], None):
        job.report.count("Ids that the folder has already, kept although Yahoo's differ", f"{old} for {new}")
        return old
    return new or old
