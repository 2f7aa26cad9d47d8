"""The official tables of a data folder, changed together or not at all."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from indexbook.common.database import Connection
from indexbook.editing.folder import REFUSED, FolderEdit, edit_folder
from indexbook.reading import checks
from indexbook.reading.declarations import input_tables
from indexbook.reading.discovery import find_files
from indexbook.reading.session import Reading, ReadOptions


class Official(NamedTuple):
    # The columns that say whose row it is and of which day, and what such a day is called.
    owner: str
    day: str
    noun: str


SELECTIONS = "official_parent_selections"
TABLES = {
    SELECTIONS: Official("parent_id", "review_date", "review"),
    "official_constituents": Official("index_id", "review_date", "review"),
    "official_levels": Official("index_id", "date", "day"),
}


@contextmanager
def official_tables(db: Connection, folder: Path, options: ReadOptions) -> Iterator[FolderEdit]:
    """An edit in which each is a relation of its own name, with every row of its files, repeats included."""
    with (
        TemporaryDirectory() as scratch,
        edit_folder(Reading(db, Path(scratch), options), folder, "locked.csv") as edit,
    ):
        find_files(edit.reading, [folder])
        for name in TABLES:
            checks.check_rules(edit.reading, input_tables()[name], edit.rows(name))
        edit.reading.refuse_if_problems(REFUSED)
        yield edit
