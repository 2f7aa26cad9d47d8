"""`indexbook load`: checks data folders and replaces schema `raw` with them, all or nothing."""

import shutil
from collections.abc import Callable, Collection, Sequence
from dataclasses import asdict, dataclass, field, replace
from functools import partial
from importlib.metadata import version
from pathlib import Path

import pyarrow as pa

from indexbook.common.database import Connection, connect, identifier, records, scalar, tables_in
from indexbook.common.errors import Problem
from indexbook.common.output_folder import OutputFolder
from indexbook.common.reuse import Kept, key_of
from indexbook.common.threads import side_by_side
from indexbook.editing.access import for_reading
from indexbook.project.digests import loader_digest
from indexbook.reading import checks
from indexbook.reading.as_of import forget_later_rows
from indexbook.reading.declarations import CODE_LISTS, Table, input_tables
from indexbook.reading.discovery import FORMS, InputFile, find_files, is_synthetic
from indexbook.reading.files import create_table, read_files
from indexbook.reading.session import Notice, Reading, ReadOptions

# Tables are read in under this prefix, and renamed in one transaction once all have passed.
INCOMING = "incoming_"
READINGS = 3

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
    only: Collection[str] | None = None,
    kept: Kept | None = None,
) -> Loaded:
    """A table in a later folder replaces that of an earlier one.

    With `rules_only` or `only`, the other tables are left unread, and none is required.
    """
    if rules_only:
        only = [name for name, table in input_tables().items() if table.holds_rules]
    folders = [folders] if isinstance(folders, Path) else folders
    scratch = out.work / "scratch"
    scratch.mkdir(parents=True, exist_ok=True)
    is_new = not out.warehouse.exists()
    try:
        with for_reading(folders) as recovered, connect(out.warehouse) as db:
            db.execute("create schema if not exists raw")
            try:
                tables = _Tables(Reading(db, scratch, options), kept or Kept())
                for message in recovered:
                    tables.reading.note("interrupted_edit", None, message, severity="warning")
                loaded = _read_folders(tables, folders, on_table, only)
            except Exception:
                _drop_incoming(db)
                raise
            _swap_in(db, tables.unchanged)
            tables.kept.tables = tables.keys | {"load_notices": key_of(loaded.notices)}
            tables.kept.notices = {name: [list(notice) for notice in own] for name, own in tables.notices.items()}
            return loaded
    except Exception:
        if is_new:
            out.warehouse.unlink(missing_ok=True)
        raise
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


@dataclass
class _Tables:
    """Reads each table, but for a market table that the warehouse has from the very same files."""

    reading: Reading
    kept: Kept
    keys: dict[str, str] = field(default_factory=dict)
    notices: dict[str, list[Notice]] = field(default_factory=dict)
    unchanged: set[str] = field(default_factory=set)
    project: str = field(default_factory=loader_digest)
    digests: dict[str, list[tuple[str, str, str]]] = field(default_factory=dict)

    def read(self, files: Files, names: Sequence[str], on_table: Callable[[str], None]) -> dict[str, str]:
        """Reads them side by side, and gives the relation of each that has files, if all could be read."""

        def read_one(name: str, cursor: Connection) -> tuple[Reading, str | None]:
            on_table(name)
            # A table's key must be that of the bytes that were read, so a file that is saved meanwhile is read again.
            for _ in range(READINGS):
                own = replace(self.reading, db=cursor, scratch=self.reading.scratch / name, problems=[], notices=[])
                stamps = {file: file.stamp() for file in files.get(name, ())}
                relation = self._read(own, input_tables()[name], list(stamps))
                if name in self.unchanged or not (saved := self._saved_since(name, stamps)):
                    return own, relation
            own.problems = [
                Problem(label, "keeps changing while it is read. Run again once it is written") for label in saved
            ]
            return own, None

        relations = {}
        results = side_by_side(self.reading.db, [partial(read_one, name) for name in names], self.reading.stop)
        for name, (own, relation) in zip(names, results, strict=True):
            self.notices[name] = own.notices
            self.reading.notices += own.notices
            self.reading.problems += own.problems
            if relation and name in files:
                relations[name] = relation
        return relations

    def _saved_since(self, name: str, stamps: dict[InputFile, object]) -> list[str]:
        before = zip(stamps.items(), self.digests[name], strict=True)
        return [
            file.label for (file, stamp), (*_, digest) in before if (file.stamp(), file.digest()) != (stamp, digest)
        ]

    def _read(self, reading: Reading, table: Table, files: Sequence[InputFile]) -> str | None:
        name = table.name
        self.digests[name] = [(name, file.label, file.digest()) for file in files]
        names_descriptors = any(column.name == "descriptor" for column in table.columns)
        lists = [self.keys.get(own) for own in CODE_LISTS if own != "descriptors" or names_descriptors]
        self.keys[name] = key_of(self.digests[name], asdict(reading.options), lists, self.project)
        # --as-of counts the rows that it leaves out, so it reads them all.
        if self.kept.tables.get(name) == self.keys[name] and name not in CODE_LISTS and not reading.options.as_of:
            self.unchanged.add(name)
            reading.db.execute(f"drop table if exists raw.{INCOMING}{name}")
            reading.notices += [Notice(*cells) for cells in self.kept.notices[name]]
            return f"raw.{name}"
        relation = f"raw.{INCOMING}{name}"
        create_table(reading, table, relation)
        if not files:
            return relation
        reading.scratch.mkdir(exist_ok=True)
        return relation if read_table(reading, files, table, relation) else None


def _read_folders(
    tables: _Tables, folders: Sequence[Path], on_table: Callable[[str], None], only: Collection[str] | None
) -> Loaded:
    reading = tables.reading
    _drop_incoming(reading.db)
    files = find_files(reading, folders)
    if only is not None:
        files = {name: found for name, found in files.items() if name in only}
    if any(map(is_synthetic, folders)):
        reading.note("synthetic_data", None, "The input is synthetic demo data. It says nothing about real markets.")
    relations: dict[str, str] = {}
    for name in CODE_LISTS:
        relations |= tables.read(files, [name], on_table)
    relations |= tables.read(files, [name for name in input_tables() if name not in CODE_LISTS], on_table)
    if reading.options.as_of:
        forget_later_rows(reading, relations, reading.options.as_of)
    rows = {
        name: scalar(reading.db, f"select count(*) from raw.{'' if name in tables.unchanged else INCOMING}{name}")
        for name in input_tables()
        if name in files
    }
    places = " and ".join(map(str, folders))
    by_then = f" up to {reading.options.as_of}" if reading.options.as_of else ""
    for table in [] if only is not None else _required_tables(files, rows):
        if table.name not in files:
            cause = f"the required table is missing. Add it to {folders[0]} as {FORMS}"
            reading.problems.append(Problem(table.name, cause))
        elif table.name in relations and not rows[table.name]:
            del relations[table.name]
            reading.problems.append(Problem(table.name, f"the table is required, but has no rows{by_then}"))
    _check_across_tables(reading, relations)
    reading.refuse_if_problems(f"The input in {places} is refused, and nothing was loaded:")
    _record_load(reading, [row for name in input_tables() for row in tables.digests[name]], folders)
    return Loaded(rows, reading.notices)


def read_table(reading: Reading, files: Sequence[InputFile], table: Table, relation: str) -> bool:
    """Whether every file could be read. What is wrong with any of them becomes a problem."""
    were_read = read_files(reading, files, table, relation)
    checks.check_rules(reading, table, relation)
    checks.drop_duplicates(reading, table, relation)
    checks.note_lookalike_names(reading, table, relation)
    if table.name in CODE_LISTS:
        reading.own_codes[table.name] = records(reading.db, f"from {relation} where {table.key[0]} is not null")
    return were_read


def _required_tables(files: Files, rows: dict[str, int]) -> list[Table]:
    """A system's required tables are needed once it has any row. Property, risk and derived indexes can stand alone."""
    tables = input_tables().values()
    in_use = [table for table in tables if rows.get(table.name) or (table.required and table.name in files)]
    if rows.get("derived_indexes") and rows.get("external_levels"):
        names = {table.name for table in in_use if table.system or table.name in ("index_definitions", "parent_rules")}
        if names <= {"external_levels", "blends", "fx_rates", "short_rates", "official_levels", "accepted_findings"}:
            return []
    # Risk needs no index, and on currencies or firms' figures alone it needs no security either.
    is_for_risk = any(table.system == "risk" for table in in_use) and not rows.get("index_definitions")
    systems = {table.system for table in in_use if not (is_for_risk and table.name in ("fx_rates", "short_rates"))}
    if systems - {"", "property", "risk"} or not (is_for_risk or systems - {""} == {"property"}):
        systems.add("equity")
    required = [table for table in tables if table.required and table.system in systems]
    # Given indexes and risk portfolios need neither shares nor parents, but a parent needs shares.
    if rows.get("parent_constituents"):
        return required
    if rows.get("parent_rules"):
        return [table for table in required if table.name != "parent_constituents"]
    return [
        table for table in required if not (table.not_needed_for and (is_for_risk or rows.get(table.not_needed_for)))
    ]


def _check_across_tables(reading: Reading, relations: dict[str, str]) -> None:
    for name in relations:
        checks.check_references(reading, input_tables()[name], relations)
    if "prices" in relations:
        checks.check_future_closes(reading, relations["prices"])
    if "corporate_events" in relations:
        checks.check_id_changes(reading, relations["corporate_events"])
        checks.check_event_cycles(reading, relations["corporate_events"])


def _record_load(reading: Reading, inputs: Sequence[Sequence[str]], folders: Sequence[Path]) -> None:
    as_of = str(reading.options.as_of) if reading.options.as_of else None
    facts: dict[str, tuple[Sequence[str], Sequence[Sequence[str | None]]]] = {
        "input_files": (("table_name", "file", "sha256"), inputs),
        "input_folders": (("folder", "as_of"), [(_absolute(folder), as_of) for folder in folders]),
        "loaded_by": (("version",), [(version("indexbook"),)]),
        "load_notices": (("severity", "check_name", "table_name", "message"), reading.notices),
    }
    for name, (columns, rows) in facts.items():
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


def _swap_in(db: Connection, unchanged: Collection[str]) -> None:
    names = tables_in(db, "raw")
    db.execute("begin")
    for name in (name for name in names if not name.startswith(INCOMING) and name not in unchanged):
        db.execute(f"drop table raw.{identifier(name)}")
    for name in (name for name in names if name.startswith(INCOMING)):
        db.execute(f"alter table raw.{name} rename to {name.removeprefix(INCOMING)}")
    db.execute("commit")
