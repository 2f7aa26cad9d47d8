"""Writing rows as CSV or xlsx. No text in them can become a formula."""

import csv
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from indexbook.common.errors import Refusal
from indexbook.reading.text import STARTS_FORMULA

Row = dict[str, Any]
EXCEL_ROWS = (1 << 20) - 1


def form_of(file: Path, form: str | None = None) -> str:
    ending = file.suffix.lower().lstrip(".")
    if ending not in ("csv", "xlsx") or form not in (None, ending):
        raise Refusal(f"--to {file} must end in {f'.{form}' if form else '.csv or .xlsx'}.")
    return ending


def write_rows(file: Path, rows: list[Row], sheets: Mapping[str, list[Row]], columns: Sequence[str] = ()) -> None:
    """A CSV file holds `rows`, and a workbook `sheets`. The file appears whole or not at all.

    A table with no rows has `columns` as its header, or else the columns of `rows`.
    """
    columns = columns or list(rows[0])
    file.parent.mkdir(parents=True, exist_ok=True)
    draft = file.with_name(f".{file.name}.exporting")
    try:
        if form_of(file) == "csv":
            _write_csv(rows, columns, draft)
        else:
            _write_workbook(sheets, columns, draft)
        draft.replace(file)
    finally:
        draft.unlink(missing_ok=True)


def _write_csv(rows: list[Row], columns: Sequence[str], file: Path) -> None:
    """A CSV has no types, so text that a spreadsheet would run gets a leading apostrophe."""
    # The byte-order mark makes Excel read it as UTF-8.
    with file.open("w", encoding="utf-8-sig", newline="") as stream:
        writer = csv.writer(stream)
        writer.writerow(rows[0] if rows else columns)
        for row in rows:
            writer.writerow(
                f"'{cell}" if isinstance(cell, str) and STARTS_FORMULA.match(cell) else cell for cell in row.values()
            )


def _number_format(column: str) -> str:
    if "weight" in column or "return" in column or "contribution" in column:
        return "0.0000%"
    return "#,##0.00" if "shares" in column or "value" in column else "0.0000"


def _write_workbook(sheets: Mapping[str, list[Row]], columns: Sequence[str], file: Path) -> None:
    from openpyxl import Workbook
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    if (most := max(map(len, sheets.values()))) > EXCEL_ROWS:
        raise Refusal(f"{most:,} rows do not fit in a workbook. Export them as CSV.")
    book = Workbook()
    book.remove(book.worksheets[0])
    for title, listed in sheets.items():
        sheet = book.create_sheet(title)
        for column, name in enumerate(listed[0] if listed else columns, 1):
            sheet.cell(1, column, name).font = Font(bold=True)
            longest = max((len(row[name]) if isinstance(row[name], str) else 14 for row in listed), default=0)
            sheet.column_dimensions[get_column_letter(column)].width = min(max(longest, len(name) + 2), 45) + 2
            for line, value in enumerate((row[name] for row in listed), 2):
                if isinstance(value, str):
                    cell = sheet.cell(line, column, ILLEGAL_CHARACTERS_RE.sub(" ", value))
                    cell.data_type, cell.number_format = "s", "@"
                elif isinstance(value, float):
                    sheet.cell(line, column, value).number_format = _number_format(name)
                else:
                    sheet.cell(line, column, value)
        sheet.freeze_panes = "A2"
        sheet.auto_filter.ref = sheet.dimensions
    book.save(file)
