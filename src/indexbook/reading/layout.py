"""Finding the table among a file's rows: its header, and the titles, footers and empty rows around it."""

import difflib
import re
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

import pyarrow as pa

from indexbook.common.errors import Problem, UnreadableFile, shown
from indexbook.reading import limits
from indexbook.reading.declarations import Column, Table, simplified
from indexbook.reading.session import EXAMPLES_PER_CHECK, Reading

Row = tuple[int, Sequence[str]]

BATCH_ROWS = 200_000
# A sheet has a column with this prefix for each unknown one that can tell two rows apart. A row number cannot.
OTHER = "other_"
ROW_NUMBER = re.compile(r"|index|row|rown(um(ber)?|o)|unnamed\d*|indexlevel\d+")
REMARK = re.compile("note|comment|remark|descript|source|reason|owner|author|approv|ticket|unnamed|^name$")
TOTAL = re.compile(r"(grand |sub)?(totals?|sum|summe|gesamt\w*|count|average|rows?|records?)\b", re.IGNORECASE)
PROSE = re.compile(r"^[#*©(=`_-]|:(\s|$)|^\S+\s+\S+\s+\S|^\d+ (rows|records)|^(end|eof|confidential)\b", re.IGNORECASE)


@dataclass(frozen=True)
class Sheet:
    """A file's data rows as a DuckDB relation: a `source_line`, and the declared columns that it has."""

    label: str
    relation: str
    types: dict[str, str]
    delimiter: str | None = None
    # If the file has a column for each id, the declared column that its cells are.
    wide_figure: str | None = None


@dataclass(frozen=True)
class Header:
    line: int
    cells: Sequence[str]
    positions: dict[Column, int]


def header_score(cells: Sequence[str], table: Table) -> int:
    return _score(cells, table.headers())


def _score(cells: Sequence[str], headers: dict[str, Column]) -> int:
    return len({headers[name] for name in map(simplified, cells[: limits.COLUMNS]) if name in headers})


def names_a_figure(cells: Sequence[str], table: Table) -> bool:
    """Whether a header has any of the table's columns but its date. That of a wide table has none."""
    headers = table.headers()
    return any(headers[name].type != "date" for name in map(simplified, cells[: limits.COLUMNS]) if name in headers)


def best_header(rows: Iterable[Row], table: Table) -> tuple[int, Row]:
    """The first of the opening rows that names the most columns, and how many it names."""
    filled = ((line, cells) for line, cells in rows if not is_empty(cells))
    headers = table.headers()
    scored = [(_score(row[1], headers), row) for row in islice(filled, limits.TITLE_ROWS)]
    return max(scored, key=lambda pair: pair[0], default=(0, (1, ())))


def match_header(reading: Reading, label: str, row: Row, table: Table) -> Header:
    line, cells = row
    reading.last_header = cells
    limits.check_column_count(label, len(cells), line)
    headers, positions, unknown = table.headers(), {}, []
    others: dict[Column, int] = {}
    for position, cell in enumerate(cells):
        column = headers.get(simplified(cell))
        if column is None:
            unknown.append(cell.strip())
            if table.other_columns and not ROW_NUMBER.fullmatch(simplified(cell)):
                others[Column(f"{OTHER}{position}", "varchar")] = position
        elif column in positions:
            raise UnreadableFile(label, f"has the column {column.name} twice", line)
        else:
            positions[column] = position
    if absent := [column.name for column in table.columns if column.required and column not in positions]:
        found = ", ".join(shown(cell) for cell in cells[:12]) or "nothing"
        cause = f"lacks the required column{'s' * (len(absent) > 1)} {', '.join(absent)}. Its header has {found}"
        if table.wide and table.subject in absent:
            cause += f". A table with a date column and a column for each {table.subject}, and no other, is read too"
        raise UnreadableFile(label, cause, line or None)
    _note_unknown_columns(reading, label, table, [name for name in unknown if name], positions)
    return Header(line, cells, positions | others)


def _note_unknown_columns(
    reading: Reading, label: str, table: Table, names: list[str], positions: dict[Column, int]
) -> None:
    absent = {simplified(column.name): column.name for column in table.columns if column not in positions}
    unrelated = []
    for name in names:
        if near := difflib.get_close_matches(simplified(name), absent, n=1, cutoff=0.8):
            message = f"{label}: the column {shown(name)} is ignored. Should it be named {absent[near[0]]}?"
            reading.note("unknown_column", table.name, message, severity="warning")
        elif table.is_rule_table and not REMARK.search(simplified(name)):
            message = f"{label}: the column {shown(name)} is no rule, and is not applied. It can have: "
            reading.note("unknown_column", table.name, message + ", ".join(absent.values()) + ".", severity="warning")
        else:
            unrelated.append(shown(name))
    if unrelated:
        reading.note(
            "unknown_column", table.name, f"{label}: unknown columns are ignored: {', '.join(unrelated[:20])}."
        )


def is_empty(cells: Sequence[str]) -> bool:
    return not "".join(cells).strip(" \t\r\n\xa0\x1a\ufeff")


def is_footer(cells: Sequence[str], header: Header) -> bool:
    """Whether a closing row is a total or a remark. A data row that is cut short or mistyped is neither."""
    at, first = next((at, cell.strip()) for at, cell in enumerate(cells) if cell.strip())
    others = {
        column: cells[position].strip() if at != position < len(cells) else ""
        for column, position in header.positions.items()
    }
    dates = [cell for column, cell in others.items() if column.type == "date" and column.required]
    if TOTAL.match(first):
        words = [cell for column, cell in others.items() if column.type in ("varchar", "date")]
        return not any(words) and (bool(dates) or TOTAL.fullmatch(first.rstrip(":")) is not None)
    # A date such as Feb 9, 2024 looks like prose.
    is_in_dates = any(column.type == "date" and position == at for column, position in header.positions.items())
    if is_in_dates and re.search(r"\d\d", first) and any(re.search(r"\d", cell) for cell in others.values()):
        return False
    if not PROSE.search(first) or re.match(r"\d{1,4}[-./ ]\w+[-./ ]\d|#N/A|-?[\d.,]*$|=\"", first):
        return False
    if dates:
        return not any(re.search(r"\d\W|\d{5}", cell) for cell in dates)
    return not any(others.values()) or (len(cells) != len(header.cells) and bool(re.search(r"^[#*©]|:", first)))


def _data_rows(reading: Reading, label: str, rows: Iterable[Row], header: Header, table: Table) -> Iterator[Row]:
    held: deque[Row] = deque()
    names, left_out = [cell.strip() for cell in header.cells], []
    for row in rows:
        line, cells = row
        if line <= header.line:
            if line < header.line and not is_empty(cells):
                left_out.append(row)
        elif not is_empty(cells):
            # Files that were joined end to end repeat their header.
            if cells[-1].strip() == names[-1] and [cell.strip(" \ufeff") for cell in cells] == names:
                continue
            held.append(row)
            if len(held) > limits.FOOTER_ROWS:
                yield held.popleft()
    while held and is_footer(held[-1][1], header):
        left_out.append(held.pop())
    yield from held
    if left_out:
        listed = "; ".join(f"line {line} {shown(' '.join(cells).strip())}" for line, cells in sorted(left_out)[:6])
        reading.note("title_or_footer", table.name, f"{label}: read as titles or footers, not data: {listed}.")


def store_rows(reading: Reading, label: str, rows: Iterable[Row], header: Header, table: Table) -> str:
    """Puts the data rows, as text, into a temporary table, and gives its name."""
    columns = ", ".join(f'"{column.name}" varchar' for column in header.positions)
    reading.db.execute(f"create or replace temp table sheet (source_line integer, {columns})")
    for batch in data_batches(reading, label, rows, header, table, BATCH_ROWS):
        arrays = [pa.array([cells[at] for _, cells in batch], pa.string()) for at in header.positions.values()]
        lines = pa.array([line for line, _ in batch], pa.int32())
        reading.db.register("batch", pa.table([lines, *arrays], [f"c{at}" for at in range(len(arrays) + 1)]))
        reading.db.execute("insert into sheet select * from batch")
        reading.db.unregister("batch")
    return "sheet"


def data_batches(
    reading: Reading, label: str, rows: Iterable[Row], header: Header, table: Table, size: int
) -> Iterator[list[Row]]:
    """The data rows, each as long as the header. One that is longer becomes a problem."""
    width = max(at for at, cell in enumerate(header.cells) if cell.strip()) + 1
    needed = max(at for column, at in header.positions.items() if not column.name.startswith(OTHER)) + 1
    full_width, short_lines, long_rows = len(header.cells), [], 0
    data = _data_rows(reading, label, rows, header, table)
    while batch := list(islice(data, size)):
        if reading.stop.is_set():
            raise KeyboardInterrupt
        kept = []
        for line, cells in batch:
            if len(cells) > full_width and not is_empty(cells[full_width:]):
                long_rows += 1
                if long_rows <= EXAMPLES_PER_CHECK:
                    cause = (
                        f"has {len(cells)} cells, but the header has {width}: {shown('|'.join(cells))}. "
                        "A name or number with the delimiter in it needs quotes"
                    )
                    reading.problems.append(Problem(label, cause, line))
                continue
            if len(cells) < needed:
                short_lines.append(line)
            kept.append((line, cells if len(cells) >= full_width else [*cells, *[""] * (full_width - len(cells))]))
        yield kept
    if short_lines:
        message = (
            f"{label}: {len(short_lines):,} rows have fewer cells than the header, first on line {short_lines[0]}. "
            "Their last columns are taken as blank."
        )
        reading.note("short_rows", table.name, message, severity="warning")
