"""Reading one file of any form into a typed table."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path

import duckdb

from indexbook.common.errors import UnreadableFile, first_line, shown
from indexbook.reading import checks, limits
from indexbook.reading.cells import insert_rows
from indexbook.reading.declarations import Table
from indexbook.reading.delimited import DELIMITERS, opening_rows, read_delimited
from indexbook.reading.discovery import InputFile
from indexbook.reading.layout import Row, Sheet, best_header
from indexbook.reading.parquet import column_names, read_parquet
from indexbook.reading.session import Reading
from indexbook.reading.text import ZIP_MAGIC, open_text

OLD_EXCEL_MAGIC = b"\xd0\xcf\x11\xe0"


def stored_columns(table: Table) -> dict[str, str]:
    """The types of its columns in the warehouse."""
    cleared = {"cleared": "varchar[]"} if table.is_clearable else {}
    origin = {"source_file": "varchar", "source_line": "integer"}
    return {column.name: column.type for column in table.columns} | cleared | origin


def create_table(reading: Reading, table: Table, target: str) -> None:
    columns = ", ".join(f'"{name}" {kind}' for name, kind in stored_columns(table).items())
    reading.db.execute(f"create or replace table {target} ({columns})")


def check_file(path: Path, label: str) -> bytes:
    """Refuses what is not a readable file within the size limit, and gives its first bytes."""
    try:
        if not path.is_file():
            raise UnreadableFile(label, "does not exist, or is not an ordinary file")
        if path.stat().st_size > limits.FILE_BYTES:
            raise UnreadableFile(label, f"is larger than the limit of {limits.FILE_BYTES // limits.GIB} GiB")
        with path.open("rb") as file:
            return file.read(4)
    except OSError as error:
        raise UnreadableFile(label, f"cannot be read: {error.strerror}") from None


def form_of(path: Path, label: str) -> str:
    """parquet, workbook or text. The first bytes decide, since files are often saved under the wrong ending."""
    magic, ending = check_file(path, label), path.suffix.lower()
    if magic == OLD_EXCEL_MAGIC:
        raise UnreadableFile(label, "is an old-style or password-protected workbook. Save it as plain .xlsx")
    if magic == b"PAR1" or ending == ".parquet":
        return "parquet"
    return "workbook" if (magic == ZIP_MAGIC and ending != ".zip") or ending == ".xlsx" else "text"


def first_rows(reading: Reading, path: Path, label: str) -> list[list[Row]]:
    """A file's opening rows, by which its kind can be told: those of each sheet, or as each delimiter splits them."""
    if (form := form_of(path, label)) == "parquet":
        return [[(0, column_names(path, label))]]
    if form == "workbook":
        from indexbook.reading.workbook import rows_by_sheet  # openpyxl is slow to import.

        return rows_by_sheet(path, label, limits.TITLE_ROWS)
    text = open_text(reading, path, label)
    return [list(islice(opening_rows(text, label, delimiter), limits.TITLE_ROWS)) for delimiter in DELIMITERS]


def header_among(readings: list[list[Row]], table: Table) -> tuple[int, Row]:
    """Which of those readings has the row that names the most of the table's columns, and that row."""
    scored = [best_header(rows, table) for rows in readings]
    at = max(range(len(scored)), key=lambda at: (scored[at][0], len(scored[at][1][1])))
    return at, scored[at][1]


def _read_sheet(reading: Reading, path: Path, label: str, table: Table) -> Sheet | None:
    if (form := form_of(path, label)) == "parquet":
        try:
            return read_parquet(reading, path, label, table)
        except UnicodeError:
            raise UnreadableFile(label, "is not a readable Parquet file: it has text that is not UTF-8") from None
    if form == "workbook":
        from indexbook.reading.workbook import read_workbook

        return read_workbook(reading, path, label, table)
    return read_delimited(reading, path, label, table)


def _add_figure(reading: Reading, sheet: Sheet, table: Table, figure: str, target: str) -> None:
    """Puts the figures of a file such as volumes.csv into the rows that `target` has for their ids and days."""
    db, key = reading.db, ", ".join(table.key)
    create_table(reading, table, added := f"{target}_added")
    insert_rows(reading, sheet, table, added)
    checks.check_rules(reading, table, added)
    checks.drop_duplicates(reading, table, added)
    unmatched = f"select count(*), min((source_line, {table.subject})) from {added} anti join {target} using ({key})"
    ((count, first),) = db.execute(f"{unmatched} where {figure} > 0").fetchall()
    if count:
        message = (
            f"{sheet.label}: {count:,} values of {figure} are left out, because there is no {table.wide} on their day. "
            f"The first is that of {shown(first[1])} on line {first[0]}. Check that the ids and dates are the same."
        )
        reading.note("missing_values_skipped", table.name, message, severity="warning")
    same_row = " and ".join(f"own.{name} = added.{name}" for name in table.key)
    db.execute(f"""
        update {target} as own set {figure} = added.{figure} from {added} as added
        where {same_row} and added.{figure} is not null;
        drop table {added}""")


def read_file(reading: Reading, path: Path, label: str, table: Table, target: str) -> bool:
    """Appends the file's rows to `target`. False means that it could not be read, which is then a problem."""
    figure = table.figure_named_by(label)
    try:
        # A file that is named after an optional figure need not have the main one.
        columns = tuple(replace(c, required=False) if figure and c.name == table.wide else c for c in table.columns)
        sheet = _read_sheet(reading, path, label, replace(table, columns=columns))
        if sheet is None:
            reading.note("empty_file", table.name, f"{label} is empty: it has not even a header.", severity="warning")
            return True
        try:
            if not figure or table.wide in sheet.types:
                insert_rows(reading, sheet, table, target)
            elif figure in sheet.types:
                _add_figure(reading, sheet, table, figure, target)
            else:
                raise UnreadableFile(label, f"has neither of the columns {table.wide} and {figure}")
        except duckdb.Error as error:
            # Only Parquet is still being decoded at this point.
            if "read_parquet" not in sheet.relation or isinstance(error, duckdb.OutOfMemoryException):
                raise
            raise UnreadableFile(label, f"could not be loaded: {first_line(error)}") from None
    except UnreadableFile as error:
        reading.problems.append(error.problem)
        return False
    return True


def read_files(reading: Reading, files: Sequence[InputFile], table: Table, target: str) -> bool:
    """Whether all could be read. Volumes are added to the rows of the closes, so they are read last."""
    in_order = sorted(files, key=lambda file: table.figure_named_by(file.label) is not None)
    were_read = [read_file(reading, file.path, file.label, table, target) for file in in_order]
    return all(were_read)
