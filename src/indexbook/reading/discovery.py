"""Which files of a data folder belong to which table."""

import difflib
import hashlib
import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from indexbook.common.errors import Problem, Refusal
from indexbook.reading import limits
from indexbook.reading.declarations import input_tables, simplified
from indexbook.reading.session import Reading

READABLE = re.compile(r"\.((csv|tsv|txt)(\.gz)?|parquet|xlsx)$", re.IGNORECASE)
SYNTHETIC_LABEL = "SYNTHETIC DATA, written by `indexbook demo`."
CLOUD_STUB = ".*.icloud"
# A file of this name, beside the prices, holds their volumes.
VOLUMES = "volumes"
FORMS = ".csv, .csv.gz, .tsv, .parquet or .xlsx"


class InputFile(NamedTuple):
    path: Path
    # How messages name it.
    label: str

    def stamp(self) -> object:
        """It differs once the file has been saved, even with the same bytes."""
        with suppress(OSError):
            return (stat := self.path.stat()).st_ctime_ns, stat.st_mtime_ns, stat.st_ino
        return None

    def digest(self) -> str:
        """Blank for a file that cannot be read, which reading it then refuses."""
        with suppress(OSError):
            if self.path.is_file() and self.path.stat().st_size <= limits.FILE_BYTES:
                with self.path.open("rb") as file:
                    return hashlib.file_digest(file, "sha256").hexdigest()
        return ""


def _is_clutter(path: Path) -> bool:
    """Hidden files, Office's lock files, and what Windows, macOS and Spark leave in folders."""
    name = path.name.lower()
    return name.startswith((".", "~$", "__macosx", "_success", "readme")) or name in ("thumbs.db", "desktop.ini")


def is_synthetic(folder: Path) -> bool:
    readme = folder / "README.txt"
    return readme.is_file() and readme.read_bytes().startswith(SYNTHETIC_LABEL.encode())


def label(path: Path, folder: Path) -> str:
    return path.relative_to(folder).as_posix().encode(errors="replace").decode()


def files_of(entry: Path) -> list[Path]:
    if not entry.is_dir():
        return [entry]
    return [file for child in sorted(entry.iterdir()) if not _is_clutter(child) for file in files_of(child)]


def entries_by_table(folder: Path) -> dict[str | None, list[Path]]:
    """The folder's files and subfolders by the table that they are named after, or under None."""
    names = {simplified(name): name for name in input_tables()} | {"volume": VOLUMES, VOLUMES: VOLUMES}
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
        for stub in sorted([*folder.glob(CLOUD_STUB), *folder.glob(f"[!.]*/**/{CLOUD_STUB}")]):
            name = READABLE.sub("", stub.relative_to(folder).parts[0].lstrip(".").removesuffix(".icloud"))
            if simplified(name) in map(simplified, input_tables()):
                cause = "stands for a file that a cloud drive has not downloaded. Download it, and keep it on this disk"
                reading.problems.append(Problem(prefix + label(stub, folder), cause))
        for table, paths in entries_by_table(folder).items():
            entries = [InputFile(path, prefix + label(path, folder)) for path in paths]
            if table is None:
                unused += entries
                continue
            if table in found:
                reading.note("table_replaced", table, f"{entries[0].label} replaces the {table} of an earlier folder.")
            files = [InputFile(path, prefix + label(path, folder)) for path in files_of(paths[0])]
            found[table] = _readable(reading, table, entries, files)
    if volumes := found.pop(VOLUMES, None):
        if not all(input_tables()["prices"].figure_named_by(file.label) for file in volumes):
            cause = "is in a folder of volumes. Move it into a folder prices/, with the word volume in its name"
            reading.problems.append(Problem(volumes[0].label, cause))
        elif "prices" in found:
            found["prices"] += volumes
        else:
            reading.note("unknown_file", "prices", f"{volumes[0].label} is ignored, because there are no prices.")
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


def _resembled(stem: str, tables: dict[str, str], *, rules: bool = False) -> str | None:
    """A table whose name is nearly this one, or holds it, as index_exclusions does exclusions."""
    tables = {spelling: name for spelling, name in tables.items() if not rules or input_tables()[name].is_rule_table}
    near = difflib.get_close_matches(stem, tables, n=1, cutoff=0.8)
    near += [spelling for spelling in tables if len(stem) > 4 and (stem in spelling or stem.startswith(spelling))]
    near += [s for s in tables if input_tables()[tables[s]].is_rule_table and s.removeprefix("index")[:-1] in stem]
    return tables[near[0]] if near else None


def _explain_unused(reading: Reading, entry: InputFile, found: dict[str, list[InputFile]]) -> None:
    absent = {simplified(table): table for table in input_tables() if table not in found}
    name, stem = entry.label, simplified(entry.path.name.split(".")[0])
    if stem in absent:
        reading.problems.append(Problem(name, f"is not a {FORMS} file. Save it as one"))
    elif near := _resembled(stem, absent) or _resembled(stem, {simplified(t): t for t in input_tables()}, rules=True):
        table = near
        reading.note("unknown_file", table, f"{name} is ignored. Should it be named {table}?", severity="warning")
    else:
        reading.note("unknown_file", None, f"{name} is not named after a table, and is ignored.")
