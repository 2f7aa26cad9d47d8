"""Reading one file of any form into a typed table."""

from pathlib import Path

import duckdb

from indexbook.common.errors import UnreadableFile, first_line
from indexbook.reading import limits
from indexbook.reading.cells import insert_rows
from indexbook.reading.declarations import Table
from indexbook.reading.delimited import read_delimited
from indexbook.reading.layout import Sheet
from indexbook.reading.parquet import read_parquet
from indexbook.reading.session import Reading
from indexbook.reading.text import ZIP_MAGIC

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


def _read_sheet(reading: Reading, path: Path, label: str, table: Table) -> Sheet | None:
    """The first bytes decide the form, since files are often saved under the wrong ending."""
    magic, ending = check_file(path, label), path.suffix.lower()
    if magic == OLD_EXCEL_MAGIC:
        raise UnreadableFile(label, "is an old-style or password-protected workbook. Save it as plain .xlsx")
    if magic == b"PAR1" or ending == ".parquet":
        try:
            return read_parquet(reading, path, label, table)
        except UnicodeError:
            raise UnreadableFile(label, "is not a readable Parquet file: it has text that is not UTF-8") from None
    if (magic == ZIP_MAGIC and ending != ".zip") or ending == ".xlsx":
        from indexbook.reading.workbook import read_workbook  # openpyxl is slow to import.

        return read_workbook(reading, path, label, table)
    return read_delimited(reading, path, label, table)


def read_file(reading: Reading, path: Path, label: str, table: Table, target: str) -> bool:
    """Appends the file's rows to `target`. False means that it could not be read, which is then a problem."""
    try:
        sheet = _read_sheet(reading, path, label, table)
        if sheet is None:
            reading.note("empty_file", table.name, f"{label} is empty: it has not even a header.", severity="warning")
            return True
        try:
            insert_rows(reading, sheet, table, target)
        except duckdb.Error as error:
            # Only Parquet is still being decoded at this point.
            if "read_parquet" not in sheet.relation or isinstance(error, duckdb.OutOfMemoryException):
                raise
            raise UnreadableFile(label, f"could not be loaded: {first_line(error)}") from None
    except UnreadableFile as error:
        reading.problems.append(error.problem)
        return False
    return True
