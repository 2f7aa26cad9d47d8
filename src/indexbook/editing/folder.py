"""One edit of a data folder. Its tables are changed in SQL, and what then differs is written to their files."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path

import pyarrow as pa

from indexbook.common.database import column, identifier, literal, records, scalar
from indexbook.common.errors import Refusal
from indexbook.editing import access, delimited, journal, parquet
from indexbook.editing.changes import Changes
from indexbook.reading.declarations import CODE_LISTS, Table, input_tables
from indexbook.reading.discovery import InputFile, entries_by_table, files_of, label
from indexbook.reading.files import create_table, read_file
from indexbook.reading.session import Reading, ReadOptions
from indexbook.reading.text import ZIP_MAGIC

REFUSED = "Nothing was changed:"
# `extend` lets no file of its own grow beyond this many rows, since a file is written again whenever it gains one.
FULL_FILE = 250_000


@dataclass(frozen=True)
class _Open:
    table: Table
    relation: str
    # Each file with the options that it was read by.
    files: dict[InputFile, ReadOptions]
    # The one that new rows go to.
    target: InputFile


@dataclass
class FolderEdit:
    """`table` and `file` give relations on which any insert, update or delete is saved when the edit ends."""

    reading: Reading
    folder: Path
    # The file that new rows go to where a table is a folder of files.
    own_file: str
    # Whether the reading options were given for other files, so that the folder's own go by them only if they must.
    borrows_options: bool
    # What there is to tell the user of an interrupted edit.
    recovered: list[str]
    _open: dict[Path, _Open] = field(default_factory=dict)
    _read_as: dict[Path, str | None] = field(default_factory=dict)
    _drafts: dict[Path, Path] = field(default_factory=dict)

    def files(self, name: str) -> list[InputFile]:
        entries = entries_by_table(self.folder).get(name, [])
        return [self._labelled(path) for entry in entries for path in files_of(entry)]

    def target(self, name: str) -> Path:
        entry = entries_by_table(self.folder).get(name, [self.folder / f"{name}.csv"])[0]
        return entry / self.own_file if entry.is_dir() else entry

    def table(self, name: str) -> str:
        """A relation of that name, with every row of the table's files, repeats included."""
        return self._opened(input_tables()[name], name, self.files(name), self.target(name))

    def file(self, table: Table, path: Path) -> str:
        """The same for one file, which need not exist."""
        return self._opened(table, f"stored_{len(self._open)}", [self._labelled(path)] if path.exists() else [], path)

    def rows(self, name: str) -> str:
        """As `table`, but only to read, which spares a large table its copy and the search for changes."""
        create_table(self.reading, table := input_tables()[name], name)
        if files := self.files(name):
            # As text, the name of the file would be half of every row.
            labels = ", ".join(sorted({literal(file.label) for file in files}))
            self.reading.db.execute(f"alter table {name} alter source_file type enum ({labels})")
        self._read_into(table, name, files)
        return name

    def extend(self, name: str, relation: str) -> None:
        """As `append`, after `rows`, and editing only one file. Many rows go to numbered Parquet files in a folder."""
        db, target = self.reading.db, self.target(name)
        if not (count := scalar(db, f"select count(*) from {relation}")):
            return
        is_in_folder = target.parent != self.folder
        if target not in self._open and (is_in_folder or not target.exists()):
            home, stem = target.parent if is_in_folder else self.folder / name, Path(self.own_file).stem
            parts = sorted(home.glob(f"{stem}_{'[0-9]' * 4}.parquet"))
            target = parts[-1] if parts else target
            held = f"select count(*) from {name} where source_file = {literal(label(target, self.folder))}"
            if scalar(db, held) + count > FULL_FILE:
                draft = self.draft(home / f"{stem}_{int(target.stem[-4:]) + 1 if parts else 1:04}.parquet")
                db.execute(f"copy (from {relation} order by all) to {literal(draft)} (format parquet)")
                return
        db.execute(f"insert into {self.file(input_tables()[name], target)} by name from {relation}")

    def append(self, name: str, query: str) -> None:
        """Adds the query's rows. Its columns go by name, and a file gains those that it lacks."""
        self.reading.db.execute(f"insert into {self.table(name)} by name from ({query})")

    def remove(self, name: str, condition: str) -> None:
        self.reading.db.execute(f"delete from {self.table(name)} where {condition}")

    def set_cells(self, name: str, query: str) -> None:
        """The query has the columns of the table's key, which chooses the rows, and the columns to set."""
        db, key, relation = self.reading.db, input_tables()[name].key, self.table(name)
        given = [identifier(own) for own in column(db, f"describe from ({query})") if own not in key]
        cells = ", ".join(f"{own} = given.{own}" for own in given)
        db.execute(f"update {relation} set {cells} from ({query}) as given where {_same(key, relation, 'given')}")

    def draft(self, path: Path) -> Path:
        """Where to write the whole new version of a file of the folder."""
        self._read_as.setdefault(path, journal.digest(path))
        return self._drafts.setdefault(path, self.reading.scratch / f"draft_{len(self._drafts)}{path.suffix}")

    def read(self, file: InputFile, table: Table, relation: str) -> ReadOptions:
        """Appends a file of the folder to a relation, and gives the options that it took."""
        given = self.reading.options
        if self.borrows_options and (given.decimal or given.date_order):
            plain = replace(self.reading, options=replace(given, decimal=None, date_order=None), problems=[])
            read_file(plain, file.path, file.label, table, relation)
            if not plain.problems:
                return plain.options
            self.reading.db.execute(f"delete from {relation} where source_file = ?", [file.label])
        read_file(self.reading, file.path, file.label, table, relation)
        return given

    def _read_own_codes(self) -> None:
        """The user's rows may be in a currency or a country of their own."""
        for table in (input_tables()[name] for name in CODE_LISTS if self.files(name)):
            create_table(self.reading, table, "own_codes")
            for file in self.files(table.name):
                self.read(file, table, "own_codes")
            rows = f"from own_codes where {table.key[0]} is not null"
            self.reading.own_codes[table.name] = records(self.reading.db, rows)

    def _labelled(self, path: Path) -> InputFile:
        return InputFile(path, label(path, self.folder))

    def _read_into(self, table: Table, relation: str, files: Sequence[InputFile]) -> dict[InputFile, ReadOptions]:
        for file in files:
            if file.path not in self._read_as and file.path.is_file():
                self._read_as[file.path] = journal.digest(file.path)
        options = {file: self.read(file, table, relation) for file in files}
        self.reading.refuse_if_problems(REFUSED)
        return options

    def _opened(self, table: Table, relation: str, files: Sequence[InputFile], target: Path) -> str:
        if target not in self._open:
            create_table(self.reading, table, relation)
            options = self._read_into(table, relation, files)
            self._read_as.setdefault(target, None)
            self.reading.db.execute(f"create or replace temp table {relation}_as_read as from {relation}")
            self._open[target] = _Open(table, relation, options, self._labelled(target))
        return self._open[target].relation

    def _save(self, own: _Open) -> None:
        """Rows are compared by what they say, so one that is deleted and put back as it was is not touched."""
        db, names = self.reading.db, [column.name for column in own.table.columns]
        before, cells = f"{own.relation}_as_read", ", ".join(map(identifier, names))
        same_row, same_key = _same(names, "old", "new"), "old.row_key = new.row_key"
        row_key = f"row({', '.join(own.table.key)}) as row_key"
        db.execute(f"""
            create or replace temp table old_rows as
            select *, {row_key} from {before} as old anti join {own.relation} as new on {same_row};
            create or replace temp table new_rows as
            select distinct {cells}, {row_key} from {own.relation} as new anti join {before} as old on {same_row}""")
        touched = column(db, "select distinct source_file from old_rows")
        for file in dict.fromkeys([*(file for file in own.files if file.label in touched), own.target]):
            in_file = f"source_file = {literal(file.label)}"
            old = f"(from old_rows where {in_file}) as old"
            paired = f"{old} inner join new_rows as new on {same_key}"
            added = f"select {cells} from new_rows anti join old_rows using (row_key) where {file == own.target}"
            set_cells = {
                name: self._rows(f"""select source_line as line, new."{name}" as value from {paired}
                    where old."{name}" is distinct from new."{name}" """)
                for name in (names if file.label in touched else ())
            }
            changes = Changes(
                own.table,
                scalar(db, f"select coalesce(max(source_line), 0) from {before} where {in_file}"),
                frozenset(column(db, f"select source_line from {old} anti join new_rows as new on {same_key}")),
                {name: rows for name, rows in set_cells.items() if len(rows)},
                self._rows(f"{added} order by all"),
            )
            if changes:
                untouched = f"{before} anti join old_rows using (source_file, source_line) where {in_file}"
                changed = f"select new.* exclude (row_key) from {paired}"
                meant = f"select {cells} from {untouched} union all {changed} union all {added}"
                self._write(file, own.files.get(file), changes, meant)

    def _rows(self, query: str) -> pa.Table:
        return self.reading.db.sql(query).to_arrow_table()

    def _write(self, file: InputFile, options: ReadOptions | None, changes: Changes, meant: str) -> None:
        """A file that was there has to read back as just what was meant."""
        draft, table = self.draft(file.path), changes.table
        if options is not None and file.label in self.reading.wide_files:
            raise Refusal(
                f"{REFUSED} {file.label} has a column for each {table.subject}, and such a file is not edited. "
                f"Move it into a folder {table.name}/, and new rows are written beside it."
            )
        if options is None:
            delimited.write_new(self.reading.db, changes, draft)
            return
        cells = ", ".join(identifier(column.name) for column in table.columns)
        drafted, why = f"select {cells} from drafted", ""
        for other_mark in (False, True):
            reading = replace(self.reading, options=options, problems=[], notices=[])
            try:
                _write_edited(reading, file, changes, draft, other_mark=other_mark)
            except UnicodeEncodeError as error:
                why = f" Its encoding has no {error.object[error.start]!r}."
                break
            except pa.ArrowException:
                break
            create_table(reading, table, "drafted")
            read_file(reading, draft, file.label, table, "drafted")
            differences = f"(({meant}) except {drafted}) union all ({drafted} except ({meant}))"
            if not reading.problems and not scalar(reading.db, f"select count(*) from ({differences})"):
                return
            why = why or "".join(f" It would be refused: {problem}." for problem in reading.problems[:1])
        raise Refusal(
            f"{REFUSED} {file.label} could not be rewritten without changing what it says.{why} "
            f"Save it as a plain CSV file in UTF-8 with dates like 2020-03-31, or move it into a folder {table.name}/."
        )

    def _commit(self) -> None:
        for own in self._open.values():
            self._save(own)
        journal.commit(self.folder, self._drafts, self._read_as)


def _same(columns: Sequence[str], left: str, right: str) -> str:
    return " and ".join(f"{left}.{name} is not distinct from {right}.{name}" for name in map(identifier, columns))


def _write_edited(reading: Reading, file: InputFile, changes: Changes, to: Path, *, other_mark: bool) -> None:
    with file.path.open("rb") as stream:
        magic = stream.read(4)
    if magic == b"PAR1":
        parquet.write_edited(file.path, changes, to)
    elif magic == ZIP_MAGIC:
        from indexbook.editing import workbook  # openpyxl is slow to import.

        workbook.write_edited(file, changes, to)
    else:
        delimited.write_edited(reading, file, changes, to, other_mark=other_mark)


@contextmanager
def edit_folder(
    reading: Reading, folder: Path, own_file: str, *, borrows_options: bool = False
) -> Iterator[FolderEdit]:
    """Holds the folder's lock. What is changed in the block is written when it ends without an error."""
    with access.for_editing(folder) as recovered:
        edit = FolderEdit(reading, folder, own_file, borrows_options, recovered)
        edit._read_own_codes()
        yield edit
        edit._commit()
