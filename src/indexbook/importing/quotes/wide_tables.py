"""Downloads with a column for each ticker. Each holds one figure, which only the file's name can tell."""

import re
from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from pathlib import Path

from indexbook.common.database import scalar
from indexbook.common.errors import UnreadableFile, shown
from indexbook.importing import bases
from indexbook.importing.job import Import
from indexbook.importing.quotes.files import History, Quote, security_named
from indexbook.importing.quotes.vendors import WIDE, YAHOOS_HEADERS
from indexbook.reading.declarations import Column, Rule, Table
from indexbook.reading.files import header_among
from indexbook.reading.layout import Row, names_a_figure
from indexbook.reading.wide import wide_header

FIGURES = {
    "volume": r"\bvolumes?\b",
    "adj_close": r"\badj",
    "close": r"\b(clos|price)",
    "dividends": r"\bdividends?\b",
    "stock_splits": r"\bsplits?\b",
}
OTHER_FIGURES = re.compile(r"^(opens?|highs?|lows?)$|\b(returns?|shares|weights?|market ?caps?)\b")
TICKER = re.compile(r"[^\sa-z]+( [A-Z]{1,2}( Equity)?)?")


def _table(figure: str) -> Table:
    is_price = figure.endswith("close")
    rule = (
        Rule("cell", "cell > 0", "must be above 0") if is_price else Rule("cell", "cell >= 0", "must not be negative")
    )
    columns = (
        Column("ticker", "varchar", required=True, aliases=("security_id",)),
        Column("date", "date", required=True),
        Column("cell", "double", required=True, aliases=("close", "zamkniecie", "volume", "dividends")),
    )
    return Table("prices", columns, key=("ticker", "date"), rules=(rule,), wide="cell")


def is_wide(readings: list[list[Row]]) -> bool:
    """Whether a file's opening rows are those of a wide table."""
    table = _table("close")
    _, (_, cells) = header_among(readings, table)
    return not names_a_figure(cells, table) and any(wide_header(rows, table) for rows in readings)


def _figure(path: Path) -> str:
    words = " ".join(re.findall("[a-z]+", path.name.partition(".")[0].lower()))
    figure = next((name for name, sign in FIGURES.items() if re.search(sign, words)), None)
    if not figure and (other := OTHER_FIGURES.search(words)):
        cause = f"has {shown(other[0])} in its name, so it does not seem to hold closes. If it does, name it close"
        raise UnreadableFile(path.name, cause)
    return figure or "close"


class WideTables:
    def __init__(self, job: Import, known: set[str]) -> None:
        self.job, self.known = job, known
        # By figure: each file's rows for one security.
        self.series: dict[str, list[tuple[str, list[Quote]]]] = defaultdict(list)

    def read(self, path: Path) -> None:
        figure, by_ticker = _figure(path), defaultdict(list)
        for row in self.job.read(path, _table(figure)):
            by_ticker[row["ticker"]].append(row)
        for heading, rows in by_ticker.items():
            ticker = heading.upper() if heading not in self.known and heading.upper() in self.known else heading
            if ticker not in self.known and not TICKER.fullmatch(ticker):
                cause = f"has no Close column, and {shown(ticker)} is no ticker. A table with a column for each "
                raise UnreadableFile(path.name, f"{cause}security needs their tickers, in capitals, as its header")
            self.series[figure].append((security_named(self.job, ticker, self.known), rows))

    def histories(self) -> Iterator[History]:
        """One for each column of closes, with the figures that the other files have for its days."""
        closed = {security for security, _ in self.series["close"]}
        # Adjusted closes that come alone are closes with the dividends in them.
        self.series["close"] += [own for own in self.series["adj_close"] if own[0] not in closed]
        others: dict[str, dict[str, dict[date, float]]] = defaultdict(lambda: defaultdict(dict))
        for figure in FIGURES.keys() - {"close"}:
            for security, rows in self.series[figure]:
                if figure == "volume" or security in closed:
                    others[security][figure] |= {row["date"]: row["cell"] for row in rows}
                elif figure != "adj_close":
                    cause = f"has no closes of {security} beside it. Import it together with the file of closes"
                    raise UnreadableFile(rows[0]["source_file"], cause)
        for security, rows in self.series["close"]:
            own = others[security]
            quotes = [
                dict.fromkeys(YAHOOS_HEADERS) | row | {"close": row["cell"]}
                | {name: days.get(row["date"], 0 if name in ("dividends", "stock_splits") else None)
                   for name, days in own.items()}
                for row in rows
            ]  # fmt: skip
            if "dividends" in own and "adj_close" not in own:
                cause = "has closes that may have the dividends in them. Import the adjusted closes with it too"
                raise UnreadableFile(rows[0]["source_file"], cause)
            yield History(security, rows[0]["source_file"], quotes, "stock_splits" in own, WIDE)

    def merge_lone_volumes(self) -> None:
        """Volumes that come without their closes go to those that an earlier import wrote."""
        job, closed = self.job, {security for security, _ in self.series["close"]}
        rows = [row | {"ticker": id_} for id_, own in self.series["volume"] if id_ not in closed for row in own]
        if not rows:
            return
        if bases.folder_basis(job) == bases.AS_TRADED:
            raise bases.refuse_mix(job, "These volumes", bases.ADJUSTED, "Import them with their closes and splits.")
        joined = f"""(
            select security_id, date, close, cell as volume, volumes.source_file, volumes.source_line
            from (select ticker as security_id, * from {job.relation("volumes", rows)}) as volumes
            inner join {job.stored("prices")} using (security_id, date))"""
        if not (matched := scalar(job.db, f"select count(*) from {joined}")) and not closed:
            raise UnreadableFile(
                rows[0]["source_file"], "has volumes, and no day of it has a close. Import those first"
            )
        job.report.count("Volumes with no close on their day, left out", rows[0]["source_file"], len(rows) - matched)
        job.merge_relation("prices", joined)
