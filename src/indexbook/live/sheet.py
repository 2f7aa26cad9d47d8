"""Reading a sheet with one row for each member of a parent, whose other columns are descriptors and attributes."""

from dataclasses import dataclass, replace
from pathlib import Path

from indexbook.database import scalar
from indexbook.errors import Problem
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
    reading.refuse_if_problems(refused)
    reading.notices.clear()
    known = {simplified(word): name for name, title in descriptors.items() for word in (title, name)}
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
    reading.problems = [
        replace(problem, column=extras[problem.column].aliases[0]) if problem.column in extras else problem
        for problem in reading.problems
    ]
    reading.refuse_if_problems(refused)
    return found
