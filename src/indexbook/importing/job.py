"""One import: reading downloads, and merging their rows into the data folder's tables."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import Any, cast

import pyarrow as pa

from indexbook.common.database import Connection, column, literal, records, scalar
from indexbook.common.errors import Problem, Refusal, UnreadableFile, shown
from indexbook.importing import ledger
from indexbook.importing.report import Report
from indexbook.loading import read_table
from indexbook.reading import checks, codes
from indexbook.reading.declarations import Table, input_tables
from indexbook.reading.discovery import InputFile, entries_by_table
from indexbook.reading.files import create_table, read_file
from indexbook.reading.session import Reading

REFUSED = "The import is refused, and nothing was changed:"
DOWNLOADS = (".csv", ".tsv", ".txt", ".gz", ".zip", ".xls", ".xlsx", ".parquet")

Progress = Callable[[str, int], None]


@dataclass(frozen=True)
class ImportOptions:
    security_id: str | None = None
    currency: str | None = None
    parent: str | None = None
    as_of: date | None = None
    default_sector: str | None = None
    first_year: int | None = None
    last_year: int | None = None
    as_traded: bool = False
    everything: bool = False
    float_shares: bool = False
    sheet: Path | None = None
    sheet_only: bool = False
    largest: int | None = None


@dataclass
class Import:
    reading: Reading
    folder: Path
    options: ImportOptions
    ledger: ledger.Ledger
    progress: Progress
    report: Report = field(default_factory=Report)
    _pending: dict[Path, str] = field(default_factory=dict)
    _present: dict[str, str] = field(default_factory=dict)

    @property
    def db(self) -> Connection:
        return self.reading.db

    def each(self, paths: Sequence[Path]) -> Iterator[Path]:
        for path in paths:
            self.progress(path.name, len(paths))
            yield path

    def default_sector(self) -> int | None:
        if self.options.default_sector and not codes.sector(self.options.default_sector):
            raise Refusal(f"--default-sector {shown(self.options.default_sector)} is not a GICS sector.")
        return codes.sector(self.options.default_sector) if self.options.default_sector else None

    def read_into(self, path: Path, table: Table, relation: str, keyless: str | None = None) -> None:
        """Reads a download as any input is read. Rows in which `keyless` is blank may repeat."""
        create_table(self.reading, table, relation)
        self.reading.notices.clear()
        if read_file(self.reading, path, path.name, table, relation):
            self.db.execute(f"create or replace temp table aside as from {relation} where {keyless or 0} is null")
            self.db.execute(f"delete from {relation} where {keyless or 0} is null")
            checks.check_rules(self.reading, table, relation)
            checks.drop_duplicates(self.reading, table, relation)
            self.db.execute(f"insert into {relation} from aside")
            if not scalar(self.db, f"select count(*) from {relation}"):
                self.reading.problems.append(Problem(path.name, "has no rows"))
        self.reading.refuse_if_problems(REFUSED)
        for notice in self.reading.notices:
            if notice.check != "unknown_column":
                what = "Warning: faults in reading" if notice.severity == "warning" else "Remarks on reading"
                self.report.count(f"{what} the files", notice.message.rstrip("."))

    def read(self, path: Path, table: Table) -> list[dict[str, Any]]:
        self.read_into(path, table, "download")
        return records(self.db, f"from download order by {', '.join(table.key)}")

    def _entries(self, name: str) -> list[Path]:
        return entries_by_table(self.folder).get(name, []) if self.folder.is_dir() else []

    def has(self, name: str) -> bool:
        return bool(self._entries(name))

    def present(self, name: str) -> str:
        """The name of a relation with all that the folder had of a table before this import, in any form."""
        if name not in self._present:
            files = [InputFile(path, path.name) for path in files_in(self._entries(name), may_be_empty=True)]
            create_table(self.reading, input_tables()[name], f"present_{name}")
            read_table(self.reading, files, input_tables()[name], f"present_{name}")
            self.reading.refuse_if_problems(REFUSED)
            self._present[name] = f"present_{name}"
        return self._present[name]

    def security_ids(self) -> set[str]:
        """Those of the folder's securities and prices."""
        tables = (self.present(name) for name in ("securities", "prices"))
        return set(column(self.db, " union ".join(f"select security_id from {table}" for table in tables)))

    def name_of(self, security: str) -> str | None:
        query = f"select max(name) from {self.present('securities')} where security_id = ?"
        return cast(str | None, scalar(self.db, query, [security]))

    def stored(self, table: Table | str, path: Path | None = None) -> str:
        """The name of a relation with the rows that the table's file has now. `write` saves it."""
        table = input_tables()[table] if isinstance(table, str) else table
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
        if not (entries := self._entries(name)):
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
        if rows := list(rows):
            self.merge_relation(table, self.relation("new_rows", rows), path, quiet=quiet)

    def relation(self, name: str, rows: list[dict[str, Any]]) -> str:
        self.db.register("given_rows", pa.Table.from_pylist(rows))
        self.db.execute(f"create or replace temp table {name} as from given_rows")
        self.db.unregister("given_rows")
        return name

    def merge_relation(
        self,
        table: Table | str,
        rows: str,
        path: Path | None = None,
        *,
        quiet: bool = False,
        blanks_replace: bool = True,
    ) -> None:
        """New rows are added. For a key that is there, the given cells are replaced and the others stay."""
        table = input_tables()[table] if isinstance(table, str) else table
        stored, db = self.stored(table, path), self.db
        create_table(self.reading, table, "imported")
        db.execute(f"insert into imported by name from {rows}")
        checks.check_rules(self.reading, table, "imported")
        checks.drop_duplicates(self.reading, table, "imported")
        self.reading.refuse_if_problems(REFUSED)
        given = [f'"{name}"' for name in column(db, f"describe from {rows}") if not name.startswith("source_")]
        # No download has a tax rate. A dividend to which the user has given one is still the same dividend.
        key = f"row({', '.join(part for part in table.key if part != 'tax_rate')})"
        imported = f"(select {key} as row_key, * from imported)"
        kept = f"(select {key} as row_key, rowid as row_id, * from {stored})"
        new_cell = "imported.{0}" if blanks_replace else "coalesce(imported.{0}, kept.{0})"
        cells = {name: new_cell.format(name) for name in given}
        differs = " or ".join(f"{cell} is distinct from kept.{name}" for name, cell in cells.items())
        merged = ", ".join(f"{cell} as {name}" for name, cell in cells.items())
        db.execute(f"""
            create or replace temp table changed as
            select imported.* replace ({merged}), kept.row_id
            from {imported} as imported left join {kept} as kept using (row_key)
            where kept.row_id is null or {differs}""")
        updates = ", ".join(f"{name} = changed.{name}" for name in given)
        db.execute(f"update {stored} set {updates} from changed where {stored}.rowid = changed.row_id")
        db.execute(f"insert into {stored} select * exclude (row_key, row_id) from changed where row_id is null")
        total = scalar(db, "select count(*) from imported")
        ((added, replaced),) = db.execute("select count(*) - count(row_id), count(row_id) from changed").fetchall()
        if not quiet:
            self.report.say(f"{table.name}: {total:,} rows read, {added:,} added, {replaced:,} replaced.")

    def write(self) -> None:
        """Writes every file in full before it replaces any."""
        db, written = self.db, {}
        try:
            for path, relation in self._pending.items():
                if not path.exists() and not scalar(db, f"select count(*) from {relation}"):
                    continue
                path.parent.mkdir(parents=True, exist_ok=True)
                written[path] = path.with_name(f".{path.name}.importing")
                query = f"select * exclude (source_file, source_line) from {relation} order by all"
                db.execute(f"copy ({query}) to {literal(written[path].absolute())} (format csv, header)")
            if self.ledger != ledger.Ledger():
                self.folder.mkdir(parents=True, exist_ok=True)
                written[self.folder / ledger.FILE] = draft = self.folder / f"{ledger.FILE}.importing"
                draft.write_text(self.ledger.text(), encoding="utf-8")
            for path, draft in written.items():
                if not path.exists() or path.read_bytes() != draft.read_bytes():
                    draft.replace(path)
        finally:
            for draft in written.values():
                draft.unlink(missing_ok=True)


def origin(row: dict[str, Any]) -> dict[str, Any]:
    """Where a row came from, for a refusal to name."""
    return {"source_file": row["source_file"], "source_line": row["source_line"]}


def files_in(paths: Sequence[Path], endings: Sequence[str] = DOWNLOADS, *, may_be_empty: bool = False) -> list[Path]:
    """The files, with each folder replaced by the downloads in it."""
    files = []
    for path in paths:
        inside = sorted(path.rglob("[!.~]*")) if path.is_dir() else []
        found = [file for file in inside if file.is_file() and file.suffix.lower() in endings]
        found = [file for file in found if not file.name.lower().startswith("readme")]
        if path.is_dir() and not found and not may_be_empty:
            raise UnreadableFile(path.name, f"is a folder with no {', '.join(endings)} files")
        files += found if path.is_dir() else [path]
    return list(dict.fromkeys(files))
