"""Tables from Spark and to it. Its executors read and write them, as Parquet."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from indexbook.common.errors import Refusal, first_line, shown


def is_spark_table(frame: Any) -> bool:
    return isinstance(frame, str) or type(frame).__module__.startswith("pyspark.sql")


def write_spark_table(name: str, frame: Any, session: Any, folder: Path) -> None:
    """`frame` is a data frame, or the name of a table in the session's catalog."""
    if isinstance(frame, str) and session is None:
        raise Refusal(f"{name} is the text {shown(frame)}. Give a data frame or, with `spark`, the name of a table.")
    try:
        frame = session.table(frame) if isinstance(frame, str) else frame
        # Parquet keeps UTC, in which a midnight in Tokyo falls on the day before.
        cells = [(frame[_quoted(column)], column, kind) for column, kind in frame.dtypes]
        local = [cell.cast("timestamp_ntz").alias(own) if kind == "timestamp" else cell for cell, own, kind in cells]
        frame.select(local).write.parquet(f"file:{folder.absolute().as_posix()}")
    except Exception as error:
        raise Refusal(f"Spark cannot read or write {name}: {first_line(error)}") from None
    # Spark's file names differ from run to run, and messages and the manifest show them.
    for number, part in enumerate(sorted(folder.glob("part-*.parquet")), 1):
        part.rename(folder / f"part_{number:05d}.parquet")


def save_tables(session: Any, folder: Path, tables: Iterable[str], schema: str) -> None:
    target = ".".join(map(_quoted, schema.split(".")))
    try:
        session.sql(f"create schema if not exists {target}")
        for table in tables:
            path = re.sub(r"[][{}*?\\]", r"\\\g<0>", (folder / f"{table}.parquet").absolute().as_posix())
            session.read.parquet(f"file:{path}").write.mode("overwrite").saveAsTable(f"{target}.{table}")
    except Exception as error:
        raise Refusal(f"Spark could not save the release in {shown(schema)}: {first_line(error)}") from None


def _quoted(name: str) -> str:
    return "`" + name.replace("`", "``") + "`"
