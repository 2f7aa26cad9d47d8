"""Writing tables into a release: each as Parquet, and all of them in one DuckDB file."""

import shutil
from collections.abc import Sequence
from functools import partial
from pathlib import Path

from indexbook.common.database import Connection, identifier, literal, scalar
from indexbook.common.threads import side_by_side

DATABASE = "indexbook.duckdb"
# BI drivers trail DuckDB itself, and cannot open its newest file format. 1.4 has long-term support.
STORAGE_VERSION = "v1.4.0"
# Larger tables are left as they come: sorting them would take longer than computing them.
SORTED_ROWS = 500_000


def attach_release(db: Connection, folder: Path) -> None:
    db.execute(f"attach {literal((folder / DATABASE).absolute())} as release (storage_version '{STORAGE_VERSION}')")
    db.execute("create schema if not exists release.marts")


def write_tables(db: Connection, folder: Path, schemas: dict[str, str], ready: Sequence[Path] = ()) -> dict[str, int]:
    """Copies tables, given with their schemas in the warehouse, and gives their row counts.

    `ready` are files that have been made already: some tables as Parquet, and the DuckDB file with those tables.
    """
    for file in ready:
        shutil.move(file, folder / file.name)
    made, comments = {file.stem for file in ready}, _comments(db)
    attach_release(db, folder)
    rows = {name: scalar(db, f"select count(*) from {schema}.{name}") for name, schema in schemas.items()}

    def write(name: str, cursor: Connection) -> None:
        source, copy = f"{schemas[name]}.{name}", f"release.marts.{name}"
        if name not in made:
            is_sorted, file = rows[name] <= SORTED_ROWS, (folder / f"{name}.parquet").absolute()
            cursor.execute(f"create table {copy} as from {source}" + " order by all" * is_sorted)
            cursor.execute(
                f"copy (from {copy if is_sorted else source}) to {literal(file)} "
                f"(format parquet, preserve_order {is_sorted})"
            )
        cursor.execute(";".join(["begin", *_description(name, comments.get((schemas[name], name), {})), "commit"]))

    db.execute("set preserve_insertion_order = false")
    side_by_side(db, [partial(write, name) for name in sorted(rows, key=lambda name: -rows[name])])
    db.execute("checkpoint release; detach release")
    return rows


def _comments(db: Connection) -> dict[tuple[str, str], dict[str, str]]:
    """Of each table or view in the warehouse: its own under "", and its columns'."""
    query = """
        select schema_name, table_name, map(list(column_name), list(comment))
        from (
            select database_name, schema_name, table_name, column_name, comment from duckdb_columns()
            union all select database_name, schema_name, table_name, '', comment from duckdb_tables()
            union all select database_name, schema_name, view_name, '', comment from duckdb_views()
        )
        where database_name = current_database() and comment <> '' group by all"""
    return {(schema, name): texts for schema, name, texts in db.execute(query).fetchall()}


def _description(name: str, comments: dict[str, str]) -> list[str]:
    # Tools that show only the default schema find the same tables there.
    statements = [f"create view release.main.{name} as from marts.{name}"]
    for kind, target in (("table", f"release.marts.{name}"), ("view", f"release.main.{name}")):
        for column, text in comments.items():
            subject = f"column {target}.{identifier(column)}" if column else f"{kind} {target}"
            statements.append(f"comment on {subject} is {literal(text.strip())}")
    return statements
