"""FX rates and external levels from tables of the user's own, which may have a column for each currency or series."""

from collections.abc import Sequence
from pathlib import Path

from indexbook.importing.job import Import, files_in
from indexbook.reading.declarations import input_tables


def import_series(name: str, job: Import, files: Sequence[Path]) -> None:
    table = input_tables()[name]
    job.read_into(files_in(files), table, "download")
    job.merge_relation(table, "download", blanks_replace=False)
