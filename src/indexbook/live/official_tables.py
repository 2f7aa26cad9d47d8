"""The two official tables of a data folder, changed together or not at all."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory

import pyarrow as pa

from indexbook.common.database import Connection, column, records, scalar
from indexbook.common.errors import Refusal
from indexbook.live.editing import write_edited
from indexbook.reading import checks
from indexbook.reading.declarations import input_tables
from indexbook.reading.discovery import InputFile, entries_by_table, find_files
from indexbook.reading.files import create_table, read_file
from indexbook.reading.session import Reading, ReadOptions

# Each table with its date column. Reviews come first: a kill between the two then loses no level's cause.
TABLES = {"official_constituents": "review_date", "official_levels": "date"}
REFUSED = "Nothing was changed:"


@dataclass
class OfficialTables:
    """Each is a temporary table of the same name, with every row of its files, repeats included."""

    reading: Reading
    folder: Path
    files: dict[str, list[InputFile]]
    _drafts: dict[Path, Path] = field(default_factory=dict)

    def read(self, name: str, relation: str, files: list[InputFile]) -> None:
        table = input_tables()[name]
        create_table(self.reading, table, relation)
        for file in files:
            read_file(self.reading, file.path, file.label, table, relation)
        checks.check_rules(self.reading, table, relation)

    def add(self, name: str, query: str) -> None:
        if not scalar(self.reading.db, f"select count(*) from ({query})"):
            return
        entries = entries_by_table(self.folder).get(name, [self.folder / f"{name}.csv"])
        path = entries[0] / "locked.csv" if entries[0].is_dir() else entries[0]
        self._draft(name, InputFile(path, path.relative_to(self.folder).as_posix()), "false", query)

    def remove(self, name: str, condition: str) -> None:
        labels = column(self.reading.db, f"select distinct source_file from {name} where {condition}")
        for file in (file for file in self.files.get(name, []) if file.label in labels):
            self._draft(name, file, condition, None)

    def _draft(self, name: str, file: InputFile, dropped: str, added: str | None) -> None:
        db, table = self.reading.db, input_tables()[name]
        columns = ", ".join(column.name for column in table.columns)
        db.execute(f"create or replace temp table own as from {name} where source_file = ?", [file.label])
        db.execute(f"create or replace temp table added as select {columns} from ({added or 'from own limit 0'})")
        lines = column(db, "select source_line from own")
        drop = set(column(db, f"select source_line from own where {dropped}"))
        self._drafts[file.path] = draft = file.path.with_name(f".new.{file.path.name}")
        cannot = Refusal(
            f"{REFUSED} {file.label} could not be rewritten without changing what it says. "
            f"Save it as a plain CSV file, or move it into a folder {name}/."
        )
        try:
            write_edited(self.reading, file, table, lines, drop, records(db, "from added order by all"), draft)
        except (UnicodeError, pa.ArrowException):
            raise cannot from None
        # The draft has to read back as just what was meant. A workbook keeps 15 digits.
        self.read(name, "drafted", [InputFile(draft, file.label)])
        cells = ", ".join(f"{c.name}::float" if c.type == "double" else c.name for c in table.columns)
        meant = f"select {cells} from own where not ({dropped}) union all select {cells} from added"
        query = f"select (select list(meant order by meant) from ({meant}) as meant) is distinct from "
        query += f"(select list(drafted order by drafted) from (select {cells} from drafted) as drafted)"
        if self.reading.problems or scalar(db, query):
            raise cannot

    def commit(self) -> None:
        originals: dict[Path, Path | None] = {}
        try:
            for number, (path, draft) in enumerate(self._drafts.items()):
                kept = Path(shutil.copy2(path, self.reading.scratch / f"kept{number}")) if path.exists() else None
                if kept:
                    shutil.copymode(path, draft)
                draft.replace(path.resolve())
                originals[path] = kept
        except BaseException:
            for path, kept in originals.items():
                shutil.copy2(kept, path) if kept else path.unlink()
            raise

    def discard(self) -> None:
        for draft in self._drafts.values():
            draft.unlink(missing_ok=True)


@contextmanager
def official_tables(db: Connection, folder: Path, options: ReadOptions) -> Iterator[OfficialTables]:
    """What is added or removed in the block is written when it ends without an error."""
    with TemporaryDirectory() as scratch:
        reading = Reading(db, Path(scratch), options)
        tables = OfficialTables(reading, folder, find_files(reading, [folder]))
        for name in TABLES:
            tables.read(name, name, tables.files.get(name, []))
        reading.refuse_if_problems(REFUSED)
        try:
            yield tables
            tables.commit()
        finally:
            tables.discard()
