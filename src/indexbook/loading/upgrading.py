"""Bringing the input in an earlier version's warehouse to the form that a plan reads."""

from indexbook.common.database import connect, identifier, tables_in
from indexbook.common.output_folder import OutputFolder
from indexbook.reading.declarations import input_tables
from indexbook.reading.files import stored_columns


def add_missing_inputs(out: OutputFolder) -> None:
    """Tables that came later are empty, and such columns are null, as after a load of files that lack them."""
    with connect(out.warehouse) as db:
        db.execute("begin")
        for name in input_tables().keys() - tables_in(db, "raw"):
            db.execute(f"create table raw.{name} (source_file varchar)")
        for name, table in input_tables().items():
            present = db.sql(f"from raw.{name}").columns
            for column, kind in stored_columns(table).items():
                if column not in present:
                    db.execute(f"alter table raw.{name} add column {identifier(column)} {kind}")
        db.execute("commit")
