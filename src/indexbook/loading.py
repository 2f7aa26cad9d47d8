"""`indexbook load`: checks data folders and replaces schema `raw` with them, all or nothing."""

import shutil
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

import pyarrow as pa

from indexbook.database import Connection, column, connect, identifier, scalar, tables_in
from indexbook.errors import Problem
from indexbook.output_folder import OutputFolder
from indexbook.reading import checks
from indexbook.reading.as_of import forget_later_rows
from indexbook.reading.declarations import Table, input_tables
from indexbook.reading.discovery import FORMS, InputFile, find_files, is_synthetic
from indexbook.reading.files import create_table, read_file
from indexbook.reading.session import Notice, Reading, ReadOptions

# Tables are read in under this prefix, and renamed in one transaction once all have passed.
INCOMING = "incoming_"
# These add to the values that other tables may hold, so they are read first.
CODE_LISTS = ("descriptors",)

Files = dict[str, list[InputFile]]


@dataclass(frozen=True)
class Loaded:
    rows: dict[str, int]
    notices: list[Notice]


def load(
    folders: Path | Sequence[Path],
    out: OutputFolder,
    options: ReadOptions,
    on_table: Callable[[str], None] = lambda name: None,
    *,
    rules_only: bool = False,
) -> Loaded:
    """A table in a later folder replaces that of an earlier one. With `rules_only`, market data is left unread."""
    folders = [folders] if isinstance(folders, Path) else folders
    scratch = out.work / "scratch"
    scratch.mkdir(parents=True, exist_ok=True)
    is_new = not out.warehouse.exists()
    try:
        with connect(out.warehouse) as db:
            db.execute("create schema if not exists raw")
            try:
                loaded = _read_folders(Reading(db, scratch, options), folders, on_table, rules_only)
            except Exception:
                _drop_incoming(db)
                raise
            _swap_in(db)
            return loaded
    except Exception:
        if is_new:
            out.warehouse.unlink(missing_ok=True)
        raise
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def _read_folders(
    reading: Reading, folders: Sequence[Path], on_table: Callable[[str], None], rules_only: bool
) -> Loaded:
    _drop_incoming(reading.db)
    files = find_files(reading, folders)
    if rules_only:
        files = {name: found for name, found in files.items() if input_tables()[name].holds_rules}
    if any(map(is_synthetic, folders)):
        reading.note("synthetic_data", None, "The input is synthetic demo data. It says nothing about real markets.")
    relations = {}
    for table in sorted(input_tables().values(), key=lambda table: table.name not in CODE_LISTS):
        relation = f"raw.{INCOMING}{table.name}"
        create_table(reading, table, relation)
        if table.name in files:
            on_table(table.name)
            if read_table(reading, files[table.name], table, relation):
                relations[table.name] = relation
    if reading.options.as_of:
        forget_later_rows(reading, relations, reading.options.as_of)
    rows = {
        name: scalar(reading.db, f"select count(*) from raw.{INCOMING}{name}")
        for name in input_tables()
        if name in files
    }
    places = " and ".join(map(str, folders))
    by_then = f" up to {reading.options.as_of}" if reading.options.as_of else ""
    for table in [] if rules_only else _required_tables(files, rows):
        if table.name not in files:
            cause = f"the required table is missing. Add it to {folders[0]} as {FORMS}"
            reading.problems.append(Problem(table.name, cause))
        elif table.name in relations and not rows[table.name]:
            del relations[table.name]
            reading.problems.append(Problem(table.name, f"the table is required, but has no rows{by_then}"))
    _check_across_tables(reading, relations)
    reading.refuse_if_problems(f"The input in {places} is refused, and nothing was loaded:")
    _record_load(reading, files, folders)
    return Loaded(rows, reading.notices)


def read_table(reading: Reading, files: Sequence[InputFile], table: Table, relation: str) -> bool:
    """Whether every file could be read. What is wrong with any of them becomes a problem."""
    were_read = [read_file(reading, file.path, file.label, table, relation) for file in files]
    checks.check_rules(reading, table, relation)
    checks.drop_duplicates(reading, table, relation)
    checks.note_lookalike_names(reading, table, relation)
    if table.name in CODE_LISTS:
        query = f"select {table.key[0]} from {relation} where {table.key[0]} is not null order by all"
        reading.own_codes[table.name] = column(reading.db, query)
    return all(were_read)


def _required_tables(files: Files, rows: dict[str, int]) -> list[Table]:
    """A system's required tables are needed once it has any row. Property can stand alone; the rest need equities."""
    tables = input_tables().values()
    systems = {table.system for table in tables if rows.get(table.name) or (table.required and table.name in files)}
    if systems - {"", "property"} or "property" not in systems:
        systems.add("equity")
    required = [table for table in tables if table.required and table.system in systems]
    # Given indexes need neither shares nor parents, but a parent needs shares.
    if rows.get("parent_constituents"):
        return required
    return [table for table in required if not rows.get(table.not_needed_for or "")]


def _check_across_tables(reading: Reading, relations: dict[str, str]) -> None:
    for name in relations:
        checks.check_references(reading, input_tables()[name], relations)
    if "securities" in relations:
        checks.check_one_currency(reading, relations["securities"])
    if "corporate_events" in relations:
        checks.check_event_cycles(reading, relations["corporate_events"])


def _record_load(reading: Reading, files: Files, folders: Sequence[Path]) -> None:
    as_of = str(reading.options.as_of) if reading.options.as_of else None
    inputs = [(table, file.label, file.digest()) for table, found in files.items() for file in found]
    records: dict[str, tuple[Sequence[str], Sequence[Sequence[str | None]]]] = {
        "input_files": (("table_name", "file", "sha256"), inputs),
        "input_folders": (("folder", "as_of"), [(_absolute(folder), as_of) for folder in folders]),
        "load_notices": (("severity", "check_name", "table_name", "message"), reading.notices),
    }
    for name, (columns, rows) in records.items():
        arrays = {header: pa.array([row[at] for row in rows], pa.string()) for at, header in enumerate(columns)}
        reading.db.register("records", pa.table(arrays))
        reading.db.execute(f"create table raw.{INCOMING}{name} as from records")
    reading.db.execute(
        f"create table raw.{INCOMING}built_models (node varchar, settings varchar, build_number integer)"
    )


def _absolute(folder: Path) -> str:
    return str(folder.resolve()).encode(errors="replace").decode()


def _drop_incoming(db: Connection) -> None:
    for name in tables_in(db, "raw"):
        if name.startswith(INCOMING):
            db.execute(f"drop table raw.{identifier(name)}")


def _swap_in(db: Connection) -> None:
    names = tables_in(db, "raw")
    db.execute("begin")
    for name in (name for name in names if not name.startswith(INCOMING)):
        db.execute(f"drop table raw.{identifier(name)}")
    for name in (name for name in names if name.startswith(INCOMING)):
        db.execute(f"alter table raw.{name} rename to {name.removeprefix(INCOMING)}")
    db.execute("commit")
