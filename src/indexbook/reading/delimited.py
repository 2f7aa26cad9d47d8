"""CSV and its relatives. DuckDB reads a tidy file; Python's csv module reads the rest, line by line."""

import csv
import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

import duckdb

from indexbook.common.database import exact_path, literal
from indexbook.common.errors import UnreadableFile
from indexbook.reading import limits
from indexbook.reading.declarations import Table
from indexbook.reading.layout import Header, Row, Sheet, best_header, is_empty, match_header, names_a_figure, store_rows
from indexbook.reading.session import Reading
from indexbook.reading.text import TextFile, open_text
from indexbook.reading.wide import match_wide_header, store_wide_rows, wide_header

DELIMITERS = ",;\t|"
# Empty rows above a header do not count as titles, but the search has to end somewhere.
HEADER_SEARCH_LINES = 10_000
TAIL_BYTES = 4096

csv.field_size_limit(limits.LINE_BYTES)


def csv_rows(path: Path, label: str, delimiter: str, *, strict_after: int | None = None) -> Iterator[Row]:
    """Each row with the line that it starts on. Titles may be any text, so only later rows must be well quoted."""
    with path.open(encoding="utf-8-sig", newline="") as file:
        loose = iter(file) if strict_after is None else islice(file, strict_after)
        for line, text in enumerate(loose, 1):
            yield line, next(csv.reader([text.rstrip("\r\n")], delimiter=delimiter, skipinitialspace=True), [])
        if strict_after is None:
            return
        padding = re.compile(rf'(?<=[^"{delimiter}]") +(?=[{delimiter}\r\n]|$)')
        lines = (padding.sub("", text) if '" ' in text else text for text in file)
        reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
        line = strict_after + 1
        try:
            for cells in reader:
                yield line, cells
                line = strict_after + reader.line_num + 1
        except csv.Error as error:
            raise UnreadableFile(label, f"has a quote that is not closed properly ({error})", line) from None


def opening_rows(text: TextFile, label: str, delimiter: str) -> Iterator[Row]:
    try:
        yield from islice(csv_rows(text.path, label, delimiter), HEADER_SEARCH_LINES)
    except csv.Error as error:
        raise UnreadableFile(label, f"cannot be read as CSV ({error})") from None


def find_header(text: TextFile, label: str, table: Table) -> tuple[str, Row]:
    """The delimiter and row that name the most of the table's columns."""
    candidates = []
    for delimiter in DELIMITERS:
        score, row = best_header(opening_rows(text, label, delimiter), table)
        candidates.append((score, len(row[1]), delimiter, row))
        if score == len(table.columns):
            break
    return max(candidates, key=lambda candidate: candidate[:2])[2:]


def read_delimited(reading: Reading, path: Path, label: str, table: Table) -> Sheet | None:
    text = open_text(reading, path, label)
    delimiter, row = find_header(text, label, table)
    if not row[1] and text.lines < HEADER_SEARCH_LINES:
        return None
    if table.wide and not names_a_figure(row[1], table):
        found = [(own, mark) for mark in DELIMITERS if (own := wide_header(opening_rows(text, label, mark), table))]
        if found:
            row, delimiter = max(found, key=lambda pair: len(pair[0][1]))
            header = match_wide_header(reading, label, row, table)
            rows = csv_rows(text.path, label, delimiter, strict_after=header.line)
            return store_wide_rows(reading, label, rows, header, table, delimiter)
    header = match_header(reading, label, row, table)
    if sheet := _read_tidy(reading, text, label, header, delimiter):
        return sheet
    rows = csv_rows(text.path, label, delimiter, strict_after=header.line)
    relation = store_rows(reading, label, rows, header, table)
    return Sheet(label, relation, {column.name: "varchar" for column in header.positions}, delimiter)


def _empty_lines_at_end(path: Path) -> int:
    with path.open("rb") as file:
        file.seek(max(0, path.stat().st_size - TAIL_BYTES))
        tail = file.read()
    return max(0, tail[len(tail.rstrip(b"\r\n")) :].count(b"\n") - 1)


def _read_tidy(reading: Reading, text: TextFile, label: str, header: Header, delimiter: str) -> Sheet | None:
    """Reads with the declared types, if every line is one row of ISO dates and plain numbers."""
    dates = [column.name for column in header.positions if column.type == "date" and column.required]
    has_points = delimiter in ",\t" or reading.options.decimal == "point"
    if header.line != 1 or not has_points or not dates or is_empty(header.cells[-1:]):
        return None
    # DuckDB would take 850.000 for 850, and drop the time of a timestamp.
    if reading.options.decimal == "comma" or reading.options.timezone:
        return None
    types = {
        column.name: column.type if column.type in ("date", "double") else "varchar" for column in header.positions
    }
    names = {at: column.name for column, at in header.positions.items()}
    columns = [
        (names.get(at, f"unused_{at}"), types.get(names.get(at, ""), "varchar")) for at in range(len(header.cells))
    ]
    declared = ", ".join(f"{literal(name)}: {literal(kind)}" for name, kind in columns)
    try:
        reading.db.execute(f"""
            create or replace temp table sheet as
            select {", ".join(f'"{name}"' for name in types)}
            from read_csv(
                {exact_path(text.path)}, auto_detect = false, header = true, columns = {{{declared}}},
                delim = {literal(delimiter)}, quote = '"', escape = '"', compression = 'none',
                strict_mode = true, hive_partitioning = false
            )""")
    except (duckdb.ConversionException, duckdb.InvalidInputException, duckdb.NotImplementedException):
        return None
    # DuckDB's casts take 03-04-05 as the year 3, "epoch" as a date, and "nan" as a number.
    doubts = [f'"{name}" is null' for name in dates]
    doubts += [f"\"{name}\" not between '1000-01-01' and '9999-12-31'" for name in types if types[name] == "date"]
    doubts += [f"\"{name}\" = 'epoch'" for name in types if types[name] == "date"]
    doubts += [f'not isfinite("{name}")' for name in types if types[name] == "double"]
    doubts += [f'contains("{name}", \'"\')' for name in types if types[name] == "varchar"]
    ((rows, doubtful),) = reading.db.execute(f"select count(*), count_if({' or '.join(doubts)}) from sheet").fetchall()
    if doubtful or rows != text.lines - 1 - _empty_lines_at_end(text.path):
        return None
    return Sheet(label, "(select cast(rowid + 2 as integer) as source_line, * from sheet)", types, delimiter)
