"""Which files of a data folder belong to which table."""

import difflib
import hashlib
import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from indexbook.errors import Problem, Refusal
from indexbook.reading.declarations import input_tables, simplified
from indexbook.reading.session import Reading

READABLE = re.compile(r"\.((csv|tsv|txt)(\.gz)?|parquet|xlsx)$", re.IGNORECASE)
SYNTHETIC_LABEL = "SYNTHETIC DATA, written by `indexbook demo`."
FORMS = ".csv, .csv.gz, .tsv, .parquet or .xlsx"


class InputFile(NamedTuple):
    path: Path
    # How messages name it.
    label: str

    def digest(self) -> str:
        with self.path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()


def _is_clutter(path: Path) -> bool:
    """Hidden files, Office's lock files, and what Windows, macOS and Spark leave in folders."""
    name = path.name.lower()
    return name.startswith((".", "~$", "__macosx", "_success", "readme")) or name in ("thumbs.db", "desktop.ini")


def is_synthetic(folder: Path) -> bool:
    readme = folder / "README.txt"
    return readme.is_file() and readme.read_bytes().startswith(SYNTHETIC_LABEL.encode())


def label(path: Path, folder: Path) -> str:
    return path.relative_to(folder).as_posix().encode(errors="replace").decode()


def _files_in(entry: Path) -> list[Path]:
    if not entry.is_dir():
        return [entry]
    return [file for child in sorted(entry.iterdir()) if not _is_clutter(child) for file in _files_in(child)]


def entries_by_table(folder: Path) -> dict[str | None, list[Path]]:
    """The folder's files and subfolders by the table that they are named after, or under None."""
    names = {simplified(name): name for name in input_tables()}
    entries: dict[str | None, list[Path]] = {}
    for entry in sorted(folder.iterdir()):
        if not _is_clutter(entry):
            stem = READABLE.sub("", entry.name.strip())
            is_table_form = entry.is_dir() or stem != entry.name.strip()
            entries.setdefault(names.get(simplified(stem)) if is_table_form else None, []).append(entry)
    return entries


def find_files(reading: Reading, folders: Sequence[Path]) -> dict[str, list[InputFile]]:
    """A table in a later folder replaces that of an earlier one. With several, labels start with their names."""
    found: dict[str, list[InputFile]] = {}
    unused = []
    for folder in folders:
        if not folder.is_dir():
            raise Refusal(f"{folder} is not a folder. Give the folder that holds the input tables.")
        prefix = f"{folder.resolve().name}/".encode(errors="replace").decode() if len(folders) > 1 else ""
        for table, paths in entries_by_table(folder).items():
            entries = [InputFile(path, prefix + label(path, folder)) for path in paths]
            if table is None:
                unused += entries
                continue
            if table in found:
                reading.note("table_replaced", table, f"{entries[0].label} replaces the {table} of an earlier folder.")
            files = [InputFile(path, prefix + label(path, folder)) for path in _files_in(paths[0])]
            found[table] = _readable(reading, table, entries, files)
    for entry in unused:
        _explain_unused(reading, entry, found)
    return found


def _readable(reading: Reading, table: str, entries: list[InputFile], files: list[InputFile]) -> list[InputFile]:
    if len(entries) > 1:
        others = " and ".join(entry.label for entry in entries[1:])
        cause = f"holds the table {table}, as does {others}. Keep one, or put them in a folder {table}/"
        reading.problems.append(Problem(entries[0].label, cause))
    readable = [file for file in files if READABLE.search(file.path.name.strip())]
    reading.problems += [Problem(f.label, f"is not a {FORMS} file. Save it as one") for f in files if f not in readable]
    return readable


def _explain_unused(reading: Reading, entry: InputFile, found: dict[str, list[InputFile]]) -> None:
    absent = {simplified(table): table for table in input_tables() if table not in found}
    name, stem = entry.label, simplified(entry.path.name.split(".")[0])
    if stem in absent:
        reading.problems.append(Problem(name, f"is not a {FORMS} file. Save it as one"))
    elif near := difflib.get_close_matches(stem, absent, n=1, cutoff=0.8):
        table = absent[near[0]]
        reading.note("unknown_file", table, f"{name} is ignored. Should it be named {table}?", severity="warning")
    else:
        reading.note("unknown_file", None, f"{name} is not named after a table, and is ignored.")
