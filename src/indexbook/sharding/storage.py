"""Tables as Parquet files, in a folder that the driver and all workers see."""

from collections.abc import Sequence
from pathlib import Path
from uuid import uuid4

from indexbook.common.database import Connection, exact_path, literal


def new_folder(root: Path) -> Path:
    """Each attempt at a task writes to its own, so one that dies or runs twice disturbs nothing."""
    (folder := root / uuid4().hex).mkdir()
    return folder


def file_of(folder: Path, name: str) -> Path:
    return folder / f"{name}.parquet"


def write(db: Connection, query: str, file: Path) -> int:
    """Gives the number of rows."""
    return int(db.execute(f"copy ({query}) to {literal(file)} (format parquet)").fetchall()[0][0])


def read(files: Sequence[Path]) -> str:
    return f"read_parquet([{', '.join(map(exact_path, files))}], hive_partitioning = false)"
