"""One import: reading downloads, and merging their rows into the data folder's tables."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import Any

import pyarrow as pa

from indexbook.database import literal, records, scalar
from indexbook.errors import Problem, Refusal
from indexbook.reading import checks
from indexbook.reading.declarations import Table, input_tables
from indexbook.reading.discovery import entries_by_table
from indexbook.reading.files import create_table, read_file
from indexbook.reading.session import Reading

REFUSED = "The import is refused, and nothing was changed:"


@dataclass(frozen=True)
class ImportOptions:
    security_id: str | None = None
    currency: str | None = None
    parent: str | None = None
    as_of: date | None = None
    default_sector: str | None = None
    first_year: int | None = None
    last_year: int | None = None


@dataclass
class Import:
    reading: Reading
    folder: Path
    options: ImportOptions
    messages: list[str] = field(default_factory=list)
    _pending: dict[Path, str] = field(default_factory=dict)

    def read(self, path: Path, table: Table) -> list[dict[str, Any]]:
        """A download's rows, typed by the same reader as any input."""
        create_table(self.reading, table, "download")
        if read_file(self.reading, path, path.name, table, "download"):
            checks.check_rules(self.reading, table, "download")
            checks.drop_duplicates(self.reading, table, "download")
            if not scalar(self.reading.db, "select count(*) from download"):
                self.reading.problems.append(Problem(path.name, "has no rows"))
        self.reading.refuse_if_problems(REFUSED)
        return records(self.reading.db, f"from download order by {', '.join(table.key)}")

    def stored(self, table: Table, path: Path | None = None) -> str:
        """The name of a relation with the rows that the table's file has now. `write` saves it."""
        path = path or self._file_of(table.name)
        if path not in self._pending:
            relation = self._pending[path] = f"stored_{len(self._pending)}"
            create_table(self.reading, table, relation)
            self.reading.notices.clear()
            if path.exists() and read_file(self.reading, path, path.name, table, relation):
                checks.drop_duplicates(self.reading, table, relation)
            for notice in self.reading.notices:
                if notice.check in ("unknown_column", "title_or_footer"):
                    cause = f"has columns or remarks that rewriting it would lose. Move it into a folder {table.name}/"
                    self.reading.problems.append(Problem(path.name, cause))
            self.reading.refuse_if_problems(REFUSED)
        return self._pending[path]

    def _file_of(self, name: str) -> Path:
        entries = entries_by_table(self.folder).get(name) if self.folder.is_dir() else None
        if not entries:
            return self.folder / f"{name}.csv"
        if entries[0].is_dir():
            return entries[0] / "imported.csv"
        if entries[0].suffix.lower() != ".csv":
            cause = f"is not a CSV file, so it is not rewritten. Move it into a folder {name}/ and import again"
            raise Refusal(REFUSED, [Problem(entries[0].name, cause)])
        return entries[0]

    def merge(
        self, table: Table | str, rows: Iterable[dict[str, Any]], path: Path | None = None, *, quiet: bool = False
    ) -> None:
        """New rows are added. For a key that is there, the given cells are replaced and the others stay."""
        table = input_tables()[table] if isinstance(table, str) else table
        if not (rows := list(rows)):
            return
        stored, db = self.stored(table, path), self.reading.db
        create_table(self.reading, table, "imported")
        db.register("new_rows", pa.Table.from_pylist(rows))
        db.execute("insert into imported by name from new_rows")
        checks.check_rules(self.reading, table, "imported")
        checks.drop_duplicates(self.reading, table, "imported")
        self.reading.refuse_if_problems(REFUSED)
        given = [f'"{name}"' for name in rows[0] if not name.startswith("source_")]
        key = f"row({', '.join(table.key)})"
        imported = f"(select {key} as row_key, * from imported)"
        kept = f"(select {key} as row_key, rowid as row_id, * from {stored})"
        differs = " or ".join(f"imported.{name} is distinct from kept.{name}" for name in given)
        db.execute(f"""
            create or replace temp table changed as
            select imported.*, kept.row_id from {imported} as imported left join {kept} as kept using (row_key)
            where kept.row_id is null or {differs}""")
        updates = ", ".join(f"{name} = changed.{name}" for name in given)
        db.execute(f"update {stored} set {updates} from changed where {stored}.rowid = changed.row_id")
        db.execute(f"insert into {stored} select * exclude (row_key, row_id) from changed where row_id is null")
        total = scalar(db, "select count(*) from imported")
        ((added, replaced),) = db.execute("select count(*) - count(row_id), count(row_id) from changed").fetchall()
        if not quiet:
            self.messages.append(f"{table.name}: {total:,} rows read, {added:,} added, {replaced:,} replaced.")

    def write(self) -> None:
        """Writes every file in full before it replaces any."""
        db, written = self.reading.db, {}
        try:
            for path, relation in self._pending.items():
                path.parent.mkdir(parents=True, exist_ok=True)
                written[path] = path.with_name(f".{path.name}.importing")
                query = f"select * exclude (source_file, source_line) from {relation} order by all"
                db.execute(f"copy ({query}) to {literal(written[path].absolute())} (format csv, header)")
            for path, draft in written.items():
                if not path.exists() or path.read_bytes() != draft.read_bytes():
                    draft.replace(path)
        finally:
            for draft in written.values():
                draft.unlink(missing_ok=True)


def origin(row: dict[str, Any]) -> dict[str, Any]:
    """Where a row came from, for a refusal to name."""
    return {"source_file": row["source_file"], "source_line": row["source_line"]}
