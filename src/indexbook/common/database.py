"""Opening DuckDB, and writing names and text safely into SQL."""

import glob
import os
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

import duckdb

from indexbook.common.errors import Refusal, first_line

Connection = duckdb.DuckDBPyConnection

CONFIG: dict[str, Any] = {"autoinstall_known_extensions": False}
# macros/build_ledger.sql applies the same two to dbt's connection.
RESOURCE_SETTINGS = {"memory_limit": "INDEXBOOK_MEMORY_LIMIT", "threads": "INDEXBOOK_THREADS"}
# A set of days is far smaller as bits than as rows. These are the block of 64 days that `date` lies in, and its bit.
DAY_BLOCK = "(date - date '1000-01-01') // 64"
DAY_BIT = "(1::ubigint << ((date - date '1000-01-01') % 64)::ubigint)"


def explained(error: duckdb.Error, path: Path | None) -> Refusal | None:
    signs = "corrupt|checksum|not a valid duckdb|deserializ|serialization error|could not read enough|replaying wal"
    if not path or not re.search(signs, str(error), re.IGNORECASE) or "parquet" in str(error).lower():
        return None
    return Refusal(
        f"{path} is damaged ({first_line(error)}). Delete it, with any {path.name}.wal beside it, and run again. "
        "It holds nothing that a run does not rebuild, and the releases are not affected."
    )


def _without_progress_bar(db: Connection) -> None:
    # In a notebook with no widgets there is no bar, and DuckDB refuses even to switch it off.
    with suppress(duckdb.InvalidInputException):
        db.execute("set enable_progress_bar = false")


def in_memory() -> Connection:
    """A connection that its caller keeps."""
    db = duckdb.connect(config=CONFIG)
    _without_progress_bar(db)
    return db


@contextmanager
def connect(path: Path | None = None) -> Iterator[Connection]:
    try:
        db = duckdb.connect(str(path or ":memory:"), config=CONFIG)
    except duckdb.Error as error:
        if re.search(
            r"\block\b|used by another process|already open", str(error), re.IGNORECASE
        ) or "different configuration" in str(error):
            raise Refusal(
                f"{path} is open in another program. Close it and try again. "
                "BI tools should read the release in current/, which never blocks a run."
            ) from None
        raise explained(error, path) or Refusal(f"{path} cannot be opened: {first_line(error)}") from None
    with db:
        _without_progress_bar(db)
        # A checkpoint holds up every writer, and by default hundreds of small tables would cause one after another.
        db.execute("set checkpoint_threshold = '256MiB'")
        for setting, variable in RESOURCE_SETTINGS.items():
            if value := os.environ.get(variable):
                try:
                    db.execute(f"set {setting} = {literal(value)}")
                except duckdb.Error as error:
                    raise Refusal(f"{value!r} is not a valid {setting}: {first_line(error)}") from None
        try:
            yield db
        except duckdb.Error as error:
            if path and (refusal := explained(error, path)):
                raise refusal from None
            raise


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def literal(text: object) -> str:
    return "'" + str(text).replace("'", "''") + "'"


def exact_path(path: Path) -> str:
    """A path for DuckDB's readers, which would otherwise expand `*`, `?`, `[` and a leading `~`."""
    return literal(glob.escape(str(path.absolute())))


def parquet(path: Path) -> str:
    return f"read_parquet({exact_path(path)}, hive_partitioning = false)"


def execute_again(db: Connection, script: str) -> Connection:
    """For SQL that a process may run many times, as a shard's worker or a notebook does. It is parsed only once."""
    for statement in _parsed(script):
        db.execute(statement)
    return db


@lru_cache(maxsize=2048)
def _parsed(script: str) -> list[duckdb.Statement]:
    with _parser().cursor() as cursor:
        return cursor.extract_statements(script)


_parser = cache(in_memory)


def records(db: Connection, query: str, parameters: Sequence[object] = ()) -> list[dict[str, Any]]:
    result = db.execute(query, list(parameters))
    names = [column[0] for column in result.description]
    return [dict(zip(names, row, strict=True)) for row in result.fetchall()]


def column(db: Connection, query: str, parameters: Sequence[object] = ()) -> list[Any]:
    return [row[0] for row in db.execute(query, list(parameters)).fetchall()]


def scalar(db: Connection, query: str, parameters: Sequence[object] = ()) -> Any:
    return column(db, query, parameters)[0]


def tables_in(db: Connection, schema: str) -> list[str]:
    query = "select table_name from duckdb_tables() where database_name = current_database() and schema_name = ?"
    return sorted(column(db, query, [schema]))
