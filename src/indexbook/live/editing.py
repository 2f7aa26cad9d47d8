"""Adding and removing rows of a user's own file. Its other rows, columns, remarks and conventions stay."""

import csv
import gzip
import io
import re
from collections.abc import Collection, Sequence
from datetime import date
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.parquet as pq

from indexbook.reading.declarations import Table, simplified
from indexbook.reading.delimited import csv_rows, find_header
from indexbook.reading.discovery import InputFile
from indexbook.reading.session import Reading
from indexbook.reading.text import GZIP_MAGIC, ZIP_MAGIC, open_text
from indexbook.results.spreadsheets import STARTS_FORMULA

Row = dict[str, Any]


def write_edited(
    reading: Reading,
    file: InputFile,
    table: Table,
    lines: Sequence[int],
    drop: Collection[int],
    add: list[Row],
    to: Path,
) -> None:
    """`lines` are those of the file's data rows, and `drop` those to remove. New rows go after the last."""
    if not file.path.exists() or not file.path.stat().st_size:
        header = [column.name for column in table.columns]
        text = "".join(_record(cells, ",", "\n") for cells in [header, *(_cells(row, header, ".") for row in add)])
        to.write_text(text, encoding="utf-8", newline="")
        return
    with file.path.open("rb") as stream:
        magic = stream.read(4)
    if magic == b"PAR1":
        _edit_parquet(file, drop, add, to)
    elif magic == ZIP_MAGIC:
        _edit_workbook(file, table, lines, drop, add, to)
    else:
        data = _edit_text(reading, file, table, lines, drop, add)
        to.write_bytes(gzip.compress(data, mtime=0) if magic.startswith(GZIP_MAGIC) else data)


def _columns(header: Sequence[str], add: list[Row]) -> tuple[list[str], list[str]]:
    """The column that each header cell holds, with those that the new rows need and the file lacks."""
    names = {simplified(name): name for name in (add[0] if add else ())}
    columns = [names.pop(simplified(cell), "") for cell in header]
    return [*columns, *names.values()], list(names.values())


def _cells(row: Row, columns: Sequence[str], decimal_mark: str) -> list[str]:
    def text(value: Any) -> str:
        if isinstance(value, float):
            # Three decimals could be taken for a group of thousands.
            return re.sub(r"(\.\d{3})$", r"\g<1>0", repr(value)).replace(".", decimal_mark)
        if isinstance(value, str) and STARTS_FORMULA.match(value):
            return '="' + value.replace('"', '""') + '"'
        return "" if value is None else str(value)

    return [text(row.get(column)) for column in columns]


def _record(cells: Sequence[str], delimiter: str, ending: str) -> str:
    buffer = io.StringIO()
    csv.writer(buffer, delimiter=delimiter, lineterminator=ending).writerow(cells)
    return buffer.getvalue()


def _edit_text(
    reading: Reading, file: InputFile, table: Table, lines: Sequence[int], drop: Collection[int], add: list[Row]
) -> bytes:
    text = open_text(reading, file.path, file.label)
    delimiter, (header_line, header) = find_header(text, file.label, table)
    with text.path.open(encoding="utf-8-sig", newline="") as stream:
        physical = list(stream)
    ending = re.sub(r"[^\r\n]", "", physical[0]) or "\n"
    rows = dict(csv_rows(text.path, file.label, delimiter, strict_after=header_line))
    columns, lacking = _columns(header, add)
    numeric = [
        at for at, cell in enumerate(header) if (c := table.headers().get(simplified(cell))) and c.type == "double"
    ]
    marks = [
        mark for line in lines for at in numeric for mark in re.findall(r"[.,]", "".join(rows[line][at : at + 1]))[-1:]
    ]
    is_comma = marks.count(",") > marks.count(".") if marks else delimiter == ";"
    records, starts, data, last = [], list(rows), set(lines), max(lines, default=header_line)
    for start, end in zip(starts, [*starts[1:], len(physical) + 1], strict=True):
        record = "".join(physical[start - 1 : end - 1])
        if lacking and (start == header_line or start in data):
            cells = lacking if start == header_line else [""] * (len(columns) - len(rows[start]))
            record = record.rstrip("\r\n") + "".join(delimiter + cell for cell in cells) + ending
        if start not in drop:
            records.append(record if record.endswith(("\n", "\r")) or not add else record + ending)
        if start == last:
            records += [_record(_cells(row, columns, "," if is_comma else "."), delimiter, ending) for row in add]
    return "".join(records).encode(text.encoding)


def _edit_workbook(
    file: InputFile, table: Table, lines: Sequence[int], drop: Collection[int], add: list[Row], to: Path
) -> None:
    import openpyxl

    from indexbook.live import workbook_rows
    from indexbook.reading.workbook import find_sheet

    workbook_rows.refuse_if_saving_loses(file, table.name)
    title, (header_line, header) = find_sheet(file.path, file.label, table)
    with file.path.open("rb") as stream:
        book = openpyxl.load_workbook(stream)
    sheet, (columns, lacking) = book[title], _columns(header, add)
    for at, name in enumerate(lacking, len(header) + 1):
        sheet.cell(header_line, at, name)
    first = max(lines, default=header_line) + 1
    if add:
        workbook_rows.insert_rows(sheet, first, len(add))
    for line, row in enumerate(add, first):
        for at, column in enumerate(columns, 1):
            if column and isinstance((cell := sheet.cell(line, at, row[column])).value, str):
                cell.data_type = "s"
    workbook_rows.delete_rows(sheet, drop)
    book.save(to)


def _edit_parquet(file: InputFile, drop: Collection[int], add: list[Row], to: Path) -> None:
    with file.path.open("rb") as stream:
        stored = pq.read_table(stream)
    # pandas stores a categorical column as a dictionary, which new text does not fit.
    fields = [own.with_type(own.type.value_type) if pa.types.is_dictionary(own.type) else own for own in stored.schema]
    is_kept = pa.array([line not in drop for line in range(1, len(stored) + 1)], pa.bool_())
    stored = stored.cast(pa.schema(fields)).filter(is_kept)
    columns, lacking = _columns(stored.column_names, add)
    new = {}
    for name, column in zip([*stored.column_names, *lacking], columns, strict=True):
        if column:
            values = pa.array([row[column] for row in add])
            is_stored_date = isinstance(add[0][column], date) and name in stored.column_names
            new[name] = values.cast(stored.schema.field(name).type) if is_stored_date else values
    parts = [stored, pa.table(new)] if add else [stored]
    with to.open("wb") as stream:
        pq.write_table(pa.concat_tables(parts, promote_options="permissive").replace_schema_metadata(), stream)
