"""Editing a CSV file. A line that does not change is copied, and in one that does, so are the other cells."""

import gzip
import io
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

import pyarrow as pa

from indexbook.common.database import Connection, identifier, literal
from indexbook.editing.changes import Changes
from indexbook.reading.delimited import csv_rows, find_header
from indexbook.reading.discovery import InputFile
from indexbook.reading.session import Reading
from indexbook.reading.text import GZIP_MAGIC, STARTS_FORMULA, open_text

SAMPLE_ROWS = 1000
BATCH_ROWS = 100_000


@dataclass(frozen=True)
class _Style:
    db: Connection
    delimiter: str = ","
    ending: str = "\n"
    decimal_mark: str = "."

    def _cell(self, field: pa.Field) -> str:
        """SQL for a value as the file is to have it."""
        text = f"cast({identifier(field.name)} as varchar)"
        if pa.types.is_floating(field.type):
            # 1.125 could be taken for a number with a thousands separator, and 1.1250 cannot.
            text = rf"regexp_replace({text}, '^(-?[1-9]\d?\d?\.\d\d\d)$', '\10')"
            text = f"replace({text}, '.', '{self.decimal_mark}')"
        elif pa.types.is_string(field.type):
            is_formula = f"regexp_matches({text}, {literal(f'^(?:{STARTS_FORMULA.pattern})')})"
            text = f"if({is_formula}, '=' || {_quoted(text)}, {text})"
        needs_quotes = literal(f'[{self.delimiter}"\r\n]')
        return f"coalesce(if(regexp_matches({text}, {needs_quotes}), {_quoted(text)}, {text}), '')"

    def texts(self, rows: pa.Table, columns: Sequence[str | None]) -> Iterator[str]:
        cells = ", ".join(self._cell(rows.schema.field(name)) if name else "''" for name in columns)
        for start in range(0, len(rows), BATCH_ROWS):
            batch = self.db.from_arrow(rows.slice(start, BATCH_ROWS))
            yield from (text for (text,) in batch.select(f"concat_ws({literal(self.delimiter)}, {cells})").fetchall())

    def split(self, record: str) -> list[str] | None:
        """A record's cells as they are typed, or None if it ends inside quotes."""
        if '"' not in record:
            return record.split(self.delimiter)
        cell, cells, at = re.compile(rf'(?: *"(?:[^"]|"")*+"|(?! *"))[^{self.delimiter}]*'), [], 0
        while at <= len(record):
            if not (match := cell.match(record, at)):
                return None
            cells.append(match[0])
            at = match.end() + 1
        return cells


def _quoted(text: str) -> str:
    return f"""'"' || replace({text}, '"', '""') || '"'"""


def write_new(db: Connection, changes: Changes, to: Path) -> None:
    columns = changes.added.column_names
    with to.open("w", encoding="utf-8", newline="") as file:
        file.write(",".join(columns) + "\n")
        file.writelines(text + "\n" for text in _Style(db).texts(changes.added, columns))


def write_edited(reading: Reading, file: InputFile, changes: Changes, to: Path, *, other_mark: bool) -> None:
    """New numbers get the decimal mark that the file seems to have, or else the other one."""
    text = open_text(reading, file.path, file.label)
    delimiter, (header_line, header) = find_header(text, file.label, changes.table)
    positions = changes.positions(header)
    numeric = [positions[c.name] for c in changes.table.columns if c.type == "double" and c.name in positions]
    rows = islice(csv_rows(text.path, file.label, delimiter, strict_after=header_line), header_line, None)
    typed = ["".join(cells[at : at + 1]) for _, cells in islice(rows, SAMPLE_ROWS) for at in numeric]
    marks = [mark for cell in typed for mark in re.findall("[.,]", cell)[-1:]]
    is_comma = marks.count(",") > marks.count(".") if marks else delimiter == ";"
    with file.path.open("rb") as stream:
        is_packed = stream.read(2) == GZIP_MAGIC
    with (
        text.path.open(encoding="utf-8", newline="") as source,
        to.open("wb") as raw,
        io.TextIOWrapper(gzip.GzipFile("", "wb", 6, raw, 0) if is_packed else raw, text.encoding, newline="") as target,
    ):
        ending = re.sub(r"[^\r\n]", "", source.readline()) or "\n"
        source.seek(0)
        style = _Style(reading.db, delimiter, ending, "," if is_comma != other_mark else ".")
        lines: Iterable[str] = source
        if not header:
            header_line, header, style = 1, changes.added.column_names, _Style(reading.db, ending=ending)
            lines = ["\ufeff" * source.read().startswith("\ufeff") + ",".join(header)]
        target.writelines(_edited(enumerate(lines, 1), header_line, header, changes, style))


def _edited(
    lines: Iterator[tuple[int, str]], header_line: int, header: Sequence[str], changes: Changes, style: _Style
) -> Iterator[str]:
    positions = changes.positions(header)
    lacking = {at: name for name, at in positions.items() if at >= len(header)}
    width, last = len(header) + len(lacking), max(changes.last_line, header_line)
    set_cells: dict[int, dict[int, str]] = defaultdict(dict)
    for name, own in changes.cells.items():
        for line, text in zip(own["line"].to_pylist(), style.texts(own, ["value"]), strict=True):
            set_cells[line][positions[name]] = text
    names = [cell.strip() for cell in header]
    for line, record in lines:
        is_widened = lacking and header_line <= line <= last and record.strip()
        if not (is_widened or line in set_cells or line in changes.removed or line == last):
            yield record
            continue
        while (cells := style.split(record.rstrip("\r\n"))) is None:
            record += next(lines)[1]
        ending = record[len(record.rstrip("\r\n")) :]
        # Files that were joined end to end repeat their header.
        is_header = lacking and (line == header_line or [cell.strip(' "\ufeff') for cell in cells] == names)
        if is_widened or line in set_cells:
            cells += [""] * (width - len(cells))
        for at, text in (lacking if is_header else set_cells.get(line, {})).items():
            cells[at] = text
        if line not in changes.removed:
            yield style.delimiter.join(cells) + (ending or style.ending * bool(len(changes.added)))
        if line == last:
            columns = {at: name for name, at in positions.items()}
            yield from (text + style.ending for text in style.texts(changes.added, [*map(columns.get, range(width))]))
