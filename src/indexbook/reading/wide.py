"""Wide tables, which have a row for each date and a column for each security, currency or series."""

import re
from collections.abc import Iterable, Sequence
from itertools import islice, pairwise

import pyarrow as pa

from indexbook.common.database import scalar
from indexbook.common.errors import UnreadableFile, shown
from indexbook.reading import codes, limits
from indexbook.reading.cleaning import MISSING_VALUE
from indexbook.reading.dates import readings
from indexbook.reading.declarations import Column, Table, simplified
from indexbook.reading.layout import BATCH_ROWS, ROW_NUMBER, Header, Row, Sheet, data_batches, is_empty
from indexbook.reading.session import Reading

DATE = Column("date", "date", required=True)
DATE_HEADERS = ("date", "dates", "datetime", "timestamp", "day", "datum", "tradedate", "observationdate")
# A table with one of these has a row for each figure. OPEN, HIGH and LOW are not among them, since they are tickers.
FIELDS = re.compile(
    r"(adj(usted)?)?(close|closing|price|last)(price|last)?|tickers?|symbols?|security|id|isin|name|series"
    r"|ccy|value|pxlast"
)
REMARKS = re.compile("([Nn]ote|[Cc]omment|[Rr]emark|[Ss]ource)s?")
# Quoted so, a rate is in units per US dollar.
PER_DOLLAR = re.compile(r"USD([A-Z]{3})(?:=X)?|([A-Z]{3})=X")


def _date_position(cells: Sequence[str], table: Table) -> int | None:
    """None unless these could head a wide table. A data frame's index may have no name."""
    names = [simplified(cell) for cell in cells]
    words = set(re.findall("[a-z]+", " ".join(cells).lower()))
    fields = {name for name, column in table.headers().items() if column.type != "date"}
    is_bars = {"open", "high", "low"} <= words and ("close" in words or len(cells) < 10)
    if is_bars or any(name in fields or FIELDS.fullmatch(name) for name in names):
        return None
    dated = [at for at, name in enumerate(names) if name in DATE_HEADERS and (at == 0 or cells[at] != "DAY")]
    dated += [at for at, name in enumerate(names) if ROW_NUMBER.fullmatch(name) and (at == 0 or "level" in name)]
    return dated[0] if dated and any(names[: dated[0]] + names[dated[0] + 1 :]) else None


def wide_header(rows: Iterable[Row], table: Table) -> Row | None:
    """The first of the opening rows that names a column of dates, or has no name above one."""
    if not table.wide:
        return None
    filled = islice((row for row in rows if not is_empty(row[1])), limits.TITLE_ROWS)
    for (line, cells), (_, below) in pairwise([*filled, (0, ())]):
        if (at := _date_position(cells, table)) is None:
            continue
        has_date_below = any(readings(cell.strip()) for cell in below[at : at + 1])
        is_title = any(readings(cell.strip()) for cell in cells[1:2]) and not has_date_below
        if has_date_below or (simplified(cells[at]) in DATE_HEADERS and not is_title) or not line:
            return line, cells
    return None


def match_wide_header(reading: Reading, label: str, row: Row, table: Table) -> Header:
    """Its columns are the date, and then one that is named by each id."""
    line, cells = row
    limits.check_column_count(label, len(cells), line or None, limits.WIDE_COLUMNS)
    date_at = _date_position(cells, table) or 0
    positions = {DATE: date_at}
    for at, cell in enumerate(cells):
        is_row_number = ROW_NUMBER.fullmatch(simplified(cell)) and (at < date_at or cell.startswith("__"))
        if at == date_at or is_row_number or is_empty(cells[at:]):
            continue
        if REMARKS.fullmatch(cell.strip()):
            reading.note("unknown_column", table.name, f"{label}: unknown columns are ignored: {shown(cell)}.")
            continue
        if is_empty([cell]):
            raise UnreadableFile(label, f"has no name above column {at + 1}. Name it, or delete it", line or None)
        column = Column(_id(reading, label, line, cell.strip(), table), "double")
        if positions.setdefault(column, at) != at:
            raise UnreadableFile(label, f"has two columns for {shown(column.name)}. Keep one", line or None)
    if len(positions) == 1:
        raise UnreadableFile(label, f"has dates, and no column for any {table.subject}", line or None)
    reading.last_header = cells
    reading.wide_files.add(label)
    return Header(line, cells, positions)


def _id(reading: Reading, label: str, line: int, heading: str, table: Table) -> str:
    named = next(column for column in table.columns if column.name == table.subject)
    if not (closed_list := codes.parser_for(table, named, reading.own_codes)):
        return heading
    parse, cause = closed_list
    pair = PER_DOLLAR.fullmatch(heading)
    if parsed := parse((pair[1] or pair[2]) if pair else heading):
        return str(parsed)
    if "USD" in heading.upper():
        cause = "is a pair. Head the column with the other currency alone, and give its units per US dollar"
    raise UnreadableFile(label, f"the column {shown(heading)} {cause}", line or None)


def store_wide_rows(
    reading: Reading, label: str, rows: Iterable[Row], header: Header, table: Table, delimiter: str | None = None
) -> Sheet:
    reading.db.execute("create or replace temp table wide_rows (source_line integer, date varchar, cells varchar[])")
    date_at, *positions = header.positions.values()
    for batch in data_batches(reading, label, rows, header, table, 1 + 5 * BATCH_ROWS // len(header.cells)):
        arrays = {
            "source_line": pa.array([line for line, _ in batch], pa.int32()),
            "date": pa.array([cells[date_at] for _, cells in batch], pa.string()),
            "cells": pa.array([[cells[at] or None for at in positions] for _, cells in batch], pa.list_(pa.string())),
        }
        reading.db.register("batch", pa.table(arrays))
        reading.db.execute("insert into wide_rows from batch")
        reading.db.unregister("batch")
    sheet = unpivoted(reading, label, "wide_rows", header, table, ("varchar", "varchar"), delimiter)
    reading.db.execute("drop table wide_rows")
    return _typed_if_plain(reading, sheet)


def unpivoted(
    reading: Reading,
    label: str,
    rows: str,
    header: Header,
    table: Table,
    types: tuple[str, str],
    delimiter: str | None = None,
) -> Sheet:
    """A row for each filled cell. `rows` has source_line, date and the list `cells`, with those two types."""
    figure = table.figure_named_by(label) or str(table.wide)
    ids = [column.name for column in header.positions if column is not DATE]
    reading.db.register("headings", pa.table({"place": range(1, len(ids) + 1), "id": pa.array(ids, pa.string())}))
    reading.db.execute(f"""
        create or replace temp table sheet as
        select source_line, date, id as {table.subject}, cell as {figure}
        from (select source_line, date, unnest(cells) as cell, generate_subscripts(cells, 1) as place from {rows})
        inner join headings using (place)
        where cell is not null""")
    return Sheet(label, "sheet", {"date": types[0], table.subject: "varchar", figure: types[1]}, delimiter, figure)


def _typed_if_plain(reading: Reading, sheet: Sheet) -> Sheet:
    """Plain numbers beside ISO dates need no search for their conventions, which is slow on millions of cells."""
    if sheet.delimiter not in (",", "\t", None) or reading.options.decimal == "comma":
        return sheet
    figure, number = str(sheet.wide_figure), f"try_cast({sheet.wide_figure} as double)"
    is_plain = f"(coalesce(isfinite({number}), false) or lower({figure}) in {MISSING_VALUE}) and date like '____-%'"
    if scalar(reading.db, f"select count(*) from sheet where ({is_plain}) is not true"):
        return sheet
    relation = f"(select * replace ({number} as {figure}) from sheet where isfinite({number}))"
    return Sheet(sheet.label, relation, sheet.types | {figure: "double"}, sheet.delimiter, figure)
