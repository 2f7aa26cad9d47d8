"""The rules of an index that has not been run: a template, or one in a folder of rule tables."""

from collections.abc import Callable, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from indexbook import building
from indexbook.common.database import column, connect, records
from indexbook.common.errors import Refusal
from indexbook.common.output_folder import OutputFolder
from indexbook.loading import load
from indexbook.project import seed
from indexbook.reading.session import ReadOptions
from indexbook.results.lookup import unknown_index
from indexbook.results.rules import Rules

TEMPLATE_PREFIX = "template_"
# No rule depends on a calendar's days, so a made-up one stands in for those that are kept in another folder.
WITHOUT_HOLIDAYS = """
    insert into raw.holidays (calendar_id, date)
    select distinct calendar_id, date '1900-01-01' from raw.index_definitions
    anti join raw.holidays using (calendar_id)
    where lower(calendar_id) <> 'none'
    returning calendar_id"""


def templates() -> list[dict[str, str]]:
    return [row for row in seed("index_definitions") if row["index_id"].startswith(TEMPLATE_PREFIX)]


def resolve_rules(index_id: str, folders: Sequence[Path], options: ReadOptions, note: Callable[[str], None]) -> Rules:
    """The same models as in a run resolve them, in a warehouse that is then thrown away."""
    with TemporaryDirectory() as scratch:
        out = OutputFolder(Path(scratch))
        with building.started(out, {}) as dbt:
            load(folders, out, options, rules_only=True)
            with connect(out.warehouse) as db:
                for calendar in column(db, WITHOUT_HOLIDAYS):
                    note(f"The calendar {calendar} has no rows in these folders. A run needs them in its holidays.")
            try:
                dbt.build(only=["index_rules"])
            except Refusal as refusal:
                raise Refusal(
                    f"{refusal}\nIf a table that the rules need is in another folder, repeat --rules."
                ) from None
        with connect(out.warehouse) as db:
            if rows := records(db, "from marts.index_rules where index_id = ?", [index_id]):
                return Rules.of(index_id, rows)
            raise unknown_index(index_id, column(db, "select distinct index_id from marts.index_rules order by 1"))
