"""Reading a fund's or a provider's holdings: a file that an importer knows, or a plain table."""

from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import Any

from indexbook.common.database import records
from indexbook.common.errors import Problem, Refusal, shown
from indexbook.importing import published_holdings
from indexbook.reading.declarations import Column, Table, simplified
from indexbook.reading.files import create_table, read_file
from indexbook.reading.session import Reading

Line = dict[str, Any]

IDS = ("security_id", "isin", "sedol")
# The first of each that a file fills in counts, so that our own exports and locked tables are read as they are.
SHARES = ("shares", "index_shares")
PRICES = ("price", "close")
PLAIN = Table(
    "holdings",
    (
        Column("security_id", "varchar", aliases=("ticker", "symbol", "id")),
        Column("isin", "varchar"),
        Column("sedol", "varchar"),
        Column("name", "varchar"),
        Column("index_id", "varchar"),
        Column("date", "date", aliases=("as_of", "as_of_date", "review_date")),
        Column("currency", "varchar"),
        Column("weight", "double", is_fraction=True),
        Column("percent", "double", aliases=("weight %", "% weight", "% of net assets")),
        Column("market_value", "double"),
        Column("shares", "double", aliases=("quantity", "shares_held")),
        Column("index_shares", "double"),
        Column("price", "double"),
        Column("close", "double"),
    ),
)


@dataclass(frozen=True)
class HoldingsFile:
    # Each has its ids, name, weight, price, currency, shares and source_line. Any may be None.
    lines: list[Line]
    day: date | None
    # A fund states every price in its own currency, and does not always say which that is.
    is_in_fund_currency: bool = False
    notes: list[str] = field(default_factory=list)


def read_holdings_file(
    reading: Reading, path: Path, index_ids: set[str], day: date | None, known: set[str]
) -> HoldingsFile:
    """A table with several days or indexes gives the rows of one of `index_ids` on `day`, or else on its last."""
    if published := published_holdings(reading, path, known):
        own_day, holdings, notes = published
        lines = [
            own | {"price": _ratio(own["market_value"], own["quantity"]), "shares": own["quantity"], "currency": None}
            for own in holdings
        ]
        notes.append("Cash and futures are left out, and the file's weights are those of its equities alone.")
        return HoldingsFile(lines, own_day, is_in_fund_currency=True, notes=notes)
    rows = _plain_rows(reading, path)
    named = {row["index_id"] for row in rows}
    if not (rows := [row for row in rows if len(named) == 1 or row["index_id"] in index_ids]):
        raise Refusal(f"{path.name} has several indexes, and not this one:", sorted(map(shown, named)))
    days = {row["date"] for row in rows} - {None}
    own_day = day if day in days else max(days, default=None)
    if len(days) > 1:
        if day and day not in days:
            raise Refusal(f"{path.name} has several days, from {min(days)} to {max(days)}, but not {day}.")
        rows = [row for row in rows if row["date"] == own_day]
    notes = [f"Warning: {notice.message}" for notice in reading.notices if notice.severity == "warning"]
    for row, weight in zip(rows, _weights(path, rows, notes), strict=True):
        row |= {"weight": weight, "shares": _first(row, SHARES), "price": _first(row, PRICES)}
    # A review's export lists its deletions too, with nothing held.
    return HoldingsFile([row for row in rows if _first(row, ("shares", "weight")) != 0], own_day, notes=notes)


def _plain_rows(reading: Reading, path: Path) -> list[Line]:
    create_table(reading, PLAIN, "holdings")
    if read_file(reading, path, path.name, PLAIN, "holdings"):
        header = {own.name for cell in reading.last_header if (own := PLAIN.headers().get(simplified(cell)))}
        if not header.intersection(IDS):
            reading.problems.append(Problem(path.name, "needs a column security_id, ticker, isin or sedol"))
        elif not reading.problems:
            nameless = "from holdings where coalesce(security_id, isin, sedol, name) is null"
            reading.report(f"select source_file, source_line, null {nameless}", None, "names no security")
    rows = records(reading.db, "from holdings order by source_line")
    if not rows and not reading.problems:
        reading.problems.append(Problem(path.name, "has no rows"))
    reading.refuse_if_problems(f"{path.name} is refused:")
    return rows


def _weights(path: Path, rows: list[Line], notes: list[str]) -> list[float | None]:
    """Stated weights are not rescaled, or one missing name would make every other look wrong."""
    totals = {name: sum(row[name] or 0 for row in rows) for name in ("weight", "percent", "market_value")}
    name = next((name for name, total in totals.items() if total), "weight")
    scale = totals[name] if name == "market_value" else 1
    if name != "market_value" and (totals[name] > 1.5 or name == "percent"):
        if not (totals[name] < 150 and (name == "percent" or totals[name] > 50)):
            raise Refusal(f"{path.name}: the weights sum to {totals[name]:g}, which is near neither 1 nor 100.")
        scale = 100
        notes += [f"The file's weights sum to {totals[name]:.4g}, so they are read as percentages."] * (
            name == "weight"
        )
    return [_ratio(row[name], scale) for row in rows]


def _first(row: Line, names: tuple[str, ...]) -> Any:
    return next((row[name] for name in names if row[name] is not None), None)


def _ratio(amount: float | None, total: float | None) -> float | None:
    return amount / total if amount is not None and total else None
