"""Editing a workbook. openpyxl would move cells and leave all that refers to them, so that is moved here too."""

import re
import zipfile
from bisect import bisect_left
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import openpyxl
from openpyxl.formatting.formatting import ConditionalFormattingList
from openpyxl.worksheet.cell_range import CellRange, MultiCellRange

from indexbook.common.errors import Refusal
from indexbook.editing.changes import Changes
from indexbook.reading.discovery import InputFile
from indexbook.reading.workbook import EXCEL_ROWS, find_sheet

# Saving drops the results of formulas, most of what is drawn, and Excel's later extensions.
LOST_PARTS = {
    "xl/drawings/drawing": "charts, pictures or text boxes",
    "xl/pivotTables/": "pivot tables",
    "xl/threadedComments/": "threaded comments",
    "xl/connections": "data connections",
    "xl/ctrlProps/": "form controls",
    "xl/vbaProject": "macros",
}
LOST_IN_SHEETS = {
    rb"<(\w+:)?f[ >/]": "formulas",
    rb"<x14:(sparklineGroup|conditionalFormatting|dataValidation)": "sparklines or extended cell rules",
}
CELLS = r"(\$?[A-Z]{1,3}\$?)(\d+)(?::(\$?[A-Z]{1,3}\$?)(\d+))?(?![\w(])"
# A text in quotes, or cells with the sheet that they are on.
REFERENCE = re.compile(rf""""[^"]*"|(?<![\w$])('(?:[^']|'')+'!|[\w.]+!)?{CELLS}""")


def write_edited(file: InputFile, changes: Changes, to: Path) -> None:
    _refuse_if_saving_loses(file, changes.table.name)
    title, (header_line, header) = find_sheet(file.path, file.label, changes.table)
    with file.path.open("rb") as stream:
        book = openpyxl.load_workbook(stream, rich_text=True)
    sheet, header = book[title], header or []
    last = max(changes.last_line, header_line)
    if max(sheet.max_row, last) + len(changes.added) - len(changes.removed) > EXCEL_ROWS:
        raise Refusal(f"Nothing was changed: {file.label} would have more rows than Excel allows. Save it as CSV.")
    # New columns go to the right of any notes beside the table.
    width = max((cell.column for cell in sheet._cells.values() if cell.value is not None), default=0)
    positions = changes.positions([*header, *[""] * (width - len(header))])
    for name, at in positions.items():
        if at >= width:
            _set(sheet, header_line, at, name)
    for name, cells in changes.cells.items():
        for cell in cells.to_pylist():
            _set(sheet, cell["line"], positions[name], cell["value"])
    _move_rows(book, sheet, _Move(title, sorted(changes.removed), last, len(changes.added)))
    for line, row in enumerate(changes.added.to_pylist(), last + 1 - len(changes.removed)):
        for name, at in positions.items():
            _set(sheet, line, at, row[name])
    for cell in (cell for own in book.worksheets for cell in own._cells.values() if isinstance(cell.value, float)):
        # openpyxl would round a number to 16 digits, but writes a text as it is.
        cell.value, cell.data_type = repr(cell.value), "n"
    book.save(to)


def _refuse_if_saving_loses(file: InputFile, table: str) -> None:
    with zipfile.ZipFile(file.path) as archive:
        names = archive.namelist()
        sheets = [archive.read(name) for name in names if name.startswith("xl/worksheets/sheet")]
    lost = [what for prefix, what in LOST_PARTS.items() if any(name.startswith(prefix) for name in names)]
    lost += [what for sign, what in LOST_IN_SHEETS.items() if any(re.search(sign, sheet) for sheet in sheets)]
    if lost:
        raise Refusal(
            f"Nothing was changed: {file.label} has {' and '.join(lost)}, which rewriting it would damage. Save the "
            f"table as a CSV file. To add rows only, you can also move it into a folder {table}/."
        )


def _set(sheet: Any, line: int, at: int, value: object) -> None:
    cell = sheet.cell(line, at + 1)
    cell.value = value
    if isinstance(value, str):
        cell.data_type = "s"  # And not a formula.


@dataclass(frozen=True)
class _Move:
    """Some rows of a sheet are removed, and `added` rows come after the row `last`."""

    title: str
    removed: list[int]
    last: int
    added: int

    def line(self, old: int) -> int:
        """For a row that is removed, that of the next."""
        return min(old - bisect_left(self.removed, old) + self.added * (old > self.last), EXCEL_ROWS)

    def keeps(self, old: int) -> bool:
        return bisect_left(self.removed, old) == bisect_left(self.removed, old + 1)

    def references(self, text: str, *, is_own_sheet: bool = True, grows: bool = True) -> str:
        """Cells that are gone become #REF!, as in Excel. Several rows that end with the table grow with it."""

        def moved(match: re.Match[str]) -> str:
            prefix, left, top, right, bottom = match.groups("")
            if not left or not (prefix[:-1].strip("'").replace("''", "'") == self.title if prefix else is_own_sheet):
                return match[0]
            end = int(bottom or top)
            first, last = self.line(int(top)), self.line(end) - (not self.keeps(end))
            last += self.added * (grows and end == self.last and end > int(top))
            last = end if end == EXCEL_ROWS else last
            return prefix + ("#REF!" if last < first else f"{left}{first}" + (f":{right}{last}" if right else ""))

        return REFERENCE.sub(moved, text)

    def ranges(self, ranges: Iterable[object], *, grows: bool = True) -> list[str]:
        return [new for old in ranges if (new := self.references(str(old), grows=grows)) != "#REF!"]


def _move_rows(book: Any, sheet: Any, move: _Move) -> None:
    cells = [cell for cell in sheet._cells.values() if move.keeps(cell.row)]
    for cell in cells:
        cell.row = move.line(cell.row)
        if cell.hyperlink:
            cell.hyperlink.ref = cell.coordinate
    sheet._cells = {(cell.row, cell.column): cell for cell in cells}
    rows = {move.line(line): row for line, row in sheet.row_dimensions.items() if move.keeps(line)}
    sheet.row_dimensions.clear()
    for line, row in rows.items():
        row.index, sheet.row_dimensions[line] = line, row
    sheet.merged_cells = MultiCellRange(move.ranges(sheet.merged_cells.ranges, grows=False))
    _move_areas(sheet, move)
    for own in book.worksheets:
        for link in (cell.hyperlink for cell in own._cells.values() if cell.hyperlink and not cell.hyperlink.target):
            link.location = link.location and move.references(link.location, is_own_sheet=own is sheet)
    for name in (name for scope in (book, *book.worksheets) for name in scope.defined_names.values()):
        name.value = move.references(name.value, is_own_sheet=False)


def _move_areas(sheet: Any, move: _Move) -> None:
    for table in sheet.tables.values():
        # Excel wants a row below a table's header.
        cells = CellRange(next(iter(move.ranges([table.ref])), table.ref))
        cells.max_row = max(cells.max_row, cells.min_row + 1)
        table.ref, table.sortState = cells.coord, None
        if table.autoFilter:
            table.autoFilter.ref = cells.coord
    if sheet.auto_filter.ref:
        sheet.auto_filter.ref = next(iter(move.ranges([sheet.auto_filter.ref])), None)
    if sheet.print_area:
        sheet.print_area = move.ranges(re.findall(r"!([$A-Z\d:]+)", sheet.print_area)) or None
    for rule in sheet.data_validations.dataValidation:
        rule.sqref = MultiCellRange(move.ranges(rule.sqref.ranges))
        rule.formula1, rule.formula2 = (text and move.references(text) for text in (rule.formula1, rule.formula2))
    formats, sheet.conditional_formatting = sheet.conditional_formatting, ConditionalFormattingList()
    for area in formats:
        for rule in area.rules if (ranges := move.ranges(area.sqref.ranges)) else ():
            rule.formula = [move.references(text) for text in rule.formula]
            sheet.conditional_formatting.add(" ".join(ranges), rule)
