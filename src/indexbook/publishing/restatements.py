"""Comparing a new release with the one before."""

from importlib.resources import files
from pathlib import Path

import duckdb

from indexbook.common.database import Connection, parquet
from indexbook.common.errors import Refusal, first_line

COMPARED = ("reviews", "review_constituents", "index_levels")


def create_restatements(db: Connection, previous: Path, threshold: float) -> None:
    """Leaves them in the table `publishing.restatements`. A first release has none."""
    db.execute(f"set variable correction_threshold = {float(threshold)}")
    try:
        for table in COMPARED:
            file = previous / f"{table}.parquet"
            earlier = parquet(file) if file.exists() else f"marts.{table} limit 0"
            db.execute(f"create or replace temp view previous_{table} as from {earlier}")
            db.execute(f"create or replace temp view latest_{table} as from marts.{table}")
        db.execute(files(__package__).joinpath("restatements.sql").read_text(encoding="utf-8"))
    except (duckdb.InvalidInputException, duckdb.IOException) as error:
        if "No space left" in str(error):
            raise
        raise Refusal(
            f"The release in {previous} cannot be read, so restatements cannot be worked out ({first_line(error)}). "
            "Remove that link to publish without them."
        ) from None
