"""Parquet files. A row's number stands in for its line."""

import base64
import json
from pathlib import Path

import duckdb
import pyarrow as pa
import pyarrow.parquet as pq

from indexbook.common.database import exact_path, literal
from indexbook.common.errors import UnreadableFile, first_line
from indexbook.reading import limits, numbers
from indexbook.reading.declarations import Column, Table
from indexbook.reading.layout import Sheet, match_header
from indexbook.reading.session import Reading
from indexbook.reading.wide import match_wide_header, unpivoted, wide_header

PERIODS = {"D": "1 day", "M": "1 month", "Q-DEC": "3 months", "Y-DEC": "1 year", "A-DEC": "1 year"}


def _described(path: Path, label: str) -> tuple[pa.Schema, pa.Schema]:
    """The file's schema, and the one that it was written from."""
    try:
        with path.open("rb") as file:
            metadata = pq.read_metadata(file)
        schema = metadata.schema.to_arrow_schema()
        written = _as_written(metadata, schema)
    except (pa.ArrowException, OSError, ValueError) as error:
        raise UnreadableFile(label, f"is not a readable Parquet file: {first_line(error)}") from None
    if metadata.num_rows > limits.ROWS:
        raise UnreadableFile(label, f"has more than the limit of {limits.ROWS:,} rows")
    return schema, written


def column_names(path: Path, label: str) -> list[str]:
    return list(_described(path, label)[0].names)


def read_parquet(reading: Reading, path: Path, label: str, table: Table) -> Sheet:
    schema, written = _described(path, label)
    is_wide = wide_header([(0, schema.names)], table) is not None
    header = (match_wide_header if is_wide else match_header)(reading, label, (0, schema.names), table)
    in_order = [
        _period(f"#{at + 1}", written[at], column, label)
        or _cell(f"#{at + 1}", _stored_type(schema.field(at), written[at]), column, reading.options.timezone)
        for column, at in header.positions.items()
    ]
    if is_wide:
        cells = {"date": in_order[0], "cells": _as_list(in_order[1:])}
    else:
        cells = {column.name: cell for column, cell in zip(header.positions, in_order, strict=True)}
    selected = ", ".join(f'{expression} as "{name}"' for name, (expression, _) in cells.items())
    relation = f"""(
        select cast(file_row_number + 1 as integer) as source_line, {selected}
        from read_parquet({exact_path(path)}, file_row_number = true, hive_partitioning = false)
    )"""
    try:
        if is_wide:
            return unpivoted(reading, label, relation, header, table, (cells["date"][1], cells["cells"][1]))
        reading.db.execute(f"describe {relation}")
    except duckdb.OutOfMemoryException:
        raise
    except duckdb.Error as error:
        raise UnreadableFile(label, f"is not a readable Parquet file: {first_line(error)}") from None
    return Sheet(label, relation, {name: kind for name, (_, kind) in cells.items()})


def _as_list(cells: list[tuple[str, str]]) -> tuple[str, str]:
    """If any column of a wide table is text, the numbers of the others are marked as such among it."""
    if all(kind == "double" for _, kind in cells):
        return f"[{', '.join(cell for cell, _ in cells)}]", "double"
    marked = (f"{literal(numbers.TYPED)} || {cell}" if kind == "double" else cell for cell, kind in cells)
    return f"[{', '.join(marked)}]", "varchar"


def _as_written(metadata: pq.FileMetaData, schema: pa.Schema) -> pa.Schema:
    """Arrow notes the types that it was given, of which Parquet's own keep less."""
    if noted := (metadata.metadata or {}).get(b"ARROW:schema"):
        written = pa.ipc.read_schema(pa.py_buffer(base64.b64decode(noted)))
        return written if written.names == schema.names else schema
    return schema


def _stored_type(field: pa.Field, written: pa.Field) -> pa.DataType:
    """Only that note has the time zone of a categorical column."""
    is_categorical = pa.types.is_dictionary(written.type) and pa.types.is_timestamp(written.type.value_type)
    return written.type.value_type if is_categorical else field.type


def _period(cell: str, written: pa.Field, column: Column, label: str) -> tuple[str, str] | None:
    """pandas stores a Period as its number since 1970. It stands for its last day."""
    notes = written.metadata or {}
    if notes.get(b"ARROW:extension:name") == b"pandas.period":
        frequency = json.loads(notes[b"ARROW:extension:metadata"])["freq"]
    else:
        frequency = getattr(written.type, "freq", None)
    if column.type != "date" or not frequency:
        return None
    if frequency not in PERIODS:
        cause = f"has pandas Periods of the frequency {frequency} in {column.name}. Convert them with to_timestamp()"
        raise UnreadableFile(label, cause)
    return f"cast(date '1970-01-01' + ({cell} + 1) * interval '{PERIODS[frequency]}' as date) - 1", "date"


def _cell(cell: str, stored: pa.DataType, column: Column, zone: str | None) -> tuple[str, str]:
    """SQL for a cell, and its type: the declared one where the stored type plainly is that, or else text."""
    if column.type == "date" and pa.types.is_timestamp(stored) and zone and stored.tz in (None, "UTC", "+00:00"):
        utc = f"timezone('UTC', {cell})" if stored.tz else cell
        local = f"timezone({literal(zone)}, timezone('UTC', cast({utc} as timestamp)))"
        return f"cast(if(cast({utc} as time) = '00:00', {utc}, {local}) as date)", "date"
    if column.type == "date" and pa.types.is_timestamp(stored) and stored.tz:
        # Midnight in Tokyo is stored as the afternoon before, in UTC.
        if stored.tz[0] in "+-":
            return f"cast(timezone('UTC', {cell}) + cast({literal(stored.tz.lstrip('+'))} as interval) as date)", "date"
        return f"cast(timezone({literal(stored.tz)}, {cell}) as date)", "date"
    if column.type == "date" and (pa.types.is_date(stored) or pa.types.is_timestamp(stored)):
        return f"cast({cell} as date)", "date"
    mark = literal(numbers.TYPED if column.type == "integer" or column.number_where else "")
    if pa.types.is_decimal(stored) and column.type != "double":
        return f"{mark} || cast({cell} as varchar)", "varchar"
    if pa.types.is_floating(stored):
        # pandas writes a missing number as NaN, and a column of whole numbers with gaps as floats.
        number = f"nullif({cell}, 'nan')"
        if column.type != "double":
            return f"{mark} || regexp_replace(cast({number} as varchar), '\\.0$', '')", "varchar"
        # By way of text, a single-precision 100.6 stays 100.6.
        return (number if pa.types.is_float64(stored) else f"cast(cast({number} as varchar) as double)"), "double"
    if column.type == "double" and (pa.types.is_integer(stored) or pa.types.is_decimal(stored)):
        return f"cast({cell} as double)", "double"
    return f"cast({cell} as varchar)", "varchar"
