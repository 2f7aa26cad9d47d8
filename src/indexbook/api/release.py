"""`indexbook.open_release`, and what it gives."""

import datetime
import html
from collections.abc import Sequence
from os import PathLike
from pathlib import Path
from typing import Any, Self

from duckdb import DuckDBPyRelation

from indexbook.api.catalog import save_tables
from indexbook.common.database import identifier, in_memory, literal, scalar
from indexbook.common.errors import Refusal, shown
from indexbook.common.output_folder import OutputFolder
from indexbook.common.terminal import captured
from indexbook.results import release as stored
from indexbook.results.attributing import attribution
from indexbook.results.comparing import HOLDINGS, Comparison, Side, compare, levels_query
from indexbook.results.explaining import print_explanation
from indexbook.results.exporting import holdings_span
from indexbook.results.findings import Filter, occurrences_query, write_corrections
from indexbook.results.lookup import describe_index, find_holder

OVERVIEW = """
    select index_id as "Index", name as "Name", method as "Method", currency as "Currency", max(date) as "Date",
        printf('%,.2f', arg_max(level, date)) as "Gross level"
    from indexes left join (from index_levels where return_type = 'gross') using (index_id, currency)
    group by index_id, name, method, currency order by method = 'parent', index_id
    """
SHOWN_INDEXES = 30


class Text(str):
    """Text that a notebook shows with its lines and spacing."""

    __slots__ = ()

    def __repr__(self) -> str:
        return str.__str__(self)


def as_day(day: datetime.date | str) -> datetime.date:
    try:
        return datetime.date.fromisoformat(str(day)[:10])
    except ValueError:
        raise Refusal(f"{shown(day)} is not a date, such as 2025-05-30.") from None


class Release:
    """A published release. Its tables are read from its files as they are needed."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        # A relation may outlive this object, so the connection stays open until the last of them has gone.
        self._stored = stored.read_release(folder, in_memory())

    @property
    def manifest(self) -> dict[str, Any]:
        return self._stored.manifest

    @property
    def tables(self) -> list[str]:
        return sorted(self.manifest["tables"])

    @property
    def report(self) -> Path:
        return self.folder / "report.html"

    def table(self, name: str) -> DuckDBPyRelation:
        if name not in self.tables:
            raise Refusal(f"This release has no table {shown(name)}. It has:", self.tables)
        return self.sql(f"from {identifier(name)}")

    def sql(self, query: str) -> DuckDBPyRelation:
        """Any DuckDB query. Tables go by their bare names."""
        return self._stored.db.sql(query)

    def save_to_catalog(self, spark: Any, schema: str, tables: Sequence[str] | None = None) -> None:
        """Replaces these tables, by default all, in a schema of a Spark session's catalog, one after another."""
        for name in tables or ():
            self.table(name)
        save_tables(spark, self.folder, tables or self.tables, schema)

    def levels(self, index_id: str, return_type: str = "gross", currency: str | None = None) -> DuckDBPyRelation:
        """`date` and `level` of an index, blend or external series, by default in its own currency."""
        return self.sql(levels_query(self._stored, index_id, return_type, currency)[0])

    def holdings(self, index_id: str, date: datetime.date | str | None = None) -> DuckDBPyRelation:
        """After the close of a day, by default the last, with the largest weight first. A parent has only that day."""
        holder = find_holder(self._stored, index_id)
        own = f"from {HOLDINGS} where index_id = {literal(holder)}"
        day = as_day(date) if date else scalar(self._stored.db, f"select max(date) {own}")
        if not day or not self._stored.rows(f"{own} and date = '{day}' limit 1"):
            raise Refusal(
                f"{holder} has no holdings{f' on {day}' if day else ''}. {holdings_span(self._stored, holder)}"
            )
        return self.sql(f"""
            select date, security_id, name, country, sector_name, weight, index_shares, price
            from ({own} and date = '{day}') join securities using (security_id) order by weight desc, security_id""")

    def explain(self, index_id: str, security: str, review: datetime.date | str | None = None) -> Text:
        """Why a security, by id or name, is in or out of an index or a parent at a review, by default the latest."""
        with captured() as text:
            self.print_explanation(index_id, security, review)
        return Text(text.getvalue())

    def print_explanation(self, index_id: str, security: str, review: datetime.date | str | None = None) -> None:
        print_explanation(self._stored, index_id, str(security), str(review)[:10] if review else None)

    def describe(self, index_id: str) -> Text:
        name, sections = describe_index(self._stored, index_id) or (index_id, [])
        return Text("\n\n".join([name, *("\n  ".join([title, *sentences]) for title, sentences in sections)]))

    def compare(
        self,
        first: str,
        second: str | None = None,
        *,
        other: "Release | None" = None,
        return_type: str = "gross",
        start: datetime.date | str | None = None,
        end: datetime.date | str | None = None,
    ) -> Comparison:
        """Two indexes, blends or external series. With `other`, the second is that release's, by default the same."""
        if second is None and other is None:
            raise Refusal("Name a second index, or another release, to compare with.")
        labels = [f" in release {each.folder.name.lstrip('0')}" if other else "" for each in (self, other or self)]
        return compare(
            Side(self._stored, first, first + labels[0]),
            Side((other or self)._stored, second or first, (second or first) + labels[1]),
            return_type,
            start,
            end,
        )

    def attribution(
        self,
        index_id: str,
        start: datetime.date | str | None = None,
        end: datetime.date | str | None = None,
        *,
        by: str = "security",
    ) -> DuckDBPyRelation:
        """What each security, sector or country added to the index and to its parent, over a span of months."""
        return self.sql(attribution(self._stored, index_id, start, end, by).query)

    def findings(
        self,
        check: str | Sequence[str] = (),
        *,
        severity: str | None = None,
        security: str | None = None,
        table: str | None = None,
        start: datetime.date | str | None = None,
        end: datetime.date | str | None = None,
    ) -> DuckDBPyRelation:
        """Every case of suspicious data that meets all that is given. `security` is an id or a name."""
        checks = [check] if isinstance(check, str) else check
        first, last = (as_day(day) if day else None for day in (start, end))
        return self.sql(occurrences_query(self._stored, Filter(checks, severity, security, table, first, last)))

    def write_corrections(self, file: str | PathLike[str]) -> Text:
        """Writes the proposed repairs, with those applied already, as a CSV or xlsx file for the data folder."""
        return Text(write_corrections(self._stored, Path(file)))

    def close(self) -> None:
        self._stored.db.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *details: object) -> None:
        self.close()

    def __repr__(self) -> str:
        return f"<Release {self.folder}, published {self.manifest['published_at']}, with {len(self.tables)} tables>"

    def _repr_html_(self) -> str:
        rows = self._stored.rows(OVERVIEW) if self._stored.has("indexes") else []
        lines = [list(rows[0]), *(list(row.values()) for row in rows[:SHOWN_INDEXES])] if rows else []
        cells = "".join(
            "<tr>" + "".join(f"<t{'d' if at else 'h'}>{html.escape(str(cell or ''))}" for cell in line)
            for at, line in enumerate(lines)
        )
        more = f"The first {SHOWN_INDEXES} of {len(rows):,} indexes. " * (len(rows) > SHOWN_INDEXES)
        title = html.escape(f"Release {self.folder.name}, published {self.manifest['published_at']}")
        return f"<p><b>{title}</b></p><table>{cells}</table><p>{more}Tables: {html.escape(', '.join(self.tables))}.</p>"


def open_release(out: str | PathLike[str] = "output", number: int | None = None) -> Release:
    """The current release of an output folder, or one by its number. `out` may also be a release's own folder."""
    if number is None and (Path(out) / "manifest.json").is_file():
        return Release(Path(out).resolve())
    return Release(OutputFolder(Path(out)).release(number).resolve())
