"""From the rows of a holdings file to its equities, with their ids."""

import re
from datetime import date
from typing import Any

from indexbook.common.database import records
from indexbook.common.errors import Problem, UnreadableFile, shown
from indexbook.importing import tickers
from indexbook.importing.funds.files import EQUITY, NUMBERS, Cells, Holdings
from indexbook.importing.funds.listings import completed
from indexbook.importing.funds.providers import ISHARES, Layout
from indexbook.importing.job import Import
from indexbook.reading import codes
from indexbook.reading.declarations import simplified

Holding = dict[str, Any]

CASH = re.compile("cash|derivat|liquidit|barmittel")
UNLISTED = re.compile(r"no market|unlisted", re.IGNORECASE)
CLAIM = re.compile(r"\b(RIGHTS?|RTS|CVR|WARRANTS?|NIL PAID|ESCROW|CONTRA|COUPON)\b", re.IGNORECASE)
# It stands for a line that has no ticker yet.
PLACEHOLDER = re.compile(r"\d{7}[A-Z]\b")


def equities(job: Import, file: str, layout: Layout, found: Holdings, known: set[str]) -> list[Holding]:
    holdings: dict[str, Holding] = {}
    day, rows = found.day, found.rows
    if layout is not ISHARES:
        rows = _with_folders_traits(job, [completed(row) for row in rows], day, known)
    # A share's own line comes before those of its rights, which may carry its ticker.
    for row in sorted(rows, key=lambda row: bool(CLAIM.search(row["name"]))):
        is_claim, ticker = CLAIM.search(row["name"]), row["ticker"].strip(". -")
        if simplified(row.get("asset_class", "equity")) not in EQUITY or CASH.search(simplified(row["sector"])):
            job.report.count("Cash, futures and other lines that are not equities, left out", row["name"])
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
                for name in (name for name in NUMBERS if holding[name] is not None):
                    first[name] = (first[name] or 0) + holding[name]
                job.report.count("Second lines of one equity, added to its first", row["name"])
            else:
                cause = f"is also the ticker of {shown(first['name'])}, on line {first['source_line']}"
                job.reading.problems.append(Problem(file, cause, row["line"], "ticker", row["ticker"]))
    if not holdings and not job.reading.problems:
        raise UnreadableFile(file, "holds no equities")
    return list(holdings.values())


def _with_folders_traits(job: Import, rows: list[Cells], day: date, known: set[str]) -> list[Cells]:
    """A security that the folder has keeps its id, and the country and sector that these files do not state."""
    stored = records(job.db, f"from {job.present('securities')} order by valid_from nulls first")
    # The last of a security's rows here is the one in force on the day, or else its first.
    in_force = [*reversed(stored), *(own for own in stored if (own["valid_from"] or day) <= day)]
    by_id = {own[name]: own for name in ("sedol", "isin", "security_id") for own in in_force if own[name]}
    for row in rows:
        row["id"] = _spelling(row, known) or row["isin"] or row["ticker"]
        if own := next((by_id[name] for name in (row["isin"], row["sedol"], row["id"]) if name in by_id), None):
            row |= {"id": own["security_id"], "location": own["country"], "market_currency": own["currency"]}
            row["sector"] = row["sector"] or str(own["gics_sector"])
    return rows


def _spelling(row: Cells, known: set[str]) -> str | None:
    """Yahoo's, unless a US class is known by another, such as BRK.B."""
    if not (row["ticker"] and row["location"]):
        return None
    if row["location"] != "US":
        return tickers.by_country(row["ticker"], "", row["location"], row["market_currency"])
    yahoos = tickers.by_exchange(row["ticker"], "Nasdaq") or ""
    return next((own for own in (yahoos, row["ticker"], yahoos.replace("-", ".")) if own in known), yahoos)


def _holding(job: Import, file: str, row: Cells, known: set[str]) -> Holding | None:
    country, currency = codes.country(row["location"]), codes.currency(row["market_currency"])
    sector = codes.sector(row["sector"]) or job.default_sector()
    if not sector and "id" in row and country:
        sector = job.guessed_sector(row["id"], "Import their filings from the SEC")
    if not (country and currency and sector) and not (job.options.everything and "id" in row):
        column = "location" if not country else "market_currency" if not currency else "sector"
        advice = "To keep them, give --default-sector." if column == "sector" else ""
        example = f"{row['name']} with {shown(row[column])} in {file}, line {row['line']}"
        job.report.count(f"Warning: equities left out, since their {column} is not known\n{advice}", example)
        return None
    isin, sedol = (row.get(name, "").strip("-") or None for name in ("isin", "sedol"))
    return {
        "security_id": row.get("id") or _id(job, row, country or "", currency or "", known) or isin or row["name"],
        "name": row["name"],
        "country": country,
        "currency": currency,
        "gics_sector": sector,
        "isin": isin,
        # A spreadsheet drops leading zeros.
        "sedol": sedol and sedol.zfill(7),
        **{name: row[name] for name in NUMBERS},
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
        job.report.count("Equities on an unknown exchange, given their country's suffix", f"{old} on {shown(exchange)}")
    elif new not in known and old in known and job.name_of(old) in (row["name"], None):
        job.report.count("Ids that the folder has already, kept although Yahoo's differ", f"{old} for {new}")
        return old
    return new or old
