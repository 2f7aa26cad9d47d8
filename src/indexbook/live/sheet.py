"""Reading a sheet with one row for each member of a parent, whose other columns are descriptors and attributes."""

from dataclasses import dataclass, replace
from pathlib import Path

from indexbook.common.database import scalar
from indexbook.common.errors import Problem, shown
from indexbook.reading import checks
from indexbook.reading.declarations import Column, Rule, Table, simplified
from indexbook.reading.files import create_table, read_file
from indexbook.reading.session import Reading

IS_HELD = "greatest(current_weight, uncapped_weight, 0) > 0"
SHEET = Table(
    "sheet",
    (
        Column("security_id", "varchar", required=True),
        Column("country", "varchar", required=True),
        Column("gics_sector", "integer", required=True),
        Column("market_value", "double"),
        Column("name", "varchar"),
        Column("issuer_id", "varchar"),
        Column("currency", "varchar"),
        Column("isin", "varchar"),
        Column("sedol", "varchar"),
        Column("current_weight", "double", is_fraction=True),
        Column("uncapped_weight", "double", is_fraction=True),
    ),
    key=("security_id",),
    rules=(
        Rule("market_value", "market_value >= 0", "must not be negative"),
        Rule("market_value", f"coalesce(market_value, 0) <> 0 or {IS_HELD}", "must be above 0 unless it is held"),
        Rule("current_weight", "current_weight >= 0", "must not be negative"),
        Rule("uncapped_weight", "uncapped_weight >= 0", "must not be negative"),
    ),
)
# These come from other columns and from the rules, so the sheet cannot supply them as attributes.
GROUPINGS = ("universe", "region", "sector", "sectorgroup", "security", "issuer", "score", "none")


@dataclass(frozen=True)
class SheetColumns:
    """The columns of the relation `sheet_rows` that hold each descriptor and each attribute."""

    descriptors: dict[str, str]
    attributes: dict[str, str]


def read_sheet(reading: Reading, path: Path, descriptors: dict[str, str]) -> SheetColumns:
    """`descriptors` are the known ones, with their names for display. A header may use either."""
    refused = f"{path.name} is refused:"
    # The first reading finds the header, and with it the columns that the second has to take.
    create_table(reading, SHEET, "sheet_rows")
    read_file(reading, path, path.name, SHEET, "sheet_rows")
    header = {simplified(cell): cell.strip() for cell in reading.last_header}
    if header and "marketvalue" not in header and not reading.problems:
        reading.problems.append(Problem(path.name, "lacks the required column market_value"))
    known = {simplified(word): name for name, title in descriptors.items() for word in (title, name)}
    _check_header(reading, path, known)
    reading.refuse_if_problems(refused)
    found = SheetColumns({"market_value": "market_value"}, {})
    extras: dict[str, Column] = {}
    for spelling, cell in header.items():
        if spelling and spelling not in (*SHEET.headers(), *GROUPINGS):
            column = Column(f"extra_{len(extras)}", "varchar", aliases=(cell,))
            if spelling in known and known[spelling] not in found.descriptors:
                column, found.descriptors[known[spelling]] = (
                    replace(column, type="double", is_fraction=True),
                    column.name,
                )
            elif spelling not in known:
                found.attributes[cell] = column.name
            extras[column.name] = column
    table = replace(SHEET, columns=(*SHEET.columns, *extras.values()))
    create_table(reading, table, "sheet_rows")
    if read_file(reading, path, path.name, table, "sheet_rows"):
        checks.check_rules(reading, table, "sheet_rows")
        checks.drop_duplicates(reading, table, "sheet_rows")
        if not reading.problems and not scalar(reading.db, "select count(*) from sheet_rows where market_value > 0"):
            reading.problems.append(Problem(path.name, "has no row with a market_value"))
        _check_sums(reading, path)
    reading.problems = [
        replace(problem, column=extras[problem.column].aliases[0]) if problem.column in extras else problem
        for problem in reading.problems
    ]
    reading.refuse_if_problems(refused)
    return found


def _check_header(reading: Reading, path: Path, descriptors: dict[str, str]) -> None:
    """Any unknown column is an attribute, so one that was meant otherwise would be lost in silence."""
    reading.notices[:] = [n for n in reading.notices if (n.check, n.severity) == ("unknown_column", "warning")]
    warned, seen = " ".join(notice.message for notice in reading.notices), dict[str, str]()
    has_weights = "currentweight" in map(simplified, reading.last_header)
    for cell in (cell.strip() for cell in reading.last_header if simplified(cell)):
        if (name := descriptors.get(simplified(cell), simplified(cell))) in seen:
            reading.problems.append(Problem(path.name, f"has one column twice: {shown(seen[name])} and {shown(cell)}"))
        seen[name], cause = cell, ""
        if name in ("region", "sectorgroup"):
            cause = "is ignored, since it follows from the country or sector. To group by it, give it another name."
        elif "weight" in name and name not in SHEET.headers() and not has_weights and shown(cell) not in warned:
            cause = "is not taken for what the index holds now. If it is that, name it current_weight."
        if cause:
            reading.note("unknown_column", None, f"{path.name}: the column {shown(cell)} {cause}", severity="warning")


def _check_sums(reading: Reading, path: Path) -> None:
    for name in () if reading.problems else ("current_weight", "uncapped_weight"):
        held = "coalesce(current_weight, uncapped_weight)"
        total = scalar(reading.db, f"select sum(coalesce({name}, {held})) from sheet_rows where {IS_HELD}")
        if total is not None and round(abs(total - 1), 10) > 0.005:
            hint = ". It looks like percentages: write 0.05 or 5% for 5" if abs(total - 100) <= 1 else ""
            reading.problems.append(Problem(path.name, f"the column {name} sums to {total:g}, not 1{hint}"))
            return
