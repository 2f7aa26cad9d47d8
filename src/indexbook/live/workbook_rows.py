"""Inserting and removing a worksheet's rows. openpyxl moves the cells, and leaves all that refers to them."""

import re
import zipfile
from collections.abc import Collection
from typing import Any

from openpyxl.worksheet.cell_range import CellRange

from indexbook.common.errors import Refusal
from indexbook.reading.discovery import InputFile

# Saving drops the results of formulas, and most of what is drawn.
LOST_PARTS = {"xl/drawings/drawing": "charts, pictures or text boxes", "xl/pivotTables/": "pivot tables"}
FORMULA = re.compile(rb"<(\w+:)?f[ >/]")


def refuse_if_saving_loses(file: InputFile, table: str) -> None:
    with zipfile.ZipFile(file.path) as archive:
        names = archive.namelist()
        lost = [what for prefix, what in LOST_PARTS.items() if any(name.startswith(prefix) for name in names)]
        if any(FORMULA.search(archive.read(name)) for name in names if name.startswith("xl/worksheets/sheet")):
            lost.append("formulas")
    if lost:
        raise Refusal(
            f"Nothing was changed: {file.label} has {' and '.join(lost)}, which rewriting it would damage. Save the "
            f"table as a CSV file. To add rows only, you can also move it into a folder {table}/."
        )


def insert_rows(sheet: Any, first: int, count: int) -> None:
    sheet.insert_rows(first, count)
    for merged in sheet.merged_cells.ranges:
        if merged.min_row >= first:
            merged.shift(0, count)
    _resize_tables(sheet, first - 1, count)


def delete_rows(sheet: Any, lines: Collection[int]) -> None:
    """Removing is slow, so each run of rows goes at once."""
    gone = set(lines)
    for end in sorted((line for line in gone if line + 1 not in gone), reverse=True):
        start = next(line for line in range(end, 0, -1) if line - 1 not in gone)
        sheet.delete_rows(start, end - start + 1)
        for merged in sheet.merged_cells.ranges:
            if merged.min_row > end:
                merged.shift(0, start - end - 1)
        _resize_tables(sheet, end, start - end - 1)


def _resize_tables(sheet: Any, line: int, rows: int) -> None:
    for table in sheet.tables.values():
        cells = CellRange(table.ref)
        if cells.min_row <= line <= cells.max_row:
            # Excel wants a row below a table's header.
            cells.max_row = max(cells.max_row + rows, cells.min_row + 1)
        elif cells.min_row > line:
            cells.shift(0, rows)
        table.ref = cells.coord
        if table.autoFilter:
            table.autoFilter.ref = cells.coord
