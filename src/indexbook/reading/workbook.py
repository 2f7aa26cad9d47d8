"""Excel workbooks."""

import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import datetime
from decimal import Decimal
from itertools import islice
from pathlib import Path
from threading import Lock
from typing import Any

import openpyxl

from indexbook.common.errors import UnreadableFile, first_line, shown
from indexbook.reading import limits, numbers
from indexbook.reading.declarations import Table, simplified
from indexbook.reading.layout import Header, Row, Sheet, best_header, match_header, names_a_figure, store_rows
from indexbook.reading.session import Reading
from indexbook.reading.wide import match_wide_header, store_wide_rows, wide_header

# A formula that a program wrote and no spreadsheet has calculated. It would read as an empty cell.
UNCALCULATED = re.compile(rb'<c r="([A-Z]+)(\d+)"(?![^>]*t="str")[^>]*><f[^<]*(?:</f>)?(?:<v ?/>|<v></v>)?</c>')
# XlsxWriter stores 0 for a formula, and asks the spreadsheet to calculate all of them when it opens the file.
PLACEHOLDER = re.compile(rb'<c r="([A-Z]+)(\d+)"[^>]*><f[^<]*(?:</f>)?<v>0</v></c>')
CALCULATE_ON_LOAD = re.compile(rb'fullCalcOnLoad="(1|true)"')
EXCEL_ROWS = 1 << 20
# Python's filter of warnings is one for all threads.
ONE_AT_A_TIME = Lock()


@contextmanager
def _worksheets(path: Path, label: str) -> Iterator[list[Any]]:
    try:
        _check_archive(path, label)
        with (
            ONE_AT_A_TIME,
            warnings.catch_warnings(action="ignore"),
            path.open("rb") as file,
            closing(openpyxl.load_workbook(file, read_only=True, data_only=True)) as book,
        ):
            yield book.worksheets
    except (UnreadableFile, MemoryError):
        raise
    except Exception as error:  # openpyxl raises whatever its zip and XML parsers do.
        raise UnreadableFile(label, f"is not a readable xlsx workbook: {first_line(error)}") from None


def read_workbook(reading: Reading, path: Path, label: str, table: Table) -> Sheet | None:
    with _worksheets(path, label) as worksheets:
        worksheet, row = _choose_sheet(worksheets, label, table)
        if not row[1]:
            return None
        if table.wide and not names_a_figure(row[1], table) and (wide := _wide_sheet(worksheets, label, table)):
            header = match_wide_header(reading, label, wide[1], table)
            return store_wide_rows(reading, label, _rows(wide[0], label, header), header, table)
        header = match_header(reading, label, row, table)
        relation = store_rows(reading, label, _rows(worksheet, label, header), header, table)
    return Sheet(label, relation, {column.name: "varchar" for column in header.positions})


def rows_by_sheet(path: Path, label: str, most: int = EXCEL_ROWS) -> list[list[Row]]:
    """The first rows of each sheet, as text."""
    with _worksheets(path, label) as worksheets:
        return [list(islice(_rows(sheet, label), most)) for sheet in worksheets]


def _wide_sheet(worksheets: list[Any], label: str, table: Table) -> tuple[Any, Row] | None:
    found = [(sheet, row) for sheet in worksheets if (row := wide_header(islice(_rows(sheet, label), 10_000), table))]
    name = table.figure_named_by(label)
    titles = {simplified(own).rstrip("s") for own in ([name] if name else [table.name, str(table.wide)])}
    named = [entry for entry in found if simplified(entry[0].title).rstrip("s") in titles]
    if len(named or found) > 1:
        listed = ", ".join(shown(sheet.title) for sheet, _ in found)
        cause = f"has several sheets that could be the table ({listed}). Name one {name or table.wide}"
        raise UnreadableFile(label, cause)
    return next(iter(named or found), None)


def find_sheet(path: Path, label: str, table: Table) -> tuple[str, Row]:
    """The title and header of the table's sheet, in a workbook that has been read."""
    with path.open("rb") as file, closing(openpyxl.load_workbook(file, read_only=True, data_only=True)) as book:
        worksheet, row = _choose_sheet(book.worksheets, label, table)
        return worksheet.title, row


def _check_archive(path: Path, label: str) -> None:
    with zipfile.ZipFile(path) as archive:
        unpacked = sum(member.file_size for member in archive.infolist())
        limits.check_unpacked_size(label, path.stat().st_size, unpacked, limits.UNPACKED_WORKBOOK_BYTES)
        is_stale = "xl/workbook.xml" in archive.namelist() and CALCULATE_ON_LOAD.search(archive.read("xl/workbook.xml"))
        for name in archive.namelist():
            sheet = archive.read(name) if name.startswith("xl/worksheets/") else b""
            if cell := UNCALCULATED.search(sheet) or (is_stale and PLACEHOLDER.search(sheet)):
                cause = f"cell {cell[1].decode()}{cell[2].decode()} is a formula with no value. Open and save the file"
                raise UnreadableFile(label, cause, int(cell[2]))


def _choose_sheet(worksheets: list[Any], label: str, table: Table) -> tuple[Any, Row]:
    scored = [(*best_header(islice(_rows(sheet, label), 10_000), table), sheet) for sheet in worksheets]
    needed = max(sum(column.required for column in table.columns), 2 * bool(table.wide))
    fitting = [entry for entry in scored if entry[0] >= needed]
    named = [entry for entry in fitting if simplified(entry[2].title) == simplified(table.name)]
    if len(fitting) > 1 and not named:
        titles = ", ".join(shown(sheet.title) for _, _, sheet in fitting)
        raise UnreadableFile(label, f"has several sheets that could be the table ({titles}). Name one {table.name}")
    _, row, sheet = max(named or scored, key=lambda entry: (entry[0], len(entry[1][1])))
    return sheet, row


def _rows(worksheet: Any, label: str, header: Header | None = None) -> Iterator[Row]:
    # Some programs state a sheet's size wrongly, which would cut it short.
    worksheet.reset_dimensions()
    numeric = {at for column, at in header.positions.items() if column.type == "double"} if header else set()
    mixed = {at for c, at in header.positions.items() if c.type == "integer" or c.number_where} if header else set()
    for line, cells in enumerate(worksheet.iter_rows(), 1):
        if line > EXCEL_ROWS:
            raise UnreadableFile(label, f"has more than Excel's limit of {EXCEL_ROWS:,} rows")
        texts = [_text(cell, at in numeric, at in mixed) for at, cell in enumerate(cells)]
        while texts and not texts[-1]:
            texts.pop()
        limits.check_column_count(label, len(texts), line, limits.WIDE_COLUMNS)
        if header:
            # A sheet has no delimiters to go wrong: a cell is in its column, and notes beside the table do no harm.
            width = len(header.cells)
            texts = texts[:width] + [""] * (width - len(texts))
        yield line, texts


def _text(cell: Any, is_numeric_column: bool, may_be_number: bool) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, datetime):
        return value.isoformat().removesuffix("T00:00:00")
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value)
    if value == int(value):
        # An id that Excel took for a number shows its leading zeros through a format such as 0000000.
        padded = not is_numeric_column and re.fullmatch("0+", cell.number_format or "")
        return str(int(value)).zfill(len(cell.number_format) if padded else 0)
    if not is_numeric_column:
        return numbers.TYPED * may_be_number + repr(value)
    # With no decimal mark in it, a true number says nothing about how numbers typed as text are meant.
    sign, digits, exponent = Decimal(repr(value)).as_tuple()
    return f"{'-' * sign}{''.join(map(str, digits))}e{exponent}"
