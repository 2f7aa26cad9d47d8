"""The layouts of price files: one header row or several, and one security or many."""

import csv
import re
from collections import defaultdict, deque
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path
from typing import Any

from indexbook.common.errors import UnreadableFile, shown
from indexbook.importing.job import Import
from indexbook.importing.quotes.vendors import YAHOO, Vendor
from indexbook.importing.tickers import from_stooq
from indexbook.reading.declarations import simplified
from indexbook.reading.delimited import DELIMITERS, csv_rows, opening_rows
from indexbook.reading.files import check_file
from indexbook.reading.text import TextFile, open_text

Quote = dict[str, Any]

THOUSANDS = {"": 1, "K": 1e3, "M": 1e6, "B": 1e9}
# Midnight east of Greenwich, written in UTC, falls on the day before.
EVENING_IN_UTC = re.compile(r"[T ](1\d|2[0-3]):\d\d(:\d\d(\.\d+)?)? ?(\+00:?00|Z|UTC)")


@dataclass(eq=False)
class History:
    """One security's days with a close, in order, from one file."""

    security: str
    file: str
    quotes: list[Quote]
    has_splits: bool
    vendor: Vendor

    def place(self, quote: Quote) -> str:
        return f"{self.security} on {quote['date']} in {self.file}, line {quote['source_line']}"


def security_named(job: Import, name: str, known: set[str]) -> str:
    """A folder that has the id in Stooq's own spelling keeps it."""
    return job.options.security_id or (name if name in known else from_stooq(name))


def histories_in(job: Import, path: Path, vendor: Vendor, known: set[str]) -> Iterator[History]:
    """On Yahoo's basis, whoever the vendor is: adjusted for the splits up to the file's end."""
    found = False
    for plain, ticker in _with_one_header_row(job, path):
        by_ticker = defaultdict(list)
        for row in _rows(job, plain, vendor):
            by_ticker[ticker or row["ticker"] or job.options.security_id or _name_of(path)].append(row)
        for name, rows in by_ticker.items():
            security = security_named(job, name, known)
            has_splits = any(row["stock_splits"] is not None for row in rows)
            quotes = _with_closes(rows)
            job.report.count("Days left out for having no close", security, len(rows) - len(quotes))
            if quotes:
                found = True
                if vendor.is_as_traded:
                    _adjust_for_splits(job, security, quotes)
                yield History(security, path.name, quotes, has_splits, vendor)
    if not found:
        raise UnreadableFile(path.name, "has no Close column with prices in it")
    if vendor is not YAHOO:
        job.report.count(f"Files that have the columns of {vendor.name}, and are read as such", path.name)


def _rows(job: Import, path: Path, vendor: Vendor) -> list[Quote]:
    given = job.reading.options
    job.reading.options = replace(given, date_order=given.date_order or vendor.date_order)
    rows = job.read(path, vendor.table())
    job.reading.options = given
    for row in rows:
        if vendor.shortens_volumes and row["volume"]:
            if not (parts := re.fullmatch(r"(\d+(?:[.,]\d\d?)?)([KMB]?)", row["volume"])):
                cause = f"has the volume {shown(row['volume'])}, which is not a number such as 1.25M"
                raise UnreadableFile(path.name, cause, row["source_line"])
            row["volume"] = float(round(float(parts[1].replace(",", ".")) * THOUSANDS[parts[2]]))
        if (row["volume"] or 0) < 0:
            job.report.count("Negative volumes, which are left blank", f"{path.name}, line {row['source_line']}")
            row["volume"] = None
        # Some vendors give a day with no split the ratio 1.
        if row["stock_splits"] == 1:
            row["stock_splits"] = 0.0
    return rows


def rescale(quote: Quote, ratio: float) -> None:
    """Puts a day's figures on the basis after a split of that ratio."""
    for name, factor in (("close", 1 / ratio), ("dividends", 1 / ratio), ("volume", ratio)):
        if quote[name]:
            quote[name] = float(f"{quote[name] * factor:.12g}")


def _adjust_for_splits(job: Import, security: str, quotes: list[Quote]) -> None:
    later = 1.0
    for quote in reversed(quotes):
        if later != 1:
            quote |= {name: quote[name] / later for name in ("close", "dividends") if quote[name]}
            quote["volume"] = quote["volume"] and quote["volume"] * later
        later *= quote["stock_splits"] or 1
    last = quotes[-1]
    if last["adj_close"] and not 0.7 < last["adj_close"] / last["close"] < 1.1 and not job.options.as_traded:
        what = "Warning: securities whose adjusted close shows a split after the file's last day"
        job.report.count(f"{what}\nThey are not on today's share basis. Download them up to today.", security)


def _with_closes(rows: list[Quote]) -> list[Quote]:
    """A dividend or split on a day with no close goes to the next close."""
    quotes, paid, split = [], 0.0, 1.0
    for row in rows:
        if row["close"] is None:
            paid, split = paid + (row["dividends"] or 0), split * (row["stock_splits"] or 1)
            continue
        if paid:
            row["dividends"] = (row["dividends"] or 0) + paid
        if split != 1:
            row["stock_splits"] = (row["stock_splits"] or 1) * split
        quotes.append(row)
        paid, split = 0.0, 1.0
    return quotes


def _name_of(path: Path) -> str:
    stem = re.sub(r"(\.(csv|tsv|txt|xlsx|parquet|gz|zip))+$", "", path.name, flags=re.IGNORECASE).upper()
    if re.match(r"HISTORICAL(DATA|QUOTES)|.* STOCK PRICE HISTORY", stem):
        raise UnreadableFile(path.name, "does not name its ticker. Give --security-id, or name the file after it")
    return re.sub(r"^(STOOQ|YFINANCE|YAHOO|DAILY_ADJUSTED|WIKI|EOD)[_ -]|_[DWM]$| HISTORICAL DATA| \(\d+\)$", "", stem)


def _with_one_header_row(job: Import, path: Path) -> Iterator[tuple[Path, str | None]]:
    """yfinance's download() writes a row of fields and a row of tickers. Each ticker gets a file, line for line."""
    is_text = check_file(path, path.name) != b"PAR1" and path.suffix.lower() not in (".xlsx", ".parquet", ".xls")
    text = open_text(job.reading, path, path.name) if is_text else None
    if text:
        _refuse_if_cut(text, path.name)
    if text and not job.reading.options.timezone:
        with text.path.open(encoding="utf-8") as file:
            if EVENING_IN_UTC.search(file.read(4096)):
                advice = "Their closes may be a day early. Import them with --timezone and the exchange's zone."
                job.report.count(f"Warning: files whose dates are in UTC\n{advice}", path.name)
    if not text or not (layout := _two_header_rows(text, path.name)):
        yield path, None
        return
    delimiter, fields, tickers = layout
    rows = [[*cells, *[""] * len(fields)] for _, cells in csv_rows(text.path, path.name, delimiter)][2:]
    date_at = next((at for at, name in enumerate(fields) if simplified(name) in ("date", "datetime")), 0)
    columns = defaultdict(list)
    for at, ticker in enumerate(tickers[: len(fields)]):
        if at > date_at and ticker.strip():
            columns[ticker.strip()].append(at)
    (plain := job.reading.scratch / "one ticker" / f"{path.stem}.csv").parent.mkdir(exist_ok=True)
    for ticker, own in columns.items():
        with plain.open("w", encoding="utf-8", newline="") as file:
            writer = csv.writer(file, delimiter=delimiter)
            writer.writerows([["Date", *(fields[at] for at in own)], []])
            for cells in rows:
                is_header = simplified(cells[date_at]) in ("date", "datetime")
                writer.writerow([] if is_header else [cells[at] for at in (date_at, *own)])
        yield plain, ticker


def _refuse_if_cut(text: TextFile, label: str) -> None:
    """A download that broke off ends inside a row, and perhaps inside its close."""
    with text.path.open(encoding="utf-8-sig") as file:
        *_, before, last = ["", "", *deque(file, 2)]
    if last.endswith("\n"):
        return
    if last[:1].isdigit() and any(0 < last.count(mark) < before.count(mark) for mark in ",;\t"):
        raise UnreadableFile(label, "ends in the middle of a row. It may be cut short: download it again")


def _two_header_rows(text: TextFile, label: str) -> tuple[str, list[str], list[str]] | None:
    for delimiter in DELIMITERS:
        top = [list(cells) for _, cells in islice(opening_rows(text, label, delimiter), 2)]
        for fields, tickers in (top, top[::-1]) if len(top) == 2 else ():
            names = {simplified(cell) for cell in fields}
            labelled = tickers and simplified(tickers[0]) in ("ticker", "")
            # A first data row has a date or a price, and a ticker that is a number has a suffix.
            has_data = any(re.fullmatch(r"[\d.,]+|\d+[-/]\d.*", cell) for cell in tickers)
            if "close" in names and len(tickers) == len(fields) and labelled and any(tickers[1:]) and not has_data:
                return delimiter, fields, tickers
    return None
