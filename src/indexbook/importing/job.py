"""One import: reading downloads, and merging their rows into the data folder's tables."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import Any, cast

import pyarrow as pa

from indexbook.common.database import Connection, column, records, scalar
from indexbook.common.errors import Problem, Refusal, UnreadableFile, shown
from indexbook.common.terminal import counted
from indexbook.editing.folder import FolderEdit
from indexbook.importing import ledger
from indexbook.importing.report import Report
from indexbook.reading import checks, codes
from indexbook.reading.declarations import Table, input_tables
from indexbook.reading.discovery import InputFile, entries_by_table
from indexbook.reading.files import create_table, read_files
from indexbook.reading.session import Reading

REFUSED = "The import is refused, and nothing was changed:"
DOWNLOADS = (".csv", ".tsv", ".txt", ".gz", ".zip", ".xls", ".xlsx", ".parquet")
GUESSED_SECTOR = 20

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
    edit: FolderEdit
    options: ImportOptions
    ledger: ledger.Ledger
    progress: Progress
    report: Report = field(default_factory=Report)
    _relations: set[str | Path] = field(default_factory=set)

    @property
    def reading(self) -> Reading:
        return self.edit.reading

    @property
    def folder(self) -> Path:
        return self.edit.folder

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

    def guessed_sector(self, security: str, advice: str) -> int:
        """A stand-in for a sector that the files lack, which the SEC's submissions replace when they are imported."""
        if security not in self.ledger.guessed_sectors:
            self.ledger.guessed_sectors.append(security)
        what = "Warning: securities whose files give no sector, which are put in Industrials"
        self.report.count(f"{what}\n{advice}, give --default-sector, or correct securities.", security)
        return GUESSED_SECTOR

    def read_into(self, paths: Sequence[Path], table: Table, relation: str, keyless: str | None = None) -> None:
        """Reads downloads as any input is read. Rows in which `keyless` is blank may repeat."""
        create_table(self.reading, table, relation)
        self.reading.notices.clear()
        if read_files(self.reading, [InputFile(path, path.name) for path in paths], table, relation):
            self.db.execute(f"create or replace temp table aside as from {relation} where {keyless or 0} is null")
            self.db.execute(f"delete from {relation} where {keyless or 0} is null")
            checks.check_rules(self.reading, table, relation)
            checks.drop_duplicates(self.reading, table, relation)
            self.db.execute(f"insert into {relation} from aside")
            if not scalar(self.db, f"select count(*) from {relation}"):
                figure = table.figure_named_by(paths[0].name)
                cause = f"has no {table.wide} to go with its {figure}. Import both files together" if figure else ""
                self.reading.problems.append(Problem(paths[0].name, cause or "has no rows"))
        self.reading.refuse_if_problems(REFUSED)
        for notice in self.reading.notices:
            if notice.check != "unknown_column":
                what = "Warning: faults in reading" if notice.severity == "warning" else "Remarks on reading"
                self.report.count(f"{what} the files", notice.message.rstrip("."))

    def read(self, path: Path, table: Table) -> list[dict[str, Any]]:
        self.read_into([path], table, "download")
        return records(self.db, f"from download order by {', '.join(table.key)}")

    def has(self, name: str) -> bool:
        return name in entries_by_table(self.folder)

    def present(self, name: str) -> str:
        """The name of a relation with all that the folder had of a table before this import, in any form."""
        table, relation = input_tables()[name], f"present_{name}"
        if name not in self._relations:
            create_table(self.reading, table, relation)
            for file in self.edit.files(name):
                self.edit.read(file, table, relation)
            checks.check_rules(self.reading, table, relation)
        return self._without_repeats(name, table, relation)

    def _without_repeats(self, known_as: str | Path, table: Table, relation: str) -> str:
        if known_as not in self._relations:
            checks.drop_duplicates(self.reading, table, relation)
            self.reading.refuse_if_problems(REFUSED)
            self._relations.add(known_as)
        return relation

    def refuse_built_parent(self, parent: str) -> None:
        """A run would refuse a parent that has both a rule and a list."""
        if column(self.db, f"select 1 from {self.present('parent_rules')} where parent_id = ?", [parent]):
            raise Refusal(f"{REFUSED} parent_rules already builds the parent {parent}. Choose another --parent.")

    def security_ids(self) -> set[str]:
        """Those of the folder's securities and prices."""
        tables = (self.present(name) for name in ("securities", "prices"))
        return set(column(self.db, " union ".join(f"select security_id from {table}" for table in tables)))

    def name_of(self, security: str) -> str | None:
        query = f"select max(name) from {self.present('securities')} where security_id = ?"
        return cast(str | None, scalar(self.db, query, [security]))

    def stored(self, table: Table | str, path: Path | None = None) -> str:
        """The name of a relation with the rows of the file that the import adds to. What changes in it is saved."""
        table = input_tables()[table] if isinstance(table, str) else table
        path = path or self.edit.target(table.name)
        return self._without_repeats(path, table, self.edit.file(table, path))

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
        # The user's remark or tax rate does not make a dividend another one. Several on one day are left alone.
        key = f"row({', '.join(part for part in table.key if part not in ('tax_rate', table.other_columns))})"
        imported = f"(select {key} as row_key, * from imported)"
        kept = f"(select {key} as row_key, rowid as row_id, * from {stored})"
        if table.other_columns:
            several = f"select row_key from {kept} group by row_key having count(*) > 1"
            imported = f"(from {imported} anti join ({several}) using (row_key))"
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
            self.report.say(f"{table.name}: {counted(total, 'row')} read, {added:,} added, {replaced:,} replaced.")


def origin(row: dict[str, Any]) -> dict[str, Any]:
    """Where a row came from, for a refusal to name."""
    return {"source_file": row["source_file"], "source_line": row["source_line"]}


def files_in(paths: Sequence[Path], endings: Sequence[str] = DOWNLOADS) -> list[Path]:
    """The files, with each folder replaced by the downloads in it."""
    files = []
    for path in paths:
        inside = sorted(path.rglob("[!.~]*")) if path.is_dir() else []
        found = [file for file in inside if file.is_file() and file.suffix.lower() in endings]
        found = [file for file in found if not file.name.lower().startswith("readme")]
        if path.is_dir() and not found:
            raise UnreadableFile(path.name, f"is a folder with no {', '.join(endings)} files")
        files += found if path.is_dir() else [path]
    return list(dict.fromkeys(files))
