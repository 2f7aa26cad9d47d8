"""Data frames as input. They are written as Parquet files, so that the one loader checks them."""

import difflib
import shutil
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from decimal import Decimal
from numbers import Integral, Real
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from indexbook.api.catalog import is_spark_table, write_spark_table
from indexbook.common.errors import Refusal, first_line, shown
from indexbook.reading import numbers
from indexbook.reading.declarations import input_tables, simplified
from indexbook.reading.discovery import VOLUMES

if TYPE_CHECKING:
    import pyarrow as pa


@contextmanager
def as_folders(parts: Sequence[Any], work: Path, session: Any = None) -> Iterator[list[Path]]:
    if not isinstance(parts, Sequence) or not parts or not all(isinstance(p, str | PathLike | Mapping) for p in parts):
        raise Refusal("data must be a folder, a mapping of table names to data frames, or a list of those.")
    root = work / "frames"
    shutil.rmtree(root, ignore_errors=True)
    try:
        yield [
            _write(part, root / f"frames_{number}", session) if isinstance(part, Mapping) else Path(part)
            for number, part in enumerate(parts, 1)
        ]
    finally:
        shutil.rmtree(root, ignore_errors=True)


def _write(frames: Mapping[str, Any], folder: Path, session: Any) -> Path:
    import pyarrow as pa
    from pyarrow import parquet

    known = {simplified(name): name for name in (*input_tables(), VOLUMES)}
    folder.mkdir(parents=True)
    for given, frame in frames.items():
        if not (name := known.get(simplified(str(given)))):
            near = difflib.get_close_matches(str(given), input_tables(), n=1)
            raise Refusal(f"There is no input table {shown(given)}." + (f" Did you mean {near[0]}?" if near else ""))
        if is_spark_table(frame):
            write_spark_table(name, frame, session, folder / name)
            continue
        try:
            parquet.write_table(_in_local_time(_as_arrow(frame)), folder / f"{name}.parquet")
        except (TypeError, ValueError, pa.ArrowException) as error:
            raise Refusal(f"{name} is not a table that Arrow can hold: {first_line(error)}") from None
    return folder


def _as_arrow(frame: Any) -> "pa.Table":
    import pyarrow as pa

    if not type(frame).__module__.startswith("pandas"):
        return pa.Table.from_pylist(frame) if isinstance(frame, list) else pa.table(frame)
    if frame.index.names == [None] and frame.index.inferred_type in ("datetime64", "datetime", "date", "period"):
        has_dates = any("date" in simplified(str(name)) for name in getattr(frame, "columns", ()))
        frame = frame if has_dates else frame.rename_axis("date")
    named = [name for name in frame.index.names if name and name not in getattr(frame, "columns", ())]
    frame = frame.reset_index(level=named) if named else frame
    return pa.table([_column(cells) for _, cells in frame.items()], [str(name) for name in frame.columns])


def _column(cells: Any) -> "pa.Array":
    import pyarrow as pa

    if cells.dtype.name == "category":
        return _column(cells.cat.categories.to_series()).take(pa.array(cells.cat.codes, mask=cells.isna().to_numpy()))
    if cells.dtype.name.startswith("period"):
        cells = cells.dt.end_time.dt.date
    try:
        return pa.array(cells, from_pandas=True)
    except (pa.ArrowInvalid, pa.ArrowTypeError):
        # A column of mixed types, such as `none` among numbers, is read as the text of a file would be.
        return pa.array(cells.map(_as_text, na_action="ignore"), from_pandas=True)


def _as_text(cell: Any) -> str:
    if type(cell).__name__ == "Period":
        return str(cell.end_time.date())
    return numbers.TYPED * (isinstance(cell, Real | Decimal) and not isinstance(cell, Integral)) + str(cell)


def _in_local_time(table: "pa.Table") -> "pa.Table":
    """Parquet keeps UTC, in which a midnight in Tokyo falls on the day before."""
    from pyarrow import compute, types

    for at, field in enumerate(table.schema):
        kind = field.type.value_type if types.is_dictionary(field.type) else field.type
        if getattr(kind, "tz", None) not in (None, "UTC"):
            table = table.set_column(at, field.name, compute.local_timestamp(table[at].cast(kind)))
    return table
