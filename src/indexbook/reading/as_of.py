"""`--as-of`: leaving out what was not yet known on a day."""

from collections.abc import Mapping
from datetime import date

from indexbook.common.business_days import business_day_on_or_before
from indexbook.common.database import scalar
from indexbook.reading.declarations import input_tables
from indexbook.reading.session import Reading


def forget_later_rows(reading: Reading, relations: Mapping[str, str], day: date) -> None:
    """Each table's declaration says when a row, or a group of its cells, became known."""
    # What is dated on a weekend counts from Monday.
    last = f"date '{business_day_on_or_before(day)}'"
    counts = {}
    for name, relation in relations.items():
        table = input_tables()[name]
        if table.known_on:
            counts[name] = scalar(reading.db, f"delete from {relation} where {table.known_on} > {last}")
        for known_on, columns in table.cells_known_on.items():
            blanks = ", ".join(f"{column} = null" for column in columns)
            reading.db.execute(f"update {relation} set {blanks} where {known_on} > {last}")
    ignored = ", ".join(f"{count:,} of {name}" for name, count in counts.items() if count)
    reading.note("as_of", None, f"The run is as of {day}. Later rows are ignored: {ignored or 'there are none'}.")
