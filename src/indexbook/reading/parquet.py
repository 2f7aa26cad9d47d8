"""Parquet files. A row's number stands in for its line."""

from pathlib import Path

import duckdb
import pyarrow as pa
import pyarrow.parquet as pq

from indexbook.common.database import exact_path, literal
from indexbook.common.errors import UnreadableFile, first_line
from indexbook.reading import limits
from indexbook.reading.declarations import Column, Table
from indexbook.reading.layout import Sheet, match_header
from indexbook.reading.session import Reading


def read_parquet(reading: Reading, path: Path, label: str, table: Table) -> Sheet:
    try:
        with path.open("rb") as file:
            metadata = pq.read_metadata(file)
        schema = metadata.schema.to_arrow_schema()
        names = schema.names
    except (pa.ArrowException, OSError, ValueError) as error:
        raise UnreadableFile(label, f"is not a readable Parquet file: {first_line(error)}") from None
    if metadata.num_rows > limits.ROWS:
        raise UnreadableFile(label, f"has more than the limit of {limits.ROWS:,} rows")
    header = match_header(reading, label, (0, names), table)
    cells = {
        column.name: _cell(f"#{at + 1}", schema.field(at).type, column, reading.options.timezone)
        for column, at in header.positions.items()
    }
    selected = ", ".join(f'{expression} as "{name}"' for name, (expression, _) in cells.items())
    relation = f"""(
        select cast(file_row_number + 1 as integer) as source_line, {selected}
        from read_parquet({exact_path(path)}, file_row_number = true, hive_partitioning = false)
    )"""
    try:
        reading.db.execute(f"describe {relation}")
    except duckdb.Error as error:
        raise UnreadableFile(label, f"is not a readable Parquet file: {first_line(error)}") from None
    return Sheet(label, relation, {name: kind for name, (_, kind) in cells.items()})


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
    if pa.types.is_floating(stored):
        # pandas writes a missing number as NaN, and a column of whole numbers with gaps as floats.
        number = f"nullif({cell}, 'nan')"
        if column.type != "double":
            return f"regexp_replace(cast({number} as varchar), '\\.0$', '')", "varchar"
        # By way of text, a single-precision 100.6 stays 100.6.
        return (number if pa.types.is_float64(stored) else f"cast(cast({number} as varchar) as double)"), "double"
    if column.type == "double" and (pa.types.is_integer(stored) or pa.types.is_decimal(stored)):
        return f"cast({cell} as double)", "double"
    return f"cast({cell} as varchar)", "varchar"
