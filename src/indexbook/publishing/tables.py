"""Writing tables into a release: each as Parquet, and all of them in one DuckDB file."""

import shutil
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from indexbook.database import Connection, identifier, literal, scalar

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
    made = {file.stem for file in ready}
    db.execute("set preserve_insertion_order = false")
    attach_release(db, folder)
    rows = {name: scalar(db, f"select count(*) from {schema}.{name}") for name, schema in schemas.items()}
    queries = {name: f"from {schemas[name]}.{name}" + " order by all" * (rows[name] <= SORTED_ROWS) for name in rows}
    queries = {name: query for name, query in queries.items() if name not in made}
    # Each form has stretches that use one core, so they are written side by side.
    with db.cursor() as other, ThreadPoolExecutor(1) as pool:
        parquet_files = pool.submit(_write_parquet, other, folder, queries)
        for name, query in queries.items():
            db.execute(f"create table release.marts.{name} as {query}")
        comments = _comments(db)
        described = [line for name in rows for line in _description(name, comments.get((schemas[name], name), {}))]
        db.execute(";".join(["begin", *described, "commit"]))
        parquet_files.result()
    db.execute("checkpoint release; detach release")
    return rows


def _write_parquet(db: Connection, folder: Path, queries: dict[str, str]) -> None:
    for name, query in queries.items():
        db.execute(f"copy ({query}) to {literal((folder / f'{name}.parquet').absolute())} (format parquet)")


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
