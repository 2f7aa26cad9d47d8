"""The forms of a holdings file: CSV in six languages, a workbook, and the XML that iShares' site calls .xls."""

import csv
import html
import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any

from indexbook.common.errors import Problem, UnreadableFile, shown
from indexbook.importing.funds.providers import ISHARES, LAYOUTS, Layout
from indexbook.importing.job import Import
from indexbook.reading.dates import parse_dates
from indexbook.reading.declarations import Table, simplified
from indexbook.reading.delimited import csv_rows, find_header
from indexbook.reading.files import OLD_EXCEL_MAGIC, check_file, first_rows, form_of, header_among
from indexbook.reading.layout import TOTAL, Row, header_score, match_header
from indexbook.reading.text import open_text

Cells = dict[str, Any]

EQUITY = ("equity", "aktien", "azionario", "actions", "aandelen", "rentavariable", "acciones")
NUMBERS = ("market_value", "quantity", "weight")
AS_OF = re.compile(
    r"(fund)?holdingsasof|asof(date)?|date|fonds(position|bestande|posities)per|al|.*(positions|titres).*au|.*afecha(de)?"
)
SENTENCE = re.compile(r"[# ]*as of(?: date)?:? (.*\d)", re.IGNORECASE)


@dataclass(frozen=True)
class Holdings:
    day: date
    # By column name, with their `line`.
    rows: list[Cells]
    # The fund's ticker, where the file states it.
    fund: str | None


def layout_of(job: Import, path: Path) -> Layout | None:
    """The layout whose required columns are all in the file's header."""
    if check_file(path, path.name) in (OLD_EXCEL_MAGIC, b"PAR1"):
        return None
    readings = first_rows(job.reading, _without_xml(job, path), path.name)
    for layout in LAYOUTS:
        _, (_, cells) = header_among(readings, layout.table)
        found = {layout.table.headers().get(simplified(cell)) for cell in cells}
        if all(column in found for column in layout.table.columns if column.required):
            return layout
    return None


def read_holdings(job: Import, path: Path, layout: Layout) -> Holdings:
    table, (rows, header_row) = layout.table, _rows(job, path, layout.table)
    # A fund of funds lists those first, and then what they hold, under a header of its own.
    required = sum(column.required for column in table.columns)
    headers = [row for row in rows if header_score(row[1], table) >= required] or [header_row]
    header = match_header(job.reading, path.name, headers[-1], table)
    job.report.count("Rows above a file's last table, left out", path.name, headers[-1][0] - headers[0][0])
    titles, needed = rows[: header.line - 1], max(header.positions.values())
    found: list[Cells] = []
    for line, cells in rows[header.line :]:
        if TOTAL.fullmatch("".join(cells[:1]).strip(" :")) and not any(map(str.isalpha, "".join(cells[1:]))):
            continue
        if len(cells) > needed and any(cell.strip() for cell in cells[1:]):
            found.append({column.name: cells[at].strip() for column, at in header.positions.items()} | {"line": line})
        elif _is_part_of_a_holding(cells, layout, is_last=line == rows[-1][0]):
            job.reading.problems.append(Problem(path.name, "has too few cells. The file may be cut short", line))
        else:
            titles.append((line, cells))
    _read_numbers(found)
    # Invesco states the day and the fund on every row.
    for name, title in (("date", "As of"), ("fund", "Ticker Symbol")):
        stated = {row[name].upper(): row["line"] for row in reversed(found) if row.get(name)}
        if len(stated) > 1:
            cause = f"has rows of more than one {name}. Give each its own file"
            raise UnreadableFile(path.name, cause, sorted(stated.values())[1])
        titles += [(line, [title, cell]) for cell, line in stated.items()]
    funds = (own for _, cells in titles if cells and simplified(cells[0]) == "tickersymbol" for own in cells[1:2])
    return Holdings(_as_of(job, path, titles, layout), found, next(iter(" ".join(funds).split()), None))


def _is_part_of_a_holding(cells: Sequence[str], layout: Layout, *, is_last: bool) -> bool:
    """Whether a row with too few cells is a broken one, and not a remark."""
    if layout is not ISHARES and len(cells) > 2 and any(re.fullmatch(r"[\d.,]*\d", cell.strip()) for cell in cells):
        return True
    starts_with_id = any(cells[1:2]) and re.fullmatch(r"[^a-z#]{1,40}", cells[0])
    return any(simplified(cell) in EQUITY for cell in cells[2:5]) or bool(is_last and starts_with_id)


def _rows(job: Import, path: Path, table: Table) -> tuple[list[Row], Row]:
    """All of the file's rows, and its header."""
    if form_of(path, path.name) == "workbook":
        from indexbook.reading.workbook import rows_by_sheet  # openpyxl is slow to import.

        sheets = rows_by_sheet(path, path.name)
        at, header = header_among(sheets, table)
        return [(line, [*cells, *[""] * (len(header[1]) - len(cells))]) for line, cells in sheets[at]], header
    text = open_text(job.reading, _without_xml(job, path), path.name)
    delimiter, header = find_header(text, path.name, table)
    return list(csv_rows(text.path, path.name, delimiter)), header


def _without_xml(job: Import, path: Path) -> Path:
    if form_of(path, path.name) != "text":
        return path
    content = open_text(job.reading, path, path.name).path.read_text(encoding="utf-8-sig")
    if not content.lstrip("\ufeff \r\n").startswith("<?xml"):
        return path
    # The site's XML is often not well formed, so it is read by its tags.
    sheets = [_xml_rows(sheet) for sheet in re.split(r"<(?:ss:)?Worksheet\b", content)]
    rows = max(sheets, key=lambda rows: max((header_score(row, ISHARES.table) for row in rows[:50]), default=0))
    with (plain := job.reading.scratch / "holdings.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(rows)
    return plain


def _xml_rows(sheet: str) -> list[list[str]]:
    rows = []
    for row in re.split(r"<(?:ss:)?Row\b", sheet)[1:]:
        cells: list[str] = []
        for cell in re.split(r"<(?:ss:)?Cell\b", row)[1:]:
            attributes, _, inside = cell.partition(">")
            if place := re.search(r'Index="(\d{1,3})"', attributes):
                cells += [""] * (int(place[1]) - 1 - len(cells))
            cells.append(" ".join(html.unescape(re.sub(r"<[^>]*>", "", inside)).split()))
        rows.append(cells)
    return rows


def _as_of(job: Import, path: Path, titles: list[Row], layout: Layout) -> date:
    for line, cells in titles:
        label, stated = simplified("".join(cells[:1])), "".join(cells[1:2]).strip()
        # SPDR and Invesco write the words and the day in one cell.
        if sentence := next(filter(None, (SENTENCE.fullmatch(cell.strip()) for cell in cells[:2])), None):
            label, stated = "asof", sentence[1]
        if stated and AS_OF.fullmatch(label):
            # Only the US sites put the month first, and they are in English.
            usual = "mdy" if layout.kind == "invesco" else None if label == "date" or "asof" in label else "dmy"
            (day,) = parse_dates([stated], job.reading.options.date_order or usual).values()
            if isinstance(day, date):
                return day
            if not job.options.as_of:
                raise UnreadableFile(path.name, f"{shown(stated)} {day}", line)
    if not job.options.as_of and not job.options.sheet_only:
        raise UnreadableFile(path.name, "does not say which day its holdings are for. Give --date")
    return job.options.as_of or date.today()


def _read_numbers(rows: list[Cells]) -> None:
    """Market values have cents, which show the decimal mark. A cell that is no number becomes None."""
    cells = [row.get(name, "") for row in rows for name in NUMBERS]
    commas, points = (sum(bool(re.search(rf"[{mark}](\d\d?|\d{{4,}}) ?%?$", cell)) for cell in cells) for mark in ",.")
    for row in rows:
        for name in NUMBERS:
            bare = re.sub(r"[\s'’$%]", "", row.get(name, ""))
            bare = bare.replace(".", "").replace(",", ".") if commas > points else bare.replace(",", "")
            row[name] = float(bare) if re.fullmatch(r"-?\d+(\.\d*)?([eE][-+]?\d\d?)?", bare) else None
