"""Editing a Parquet file. A column keeps its type if the new values fit it, and else gets a wider one."""

from contextlib import suppress
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from indexbook.editing.changes import Changes


def write_edited(path: Path, changes: Changes, to: Path) -> None:
    with path.open("rb") as stream:
        stored, metadata = pq.read_table(stream), pq.read_metadata(stream)
    names = {at: name for name, at in changes.positions(stored.column_names).items()}
    schema, count, added = stored.schema, len(stored), changes.added
    for at in range(len(schema), max(names) + 1):
        stored = stored.append_column(names[at], pa.nulls(count, added[names[at]].type))
    kept = np.ones(count + len(added), bool)
    kept[[line - 1 for line in changes.removed]] = False
    fields, columns = [], []
    for at, field in enumerate(stored.schema):
        # A column is picked from its old values, then those of the new rows, then those of the cells that are set.
        name, picks = names.get(at, ""), np.arange(len(kept))
        new = added[name].combine_chunks() if name else pa.nulls(len(added))
        if (cells := changes.cells.get(name)) is not None:
            picks[cells["line"].to_numpy() - 1] = len(kept) + np.arange(len(cells))
            new = pa.concat_arrays([new, cells["value"].combine_chunks()])
        columns.append(column := _joined(stored[at].combine_chunks(), new).take(picks[kept]))
        fields.append(field.with_type(column.type).with_nullable(field.nullable or column.null_count > 0))
    # pandas would go by its own note of the types.
    is_retyped = any(old.type != new.type for old, new in zip(schema, fields, strict=False))
    notes = {key: note for key, note in (schema.metadata or {}).items() if key != b"pandas" or not is_retyped}
    packing = metadata.row_group(0).column(0).compression if metadata.num_row_groups else "SNAPPY"
    with to.open("wb") as stream:
        table = pa.Table.from_arrays(columns, schema=pa.schema(fields, notes))
        pq.write_table(table, stream, compression=packing.replace("UNCOMPRESSED", "NONE"))


def _joined(old: pa.Array, new: pa.Array) -> pa.Array:
    if new.null_count == len(new):
        return pa.concat_arrays([old, pa.nulls(len(new), old.type)])
    if pa.types.is_dictionary(old.type):
        values = _joined(old.dictionary_decode(), new).dictionary_encode()
        with suppress(pa.ArrowInvalid):
            return values.cast(pa.dictionary(old.type.index_type, values.type.value_type, old.type.ordered))
        return values
    with suppress(pa.ArrowInvalid, pa.ArrowNotImplementedError):
        return pa.concat_arrays([old, _as_type(new, old.type)])
    # By way of text, a single-precision 100.6 stays 100.6.
    texts = old.cast(pa.string())
    if pa.types.is_floating(old.type):
        texts = pc.if_else(pc.is_nan(old), None, texts)
    wider = pa.string() if pa.types.is_date(new.type) else new.type
    return pa.concat_arrays([texts.cast(wider), new.cast(wider)])


def _as_type(new: pa.Array, kind: pa.DataType) -> pa.Array:
    """Raises ArrowInvalid unless the values say the same in that type."""
    if new.type == kind:
        return new
    if pa.types.is_date(new.type):
        if pa.types.is_timestamp(kind) and kind.tz:
            return pc.assume_timezone(new.cast(pa.timestamp(kind.unit)), kind.tz, nonexistent="latest")
        is_number = pa.types.is_integer(kind) or pa.types.is_floating(kind)
        return (pc.strftime(new, "%Y%m%d") if is_number else new).cast(kind)
    if not (fitted := new.cast(pa.string()).cast(kind)).cast(pa.string()).cast(new.type).equals(new):
        raise pa.ArrowInvalid
    return fitted
