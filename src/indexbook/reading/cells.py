"""From a sheet's cells to the declared types. A cell that does not convert becomes a problem."""

from collections.abc import Mapping
from dataclasses import dataclass

import pyarrow as pa

from indexbook.common.database import column as first_column
from indexbook.common.database import identifier, literal, scalar
from indexbook.reading import codes, numbers
from indexbook.reading.cleaning import PADDING, cleaned_text, untidy_columns
from indexbook.reading.dates import parse_dates
from indexbook.reading.declarations import Column, Table
from indexbook.reading.layout import OTHER, Sheet
from indexbook.reading.session import Reading

STORED_ROWS = 20_000


@dataclass(frozen=True)
class Conversion:
    """SQL over a row of the sheet: the cell's value, why it has none if it is filled in, and a join if needed."""

    value: str
    cause: str | None = None
    join: str = ""


def _lookup(reading: Reading, column: Column, values: Mapping[str, object], causes: Mapping[str, str]) -> Conversion:
    """Python reads each distinct text once, and DuckDB joins the results to the rows."""
    name, texts = f"lookup_{column.name}", list(values)
    lookup = {
        "text": pa.array(texts, pa.string()),
        "parsed": pa.array([None if text in causes else str(values[text]) for text in texts], pa.string()),
        "cause": pa.array([causes.get(text) for text in texts], pa.string()),
    }
    reading.db.register(name, pa.table(lookup))
    typed = f"(select text, cast(parsed as {column.type}) as parsed, cause from {name})"
    return Conversion(
        f"{name}.parsed", f"{name}.cause", f'left join {typed} as {name} on cells."{column.name}" = {name}.text'
    )


def _distinct(reading: Reading, column: Column) -> list[str]:
    return first_column(reading.db, f'select distinct "{column.name}" from cells where "{column.name}" is not null')


def _text_dates(reading: Reading, columns: list[Column]) -> dict[Column, Conversion]:
    texts = {text for column in columns for text in _distinct(reading, column)}
    parsed = parse_dates(texts, reading.options.date_order, reading.options.timezone)
    causes = {text: result for text, result in parsed.items() if isinstance(result, str)}
    return {column: _lookup(reading, column, parsed, causes) for column in columns}


def _looks_continental(reading: Reading, sheet: Sheet, dates: list[Column]) -> bool:
    """Semicolons, and dates such as 31.12.2020, go with a decimal comma."""
    dotted = " or ".join(f"regexp_matches(\"{column.name}\", '^\\d\\d?\\.\\d')" for column in dates) or "false"
    return sheet.delimiter == ";" or bool(first_column(reading.db, f"select 1 from cells where {dotted} limit 1"))


def _text_numbers(reading: Reading, columns: list[Column], *, is_continental: bool) -> dict[Column, Conversion]:
    if not columns:
        return {}
    aggregates = [count for column in columns for count in numbers.evidence(f"bare_{column.name}")]
    (row,) = reading.db.execute(f"select {', '.join(aggregates)} from cells").fetchall()
    counts = [count or 0 for count in row]
    in_file = (sum(counts[0::2]), sum(counts[1::2]))
    conversions = {}
    for at, column in enumerate(columns):
        number = f"cells.bare_{column.name}"
        convention = numbers.settle((counts[2 * at], counts[2 * at + 1]), in_file, reading.options.decimal)
        typed = f'try_cast(cells."{column.name}" as double)'
        value = f"if(cells.typed_{column.name}, {typed}, {numbers.value(number, convention or 'point')})"
        other = numbers.fits(number, "point" if convention == "comma" else "comma")
        causes = [
            f"when {value} is null and {other} then 'does not fit the decimal {convention} of the other numbers'",
            f"when {value} is null then 'is not a number'",
        ]
        if convention is None:
            marks = "[.,]" if is_continental else ","
            advice = "is ambiguous: a decimal mark or a thousands separator? Give --decimal point or --decimal comma"
            causes.append(f"when regexp_matches({number}, '{marks}') then '{advice}'")
        if not column.is_fraction:
            causes.append(f"when {number} like '%\\%' escape '\\' then 'is a percentage, which this column cannot be'")
        conversions[column] = _number(column, value, causes)
    return conversions


def _number(column: Column, value: str, causes: list[str]) -> Conversion:
    causes = [*causes, f"when not abs({value}) < {numbers.LARGEST} then 'is not a finite number of a sensible size'"]
    if column.number_where:
        cell = f'cells."{column.name}"'
        cause = f"if({column.number_where}, case {' '.join(causes)} end, null)"
        return Conversion(f"if({column.number_where}, cast({value} as varchar), {cell})", cause)
    if column.type == "integer":
        causes.append(f"when {value} <> try_cast({value} as integer) is not false then 'is not a whole number'")
    return Conversion(f"try_cast({value} as {column.type})", f"case {' '.join(causes)} end")


def _conversions(reading: Reading, sheet: Sheet, table: Table) -> dict[Column, Conversion]:
    conversions = {}
    dates: list[Column] = []
    figures: list[Column] = []
    for column in (column for column in table.columns if column.name in sheet.types):
        cell, is_text = f'cells."{column.name}"', sheet.types[column.name] == "varchar"
        if closed_list := codes.parser_for(table, column, reading.own_codes):
            parse, cause = closed_list
            values = {text: parse(text) for text in _distinct(reading, column)}
            causes = {text: cause for text, value in values.items() if value is None}
            conversions[column] = _lookup(reading, column, values, causes)
        elif column.type == "varchar" and not column.number_where:
            conversions[column] = Conversion(cell)
        elif is_text:
            (dates if column.type == "date" else figures).append(column)
        elif column.type == "date":
            in_range = f"{cell} between '1000-01-01' and '9999-12-31'"
            conversions[column] = Conversion(cell, f"if({in_range}, null, 'is not a date from 1000 to 9999')")
        else:
            conversions[column] = _number(column, cell, [])
    conversions |= _text_dates(reading, dates)
    return conversions | _text_numbers(reading, figures, is_continental=_looks_continental(reading, sheet, dates))


def _create_cells(reading: Reading, sheet: Sheet, table: Table) -> None:
    present = [column for column in table.columns if column.name in sheet.types]
    as_text = [column for column in present if sheet.types[column.name] == "varchar"]
    untidy = untidy_columns(reading.db, sheet.relation, as_text)
    cleaned = ", ".join(f'{cleaned_text(c)} as "{c.name}"' if c in untidy else f'"{c.name}"' for c in present)
    bare = ""
    for column in (c for c in as_text if c.holds_numbers):
        name, cell = column.name, identifier(column.name)
        cleaned += f", starts_with({cell}, '{numbers.TYPED}') as typed_{name}"
        number = numbers.bare(cell) if column in untidy else cell
        bare += f", if(({column.number_where or 'true'}) and not typed_{name}, {number}, null) as bare_{name}"
    if others := [f"nullif(trim({name}), '')" for name in sheet.types if name.startswith(OTHER)]:
        cleaned += f", nullif(concat_ws('|', {', '.join(others)}), '') as others"
    if table.is_clearable:
        nones = (
            f"if(lower(trim(\"{c.name}\", {PADDING})) = 'none', '{c.name}', null)"
            for c in as_text
            if c.type != "varchar"
        )
        cleaned += f", cast([{', '.join(nones)}] as varchar[]) as cleared"
    rows = f"select source_line, {cleaned} from {sheet.relation}"
    query = f"select *{bare} from ({rows})"
    # Several queries read the cells. On a small sheet, planning their cleaning again takes longer than doing it.
    if scalar(reading.db, f"select count(*) from (from {sheet.relation} limit {STORED_ROWS})") < STORED_ROWS:
        reading.db.execute(f"create or replace temp table cleaned_cells as {query}")
        query = "from cleaned_cells"
    reading.db.execute(f"create or replace temp view cells as {query}")


def insert_rows(reading: Reading, sheet: Sheet, table: Table, target: str) -> None:
    """Appends the sheet to `target`. A cell that does not convert is reported, and left null."""
    _create_cells(reading, sheet, table)
    conversions = _conversions(reading, sheet, table)
    rows = "cells " + " ".join(conversion.join for conversion in conversions.values())
    observed = [f'cells."{c.name}" is null' for c in conversions if c.required and c.type == "double"]
    if sheet.wide_figure:
        rows += f' where cells."{sheet.wide_figure}" is not null'
    elif reading.options.skip_missing and observed:
        rows = _without_missing(reading, sheet, table, rows, " or ".join(observed))
    else:
        rows += " where true"
    causes = {column: _cause(column, conversion) for column, conversion in conversions.items()}
    counts = ", ".join(f"count({cause})" for cause in causes.values())
    (bad_counts,) = reading.db.execute(f"select {counts} from {rows}").fetchall()
    values = ["cleared"] * table.is_clearable
    if table.other_columns not in sheet.types and any(name.startswith(OTHER) for name in sheet.types):
        values.append(f"others as {table.other_columns}")
    for (column, conversion), bad_count in zip(conversions.items(), bad_counts, strict=True):
        cause = causes[column]
        if bad_count:
            cell = f'cells."{column.name}"'
            shown = cell if sheet.types[column.name] == "double" else f"cast({cell} as varchar)"
            has_ids = column.name == sheet.wide_figure
            place = f"{literal(sheet.label)}, source_line, {shown}, {cause}, {table.subject if has_ids else 0}"
            query = f"select distinct {place} from {rows} and {cause} is not null"
            reading.report(query, column.name, has_ids=has_ids)
        value = f"if({cause} is null, {conversion.value}, null)" if bad_count else conversion.value
        values.append(f'{value} as "{column.name}"')
    reading.db.execute(
        f"insert into {target} by name "
        f"select {literal(sheet.label)} as source_file, source_line, {', '.join(values)} from {rows}"
    )


def _cause(column: Column, conversion: Conversion) -> str:
    blank = "null"
    if column.required:
        hint = ". To leave such rows out, give --skip-missing" if column.type == "double" else ""
        blank = f"'is required, but is missing{hint}'"
    return f'if(cells."{column.name}" is null, {blank}, {conversion.cause or "null"})'


def _without_missing(reading: Reading, sheet: Sheet, table: Table, rows: str, is_missing: str) -> str:
    if count := scalar(reading.db, f"select count(*) from cells where {is_missing}"):
        reading.note("missing_values_skipped", table.name, f"{sheet.label}: {count:,} rows with no value are left out.")
    return f"{rows} where not ({is_missing})"
